"""Variogram models, their text and their files."""

import contextlib
import json
import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.special import kv

from harness import ROOT
from kariz.engine import KarizError
from kariz.engine.variogram import (
    Structure,
    Variogram,
    editing,
    format_model,
    load_model,
    parse_model,
    read_model,
    save_model,
)
from kariz.engine.variogram.families import FAMILIES
from kariz.engine.variogram.files import SCALES, Described, SavedModel

sizes = st.floats(1e-3, 1e6)


@st.composite
def structures(draw):
    kind = draw(st.sampled_from(list(FAMILIES)))
    ranges = {
        "amplitude": sizes,
        "scale": sizes,
        "shape": st.floats(0.2, 1.2),
        "exponent": st.floats(0.1, 0.8),
    }
    own = {name: draw(ranges[name]) for name in FAMILIES[kind].names}
    if kind not in ("nugget", "error") and draw(st.booleans()):
        own.update(azimuth=draw(st.floats(0, 180)), ratio=draw(st.floats(0.1, 0.9)))
    return Structure(kind, **own)


models = st.lists(structures(), min_size=1, max_size=3).map(lambda own: Variogram(tuple(own)))


@pytest.mark.parametrize(
    ("text", "at_100"),
    [
        ("nugget(0.3)", 0.3),
        ("spherical(psill=2, range=200)", 2 * (0.75 - 0.0625)),
        ("spherical(psill=2, range=50)", 2),
        ("exponential(psill=2, scale=50)", 2 * (1 - math.exp(-2))),
        ("exponential(psill=2, range=150)", 2 * (1 - math.exp(-2))),
        ("gaussian(psill=2, scale=50)", 2 * (1 - math.exp(-4))),
        ("gaussian(psill=2, range=100)", 2 * (1 - math.exp(-3))),
        ("matern(psill=1, scale=50, nu=1.5)", 1 - 3 * math.exp(-2)),
        ("matern(psill=1, scale=50, nu=2.5)", 1 - (3 + 4 / 3) * math.exp(-2)),
        ("matern(psill=1, scale=50, nu=1)", 1 - 2 * kv(1, 2)),
        ("matern(psill=1, range=100, nu=0.8)", 1 - math.exp(-3)),
        ("stable(psill=1, scale=25, shape=0.5)", 1 - math.exp(-2)),
        ("power(slope=3, exponent=0.5)", 30),
        ("linear(slope=3) + nugget(1)", 301),
        ("skoien(a=2, b=0.25, c=25, d=0.5)", 2 * 100**0.25 * (1 - math.exp(-2))),
        (" Nugget( ۰٫۳ )", 0.3),
    ],
)
def test_formulas(text, at_100):
    assert parse_model(text)(np.array([0.0, 100.0])) == pytest.approx([0, at_100])


def test_azimuth_is_clockwise_from_north():
    model = parse_model("exponential(psill=1, scale=400, azimuth=30, ratio=0.5)")
    along, across = 400 * np.array([0.5, math.sqrt(0.75)]), 200 * np.array([math.sqrt(0.75), -0.5])
    assert model.at_offsets(np.array([along, across])) == pytest.approx(1 - math.exp(-1))


@given(models)
def test_text_and_files_read_back(tmp_path, model):
    offsets = np.array([[0.5, 0], [30, -40], [0, 2e4]])
    assert parse_model(format_model(model)).at_offsets(offsets) == pytest.approx(
        model.at_offsets(offsets), rel=1e-6, abs=1e-9
    )
    save_model(model, tmp_path / "مدل.json")
    assert read_model(str(tmp_path / "مدل.json")) == model


@given(models)
def test_every_model_is_conditionally_negative_definite(model):
    points = np.random.default_rng(0).random((25, 2)) * model.structures[-1].scale * 4
    centring, gamma = np.eye(25) - 1 / 25, model.between(points, points)
    assert np.linalg.eigvalsh(-centring @ gamma @ centring)[0] >= -1e-9 * gamma.max()


def test_a_file_of_format_1_opens_whole():
    model = load_model(ROOT / "tests" / "data" / "model-version-1.json")
    assert format_model(model) == (
        "nugget(0.05) + spherical(psill=0.59, range=897) + matern(psill=0.2, scale=200, nu=1.5, "
        "azimuth=30, ratio=0.5)"
    )
    old = SavedModel.load(ROOT / "tests" / "data" / "model-version-1.json")
    assert old == SavedModel(model, Described())
    old.check_scale("log")


