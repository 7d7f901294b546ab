"""Which algorithms a model fits, and the parameters to open them with."""

from __future__ import annotations

from typing import Any

from ...engine.kriging.study import PointStudy
from ...engine.variogram import Variogram, format_model
from .loading import Loaded

_BY_SCALE = {
    "raw": ("kriging", "cokriging"),
    "log": ("kriging", "cokriging"),
    "normal": ("sgs",),
    "indicator": ("sis",),
}
_BY_MODE = {
    "cross": ("cokriging",),
    "rainfall": ("evaluategauges", "rankgauges", "optimizegauges"),
    "catchments": ("topkriging",),
    "river": ("riverkriging",),
}


def algorithm_ids(loaded: Loaded) -> list[str]:
    """The algorithms that take this kind of model."""
    names = _BY_MODE.get(loaded.choice.mode) or _BY_SCALE[loaded.choice.scale]
    return [f"kariz:{name}" for name in names]


def filled_parameters(loaded: Loaded, model: Variogram) -> dict[str, Any]:
    """A cross-variogram comes with direct models of the same structures."""
    choice, study = loaded.choice, loaded.study
    filled: dict[str, Any] = {
        "INPUT": choice.layer_id,
        "FIELD": choice.field,
        "VARIOGRAM": format_model(model),
    }
    if loaded.described.scale in ("raw", "log"):
        filled["TRANSFORM"] = int(loaded.described.scale == "log")
    if choice.mode == "catchments":
        filled["PER_AREA"] = choice.per_area
    elif choice.mode == "rainfall":  # its records let the tool check its promise
        long = bool(choice.time_field)
        filled.update(FIELD=choice.field if long else None, TIME_FIELD=choice.time_field or None)
        filled["FIELDS"] = None if long else list(choice.year_fields)
    elif choice.mode == "river":
        filled.update(RIVER=choice.river_id, FLOW_DIRECTION=choice.directed)
        filled.update(WEIGHT_FIELD=choice.weight_field or None, OUTLETS=choice.outlets_id or None)
    elif choice.mode == "cross" and isinstance(study, PointStudy):
        primary, secondary = map(format_model, study.direct_models(model))
        filled.update(
            CROSS_VARIOGRAM=filled["VARIOGRAM"], VARIOGRAM=primary, SECONDARY_VARIOGRAM=secondary
        )
        filled.update(SECONDARY=choice.layer_id, SECONDARY_FIELDS=[choice.second_field])
    elif choice.mode == "points" and choice.scale == "indicator" and choice.threshold is not None:
        filled["THRESHOLD"] = choice.threshold
    return filled
