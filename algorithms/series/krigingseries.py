"""kariz:krigingseries"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np

from ...engine.records import Records
from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import log_only, tr
from ...engine.runtime.progress import Progress
from ...engine.series import RainSeries, SeriesSettings, krige_rainfall
from ...engine.series.intervals import RainEstimates
from ...engine.series.screening import GaugeFault, screen_gauges
from ...engine.series.timeline import with_absent_times
from ...engine.variogram.files import RAW, STANDARDISED
from ..base import KarizAlgorithm
from ..framework import parameters as p
from ..framework import standard
from ..framework.run import Run
from ..io import series, styles
from ..io.models import model_parameters, read_variogram
from ..io.samples import check_count, complete_rows, read_located
from ..io.vectors import Column, Features, write_features
from ..report.document import write_report
from .gridded_files import file_variables
from .gridded_input import GriddedRain, gridded_parameters
from .rain_report import product_finding, series_report
from .rain_stack import read_stack_cells, write_stack
from .rain_targets import RainCovariates, RainTargets, read_rain_targets
from .rain_warnings import (
    refuse_negative_rain,
    warn_of_faults,
    warn_of_product,
    warn_of_product_gaps,
    warn_of_thin_times,
)
from .rainfall import id_parameter, read_station_records

_MOST_VALUES = 20_000_000


class KrigingSeriesAlgorithm(KarizAlgorithm):
    NAME = "krigingseries"
    GROUP = "gauges"

    def displayName(self) -> str:
        return tr("Rainfall series for basins and points")

    def shortHelpString(self) -> str:
        return tr(
            "Kriges every day or month of a rainfall series: the mean over each basin, the value "
            "at each point, and the gauges' own gaps, all with errors. The report scores it beside "
            "inverse distance and Thiessen polygons. Satellite or reanalysis rain can help where "
            "gauges are few, and each time can be mapped."
        )

    def declare(self) -> Iterable[Any]:
        yield p.layer("INPUT", tr("Gauges"), tr("A point for each gauge."), p.POINTS)
        yield from (id_parameter(), *series.series_parameters(tr("Rainfall series")))
        targets_help = tr("Basins get their mean, and points their own value. Unset: only gaps.")
        yield p.optional(p.layer("TARGETS", tr("Targets"), targets_help, p.POLYGONS, p.POINTS))
        name_help = tr("Unset: a field that looks like a name.")
        yield p.advanced(
            p.optional(p.field("TARGET_ID_FIELD", tr("Target id field"), name_help, "TARGETS"))
        )
        rasters_help = tr("Rasters used as an external drift, such as a DEM.")
        yield p.optional(p.rasters("COVARIATE_RASTERS", tr("Covariate rasters"), rasters_help))
        yield from (*gridded_parameters(), series.unit_parameter())
        yield from map(p.advanced, _advanced_parameters())
        output_help = tr("A row for each target and time, with the estimate and its 95% interval.")
        yield p.vector_output("OUTPUT", tr("Series of the targets"), output_help, p.TABLE)
        filled_help = tr("The gauges' own records. `filled` is 1 where a gap was estimated.")
        yield p.vector_output("FILLED", tr("Records with gaps filled"), filled_help, p.TABLE)
        left_help = tr("Each value beside its estimate as a new site, and as a gap.")
        yield p.vector_output("CROSS_VALIDATION", tr("Leave-one-out"), left_help, p.TABLE, False)
        stack_help = tr("A band for each time, over the basins or else round the gauges.")
        yield p.raster_output("OUTPUT_STACK", tr("Rainfall maps"), stack_help, False)
        yield p.number_output("RMSE", tr("Root mean square error"))
        yield p.number_output("GAP_RMSE", tr("Root mean square error in a gap"))
        yield p.number_output("NSE", tr("Nash–Sutcliffe efficiency"))
        yield p.number_output("GAUGES_RMSE", tr("RMSE of the gauges alone"))
        yield p.number_output("GRIDDED_RMSE", tr("RMSE of the gridded rain alone"))
        yield from (standard.report(), standard.model_output(), standard.verdict_output())

    def checkParameterValues(self, parameters: dict[str, Any], context: Any) -> tuple[bool, str]:
        """A NetCDF of several variables passes, though QGIS cannot open it as one layer."""
        if file_variables(parameters.get("GRIDDED")):
            parameters = {**parameters, "GRIDDED": None}
        return super().checkParameterValues(parameters, context)

    def execute(self, run: Run) -> None:
        located, given = read_located(run), read_variogram(run, (RAW, STANDARDISED))
        rainfall, records = read_station_records(run, located)
        run.crs, run.title = located.frame.crs, run.quantity(tr("Rainfall series"))
        covariates, stations = RainCovariates(run, located.frame), located.table.take(rainfall.rows)
        columns = covariates.at_points(stations, rainfall.points)
        rows = complete_rows(stations, rainfall.points, columns)
        check_count(stations, run.label("SERIES"), len(rows))
        points, records = rainfall.points[rows], with_absent_times(records.take(rows))
        targets = read_rain_targets(run, covariates)
        refuse_negative_rain(run, records)
        _check_size(records, targets)
        mapped = run.given("OUTPUT_STACK")
        cells = read_stack_cells(run, records, covariates, targets) if mapped else None
        gridded = GriddedRain(run, records, run.crs) if run.given("GRIDDED") else None
        progress = run.progress.part(0.1, 0.4 if mapped else 0.8)
        product = _product(run, gridded, records, points, targets, progress.part(0, 0.2))
        result = krige_rainfall(
            points,
            records.values,
            targets.places,
            {name: column[rows] for name, column in columns.items()},
            targets.covariates,
            SeriesSettings(given, run.flag("AVERAGE_MODELS"), run.flag("RESCALE")),
            progress.part(0.2, 1),
            *product,
        )
        faults = screen_gauges(points, records.values, progress.quiet())
        _conclude(run, records, result, faults, gridded)
        _write_targets(run, records, result, targets)
        _write_filled(run, records, result, styles.SECOND if targets.names else styles.ANSWER)
        _write_left_out(run, records, result)
        mean_map = None
        if cells and result.mapper:
            part = run.progress.part(0.4, 0.95)
            mean_map = cells.grid, write_stack(run, records, result.mapper, cells, gridded, part)
        write_report(run, series_report, result, records, targets, faults, gridded, mean_map)


def _product(
    run: Run,
    gridded: GriddedRain | None,
    records: Records,
    points: Array,
    targets: RainTargets,
    progress: Progress,
) -> list[Array]:
    """Read any gridded rain at the gauges, over the targets, and in the gauges' own cells."""
    if gridded is None:
        return []
    sizes = [1] * len(points) + [len(place) for place in targets.places]
    cells = gridded.cells_of(np.vstack([points, *targets.places]))
    centres = np.floor(cells[: len(points)]) + 0.5
    read = gridded.reader(np.vstack([cells, centres]), sizes + [1] * len(points), progress)
    values = read(np.arange(len(records.times)))
    warn_of_product_gaps(run, gridded, records, [*records.gauges, *targets.names], values)
    at_gauges, at_targets, in_cells = np.split(values, [len(points), len(sizes)])
    return [at_gauges, at_targets, np.where(np.isnan(in_cells), at_gauges, in_cells)]