@pytest.mark.parametrize("scale", SCALES)
def test_a_file_keeps_its_scale_and_is_refused_for_any_other(tmp_path, scale):
    values = Described(scale, "باران", "mm", "year", "dem", 0.0, 1.5, np.float32(600), 244, 270.5)
    saved = SavedModel(parse_model("nugget(0.5)"), values)
    saved.save(tmp_path / "m.json")
    assert json.loads((tmp_path / "m.json").read_text())["version"] == 2
    assert SavedModel.load(tmp_path / "m.json") == saved
    assert load_model(tmp_path / "m.json") == saved.model
    saved.check_scale(scale)
    with pytest.raises(KarizError, match="this run needs a model of"):
        saved.check_scale([other for other in SCALES if other != scale])


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"version": "1"}, None),
        ({"version": 2.0}, None),
        ({"version": "one"}, "must be a whole number"),
        ({"version": 3}, "version 3, and this Kariz reads versions up to 2"),
        ({"values": {"scale": "cubic"}}, "not a scale"),
        ({"values": {"deviation": -1}}, "damaged"),
        ({"values": {"mean": "600"}}, "damaged"),
    ],
)
def test_edited_files(tmp_path, changes, cause):
    document = {"format": "kariz-variogram", "version": 2}
    document["structures"] = [{"kind": "nugget", "psill": 4}]
    (tmp_path / "m.json").write_text(json.dumps(document | changes))
    if cause is None:
        assert load_model(tmp_path / "m.json").sill == 4
    else:
        with pytest.raises(KarizError, match=cause):
            load_model(tmp_path / "m.json")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("sperical(psill=1, range=2)", "not a variogram model"),
        ("spherical(psill=1)", "needs psill"),
        ("spherical(psill=0,5, range=2)", "point as the decimal mark"),
        ("exponential(psill=1, range=3, scale=1)", "needs psill, range"),
        ("spherical(psill=-1, range=2)", "negative"),
        ("spherical(psill=1, range=0)", "must satisfy"),
        ("power(slope=1, exponent=2)", "exponent is 2"),
        ("skoien(a=1, b=1.5, c=1, d=1)", "b is 1.5"),
        ("nugget(1) +", "cannot be read"),
        ("__import__('os').getcwd()", "cannot be read"),
        ("missing.json", "missing.json"),
    ],
)
def test_bad_text_names_the_cause(text, cause):
    with pytest.raises(KarizError, match=cause):
        read_model(text)


_PIECES = [
    *FAMILIES,
    *"()+,= -.e",
    "psill=",
    "range=",
    "scale=",
    "nu=",
    "shape=",
    "1",
    "0",
    "1e999",
    "1e-320",
]


@given(st.text() | st.lists(st.sampled_from(_PIECES), max_size=16).map("".join))
def test_fuzzed_text_gives_a_model_or_our_error(text):
    with contextlib.suppress(KarizError):
        assert read_model(text)(0.0) == 0


_numbers = st.floats() | st.integers() | st.none() | st.text(max_size=2)
_entries = st.fixed_dictionaries(
    {"kind": st.sampled_from(list(FAMILIES)) | _numbers},
    optional=dict.fromkeys(("psill", "range", "scale", "nu", "shape", "ratio"), _numbers),
)
_documents = st.fixed_dictionaries(
    {
        "format": st.just("kariz-variogram"),
        "version": st.sampled_from([1, 1, 2, 2, "1", 3, None, [], "nan"]),
        "structures": st.lists(_entries, max_size=2)
        | st.just([{"kind": "nugget", "psill": 1}])
        | _numbers,
    },
    optional={"values": _numbers | st.dictionaries(st.sampled_from(["scale", "mean"]), _numbers)},
)


@given(st.binary() | _documents.map(lambda document: json.dumps(document).encode()))
def test_fuzzed_files_give_a_model_or_our_error(tmp_path, content):
    (tmp_path / "m.json").write_bytes(content)
    with contextlib.suppress(KarizError):
        assert load_model(tmp_path / "m.json")(0.0) == 0


def test_moving_corners():
    model = parse_model("nugget(1) + exponential(psill=3, range=900)")
    assert editing.corners(model) == {0: (0, 1), 1: (900, 4)}
    assert (
        format_model(editing.with_corner(model, 1, (600, 6)))
        == "nugget(1) + exponential(psill=5, scale=200)"
    )
    assert (
        format_model(editing.with_corner(model, 0, (50, 2.5)))
        == "nugget(2.5) + exponential(psill=1.5, scale=300)"
    )
    assert editing.with_corner(model, 0, (0, -9)).nugget == 0
    assert editing.with_kind(model, 1, "gaussian", 500).range == pytest.approx(900)
