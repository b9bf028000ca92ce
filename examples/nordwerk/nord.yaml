name: nord
title: Nordwerk piping practice WN-12
extends: spirax
set:
  load.margin: {value: 20 %, reason: WN-12 3.3}
  pipe.minimum_size: {value: DN20, reason: WN-12 3.1}
  pipe.excluded_sizes: {value: [DN32, DN65, DN90, DN125], reason: WN-12 3.2}
columns:
  - {id: pipe_class, title: Pipe class, type: text, choices: [usual, A1A, B2A], reason: WN-12 2}
tables:
  classes: {file: classes.csv, reason: WN-12 2, key: [class, up_to], columns: {class: text, up_to: size, pipe: text}}
  limits: {file: velocity.csv, reason: WN-12 table 1, key: [line_type, pressure_from],
           columns: {line_type: text, pressure_from: barg, max_velocity: m/s}}
  traps: {file: traps.csv, reason: WN-12 table 2, key: [model, differential],
          columns: {model: text, differential: bar, capacity: kg/h}}
results:
  trap_model: {title: Trap model, value: nord.trap, wanted: line.is_trap, terminal: Trap}
rules:
  - {id: nord.pipe, kind: lookup, title: Pipe of the class, reason: WN-12 2, fills: pipe.by_size, table: classes,
     match: {class: "either(pipe_class, 'usual')"}, at_or_above: {up_to: trial_size}, read: pipe}
  - {id: nord.max_velocity, kind: lookup, title: Allowed velocity, reason: WN-12 table 1, table: limits,
     match: {line_type: type}, at_or_below: {pressure_from: trap.strongest}, read: max_velocity}
  - {id: nord.slow, kind: requirement, title: Velocity within WN-12, reason: WN-12 4, joins: required_dn,
     for: [discharge, common, steam], that: trial.outlet_velocity <= max_velocity}
  - {id: nord.header_minimum, kind: requirement, title: Headers at least DN25, reason: WN-12 3.1,
     joins: required_dn, for: common, that: trial_size >= DN25}
  - {id: nord.pumped_loss, kind: requirement, title: Pumped loss within 100 Pa/m, reason: WN-12 6,
     joins: required_dn, for: pumped, that: trial.gradient <= 100 Pa/m}
  - {id: nord.mixed_pressures, kind: check, title: Traps at different pressures share a header, reason: WN-12 5,
     level: fail, for: common, when: trap.strongest - trap.weakest > 0.3 MPa,
     message: "Traps from {trap.weakest} to {trap.strongest} share this header."}
  - {id: nord.model, kind: variable, title: Trap tried, reason: WN-12 7, type: text, from: {table: traps, column: model}}
  - {id: nord.capacity, kind: lookup, title: Trap capacity, reason: WN-12 table 2, table: traps,
     match: {model: model}, interpolate: {differential: trap.inlet_pressure - back_pressure}, read: capacity}
  - {id: nord.carries, kind: requirement, title: Trap carries the load, reason: WN-12 7, that: capacity >= design_load}
  - {id: nord.trap, kind: select, title: Trap model, reason: WN-12 7, only_if: line.is_trap, first: model, require: carries}
