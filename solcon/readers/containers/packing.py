"""Opening an input as bytes that can be read twice: a file or a pipe, compressed or not."""

from __future__ import annotations

import importlib
import os
import re
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from typing import IO

from solcon.errors import InputError, SolconError
from solcon.readers.options import MAX_UNPACKED_MB, ReadOptions

_BLOCK = 1 << 20
_IN_MEMORY = 1 << 25
ZIP_MAGIC = b"PK\x03\x04"
DOMINION_RECORDS = re.compile(r"(?i)cvrexport.*\.json")
_COMPRESSED = {"gzip": rb"\x1f\x8b", "bz2": rb"BZh[1-9](1AY&SY|\x17rE8P)", "lzma": rb"\xfd7zXZ\0"}


def rewindable(stream: IO[bytes], stack: ExitStack) -> IO[bytes]:
    return _spool(stream, stack, None) if not stream.seekable() or stream.tell() else stream


def streamed(stream: IO[bytes], stack: ExitStack) -> IO[bytes]:
    """The content as it arrives, for one pass."""
    magic = stream.peek(10) if hasattr(stream, "peek") else b""
    for module, pattern in _COMPRESSED.items():
        if re.match(pattern, magic):
            content: IO[bytes] = stack.enter_context(importlib.import_module(module).open(stream))
            return content
    return stream


def unpacked(stream: IO[bytes], stack: ExitStack, options: ReadOptions) -> tuple[IO[bytes], str]:
    """The content, and its own name if it came out of a zip."""
    most = (options.get("max_unpacked_mb") or MAX_UNPACKED_MB) * 2**20
    magic = stream.read(10)
    stream.seek(0)
    for module, pattern in _COMPRESSED.items():
        if re.match(pattern, magic):
            with damage_as_error(module):
                return _spool(importlib.import_module(module).open(stream), stack, most), ""
    if magic.startswith(ZIP_MAGIC):
        with damage_as_error("zip or workbook"):
            return _from_zip(stream, stack, most)
    return stream, ""


def _from_zip(stream: IO[bytes], stack: ExitStack, most: int) -> tuple[IO[bytes], str]:
    import zipfile

    with zipfile.ZipFile(stream) as archive:
        entries = archive.namelist()
        is_workbook = {"[Content_Types].xml", "mimetype", "content.xml"}.intersection(entries)
        if is_workbook or is_dominion_export(entries):
            return stream, ""
        # macOS adds a folder of its own to every archive.
        names = [n for n in entries if not re.search(r"/$|^__MACOSX/|\.DS_Store$", n)]
        if len(names) != 1:
            raise InputError(f"the zip holds {len(names):,} files", "unpack it and name one")
        return _spool(archive.open(names[0]), stack, most), names[0]


def zipped_export(folder: str | os.PathLike[str], stack: ExitStack) -> IO[bytes]:
    """A folder's JSON files as one stream, whose bytes depend on nothing but theirs."""
    import shutil
    import tempfile
    import zipfile

    stream = stack.enter_context(tempfile.SpooledTemporaryFile(_IN_MEMORY))  # noqa: SIM115
    with zipfile.ZipFile(stream, "w") as archive:
        for name in sorted(n for n in os.listdir(folder) if n.lower().endswith(".json")):
            with (
                open(os.path.join(folder, name), "rb") as file,
                archive.open(zipfile.ZipInfo(name), "w", force_zip64=True) as entry,
            ):
                shutil.copyfileobj(file, entry)
    stream.seek(0)
    return stream


def names_in_zip(stream: IO[bytes]) -> list[str]:
    import zipfile

    with damage_as_error("zip or workbook"), zipfile.ZipFile(stream) as archive:
        return archive.namelist()


def is_dominion_export(names: list[str]) -> bool:
    return len(names) > 1 and any(DOMINION_RECORDS.fullmatch(n.rpartition("/")[2]) for n in names)


def refuse_entities(xml: str) -> None:
    if "<!ENTITY" in xml:
        cause = "it declares XML entities, which can expand without limit"
        raise InputError(cause, "write them out")


def require_size(unpacked_bytes: float, most: int) -> None:
    if unpacked_bytes > most:
        cause = f"it unpacks to more than {most // 2**20:,} MB"
        raise InputError(cause, "--max-unpacked-mb raises the limit")


@contextmanager
def damage_as_error(what: str, fix: str = "fetch it again") -> Iterator[None]:
    try:
        yield
    except (SolconError, MemoryError):
        raise
    except Exception as error:
        # Each library has errors of its own, and passes on those of zlib.
        raise InputError(f"this is not a readable {what} file ({error})", fix) from error


def _spool(stream: IO[bytes], stack: ExitStack, most: int | None) -> IO[bytes]:
    import tempfile

    copy = stack.enter_context(tempfile.SpooledTemporaryFile(_IN_MEMORY))  # noqa: SIM115
    while block := stream.read(_BLOCK):
        copy.write(block)
        if most is not None:
            require_size(copy.tell(), most)
    copy.seek(0)
    return copy
