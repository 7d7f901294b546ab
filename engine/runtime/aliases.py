"""Released names that stay importable from a package after their code has moved on."""

from __future__ import annotations

import importlib
from collections.abc import Mapping
from typing import Any, Callable


def moved_names(package: str, homes: Mapping[str, str]) -> Callable[[str], Any]:
    """Make a package's `__getattr__`, which finds each name of `homes` in its new module.

    `homes` gives modules relative to the package, such as "..legacy". They are imported on first
    use, so a name may move to a folder that itself imports the package.
    """

    def find(name: str) -> Any:
        if name not in homes:
            raise AttributeError(f"module {package!r} has no attribute {name!r}")
        return getattr(importlib.import_module(homes[name], package), name)

    return find
