name: broken
rules:
  - id: acme.x
    kind: formula
    title: A rule
    reason: Test
    formula: length + load
