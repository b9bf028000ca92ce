"""Solves d(balance) = gain × d(share of the line) along every line of a forest.

Stepping line by line would evaluate the rules on one row at a time. Instead, balance and gain
are tabulated against the variable for all lines at once, and integrated into the share of a
line that each rise of the variable takes. One pass of look-ups then carries the variable
upstream. Each table is refined around its answer until the answers stop moving.

Where the balance falls as the variable rises, the rise takes no length, so the line starts from
the balance's minimum. For a fluid, that is a choked outlet.
"""

from bisect import bisect_right
from collections.abc import Callable
from dataclasses import dataclass
from typing import cast

import numpy as np

from flashline.runtime.values import Codes, Floats, Mask, Rows

TOLERANCE = 3e-4  # the most that the last refinement may move an answer, as a share of it
_COARSE = np.array([1, 1.2, 1.5, 2, 3, 4.5, 7, 12, 25, 100, 1000])  # times the system's start
_STEPS = (6, 12, 24, 48, 96, 192, 384, 768)
_LONGEST_STEP = 0.05  # in the variable's logarithm
_LEAST_GAIN = 1e-9  # as a share of the balance; a line of no length would divide by zero
_IMPASSABLE = 1e30
_POINTS_AT_ONCE = 100_000

# Balance, gain and fault for some lines, at a row of the variable's values for each.
Sample = tuple[Floats, Floats, Codes]
Sampler = Callable[[Rows, Floats], Sample]
_Table = tuple["memoryview[float]", "memoryview[float]", int, int]  # nodes, reach, first, last


@dataclass(frozen=True)
class Marched:
    outlet: Floats  # above the value that the line ends in, if it starts from a minimum
    inlet: Floats
    fault: Codes  # where the answer needs a value that the rules cannot give
    settled: Mask


def reach_of(balance: Floats, gain: Floats) -> Floats:
    """The share of the line from the first node to each other."""
    mean_gain = np.maximum((gain[:, 1:] + gain[:, :-1]) / 2, _LEAST_GAIN * np.abs(balance[:, 1:]))
    lengths = np.maximum(np.diff(balance), 0) / mean_gain
    lengths[~np.isfinite(lengths)] = _IMPASSABLE
    return np.concatenate([np.zeros((len(balance), 1)), np.cumsum(lengths, axis=1)], axis=1)


