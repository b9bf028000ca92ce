name: broken
columns:
  - {id: crane, title: Crane, type: text, aliases: [lift], reason: Test}
