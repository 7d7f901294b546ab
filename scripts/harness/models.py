"""Writes the five chains in `models/`. Run it under the oldest QGIS that is supported."""

from qgis import core
from qgis.PyQt.QtCore import QPointF

from . import ROOT, app
from .chains import CHAINS
from .chains.steps import Ask, From

Source = core.QgsProcessingModelChildParameterSource


_REQUIRED = {"GAUGES", "GAUGE_FIELD", "FIELDS", "RIVER", "THRESHOLD", "TIME_FIELD"}
_LABELS = {"station": "Best new station", "validate": "Validate a simulation"}


def build(name, steps):
    """One chain as a model."""
    from kariz.algorithms.provider import chain_texts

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
