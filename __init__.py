"""Kariz: hydrological geostatistics for QGIS. `kariz.engine` also works without QGIS."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    """Make the plugin. QGIS calls this; `iface` is None under qgis_process."""
    from .plugin import KarizPlugin

    return KarizPlugin(iface)
