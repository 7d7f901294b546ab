"""An imitation of the rule of Windows for open files: they can be written to, but not moved."""

import errno
import os
from pathlib import Path


class Locks(set):
    """The paths that are open. Neither they nor their folders can be renamed or deleted."""

    def __init__(self, monkeypatch):
        super().__init__()
        for name in ("rename", "replace", "unlink", "remove"):
            monkeypatch.setattr(os, name, self._guarded(getattr(os, name)))

    def _guarded(self, original):
        def call(*paths, **options):
            for path in map(Path, paths):
                if any(path == locked or path in locked.parents for locked in self):
                    raise PermissionError(errno.EACCES, "used by another process", str(path))
            return original(*paths, **options)

        return call
