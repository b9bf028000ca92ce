"""Opens a line list by what it holds, not by its extension, and picks its sheet."""

import io
import sys
import warnings
import zipfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from hashlib import sha256
from pathlib import Path

from flashline.errors import FlashlineError, did_you_mean, listed
from flashline.kinds.column import Column
from flashline.linelist.delimited import Scorer, read_delimited
from flashline.linelist.grid import (
    MAX_FILE_BYTES,
    MAX_PACKING_RATIO,
    MAX_UNPACKED_BYTES,
    Grid,
    Sheet,
    too_large,
)
from flashline.linelist.header import find_header
from flashline.linelist.headings import HeadingMatcher
from flashline.linelist.options import ReadOptions

STANDARD_INPUT = "-"
_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_ROWS_TO_JUDGE = 60


def read_bytes(path: str, most: int = MAX_FILE_BYTES) -> bytes:
    try:
        if path == STANDARD_INPUT:
            raw = sys.stdin.buffer.read(most + 1)
        elif Path(path).is_dir():
            raise FlashlineError(f"'{path}' is a folder. Name a file in it.")
        elif Path(path).stat().st_size > most:
            raise too_large(path, f"more than {most // 10**6:,} MB")
        else:
            with Path(path).open("rb") as file:
                raw = file.read(most + 1)
    except FileNotFoundError:
        raise FlashlineError(f"There is no file '{path}'. Check the name and the folder.") from None
    except OSError as error:
        raise FlashlineError(
            f"Cannot read '{path}': {error.strerror}. Close it if another program has it open."
        ) from None
    if len(raw) > most:
        raise too_large(path, f"more than {most // 10**6:,} MB")
    return raw


def open_line_list(path: str, columns: Mapping[str, Column], options: ReadOptions) -> Grid:
    raw = read_bytes(path)
    matcher = HeadingMatcher(columns, options.headings)
    name = "standard input" if path == STANDARD_INPUT else Path(path).name
    grid = _read_grid(raw, name, options, lambda rows: find_header(rows, matcher).score)
    return replace(grid, sha256=sha256(raw).hexdigest())


def _read_grid(raw: bytes, name: str, options: ReadOptions, score: Scorer) -> Grid:
    if not raw.strip():
        raise FlashlineError(f"{name} is empty. 'flashline template lines.csv' writes a starter.")
    if not raw.startswith((_ZIP, _OLE)):
        if options.sheet is not None:
            raise FlashlineError(f"{name} is a text file, which has no sheets. Leave out --sheet.")
        return read_delimited(raw, name, options.encoding, score)
    with _reading_workbook(name):
        sheet = _choose(_sheets(raw, name), name, options.sheet, score)
        return Grid(name, sheet.read(None), sheet=sheet.title, decimal_hint=sheet.decimal_hint)


@contextmanager
def _reading_workbook(name: str) -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions that are not read
            yield
    except FlashlineError:
        raise
    except Exception as error:  # the readers raise all sorts for a damaged file
        raise FlashlineError(
            f"{name} cannot be read as a workbook: it is damaged, has a password, or is another "
            f"kind of file ({type(error).__name__}). Open it and save it again as .xlsx or CSV."
        ) from error


def _sheets(raw: bytes, name: str) -> list[Sheet]:
    # Each reader is imported only when needed: they are slow to load.
    if raw.startswith(_OLE):
        from flashline.linelist.xls import xls_sheets

        return xls_sheets(raw, name)
    archive = zipfile.ZipFile(io.BytesIO(raw))
    unpacked = sum(part.file_size for part in archive.infolist())
    allowed = min(MAX_UNPACKED_BYTES, max(MAX_PACKING_RATIO * len(raw), 20_000_000))
    if unpacked > allowed:
        raise too_large(name, f"more than {allowed // 10**6:,} MB when unpacked")
    if "content.xml" in archive.namelist():
        from flashline.linelist.ods import ods_sheets

        return ods_sheets(raw, name)
    from flashline.linelist.xlsx import xlsx_sheets

    return xlsx_sheets(raw, name)


def _choose(sheets: list[Sheet], name: str, wanted: str | None, score: Scorer) -> Sheet:
    titles = [sheet.title for sheet in sheets]
    if wanted is not None:
        for sheet in sheets:
            if sheet.title.strip().casefold() == wanted.strip().casefold():
                return sheet
        if wanted.isdecimal() and 0 < int(wanted) <= len(sheets):
            return sheets[int(wanted) - 1]
        raise FlashlineError(f"{name} has no sheet '{wanted}'. {did_you_mean(wanted, titles)}")
    visible = [sheet for sheet in sheets if not sheet.hidden] or sheets
    if len(visible) == 1:
        return visible[0]
    scores = [score(sheet.read(_ROWS_TO_JUDGE)) for sheet in visible]
    lists = [f"'{s.title}'" for s, n in zip(visible, scores, strict=True) if n >= 3]
    if len(lists) > 1:
        raise FlashlineError(
            f"{name} has line lists on the sheets {listed(lists)}. Choose one with --sheet."
        )
    return visible[scores.index(max(scores))]
