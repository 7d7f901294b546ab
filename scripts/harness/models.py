"""Writes the five chains in `models/`. Run it under the oldest QGIS that is supported."""

from dataclasses import dataclass

from qgis import core
from qgis.PyQt.QtCore import QPointF

from . import ROOT, app

Source = core.QgsProcessingModelChildParameterSource


@dataclass(frozen=True)
class Ask:
    """An input of the chain. It is a copy of the first parameter that it is used for."""

    name: str
    label: str = ""
    parent: str = ""


@dataclass(frozen=True)
class From:
    """An output of an earlier step."""

    step: str
    output: str = "OUTPUT"


def asked(*names):
    return {name: Ask(name) for name in names}


_NEST = asked("INPUT", "ID_FIELD", "DOWNSTREAM_FIELD")
_NETWORK = {
    **asked("INPUT", "BOUNDARY", "CELL_SIZE", "ALPHA"),
    "VARIOGRAM": From("variogram", "MODEL"),
}
_RIVER = {**asked("INPUT", "FIELD", "RIVER", "STEP"), "LOWER_BOUND": 0}
_SIMULATION = asked("INPUT", "FIELD", "THRESHOLD", "BOUNDARY", "CELL_SIZE", "REALIZATIONS")
_STACKS = [From("sgs", "OUTPUT_STACK"), From("sis", "OUTPUT_STACK")]

# Each step: its algorithm, its parameters, and the outputs that the chain hands back.
CHAINS = {
    "lowflowstudy": {
        "targets": ("nestcatchments", _NEST, []),
        "gauged": ("nestcatchments", {**_NEST, "GAUGES": Ask("GAUGES")}, []),
        "indices": (
            "flowindices",
            {
                "INPUT": From("gauged"),
                "ID_FIELD": Ask("GAUGE_FIELD", parent="GAUGES"),
                **asked("SERIES", "WATER_YEAR"),
            },
            ["OUTPUT"],
        ),
        "topkriging": (
            "topkriging",
            {
                "INPUT": From("indices"),
                "FIELD": "q7",
                "ERROR_FIELD": "q7_var",
                "TARGETS": From("targets"),
                "PER_AREA": True,
                "TRANSFORM": 2,
                "RIVERS": Ask("RIVERS"),
            },
            ["OUTPUT", "OUTPUT_RIVERS", "REPORT"],
        ),
    },
    "raingaugestudy": {
        "variogram": ("rainfallvariogram", asked("INPUT", "FIELDS"), []),
        "evaluate": ("evaluategauges", _NETWORK, ["SHORTFALL"]),
        "redesign": (
            "optimizegauges",
            {**_NETWORK, **asked("TARGET_AP", "METHOD")},
            ["OUTPUT", "MOVES", "OUTPUT_RASTER", "REPORT"],
        ),
    },
    "sedimentstudy": {
        "kriging": ("riverkriging", _RIVER, []),
        "cokriging": (
            "riverkriging",
            {
                **_RIVER,
                "VARIOGRAM": From("kriging", "MODEL"),
                "SECONDARY_FIELDS": Ask("SECONDARY_FIELDS", parent="INPUT"),
            },
            ["OUTPUT", "REPORT"],
        ),
        "station": (
            "native:extractbyexpression",
            {"INPUT": From("cokriging"), "EXPRESSION": "benefit = maximum(benefit)"},
            ["OUTPUT"],
        ),
    },
    "riskstudy": {
        "variogram": (
            "fitvariogram",
            {**asked("INPUT", "FIELD"), "TRANSFORM": 2, "MODEL_TYPE": 1},
            [],
        ),
        "sgs": ("sgs", {**_SIMULATION, "VARIOGRAM": From("variogram", "MODEL")}, []),
        "sis": ("sis", _SIMULATION, []),
        "validate": (
            "validatesimulation",
            {
                "STACK": _STACKS[0],
                "SECOND_STACK": _STACKS[1],
                "INPUT": Ask("HELD_OUT"),
                "FIELD": Ask("FIELD"),
            },
            ["REPORT"],
        ),
        "risk": (
            "riskmap",
            {"STACK": _STACKS, **asked("THRESHOLD", "INPUT", "FIELD")},
            ["PROBABILITY_RASTER", "RISK_POLYGONS", "REPORT"],
        ),
    },
    "landcoverstudy": {
        "shares": (
            "landcovershares",
            asked("INPUT", "TIME_FIELD", "RASTERS", "YEARS", "RADIUS", "GROUPS"),
            [],
        ),
        "regression": (
            "stgwr",
            {
                "INPUT": From("shares"),
                "COVARIATES": Ask("COVARIATES", "Predictors"),
                **asked("FIELD", "TIME_FIELD"),
            },
            ["OUTPUT", "REPORT"],
        ),
        "residuals": (
            "moran",
            {"INPUT": From("regression"), "FIELD": "residual", "TIME_FIELD": Ask("TIME_FIELD")},
            ["SUMMARY"],
        ),
    },
}
_REQUIRED = {"GAUGES", "GAUGE_FIELD", "FIELDS", "RIVER", "THRESHOLD", "TIME_FIELD"}
_LABELS = {"station": "Best new station", "validate": "Validate a simulation"}


def build(name, steps):
    """One chain as a model."""
    from kariz.algorithms.chains import chain_texts

    model = core.QgsProcessingModelAlgorithm(chain_texts()[name][0], "Kariz")
    for index, (step, (algorithm, parameters, outputs)) in enumerate(steps.items()):
        child = core.QgsProcessingModelChildAlgorithm(
            algorithm if ":" in algorithm else f"kariz:{algorithm}"
        )
        child.setChildId(step)
        child.setDescription(child.algorithm().displayName())
        child.setPosition(QPointF(480 + 130 * index, 90 + 150 * index))
        for key, value in parameters.items():
            definition = child.algorithm().parameterDefinition(key)
            values = value if isinstance(value, list) else [value]
            child.addParameterSources(key, [_source(model, definition, own) for own in values])
        child.setModelOutputs({key: _output(child, key, line) for line, key in enumerate(outputs)})
        model.addChildAlgorithm(child)
    model.setParameterOrder(
        [own.name() for own in model.parameterDefinitions() if not own.isDestination()]
    )
    model.updateDestinationParameters()
    return model


def _source(model, definition, value):
    if isinstance(value, From):
        return Source.fromChildOutput(value.step, value.output)
    if not isinstance(value, Ask):
        return Source.fromStaticValue(value)
    if model.parameterDefinition(value.name) is None:
        own = (
            core.QgsProcessingParameterString(value.name, value.label)
            if value.label
            else definition.clone()
        )
        own.setName(value.name)
        own.setHelp(definition.help())
        if value.parent:
            own.setParentLayerParameterName(value.parent)
        if value.name in _REQUIRED:
            own.setFlags(own.flags() & ~own.Flag.FlagOptional)
        component = core.QgsProcessingModelParameter(value.name)
        component.setPosition(QPointF(130, 50 + 70 * len(model.parameterComponents())))
        model.addModelParameter(own, component)
    return Source.fromModelParameter(value.name)


def _output(child, key, line):
    label = _LABELS.get(child.childId()) or child.algorithm().parameterDefinition(key).description()
    output = core.QgsProcessingModelOutput(key, label)
    output.setChildId(child.childId())
    output.setChildOutputName(key)
    output.setPosition(child.position() + QPointF(420, 40 * line - 30))
    return output


if __name__ == "__main__":
    app.start()
    for chain, chain_steps in CHAINS.items():
        build(chain, chain_steps).toFile(str(ROOT / "models" / f"{chain}.model3"))
