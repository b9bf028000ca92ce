name: broken
switch_off:
  back_pressure: {reason: Test}
