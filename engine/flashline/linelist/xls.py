"""Reads Excel 97-2003 workbooks."""

import io
from functools import partial
from typing import Any

import xlrd

from flashline.linelist.formats import formatted_cell
from flashline.linelist.grid import (
    BrokenCell,
    DateCell,
    Sheet,
    fill_merged,
    to_cell,
    trimmed,
    within_limits,
)


def xls_sheets(raw: bytes, name: str) -> list[Sheet]:
    book = xlrd.open_workbook(
        file_contents=raw, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
    )
    return [Sheet(s.name, partial(_read, book, s, name), bool(s.visibility)) for s in book.sheets()]


def _read(book: Any, sheet: Any, name: str, most: int | None) -> list[list[str]]:
    numbers = range(min(sheet.nrows, most or sheet.nrows))
    rows = (trimmed([_cell(book, cell) for cell in sheet.row(n)], name) for n in numbers)
    spans = [(top, left, bottom - 1, right - 1) for top, bottom, left, right in sheet.merged_cells]
    return fill_merged(list(within_limits(rows, name)), spans, name)


def _cell(book: Any, cell: Any) -> str:
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return BrokenCell(xlrd.error_text_from_code.get(cell.value, "#ERROR!"))
    if cell.ctype == xlrd.XL_CELL_DATE:
        return DateCell(to_cell(xlrd.xldate_as_datetime(cell.value, book.datemode)))
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return to_cell(bool(cell.value))
    if cell.ctype == xlrd.XL_CELL_NUMBER:
        number_format = book.format_map[book.xf_list[cell.xf_index].format_key].format_str
        return formatted_cell(cell.value, number_format or "")
    return to_cell(cell.value)
