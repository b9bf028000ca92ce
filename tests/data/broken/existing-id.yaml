name: broken
rules:
  - id: bore
    kind: formula
    title: A rule
    reason: Test
    formula: velocity
