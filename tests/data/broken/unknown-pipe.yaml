name: broken
set:
  pipe.default: {value: sch 40, reason: Test}
