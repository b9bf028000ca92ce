# What reaches a trap, from its own row or handed on by its drain or vessel; and stall.
rules:
  - id: trap.source_pressure
    kind: decision
    title: Steam pressure that the row hands on
    ours: Water leaves a vessel at the vessel's pressure.
    show: false
    cases:
      - {when: line.is_vessel, then: pressure.held}
      - {otherwise: steam_pressure}

  - id: trap.highest_handed
    kind: network
    title: Steam pressure before the trap
    ours: Of several, the highest makes the most flash.
    unit: barg
    over: upstream
    max: source_pressure
    from: line.is_vessel or given(steam_pressure)

  - id: trap.lowest_handed
    kind: network
    title: Lowest steam pressure before the trap
    ours: Of several, the lowest stalls first.
    show: false
    unit: barg
    over: upstream
    min: source_pressure
    from: line.is_vessel or given(steam_pressure)

  - id: trap.inlet_pressure
    kind: decision
    title: Steam pressure at the trap
    ours: Where a trap's row and its drain disagree, the higher sets the flash.
    cases:
      - {when: not line.is_fed or not known(highest_handed), then: steam_pressure, show: false}
      - {when: line.fed_by_vessel or not given(steam_pressure), then: highest_handed, show: false}
      - {otherwise: "max(steam_pressure, highest_handed)"}

  - id: trap.driving_pressure
    kind: decision
    title: Pressure that drives the trap
    ours: Where a trap's row and its drain disagree, the lower decides a stall.
    show: false
    cases:
      - {when: not line.is_fed or not known(lowest_handed), then: steam_pressure}
      - {when: line.fed_by_vessel or not given(steam_pressure), then: lowest_handed}
      - {otherwise: "min(steam_pressure, lowest_handed)"}

  - id: trap.pressures_differ
    kind: check
    title: Two steam pressures at one trap
    ours: One is a slip, or one trap drains two items and the weaker will flood.
    for: [discharge, common]
    level: warning
    if_unknown: skip
    when: >-
      line.is_trap and line.is_fed
      and max(highest_handed, either(steam_pressure, highest_handed))
        - min(lowest_handed, either(steam_pressure, lowest_handed)) > pressure.cross_check_tolerance
    message: >-
      This row and the rows before its trap give different steam pressures. The flash is from
      {inlet_pressure} at most, and stall is judged at {driving_pressure}.

  - id: trap.handed_temperature
    kind: network
    title: Condensate temperature in the drain
    ours: Of several, the hottest; unknown if any is at saturation.
    unit: °C
    over: upstream
    max: condensate_temperature
    from: given(condensate_temperature) or not line.is_fed or line.is_vessel
    only: not line.is_vessel

  - id: trap.temperature_tolerance
    kind: parameter
    title: Rounding allowed above saturation
    ours: So that 100 °C is accepted at 0 barg.
    value: 0.5 delta_degC
    at_least: 0 delta_degC

  - id: trap.stated_temperature
    kind: formula
    title: Stated condensate temperature
    ours: The row's own or its drain's; of the two, the hotter.
    show: false
    formula: >-
      max(either(condensate_temperature, handed_temperature),
      either(handed_temperature, condensate_temperature))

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

  - id: trap.saturation
    kind: formula
    title: Saturation temperature before the trap
    cite: {source: if97, at: saturation line}
    formula: t_sat(inlet_pressure + site.atmospheric_pressure)

  - id: trap.water_temperature
    kind: decision
    title: Temperature of the cooled condensate
    cite: {source: if97, at: saturation line}
    only_if: known(stated_temperature)
    cases:
      - {when: not known(inlet_pressure), then: stated_temperature, show: false}
      - when: stated_temperature > saturation + temperature_tolerance
        error: >-
          'condensate_temperature' is {stated_temperature}, above saturation, which is
          {saturation} at {inlet_pressure}. Correct one of them, or leave the temperature blank.
      - {otherwise: "min(stated_temperature, saturation)", show: false}

  - id: trap.handed_connection
    kind: network
    title: Trap size on the drain's row
    ours: Of several, the largest.
    over: upstream
    max: trap_size
    only: given(trap_size)
    stop_at: type != 'drain'

  - id: trap.connection
    kind: formula
    title: Size of the trap's connections
    ours: The row's own, or else its drain's.
    show: false
    formula: either(trap_size, handed_connection)

  - id: trap.drain_is_controlled
    kind: network
    title: Its drain serves temperature-controlled plant
    ours: A drain hands its service on.
    show: false
    over: upstream
    any: given(service) and service == 'temperature_controlled'
    stop_at: type != 'drain'

  - id: trap.is_controlled
    kind: formula
    title: The trap serves temperature-controlled plant
    ours: By its own row or by its drain's.
    show: false
    formula: (given(service) and service == 'temperature_controlled') or drain_is_controlled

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

  - id: trap.lowest_upstream
    kind: network
    title: Lowest steam pressure that feeds the line
    ours: The weakest trap is the first to suffer.
    unit: barg
    over: upstream
    min: driving_pressure
    from: not line.is_junction
    only: line.is_trap and known(driving_pressure)

  - id: trap.weakest
    kind: decision
    title: Steam pressure of the weakest trap on the line
    ours: The line's own trap, or the weakest upstream.
    show: false
    cases:
      - {when: line.is_junction, then: lowest_upstream}
      - {otherwise: driving_pressure}

  - id: trap.upstream_is_driven
    kind: network
    title: Steam pressure or a pump drives some line upstream
    ours: One such feeder is enough to drive a common line.
    show: false
    over: upstream
    any: not line.is_trap or not known(driving_pressure) or driving_pressure > back_pressure
    from: not line.is_junction

  - id: line.is_gravity
    kind: decision
    title: Only gravity drives the line
    ours: Its steam pressure is no more than its back pressure.
    show: false
    cases:
      - {when: is_junction, then: not trap.upstream_is_driven}
      - otherwise: >-
          is_trap and known(trap.driving_pressure) and trap.driving_pressure <= back_pressure

examples:
  - title: A drain hands on to its trap
    lines:
      - {id: drain, type: drain, to: this, load: 100 kg/h, steam_pressure: 4 barg, trap_size: DN20,
         condensate_temperature: 120 °C, service: temperature_controlled}
    given: {type: discharge, steam_pressure: 3 barg, end_pressure: atm}
    expect:
      {trap.source_pressure: 3 barg, trap.highest_handed: 4 barg, trap.lowest_handed: 4 barg,
       trap.inlet_pressure: 4 barg, trap.driving_pressure: 3 barg, trap.pressures_differ: "yes",
       trap.handed_temperature: 120 °C, trap.stated_temperature: 120 °C, trap.saturation: 152 °C,
       trap.water_temperature: 120 °C, trap.handed_connection: DN20, trap.connection: DN20,
       trap.drain_is_controlled: "yes", trap.is_controlled: "yes", trap.stall: "yes",
       trap.temperatures_differ: blank}
  - given: {type: discharge, steam_pressure: 0.5 barg, end_pressure: atm, rise: 5 m}
    expect: {trap.stall: fail}
  - lines: [{id: trap, type: discharge, to: this, steam_pressure: 0 barg}]
    given: {type: common, end_pressure: atm}
    expect:
      {trap.lowest_upstream: 0 barg, trap.weakest: 0 barg, trap.upstream_is_driven: "no",
       line.is_gravity: "yes"}
