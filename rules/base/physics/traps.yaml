# The steam and water that reach a trap, and what passes if it fails open.
rules:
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

examples:
  - title: An eighth of an inch at 100 psig
    lines: [{id: drain, type: drain, to: this, load: 100 kg/h, orifice: 0.125 in}]
    given: {type: discharge, steam_pressure: 100 psig, failed_open: "yes"}
    expect: {trap.handed_orifice: 0.125 in, trap.failed_flow: 43.44 lb/h}
