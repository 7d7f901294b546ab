"""What only programs written for earlier releases use. The plugin itself calls none of it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from .catchments.fitting import KINDS, GaugePairs
from .catchments.gauged import GaugedCatchments
from .catchments.topkriging import GaugeWeights, TopKriging
from .geometry.polygons import Polygon
from .kriging import Kriging, Variable, automatic_fits
from .runtime.arrays import Array, group_means, group_places
from .runtime.checks import check_array, set_checked
from .runtime.progress import SILENT, Progress
from .statistics.constancy import warn_if_constant
from .statistics.estimates import Estimates, Validation
from .statistics.transforms import Transform
from .variogram.model import Variogram
from .variogram.search import Fit


@dataclass(frozen=True)
class FlowData:
    """n gauges' polygons in metres, and (n,) arrays. Values are kriged over their divisors."""

    polygons: Sequence[Polygon]
    values: Array
    covariates: Mapping[str, Array] = field(default_factory=dict)
    error_variances: Array | float = 0.0
    divisors: Array | float = 1.0

    def __post_init__(self) -> None:
        shape = (len(self.polygons),)
        set_checked(self, values=check_array("values", self.values, shape))
        for name in ("error_variances", "divisors"):
            if np.ndim(given := getattr(self, name)):
                set_checked(self, **{name: check_array(name, given, shape)})


@dataclass(frozen=True)
class FlowSettings:
    """How a `FlowStudy` kriges. With no `model`, the best of `kinds` is fitted."""

    model: Variogram | None = None
    kinds: Sequence[str] = KINDS
    reml: bool = True
    transform: Transform = Transform.NONE
    neighbors: int | None = None
    weight_limit: float | None = None


class FlowStudy:
    """Top-Kriging under one model, taken as known. `values` and `left_out` are transformed.

    An `Estimator` over `CatchmentSupports` also allows for the model being uncertain.
    """

    def __init__(
        self, data: FlowData, settings: FlowSettings | None = None, progress: Progress = SILENT
    ) -> None:
        self.data, self.settings = data, (settings := settings or FlowSettings())
        self._progress = progress.quiet()
        specific = data.values / data.divisors
        self.values = settings.transform.forward(specific)
        warn_if_constant(self.values, progress)
        variances = np.broadcast_to(data.error_variances, specific.shape)
        errors = variances / np.square(data.divisors)
        errors = settings.transform.forward_variance(specific, errors)
        self.gauges = GaugedCatchments.of(
            data.polygons, data.covariates, errors, progress.part(0, 0.1)
        )
        self.fits: list[Fit] = []
        if settings.model is None:
            self.fits = self.pairs.fit(settings.kinds, settings.reml, progress.part(0.2, 0.6))
        self.model = settings.model or self.fits[0].model
        self._kriging = TopKriging(
            self.gauges, self.model, settings.neighbors, settings.weight_limit
        )
        self.left_out = self._kriging.leave_one_out(self.values, progress.part(0.6, 1))

    @cached_property
    def pairs(self) -> GaugePairs:
        """The observed semivariances of pairs of gauges."""
        return GaugePairs(self.gauges, self.values, self._progress)

    @property
    def validation(self) -> Validation:
        """Leave-one-out, in the unit of the data."""
        return self.scored(self.left_out).scaled(self.data.divisors)

    def scored(self, left_out: Estimates) -> Validation:
        """Any estimates of `values`, against the data over their divisors."""
        return self.settings.transform.validation(self.data.values / self.data.divisors, left_out)

    def weights(
        self,
        polygons: Sequence[Polygon],
        covariates: Mapping[str, Array] | None = None,
        progress: Progress = SILENT,
    ) -> GaugeWeights:
        """The weights for target catchments. Apply them to `values`."""
        targets = self._kriging.relate(polygons, covariates, progress.part(0, 0.8))
        return self._kriging.weights(targets, progress.part(0.8, 1))

    def on_centroids(self) -> Estimates:
        """Leave-one-out by ordinary kriging of the centroids, with its own automatic model."""
        first, group = group_places(self.gauges.centroids)
        if len(first) < 3:
            return Estimates(*np.full((2, len(group)), np.nan))
        variable = Variable(self.gauges.centroids[first], group_means(self.values, group))
        model = automatic_fits(variable, progress=self._progress)[0].model
        found = Kriging(variable, model).leave_one_out(self._progress)
        return Estimates(found.estimate[group], found.variance[group])
