# "flashline check": layouts that hammer or lock, whatever their size.
rules:
  - id: hazard.water_hammer
    kind: check
    title: Pumped or subcooled water joins a flashing line
    ours: The flash steam collapses into the cooler water.
    during: check
    level: warning
    if_unknown: skip
    when: (is_cold and next_has_steam) or (has_steam and cold_inflow)
    message: >-
      Pumped or subcooled water joins a flashing line here. The steam will collapse and hammer;
      lead each to the receiver in its own line.

  - id: hazard.widest_feeder
    kind: network
    title: Largest line that flows straight in
    ours: A trap or a vessel between two lines parts them.
    over: inflows
    max: dn
    only: not line.is_vessel and (type != 'drain' or line.next_type == 'drain')

  - id: hazard.narrows
    kind: check
    title: The line narrows downstream
    ours: Water gathers at a reduction, and is then thrown along as a slug.
    for: [drain, discharge, common, pumped]
    during: check
    level: warning
    if_unknown: skip
    when: line.is_fed and dn < widest_feeder
    message: The line narrows from {widest_feeder} to {dn}. Water gathers there and may hammer.

  - id: hazard.subcooling
    kind: decision
    title: Pressure that the water can lose before it flashes
    cite: {source: if97, at: saturation line}
    cases:
      - when: known(trap.water_temperature)
        then: trap.inlet_pressure + site.atmospheric_pressure - p_sat(trap.water_temperature)
      - otherwise: 0 bar

  - id: hazard.drain_friction
    kind: formula
    title: Friction at the running load
    ours: The design load's friction, by the square of the flow. Start-up water is cold.
    formula: either(pressure_drop * (running_load / design_load)^2, 0 bar)

  - id: hazard.drain_fall
    kind: decision
    title: Pressure that the drain's fall gives
    ours: From a negative rise or the slope, whichever is more.
    cases:
      - {when: lift.height > 0 m, then: 0 bar, show: false}
      - otherwise: >-
          max(0 m - either(rise, 0 m),
              either(slope, guard.assumed_slope) * either(solve.length, 0 m))
          * site.gravity / water.volume

  - id: hazard.flashes_before_trap
    kind: check
    title: Condensate flashes before its trap
    ours: Flash steam in a drain locks the trap shut.
    for: drain
    during: check
    level: warning
    if_unknown: skip
    when: solve.lift_pressure + drain_friction > drain_fall + subcooling
    message: >-
      Lift and friction take {solve.lift_pressure + drain_friction - drain_fall} from water that is
      at or near saturation, so it flashes before the trap and may lock it. Set the trap lower and
      closer.

examples:
  - title: Saturated water lifted to its trap
    given: {type: drain, load: 100 kg/h, steam_pressure: 4 barg, rise: 1 m, size: DN15}
    expect:
      {hazard.subcooling: 0 bar, hazard.drain_friction: 0 bar, hazard.drain_fall: 0 bar,
       hazard.flashes_before_trap: "yes"}
  - title: Cooled to 140 °C, it can lose 1.4 bar
    given: {type: drain, load: 100 kg/h, steam_pressure: 4 barg, rise: 1 m, size: DN15,
            condensate_temperature: 140 °C}
    expect: {hazard.subcooling: 1.398 bar, hazard.flashes_before_trap: "no"}
