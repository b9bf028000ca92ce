"""Reads CSV and its relatives, working out the encoding and the delimiter."""

import codecs
import csv
import io
import re
from collections.abc import Callable
from itertools import chain, islice

from flashline.errors import BadOption, FlashlineError
from flashline.linelist.grid import (
    MAX_CELL_LENGTH,
    MAX_COLUMNS,
    MAX_ROWS,
    Grid,
    too_large,
    within_limits,
)

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_OTHER_CODE_PAGES = [
    "cp1250",
    "cp1251",
    "cp1253",
    "cp1254",
    "cp1255",
    "cp1256",
    "cp850",
    "cp932",
    "gb18030",
    "cp949",
    "cp950",
]
_DELIMITERS = ",;\t|"
_SAMPLE = 200_000
_LONGEST_LINE = 2_000_000

Scorer = Callable[[list[list[str]]], int]


def read_delimited(raw: bytes, name: str, encoding: str | None, score: Scorer) -> Grid:
    """`score` counts the known headings in the first rows; the right delimiter finds the most."""
    text, notes = _decode(raw, name, encoding)
    if "\0" in text:
        raise FlashlineError(f"{name} is not a text file or a workbook. Save it as CSV or .xlsx.")
    if max(text.count("\n"), text.count("\r")) > 2 * MAX_ROWS:
        raise too_large(name, f"more than {MAX_ROWS:,} rows")
    if declared := re.match(r'"?sep=([^"\r\n])"?[,;\t]*(?=[\r\n])', text):
        delimiter, text = declared[1], text[declared.end() :]
    else:
        delimiter = max(_DELIMITERS, key=lambda mark: _fit(text[:_SAMPLE], mark, score))
    rows = _records(text, delimiter, name)
    return Grid(
        name, rows, delimiter=delimiter, decimal_hint="." if delimiter == "," else "", notes=notes
    )


def _fit(sample: str, delimiter: str, score: Scorer) -> tuple[int, int]:
    try:
        rows = [
            row[:MAX_COLUMNS]
            for row in islice(csv.reader(io.StringIO(sample, newline=""), delimiter=delimiter), 60)
        ]
    except csv.Error:
        return 0, sample.count(delimiter)
    return score(rows) if delimiter in sample else 0, sample.count(delimiter)


def _refuse_long_lines(text: str, name: str) -> None:
    """Refuse an absurd line before it is split into millions of cells."""
    # A long line must cover a whole block of half its length, and blocks are quick to search.
    half = MAX_CELL_LENGTH // 2
    if all(text.find("\n", start, start + half) >= 0 for start in range(0, len(text) - half, half)):
        return
    for line in filter(lambda line: len(line) > MAX_CELL_LENGTH, io.StringIO(text, newline="")):
        if len(line) > _LONGEST_LINE or max(map(len, re.split("[,;\t|]", line))) > MAX_CELL_LENGTH:
            what = f"a cell of more than {MAX_CELL_LENGTH:,} characters"
            raise too_large(name, f"{what}, or a row of more than {MAX_COLUMNS} columns")


def _records(text: str, delimiter: str, name: str) -> list[list[str]]:
    _refuse_long_lines(text, name)
    is_padded = ', "' in text
    if is_padded:
        text = re.sub(r'(?<=") +(?=[,;\r\n])', "", text)
    lines = io.StringIO(text.rstrip("\x1a"), newline="")
    reader = csv.reader(lines, delimiter=delimiter, strict=True, skipinitialspace=is_padded)
    rows: list[list[str]] = []
    try:
        rows.extend(within_limits(reader, name))
    except csv.Error:
        raise FlashlineError(
            f"{name}, row {len(rows) + 1}: a cell opens with a quote mark that is not closed at "
            'its end. Close it, and double any quote inside it, as in "1"" pipe".'
        ) from None
    if '"' in text and max(map(len, chain.from_iterable(rows)), default=0) > MAX_CELL_LENGTH:
        raise too_large(name, f"a cell of more than {MAX_CELL_LENGTH:,} characters")
    return rows


def _decode(raw: bytes, name: str, encoding: str | None) -> tuple[str, tuple[str, ...]]:
    encoding = encoding or next((codec for mark, codec in _MARKS if raw.startswith(mark)), None)
    if encoding is None and raw[:400].count(0) > len(raw[:400]) / 4:
        encoding = "utf-16-le" if raw[1:400:2].count(0) > raw[0:400:2].count(0) else "utf-16-be"
    try:
        return raw.decode(encoding or "utf-8").lstrip("\ufeff"), ()
    except LookupError:
        raise BadOption("encoding", f"'{encoding}' is not known. Try utf-8 or cp1252.") from None
    except UnicodeError:
        if encoding:
            raise FlashlineError(
                f"{name} is not valid {encoding}. Name its encoding with --encoding."
            ) from None
    guess = _guess_code_page(raw)
    try:
        note = f"{name} is not UTF-8 and was read as {guess}. If tags look wrong, give --encoding."
        return raw.decode(guess), (note,)
    except UnicodeError:
        raise FlashlineError(
            f"The encoding of {name} is unclear. Give --encoding, or save it as UTF-8."
        ) from None


def _guess_code_page(raw: bytes) -> str:
    """Accents here and there are Western; statistics on so little text would only guess."""
    lines = [line for line in raw[:_SAMPLE].splitlines() if not line.isascii()]
    sample = b"\n".join(lines)
    if not re.search(rb"[\x80-\xff]{4}|[\x81\x8d\x8f\x90\x9d]", sample):
        return "cp1252"
    from charset_normalizer import from_bytes  # slow to import, and seldom needed

    best = from_bytes(sample, cp_isolation=_OTHER_CODE_PAGES).best()
    return best.encoding if best else "cp1252"
