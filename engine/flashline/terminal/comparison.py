"""A comparison as a table."""

from flashline.errors import counted
from flashline.kinds.rule import TYPE
from flashline.plain_text import one_line
from flashline.report.cells import cells_of
from flashline.report.comparison import Entry, entries_of, figure_unit
from flashline.sizing.comparison import Side
from flashline.terminal.layout import aligned

_MOST_SIDE_BY_SIDE = 2
_MARKS = {"larger": "+", "smaller": "-", "differs": "*", "": ""}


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


def comparison_table(sides: list[Side], lines: list[int], colour: bool) -> str:
    """Two sides fit beside each other. More get a row each, under the line's tag."""
    first, entries = sides[0].outcome, [entries_of(side, lines) for side in sides]
    types, headings = (
        cells_of(first, TYPE),
        ["Size", figure_unit(sides), "Status", "Governing rule"],
    )
    tags = [[first.ids[line], types[line]] for line in lines]

    def cells(entry: Entry) -> list[str]:
        size = f"{entry.size} {_MARKS[entry.change]}".strip()
        return [
            f"{size} (given {entry.given})" if entry.given else size,
            entry.figure,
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
