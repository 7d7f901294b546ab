"""The plugin, installed from its zip, in the real QGIS desktop."""

import pytest

from harness.desktop import visit
from harness.process import Profile
from kariz.engine.variogram import parse_model
from support.layers import geometries


@pytest.mark.slow
def test_a_first_session(sample, tmp_path):
    found = visit(Profile(tmp_path).install(), "fa")
    assert not found["errors"], found["errors"][0]
    assert len(found["sample"]) > 10
    assert all(found["sample"])
    assert found["toolbox"] == [[len(geometries(sample["rivers"])), "graduatedSymbol"]] * 4
    assert found["batch"] == ["batch_ksat.tif", "batch_sand_pct.tif"]
    assert (found["use"]["FIELD"], found["use"]["TRANSFORM"]) == ("ksat", 1)
    assert parse_model(found["use"]["VARIOGRAM"]).sill > 0
    assert parse_model(found["reloaded"]).sill > 0
    assert found["menus"] == [len(found["actions"])]
    # With a pure nugget, each of 10, 20, 30 and 40 is estimated by the mean of the others.
    assert [found["title"], found["cp1256"]] == pytest.approx([4 / 3 * 125**0.5] * 2)
    group, shown = found["rainfallmapstudy"]
    assert shown[-1] == group
    assert len(shown) > 2  # the stations and the boundary are above it
    assert all(part in group for part in ("1991", "2020", "(mm)"))
    assert group in found["listed"]
    assert found["handover"] == ["data", "maps.pdf", "project.qgz", "reports"]
    assert any("mm" in row for row in found["reopened"])
    assert not any("Band" in row for row in found["reopened"])
    is_valid, steps, file = found["model"]
    assert (is_valid, steps > 1, file) == (True, True, "")
