"""What the menu does with a run's group of layers and its report, and with a whole study."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsLayerTreeGroup, QgsProcessingModelAlgorithm, QgsProject
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QAction

from ..algorithms.handover.inputs import named_groups
from ..algorithms.io.loading import RUN_KEY, TITLE_KEY, report_subjects
from ..engine.runtime.messages import tr, translated


def chosen_group(selected: Any) -> QgsLayerTreeGroup | None:
    """The group that is selected, or the run's that holds the selection, or else the top run's."""
    if isinstance(selected, QgsLayerTreeGroup) and selected.parent() is not None:
        return selected
    while selected is not None and not selected.customProperty(RUN_KEY):
        selected = selected.parent()
    if selected is not None:
        return selected
    groups = named_groups(QgsProject.instance()).values()
    return next((group for group in groups if group.customProperty(RUN_KEY)), None)


def handover_inputs(group: QgsLayerTreeGroup | None) -> dict[str, Any]:
    """The inputs of `kariz:handover` for a group."""
    for name, own in named_groups(QgsProject.instance()).items():
        if own is group:
            return {"GROUP": name, "TITLE": group.customProperty(TITLE_KEY) or ""}
    return {}


def results_list() -> Any:
    """What the Results Viewer lists."""
    from processing.core.ProcessingResults import resultsList

    return resultsList


def name_last_report() -> None:
    """Call a report by its subject in the Results Viewer, which knows only its tool."""
    result = results_list().getResults()[-1]
    if (subject := report_subjects.pop(result.filename, None)) is not None:
        result.name = tr("Report: {subject}", subject=subject.replace("<", "‹"))  # shown as HTML
        results_list().resultAdded.emit()


def open_in_model_builder(chain: QgsProcessingModelAlgorithm) -> Any:
    """Show a copy that has no file yet, so that Save cannot overwrite the plugin's own."""
    from processing.modeler.ModelerDialog import ModelerDialog

    model = QgsProcessingModelAlgorithm()
    model.loadVariant(chain.toVariant())
    model.setName(chain.displayName())
    model.setSourceFilePath("")
    for step in model.childAlgorithms():
        child = model.childAlgorithm(step)
        child.setDescription(translated(child.description()))
    dialog = ModelerDialog.create(model)
    dialog.resize(0.9 * dialog.screen().availableSize())
    dialog.show()
    if (whole_view := dialog.findChild(QAction, "mActionZoomToItems")) is not None:
        QTimer.singleShot(0, whole_view.trigger)
    return dialog
