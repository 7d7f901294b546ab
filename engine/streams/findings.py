"""What a fitted estimator says of a river: where the variance lies, and where to measure next."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..kriging.estimator import Estimator, EstimatorSettings
from ..kriging.point_supports import PointTargets
from ..kriging.priors import primary_model
from ..kriging.supports import Member
from ..runtime.arrays import Array, subset
from ..runtime.checks import check_columns, check_points
from ..runtime.progress import SILENT, Progress
from .supports import RiverSupports
from .torgegram import Torgegram

_CANDIDATES = 1500
"""Their error covariances take 18 MB for each model."""
_PAIRS_OF_CANDIDATES, _MOST_MODELS = 3_000_000, 12
"""Over all the models tried. The best place changes little from one plausible model to another."""
_SHARE_DRAWS, _SHARE_STATIONS = 100, 300


@dataclass(frozen=True)
class Share:
    """A part's share of the variance, from 0 to 1, and where 80% of the plausible models put it."""

    kind: str
    mean: float
    low: float
    high: float


def variance_shares(supports: RiverSupports, estimator: Estimator[PointTargets]) -> list[Share]:
    """Each part's share of the mean semivariance between stations, after any drift.

    Partial sills would mislead: a part whose range is far longer than the river has a large sill,
    but hardly varies on it.
    """
    places = supports.primary.points[subset(len(supports), _SHARE_STATIONS)]
    pairs, members = supports.river_options.pairs(places, places), _spread(estimator, _SHARE_DRAWS)
    models = [primary_model(member.model) for member in members]
    kinds = list(dict.fromkeys(part.kind for model in models for part in model.structures))
    sizes = np.zeros((len(models), len(kinds)))
    for row, model in zip(sizes, models):
        for part in model.structures:
            row[kinds.index(part.kind)] += pairs.semivariance(part).mean()
    if not sizes.any():
        return []
    shares = sizes / sizes.sum(axis=1, keepdims=True)
    figures = np.vstack([shares.mean(axis=0), np.quantile(shares, [0.1, 0.9], axis=0)])
    return [Share(kind, *column) for kind, column in zip(kinds, figures.T.tolist())]


def single_model_rmse(estimator: Estimator[PointTargets], progress: Progress = SILENT) -> float:
    """Score the best model alone by leave-one-out, with its fit kept, as many programs do."""
    settings = EstimatorSettings(estimator.model, estimator.observed.transform)
    kept = Estimator(estimator.supports, settings).fit(estimator.observed.original)
    return kept.cross_validate(progress).rmse


def residual_torgegram(supports: RiverSupports, estimator: Estimator[PointTargets]) -> Torgegram:
    """Make the Torgegram of the values less their least-squares drift."""
    values = estimator.observed.values
    drift = supports.drift[: len(supports)]
    residuals = values - drift @ np.linalg.lstsq(drift, values, rcond=None)[0]
    return Torgegram(supports.river, supports.primary.points, residuals)


def station_benefits(
    supports: RiverSupports,
    estimator: Estimator[PointTargets],
    places: Array,
    covariates: Mapping[str, Array] | None = None,
    progress: Progress = SILENT,
) -> Array:
    """By what share a new station at each of (m, 2) places would cut the mean variance over them.

    It is NaN for a place with a NaN. Of very many places only a subset is tried.
    """
    places = check_points("places", places, gaps=True)
    covariates = check_columns(covariates or {}, len(places), gaps=True)
    usable = np.flatnonzero(np.isfinite(np.column_stack([places, *covariates.values()])).all(1))
    tried, benefit = usable[subset(len(usable), _CANDIDATES)], np.full(len(places), np.nan)
    if not len(tried):
        return benefit
    members = _spread(
        estimator, int(np.clip(_PAIRS_OF_CANDIDATES / len(tried) ** 2, 1, _MOST_MODELS))
    )
    columns, cuts = {name: column[tried] for name, column in covariates.items()}, []
    for done, member in enumerate(members):
        progress.update(done / len(members))
        joint = supports.kriging(member).joint(places[tried], columns)
        if joint is not None and (variance := np.diagonal(joint[1])).max() > 0:
            # A measurement at i takes covariance(i, j)² / variance(i) off the variance at j.
            divisor = np.where(variance > 1e-9 * variance.max(), variance, np.inf)
            cuts.append(np.square(joint[1]).sum(axis=1) / divisor / variance.sum())
    if cuts:
        benefit[tried] = np.mean(cuts, axis=0)
    return benefit


def _spread(estimator: Estimator[PointTargets], count: int) -> list[Member]:
    """Members of equal weight that stand for them all."""
    if not estimator.averaged:
        return list(estimator.members)
    return estimator.draw((np.arange(count) + 0.5) / count)
