"""The offline manual, and finding a tool in the Toolbox."""

import html
import posixpath
import re
import zipfile

import pytest
from qgis.core import QgsApplication
from qgis.gui import QgsProcessingToolboxProxyModel

from harness.markup import to_html
from harness.package import build_zip
from kariz.algorithms.framework import manual


@pytest.fixture(scope="module")
def archive(qgis, tmp_path_factory):
    with zipfile.ZipFile(build_zip(tmp_path_factory.mktemp("zip"))) as opened:
        yield opened


@pytest.mark.parametrize("language", ["en", "fa"])
def test_every_help_button_opens_its_own_page_of_the_zip(
    qgis, archive, tmp_path, monkeypatch, language
):
    archive.extractall(tmp_path, [name for name in archive.namelist() if "/tools/" in name])
    monkeypatch.setattr(manual, "PLUGIN_FOLDER", tmp_path / "kariz")
    monkeypatch.setenv("KARIZ_LANGUAGE", language)
    for tool in qgis[1].provider.algorithms():
        page = tmp_path / "kariz" / "manual" / language / "tools" / f"{tool.name()}.html"
        assert tool.helpUrl() == page.as_uri()
        text = page.read_text(encoding="utf-8")
        assert bool(re.search("<h1>[^<]*[آ-ی]", text)) == (language == "fa")
        assert [p.name() for p in tool.parameterDefinitions() if p.name() not in text] == []


def test_the_manual_needs_nothing_outside_the_zip(archive):
    names = set(archive.namelist())
    for page in (name for name in names if name.endswith(".html")):
        text = archive.read(page).decode()
        for target in re.findall(r'(?:src|href)="(?!#)([^"#]+)', text):
            if not (target.startswith("http") and f'<a href="{target}' in text):
                path = posixpath.join(posixpath.dirname(page), html.unescape(target))
                assert posixpath.normpath(path) in names, page


def test_markdown_becomes_html():
    text = "# A <b>\n\n1. **Run** *it*\n   on `a*b*`\n2. [b](c.md)\n\n| x |\n|---|\n| a \\| b |\n"
    assert to_html(text + "\n```\n<1>\n```\n2*3 and 4*5", str.upper).splitlines() == [
        '<h1 id="a-b">A &lt;b&gt;</h1>',
        '<ol start="1"><li><p><strong>Run</strong> <em>it</em> on <code dir="ltr">a*b*</code></p>'
        '</li><li><p><a href="C.MD">b</a></p></li></ol>',
        '<div class="scroll"><table><thead><tr><th>x</th></tr></thead>'
        "<tbody><tr><td>a | b</td></tr></tbody></table></div>",
        '<pre dir="ltr">&lt;1&gt;</pre>',
        "<p>2*3 and 4*5</p>",
    ]


def search(words):
    """The Kariz tools that the Toolbox shows for these words."""
    model = QgsProcessingToolboxProxyModel(None, QgsApplication.processingRegistry())
    model.setFilterString(words)
    found, waiting = set(), [model.index(row, 0) for row in range(model.rowCount())]
    while waiting:
        index = waiting.pop()
        waiting += [model.index(row, 0, index) for row in range(model.rowCount(index))]
        if tool := model.toolboxModel().algorithmForIndex(model.mapToSource(index)):
            found.add(tool.id())
    return {name.removeprefix("kariz:") for name in found}


@pytest.mark.parametrize(
    ("words", "wanted", "unwanted"),
    [
        ("interpolation", {"kriging", "cokriging", "topkriging", "riverkriging"}, "moran"),
        ("watershed", {"nestcatchments", "topkriging"}, "sgs"),
        ("واریوگرام", {"fitvariogram", "rainfallvariogram"}, "moran"),
        ("واريوگرام", {"fitvariogram"}, "moran"),
        ("درونیابی", {"kriging"}, "sgs"),
    ],
)
def test_the_toolbox_finds_tools_by_everyday_words(words, wanted, unwanted):
    assert wanted <= search(words)
    assert unwanted not in search(words)


def test_every_tool_has_words_of_its_own(qgis):
    assert [tool.name() for tool in qgis[1].provider.algorithms() if len(tool.tags()) < 5] == []
