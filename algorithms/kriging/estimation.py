"""The parameters that every estimator takes, and how a run fits and scores one."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ...engine.kriging import Estimator, EstimatorSettings, Supports
from ...engine.kriging.priors import Model
from ...engine.runtime.arrays import Array, group_means
from ...engine.runtime.errors import KarizError, naming
from ...engine.runtime.messages import tr
from ...engine.runtime.progress import Progress
from ...engine.statistics.estimates import Estimates, Validation
from ...engine.statistics.transforms import Transform
from ..framework import parameters as p
from ..framework.run import Run
from ..io.samples import Samples
from ..report.estimation import describe_handling, transform_names
from .effects_report import effect_sentences

TRANSFORMS = (Transform.NONE, Transform.LOG, Transform.SQRT, Transform.AUTOMATIC)
_AUTOMATIC_TREND = 3


def transform_parameter(default: Transform = Transform.AUTOMATIC) -> p.Parameter:
    """Declare `TRANSFORM`, which `read_transform` reads."""
    help_text = tr(
        "For skewed values. Results are transformed back, and a given variogram is that of the "
        "transformed values. Automatic weighs the other three by how well they fit; with a given "
        "variogram it transforms nothing."
    )
    names = transform_names()
    if names[Transform.NONE].isascii():
        names[Transform.NONE] = "None"  # the released label, which alone does not translate well
    parameter = p.choice("TRANSFORM", tr("Transform"), help_text, [names[t] for t in TRANSFORMS])
    parameter.setDefaultValue(TRANSFORMS.index(default))
    return parameter


def lower_bound_parameter() -> p.Parameter:
    """Declare `LOWER_BOUND`, which `bounded` applies."""
    help_text = tr(
        "Estimates and intervals below it are raised to it. With no model given, data that are "
        "never negative need none."
    )
    return p.number("LOWER_BOUND", tr("Lower bound"), help_text)


def trend_parameter() -> p.Parameter:
    """Declare `TREND`, which `read_trend` and `read_settings` read."""
    help_text = tr(
        "A polynomial of the coordinates, for universal kriging. Automatic weighs a linear trend "
        "by the evidence; with a given variogram it adds none."
    )
    options = [tr("None"), tr("Linear"), tr("Quadratic"), tr("Automatic")]
    return p.advanced(p.choice("TREND", tr("Trend"), help_text, options, _AUTOMATIC_TREND))


def weigh_covariates_parameter() -> p.Parameter:
    """Declare `WEIGH_COVARIATES`, which `read_settings` reads."""
    help_text = tr(
        "With no model given, each covariate counts only as far as the data support it. Off: each "
        "is an external drift, which can overfit with few stations."
    )
    return p.advanced(p.flag("WEIGH_COVARIATES", tr("Weigh the covariates"), help_text, True))


def robust_parameter() -> p.Parameter:
    """Declare `ROBUST`, which `read_settings` reads."""
    help_text = tr(
        "With no model given, one value that the others make very unlikely, such as a slipped "
        "decimal, gets less weight, and a warning names it. Off: every value is trusted."
    )
    return p.advanced(p.flag("ROBUST", tr("Allow for a gross error"), help_text, True))


def error_field_parameter() -> p.Parameter:
    """Declare `ERROR_FIELD`, which `read_errors` reads."""
    help_text = tr(
        "Each sample's error variance, in the squared unit of the value, such as mean_var from "
        "Long-term means. Uncertain samples get less weight."
    )
    return p.optional(p.field("ERROR_FIELD", tr("Error variance field"), help_text))


def read_errors(run: Run, samples: Samples) -> Array | None:
    """Read each sample's error variance; that of merged rows is the variance of their mean."""
    field, table = run.text("ERROR_FIELD"), samples.table
    if not field:
        return None
    errors = table.numbers(field)
    if (errors < 0).any():
        raise KarizError(tr("{place}: a variance cannot be negative.", place=table.place(field)))
    if unknown := np.count_nonzero(np.isnan(errors)):
        run.warn(
            tr(
                "{count} gauge(s) (has|have) no error variance, and (was|were) given the largest "
                "one.",
                count=unknown,
            )
        )
    errors = np.where(np.isnan(errors), np.nan_to_num(errors).max(), errors)
    return group_means(errors, samples.group) / np.bincount(samples.group)


