"""kariz:regionalize"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from ...engine.catchments import GaugedCatchments, RegionalEstimator
from ...engine.catchments.comparison import score_rivals
from ...engine.catchments.regional import METHODS
from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import naming
from ...engine.runtime.messages import tr
from ...engine.statistics.constancy import warn_if_constant
from ...engine.statistics.transforms import Transform
from ..base import KarizAlgorithm
from ..framework import parameters as p
from ..framework import standard
from ..framework.run import Run
from ..io.results import sample_names, write_validation
from ..io.samples import check_count, usable_targets
from ..kriging import estimation, findings
from ..report.document import write_report
from ..report.estimation import TargetEstimates
from . import descriptors, layers
from .inputs import Catchments, read_catchments
from .regional_report import method_names, regional_report
from .report import FlowResult


class RegionalizeAlgorithm(KarizAlgorithm):
    NAME = "regionalize"
    GROUP = "catchments"

    def displayName(self) -> str:
        return tr("Regional regression and PSBI")

    def shortHelpString(self) -> str:
        return tr(
            "Estimates a flow statistic from catchment descriptors, by regression or by kriging in "
            "the plane of their first two components (PSBI). The report scores each method beside "
            "Top-Kriging, so that you can choose."
        )

    def declare(self) -> Iterable[Any]:
        yield from (layers.gauged_parameter(), standard.value_field())
        fields_help = tr(
            "Such as area, elevation and rainfall. Both layers must have these fields."
        )
        yield p.optional(p.fields("COVARIATES", tr("Descriptors"), fields_help))
        yield from descriptors.parameters()
        yield p.optional(layers.targets_parameter())
        yield p.choice(
            "METHOD",
            tr("Method"),
            tr("The method that fills the outputs. The report scores all of them."),
            method_names(),
        )
        yield from (layers.per_area_parameter(), standard.unit())
        yield p.advanced(estimation.transform_parameter(Transform.NONE))
        yield from (estimation.weigh_covariates_parameter(), estimation.robust_parameter())
        yield from (standard.average_models(), standard.missing())
        yield p.vector_output(
            "OUTPUT",
            tr("Estimates"),
            tr("The targets, with estimate, variance and 95% interval."),
            p.POLYGONS,
        )
        yield from (*standard.validation_outputs(), standard.report(), standard.verdict_output())

    def execute(self, run: Run) -> None:
        gauged, described = read_catchments(run, "INPUT"), descriptors.read_descriptors(run)
        described.require(run)
        run.crs, field = gauged.frame.crs, run.text("FIELD")
        method = run.choice("METHOD", method_names())
        meaning = layers.name_variable(run)
        run.title = tr("{what}, {method}", what=run.quantity(), method=method)
        columns = described.of(gauged, run.progress.part(0, 0.05))
        samples = gauged.gather(field, gauged.table.numbers(field), columns)
        check_count(gauged.table, field, len(samples.values), len(columns) + 4)
        divisors = layers.gauge_divisors(run, gauged, samples)
        values = samples.values if divisors is None else samples.values / divisors
        warn_if_constant(values, run.progress)
        settings = estimation.read_settings(run, None)
        with naming(gauged.table.place(field)):
            model = RegionalEstimator(
                run.choice("METHOD", METHODS), values, samples.columns, settings
            )
            validation = model.cross_validate(run.progress.part(0.05, 0.4))
        names, suspects, effects = sample_names(samples), list[int](), []
        if model.averaged:
            suspects = findings.warn_of_suspect(run, model.whole(), names, divisors)
            effects = model.whole().effects()
        untried = {"transform"} if settings.transform is Transform.NONE and values.min() > 0 else ()
        discounted = model.averaged and findings.discounts_suspect(model.whole())
        doubts = untried, suspects, names, discounted
        write_validation(run, samples, validation, divisors, (), None, *doubts)
        marks = layers.gauge_marks(gauged, samples.first_rows, names, suspects)
        areas = gauged.stated_areas()[samples.first_rows]
        result = FlowResult(names, areas, marks, validation, divisors, effects, meaning=meaning)
        if run.given("TARGETS") and (run.given("OUTPUT") or run.given("REPORT")):
            targets = read_catchments(run, "TARGETS", gauged.frame)
            placed, areas = _write_targets(run, model, described, targets)
            result = replace(result, targets=placed, target_areas=areas)
        if run.given("REPORT"):
            polygons = gauged.polygons(samples.first_rows)
            gauges = GaugedCatchments.of(polygons, progress=run.progress.quiet())
            rivals = score_rivals(model, gauges, run.progress.part(0.5, 1))
            write_report(run, regional_report, result, model, rivals, gauges.headwaters())


def _write_targets(
    run: Run, model: RegionalEstimator, described: descriptors.Descriptors, targets: Catchments
) -> tuple[TargetEstimates, Array]:
    columns = described.of(targets, run.progress.part(0.4, 0.45))
    rows = usable_targets(targets.table, targets.centroids, columns)
    wanted = {name: column[rows] for name, column in columns.items()}
    layers.warn_of_outside(run, model.outside(wanted), targets.table.take(rows).names())
    found = model.predict(wanted, len(rows), run.progress.part(0.45, 0.5))
    estimation.warn_of_negatives(run, model.values, found)
    return layers.write_estimates(run, targets, rows, found)[1], targets.stated_areas()[rows]
