"""Cuts a grid down to its line list: the known columns, and the rows that are lines."""

import re
from collections import Counter
from collections.abc import Container, Mapping, Sequence
from dataclasses import dataclass
from operator import itemgetter

from flashline.errors import BadOption, FlashlineError, counted, did_you_mean, listed
from flashline.kinds.column import Column
from flashline.kinds.rule import ID, TO, TYPE
from flashline.linelist.cells import choice_spellings, is_blank
from flashline.linelist.grid import Grid
from flashline.linelist.header import Header, find_header
from flashline.linelist.headings import Heading, HeadingMatcher, is_result
from flashline.linelist.numbers import starts_with_number
from flashline.linelist.options import Notice, ReadOptions
from flashline.linelist.tentative import settled
from flashline.quantities.words import word_key

# An output gives this heading to cells that had none, so that their rows stay refused.
_SURPLUS = "(past the last heading)"
_TOTAL_WORD = r"(grand |sub[- ]?)?(totals?|totaal|totale|sum|summe|gesamt|σ)"
_JUST_TOTAL = re.compile(rf"{_TOTAL_WORD}\W*$", re.IGNORECASE)
_TOTAL = re.compile(rf"{_TOTAL_WORD}(\W*$| )|.* (sub[- ]?)?totals?\W*$", re.IGNORECASE)


@dataclass(frozen=True)
class LineList:
    """The user's cells as typed, column by column, without any old results."""

    grid: Grid
    options: ReadOptions
    headings: list[str]
    cells: list[Sequence[str]]
    row_numbers: list[int]  # as a spreadsheet shows them
    known: dict[str, tuple[int, Heading]]  # column: its position in `cells`, and its heading
    overlong: dict[int, bool]  # line: whether the cells past the last heading hold anything
    notices: list[Notice]
    resembling: dict[int, str]  # an unread column of numbers: its position, and what it looks like

    def __len__(self) -> int:
        return len(self.row_numbers)

    def column(self, name: str) -> Sequence[str] | None:
        return self.cells[self.known[name][0]] if name in self.known else None

    def heading(self, name: str) -> str:
        return " ".join(self.known[name][1].text.split()) if name in self.known else name


def lay_out(grid: Grid, columns: Mapping[str, Column], options: ReadOptions) -> LineList:
    matcher = HeadingMatcher(columns, options.headings)
    header = find_header(grid.rows, matcher)
    if not header.score:
        raise FlashlineError(
            f"{grid.name} has no row of headings such as id, type and load [kg/h] near its top. "
            'Rename them, or say which is which with --map "HEADING=COLUMN".'
        )
    _check_mapped(header, matcher, options, grid.name)
    notices = [Notice("note", note) for note in grid.notes]
    numbers, rows = _lines(grid, header, columns, notices)
    if not rows:
        raise FlashlineError(
            f"{grid.name} has headings in row {header.row + 1}, but no lines below them."
        )
    width = len(header.texts)
    lengths = Counter(map(len, rows))
    overlong = _overlong_rows(rows, lengths, header, is_text_file=bool(grid.delimiter))
    full_width = max(width, *lengths)
    if set(lengths) != {full_width}:
        rows = [row + [""] * (full_width - len(row)) for row in rows]
    texts = header.texts + [_SURPLUS if grid.delimiter else ""] * (full_width - width)
    cells = [list(map(itemgetter(position), rows)) for position in range(full_width)]
    kept = [
        p
        for p, text in enumerate(texts)
        if not is_result(text) and (text.strip() not in ("", _SURPLUS) or any(cells[p]))
    ]
    matches = settled(
        [header.matches[p] if p < width else None for p in kept],
        [cells[p] for p in kept],
        columns,
        {matcher.column_named(name, "unit"): unit for name, unit in options.units.items()},
    )
    known = _known_columns(matches, grid.name)
    others = {n: " ".join(texts[kept[n]].split()) for n, m in enumerate(matches) if m is None}
    resembling = {
        position: name
        for position, text in others.items()
        for name in reversed(matcher.resembled(text))
        if name not in known and any(map(starts_with_number, cells[kept[position]]))
    }
    notices += _about_other_columns(others, resembling, known, matcher)
    return LineList(
        grid,
        options,
        [texts[p] for p in kept],
        [cells[p] for p in kept],
        numbers,
        known,
        overlong,
        notices,
        resembling,
    )


def _overlong_rows(
    rows: list[list[str]], lengths: Counter[int], header: Header, is_text_file: bool
) -> dict[int, bool]:
    """Find the rows with cells past the last heading, and whether those cells hold anything."""
    width, overlong = len(header.texts), {}
    if is_text_file and max(lengths) > width:
        usual = max(width, lengths.most_common(1)[0][0] if len(rows) > 1 else 0)
        for line, row in enumerate(rows):
            has_content = any(map(str.strip, row[width:]))
            if has_content or len(row) > usual:
                overlong[line] = has_content
    if surplus := [p for p, text in enumerate(header.texts) if text == _SURPLUS]:
        for line, row in enumerate(rows):
            if any(row[p] for p in surplus if p < len(row)):
                overlong[line] = True
    return overlong


