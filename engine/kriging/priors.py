"""Which models are plausible before the values are seen."""

from __future__ import annotations

import functools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable, TypeVar, Union

import numpy as np

from ..runtime.arrays import Array
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.science import special
from ..variogram.coregionalisation import Coregionalisation
from ..variogram.files import read_model
from ..variogram.model import Structure, Variogram
from ..variogram.text import EXAMPLE
from .offsets import PointPairs, quadratic_form

Model = Union[Variogram, Coregionalisation]
Option = TypeVar("Option")

_LEAST_NUGGET, _MOST_NUGGET = 0.005, 0.85
_ISOTROPIC_RADIUS = math.sqrt(2 * math.log(2))
"""Half of a standard normal in the plane lies within it."""
_SILL_RATIO_SPREAD = 1.3
"""The SD of log(secondary sill / primary sill), once standardised: wide, so the data decide."""
MOST_CORRELATION = 0.98
"""Keeps a secondary variable that copies the primary from making the system singular."""


@dataclass(frozen=True)
class Prior:
    """A prior over variograms: a model for each position in a unit cube, which is uniform.

    The overall size of a model does not matter: it is integrated out, like the mean.
    """

    dimensions: int
    model_at: Callable[[Array], Model]
    covariances: Callable[[Array, Array], Array] | None = None
    """A short cut from (c, dimensions) positions and k rows to the (c, k, k) covariances."""


@dataclass(frozen=True)
class PriorDraws:
    """The models at (c, dimensions) positions of a prior. Each is built only if it is asked for."""

    prior: Prior
    positions: Array

    def __len__(self) -> int:
        return len(self.positions)

    def __iter__(self) -> Iterator[Model]:
        return map(self.prior.model_at, self.positions)

    def __getitem__(self, rows: Array | slice) -> PriorDraws:
        return PriorDraws(self.prior, self.positions[rows])


def primary_model(model: Model) -> Variogram:
    """The model of the variable that is estimated."""
    return model if isinstance(model, Variogram) else model.direct[0]


def checked_model(given: Model | str) -> Model:
    """Return a model, which may be given as its text or as the path of its file."""
    if isinstance(given, (str, Path)):
        return read_model(str(given))
    if not isinstance(given, (Variogram, Coregionalisation)):
        raise KarizError(
            tr("“model” must be a Variogram, or model text such as {example}.", example=EXAMPLE)
        )
    return given


def one_of(options: Sequence[Option], position: float) -> Option:
    """Each option for an equal stretch of 0 to 1."""
    return options[min(int(position * len(options)), len(options) - 1)]


def log_between(low: float, high: float, position: float) -> float:
    """Go from `low` to `high`, evenly in the logarithm."""
    return float(low * (high / low) ** position)


def nugget_share(position: Any) -> Any:
    """Give the nugget's share of the sill: under a fifth for half of the prior."""
    return _LEAST_NUGGET + (_MOST_NUGGET - _LEAST_NUGGET) * position**2.2


def anisotropy(first: Any, second: Any) -> tuple[Any, Any]:
    """Give the azimuth, in degrees, and the ratio of a geometric anisotropy.

    Half of the prior is isotropic, and the rest has a median ratio near ½. The two positions are
    read as a point in a plane, whose angle is twice the azimuth, so that azimuths of 179° and 1°
    are neighbours.
    """
    x, y = (special.ndtri(0.5 + (position - 0.5) * (1 - 2e-9)) for position in (first, second))
    beyond = np.maximum(np.hypot(x, y) - _ISOTROPIC_RADIUS, 0.0)
    azimuth = np.degrees(np.arctan2(y, x)) / 2 % 180
    return azimuth * (beyond > 0), np.exp(-1.1 * np.sqrt(beyond))


def unit_structure(kind: str, practical_range: float) -> Structure:
    """Make a structure with a partial sill of 1. The Matérn model has ν = 1.5."""
    return _unit_scale(kind).with_range(practical_range)


@functools.cache
def _unit_scale(kind: str) -> Structure:
    return Structure(kind, 1.0, shape=1.5 if kind == "matern" else 1.0)


