"""Scratch folders beside the outputs, and what to say when a disk takes no more."""

from __future__ import annotations

import errno
import os
import re
import secrets
import shutil
import time
from pathlib import Path

from qgis.PyQt.QtCore import QLockFile

from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr

LOCK_NAME = ".lock"
_SCRATCH = re.compile(r"\.kariz-[0-9a-f]{10}")
_NO_SPACE = re.compile("no space left|disk is full|not enough space|quota exceeded", re.IGNORECASE)
_NEARLY_FULL = 2**24  # bytes: a writer that fails gives back what it had taken
_UNLOCKED_AGE = 3600  # seconds after which a folder with no lock has no run either


def scratch_folder(parent: Path) -> Path:
    """A new folder with the permissions of its parent.

    `tempfile.mkdtemp` would not do. On Windows, files that are moved out of its folder stay private
    to their creator, and where it may not write it tries other names for hours.
    """
    folder = parent / f".kariz-{secrets.token_hex(5)}"
    try:
        folder.mkdir()
    except OSError as error:
        if error.errno == errno.ENOSPC:
            raise write_error(folder, error) from error
        raise KarizError(
            tr(
                "Nothing can be written in “{folder}” ({cause}). Choose another folder.",
                folder=parent,
                cause=error.strerror,
            )
        ) from error
    return folder


def lock_folder(folder: Path) -> QLockFile:
    """Mark a scratch folder as in use. This fails if a process that is still alive has done so."""
    lock = QLockFile(str(folder / LOCK_NAME))
    lock.setStaleLockTime(0)  # however old it is
    lock.tryLock(0)
    return lock


def remove_abandoned(parent: Path) -> None:
    """Remove the scratch folders of runs that were killed.

    One that holds an older file, moved aside to make room, has the only copy of it and stays.
    """
    for folder in parent.glob(".kariz-*"):
        try:
            if _SCRATCH.fullmatch(folder.name) and _is_abandoned(folder):
                shutil.rmtree(folder)
        except OSError:
            continue  # another user's, or just removed by another run


def _is_abandoned(folder: Path) -> bool:
    if any(folder.glob(".kariz-*/*")):
        return False
    if not (folder / LOCK_NAME).exists():
        changed = max(path.stat().st_mtime for path in (folder, *folder.iterdir()))
        return time.time() - changed > _UNLOCKED_AGE
    lock = lock_folder(folder)
    abandoned = lock.isLocked()
    lock.unlock()
    return abandoned


def check_stored(path: Path, spare: int = 1) -> None:
    """Make sure that the files of a staged output are on the disk, with `spare` bytes to spare.

    Network drives report a full disk only when a file is flushed, and OGR never does: a disk with
    no byte left is the one sign that a file of plain text was cut short.
    """
    probe = path.with_name(".probe")
    try:
        probe.write_bytes(bytes(spare))
        for file in path.parent.rglob("*"):
            if file.is_file() and file.name != LOCK_NAME:
                with file.open("r+b") as opened:
                    os.fsync(opened.fileno())
    except OSError as error:
        if error.errno not in (errno.EINVAL, errno.ENOTSUP):  # some drives cannot flush
            raise write_error(path, error) from error
    finally:
        probe.unlink(missing_ok=True)


def write_error(path: Path, cause: object) -> KarizError:
    """For a file that could not be written. GDAL seldom says so when the disk is full."""
    if not (_NO_SPACE.search(str(cause)) or free_bytes(path) < _NEARLY_FULL):
        return KarizError(
            tr("{output} could not be written: {cause}", output=f"“{path.name}”", cause=cause)
        )
    folder = next(own for own in path.parents if not _SCRATCH.fullmatch(own.name))
    return KarizError(
        tr(
            "The disk is full, so nothing was saved in “{folder}”, and its older files are as they "
            "were. Free some space, or choose another drive.",
            folder=folder,
        )
    )


def file_error(error: OSError) -> str:
    """What to say when Python fails to read or write a file."""
    if error.errno == errno.ENOSPC:
        return tr(
            "The disk is full, so nothing was saved, and older files are as they were. Free some "
            "space, or choose another drive."
        )
    return tr("A file could not be read or written: {cause}", cause=error)


def free_bytes(path: Path) -> float:
    """The room beside a file; infinite where the drive does not say."""
    try:
        return shutil.disk_usage(path.parent).free
    except OSError:
        return float("inf")