def _check_mapped(header: Header, matcher: HeadingMatcher, options: ReadOptions, name: str) -> None:
    used = {matcher.mapping_for(text) for text in header.texts}
    for heading in (heading for heading in options.headings if word_key(heading) not in used):
        hint = did_you_mean(heading, filter(None, header.texts))
        raise BadOption("map", f"{name} has no heading '{heading}'. {hint}")


def _known_columns(matches: list[Heading | None], name: str) -> dict[str, tuple[int, Heading]]:
    known: dict[str, tuple[int, Heading]] = {}
    for position, match in enumerate(matches):
        if match is not None:
            if match.column in known:
                first = known[match.column][1].text
                fix = "Delete or rename one."
                if word_key(first) != word_key(match.text):
                    fix = f'Rename one, or pass it through with --map "{match.text}=".'
                raise FlashlineError(
                    f"{name}: the headings '{first}' and '{match.text}' both mean {match.column}. "
                    f"{fix}"
                )
            known[match.column] = position, match
    return known


def _about_other_columns(
    others: dict[int, str],
    resembling: Container[int],
    known: Mapping[str, object],
    matcher: HeadingMatcher,
) -> list[Notice]:
    notices = []
    for position, text in others.items():
        meant = None if matcher.match(text) or position in resembling else matcher.near_miss(text)
        if meant is not None and meant not in known:
            warning = (
                f"The column '{text}' is not used. If it is '{meant}', rename it or give --map "
                f'"{text}={meant}".'
            )
            notices.append(Notice("warning", warning))
    if others:
        names = listed((text or "(no heading)" for text in others.values()), most=30)
        notices.append(Notice("note", f"Passed through, not used for sizing: {names}."))
    return notices


def _lines(
    grid: Grid, header: Header, columns: Mapping[str, Column], notices: list[Notice]
) -> tuple[list[int], list[list[str]]]:
    """Leave out blank rows, totals, remarks and repeated headings. A row with a type stays."""
    place = {match.column: p for p, match in enumerate(header.matches) if match}
    spellings = choice_spellings(columns[TYPE])
    body = grid.rows[header.first_data_row :]
    at = place.get(TYPE, len(header.texts) + 1)
    typed = {row[at] for row in body if at < len(row)} if TYPE in place else set()
    valid = {text for text in typed if word_key(text) in spellings}
    header_rows = grid.rows[header.row : header.first_data_row]
    result_positions = {p for p, text in enumerate(header.texts) if is_result(text)}
    if typed == valid and min(map(len, body), default=0) > at:
        return list(range(header.first_data_row + 1, len(grid.rows) + 1)), body
    # A total may stand under a flow or a length, but not under a link, a choice or a pressure.
    only_on_lines = {
        p
        for name, p in place.items()
        if columns[name].type.kind != "number" or columns[name].type.level
    }
    numbers, rows = [], []
    left_out: dict[str, list[int]] = {}
    for number, row in enumerate(body, header.first_data_row + 1):
        if at >= len(row) or row[at] not in valid:
            filled = {
                p: cell.strip()
                for p, cell in enumerate(row)
                if cell.strip() and p not in result_positions
            }
            if not filled or row in header_rows:
                continue
            if what := _not_a_line(filled, place, only_on_lines):
                left_out.setdefault(what, []).append(number)
                continue
        numbers.append(number)
        rows.append(row)
    for what, where in left_out.items():
        notices.append(
            Notice("note", f"Left out {counted(len(where), what)}: row {listed(where)}.")
        )
    return numbers, rows


def _not_a_line(filled: dict[int, str], place: Mapping[str, int], only_on_lines: set[int]) -> str:
    position, first = next(iter(filled.items()))
    if _JUST_TOTAL.match(first):  # its sum may have been dragged across every column
        only_on_lines = {place[name] for name in (TYPE, TO) if name in place}
    others = (filled[p] for p in only_on_lines & filled.keys())
    if _TOTAL.match(first[:100]) and all(cell == first or is_blank(cell) for cell in others):
        return "totals row"
    is_remark = re.search("^#| |:$", first) or position not in place.values() or len(filled) > 1
    is_alone = len(set(filled.values())) == 1 and len(place) > 2 and not first[0].isdigit()
    starts_row = (
        position <= min(place.get(ID, 0), place.get(TYPE, 0)) or position not in place.values()
    )
    return "remark row" if is_alone and is_remark and starts_row else ""