def _conclude(
    run: Run,
    records: Records,
    result: RainSeries,
    faults: list[GaugeFault],
    gridded: GriddedRain | None,
) -> None:
    """Warn, and set the model, the scores and the verdict."""
    warn_of_faults(run, records, faults)
    warn_of_thin_times(run, records)
    run.set_model(result.model.variogram)
    new_site, gap = result.scores["new_site"], result.scores["gap"]
    run.set_numbers(RMSE=new_site.rmse, GAP_RMSE=gap.rmse, NSE=new_site.nse)
    if gridded and (test := result.product):
        warn_of_product(run, gridded.name, test)
        run.set_numbers(
            GAUGES_RMSE=test.scores["gauges"].rmse, GRIDDED_RMSE=test.scores["product"].rmse
        )
        finding = product_finding(test, run.unit)
        (run.progress.info if test.clear else run.warn)(log_only(finding))
    doubted = dict.fromkeys(records.gauges[fault.gauge] for fault in faults)
    run.set_verdict(result.verdict(list(doubted)))


def _advanced_parameters() -> Iterable[p.Parameter]:
    fields_help = tr("Fields used as an external drift. The targets must have them too.")
    yield p.optional(p.fields("COVARIATES", tr("Covariates"), fields_help))
    yield from model_parameters()
    rescale_help = tr(
        "The errors of each time follow how much its gauges disagree. Off: the given model's sill "
        "holds at all times."
    )
    yield p.flag("RESCALE", tr("Size the errors by each time"), rescale_help, True)
    yield from (standard.cell_size(), standard.average_models(), standard.missing())


