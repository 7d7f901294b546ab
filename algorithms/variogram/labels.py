"""What lists and reports call the scales of values and the families of models."""

from __future__ import annotations

from ...engine.runtime.messages import tr


def scale_names() -> list[str]:
    """Name the engine's `SCALES`, in their order."""
    return [tr("Raw values"), tr("Logarithm"), tr("Normal scores"), tr("Indicator")]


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
