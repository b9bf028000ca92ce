# How much flows in each line.
rules:
  - id: load.estimate
    kind: slot
    title: Load estimated from a steam main's capacity
    ours: Only some standards say how.
    unit: kg/h

  - id: load.own
    kind: decision
    title: The row's own load
    ours: A typed load comes before an estimate.
    show: false
    cases:
      - {when: not given(load) and given(main_capacity) and known(estimate), then: estimate}
      - when: not given(load) and given(main_capacity)
        blank: >-
          This line's standard makes no load from 'main_capacity' here. Fill in 'load', or size
          the drain by a standard that does.
      - {otherwise: load}

  - id: load.is_handed
    kind: network
    title: Some row upstream has a load
    ours: A drain given by its trap size alone has none to hand on.
    show: false
    over: upstream
    any: given(load) or given(main_capacity) or line.is_vessel

  - id: load.starts_here
    kind: formula
    title: The load is the row's own
    ours: Otherwise it is the sum of what flows in.
    show: false
    formula: not line.is_fed or (line.is_trap and given(load) and not is_handed)

  - id: load.handed_on
    kind: decision
    title: Load that the row hands on
    ours: A vessel's vapour leaves by its vent.
    show: false
    cases:
      - {when: line.is_vessel, then: vessel.liquid_load}
      - {otherwise: own}

  - id: load.inflow
    kind: network
    title: Running load that flows in
    ours: Mass is conserved.
    unit: kg/h
    over: upstream
    sum: handed_on
    from: line.is_vessel or starts_here

  - id: running_load
    kind: decision
    title: Running load
    ours: A load typed on a row that others feed is only a cross-check.
    show: false
    cases:
      - {when: load.starts_here, then: load.own}
      - {otherwise: load.inflow}

  - id: load.cross_check_tolerance
    kind: parameter
    title: How far a typed total may differ from the sum of its feeders
    ours: It allows for rounding.
    value: 1 %
    at_least: 0 %

  - id: load.is_cross_check
    kind: formula
    title: The typed load can be compared with a sum
    ours: Both must be known.
    show: false
    formula: not starts_here and given(load) and known(inflow)

  - id: load.agrees
    kind: decision
    title: The typed load is no more than its feeders bring
    ours: If it is more, a trap is missing from the list.
    show: false
    cases:
      - when: is_cross_check and load > inflow * (1 + cross_check_tolerance)
        error: >-
          Its load is {load}, but the lines that feed it bring only {inflow}, so a trap may be
          missing from the list. Add it, or clear this row's load.
      - otherwise: "yes"

  - id: load.below_feeders
    kind: check
    title: Typed load below the sum of its feeders
    ours: The sum is the safer figure.
    level: warning
    when: is_cross_check and load < inflow * (1 - cross_check_tolerance)
    message: Its load is typed as {load}, but the lines that feed it bring {inflow}. The sum is used.

  - id: load.blowthrough_allowance
    kind: slot
    title: Allowance for failed traps
    ours: None, unless the standard makes one.
    show: false
    unit: kg/h
    default: 0 kg/h

  - id: load.live_steam
    kind: decision
    title: Live steam through the trap
    ours: It is on top of the load.
    cases:
      - when: given(failed_open)
        then: either(blowthrough, blowthrough_allowance) + trap.failed_flow
      - {otherwise: "either(blowthrough, blowthrough_allowance)", show: false}

  - id: load.running_flow
    kind: decision
    title: Running flow, with any live steam
    ours: Blow-through joins after the trap.
    cases:
      - {when: line.is_vessel, then: vessel.liquid_load, show: false}
      - {when: line.is_trap and live_steam > 0 kg/h, then: running_load + live_steam}
      - {otherwise: running_load, show: false}

  - id: load.mixed_flow
    kind: network
    title: Flow from the traps and pumps upstream
    ours: A pump counts at its discharge rate.
    unit: kg/h
    over: upstream
    sum: design_load
    from: not line.is_junction

  - id: load.unfactored
    kind: decision
    title: Flow to size on
    ours: No factor, unless the standard gives one.
    show: false
    cases:
      - {when: line.is_junction, then: mixed_flow}
      - {when: type == 'pumped', then: pump.total_rate}
      - {when: line.is_vessel, then: vessel.load_in}
      - {otherwise: running_flow}

  - id: design_load
    kind: slot
    title: Design load
    ours: A standard may add a start-up factor.
    show: false
    unit: kg/h
    default: load.unfactored

examples:
  - title: Two traps, one of them blowing, and a total typed too low
    lines:
      - {id: a, type: discharge, to: this, load: 300 kg/h, blowthrough: 20 kg/h}
      - {id: b, type: discharge, to: this, load: 200 kg/h}
    given: {type: common, load: 450 kg/h}
    expect:
      {load.is_handed: "yes", load.starts_here: "no", load.inflow: 500 kg/h, running_load: 500 kg/h,
       load.is_cross_check: "yes", load.agrees: "yes", load.below_feeders: "yes",
       load.mixed_flow: 520 kg/h, load.unfactored: 520 kg/h}
  - given: {type: discharge, load: 300 kg/h, blowthrough: 20 kg/h}
    expect:
      {load.own: 300 kg/h, load.handed_on: 300 kg/h, load.live_steam: 20 kg/h,
       load.running_flow: 320 kg/h}
