"""What lists and reports call the scales of values, the families of models and distances."""

from __future__ import annotations

from ...engine.runtime.messages import tr
from ..report.document import amount


def scale_names() -> list[str]:
    """Name the engine's `SCALES`, in their order."""
    return [tr("Raw values"), tr("Logarithm"), tr("Normal scores"), tr("Indicator")]


def scaled_name(name: str, scale: str) -> str:
    """Say what a variable is on one of the engine's `SCALES`."""
    return {
        "log": tr("Logarithm of {name}", name=name),
        "normal": tr("Normal scores of {name}", name=name),
        "indicator": tr("Indicator of {name}", name=name),
    }.get(scale, name)


def distance_text(metres: float, digits: int = 3) -> str:
    """Write a distance in m, or from 1,000 m in km."""
    return amount(metres, "m", digits) if metres < 1000 else amount(metres / 1000, "km", digits)


def family_title(kind: str) -> str:
    """Name a family of models. Model text keeps the English `kind`."""
    return {
        "nugget": tr("Nugget"),
        "error": tr("Measurement error"),
        "spherical": tr("Spherical"),
        "exponential": tr("Exponential"),
        "gaussian": tr("Gaussian"),
        "matern": tr("Matérn"),
        "stable": tr("Stable"),
        "power": tr("Power"),
        "linear": tr("Linear"),
        "skoien": tr("Skøien"),
        "tailup": tr("Tail-up"),
        "taildown": tr("Tail-down"),
        "overland": tr("Overland"),
    }[kind]
