"""A series parameter as `Records`, from a table in any usual layout."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

import numpy as np
from qgis.core import QgsFeatureRequest, QgsProcessingParameterFile

from ...engine.parsing.calendars import month_names
from ...engine.parsing.headers import Role, role
from ...engine.parsing.ids import listed
from ...engine.parsing.qualifiers import code_warnings, suspect_codes
from ...engine.parsing.sheets import MAX_CELLS, Sheet, named_sheet, too_large
from ...engine.parsing.table_finder import find_sheet
from ...engine.parsing.units import any_unit, parse_unit
from ...engine.records import Records, Step, WaterYear
from ...engine.records.merging import NamedSheet, merge_parts, read_parts
from ...engine.records.reading import Request
from ...engine.records.saved_reading import Reading, parse_reading
from ...engine.records.screening import Screening, screen
from ...engine.records.sheet_values import in_unit
from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import CancelledError, KarizError, naming
from ...engine.runtime.messages import log_only, tr
from ...engine.runtime.progress import Progress
from ..framework import parameters as p
from ..framework import standard
from ..framework.run import Run
from .files import stem, table_file
from .jalali import jalali_texts
from .keys import rows_by_key, warn_lacking
from .screening import exclude_parameter, warn_of_doubts, without_excluded
from .sources import features_of, is_unnamed, missing_codes, no_features, plain_values, set_unit
from .table import Table, as_text
from .vectors import Column

YEAR_STARTS = [WaterYear(month, jalali) for jalali in (False, True) for month in range(1, 13)]
_MOST_READING_BYTES = 5_000_000


def series_parameters(
    label: str = "", optional: bool = False, without: Collection[str] = ()
) -> Iterable[p.Parameter]:
    """`SERIES`, and the fields that say how it is laid out, but for those named in `without`."""
    series_help = tr(
        "A table with dates and a column for each gauge, or with a gauge, a date and a value in "
        "each row. Most agencies' files are read as they come; the log says how."
    )
    date_help = tr("Gregorian or Jalali dates, with or without a time. Unset: it is found.")
    gauge_help = tr("For a table with one value a row: the gauge's id. Unset: it is found.")
    value_help = tr("The field with the values, where there are others beside it.")
    series = p.layer("SERIES", label or tr("Flow series"), series_help, p.TABLE)
    yield p.optional(series) if optional else series
    fields = (
        p.field("DATE_FIELD", tr("Date field"), date_help, "SERIES"),
        p.advanced(p.field("GAUGE_FIELD", tr("Gauge field of the series"), gauge_help, "SERIES")),
        p.advanced(p.field("VALUE_FIELD", tr("Value field of the series"), value_help, "SERIES")),
    )
    yield from (p.optional(field) for field in fields if field.name() not in without)
    yield from reading_parameters()


def reading_parameters() -> Iterable[p.Parameter]:
    """`ROW_FILTER`, `READING` and `EXCLUDE`."""
    help_text = tr("For a table that mixes flows with levels or other variables, such as PARAM=1.")
    yield p.advanced(p.optional(p.text("ROW_FILTER", tr("Rows to read"), help_text)))
    reading = QgsProcessingParameterFile("READING", tr("Saved reading"), extension="json")
    reading.setHelp(
        tr(
            "How the file is laid out, as saved in Plugins > Kariz > Read a file of records. "
            "Unset: it is found."
        )
    )
    yield p.advanced(p.optional(reading))
    yield exclude_parameter()


def unit_parameter() -> p.Parameter:
    """`UNIT`, for a tool that reads a series."""
    unit = standard.unit()
    unit.setHelp(
        tr(
            "Unset: the unit that the series states. If you type another of its kind, such as m³/s "
            "for L/s, the values are converted."
        )
    )
    return unit


def water_year_parameter() -> p.Parameter:
    """`WATER_YEAR`, in the order of `YEAR_STARTS`; unset, it follows the calendar of the dates."""
    help_text = tr("Unset: Mehr for Jalali dates, and October for Gregorian ones.")
    return p.optional_choice("WATER_YEAR", tr("The water year starts in"), help_text, month_names())


def water_year(run: Run, records: Records) -> WaterYear:
    """`WATER_YEAR`, or the usual one of the records' calendar."""
    if run.given("WATER_YEAR"):
        return run.choice("WATER_YEAR", YEAR_STARTS)
    return WaterYear.usual(records.jalali)


def read_series(
    run: Run, wanted: Collection[str] = (), progress: Progress | None = None
) -> tuple[Records, bool]:
    """The records of all the gauges, or of those `wanted`; and whether the dates were Jalali.

    Wanted gauges come back spelled as they were asked for. A warning names the ids that only one
    side has. The records are then finished as in `screened`.
    """
    records, unread, _ = _read(run, sorted(filter(None, wanted)), any(wanted), progress)
    records = screened(run, records, unread)[0]
    return records, records.jalali


