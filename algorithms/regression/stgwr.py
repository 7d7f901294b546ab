"""kariz:stgwr"""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from ...engine.regression import GwrSettings, Kernel, LocalRegression
from ...engine.regression.data import CRITERIA
from ...engine.regression.diagnostics import GwrDiagnostics
from ...engine.regression.groups import GroupedRegression
from ...engine.regression.validation import HeldOut
from ...engine.regression.weights import KERNELS
from ...engine.runtime.arrays import Array
from ...engine.runtime.errors import KarizError, naming
from ...engine.runtime.messages import tr, translated
from ...engine.statistics.constancy import warn_if_constant
from ...engine.statistics.transforms import Transform
from ...engine.statistics.verdict import Verdict
from ..base import KarizAlgorithm
from ..framework import parameters as p
from ..framework import standard
from ..framework.run import Run
from ..io import styles
from ..io.samples import complete_rows, read_located, usable_targets
from ..io.vectors import Column, spread, write_features
from ..kriging.parameters import variable_parameter
from ..report.document import write_report
from ..report.estimation import transform_names
from .effects_report import SHARE_PREFIX, EffectWording
from .panel import Panel, read_panel, unit_names
from .report import criterion_names, regression_report

_TRANSFORMS = (Transform.NONE, Transform.LOG, Transform.SQRT)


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
        yield from (p.optional(standard.time_field()), standard.unit())
        transform_help = tr(
            "For a skewed response. Coefficients are then on that scale, and estimates are "
            "transformed back."
        )
        names = [transform_names()[transform] for transform in _TRANSFORMS]
        yield p.choice("TRANSFORM", tr("Transform"), transform_help, names)
        multiscale_help = tr("Each predictor gets its own bandwidths, in space and in time.")
        yield p.flag("MULTISCALE", tr("Multiscale (MGWR)"), multiscale_help)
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
        yield p.text_output("SPATIAL_BY_TERM", tr("Spatial bandwidth of each term"))
        yield p.text_output("TEMPORAL_BY_TERM", tr("Temporal bandwidth of each term"))
        yield p.number_output("RMSE", tr("RMSE at stations left out"))
        yield standard.verdict_output()

    def execute(self, run: Run) -> None:
        located, field = read_located(run), run.text("FIELD")
        run.variable = translated(run.text("VARIABLE").strip())
        if field in run.fields("COVARIATES"):
            raise KarizError(
                tr("“{name}” is the value field, so it cannot be a predictor too.", name=field)
            )
        panel = read_panel(run, located, with_response=True)
        rows = complete_rows(
            panel.table, located.points, {field: panel.data.response, **panel.requirements(run)}
        )
        settings = _settings(run, panel)
        wording = EffectWording(
            run.quantity(unit=""),
            run.unit,
            _predictor_units(run),
            settings,
            _other_covers(run, panel),
        )
        with naming(panel.table.place(field)):
            model = GroupedRegression(
                panel.data.take(rows),
                panel.groups[rows],
                settings,
                run.progress.part(0, 0.8),
            )
        warn_if_constant(panel.data.response[rows], run.progress)
        run.crs = located.frame.crs
        run.title = tr("{what}: local effects of the predictors", what=run.quantity())
        _set_scores(run, model, panel)
        _write(run, "OUTPUT", panel, rows, model.columns(model.groups, _fitted_columns), wording)
        if run.given("TARGETS") and run.given("PREDICTIONS"):
            _predict(
                run,
                model,
                panel,
                read_panel(run, read_located(run, "TARGETS", located.frame), False),
            )
        if run.given("REPORT"):
            checks = [GwrDiagnostics.of(fit, run.progress.quiet()) for fit in model.fits.values()]
            names = np.array(panel.table.take(rows).names())
            write_report(run, regression_report, model, wording, panel.clock(run), checks, names)


