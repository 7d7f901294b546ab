"""The file and the reading that the window shows, and the work that follows each change."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace
from pathlib import Path

from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...engine.records.saved_reading import Reading, Use, column_uses, with_use
from ...engine.runtime.progress import Progress
from ..variogram.worker import Worker
from .inspection import Inspection, LoadedSheet, inspect, load_sheet


class ReadingSession(QObject):
    """After each change the start of the file is read at once, and then all of a large one."""

    inspected = pyqtSignal(object)
    failed = pyqtSignal(str)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.path: Path | None = None
        self.tab = ""
        self.reading = Reading()
        self.inspection: Inspection | None = None
        self._loaded: dict[bool, LoadedSheet] = {}
        self._worker = Worker()
        self._worker.succeeded.connect(self._receive)
        self._worker.failed.connect(self.failed)

    @property
    def busy(self) -> bool:
        """Whether a result is still to come."""
        return self._worker.busy

    def open(self, path: Path, tab: str = "") -> None:
        """Show another file or sheet with the same reading, as a run on a folder would read it."""
        self.path = path
        self.tab = tab
        self.inspection = None
        self._loaded.clear()
        self._start(whole=False)

    def set_reading(self, reading: Reading) -> None:
        """Read again, with this."""
        if reading.table != self.reading.table:
            self._loaded.clear()
        self.reading = reading
        self._start(whole=False)

    def set_use(self, places: Collection[int], use: Use | None) -> None:
        """Give a use to the file's columns at these positions; the rest keep what they show.

        With None, their use is found again.
        """
        if self.inspection and (sheet := self.inspection.loaded.sheet):
            columns = [column for column, place in enumerate(sheet.places) if place in places]
            shown = {**self.inspection.account.uses, **self.reading.uses_in(sheet)}
            uses = with_use(shown, columns, use)
            self.set_reading(replace(self.reading, columns=column_uses(sheet, uses)))

    def complete_reading(self) -> Reading:
        """The reading to save. Once a role is set, it has that of every column."""
        if not (self.inspection and self.inspection.loaded.sheet and self.reading.columns):
            return self.reading
        columns = column_uses(self.inspection.loaded.sheet, self.inspection.account.uses)
        return replace(self.reading, columns=columns)

    def stop(self) -> None:
        """Drop the work, and what was loaded."""
        self._worker.forget()
        self._loaded.clear()

    def _start(self, whole: bool) -> None:
        path, tab, reading, kept = self.path, self.tab, self.reading, self._loaded.get(whole)
        if path is None:
            return

        def job(progress: Progress) -> tuple[bool, Inspection]:
            loaded = kept or load_sheet(path, tab, reading.table, whole, progress)
            return whole, inspect(loaded, reading, progress)

        self._worker.start(job)

    def _receive(self, result: tuple[bool, Inspection]) -> None:
        whole, inspection = result
        self.inspection = inspection
        self._loaded[whole] = inspection.loaded
        self.tab = inspection.loaded.tab
        if not (whole or inspection.loaded.whole):
            self._start(whole=True)
        self.inspected.emit(inspection)
