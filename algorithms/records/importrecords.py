"""kariz:importrecords"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputLayerDefinition

from ...engine.parsing.ids import listed
from ...engine.records import Records, Step, aggregate, step_name
from ...engine.records.aggregation import MEAN_GAPS
from ...engine.records.merging import merge_parts, read_parts
from ...engine.records.screening import Screening
from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from ..base import KarizAlgorithm
from ..framework import parameters as p
from ..framework import standard
from ..framework.run import Run
from ..io import series, styles
from ..io.keys import rows_by_key
from ..io.samples import Located, read_located
from ..io.sources import set_unit
from ..io.vectors import Column, Columns, Features, write_features
from ..report.document import write_report
from .folders import collected_sources
from .report import Imported, flag_words, import_report

_STEPS = (None, Step.DAY, Step.MONTH, Step.YEAR)


class ImportRecordsAlgorithm(KarizAlgorithm):
    NAME = "importrecords"
    GROUP = "catchments"

    def displayName(self) -> str:
        return tr("Import records")

    def shortHelpString(self) -> str:
        return tr(
            "Turns agencies' files, a folder, a zip or a workbook into one tidy series that every "
            "other tool takes. Its report shows which station has data when, and flags doubtful "
            "records. It never alters a value."
        )

    def declare(self) -> Iterable[Any]:
        files_help = tr("Text files, workbooks or zips, with one station each or many.")
        yield p.optional(p.files("FILES", tr("Files"), files_help))
        folder_help = tr("All the tables in it and in its subfolders are read. It may be a zip.")
        yield p.optional(p.folder("FOLDER", tr("Folder"), folder_help))
        stations_help = tr("The records are matched to these, and take their ids.")
        yield p.optional(p.layer("STATIONS", tr("Stations"), stations_help, p.GEOMETRY))
        id_help = tr("Unset: the field that matches the most records.")
        yield p.optional(p.field("ID_FIELD", tr("Gauge id field"), id_help, "STATIONS"))
        steps = [tr("As in the files"), tr("Days"), tr("Months"), tr("Water years")]
        yield p.choice("STEP", tr("Time step"), tr("Records are gathered into these."), steps)
        gather_help = tr("The mean suits flows, and the sum suits rainfall.")
        yield p.choice("AGGREGATE", tr("Gather by"), gather_help, [tr("Mean"), tr("Sum")])
        yield from (series.water_year_parameter(), series.unit_parameter())
        yield from map(p.advanced, _advanced_parameters())
        output_help = tr("A row for each value: station, date, value and, if it is known, unit.")
        yield p.vector_output("OUTPUT", tr("Series"), output_help, p.TABLE)
        yield p.vector_output(
            "OUTPUT_STATIONS",
            tr("Stations with their records"),
            tr("Each station with the span and the mean of its record, and any flags."),
        )
        yield standard.report()

    def execute(self, run: Run) -> None:
        typed = run.unit
        stations = _read_stations(run)
        raw, keys = _read_records(run, stations)
        raw, screenings = series.screened(run, raw, keys)
        records, rule = _gathered(run, raw)
        set_unit(run, typed or records.unit)
        run.title = run.quantity(tr("Records"))
        rows = rows_by_key(keys, records.gauges)
        _write_series(run, records)
        _write_stations(run, stations, rows, records, screenings)
        places = None if stations is None else (stations.points, rows)
        imported = Imported(raw, records, screenings, rule, places, records.gap_shares())
        write_report(run, import_report, imported)


def _advanced_parameters() -> Iterable[p.Parameter]:
    gaps_help = tr(
        "A period with more missing is left empty. Unset: 10 for a mean and 0 for a sum. A sum "
        "with gaps is scaled up to the whole period."
    )
    yield p.number("GAP_PERCENT", tr("Gaps allowed in a period (%)"), gaps_help, None, 0, 100)
    column_help = tr("The name of that column in the files. Unset: it is found.")
    for name, label in (
        ("DATE_FIELD", tr("Date field")),
        ("GAUGE_FIELD", tr("Gauge field of the series")),
        ("VALUE_FIELD", tr("Value field of the series")),
    ):
        yield p.optional(p.text(name, label, column_help))
    yield from (*series.reading_parameters(), standard.missing())


def _read_stations(run: Run) -> Located | None:
    if not run.given("STATIONS"):
        return None
    stations = read_located(run, "STATIONS")
    run.crs = stations.frame.crs
    return stations


def _read_records(run: Run, stations: Located | None) -> tuple[Records, Sequence[str]]:
    """All the records as they came, and the id of each row of the stations' output."""
    paths = run.value("FileList", "FILES") if run.given("FILES") else []
    paths += [run.value("File", "FOLDER")] if run.given("FOLDER") else []
    if not paths:
        raise KarizError(tr("Choose some files, or a folder."))
    field, known = run.text("ID_FIELD"), list[str]()
    if stations is not None:
        known = stations.table.keys(field) if field else series.possible_ids(stations.table)
    request = series.series_request(run, sorted(set(filter(None, known))))
    reading, files = run.progress.part(0, 0.6), list(map(Path, dict.fromkeys(paths)))
    with series.pointing_to_the_window():
        sources = collected_sources(files, request.reading.table, _own_files(run), reading)
        records = merge_parts(read_parts(sources, request, run.progress.part(0, 0)), run.progress)
    name = listed([Path(path).name for path in paths], 3)
    series.check_values(run, records, name)
    if stations is None:
        return records, records.gauges
    keys = stations.table.keys(field or series.id_field(stations.table, records.gauges))
    series.report_matches(run, keys, records.gauges, stations.table.name, name)
    return records, keys


