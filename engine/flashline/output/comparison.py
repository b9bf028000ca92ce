"""A comparison as a terminal table, CSV, JSON or a page."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from flashline import __version__
from flashline.errors import counted
from flashline.kinds.rule import TYPE
from flashline.output.delimited import csv_rows, delimiter_for, result_cells, text_cells
from flashline.output.files import write_text
from flashline.output.records import json_pieces, records
from flashline.output.terminal import cells_of
from flashline.output.text import aligned, one_line
from flashline.quantities.display import pretty_symbol
from flashline.sizing.comparison import Side

SUFFIXES = (".csv", ".json", ".html")
_VELOCITY, _RULE = "velocity", "governing_rule"
_CSV_FIELDS = ("status", "dn", "nps", "required_dn", _VELOCITY, _RULE)
_MOST_SIDE_BY_SIDE = 2
_MARKS = {"larger": "+", "smaller": "-", "differs": "*", "": ""}


@dataclass(frozen=True)
class Entry:
    """One line under one side, as shown."""

    size: str
    given: str
    change: str
    status: str
    velocity: str
    rule: str
    messages: list[str]


def _changes(side: Side) -> list[str]:
    masks = zip(side.larger.tolist(), side.smaller.tolist(), side.differs.tolist(), strict=True)
    return [
        "larger" if up else "smaller" if down else "differs" * other for up, down, other in masks
    ]


def _entries(side: Side, lines: list[int]) -> list[Entry]:
    outcome, changes = side.outcome, _changes(side)
    sizes, velocities, rules = (cells_of(outcome, name) for name in ("dn", _VELOCITY, _RULE))
    entries = []
    for line in lines:
        chosen = float(side.sizes[line])
        size = outcome.display.size_name(chosen) if chosen == chosen else "-"
        given = sizes[line] if sizes[line] not in (size, "-") else ""
        messages = [m.text for m in outcome.messages.on(line) if m.level != "note"]
        entries.append(
            Entry(
                size,
                given,
                changes[line],
                outcome.statuses[line],
                velocities[line],
                rules[line],
                messages,
            )
        )
    return entries


def summary_lines(sides: list[Side]) -> list[str]:
    lines = []
    for side in sides[1:]:
        n = side.counts()
        other = f", {n['other']:,} sized or accepted by only one" if n["other"] else ""
        lines.append(
            f"{side.name} against {sides[0].name}: {counted(n['grow'], 'line')} "
            f"grow{'s' * (n['grow'] == 1)}, {n['shrink']:,} shrink{'s' * (n['shrink'] == 1)}, "
            f"{n['same']:,} the same{other}"
        )
    return lines


def _velocity_unit(sides: list[Side]) -> str:
    return pretty_symbol(sides[0].outcome.units()[_VELOCITY])


def comparison_table(sides: list[Side], lines: list[int], colour: bool) -> str:
    """Two sides fit beside each other. More get a row each, under the line's tag."""
    first, entries = sides[0].outcome, [_entries(side, lines) for side in sides]
    types, headings = (
        cells_of(first, TYPE),
        ["Size", _velocity_unit(sides), "Status", "Governing rule"],
    )
    tags = [[first.ids[line], types[line]] for line in lines]

    def cells(entry: Entry) -> list[str]:
        size = f"{entry.size} {_MARKS[entry.change]}".strip()
        return [
            f"{size} (given {entry.given})" if entry.given else size,
            entry.velocity,
            entry.status,
            entry.rule,
        ]

    if len(sides) <= _MOST_SIDE_BY_SIDE:
        above = ["", "", *(text for side in sides for text in (side.name, "", "", ""))]
        top = [above, ["Line", "Type", *headings * len(sides)]]
        rows = [tag + [c for each in entries for c in cells(each[n])] for n, tag in enumerate(tags)]
    else:
        top = [["Line", "Type", "Standard", *headings]]
        rows = [
            [*(tag if side is sides[0] else ("", "")), side.name, *cells(each[n])]
            for n, tag in enumerate(tags)
            for side, each in zip(sides, entries, strict=True)
        ]
    figures = [n for n, heading in enumerate(top[-1]) if heading == headings[1]]
    table = (
        aligned(top, list(zip(*rows, strict=True)), figures, colour)
        if rows
        else ["No line differs."]
    )
    key = f"Against {sides[0].name}: + larger, - smaller, * sized or accepted by only one."
    return "\n".join([*table, "", *map(one_line, [key, *summary_lines(sides)])])


def comparison_csv(sides: list[Side], lines: list[int]) -> Iterator[str]:
    first, everything = sides[0].outcome, slice(None)
    delimiter, units = delimiter_for(first), first.units()
    headings = ["id", TYPE]
    columns = [result_cells(first, name, everything, delimiter) for name in headings]
    for side in sides:
        headings += [
            f"{side.name} {n} [{units[n]}]" if n in units else f"{side.name} {n}"
            for n in _CSV_FIELDS
        ]
        columns += [result_cells(side.outcome, name, everything, delimiter) for name in _CSV_FIELDS]
        if side is not sides[0]:
            headings.append(f"{side.name} change")
            columns.append(_changes(side))
    yield delimiter.join(text_cells(headings, delimiter)) + "\n"
    if lines:
        yield csv_rows([[column[line] for line in lines] for column in columns], delimiter)


def comparison_json(sides: list[Side], lines: list[int]) -> Iterator[str]:
    shown, names = set(lines), [side.name for side in sides]
    results = enumerate(zip(*(records(side.outcome) for side in sides), strict=True))
    return json_pieces(
        {
            "units": {name: unit for side in sides for name, unit in side.outcome.units().items()},
            "sides": names,
            "summary": {side.name: side.counts() for side in sides[1:]},
            "lines": (
                {
                    "id": each[0]["id"],
                    "changed": any(side.differs[line] for side in sides),
                    "results": dict(zip(names, each, strict=True)),
                }
                for line, each in results
                if line in shown
            ),
        }
    )


def _page_context(sides: list[Side], lines: list[int]) -> dict[str, Any]:
    first, entries = sides[0].outcome, [_entries(side, lines) for side in sides]
    types = cells_of(first, TYPE)
    return {
        "version": __version__,
        "file": first.job.lines.grid.name,
        "count": len(first.ids),
        "unit": _velocity_unit(sides),
        "sides": [
            {
                "name": side.name,
                "titles": [layer.title for layer in side.outcome.job.book.layers[1:]],
                "counts": side.counts(),
            }
            for side in sides
        ],
        "rows": [
            {"id": first.ids[line], "type": types[line], "entries": [each[n] for each in entries]}
            for n, line in enumerate(lines)
        ],
    }


def write_comparison(sides: list[Side], lines: list[int], path: Path) -> None:
    suffix = path.suffix.casefold()
    if suffix == ".html":
        from flashline.output.templates import render

        write_text(
            path, render(sides[-1].outcome.job.book, "compare.html.j2", _page_context(sides, lines))
        )
    elif suffix == ".json":
        write_text(path, comparison_json(sides, lines))
    else:
        text = "".join(comparison_csv(sides, lines))
        write_text(path, [text], "utf-8" if text.isascii() else "utf-8-sig")
