"""Lists the largest designs of one small system that stay within a cost."""

from collections.abc import Iterator, Sequence
from itertools import islice

_MOST_CHOICES = 14
_LOOKED_AT = 12  # for each design that may be kept


def cheaper_designs(
    ladders: Sequence[Sequence[float]],
    weights: Sequence[float],
    following: Sequence[int],
    spare: float,
    most: int,
) -> list[list[int]]:
    """Return the steps up each ladder, or nothing if there would be over `most` designs.

    No enlarged line is larger than the one `following` it, which comes later. If any design
    within the cost works, so does one to which no step can be added, so only those are listed.
    """
    choices = [line for line in reversed(range(len(ladders))) if len(ladders[line]) > 1]
    if len(choices) > _MOST_CHOICES:
        return []
    steps = [0] * len(ladders)

    def fits(line: int, step: int, left: float) -> bool:
        ladder, after = ladders[line], following[line]
        return (
            step < len(ladder)
            and (after < 0 or not step or ladder[step] <= ladders[after][steps[after]])
            and weights[line] * (ladder[step] - ladder[steps[line]]) <= left
        )

    def designs(depth: int, left: float) -> Iterator[list[int]]:
        """An empty list stands for a design that could still grow."""
        if depth == len(choices):
            yield [] if any(fits(n, steps[n] + 1, left) for n in choices) else list(steps)
            return
        line = choices[depth]
        for step in [step for step in range(len(ladders[line])) if fits(line, step, left)]:
            steps[line] = step
            yield from designs(
                depth + 1, left - weights[line] * (ladders[line][step] - ladders[line][0])
            )
        steps[line] = 0

    seen = list(islice(designs(0, spare), _LOOKED_AT * most + 1))
    found = [design for design in seen if design]
    return found if len(seen) <= _LOOKED_AT * most and len(found) <= most else []
