"""kariz:stgwr"""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from ...engine.regression import GwrSettings, Kernel, LocalRegression
from ...engine.regression.bandwidths import CRITERIA
from ...engine.regression.groups import GroupedRegression
from ...engine.regression.weights import KERNELS
from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import KarizError, naming
from ...engine.runtime.messages import tr
from ...engine.statistics.constancy import warn_if_constant
from ..base import KarizAlgorithm
from ..framework import parameters as p
from ..framework import standard
from ..framework.run import Run
from ..io import styles
from ..io.samples import complete_rows, read_located, usable_targets
from ..io.vectors import Column, spread, write_features
from ..report.document import write_report
from ..report.regression import regression_report
from .panel import Panel, read_panel, unit_names


class StgwrAlgorithm(KarizAlgorithm):
    NAME = "stgwr"
    GROUP = "regression"

    def displayName(self) -> str:
        return tr("Spatio-temporal GWR")

    def shortHelpString(self) -> str:
        return tr(
            "Fits a regression at every sample, giving more weight to samples that are near in "
            "space and time, to show where and when each predictor matters. With no time field it "
            "is plain geographically weighted regression (GWR)."
        )

    def declare(self) -> Iterable[Any]:
        yield from standard.samples()
        yield p.fields(
            "COVARIATES", tr("Predictors"), tr("Of shares that add up to 100, leave one out.")
        )
        yield p.optional(standard.time_field())
        yield p.number(
            "SPATIAL_BANDWIDTH",
            tr("Spatial bandwidth"),
            tr("In metres, or a number of stations if adaptive. Unset: searched."),
            minimum=p.POSITIVE,
        )
        yield p.number(
            "TEMPORAL_BANDWIDTH",
            tr("Temporal bandwidth"),
            tr(
                "In the time unit for dates (years by default), or in the field's own unit for "
                "numbers. Unset: searched."
            ),
            minimum=p.POSITIVE,
        )
        yield p.optional(
            p.layer(
                "TARGETS",
                tr("Targets"),
                tr(
                    "Other places and times to predict at, with the same predictor and time fields."
                ),
                p.POINTS,
            )
        )
        yield from map(p.advanced, _advanced_parameters())
        yield p.vector_output(
            "OUTPUT",
            tr("Local coefficients"),
            tr("Each sample with its coefficients, their significance, and its residual."),
        )
        yield p.vector_output("PREDICTIONS", tr("Predictions"), tr("Made when targets are given."))
        yield from (standard.report(), p.number_output("R2", "R²"), p.number_output("AICC", "AICc"))
        yield p.number_output("CV", tr("Leave-one-out sum of squares"))
        yield p.number_output("TRACE", tr("Effective number of parameters"))
        yield p.number_output("SPATIAL_USED", tr("Spatial bandwidth used"))
        yield p.number_output("TEMPORAL_USED", tr("Temporal bandwidth used"))

    def execute(self, run: Run) -> None:
        located, field = read_located(run), run.text("FIELD")
        if field in run.fields("COVARIATES"):
            raise KarizError(
                tr("“{name}” is the value field, so it cannot be a predictor too.", name=field)
            )
        panel = read_panel(run, located, with_response=True)
        rows = complete_rows(
            panel.table, located.points, {field: panel.data.response, **panel.requirements(run)}
        )
        with naming(panel.table.place(field)):
            model = GroupedRegression(
                panel.data.take(rows), panel.groups[rows], _settings(run), run.progress.part(0, 0.8)
            )
        warn_if_constant(panel.data.response[rows], run.progress)
        _set_scores(run, model, panel)
        _write(run, "OUTPUT", panel, rows, model.columns(model.groups, _fitted_columns))
        if run.given("TARGETS") and run.given("PREDICTIONS"):
            _predict(
                run,
                model,
                panel,
                read_panel(run, read_located(run, "TARGETS", located.frame), False),
            )
        write_report(run, regression_report, run, model, panel.unit(run))


