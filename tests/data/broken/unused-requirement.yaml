name: broken
rules:
  - id: acme.x
    kind: requirement
    title: A rule
    reason: Test
    that: trial.velocity <= 9 m/s
