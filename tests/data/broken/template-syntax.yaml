name: broken
templates:
  report.md.j2: {file: unclosed.j2, reason: Test}