def read_transform(run: Run) -> Transform:
    """Read `TRANSFORM`."""
    return run.choice("TRANSFORM", TRANSFORMS)


def read_trend(run: Run) -> int:
    """Read the degree of the fixed trend, which is 0 for `TREND` Automatic."""
    return run.choice("TREND", (0, 1, 2, 0))


def read_settings(run: Run, model: Model | None) -> EstimatorSettings:
    """Read how the estimator is to choose, with the model that was given, if any.

    A tool with no `TREND` weighs none, and one with no `ROBUST` trusts every value.
    """
    has = run.algorithm.parameterDefinition
    return EstimatorSettings(
        model,
        read_transform(run),
        run.flag("AVERAGE_MODELS"),
        weigh_covariates=not has("WEIGH_COVARIATES") or run.flag("WEIGH_COVARIATES"),
        weigh_trend=bool(has("TREND")) and run.value("Enum", "TREND") == _AUTOMATIC_TREND,
        robust=bool(has("ROBUST")) and run.flag("ROBUST"),
    )


def fit_estimator(
    run: Run,
    supports: Supports,
    samples: Samples,
    model: Model | None,
    progress: Progress,
    units: Mapping[str, str] | None = None,
) -> Estimator:
    """Fit the samples of `FIELD`, set `MODEL`, and log how the model was handled."""
    errors = read_errors(run, samples)
    with naming(samples.table.place(run.text("FIELD"))):
        estimator = Estimator(supports, read_settings(run, model))
        estimator.fit(samples.values, errors, progress)
    announce(run, estimator, units)
    return estimator


def announce(run: Run, estimator: Estimator, units: Mapping[str, str] | None = None) -> None:
    """Set `MODEL`, and log how the model was handled and which covariates mattered."""
    if not estimator.averaged:
        run.set_model(estimator.model)
    elif not run.is_step:  # no study reads it, and it needs a fit of its own
        run.set_model(estimator.model)
        run.progress.info(
            tr("MODEL is the best single model, for use in another run. This run did not use it.")
        )
    run.progress.info(describe_handling(estimator))
    for sentence in effect_sentences(estimator.effects(), estimator.trend(), run.unit, units):
        run.progress.info(sentence)


def bounded(run: Run, estimator: Estimator, estimates: Estimates) -> Estimates:
    """Raise estimates to `LOWER_BOUND`, and warn of any that are still wrongly negative."""
    estimates = _raised(run, estimates)
    if estimator.may_turn_negative:
        warn_of_negatives(run, estimator.observed.original, estimates)
    return estimates


def warn_of_negatives(run: Run, values: Array, estimates: Estimates) -> None:
    """Count the negative results of values that are never negative."""
    if values.min() >= 0 and (limits := np.count_nonzero(estimates.interval()[0] < -1e-9)):
        run.warn(
            tr(
                "No value is negative, but {estimates:,} estimate(s) and {limits:,} lower limit(s) "
                "are. Leave the model empty and averaging on, or use a transform.",
                estimates=np.count_nonzero(estimates.estimate < -1e-9),
                limits=limits,
            )
        )


def validate(run: Run, estimator: Estimator, progress: Progress) -> Validation:
    """Cross-validate by leave-one-out, with `LOWER_BOUND` applied as it is to the results."""
    found = estimator.cross_validate(progress)
    return replace(found, estimates=_raised(run, found.estimates))


def _raised(run: Run, estimates: Estimates) -> Estimates:
    bound = run.optional_number("LOWER_BOUND")
    return estimates if bound is None else estimates.raised_to(bound)
