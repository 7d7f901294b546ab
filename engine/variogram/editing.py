"""Changes that a user makes to a model by hand. Each gives a new model."""

from __future__ import annotations

import math
from dataclasses import replace

from .model import Structure, Variogram
from .search import template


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
    height = float(Variogram.of(old)(reach) / Variogram.of(new)(reach))
    amplitude = old.amplitude if old.bounded and new.bounded else height
    return _with(model, index, replace(new, amplitude=amplitude))


def with_added(model: Variogram, reach: float, variance: float) -> Variogram:
    """Add a short spherical structure."""
    return Variogram((*model.structures, Structure("spherical", variance / 5, reach / 4)))


def without(model: Variogram, index: int) -> Variogram:
    """Remove a structure."""
    return Variogram(model.structures[:index] + model.structures[index + 1 :])


def with_anisotropy(model: Variogram, on: bool) -> Variogram:
    """Make every structure but the jumps anisotropic, or isotropic."""
    ratio = 0.6 if on else 1.0
    return Variogram(
        tuple(s if s.is_jump else replace(s, azimuth=0.0, ratio=ratio) for s in model.structures)
    )


def corners(model: Variogram, jumps: bool = True) -> dict[int, tuple[float, float]]:
    """Where each structure that has a sill reaches it, on top of those before it."""
    found, height = {}, 0.0
    for index, structure in enumerate(model.structures):
        if structure.bounded and (jumps or not structure.is_jump):
            height += structure.amplitude
            found[index] = structure.range, height
    return found


def with_corner(
    model: Variogram,
    index: int,
    corner: tuple[float, float],
    jumps: bool = True,
    signed: bool = False,
) -> Variogram:
    """Move one of the `corners`. Raising the nugget leaves the total sill where it is."""
    old, known = model.structures[index], corners(model, jumps)
    amplitude = old.amplitude + corner[1] - known[index][1]
    new = replace(old, amplitude=amplitude if signed else max(amplitude, 0.0))
    if not old.is_jump:
        return _with(model, index, new.with_range(max(corner[0], 1e-3 * old.range)))
    model = _with(model, index, new)
    above = next((other for other in known if other > index), None)
    return model if above is None else with_corner(model, above, known[above], jumps, signed)


def _with(model: Variogram, index: int, structure: Structure) -> Variogram:
    return Variogram((*model.structures[:index], structure, *model.structures[index + 1 :]))
