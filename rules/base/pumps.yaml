# The rate in a pumped line.
rules:
  - id: pump.typed_rate
    kind: decision
    title: The pump's rate, as a mass flow
    cite: {source: if97, at: saturated water}
    unit: kg/h
    cases:
      - {when: given(pump_volume_rate), then: pump_volume_rate / water.volume}
      - {otherwise: pump_rate, show: false}

  - id: pump.starts_here
    kind: formula
    title: A pump delivers into this line
    ours: A line that only joins others has no pump of its own.
    show: false
    formula: not line.fed_by_pump or line.fed_by_vessel

  - id: pump.load_from_vessels
    kind: network
    title: Water from the receiver
    ours: The pump takes what does not flash.
    unit: kg/h
    over: inflows
    sum: vessel.liquid_load
    from: line.is_vessel

  - id: pump.filling_load
    kind: decision
    title: Load that fills the pump
    ours: From its receiver, if that is listed.
    show: false
    cases:
      - {when: line.is_fed, then: load_from_vessels}
      - {otherwise: load.own}

  - id: pump.estimated_rate
    kind: slot
    title: Pump rate, where none is given
    ours: The load itself, unless the standard gives a factor.
    show: false
    unit: kg/h
    default: filling_load

  - id: pump.joining_rate
    kind: network
    title: Rate of the pumped lines that join
    ours: They add, with no second factor.
    unit: kg/h
    over: upstream
    sum: design_load
    from: type != 'pumped' or starts_here or known(typed_rate)
    only: type == 'pumped'

  - id: pump.total_rate
    kind: decision
    title: Rate in the pumped line
    ours: Pumps that share a line may all run at once.
    cases:
      - {when: not line.fed_by_pump, then: "either(typed_rate, estimated_rate)", show: false}
      - {when: starts_here, then: "either(typed_rate, estimated_rate) + joining_rate"}
      - {when: known(typed_rate), then: "max(typed_rate, joining_rate)"}
      - {otherwise: joining_rate, show: false}

  - id: pump.too_slow
    kind: check
    title: Pump rate below what it must carry
    ours: Such a pump floods its receiver, or the rate is in the wrong unit.
    for: pumped
    level: warning
    if_unknown: skip
    when: >-
      (starts_here and typed_rate < filling_load * (1 - load.cross_check_tolerance))
      or (not starts_here and typed_rate < joining_rate * (1 - load.cross_check_tolerance))
    message: The pump rate, {typed_rate}, is less than flows into it. Check the rate and its unit.

examples:
  - title: Two pumps join
    lines:
      - {id: a, type: pumped, to: this, pump_rate: 3000 kg/h}
      - {id: b, type: pumped, to: this, pump_rate: 2000 kg/h}
    given: {type: pumped}
    expect: {pump.starts_here: "no", pump.joining_rate: 5000 kg/h, pump.total_rate: 5000 kg/h}
  - title: A pump of 1 m3/h cannot empty this receiver
    lines:
      - {id: tank, type: vessel, to: this, load: 2000 kg/h, condensate_temperature: 20 °C,
         end_pressure: atm}
    given: {type: pumped, pump_rate: 1 m3/h}
    expect:
      {pump.typed_rate: 998 kg/h, pump.load_from_vessels: 2000 kg/h, pump.filling_load: 2000 kg/h,
       pump.too_slow: "yes"}
