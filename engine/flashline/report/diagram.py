"""Lays out each system as a tree with one line to a row, so that it stays legible at any length.

Flow runs down the page. A line's largest feeder keeps its lane and the others join from the
right, so even a header of hundreds of segments is only a few lanes wide.
"""

import math
from dataclasses import dataclass

import numpy as np

from flashline.runtime.forest import Forest
from flashline.sizing.outcome import Outcome

ROW_HEIGHT, LANE_WIDTH, MARGIN = 24, 30, 22
_ROWS_PER_PANEL = 32  # a panel is never split between printed pages


@dataclass(frozen=True)
class Node:
    line: int
    x: int
    y: int
    path: str  # the pipe from here to the next line, or to the end of the system
    thickness: float
    last_y: int
    is_end: bool


@dataclass(frozen=True)
class Panel:
    top: int
    height: int
    nodes: list[Node]
    pipes: list[Node]  # every pipe that crosses the panel


@dataclass(frozen=True)
class Diagram:
    end: int | None  # the last line; None for the lines that stand alone
    count: int
    label_x: int
    longest_tag: int  # in characters
    panels: list[Panel]


def diagrams(outcome: Outcome, most_lines: int) -> tuple[list[Diagram], int]:
    """Return the diagrams, and how many lines were left out to keep within `most_lines`."""
    forest = outcome.job.links.flow
    weight, ends = forest.tree_sizes().tolist(), forest.roots.tolist()
    groups: list[tuple[int | None, list[tuple[int, int]]]] = []
    room = most_lines
    for end in (end for end in ends if weight[end] > 1):
        if weight[end] <= room:
            groups.append((end, _in_order(end, forest, weight)))
            room -= weight[end]
    alone = [(end, 0) for end in ends if weight[end] == 1]
    if alone and len(alone) <= room:
        groups.append((None, alone))
    bores = np.nan_to_num(outcome.sizes).tolist()
    drawn = [_diagram(end, rows, forest, bores, outcome.ids) for end, rows in groups]
    return drawn, len(weight) - sum(diagram.count for diagram in drawn)


def _in_order(end: int, forest: Forest, weight: list[int]) -> list[tuple[int, int]]:
    """Each line with its lane, after all that feeds it."""
    order, stack = [], [(end, 0)]
    while stack:
        line, lane = stack.pop()
        order.append((line, lane))
        feeders = sorted(forest.children_of(line), key=lambda feeder: -weight[feeder])
        stack += [(feeder, lane + (number > 0)) for number, feeder in enumerate(feeders)]
    return order[::-1]


def _diagram(
    end: int | None,
    rows: list[tuple[int, int]],
    forest: Forest,
    sizes: list[float],
    ids: list[str],
) -> Diagram:
    at = {
        line: (MARGIN + lane * LANE_WIDTH, n * ROW_HEIGHT + ROW_HEIGHT // 2)
        for n, (line, lane) in enumerate(rows)
    }
    nodes = []
    for line, (x, y) in at.items():
        following = forest.parent_of(line)
        is_end = following is None
        to_x, to_y = (x - MARGIN + 4, y) if following is None else at[following]
        thickness = round(max(1.5, math.sqrt(sizes[line]) / 2.2), 1)
        nodes.append(Node(line, x, y, f"M{x} {y}H{to_x}V{to_y}", thickness, to_y, is_end))
    panels = []
    for start in range(0, len(nodes), _ROWS_PER_PANEL):
        own = nodes[start : start + _ROWS_PER_PANEL]
        crossing = [node for node in nodes[: start + len(own)] if node.last_y >= start * ROW_HEIGHT]
        panels.append(
            Panel(
                start * ROW_HEIGHT,
                len(own) * ROW_HEIGHT,
                own,
                sorted(crossing, key=lambda n: n.thickness),
            )
        )
    label_x = max(x for x, _ in at.values()) + MARGIN
    return Diagram(end, len(nodes), label_x, max(len(ids[line]) for line in at), panels)
