"""The algorithms on real data, against answers computed by other software."""

import numpy as np
import pytest

from harness.app import RunError, run
from support.layers import TEMP, column, read_csv


def test_talkherood(reference):
    expected = read_csv(reference / "talkherood/profile.csv")
    inputs = {
        "INPUT": reference / "talkherood/stations.csv",
        "FIELD": "sediment",
        "CHAINAGE_FIELD": "chainage_km",
        "STEP": 10,
        "OUTPUT": TEMP,
    }
    sediment = {"VARIOGRAM": "nugget(0.1) + gaussian(psill=35568, scale=202)"}
    paper = {
        **sediment,
        "SECONDARY_FIELDS": ["discharge_scaled"],
        "SECONDARY_VARIOGRAM": "nugget(0.1) + gaussian(psill=43250, scale=305)",
        "CROSS_VARIOGRAM": "gaussian(psill=28597, scale=191)",
    }

    def profile(**options):
        output = run("riverkriging", **inputs, **options).layer("OUTPUT")
        assert np.array_equal(column(output, "chainage"), expected["chainage_km"])
        return column(output, "estimate")

    assert profile(**sediment) == pytest.approx(expected["kriging"], abs=1e-3)
    assert profile(**sediment) == pytest.approx(expected["published_kriging"], abs=0.6)
    assert profile(**paper, ALLOW_INVALID_MODEL=True) == pytest.approx(
        expected["published_cokriging"], abs=0.35
    )
    with pytest.raises(RunError, match="not a valid coregionalisation"):
        profile(**paper)
    for automatic in (profile(), profile(SECONDARY_FIELDS=["discharge"])):
        assert automatic == pytest.approx(expected["published_kriging"], abs=0.05 * 194.5)


@pytest.mark.parametrize(
    ("sites", "river", "branching"), [("sites", "edges", True), ("stem2_sites", "stem2", False)]
)
def test_middlefork(layer, sites, river, branching):
    stations = layer("middlefork", sites)
    result = run(
        "riverkriging",
        INPUT=stations,
        FIELD="Summer_mn",
        RIVER=layer("middlefork", river),
        STEP=250,
        OUTPUT=TEMP,
    )
    estimate, observed = column(result.layer("OUTPUT"), "estimate"), column(stations, "Summer_mn")
    assert observed.min() - 0.5 < estimate.min() < estimate.max() < observed.max() + 0.5
    assert result.warned("only the exponential") == branching
    assert result["NSE"] > 0.5 or not branching


TAIL_UP, TAIL_DOWN = "tailup(psill=2, scale=30000)", "taildown(psill=1, scale=15000)"
TREND = ["ELEV_DEM", "AREAWTMAP"]


@pytest.fixture
def middlefork(layer):
    return {
        "INPUT": layer("middlefork", "sites"),
        "FIELD": "Summer_mn",
        "RIVER": layer("middlefork", "edges"),
        "WEIGHT_FIELD": "h2oAreaKm2",
        "TARGETS": layer("middlefork", "pred1km"),
        "OUTPUT": TEMP,
        "CROSS_VALIDATION": TEMP,
    }


@pytest.mark.parametrize(
    ("case", "parts", "trend"),
    [
        ("ordinary", [TAIL_UP, TAIL_DOWN], []),
        ("drift", [TAIL_UP, TAIL_DOWN], TREND),
        ("tailup", [TAIL_UP], TREND),
        ("taildown", [TAIL_DOWN], TREND),
    ],
)
def test_ssn2_is_matched_from_the_geometry(reference, middlefork, case, parts, trend):
    model = " + ".join([*parts, "nugget(0.1)"])
    result = run("riverkriging", **middlefork, VARIOGRAM=model, COVARIATES=trend)
    for output, file in (("OUTPUT", "ssn_kriging"), ("CROSS_VALIDATION", "ssn_leave_one_out")):
        found, expected = result.layer(output), read_csv(reference / f"middlefork/{file}.csv")
        order = np.argsort(column(found, "pid"))
        assert np.array_equal(column(found, "pid")[order], expected["pid"])
        assert column(found, "estimate")[order] == pytest.approx(expected[f"{case}_est"], abs=0.01)
        assert column(found, "variance")[order] == pytest.approx(expected[f"{case}_var"], abs=0.01)


def test_the_automatic_mixture_scores_as_well_as_ssn2(middlefork):
    automatic = run("riverkriging", **middlefork, FLOW_DIRECTION=True, COVARIATES=TREND)
    kept = run("riverkriging", **middlefork, VARIOGRAM=automatic["MODEL"], COVARIATES=TREND)
    assert "tailup" in automatic["MODEL"]
    assert kept["RMSE"] <= 0.5
    assert automatic["RMSE"] < 0.65  # SSN2's tail-down model has 0.81
