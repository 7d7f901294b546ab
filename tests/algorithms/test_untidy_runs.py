"""Every algorithm against hard settings, cancelling, and each choice of outputs."""

import sys
from pathlib import Path

import pytest
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject
from qgis.PyQt.QtCore import QLocale

from harness.app import Feedback, RunError, run
from support.cases import CASES, all_outputs
from support.layers import (
    TEMP,
    column,
    copied,
    read_raster,
)
from support.trial import GRIDDED, VALUED, count, each, same


@each(["cokriging", "riverkriging"])
def test_a_secondary_variable_that_is_twice_the_primary(trial):
    doubled = copied(trial.source, twice=2 * column(trial.source, trial.field))
    found = trial(INPUT=doubled, SECONDARY_FIELDS=["twice"])
    plain = run(
        trial.name.removeprefix("co"), **{**trial.inputs, "SECONDARY_FIELDS": None}, OUTPUT=TEMP
    )
    assert same(found, column(plain.layer("OUTPUT"), "estimate"), 0.05)


@each(["topkriging", "regionalize", "fitvariogram", "kriging", "cokriging", "riverkriging"])
def test_a_log_transform_counts_what_is_not_positive(trial):
    with pytest.raises(RunError, match=f"“{trial.field}”.*but 2 of"):
        trial.with_values(lambda old: [0.0, -1.0, *old[2:]], TRANSFORM=1)


@each(["sgs", "sis"])
def test_one_realisation(trial, sample, tmp_path):
    outputs = all_outputs(trial.name, tmp_path)
    simulated = run(trial.name, **{**trial.inputs, "REALIZATIONS": 1}, **outputs)
    risk = run(
        "riskmap",
        **sample.case("riskmap", STACK=outputs["OUTPUT_STACK"]),
        **all_outputs("riskmap", tmp_path / "risk"),
    )
    for result in (simulated, risk):
        assert result.warned("at least 2 realisations")
        assert same(
            read_raster(result["MEAN_RASTER"]).ravel(), read_raster(outputs["OUTPUT_STACK"]).ravel()
        )
    with pytest.raises(RunError, match="at least 2 realisations"):
        run(
            "validatesimulation", **sample.case("validatesimulation", STACK=outputs["OUTPUT_STACK"])
        )


@each(GRIDDED)
def test_a_huge_grid_is_refused_with_a_size_that_fits(trial):
    with pytest.raises(
        RunError, match=r"1 m make a grid of [\d,]+ × [\d,]+ cells.*Use cells of \d+ m"
    ):
        trial(CELL_SIZE=1, OUTPUT_RASTER=TEMP)


class CancelAt(Feedback):
    def __init__(self, percent):
        super().__init__()
        self.progressChanged.connect(lambda now: self.cancel() if now >= percent else None)


@each(CASES)
@pytest.mark.parametrize("percent", [0, 100])
def test_a_cancelled_run_leaves_old_files_and_no_new_ones(sample, tmp_path, name, percent):
    outputs = all_outputs(name, tmp_path)
    old = {Path(path) for path in outputs.values() if Path(path).suffix}
    for path in old:
        path.write_text("old")
    feedback = CancelAt(percent)
    if percent == 0:
        feedback.cancel()
    with pytest.raises(RunError, match="Cancelled"):
        run(name, feedback, **sample.case(name, **outputs))
    assert {
        path: path.read_bytes() for path in tmp_path.rglob("*") if path.is_file()
    } == dict.fromkeys(old, b"old")


@each(CASES)
def test_no_output_and_each_output_alone(sample, tmp_path, name):
    outputs = all_outputs(name, tmp_path)
    if len(outputs) > 1:
        assert not set(outputs) & set(run(name, **sample.case(name)))
    for key, path in outputs.items():
        assert set(outputs) & set(run(name, **sample.case(name, **{key: path}))) == {key}
        assert Path(path).stat().st_size > 0


@pytest.mark.parametrize("locale", ["fa_IR", "de_DE"])
def test_models_read_back_in_any_number_locale(sample, tmp_path, locale):
    expected, before = run("fitvariogram", **sample.case("fitvariogram"))["MODEL"], QLocale()
    QLocale.setDefault(QLocale(locale))
    try:
        fitted = run("fitvariogram", **sample.case("fitvariogram"), MODEL_FILE=tmp_path / "m.json")
        for model in (fitted["MODEL"], fitted["MODEL_FILE"]):
            assert run("kriging", **sample.case("kriging"), VARIOGRAM=model)["MODEL"] == expected
    finally:
        QLocale.setDefault(before)


@each(VALUED)
def test_selected_features_only(trial):
    layer, rows = (
        QgsProject.instance().addMapLayer(copied(trial.source)),
        range(1, count(trial.source)),
    )
    layer.selectByIds([row + 1 for row in rows])
    try:
        assert same(
            trial(INPUT=QgsProcessingFeatureSourceDefinition(layer.id(), True)),
            trial(INPUT=copied(trial.source, rows=rows)),
        )
    finally:
        QgsProject.instance().removeMapLayer(layer)


@each(VALUED)
def test_an_unknown_field_is_named(trial):
    with pytest.raises(RunError, match="nothing"):
        trial(FIELD="nothing")


def test_a_report_keeps_its_tables_without_matplotlib(sample, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib", None)
    result = run("topkriging", **sample.case("topkriging"), REPORT=tmp_path / "r.html")
    page = (tmp_path / "r.html").read_text()
    assert result.warned("matplotlib")
    assert "<table" in page
    assert "<svg" not in page
