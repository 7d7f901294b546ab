"""What scripts and saved models depend on, and what every algorithm must offer its users."""

import importlib
import json

import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)

from harness import ROOT
from harness.app import run, wait_until
from harness.interface import describe_algorithms
from support.cases import CASES, algorithm, all_outputs
from support.layers import TEMP, values
from support.pinning import bands_written, fields_written

RELEASES = {
    path.parent.name: json.loads(path.read_text(encoding="utf-8"))
    for path in sorted((ROOT / "tests" / "data" / "releases").glob("*/interface.json"))
}
# Defaults that were changed on purpose. The released value is still an option.
NEW_DEFAULTS = {
    "kriging": {"TRANSFORM", "TREND"},
    "cokriging": {"TRANSFORM", "TREND"},
    "riverkriging": {"TRANSFORM"},
    "sgs": {"NEIGHBORS"},
    "sis": {"NEIGHBORS"},
    "stgwr": {"CRITERION"},
}


@pytest.mark.parametrize(
    ("release", "name"),
    [(key, name) for key, own in RELEASES.items() for name in own["algorithms"]],
)
def test_a_released_algorithm_keeps_its_interface(release, name):
    released, now = RELEASES[release]["algorithms"][name], describe_algorithms()[name]
    assert set(released["outputs"]) <= set(now["outputs"])
    assert set(now["required"]) <= set(released["required"])
    assert released["parameters"].keys() <= now["parameters"].keys()
    for parameter, kind_and_default in released["parameters"].items():
        found, expected = now["parameters"][parameter].split(), kind_and_default.split()
        compared = slice(1 if parameter in NEW_DEFAULTS.get(name, ()) else None)
        assert found[compared] == expected[compared], parameter
    for parameter, options in released["options"].items():
        assert now["options"][parameter][: len(options)] == options


@pytest.mark.parametrize("name", RELEASES["0.2"]["fields"])
def test_released_fields_and_bands_are_still_written(sample, tmp_path, name):
    outputs = all_outputs(name, tmp_path)
    result = run(name, **sample.case(name), **outputs)
    fields, bands = fields_written(result, outputs), bands_written(result, outputs)
    for release in RELEASES.values():
        for output, released in release["fields"].get(name, {}).items():
            assert set(released.split()) <= set(fields[output].split()), output
        for output, released in release.get("bands", {}).get(name, {}).items():
            assert bands[output] == released


@pytest.mark.parametrize(("module", "names"), RELEASES["0.1"]["engine"].items())
def test_released_engine_names_still_exist(module, names):
    assert set(names.split()) <= set(dir(importlib.import_module(module)))


def test_every_algorithm_has_a_case():
    now = set(describe_algorithms())
    assert {name for name in now if not name.endswith("study")} == set(CASES)


@pytest.mark.parametrize("name", CASES)
def test_icon_and_help(name):
    own = algorithm(name)
    assert not own.icon().pixmap(24, 24).isNull()
    assert own.shortHelpString()
    assert [p.name() for p in own.parameterDefinitions() if not p.help()] == []


@pytest.mark.parametrize("name", CASES)
@pytest.mark.parametrize("temporary", [True, False])
def test_every_map_loads_styled(sample, tmp_path, name, temporary):
    layers = {
        key: path
        for key, path in all_outputs(name, tmp_path).items()
        if path.endswith((".gpkg", ".tif"))
    }
    if not layers:
        assert name == "sampledata"
        return
    outputs = {
        key: QgsProcessingOutputLayerDefinition(TEMP if temporary else path, QgsProject.instance())
        for key, path in layers.items()
    }
    result = run(name, **sample.case(name), **outputs)
    loading = result.context.layersToLoadOnCompletion()
    assert set(loading) == {result[key] for key in layers}
    for source, details in loading.items():
        layer = QgsProcessingUtils.mapLayerFromString(source, result.context)
        if layer.isSpatial():
            before = (
                layer.renderer().dump()
                if isinstance(layer, QgsVectorLayer)
                else layer.renderer().type()
            )
            details.postProcessor().postProcessLayer(layer, result.context, result.feedback)
            assert before != (
                layer.renderer().dump()
                if isinstance(layer, QgsVectorLayer)
                else layer.renderer().type()
            )
        if name == "stgwr":
            assert layer.temporalProperties().isActive()
            assert (
                values(layer, layer.temporalProperties().startField())[0].toString("yyyy-MM-dd")
                == "2008-02-10"
            )


def test_a_layer_added_to_a_geopackage_leaves_its_other_layers(sample, tmp_path):
    for table in ("one", "two"):
        run(
            "kriging",
            **sample.case("kriging"),
            OUTPUT=f"ogr:dbname='{tmp_path / 'both.gpkg'}' table=\"{table}\" (geom)",
        )
    assert [
        len(values(f"{tmp_path / 'both.gpkg'}|layername={table}", "estimate"))
        for table in ("one", "two")
    ] == [100, 100]


def test_two_algorithms_at_once_as_qgis_tasks(sample, tmp_path):
    names, found, kept = ["topkriging", "sis", "cokriging", "topkriging"], {}, []
    for index, name in enumerate(names):
        inputs = {**sample.case(name), "REPORT": str(tmp_path / f"{index}.html")}
        kept.append((QgsProcessingContext(), QgsProcessingFeedback()))
        task = QgsProcessingAlgRunnerTask(algorithm(name), inputs, *kept[-1])
        task.executed.connect(lambda _, results, index=index: found.update({index: results}))
        kept.append(task)
        QgsApplication.taskManager().addTask(task)
    wait_until(lambda: len(found) == len(names))
    assert [found[index]["MODEL"] for index in range(4)] == [
        run(name, **sample.case(name))["MODEL"] for name in names
    ]
