"""Saved models: JSON with a format version."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

from ..runtime.errors import KarizError
from ..runtime.messages import tr
from .model import Structure, Variogram
from .text import build_structure, check_signs, parse_model, structure_parameters

FORMAT = "kariz-variogram"
VERSION = 1
_MAX_BYTES = 1_000_000


def read_model(text_or_path: str, *, cross: bool = False) -> Variogram:
    """The model that a `VARIOGRAM` parameter gives: a saved file's path, or model text."""
    text = text_or_path.strip().strip("\"'")
    if text.lower().endswith(".json"):
        return load_model(text, cross=cross)
    return parse_model(text, cross=cross)


def save_model(model: Variogram, path: str | Path) -> None:
    """Write the model, at full precision."""
    structures = [
        {"kind": structure.kind, **structure_parameters(structure)}
        for structure in model.structures or (Structure("nugget", 0.0),)
    ]
    document = {"format": FORMAT, "version": VERSION, "structures": structures}
    Path(path).write_text(json.dumps(document, indent=2) + "\n", encoding="utf-8")


def load_model(path: str | Path, *, cross: bool = False) -> Variogram:
    """Read a saved model."""
    try:
        with Path(path).open("rb") as file:
            document = json.loads(file.read(_MAX_BYTES))
        return check_signs(_from_document(document), cross)
    except (OSError, ValueError, OverflowError, RecursionError, KarizError) as error:
        raise KarizError(
            tr("The model file “{path}” cannot be read: {cause}", path=path, cause=error)
        ) from error


def _from_document(document: Any) -> Variogram:
    if not isinstance(document, dict) or document.get("format") != FORMAT:
        raise KarizError(tr("It is not a variogram saved by Kariz."))
    if document.get("version") != VERSION:
        raise KarizError(
            tr(
                "It has format version {found}, and this Kariz reads version {known}. "
                "Update the plugin.",
                found=document.get("version"),
                known=VERSION,
            )
        )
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
