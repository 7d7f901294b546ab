"""Simulation with a drift: the residuals are simulated, and covariates and a trend added back.

On the drift's scale, with x the terms and a star for ordinary kriging from the samples,

    value = x·β + (x − x*)·δ + r* + c·(r − r*).

r is a realisation of the residuals. δ is a draw of the error of β, which counts only as far as the
terms differ from those of nearby samples, as in universal kriging. c makes up for the degrees of
freedom that β took from the residuals.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, Callable, Union

import numpy as np

from ..geometry.grid import Grid
from ..runtime.arrays import Array
from ..runtime.checks import check_points
from ..runtime.progress import SILENT, Progress
from ..statistics.transforms import Transform
from .data import Conditioning
from .drift import DriftModel
from .gaussian import GaussianSimulation
from .indicator import IndicatorSimulation
from .path import held_samples
from .sequential import DRIFTS, Schedule

Method = Union[GaussianSimulation, IndicatorSimulation]

_REACH = 1.9
"""How far outside the data the drift may lead, in ranges of the data, as in the estimator."""
_LEAST_DEGREES_OF_FREEDOM = 3


class ResidualSimulation:
    """Simulates values about a `drift`. `method` makes the simulation of its residuals.

    >>> from kariz.engine.simulation import DriftModel
    >>> random = np.random.default_rng(1)
    >>> points, height = 1e4 * random.random((30, 2)), 2000 * random.random(30)
    >>> data = Conditioning.of(points, 5 - 0.0065 * height + 0.2 * random.standard_normal(30))
    >>> simulation = ResidualSimulation(DriftModel(data, {"height": height}), GaussianSimulation)
    >>> drawn = simulation.at_points([(0, 0)], Schedule(), covariates={"height": [2000]})
    >>> round(float(drawn.mean()))
    -8
    """

    def __init__(self, drift: DriftModel, method: Callable[[Conditioning], Method]) -> None:
        self.drift = drift
        self.data = data = drift.data
        scaled = drift.transform.forward(data.values)
        self._greatest = float(scaled.max())
        terms = drift.terms_at(data.points, drift.covariates)
        self._constant = float(np.mean(scaled - terms @ drift.coefficients))
        rest = scaled - self._restrained(terms @ drift.coefficients)
        self._columns = np.column_stack([terms, rest])
        self.residual = method(Conditioning.of(data.points, rest, data.cell_size))

    def realisations(
        self,
        grid: Grid,
        schedule: Schedule,
        progress: Progress = SILENT,
        covariates: Mapping[str, Any] | None = None,
    ) -> Iterator[Array]:
        """Each realisation in turn, as (cells inside,) values, for the cells' `covariates`."""
        cells, samples = held_samples(self.data.points, grid)
        rests = self.residual.realisations(grid, schedule, progress)
        for values in self._with_drift(rests, grid.centres(), covariates, schedule, progress):
            values[cells] = self.data.values[samples]
            yield values

    def at_points(
        self,
        targets: Any,
        schedule: Schedule,
        progress: Progress = SILENT,
        covariates: Mapping[str, Any] | None = None,
    ) -> Array:
        """(realisations, m) values at (m, 2) places with (m,) `covariates`, given the samples."""
        targets = check_points("targets", targets)
        rests = self.residual.at_points(targets, schedule, progress)
        return np.array(list(self._with_drift(rests, targets, covariates, schedule, progress)))

    def left_out(self, rows: Array, refit: bool, schedule: Schedule, progress: Progress) -> Array:
        """(realisations, rows) values at some samples, from a drift and residuals without them."""
        drift = self.drift.without(rows, refit, progress)
        rest = ResidualSimulation(drift, lambda data: self._method_on(data, refit, progress))
        covariates = {name: column[rows] for name, column in self.drift.covariates.items()}
        return rest.at_points(self.data.points[rows], schedule, progress, covariates)

    def _method_on(self, data: Conditioning, refit: bool, progress: Progress) -> Method:
        if isinstance(self.residual, GaussianSimulation):
            return self.residual.on(data, refit, progress)
        thresholds = matching_thresholds(self.residual.thresholds, self.residual.data, data)
        return self.residual.on(data, refit, progress, thresholds)

    def _with_drift(
        self,
        rests: Iterable[Array],
        places: Array,
        covariates: Mapping[str, Any] | None,
        schedule: Schedule,
        progress: Progress,
    ) -> Iterator[Array]:
        drift, data = self.drift, self.data
        terms = drift.terms_at(places, covariates or {})
        kriged = drift.kriged(self._columns, places, progress)
        strengths, axes = np.linalg.eigh(drift.covariance)
        errors = (terms - kriged[:, :-1]) @ (axes * np.sqrt(np.maximum(strengths, 0)))
        centre = self._restrained(terms @ drift.coefficients) + kriged[:, -1]
        # Past the samples and the usual scatter, an exponential would let a few draws swamp a mean.
        bend = np.maximum(centre + 2 * self._columns[:, -1].std(), self._greatest)
        others = len(data.values) - 1
        left = max(others - drift.parameter_count, min(_LEAST_DEGREES_OF_FREEDOM, others))
        low, high = data.limits
        for number, rest in enumerate(rests, schedule.first):
            random = schedule.random(DRIFTS, number)
            student = random.standard_normal(len(axes)) * math.sqrt(left / random.chisquare(left))
            scaled = centre + errors @ student + math.sqrt(others / left) * (rest - kriged[:, -1])
            values = drift.transform.inverse(drift.transform.straightened(scaled, bend))
            yield values.clip(low, high).astype(np.float32)

    def _restrained(self, explained: Array) -> Array:
        """The drift, continued linearly above the largest sample, and held near the data."""
        transform, values = self.drift.transform, self.data.values
        reach = _REACH * np.ptp(values)
        low = values.min() - reach if transform is Transform.NONE else -np.inf
        high = transform.forward(np.array([values.max() + reach]))
        return transform.straightened(self._constant + explained, self._greatest).clip(low, high)


def matching_thresholds(thresholds: Array, data: Conditioning, other: Conditioning) -> Array:
    """Find thresholds that cut `other`, such as residuals, at the same shares as `data`."""
    return other.distribution.quantile(data.distribution.share_below(thresholds))
