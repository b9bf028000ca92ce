name: broken
rules:
  - id: pipe.default
    kind: formula
    title: A rule
    reason: Test
    formula: velocity
