"""One small, valid run of every algorithm on the sample basin. `@name` is a sample layer.

Each subject's module has `CASES`, and `MAIN`, which says where each algorithm's main result is: a
number output, `OUTPUT.field` for a field of a layer, or `OUTPUT.` for a raster.
"""

import importlib
import pkgutil

from qgis.core import QgsApplication

from kariz.algorithms.sample.layers import sample_path

from .common import GAMMA, MODEL, RAIN_MODEL

__all__ = ["CASES", "GAMMA", "MAIN", "MODEL", "RAIN_MODEL", "Sample", "algorithm", "all_outputs"]

_MODULES = [importlib.import_module(f"{__name__}.{m.name}") for m in pkgutil.iter_modules(__path__)]
CASES = {name: case for m in _MODULES for name, case in getattr(m, "CASES", {}).items()}
MAIN = {name: where for m in _MODULES for name, where in getattr(m, "MAIN", {}).items()}


class Sample:
    """The folder of sample data."""

    def __init__(self, folder):
        self.folder = folder

    def __getitem__(self, name):
        return str(sample_path(self.folder, name))

    def case(self, name, **changes):
        """The inputs of an algorithm's case, with some changed."""
        return {key: self._resolved(value) for key, value in {**CASES[name], **changes}.items()}

    def _resolved(self, value):
        if isinstance(value, list):
            return [self._resolved(item) for item in value]
        return self[value[1:]] if isinstance(value, str) and value.startswith("@") else value


def algorithm(name):
    return QgsApplication.processingRegistry().algorithmById(f"kariz:{name}")


def all_outputs(name, folder):
    """A file in `folder` for each of the algorithm's destinations."""
    endings = {"sink": ".gpkg", "rasterDestination": ".tif", "folderDestination": ""}
    return {
        own.name(): str(
            folder / f"{own.name()}{endings.get(own.type(), '.' + own.defaultFileExtension())}"
        )
        for own in algorithm(name).destinationParameterDefinitions()
    }
