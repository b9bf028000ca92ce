"""A workbook's number as its format shows it: a per cent, a tag such as 007, or with a unit."""

import re
from functools import lru_cache

from flashline.linelist.grid import NumberCell, to_cell
from flashline.quantities.units import find_unit

_LITERAL = re.compile(r'"([^"]*)"|\\(.)|_.')


@lru_cache(maxsize=1024)
def _meaning(number_format: str) -> tuple[bool, str, int]:
    """Whether it scales to per cent, the unit that it shows, and the digits that it pads to."""
    positive = number_format.partition(";")[0]
    label = "".join(quoted or escaped for quoted, escaped in _LITERAL.findall(positive)).strip()
    padded = len(positive) if re.fullmatch("0+", positive) else 0
    return "%" in _LITERAL.sub("", positive), label if find_unit(label) else "", padded


def formatted_cell(number: float, number_format: str) -> str:
    is_percent, unit, digits = _meaning(number_format)
    if is_percent:
        return NumberCell(f"{number * 100:.15g}%")
    plain = to_cell(number)
    return NumberCell(f"{plain} {unit}" if unit else plain.zfill(digits))
