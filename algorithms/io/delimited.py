"""Text files, which Kariz reads itself: QGIS opens many badly, or not at all."""

from __future__ import annotations

import codecs
import os
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ...engine.parsing.table_finder import TableOptions

TEXT_ENDINGS = (
    ".csv", ".tsv", ".txt", ".dat", ".rdb", ".tab", ".prn", ".psv", ".day", ".mon", ".dly", ".zrx",
    ".zrxp",
)  # fmt: skip


def text_file(value: object) -> Path | None:
    """The value as a path, if it names a delimited text file, which may be gzipped."""
    named = isinstance(value, str) and value.lower().removesuffix(".gz").endswith(TEXT_ENDINGS)
    return Path(str(value)) if named and os.path.isfile(str(value)) else None


def layer_options(layer: Any) -> TableOptions | None:
    """What was chosen when a text layer was added; None where only QGIS can follow it."""
    if layer.providerType() != "delimitedtext":
        return TableOptions()
    query = dict(
        QUrlQuery(QUrl.fromEncoded(layer.source().encode())).queryItems(
            QUrl.ComponentFormattingOption.FullyDecoded
        )
    )
    separator = query.get("delimiter", "").replace("\\t", "\t")
    if query.get("type", "csv") != "csv" or len(separator) > 1 or query.get("quote", '"') != '"':
        return None
    return TableOptions(
        separator.strip(","),  # QGIS offers the comma first, whatever the file holds
        _chosen_encoding(query.get("encoding", "")),
        int(query.get("skipLines") or 0),
        "," if query.get("decimalPoint") == "," else "",
    )


def _chosen_encoding(name: str) -> str:
    try:
        encoding = codecs.lookup(name).name
    except LookupError:
        return ""
    return "" if encoding.startswith("utf") else encoding
