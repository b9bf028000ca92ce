"""The steps that the command line and the Python interface share: open rules, open a list."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from flashline.book.book import RuleBook, load_book
from flashline.linelist.files import STANDARD_INPUT, open_line_list
from flashline.linelist.options import ReadOptions
from flashline.sizing.job import Job

if TYPE_CHECKING:
    import pandas as pd


def split_stack(reference: str) -> list[str]:
    """`spirax+acme.yaml` is two layers, unless a file really has that name."""
    if "+" not in reference or Path(reference).exists():
        return [reference]
    return [part.strip() for part in reference.split("+")]


def open_rules(references: Sequence[str], settings: Sequence[str] = ()) -> RuleBook:
    book = load_book(
        [part for reference in references for part in split_stack(reference)], settings
    )
    if book.written.templates:
        from flashline.output.templates import check_templates

        check_templates(book)
    return book


def open_job(
    source: "str | pd.DataFrame", book: RuleBook, options: ReadOptions, units: str | None
) -> Job:
    if isinstance(source, str):
        return Job.prepare(book, open_line_list(source, book.columns, options), options, units)
    from flashline.linelist.frame import frame_grid

    return Job.prepare(book, frame_grid(source), options, units)


def files_read(book: RuleBook, line_list: str | None) -> list[Path]:
    """The files that an output must never replace."""
    sources = [layer.source for layer in book.layers]
    paths = [
        source.folder / name for source in sources if source.folder for name in source.attachments
    ]
    paths += [source.path for source in sources if source.path]
    if line_list is None:
        return paths
    return [*paths, Path("/dev/stdin" if line_list == STANDARD_INPUT else line_list)]
