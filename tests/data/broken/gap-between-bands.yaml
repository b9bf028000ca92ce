name: broken
rules:
  - id: acme.x
    kind: decision
    title: A rule
    reason: Test
    cases:
      - {when: length < 10 m, then: 1}
      - {when: length > 12 m, then: 2}
