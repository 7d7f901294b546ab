"""Reading a layer parameter into a `Table`, and mending tables that QGIS reads badly."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsVectorLayer,
)

from ...engine.parsing.coordinates import coordinate_pairs
from ...engine.parsing.dates import split_date
from ...engine.parsing.headers import is_summary
from ...engine.parsing.ids import listed, plain_text
from ...engine.parsing.qualifiers import Code, parse_codes
from ...engine.parsing.sheets import Sheet
from ...engine.parsing.table_finder import find_sheet
from ...engine.parsing.units import parse_unit
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from ...engine.runtime.progress import Progress
from ..framework.compat import Wkb, is_null, make_field
from ..framework.run import Run
from .files import TableFile, table_file, unread_sheets
from .jalali import jalali_texts
from .places import with_geometry
from .table import Table, as_text

__all__ = ["describe", "load_table", "read_optional_table", "read_table", "with_geometry"]

_UNNAMED = re.compile(r"field_?\d+", re.IGNORECASE)
_WITH_UNIT = re.compile(r"value|mean|qm(?:ean|ax)|[pq]\d+(?:_\d+)?")  # beside Kariz's field "unit"
_PLAIN_TYPES = (int, float, str)


def read_table(run: Run, name: str) -> Table:
    """All the features of a layer parameter, whatever the state of their geometry.

    Its field parameters are then set to the table's own names, where QGIS listed others.
    """
    source = run.value("Source", name)
    plain = source is None or source.wkbType() == Wkb.NoGeometry
    file = table_file(run, name) if plain else None
    if file is not None:
        table = _from_file(run, name, file, source)
    elif plain:
        table = _tidy(_from_source(run, name, source))
    else:
        table = _from_source(run, name, source)
    if not len(table):
        raise no_features(table.name)
    if not table.crs.isValid() and run.given("TABLE_CRS"):
        table = replace(table, crs=run.value("Crs", "TABLE_CRS"))
    _rename_fields(run, name, table)
    if name == "INPUT" and _WITH_UNIT.fullmatch(run.text("FIELD")) and table.find("unit") >= 0:
        units = set(filter(None, table.keys("unit")))
        if len(units) == 1 and parse_unit(min(units)) and not run.unit:
            set_unit(run, min(units))
    return table


def set_unit(run: Run, unit: str) -> None:
    """Give the run the unit that its data state, as if it had been typed under `UNIT`."""
    run.parameters = {**run.parameters, "UNIT": unit or None}


def read_optional_table(run: Run, name: str) -> Table | None:
    """The same for a parameter that may be unset."""
    return read_table(run, name) if run.given(name) else None


def no_features(layer: str) -> KarizError:
    """The error for an empty table."""
    return KarizError(tr("Layer “{layer}” has no features, or none is selected.", layer=layer))


def missing_codes(run: Run) -> list[Code]:
    """`MISSING`."""
    return parse_codes(run.text("MISSING"))


def load_table(layer: Table, features: Iterable[QgsFeature]) -> Table:
    """Fill a table that has only its description with features."""
    rows, ids, geometries = [], [], []
    for feature in features:
        rows.append(plain_values(feature))
        ids.append(feature.id())
        geometries.append(feature.geometry())
        if len(ids) % 500 == 0:
            layer.progress.check()
    table = replace(layer, rows=rows, ids=ids, geometries=geometries)
    return table.take(np.argsort(ids, kind="stable"))  # a selection comes in no order


def plain_values(feature: QgsFeature) -> list[Any]:
    """A feature's attributes, with None for NULL."""
    return [v if type(v) in _PLAIN_TYPES or not is_null(v) else None for v in feature.attributes()]


def describe(source: Any, progress: Progress, missing: Sequence[Code] = ()) -> Table:
    """The table of a layer or a feature source, with no rows yet."""
    kind, crs = source.wkbType(), source.sourceCrs()
    return Table(source.sourceName(), source.fields(), [], [], [], kind, crs, progress, missing)


def features_of(run: Run, name: str, source: Any, request: QgsFeatureRequest) -> Iterable[Any]:
    """The features of a source that QGIS was asked to open, valid or not."""
    if source is None:
        raise KarizError(
            tr("{parameter} could not be opened as a layer.", parameter=run.label(name))
        )
    return source.getFeatures(
        request, QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    )


