"""Reads .xlsx, keeping what a bare value loses: per cent formats, errors and unsaved formulas."""

import io
import re
from collections.abc import Iterator
from functools import partial
from itertools import islice
from typing import Any
from xml.parsers import expat
from zipfile import ZipFile

import openpyxl
from openpyxl.utils.cell import coordinate_to_tuple, range_boundaries

from flashline.linelist.formats import formatted_cell
from flashline.linelist.grid import (
    DECIMAL_PROPERTY,
    UNSAVED_FORMULA,
    BrokenCell,
    Sheet,
    Span,
    fill_merged,
    to_cell,
    trimmed,
    within_limits,
)


def xlsx_sheets(raw: bytes, name: str) -> list[Sheet]:
    workbook = openpyxl.load_workbook(
        io.BytesIO(raw), read_only=True, data_only=True, keep_links=False
    )
    archive = ZipFile(io.BytesIO(raw))
    # Libraries that cannot calculate save 0 for each formula, and ask for a calculation on load.
    parts = [part for part in archive.namelist() if part.endswith("workbook.xml")]
    uncalculated = any(
        re.search(rb'fullCalcOnLoad="(1|true)"', archive.read(part)) for part in parts
    )
    properties: Any = getattr(workbook, "custom_doc_props", ())
    mark = next(
        (p.value for p in properties if p.name == DECIMAL_PROPERTY and p.value in (".", ",")), ""
    )
    return [
        Sheet(
            sheet.title,
            partial(_read, sheet, archive, uncalculated, name),
            sheet.sheet_state != "visible",
            mark,
        )
        for sheet in workbook.worksheets
    ]


def _read(
    sheet: Any, archive: ZipFile, uncalculated: bool, name: str, most: int | None
) -> list[list[str]]:
    sheet.reset_dimensions()  # the stated size is often wrong
    rows = list(within_limits(islice(_rows(sheet, name), most), name))
    if most is not None:
        return rows
    scan = _Scan(uncalculated)
    with archive.open(sheet._worksheet_path) as part:
        scan.parser.ParseFile(part)
    for row, column in scan.unsaved:
        rows.extend([] for _ in range(row - len(rows)))
        rows[row - 1].extend([""] * (column - len(rows[row - 1])))
        rows[row - 1][column - 1] = UNSAVED_FORMULA
    return fill_merged(list(within_limits(rows, name)), scan.merged, name)


def _rows(sheet: Any, name: str) -> Iterator[list[str]]:
    for row in sheet.iter_rows():
        yield trimmed([_cell(cell) for cell in row], name)


def _cell(cell: Any) -> str:
    if cell.value is None:
        return ""
    if cell.data_type == "e":
        return BrokenCell(cell.value)
    if cell.data_type == "n":
        return formatted_cell(cell.value, cell.number_format or "")
    return to_cell(cell.value)


class _Scan:
    """Finds the two things that openpyxl's streaming reader does not report."""

    def __init__(self, zero_is_unsaved: bool) -> None:
        self.merged: list[Span] = []
        self.unsaved: list[tuple[int, int]] = []
        self._no_value = ("", "0") if zero_is_unsaved else ("",)
        self._cell: dict[str, str] = {}
        self._saved: list[str] = []
        self._row = self._column = 0
        self.parser = expat.ParserCreate()
        self.parser.StartElementHandler = self._start

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        tag = tag.rpartition(":")[2]
        if tag == "c":
            self._cell, self._column = attributes, self._column + 1
        elif tag == "row":
            self._row, self._column = int(attributes.get("r", self._row + 1)), 0
        elif tag == "f" and self._row and self._cell:
            self._saved = []
            self.parser.EndElementHandler = self._end_in_formula_cell
        elif tag == "v" and self.parser.EndElementHandler:
            self.parser.CharacterDataHandler = self._saved.append
        elif tag == "mergeCell":
            left, top, right, bottom = (n or 1 for n in range_boundaries(attributes["ref"]))
            self.merged.append((top - 1, left - 1, bottom - 1, right - 1))

    def _end_in_formula_cell(self, tag: str) -> None:
        self.parser.CharacterDataHandler = None
        if tag.rpartition(":")[2] == "c":
            self.parser.EndElementHandler = None
            if "".join(self._saved) in self._no_value and self._cell.get("t") not in (
                "str",
                "inlineStr",
                "s",
            ):
                place = self._cell.get("r")
                self.unsaved.append(
                    coordinate_to_tuple(place) if place else (self._row, self._column)
                )
            self._cell = {}
