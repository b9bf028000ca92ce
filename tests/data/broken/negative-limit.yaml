name: broken
set:
  guard.max_velocity: {value: -30 m/s, reason: Test}