def is_unnamed(names: Sequence[str]) -> bool:
    """Whether QGIS found no header, or took a title for it."""
    return sum(bool(_UNNAMED.fullmatch(name)) for name in names) > max(len(names) - 2, 0)


def _from_source(run: Run, name: str, source: Any) -> Table:
    features = features_of(run, name, source, QgsFeatureRequest())
    table = load_table(describe(source, run.progress, missing_codes(run)), features)
    layer = run.value("VectorLayer", name)
    if texts := jalali_texts(layer):
        fields = QgsFields()
        for index, field in enumerate(table.fields):
            fields.append(make_field(field.name(), "text") if index in texts else field)
        for index, by_id in texts.items():
            for row, number in zip(table.rows, table.ids):
                row[index] = by_id.get(number)
        table = replace(table, fields=fields)
    table = _with_other_folders(table, run.parameters.get(name), layer)
    return _without_totals(table) if layer and layer.providerType() == "delimitedtext" else table


def _with_other_folders(table: Table, path: object, layer: Any) -> Table:
    """Of a KML or KMZ file that is given by its path, QGIS opens only the first folder.

    This adds the others that have the same kind of geometry, and names the rest.
    """
    if not (layer and isinstance(path, str) and path.lower().endswith((".kml", ".kmz"))):
        return table
    provider = layer.dataProvider()
    parts = (part.split(provider.sublayerSeparator()) for part in provider.subLayers())
    (_, first), *others = {part[0]: part[1] for part in parts}.items() or [("", "")]
    read, unread = [first], []
    for number, folder in others:
        source = QgsVectorLayer(f"{path}|layerid={number}", folder, "ogr")
        if source.geometryType() == layer.geometryType():
            table = _appended(
                table, load_table(describe(source, table.progress), source.getFeatures())
            )
            read.append(folder)
        else:
            unread.append(folder)
    if others:
        text = tr(
            "Of “{file}”, these folders were read: {names}.",
            file=Path(path).name,
            names=listed(read),
        )
        rest = tr(
            "These have another kind of geometry, and were not: {names}.", names=listed(unread)
        )
        table.progress.warn(f"{text} {rest}" if unread else text)
    return table


def _appended(table: Table, other: Table) -> Table:
    """The rows of both, with the fields of both. The rows are numbered anew."""
    fields = QgsFields(table.fields)
    for field in other.fields:
        fields.append(field)  # which passes over a name that it has
    rows = [
        list(map(dict(zip(own.fields.names(), row)).get, fields.names()))
        for own in (table, other)
        for row in own.rows
    ]
    shapes = [*table.geometries, *other.geometries]
    return replace(
        table, fields=fields, rows=rows, ids=list(range(1, len(rows) + 1)), geometries=shapes
    )


def _without_totals(table: Table) -> Table:
    labels = [row[0] if row and isinstance(row[0], str) else "" for row in table.rows]
    totals = [row for row, label in enumerate(labels) if is_summary(label)]
    if totals:
        rows = listed([f"{table.ids[row]} “{labels[row]}”" for row in totals])
        table.progress.warn(
            tr(
                "“{layer}”: rows of totals or means were left out: {rows}.",
                layer=table.name,
                rows=rows,
            )
        )
    return table.take(np.delete(np.arange(len(table)), totals))


def _from_file(run: Run, name: str, file: TableFile, source: Any) -> Table:
    """Kariz's own reading; but QGIS's, with its types of fields, where the two agree."""
    sheets = file.sheets(run.progress.part(0, 0))
    if not sheets:
        raise no_features(file.name)
    wanted = [
        field for parameter in _field_parameters(run, name) for field in run.fields(parameter)
    ]
    tab = max(sheets, key=lambda tab: _suitability(sheets[tab], wanted))
    sheet = sheets[tab]
    if others := [other for other in sheets if other != tab]:
        run.warn(unread_sheets(file.path, tab, others))
    run.progress.info(sheet.account)
    names = [] if source is None else source.fields().names()
    if names == sheet.names and source.featureCount() == len(sheet) and tab == next(iter(sheets)):
        table = _from_source(run, name, source)
        if _agrees(table, sheet):
            return replace(table, decimal_mark=sheet.decimal_mark, serial_shift=sheet.serial_shift)
    if 0 < len(names) < len(sheet.names):
        _check_listing(sheet, names, wanted)
    empty = Table(
        sheet.name,
        QgsFields(),
        [],
        [],
        [],
        Wkb.NoGeometry,
        QgsCoordinateReferenceSystem(),
        run.progress,
        missing_codes(run),
    )
    return _from_sheet(empty, sheet)


