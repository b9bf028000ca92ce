"""The commands that size lines: size, check, line and explain."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Exit, Option

from flashline.cli.console import progress, say, tell
from flashline.cli.options import (
    Format,
    LineListFile,
    Reading,
    Reporting,
    Rules,
    Writing,
    pairs,
    text,
)

if TYPE_CHECKING:
    from flashline.book.book import RuleBook
    from flashline.sizing.outcome import Outcome

Full = Annotated[
    bool,
    Option("--full", help="Also work out the other results, the warnings and the rejected size."),
]


def run_and_deliver(
    file: str | None,
    rules: Rules,
    writing: Writing,
    reporting: Reporting,
    run: "Callable[[RuleBook, Callable[[str], None]], Outcome]",
    table: "Callable[[Outcome], str] | None" = None,
) -> None:
    from flashline.cli.delivery import finish, show, write_files
    from flashline.output.files import check_outputs
    from flashline.output.writers import SUFFIXES, write_result
    from flashline.session import files_read

    with progress("Reading") as stage:
        book, options = rules.open(), reporting.options()
        check_outputs(writing.output or (), SUFFIXES, files_read(book, file))
        outcome = run(book, stage)
        written = write_files(
            writing.output or [], lambda path: write_result(outcome, path, options), stage
        )
    show(outcome, writing, table(outcome) if table and writing.format is Format.table else None)
    finish(*written, outcome.is_acceptable)


def size(
    file: LineListFile, rules: Rules, reading: Reading, writing: Writing, reporting: Reporting
) -> None:
    """Size every line of a line list.

    -o writes .csv, .xlsx, .json (a saved audit), .html, .md or .pdf.
    """
    from flashline.session import open_job
    from flashline.sizing.outcome import run_job

    def run(book: "RuleBook", stage: Callable[[str], None]) -> "Outcome":
        job = open_job(file, book, reading.options(), reading.system)
        stage(f"Sizing {len(job.lines):,} lines")
        return run_job(job)

    run_and_deliver(file, rules, writing, reporting, run)


def check(
    file: LineListFile,
    rules: Rules,
    reading: Reading,
    writing: Writing,
    reporting: Reporting,
    failed: Annotated[
        list[str] | None,
        text("--failed", "Fail this trap open, through its orifice. Repeatable.", "ID"),
    ] = None,
    load_factor: Annotated[
        float, Option("--load-factor", metavar="X", help="Multiply every load.", show_default=False)
    ] = 1.0,
    suggest: Annotated[bool, Option("--suggest", help="Propose the few lines to enlarge.")] = False,
) -> None:
    """Size, then solve the pressures through the whole system, with friction.

    -o writes .csv, .xlsx, .json (a saved audit), .html, .md or .pdf.
    """
    from flashline.plant.scenario import Scenario, check_plant
    from flashline.session import open_job

    scenario = Scenario(tuple(dict.fromkeys(map(str.strip, failed or ()))), load_factor, suggest)

    def run(book: "RuleBook", stage: Callable[[str], None]) -> "Outcome":
        job = open_job(file, book, reading.options(), reading.system)
        stage(f"Solving the pressures in {len(job.lines):,} lines")
        return check_plant(job, scenario)

    run_and_deliver(file, rules, writing, reporting, run)


def line(
    line_type: Annotated[
        str, Argument(metavar="TYPE", help="The type of line, such as drain or discharge.")
    ],
    cells: Annotated[
        list[str],
        Argument(
            metavar="COL=VALUE...", help="Its cells, as in load=1000kg/h steam_pressure=6barg."
        ),
    ],
    rules: Rules,
    reading: Reading,
    writing: Writing,
    reporting: Reporting,
    full: Full = False,
) -> None:
    """Size one line, with no file, and explain it."""
    from flashline.linelist.grid import Grid
    from flashline.linelist.headings import HeadingMatcher
    from flashline.output.explanation import explain
    from flashline.sizing.job import Job
    from flashline.sizing.outcome import run_job

    def run(book: "RuleBook", _: Callable[[str], None]) -> "Outcome":
        matcher, given = HeadingMatcher(book.columns, {}), pairs("line", cells)
        for name in (name for name in given if not matcher.match(name)):
            matcher.column_named(name, "line")
        hint = "" if any("," in value for value in given.values()) else "."
        grid = Grid(
            "the command line", [["type", *given], [line_type, *given.values()]], decimal_hint=hint
        )
        return run_job(Job.prepare(book, grid, reading.options(), reading.system))

    run_and_deliver(
        None,
        rules,
        writing,
        reporting,
        run,
        lambda outcome: explain(outcome, outcome.ids[0], full).rstrip(),
    )


def explain(
    file: LineListFile,
    line_id: Annotated[str, Argument(metavar="ID", help="The line's id.")],
    rules: Rules,
    reading: Reading,
    full: Full = False,
    solved: Annotated[
        bool, Option("--check", help="Also work out its pressure, as 'check' does.")
    ] = False,
) -> None:
    """Show how one line's size was chosen, and why not one smaller."""
    from flashline.output.explanation import explain
    from flashline.output.terminal import notice_lines
    from flashline.session import open_job
    from flashline.sizing.diagnosis import FAIL
    from flashline.sizing.outcome import CHECK_MODE, SIZE_MODE, run_job

    with progress("Sizing"):
        job = open_job(file, rules.open(), reading.options(), reading.system)
        outcome = run_job(job, CHECK_MODE if solved else SIZE_MODE)
    say(explain(outcome, line_id, full or solved).rstrip())
    tell(notice_lines(outcome))
    raise Exit(int(outcome.status[outcome.job.row_of(line_id)] >= FAIL))
