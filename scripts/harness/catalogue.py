"""The Persian catalogue. Run it after changing a message, and again after translating.

It lists every `tr` literal in i18n/kariz_fa.ts, keeps the translations that are there, and
compiles the file with Qt's lrelease. pylupdate is not used: it skips some calls without a word.
"""

import ast
import subprocess
import sys
from xml.etree import ElementTree

from . import ROOT

CATALOGUE = ROOT / "i18n" / "kariz_fa.ts"


def source_files():
    """The plugin's own Python files."""
    nested = (
        path for name in ("engine", "algorithms", "ui") for path in (ROOT / name).rglob("*.py")
    )
    return [ROOT / "__init__.py", ROOT / "plugin.py", *sorted(nested)]


def message_calls():
    """Every call of `tr`, as a syntax tree."""
    for path in source_files():
        nodes = ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        calls = (n for n in nodes if isinstance(n, ast.Call) and getattr(n.func, "id", "") == "tr")
        yield from sorted(calls, key=lambda call: (call.lineno, call.col_offset))


def source_texts():
    """The distinct messages, in the order of the code. One that is no literal is an error."""
    return list(dict.fromkeys(ast.literal_eval(call.args[0]) for call in message_calls()))


def read_catalogue():
    """The translation of each message; empty where there is none yet."""
    messages = ElementTree.parse(CATALOGUE).iter("message")
    return {own.findtext("source"): own.findtext("translation") for own in messages}


def write_catalogue(known):
    """Write and compile the catalogue. Returns the messages that still need translating."""
    root = ElementTree.Element("TS", version="2.1", language="fa", sourcelanguage="en")
    root.append(ElementTree.Comment(" Model-translated. The terms are in docs/glossary.md. "))
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "kariz"
    for text in source_texts():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        state = {} if known.get(text) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = known.get(text)
    ElementTree.indent(root, "")
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    CATALOGUE.write_text(f"{head}{ElementTree.tostring(root, 'unicode')}\n", encoding="utf-8")
    subprocess.run(["lrelease", "-silent", CATALOGUE], check=True)
    return [text for text in source_texts() if not known.get(text)]


if __name__ == "__main__":
    lacking = write_catalogue(read_catalogue())
    sys.exit("\n".join([f"Translate these in {CATALOGUE}:", *lacking]) if lacking else 0)
