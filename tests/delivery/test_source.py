"""Rules that hold for all the source: the direction of imports, Qt 6, and the docs."""

import ast
import json
import re
import subprocess
import sys

import pytest

from harness import ROOT
from harness.catalogue import source_files
from harness.interface import PAGE, reference_page

# Run apart, since PyQt5 and PyQt6 cannot share a process.
QT6_CHECK = """
import importlib, json, operator, sys
lacking = []
for module, path in json.load(sys.stdin):
    try:
        operator.attrgetter(path)(importlib.import_module("PyQt6." + module))
    except AttributeError:
        lacking.append(path)
print(*lacking)
"""


def tree(path):
    return ast.parse(path.read_text(encoding="utf-8"), feature_version=(3, 9))


def imported(path):
    """The top-level package of each import; for a relative one, our own top folder."""
    for node in ast.walk(tree(path)):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            above = path.relative_to(ROOT).parts[: -node.level] if node.level else ()
            yield (*above, *(node.module or "").split("."))[0]


@pytest.mark.parametrize(
    ("folder", "barred"),
    [
        (
            "engine",
            {"algorithms", "ui", "qgis", "osgeo", "pyqtgraph", "matplotlib", "scipy", "numba"},
        ),
        ("algorithms", {"ui", "pyqtgraph", "scipy", "numba"}),
        ("ui", {"scipy", "numba"}),
    ],
)
def test_imports_run_one_way_and_optional_packages_load_late(folder, barred):
    barred |= {"kariz", "PyQt5", "PyQt6", "multiprocessing"}
    paths = (ROOT / folder).rglob("*.py")
    assert [(path.name, name) for path in paths for name in imported(path) if name in barred] == []


def qt_names(path):
    """Each dotted name that starts from a Qt class, with the class's module."""
    nodes = list(ast.walk(tree(path)))
    modules = {
        alias.name: node.module.split(".")[2]
        for node in nodes
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("qgis.PyQt.")
        for alias in node.names
    }
    dotted = [*modules, *(ast.unparse(node) for node in nodes if isinstance(node, ast.Attribute))]
    plain = (name for name in dotted if re.fullmatch(r"[\w.]+", name))
    return [(modules[name.split(".")[0]], name) for name in plain if name.split(".")[0] in modules]


def test_every_qt_name_exists_in_pyqt6():
    if subprocess.run([sys.executable, "-c", "import PyQt6.QtWidgets"], check=False).returncode:
        pytest.skip("PyQt6 is not installed")
    names = [name for path in source_files() for name in qt_names(path)]
    assert len(names) > 100
    lacking = subprocess.check_output(
        [sys.executable, "-c", QT6_CHECK], input=json.dumps(names), text=True
    )
    # qgis.PyQt keeps QAction in QtWidgets on Qt 6.
    assert set(lacking.split()) <= {"QAction"}
    assert [path.name for path in source_files() if ".exec_(" in path.read_text("utf-8")] == []


def test_the_parameter_reference_is_current():
    assert PAGE.read_text("utf-8") == reference_page(), "run scripts/python -m harness.interface"


def test_every_link_in_the_docs_leads_somewhere():
    pages = [*ROOT.glob("*.md"), *(ROOT / "docs").rglob("*.md")]
    links = [
        (page, target)
        for page in pages
        for target in re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text("utf-8"))
    ]
    assert links
    assert [target for page, target in links if not (page.parent / target).exists()] == []
