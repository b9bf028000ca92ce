"""The results as a table, and the messages grouped, for a terminal."""

from collections.abc import Iterator

from flashline.errors import counted, listed
from flashline.plain_text import one_line
from flashline.quantities.display import pretty_symbol
from flashline.report.cells import cells_of
from flashline.report.findings import findings_of
from flashline.sizing.messages import LEVELS
from flashline.sizing.outcome import GOVERNING, SIZE_MODE, Outcome
from flashline.terminal.layout import aligned, coloured

_SHOWN_OF_A_KIND = 10
_DISTINCT_SHOWN = 3
_MOST_ROWS = 200


def summary(outcome: Outcome) -> str:
    counts = ", ".join(f"{number:,} {status}" for status, number in outcome.counts().items())
    return f"{counted(len(outcome.ids), 'line')} by {outcome.job.book.name}: {counts}"


def result_table(outcome: Outcome, colour: bool = False) -> str:
    chosen = {"id": "Line", "type": "Type"}
    chosen |= {name: f.terminal_heading for name, f in outcome.fields.items() if f.is_summarised}
    chosen["status"] = "Status"
    if outcome.mode == SIZE_MODE:
        chosen[GOVERNING] = "Governing rule"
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


def finding_lines(outcome: Outcome) -> list[str]:
    lines = []
    for finding in findings_of(outcome):
        lines += ["", one_line(finding.text)]
        if finding.rows:
            columns = list(zip(*finding.rows[:_MOST_ROWS], strict=True))
            lines += [f"  {row}" for row in aligned([finding.headings], columns)]
        if (rest := len(finding.rows) - _MOST_ROWS) > 0:
            lines.append(f"  and {rest:,} more; --format json lists them all.")
    return lines
