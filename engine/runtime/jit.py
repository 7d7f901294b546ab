"""Optional compilation with numba. Without it the same source runs as plain Python."""

from __future__ import annotations

import functools
import importlib
import os
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, Callable

_lock = threading.RLock()
_allowed = True
_worthwhile = ContextVar("worthwhile", default=True)
_failure = ""
_OPTIONS = {"nogil": True, "error_model": "numpy"}


def allow_numba(allowed: bool) -> None:
    """Turn numba on or off for later calls. `KARIZ_NUMBA=0` turns it off regardless."""
    global _allowed
    _allowed = allowed


@contextmanager
def numba_if(worthwhile: bool) -> Iterator[None]:
    """Run the kernels inside as NumPy, without importing numba, unless it is `worthwhile`.

    Loading numba takes about a second, and a kernel's first compilation several. Judge by the size
    of the job, never by the clock, so that a run repeats exactly. `KARIZ_NUMBA=1` compiles anyway.
    """
    token = _worthwhile.set(worthwhile or os.environ.get("KARIZ_NUMBA") == "1")
    try:
        yield
    finally:
        _worthwhile.reset(token)


def numba_active() -> bool:
    """Whether kernels are compiled. The first call that finds numba wanted imports it."""
    wanted = _allowed and _worthwhile.get() and os.environ.get("KARIZ_NUMBA") != "0"
    return wanted and _import_numba() is not None


def numba_failure() -> str:
    """Why a numba that is installed, and was needed, could not be loaded; otherwise empty."""
    return _failure if _allowed and os.environ.get("KARIZ_NUMBA") != "0" else ""


@functools.cache
def _import_numba() -> Any:
    global _failure
    try:
        with _lock:
            return importlib.import_module("numba")
    except Exception as error:  # a numba built for another NumPy raises SystemError, among others
        absent = isinstance(error, ModuleNotFoundError) and error.name == "numba"
        _failure = "" if absent else f"{type(error).__name__}: {error}"
        return None


class CompiledLoop:
    """A serial loop that is compiled on first use and releases the GIL.

    Kernels may call each other. numba's disk cache does not notice an edit to a callee in
    another file: delete `__pycache__` after one.
    """

    def __init__(self, function: Callable[..., Any]) -> None:
        self.plain = function
        self._source = function
        self._dispatcher: Any = None
        self.__doc__ = function.__doc__

    def __call__(self, *arguments: Any) -> Any:
        return (self._compiled() if numba_active() else self.plain)(*arguments)

    @property
    def _numba_type_(self) -> Any:
        """What numba sees when one kernel calls another."""
        return self._compiled()._numba_type_

    def _compiled(self) -> Any:
        if self._dispatcher is None:
            with _lock:
                self._dispatcher = self._dispatcher or self._make_dispatcher()
        return self._dispatcher

    def _make_dispatcher(self) -> Any:
        njit = _import_numba().njit
        try:
            return njit(self._source, cache=True, **_OPTIONS)
        except RuntimeError:  # no folder that the cache can be written to
            return njit(self._source, **_OPTIONS)


kernel = Kernel = CompiledLoop  # the decorator, and its released name
