# What a steam line must deliver, and what it may lose.
rules:
  - id: main.end_is_possible
    kind: decision
    title: Absolute pressure to deliver
    ours: Every pipe loses some pressure.
    show: false
    cases:
      - when: end_pressure >= steam_pressure
        fail: >-
          No pipe delivers {end_pressure} from steam at {steam_pressure}. On a steam line,
          'end_pressure' is the least to deliver; lower it, or leave it blank.
      - otherwise: end_pressure + site.atmospheric_pressure

  - id: main.delivers
    kind: requirement
    title: Delivers its end pressure
    ours: A limit that is typed on the row must be kept.
    joins: required_dn
    only_if: type == 'steam' and given(end_pressure) and given(length)
    that: trial.equivalent_length <= at(reach, local_pressure=end_is_possible)

  - id: main.may_fall_short
    kind: check
    title: End pressure missed, on an assumed length
    ours: An assumed length never sets the size.
    for: steam
    level: warning
    if_unknown: skip
    when: >-
      given(end_pressure) and not given(length)
      and outlet_pressure < end_pressure + site.atmospheric_pressure
    message: >-
      With {guard.assumed_length} assumed for its length, {dn} delivers less than its end pressure
      of {end_pressure}. Give the length, and it is sized to deliver that.

  - id: main.max_velocity
    kind: formula
    title: Highest outlet velocity of steam
    ours: See guard.steam_velocity_allowance.
    formula: guard.max_velocity * (1 + guard.steam_velocity_allowance)

  - id: main.is_fast
    kind: formula
    title: The steam leaves too fast
    ours: See guard.max_velocity.
    show: false
    formula: leaving_velocity > max_velocity

  - id: main.is_slow
    kind: decision
    title: In the size tried, the steam leaves slowly enough
    ours: It reaches the limit once its pressure has fallen in proportion.
    show: false
    cases:
      - {when: not given(length), then: trial.outlet_velocity <= max_velocity}
      - otherwise: >-
          trial.velocity < max_velocity and trial.equivalent_length
          <= at(reach, local_pressure=inlet_pressure * max(trial.velocity / max_velocity, 0.5))

  - id: guard.steam_loss_limit
    kind: decision
    title: Highest loss in this steam line
    ours: See guard.max_steam_loss and guard.max_steam_gauge_loss.
    cases:
      - when: steam_pressure > 0 barg
        then: >-
          min(max_steam_loss * (main.inlet_pressure - 0 bara),
              max_steam_gauge_loss * (steam_pressure - 0 barg))
      - otherwise: max_steam_loss * (main.inlet_pressure - 0 bara)

  - id: guard.steam_loss_is_small
    kind: requirement
    title: Loss within the guard
    ours: See guard.max_steam_loss.
    that: trial.counted_length <= at(main.reach, local_pressure=main.inlet_pressure - steam_loss_limit)

  - id: guard.size_for_steam_loss
    kind: select
    title: Smallest size that clears the steam loss guard
    ours: Offered in the warning.
    smallest: trial_size
    require: [steam_loss_is_small, pipe.meets_minimum, pipe.is_stocked]

  - id: main.runs_out
    kind: formula
    title: No steam is delivered
    ours: It loses all of its gauge pressure, or cannot pass its load.
    show: false
    formula: >-
      outlet_pressure == 0 bara
      or (steam_pressure > 0 barg and outlet_pressure <= site.atmospheric_pressure
          and not (given(end_pressure) and end_pressure < 0 barg))

  - id: main.is_spent
    kind: formula
    title: No steam is delivered, even if an assumed length is nothing
    ours: What rests on an assumed length is at most a warning.
    show: false
    formula: runs_out and (given(length) or at(runs_out, blank_length=0 m))

  - id: guard.steam_spent
    kind: check
    title: Steam line loses all its pressure
    ours: The plant at its end gets no steam.
    for: steam
    level: fail
    if_unknown: note
    when: not refused(dn) and main.is_spent
    message: >-
      It cannot deliver {design_load} in {dn}: friction uses up all of its {steam_pressure}. The
      smallest size that keeps the loss within {steam_loss_limit}: {size_for_steam_loss}.

  - id: guard.steam_loss
    kind: check
    title: Steam line loses too much pressure
    ours: Sizing on velocity ignores length.
    for: steam
    level: warning
    if_unknown: skip
    when: main.loss > steam_loss_limit and not main.is_spent
    message: >-
      It loses {main.loss} in {dn}, and from {steam_pressure} the limit is {steam_loss_limit}. The
      smallest size that clears this: {size_for_steam_loss}.
    instead:
      - when: not given(length)
        message: >-
          With {assumed_length} assumed for its length, it loses over {steam_loss_limit} in {dn},
          the limit from {steam_pressure}. Give the length. The smallest size that clears this:
          {size_for_steam_loss}.

examples:
  - given: {type: steam, load: 275 kg/h, steam_pressure: 7 barg, length: 100 m, size: DN25,
            trial_size: DN25}
    expect:
      {guard.steam_loss_limit: 0.801 bar, guard.steam_loss: "yes", guard.steam_loss_is_small: "no",
       guard.size_for_steam_loss: DN32, guard.steam_spent: "no", main.is_fast: "no",
       main.is_slow: "no", main.may_fall_short: "no"}
  - given: {type: steam, load: 1000 kg/h, steam_pressure: 7 barg, end_pressure: 6.8 barg,
            length: 70 m, trial_size: DN65, standard_size: DN50}
    expect: {main.delivers: "no", required_dn: DN80}
