"""A release's public interface as data. Run it at a release, to pin that in `tests/data/`:

PYTHONPATH=tests scripts/python -m support.pinning tests/data/releases/0.3
"""

import enum
import importlib
import inspect
import json
import pkgutil
import shutil
import sys
import tempfile
from pathlib import Path

from osgeo import gdal

import kariz.engine
from harness import ROOT, app
from harness.interface import describe_algorithms
from kariz.engine.kriging import Supports
from support.cases import CASES, all_outputs
from support.sample import make_sample

# Of what a kind of support may override, the guide promises these. The rest is internal.
_DOCUMENTED_HOOKS = {"covariance", "relate", "prior", "krige"}


def fields_written(result, outputs):
    """The names of the fields of each vector output of a run, as one text."""
    names = [name for name, path in outputs.items() if name in result and path.endswith(".gpkg")]
    return {name: " ".join(result.layer(name).fields().names()) for name in names}


def bands_written(result, outputs):
    """The names of the bands of each raster output of a run."""
    names = [name for name, path in outputs.items() if name in result and path.endswith(".tif")]
    rasters = {name: gdal.Open(result[name]) for name in names}
    return {
        name: [raster.GetRasterBand(n + 1).GetDescription() for n in range(raster.RasterCount)]
        for name, raster in rasters.items()
    }


def engine_calls():
    """A line for each name in a package's `__all__`, and for each public member of its classes."""
    packages = [own.name for own in pkgutil.iter_modules(kariz.engine.__path__) if own.ispkg]
    for prefix in ["", *(f"{package}." for package in packages)]:
        module = importlib.import_module(f"kariz.engine.{prefix}".rstrip("."))
        for name in getattr(module, "__all__", ()):
            thing = getattr(module, name)
            yield _call(prefix + name, thing)
            for member in sorted(_members(thing)) if inspect.isclass(thing) else ():
                yield _call(f"{prefix}{name}.{member}", getattr(thing, member))


def _members(kind):
    ours = [base for base in kind.__mro__ if base.__module__.startswith("kariz")]
    names = {name for base in ours for name in vars(base) if not name.startswith("_")}
    if issubclass(kind, Supports):
        return names & _DOCUMENTED_HOOKS
    return names - set(getattr(kind, "__dataclass_fields__", ()))


def _call(name, thing):
    """As `name(a, b=, *, c=)`. An argument that ends in = may be left out."""
    plain = inspect.isclass(thing) and not inspect.isfunction(thing.__init__)
    if plain or isinstance(thing, enum.EnumMeta) or not callable(thing):
        return name
    words = []
    for own in inspect.signature(thing).parameters.values():
        if own.kind is own.KEYWORD_ONLY and "*" not in words:
            words.append("*")
        if own.name != "self" and own.kind not in (own.VAR_POSITIONAL, own.VAR_KEYWORD):
            words.append(own.name + "=" * (own.default is not own.empty))
    return f"{name}({', '.join(words)})"


def _by_line(sections):
    """JSON with a line for each algorithm in each section, so that it stays short."""

    def block(entries, indent, show):
        lines = (f'{indent}  "{key}": {show(value)}' for key, value in entries.items())
        return "{\n" + ",\n".join(lines) + f"\n{indent}}}"

    return block(sections, "", lambda own: block(own, "  ", json.dumps)) + "\n"


def pin(folder):
    """Write this checkout's algorithms, engine calls and chains into a new folder."""
    shutil.copytree(ROOT / "models", folder)
    interface = {"algorithms": describe_algorithms(), "fields": {}, "bands": {}}
    with tempfile.TemporaryDirectory() as scratch:
        sample = make_sample(Path(scratch))
        for name in CASES:
            outputs = all_outputs(name, Path(scratch) / name)
            result = app.run(name, **sample.case(name, **outputs))
            interface["fields"][name] = fields_written(result, outputs)
            interface["bands"][name] = bands_written(result, outputs)
    (folder / "interface.json").write_text(_by_line(interface), encoding="utf-8")
    heading = "# The engine's public calls. An argument that ends in = may be left out."
    (folder / "engine.txt").write_text("\n".join([heading, *engine_calls(), ""]), encoding="utf-8")


if __name__ == "__main__":
    app.start()
    pin(Path(sys.argv[1]))
