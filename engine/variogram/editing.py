"""Changes that a user makes to a model by hand. Each gives a new model."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Optional

from .model import Structure, Variogram
from .search import template

Shares = Optional[Mapping[int, float]]
_FAR = 1.5
"""A plot that ran on for more than this many times the longest lag would squeeze the points."""


def with_nugget(model: Variogram) -> Variogram:
    """The model with a nugget as its first structure, be it zero."""
    others = (structure for structure in model.structures if structure.kind != "nugget")
    return Variogram((Structure("nugget", model.nugget - model.error), *others))


def parameters(structure: Structure) -> dict[str, tuple[str, float]]:
    """The name and value shown for each attribute. A scale shows as the range if it can."""
    shown = {key: (name, getattr(structure, key)) for key, name in structure.family.names.items()}
    if structure.family.range_factor:
        shown["scale"] = "range", structure.range
    if structure.ratio < 1:
        shown.update(azimuth=("azimuth", structure.azimuth), ratio=("ratio", structure.ratio))
    return shown


def with_parameter(model: Variogram, index: int, attribute: str, value: float) -> Variogram:
    """Set one of the `parameters`. Changing a shape keeps the range."""
    old = model.structures[index]
    if attribute == "scale" and old.family.range_factor:
        return _with(model, index, old.with_range(value))
    new = replace(old, **{attribute: value})  # type: ignore[arg-type]
    return _with(model, index, new.with_range(old.range) if old.family.range_factor else new)


def with_kind(model: Variogram, index: int, kind: str, reach: float) -> Variogram:
    """Change a structure's kind, keeping its range and its height at `reach`."""
    old = model.structures[index]
    new = replace(template(kind).structures[-1], azimuth=old.azimuth, ratio=old.ratio)
    if math.isfinite(new.range):
        new = new.with_range(old.range if math.isfinite(old.range) else reach)
    before, after = (Variogram.of(structure).straightened()(reach) for structure in (old, new))
    height = float(before / after)
    amplitude = old.amplitude if old.bounded and new.bounded else height
    return _with(model, index, replace(new, amplitude=amplitude))


def with_added(
    model: Variogram, reach: float, variance: float, kind: str = "spherical"
) -> Variogram:
    """Add a short structure."""
    added = Structure(kind, variance / 5).with_range(reach / 4)
    return Variogram((*model.structures, added))


def without(model: Variogram, index: int) -> Variogram:
    """Remove a structure."""
    return Variogram(model.structures[:index] + model.structures[index + 1 :])


def with_anisotropy(model: Variogram, on: bool) -> Variogram:
    """Make every structure but the jumps anisotropic, or isotropic."""
    ratio = 0.6 if on else 1.0
    return Variogram(
        tuple(s if s.is_jump else replace(s, azimuth=0.0, ratio=ratio) for s in model.structures)
    )


def corners(
    model: Variogram, jumps: bool = True, shares: Shares = None
) -> dict[int, tuple[float, float]]:
    """Where each structure that has a sill reaches it, on top of those before it.

    A structure in `shares` is taken at that share of its range, where it is still below its sill.
    """
    found, height = {}, 0.0
    for index, structure in enumerate(model.structures):
        if structure.bounded and (jumps or not structure.is_jump):
            share = (shares or {}).get(index, 1.0)
            height += structure.amplitude * _risen(structure, share)
            found[index] = structure.range * share, height
    return found


def shares_within(model: Variogram, reach: float) -> dict[int, float]:
    """The `shares` that bring the corners of long structures back to just inside `reach`."""
    far = [i for i, s in enumerate(model.structures) if _FAR * reach < s.range < math.inf]
    # Staggered, so that no two handles lie on one another.
    return {
        index: reach * 0.9 ** (len(far) - rank) / model.structures[index].range
        for rank, index in enumerate(far)
    }


def with_corner(
    model: Variogram,
    index: int,
    corner: tuple[float, float],
    jumps: bool = True,
    signed: bool = False,
    shares: Shares = None,
) -> Variogram:
    """Move one of the `corners`. Raising the nugget leaves the total sill where it is."""
    old, known = model.structures[index], corners(model, jumps, shares)
    share = (shares or {}).get(index, 1.0)
    amplitude = old.amplitude + (corner[1] - known[index][1]) / _risen(old, share)
    new = replace(old, amplitude=amplitude if signed else max(amplitude, 0.0))
    if not old.is_jump:
        return _with(model, index, new.with_range(max(corner[0] / share, 1e-3 * old.range)))
    model = _with(model, index, new)
    above = next((other for other in known if other > index), None)
    if above is None:
        return model
    return with_corner(model, above, known[above], jumps, signed, shares)


def _risen(structure: Structure, share: float) -> float:
    """The share of its sill that a structure has reached at a share of its range."""
    if share == 1 or structure.is_jump:
        return 1.0
    unit = Variogram.of(replace(structure, amplitude=1.0)).straightened()
    return max(float(unit(share * structure.range)), 1e-12)


def _with(model: Variogram, index: int, structure: Structure) -> Variogram:
    return Variogram((*model.structures[:index], structure, *model.structures[index + 1 :]))
