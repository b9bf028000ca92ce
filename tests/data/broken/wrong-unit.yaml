name: broken
set:
  guard.max_velocity: {value: 30 kg/h, reason: Test}
