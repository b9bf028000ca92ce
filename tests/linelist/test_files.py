import zipfile
from pathlib import Path

import pytest

from support import DATA, TRAP, cli, said, write


def size(path, *options):
    return cli("size", path, "--format", "json", "--units", "si", *options)


@pytest.mark.parametrize("name", ["continental.csv", "units-row.txt", "us-survey.csv"])
def test_lists_as_people_save_them(name):
    ran = size(DATA / "as-typed" / name)
    assert ran.code == 0
    assert [line["dn"] for line in ran.lines.values()] == [25, 32, 20]
    assert [line["design_load"] for line in ran.lines.values()] == pytest.approx(
        [1000, 1000, 200], rel=0.001
    )
    assert ("Left out 1 totals row" in ran.err) == (name == "us-survey.csv")


def test_tags_stay_text():
    assert list(size(DATA / "as-typed/continental.csv").lines) == ["007", "WT-Süd", "NA"]


@pytest.mark.parametrize(
    ("name", "line", "words"),
    [
        ("bad-cells", "range", "Row 2, column 'load [kg/h]': '200-300' is a range"),
        ("bad-cells", "H", "depends on line 'range' (row 2, column 'load [kg/h]')"),
        ("bad-cells", "negative", "Row 5, column 'load [kg/h]': '-5' is out of range"),
        ("bad-cells", "supercritical", "Row 6, column 'steam_pressure [barg]': '300' is out of"),
        ("bad-cells", "stall", "pump-trap"),
        ("loop", "B", "Row 3, column 'to': The lines flow in a loop: B -> C -> B"),
        ("loop", "A", "depends on line 'B'"),
        ("size-became-a-date", "A", "Row 2, column 'size': '04-Mar' is a date"),
        ("unknown-target", "A", "Row 2, column 'to': There is no line with the id 'HDR-l'"),
    ],
)
def test_a_fault_costs_only_its_own_lines(name, line, words):
    ran = size(DATA / "refused" / f"{name}.csv")
    assert (ran.code, ran.lines[line]["dn"], ran.lines["ok"]["dn"]) == (1, None, 20)
    assert ran.lines.get("good", ran.lines["ok"])["dn"] == 20
    assert words in said(ran.lines[line])


def test_a_column_with_no_unit_stops_the_run_until_it_is_given():
    ran = size(DATA / "refused/no-unit.csv")
    assert (ran.code, ran.out) == (2, "")
    assert "--unit load=kg/h" in ran.err
    assert size(DATA / "refused/no-unit.csv", "--unit", "load=kg/h").lines["A"]["dn"] == 20


def test_duplicate_ids_get_no_size():
    ran = size(write("a.csv", TRAP + "T,discharge,5,6,1\n"))
    assert [(line["status"], line["dn"]) for line in ran.json["lines"]] == [("error", None)] * 2


def test_an_unsettled_thousands_mark_is_refused_until_settled():
    write("a.csv", TRAP.replace("1.7", "2").replace(",", ";").replace("1000", "1.000"))
    assert "--decimal" in said(size("a.csv").lines["T"])
    assert size("a.csv", "--decimal", ",").lines["T"]["design_load"] == pytest.approx(1000)


def test_a_row_that_has_slipped_along_gets_no_size():
    assert size(write("a.csv", TRAP + "U,discharge,1,000,6,1.7\n")).lines["U"]["status"] == "error"


@pytest.mark.parametrize(
    ("heading", "cell", "message"),
    [
        ("rize [m]", "5", "If it is 'rise'"),
        ("Flow (kg/h)", "5", "both mean load"),
        ("To", "Feed tank", '--map "To="'),
        ("Service", "LPC", '--map "Service="'),
        ("length [m]", "9000", "is unusual"),
    ],
)
def test_doubtful_columns_are_called_out(heading, cell, message):
    write("a.csv", TRAP.replace("]\n", f"],{heading}\n").replace("1.7\n", f"1.7,{cell}\n"))
    assert message in size("a.csv").err


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "is empty"),
        (b"PK\x03\x04junk", "damaged"),
        (TRAP.encode() + b"x" * 40_000, "32,767"),
        (TRAP.encode() + b"x," * 600, "500 columns"),
        (b"x\n" * 2_300_000, "1,100,000 rows"),
    ],
    ids=["empty", "damaged", "long cell", "wide", "long"],
)
def test_unreadable_and_oversized_files(content, message):
    Path("a.csv").write_bytes(content)
    ran = size("a.csv")
    assert ran.code == 2
    assert message in ran.err


def test_a_workbook_that_unpacks_to_far_more_is_refused():
    with zipfile.ZipFile("a.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", b" " * 30_000_000)
    assert "when unpacked" in size("a.xlsx").err


@pytest.mark.parametrize(
    ("load", "expected"), [("1.200 kg/h", None), ("1.200 t/h", 1200), ('"1,200"', 1200)]
)
def test_the_delimiter_alone_never_makes_a_load_a_thousand_times_smaller(load, expected):
    write("a.csv", TRAP.replace("1.7", "2").replace("1000", load))
    assert size("a.csv").lines["T"]["design_load"] == pytest.approx(expected)


@pytest.mark.parametrize("output", ["out.csv", "out.xlsx"])
@pytest.mark.parametrize(
    "text",
    [
        TRAP.replace("1.7", "2").replace(",", ";").replace("1000", "1,200"),
        TRAP.replace(
            "T,discharge,1000,6,", "U,discharge,5,6,1\nV,discharge,5,6,1\nT,discharge,1,20,6,"
        ),
    ],
    ids=["unsettled", "slipped"],
)
def test_a_refused_row_stays_refused_when_the_output_is_fed_back(text, output):
    assert size(write("a.csv", text), "-o", output).lines["T"]["status"] == "error"
    assert size(output).lines["T"]["status"] == "error"


def test_only_a_row_with_nothing_but_sums_is_a_total():
    ran = size(
        write(
            "a.csv",
            TRAP + "Kitchen total,,900,6,1\nTotal (2 lines),,1900,,\nTotal,,1900,12,2\nNotes:\n",
        )
    )
    assert {name: line["status"] for name, line in ran.lines.items()} == {
        "T": "ok",
        "Kitchen total": "error",
    }


def test_plain_bar_under_an_absolute_heading_is_refused():
    write(
        "a.csv",
        TRAP.replace("steam_pressure [barg]", "steam_pressure [bara]") + "U,discharge,9,7 bar,1\n",
    )
    assert "gauge or absolute" in said(size("a.csv").lines["U"])
