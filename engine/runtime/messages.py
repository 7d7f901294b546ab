"""Text for users, in their language. The plugin supplies the translator."""

from __future__ import annotations

from typing import Callable

_translator: Callable[[str], str] = str


def set_translator(translator: Callable[[str], str]) -> None:
    """Send every later message through `translator`; `str` restores English."""
    global _translator
    _translator = translator


def translated(text: str) -> str:
    """Translate text that is not a literal here, but that some `tr` call has as one."""
    return _translator(text)


def tr(text: str, /, **values: object) -> str:
    """Translate `text`, then fill in its named `{placeholders}`.

    `text` must be a literal, so that it can be collected, and the call must not run at import,
    when the language is not yet known.
    """
    return _translator(text).format(**values) if values else _translator(text)
