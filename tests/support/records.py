"""Imported records as plain dictionaries."""

from qgis.PyQt.QtCore import QDate, QDateTime

from harness.app import run
from support.layers import TEMP


def imported(**inputs):
    """The run, and each station's values by their date as text."""
    result, found = run("importrecords", OUTPUT=TEMP, **inputs), {}
    for row in result.layer("OUTPUT").getFeatures():
        date = row["date"]
        if isinstance(date, (QDate, QDateTime)):
            date = date.toString("yyyy-MM-dd")
        found.setdefault(row["station"], {})[date.replace("/", "-")] = row["value"]
    return result, found
