# Flash vessels, receivers and sewers. A vessel's size is that of its vent.
results:
  shell_dn:
    {title: Shell size, value: vessel.shell_size, if_any: line.is_vessel, terminal: Shell,
     wanted: vessel.has_shell}
  flash_heat: {title: Flash heat, value: vessel.flash_heat, if_any: line.is_vessel, terminal: Heat}
  flash_cost:
    {title: Yearly worth, value: vessel.flash_cost, if_any: line.is_vessel, terminal: Yearly}
  cooling_water:
    {title: Cooling water, value: sewer.cooling_water, if_any: line.is_vessel, terminal: Cooling,
     needed: type == 'sewer'}

rules:
  - id: vessel.load_in
    kind: decision
    title: Flow into the vessel
    ours: Its inflows, or its own load if it stands alone.
    show: false
    cases:
      - {when: line.is_fed, then: heat.flow_in}
      - {otherwise: load.own}

  - id: vessel.enthalpy
    kind: decision
    title: Enthalpy in the vessel
    ours: The inflows truly mix.
    show: false
    cases:
      - {when: line.is_fed, then: heat.mixed_enthalpy}
      - {otherwise: heat.condensate_enthalpy}

  - id: vessel.flashed
    kind: decision
    title: Flash fraction in the vessel
    cite: {source: spirax, at: Equation 2.2.5 in Example 14.3.2}
    cases:
      - when: enthalpy > flash.water_enthalpy
        then: min((enthalpy - flash.water_enthalpy) / flash.latent_heat, 1)
      - otherwise: "0"

  - id: vessel.liquid_load
    kind: formula
    title: Water that leaves
    ours: What does not flash.
    formula: load_in * (1 - flashed)

  - id: vessel.liquid_enthalpy
    kind: formula
    title: Enthalpy of the water that leaves
    ours: Saturated, unless the mix is cooler.
    formula: min(enthalpy, flash.water_enthalpy)

  - id: vessel.peak_flash
    kind: decision
    title: Flash steam if the cold streams stop
    ours: The vent and shell are sized on it.
    unit: kg/h
    cases:
      - when: not line.is_fed
        then: flash.steam
        show: false
      - when: heat.arriving_unquenched > load_in * flash.water_enthalpy
        then: >-
          min((heat.arriving_unquenched - load_in * flash.water_enthalpy) / flash.latent_heat,
          load_in)
      - otherwise: 0 kg/h

  - id: vessel.vapour_flow
    kind: formula
    title: Volume flow through the vent
    cite: {source: watson, at: flash tank sizing}
    formula: peak_flash * flash.steam_volume

  - id: vessel.vent_velocity
    kind: parameter
    title: Highest velocity in a vent
    cite: {source: watson, at: flash tank sizing}
    value: 4000 ft/min

  - id: vessel.vent_is_slow
    kind: requirement
    title: Vent velocity within its limit
    cite: {source: watson, at: flash tank sizing}
    that: trial.velocity <= vent_velocity

  - id: vessel.vent_size
    kind: select
    title: Size of the vent
    cite: {source: watson, at: flash tank sizing}
    fills: standard_size
    for: vessel
    smallest: trial_size
    require: vent_is_slow

  - id: vessel.shell_velocity
    kind: parameter
    title: Highest velocity of flash steam in a shell
    cite: {source: watson, at: flash tank sizing}
    value: 600 ft/min

  - id: vessel.shell_is_slow
    kind: requirement
    title: Shell velocity within its limit
    cite: {source: watson, at: flash tank sizing}
    that: trial.velocity <= shell_velocity

  - id: vessel.largest_inlet
    kind: network
    title: Largest inlet
    ours: Read from the results.
    over: inflows
    max: max(dn, size.counted)
    only: not line.is_vessel

  - id: vessel.shell_takes_inlets
    kind: requirement
    title: No smaller than the largest inlet
    ours: The inlet has to fit.
    only_if: line.fed_by_flashing or line.fed_by_pump or line.fed_by_drain
    that: trial_size >= largest_inlet

  - id: vessel.has_shell
    kind: formula
    title: The rules size a shell for the row
    ours: A vessel given by its vent size alone has no flow to size one on.
    show: false
    formula: type == 'vessel' and not line.is_unchecked

  - id: vessel.shell_size
    kind: select
    title: Size of the shell
    cite: {source: watson, at: flash tank sizing}
    only_if: has_shell
    smallest: trial_size
    require: [shell_is_slow, shell_takes_inlets, pipe.meets_minimum, pipe.is_stocked]

  - id: vessel.weakest_direct_inflow
    kind: network
    title: Lowest pressure of a drain or vessel that leads straight in
    ours: With no discharge row between, no trap is checked for stall.
    over: inflows
    min: trap.source_pressure
    only: (type == 'drain' or line.is_vessel) and known(trap.source_pressure)

  - id: vessel.cannot_be_entered
    kind: check
    title: Inflow below the vessel's pressure
    ours: It would stall.
    for: vessel
    level: fail
    if_unknown: skip
    when: weakest_direct_inflow < pressure.held
    message: >-
      A drain or vessel at {weakest_direct_inflow} leads straight in, and stalls against
      {pressure.held}. Fit a pump-trap, or correct the pressures.

  - id: vessel.not_a_relief
    kind: check
    title: A vent is not a relief device
    ours: It is sized for running flash, not for a failure.
    for: vessel
    level: note
    when: known(dn)
    message: The size is that of the vent, for running flash. A vent is not a relief device.

  - id: vessel.flash_heat
    kind: formula
    title: Heat in the flash steam
    ours: Its latent heat.
    for: [vessel, sewer]
    formula: flash.steam * flash.latent_heat

  - id: site.operating_hours
    kind: parameter
    title: Hours of operation in a year
    ours: Set it, as in 8000 h, to have flash steam priced.
    unit: h
    unit_if_none: h
    at_least: 0 h
    at_most: 8784 h

  - id: site.steam_price
    kind: parameter
    title: Price of steam
    ours: Set it in any currency, as in 30 /t or 14 /1000lb, to have flash steam priced.
    unit: /t
    at_least: 0 /t

  - id: vessel.flash_cost
    kind: formula
    title: Yearly worth of the flash steam
    ours: It is lost if vented, and saved if recovered.
    for: [vessel, sewer]
    formula: flash.steam * site.operating_hours * site.steam_price

  - id: sewer.max_temperature
    kind: parameter
    title: Hottest water that a sewer may take
    cite: {source: fci, at: opening paragraphs}
    value: 140 °F
    at_least: 1 °C

  - id: sewer.cooling_water_temperature
    kind: parameter
    title: Temperature of the cooling water
    ours: Typical mains water.
    value: 15 °C
    at_least: 0.1 °C

  - id: sewer.limit_enthalpy
    kind: formula
    title: Enthalpy of water at the sewer's limit
    cite: {source: if97, at: saturated water}
    formula: hf(p_sat(max_temperature))

  - id: sewer.cooling_water
    kind: decision
    title: Cooling water
    ours: A heat balance, after the flash has left at atmospheric pressure.
    for: sewer
    needs: line.is_sound
    cases:
      - {when: vessel.liquid_enthalpy <= limit_enthalpy, then: 0 kg/h}
      - when: cooling_water_temperature >= max_temperature
        fail: >-
          Water at {cooling_water_temperature} cannot cool the condensate to {max_temperature}.
          Correct sewer.cooling_water_temperature.
      - otherwise: >-
          vessel.liquid_load * (vessel.liquid_enthalpy - limit_enthalpy)
          / (limit_enthalpy - hf(p_sat(cooling_water_temperature)))

  - id: sewer.too_hot
    kind: check
    title: Too hot for the sewer
    cite: {source: fci, at: opening paragraphs}
    for: sewer
    level: warning
    when: cooling_water > 0 kg/h
    message: >-
      The water is at {t_sat(p_boil(vessel.liquid_enthalpy))}, over the sewer's limit of
      {max_temperature}. It needs {cooling_water} of cooling water at {cooling_water_temperature}.

