"""Reads OpenDocument spreadsheets.

The libraries for them either hide errors and per cent formats or are GPL, so this reads the XML.
"""

import io
from collections.abc import Iterator
from functools import partial
from itertools import islice
from xml.etree.ElementTree import Element, iterparse
from zipfile import ZipFile

from flashline.linelist.formats import formatted_cell
from flashline.linelist.grid import (
    MAX_CELL_LENGTH,
    MAX_COLUMNS,
    UNSAVED_FORMULA,
    BrokenCell,
    DateCell,
    Sheet,
    Span,
    fill_merged,
    trimmed,
    within_limits,
)

_TABLE, _OFFICE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{n}:1.0}}" for n in ("table", "office", "text")
)
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"


def ods_sheets(raw: bytes, name: str) -> list[Sheet]:
    titles = dict.fromkeys(title for title, _ in _row_elements(raw))
    return [Sheet(title, partial(_read, raw, title, name)) for title in titles]


def _row_elements(raw: bytes) -> Iterator[tuple[str, Element]]:
    title = ""
    with ZipFile(io.BytesIO(raw)).open("content.xml") as content:
        for event, element in iterparse(content, ("start", "end")):
            if event == "start" and element.tag == f"{_TABLE}table":
                title = element.get(f"{_TABLE}name", "")
            elif event == "end" and element.tag == f"{_TABLE}table-row":
                yield title, element
                element.clear()


def _read(raw: bytes, title: str, name: str, most: int | None) -> list[list[str]]:
    spans: list[Span] = []
    rows = list(within_limits(islice(_rows(raw, title, name, spans), most), name))
    return fill_merged(rows, spans, name)


def _rows(raw: bytes, wanted: str, name: str, spans: list[Span]) -> Iterator[list[str]]:
    number = blank = 0  # a sheet ends in a million blank rows, so they wait for one with content
    for element in (element for title, element in _row_elements(raw) if title == wanted):
        row: list[str] = []
        for cell in element:
            down, across = (
                int(cell.get(f"{_TABLE}number-{n}-spanned", 1)) for n in ("rows", "columns")
            )
            if down * across > 1:
                spans.append((number, len(row), number + down - 1, len(row) + across - 1))
            repeats = int(cell.get(f"{_TABLE}number-columns-repeated", 1))
            value = _cell(cell)
            row += [value] * min(repeats, max(MAX_COLUMNS + 1 - len(row), int(bool(value))))
        repeats = int(element.get(f"{_TABLE}number-rows-repeated", 1))
        number += repeats
        if trimmed(row, name):
            yield from ([] for _ in range(blank))
            yield from (list(row) for _ in range(repeats))
        blank = 0 if row else blank + repeats


def _cell(cell: Element) -> str:
    kind, paragraphs = cell.get(f"{_OFFICE}value-type"), cell.findall(f"{_TEXT}p")
    text = "\n".join(map(_text, paragraphs))
    if cell.get(_CALC_TYPE) == "error":
        return BrokenCell(text or "#ERROR!")
    if kind in ("float", "currency", "percentage") and (value := cell.get(f"{_OFFICE}value")):
        return formatted_cell(float(value), "0%" if kind == "percentage" else _format_of(text))
    if kind in ("date", "time"):
        return DateCell(cell.get(f"{_OFFICE}date-value") or text)
    return (
        UNSAVED_FORMULA
        if cell.get(f"{_TABLE}formula") and not paragraphs and kind != "string"
        else text
    )


def _format_of(shown: str) -> str:
    """The number format that a cell's text implies."""
    if shown.isdecimal():
        return "0" * len(shown) * shown.startswith("0")
    label = shown.lstrip("+-0123456789.,' \u00a0\u202f")
    return f'0"{label}"'


def _text(element: Element) -> str:
    if element.tag == f"{_TEXT}s":
        return " " * min(int(element.get(f"{_TEXT}c", 1)), MAX_CELL_LENGTH + 1)
    return (element.text or "") + "".join(_text(child) + (child.tail or "") for child in element)
