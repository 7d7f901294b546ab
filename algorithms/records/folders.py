"""The tables in some files, a folder or a zip."""

from __future__ import annotations

import re
import struct
import tempfile
import zipfile
import zlib
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from ...engine.parsing.delimited import check_size, is_utf8
from ...engine.parsing.formats import NoTableError
from ...engine.parsing.ids import listed
from ...engine.parsing.table_finder import TableOptions
from ...engine.records.merging import NamedSheet
from ...engine.runtime.errors import CancelledError, KarizError
from ...engine.runtime.messages import tr
from ...engine.runtime.progress import Progress
from ..io.delimited import TEXT_ENDINGS
from ..io.files import TABLE_ENDINGS, TableFile, stem

MAX_FILES = 5000
_ENDINGS = (*TABLE_ENDINGS, ".zip")
_NOTES = re.compile(r"(?i)^(?:read.?me|notes?|licen[cs]e|meta|descri|liesmich|leia|leeme|راهنما)")
_DEEPEST_ZIP = 3
_UTF8_NAME = 0x800  # a zip's flag
_UNICODE_PATH = 0x7075  # an extra field: version, checksum of the stored name, name in UTF-8


class _Member(NamedTuple):
    """A file, its path in messages, the folders above that path, and whether it is the only one."""

    path: Path
    shown: PurePosixPath
    above: tuple[str, ...]
    alone: bool


def collected_sources(
    paths: Sequence[Path], options: TableOptions, skipped: Collection[Path], progress: Progress
) -> Iterator[NamedSheet]:
    """Each table of each file in turn. A folder or a zip gives the table files anywhere in it.

    The `skipped` files of a folder, which are the run's own, are not read.
    """
    own = {path.resolve() for path in skipped}
    files = [file for path in paths for file in _files_in(path, own, progress)]
    names = Counter(file.shown for file in files)
    files = [
        file._replace(shown=file.above[-1] / file.shown, above=file.above[:-1])
        if names[file.shown] > 1
        else file
        for file in files
    ]
    _check_count(len(files))
    for done, file in enumerate(files):
        share = progress.part(done / len(files), (done + 1) / len(files))
        share.update(0)
        yield from _tables(file._replace(alone=len(files) == 1), options, share)


def _files_in(path: Path, skipped: Collection[Path], progress: Progress) -> list[_Member]:
    if path.is_file():
        return [_Member(path, PurePosixPath(path.name), path.resolve().parent.parts, True)]
    if not path.is_dir():
        raise KarizError(tr("“{path}” is no file or folder.", path=path))
    files = [file for file in path.rglob("*") if file.is_file()]
    if own := [file for file in files if file.resolve() in skipped]:
        shown = listed([file.name for file in own])
        progress.info(tr("These are the run’s own files, and were not read: {names}.", names=shown))
    names = [file.relative_to(path).as_posix() for file in files if file not in own]
    return [
        _Member(path / name, PurePosixPath(name), path.resolve().parts, False)
        for name in _table_names(names, path.name, progress)
    ]


def _table_names(names: Sequence[str], place: str, progress: Progress) -> list[str]:
    """Hidden files, saved readings and the locks of open workbooks are passed over in silence."""
    hidden = (".", "~$", "__MACOSX")
    shown = sorted(
        n for n in names if not any(p.startswith(hidden) for p in PurePosixPath(n).parts)
    )
    shown = [name for name in shown if not name.lower().endswith(".reading.json")]
    tables = [name for name in shown if name.lower().endswith(_ENDINGS)]
    if not tables:
        raise NoTableError(
            tr(
                "“{name}” holds no table. Files must end in one of: {endings}.",
                name=place,
                endings=", ".join(_ENDINGS),
            )
        )
    if others := [name for name in shown if not name.lower().endswith(_ENDINGS)]:
        progress.warn(
            tr("These files are no tables, and were not read: {names}.", names=listed(others))
        )
    return tables


def _tables(
    file: _Member, options: TableOptions, progress: Progress, depth: int = 0
) -> Iterator[NamedSheet]:
    """The tables of a file. Notes that cannot be read are passed over, beside other files."""
    name, folders = stem(file.shown.name), (*file.above, *file.shown.parent.parts)
    label = str(file.shown.parent / name)
    try:
        if file.shown.suffix.lower() == ".zip" and depth < _DEEPEST_ZIP:
            yield from _zipped(file, options, progress, depth)
            return
        moving = progress if file.alone else progress.part(0, 0)
        sheets = TableFile(file.path, label, options=options).sheets(moving, in_dialog=False)
    except KarizError as error:
        notes = isinstance(error, NoTableError) or _NOTES.search(name) or _is_prose(file.path)
        if file.alone or not notes or isinstance(error, CancelledError):
            raise
        progress.warn(tr("“{file}” was not read. {cause}", file=file.shown, cause=error))
        return
    yield from (NamedSheet(sheet, name, tab, folders) for tab, sheet in sheets.items())


def _is_prose(path: Path) -> bool:
    """Whether a file is text with fewer digits than any table of records has."""
    with path.open("rb") as file:
        start = file.read(100_000).decode("utf-8", "ignore")
    text = path.suffix.lower() in TEXT_ENDINGS
    return text and sum(map(str.isdecimal, start)) < sum(map(str.isalpha, start)) / 10


def _zipped(
    file: _Member, options: TableOptions, progress: Progress, depth: int
) -> Iterator[NamedSheet]:
    """One member at a time is unpacked, under a name of our own."""
    name, above = file.shown.name, file.above
    inside = PurePosixPath() if file.alone else file.shown.with_suffix("")
    try:
        with zipfile.ZipFile(file.path) as archive, tempfile.TemporaryDirectory() as folder:
            members = _members(archive, name)
            tables = _table_names(list(members), name, progress)
            _check_count(len(tables))
            for done, table in enumerate(tables):
                share = progress.part(done / len(tables), (done + 1) / len(tables))
                share.update(0)
                check_size(table, members[table].file_size)
                copy = Path(folder) / f"{done}{PurePosixPath(table).suffix}"
                copy.write_bytes(archive.read(members[table]))
                alone = file.alone and len(tables) == 1
                member = _Member(
                    copy, inside / table, (*above, stem(name)) if file.alone else above, alone
                )
                yield from _tables(member, options, share, depth + 1)
                copy.unlink()
    except (zipfile.BadZipFile, NotImplementedError, RuntimeError, zlib.error) as error:
        message = tr("The zip “{name}” cannot be read: {cause}", name=name, cause=error)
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


def _check_count(count: int) -> None:
    if count > MAX_FILES:
        raise KarizError(
            tr(
                "There are {count:,} files, and the limit is {limit:,}.",
                count=count,
                limit=MAX_FILES,
            )
        )
