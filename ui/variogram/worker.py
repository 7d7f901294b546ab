"""Work off the interface thread, of which only the newest result counts."""

from __future__ import annotations

from concurrent.futures import ThreadPoolExecutor
from typing import Any, Callable

from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...engine.runtime.errors import KarizError
from ...engine.runtime.progress import Progress


class Worker(QObject):
    """Runs one job at a time. Starting a job, or `forget`, makes every earlier one stale."""

    succeeded = pyqtSignal(object)
    failed = pyqtSignal(str)
    _ended = pyqtSignal(int, object)

    def __init__(self) -> None:
        super().__init__()  # no parent: a job that outlives the dialog still has a live signal
        self._pool = ThreadPoolExecutor(1, thread_name_prefix="kariz-dialog")
        self._newest = 0
        self.busy = False
        self._ended.connect(self._deliver)

    def start(self, job: Callable[[Progress], Any]) -> None:
        """The job's `Progress` is cancelled once it is stale."""
        self.forget()
        self.busy, ticket = True, self._newest
        progress = Progress(is_cancelled=lambda: ticket != self._newest)

        def run() -> None:
            try:
                progress.check()
                outcome = job(progress)
            except Exception as error:  # shown in the dialog, since nobody waits on this thread
                outcome = error
            self._ended.emit(ticket, outcome)

        self._pool.submit(run)

    def forget(self) -> None:
        """Drop whatever is running or waiting."""
        self._newest += 1
        self.busy = False

    def _deliver(self, ticket: int, outcome: Any) -> None:
        if ticket == self._newest:
            self.busy = False
            if isinstance(outcome, Exception):
                self.failed.emit(str(outcome) if isinstance(outcome, KarizError) else repr(outcome))
            else:
                self.succeeded.emit(outcome)
