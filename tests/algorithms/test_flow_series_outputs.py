"""The limits and the regime of `topkrigingseries`."""

import numpy as np
import pytest

from harness.app import run
from support.layers import TEMP, column, values


def test_the_long_table_the_limits_and_the_regime_agree(sample):
    case = sample.case("topkrigingseries", OUTPUT=TEMP)
    long = run("topkrigingseries", **case, LAYOUT=1).layer("OUTPUT")
    wide = run("topkrigingseries", **case, OUTPUT_LOWER=TEMP, OUTPUT_UPPER=TEMP, REGIME=TEMP)
    name = values(long, "target")[0]
    own = np.array(values(long, "target")) == name
    for field, output in (("lower95", "OUTPUT_LOWER"), ("upper95", "OUTPUT_UPPER")):
        assert column(long, field)[own] == pytest.approx(column(wide.layer(output), name))
    months = np.array([time.date().month() for time in values(long, "time")])
    regime = wide.layer("REGIME")
    assert values(regime, "target")[:12] == [name] * 12
    expected = [column(long, "estimate")[own & (months == m)].mean() for m in range(1, 13)]
    assert column(regime, "estimate")[:12] == pytest.approx(expected)
    assert (column(regime, "lower95") <= column(regime, "estimate")).all()
    assert (column(regime, "upper95") >= column(regime, "estimate")).all()


@pytest.mark.parametrize(("name", "before"), [("blavet", 0.781), ("oudon", 0.763)])
def test_hourly_flows_gain_from_travel_time(reference, name, before):
    catchments = f"{reference / 'blavet/catchments.gpkg'}|layername={name}"
    inputs = {"INPUT": catchments, "TARGETS": catchments, "ID_FIELD": "id"}
    inputs["SERIES"] = reference / f"blavet/{name}_hourly_m3s.csv"
    assert run("topkrigingseries", **inputs, REFINE=False)["NSE"] == pytest.approx(before, abs=1e-3)
    refined = run("topkrigingseries", **inputs)
    assert refined["NSE"] > 0.8
    assert 0.92 < refined["COVERAGE"] < 0.97
