"""Seeded random plants."""

import random


def random_plant(seed, traps=8, scale=1.0):
    """Traps into a branching header, then a flash vessel, a receiver and a pump."""
    chance = random.Random(seed)

    def run():
        return {"length [m]": chance.randint(2, 40), "rise [m]": chance.choice([0, 0, 0, 2])}

    lines = [
        {"id": "pump", "type": "pumped", "end_pressure [barg]": 0, **run()},
        {"id": "receiver", "type": "vessel", "to": "pump", "end_pressure [barg]": 0},
        {"id": "let-down", "type": "discharge", "to": "receiver", "length [m]": 5},
        {
            "id": "flash",
            "type": "vessel",
            "to": "let-down",
            "end_pressure [barg]": chance.uniform(0.5, 1.5),
        },
    ]
    headers = max(traps // 2, 1)
    for n in range(headers):
        lines.append(
            {
                "id": f"H{n}",
                "type": "common",
                "to": f"H{chance.randrange(n)}" if n else "flash",
                **run(),
            }
        )
    for n in range(traps):
        stream = {
            "load [kg/h]": scale * chance.uniform(30, 900),
            "steam_pressure [barg]": chance.uniform(4, 14),
        }
        trap = {"id": f"T{n}", "type": "discharge", "to": f"H{n % headers}", **run()}
        if chance.random() < 0.5:
            lines += [
                trap,
                {"id": f"D{n}", "type": "drain", "to": f"T{n}", "length [m]": 2, **stream},
            ]
        else:
            lines.append(trap | stream)
    return lines


def hard_plant(seed, traps=5):
    """Traps on low and high pressures, often throttled, into long headers."""
    chance = random.Random(seed)

    def run(longest):
        return {
            "length [m]": chance.randint(6, longest),
            "rise [m]": chance.choice([0, 0, 0, 0, 0, 2]),
        }

    headers = max(traps // 2, 1)
    lines = [
        {"id": f"H{n}", "type": "common", **run(150)}
        | (
            {"to": f"H{chance.randrange(n)}"}
            if n
            else {"end_pressure [barg]": chance.choice([0, 0.2])}
        )
        for n in range(headers)
    ]
    for n in range(traps):
        stream = {
            "load [kg/h]": round(chance.uniform(30, 1200)),
            "steam_pressure [barg]": chance.choice([0.3, 0.7, 1, 1.5, 2, 4, 7, 10]),
            "service": chance.choice(["constant_pressure"] * 3 + ["temperature_controlled"]),
        }
        trap = {"id": f"T{n}", "type": "discharge", "to": f"H{n % headers}", **run(40)}
        if chance.random() < 0.3:
            drain = {
                "id": f"D{n}",
                "type": "drain",
                "to": f"T{n}",
                "length [m]": chance.randint(1, 30),
            }
            lines += [trap, drain | stream]
        else:
            lines.append(trap | stream)
    return lines


def many(make, seeds, **options):
    """Several plants as one list, which is far quicker than one run each."""
    return [
        line | {key: f"{seed}/{line[key]}" for key in ("id", "to") if key in line}
        for seed in seeds
        for line in make(seed, **options)
    ]
