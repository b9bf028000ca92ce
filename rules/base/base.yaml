# The rules that hold under every standard. A standard fills the slots (kind: slot).
name: base
title: Flashline base rules
covers: [vessel, sewer]

sources:
  spirax:
    title: Spirax Sarco, The Steam and Condensate Loop, Module 14.3, Sizing Condensate Return Lines
    short: Spirax 14.3
  fci:
    title: >-
      Fluid Controls Institute, Tech Sheet ST 108, Condensate Line Sizing for Gravity Returns
      from Steam Traps and Heat Recovery
    short: FCI ST 108
  ge:
    title: G.E. Table 5, Steam and Return Line Sizing Chart (publisher not stated)
    short: G.E. Table 5
  if97:
    title: IAPWS, Industrial Formulation 1997 for the Thermodynamic Properties of Water and Steam
    short: IAPWS-IF97
  darcy:
    title: The Darcy-Weisbach equation, with Colebrook, Turbulent Flow in Pipes (1939)
    short: Darcy-Weisbach
  pipes:
    title: Pipe standards ASME B36.10 and B36.19, EN 10255, EN 10220 (DIN 2448) and JIS G 3452
    short: Pipe standards
  watson:
    title: Watson McDaniel, flash tank sizing
    short: Watson McDaniel

tables:
  pipes:
    file: pipes.csv
    title: Pipe catalogues
    cite: {source: pipes, at: inside diameters}
    ours: Heavy tube to DN100 has the bores that reproduce Spirax Appendix 14.3.1.
    key: [pipe, dn]
    columns: {pipe: text, dn: size, bore: mm}
  sizes:
    file: sizes.csv
    title: Nominal sizes
    cite: {source: pipes, at: DN and NPS}
    key: dn
    columns: {dn: size, nps: text}
  fittings:
    file: fittings.csv
    title: Equivalent lengths of fittings
    cite: {source: ge, at: Equivalent length of pipe to be added for fittings}
    key: [fitting, dn]
    columns: {fitting: text, dn: size, equivalent_length: ft, note: text}
    optional: note

results:
  dn: {title: Size, needed: type != 'sewer', terminal: Size}
  nps: {title: Size in inches}
  pipe: {title: Pipe, value: pipe.catalogue, terminal: Pipe}
  bore: {title: Bore, needed: type != 'sewer'}
  required_dn: {title: Required size, needed: size.is_chosen}
  required_bore: {title: Required bore}
  design_load: {title: Design load, kept_on_error: true, terminal: Load}
  back_pressure: {title: Back pressure, kept_on_error: true, terminal: Back}
  flash_fraction: {title: Flash fraction, value: flash.fraction, kept_on_error: true}
  flash_load: {title: Flash steam, value: flash.steam, kept_on_error: true, terminal: Flash}
  velocity: {title: Velocity, terminal: Velocity}
  outlet_velocity: {title: Outlet velocity}
  pressure_gradient: {title: Friction}
  pressure_drop: {title: Pressure drop}

roles:
  answer: size.basis          # the rule behind governing_rule and "why not smaller"
  length: length
  rise: lift.height
  is_equipment: line.is_vessel
  is_trap: line.is_trap
  end_pressure: pressure.held
