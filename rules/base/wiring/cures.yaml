# What the search for larger pipes asks of each line.
rules:
  - id: cure.is_needed
    kind: decision
    title: The trap needs less friction
    ours: Where lift and end pressure alone exceed its limit, it should at least not stall.
    cases:
      - {when: not trap.is_solved or back_pressure >= trap.driving_pressure, then: "no"}
      - when: back_pressure < trap.back_pressure_limit
        then: solved_back_pressure > trap.back_pressure_limit
      - otherwise: solved_back_pressure >= trap.driving_pressure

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
  - given: {type: discharge, load: 600 kg/h, steam_pressure: 2 barg, end_pressure: atm, size: DN20,
            length: 80 m, rise: 8 m, size_is_held: "yes", trial_size: DN20, required_dn: DN25}
    expect:
      {size.outgrown: "yes", cure.is_needed: "yes", cure.is_impossible: "no",
       cure.friction: 1.742 bar, cure.is_larger: "no", cure.next_size: DN25}
