name: broken
tables:
  pipes: {file: missing-column.csv, adds_rows: true, reason: Test}
