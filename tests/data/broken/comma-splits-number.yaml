name: broken
set:
  pipe.excluded_sizes: {value: [1,000], reason: Test}
