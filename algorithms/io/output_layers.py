"""Handing an output layer to QGIS, which loads it when the run ends if the user asked for that."""

from __future__ import annotations

from pathlib import Path
from typing import Callable

from qgis.core import QgsProcessingOutputLayerDefinition, QgsProperty

from ..framework.destinations import with_file_name
from ..framework.run import Run


def hand_over(run: Run, name: str, source: str, style: Callable[[str], None]) -> None:
    """Make `source` the result `name`, in place of any earlier one, and style it when it loads."""
    earlier, loading = run.results.get(name), run.context.layersToLoadOnCompletion()
    if loading.pop(earlier, None) is not None:
        run.context.setLayersToLoadOnCompletion(loading)
    run.results[name] = source
    if isinstance(given := run.parameters[name], QgsProcessingOutputLayerDefinition):
        definition = QgsProcessingOutputLayerDefinition(given)
        definition.sink = QgsProperty.fromValue(source)
        run.algorithm.parameterAsOutputLayer({name: definition}, name, run.context)
    style(source)


def staged_path(run: Run, name: str, file: str, style: Callable[[str], None]) -> Path:
    """Where to write the layer `name`. If it must take another name, QGIS loads that file."""

    def renamed(path: Path) -> None:
        hand_over(run, name, with_file_name(run.results[name], path.name), style)

    return run.staging.path(file, renamed)
