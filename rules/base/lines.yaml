# What each row is, from its type and from what flows into it; and links that cannot be.
rules:
  - id: line.is_flashing
    kind: formula
    title: The line is after a trap
    ours: Discharge and common rows are told apart by what feeds them, not by their type.
    show: false
    formula: type in ['discharge', 'common']

  - id: line.is_vessel
    kind: formula
    title: The row is a vessel or a sewer
    ours: Both hold their own pressure, and end the system before them.
    show: false
    formula: type in ['vessel', 'sewer']

  - id: line.next_type
    kind: network
    title: Type of the next line
    ours: Read from the list.
    show: false
    over: outflow
    value: type

  - id: line.is_fed
    kind: network
    title: Other rows flow in
    ours: Read from the list.
    show: false
    over: inflows
    any: "yes"

  - id: line.fed_by_flashing
    kind: network
    title: A discharge or common line flows in
    ours: Read from the list.
    show: false
    over: inflows
    any: is_flashing

  - id: line.fed_by_pump
    kind: network
    title: A pumped line flows in
    ours: Read from the list.
    show: false
    over: inflows
    any: type == 'pumped'

  - id: line.fed_by_drain
    kind: network
    title: A drain flows in
    ours: Read from the list.
    show: false
    over: inflows
    any: type == 'drain'

  - id: line.fed_by_vessel
    kind: network
    title: A vessel flows in
    ours: Read from the list.
    show: false
    over: inflows
    any: is_vessel

  - id: line.is_common
    kind: formula
    title: It is sized as a common line
    ours: A line is common if other flashing lines feed it.
    show: false
    formula: is_flashing and fed_by_flashing

  - id: line.is_junction
    kind: formula
    title: Flashing or pumped lines mix in it
    ours: Such a line takes its flow from its feeders.
    show: false
    formula: is_flashing and (fed_by_flashing or fed_by_pump)

  - id: line.is_trap
    kind: formula
    title: It is one trap's discharge
    ours: Any flashing line in which no others mix.
    show: false
    formula: is_flashing and not is_junction

  - id: line.is_unchecked
    kind: formula
    title: It has a size, and nothing to check the size against
    ours: Published examples give some lines by size alone.
    show: false
    formula: >-
      given(size) and not is_fed and not given(load) and not given(main_capacity)
      and not given(pump_rate) and not given(pump_volume_rate)

  - id: line.is_well_linked
    kind: decision
    title: The line's links make sense
    ours: Each of these would hide a load or a pressure from the line that needs it.
    show: false
    cases:
      - when: type in ['steam', 'sewer'] and given(to)
        error: A {type} row does not flow into another. Clear its 'to' cell.
      - when: given(to) and next_type == 'steam'
        error: >-
          It leads into the steam line '{to}', but condensate must not be cascaded into a steam
          main. Lead it to a vessel, or correct 'to'.
      - when: given(to) and next_type == 'drain' and type != 'drain'
        error: It leads into '{to}', a drain, which comes before its trap. Correct 'to' or the type.
      - when: given(to) and next_type == 'pumped' and (is_flashing or type == 'drain')
        error: >-
          It leads straight into the pumped line '{to}'. Add a vessel row between them, for the
          pump's receiver.
      - when: is_junction and (fed_by_drain or fed_by_vessel)
        error: >-
          A drain or a vessel leads straight into a line that others feed. Give its trap a
          discharge row of its own, leading here.
      - when: is_junction and given(blowthrough) and blowthrough > 0 kg/h
        error: Other lines feed this one, so it has no trap. Move 'blowthrough' to the trap's row.
      - when: >-
          is_junction and type == 'discharge' and given(load)
          and (given(steam_pressure) or given(flash_load) or given(flash_fraction))
        error: >-
          It has a trap's own load and steam pressure, and other lines feed it too. Add a common
          row, and lead this trap and the others into that.
      - otherwise: "yes"

  - id: line.upstream_is_sound
    kind: network
    title: No link or load upstream is in doubt
    ours: A load that is missing upstream is missing from every line after it.
    show: false
    over: upstream
    any: is_well_linked and load.agrees

  - id: line.is_sound
    kind: formula
    title: Nothing that the line rests on is in doubt
    ours: When in doubt, give no size.
    show: false
    needs: [readable, is_well_linked, load.agrees, upstream_is_sound]
    formula: "yes"

  - id: line.unused_vapour
    kind: check
    title: Vapour typed where it has no effect
    ours: A cell that is ignored must not be ignored silently.
    level: warning
    when: >-
      (given(blowthrough) and blowthrough > 0 kg/h and not is_trap)
      or ((given(flash_load) or given(flash_fraction)) and not is_trap
          and (is_fed or not is_vessel))
    message: >-
      'blowthrough', 'flash_load' and 'flash_fraction' count only on a trap's own discharge row,
      and were not used here.

examples:
  - title: A header fed by a trap and a pump
    lines:
      - {id: trap, type: discharge, to: this, size: DN20}
      - {id: pump, type: pumped, to: this, size: DN25}
      - {id: tank, type: vessel}
    given: {type: discharge, to: tank}
    expect:
      {line.is_flashing: "yes", line.is_vessel: "no", line.next_type: vessel, line.is_fed: "yes",
       line.fed_by_flashing: "yes", line.fed_by_pump: "yes", line.fed_by_drain: "no",
       line.fed_by_vessel: "no", line.is_common: "yes", line.is_junction: "yes", line.is_trap: "no",
       line.is_unchecked: "no", line.is_well_linked: "yes", line.upstream_is_sound: "yes",
       line.is_sound: "yes", line.unused_vapour: "no"}
  - title: A trap straight into a pumped line
    lines: [{id: pump, type: pumped}]
    given: {type: discharge, to: pump}
    expect: {line.is_well_linked: error}
