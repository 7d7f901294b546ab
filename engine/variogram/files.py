"""Saved models: JSON with a format version.

Version 1 holds the structures. Version 2 adds what they describe: the scale of the values, and
the figures that turn a semivariance back into the data's unit.
"""

from __future__ import annotations

import json
import math
from collections.abc import Collection
from dataclasses import asdict, dataclass, fields
from pathlib import Path
from typing import Any

from ..runtime.errors import KarizError
from ..runtime.messages import tr
from .model import Structure, Variogram, structure_parameters
from .text import build_structure, check_signs, parse_model, split_scale

FORMAT = "kariz-variogram"
VERSION = 2
RAW, LOG, SQRT, NORMAL, INDICATOR, STANDARDISED = SCALES = (
    "raw",
    "log",
    "sqrt",
    "normal",
    "indicator",
    "standardised",
)
_MAX_BYTES = 1_000_000  # a thousand times a real file, so that a wrong one is not read whole


@dataclass(frozen=True)
class Described:
    """The values that a model was fitted to. Empty text and None stand for "not known".

    `scale` is one of `SCALES`. `variance` is on that scale, like the sill. `mean`, `lowest` (the
    mean of the driest gauge), `deviation` (the SD between gauges at one time) and an indicator's
    `threshold` are in the data's `unit`, for one `step` of time. `drift` names what was taken out
    before the fit.
    """

    scale: str = ""
    variable: str = ""
    unit: str = ""
    step: str = ""
    drift: str = ""
    threshold: float | None = None
    variance: float | None = None
    mean: float | None = None
    lowest: float | None = None
    deviation: float | None = None

    def __post_init__(self) -> None:
        if self.scale and self.scale not in SCALES:
            raise KarizError(
                tr(
                    "“{scale}” is not a scale of values. Use one of: {scales}.",
                    scale=self.scale[:40],
                    scales=", ".join(SCALES),
                )
            )


@dataclass(frozen=True)
class SavedModel:
    """A model, and what it describes. Text can give only the scale, and version 1 files nothing."""

    model: Variogram
    values: Described = Described()

    @classmethod
    def read(cls, text_or_path: str, *, cross: bool = False) -> SavedModel:
        """From a saved file's path, or from model text."""
        text = text_or_path.strip().strip("\"'")
        if text.lower().endswith(".json"):
            return cls.load(text, cross=cross)
        return cls(parse_model(text, cross=cross), Described(split_scale(text)[0]))

    @classmethod
    def load(cls, path: str | Path, *, cross: bool = False) -> SavedModel:
        """From a file of any version up to `VERSION`."""
        try:
            with Path(path).open("rb") as file:
                document = json.loads(file.read(_MAX_BYTES))
            _check_format(document)
            return cls(check_signs(_model(document), cross), _described(document))
        except (OSError, ValueError, OverflowError, RecursionError, KarizError) as error:
            raise KarizError(
                tr("The model file “{path}” cannot be read: {cause}", path=path, cause=error)
            ) from error

    def save(self, path: str | Path) -> None:
        """Write it at full precision; as version 1 if nothing is known of the values."""
        document: dict[str, Any] = {"format": FORMAT, "version": 1}
        document["structures"] = [
            {"kind": structure.kind, **structure_parameters(structure)}
            for structure in self.model.structures or (Structure("nugget", 0.0),)
        ]
        known = {
            name: value if isinstance(value, str) else float(value)
            for name, value in asdict(self.values).items()
            if (value if isinstance(value, str) else value is not None and math.isfinite(value))
        }
        if known:
            document.update(version=VERSION, values=known)
        Path(path).write_text(json.dumps(document, indent=2) + "\n", encoding="utf-8")

    @property
    def scale(self) -> str:
        """One of `SCALES`, or empty if it is not known."""
        return self.values.scale

    def check_scale(self, expected: str | Collection[str], remedy: str = "") -> None:
        """Refuse a model that is known to describe values on another scale."""
        scales = [expected] if isinstance(expected, str) else list(expected)
        if self.scale and self.scale not in scales:
            cause = tr(
                "The saved model describes {found}, but this run needs a model of {wanted}.",
                found=scale_title(self.scale),
                wanted=" / ".join(map(scale_title, scales)),
            )
            remedy = remedy or tr("Choose the matching transform, or fit the model again.")
            raise KarizError(f"{cause} {remedy}")


def scale_title(scale: str) -> str:
    """One of `SCALES`, as it reads inside a sentence."""
    return {
        RAW: tr("raw values"),
        LOG: tr("logarithms"),
        SQRT: tr("square roots"),
        NORMAL: tr("normal scores"),
        INDICATOR: tr("indicators"),
        STANDARDISED: tr("standardised values"),
    }[scale]


def read_model(text_or_path: str, *, cross: bool = False) -> Variogram:
    """Read a model from the path of a saved file, or from model text."""
    return SavedModel.read(text_or_path, cross=cross).model


def save_model(model: Variogram, path: str | Path) -> None:
    """Write the model alone, at full precision."""
    SavedModel(model).save(path)


def load_model(path: str | Path, *, cross: bool = False) -> Variogram:
    """Read a saved model."""
    return SavedModel.load(path, cross=cross).model


def _check_format(document: Any) -> None:
    if not isinstance(document, dict) or document.get("format") != FORMAT:
        raise KarizError(tr("It is not a variogram saved by Kariz."))
    try:
        version = float(document.get("version", ""))  # editors and scripts put it in quotes
    except (TypeError, ValueError):
        version = math.nan
    if not (version >= 1 and version.is_integer()):
        raise KarizError(tr("Its format version must be a whole number, such as 1."))
    if version > VERSION:
        raise KarizError(
            tr(
                "It has format version {found:g}, and this Kariz reads versions up to {known}. "
                "Update the plugin.",
                found=version,
                known=VERSION,
            )
        )


def _model(document: dict[str, Any]) -> Variogram:
    entries = document.get("structures")
    if not isinstance(entries, list) or not entries or not all(map(_is_structure, entries)):
        raise KarizError(tr("Its list of structures is damaged. Save the model again."))
    return Variogram(tuple(map(_structure, entries)))


def _is_structure(entry: Any) -> bool:
    if not isinstance(entry, dict) or not isinstance(entry.get("kind"), str):
        return False
    return all(type(value) in (int, float) for name, value in entry.items() if name != "kind")


def _structure(entry: dict[str, Any]) -> Structure:
    numbers = {name: float(value) for name, value in entry.items() if name != "kind"}
    return build_structure(entry["kind"], numbers)


def _described(document: dict[str, Any]) -> Described:
    entries, defaults = document.get("values", {}), {f.name: f.default for f in fields(Described)}

    def sound(name: str, value: Any) -> bool:
        if defaults[name] == "":
            return isinstance(value, str)
        signed = name not in ("variance", "deviation")
        return type(value) in (int, float) and math.isfinite(value) and (signed or value >= 0)

    if isinstance(entries, dict):
        known = {name: entries[name] for name in defaults if entries.get(name) is not None}
        if all(sound(name, value) for name, value in known.items()):
            return Described(**known)
    raise KarizError(tr("Its description of the values is damaged. Save the model again."))
