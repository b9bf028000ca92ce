name: broken
set:
  pipe.minimum_sise: {value: DN20, reason: Test}
