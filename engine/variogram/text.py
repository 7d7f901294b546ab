"""Model text, such as `nugget(0.05) + spherical(psill=0.59, range=897)`. It is never evaluated."""

from __future__ import annotations

import re
from collections.abc import Mapping

from ..parsing.numbers import latin_digits
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from .families import JUMPS, RIVER_FAMILIES
from .model import Structure, Variogram, find_family

EXAMPLE = "nugget(0.05) + spherical(psill=0.59, range=897)"
_SCALE = re.compile(r"\s*(raw|log|sqrt|normal|indicator|standardised)\s*:", re.IGNORECASE)
_TERM = re.compile(r"\s*([a-z_]+)\s*\(([^()]*)\)\s*(\+|\Z)")
_ARGUMENT = re.compile(
    r"(?:([a-z]+)\s*=\s*)?([+-]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:e[+-]?[0-9]+)?)"
)


def parse_model(text: str, *, cross: bool = False) -> Variogram:
    """Read model text. Only a `cross`-variogram may have a negative sill."""
    rest = latin_digits(split_scale(text)[1]).lower().replace("٫", ".")
    structures: list[Structure] = []
    while match := _TERM.match(rest):
        structures.append(build_structure(match[1], _arguments(match[1], match[2])))
        if not match[3]:
            return check_signs(Variogram(tuple(structures)), cross)
        rest = rest[match.end() :]
    raise KarizError(
        tr(
            "The variogram cannot be read at “{rest}”. Write it like {example}, or give the path "
            "of a saved .json model.",
            rest=rest.strip()[:40],
            example=EXAMPLE,
        )
    )


def split_scale(text: str) -> tuple[str, str]:
    """Separate the scale that may lead model text, as in `log: nugget(0.1)`, from the rest."""
    match = _SCALE.match(text)
    return (match[1].lower(), text[match.end() :]) if match else ("", text)


def build_structure(kind: str, parameters: Mapping[str, float]) -> Structure:
    """Make a structure from parameters under their public names."""
    family = find_family(kind)
    attributes = {name: attribute for attribute, name in family.names.items()}
    by_range = family.range_factor is not None and "range" in parameters
    if by_range:
        attributes["range"] = attributes.pop("scale")
    required = list(attributes)
    if kind not in JUMPS and kind not in RIVER_FAMILIES:
        attributes.update(azimuth="azimuth", ratio="ratio")
    if not set(required) <= set(parameters) <= set(attributes):
        raise KarizError(
            tr(
                "The {kind} structure needs {required}, but it was given {given}.",
                kind=kind,
                required=", ".join(required),
                given=", ".join(parameters)[:80] or "-",
            )
        )
    structure = Structure(kind, **{attributes[name]: value for name, value in parameters.items()})
    return structure.with_range(parameters["range"]) if by_range else structure


def check_signs(model: Variogram, cross: bool) -> Variogram:
    """Refuse a negative sill or slope, unless the model is a cross-variogram."""
    for structure in model.structures:
        if structure.amplitude < 0 and not cross:
            raise KarizError(
                tr(
                    "The {kind} structure has a negative sill or slope ({value:g}). "
                    "Only a cross-variogram may have one.",
                    kind=structure.kind,
                    value=structure.amplitude,
                )
            )
    return model


def _arguments(kind: str, text: str) -> dict[str, float]:
    names = find_family(kind).names.values()
    # Elsewhere a bare number could be a range or a scale, so it must be named.
    unnamed = dict(enumerate(names)) if kind in JUMPS or kind in RIVER_FAMILIES else {}
    arguments: dict[str, float] = {}
    for position, piece in enumerate(text.split(",")):
        match = _ARGUMENT.fullmatch(piece.strip())
        name = match and (match[1] or unnamed.get(position))
        if not match or not name or name in arguments:
            raise KarizError(
                tr(
                    "In {kind}(…), “{piece}” cannot be read. Give each parameter once, as "
                    "name=number, with a point as the decimal mark: {example}.",
                    kind=kind,
                    piece=piece.strip()[:40],
                    example=EXAMPLE,
                )
            )
        arguments[name] = float(match[2])
    return arguments
