import json
from pathlib import Path

import pytest

from support import cli, said, sized, write

FIRST = "id,type,load,steam_pressure,end_pressure\n,,kg/h,barg,barg\nA,discharge,1000,6,1.7\n"
HEADINGS = FIRST.splitlines()[0]


@pytest.mark.parametrize(
    ("between", "load"),
    [
        (HEADINGS, 2),
        (f"{HEADINGS}\n,,kg/h,barg,barg", 2),
        (",,t/h,barg,barg", 2000),
        (f"ACME Ltd,Area 2,,Rev,B\n{HEADINGS}\n,,t/h,barg,barg", 2000),
        ("Checked:,AB,,Date:,today", 2),
    ],
)
def test_a_line_is_read_under_the_heading_above_it(between, load):
    lines = sized(f"{FIRST}{between}\nB,discharge,2,6,1.7")
    assert {n: line["design_load"] for n, line in lines.items()} == pytest.approx(
        {"A": 1000, "B": load}
    )


def test_a_later_table_borrows_no_unit():
    lines = sized(
        FIRST + "Tag,Type,Flow,Inlet pressure [barg],end_pressure [barg]\nB,discharge,2,6,1"
    )
    assert "column 'Flow': The heading of its table gives no unit" in said(lines["B"])


def test_a_line_with_a_bad_type_is_not_taken_for_a_title():
    assert sized(f"{FIRST}B,dischrge,2,6,1\n{HEADINGS}\n,,t/h,barg,barg")["B"]["status"] == "error"


def test_a_fault_in_lines_in_columns_is_placed_as_it_is_seen():
    lines = sized("id,A,B\ntype,steam,steam\nload [kg/h],100,x\nsteam_pressure [barg],6,6")
    assert "Column C, row 'load [kg/h]'" in said(lines["B"])


def test_a_footnote_on_a_heading_is_no_part_of_it():
    lines = sized("id,type,Load¹ [kg/h],steam_pressure [barg]²\nA,steam,100,6")
    assert lines["A"]["design_load"] == pytest.approx(100)


def test_verify_names_the_correction_that_changes_an_old_audit():
    cli("size", write("a.csv", FIRST + ",,t/h,barg,barg\nB,discharge,2,6,1.7"), "-o", "a.json")
    audit = json.loads(Path("a.json").read_text(encoding="utf-8"))
    audit["format_version"], audit["lines"][1]["design_load"] = 1, 2.0
    ran = cli("verify", write("a.json", json.dumps(audit)))
    assert ran.code == 1
    assert "Corrected since release 1.0: a later header starts a new table" in ran.out
