"""A copy of the user's own workbook, with the results beside each line and nothing else changed."""

import io
from collections.abc import Iterator, Sequence
from copy import copy as shallow_copy
from hashlib import sha256
from pathlib import Path
from zipfile import ZipFile

from flashline.datafiles.delimited import result_headings
from flashline.datafiles.sheet_editing import Entry, SheetText
from flashline.datafiles.spreadsheet import width_for
from flashline.errors import BadOption
from flashline.linelist.columns import STRUCK_LINE
from flashline.linelist.headings import is_result
from flashline.linelist.tables import Table
from flashline.safe_files import replacing
from flashline.sheets.opening import ZIP, naming_damage
from flashline.sheets.package import Package
from flashline.sheets.xlsx import xlsx_sheets
from flashline.sizing.outcome import Outcome

_Results = dict[str, Sequence[str | float | None]]  # by heading


def annotated_suffix(original: bytes, name: str) -> str:
    """What the copy's name must end in. Raises if this is not a workbook that can be copied."""
    with naming_damage(name):
        package = Package(ZipFile(io.BytesIO(original))) if original.startswith(ZIP) else None
    if package is None or not package.workbook_part.casefold().endswith(".xml"):
        raise BadOption(
            "annotate",
            f"it copies an .xlsx workbook, and {name} is not one. Save it as .xlsx first, or use "
            "-o for a new file.",
        )
    has_macros = b"macroEnabled" in package.archive.read(package.find("[Content_Types].xml"))
    return ".xlsm" if has_macros else ".xlsx"


def write_annotated(outcome: Outcome, original: bytes, path: Path) -> None:
    lines = outcome.job.lines
    if sha256(original).hexdigest() != lines.grid.sha256:
        raise BadOption("annotate", f"{lines.grid.name} has changed since it was read. Run again.")
    package = Package(ZipFile(io.BytesIO(original)))
    parts = {sheet.title: sheet.part for sheet in package.sheets()}
    sheets = {
        title: SheetText(package.archive.read(parts[title]).decode())
        for title, _ in lines.grid.parts()
    }
    results, wanted = _results(outcome)
    free, first = _first_free(package, lines.tables, lines.grid.name), 0
    for table in lines.tables:
        own = {name: cells[first : first + len(table.numbers)] for name, cells in results.items()}
        _annotate(sheets[table.sheet], table, own, wanted, free)
        first += len(table.numbers)
    edited = {parts[title]: sheet.xml.encode() for title, sheet in sheets.items()}
    with replacing(path) as draft, ZipFile(draft, "w") as copy:
        for part in package.archive.infolist():
            content = edited.get(part.filename) or package.archive.read(part)
            copy.writestr(shallow_copy(part), content)


def _results(outcome: Outcome) -> tuple[_Results, list[str]]:
    """Every result, for the columns that an earlier run left; and those to write in any case."""
    names, system = [*outcome.names, "messages"], outcome.display.system
    headings = dict(zip(names, result_headings(outcome), strict=True))
    messages = [text or None for text in outcome.messages.joined(len(outcome.ids))]
    results: _Results = {headings[name]: outcome.column(name) for name in outcome.names}
    marked = [r.name for r in outcome.job.book.results if system in r.spec.names("annotated")]
    wanted = [headings[name] for name in (*marked, "status", "messages") if name in headings]
    return results | {headings["messages"]: messages}, wanted


def _first_free(package: Package, tables: list[Table], name: str) -> int:
    """The first position past everything beside the tables. It is the same on every sheet."""
    taken, sheets = 0, {sheet.title: sheet for sheet in xlsx_sheets(package, name)}
    for title in dict.fromkeys(table.sheet for table in tables):
        header = next(table.header for table in tables if table.sheet == title)
        cells = sheets[title].read(None)
        if header.is_down:
            ends = [len(cells.rows), *(bottom + 1 for _, _, bottom, _ in cells.merged)]
        else:
            ends = [right + 1 for _, _, bottom, right in cells.merged if bottom >= header.row]
            ends += map(len, cells.rows[header.row :])
        taken = max(taken, *ends)
    return taken


def _annotate(
    sheet: SheetText, table: Table, results: _Results, wanted: list[str], free: int
) -> None:
    header = table.header
    positions = {p: text for p, text in enumerate(header.texts) if is_result(text)}
    added = dict(enumerate((name for name in wanted if name not in header.texts), free))
    entries: dict[int, dict[int, Entry]] = {}
    for number, position, entry in _entries(table, results, positions | added):
        row, column = (position + 1, number) if header.is_down else (number, position + 1)
        entries.setdefault(row, {})[column] = entry
    if entries:
        sheet.set_cells(entries)
    if added and not header.is_down:
        sheet.set_widths({p + 1: width_for(name, results[name]) for p, name in added.items()})


def _entries(
    table: Table, results: _Results, positions: dict[int, str]
) -> Iterator[tuple[int, int, Entry]]:
    header = table.header
    look = None if header.is_down else max(table.place.values()) + 1
    for position, name in positions.items():
        if table.is_headed and name not in header.texts:
            yield header.row + 1, position, Entry(name, look)
        elif table.is_headed:  # an earlier run's result, on a row that is no longer a line
            yield from ((n, position, Entry(None)) for n in table.left_out.get(STRUCK_LINE, ()))
        values = results.get(name) or [None] * len(table.numbers)
        for number, value in zip(table.numbers, values, strict=True):
            yield number, position, Entry(value)
