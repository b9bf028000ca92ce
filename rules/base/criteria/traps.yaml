# What the pressures mean for each trap.
rules:
  - id: solve.choked
    kind: check
    title: Choked outlet
    ours: Pressure plus momentum flux would fall as the pressure rises.
    during: check
    level: warning
    if_unknown: skip
    when: takes_part and known(inlet_pressure) and outlet_is_sonic
    message: >-
      The outlet is choked in {dn}: the flow leaves at its speed of sound, above the pressure
      that it flows into. Expect noise and erosion, and enlarge the line.

  - id: solve.open_end
    kind: check
    title: Pumped line with no end pressure
    ours: If it ends under pressure, the pump needs more head.
    during: check
    for: pumped
    level: warning
    when: not given(to) and not given(end_pressure)
    message: >-
      No end pressure is given, so the pump's head is for an open end. Fill in 'end_pressure'
      (atm, if it is open).

  - id: trap.pressures_differ
    kind: check
    title: Two steam pressures at one trap
    ours: One is a slip, or one trap drains two items and the weaker will flood.
    for: [discharge, common]
    level: warning
    if_unknown: skip
    when: line.is_trap and line.is_fed and pressure_spread > pressure.cross_check_tolerance
    message: >-
      This row and the rows before its trap give different steam pressures. The flash is from
      {inlet_pressure} at most, and stall is judged at {driving_pressure}.

  - id: trap.temperatures_differ
    kind: check
    title: Two condensate temperatures at one trap
    ours: One of them may be a slip.
    for: [discharge, common]
    level: warning
    if_unknown: skip
    when: >-
      line.is_trap and line.fed_by_drain
      and abs(condensate_temperature - handed_temperature) > temperature_tolerance
    message: >-
      This row and its drain give different condensate temperatures. The hotter,
      {stated_temperature}, is used.

  - id: trap.stall
    kind: decision
    title: The steam pressure can drive the condensate out
    cite: {source: spirax, at: Recommendations on trap discharge lines}
    show: false
    cases:
      - {when: not line.is_trap or not known(driving_pressure), then: "yes"}
      - when: >-
          driving_pressure < back_pressure
          or (driving_pressure == back_pressure and line.is_flooded)
        fail: >-
          The trap stalls: steam at {driving_pressure} cannot drive condensate against a back
          pressure of {back_pressure}. No pipe size cures that. Fit a pump-trap, or lower the lift
          or the end pressure.
      - otherwise: "yes"

  - id: friction.is_an_estimate
    kind: check
    title: Two-phase friction is an estimate
    ours: The models differ tenfold or more at low flash.
    during: check
    for: [discharge, common]
    level: note
    when: solve.takes_part and not solve.next_takes_part
    message: >-
      Two-phase friction is an estimate, here by the {model} model. At low flash the models differ
      tenfold or more; set friction.model to compare them.

  - id: friction.floor_on_flooded
    kind: check
    title: Vapour-only friction on a flooded line
    ours: That model leaves out the water, which a flooded line has to push.
    during: check
    for: [discharge, common]
    level: warning
    when: model == 'vapour_only' and line.is_flooded
    message: The vapour_only model understates friction in a flooded line such as this one.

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

examples:
  - given: {type: discharge, steam_pressure: 0.5 barg, end_pressure: atm, rise: 5 m}
    expect: {trap.stall: fail}
