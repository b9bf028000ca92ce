name: broken
rules:
  - id: acme.x
    kind: formla
    title: A rule
    reason: Test
    formula: load
