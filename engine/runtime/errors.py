"""The one family of errors that Kariz raises."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager


class KarizError(Exception):
    """Something that the user can mend. The message names the cause and the remedy."""


class CancelledError(KarizError):
    """The user stopped the run."""


@contextmanager
def naming(place: str) -> Iterator[None]:
    """Put `place` (a layer, a field, a parameter) before the message of an error raised inside."""
    try:
        yield
    except CancelledError:
        raise
    except KarizError as error:
        raise KarizError(f"{place}: {error}" if place else str(error)) from error
