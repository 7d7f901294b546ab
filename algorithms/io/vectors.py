"""Writing vector layers and tables."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import repeat
from pathlib import Path
from typing import Any, Callable, Union

import numpy as np
from qgis.core import (
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsVectorFileWriter,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt

from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from ...engine.runtime.progress import SILENT, Progress
from ...engine.runtime.threads import chunks
from ..framework.compat import Wkb, make_field
from ..framework.destinations import (
    TEMPORARY,
    destination_text,
    table_in_file,
    vector_destination,
    vector_file,
    with_file_name,
)
from ..framework.disk import check_stored, write_error
from ..framework.overwriting import Stored, tables_in
from ..framework.run import Run
from ..framework.staging import Staging
from .crs import Crs
from .output_layers import hand_over, staged_path
from .styles import Style, style_on_load
from .table import Table
from .verifying import count_features, verify_layer

_FORMATS_WITH_ENCODING = (".shp", ".dbf", ".csv", ".tsv", ".tab", ".mif")
_FORMULA = re.compile(r"\s*(?:[=@]|[+-](?![\d.,]*(?:[eE][+-]?\d+)?\s*$))")


@dataclass(frozen=True)
class Column:
    """Values with a stated kind: real, integer, text, date or datetime. NaN is NULL.

    The last two are day numbers.
    """

    kind: str
    values: Any


Columns = Mapping[str, Union[Array, Sequence[Any], Column]]


@dataclass(frozen=True)
class Features:
    """What new columns are attached to: geometries, and the attributes that they already have."""

    geometries: Sequence[QgsGeometry] | None = None
    wkb_type: Any = Wkb.NoGeometry
    crs: Crs = field(default_factory=Crs)
    fields: QgsFields = field(default_factory=QgsFields)
    rows: Sequence[list[Any]] | None = None


def write_features(
    run: Run, name: str, base: Table | Features, columns: Columns, style: Style | None = None
) -> None:
    """Write the output `name`, if it is wanted: the base's own fields, then the new columns."""
    if not run.given(name):
        return
    value = vector_destination(run.parameters[name], run.context)
    file = vector_file(value, run.context)
    destination = None if file is None else Path(file)
    typed = {key: _typed(values) for key, values in columns.items()}
    fields, names = _joined_fields(run, base.fields, typed, destination)
    features: Iterable[QgsFeature] = _features(base, fields, typed, destination)
    table = table_in_file(value, run.context)
    geometry = QgsWkbTypes.geometryType(base.wkb_type)

    def styled(source: str) -> None:
        style_on_load(run.context, source, style, names, geometry)

    def write_staged(path: Path, rows: Iterable[QgsFeature]) -> str:
        staged = _staged(run, name, path)
        rows = _encodable(run, rows, staged.createOptions["fileEncoding"], path)
        try:
            source, count = _fill(run, name, staged, base, fields, rows, run.progress)
        except QgsProcessingException as error:
            raise write_error(path, error) from error
        verify_layer(path.with_name(Path(source.partition("|")[0]).name), count, run.progress)
        return source

    def write_directly(progress: Progress = SILENT) -> None:
        try:
            run.results[name], count = _fill(run, name, value, base, fields, features, progress)
        except QgsProcessingException as error:
            raise _write_error(run.label(name), error) from error
        if table and count_features(Path(table.container), table.table, SILENT) != count:
            raise _write_error(run.label(name), tr("It was cut short."))
        styled(run.results[name])

    if file is not None:
        source = write_staged(staged_path(run, name, file, styled), features)
        written, bar, layer = source.partition("|")
        _warn_of_replaced_table(run, Path(file), Path(written))
        hand_over(run, name, with_file_name(file, Path(written).name) + bar + layer, styled)
    elif destination_text(value, run.context).startswith((TEMPORARY, "memory:")):
        write_directly(run.progress)
    else:
        features = list(features)
        if table is not None:
            _check_room(table, lambda path: write_staged(path, features))
        run.staging.defer(write_directly)


def _check_room(table: Stored, write: Callable[[Path], str]) -> None:
    """Try a table in a file of its own first: in its GeoPackage, a failure would cost the old one."""
    trial = Staging()
    try:
        write(path := trial.path(table.container))
        check_stored(path, path.stat().st_size)  # as much again, for the journal
    finally:
        trial.discard()