class Marcher:
    """Line n ends in line `after[n]`, which is earlier, or at `start[n]` if that is -1."""

    def __init__(self, after: list[int], start: Floats, sample: Sampler) -> None:
        self.after, self.start, self.sample = after, start.tolist(), sample
        for line, following in enumerate(after):
            if following >= 0:
                self.start[line] = self.start[following]
        self.lines = np.arange(len(after))
        self.coarse = np.array(self.start)[:, None] * _COARSE
        self.coarse_sample = sample(self.lines, self.coarse)
        self.tables: dict[int, _Table] = {}
        self.ceiling = np.full(len(after), np.inf)  # the highest value that can be worked out
        self.fault = np.zeros(len(after), dtype=np.int64)

    def solve(self) -> Marched:
        self._keep(self.lines, self.coarse, self.coarse_sample)
        outlet, inlet, slack = self._carry_upstream()
        change = 0.05 * (inlet - self.coarse[:, 0])
        low, high, step = (np.zeros(len(inlet)) for _ in range(3))
        settled = np.zeros(len(inlet), dtype=bool)
        for steps in _STEPS:
            margin = np.maximum(2 * change, 2 * TOLERANCE * inlet)
            low = np.where(settled, low, np.maximum(outlet - margin - slack, self.coarse[:, 0]))
            high = np.where(settled, high, inlet + margin + slack)
            step = np.where(settled, step, np.log(high / low) / steps)
            for lines in self._batches(~settled & (slack == 0), steps):
                self._refine(lines, _spread(low[lines], high[lines], steps))
            for lines in self._batches(~settled & (slack > 0), steps):
                near = np.maximum(outlet - slack, low)[lines], (outlet + slack)[lines]
                spreads = [_spread(low[lines], high[lines], steps), _spread(*near, steps)]
                self._refine(lines, np.concatenate(spreads, axis=1))
            before = inlet
            outlet, inlet, slack = self._carry_upstream()
            change = np.abs(inlet - before)
            settled = (low <= outlet) & (inlet <= high) & (step <= _LONGEST_STEP)
            settled &= change <= TOLERANCE * inlet
            settled &= slack <= np.maximum(TOLERANCE * inlet, 0.01 * (inlet - outlet))
            if settled.all():
                break
        return Marched(outlet, inlet, np.where(inlet >= self.ceiling, self.fault, 0), settled)

    def _batches(self, wanted: Mask, steps: int) -> list[Rows]:
        lines, most = self.lines[wanted], _POINTS_AT_ONCE // steps
        return [lines[first : first + most] for first in range(0, len(lines), most)]

    def _refine(self, lines: Rows, fine: Floats) -> None:
        """Fine nodes join the coarse ones, so that a table still serves if the answer moves far."""
        nodes = np.concatenate([self.coarse[lines], fine], axis=1)
        order = np.argsort(nodes, axis=1, kind="stable")
        sample = tuple(
            np.take_along_axis(np.concatenate([old[lines], new], axis=1), order, axis=1)
            for old, new in zip(self.coarse_sample, self.sample(lines, fine), strict=True)
        )
        self._keep(lines, np.take_along_axis(nodes, order, axis=1), cast(Sample, sample))

    def _keep(self, lines: Rows, nodes: Floats, sample: Sample) -> None:
        balance, gain, fault = sample
        each, first_bad = np.arange(len(lines)), np.argmax(fault != 0, axis=1)
        self.fault[lines] = fault[each, first_bad]
        last_good = nodes[each, np.maximum(first_bad - 1, 0)]
        self.ceiling[lines] = np.where(self.fault[lines], last_good, np.inf)
        width = nodes.shape[1]
        flat_nodes, flat_reach = (
            a.ravel().data.cast("B").cast("d") for a in (nodes, reach_of(balance, gain))
        )
        for number, line in enumerate(lines.tolist()):
            self.tables[line] = flat_nodes, flat_reach, number * width, (number + 1) * width - 1

    def _carry_upstream(self) -> tuple[Floats, Floats, Floats]:
        """Return each outlet and inlet, and how uncertain an outlet at a minimum still is."""
        outlets: list[float] = []
        inlets: list[float] = []
        slacks: list[float] = []
        for line, following in enumerate(self.after):
            nodes, reach, first, last = self.tables[line]
            value = self.start[line] if following < 0 else inlets[following]
            above = bisect_right(nodes, value, first + 1, last)
            here = _between(value, nodes, reach, above)
            rising = bisect_right(reach, here, above, last)
            outlet, slack = max(value, nodes[rising - 1]), 0.0
            if outlet > value:
                slack = max(nodes[rising] - outlet, outlet - nodes[rising - 2])
            beyond = bisect_right(reach, here + 1, rising, last)
            outlets.append(outlet)
            inlets.append(max(outlet, _between(here + 1, reach, nodes, beyond)))
            slacks.append(slack)
        return np.array(outlets), np.array(inlets), np.array(slacks)


def _spread(low: Floats, high: Floats, steps: int) -> Floats:
    return np.asarray(low[:, None] * (high / low)[:, None] ** np.linspace(0, 1, steps + 1))


def _between(x: float, xs: "memoryview[float]", ys: "memoryview[float]", above: int) -> float:
    """Interpolate in the cell that ends at `above`, or extrapolate from it."""
    width = xs[above] - xs[above - 1]
    if not width:
        return ys[above]
    return ys[above - 1] + (ys[above] - ys[above - 1]) * (x - xs[above - 1]) / width
