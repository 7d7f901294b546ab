"""Files are written beside their destination, and moved into place when the whole run succeeds.

Windows lets a file that is open, such as a loaded layer's, be written to but not renamed, replaced
or deleted. So nothing is deleted until everything is in place: old files are first moved aside,
which finds any lock, and every move can be undone.
"""

from __future__ import annotations

import itertools
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable

from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from .disk import LOCK_NAME, check_stored, file_error, lock_folder, remove_abandoned, scratch_folder

_AFTER_NAME = ("-wal", "-shm", "-journal", ".aux.xml", ".ovr", ".msk")
_SHAPEFILE_PARTS = (".shp", ".shx", ".dbf", ".prj", ".cpg", ".qpj", ".qix", ".sbn", ".sbx")
_FOLDER_FORMATS = (".gdb",)


class Moves:
    """Renamings that can be taken back."""

    def __init__(self) -> None:
        self.done: list[tuple[Path, Path]] = []

    def move(self, source: Path, target: Path) -> None:
        """Rename a file or a folder."""
        source.replace(target)
        self.done.append((source, target))

    def undo(self, keep: int = 0) -> None:
        """Take back all but the first `keep` moves, the last first."""
        while len(self.done) > keep:
            source, target = self.done[-1]
            target.replace(source)
            self.done.pop()


@dataclass(frozen=True)
class _Staged:
    folder: Path
    lock: Any
    renamed: Callable[[Path], None] | None


class Staging:
    """The outputs of one run that are not yet in place."""

    def __init__(self) -> None:
        self._staged: dict[Path, _Staged] = {}
        self._additions: list[Callable[[], None]] = []
        self._deferred: list[Callable[[], None]] = []
        self._placed: dict[Path, Path] = {}
        self._new_folders: list[Path] = []
        self._moves = Moves()

    def path(self, destination: str | Path, renamed: Callable[[Path], None] | None = None) -> Path:
        """Where to write what will become `destination`.

        `renamed` is told the new path if the output has to take another name.
        """
        final = Path(destination).absolute()
        if final in self._staged:
            raise shared_destination_error(final)
        _check_is_no_folder(final)
        self._new_folders += [own for own in reversed(final.parents) if not own.exists()]
        final.parent.mkdir(parents=True, exist_ok=True)
        remove_abandoned(final.parent)
        folder = scratch_folder(final.parent)
        self._staged[final] = _Staged(folder, lock_folder(folder), renamed)
        return folder / final.name

    def holds(self, path: Path) -> bool:
        """Whether an output, or a file that goes with one, will be put at this path."""
        beside = (own for final, own in self._staged.items() if final.parent == path.parent)
        return any((staged.folder / path.name).exists() for staged in beside)

    def add_last(self, write: Callable[[], None]) -> None:
        """Leave an addition to the staged files until the run's work is done."""
        self._additions.append(write)

    def defer(self, write: Callable[[], None]) -> None:
        """Leave a write that cannot be undone, as to a database, until all else has succeeded."""
        self._deferred.append(write)

    def commit(self) -> dict[Path, Path]:
        """Move every file into place with its companions, such as .dbf, or else none.

        Returns the path that was taken in place of each destination that is locked.
        """
        for add in self._additions:
            add()
        for final, staged in self._staged.items():
            check_stored(staged.folder / final.name)
        try:
            self._placed = {final: self._place(final, self._moves) for final in self._staged}
            for write in self._deferred:
                write()
        except BaseException:
            self.take_back()
            raise
        others = {final: path for final, path in self._placed.items() if path != final}
        for final, path in others.items():
            if (renamed := self._staged[final].renamed) is not None:
                renamed(path)
        return others

    def placed(self) -> list[Path]:
        """The files that `commit` has put in place."""
        return list(self._placed.values())

    def take_back(self) -> None:
        """Undo `commit`, up to `discard`: the files that it replaced are put back."""
        new = {target for _, target in self._moves.done}
        try:
            for path in self._placed.values():  # what a reader left would spoil the old file
                for side in set(filter(Path.is_file, companions(path))) - new:
                    side.unlink()
            self._placed.clear()
            self._moves.undo()
        except OSError as error:
            folders = ", ".join(str(staged.folder) for staged in self._staged.values())
            self._staged.clear()  # so that the old files in them are not discarded
            raise KarizError(
                tr(
                    "The outputs could not be put in place, nor the old files put back ({cause}). "
                    "Nothing was deleted: look in {folders}.",
                    cause=error,
                    folders=folders,
                )
            ) from error

    def discard(self) -> None:
        """Remove whatever was not moved, and the files that were replaced."""
        for staged in self._staged.values():
            staged.lock.unlock()
            shutil.rmtree(staged.folder, ignore_errors=True)
        for folder in reversed(self._new_folders):
            with suppress(OSError):  # it holds an output
                folder.rmdir()
        self._staged.clear()
        self._new_folders.clear()
        self._additions.clear()
        self._deferred.clear()

    def _place(self, final: Path, moves: Moves) -> Path:
        folder, before, path = self._staged[final].folder, len(moves.done), final
        files = sorted(file for file in folder.iterdir() if file.name != LOCK_NAME)
        replaced = {*companions(final), *(final.with_name(file.name) for file in files)}
        aside = scratch_folder(folder)
        try:
            for old in sorted(filter(Path.exists, replaced)) if files else ():
                moves.move(old, aside / old.name)
        except OSError:
            moves.undo(before)
            path = self._free_path(final, files)
        for file in files:
            moves.move(file, _beside(path, file, final))
        return path

    def _free_path(self, final: Path, files: list[Path]) -> Path:
        def is_free(path: Path) -> bool:
            needed = [*companions(path), *(_beside(path, file, final) for file in files)]
            return path not in self._staged and not any(map(Path.exists, needed))

        return next(
            filter(is_free, (final.with_stem(f"{final.stem}_{n}") for n in itertools.count(2)))
        )


