import pytest

from flashline.errors import BadValue
from flashline.linelist.cells import CellReader
from support import book


def read(column, text):
    return CellReader(book().columns[column]).read(text)[1]


@pytest.mark.parametrize(
    ("column", "text", "value"),
    [
        ("load", "10 BHP", 345 * 0.45359237 / 3600),
        ("steam_pressure", "3.01325 bara", 2e5),
        ("end_pressure", "10 inHg vacuum", -33863.886),
        ("end_pressure", "Vented", 0),
        ("slope", "1:50", 0.02),
        ("slope", "1/4 in/10ft", 0.25 / 120),
        ("pipe", "80/XS", "sch80"),
        ("type", "Trap discharge", "discharge"),
        ("fittings", "4 elbows, gate valve x 2", "4 elbow, 2 gate_valve"),
    ],
)
def test_cells_as_typed(column, text, value):
    assert read(column, text) == pytest.approx(value)


@pytest.mark.parametrize(
    ("column", "text", "message"),
    [
        ("steam_pressure", "600 kPa", "gauge or absolute"),
        ("load", "3 gpm", "volume flow"),
        ("slope", "01:50:00", "date or a time"),
        ("size", "2026-01-02", "date or a time"),
        ("rise", "#REF!", "spreadsheet error"),
    ],
)
def test_doubtful_cells_say_why(column, text, message):
    with pytest.raises(BadValue, match=message):
        read(column, text)
