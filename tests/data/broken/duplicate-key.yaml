name: broken
set:
  pipe.minimum_size: {value: DN20, reason: Test}
  pipe.minimum_size: {value: DN25, reason: Test}
