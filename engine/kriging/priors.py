"""Which models are plausible before the values are seen."""

from __future__ import annotations

import functools
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Callable, TypeVar, Union

import numpy as np

from ..runtime.arrays import Array
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.science import special
from ..variogram.coregionalisation import Coregionalisation
from ..variogram.files import read_model
from ..variogram.model import Structure, Variogram
from ..variogram.text import EXAMPLE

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
    """A model for each position in a unit cube, over which the prior is uniform.

    The overall size of a model does not matter: it is integrated out, like the mean.
    """

    dimensions: int
    model_at: Callable[[Array], Model]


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
    """From `low` to `high`, evenly in the logarithm."""
    return float(low * (high / low) ** position)


def nugget_share(position: float) -> float:
    """The nugget's share of the sill: under a fifth for half of the prior."""
    return float(_LEAST_NUGGET + (_MOST_NUGGET - _LEAST_NUGGET) * position**2.2)


def anisotropy(first: float, second: float) -> tuple[float, float]:
    """An azimuth in degrees and a ratio. Half of the prior is isotropic.

    The rest has a median ratio near ½. The two positions are read as a point in a plane, whose
    angle is twice the azimuth, so that azimuths of 179° and 1° are neighbours.
    """
    x, y = (special.ndtri(min(max(position, 1e-9), 1 - 1e-9)) for position in (first, second))
    beyond = math.hypot(x, y) - _ISOTROPIC_RADIUS
    if beyond <= 0:
        return 0.0, 1.0
    return math.degrees(math.atan2(y, x)) / 2 % 180, math.exp(-1.1 * math.sqrt(beyond))


def unit_structure(kind: str, practical_range: float) -> Structure:
    """Make a structure with a partial sill of 1. The Matérn model has ν = 1.5."""
    return _unit_scale(kind).with_range(practical_range)


@functools.cache
def _unit_scale(kind: str) -> Structure:
    return Structure(kind, 1.0, shape=1.5 if kind == "matern" else 1.0)


def point_prior(
    kinds: Sequence[str], ranges: tuple[float, float], anisotropic: bool, variables: int = 1
) -> Prior:
    """A nugget and one structure, with its practical range between `ranges`, in metres.

    Several variables get a linear model of coregionalisation with those two structures.
    """
    shape_dimensions = 4 if anisotropic else 2

    def model_at(position: Array) -> Model:
        unit = _unit_scale(one_of(kinds, position[0]))
        scale = log_between(*ranges, position[1]) / unit.range
        azimuth, ratio = anisotropy(*position[2:4]) if anisotropic else (0.0, 1.0)
        rest = position[shape_dimensions:]
        nugget = nugget_share(rest[0]) if variables == 1 else 0.0
        structure = Structure(unit.kind, 1 - nugget, scale, unit.shape, 0.0, azimuth, ratio)
        if variables == 1:
            return Variogram.of(structure, nugget=nugget)
        sills = _coregional_sills(rest, variables)
        return Coregionalisation.linear([Structure("nugget", 1.0), structure], sills)

    return Prior(shape_dimensions + 3 * variables - 2 + math.comb(variables, 2), model_at)


def _coregional_sills(position: Array, count: int) -> Array:
    """The (2, count, count) sills of the nugget and of the structure.

    Each variable has a nugget share, and each secondary one a sill. The structure has a partial
    correlation for each pair. The nugget has the same, less a share for each secondary variable,
    which is its own measurement error.
    """
    shares, sills, kept, partial = np.split(position, np.cumsum([count, count - 1, count - 1]))
    nuggets = np.array([nugget_share(share) for share in shares])
    sills = np.exp(_SILL_RATIO_SPREAD * special.ndtri(np.clip(np.append(0.5, sills), 1e-4, 0.9999)))
    factor = correlation_factor(MOST_CORRELATION * (2 * partial - 1), count)
    correlation, kept = factor @ factor.T, np.sqrt(np.append(1.0, kept))
    of_nugget = np.where(np.eye(count, dtype=bool), 1.0, correlation * np.outer(kept, kept))
    spreads = np.sqrt([nuggets * sills, (1 - nuggets) * sills])
    return np.array([of_nugget, correlation]) * spreads[:, :, None] * spreads[:, None, :]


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
