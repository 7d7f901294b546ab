"""kariz:topkriging"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np

from ...engine.catchments.fitting import KINDS, OTHER_KINDS
from ...engine.catchments.study import FlowData, FlowSettings, FlowStudy
from ...engine.catchments.topkriging import Weights
from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import KarizError, naming
from ...engine.runtime.messages import tr
from ..base import KarizAlgorithm
from ..framework import parameters as p
from ..framework import standard
from ..framework.run import Run
from ..io.catchments import Catchments, read_catchments, warn_if_never_nested
from ..io.results import write_validation
from ..io.samples import Samples, usable_targets
from ..io.table import Table
from ..io.vectors import Features, write_features
from ..report.catchments import topkriging_report
from ..report.document import write_report
from ..report.variograms import fit_method
from . import job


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
        yield from (job.gauged_parameter(), standard.value_field(), job.targets_parameter())
        yield from (job.per_area_parameter(), standard.transform(), standard.variogram())
        yield p.optional(
            p.layer("RIVERS", tr("Rivers"), tr("Reaches on which to draw the estimates."), p.LINES)
        )
        yield from map(p.advanced, _advanced_parameters())
        yield p.vector_output(
            "OUTPUT",
            tr("Estimates"),
            tr("The targets, with estimate, variance and 95% interval."),
            p.POLYGONS,
        )
        yield p.vector_output(
            "OUTPUT_RIVERS", tr("Estimates on rivers"), tr("Made when rivers are given."), p.LINES
        )
        yield p.vector_output(
            "WEIGHTS",
            tr("Weights"),
            tr("The weight of each gauge in each estimate."),
            p.TABLE,
            False,
        )
        yield from (*standard.validation_outputs(), standard.report(), standard.model_output())

    def execute(self, run: Run) -> None:
        gauged = read_catchments(run, "INPUT")
        targets = read_catchments(run, "TARGETS", gauged.frame)
        warn_if_never_nested(gauged.geometries + targets.geometries, run.progress)
        samples, data = _read_gauges(run, gauged)
        covariates = targets.table.columns(run.fields("COVARIATES"))
        rows = usable_targets(targets.table, targets.centroids, covariates)
        settings = _read_settings(run)
        with naming(gauged.table.place(run.text("FIELD"))):
            study = FlowStudy(data, settings, run.progress.part(0, 0.3))
        run.set_model(study.model)
        run.progress.info(settings.transform.describe())
        write_validation(run, samples, study.validation)
        if any(map(run.given, ("OUTPUT", "OUTPUT_RIVERS", "WEIGHTS"))):
            own = {name: column[rows] for name, column in covariates.items()}
            weights = study.weights(targets.polygons(rows), own, run.progress.part(0.3, 0.9))
            columns = job.write_estimates(
                run, targets, rows, weights.apply(study.values), settings.transform
            )
            _warn_of_negatives(run, study, columns["estimate"])
            job.write_rivers(run, targets, columns)
            _write_weights(run, weights, samples, targets.table.take(rows))
        write_report(run, topkriging_report, run, study, len(rows))


def _advanced_parameters() -> Iterable[p.Parameter]:
    yield p.optional(
        p.field(
            "ERROR_FIELD",
            tr("Error variance field"),
            tr(
                "Each gauge's error variance, in the squared unit of the value. Uncertain gauges "
                "get less weight."
            ),
        )
    )
    yield p.optional(
        p.fields(
            "COVARIATES",
            tr("Covariates"),
            tr("Catchment descriptors used as a drift. Both layers must have these fields."),
        )
    )
    yield p.choice(
        "FIT_METHOD",
        tr("Fitting method"),
        tr("REML gives more honest error bars than least squares on pairs of gauges."),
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
    yield job.target_id_parameter()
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


def _read_settings(run: Run) -> FlowSettings:
    return FlowSettings(
        model=run.variogram(),
        kinds=run.choice("MODEL_TYPE", [KINDS, *([kind] for kind in KINDS + OTHER_KINDS)]),
        reml=run.choice("FIT_METHOD", (True, False)),
        transform=run.choice("TRANSFORM", standard.TRANSFORMS),
        neighbors=run.optional_integer("NEIGHBORS"),
        weight_limit=run.optional_number("WEIGHT_LIMIT"),
    )


def _read_gauges(run: Run, gauged: Catchments) -> tuple[Samples, FlowData]:
    table, field = gauged.table, run.text("FIELD")
    samples = gauged.gather(field, table.numbers(field), table.columns(run.fields("COVARIATES")))
    errors = _read_errors(run, samples.table)
    merged = np.bincount(samples.group, errors) / np.bincount(samples.group) ** 2
    rows = samples.first_rows
    divisors = job.divisors(run, gauged)[rows]
    return samples, FlowData(
        gauged.polygons(rows), samples.values, samples.columns, merged, divisors
    )


def _read_errors(run: Run, table: Table) -> Array:
    field = run.text("ERROR_FIELD")
    errors = table.numbers(field) if field else np.zeros(len(table))
    if (errors < 0).any():
        raise KarizError(tr("{place}: a variance cannot be negative.", place=table.place(field)))
    if unknown := np.count_nonzero(np.isnan(errors)):
        run.warn(
            tr(
                "{count} gauge(s) have no error variance, and were given the largest one.",
                count=unknown,
            )
        )
    return np.where(np.isnan(errors), np.nan_to_num(errors).max(), errors)


def _warn_of_negatives(run: Run, study: FlowStudy, estimates: Array) -> None:
    if study.data.values.min() >= 0 and (negative := np.count_nonzero(estimates < 0)):
        run.warn(
            tr(
                "{count} estimate(s) are negative, though no gauge is. A transform or a limit on "
                "the weights avoids that.",
                count=negative,
            )
        )


def _write_weights(run: Run, weights: Weights, samples: Samples, targets: Table) -> None:
    """Gauges that were merged appear under the first one's id."""
    if run.given("WEIGHTS"):
        first = np.unique(samples.group, return_index=True)[1]
        gauges = np.array(samples.table.labels(run.text("ID_FIELD")))[first]
        columns = {
            "target": np.repeat(
                targets.labels(run.text("TARGET_ID_FIELD")), weights.gauges.shape[1]
            ),
            "gauge": gauges[weights.gauges.ravel()],
            "weight": weights.weights.ravel(),
        }
        write_features(run, "WEIGHTS", Features(), columns)
