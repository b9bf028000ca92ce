# The pressure along a steam line. The steam expands as it falls, pressure times volume constant.
rules:
  - id: main.inlet_pressure
    kind: formula
    title: Absolute pressure at the inlet
    ours: Steam tables take absolute pressure.
    formula: steam_pressure + site.atmospheric_pressure

  - id: main.expansion
    kind: formula
    title: Expansion of the steam since the inlet
    ours: At constant enthalpy, steam is close to an ideal gas at one temperature.
    formula: inlet_pressure / local_pressure

  - id: main.momentum
    kind: formula
    title: Pressure plus momentum flux
    ours: It allows for the steam's acceleration.
    formula: local_pressure + solve.flux^2 * flow.steam_volume * expansion

  - id: main.friction
    kind: formula
    title: Friction over the whole length
    cite: {source: darcy, at: pressure loss}
    formula: pressure_gradient * expansion * solve.length

  - id: main.marched
    kind: march
    title: Absolute pressure at the outlet, with friction
    ours: Sizing on velocity or on a table ignores length.
    variable: local_pressure
    follows: supplied_by
    along: type == 'steam'
    start: inlet_pressure
    balance: momentum
    loss: friction
    if_spent: The line cannot pass its load. The steam reaches its speed of sound before the end.

  - id: main.outlet_pressure
    kind: decision
    title: Absolute pressure at the outlet
    ours: A line that cannot pass its load delivers nothing.
    show: false
    cases:
      - {when: known(dn) and refused(marched), then: 0 bara}
      - {otherwise: marched}

  - id: main.loss
    kind: formula
    title: Pressure lost
    ours: Inlet less outlet pressure.
    formula: inlet_pressure - outlet_pressure

  - id: main.leaving_velocity
    kind: decision
    title: Velocity at the outlet
    ours: A line that loses too much has its own warning, so its expansion is left out.
    cases:
      - {when: not given(length), then: outlet_velocity, show: false}
      - {when: loss > guard.steam_loss_limit, then: velocity, show: false}
      - {otherwise: velocity * inlet_pressure / outlet_pressure}

  - id: main.reach
    kind: formula
    title: Length in which the steam falls to this pressure
    ours: Friction and acceleration, integrated for an ideal gas at one temperature.
    unit: m
    formula: >-
      ((inlet_pressure - local_pressure) * (1 + local_pressure / inlet_pressure) / 2
       - trial.velocity^2 / flow.steam_volume * ln(expansion)) / trial.gradient

examples:
  - title: DN65 delivers 6.71 barg
    given: {type: steam, load: 1000 kg/h, steam_pressure: 7 barg, length: 70 m, size: DN65,
            trial_size: DN65, local_pressure: 7.72 bara}
    expect:
      {main.outlet_pressure: 7.72 bara, main.reach: 70.6 m, main.leaving_velocity: 25.3 m/s}
