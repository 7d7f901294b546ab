"""A limit on the threads that OpenBLAS starts for matrix products.

NumPy and SciPy offer none, and QGIS does not ship threadpoolctl. Other BLAS libraries, such as
Apple's, are left alone.
"""

from __future__ import annotations

import ctypes
import functools
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

# Modules that are linked against BLAS. Wheels of NumPy and of SciPy each bring a copy of their own.
_LINKED = ("numpy.linalg._umath_linalg", "scipy.linalg._fblas")
_SPELLINGS = ("openblas_{}", "openblas_{}64_", "scipy_openblas_{}", "scipy_openblas_{}64_")

_lock = threading.RLock()
_limits: list[int] = []
_usual: dict[str, int] = {}


@contextmanager
def blas_limit(most: int) -> Iterator[None]:
    """The setting belongs to the process, so while runs overlap the lowest limit holds."""
    with _lock:
        _limits.append(most)
        _apply()
    try:
        yield
    finally:
        with _lock:
            _limits.remove(most)
            _apply()


def blas_threads() -> list[int]:
    """The threads that each loaded OpenBLAS may now use."""
    return [count() for count, _ in _loaded().values()]


def renew_blas_limit() -> None:
    """Bring a library that has just been loaded under the limit."""
    with _lock:
        _apply()


def _apply() -> None:
    libraries = _loaded()
    if _limits:
        for name, (count, _) in libraries.items():
            _usual.setdefault(name, count())
    for name, usual in _usual.items():
        libraries[name][1](min([usual, *_limits]))
    if not _limits:
        _usual.clear()


def _loaded() -> dict[str, tuple[Any, Any]]:
    """The getter and the setter of each library, by the setter's address: two may be one."""
    files = (getattr(sys.modules.get(name), "__file__", None) for name in _LINKED)
    found = filter(None, (_controls(Path(file)) for file in files if file))
    return {str(ctypes.cast(pair[1], ctypes.c_void_p).value): pair for pair in found}


@functools.cache
def _controls(module: Path) -> tuple[Any, Any] | None:
    """Windows does not look for a name in the libraries that a module links to, so we do."""
    package = module.parents[1]
    bundled = (package / ".libs", package.with_name(f"{package.name}.libs"))
    for path in (module, *(file for folder in bundled for file in folder.glob("*openblas*"))):
        try:
            library = ctypes.CDLL(str(path))
        except OSError:
            continue
        for spelling in _SPELLINGS:
            names = [spelling.format(f"{verb}_num_threads") for verb in ("get", "set")]
            if all(hasattr(library, name) for name in names):
                return getattr(library, names[0]), getattr(library, names[1])
    return None
