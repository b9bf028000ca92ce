name: broken
tables:
  pipes: {file: duplicate-key.csv, adds_rows: true, reason: Test}
