# Which lines are solved, and how each joins the next.
rules:
  - id: trap.is_stalled
    kind: formula
    title: The trap cannot drive its condensate out
    ours: See trap.stall.
    show: false
    formula: refused(stall)

  - id: line.drains_by_gravity
    kind: formula
    title: The line drains by its fall alone
    ours: A stalled trap does not drain at all.
    show: false
    formula: is_gravity and not trap.is_stalled

  - id: solve.takes_part
    kind: formula
    title: The line's pressure is solved
    ours: Drains and steam lines are left out, and gravity lines have their guard instead.
    show: false
    formula: type == 'pumped' or (line.is_flashing and not line.drains_by_gravity)

  - id: solve.next_takes_part
    kind: network
    title: The next line's pressure is solved
    ours: Read from the list.
    show: false
    over: outflow
    any: takes_part

  - id: solve.next_inlet
    kind: network
    title: Pressure at the inlet of the next line
    ours: It is this line's outlet pressure, unless the outlet is choked.
    over: outflow
    value: inlet_pressure

  - id: solve.outlet_pressure
    kind: decision
    title: Pressure that the line ends in
    ours: The next line's, or the end's.
    show: false
    only_if: takes_part
    cases:
      - {when: next_takes_part, then: next_inlet}
      - {otherwise: end_pressure}

  - id: trap.is_solved
    kind: formula
    title: It is a trap whose back pressure is solved
    ours: Gravity lines have their guard instead.
    show: false
    formula: line.is_trap and solve.takes_part

  - id: solve.most_added_after
    kind: network
    title: Most that any later line adds
    ours: Up to the end of the system.
    over: downstream
    max: added
    stop_at: not takes_part

  - id: solve.adds_most
    kind: formula
    title: No later line adds more
    ours: The first such line after a trap is its bottleneck.
    show: false
    formula: not takes_part or not next_takes_part or added >= most_added_after

  - id: solve.bottleneck_after
    kind: network
    title: Later line that adds the most
    ours: The first one that no later line exceeds.
    show: false
    type: text
    over: downstream
    value: id
    from: adds_most

examples:
  - title: A short line into a choked one
    lines: [{id: next, type: common, size: DN40, length: 50 m, end_pressure: atm}]
    given: {type: discharge, to: next, load: 3000 kg/h, steam_pressure: 10 barg}
    expect:
      {solve.next_takes_part: "yes", solve.next_inlet: 5.425 bara,
       solve.outlet_pressure: 5.425 bara}
  - title: A narrow header stalls the trap
    lines: [{id: header, type: common, size: DN20, length: 80 m, rise: 8 m, end_pressure: atm}]
    given: {type: discharge, to: header, load: 600 kg/h, steam_pressure: 2 barg, length: 2 m,
            size: DN20}
    expect:
      {trap.backed_up: "yes", solve.most_added_after: 2.542 bar, solve.bottleneck_after: header,
       trap.bottleneck: header}
  - given: {type: discharge, steam_pressure: atm, end_pressure: atm}
    expect: {line.drains_by_gravity: "yes", solve.takes_part: "no"}
