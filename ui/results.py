"""What the menu does with a run's group of layers, and with a whole study."""

from __future__ import annotations

import os
from typing import Any

from qgis.core import QgsLayerTreeGroup, QgsProcessingModelAlgorithm, QgsProject

from ..algorithms.io.loading import REPORTS_KEY, RUN_KEY, TITLE_KEY


def is_run_group(node: Any) -> bool:
    """Whether a node of the layer tree is the group of a run."""
    return isinstance(node, QgsLayerTreeGroup) and bool(node.customProperty(RUN_KEY))


def chosen_group(selected: Any) -> QgsLayerTreeGroup | None:
    """The run's group that is selected or holds the selection; or else the topmost one."""
    while selected is not None and not is_run_group(selected):
        selected = selected.parent()
    if selected is not None:
        return selected
    return next(filter(is_run_group, QgsProject.instance().layerTreeRoot().findGroups()), None)


def handover_inputs(group: QgsLayerTreeGroup | None) -> dict[str, Any]:
    """The inputs of `kariz:handover` for a run's group. Temporary reports may be gone."""
    if group is None:
        return {}
    reports = str(group.customProperty(REPORTS_KEY) or "").splitlines()
    return {
        "LAYERS": group.findLayerIds(),
        "TITLE": group.customProperty(TITLE_KEY) or "",
        "REPORTS": list(filter(os.path.isfile, reports)),
    }


def open_in_model_builder(chain: QgsProcessingModelAlgorithm) -> Any:
    """Show a copy that has no file yet, so that Save cannot overwrite the plugin's own."""
    from processing.modeler.ModelerDialog import ModelerDialog

    model = QgsProcessingModelAlgorithm()
    model.loadVariant(chain.toVariant())
    model.setName(chain.displayName())
    model.setSourceFilePath("")
    dialog = ModelerDialog.create(model)
    dialog.show()
    return dialog
