"""SciPy, imported on first use: the plugin must load where it is missing."""

from __future__ import annotations

import importlib
from typing import Any

from .blas import renew_blas_limit
from .errors import KarizError
from .messages import tr


class _LazyModule:
    def __init__(self, name: str) -> None:
        self._module_name = name

    def __getattr__(self, attribute: str) -> Any:
        if attribute.startswith("_"):
            raise AttributeError(attribute)
        try:
            module = importlib.import_module(self._module_name)
        except ImportError as error:
            raise KarizError(
                tr(
                    "Kariz needs SciPy, which could not be loaded ({cause}). "
                    "Install it from Plugins > Kariz > Components.",
                    cause=error,
                )
            ) from error
        renew_blas_limit()
        value = getattr(module, attribute)
        setattr(self, attribute, value)
        return value


blas = _LazyModule("scipy.linalg.blas")
csgraph = _LazyModule("scipy.sparse.csgraph")
distance = _LazyModule("scipy.spatial.distance")
lapack = _LazyModule("scipy.linalg.lapack")
linalg = _LazyModule("scipy.linalg")
ndimage = _LazyModule("scipy.ndimage")
optimize = _LazyModule("scipy.optimize")
sparse = _LazyModule("scipy.sparse")
spatial = _LazyModule("scipy.spatial")
special = _LazyModule("scipy.special")
