"""What a stack of realisations says about itself, so that a later tool can report on it."""

from __future__ import annotations

import json
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field
from typing import Any

import numpy as np

from ...engine.kriging.effects import CovariateEffect, TrendEffect
from ...engine.simulation import Accuracy
from ...engine.simulation.forecasts import Forecasts

_KEY = "KARIZ_SIMULATION"
_CURVES = ("probability", "held", "width")


@dataclass(frozen=True)
class DriftSummary:
    """What covariates and a trend explain. `scale` names their transform; empty: none was used.

    `trend` is a weighed trend, and `degree` that of a fixed one.
    """

    effects: Sequence[CovariateEffect] = ()
    trend: TrendEffect | None = None
    degree: int = 0
    scale: str = ""


@dataclass(frozen=True)
class Recipe:
    """How a stack was drawn: `method` is SGS or SIS, and `model` the likeliest model's text."""

    method: str
    samples: int
    neighbors: int
    averaged: bool
    model: str
    drift: DriftSummary = field(default_factory=DriftSummary)

    @property
    def untried(self) -> set[str]:
        """The remedies that a verdict's advice may name."""
        used = {"covariates": self.drift.effects, "averaging": self.averaged}
        return {name for name, done in used.items() if not done}


@dataclass(frozen=True)
class Origin:
    """The variable of a stack, how it was drawn, and how that did at samples left out."""

    variable: str = ""
    unit: str = ""
    accuracy: Accuracy | None = None
    recipe: Recipe | None = None

    @classmethod
    def of(cls, metadata: Mapping[str, str]) -> Origin:
        """Read a stack's metadata. It is empty for one from other software."""
        try:
            saved = json.loads(metadata[_KEY])
            accuracy = _accuracy(saved["accuracy"]) if saved["accuracy"] else None
            recipe = _recipe(saved["recipe"]) if saved.get("recipe") else None
            return cls(str(saved["variable"]), str(saved["unit"]), accuracy, recipe)
        except (KeyError, TypeError, ValueError):
            return cls()

    def metadata(self) -> dict[str, str]:
        """Write what `of` reads, tersely: old GDAL keeps at most 32 kB inside a GeoTIFF."""
        return {_KEY: json.dumps(asdict(self), default=_listed, separators=(",", ":"))}


def _listed(values: Any) -> Any:
    return (values.astype(int) if values.dtype == bool else values).tolist()


def _accuracy(saved: dict[str, Any]) -> Accuracy:
    parts: dict[str, Any] = {name: np.array(saved[name], dtype=float) for name in _CURVES}
    if own := saved.get("forecasts"):
        chances = np.array(own["chances"], dtype=float)
        parts["forecasts"] = Forecasts(own["threshold"], chances, np.array(own["happened"], bool))
    return Accuracy(**{**saved, **parts})


def _recipe(saved: dict[str, Any]) -> Recipe:
    drift = saved["drift"]
    effects = [CovariateEffect(**own) for own in drift["effects"]]
    trend = TrendEffect(**drift["trend"]) if drift["trend"] else None
    return Recipe(
        **{**saved, "drift": DriftSummary(effects, trend, drift["degree"], drift["scale"])}
    )
