"""The commands that size lines: size, check, line and explain."""

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

import click

from flashline.cli.console import progress, say, tell
from flashline.cli.options import (
    Reading,
    Reporting,
    Rules,
    Writing,
    flag,
    pairs,
    reading_options,
    repeatable,
    reporting_options,
    rules_options,
    writing_options,
)

if TYPE_CHECKING:
    from flashline.book.book import RuleBook
    from flashline.sizing.outcome import Outcome

full_option = flag("--full", help="Also work out the other results and the warnings.")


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
        check_outputs(writing.output, SUFFIXES, files_read(book, file))
        outcome = run(book, stage)
        written = write_files(
            writing.output, lambda path: write_result(outcome, path, options), stage
        )
    show(outcome, writing, table(outcome) if table and writing.format == "table" else None)
    finish(*written, outcome.is_acceptable)


@click.command()
@click.argument("file")
@rules_options
@reading_options
@writing_options
@reporting_options
def size(file: str, rules: Rules, reading: Reading, writing: Writing, reporting: Reporting) -> None:
    """Size every line of a line list.

    FILE is CSV, TSV, xlsx, xls or ods, or - for standard input. -o writes .csv, .xlsx, .json
    (a saved audit), .html, .md or .pdf.
    """
    from flashline.session import open_job
    from flashline.sizing.outcome import run_job

    def run(book: "RuleBook", stage: Callable[[str], None]) -> "Outcome":
        job = open_job(file, book, reading.options(), reading.units)
        stage(f"Sizing {len(job.lines):,} lines")
        return run_job(job)

    run_and_deliver(file, rules, writing, reporting, run)


@click.command()
@click.argument("file")
@repeatable("--failed", metavar="ID", help="Fail this trap open, through its orifice.")
@click.option("--load-factor", type=float, default=1.0, metavar="X", help="Multiply every load.")
@flag("--suggest", help="Propose the few lines to enlarge.")
@rules_options
@reading_options
@writing_options
@reporting_options
def check(
    file: str,
    failed: Sequence[str],
    load_factor: float,
    suggest: bool,
    rules: Rules,
    reading: Reading,
    writing: Writing,
    reporting: Reporting,
) -> None:
    """Size, then solve the pressures, with friction.

    -o writes .csv, .xlsx, .json (a saved audit), .html, .md or .pdf.
    """
    from flashline.plant.scenario import Scenario, check_plant
    from flashline.session import open_job

    scenario = Scenario(tuple(dict.fromkeys(map(str.strip, failed))), load_factor, suggest)

    def run(book: "RuleBook", stage: Callable[[str], None]) -> "Outcome":
        job = open_job(file, book, reading.options(), reading.units)
        stage(f"Solving the pressures in {len(job.lines):,} lines")
        return check_plant(job, scenario)

    run_and_deliver(file, rules, writing, reporting, run)


@click.command()
@click.argument("line_type", metavar="TYPE")
@click.argument("cells", metavar="COL=VALUE...", nargs=-1, required=True)
@full_option
@rules_options
@reading_options
@writing_options
@reporting_options
def line(
    line_type: str,
    cells: Sequence[str],
    full: bool,
    rules: Rules,
    reading: Reading,
    writing: Writing,
    reporting: Reporting,
) -> None:
    """Size one line, with no file, and explain it.

    For example: line discharge load=1000kg/h steam_pressure=6barg end_pressure=1.7barg
    """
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
        return run_job(Job.prepare(book, grid, reading.options(), reading.units))

    run_and_deliver(
        None,
        rules,
        writing,
        reporting,
        run,
        lambda outcome: explain(outcome, outcome.ids[0], full).rstrip(),
    )


@click.command()
@click.argument("file")
@click.argument("line_id", metavar="ID")
@full_option
@flag("--check", "solved", help="Also work out its pressure, as 'check' does.")
@rules_options
@reading_options
def explain(
    file: str, line_id: str, full: bool, solved: bool, rules: Rules, reading: Reading
) -> None:
    """Show how one line's size was chosen, and why not one smaller."""
    from flashline.output.explanation import explain
    from flashline.output.terminal import notice_lines
    from flashline.session import open_job
    from flashline.sizing.diagnosis import FAIL
    from flashline.sizing.outcome import CHECK_MODE, SIZE_MODE, run_job

    with progress("Sizing"):
        job = open_job(file, rules.open(), reading.options(), reading.units)
        outcome = run_job(job, CHECK_MODE if solved else SIZE_MODE)
    say(explain(outcome, line_id, full or solved).rstrip())
    tell(notice_lines(outcome))
    raise SystemExit(int(outcome.status[outcome.job.row_of(line_id)] >= FAIL))
