# "flashline check": what the solved pressures mean for each trap and pump.
results:
  solved_back_pressure:
    {title: Solved back pressure, during: check, needed: solve.takes_part, terminal: Solved}
  trap_differential:
    {title: Trap differential, value: trap.differential, during: check, terminal: Diff}
  headroom:
    {title: Headroom, value: trap.headroom, during: check, terminal: Headroom,
     wanted: trap.is_solved and known(trap.driving_pressure)}
  bottleneck: {title: Bottleneck, value: trap.bottleneck, during: check, terminal: Bottleneck}
  pump_head:
    {title: Pump head, value: pump.head, during: check, terminal: Head,
     wanted: type == 'pumped' and pump.starts_here}

roles:
  march: solve.inlet_pressure
  solved_pressure: solved_back_pressure
  pressure_limit: trap.back_pressure_limit
  headroom: trap.headroom
  caveat: friction.is_an_estimate

rules:
  - id: trap.is_solved
    kind: formula
    title: It is a trap whose back pressure is solved
    ours: Gravity lines have their guard instead.
    show: false
    formula: line.is_trap and solve.takes_part

  - id: trap.differential
    kind: formula
    title: Pressure across the trap
    ours: The trap must pass its load on this.
    only_if: is_solved
    formula: driving_pressure - solved_back_pressure

  - id: trap.backed_up
    kind: check
    title: Back pressure reaches the steam pressure
    ours: Nothing then drives the condensate through the trap.
    during: check
    level: fail
    when: is_solved and solved_back_pressure >= driving_pressure
    message: >-
      The trap stalls: with friction, its back pressure is {solved_back_pressure} against steam
      at {driving_pressure}. Line '{bottleneck}' adds the most; --suggest looks for a cure.

  - id: trap.over_limit
    kind: check
    title: Back pressure above the trap's limit
    ours: See trap.max_back_pressure_ratio.
    during: check
    level: warning
    if_unknown: skip
    when: is_solved and back_pressure_limit < solved_back_pressure < driving_pressure
    message: >-
      With friction, its back pressure is {solved_back_pressure}, over
      {max_back_pressure_ratio} of the steam pressure of {driving_pressure}. Line '{bottleneck}'
      adds the most; --suggest looks for a cure.

  - id: trap.gravity_backed_up
    kind: check
    title: Gravity line into a line under pressure
    ours: Only its fall can overcome the pressure that friction raises in the next line.
    during: check
    level: warning
    if_unknown: skip
    when: >-
      line.is_flashing and not solve.takes_part and solve.next_takes_part
      and solve.next_inlet > outlet.absolute_pressure + pressure.cross_check_tolerance
    message: >-
      Only gravity drives this line, but friction raises '{to}' by
      {solve.next_inlet - outlet.absolute_pressure}, so condensate may back up into it.

  - id: trap.headroom
    kind: search
    title: Factor by which all loads can grow
    ours: Until this trap reaches its limit. It is 0 if the trap is past it even at 0.1.
    only_if: is_solved
    needs: [solved_back_pressure, back_pressure_limit]
    largest: load_scale
    between: [0.1, 10]
    that: solved_back_pressure <= back_pressure_limit
    otherwise: "0"

  - id: solve.added
    kind: formula
    title: Back pressure that the line adds
    ours: By friction, acceleration and lift.
    formula: inlet_pressure - outlet_pressure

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

  - id: trap.bottleneck
    kind: decision
    title: Line that adds most to the back pressure
    ours: The trap's own line, or one after it.
    only_if: is_solved
    needs: solved_back_pressure
    cases:
      - {when: solve.adds_most, then: id}
      - {otherwise: solve.bottleneck_after}

  - id: pump.receiver_pressure
    kind: network
    title: Pressure in the pump's receiver
    ours: Of several, the lowest.
    over: inflows
    min: pressure.held
    only: line.is_vessel

  - id: pump.suction_pressure
    kind: decision
    title: Pressure at the pump's inlet
    ours: No credit is taken for the water's depth.
    cases:
      - {when: line.fed_by_vessel, then: receiver_pressure, show: false}
      - otherwise: 0 barg
        show: false
        assume: No receiver is listed, so the pump draws from a vented one.

  - id: pump.head
    kind: formula
    title: Head that the pump needs
    ours: The lift, plus friction and the rise in pressure as a height of the water pumped.
    for: pumped
    only_if: starts_here
    unit: m
    formula: >-
      max(lift.height + lift.downstream + (solved_back_pressure - suction_pressure
      - (lift.height + lift.downstream) * lift.pressure_per_height) * water.volume / site.gravity,
      0 m)

examples:
  - title: Example 14.3.3 of Spirax, run for 60 m
    given: {type: discharge, load: 1000 kg/h, steam_pressure: 6 barg, end_pressure: 1.7 barg,
            size: DN25, length: 60 m}
    expect:
      {trap.is_solved: "yes", trap.differential: 1.944 bar, trap.backed_up: "no",
       trap.over_limit: "no", trap.headroom: 1.34, solve.added: 2.356 bar,
       solve.adds_most: "yes", trap.bottleneck: this, trap.gravity_backed_up: "no"}
  - title: A narrow header stalls the trap
    lines: [{id: header, type: common, size: DN20, length: 80 m, rise: 8 m, end_pressure: atm}]
    given: {type: discharge, to: header, load: 600 kg/h, steam_pressure: 2 barg, length: 2 m,
            size: DN20}
    expect:
      {trap.backed_up: "yes", solve.most_added_after: 2.542 bar, solve.bottleneck_after: header,
       trap.bottleneck: header}
  - title: A pump with no friction to overcome, from a receiver at 0.5 barg to a tank at 1.5
    lines:
      - {id: tank, type: vessel, to: this, load: 100 kg/h, condensate_temperature: 20 °C,
         end_pressure: 0.5 barg}
    given: {type: pumped, length: 0 m, rise: 5 m, end_pressure: 1.5 barg, size: DN25}
    expect: {pump.receiver_pressure: 0.5 barg, pump.suction_pressure: 0.5 barg, pump.head: 15.2 m}
