"""Imports run one way between folders, and each engine package has an example that runs."""

import ast
import doctest
import graphlib
import importlib
import pkgutil
import re
from collections import Counter
from pathlib import Path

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


def source_trees(*folders):
    """The syntax tree of each module, by its path."""
    paths = (path for folder in folders for path in sorted((ROOT / folder).rglob("*.py")))
    return {path.relative_to(ROOT): ast.parse(path.read_text(encoding="utf-8")) for path in paths}


def imported_modules(path, tree):
    """The modules that a module imports, also late or for types alone; not their packages."""
    for node in ast.walk(tree):
        if isinstance(node, ast.ImportFrom) and node.level:
            source = path.parents[node.level - 1].joinpath(*(node.module or "").split("."))
            for module in (source, *(source / alias.name for alias in node.names)):
                if module.name and (ROOT / module.with_suffix(".py")).exists():
                    yield module.with_suffix(".py")


def called_names(tree):
    calls = (node.func for node in ast.walk(tree) if isinstance(node, ast.Call))
    return {getattr(called, "attr", getattr(called, "id", "")) for called in calls}


def test_no_modules_import_each_other_in_a_circle():
    trees = source_trees("engine", "algorithms", "ui")
    imports = {path: set(imported_modules(path, tree)) for path, tree in trees.items()}
    assert sum(map(len, imports.values())) > 1000
    graphlib.TopologicalSorter(imports).prepare()  # raises an error that lists any circle


def test_reports_and_readers_fit_and_krige_nothing():
    mathematics = re.compile(
        r"fit|fit_(?!method|margins).*|predict|cross_validate|leave_one_out|krige.*|lstsq|solve|polyfit"
        r"|Estimator|.*Kriging|KrigingSystem|Torgegram|set_verdict|judge.*"
    )
    trees = {
        path: tree
        for path, tree in source_trees("algorithms").items()
        if path.parts[1] in ("io", "report") or re.search("report|inputs|figures", path.stem)
    }
    del trees[Path("algorithms/io/results.py")]  # writes the scores, and the engine's verdict
    assert len(trees) > 50
    found = {
        path.as_posix(): sorted(filter(mathematics.fullmatch, called_names(tree)))
        for path, tree in trees.items()
    }
    assert {path: names for path, names in found.items() if names} == {}


def test_no_class_name_is_used_twice():
    trees = source_trees("engine", "algorithms", "ui").values()
    names = [node.name for tree in trees for node in tree.body if isinstance(node, ast.ClassDef)]
    assert [name for name, count in Counter(names).items() if count > 1] == []


def test_the_engine_holds_no_legends():
    """Its texts are sentences, or pieces of them. A label names a kind that messages speak of."""
    kinds = {"title", "month_names", "__post_init__"}
    labels = [
        (path.as_posix(), text)
        for path, tree in source_trees("engine").items()
        if path.parts[1] not in ("parsing", "records")  # these name forms of dates and of tables
        for function in ast.walk(tree)
        if isinstance(function, ast.FunctionDef) and function.name not in kinds
        for call in ast.walk(function)
        if isinstance(call, ast.Call) and getattr(call.func, "id", "") == "tr"
        if re.fullmatch(r"[A-Z≥≤<>][^.:“]*", text := call.args[0].value)
    ]
    assert labels == []
    sources = (path.read_text(encoding="utf-8") for path in (ROOT / "engine").rglob("*.py"))
    assert [colour for text in sources for colour in re.findall(r'"#[0-9a-f]{6}"', text)] == []