@dataclass(frozen=True)
class PointModels:
    """A nugget and one structure, with its practical range between `ranges`, in metres.

    Several variables get a linear model of coregionalisation with those two structures.
    """

    kinds: Sequence[str]
    ranges: tuple[float, float]
    anisotropic: bool
    variables: int = 1

    @property
    def dimensions(self) -> int:
        """The kind, the range, two for any anisotropy, and then those of the sills."""
        return 2 * self.anisotropic + 3 * self.variables + math.comb(self.variables, 2)

    def model_at(self, position: Array) -> Model:
        """Build the model at one position."""
        unit = _unit_scale(one_of(self.kinds, position[0]))
        reach, azimuth, ratio = map(float, self._shape(position))
        sills = self._sills(position)
        amplitude = float(sills[1, 0, 0]) if self.variables == 1 else 1.0
        scale = reach / unit.range
        structure = Structure(unit.kind, amplitude, scale, unit.shape, 0.0, azimuth, ratio)
        if self.variables == 1:
            return Variogram.of(structure, nugget=float(sills[0, 0, 0]))
        return Coregionalisation.linear([Structure("nugget", 1.0), structure], sills)

    def covariances(self, positions: Array, pairs: PointPairs) -> Array:
        """Evaluate the (c, k, k) covariances of k data at (c, dimensions) positions."""
        reach, azimuth, ratio = self._shape(positions)
        forms = quadratic_form(azimuth, ratio)
        kind_of = np.minimum((positions[:, 0] * len(self.kinds)).astype(int), len(self.kinds) - 1)
        gammas = np.empty((len(positions), pairs.squares.shape[1]))
        for index in set(kind_of.tolist()):
            unit = _unit_scale(self.kinds[index])
            alike = kind_of == index
            scaled = forms[alike] * (unit.range / reach[alike, None]) ** 2
            gammas[alike] = unit.family.curve(np.sqrt(scaled @ pairs.squares), unit.shape)
        sills = self._sills(positions).reshape(len(positions), 2, -1)
        if self.variables > 1:
            sills = sills.take(pairs.variables, axis=2)
        np.subtract(1.0, gammas, out=gammas)
        gammas *= sills[:, 1]
        gammas[:, pairs.together] += sills[:, 0, pairs.together if self.variables > 1 else [0]]
        return gammas.take(pairs.pair_of, axis=1)

    def _shape(self, positions: Array) -> tuple[Any, Any, Any]:
        """Return the practical range, the azimuth and the ratio, for one position or many."""
        at = positions.T
        reach = self.ranges[0] * (self.ranges[1] / self.ranges[0]) ** at[1]
        azimuth, ratio = anisotropy(at[2], at[3]) if self.anisotropic else (0 * reach, reach**0)
        return reach, azimuth, ratio

    def _sills(self, positions: Array) -> Array:
        rest = positions[..., 2 + 2 * self.anisotropic :]
        if self.variables > 1:
            return _coregional_sills(rest, self.variables)
        nugget = nugget_share(rest[..., 0])
        return np.array([nugget, 1 - nugget]).T[..., None, None]


def point_prior(
    kinds: Sequence[str], ranges: tuple[float, float], anisotropic: bool, variables: int = 1
) -> Prior:
    """Make the prior of `PointModels`, for supports that evaluate its models themselves."""
    models = PointModels(kinds, ranges, anisotropic, variables)
    return Prior(models.dimensions, models.model_at)


def _coregional_sills(positions: Array, count: int) -> Array:
    """Return the (..., 2, count, count) sills of the nugget and of the structure.

    Each variable has a nugget share, and each secondary one a sill. The structure has a partial
    correlation for each pair. The nugget has the same, less a share for each secondary variable,
    which is its own measurement error.
    """
    ends = np.cumsum([count, count - 1, count - 1])
    shares, sills, kept, partial = np.split(positions, ends, axis=-1)
    ones = np.ones_like(shares[..., :1])
    nuggets = nugget_share(shares)
    sills = np.exp(_SILL_RATIO_SPREAD * special.ndtri(np.clip(sills, 1e-4, 0.9999)))
    sills = np.concatenate([ones, sills], axis=-1)
    factor = correlation_factor(MOST_CORRELATION * (2 * partial - 1), count)
    correlation = factor @ factor.swapaxes(-1, -2)
    kept = np.sqrt(np.concatenate([ones, kept], axis=-1))
    of_nugget = np.where(np.eye(count, dtype=bool), 1.0, correlation * _outer(kept))
    spreads = np.sqrt(np.stack([nuggets * sills, (1 - nuggets) * sills], axis=-2))
    return np.stack([of_nugget, correlation], axis=-3) * _outer(spreads)


def _outer(vectors: Array) -> Array:
    return vectors[..., :, None] * vectors[..., None, :]


def correlation_factor(partial: Array, count: int) -> Array:
    """The (..., count, count) Cholesky factor of the correlations with these partial correlations.

    They are (..., pairs), for the pairs (1, 0), (2, 0), (2, 1), …
    """
    factor, pairs = np.zeros((*partial.shape[:-1], count, count)), iter(partial.T)
    for row in range(count):
        rest = np.ones(partial.shape[:-1])
        for column, correlation in zip(range(row), pairs):
            factor[..., row, column], rest = rest * correlation, rest * np.sqrt(1 - correlation**2)
        factor[..., row, row] = rest
    return factor
