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
    QgsProcessingParameterDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)

from harness import ROOT
from harness.app import run, wait_until
from harness.interface import describe_algorithms
from kariz.algorithms.io.loading import NAME_KEY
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
    "raingaugestudy": {"ERROR_PERCENT", "TARGET_AP"},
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
    package = importlib.import_module(module)
    assert [name for name in names.split() if not hasattr(package, name)] == []


def test_every_algorithm_has_a_case():
    now = set(describe_algorithms())
    assert {name for name in now if not name.endswith("study")} == set(CASES)


@pytest.mark.parametrize("name", describe_algorithms())
def test_a_dialog_has_an_icon_help_on_every_input_and_a_named_report(name):
    own = algorithm(name)
    assert not own.icon().pixmap(24, 24).isNull()
    assert own.shortHelpString()
    helped = [p for p in own.parameterDefinitions() if name in CASES or not p.isDestination()]
    assert [p.name() for p in helped if not p.help()] == []
    assert "Report" not in [output.description() for output in own.outputDefinitions()]


@pytest.mark.parametrize("name", describe_algorithms())
def test_a_dialog_shows_at_most_ten_inputs_and_all_that_are_required(name):
    flag = QgsProcessingParameterDefinition.Flag
    inputs = [p for p in algorithm(name).parameterDefinitions() if not p.isDestination()]
    shown = [p.name() for p in inputs if not p.flags() & (flag.FlagAdvanced | flag.FlagHidden)]
    assert len(shown) <= 10, shown
    assert {p.name() for p in inputs} & set(describe_algorithms()[name]["required"]) <= set(shown)


def look(layer):
    """The kind of a layer's renderer, and its legend with the colours."""
    renderer = layer.renderer()
    if not isinstance(layer, QgsVectorLayer):
        return renderer.type(), [
            (text, own.name()) for text, own in renderer.legendSymbologyItems()
        ]
    items = renderer.legendSymbolItems()
    return renderer.type(), [(item.label(), item.symbol().color().name()) for item in items]


@pytest.mark.parametrize("name", CASES)
@pytest.mark.parametrize("temporary", [True, False])
def test_every_map_loads_styled(sample, tmp_path, name, temporary):
    layers = {
        key: path
        for key, path in all_outputs(name, tmp_path).items()
        if path.endswith((".gpkg", ".tif"))
    }
    if not layers:
        assert name in ("sampledata", "handover")
        return
    outputs = {
        key: QgsProcessingOutputLayerDefinition(TEMP if temporary else path, QgsProject.instance())
        for key, path in layers.items()
    }
    result = run(name, **sample.case(name), **outputs)
    loading = result.context.layersToLoadOnCompletion()
    assert set(loading) == {result[key] for key in layers if key in result}
    for source, details in loading.items():
        layer = QgsProcessingUtils.mapLayerFromString(source, result.context)
        if layer.isSpatial():
            unloaded = layer if layer.providerType() == "memory" else type(layer)(source)
            assert unloaded.customProperty(NAME_KEY), "give it a style and a name: styles.shown"
            saved = look(unloaded)
            layer.setRenderer(None)
            details.postProcessor().postProcessLayer(layer, result.context, result.feedback)
            assert look(layer) == saved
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