def _check_size(records: Records, targets: RainTargets) -> None:
    if (count := (len(targets.names) + len(records.gauges)) * len(records.times)) > _MOST_VALUES:
        raise KarizError(
            tr(
                "That makes {count:,} values, over the limit of {limit:,}. Select fewer targets, "
                "or use a longer time step.",
                count=count,
                limit=_MOST_VALUES,
            )
        )


def _keys(key: str, names: list[str], records: Records, written: Array) -> dict[str, Any]:
    """The first two columns of a long table, for the (places, times) cells that are `written`."""
    place, moment = np.nonzero(written)
    labels = Column("text", np.array(names, dtype=object)[place])
    return {key: labels, "date": series.date_column(records, moment)}


def _errors(found: RainEstimates) -> dict[str, Array]:
    lower, upper = found.interval()
    return {"std_error": found.std_error, "lower95": lower, "upper95": upper}


def _write_targets(run: Run, records: Records, result: RainSeries, targets: RainTargets) -> None:
    if targets.names and run.given("OUTPUT"):
        found = result.targets
        figures = {"estimate": found.estimate, "variance": found.std_error**2, **_errors(found)}
        columns = _keys("target", targets.names, records, np.ones(found.estimate.shape, bool))
        columns.update({name: values.ravel() for name, values in figures.items()})
        columns.update(series.unit_column(run, found.estimate.size))
        style = styles.shown(None, run.title, styles.ANSWER)
        write_features(run, "OUTPUT", Features(), columns, style)


def _write_filled(run: Run, records: Records, result: RainSeries, rank: int) -> None:
    if run.given("FILLED"):
        written = np.ones(result.observed.shape, dtype=bool)
        gaps = np.isnan(result.observed) & np.isfinite(result.filled)
        columns = _keys("station", records.gauges, records, written)
        columns.update(value=result.filled[written], filled=gaps[written].astype(int))
        for name, values in _errors(result.gap).items():
            columns[name] = np.where(gaps, values, np.nan)[written]
        columns.update(series.unit_column(run, written.size))
        style = styles.shown(None, tr("Records with gaps filled"), rank)
        write_features(run, "FILLED", Features(), columns, style)


def _write_left_out(run: Run, records: Records, result: RainSeries) -> None:
    if run.given("CROSS_VALIDATION"):
        written, found = np.isfinite(result.observed), result.new_site
        figures = {
            "observed": result.observed,
            "estimate": found.estimate,
            "residual": result.observed - found.estimate,
            **_errors(found),
            "gap_est": result.gap.estimate,
            "idw": result.simple["inverse_distance"],
            "thiessen": result.simple["thiessen"],
        }
        columns = _keys("station", records.gauges, records, written)
        columns.update({name: values[written] for name, values in figures.items()})
        write_features(run, "CROSS_VALIDATION", Features(), columns)
