"""Writing vector layers and tables."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import partial
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsVectorFileWriter,
    QgsWkbTypes,
)

from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from ...engine.runtime.progress import SILENT, Progress
from ..framework.compat import Wkb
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
from .features import Column, Columns, Features, joined_fields, make_features, spread, typed_column
from .output_layers import hand_over, staged_path
from .saved_styles import Look, keep_look, keep_look_in_memory, save_in_geopackage, vector_look
from .styles import Style, style_on_load
from .table import Table
from .verifying import count_features, verify_layer

__all__ = ["Column", "Columns", "Features", "spread", "write_features", "write_file"]

_FORMATS_WITH_ENCODING = (".shp", ".dbf", ".csv", ".tsv", ".tab", ".mif")


def write_features(
    run: Run, name: str, base: Table | Features, columns: Columns, style: Style | None = None
) -> None:
    """Write the output `name`, if it is wanted: the base's own fields, then the new columns."""
    if not run.given(name):
        return
    value = vector_destination(run.parameters[name], run.context)
    file = vector_file(value, run.context)
    destination = None if file is None else Path(file)
    typed = {key: typed_column(values) for key, values in columns.items()}
    fields, names = joined_fields(run, base.fields, typed, destination)
    features: Iterable[QgsFeature] = make_features(base, fields, typed, destination)
    table = table_in_file(value, run.context)
    geometry = QgsWkbTypes.geometryType(base.wkb_type)
    is_map = base.wkb_type != Wkb.NoGeometry
    look = (
        partial(vector_look, run, name, style, names, base.wkb_type, len(base.geometries or ()))
        if style and is_map
        else None
    )

    def styled(source: str) -> None:
        style_on_load(run.context, source, style, names, geometry)

    def write_directly(progress: Progress = SILENT) -> None:
        try:
            run.results[name], count = _fill(run, name, value, base, fields, features, progress)
        except QgsProcessingException as error:
            raise _write_error(run.label(name), error) from error
        _finish_table(table, count, look)
        styled(run.results[name])

    if file is not None:
        path = staged_path(run, name, file, styled)
        source = _write_staged(run, name, base, fields, features, path)
        hand_over(run, name, _finish_file(run, source, file, look), styled)
    elif destination_text(value, run.context).startswith((TEMPORARY, "memory:")):
        write_directly(run.progress)
        if look is not None:
            keep_look_in_memory(run, look, run.results[name])
    else:
        features = list(features)
        if table is not None:
            _check_room(table, partial(_write_staged, run, name, base, fields, features))
        run.staging.defer(write_directly)


def _write_staged(
    run: Run,
    name: str,
    base: Table | Features,
    fields: QgsFields,
    features: Iterable[QgsFeature],
    path: Path,
) -> str:
    """Write the output `name` to a file that is not yet in place, and read it back."""
    staged = _staged(run, name, path)
    features = _encodable(run, features, staged.createOptions["fileEncoding"], path)
    try:
        source, count = _fill(run, name, staged, base, fields, features, run.progress)
    except QgsProcessingException as error:
        raise write_error(path, error) from error
    verify_layer(Path(source.partition("|")[0]), count, run.progress)
    return source


def _check_room(table: Stored, write: Callable[[Path], str]) -> None:
    """Try a table in a file of its own: in its GeoPackage, a failure would cost the old one."""
    trial = Staging()
    try:
        write(path := trial.path(table.container))
        check_stored(path, path.stat().st_size)  # as much again, for the journal
    finally:
        trial.discard()


def _finish_table(table: Stored | None, count: int, look: Look | None) -> None:
    """Read back a table that was written into a file, and give it its style."""
    if table is None:
        return
    file = Path(table.container)
    if count_features(file, table.table, SILENT) != count:
        raise _write_error(table.table, tr("It was cut short."))
    if look is not None and file.suffix.lower() == ".gpkg":
        save_in_geopackage(look(), file, table.table)


def _finish_file(run: Run, staged_source: str, file: str, look: Look | None) -> str:
    """Give a staged file its style. Returns the layer's source once that is in place."""
    written, bar, layer = staged_source.partition("|")
    if look is not None:
        keep_look(run, look, Path(written), Path(file))
    if (before := tables_in(Path(file))) and before != tables_in(Path(written)):
        run.warn(
            tr(
                "“{file}” was replaced, and with it the table “{table}” that it held.",
                file=Path(file).name,
                table=before[0],
            )
        )
    return with_file_name(file, Path(written).name) + bar + layer


def write_file(run: Run, destination: Path, base: Features, columns: Columns) -> None:
    """Write a layer that is not an output parameter. The ending of the name gives the format."""
    typed = {key: typed_column(values) for key, values in columns.items()}
    fields, _ = joined_fields(run, base.fields, typed, destination)
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(destination.suffix)
    options.fileEncoding = "UTF-8"
    path, context = run.staging.path(destination), run.context.transformContext()
    sink = QgsVectorFileWriter.create(str(path), fields, base.wkb_type, base.crs, context, options)
    try:
        if sink.hasError():
            raise write_error(path, sink.errorMessage())
        count = _add_all(run.progress, sink, make_features(base, fields, typed, destination))
    except QgsProcessingException as error:
        raise write_error(path, error) from error
    finally:
        del sink  # closes the file
    verify_layer(path, count, run.progress)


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


def _has_unique_fids(base: Table | Features) -> bool:
    """A GeoPackage takes a field named fid as its key."""
    index = base.fields.lookupField("fid")
    if index < 0 or base.rows is None:
        return True
    fids = [row[index] for row in base.rows]
    return all(isinstance(fid, int) for fid in fids) and len(set(fids)) == len(fids)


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