@contextmanager
def replacing(destination: str | Path) -> Iterator[Path]:
    """Where a dialog writes one file, which then takes the place of any older one."""
    staging = Staging()
    try:
        check_file(Path(destination).absolute())
        yield staging.path(destination)
        staging.commit()
    except OSError as error:
        raise KarizError(file_error(error)) from error
    finally:
        staging.discard()


def check_folder(folder: Path) -> None:
    """Refuse a folder that cannot be written in, or made. Nothing is left behind."""
    scratch_folder(next(filter(Path.exists, (folder, *folder.parents)), folder)).rmdir()


def check_file(final: Path) -> None:
    """Refuse a destination that could not be replaced now. Nothing is changed."""
    check_folder(final.parent)
    _check_is_no_folder(final)
    for old in filter(Path.exists, companions(final)):
        for file in filter(Path.is_file, old.iterdir() if old.is_dir() else [old]):
            try:
                file.open("r+b").close()
                file.rename(file)  # does nothing, but on Windows it fails if the file is open
            except FileNotFoundError:
                continue  # a journal that has just been closed
            except OSError as error:
                raise KarizError(
                    tr(
                        "“{path}” cannot be replaced: it is loaded in QGIS, open in another "
                        "program, or read-only. Remove the layer or close the file, or choose "
                        "another name.",
                        path=final,
                    )
                ) from error


def shared_destination_error(final: Path) -> KarizError:
    """For two outputs with one path."""
    return KarizError(
        tr("Two outputs are both set to “{path}”. Give each its own file.", path=final)
    )


def _check_is_no_folder(final: Path) -> None:
    if final.is_dir() and final.suffix.lower() not in _FOLDER_FORMATS:
        raise KarizError(tr("“{path}” is a folder. Give the name of a file.", path=final))


def companions(final: Path) -> list[Path]:
    """A file with its parts, indexes and statistics, which would misdescribe a new one."""
    parts = _SHAPEFILE_PARTS if final.suffix.lower() == ".shp" else ()
    return [
        final,
        *(final.with_name(final.name + ending) for ending in _AFTER_NAME),
        *map(final.with_suffix, parts),
    ]


def _beside(path: Path, file: Path, final: Path) -> Path:
    """Where a file that was written for `final` goes, when that is called `path`."""
    return path.with_name(file.name.replace(final.stem, path.stem, 1))
