"""kariz:topkriging"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

import numpy as np

from ...engine.catchments import (
    CatchmentOptions,
    CatchmentSupports,
    CatchmentTargets,
    GaugedCatchments,
)
from ...engine.catchments.comparison import (
    judge_error,
    on_logarithms,
    score_centroids,
    typical_error,
)
from ...engine.catchments.dry_rivers import dry_at_targets, dry_when_left_out
from ...engine.catchments.fitting import KINDS, OTHER_KINDS
from ...engine.catchments.mean_weights import target_weights
from ...engine.catchments.regularise import SQUARE_KM, integrals_for
from ...engine.catchments.topkriging import GaugeWeights
from ...engine.catchments.weighted_supports import SMALLEST_SHARE
from ...engine.kriging import Estimator
from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import naming
from ...engine.runtime.messages import tr
from ...engine.statistics.estimates import Estimates
from ...engine.statistics.transforms import Transform
from ..base import KarizAlgorithm
from ..framework import parameters as p
from ..framework import standard
from ..framework.run import Run
from ..io.models import model_parameters, read_variogram
from ..io.results import sample_names, write_validation
from ..io.samples import Samples, usable_targets
from ..kriging import estimation, findings
from ..report.document import amount, write_report
from ..report.variograms import fit_method
from . import descriptors, layers
from .inputs import Catchments, read_catchments, warn_if_never_nested
from .report import FlowResult, topkriging_report


class TopKrigingAlgorithm(KarizAlgorithm):
    NAME = "topkriging"
    GROUP = "catchments"

    def displayName(self) -> str:
        return tr("Top-Kriging")

    def shortHelpString(self) -> str:
        return tr(
            "Estimates a flow statistic in ungauged catchments from gauged ones, with error bars. "
            "Each gauge is taken as the mean over its whole catchment, so nested catchments "
            "inform each other more than neighbours do. Choose the two layers and the field; for "
            "a total such as m³/s, also tick “Divide by catchment area”."
        )

    def declare(self) -> Iterable[Any]:
        yield from (layers.gauged_parameter(points=True), standard.value_field())
        yield from (layers.targets_parameter(points=True), *layers.area_parameters())
        yield from (layers.per_area_parameter(), standard.unit())
        rasters, area = descriptors.parameters()
        yield rasters
        yield p.optional(
            p.layer("RIVERS", tr("Rivers"), tr("Reaches on which to draw the estimates."), p.LINES)
        )
        scale = estimation.transform_parameter(Transform.NONE)
        yield from map(p.advanced, (scale, *model_parameters(), area))
        yield from map(p.advanced, _advanced_parameters())
        yield p.vector_output(
            "OUTPUT",
            tr("Estimates"),
            tr("The targets, with estimate, variance and 95% interval."),
        )
        yield p.vector_output(
            "OUTPUT_RIVERS", tr("Estimates on rivers"), tr("Made when rivers are given."), p.LINES
        )
        yield layers.weights_output()
        yield from (*standard.validation_outputs(), standard.report(), standard.model_output())
        yield p.number_output("NSE_VALUES", tr("NSE of the values, for floods too"))
        yield standard.verdict_output()

    def execute(self, run: Run) -> None:
        gauged, described = read_catchments(run, "INPUT"), descriptors.read_descriptors(run)
        targets = read_catchments(run, "TARGETS", gauged.frame)
        run.crs, field = gauged.frame.crs, run.text("FIELD")
        meaning = layers.name_variable(run)
        run.title = tr("{what}, {method}", what=run.quantity(), method=self.displayName())
        if not gauged.discs:
            warn_if_never_nested(gauged.geometries + targets.geometries, run.progress)
        columns = described.of(gauged, run.progress.part(0, 0.02))
        samples = gauged.gather(field, gauged.table.numbers(field), columns)
        covariates = described.of(targets, run.progress.part(0.02, 0.05))
        rows = usable_targets(targets.table, targets.centroids, covariates)
        divisors = layers.gauge_divisors(run, gauged, samples)
        wanted = CatchmentTargets(
            targets.polygons(rows), {name: column[rows] for name, column in covariates.items()}
        )
        with integrals_for(len(samples.values), len(rows)):
            estimator, supports = _fit(run, gauged, samples)
            result = replace(_validate(run, estimator, gauged, samples, divisors), meaning=meaning)
            if any(map(run.given, ("OUTPUT", "OUTPUT_RIVERS", "WEIGHTS", "REPORT"))):
                _warn_of_sizes(run, supports, targets.areas[rows])
                findings.warn_of_extrapolation(run, estimator, wanted)
                found, dry, weights = _estimate(run, estimator, wanted)
                columns, placed = layers.write_estimates(run, targets, rows, found, dry)
                rivers = layers.write_rivers(run, targets, columns)
                result = replace(result, targets=placed, rivers=rivers, dry=dry)
                result = replace(result, target_areas=targets.stated_areas()[rows])
                if weights:
                    ids = gauged.table.take(samples.first_rows).labels(run.text("ID_FIELD"))
                    others = targets.table.take(rows).labels(run.text("TARGET_ID_FIELD"))
                    layers.write_weights(run, weights, ids, others)
            if run.given("REPORT"):
                pairs = supports.pairs(estimator.representative.observed, run.progress.quiet())
                rival = score_centroids(estimator, samples.points, run.progress.quiet())
                write_report(run, topkriging_report, result, estimator, supports, pairs, rival)


def _has_dry_gauges(run: Run, estimator: Estimator) -> bool:
    values = estimator.observed.original
    automatic = estimator.settings.model is None and run.flag("DRY_RIVERS")
    return automatic and bool(values.min() == 0 and values.any())


def _validate(
    run: Run, estimator: Estimator, gauged: Catchments, samples: Samples, divisors: Array | None
) -> FlowResult:
    """`CROSS_VALIDATION`, the scores and the verdict. Floods are judged by their logarithms."""
    validation = estimator.cross_validate(run.progress.part(0.2, 0.27))
    if _has_dry_gauges(run, estimator):
        validation = dry_when_left_out(estimator, validation, run.progress.part(0.27, 0.3))
    logarithms = None if run.flag("ADDITIVE") else on_logarithms(validation)
    names = sample_names(samples, run.text("ID_FIELD"))
    suspects = findings.warn_of_suspect(run, estimator, names, divisors)
    untried = findings.untried_remedies(run, estimator)
    error = None
    if (divisors is not None or logarithms) and validation.observed.min() >= 0:
        error = typical_error(validation.observed, validation.estimates.estimate)
    verdicts = [judge_error(error or 0)]
    scores = validation, divisors, verdicts, logarithms
    discounted = findings.discounts_suspect(estimator)
    write_validation(run, samples, *scores, untried, suspects, names, discounted)
    run.set_numbers(NSE_VALUES=validation.nse)
    marks = layers.gauge_marks(gauged, samples.first_rows, names, suspects)
    areas = gauged.stated_areas()[samples.first_rows]
    effects = estimator.effects()
    return FlowResult(names, areas, marks, validation, divisors, effects, logarithms, error)


def _estimate(
    run: Run, estimator: Estimator, wanted: CatchmentTargets
) -> tuple[Estimates, Array | None, GaugeWeights | None]:
    """The estimates, and where they are needed the chances of no flow and the weights."""
    found = estimator.predict(wanted, run.progress.part(0.3, 0.8))
    found = estimation.bounded(run, estimator, found)
    dry = weights = None
    if run.given("WEIGHTS") or _has_dry_gauges(run, estimator):
        weights = target_weights(estimator, wanted, run.progress.part(0.8, 0.95))
        if _has_dry_gauges(run, estimator):
            found, dry = dry_at_targets(estimator, wanted, found, weights, run.progress.quiet())
    return found, dry, weights if run.given("WEIGHTS") else None


def _advanced_parameters() -> Iterable[p.Parameter]:
    yield estimation.error_field_parameter()
    yield p.optional(
        p.fields(
            "COVARIATES",
            tr("Covariates"),
            tr("Such as area, elevation and rainfall. Both layers must have these fields."),
        )
    )
    yield p.flag(
        "ADDITIVE",
        tr("The value adds up over catchments"),
        tr(
            "True of mean and low flows: estimates then conserve water under any transform. Turn "
            "it off for floods, whose transformed values are then kriged and transformed back, and "
            "scored by their logarithms."
        ),
        True,
    )
    dry_help = tr(
        "Where some gauges have no flow, add the chance of none as p_dry, and give zero where "
        "that passes one half. It needs the automatic model."
    )
    yield p.flag("DRY_RIVERS", tr("Allow for dry rivers"), dry_help, True)
    yield from (estimation.weigh_covariates_parameter(), estimation.robust_parameter())
    yield standard.average_models()
    yield p.choice(
        "FIT_METHOD",
        tr("Fitting method"),
        tr("Least squares gives one model, taken as known. REML gives more honest error bars."),
        [fit_method(True), fit_method(False)],
    )
    yield p.choice(
        "MODEL_TYPE",
        tr("Model to fit"),
        tr("The kind of point variogram. Automatic: the best of the first three by AIC."),
        [tr("Automatic"), *KINDS, *OTHER_KINDS],
    )
    yield standard.neighbors()
    yield p.number(
        "WEIGHT_LIMIT",
        tr("Limit on the weights' absolute sum"),
        tr("A value such as 1.5 holds back extrapolation between nested gauges. Unset: no limit."),
        minimum=1,
    )
    yield p.optional(
        p.field(
            "ID_FIELD",
            tr("Gauge id field"),
            tr("Names the gauges in the table of weights. Unset: the feature id."),
        )
    )
    yield layers.target_id_parameter()
    yield p.optional(
        p.field(
            "RIVER_KEY_FIELD",
            tr("River key field"),
            tr(
                "Holds the id of each reach's target. Unset: the smallest target that holds the "
                "middle of the reach."
            ),
            "RIVERS",
        )
    )
    yield standard.missing()


def _read_options(run: Run) -> CatchmentOptions:
    return CatchmentOptions(
        kinds=run.choice("MODEL_TYPE", [KINDS, *([kind] for kind in KINDS + OTHER_KINDS)]),
        reml=run.choice("FIT_METHOD", (True, False)),
        neighbors=run.optional_integer("NEIGHBORS"),
        weight_limit=run.optional_number("WEIGHT_LIMIT"),
        additive=run.flag("ADDITIVE"),
    )


def _fit(run: Run, gauged: Catchments, samples: Samples) -> tuple[Estimator, CatchmentSupports]:
    model, options = read_variogram(run, estimation.read_transform(run)), _read_options(run)
    settings = estimation.read_settings(run, model)
    settings = replace(settings, average=settings.average and options.reml)
    divisors = layers.divisors(run, gauged)[samples.first_rows]
    errors = estimation.read_errors(run, samples)
    errors = None if errors is None else errors / divisors**2
    with naming(gauged.table.place(run.text("FIELD"))):
        polygons = gauged.polygons(samples.first_rows)
        gauges = GaugedCatchments.of(polygons, samples.columns, None, run.progress.part(0.05, 0.1))
        supports = CatchmentSupports(gauges, options)
        estimator = Estimator(supports, settings)
        estimator.fit(samples.values / divisors, errors, run.progress.part(0.1, 0.2))
    estimation.announce(run, estimator)
    if model and model.error:
        run.warn(
            tr(
                "The given model's error() term is taken as gauging error. It widens the "
                "leave-one-out intervals, but not those of the targets."
            )
        )
    return estimator, supports


def _warn_of_sizes(run: Run, supports: CatchmentSupports, areas: Array) -> None:
    if count := np.count_nonzero(areas * SQUARE_KM < supports.least_area):
        run.warn(
            tr(
                "{count:,} target(s) are far smaller than any gauged catchment (under {area:.3g} "
                "km²). No gauge shows how such small streams behave, so their estimates may be "
                "further off than their intervals say.",
                count=count,
                area=supports.least_area / SQUARE_KM,
            )
        )
    largest = supports.gauges.areas.max() / SQUARE_KM
    if count := np.count_nonzero(areas * SMALLEST_SHARE > largest):
        run.warn(
            tr(
                "{count:,} catchment(s) (is|are) over ten times as large as the largest gauged "
                "one, of {area}. Their estimates leave out what only a large river has, such as "
                "dams, abstraction and flood plains.",
                count=count,
                area=amount(largest, "km²"),
            )
        )
