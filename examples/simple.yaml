# A whole standard, written from nothing. It is invented: do not design to it.
name: simple
title: One velocity for every flashing line
covers: [discharge, common]

rules:
  - id: simple.max_velocity
    kind: parameter
    title: Highest velocity
    ours: A round figure.
    value: 15 m/s

  - id: simple.is_slow
    kind: requirement
    title: Velocity within the limit
    ours: Water and flash steam together.
    that: trial.velocity <= max_velocity

  - id: simple.size
    kind: select
    title: Size of a flashing line
    ours: The smallest that is slow enough.
    fills: standard_size
    for: [discharge, common]
    smallest: trial_size
    require: is_slow
    examples:
      - given: {load: 1000 kg/h, steam_pressure: 6 barg, end_pressure: 1.7 barg}
        expect: DN40
