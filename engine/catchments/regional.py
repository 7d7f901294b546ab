"""The rivals of Top-Kriging: regional regression, and kriging in the plane of the descriptors."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..kriging import Kriging, Variable, automatic_fits
from ..runtime.arrays import Array, group_means, group_places
from ..runtime.checks import check_array, check_choice, check_columns, set_checked
from ..runtime.progress import SILENT, Progress
from ..statistics.drift import Drift
from ..statistics.estimates import Estimates

METHODS = ("regression", "principal", "canonical")
_MOST_FOLDS = 100
Descriptors = Mapping[str, Array]


@dataclass(frozen=True)
class Regionalisation:
    """Regional regression or PSBI, one of `METHODS`, of (n,) values under a single model."""

    method: str
    values: Array
    descriptors: Descriptors

    def __post_init__(self) -> None:
        check_choice("method", self.method, METHODS)
        values = check_array("values", self.values)
        set_checked(self, values=values, descriptors=check_columns(self.descriptors, len(values)))

    def predict(
        self, descriptors: Descriptors, count: int, progress: Progress = SILENT
    ) -> Estimates:
        """Estimates for catchments with these descriptors."""
        scaling = Drift.fit(self.descriptors)
        data = scaling.matrix(self.descriptors, len(self.values))
        targets = scaling.matrix(check_columns(descriptors, count), count)
        return self._estimate(data, self.values, targets, progress)

    def leave_one_out(self, progress: Progress = SILENT) -> Estimates:
        """Estimate each gauge by a refit without it. Over 100 gauges leave in 100 groups."""
        data = Drift.fit(self.descriptors).matrix(self.descriptors, len(self.values))
        folds = min(len(data), _MOST_FOLDS)
        estimate, variance = np.empty((2, len(data)))
        for fold in range(folds):
            progress.update(fold / folds)
            out = np.arange(len(data)) % folds == fold
            found = self._estimate(data[~out], self.values[~out], data[out], progress.quiet())
            estimate[out], variance[out] = found.estimate, found.variance
        return Estimates(estimate, variance)

    def _estimate(
        self, data: Array, values: Array, targets: Array, progress: Progress
    ) -> Estimates:
        if self.method == "regression":
            return _regression(data, values, targets)
        centre, spread = data[:, 1:].mean(axis=0), np.maximum(data[:, 1:].std(axis=0), 1e-9)
        gauged, others = (data[:, 1:] - centre) / spread, (targets[:, 1:] - centre) / spread
        axes = plane_axes(self.method, gauged, values)
        return _krige(gauged @ axes, values, others @ axes, progress)


def plane_axes(method: str, scores: Array, values: Array) -> Array:
    """The (descriptors, 2) axes of PSBI's plane, for centred (n, descriptors) scores."""
    return _canonical_axes(scores, values) if method == "canonical" else _principal_axes(scores)


def _regression(data: Array, values: Array, targets: Array) -> Estimates:
    """Least squares, with the variance of a new observation."""
    solver = np.linalg.pinv(data, 1e-10)
    residuals = values - data @ (solver @ values)
    weights = targets @ solver
    variance = residuals @ residuals / max(len(data) - data.shape[1], 1)
    return Estimates(weights @ values, variance * (1 + np.square(weights).sum(axis=1)))


def _principal_axes(scores: Array) -> Array:
    """The first two; the second is zero for a single descriptor."""
    axes = np.linalg.svd(scores, full_matrices=False)[2][:2].T
    return np.pad(axes, ((0, 0), (0, 2 - axes.shape[1])))


def _canonical_axes(scores: Array, values: Array) -> Array:
    """One response has one canonical variate. The second axis is the main one of the rest."""
    first = np.linalg.lstsq(scores, values - values.mean(), rcond=None)[0]
    if (spread := (scores @ first).std()) < 1e-12 * np.abs(values).max() + 1e-300:
        return _principal_axes(scores)
    first /= spread
    rest = np.eye(len(first)) - np.outer(first, scores.T @ (scores @ first) / len(scores))
    second = rest @ _principal_axes(scores @ rest)[:, 0]
    return np.column_stack([first, second / max((scores @ second).std(), 1e-3)])


def _krige(places: Array, values: Array, targets: Array, progress: Progress) -> Estimates:
    first, group = group_places(places)
    if len(first) < 3:
        return _regression(np.ones((len(values), 1)), values, np.ones((len(targets), 1)))
    variable = Variable(places[first], group_means(values, group))
    fits = automatic_fits(variable, kinds=("exponential", "matern"), progress=progress.quiet())
    # A catchment with a gauge's descriptors is still another catchment, so it keeps the nugget.
    return Kriging(variable, fits[0].model).predict(targets + 1e-5, progress=progress.quiet())
