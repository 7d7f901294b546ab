"""Kariz: hydrological geostatistics for QGIS. `kariz.engine` also works without QGIS."""

from __future__ import annotations

import importlib
import sys
from typing import Any

# This file runs once, and again after an upgrade. QGIS then leaves some of the old version's
# modules loaded, which the new one would import in place of its own.
for _stale in [name for name in sys.modules if name.startswith(f"{__name__}.")]:
    del sys.modules[_stale]
importlib.invalidate_caches()


def classFactory(iface: Any) -> Any:
    """Make the plugin. QGIS calls this; `iface` is None under qgis_process."""
    from .plugin import KarizPlugin

    return KarizPlugin(iface)