def _advanced_parameters() -> Iterable[p.Parameter]:
    yield p.choice(
        "KERNEL",
        tr("Kernel"),
        tr("The Gaussian weight is exp(−(d/bandwidth)²), in space and in time."),
        [tr("Gaussian"), tr("Bisquare"), tr("Exponential")],
    )
    yield p.flag(
        "ADAPTIVE",
        tr("Adaptive in space"),
        tr("The bandwidth reaches a number of distinct stations, however far they are."),
    )
    yield p.choice(
        "CRITERION",
        tr("Search criterion"),
        tr("Leaving out a whole station is the honest score for predicting at a new site."),
        [tr("Leave-one-out"), "AICc", tr("Leave a station out")],
    )
    yield p.choice(
        "TIME_UNIT",
        tr("Time unit"),
        tr("The unit of the temporal bandwidth when the time field holds dates."),
        unit_names(),
    )
    yield p.flag(
        "STANDARDIZE",
        tr("Z-score the variables"),
        tr("Coefficients are then in standard deviations, and can be compared."),
    )
    yield p.optional(
        p.field(
            "GROUP_FIELD", tr("Group field"), tr("Each group, such as a season, is fitted apart.")
        )
    )
    yield p.optional(
        p.text(
            "WET_MONTHS",
            tr("Wet months"),
            tr(
                "Such as 11; 12; 1; 2, in the calendar of the dates. Wet and dry months are "
                "fitted apart."
            ),
        )
    )
    yield standard.missing()


def _settings(run: Run) -> GwrSettings:
    return GwrSettings(
        kernel=Kernel(run.choice("KERNEL", KERNELS), run.flag("ADAPTIVE")),
        spatial=run.optional_number("SPATIAL_BANDWIDTH"),
        temporal=run.optional_number("TEMPORAL_BANDWIDTH"),
        criterion=run.choice("CRITERION", CRITERIA),
        standardise=run.flag("STANDARDIZE"),
    )


def _set_scores(run: Run, model: GroupedRegression, panel: Panel) -> None:
    """With several groups the bandwidths are in the log and the report only."""
    scores, (first, *others) = model.scores, model.fits.values()
    run.set_numbers(R2=scores.r2, AICC=scores.aicc, CV=scores.cv, TRACE=scores.trace)
    for name, fit in model.fits.items() if others else ():
        run.progress.info(f"{name}: {fit.bandwidths.spatial:.6g}; {fit.bandwidths.temporal:.6g}")
    used = (math.nan, math.nan) if others else (first.bandwidths.spatial, first.bandwidths.temporal)
    run.set_numbers(SPATIAL_USED=used[0], TEMPORAL_USED=used[1])
    if panel.times:
        run.progress.info(f"{tr('Time unit')}: {panel.unit(run)}")


def _named(fit: LocalRegression, **tables: Array) -> dict[str, Array]:
    names = ["const", *(name + "_" * (name == "const") for name in fit.data.predictors)]
    return {
        f"{prefix}_{name}": column
        for prefix, table in tables.items()
        for name, column in zip(names, table.T)
    }


def _fitted_columns(fit: LocalRegression, _: Array) -> dict[str, Array]:
    tests = {"sig": fit.significance(False), "adj": fit.significance(True)}
    return {
        **_named(fit, b=fit.local.coefficients, se=fit.errors, t=fit.t_values, **tests),
        "local_r2": fit.local_r2,
        "condition": fit.local.condition,
        "estimate": fit.local.estimate,
        "residual": fit.residuals,
    }


def _predict(run: Run, model: GroupedRegression, panel: Panel, targets: Panel) -> None:
    if panel.times and targets.times and panel.times.dated != targets.times.dated:
        raise KarizError(tr("The time field must hold dates in both layers, or numbers in both."))
    needed = {
        **targets.requirements(run),
        "": np.where(np.isin(targets.groups, list(model.fits)), 0.0, np.nan),
    }
    rows = usable_targets(targets.table, targets.data.points, needed)

    def predicted(fit: LocalRegression, own: Array) -> dict[str, Array]:
        found = fit.predict(targets.data.take(rows[own]), run.progress.part(0.8, 0.9))
        variance = fit.variance * (1 + found.unit_variance)
        return {
            "estimate": found.estimate,
            "variance": variance,
            "std_error": np.sqrt(variance),
            **_named(fit, b=found.coefficients),
        }

    _write(
        run,
        "PREDICTIONS",
        targets,
        rows,
        model.columns(targets.groups[rows], predicted) or {"estimate": np.zeros(0)},
    )


def _write(run: Run, name: str, panel: Panel, rows: Array, found: Mapping[str, Array]) -> None:
    """The data are styled by the first predictor's coefficient, and predictions by the estimate."""
    full = {key: spread(values, rows, len(panel.table)) for key, values in found.items()}
    columns: dict[str, Any] = {
        key: Column("integer", v) if key.startswith(("sig_", "adj_")) else v
        for key, v in full.items()
    }
    if run.given("WET_MONTHS"):
        columns["season"] = panel.groups
    intervals = panel.intervals()
    shown = "estimate" if name == "PREDICTIONS" else list(full)[1]
    style = (styles.graduated if name == "PREDICTIONS" else styles.diverging)(shown, full[shown])
    write_features(
        run,
        name,
        panel.table,
        {**columns, **intervals},
        styles.temporal(style) if intervals else style,
    )
