"""Every algorithm against untidy values, geometry and CRS."""

import numpy as np
import pytest
from qgis.core import QgsGeometry

from harness.app import Feedback, RunError
from support.cases import CASES
from support.layers import (
    TEMP,
    copied,
    geometries,
    reprojected,
    values,
)
from support.trial import GRIDDED, SPATIAL, TIMED, VALUED, count, each, same


@each(VALUED)
def test_null_and_nan_values_are_skipped_and_counted(trial):
    trial.inputs["SECONDARY"] = trial.source  # which keeps those rows either way
    expected = trial(INPUT=copied(trial.source, rows=range(2, count(trial.source))))
    assert same(trial.with_values(lambda own: [None, np.nan, *own[2:]]), expected)
    assert trial.result.warned("2 of", "skipped")


@each(SPATIAL)
def test_empty_geometry_is_skipped_and_counted(trial):
    assert np.isfinite(
        trial(INPUT=copied(trial.source, [*geometries(trial.source)[:-1], QgsGeometry()]))
    ).any()
    assert any(text.startswith("1 ") or " 1 of" in text for text in trial.result.feedback.warnings)


@each(["topkriging", "regionalize", "kriging", "cokriging"])
def test_a_target_without_geometry_keeps_its_row(trial):
    targets = trial.inputs["TARGETS"]
    found = trial(TARGETS=copied(targets, [QgsGeometry(), *geometries(targets)[1:]]))
    assert np.isnan(found).tolist() == [True] + [False] * (count(targets) - 1)
    assert trial.result.warned("1 target")


@each([name for name in SPATIAL if name not in ("nestcatchments", *TIMED)])
def test_repeated_places_are_merged_by_their_mean(trial):
    expected, rows = trial(), [*range(count(trial.source)), 0]
    changes = {}
    if trial.field:
        own = values(trial.source, trial.field)
        changes[trial.field] = [own[0] * 0.5, *own[1:], own[0] * 1.5]
    assert same(trial(INPUT=copied(trial.source, rows=rows, **changes)), expected, 1e-4)
    assert trial.result.warned("merged")


@each([name for name in VALUED if name not in ("riskmap", "validatesimulation")])
def test_equal_values_give_the_constant_and_a_report(trial, tmp_path):
    found = trial.with_values(lambda own: [7.0] * len(own), REPORT=tmp_path / "r.html")
    assert trial.result.warned("equal")
    if trial.name != "moran":
        assert same(
            found, np.full(np.isfinite(found).sum(), 0.0 if trial.name == "fitvariogram" else 7.0)
        )


@each([*VALUED, "rainfallvariogram", "topkrigingseries"])
def test_two_samples_are_refused(trial):
    with pytest.raises(RunError, match=r"at least|Fewer than 3"):
        trial(INPUT=copied(trial.source, rows=[0, 1]))


@each(["fitvariogram", "rainfallvariogram", "kriging", "cokriging", "sgs", "sis"])
def test_two_clusters_far_apart(trial, tmp_path):
    shapes = geometries(trial.source)
    for row, shape in enumerate(shapes):
        point = shape.asPoint()
        shape.translate(
            -0.98 * (point.x() - 590e3) + 60e3 * (row % 2), -0.98 * (point.y() - 4210e3)
        )
    assert np.isfinite(trial(INPUT=copied(trial.source, shapes), REPORT=tmp_path / "r.html")).any()


@each(["kriging", "cokriging"])
def test_targets_out_of_reach_are_null_and_counted(trial):
    empty = np.isnan(trial(RADIUS=4000)).sum()
    assert 0 < empty < 100
    assert trial.result.warned(f"{empty} place")


@each(SPATIAL)
@pytest.mark.parametrize(
    "crs", ["EPSG:4326", "EPSG:3857", "PROJ:+proj=utm +zone=38 +datum=WGS84 +units=us-ft"]
)
def test_any_crs_gives_the_metric_result(trial, crs):
    assert same(trial(INPUT=reprojected(trial.source, crs)), trial(), 0.01)


@each([name for name in SPATIAL if {"TARGETS", "BOUNDARY", "RIVER"} & set(CASES[name])])
def test_each_layer_in_its_own_crs(trial):
    others = {
        key: reprojected(trial.inputs[key], "EPSG:4326")
        for key in ("TARGETS", "BOUNDARY", "RIVER")
        if key in trial.inputs
    }
    assert same(trial(**others), trial(), 0.01)


@each(SPATIAL)
@pytest.mark.parametrize("fault", ["no CRS", "degrees", "not degrees"])
def test_a_missing_or_wrong_crs_is_said(trial, fault):
    wrong = {
        "no CRS": lambda: copied(trial.source, crs=""),
        "degrees": lambda: copied(reprojected(trial.source, "EPSG:4326"), crs="EPSG:32638"),
        "not degrees": lambda: copied(trial.source, crs="EPSG:4326"),
    }[fault]()
    feedback = Feedback()
    try:
        trial(INPUT=wrong, feedback=feedback)
    except RunError as error:
        assert "Traceback" not in str(error)
    assert fault in " ".join(feedback.warnings + feedback.errors)


@each(GRIDDED)
def test_a_boundary_far_from_the_data_is_said(trial):
    shapes = geometries(trial.inputs["BOUNDARY"])
    shapes[0].translate(0, 900e3)
    trial(BOUNDARY=copied(trial.inputs["BOUNDARY"], shapes), OUTPUT_RASTER=TEMP)
    assert trial.result.warned("far from")


@each(SPATIAL)
def test_multipart_curved_z_and_m_geometry(trial):
    shapes = geometries(trial.source)
    for shape in shapes:
        shape.convertToMultiType()
        shape.fromWkb(shape.constGet().toCurveType().asWkb())
        shape.get().addZValue(5)
        shape.get().addMValue(6)
    assert same(trial(INPUT=copied(trial.source, shapes)), trial())


@each(["topkriging", "topkrigingseries", "regionalize", "nestcatchments"])
def test_a_self_intersecting_catchment_is_repaired(trial):
    x, y = 600_000, 4_200_000
    bow_tie = QgsGeometry.fromWkt(
        f"MultiPolygon((({x} {y}, {x + 4000} {y + 4000}, {x + 4000} {y}, {x} {y + 4000}, {x} {y})))"
    )
    assert np.isfinite(
        trial(INPUT=copied(trial.source, [*geometries(trial.source)[:-1], bow_tie]))
    ).all()
    assert trial.result.warned("1 invalid polygon")
