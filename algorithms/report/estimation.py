"""What the report of any estimator says: its results, and how it handled the model."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ...engine.geometry.polygons import Polygon
from ...engine.kriging import Estimator
from ...engine.kriging.priors import primary_model
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ...engine.statistics.estimates import Estimates, Validation
from ...engine.statistics.transforms import Transform
from ..framework.palettes import HEAT, SEQUENTIAL
from . import maps
from . import references as refs
from .document import Report, amount
from .variograms import fit_method, model_code

_LISTED_MEMBERS = 6
_LISTED_STATIONS = 40
_LISTED_SURPRISES = 12


@dataclass(frozen=True)
class TargetEstimates:
    """Estimates at named targets: (m, 2) points in metres, and their polygons if they have any."""

    estimates: Estimates
    names: Sequence[str]
    points: Array
    polygons: Sequence[Polygon] | None = None

    def piece(self, values: Array, label: str, colours: Sequence[str] = SEQUENTIAL) -> maps.Piece:
        """The targets on a map, coloured by (m,) values."""
        if self.polygons is None:
            return maps.Points(self.points, values, label, colours)
        return maps.Areas(self.polygons, values, label, colours)

    def error_piece(
        self, report: Report, errors: Array | None = None, unit: str | None = None
    ) -> maps.Piece:
        """The same by their standard errors, or by these in another unit."""
        errors = self.estimates.std_error if errors is None else errors
        return self.piece(errors, report.quantity(tr("Standard error"), unit), HEAT)


def transform_names() -> dict[Transform, str]:
    """The transforms as users see them."""
    return {
        Transform.NONE: tr("No transform"),
        Transform.LOG: tr("Logarithm"),
        Transform.SQRT: tr("Square root"),
        Transform.AUTOMATIC: tr("Automatic"),
    }


def range_lead(report: Report, estimates: Estimates, method: str, stations: int) -> None:
    """The finding: what was estimated, over what range, and how closely."""
    known = np.isfinite(estimates.estimate)
    if not known.any():
        return
    values, unit = estimates.estimate[known], report.unit
    facts = {
        "what": report.quantity(unit=""),
        "method": method,
        "stations": stations,
        "error": amount(float(np.median(estimates.std_error[known])), unit, 2),
    }
    if len(values) == 1:
        sentence = tr(
            "{what}: the estimate is {value}, with a standard error of {error}. It comes from "
            "{stations} stations, by {method}.",
            value=amount(float(values[0]), unit),
            **facts,
        )
    else:
        sentence = tr(
            "{what}: the estimates run from {low} to {high}, with a median of {middle}. They come "
            "from {stations} stations, by {method}, and their median standard error is {error}.",
            low=amount(float(values.min())),
            high=amount(float(values.max()), unit),
            middle=amount(float(np.median(values)), unit),
            **facts,
        )
    report.lead(sentence)


def estimates_table(
    report: Report, targets: TargetEstimates, more: Mapping[str, Array] | None = None
) -> None:
    """List each target's estimate and interval by name, and then any `more` columns."""
    found, more = targets.estimates, more or {}
    header = _with_unit(report, report.unit, tr("Estimate"), tr("Standard error"))
    report.result_table(
        tr("The estimate for each place, with its 95% interval."),
        [tr("Place"), *header, *more],
        zip(targets.names, found.estimate, found.std_error, *found.interval(), *more.values()),
    )


def stations_table(report: Report, names: Sequence[str], validation: Validation, unit: str) -> None:
    """List each station beside its estimate from the others; of many, the least expected ones."""
    rows: Array = np.arange(len(names))
    caption = tr("Each station beside its estimate from the others.")
    if len(rows) > _LISTED_STATIONS:
        rows = np.argsort(-np.nan_to_num(np.abs(validation.zscore)))[:_LISTED_SURPRISES]
        caption = tr(
            "The {count} stations that differ most from their estimate from the others, for the "
            "width of its interval.",
            count=len(rows),
        )
    found = validation.estimates.take(rows)
    report.table(
        [tr("Station"), *_with_unit(report, unit, tr("Observed"), tr("Estimated"))],
        zip(
            [names[row] for row in rows],
            validation.observed[rows],
            found.estimate,
            *found.interval(),
        ),
        caption,
    )


def describe_handling(estimator: Estimator) -> str:
    """How the model and the transform were handled, for the log."""
    return f"{describe_model(estimator)} {_describe_transform(estimator)}"