def read_station_series(
    run: Run, stations: Table, progress: Progress | None = None, parameter: str = "SERIES"
) -> Records:
    """A record for each row of a station layer, by `ID_FIELD`; all NaN where it has none.

    For a `parameter` other than `SERIES` the layout is always found, and `EXCLUDE` still applies.
    """
    records, keys = read_matched_series(run, stations, progress, parameter)
    rows = rows_by_key(keys, records.gauges)
    values = np.where(rows[:, None] < 0, np.nan, records.values[rows])
    return replace(records, gauges=keys, flows=values)


def read_matched_series(
    run: Run, stations: Table, progress: Progress | None = None, parameter: str = "SERIES"
) -> tuple[Records, list[str]]:
    """The records of a layer's stations, and the id of each row. `ID_FIELD` may be unset."""
    if run.given("ID_FIELD"):
        keys = stations.keys(run.text("ID_FIELD"))
        known = sorted(set(filter(None, keys)))
        records, unread, _ = _read(run, known, True, progress, stations.name, parameter)
    else:
        records, _, name = _read(run, possible_ids(stations), False, progress, parameter=parameter)
        keys = stations.keys(id_field(stations, records.gauges))
        report_matches(run, keys, records.gauges, stations.name, name)
        matched = rows_by_key(records.gauges, keys) >= 0
        unread = [gauge for gauge, used in zip(records.gauges, matched) if not used]
        records = records.take(np.flatnonzero(matched))
    return screened(run, records, [*unread, *keys])[0], keys


def screened(
    run: Run, records: Records, unread: Sequence[str] = ()
) -> tuple[Records, list[Screening]]:
    """The records in `UNIT` and without `EXCLUDE`; and their screening, of which the run warns.

    With `UNIT` unset, the run takes the records' own. `unread` are the series' other gauges.
    """
    records = without_excluded(run, _in_run_unit(run, records), unread)
    screenings = screen(records, run.progress.quiet())
    warn_of_doubts(run, records, screenings)
    return records, screenings


def possible_ids(stations: Table) -> list[str]:
    """The texts of the fields that may hold ids: those named so, and others of distinct codes."""
    found: set[str] = set()
    for field in stations.fields:
        kind, keys = role(field.name()), Counter(filter(None, stations.keys(field.name())))
        distinct = max(keys.values(), default=2) == 1
        coded = all(len(key) >= (5 if field.isNumeric() else 3) and "." not in key for key in keys)
        if kind in (Role.ID, Role.CODE) or (kind == Role.UNKNOWN and distinct and coded):
            found.update(keys)
        elif kind == Role.NAME:
            found.update(key for key, count in keys.items() if count == 1)
    return sorted(found)


def id_field(stations: Table, ids: Sequence[str]) -> str:
    """The field that holds most of the ids. Repeated values and row numbers lose a tie."""

    def score(name: str) -> tuple[int, int, bool]:
        keys = stations.keys(name)
        matched = np.count_nonzero(rows_by_key(ids, keys) >= 0)
        return matched, len(set(keys)), role(name) != Role.COUNTER

    field = max(stations.fields.names(), key=score, default="")
    stations.progress.info(tr("{place}: it gives the stations' ids.", place=stations.place(field)))
    return field


def load_reading(path: Path) -> Reading:
    """The reading that is saved in a file."""
    if not path.is_file():
        raise KarizError(tr("“{path}” is no file or folder.", path=path))
    with path.open("rb") as file:
        return parse_reading(file.read(_MOST_READING_BYTES))


def series_request(run: Run, known: Sequence[str], only_known: bool = False) -> Request:
    """What the run's parameters say about the layout of a series."""
    texts = (run.text(name) for name in ("DATE_FIELD", "GAUGE_FIELD", "VALUE_FIELD", "ROW_FILTER"))
    date, gauge, value, row_filter = texts
    reading = Reading()
    if run.given("READING"):
        with naming(run.label("READING")):
            reading = load_reading(Path(run.value("File", "READING")))
    return Request(date, gauge, value, row_filter, missing_codes(run), known, only_known, reading)


@contextmanager
def pointing_to_the_window() -> Iterator[None]:
    """Add to an error in reading a series the way to the window that puts it right."""
    try:
        yield
    except CancelledError:
        raise
    except KarizError as error:
        remedy = tr(
            "To see and set how a file is read, open Plugins > Kariz > Read a file of records. "
            "Then give what you save there as the saved reading [READING]."
        )
        raise KarizError(f"{error} {remedy}") from error


def report_matches(
    run: Run, keys: Sequence[str], gauges: Sequence[str], stations: str, series: str
) -> None:
    """Name the ids that only the stations, or only the series, have. Refuse if none is shared."""
    if np.all(rows_by_key(keys, gauges) < 0):
        raise KarizError(
            tr(
                "“{series}” has no values for any gauge of “{stations}”. Its ids are {found}, and "
                "those wanted are {wanted}. Check the id field [ID_FIELD].",
                series=series,
                stations=stations,
                found=listed(gauges, 8),
                wanted=listed(keys, 8),
            )
        )
    warn_lacking(run.warn, keys, gauges, stations, series)
    warn_lacking(lambda text: run.warn(log_only(text)), gauges, keys, series, stations)


