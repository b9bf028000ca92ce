name: broken
tables:
  pipes: {file: ../cases/fci.csv, adds_rows: true, reason: Test}
