"""The pressure along the path from the worst trap to its end."""

from dataclasses import dataclass

import numpy as np

from flashline.kinds.march import March
from flashline.sizing.outcome import CHECK_MODE, Outcome

_MOST_LINES_CURVED = 60  # a longer path is drawn straight from inlet to inlet


@dataclass(frozen=True)
class Profile:
    """In the reader's units. A point is distance, pressure, and the id of a line that starts."""

    trap: str
    points: list[tuple[float, float, str]]
    limit: float
    distance_unit: str
    pressure_unit: str


def worst_profile(outcome: Outcome) -> Profile | None:
    """The worst trap is the one with the least headroom, or of those, the least to spare."""
    roles, display = outcome.job.book.roles, outcome.display
    march = roles.get("march")
    if outcome.mode != CHECK_MODE or not isinstance(march, March):
        return None
    headroom, solved, limit, marched, lengths = map(
        outcome.role, ("headroom", "solved_pressure", "pressure_limit", "march", "length")
    )
    traps = np.flatnonzero(~np.isnan(headroom))
    if not len(traps):
        return None
    trap = int(traps[np.lexsort(((limit - solved)[traps], headroom[traps]))[0]])
    path = outcome.job.links.topology.path(trap)
    path = path[: next((n for n, line in enumerate(path) if np.isnan(marched[line])), len(path))]
    length_type, pressure_type = roles["length"].type, roles["solved_pressure"].type
    to_shown, distance, points = float(solved[trap] - marched[trap]), 0.0, []
    for line in path:
        curve = [(0.0, float(marched[line]))]
        if len(path) <= _MOST_LINES_CURVED or line == path[-1]:
            with np.errstate(all="ignore"):
                curve = march.profile(outcome.scope, line)
        for number, (share, value) in enumerate(curve):
            x = display.convert(distance + share * float(lengths[line]), length_type)
            y = display.convert(value + to_shown, pressure_type)
            points.append((x, y, "" if number else outcome.ids[line]))
        distance += float(lengths[line])
    units = (display.symbol(kind) for kind in (length_type, pressure_type))
    return Profile(
        outcome.ids[trap], points, display.convert(float(limit[trap]), pressure_type), *units
    )