def check_values(run: Run, records: Records, name: str) -> None:
    """Refuse records with no value, and warn of values that may be marks for gaps."""
    if not np.isfinite(records.values).any():
        raise KarizError(tr("“{layer}” has dates, but no values for any gauge.", layer=name))
    for message in dict.fromkeys(code_warnings(records.values)):
        run.warn(f"“{name}”: {message}")
    negative = records.values[records.values < 0]
    if len(negative) and np.ptp(negative) == 0 and negative[0] not in suspect_codes(records.values):
        run.warn(
            tr(
                "{count} value(s) (is|are) {code:g}, and no other is negative. If that marks a "
                "gap, enter it under Missing-value codes [MISSING].",
                count=len(negative),
                code=negative[0],
            )
        )


def unit_column(run: Run, rows: int) -> dict[str, Column]:
    """The field `unit`, if the run has one, from which later tools take theirs."""
    return {"unit": Column("text", np.full(rows, run.unit, dtype=object))} if run.unit else {}


def date_column(records: Records, moments: Array) -> Column:
    """Some of the times. Jalali dates stay Jalali, as text, so later tools keep their years."""
    if records.jalali:
        return Column("text", np.array(records.stamps(), dtype=object)[moments])
    return Column("datetime" if (records.times % 1).any() else "date", records.times[moments])


def _read(
    run: Run,
    known: Sequence[str],
    only_known: bool,
    progress: Progress | None,
    stations: str = "",
    parameter: str = "SERIES",
) -> tuple[Records, list[str], str]:
    """The records of a series, the ids of the gauges that were not wanted, and its name."""
    progress = progress or run.progress.part(0, 0.1)
    request = Request(missing=missing_codes(run), known=known, only_known=only_known)
    if parameter == "SERIES":
        request = series_request(run, known, only_known)
    with pointing_to_the_window():
        name, sources = _sources(run, parameter, request.reading, progress.part(0, 0.8))
        parts = read_parts(sources, request, progress.part(0.8, 1)) if sources else []
        records = merge_parts(parts, progress) if parts else None
    if records is None:
        raise no_features(name)
    found = [*records.gauges, *(gauge for part in parts for gauge in part.unread)]
    if only_known:
        report_matches(run, known, found, stations or _stations_name(run), name)
        records = records.take(np.flatnonzero(np.isin(records.gauges, known)))
    check_values(run, records, name)
    return records, sorted({*found, *known} - set(records.gauges)), name


def _in_run_unit(run: Run, records: Records) -> Records:
    own, typed = any_unit(records.unit), parse_unit(run.unit)
    if own and not run.unit:
        run.progress.info(tr("The values are in {unit}.", unit=own.symbol))
        set_unit(run, "mm" if own.symbol == "mm/d" and records.step == Step.DAY else own.symbol)
        return records
    if own and typed and own.kind == typed.kind:
        records = in_unit(records, typed, tr("Series"), run.progress)
    elif own and own != any_unit(run.unit):
        run.warn(
            tr(
                "The series is in {found}, which cannot be converted to {unit}. Its numbers were "
                "kept: check the unit [UNIT].",
                found=own.symbol,
                unit=run.unit,
            )
        )
    return replace(records, unit=run.unit)


def _stations_name(run: Run) -> str:
    layer = run.value("VectorLayer", "INPUT") if run.given("INPUT") else None
    return tr("the station layer") if layer is None else layer.name()


def _sources(
    run: Run, parameter: str, reading: Reading, progress: Progress
) -> tuple[str, list[NamedSheet]]:
    """The name of a series, and its tables."""
    if file := table_file(run, parameter):
        sheets = file.stating(reading.table).sheets(progress)
        origin = stem(file.path.name)
        folders = file.path.parent.parts[-1:]
        return file.name, [NamedSheet(sheet, origin, tab, folders) for tab, sheet in sheets.items()]
    sheet = _layer_sheet(run, parameter, progress)
    return sheet.name, [NamedSheet(sheet, sheet.name)] if len(sheet) else []


def _layer_sheet(run: Run, parameter: str, progress: Progress) -> Sheet:
    source = run.value("Source", parameter)
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
    features = features_of(run, parameter, source, request)
    name, names, total = source.sourceName(), source.fields().names(), source.featureCount()
    if total * len(names) > MAX_CELLS:
        raise too_large(name)
    texts = jalali_texts(run.value("VectorLayer", parameter))

    def rows() -> Iterator[list[str]]:
        for count, feature in enumerate(features):
            row = list(map(as_text, plain_values(feature)))
            for index, by_id in texts.items():
                row[index] = by_id.get(feature.id(), "")
            if count % 5000 == 0:
                progress.update(count / max(total, count + 1))
            if any(row):
                yield row

    if is_unnamed(names):
        return find_sheet(name, rows(), progress).called(names)
    sheet = named_sheet(name, names, rows(), progress)
    return replace(
        sheet,
        account=tr(
            "“{layer}” has {count:,} rows, and its own field names.", layer=name, count=len(sheet)
        ),
    )
