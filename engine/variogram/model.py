"""The one variogram model type: a sum of structures."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Any, Callable

import numpy as np

from ..runtime.arrays import Array
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from ..runtime.science import distance
from .families import FAMILIES, JUMPS, RIVER_FAMILIES, Family

MIN_SHAPE = 0.01


@dataclass(frozen=True)
class Structure:
    """One term of a model. `family.names` says which attributes a kind uses.

    `amplitude` is the partial sill, or the slope of a structure that has no sill; it is negative
    only in a cross-variogram. `azimuth` is the direction of the longest range, in degrees
    clockwise from north, and `ratio` is the shortest range over the longest.
    """

    kind: str
    amplitude: float
    scale: float = 1.0
    shape: float = 1.0
    exponent: float = 0.0
    azimuth: float = 0.0
    ratio: float = 1.0

    def __post_init__(self) -> None:
        family = find_family(self.kind)
        self._check("amplitude", abs(self.amplitude) < 1e100, "|x| < 1e100")
        self._check("scale", 1e-100 < self.scale < 1e100, "x > 0")
        limit = family.max_shape
        self._check("shape", MIN_SHAPE <= self.shape <= limit, f"{MIN_SHAPE} ≤ x ≤ {limit:g}")
        self._check("azimuth", abs(self.azimuth) <= 360, "-360 ≤ x ≤ 360")
        self._check("ratio", 1e-6 <= self.ratio <= 1, "0 < x ≤ 1")
        if self.kind == "power":
            self._check("exponent", 0 < self.exponent < 2, "0 < x < 2")
        if self.kind == "skoien":
            # A product of Bernstein functions of h^b and h^d is a variogram while b + d ≤ 2.
            self._check("exponent", 0 <= self.exponent <= 2 - self.shape, "0 ≤ x ≤ 2 - d")

    @property
    def family(self) -> Family:
        """The curve and the parameter names of this kind."""
        return find_family(self.kind)

    @property
    def is_jump(self) -> bool:
        """Whether it is a nugget, or the error variance of a measurement."""
        return self.kind in JUMPS

    @property
    def bounded(self) -> bool:
        """Whether the structure levels off at a sill."""
        return self.kind != "linear" and self.exponent == 0

    @property
    def range(self) -> float:
        """The practical range along `azimuth`: 0 for the nugget, infinite with no sill."""
        if self.is_jump:
            return 0.0
        factor = find_family("stable" if self.kind == "skoien" else self.kind).range_factor
        return self.scale * factor(self.shape) if factor and self.bounded else math.inf

    def with_range(self, practical_range: float) -> Structure:
        """The same structure with another practical range."""
        return replace(self, scale=practical_range * (self.scale / self.range))

    def __call__(self, lag: Array) -> Array:
        """The semivariance at distances along `azimuth`."""
        if self.is_jump:
            return (lag > 0) * float(self.amplitude)
        self.check_off_river()
        values = self.family.curve(np.asarray(lag * (1 / self.scale)), self.shape)
        values *= self.amplitude
        return values * lag**self.exponent if self.exponent else values

    def check_off_river(self) -> None:
        """Refuse a part that has a meaning only on a river network."""
        if self.kind in RIVER_FAMILIES:
            raise KarizError(
                tr(
                    "The {kind} structure is for rivers only. Use it in “Kriging along a river”, "
                    "or write exponential in its place.",
                    kind=self.kind,
                )
            )

    def isotropic_coordinates(self, points: Array) -> Array:
        """Rotate and stretch (..., 2) points or offsets so that this structure is isotropic."""
        if self.ratio == 1:
            return points
        sine, cosine = math.sin(math.radians(self.azimuth)), math.cos(math.radians(self.azimuth))
        x, y = points[..., 0], points[..., 1]
        turned = np.empty(points.shape)
        turned[..., 0] = x * sine + y * cosine
        turned[..., 1] = (x * cosine - y * sine) / self.ratio
        return turned

    def _check(self, attribute: str, valid: bool, rule: str) -> None:
        if not valid:
            name = self.family.names.get(attribute, attribute)
            raise KarizError(
                tr(
                    "In the {kind} structure, {name} is {value:g}, but it must satisfy {rule}.",
                    kind=self.kind,
                    name=name,
                    value=getattr(self, attribute),
                    rule=rule.replace("x", name),
                )
            )


@dataclass(frozen=True)
class Variogram:
    """A variogram model: a sum of nested structures. It is zero at distance zero."""

    structures: tuple[Structure, ...]

    @classmethod
    def of(cls, *structures: Structure, nugget: float = 0.0) -> Variogram:
        """The sum of the structures, after a nugget unless that is zero."""
        with_nugget = nugget != 0 or not structures
        return cls((Structure("nugget", nugget), *structures) if with_nugget else structures)

    @property
    def nugget(self) -> float:
        """The jump at the origin."""
        return float(sum(s.amplitude for s in self.structures if s.is_jump))

    @property
    def error(self) -> float:
        """The part of the jump that is measurement error.

        Between points it is just more nugget. Between catchments it does not average out.
        """
        return float(sum(s.amplitude for s in self.structures if s.kind == "error"))

    @property
    def continuous(self) -> Variogram:
        """The model without its nugget."""
        return Variogram(tuple(s for s in self.structures if not s.is_jump))

    @property
    def bounded(self) -> bool:
        """Whether the model has a sill, and so a covariance."""
        return all(structure.bounded for structure in self.structures)

    @property
    def isotropic(self) -> bool:
        """Whether direction makes no difference."""
        return all(structure.ratio == 1 for structure in self.structures)

    @property
    def sill(self) -> float:
        """The total sill, nugget included; infinite for an unbounded model."""
        return float(sum(s.amplitude for s in self.structures)) if self.bounded else math.inf

    @property
    def range(self) -> float:
        """The longest practical range of any structure."""
        return max((structure.range for structure in self.structures), default=0.0)

    @property
    def reach(self) -> float:
        """The distance beyond which the covariance is exactly zero; infinite for most models."""
        ends = all(s.is_jump or s.kind == "spherical" for s in self.structures)
        return self.range if ends else math.inf

    @property
    def follows_flow(self) -> bool:
        """Whether it has a tail-up or a tail-down part, and so needs the direction of flow."""
        return any(structure.kind in ("tailup", "taildown") for structure in self.structures)

    @property
    def on_river(self) -> bool:
        """Whether it has a part that only a river network can evaluate."""
        return any(structure.kind in RIVER_FAMILIES for structure in self.structures)

    def check_off_river(self) -> None:
        """Refuse a model that has a meaning only on a river network."""
        for structure in self.structures:
            structure.check_off_river()

    def straightened(self) -> Variogram:
        """The model along a straight river with no confluence: each river part is exponential."""
        return Variogram(
            tuple(
                replace(s, kind="exponential") if s.kind in RIVER_FAMILIES else s
                for s in self.structures
            )
        )

    def scaled(self, factor: float) -> Variogram:
        """The model with every semivariance multiplied by `factor`."""
        return Variogram(tuple(replace(s, amplitude=s.amplitude * factor) for s in self.structures))

    def __str__(self) -> str:
        return format_model(self)

    def __call__(self, lag: Array | float, azimuth: float | None = None) -> Array:
        """The semivariance at distances along `azimuth` (unset: each structure's longest axis)."""
        lag = np.asarray(lag, dtype=float)
        if azimuth is None:
            return sum((structure(lag) for structure in self.structures), np.zeros(lag.shape))
        angle = math.radians(azimuth)
        return self.at_offsets(lag[..., None] * [math.sin(angle), math.cos(angle)])

    def at_offsets(self, offsets: Array) -> Array:
        """The semivariance for (..., 2) separation vectors."""

        def lags_of(axes: Structure) -> Array:
            stretched = axes.isotropic_coordinates(offsets.reshape(-1, 2))
            return np.sqrt(stretched[:, 0] ** 2 + stretched[:, 1] ** 2)

        return self.evaluate(lags_of).reshape(offsets.shape[:-1])

    def between(self, first: Array, second: Array) -> Array:
        """The (n, m) semivariances between two sets of points."""

        def lags_of(axes: Structure) -> Array:
            ours = axes.isotropic_coordinates(first)
            return distance.cdist(
                ours, ours if second is first else axes.isotropic_coordinates(second)
            )

        return self.evaluate(lags_of)

    def evaluate(self, lags_of: Callable[[Structure], Array]) -> Array:
        """The semivariance at the distances that `lags_of` measures in a structure's own axes."""
        total: Any = None
        lags: dict[tuple[float, float], Array] = {}
        for structure in sorted(
            self.structures or Variogram.of().structures, key=lambda s: s.is_jump
        ):
            axes = (structure.azimuth, structure.ratio) if structure.ratio < 1 else (0.0, 1.0)
            if structure.is_jump and lags:  # it needs only to know which distances are zero
                np.add(total, structure.amplitude, out=total, where=next(iter(lags.values())) > 0)
                continue
            if axes not in lags:
                lags[axes] = lags_of(structure)
            values = np.asarray(structure(lags[axes]))
            total = values if total is None else np.add(total, values, out=values)
        return total


def format_model(model: Variogram, digits: int = 10) -> str:
    """Write model text that `parse_model` reads back, the same in every language and locale."""
    terms = []
    for structure in model.structures or (Structure("nugget", 0.0),):
        named = structure_parameters(structure).items()
        arguments = ", ".join(f"{name}={value:.{digits}g}" for name, value in named)
        if structure.is_jump:
            arguments = arguments.removeprefix("psill=")
        terms.append(f"{structure.kind}({arguments})")
    return " + ".join(terms)


def structure_parameters(structure: Structure) -> dict[str, float]:
    """A structure's parameters under their public names."""
    names = dict(structure.family.names)
    if structure.kind == "spherical":
        names["scale"] = "range"
    if structure.ratio != 1:
        names.update(azimuth="azimuth", ratio="ratio")
    return {name: float(getattr(structure, attribute)) for attribute, name in names.items()}


def find_family(kind: str) -> Family:
    """The family of that name, or an error that lists the names."""
    family = FAMILIES.get(kind) or RIVER_FAMILIES.get(kind)
    if family is None:
        raise KarizError(
            tr(
                "“{kind}” is not a variogram model. Use one of: {kinds}.",
                kind=kind[:40],
                kinds=", ".join([*FAMILIES, *RIVER_FAMILIES]),
            )
        )
    return family
