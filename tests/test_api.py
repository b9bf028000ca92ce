from pathlib import Path

import pandas as pd
import pytest

import flashline
from support import DATA, PLANT


def test_the_public_names_are_few_and_documented():
    assert flashline.__all__ == ["FlashlineError", "Result", "__version__", "size"]
    assert all(getattr(flashline, name).__doc__ for name in ("FlashlineError", "Result", "size"))


def test_a_dataframe_gives_what_its_file_gives():
    pd.testing.assert_frame_equal(
        flashline.size(pd.read_csv(PLANT)).table, flashline.size(PLANT).table
    )


def test_the_table_is_in_si_whatever_the_file():
    result = flashline.size(DATA / "cases/fci.csv", standard="fci")
    assert result.table.set_index("id").loc["E1", "design_load"] == pytest.approx(2267.96, abs=0.01)
    assert result.units["design_load"] == "kg/h"
    assert result.explain("E1").startswith("E1: DN125")
    result.write("out.md")
    assert "### E1: DN125" in Path("out.md").read_text(encoding="utf-8")


def test_only_a_run_that_cannot_start_raises():
    assert "error" in flashline.size(DATA / "refused/loop.csv").table["status"].tolist()
    with pytest.raises(flashline.FlashlineError, match="no unit"):
        flashline.size(DATA / "refused/no-unit.csv")


def test_settings_are_a_dictionary_and_may_hold_lists():
    table = flashline.size(PLANT, set={"pipe.excluded_sizes": ["DN25", "DN32"]}).table
    assert not table["dn"].isin([25, 32]).any()
    with pytest.raises(flashline.FlashlineError, match="must be a dictionary"):
        flashline.size(PLANT, set=["pipe.minimum_size=DN80"])