def _agrees(table: Table, sheet: Sheet) -> bool:
    """Whether QGIS has the same rows, with their letters and their dates."""
    garbled = any("\ufffd" in cell for row in table.rows for cell in row if isinstance(cell, str))
    if garbled or len(table) != len(sheet):
        return False
    first = zip(map(split_date, map(as_text, table.rows[0])), map(split_date, sheet.row(0)))
    return all(not (theirs and ours) or theirs.year == ours.year for theirs, ours in first)


def _suitability(sheet: Sheet, wanted: Sequence[str]) -> tuple[bool, ...]:
    has_fields = all(sheet.find(field) >= 0 for field in wanted)
    return len(sheet.names) > 1, has_fields, bool(coordinate_pairs(sheet.names))


def _check_listing(sheet: Sheet, listing: Sequence[str], wanted: Sequence[str]) -> None:
    """Under a short title QGIS lists too few fields, so the user cannot have chosen freely."""
    own_names = {plain_text(name).casefold() for name in sheet.names}
    for field in wanted:
        if field in listing and plain_text(field).casefold() not in own_names:
            raise KarizError(
                tr(
                    "QGIS takes “{field}” for the header of “{layer}”, and so does not list its "
                    "real fields: {fields}. Add the file with Layer > Add Layer > Add Delimited "
                    "Text Layer, and discard the {count} line(s) above the header.",
                    field=field,
                    layer=sheet.name,
                    fields=listed(sheet.names),
                    count=max(int(sheet.lines[0]) - 2, 1),
                )
            )


def _tidy(table: Table) -> Table:
    """Drop blank rows, and find the real header of a table that once came from a spreadsheet."""
    names = table.fields.names()
    table = table.take([r for r, cells in enumerate(table.rows) if any(map(_is_filled, cells))])
    if not (len(table) and is_unnamed(names)):
        return table
    sheet = find_sheet(
        table.name, ([as_text(cell) for cell in row] for row in table.rows), table.progress
    )
    table.progress.info(sheet.account)
    return _from_sheet(table, sheet.called(names))


def _is_filled(cell: Any) -> bool:
    return cell is not None and (not isinstance(cell, str) or bool(cell.strip()))


def _from_sheet(table: Table, sheet: Sheet) -> Table:
    fields = QgsFields()
    for name in sheet.names:
        fields.append(make_field(name, "text"))
    columns = [[c.texts[code] or None for code in c.codes.tolist()] for c in sheet.columns]
    return replace(
        table,
        fields=fields,
        rows=list(map(list, zip(*columns))),
        ids=list(range(1, len(sheet) + 1)),
        geometries=[QgsGeometry()] * len(sheet),
        aliases=sheet.aliases,
        decimal_mark=sheet.decimal_mark,
        serial_shift=sheet.serial_shift,
    )


def _field_parameters(run: Run, name: str) -> list[str]:
    definitions = run.algorithm.parameterDefinitions()
    fields = (definition for definition in definitions if definition.type() == "field")
    return [
        f.name() for f in fields if f.parentLayerParameterName() == name and run.given(f.name())
    ]


def _rename_fields(run: Run, name: str, table: Table) -> None:
    """So that layers and reports say “rain”, where the dialog could only offer Field4."""
    for parameter in _field_parameters(run, name) if table.aliases else []:
        several = run.algorithm.parameterDefinition(parameter).allowMultiple()
        names = list(
            map(table.name_of, run.fields(parameter) if several else [run.text(parameter)])
        )
        run.parameters = {**run.parameters, parameter: names if several else names[0]}
