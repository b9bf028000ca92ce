# "flashline check" with --failed, --load-factor or --suggest.
rules:
  - id: size.outgrown
    kind: check
    title: Size chosen for normal running is too small here
    ours: A what-if keeps the pipes that would have been built.
    during: check
    level: warning
    if_unknown: skip
    when: given(size_is_held) and dn < required_dn
    message: >-
      It stays at {dn}, as sized for normal running; in this case the rules would require
      {required_dn}.

  - id: cure.is_impossible
    kind: check
    title: Lift and end pressure alone exceed the trap's limit
    ours: A larger pipe removes only friction.
    during: check
    level: note
    when: trap.is_solved and back_pressure >= trap.back_pressure_limit
    message: >-
      No size would do: lift and end pressure alone come to {back_pressure}, and the trap's limit
      is {trap.back_pressure_limit}. Lower the lift or the end pressure, or fit a pump-trap.

examples:
  - given: {type: discharge, steam_pressure: 1 barg, end_pressure: atm, rise: 9 m}
    expect: {cure.is_impossible: "yes"}
