"""Writes the chains in `models/`. Run it under the oldest QGIS that is supported."""

import importlib
import pkgutil

from qgis import core
from qgis.PyQt.QtCore import QPointF

from kariz.algorithms.framework.standard import MAX_SHOWN

from . import ROOT, app, chains
from .chains import CHAINS
from .chains.steps import Ask, ByChoice, Choice, Computed, From, Result

Source = core.QgsProcessingModelChildParameterSource
Flag = core.QgsProcessingParameterDefinition.Flag

_REQUIRED = {"GAUGES", "GAUGE_FIELD", "FIELDS", "RIVER", "THRESHOLD", "TIME_FIELD"}
"""In the released chains, these are required unless their `Ask` says otherwise."""
_RELEASED = ("landcoverstudy", "lowflowstudy", "raingaugestudy", "riskstudy", "sedimentstudy")
_PASSED_ON = ("TABLE_CRS", "READING", "EXCLUDE")
"""A chain asks for these wherever a step takes them."""
_ROW = 58  # pixels on the canvas, for a box of 30 and the socket under it


def result_of(name):
    """How the chain ends. Unless its module says, the last step that has a report leads."""
    for found in pkgutil.iter_modules(chains.__path__):
        module = importlib.import_module(f"{chains.__name__}.{found.name}")
        if name in getattr(module, "RESULTS", {}):
            return module.RESULTS[name]
    return Result([step for step, parts in reversed(CHAINS[name].items()) if "REPORT" in parts[2]])


def build(name, steps):
    """One chain as a model: inputs on the left, steps down the middle, outputs on the right."""
    from kariz.algorithms.provider import chain_texts

    title, help_text = chain_texts()[name]
    model = core.QgsProcessingModelAlgorithm(title, "Kariz")
    result = result_of(name)
    order, top = [], 40
    for index, (step, (algorithm, parameters, outputs, *caption)) in enumerate(steps.items()):
        child = core.QgsProcessingModelChildAlgorithm(
            algorithm if ":" in algorithm else f"kariz:{algorithm}"
        )
        child.setChildId(step)
        child.setDescription(caption[0] if caption else child.algorithm().displayName())
        known = len(order)
        titled = {"TITLE": Ask("TITLE")} if step in result.reports[:1] else {}
        for key, value in {**_completed(child.algorithm(), parameters), **titled}.items():
            definition = child.algorithm().parameterDefinition(key)
            if definition is None:
                raise KeyError(f"{name}: the step {step} has no parameter {key}")
            values = value if isinstance(value, list) else [value]
            for asked in filter(None, map(_question, values)):
                if asked.name not in order:
                    position = QPointF(140, top + _ROW * (len(order) - known))
                    _add_input(model, _input(name, definition, asked), position)
                    order.append(asked.name)
            child.addParameterSources(key, [_source(item) for item in values])
        top += _ROW * max(len(order) - known, 1)
        child.setPosition(QPointF(520 + 40 * (index % 2), top))
        made = [_output(child, entry, len(outputs) - line) for line, entry in enumerate(outputs)]
        child.setModelOutputs({output.name(): output for output in made})
        model.addChildAlgorithm(child)
        top += _ROW * max(len(outputs), 2) - _ROW * (len(order) > known + 2)
    _arrange(model, order, result.shown)
    # On loading, QGIS replaces each input's help with what the model's help has for it.
    helps = {key: model.parameterDefinition(key).help() for key in order}
    model.setHelpContent({"ALG_DESC": help_text, **helps})
    variables = ("reports", "ticked", "needed")
    model.setVariables({key: " ".join(getattr(result, key)) for key in variables})
    model.updateDestinationParameters()
    return model


def _arrange(model, order, shown):
    """Put the `shown` inputs first, and the rest under Advanced. `TITLE` shows if there is room."""
    inputs = {name: model.parameterDefinition(name) for name in order}
    if not shown:
        shown = [name for name in order if not inputs[name].flags() & Flag.FlagAdvanced]
        shown = [name for name in shown if name != "TITLE"]
    if "TITLE" in inputs and "TITLE" not in shown and len(shown) < MAX_SHOWN:
        shown = [*shown, "TITLE"]
    order = [*shown, *(name for name in order if name not in shown)]
    for name in order:
        _set_flag(inputs[name], Flag.FlagAdvanced, name not in shown)
    model.setParameterOrder(order)


def _set_flag(parameter, flag, wanted):
    parameter.setFlags(parameter.flags() | flag if wanted else parameter.flags() & ~flag)


def _completed(algorithm, parameters):
    """With the inputs of every chain, and the defaults, without which a step counts as invalid."""
    filled = dict(parameters)
    for definition in algorithm.parameterDefinitions():
        name = definition.name()
        if name in _PASSED_ON:
            filled.setdefault(name, Ask(name))
        elif not (definition.flags() & Flag.FlagOptional or definition.defaultValue() is None):
            filled.setdefault(name, definition.defaultValue())
    return filled


def _question(value):
    if isinstance(value, ByChoice):
        return value.choice
    if isinstance(value, Computed):
        return value.asks
    return value if isinstance(value, (Ask, Choice)) else None


def _source(value):
    if isinstance(value, From):
        return Source.fromChildOutput(value.step, value.output)
    if isinstance(value, Computed):
        return Source.fromExpression(value.expression)
    if isinstance(value, ByChoice):
        listed = ", ".join(map(core.QgsExpression.quotedValue, value.values))
        return Source.fromExpression(
            f"array_get(array({listed}), to_int(coalesce(@{value.choice.name}, "
            f"{value.choice.default})))"
        )
    if isinstance(value, (Ask, Choice)):
        return Source.fromModelParameter(value.name)
    return Source.fromStaticValue(value)


def _input(chain, definition, asked):
    if isinstance(asked, Choice):
        parameter = core.QgsProcessingParameterEnum(
            asked.name, asked.label, list(asked.options), False, asked.default
        )
        parameter.setHelp(asked.help)
        return parameter
    text = core.QgsProcessingParameterString(asked.name, asked.label)
    parameter = text if asked.label else definition.clone()
    parameter.setName(asked.name)
    parameter.setDescription(asked.title or parameter.description())
    parameter.setHelp(asked.help or definition.help())
    if asked.parent:
        parameter.setParentLayerParameterName(asked.parent)
    if asked.default is not None:
        parameter.setDefaultValue(asked.default)
    if asked.gui_default is not None:
        parameter.setGuiDefaultValueOverride(asked.gui_default)
    optional = asked.optional
    if optional is None and chain in _RELEASED and asked.name in _REQUIRED:
        optional = False
    for flag, wanted in ((Flag.FlagOptional, optional), (Flag.FlagAdvanced, asked.advanced)):
        if wanted is not None:
            _set_flag(parameter, flag, wanted)
    return parameter


def _add_input(model, parameter, position):
    component = core.QgsProcessingModelParameter(parameter.name())
    component.setPosition(position)
    model.addModelParameter(parameter, component)


def _output(child, entry, lines_left):
    key, label = entry if isinstance(entry, tuple) else (entry, "")
    output = core.QgsProcessingModelOutput(
        key, label or child.algorithm().outputDefinition(key).description()
    )
    output.setChildId(child.childId())
    output.setChildOutputName(key)
    output.setPosition(QPointF(900, child.position().y() + 40 * lines_left))
    return output


if __name__ == "__main__":
    app.start()
    for chain, chain_steps in CHAINS.items():
        build(chain, chain_steps).toFile(str(ROOT / "models" / f"{chain}.model3"))
