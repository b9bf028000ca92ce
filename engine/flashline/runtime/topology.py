"""The lines as a forest: each flows into at most one other. Nothing here recurses."""

from functools import cached_property

import numpy as np

from flashline.runtime.values import Codes, Mask, Rows


def find_loops(target: Rows) -> list[list[int]]:
    """Return each ring of rows that flow into one another."""
    targets = target.tolist()
    walked_from = [-1] * len(targets)
    loops = []
    for start in np.flatnonzero(target >= 0).tolist():
        row, path = start, []
        while row >= 0 and walked_from[row] < 0:
            walked_from[row] = start
            path.append(row)
            row = targets[row]
        if row >= 0 and walked_from[row] == start:
            loops.append(path[path.index(row) :])
    return loops


class Topology:
    """`target[row]` is the row flowed into, or -1. There are no loops.

    Where a link could not be made, the faults say that a row's inflows or outflow are in doubt.
    """

    def __init__(self, target: Rows, inflow_fault: Codes, outflow_fault: Codes) -> None:
        self.target = target
        self.inflow_fault = inflow_fault
        self.outflow_fault = outflow_fault
        self.linked: Rows = np.flatnonzero(target >= 0)

    @cached_property
    def inflows(self) -> dict[int, list[int]]:
        feeders: dict[int, list[int]] = {}
        for row, into in zip(self.linked.tolist(), self.target[self.linked].tolist(), strict=True):
            feeders.setdefault(into, []).append(row)
        return feeders

    @cached_property
    def order(self) -> Rows:
        """Every row, each directly followed by all that is upstream of it."""
        feeders, order = self.inflows, []
        stack = np.flatnonzero(self.target < 0)[::-1].tolist()
        while stack:
            row = stack.pop()
            order.append(row)
            stack.extend(reversed(feeders.get(row, ())))
        return np.array(order, dtype=np.intp)

    @cached_property
    def _spans(self) -> tuple[Rows, Rows]:
        """Where each row's upstream part starts and ends in `order`."""
        start = np.empty_like(self.order)
        start[self.order] = np.arange(len(start))
        length, targets = [1] * len(start), self.target.tolist()
        for row in self.order[::-1].tolist():
            if targets[row] >= 0:
                length[targets[row]] += length[row]
        return start, start + np.array(length, dtype=np.intp)

    def upstream_counts(self) -> Rows:
        """For every row, how many rows are it or lie upstream of it."""
        start, end = self._spans
        return end - start

    def count_downstream(self, rows: Rows) -> Rows:
        """For every row, how many of `rows` are it or lie downstream of it."""
        start, end = self._spans
        bins = len(start) + 1
        steps = np.bincount(start[rows], minlength=bins) - np.bincount(end[rows], minlength=bins)
        return np.cumsum(steps)[start]

    def at_or_downstream_of(self, rows: Rows) -> Mask:
        start, end = self._spans
        before = np.cumsum(np.bincount(start[rows] + 1, minlength=len(start) + 1))
        return np.asarray(before[end] > before[start])

    def path(self, row: int) -> list[int]:
        """The row and every row after it, to the end of its system."""
        rows = [row]
        while (row := int(self.target[row])) >= 0:
            rows.append(row)
        return rows
