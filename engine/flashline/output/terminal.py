"""The results as a table, and the messages grouped, for a terminal."""

from collections.abc import Iterator

from flashline.errors import counted, listed
from flashline.output.text import aligned, coloured, one_line
from flashline.quantities.display import MESSAGE_FIGURES, format_number, pretty_symbol
from flashline.sizing.messages import LEVELS
from flashline.sizing.outcome import SIZE_MODE, Outcome

_SHOWN_OF_A_KIND = 10
_DISTINCT_SHOWN = 3


def cells_of(outcome: Outcome, name: str) -> list[str]:
    values, field = outcome.column(name), outcome.fields.get(name)
    if field and field.type.kind == "number":
        return ["-" if v is None else format_number(v, MESSAGE_FIGURES) for v in values]
    if field and field.type.kind == "size":
        return ["-" if v is None else outcome.display.size_name(v) for v in values]
    return ["-" if v is None else str(v) for v in values]


def summary(outcome: Outcome) -> str:
    counts = ", ".join(f"{number:,} {status}" for status, number in outcome.counts().items())
    return f"{counted(len(outcome.ids), 'line')} by {outcome.job.book.name}: {counts}"


def result_table(outcome: Outcome, colour: bool = False) -> str:
    chosen = {"id": "Line", "type": "Type"}
    chosen |= {name: f.terminal_heading for name, f in outcome.fields.items() if f.is_summarised}
    chosen["status"] = "Status"
    if outcome.mode == SIZE_MODE:
        chosen["governing_rule"] = "Governing rule"
    units = outcome.units()
    headings = [list(chosen.values()), [pretty_symbol(units.get(name, "")) for name in chosen]]
    figures = [
        n
        for n, name in enumerate(chosen)
        if name in outcome.fields and outcome.fields[name].type.kind == "number"
    ]
    rows = aligned(headings, [cells_of(outcome, name) for name in chosen], figures, colour)
    return "\n".join([*rows, "", summary(outcome)])


def notice_lines(outcome: Outcome, colour: bool = False) -> list[str]:
    return [f"{coloured(n.level, n.level, colour)}: {one_line(n.text)}" for n in outcome.notices]


def message_lines(outcome: Outcome, with_notes: bool, colour: bool = False) -> Iterator[str]:
    yield from notice_lines(outcome, colour)
    for level in reversed(LEVELS if with_notes else LEVELS[:-1]):
        yield from _grouped(outcome, level, colour)


def error_lines(outcome: Outcome) -> Iterator[str]:
    return _grouped(outcome, "error", colour=False)


def _grouped(outcome: Outcome, level: str, colour: bool) -> Iterator[str]:
    """A message that many lines share is given once; a rule that fires often is cut short."""
    label, most = (
        coloured(level, level, colour),
        _DISTINCT_SHOWN if level == "note" else _SHOWN_OF_A_KIND,
    )
    for batch in (batch for batch in outcome.messages.batches if batch.level == level):
        groups: dict[str, list[str]] = {}
        for row, text in zip(batch.rows.tolist(), batch.texts, strict=True):
            if text in groups or len(groups) < most:
                groups.setdefault(text, []).append(outcome.ids[row])
        for text, ids in groups.items():
            yield f"{label}: {one_line(listed(ids, 5))}: {one_line(text)} [{batch.rule}]"
        if rest := len(batch.rows) - sum(map(len, groups.values())):
            yield (
                f"{label}: and {counted(rest, 'more line')} with [{batch.rule}]; files written "
                "with -o list them all."
            )
