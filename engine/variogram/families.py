"""The families of variogram structures: each one's curve, parameter names and range rule."""

from __future__ import annotations

import functools
import math
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..runtime.arrays import Array
from ..runtime.science import optimize, special


@dataclass(frozen=True)
class Family:
    """γ(h) = amplitude · h^exponent · curve(h / scale, shape)."""

    curve: Callable[[Array, float], Array]
    """It may overwrite the distances."""
    names: dict[str, str]
    """The name in model text of each `Structure` attribute that this family uses."""
    range_factor: Callable[[float], float] | None = None
    """Practical range over scale, for a given shape; None where there is no range."""
    max_shape: float = 2.0


def _step(lag: Array, _: float) -> Array:
    return (lag > 0).astype(float)


def _spherical(lag: Array, _: float) -> Array:
    np.minimum(lag, 1.0, out=lag)
    values = lag * lag
    values -= 3.0
    values *= lag
    values *= -0.5
    return values


def _exponential(lag: Array, _: float) -> Array:
    return np.subtract(1.0, np.exp(np.negative(lag, out=lag), out=lag), out=lag)


def _gaussian(lag: Array, shape: float) -> Array:
    return _exponential(np.square(lag, out=lag), shape)


def _stable(lag: Array, shape: float) -> Array:
    return -np.expm1(-(lag**shape))


def _matern(lag: Array, nu: float) -> Array:
    """1 − 2^(1−ν)/Γ(ν) · r^ν · Kν(r), in closed form for ν = ½, 1½ and 2½."""
    if nu in (0.5, 1.5, 2.5):
        polynomial = 1.0 + lag * (1 + lag / 3) if nu > 2 else 1.0 + lag if nu > 1 else 1.0
        np.exp(np.negative(lag, out=lag), out=lag)
        return np.subtract(1.0, np.multiply(lag, polynomial, out=lag), out=lag)
    safe = np.clip(lag, 1e-12, 700.0)
    correlation = 2 ** (1 - nu) / math.gamma(nu) * safe**nu * special.kv(nu, safe)
    return np.where(lag > 0, np.maximum(1.0 - correlation, 0.0), 0.0)


@functools.lru_cache(maxsize=256)
def _matern_range(nu: float) -> float:
    """Where the correlation has fallen to exp(−3), as it has at the exponential's range."""
    level = -math.expm1(-3)
    return float(optimize.brentq(lambda r: _matern(np.array(r), nu) - level, 0, 100, xtol=1e-14))


JUMPS = ("nugget", "error")
_SILL = {"amplitude": "psill", "scale": "scale"}

FAMILIES = {
    "nugget": Family(_step, {"amplitude": "psill"}),
    "error": Family(_step, {"amplitude": "psill"}),
    "spherical": Family(_spherical, _SILL, lambda _: 1.0),
    "exponential": Family(_exponential, _SILL, lambda _: 3.0),
    "gaussian": Family(_gaussian, _SILL, lambda _: math.sqrt(3)),
    "matern": Family(_matern, {**_SILL, "shape": "nu"}, _matern_range, max_shape=20.0),
    "stable": Family(_stable, {**_SILL, "shape": "shape"}, lambda shape: 3 ** (1 / shape)),
    "power": Family(_step, {"amplitude": "slope", "exponent": "exponent"}),
    "linear": Family(lambda lag, _: lag, {"amplitude": "slope"}),
    "skoien": Family(_stable, {"amplitude": "a", "exponent": "b", "scale": "c", "shape": "d"}),
}

RIVER_FAMILIES = {
    kind: Family(_exponential, _SILL, lambda _: 3.0) for kind in ("tailup", "taildown", "overland")
}
"""Exponential parts whose distance, and for `tailup` a weight, only a river network can give."""
