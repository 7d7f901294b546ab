"""Where the pages of the offline manual are. The zip holds them, built from `docs/`."""

from __future__ import annotations

from pathlib import Path

from .settings import PLUGIN_FOLDER, language


def page_url(page: str) -> str:
    """A page such as `tools/kriging`, in the user's language.

    A checkout in which the manual has not been built gives the page's Markdown instead.
    """
    built = PLUGIN_FOLDER / "manual" / language() / f"{page}.html"
    docs = PLUGIN_FOLDER / "docs"
    sources = (built, docs / f"{page}.md", docs / "reference.md")
    return next((path for path in sources if path.exists()), built).as_uri()


def picture_path(name: str) -> Path:
    """One of the manual's pictures, in the user's language if there is such a one."""
    images = PLUGIN_FOLDER / "docs" / "images"
    translated = images / f"{name}_{language()}.png"
    return translated if translated.exists() else images / f"{name}.png"
