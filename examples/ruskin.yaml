# An empirical standard: the formula is typed as it is printed, with the unit of each symbol.
name: ruskin
title: Ruskin's method for flashing condensate
covers: [discharge, common]
set:
  pipe.default: {value: sch40, reason: The method is for Schedule 40}
rules:
  - {id: ruskin.max_velocity, kind: parameter, title: Highest velocity, reason: Ruskin, value: 5000 ft/min}
  - {id: ruskin.max_loss, kind: parameter, title: Highest loss, reason: Ruskin, value: 1 psi/100ft}
  - id: ruskin.friction_factor
    kind: formula
    title: Friction factor
    reason: Ruskin
    formula: 0.25 / log10(0.000486 / d)^2
    type: number
    symbols:
      d: {is: trial.bore, unit: in}
  - id: ruskin.loss
    kind: formula
    title: Pressure loss
    reason: Ruskin
    formula: 0.000336 * f * W^2 / (d^5 * rho)
    unit: psi/100ft
    symbols:
      f: {is: friction_factor}
      W: {is: design_load, unit: lb/h}
      d: {is: trial.bore, unit: in}
      rho: {is: design_load / flow.volume, unit: lb/ft3}
  - {id: ruskin.slow, kind: requirement, title: Velocity within the limit, reason: Ruskin,
     that: trial.velocity <= max_velocity}
  - {id: ruskin.low_loss, kind: requirement, title: Loss within the limit, reason: Ruskin,
     that: loss <= max_loss}
  - {id: ruskin.size, kind: select, title: Size, reason: Ruskin,
     fills: standard_size, smallest: trial_size, require: [slow, low_loss]}
examples:
  - given: {type: discharge, load: 9425 lb/h, steam_pressure: 450 psig, end_pressure: 90 psig}
    expect: {required_dn: DN100}
