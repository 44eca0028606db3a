"""A batch's inputs, cut into pieces of work: some files, or some lines of a stream."""

from __future__ import annotations

import codecs
import os
import stat
from collections.abc import Iterator, Sequence
from contextlib import ExitStack
from typing import NamedTuple

from solcon.errors import InputError, os_cause
from solcon.readers import open_input
from solcon.readers.containers.packing import streamed
from solcon.readers.registry import is_export_folder, is_known_file
from solcon.writers.atomic import descriptor_of

# Small inputs travel to a worker together, since a round trip costs as much as solving one.
MOST_FILES, MOST_FILE_BYTES = 128, 1 << 16
MOST_LINES, MOST_LINE_BYTES = 4096, 1 << 18


class Files(NamedTuple):
    paths: list[str]

    def singly(self) -> Iterator[Files]:
        return (Files([path]) for path in self.paths)


class Lines(NamedTuple):
    path: str
    first: int
    lines: list[bytes]
    # Why the stream could not be read beyond them.
    fault: str = ""

    def singly(self) -> Iterator[Lines]:
        for number, line in enumerate(self.lines, start=self.first):
            yield Lines(self.path, number, [line])
        if self.fault:
            yield self._replace(lines=[])

    def name_of(self, number: int) -> str:
        return f"{'stdin' if self.path == '-' else self.path}:{number}"


def find_files(inputs: Sequence[str]) -> tuple[list[str], int]:
    """The files, with directories walked in sorted order, and how many were passed over."""
    files: list[str] = []
    passed_over = 0

    def walk(directory: str) -> None:
        nonlocal passed_over
        if is_export_folder(directory):
            files.append(directory)
            return
        try:
            names = sorted(os.listdir(directory))
        except OSError:
            files.append(directory)  # Reading it gives the record that says why.
            return
        for name in names:
            path = os.path.join(directory, name)
            # Excel keeps a lock file named ~$… beside an open workbook.
            if name.startswith((".", "~$")):
                passed_over += 1
            elif os.path.isdir(path) and not os.path.islink(path):
                walk(path)
            elif is_known_file(name) and (os.path.isfile(path) or not os.path.exists(path)):
                files.append(path)
            else:
                passed_over += 1

    for source in inputs:
        if source != "-" and os.path.isdir(source):
            walk(source)
        else:
            files.append(source)
    if not files:
        cause = f"there is no file of a known extension ({passed_over:,} passed over)"
        raise InputError(cause, "name the files themselves", source=inputs[0])
    return files, passed_over


def size_of(path: str) -> int | None:
    """None for what only this process can open: a pipe, or one of its own descriptors."""
    if path == "-" or descriptor_of(path) is not None:
        return None
    try:
        found = os.stat(path)
    except (OSError, ValueError):
        return 0
    return found.st_size if stat.S_ISREG(found.st_mode) else None


def of_files(paths: Sequence[str], sizes: Sequence[int | None], most: int) -> Iterator[Files]:
    piece: list[str] = []
    total = 0
    for path, size in zip(paths, sizes, strict=True):
        total += size or 0
        if piece and (len(piece) == most or total > MOST_FILE_BYTES):
            yield Files(piece)
            piece, total = [], size or 0
        piece.append(path)
    yield Files(piece)


def of_streams(paths: Sequence[str], most: int) -> Iterator[Lines]:
    for path in paths:
        first, lines, size = 1, [], 0
        try:
            with ExitStack() as stack:
                for line in streamed(open_input(path, stack), stack):
                    lines.append(line.removeprefix(codecs.BOM_UTF8))
                    size += len(line)
                    if len(lines) == most or size > MOST_LINE_BYTES:
                        yield Lines(path, first, lines)
                        first, lines, size = first + len(lines), [], 0
        except Exception as error:
            # Each decompressor has errors of its own.
            cause = os_cause(error) if isinstance(error, OSError) else str(error)
            yield Lines(path, first, lines, f"cannot read it: {cause}")
        else:
            yield Lines(path, first, lines)
