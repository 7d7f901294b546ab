"""What a run owes the user's machine: outputs that can be written, and no more threads than set."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from qgis.core import QgsApplication, QgsProcessingContext, QgsSettings

from ...engine.runtime.jit import numba_failure
from ...engine.runtime.messages import tr
from ...engine.runtime.threads import thread_limit
from .destinations import check_destinations
from .run import Run

THREADS_KEY = "Processing/Configuration/MAX_THREADS"


@contextmanager
def on_this_machine(run: Run) -> Iterator[None]:
    """Goes round an algorithm's work."""
    check_destinations(run.algorithm, run.parameters, run.context)
    with thread_limit(most_threads(run.context)):
        yield
    if cause := numba_failure():
        # In the log only: a report is for a client, and its numbers are the same.
        run.feedback.pushWarning(
            tr(
                "numba is installed but does not load, so this run was slower than it could be "
                "({cause}). Repair it in Plugins > Kariz > Components.",
                cause=cause,
            )
        )


def most_threads(context: QgsProcessingContext) -> int | None:
    """The lowest of the limits set for the run (from QGIS 3.32), for Processing and for QGIS."""
    limits = (
        context.maximumThreads() if hasattr(context, "maximumThreads") else 0,
        QgsSettings().value(THREADS_KEY, 0),
        QgsApplication.maxThreads(),
    )
    return min((int(n) for n in limits if str(n).isdecimal() and int(n)), default=None)
