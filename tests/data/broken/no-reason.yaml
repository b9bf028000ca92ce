name: broken
set:
  pipe.minimum_size: {value: DN20}
