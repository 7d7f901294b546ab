"""The bounded space in which a fit looks for the shape of a model."""

from __future__ import annotations

import itertools
import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from typing import Callable, TypeVar

import numpy as np

from ..runtime.arrays import Array
from ..runtime.progress import Progress
from ..runtime.science import optimize
from ..statistics.constancy import is_constant
from .model import Structure, Variogram

Rival = TypeVar("Rival")
Response = Callable[[Structure], Array]
"""The semivariances that a structure gives to the lags or pairs being fitted."""
Locks = Collection[tuple[int, str]]
"""Parameters that a fit must leave alone, as (structure's position, attribute)."""

_SHAPES = {"matern": (0.3, 5.0), "stable": (0.3, 1.95), "skoien": (0.2, 1.0)}
_FIRST_GUESS = {"matern": {"shape": 1.5}, "power": {"exponent": 1.0}}
_STARTS = {"scale": tuple(np.linspace(0.1, 0.95, 7)), "azimuth": (0.125, 0.375, 0.625, 0.875)}


@dataclass(frozen=True)
class Fit:
    """A fitted model with its scores. Lower is better for both; NaN means not computed."""

    model: Variogram
    aic: float
    sse: float = math.nan


def template(*kinds: str, nugget: bool = True, anisotropic: bool = False) -> Variogram:
    """Make a starting model, which only says which structures a fit should have."""
    ratio = 0.5 if anisotropic else 1.0
    structures = (Structure(kind, 1.0, ratio=ratio, **_FIRST_GUESS.get(kind, {})) for kind in kinds)
    return Variogram.of(*structures, nugget=float(nugget))


class ShapeSearch:
    """Maps the unit box to the parameters that are not amplitudes.

    Practical ranges stay between the two `ranges`. All anisotropic structures share one azimuth
    and one ratio.
    """

    def __init__(self, start: Variogram, ranges: tuple[float, float], locks: Locks = ()) -> None:
        self.start = start
        self.ranges = ranges
        self.axes: list[tuple[str, list[int]]] = [
            (attribute, [index])
            for index, structure in enumerate(start.structures)
            for attribute in ("shape", "exponent", "scale")
            if attribute in structure.family.names and (index, attribute) not in locks
        ]
        for attribute in ("azimuth", "ratio"):
            members = [i for i, structure in enumerate(start.structures) if structure.ratio < 1]
            if members and not any((index, attribute) in locks for index in members):
                self.axes.append((attribute, members))

    def structures(self, position: Sequence[float] | Array) -> list[Structure]:
        """The structures at a position in the box, each with amplitude 1."""
        structures = [replace(structure, amplitude=1.0) for structure in self.start.structures]
        for (attribute, members), share in zip(self.axes, position):
            for index in members:
                structures[index] = self._set(structures[index], attribute, float(share))
        return structures

    def starts(self) -> list[tuple[float, ...]]:
        """A coarse grid of at most 200 positions to start from."""
        grid = itertools.product(*(_STARTS.get(name, (0.5,)) for name, _ in self.axes))
        positions = list(itertools.islice(grid, 20_000))
        picks = np.random.default_rng(0).permutation(len(positions))[:200]
        return [positions[pick] for pick in picks]

    def _set(self, structure: Structure, attribute: str, share: float) -> Structure:
        if attribute == "scale":
            factor = structure.range / structure.scale if structure.kind != "skoien" else 3.0
            return replace(structure, scale=_between(*self.ranges, share) / factor)
        if attribute == "shape":
            low, high = _SHAPES[structure.kind]
            high = min(high, 2 - structure.exponent) if structure.kind == "skoien" else high
            return replace(structure, shape=_between(low, high, share))
        if attribute == "exponent":
            # For skoien this keeps 2b + d ≤ 1, well inside the valid region.
            skoien = share * max(1 - structure.shape, 0) / 2
            power = 0.2 + 1.7 * share
            return replace(structure, exponent=skoien if structure.kind == "skoien" else power)
        if attribute == "azimuth":
            return replace(structure, azimuth=(180 * share) % 180)
        return replace(structure, ratio=_between(0.1, 0.999, share))

    def bounds(self) -> list[tuple[float, float]]:
        """The box. The azimuth may run past its ends, since it wraps round."""
        return [(-1.0, 2.0) if name == "azimuth" else (0.0, 1.0) for name, _ in self.axes]


def minimise(
    objective: Callable[[Array], float],
    starts: Sequence[Sequence[float]],
    bounds: Sequence[tuple[float, float]],
    progress: Progress,
) -> Array:
    """The best of the starts, polished by a bounded quasi-Newton search."""

    def watched(position: Array) -> float:
        progress.check()
        return objective(position)

    best = min((np.array(start, dtype=float) for start in starts), key=watched)
    if not bounds:
        return best
    options = {"eps": 1e-6, "ftol": 1e-7, "maxfun": 150 * len(bounds)}
    return optimize.minimize(watched, best, method="L-BFGS-B", bounds=bounds, options=options).x


def assemble(structures: Sequence[Structure], amplitudes: Array) -> Variogram:
    """The model of unit structures with their amplitudes."""
    pairs = zip(structures, amplitudes.tolist())
    return Variogram(tuple(replace(structure, amplitude=value) for structure, value in pairs))


def best_fits(
    fit: Callable[[Rival], Fit], rivals: Sequence[Rival], values: Array, progress: Progress
) -> list[Fit]:
    """A fit for each rival, with the lowest AIC first. Constant values get the model zero."""
    if is_constant(values):
        return [Fit(Variogram.of(), math.nan)]
    fits = []
    for done, rival in enumerate(rivals):
        progress.update(done / len(rivals))
        fits.append(fit(rival))
    tidied = [replace(fit, model=_tidy(fit.model)) for fit in fits]
    return sorted(tidied, key=lambda fit: fit.aic)


def _tidy(model: Variogram) -> Variogram:
    """The model without structures of amplitude zero."""
    kept = tuple(structure for structure in model.structures if structure.amplitude != 0)
    return Variogram(kept) if kept else Variogram.of()


def _between(low: float, high: float, share: float) -> float:
    return low * (high / low) ** share
