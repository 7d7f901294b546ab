"""The offline manual: `docs/` and a page for each tool, as HTML in both languages.

The zip gets it from `manual_files`. Run this to write it into `manual/` in a checkout.
"""

import os
import posixpath
import re
from contextlib import contextmanager
from html import escape

from qgis.core import QgsProcessingParameterDefinition

from kariz.algorithms.framework.settings import LANGUAGES, apply_settings
from kariz.algorithms.provider import chain_texts
from kariz.algorithms.report.page import STYLE_SHEET

from . import ROOT, app
from .markup import inline, to_html

DOCS = ROOT / "docs"
_Flag = QgsProcessingParameterDefinition.Flag
_FOR_DEVELOPERS = ("development", "reference")
_STYLE = """
nav { border-bottom: 1px solid #d5dbe2; padding-bottom: .5em; display: flex; gap: 1.5em }
nav a:last-child { margin-inline-start: auto }
img { max-width: 100%; border: 1px solid #d5dbe2; margin: .3em 0 }
li p { margin: .25em 0 } td code { white-space: nowrap }
"""
# English and Persian.
_WORDS = {
    "manual": ("Kariz manual", "راهنمای کاریز"),
    "other": ("فارسی", "English"),
    "start": (
        "New to Kariz? Open *Plugins > Kariz > Start here*, choose a question, and try it on the "
        "sample data.",
        "اگر نخستین بار است که با کاریز کار می‌کنید، *Plugins > کاریز > از اینجا شروع کنید* را باز "
        "کنید، پرسشی را انتخاب کنید و آن را روی داده‌های نمونه بیازمایید.",
    ),
    "tutorials": ("Tutorials", "آموزش‌ها"),
    "tools": ("Tools", "ابزارها"),
    "pages": ("Methods and reference", "روش‌ها و مرجع (به انگلیسی)"),
    "see": ("See also", "بیشتر بخوانید"),
    "inputs": ("Inputs", "ورودی‌ها"),
    "advanced": ("Advanced inputs", "ورودی‌های پیشرفته"),
    "outputs": ("Outputs", "خروجی‌ها"),
    "label": ("In the dialog", "در پنجره ابزار"),
    "meaning": ("Meaning", "توضیح"),
    "name": ("In scripts", "در اسکریپت"),
    "required": ("Required.", "الزامی."),
    "default": ("Default:", "پیش‌فرض:"),
    "on": ("on", "روشن"),
    "off": ("off", "خاموش"),
}


@contextmanager
def speaking(language):
    """Algorithms that are made meanwhile have their labels in this language."""
    before = os.environ.get("KARIZ_LANGUAGE")
    os.environ["KARIZ_LANGUAGE"] = language
    apply_settings()
    try:
        yield
    finally:
        del os.environ["KARIZ_LANGUAGE"]
        os.environ.update({} if before is None else {"KARIZ_LANGUAGE": before})
        apply_settings()


def manual_files():
    """The text of every file of the manual, by its path in the plugin."""
    provider = app.start()[1].provider
    files = {"manual/manual.css": STYLE_SHEET.read_text(encoding="utf-8") + _STYLE}
    with speaking("en"):
        titles = {tool.name(): _texts(tool.create())[0] for tool in provider.algorithms()}
    for language in LANGUAGES:
        with speaking(language):
            edition = Edition(language, [tool.create() for tool in provider.algorithms()], titles)
            files.update({f"manual/{language}/{page}.html": text for page, text in edition.pages()})
    return files


def _texts(tool):
    return chain_texts().get(tool.name()) or (tool.displayName(), tool.shortHelpString())


def _page_of(path):
    """The page that a Markdown file becomes. A Persian tutorial takes its original's place."""
    return re.sub("^fa/", "tutorials/", path.relative_to(DOCS).with_suffix("").as_posix())


