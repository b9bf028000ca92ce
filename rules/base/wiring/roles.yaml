# What the commands and reports ask of the rules, and the columns that they fill in.
roles:
  answer: size.basis
  length: length
  rise: lift.height
  is_equipment: line.is_vessel
  is_trap: line.is_trap
  end_pressure: pressure.held
  pipe: pipe.catalogue
  march: solve.inlet_pressure
  solved_pressure: solved_back_pressure
  pressure_limit: trap.back_pressure_limit
  headroom: trap.headroom
  caveat: friction.is_an_estimate
  size: dn
  given_size: size
  required_size: required_dn
  has_failed: failed_open
  is_held: size_is_held
  is_undersized: size.too_small
  next_size: cure.next_size
  friction: cure.friction
  needs_cure: cure.is_needed
  incurable: cure.is_impossible

columns:
  - id: readable
    title: Every cell of the row can be read
    type: yes_no
    internal: true

  - id: failed_open
    title: The trap has failed open
    type: yes_no
    internal: true

  - id: size_is_held
    title: The size was chosen for normal running
    type: yes_no
    internal: true
