"""Imports run one way between folders, and each engine package has an example that runs."""

import ast
import doctest
import importlib
import pkgutil

import pytest

import kariz.engine
from harness import ROOT

# Each may import only from those before it.
ORDER = {
    "engine": (
        "runtime parsing geometry statistics variogram kriging records catchments frequency "
        "terrain streams series gauges simulation regression site synthetic legacy addresses "
        "__init__"
    ),
    "algorithms": (
        "framework io report base handover variogram kriging records catchments frequency "
        "terrain streams series gauges simulation regression site sample chains provider __init__"
    ),
}
ENGINE = sorted(own.name for own in pkgutil.walk_packages(kariz.engine.__path__, "kariz.engine."))


def imported_parts(path, top):
    """The folders and files, straight under `top`, that a file imports from."""
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.level:
            source = [*path.relative_to(ROOT).parts[: -node.level], *(node.module or "").split(".")]
            for alias in node.names:
                first, second, *_ = [*filter(None, source), alias.name, ""]
                if first == top:
                    yield second


@pytest.mark.parametrize("top", ORDER)
def test_imports_run_one_way_between_folders(top):
    rank = ORDER[top].split().index
    backwards = [
        (path.relative_to(ROOT).as_posix(), part)
        for path in (ROOT / top).rglob("*.py")
        for part in imported_parts(path, top)
        if rank(part) > rank(path.relative_to(ROOT / top).parts[0].removesuffix(".py"))
    ]
    assert backwards == []


@pytest.mark.parametrize("name", [name for name in ENGINE if name.count(".") == 2])
def test_the_examples_of_each_engine_package_run(name):
    modules = [importlib.import_module(own) for own in ENGINE if f"{own}.".startswith(f"{name}.")]
    results = [doctest.testmod(module) for module in modules]
    assert sum(result.failed for result in results) == 0
    assert results[0].attempted or not hasattr(modules[0], "__path__")
