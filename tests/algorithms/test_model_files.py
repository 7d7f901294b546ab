"""Saved models as parameters of algorithms."""

import pytest

from harness.app import RunError, run
from kariz.engine.variogram.files import SavedModel
from support.layers import box, make_layer, point_layer

POINTS = [(1000 * (7 * i % 11), 1000 * (5 * i % 13)) for i in range(25)]
RAIN = [100 + x / 100 + y / 200 for x, y in POINTS]


def fitted(path, **more):
    gauges = point_layer(POINTS, rain=RAIN)
    run("fitvariogram", INPUT=gauges, FIELD="rain", UNIT="mm", MODEL_FILE=str(path), **more)
    return str(path)


def evaluated(**model):
    boundary = make_layer([box(0, 0, 20_000, 20_000)])
    return run("evaluategauges", INPUT=point_layer(POINTS), BOUNDARY=boundary, **model)


@pytest.mark.parametrize(("option", "scale"), enumerate(["raw", "log", "normal", "indicator"]))
def test_a_fitted_file_says_what_it_describes(tmp_path, option, scale):
    values = SavedModel.load(fitted(tmp_path / "m.json", TRANSFORM=option)).values
    assert (values.scale, values.variable, values.unit) == (scale, "rain", "mm")
    assert (values.mean, values.lowest) == pytest.approx((sum(RAIN) / 25, 100))
    assert values.threshold == (sorted(RAIN)[12] if scale == "indicator" else None)


def test_a_file_can_be_browsed_for_or_typed_but_not_both(tmp_path):
    path = fitted(tmp_path / "مدل.json")
    assert evaluated(VARIOGRAM_FILE=path)["MODEL"] == evaluated(VARIOGRAM=path)["MODEL"]
    with pytest.raises(RunError, match="not both"):
        evaluated(VARIOGRAM="nugget(1)", VARIOGRAM_FILE=path)


@pytest.mark.parametrize("name", ["VARIOGRAM", "VARIOGRAM_FILE"])
def test_a_file_of_another_scale_is_refused(tmp_path, name):
    with pytest.raises(RunError, match=rf"\[{name}\].*describes indicators"):
        evaluated(**{name: fitted(tmp_path / "m.json", TRANSFORM=3)})


def test_a_river_model_is_refused_on_land():
    with pytest.raises(RunError, match=r"\[VARIOGRAM\].*river"):
        evaluated(VARIOGRAM="tailup(psill=1, scale=5000)")
