name: broken
rules:
  - id: acme.x
    kind: check
    title: A rule
    reason: Test
    level: warning
    when: trial.velocity > 9 m/s
    message: Fast.
