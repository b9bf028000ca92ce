"""The compare command."""

import sys
from collections.abc import Sequence
from typing import TYPE_CHECKING

import click

from flashline.cli.console import progress, say, stream, tell, wants_colour
from flashline.cli.options import (
    Reading,
    Writing,
    flag,
    reading_options,
    repeatable,
    set_option,
    writing_options,
)
from flashline.errors import FlashlineError

if TYPE_CHECKING:
    from flashline.book.book import RuleBook


def _open_sides(names: list[str], settings: Sequence[str]) -> "dict[str, RuleBook]":
    """A setting goes to each side that has its parameter."""
    from flashline.rulefiles.sources import DEFAULT_STANDARD, built_in_standards
    from flashline.session import open_rules

    if len(names) == 1:
        names = [DEFAULT_STANDARD, *names]
    if len(set(names)) == 1:
        raise FlashlineError(
            "compare needs two different sides. Name another, or none for all the standards."
        )
    books = {name: open_rules([name]) for name in names or built_in_standards()}
    ids = {setting: setting.partition("=")[0].strip() for setting in settings}
    unknown = [s for s in settings if not any(ids[s] in book.rules for book in books.values())]
    for name, book in books.items():
        if own := [s for s in settings if ids[s] in book.rules or s in unknown]:
            books[name] = open_rules([name], own)
    return books


@click.command()
@click.argument("file")
@click.argument("sides", metavar="[A B]...", nargs=-1)
@flag("--changed", help="List only the lines that differ.")
@repeatable("-s", "--standard", metavar="NAME|PATH", help="One more side.")
@set_option
@reading_options
@writing_options
def compare(
    file: str,
    sides: Sequence[str],
    changed: bool,
    standard: Sequence[str],
    settings: Sequence[str],
    reading: Reading,
    writing: Writing,
) -> None:
    """Size a list by several standards, side by side.

    A side is a standard, a layer, or a stack such as spirax+acme.yaml; with none, all the
    standards are taken. Each is measured against the first. -o writes .csv, .json or .html.
    """
    from flashline.cli.delivery import finish, write_files
    from flashline.linelist.files import open_line_list
    from flashline.output import comparison as shown
    from flashline.output.files import check_outputs
    from flashline.output.terminal import error_lines, notice_lines
    from flashline.session import files_read
    from flashline.sizing.comparison import compare_outcomes, lines_to_show
    from flashline.sizing.job import Job
    from flashline.sizing.outcome import run_job

    with progress("Reading") as stage:
        books, options = (
            _open_sides([*sides, *standard], settings),
            reading.options(),
        )
        inputs = [path for book in books.values() for path in files_read(book, file)]
        check_outputs(writing.output, shown.SUFFIXES, inputs)
        columns = {name: column for book in books.values() for name, column in book.columns.items()}
        grid, outcomes, system = open_line_list(file, columns, options), {}, reading.units
        for name, book in books.items():
            stage(f"Sizing by {name}")
            outcomes[name] = run_job(Job.prepare(book, grid, options, system))
            system = outcomes[name].display.system
        compared = compare_outcomes(outcomes)
        lines = lines_to_show(compared, changed)
        written = write_files(
            writing.output, lambda path: shown.write_comparison(compared, lines, path), stage
        )
    if writing.format == "table":
        say(shown.comparison_table(compared, lines, wants_colour(sys.stdout)))
    else:
        form = shown.comparison_csv if writing.format == "csv" else shown.comparison_json
        stream(form(compared, lines))
    tell(
        dict.fromkeys(
            line for each in outcomes.values() for line in (*notice_lines(each), *error_lines(each))
        )
    )
    finish(*written, all(outcome.is_acceptable for outcome in outcomes.values()))
