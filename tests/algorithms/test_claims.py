"""Warnings and verdicts that keep a run from claiming more than its data support."""

import numpy as np
import pytest

from harness.app import RunError, run
from support import slow
from support.cases import MODEL
from support.layers import TEMP, column, point_layer, read_raster
from support.trial import each


def test_kriging_the_row_numbers_draws_a_warning(sample):
    assert run("kriging", INPUT=sample["soil"], FIELD="fid", VARIOGRAM=MODEL).warned("“fid”")
    assert not run("kriging", INPUT=sample["soil"], FIELD="ksat", VARIOGRAM=MODEL).warned("“ksat”")


def test_noise_is_poor_and_a_pattern_is_good(tmp_path):
    points, smooth = slow.scatter(0, 30)
    layer = point_layer(points, smooth=smooth, noise=np.random.default_rng(1).permutation(smooth))
    assert run("kriging", INPUT=layer, FIELD="smooth")["VERDICT"] == "good"
    result = run("kriging", INPUT=layer, FIELD="noise", REPORT=tmp_path / "report.html")
    assert result["VERDICT"] == "poor"
    assert result.warned("no better than the mean")
    assert "no better than the mean" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_negative_limits_are_avoided_or_else_counted(sample):
    case = sample.case("kriging", OUTPUT=TEMP)
    automatic = run("kriging", **case)
    given = run("kriging", **case, VARIOGRAM=automatic["MODEL"])
    assert column(automatic.layer("OUTPUT"), "lower95").min() >= 0
    assert column(given.layer("OUTPUT"), "lower95").min() < 0
    assert given.warned("lower limit") and not automatic.warned("lower limit")


def test_cokriging_that_scores_worse_advises_kriging(tmp_path):
    """The given model claims a close tie between two variables that have none."""
    points, values = slow.scatter(0, 30)
    others, noise = slow.scatter(1, 80)[0], np.random.default_rng(2).standard_normal(80)
    run(
        "cokriging",
        INPUT=point_layer(points, v=values),
        FIELD="v",
        SECONDARY=point_layer(others, noise=noise),
        SECONDARY_LAYER_FIELDS=["noise"],
        VARIOGRAM=MODEL,
        SECONDARY_VARIOGRAM=MODEL,
        CROSS_VARIOGRAM="exponential(psill=0.95, scale=2000)",
        REPORT=tmp_path / "report.html",
    )
    assert "Use kriging" in (tmp_path / "report.html").read_text(encoding="utf-8")


@each(["sgs", "sis"])
def test_a_threshold_past_the_samples_is_not_certain_and_draws_a_warning(sample, name):
    top = column(sample["soil"], "ksat").max()
    case = sample.case(name, THRESHOLD=1.01 * top, PROBABILITY_RASTER=TEMP)
    extended, bounded = run(name, **case), run(name, **case, EXTEND_TAILS=False)
    assert extended.warned("outside the samples")
    assert np.nanmin(read_raster(extended["PROBABILITY_RASTER"])) < 1
    assert np.nanmin(read_raster(bounded["PROBABILITY_RASTER"])) == 1


def test_samples_with_no_field_ask_for_one(sample):
    with pytest.raises(RunError, match=r"Value field.* is needed"):
        run("riskmap", **sample.case("riskmap", FIELD=None))


def test_independent_rows_change_the_classes_but_not_the_textbook_errors(sample):
    case = sample.case("stgwr", SPATIAL_BANDWIDTH=30_000, TEMPORAL_BANDWIDTH=3, OUTPUT=TEMP)
    robust, plain = (run("stgwr", **case, INDEPENDENT=on).layer("OUTPUT") for on in (False, True))
    assert column(robust, "se_lc_farm") == pytest.approx(column(plain, "se_lc_farm"))
    assert np.median(column(robust, "rse_lc_farm") / column(robust, "se_lc_farm")) > 1
    assert np.array_equal(
        column(plain, "sig_lc_urban") != 0, abs(column(plain, "t_lc_urban")) > 1.966
    )
    assert np.median(column(robust, "p_lc_urban")) > np.median(column(plain, "p_lc_urban"))
