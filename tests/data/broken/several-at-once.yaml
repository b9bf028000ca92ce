name: broken
set:
  guard.max_velocity: {value: 30, reason: Test}
  pipe.minimum_sise: {value: DN20, reason: Test}
colums: []