def _advanced_parameters() -> Iterable[p.Parameter]:
    units_help = tr(
        "One for each predictor, separated by “;”, such as °C; m. The report gives each effect "
        "per that unit. Land-cover shares need none."
    )
    yield p.optional(p.text("COVARIATE_UNITS", tr("Units of the predictors"), units_help))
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
        tr(
            "Automatic leaves whole stations out where they repeat, which is the honest score for "
            "a new site."
        ),
        criterion_names(),
        CRITERIA.index("auto"),
    )
    by_term_help = tr(
        "For the multiscale model: one for the intercept, then one for each predictor, separated "
        "by “;”. Unset: searched."
    )
    yield p.optional(
        p.text("SPATIAL_BANDWIDTHS", tr("Spatial bandwidth of each term"), by_term_help)
    )
    yield p.optional(
        p.text("TEMPORAL_BANDWIDTHS", tr("Temporal bandwidth of each term"), by_term_help)
    )
    yield p.flag(
        "INDEPENDENT",
        tr("Take the rows as independent"),
        tr(
            "Significance and prediction variances then follow the textbook. With repeated "
            "samples at stations, that finds effects that do not exist."
        ),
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
    yield from (standard.seed(), standard.missing(), variable_parameter())


def _predictor_units(run: Run) -> dict[str, str]:
    predictors = run.fields("COVARIATES")
    if not run.given("COVARIATE_UNITS"):
        return {}
    units = [unit.strip() for unit in run.text("COVARIATE_UNITS").replace("؛", ";").split(";")]
    if len(units) != len(predictors):
        raise KarizError(
            tr(
                "Give one unit for each of these predictors, separated by “;”: {names}.",
                names=", ".join(predictors),
            )
        )
    return dict(zip(predictors, units))


def _other_covers(run: Run, panel: Panel) -> list[str]:
    taken = {name.lower() for name in (*run.fields("COVARIATES"), "lc_year")}
    return [
        name[len(SHARE_PREFIX) :]
        for name in panel.table.fields.names()
        if name.startswith(SHARE_PREFIX) and name.lower() not in taken
    ]


def _settings(run: Run, panel: Panel) -> GwrSettings:
    return GwrSettings(
        kernel=Kernel(run.choice("KERNEL", KERNELS), run.flag("ADAPTIVE")),
        spatial=run.optional_number("SPATIAL_BANDWIDTH"),
        temporal=run.optional_number("TEMPORAL_BANDWIDTH"),
        criterion=run.choice("CRITERION", CRITERIA),
        standardise=run.flag("STANDARDIZE"),
        transform=run.choice("TRANSFORM", _TRANSFORMS),
        multiscale=run.flag("MULTISCALE"),
        spatial_by_term=run.numbers("SPATIAL_BANDWIDTHS"),
        temporal_by_term=run.numbers("TEMPORAL_BANDWIDTHS"),
        independent=run.flag("INDEPENDENT"),
        year=panel.year(run),
        seed=run.integer("SEED"),
    )


def _set_scores(run: Run, model: GroupedRegression, panel: Panel) -> None:
    """With several groups the bandwidths are in the log and the report only."""
    scores, (first, *others) = model.scores, model.fits.values()
    run.set_numbers(R2=scores.r2, AICC=scores.aicc, CV=scores.cv, TRACE=scores.trace)
    for name, fit in model.fits.items() if others else ():
        run.progress.info(f"{name}: {fit.bandwidths.spatial:.6g}; {fit.bandwidths.temporal:.6g}")
    used = (math.nan, math.nan) if others else (first.bandwidths.spatial, first.bandwidths.temporal)
    run.set_numbers(SPATIAL_USED=used[0], TEMPORAL_USED=used[1])
    for name, axis in (("SPATIAL_BY_TERM", "spatial"), ("TEMPORAL_BY_TERM", "temporal")):
        sizes = [getattr(widths, axis) for widths in ([] if others else first.by_term)]
        run.results[name] = "; ".join(f"{size:.10g}" for size in sizes if math.isfinite(size))
        if first.settings.multiscale:
            run.progress.info(f"{name} = {run.results[name]}")
    if panel.times:
        run.progress.info(f"{tr('Time unit')}: {panel.unit(run)}")
    unseen = HeldOut.joined([fit.new_stations for fit in model.fits.values()])
    run.set_numbers(RMSE=unseen.rmse if unseen else math.nan)
    run.set_verdict(Verdict.worst(fit.verdict for fit in model.fits.values()))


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
        "estimate": fit.estimate,
        "residual": fit.data.response - fit.estimate,
        **_named(fit, rse=fit.robust_errors, p=fit.p_values),
    }


def _predict(run: Run, model: GroupedRegression, panel: Panel, targets: Panel) -> None:
    if panel.times and targets.times and panel.times.dated != targets.times.dated:
        raise KarizError(tr("The time field must hold dates in both layers, or numbers in both."))
    needed = {
        **targets.requirements(run),
        "": np.where(np.isin(targets.groups, list(model.fits)), 0.0, np.nan),
    }
    rows = usable_targets(targets.table, targets.data.points, needed)

    def predicted(fit: LocalRegression, members: Array) -> dict[str, Array]:
        found = fit.predict(targets.data.take(rows[members]), run.progress.part(0.8, 0.9))
        return {
            "estimate": found.estimate,
            "variance": found.variance,
            "std_error": np.sqrt(found.variance),
            **_named(fit, b=found.coefficients),
            "lower95": found.lower,
            "upper95": found.upper,
            "out_space": found.outside_space,
            "out_time": found.outside_time,
            "fallback": found.fallback,
        }

    columns = model.columns(targets.groups[rows], predicted) or {"estimate": np.zeros(0)}
    if outside := np.count_nonzero(columns.get("out_space", 0) + columns.get("out_time", 0)):
        run.warn(
            tr(
                "{count:,} target(s) (lies|lie) outside the data in space or time, and "
                "(leans|lean) on plain "
                "regression. The fields out_space, out_time and fallback show which.",
                count=outside,
            )
        )
    _write(run, "PREDICTIONS", targets, rows, columns)


def _write(
    run: Run,
    name: str,
    panel: Panel,
    rows: Array,
    found: Mapping[str, Array],
    wording: EffectWording | None = None,
) -> None:
    """The data are styled by the first predictor's coefficient, and predictions by the estimate."""
    full = {key: spread(values, rows, len(panel.table)) for key, values in found.items()}
    columns: dict[str, Any] = {
        key: Column("integer", v) if key.startswith(("sig_", "adj_", "out_")) else v
        for key, v in full.items()
    }
    if run.given("WET_MONTHS"):
        columns["season"] = panel.groups
    if wording is None:
        style = styles.graduated("estimate", full["estimate"], unit=run.unit)
        title, rank = tr("{what} at the targets", what=run.quantity()), styles.OTHER
    else:
        first = list(full)[1]
        style, rank = styles.diverging(first, full[first]), styles.ANSWER
        unit = wording.coefficient_unit(next(iter(panel.data.predictors), ""))
        title = tr("Effect on {what}, in {unit}", what=wording.response, unit=unit)
    style = styles.temporal(style) if (intervals := panel.intervals()) else style
    write_features(
        run, name, panel.table, {**columns, **intervals}, styles.shown(style, title, rank)
    )
