import contextlib
import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from flashline.errors import BadValue
from flashline.linelist.numbers import decimal_marks, split_number, tidy

LOCALES = [
    (".", ","),
    (",", "."),
    (",", " "),
    (",", "\u00a0"),
    (",", "\u202f"),
    (".", "'"),
    (".", ""),
    (",", ""),
]


@settings(max_examples=500)
@given(st.integers(-(10**9), 10**9), st.integers(0, 4), st.sampled_from(LOCALES))
def test_a_local_number_is_read_rightly_or_refused(digits, places, locale):
    number, (decimal, thousands) = digits / 10**places, locale
    text = tidy(f"{number:,.{places}f}".translate({ord("."): decimal, ord(","): thousands}))
    assert split_number(text, decimal) == (number, "")
    assert decimal_marks([text]) <= {decimal}
    with contextlib.suppress(BadValue):
        assert split_number(text, "") == (number, "")


@settings(max_examples=300)
@given(st.text("0123456789.,-+e /:'½³−", max_size=10))
def test_any_text_is_a_finite_number_or_refused(text):
    with contextlib.suppress(BadValue):
        assert math.isfinite(split_number(tidy(text), ".")[0])


@pytest.mark.parametrize("text", ["1.000", "1,000", "200-300", "200 to 300", "1,00,0", "1e999"])
def test_doubtful_numbers_are_refused(text):
    with pytest.raises(BadValue):
        split_number(text, "")


def test_a_unit_with_figures_in_it_is_not_a_range():
    assert split_number("1 psi/100ft", ".") == (1, "psi/100ft")
