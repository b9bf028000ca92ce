"""One line's audit as text."""

from flashline.audit.line import audit_line
from flashline.plain_text import printable
from flashline.sizing.outcome import Outcome
from flashline.templating.rendering import render


def explain(outcome: Outcome, line_id: str, full: bool = False) -> str:
    book = outcome.job.book
    context = {
        "line": audit_line(outcome, outcome.job.row_of(line_id), full),
        "file": outcome.job.lines.grid.name,
        "layers": book.name,
        "titles": {name: field.title for name, field in outcome.fields.items()},
    }
    return printable("".join(render(book, "explain.txt.j2", context)))
