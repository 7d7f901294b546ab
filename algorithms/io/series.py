"""A series parameter as `Records`, from a table in any usual layout."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace

import numpy as np
from qgis.core import QgsFeatureRequest

from ...engine.parsing.calendars import month_names
from ...engine.parsing.headers import Role, role
from ...engine.parsing.ids import listed
from ...engine.parsing.qualifiers import code_warnings
from ...engine.parsing.sheets import MAX_CELLS, Sheet, find_sheet, named_sheet, too_large
from ...engine.records import Records, WaterYear
from ...engine.records.merging import NamedSheet, merge_parts, read_parts
from ...engine.records.reading import Request
from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from ...engine.runtime.progress import Progress
from ..framework import parameters as p
from ..framework.run import Run
from .files import table_file
from .jalali import jalali_texts
from .keys import rows_by_key, warn_unmatched
from .sources import features_of, is_unnamed, missing_codes, no_features, plain_values
from .table import Table, as_text
from .vectors import Column

YEAR_STARTS = [WaterYear(month, jalali) for jalali in (False, True) for month in range(1, 13)]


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
    yield row_filter_parameter()


def row_filter_parameter() -> p.Parameter:
    """`ROW_FILTER`."""
    help_text = tr("For a table that mixes flows with levels or other variables, such as PARAM=1.")
    return p.advanced(p.optional(p.text("ROW_FILTER", tr("Rows to read"), help_text)))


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
    side has.
    """
    known = sorted(filter(None, wanted))
    records = _read(run, known, bool(known), progress)
    return records, records.jalali


def read_station_series(run: Run, stations: Table, progress: Progress | None = None) -> Records:
    """A record for each row of a station layer, by `ID_FIELD`; all NaN where it has none."""
    if run.given("ID_FIELD"):
        keys = stations.keys(run.text("ID_FIELD"))
        records = _read(run, sorted(set(filter(None, keys))), True, progress, stations.name)
    else:
        records = _read(run, possible_ids(stations), False, progress)
        keys = stations.keys(id_field(stations, records.gauges))
        report_matches(run, keys, records.gauges, stations.name, run.label("SERIES"))
    rows = rows_by_key(keys, records.gauges)
    values = np.where(rows[:, None] < 0, np.nan, records.values[rows])
    return Records(keys, records.times, values, records.jalali)


def possible_ids(stations: Table) -> list[str]:
    """The texts of every field that is named as an id, a code or a name."""
    fields = [n for n in stations.fields.names() if role(n) in (Role.ID, Role.CODE, Role.NAME)]
    return sorted({key for field in fields for key in stations.keys(field) if key})


def id_field(stations: Table, ids: Sequence[str]) -> str:
    """The field that holds most of the ids. Row numbers lose a tie."""

    def score(name: str) -> tuple[int, bool]:
        matched = np.count_nonzero(rows_by_key(ids, stations.keys(name)) >= 0)
        return matched, role(name) != Role.COUNTER

    field = max(stations.fields.names(), key=score, default="")
    stations.progress.info(tr("{place}: it gives the stations' ids.", place=stations.place(field)))
    return field


def series_request(run: Run, known: Sequence[str], only_known: bool = False) -> Request:
    """What the run's parameters say about the layout of a series."""
    texts = (run.text(name) for name in ("DATE_FIELD", "GAUGE_FIELD", "VALUE_FIELD", "ROW_FILTER"))
    date, gauge, value, row_filter = texts
    return Request(date, gauge, value, row_filter, missing_codes(run), known, only_known)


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
    warn_unmatched(run.progress, keys, gauges, stations, series)


def check_values(run: Run, records: Records, name: str) -> None:
    """Refuse records with no value, and warn of values that may be marks for gaps."""
    if not np.isfinite(records.values).any():
        raise KarizError(tr("“{layer}” has dates, but no values for any gauge.", layer=name))
    for message in dict.fromkeys(code_warnings(records.values)):
        run.warn(f"“{name}”: {message}")
    if negative := np.count_nonzero(records.values < 0):
        run.warn(
            tr(
                "{count} value(s) are negative. If they mark gaps, enter them under Missing-value "
                "codes [MISSING].",
                count=negative,
            )
        )


def date_column(records: Records, moments: Array) -> Column:
    """Some of the times. Jalali dates stay Jalali, as text, so later tools keep their years."""
    if records.jalali:
        return Column("text", np.array(records.stamps(), dtype=object)[moments])
    return Column("datetime" if (records.times % 1).any() else "date", records.times[moments])


def _read(
    run: Run, known: Sequence[str], only_known: bool, progress: Progress | None, stations: str = ""
) -> Records:
    progress = progress or run.progress.part(0, 0.1)
    name, sources = _sources(run, progress.part(0, 0.8))
    if not sources:
        raise no_features(name)
    parts = read_parts(sources, series_request(run, known, only_known), progress.part(0.8, 1))
    records = merge_parts(parts, progress)
    if only_known:
        found = [*records.gauges, *(gauge for part in parts for gauge in part.unread)]
        report_matches(run, known, found, stations or _stations_name(run), name)
        records = records.take(np.flatnonzero(np.isin(records.gauges, known)))
    check_values(run, records, name)
    return records


def _stations_name(run: Run) -> str:
    layer = run.value("VectorLayer", "INPUT") if run.given("INPUT") else None
    return tr("the station layer") if layer is None else layer.name()


def _sources(run: Run, progress: Progress) -> tuple[str, list[NamedSheet]]:
    """The name of `SERIES`, and its tables."""
    if file := table_file(run, "SERIES"):
        sheets = file.sheets(progress)
        return file.name, [NamedSheet(sheet, file.path.stem, tab) for tab, sheet in sheets.items()]
    sheet = _layer_sheet(run, progress)
    return sheet.name, [NamedSheet(sheet, sheet.name)] if len(sheet) else []


def _layer_sheet(run: Run, progress: Progress) -> Sheet:
    source = run.value("Source", "SERIES")
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
    features = features_of(run, "SERIES", source, request)
    name, names, total = source.sourceName(), source.fields().names(), source.featureCount()
    if total * len(names) > MAX_CELLS:
        raise too_large(name)
    texts = jalali_texts(run.value("VectorLayer", "SERIES"))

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
