"""Modules that programs import from the top of the engine, such as `kariz.engine.transforms`.

They hold the types that public functions take and return, so those addresses must keep working.
"""

from __future__ import annotations

import importlib
import sys

_HOMES = {
    "runtime": ("arrays", "errors", "jit", "messages", "progress", "threads"),
    "parsing": ("calendars", "numbers", "times"),
    "geometry": ("grid", "neighbors", "polygons"),
    "statistics": ("distribution", "drift", "estimates", "transforms"),
}


def keep_released_addresses(engine: str) -> None:
    """Make each of those modules importable straight from the package named `engine`."""
    for folder, names in _HOMES.items():
        for name in names:
            module = importlib.import_module(f"{engine}.{folder}.{name}")
            sys.modules[f"{engine}.{name}"] = module
            setattr(sys.modules[engine], name, module)
