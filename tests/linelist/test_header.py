import pytest

from support import TRAP, cli, write

GROUPED = """
Line No.,Type,Flow (kg/h),Operating conditions,,Design conditions,,Return pressure (barg)
,,,Pressure (barg),Temp (C),Pressure (barg),Temp (C),
T,discharge,1000,6,165,16,200,1.7
"""
DESIGN_FIRST = """
,,,Mechanical design conditions,,Operating conditions,,
id,type,load (kg/h),Inlet pressure (barg),Temp (C),Pressure (barg),Temp (C),Outlet pressure (barg)
T,discharge,1000,16,200,6,165,1.7
"""
THREE_FLOWS = """
id,type,Flow (kg/h),,,Inlet pressure (barg),Outlet pressure (barg)
,,Min,Normal,Max,,
T,discharge,100,500,1000,6,1.7
"""


def size(text, *options):
    return cli("size", write("a.csv", text), "--format", "json", *options)


@pytest.mark.parametrize(
    "text",
    [GROUPED, DESIGN_FIRST, "Status:,Design,,,\n" + TRAP, "ACME Ltd,,Detailed design,,\n" + TRAP],
    ids=["grouped", "design first", "status", "title"],
)
def test_an_awkward_header_reads_like_a_clean_one(text):
    options = ["--map", "Temp (C)="] * ("Temp" in text)
    assert size(text, *options).lines == size(TRAP).lines


@pytest.mark.parametrize("text", [GROUPED, DESIGN_FIRST])
def test_a_design_temperature_is_not_taken_for_an_unread_operating_one(text):
    assert size(text).err.count("looks like condensate_temperature") == 1


def test_of_several_flows_the_user_must_choose():
    assert [line["dn"] for line in size(THREE_FLOWS).lines.values()] == [None]
    assert size(THREE_FLOWS, "--map", "Max Flow=load").lines == size(TRAP).lines