def _warn_of_replaced_table(run: Run, old: Path, new: Path) -> None:
    if (before := tables_in(old)) and before != tables_in(new):
        run.warn(
            tr(
                "“{file}” was replaced, and with it the table “{table}” that it held.",
                file=old.name,
                table=before[0],
            )
        )


def write_file(run: Run, destination: Path, base: Features, columns: Columns) -> None:
    """Write a layer that is not an output parameter. The ending of the name gives the format."""
    typed = {key: _typed(values) for key, values in columns.items()}
    fields, _ = _joined_fields(run, base.fields, typed, destination)
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(destination.suffix)
    options.fileEncoding = "UTF-8"
    path, context = run.staging.path(destination), run.context.transformContext()
    sink = QgsVectorFileWriter.create(str(path), fields, base.wkb_type, base.crs, context, options)
    try:
        if sink.hasError():
            raise write_error(path, sink.errorMessage())
        count = _add_all(run.progress, sink, _features(base, fields, typed, destination))
    except QgsProcessingException as error:
        raise write_error(path, error) from error
    finally:
        del sink  # closes the file
    verify_layer(path, count, run.progress)


def spread(values: Array, rows: Array, count: int) -> Array:
    """A column of `count` rows that holds `values` at `rows`, and NULL elsewhere."""
    column = np.full(count, np.nan)
    column[rows] = values
    return column


def _staged(run: Run, name: str, path: Path) -> QgsProcessingOutputLayerDefinition:
    """The caller's options, such as `layerName`, for a file that is not yet in its place."""
    options = dict(getattr(run.parameters[name], "createOptions", {}))
    encoding = options.get("fileEncoding") or run.context.defaultEncoding()
    # "System" is what the dialog sends when the user has not chosen. It may lack Persian letters.
    options["fileEncoding"] = "UTF-8" if encoding.lower() in ("", "system") else encoding
    definition = QgsProcessingOutputLayerDefinition(str(path))
    definition.createOptions = options
    return definition


def _fill(
    run: Run,
    name: str,
    target: Any,
    base: Table | Features,
    fields: QgsFields,
    features: Iterable[QgsFeature],
    progress: Progress,
) -> tuple[str, int]:
    """Write the output `name` to `target`. Returns the new layer's source, and its row count."""
    flags = QgsFeatureSink.SinkFlags()
    if not _has_unique_fids(base):
        flags |= QgsFeatureSink.SinkFlag.RegeneratePrimaryKey
    sink, written = run.algorithm.parameterAsSink(
        {name: target}, name, run.context, fields, base.wkb_type, base.crs, flags
    )
    try:
        return written, _add_all(progress, sink, features)
    finally:
        del sink  # closes the file


def _encodable(
    run: Run, features: Iterable[QgsFeature], encoding: str, file: Path
) -> Iterator[QgsFeature]:
    """The same features, with a warning if the caller's encoding will lose some of their text."""
    watching = encoding != "UTF-8" and file.suffix.lower() in _FORMATS_WITH_ENCODING
    for feature in features:
        if watching and not _fits(feature.attributes(), encoding):
            watching = False
            run.warn(
                tr(
                    "The encoding {encoding} lacks some of the letters in “{name}”, so they were "
                    "lost. Choose UTF-8.",
                    encoding=encoding,
                    name=file.name,
                )
            )
        yield feature


def _fits(attributes: list[Any], encoding: str) -> bool:
    try:
        "".join(value for value in attributes if isinstance(value, str)).encode(encoding)
    except UnicodeEncodeError:
        return False
    except LookupError:  # a name that only Qt knows
        pass
    return True


def _typed(values: Any) -> Column:
    if isinstance(values, Column):
        return values
    array = values if isinstance(values, np.ndarray) else np.array(values)
    kinds = {"f": "real", "i": "integer", "u": "integer", "b": "integer"}
    return Column(kinds.get(array.dtype.kind, "text"), array)