def describe_model(estimator: Estimator) -> str:
    """Whether the intervals allow for the model being uncertain, for “How far to trust it”."""
    if estimator.settings.model is not None:
        model = tr("The given model was taken as known: the intervals do not allow for its error.")
    elif estimator.averaged:
        model = tr(
            "The results are an average over plausible variogram models, each weighted by how well "
            "it explains the data, so the intervals allow for the model being uncertain."
        )
    elif estimator.settings.average:
        model = tr("The data are many enough to settle the model, so the best one was used.")
    else:
        model = tr(
            "The single best model was taken as known. With few stations that makes the "
            "intervals too narrow."
        )
    return model


def used_model_section(report: Report, estimator: Estimator, reml: bool = True) -> None:
    """Show the model that made the results, with its scale; of an average, the central one."""
    member, names = estimator.representative, transform_names()
    origin = tr("Given") if estimator.settings.model else fit_method(reml)
    if len(estimator.members) > 1:
        origin = tr("The most central of the {count} models averaged", count=len(estimator.members))
    report.heading(tr("Variogram"))
    report.facts(
        {
            tr("Model"): model_code(primary_model(member.model)),
            tr("Transform"): names[member.observed.transform],
            tr("Origin"): origin,
        }
    )
    if len(estimator.members) > 1:
        members = sorted(estimator.members, key=lambda one: -one.weight)
        spaced = members[:: -(-len(members) // _LISTED_MEMBERS)]
        report.table(
            [tr("Model"), tr("Transform"), tr("Weight (%)")],
            (
                (
                    model_code(primary_model(m.model)),
                    names[m.observed.transform],
                    round(100 * m.weight, 1),
                )
                for m in spaced
            ),
            tr("Some of the models that were averaged."),
        )


def handling_methods(report: Report, estimator: Estimator) -> None:
    """The part of the methods paragraph that is about the model and its validation."""
    if estimator.averaged:
        report.methods(
            tr(
                "Variogram models of differing family, range and nugget were weighted by their "
                "restricted likelihood ({likelihood}), with the mean and the sill integrated out "
                "({bayes}). The 95% intervals are quantiles of the mixture of their predictive "
                "distributions.",
                likelihood=report.cite(refs.PATTERSON_1971),
                bayes=report.cite(refs.HANDCOCK_1993),
            )
        )
        _weighing_methods(report, estimator)
    elif estimator.settings.model is not None:
        report.methods(
            tr("The variogram model was given, and was kept in leave-one-out cross-validation.")
        )
    else:
        report.methods(
            tr("One variogram model was fitted, and was refitted for each station left out.")
            if estimator.refits
            else tr("One variogram model was fitted, and was kept for each station left out.")
        )
    report.methods(_describe_transform(estimator))
    report.methods(
        tr(
            "Skill was scored by the Nash–Sutcliffe efficiency, NSE ({source}).",
            source=report.cite(refs.NASH_1970),
        )
    )


def _weighing_methods(report: Report, estimator: Estimator) -> None:
    if estimator.weighs_covariates:
        report.methods(tr("Each covariate counted only as far as the data supported it."))
    if estimator.settings.robust:
        report.methods(tr("The value that the others explain worst was tested as a gross error."))
    if estimator.reweighs:
        report.methods(
            tr(
                "In leave-one-out cross-validation the models were reweighted without the station "
                "left out."
            )
        )


def _describe_transform(estimator: Estimator) -> str:
    shares, names = estimator.transform_shares(), transform_names()
    if set(shares) == {Transform.NONE}:
        return Transform.NONE.describe()
    if not (estimator.averaged or estimator.supports.additive):
        return next(iter(shares)).describe()
    if len(shares) == 1 and not estimator.supports.additive:
        if Transform.LOG in shares:
            return tr("The logarithms of the values were kriged, and transformed back.")
        return tr("The square roots of the values were kriged, and transformed back.")
    listed = ", ".join(
        f"{names[transform].lower()} ({share:.2f})" for transform, share in shares.items()
    )
    if estimator.supports.additive:
        return tr(
            "Each estimate is a weighted sum of the untransformed values, so that flows add up. "
            "The model and the skewed interval came from these scales, with these weights: "
            "{scales}.",
            scales=listed,
        )
    return tr(
        "The values were kriged on these scales, with these weights, and transformed back: "
        "{scales}.",
        scales=listed,
    )


def _with_unit(report: Report, unit: str, *names: str) -> list[str]:
    """The headers of some columns, and then of the interval's two."""
    limits = tr("Lower 95% limit"), tr("Upper 95% limit")
    return [report.quantity(name, unit) for name in (*names, *limits)]
