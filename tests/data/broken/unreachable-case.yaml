name: broken
rules:
  - id: acme.x
    kind: decision
    title: A rule
    reason: Test
    cases:
      - {when: length < 20 m, then: 1}
      - {when: length < 10 m, then: 2}
      - {otherwise: 3}