def _joined_fields(
    run: Run, inherited: QgsFields, columns: Mapping[str, Column], destination: Path | None
) -> tuple[QgsFields, dict[str, str]]:
    """The output's fields, and the name that each new column got."""
    limit = 10 if destination and destination.suffix.lower() == ".shp" else 1000
    header = _defused if _is_csv(destination) else str
    fields, names = QgsFields(), {}
    for original in inherited:
        copy = QgsField(original)
        copy.setName(_free_name(run, header(original.name()), fields, limit))
        fields.append(copy)
    for name, column in columns.items():
        names[name] = _free_name(run, header(name), fields, limit)
        fields.append(make_field(names[name], column.kind))
    return fields, names


def _free_name(run: Run, wanted: str, fields: QgsFields, limit: int) -> str:
    """A name of at most `limit` bytes that no field has yet, in any case of letters."""
    taken = {name.casefold() for name in fields.names()}
    suffixes = ["", *(f"_{number}" for number in range(2, len(taken) + 3))]
    stems = (wanted.encode()[: limit - len(end)].decode(errors="ignore") + end for end in suffixes)
    name = next(stem for stem in stems if stem.casefold() not in taken)
    if name != wanted:
        run.warn(
            tr(
                "The field name “{wanted}” is taken, or too long for the format. It was written "
                "as “{name}”.",
                wanted=wanted,
                name=name,
            )
        )
    return name


def _has_unique_fids(base: Table | Features) -> bool:
    """A GeoPackage takes a field named fid as its key."""
    index = base.fields.lookupField("fid")
    if index < 0 or base.rows is None:
        return True
    fids = [row[index] for row in base.rows]
    return all(isinstance(fid, int) for fid in fids) and len(set(fids)) == len(fids)


def _features(
    base: Table | Features,
    fields: QgsFields,
    columns: Mapping[str, Column],
    destination: Path | None,
) -> Iterator[QgsFeature]:
    is_csv = _is_csv(destination)
    multipart = QgsWkbTypes.isMultiType(base.wkb_type)
    cells = zip(*map(_python_values, columns.values())) if columns else repeat(())
    rows = repeat([]) if base.rows is None else base.rows
    geometries = repeat(None) if base.geometries is None else base.geometries
    for row, geometry, new in zip(rows, geometries, cells):
        feature = QgsFeature(fields)
        attributes = [*row, *new]
        feature.setAttributes(list(map(_defused, attributes)) if is_csv else attributes)
        if geometry is not None and not geometry.isNull():
            if multipart and not geometry.isMultipart():
                geometry = QgsGeometry(geometry)
                geometry.convertToMultiType()
            feature.setGeometry(geometry)
        yield feature


def _python_values(column: Column) -> Iterator[Any]:
    """Plain Python values: a memory layer silently drops NumPy scalars, and NaN is not NULL."""
    values = np.asarray(column.values)
    for part in chunks(len(values), 2000):
        if column.kind == "text":
            yield from (text or None for text in values[part].tolist())
        else:
            convert: Any = {"real": float, "integer": int, "date": _day, "datetime": _moment}[
                column.kind
            ]
            known = np.isfinite(values[part]).tolist()
            yield from (convert(v) if ok else None for v, ok in zip(values[part].tolist(), known))


def _day(day: float) -> QDate:
    return QDate(1970, 1, 1).addDays(int(day))


def _moment(day: float) -> QDateTime:
    text = np.datetime_as_string(np.datetime64(round(day * 86400), "s"))
    return QDateTime.fromString(f"{text}Z", Qt.DateFormat.ISODate)


def _is_csv(destination: Path | None) -> bool:
    return destination is not None and destination.suffix.lower() in (".csv", ".tsv")


def _defused(value: Any) -> Any:
    """A leading apostrophe keeps a spreadsheet from running text as a formula."""
    return f"'{value}" if isinstance(value, str) and _FORMULA.match(value) else value


def _add_all(progress: Progress, sink: QgsFeatureSink, features: Iterable[QgsFeature]) -> int:
    """Write the features, and count them."""
    count = 0
    for count, feature in enumerate(features, start=1):
        if count % 200 == 1:
            progress.check()
        if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
            break
    else:
        if sink.flushBuffer():  # a database takes its last rows only now
            return count
    cause = sink.lastError()
    del sink  # or the traceback would keep the file open
    raise QgsProcessingException(cause)


def _write_error(output: str, cause: object) -> KarizError:
    return KarizError(tr("{output} could not be written: {cause}", output=output, cause=cause))
