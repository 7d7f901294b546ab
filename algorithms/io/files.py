"""The file behind a layer parameter, and its sheets as Kariz reads them."""

from __future__ import annotations

import gzip
import zlib
from collections.abc import Generator
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProviderRegistry, QgsVectorLayer

from ...engine.parsing.delimited import MAX_BYTES, check_size, text_rows
from ...engine.parsing.formats import NoTableError, with_usual_rows
from ...engine.parsing.ids import listed
from ...engine.parsing.sheets import Sheet
from ...engine.parsing.table_finder import TableOptions, find_sheet
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from ...engine.runtime.progress import Progress
from ..framework.run import Run
from .delimited import TEXT_ENDINGS, layer_options, text_file
from .netcdf import netcdf_rows
from .workbooks import WORKBOOK_ENDINGS, Tab, database_tabs, workbook_file, workbook_tabs

TABLE_ENDINGS = (*TEXT_ENDINGS, *WORKBOOK_ENDINGS, ".gz", ".nc", ".json")
DATABASE_ENDINGS = (".gpkg", ".dbf", ".shp", ".sqlite", ".geojson")
_QUICK_BYTES = 5_000_000  # QGIS scans a whole file to open it


@dataclass(frozen=True)
class TableFile:
    """A text file or a workbook. `tab` is the one sheet that is meant; `layer` is QGIS's view."""

    path: Path
    name: str
    tab: str = ""
    options: TableOptions = field(default_factory=TableOptions)
    layer: Any = None

    @property
    def is_text(self) -> bool:
        """Whether it is read line by line, so that its start can be read alone."""
        whole = (*WORKBOOK_ENDINGS, *DATABASE_ENDINGS, ".nc", ".json")
        return self.path.suffix.lower() not in whole

    def sheets(self, progress: Progress, in_dialog: bool = True) -> dict[str, Sheet]:
        """Its tables by the name of their sheet, which is "" in a text file.

        If it is `in_dialog`, its columns also answer to the names that QGIS lists for them.
        """
        sheets, tabs = {}, []
        wanted = "" if self.is_text else self.tab or self.options.sheet
        for tab in self.tabs(progress):
            tabs.append(tab.name)
            if wanted in ("", tab.name):
                label = self.name if wanted or tab.alone else f"{self.name}: {tab.name}"
                sheets[tab.name] = sheet_of(tab, label, progress)
        if wanted and not sheets:
            raise NoTableError(
                tr(
                    "“{file}” has no sheet “{sheet}”. It has: {others}.",
                    file=self.path.name,
                    sheet=wanted,
                    others=listed(tabs),
                )
            )
        if self.tab and (others := [tab for tab in tabs if tab != self.tab]):
            progress.warn(unread_sheets(self.path, self.tab, others))
        shown = self.tab or next(iter(tabs), "")
        if in_dialog and shown in sheets and (names := self._names_in_qgis()):
            sheets[shown] = sheets[shown].called(names)
        return {tab: sheet for tab, sheet in sheets.items() if len(sheet)}

    def tabs(self, progress: Progress, most_bytes: int = MAX_BYTES) -> Generator[Tab, None, None]:
        """The rows of each sheet in turn. Of a text file, only the lines in its first bytes."""
        ending = self.path.suffix.lower()
        check_size(self.name, self.path.stat().st_size)
        if workbook_file(str(self.path)):
            yield from workbook_tabs(self.path, self.options)
        elif ending in DATABASE_ENDINGS:
            yield from database_tabs(self.path, self.options)
        elif ending == ".nc":
            yield Tab("", netcdf_rows(self.path, self.name), replace(self.options, separator=""))
        else:
            data = self._bytes(most_bytes if self.is_text else MAX_BYTES)
            yield Tab("", *text_rows(self.name, data, progress, self.options))

    def stating(self, options: TableOptions) -> TableFile:
        """The same file, with whatever these options state in place of its own."""
        usual = asdict(TableOptions())
        stated = {key: value for key, value in asdict(options).items() if value != usual[key]}
        return replace(self, options=replace(self.options, **stated))

    def _bytes(self, most: int) -> bytes:
        with self.path.open("rb") as file:
            try:
                packed = file.peek(2).startswith(b"\x1f\x8b")
                size = most + 1 if packed else min(most + 1, self.path.stat().st_size)
                data = (gzip.GzipFile(fileobj=file) if packed else file).read(size)
            except (gzip.BadGzipFile, EOFError, zlib.error) as error:
                raise KarizError(
                    tr("“{file}” cannot be read as a table: {cause}", file=self.name, cause=error)
                ) from error
        check_size(self.name, len(data) + 10**6 * (len(data) > MAX_BYTES))
        return data if len(data) <= most else data[: data.rfind(b"\n") // 2 * 2]

    def _names_in_qgis(self) -> list[str]:
        """The names that the dialog lists for the columns, such as Field4."""
        layer = self.layer
        if layer is None and self.path.stat().st_size < _QUICK_BYTES:
            options = QgsVectorLayer.LayerOptions(False)
            options.skipCrsValidation = True
            layer = QgsVectorLayer(str(self.path), "", "ogr", options)
        return [] if layer is None else layer.fields().names()


def sheet_of(tab: Tab, name: str, progress: Progress) -> Sheet:
    """The table among the rows of a sheet. Messages call it `name`."""
    sheet = find_sheet(name, tab.rows, progress, tab.options)
    return replace(with_usual_rows(sheet), serial_shift=tab.serial_shift)


def table_file(run: Run, name: str) -> TableFile | None:
    """The file that a parameter means, unless the user filtered, selected or edited its layer."""
    value = run.parameters.get(name)
    if path := text_file(value) or workbook_file(value):
        return TableFile(path, stem(path.name))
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


def stem(name: str) -> str:
    """A file's name without its ending, or the two of a gzipped file."""
    return Path(name[:-3] if name.lower().endswith(".gz") else name).stem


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
