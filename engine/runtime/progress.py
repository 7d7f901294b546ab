"""How long work reports progress, warns, and learns that it was cancelled."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Callable

from .errors import CancelledError
from .messages import tr


def _ignore(_: object) -> None:
    return None


@dataclass(frozen=True)
class Progress:
    """A stretch of the progress bar, with the callbacks of whoever watches the work."""

    on_fraction: Callable[[float], None] = _ignore
    is_cancelled: Callable[[], bool] = bool
    warn: Callable[[str], None] = _ignore
    info: Callable[[str], None] = _ignore
    start: float = 0.0
    end: float = 1.0

    def check(self) -> None:
        """Raise `CancelledError` if the user asked to stop. Safe in any thread."""
        if self.is_cancelled():
            raise CancelledError(tr("Cancelled. No output was written."))

    def update(self, fraction: float) -> None:
        """Say that `fraction` of this stretch is done, and check for Cancel."""
        self.on_fraction(self._position(fraction))
        self.check()

    def part(self, start: float, end: float) -> Progress:
        """The stretch between two fractions of this one, for a step of the work."""
        return replace(self, start=self._position(start), end=self._position(end))

    def quiet(self) -> Progress:
        """For side work: it can still be cancelled, but it says nothing."""
        return Progress(is_cancelled=self.is_cancelled)

    def _position(self, fraction: float) -> float:
        return self.start + fraction * (self.end - self.start)


SILENT = Progress()
