name: broken
rules:
  - id: acme.x
    kind: formula
    title: A rule
    reason: Test
    formula: y + 1
  - id: acme.y
    kind: formula
    title: A rule
    reason: Test
    formula: x + 1
