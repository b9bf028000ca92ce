import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from flashline.linelist.headings import HeadingMatcher
from support import book

COLUMNS = book().columns
MATCHER = HeadingMatcher(COLUMNS, {})
NAMES = [
    (str(alias), name)
    for name, column in MATCHER.columns.items()
    for alias in (name, *column.spec.names("aliases"))
]


@settings(max_examples=300)
@given(
    st.sampled_from(NAMES),
    st.sampled_from([str.upper, str.title, " {}  ".format]),
    st.sampled_from(["{} [{}]", "{}({})", "{} {}", "{}\n({})"]),
)
def test_any_alias_in_any_style_finds_its_column_and_unit(pair, restyle, form):
    alias, name = pair
    unit = COLUMNS[name].type.unit
    match = MATCHER.match(form.format(restyle(alias), unit) if unit else restyle(alias))
    assert (match.column, match.unit) == (name, unit)


@settings(max_examples=200)
@given(
    st.lists(
        st.sampled_from(["load", "size", "(", "]", "kg/h", "design", "_", "\n", "²", "to"]),
        max_size=5,
    )
)
def test_any_heading_names_a_real_column_or_none(words):
    match = MATCHER.match(" ".join(words))
    assert match is None or match.column in COLUMNS


@pytest.mark.parametrize(
    "text", ["Design Pressure (barg)", "Inlet pressure (design)", "ID (mm)", "result_dn"]
)
def test_headings_that_mean_something_else(text):
    assert MATCHER.match(text) is None