class Edition:
    """The manual in one language. A page that has no translation is given in English."""

    def __init__(self, language, tools, english_titles):
        self.language, self.english_titles = language, english_titles
        self.tools = sorted(tools, key=lambda tool: (tool.groupId() != "studies", tool.groupId()))
        self.words = {key: pair[LANGUAGES.index(language)] for key, pair in _WORDS.items()}
        english = (path for path in sorted(DOCS.rglob("*.md")) if path.parent.name != "fa")
        self.originals = {_page_of(path): path for path in english}
        for page in _FOR_DEVELOPERS:
            del self.originals[page]
        translated = {_page_of(path): path for path in DOCS.glob(f"{language}/*.md")}
        self.sources = {**self.originals, **translated}

    def pages(self):
        """Each page's name and HTML."""
        yield "index", self._framed("index", self.words["manual"], self._index())
        for page, path in self.sources.items():
            body = to_html(
                path.read_text(encoding="utf-8"), lambda to, at=(page, path): self._address(*at, to)
            )
            if self.language != "en" and path.parent.name != self.language:
                body = f'<div lang="en" dir="ltr">{body}</div>'
            yield page, self._framed(page, self._title(page), body)
        for tool in self.tools:
            page = f"tools/{tool.name()}"
            yield page, self._framed(page, _texts(tool)[0], self._tool(tool))

    def _title(self, page):
        return re.search("^# (.*)", self.sources[page].read_text(encoding="utf-8"), re.M)[1]

    def _address(self, page, source, target):
        """A link of the docs as a link of the manual; empty if the manual lacks its target."""
        path, mark, fragment = target.partition("#")
        if not path or re.match("https?:", target):
            return target
        file, up = (source.parent / path).resolve(), "../" * page.count("/")
        if file.parent == DOCS / "images":
            return f"{up}../../docs/images/{file.name}"
        if file == DOCS / "reference.md":
            return f"{up}index.html#tools"
        if DOCS in file.parents and _page_of(file) in self.sources:
            return f"{up}{_page_of(file)}.html{mark}{fragment}"
        return ""

    def _framed(self, page, title, body):
        up, other = "../" * page.count("/"), next(n for n in LANGUAGES if n != self.language)
        direction = "rtl" if self.language == "fa" else "ltr"
        return (
            f'<!DOCTYPE html>\n<html lang="{self.language}" dir="{direction}"><head>'
            '<meta charset="utf-8"><meta name="viewport" content="width=device-width">'
            f'<title>{escape(title)}</title><link rel="stylesheet" href="{up}../manual.css">'
            f'</head><body><nav><a href="{up}index.html">{self.words["manual"]}</a>'
            f'<a href="{up}../{other}/{page}.html">{self.words["other"]}</a></nav>\n'
            f"{body}\n</body></html>\n"
        )

    def _links(self, pages, up=""):
        items = (
            f'<li><a href="{up}{page}.html">{inline(self._title(page))}</a></li>' for page in pages
        )
        return f"<ul>{''.join(items)}</ul>"

    def _index(self):
        words, groups = self.words, {}
        for tool in sorted(self.tools, key=lambda tool: _texts(tool)[0]):
            link = f'<li><a href="tools/{tool.name()}.html">{escape(_texts(tool)[0])}</a></li>'
            groups.setdefault(tool.group(), []).append(link)
        tutorials = [page for page in self.sources if posixpath.dirname(page) == "tutorials"]
        return "\n".join(
            [
                f"<h1>{words['manual']}</h1><p>{inline(words['start'])}</p>",
                f"<h2>{words['tutorials']}</h2>{self._links(tutorials)}",
                f'<h2 id="tools">{words["tools"]}</h2>',
                *(
                    f"<h3>{escape(group)}</h3><ul>{''.join(groups[group])}</ul>"
                    for group in dict.fromkeys(tool.group() for tool in self.tools)
                ),
                f"<h2>{words['pages']}</h2>",
                self._links(page for page in self.sources if page not in tutorials),
            ]
        )

    def _related(self, tool):
        """The tutorials that name the tool in bold, and the methods pages that they link to."""
        texts = {
            page: " ".join(path.read_text(encoding="utf-8").split())
            for page, path in self.originals.items()
        }
        mention = re.compile(
            rf"\*\*{re.escape(self.english_titles[tool.name()])}\.?\*\*|kariz:{tool.name()}\b"
        )
        tutorials = [p for p in texts if p.startswith("tutorials/") and mention.search(texts[p])]
        linked = " ".join(texts[page] for page in tutorials)
        methods = [page for page in texts if page.startswith("methods/") and f"{page}.md" in linked]
        return [*tutorials, *(methods or ["methods"]), "inputs"]

    def _tool(self, tool):
        title, summary = _texts(tool)
        parts = [f"<h1>{escape(title)}</h1>", f"<p>{escape(summary)}</p>"]
        for name in (f"map_{tool.name()}_{self.language}.png", f"map_{tool.name()}.png"):
            if (DOCS / "images" / name).exists():
                parts.append(f'<p><img src="../../../docs/images/{name}" alt=""></p>')
                break
        parts.append(f"<h2>{self.words['see']}</h2>{self._links(self._related(tool), '../')}")
        sections = {"inputs": [], "advanced": [], "outputs": []}
        for parameter in tool.parameterDefinitions():
            if not parameter.flags() & _Flag.FlagHidden:
                kind = "advanced" if parameter.flags() & _Flag.FlagAdvanced else "inputs"
                row = parameter.description(), self._meaning(parameter), parameter.name()
                sections["outputs" if parameter.isDestination() else kind].append(row)
        for output in tool.outputDefinitions():
            if tool.parameterDefinition(output.name()) is None and output.description():
                sections["outputs"].append((output.description(), "", output.name()))
        parts += [self._table(kind, rows) for kind, rows in sections.items() if rows]
        return "\n".join([*parts, f'<pre dir="ltr">qgis_process help kariz:{tool.name()}</pre>'])

    def _meaning(self, parameter):
        default, words = parameter.defaultValue(), self.words
        text = escape(parameter.help())
        if parameter.type() == "enum":
            items = "".join(f"<li>{escape(option)}</li>" for option in parameter.options())
            text += f'<ol start="0">{items}</ol>'
        if isinstance(default, bool):
            return f"{text} {words['default']} {words['on' if default else 'off']}."
        if isinstance(default, (int, float)):
            return f'{text} {words["default"]} <bdi dir="ltr">{default:g}</bdi>.'
        needed = not (parameter.flags() & _Flag.FlagOptional or parameter.isDestination())
        return f"<b>{words['required']}</b> {text}" if needed and not default else text

    def _table(self, kind, rows):
        head = "".join(f"<th>{self.words[key]}</th>" for key in ("label", "meaning", "name"))
        body = "".join(
            f"<tr><td>{escape(label)}</td><td>{meaning}</td>"
            f'<td><code dir="ltr">{name}</code></td></tr>'
            for label, meaning, name in rows
        )
        return f"<h2>{self.words[kind]}</h2><table><thead><tr>{head}</tr></thead>{body}</table>"


if __name__ == "__main__":
    for file_name, content in manual_files().items():
        (ROOT / file_name).parent.mkdir(parents=True, exist_ok=True)
        (ROOT / file_name).write_text(content, encoding="utf-8")
    print(ROOT / "manual" / "en" / "index.html")
