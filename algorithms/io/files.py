"""The file behind a layer parameter, and its sheets as Kariz reads them."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProviderRegistry, QgsVectorLayer

from ...engine.parsing.delimited import TextOptions, check_size, read_text
from ...engine.parsing.ids import listed
from ...engine.parsing.sheets import Sheet
from ...engine.runtime.messages import tr
from ...engine.runtime.progress import Progress
from ..framework.run import Run
from .delimited import layer_options, text_file
from .workbooks import read_workbook, workbook_file

_QUICK_BYTES = 5_000_000  # QGIS scans a whole file to open it


@dataclass(frozen=True)
class TableFile:
    """A text file or a workbook. `tab` is the one sheet that is meant; `layer` is QGIS's view."""

    path: Path
    name: str
    tab: str = ""
    options: TextOptions = field(default_factory=TextOptions)
    layer: Any = None

    def sheets(self, progress: Progress, in_dialog: bool = True) -> dict[str, Sheet]:
        """Its tables by the name of their sheet, which is "" in a text file.

        If it is `in_dialog`, its columns also answer to the names that QGIS lists for them.
        """
        check_size(self.name, self.path.stat().st_size)
        if workbook_file(str(self.path)):
            sheets, tabs = read_workbook(self.path, self.name, progress, self.tab)
            if self.tab and (others := [tab for tab in tabs if tab != self.tab]):
                progress.warn(unread_sheets(self.path, self.tab, others))
        else:
            sheets = {"": read_text(self.name, self.path.read_bytes(), progress, self.options)}
            tabs = [""]
        shown = self.tab or next(iter(tabs), "")
        if in_dialog and shown in sheets and (names := self._names_in_qgis()):
            sheets[shown] = sheets[shown].called(names)
        return {tab: sheet for tab, sheet in sheets.items() if len(sheet)}

    def _names_in_qgis(self) -> list[str]:
        """The names that the dialog lists for the columns, such as Field4."""
        layer = self.layer
        if layer is None and self.path.stat().st_size < _QUICK_BYTES:
            options = QgsVectorLayer.LayerOptions(False)
            options.skipCrsValidation = True
            layer = QgsVectorLayer(str(self.path), "", "ogr", options)
        return [] if layer is None else layer.fields().names()


def table_file(run: Run, name: str) -> TableFile | None:
    """The file that a parameter means, unless the user filtered, selected or edited its layer."""
    value = run.parameters.get(name)
    if path := text_file(value) or workbook_file(value):
        return TableFile(path, path.stem)
    layer = run.value("VectorLayer", name)
    if layer is None or layer.providerType() not in ("ogr", "delimitedtext") or _is_partial(value):
        return None
    if not layer.isValid():
        return None
    added = layer.fields().count() != layer.dataProvider().fields().count()
    if layer.subsetString() or layer.isModified() or added:
        return None
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    path, options = text_file(parts["path"]) or workbook_file(parts["path"]), layer_options(layer)
    if path is None or options is None or parts.get("layerId"):
        return None
    tab = parts.get("layerName") if workbook_file(parts["path"]) else ""
    return TableFile(path, layer.name(), tab if isinstance(tab, str) else "", options, layer)


def unread_sheets(path: Path, tab: str, others: list[str]) -> str:
    """The warning that a workbook has more sheets than the one that was read."""
    return tr(
        "Of “{file}”, only the sheet “{sheet}” was read. It also has: {others}.",
        file=path.name,
        sheet=tab,
        others=listed(others),
    )


def _is_partial(value: Any) -> bool:
    if not isinstance(value, QgsProcessingFeatureSourceDefinition):
        return False
    filtered = getattr(value, "filterExpression", "")
    return bool(value.selectedFeaturesOnly or value.featureLimit >= 0 or filtered)
