"""The results as a table, and the messages grouped, for a terminal."""

from collections.abc import Iterable, Iterator

from flashline.errors import counted, listed
from flashline.plain_text import one_line
from flashline.plant.remedies import lines_helped
from flashline.quantities.display import pretty_symbol
from flashline.report.cells import cells_of
from flashline.report.findings import findings_of
from flashline.sizing.messages import LEVELS, Batch
from flashline.sizing.outcome import GOVERNING, SIZE_MODE, Outcome
from flashline.terminal.layout import aligned, coloured

_SHOWN_OF_A_KIND = 10
_MOST_LINES_UNFOLDED = 1000
_MOST_ROWS = 200


def summary(outcome: Outcome) -> str:
    counts = ", ".join(f"{number:,} {status}" for status, number in outcome.counts().items())
    text = f"{counted(len(outcome.ids), 'line')} by {outcome.job.book.name}: {counts}"
    if outcome.findings.suggestions is None and (helped := lines_helped(outcome)):
        text += f"\n--adopt would help {counted(helped, 'line')}; --suggest lists the sizes."
    return text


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


def message_lines(
    outcome: Outcome, with_notes: bool, colour: bool = False, fold: bool = False
) -> Iterator[str]:
    """The gravest first. `fold` gives each rule's notes one line, and cuts long runs short."""
    fold = fold or len(outcome.ids) > _MOST_LINES_UNFOLDED
    notices = list(zip(outcome.notices, notice_lines(outcome, colour), strict=True))
    for level in LEVELS:
        yield from (text for notice, text in notices if notice.level == level)
        batches = [batch for batch in outcome.messages.batches if batch.level == level]
        if level != "note":
            yield from _grouped(outcome, batches, colour, fold)
        elif with_notes and fold:
            yield from (_folded(outcome, batch, colour) for batch in batches)
        elif with_notes:
            yield from _grouped(outcome, batches, colour, fold)


def error_lines(outcome: Outcome) -> Iterator[str]:
    errors = (batch for batch in outcome.messages.batches if batch.level == "error")
    return _grouped(outcome, errors, colour=False, fold=len(outcome.ids) > _MOST_LINES_UNFOLDED)


def _folded(outcome: Outcome, batch: Batch, colour: bool) -> str:
    ids = [outcome.ids[row] for row in batch.rows.tolist()]
    rule, text = outcome.job.book.rules.get(batch.rule), batch.texts[0]
    if rule and len(set(batch.texts)) > 1:
        text = f"{rule.title}; 'explain' gives the figures."
    return _message(batch, listed(ids, 3), text, colour)


def _message(batch: Batch, lines: str, text: str, colour: bool) -> str:
    label = coloured(batch.level, batch.level, colour)
    return f"{label}: {one_line(lines)}: {one_line(text)} [{batch.rule}]"


def _grouped(outcome: Outcome, batches: Iterable[Batch], colour: bool, fold: bool) -> Iterator[str]:
    """A message that many lines share is given once."""
    for batch in batches:
        groups: dict[str, list[str]] = {}
        for row, text in zip(batch.rows.tolist(), batch.texts, strict=True):
            if text in groups or not fold or len(groups) < _SHOWN_OF_A_KIND:
                groups.setdefault(text, []).append(outcome.ids[row])
        for text, ids in groups.items():
            yield _message(batch, listed(ids, 5 if fold else len(ids)), text, colour)
        if rest := len(batch.rows) - sum(map(len, groups.values())):
            yield (
                f"{coloured(batch.level, batch.level, colour)}: and {counted(rest, 'more line')} "
                f"with [{batch.rule}]; files written with -o list them all."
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
