name: broken
tables:
  pipes: {file: blank.csv, adds_rows: true, reason: Test}
