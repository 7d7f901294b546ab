"""Every chain is valid in the model builder, and ends in one report and one group of layers."""

import errno
import re

import pytest
from qgis.core import QgsProcessingContext, QgsProcessingModelAlgorithm, QgsProject

from harness import ROOT
from harness.app import Feedback, RunError, run
from harness.chains import CHAINS
from harness.manual import speaking
from kariz.algorithms.framework.run import Run, watching
from kariz.algorithms.sample.studies import study_inputs
from support.cases import algorithm
from support.layers import values
from support.loading import loaded, to_project, tree


def model(name):
    found = QgsProcessingModelAlgorithm()
    assert found.fromFile(str(ROOT / "models" / f"{name}.model3"))
    return found


@pytest.mark.parametrize("name", CHAINS)
def test_a_chain_is_valid_in_the_model_builder(name):
    assert model(name).validate() == (True, [])


@pytest.mark.parametrize("name", CHAINS)
def test_no_box_hides_another_on_the_canvas(name):
    chain = model(name)
    steps = list(chain.childAlgorithms().values())
    outputs = [output for step in steps for output in step.modelOutputs().values()]
    places = [box.position() for box in (*steps, *outputs, *chain.parameterComponents().values())]
    for index, first in enumerate(places):
        for second in places[:index]:
            assert abs(first.x() - second.x()) >= 200 or abs(first.y() - second.y()) >= 34


@pytest.mark.parametrize("name", CHAINS)
def test_a_chain_offers_one_report_and_labels_its_outputs(name):
    outputs = algorithm(name).destinationParameterDefinitions()
    assert sum(o.name().endswith(":REPORT") and o.createByDefault() for o in outputs) == 1
    assert outputs[0].name().endswith(":REPORT")
    usual = [output.createByDefault() for output in outputs]
    assert usual == sorted(usual, reverse=True)
    labels = [output.description() for output in outputs if output.createByDefault()]
    assert len(set(labels)) == len(labels)
    # QGIS 3.40 reads an empty variable as null.
    answer = set((algorithm(name).variables()["ticked"] or "").split())
    assert answer <= {output.name() for output in outputs if output.createByDefault()}
    assert [label for label in labels if re.search("[A-Z_]{6}", label)] == []


@pytest.fixture
def risk(sample):
    inputs = sample.case("sgs", CELL_SIZE=6000, HELD_OUT="@soil_held_out")
    yield inputs
    QgsProject.instance().clear()


def test_a_chain_ends_in_one_report_and_one_group(risk, tmp_path):
    maps = dict.fromkeys(("risk:PROBABILITY_RASTER", "risk:RISK_POLYGONS"), to_project())
    loaded("riskstudy", **risk, **maps, **{"risk:REPORT": tmp_path / "risk.html"})
    assert [path.name for path in tmp_path.iterdir()] == ["risk.html"]
    page = (tmp_path / "risk.html").read_text(encoding="utf-8")
    assert page.count("<h1>") == page.count("qgis_process run") == 1
    assert "qgis_process run kariz:riskstudy" in page
    numbers = [int(number) for number in re.findall(r"<b>Figure (\d+)\.", page)]
    assert numbers == list(range(1, len(numbers) + 1))
    ((_, layers),) = tree()
    assert layers[0][1]
    assert [name for name, _ in layers if re.search("[A-Z_]{6}", name)] == []


def test_a_failed_chain_leaves_the_old_report(risk, tmp_path):
    (report := tmp_path / "risk.html").write_text("old")
    with pytest.raises(RunError):
        run("riskstudy", **{**risk, "FIELD": "absent", "risk:REPORT": report})
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("risk.html", "old")]


@pytest.mark.parametrize("ending", ["gpkg", "shp"])
@pytest.mark.parametrize("cancelled", [False, True])
def test_a_chain_that_stops_at_its_end_puts_back_what_its_steps_replaced(
    sample, tmp_path, monkeypatch, ending, cancelled
):
    """The profile is read by the next step, and the station is written by one of QGIS's own."""
    files = {"cokriging:OUTPUT": f"profile.{ending}", "station:OUTPUT": f"best.{ending}"}
    inputs = {**study_inputs(sample.folder)["sedimentstudy"], "SECONDARY_FIELDS": None}
    inputs.update({name: tmp_path / file for name, file in files.items()})
    first = run("sedimentstudy", **{**inputs, "STEP": 20_000})
    assert values(first["station:OUTPUT"], "benefit") == [
        max(values(first["cokriging:OUTPUT"], "benefit"))
    ]
    del first
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    feedback = Feedback()

    def stop(*_):
        if not cancelled:
            raise OSError(errno.ENOSPC, "No space left on device")
        feedback.cancel()

    monkeypatch.setattr("kariz.algorithms.chains.save_report", stop)
    inputs.update({"STEP": 9000, "cokriging:REPORT": tmp_path / "new" / "report.docx"})
    with pytest.raises(RunError, match="Cancelled" if cancelled else "The disk is full"):
        run("sedimentstudy", feedback, **inputs)
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


def test_a_script_gets_the_defaults_that_the_dialog_shows(sample, tmp_path):
    """The study's unit starts as mm, where its steps have none."""
    means = sample.case("recordmeans")
    inputs = {name: means[name] for name in ("INPUT", "SERIES")}
    inputs.update(BOUNDARY=sample["boundary"], CELL_SIZE=9000)
    run("rainfallmapstudy", **inputs, **{"map:OUTPUT_RASTER": tmp_path / "rain.tif"})
    assert "(mm)" in (tmp_path / "rain.qml").read_text(encoding="utf-8")


@pytest.mark.parametrize("name", CHAINS)
def test_a_chains_options_are_in_the_users_language(name):
    with speaking("fa"):
        chain = algorithm(name).create()
    lists = [own.options() for own in chain.parameterDefinitions() if own.type() == "enum"]
    assert [
        text for options in lists for text in options if re.fullmatch("[A-Z][a-z]+", text)
    ] == []


def test_a_warning_that_several_steps_give_is_logged_once():
    feedback = Feedback()
    with watching():
        for _ in range(2):
            step = Run(algorithm("flowindices"), {}, QgsProcessingContext(), feedback)
            step.warn("A gauge is stuck.")
            step.finish()
    assert feedback.warnings == ["A gauge is stuck."]
