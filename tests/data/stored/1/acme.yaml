# An invented company's changes to the Spirax rules.
name: acme
title: ACME piping standard PS-12, revision C
extends: spirax

set:
  pipe.excluded_sizes: {value: [DN32, DN65, DN90, DN125], reason: "PS-12 §3.1, not stocked"}
  spirax.drain.short_max_gradient: {value: 150 Pa/m, reason: "PS-12 §4.2, fouling allowance"}

columns:
  - id: outdoors
    title: The line runs outdoors
    type: yes_no
    reason: PS-12 §5.3, frost protection

rules:
  - id: acme.min_outdoor_size
    kind: parameter
    title: Smallest size outdoors
    reason: PS-12 §5.3, frost protection
    value: DN25

  - id: acme.may_freeze
    kind: check
    title: Small line outdoors
    reason: PS-12 §5.3, frost protection
    level: warning
    when: given(outdoors) and outdoors and dn < min_outdoor_size
    message: "{dn} may freeze outdoors. Use {min_outdoor_size}, or trace it."
    examples:
      - {given: {outdoors: "yes", size: DN15}, expect: "yes"}
      - {given: {outdoors: "yes", size: DN25}, expect: "no"}
tables:
  pipes: {file: acme-pipes.csv, adds_rows: true, reason: Stainless tube}
switch_off:
  spirax.discharge.fast: {reason: Known}
