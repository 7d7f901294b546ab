"""Geographically weighted regression, in space or in space and time."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ..runtime.arrays import Array
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.progress import SILENT, Progress
from ..runtime.science import special
from ..runtime.threads import map_chunks
from .bandwidths import BandwidthSearch, corrected_aic, left_out_squares
from .design import Design
from .weights import Bandwidths, Events, Kernel, LocalSums


@dataclass(frozen=True)
class Observations:
    """Rows of a response and its predictors, at places and optionally at times."""

    points: Array
    times: Array | None
    response: Array
    predictors: Mapping[str, Array]

    def take(self, rows: Array) -> Observations:
        """Some of the rows."""
        times = None if self.times is None else self.times[rows]
        predictors = {name: values[rows] for name, values in self.predictors.items()}
        return Observations(self.points[rows], times, self.response[rows], predictors)


@dataclass(frozen=True)
class GwrSettings:
    """A bandwidth that is not given is searched by the `criterion`: cv, aicc or station."""

    kernel: Kernel = field(default_factory=Kernel)
    spatial: float | None = None
    temporal: float | None = None
    criterion: str = "cv"
    standardise: bool = False


@dataclass(frozen=True)
class Scores:
    """`trace` is that of the hat matrix, and `cv` the leave-one-out sum of squares."""

    rss: float
    total: float
    trace: float
    aicc: float
    cv: float

    @classmethod
    def of(cls, centred: Array, residuals: Array, leverage: Array) -> Scores:
        """The scores of a linear smoother."""
        rss, trace = float(residuals @ residuals), float(leverage.sum())
        aicc = corrected_aic(rss, trace, len(centred))
        return cls(
            rss, float(centred @ centred), trace, aicc, left_out_squares(residuals, leverage)
        )

    @property
    def r2(self) -> float:
        """The share of the variance explained."""
        return 1 - self.rss / self.total if self.total else math.nan


@dataclass(frozen=True)
class LocalFits:
    """One row a place. Coefficients start with the intercept, and are NaN where undetermined."""

    estimate: Array
    coefficients: Array
    unit_errors: Array
    """Standard errors for a residual SD of 1."""
    unit_variance: Array
    """The same for the variance of the estimate."""
    leverage: Array
    condition: Array
    undetermined: Array
    """The coefficient that the nearby data say least about where they fail, or else −1."""


class LocalRegression:
    """A fit at every row. The weights are kernel(distance/αS) · kernel(time lag/αT)."""

    def __init__(
        self, data: Observations, settings: GwrSettings | None = None, progress: Progress = SILENT
    ) -> None:
        self.data, self.settings = data, (settings := settings or GwrSettings())
        self._design = design = Design.of(data.response, data.predictors)
        self._events, self._progress = Events.of(data.points, data.times), progress.quiet()
        self.bandwidths, self.tried = self._choose(progress.part(0, 0.8))
        self.local = self._fit_at(self._events, design.x, progress.part(0.8, 1))
        self.residuals = data.response - self.local.estimate
        self.scores = Scores.of(design.y, self.residuals, self.local.leverage)
        self.freedom = len(design.y) - self.scores.trace
        if self.freedom < 1:
            raise KarizError(
                tr("The bandwidths are so small that each row fits itself. Make them larger.")
            )
        self.variance = self.scores.rss / self.freedom
        self._warn_of_undetermined(self.local, progress)

    @property
    def errors(self) -> Array:
        """The coefficients' standard errors."""
        return self.local.unit_errors * math.sqrt(self.variance)

    @property
    def t_values(self) -> Array:
        """Each coefficient over its standard error."""
        return self.local.coefficients / np.where(self.errors > 0, self.errors, np.nan)

    def significance(self, corrected: bool) -> Array:
        """The sign of each coefficient that is significant at 95%, or else 0.

        The correction, of da Silva and Fotheringham, divides 5% by the effective number of models.
        """
        level = 0.05 * min(self._design.size / self.scores.trace, 1) if corrected else 0.05
        critical = special.stdtrit(self.freedom, 1 - level / 2)
        return np.sign(self.t_values) * (np.abs(self.t_values) > critical) + 0.0

    @cached_property
    def local_r2(self) -> Array:
        """1 − the weighted residual squares over the weighted squares about the local mean."""
        y = self._design.y
        terms = np.column_stack([np.ones(len(y)), y, y * y, self.residuals**2])
        sums = LocalSums(self._events, terms, self._events, self.settings.kernel)
        weight, first, second, residual = sums(self.bandwidths, self._progress).T
        total = second - first**2 / weight
        return 1 - residual / np.where(total > 1e-12 * second, total, np.nan)

    def global_scores(self) -> Scores:
        """The scores of ordinary least squares on the same rows."""
        basis, y = np.linalg.qr(self._design.x)[0], self._design.y
        return Scores.of(y, y - basis @ (basis.T @ y), np.square(basis).sum(axis=1))

    def predict(self, targets: Observations, progress: Progress = SILENT) -> LocalFits:
        """Local fits at other places and times. Their response is not used."""
        x = self._design.scaling.matrix(targets.predictors, len(targets.points))
        found = self._fit_at(Events.of(targets.points, targets.times), x, progress, predicting=True)
        self._warn_of_undetermined(found, progress)
        return found

    def _choose(self, progress: Progress) -> tuple[Bandwidths, dict[Bandwidths, float]]:
        settings = self.settings
        temporal = math.inf if self.data.times is None else settings.temporal
        if settings.kernel.adaptive and settings.spatial is not None and settings.spatial < 2:
            raise KarizError(tr("An adaptive bandwidth counts stations, and must be at least 2."))
        if settings.spatial is not None and temporal is not None:
            return Bandwidths(settings.spatial, temporal), {}
        search = BandwidthSearch(
            self._design, self._events, settings.kernel, settings.criterion, progress
        )
        return search.best(settings.spatial, temporal), search.scores

    def _fit_at(
        self, events: Events, x: Array, progress: Progress, predicting: bool = False
    ) -> LocalFits:
        sums = LocalSums(self._events, self._design.terms(), events, self.settings.kernel)
        first = sums(self.bandwidths, progress.part(0, 0.4))
        second = sums(self.bandwidths, progress.part(0.4, 0.8), 2)
        parts = map_chunks(
            lambda p: self._solve(first[p], second[p], x[p]), len(x), 5000, progress.part(0.8, 1)
        )
        estimate, *rest = map(np.concatenate, zip(*parts))
        return LocalFits(np.where(predicting & (rest[-1] >= 0), np.nan, estimate), *rest)

    def _solve(self, first: Array, second: Array, x: Array) -> tuple[Array, ...]:
        design = self._design
        gram, moment = design.unpack(first)
        strength, vectors = np.linalg.eigh(gram)
        usable = strength > np.maximum(1e-12 * strength[:, -1:], 1e-50)
        inverse = (vectors * (usable / np.where(usable, strength, 1))[:, None]) @ vectors.transpose(
            0, 2, 1
        )
        beta = np.einsum("nij,nj->ni", inverse, moment)
        covariance = inverse @ design.unpack(second)[0] @ inverse
        scaling, offset = self._reporting_scale()
        gaps = np.where(usable.all(axis=1), 0.0, np.nan)
        errors = np.sqrt(np.maximum(np.einsum("ai,nij,aj->na", scaling, covariance, scaling), 0))
        weakest = np.argmax(np.abs(vectors[:, :, 0]) * (np.arange(design.size) > 0), axis=1)
        return (
            np.einsum("ni,ni->n", x, beta) + design.mean,
            beta @ scaling.T + offset + gaps[:, None],
            errors + gaps[:, None],
            np.einsum("ni,nij,nj->n", x, covariance, x) + gaps,
            np.einsum("ni,nij,nj->n", x, inverse, x),
            self._condition(gram) + gaps,
            np.where(np.isnan(gaps), weakest, -1),
        )

    def _reporting_scale(self) -> tuple[Array, Array]:
        """From the internal coefficients to the reported ones."""
        design = self._design
        if self.settings.standardise:
            return np.eye(design.size) / (design.y.std() or 1.0), np.zeros(design.size)
        return design.to_original(), design.mean * np.eye(design.size)[0]

    def _condition(self, gram: Array) -> Array:
        """Of the weighted predictors as reported, each scaled to unit length (Belsley)."""
        back = np.linalg.inv(self._reporting_scale()[0])
        gram = back.T @ gram @ back
        size = np.sqrt(np.maximum(np.diagonal(gram, axis1=1, axis2=2), 1e-100))
        strength = np.linalg.eigvalsh(gram / size[:, None] / size[..., None])
        return np.sqrt(np.maximum(strength[:, -1], 0) / np.maximum(strength[:, 0], 1e-30))

    def _warn_of_undetermined(self, fits: LocalFits, progress: Progress) -> None:
        failed = fits.undetermined[fits.undetermined >= 0]
        if len(failed):
            progress.warn(
                tr(
                    "At {count} row(s) the coefficients are NULL: within the bandwidth there are "
                    "too few data, or “{name}” does not vary on its own. Widen the bandwidth, or "
                    "leave it out.",
                    count=len(failed),
                    name=["const", *self.data.predictors][np.bincount(failed).argmax()],
                )
            )
