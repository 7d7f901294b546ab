"""The sample basin on the desktop: its files, its project, and a tool filled with its layers."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback, QgsProject
from qgis.PyQt.QtCore import Qt
from qgis.utils import OverrideCursor

from ...algorithms.sample.project import fill_project, sample_groups
from ...algorithms.sample.studies import study_inputs
from ...engine.runtime.messages import tr


def sample_folder() -> Path:
    """Where the desktop keeps the sample data."""
    return Path(QgsApplication.qgisSettingsDirPath()) / "kariz" / "sample"


def open_project(iface: Any) -> bool:
    """Start a new project with the sample basin. False if that failed, or the user declined."""
    folder = sample_folder()
    if not all(path.exists() for path in _files(folder)) and not _write(iface, folder):
        return False
    if not iface.newProject(True):
        return False
    project = QgsProject.instance()
    fill_project(project, sample_groups(folder))
    project.setDirty(False)
    iface.mapCanvas().setExtent(project.viewSettings().defaultViewExtent())
    return True


def is_open() -> bool:
    """Whether the current project has the sample's layers."""
    return set(_files(sample_folder())) <= set(_loaded())


def tool_inputs(tool: str, folder: Path) -> dict[str, Any]:
    """A tool's inputs from the sample data, with the project's own layers where it has them."""
    loaded = _loaded()

    def layer_or_value(value: Any) -> Any:
        if isinstance(value, list):
            return [layer_or_value(item) for item in value]
        return loaded.get(Path(value), value) if isinstance(value, str) else value

    inputs = study_inputs(folder)[tool]
    return {name: layer_or_value(value) for name, value in inputs.items()}


def _files(folder: Path) -> list[Path]:
    return [entry.path for entries in sample_groups(folder).values() for entry in entries]


def _loaded() -> dict[Path, str]:
    """The id of each of the project's layers, by its file."""
    return {Path(layer.source()): key for key, layer in QgsProject.instance().mapLayers().items()}


def _write(iface: Any, folder: Path) -> bool:
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("kariz:sampledata")
    feedback = QgsProcessingFeedback()
    with OverrideCursor(Qt.CursorShape.WaitCursor):
        _, written = algorithm.run({"OUTPUT_FOLDER": str(folder)}, QgsProcessingContext(), feedback)
    if not written:
        iface.messageBar().pushCritical(tr("Kariz"), feedback.textLog())
    return written
