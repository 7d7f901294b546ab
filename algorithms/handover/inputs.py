"""What is handed over: a group of the project, and layers and reports that are given one by one.

The menu gives a group, since QGIS cannot pre-fill the lists: it drops files that are no layers,
and takes two views of one file for the same layer.
"""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from qgis import core

from ...engine.parsing.ids import listed
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from ..framework.run import Run
from ..io.loading import REPORTS_KEY
from ..report.prose import DIRECTION_MARKS


def named_groups(project: core.QgsProject | None) -> dict[str, core.QgsLayerTreeGroup]:
    """The groups from the top down, by name. The second with one name is “name #2”."""
    groups: dict[str, core.QgsLayerTreeGroup] = {}
    for group in () if project is None else _groups_in(project.layerTreeRoot()):
        name = _typed(group.name())
        names = (name + f" #{count}" * (count > 1) for count in itertools.count(1))
        groups[next(own for own in names if own not in groups)] = group
    return groups


def read_inputs(run: Run) -> tuple[list[core.QgsMapLayer], list[Path]]:
    """The layers and the reports, each once."""
    layers, reports = _read_group(run) if run.given("GROUP") else ([], [])
    layers += _read_layers(run) if run.given("LAYERS") else []
    if not layers:
        labels = {"one": run.label("LAYERS"), "other": run.label("GROUP")}
        raise KarizError(tr("Give a value for {one} or {other}.", **labels))
    for path in map(Path, run.value("FileList", "REPORTS") if run.given("REPORTS") else ()):
        if not path.is_file():
            raise KarizError(tr("The report “{path}” does not exist.", path=path))
        reports.append(path)
    return list({layer.id(): layer for layer in layers}.values()), list(dict.fromkeys(reports))


def _groups_in(parent: Any) -> Iterator[core.QgsLayerTreeGroup]:
    for node in parent.children():
        if isinstance(node, core.QgsLayerTreeGroup):
            yield node
            yield from _groups_in(node)


def _typed(name: str) -> str:
    return DIRECTION_MARKS.sub("", name).strip()


def _read_group(run: Run) -> tuple[list[core.QgsMapLayer], list[Path]]:
    groups, name = named_groups(run.context.project()), _typed(run.text("GROUP"))
    if name not in groups:
        text = tr("The project has no group “{name}”.", name=name)
        others = tr("Its groups are: {names}.", names=listed(list(groups)))
        raise KarizError(f"{text} {others}" if groups else text)
    group = groups[name]
    for node in group.findLayers():
        if node.layer() is None or not node.layer().isValid():
            raise KarizError(tr("The layer “{name}” cannot be opened.", name=node.name()))
    lists = (str(own.customProperty(REPORTS_KEY) or "") for own in (group, *_groups_in(group)))
    reports = [Path(line) for lines in lists for line in lines.splitlines()]
    for path in (own for own in reports if not own.is_file()):
        run.warn(
            tr(
                "The run's report “{path}” is gone, so it is not in the folder. A temporary file "
                "lasts only until QGIS closes.",
                path=path,
            )
        )
    return [node.layer() for node in group.findLayers()], list(filter(Path.is_file, reports))


def _read_layers(run: Run) -> list[core.QgsMapLayer]:
    """QGIS would drop a layer that it cannot open, without a word."""
    given = run.parameters["LAYERS"]
    for value in given if isinstance(given, list) else [given]:
        found = run.algorithm.parameterAsLayerList({"LAYERS": [value]}, "LAYERS", run.context)
        if not (found and all(layer.isValid() for layer in found)):
            name = found[0].name() if found else value
            raise KarizError(tr("The layer “{name}” cannot be opened.", name=name))
    layers = run.value("LayerList", "LAYERS")
    for layer in layers:
        if run.context.temporaryLayerStore().mapLayer(layer.id()) is not None:
            layer.loadDefaultStyle()  # Processing opens a file without it
    return layers
