# "flashline check" with --failed, --load-factor or --suggest.
sources:
  napier:
    title: Napier's formula for steam through an orifice, in the form used for failed traps
    short: Napier's formula

roles:
  size: dn
  given_size: size
  required_size: required_dn
  has_failed: failed_open
  is_held: size_is_held
  is_undersized: size.too_small
  next_size: cure.next_size
  friction: cure.friction
  needs_cure: cure.is_needed
  incurable: cure.is_impossible

columns:
  - id: failed_open
    title: The trap has failed open
    type: yes_no
    internal: true

  - id: size_is_held
    title: The size was chosen for normal running
    type: yes_no
    internal: true

rules:
  - id: trap.leak_coefficient
    kind: parameter
    title: Steam through an orifice of 1 in, for each psi absolute
    cite: {source: napier, at: its constant}
    value: 24.24 lb/h

  - id: trap.handed_orifice
    kind: network
    title: Orifice on the drain's row
    ours: Of several, the largest.
    over: upstream
    max: orifice
    only: given(orifice)
    stop_at: type != 'drain'

  - id: trap.failed_flow
    kind: decision
    title: Live steam through the failed trap
    cite: {source: napier, at: flow through an orifice}
    only_if: given(failed_open)
    unit: kg/h
    cases:
      - when: not known(either(orifice, handed_orifice))
        error: Failing this trap open needs the diameter of its orifice. Fill in 'orifice'.
      - when: not known(inlet_pressure)
        error: Failing this trap open needs its steam pressure. Fill in 'steam_pressure'.
      - otherwise: >-
          leak_coefficient * (inlet_pressure + site.atmospheric_pressure) / 1 psia
          * (either(orifice, handed_orifice) / 1 in)^2

  - id: size.outgrown
    kind: check
    title: Size chosen for normal running is too small here
    ours: A what-if keeps the pipes that would have been built.
    during: check
    level: warning
    if_unknown: skip
    when: given(size_is_held) and size < required_dn
    message: >-
      It stays at {size}, as sized for normal running; in this case the rules would require
      {required_dn}.

  - id: cure.is_needed
    kind: decision
    title: The trap needs less friction
    ours: Where lift and end pressure alone exceed its limit, it should at least not stall.
    cases:
      - {when: not trap.is_solved or back_pressure >= trap.driving_pressure, then: "no"}
      - when: back_pressure < trap.back_pressure_limit
        then: solved_back_pressure > trap.back_pressure_limit
      - otherwise: solved_back_pressure >= trap.driving_pressure

  - id: cure.is_impossible
    kind: check
    title: Lift and end pressure alone exceed the trap's limit
    ours: A larger pipe removes only friction.
    during: check
    level: note
    when: trap.is_solved and back_pressure >= trap.back_pressure_limit
    message: >-
      No size would do: lift and end pressure alone come to {back_pressure}, and the trap's limit
      is {trap.back_pressure_limit}. Lower the lift or the end pressure, or fit a pump-trap.

  - id: cure.friction
    kind: formula
    title: Back pressure that a larger pipe could remove
    ours: All that the line adds, but for its lift.
    formula: solve.added - solve.lift_pressure

  - id: cure.is_larger
    kind: requirement
    title: Larger than the line is now
    ours: A suggestion only enlarges.
    that: trial_size > dn

  - id: cure.next_size
    kind: select
    title: Next larger size
    ours: From the line's own catalogue.
    only_if: solve.takes_part
    smallest: trial_size
    require: [is_larger, pipe.meets_minimum, pipe.is_stocked]

examples:
  - title: An eighth of an inch at 100 psig
    lines: [{id: drain, type: drain, to: this, load: 100 kg/h, orifice: 0.125 in}]
    given: {type: discharge, steam_pressure: 100 psig, failed_open: "yes"}
    expect: {trap.handed_orifice: 0.125 in, trap.failed_flow: 43.44 lb/h}
  - given: {type: discharge, load: 600 kg/h, steam_pressure: 2 barg, end_pressure: atm, size: DN20,
            length: 80 m, rise: 8 m, size_is_held: "yes", trial_size: DN20, required_dn: DN25}
    expect:
      {size.outgrown: "yes", cure.is_needed: "yes", cure.is_impossible: "no",
       cure.friction: 1.742 bar, cure.is_larger: "no", cure.next_size: DN25}
  - given: {type: discharge, steam_pressure: 1 barg, end_pressure: atm, rise: 9 m}
    expect: {cure.is_impossible: "yes"}
