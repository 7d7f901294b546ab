"""Files are written beside their destination, and moved into place when the whole run succeeds."""

from __future__ import annotations

import shutil
import tempfile
from pathlib import Path

from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr

_STALE_AFTER_NAME = ("-wal", "-shm", ".aux.xml", ".ovr")
_STALE_SHAPEFILE_PARTS = (".qix", ".sbn", ".sbx", ".prj", ".qpj")


class Staging:
    """The files of one run that are not yet in place."""

    def __init__(self) -> None:
        self._folders: dict[Path, Path] = {}

    def path(self, destination: str | Path) -> Path:
        """Where to write what will become `destination`."""
        final = Path(destination).absolute()
        if final in self._folders:
            raise KarizError(
                tr("Two outputs are both set to “{path}”. Give each its own file.", path=final)
            )
        final.parent.mkdir(parents=True, exist_ok=True)
        self._folders[final] = Path(tempfile.mkdtemp(prefix=".kariz-", dir=final.parent))
        return self._folders[final] / final.name

    def commit(self) -> None:
        """Move every file into place, with its companions such as .dbf."""
        for final in self._folders:
            if final.exists():
                final.open("r+b").close()  # a locked file must fail before any is replaced
        for final, folder in self._folders.items():
            for stale in _stale_companions(final):
                stale.unlink(missing_ok=True)
            for file in folder.iterdir():
                file.replace(final.parent / file.name)

    def discard(self) -> None:
        """Remove whatever was not moved."""
        for folder in self._folders.values():
            shutil.rmtree(folder, ignore_errors=True)
        self._folders.clear()


def _stale_companions(final: Path) -> list[Path]:
    """Indexes and statistics of an older file, which would misdescribe the new one."""
    stale = [final.with_name(final.name + ending) for ending in _STALE_AFTER_NAME]
    if final.suffix.lower() == ".shp":
        stale += [final.with_suffix(suffix) for suffix in _STALE_SHAPEFILE_PARTS]
    return stale
