"""Weighted least squares. Amplitudes are solved exactly for each trial shape."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array
from ..runtime.checks import check_array, check_least, set_checked
from ..runtime.progress import SILENT, Progress
from ..runtime.science import optimize
from .model import Structure, Variogram
from .search import Fit, Locks, Response, ShapeSearch, assemble, minimise


@dataclass(frozen=True)
class Curve:
    """Observed semivariances, the weight of each, and the ranges that they can tell apart.

    `gamma` and `weights` are (lags,), and `ranges` are the least and the most, in metres.
    """

    gamma: Array
    weights: Array
    response: Response
    ranges: tuple[float, float]
    signed: bool = False
    """Whether amplitudes may all be negative, as in a cross-variogram."""

    def __post_init__(self) -> None:
        check_least("gamma", gamma := check_array("gamma", self.gamma), 1)
        set_checked(self, gamma=gamma, weights=check_array("weights", self.weights, gamma.shape))

    def modelled(self, model: Variogram) -> Array:
        """What the model gives where `gamma` was observed."""
        return sum(map(self.response, model.structures), np.zeros(len(self.gamma)))

    def sse(self, model: Variogram) -> float:
        """The weighted sum of squared errors, with weights that average 1."""
        return float(self.weights @ (self.gamma - self.modelled(model)) ** 2 / self.weights.mean())

    def aic(self, model: Variogram, parameters: int) -> float:
        """n·ln(SSE / n) + 2·parameters."""
        count = len(self.gamma)
        # Exact fits tie, so that rounding does not choose among them.
        floor = max(1e-12 * float(np.mean(self.gamma**2)), 1e-300)
        return count * math.log(max(self.sse(model) / count, floor)) + 2 * parameters


def fit_curve(
    curve: Curve, start: Variogram, locks: Locks = (), progress: Progress = SILENT
) -> Fit:
    """Fit the structures of `start`, keeping its locked parameters."""
    search = ShapeSearch(start, curve.ranges, locks)
    given = np.array([structure.amplitude for structure in start.structures])
    free = np.array([(index, "amplitude") not in locks for index in range(len(given))])
    root = np.sqrt(curve.weights / curve.weights.sum())
    root /= float(np.linalg.norm(root * curve.gamma)) or 1.0
    sign = -1.0 if curve.signed and curve.weights @ curve.gamma < 0 else 1.0

    def solve(structures: list[Structure]) -> tuple[Array, float]:
        columns = np.column_stack([curve.response(s) for s in structures]) * root[:, None]
        rest = root * curve.gamma - columns[:, ~free] @ given[~free]
        amplitudes = given.copy()
        if free.any():
            amplitudes[free] = sign * _non_negative(columns[:, free], sign * rest)
        misfit = rest - columns[:, free] @ amplitudes[free]
        return amplitudes, math.log(misfit @ misfit + 1e-14)

    position = minimise(
        lambda trial: solve(search.structures(trial))[1], search.starts(), search.bounds(), progress
    )
    structures = search.structures(position)
    model = assemble(structures, solve(structures)[0])
    return Fit(model, curve.aic(model, len(search.axes) + int(free.sum())), curve.sse(model))


def _non_negative(columns: Array, target: Array) -> Array:
    """A trace of ridge keeps the solver from cycling on columns that are alike."""
    norms = np.maximum(np.linalg.norm(columns, axis=0), 1e-300)
    count = columns.shape[1]
    stacked = np.vstack([columns / norms, 1e-7 * np.eye(count)])
    return optimize.nnls(stacked, np.concatenate([target, np.zeros(count)]), maxiter=200)[0] / norms