def _own_files(run: Run) -> list[Path]:
    """The run's outputs and its reading, which may lie in the folder that it reads."""
    values = [
        run.parameters.get(name) for name in ("OUTPUT", "OUTPUT_STATIONS", "REPORT", "READING")
    ]
    texts = [
        value.sink.staticValue() if isinstance(value, QgsProcessingOutputLayerDefinition) else value
        for value in values
    ]
    return [Path(text.split("|")[0]) for text in texts if isinstance(text, str) and text]


def _gathered(run: Run, records: Records) -> tuple[Records, str]:
    """The records at the wanted step, and the rule that took them there."""
    step, total = run.choice("STEP", _STEPS), run.choice("AGGREGATE", (False, True))
    if step is None:
        return records, tr("The values were kept at the time step of the files.")
    percent = run.optional_number("GAP_PERCENT")
    gaps, year = None if percent is None else percent / 100, series.water_year(run, records)
    gathered = aggregate(records, step, total, year, gaps, run.progress.part(0.6, 0.65))
    if not np.isfinite(gathered.values).any():
        raise KarizError(
            tr(
                "No period has enough values. Choose a shorter step, or raise {parameter}.",
                parameter=run.label("GAP_PERCENT"),
            )
        )
    rule = tr(
        "The values were gathered into {step} values by: {how}. A period with more than "
        "{percent:g}% of its values missing was left empty.",
        step=step_name(step),
        how=tr("Sum") if total else tr("Mean"),
        percent=100 * (0 if total else MEAN_GAPS) if percent is None else percent,
    )
    run.progress.info(rule)
    return gathered, rule


def _write_series(run: Run, records: Records) -> None:
    gauge, moment = np.nonzero(np.isfinite(records.values))
    columns: Columns = {
        "station": Column("text", np.array(records.gauges, dtype=object)[gauge]),
        "date": series.date_column(records, moment),
        "value": records.values[gauge, moment],
        **series.unit_column(run, len(gauge)),
    }
    write_features(run, "OUTPUT", Features(), columns, styles.shown(None, run.title, styles.ANSWER))


def _write_stations(
    run: Run,
    stations: Located | None,
    rows: Array,
    records: Records,
    screenings: Sequence[Screening],
) -> None:
    known, labels = np.isfinite(records.values), np.array([*records.labels(), ""])
    counts = known.sum(axis=1)
    first = np.where(counts, known.argmax(axis=1), -1)
    last = np.where(counts, known.shape[1] - 1 - known[:, ::-1].argmax(axis=1), -1)
    columns = {
        **({} if stations else {"station": np.array(records.gauges)}),
        "n_values": np.append(counts, 0)[rows],
        "first": labels[np.append(first, -1)[rows]],
        "last": labels[np.append(last, -1)[rows]],
        "mean": np.append(records.means(), np.nan)[rows],
        "flags": np.array([*map(flag_words, screenings), ""])[rows],
        **series.unit_column(run, len(rows)),
    }
    style = styles.graduated("mean", columns["mean"], unit=run.unit)
    name = tr("{what}: mean at each station", what=run.quantity())
    base = stations.table if stations else Features()
    write_features(run, "OUTPUT_STATIONS", base, columns, styles.shown(style, name, styles.ANSWER))
