"""Gives each line its id, and joins the lines by their `to` cells."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from flashline.errors import BadValue, closest, listed, quoted
from flashline.kinds.column import Column
from flashline.kinds.rule import ID, TO
from flashline.linelist.cells import check_not_broken, is_blank, unescape
from flashline.linelist.inputs import Inputs, sentence
from flashline.linelist.layout import LineList
from flashline.runtime.topology import Topology, find_loops
from flashline.runtime.values import Codes, Rows, Values

# Comparing a misspelt id with every other is slow, so only so many comparisons are made.
_SUGGESTION_BUDGET = 200_000


@dataclass(frozen=True)
class Links:
    ids: list[str]
    topology: Topology
    perhaps_fed: dict[int, int]  # a line, and a row whose unknown `to` may mean it


def _tags(cells: Sequence[str]) -> list[str]:
    tags = list(map(str.strip, cells))
    return list(map(unescape, tags)) if "'" in "".join(tags) else tags


def link_lines(lines: LineList, to_column: Column, inputs: Inputs) -> Links:
    return _Linker(lines, inputs).link(to_column)


class _Linker:
    def __init__(self, lines: LineList, inputs: Inputs) -> None:
        self.lines, self.inputs, count = lines, inputs, len(lines)
        cells = lines.column(ID)
        self.ids = _tags(cells) if cells else [str(n) for n in range(1, count + 1)]
        self.target: Rows = np.full(count, -1, dtype=np.intp)
        self.bad_id: Codes = np.zeros(count, dtype=np.int64)
        self.bad_to: Codes = np.zeros(count, dtype=np.int64)
        self.inflow_fault: Codes = np.zeros(count, dtype=np.int64)
        self.repeated: dict[str, list[int]] = {}
        self.unknown: dict[int, str] = {}

    def link(self, to_column: Column) -> Links:
        self._check_ids()
        perhaps_fed = {}
        if cells := self.lines.column(TO):
            self._follow(_tags(cells))
            perhaps_fed = self._report_unknown()
            self._cut_loops()
        self.inputs.mark_bad(ID, self.bad_id)
        self.inputs.mark_bad(TO, self.bad_to)
        absent = np.where(self.target < 0, to_column.blank_fault(self.inputs.faults), 0)
        fault = np.maximum(absent, self.bad_to)
        names = np.zeros(len(self.ids))
        linked = np.flatnonzero(self.target >= 0)
        names[linked] = [
            self.inputs.words.encode(self.ids[row]) for row in self.target[linked].tolist()
        ]
        self.inputs.values[TO] = Values.of(names, fault) if cells else Values.missing(fault[0])
        rows = np.arange(1, len(self.ids) + 1)
        stamped = (np.where(codes, codes | rows, 0) for codes in (self.inflow_fault, self.bad_to))
        return Links(self.ids, Topology(self.target, *stamped), perhaps_fed)

    def _rows(self, lines: list[int]) -> str:
        return listed(self.lines.row_numbers[line] for line in lines)

    def _check_ids(self) -> None:
        for line in [n for n, tag in enumerate(self.ids) if not tag or tag[0] == "#"]:
            try:
                check_not_broken(self.ids[line])
                if not self.ids[line]:
                    raise BadValue("the id is blank", "Give the line a tag, or delete the row.")
            except BadValue as bad:
                self.ids[line] = f"row {self.lines.row_numbers[line]}"
                self.bad_id[line] = self.inputs.error(ID, sentence(bad))
        if len(set(self.ids)) < len(self.ids):
            counts = Counter(self.ids)
            for line, tag in enumerate(self.ids):
                if counts[tag] > 1:
                    self.repeated.setdefault(tag, []).append(line)
        for tag, lines in self.repeated.items():
            text = (
                f"The id {quoted(tag)} is a duplicate: it is on rows {self._rows(lines)}. Give "
                "each line its own."
            )
            self.bad_id[lines] = self.inflow_fault[lines] = self.inputs.error(ID, text)

    def _follow(self, names: list[str]) -> None:
        position = {tag: line for line, tag in enumerate(self.ids)}
        for line, name in enumerate(names):
            if name in self.repeated:
                text = (
                    f"The id {quoted(name)} is a duplicate, on rows "
                    f"{self._rows(self.repeated[name])}, so it is unclear where this line goes."
                )
                self.bad_to[line] = self.inputs.error(TO, text)
            elif name in position:
                self.target[line] = position[name]
            elif name and not is_blank(name):
                self.unknown[line] = name

    def _report_unknown(self) -> dict[int, int]:
        fed = {self.ids[row]: row for row in self.target[self.target >= 0].tolist()}
        advice = "Write the id of the row that this line flows into, or leave it blank at the end."
        if not fed:
            advice += (
                " If the column names equipment, pass it through with --map "
                f'"{self.lines.heading(TO)}=".'
            )
        codes: dict[str, int] = {}
        perhaps_fed = {}
        for line, name in self.unknown.items():
            if name not in codes:
                hint = advice
                if (
                    len(codes) * len(self.ids) < _SUGGESTION_BUDGET
                    and len(self.ids) < _SUGGESTION_BUDGET
                ):
                    near = closest(name, (tag for tag in self.ids if tag != self.ids[line]), 0.75)
                    hint = f"Did you mean {quoted(near)}? {advice}" if near else advice
                    if near in fed:
                        perhaps_fed[fed[near]] = line
                codes[name] = self.inputs.error(
                    TO, f"There is no line with the id {quoted(name)}. {hint}"
                )
            self.bad_to[line] = codes[name]
        return perhaps_fed

    def _cut_loops(self) -> None:
        for loop in find_loops(self.target):
            names = (
                [self.ids[line] for line in loop[:8]]
                + ["..."] * (len(loop) > 8)
                + [self.ids[loop[0]]]
            )
            text = (
                f"The lines flow in a loop: {' -> '.join(names)}. Leave 'to' blank on the one "
                "where the system ends."
            )
            self.bad_to[loop] = self.inflow_fault[loop] = self.inputs.error(TO, text)
            self.target[loop] = -1