examples:
  - title: Watson McDaniel's flash tank, 11.8 % flash, a 2 in vent and a 5 in shell
    lines: [{id: trap, type: discharge, to: this, load: 3200 lb/h, steam_pressure: 150 psig}]
    given: {type: vessel, end_pressure: 20 psig, pipe: sch40, vessel.largest_inlet: DN50,
            trial_size: DN50, site.operating_hours: 8000 h, site.steam_price: 10 /1000lb}
    expect:
      {vessel.load_in: 3200 lb/h, vessel.enthalpy: 338.6 Btu/lb, vessel.liquid_load: 2822 lb/h,
       vessel.liquid_enthalpy: 227.5 Btu/lb,
       vessel.peak_flash: 378 lb/h, vessel.vapour_flow: 75.6 ft3/min, vessel.vent_is_slow: "yes",
       vessel.vent_size: DN50, vessel.shell_is_slow: "no", vessel.shell_takes_inlets: "yes",
       vessel.has_shell: "yes", vessel.shell_size: DN125, vessel.not_a_relief: "yes",
       vessel.flash_heat: 104.1 kW, vessel.flash_cost: 30260, vessel.flashed: 11.8 %}
  - lines: [{id: trap, type: discharge, to: this, size: DN40}]
    given: {type: vessel}
    expect: {vessel.largest_inlet: DN40}
  - lines: [{id: drain, type: drain, to: this, steam_pressure: 1 barg}]
    given: {type: vessel, end_pressure: 3 barg}
    expect: {vessel.weakest_direct_inflow: 1 barg, vessel.cannot_be_entered: "yes"}
  - title: A tonne at 100 °C takes 0.89 tonnes at 15 °C to reach 60 °C
    given: {type: sewer, load: 1000 kg/h, steam_pressure: atm}
    expect: {sewer.limit_enthalpy: 251.2 kJ/kg, sewer.cooling_water: 892 kg/h, sewer.too_hot: "yes"}
