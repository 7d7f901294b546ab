"""The plugin's own settings: its language, numba, and the folder of installed components."""

from __future__ import annotations

import os
import re
import sys
from functools import partial
from pathlib import Path

import numpy as np
from qgis.core import QgsApplication, QgsSettings
from qgis.PyQt.QtCore import QTranslator

from ...engine.runtime.jit import allow_numba
from ...engine.runtime.messages import set_translator

PLUGIN_FOLDER = Path(__file__).resolve().parents[2]
LANGUAGE_KEY = "kariz/language"
NUMBA_KEY = "kariz/numba"
LANGUAGES = ("en", "fa")


def language() -> str:
    """`KARIZ_LANGUAGE`, or else the plugin's setting, or else QGIS's language."""
    chosen = os.environ.get("KARIZ_LANGUAGE") or QgsSettings().value(LANGUAGE_KEY, "", type=str)
    code = (chosen if chosen[:2].lower() in LANGUAGES else QgsApplication.locale() or "")[
        :2
    ].lower()
    return code if code in LANGUAGES else "en"


def right_to_left() -> bool:
    """Whether dialogs and reports run from right to left."""
    return language() == "fa"


def numba_allowed() -> bool:
    """Whether the setting lets Kariz use numba."""
    return QgsSettings().value(NUMBA_KEY, True, type=bool)


def components_folder() -> Path:
    """Where missing packages are installed. Compiled ones fit one Python version only."""
    version = f"python{sys.version_info.major}.{sys.version_info.minor}"
    return Path(QgsApplication.qgisSettingsDirPath()) / "kariz" / version


def repairs_folder() -> Path:
    """Where a broken package is installed again. It is passed over once QGIS has another NumPy."""
    release = ".".join(np.__version__.split(".")[:2])
    return components_folder().with_name(f"{components_folder().name}-numpy{release}")


def apply_settings() -> None:
    """Make the settings take effect."""
    allow_numba(numba_allowed())
    folder = components_folder()
    if folder.is_dir() and str(folder) not in sys.path:
        sys.path.append(str(folder))  # last, so that QGIS's own packages win
    if (folder := repairs_folder()).is_dir() and str(folder) not in sys.path:
        sys.path.insert(0, str(folder))  # first, since the broken copy may be QGIS's own
    translator = QTranslator()
    if translator.load(str(PLUGIN_FOLDER / "i18n" / f"kariz_{language()}.qm")):
        set_translator(partial(_translate, translator))
    else:
        set_translator(str)


def _translate(translator: QTranslator, text: str) -> str:
    """The translation, marked so that it reads in order in a left-to-right QGIS too.

    Each placeholder is isolated, so that a path or a minus sign keeps its own direction.
    """
    # Bytes, because PyQt accepts only ASCII source text as str.
    found = translator.translate(b"kariz", text.encode())
    if not re.search("[!-~…]", found or ""):
        return found or text
    return "\u202b" + re.sub(r"\{[^{}]+\}", "\u2068\\g<0>\u2069", found) + "\u202c"
