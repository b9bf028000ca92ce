"""The runs that users ask for. The commands and the Python interface call these, and no more."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING

from flashline.book.book import RuleBook
from flashline.errors import BadOption, FlashlineError
from flashline.kinds.column import Column
from flashline.kinds.rule import TYPE
from flashline.linelist.files import open_line_list
from flashline.linelist.headings import HeadingMatcher
from flashline.linelist.options import ReadOptions
from flashline.plant.scenario import check_plant, size_plant
from flashline.sheets.grid import Grid
from flashline.sizing.comparison import Side, compare_outcomes
from flashline.sizing.findings import Scenario
from flashline.sizing.job import Job
from flashline.sizing.outcome import Outcome

if TYPE_CHECKING:
    import pandas as pd

    from flashline.archive.verification import Verification

Stage = Callable[[str], None]  # told what the run is doing, for a front end to show


def _unwatched(stage: str) -> None:
    """For a caller that shows no progress."""


@dataclass(frozen=True)
class Source:
    """A line list, and how to read it."""

    lines: "str | Grid | pd.DataFrame"  # text is a path
    options: ReadOptions = field(default_factory=ReadOptions)
    units: str | None = None

    @property
    def path(self) -> str | None:
        return self.lines if isinstance(self.lines, str) else None

    def grid(self, columns: Mapping[str, Column]) -> Grid:
        if isinstance(self.lines, str):
            return open_line_list(self.lines, columns, self.options)
        if isinstance(self.lines, Grid):
            return self.lines
        from flashline.sheets.frame import frame_grid

        return frame_grid(self.lines)

    def job(self, book: RuleBook) -> Job:
        return Job.prepare(book, self.grid(book.columns), self.options, self.units)


def one_line(
    book: RuleBook,
    line_type: str,
    cells: Mapping[str, str],
    options: ReadOptions,
    units: str | None,
) -> Source:
    """A list of one line. Each cell must name a column: none is there to be passed through."""
    matcher, named = HeadingMatcher(book.columns, {}), {}
    for heading in cells:
        if (match := matcher.match(heading)) is None:
            try:
                matcher.column_named(heading, "line")
            except BadOption as bad:
                raise FlashlineError(str(bad)) from None
        elif match.is_tentative:
            named[heading] = match.column
    hint = "" if any("," in value for value in cells.values()) else "."
    rows = [[TYPE, *cells], [line_type, *cells.values()]]
    options = replace(options, headings={**named, **options.headings})
    return Source(Grid("the command line", rows, decimal_hint=hint), options, units)


def size(
    source: Source, book: RuleBook, scenario: Scenario | None = None, stage: Stage = _unwatched
) -> Outcome:
    job = source.job(book)
    stage(f"Sizing {len(job.lines):,} lines")
    return size_plant(job, scenario or Scenario())


def check(source: Source, book: RuleBook, scenario: Scenario, stage: Stage = _unwatched) -> Outcome:
    job = source.job(book)
    stage(f"Solving the pressures in {len(job.lines):,} lines")
    return check_plant(job, scenario)


def compare(source: Source, books: Mapping[str, RuleBook], stage: Stage = _unwatched) -> list[Side]:
    """The list is read once, and every side is shown in the first one's units."""
    columns = {name: column for book in books.values() for name, column in book.columns.items()}
    source, outcomes = replace(source, lines=source.grid(columns)), {}
    for name, book in books.items():
        stage(f"Sizing by {name}")
        outcomes[name] = size(source, book)
        source = replace(source, units=outcomes[name].display.system)
    return compare_outcomes(outcomes)


def verify(path: str) -> "Verification":
    from flashline.archive import verification  # no other run needs it

    return verification.verify(path)
