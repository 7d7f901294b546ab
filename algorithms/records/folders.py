"""The tables in some files, a folder or a zip."""

from __future__ import annotations

import struct
import tempfile
import zipfile
import zlib
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path, PurePosixPath

from ...engine.parsing.delimited import check_size, is_utf8
from ...engine.parsing.ids import listed
from ...engine.records.merging import NamedSheet
from ...engine.runtime.errors import KarizError
from ...engine.runtime.messages import tr
from ...engine.runtime.progress import Progress
from ..io.delimited import TEXT_ENDINGS
from ..io.files import TableFile
from ..io.workbooks import WORKBOOK_ENDINGS

MAX_FILES = 5000
_ENDINGS = (*TEXT_ENDINGS, *WORKBOOK_ENDINGS)
_UTF8_NAME = 0x800  # a zip's flag
_UNICODE_PATH = 0x7075  # an extra field: version, checksum of the stored name, name in UTF-8


def collected_sources(paths: Sequence[Path], progress: Progress) -> Iterator[NamedSheet]:
    """Each table of each file in turn. A folder or a zip gives the table files anywhere in it."""
    files = [file for path in paths for file in _files_in(path, progress)]
    _check_count(len(files))
    for done, file in enumerate(files):
        share = progress.part(done / len(files), (done + 1) / len(files))
        share.update(0)
        yield from _zipped(file, share) if _is_zip(file.name) else _tables(file, file.name, share)


def _files_in(path: Path, progress: Progress) -> list[Path]:
    if path.is_file():
        return [path]
    if not path.is_dir():
        raise KarizError(tr("“{path}” is no file or folder.", path=path))
    names = [str(file.relative_to(path).as_posix()) for file in path.rglob("*") if file.is_file()]
    return [path / name for name in _table_names(names, path.name, progress, (*_ENDINGS, ".zip"))]


def _table_names(
    names: Sequence[str], place: str, progress: Progress, endings: tuple[str, ...] = _ENDINGS
) -> list[str]:
    """Hidden files, and the lock files of open workbooks, are passed over in silence."""
    hidden = (".", "~$", "__MACOSX")
    shown = sorted(
        n for n in names if not any(p.startswith(hidden) for p in PurePosixPath(n).parts)
    )
    tables = [name for name in shown if name.lower().endswith(endings)]
    if not tables:
        raise KarizError(
            tr(
                "“{name}” holds no table. Files must end in one of: {endings}.",
                name=place,
                endings=", ".join(_ENDINGS),
            )
        )
    if others := [name for name in shown if not name.lower().endswith(endings)]:
        progress.warn(
            tr("These files are no tables, and were not read: {names}.", names=listed(others))
        )
    return tables


def _zipped(path: Path, progress: Progress) -> Iterator[NamedSheet]:
    """One member at a time is unpacked, under a name of our own."""
    try:
        with zipfile.ZipFile(path) as archive, tempfile.TemporaryDirectory() as folder:
            members = _members(archive, path.name)
            names = _table_names(list(members), path.name, progress)
            _check_count(len(names))
            for done, name in enumerate(names):
                progress.update(done / len(names))
                check_size(name, members[name].file_size)
                copy = Path(folder) / f"{done}{PurePosixPath(name).suffix}"
                copy.write_bytes(archive.read(members[name]))
                yield from _tables(copy, PurePosixPath(name).name, progress)
                copy.unlink()
    except (zipfile.BadZipFile, NotImplementedError, RuntimeError) as error:
        message = tr("The zip “{name}” cannot be read: {cause}", name=path.name, cause=error)
        raise KarizError(message) from error


def _members(archive: zipfile.ZipFile, name: str) -> dict[str, zipfile.ZipInfo]:
    """The files of a zip by name. Two of one name are refused, since one would be lost."""
    files = [member for member in archive.infolist() if not member.is_dir()]
    names = [_member_name(member).replace("\\", "/") for member in files]
    if repeated := [text for text, count in Counter(names).items() if count > 1]:
        raise KarizError(
            tr(
                "The zip “{name}” has several files named “{file}”. Pack them again, or give "
                "their folder.",
                name=name,
                file=repeated[0],
            )
        )
    return dict(zip(names, files))


def _member_name(member: zipfile.ZipInfo) -> str:
    """Decode a member's name, in the same way on every Python.

    WinRAR keeps it in an extra field. Persian Windows writes it in code page 720, and other tools
    in unmarked UTF-8.
    """
    if member.flag_bits & _UTF8_NAME:
        return member.orig_filename
    stored = member.orig_filename.encode("cp437")
    extra = member.extra
    while len(extra) >= 4:
        kind, size = struct.unpack("<HH", extra[:4])
        if kind == _UNICODE_PATH and extra[5:9] == struct.pack("<I", zlib.crc32(stored)):
            return extra[9 : 4 + size].decode("utf-8", "replace")
        extra = extra[4 + size :]
    return stored.decode("utf-8" if is_utf8(stored) else "cp720")


def _tables(path: Path, name: str, progress: Progress) -> Iterator[NamedSheet]:
    stem, unmoving = PurePosixPath(name).stem, progress.part(0, 0)
    for tab, sheet in TableFile(path, stem).sheets(unmoving, in_dialog=False).items():
        yield NamedSheet(sheet, stem, tab)


def _is_zip(name: str) -> bool:
    return name.lower().endswith(".zip")


def _check_count(count: int) -> None:
    if count > MAX_FILES:
        raise KarizError(
            tr(
                "There are {count:,} files, and the limit is {limit:,}.",
                count=count,
                limit=MAX_FILES,
            )
        )
