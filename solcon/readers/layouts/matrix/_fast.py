"""A clean matrix, streamed from its bytes.

It only cuts out the cells, and `Grid` gives them their meaning as it does for the careful
reader. At anything unusual it gives up, and `_wide` or the careful reader starts again.
"""

from __future__ import annotations

import codecs
import os
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import chain, islice

import numpy as np

from solcon import engine
from solcon.engine import Vector
from solcon.model.grid import Grid
from solcon.model.whole import Numbers
from solcon.readers.cells.square import as_grid, doubt_diagonal
from solcon.readers.containers.table import SUMMARY
from solcon.readers.reading import Reading

OPTIONS = ("labels", "transpose", "counts", "repeats")
# Narrower tables could be edge lists or matches, which takes the careful reader to tell.
FEWEST_COLUMNS = 6
BLOCK_BYTES = 1 << 20
WIDE_FROM_BYTES = 1 << 17

_SELECTING = ("table", "skip_rows", "columns", "layout", "where", "skip_columns", "blank")
_DESCRIBING = ("encoding", "delimiter", "decimal", "labels")
_PLAIN_LABEL = re.compile(r"\w(?:[\w .()/&+-]*[\w.)+])?")
_NUMERIC_BYTES = b"0123456789.eE+-"
# Numbers that a float cannot tell from their neighbours.
_LONG_NUMBER = re.compile(rb"[0-9.]{16}|[eE][-+]?[0-9]{3}")
# 1.234 might be a thousand and more.
_DOUBTFUL = re.compile(rb"(?<![0-9.])[1-9][0-9]{0,2}\.[0-9]{3}(?![0-9])")
# 01 may be two games.
_LEADING_ZERO = re.compile(rb"(?<![0-9.eE+-])0[01]")
_SURELY_DECIMAL = re.compile(rb"(?<![0-9])0\.|\.(?![0-9]{3}(?![0-9]))")


class _Unusual(Exception):
    pass


def try_read(reading: Reading) -> Grid | None:
    if reading.binary_container or any(map(reading.options.get, _SELECTING)):
        return None
    if not any(map(reading.options.get, _DESCRIBING)):
        with suppress(_Unusual):
            return _CleanMatrix(reading).grid()
    if reading.stream.seek(0, os.SEEK_END) < WIDE_FROM_BYTES:
        return None
    from solcon.readers.layouts.matrix import _wide

    return _wide.try_read(reading)


class _CleanMatrix:
    def __init__(self, reading: Reading) -> None:
        self._reading = reading
        first = self._first_line()
        self._delimiter = max((b",", b"\t", b";", b" "), key=first.count)
        cells = first.split(self._delimiter)
        if len(cells) < FEWEST_COLUMNS:
            raise _Unusual
        second = reading.stream.readline()
        if second.count(self._delimiter) >= len(cells) - 1 and first[:1] not in b"{[#":
            reading.admit(len(cells) - 1, "line 1")  # However it is labelled, and before the body.
        self._labelled = cells[0] in (b"", b'""') or cells[0].strip(b'"').isalpha()
        self._corner = cells[0].strip(b'"').decode(errors="replace")
        if self._labelled and self._corner:
            from solcon.readers.layouts.matrix._direction import puts_loser_first

            if puts_loser_first(self._corner):
                raise _Unusual
        self._raw_labels = cells[1:]
        self._size = len(cells) - self._labelled
        if self._labelled:
            self._names = [_label(cell) for cell in self._raw_labels]
            distinct = len(set(self._names)) == self._size
            if not distinct or SUMMARY.fullmatch(self._names[-1]) or self._delimiter == b" ":
                raise _Unusual
            if not second.startswith(cells[1] + self._delimiter):
                raise _Unusual
        elif first.translate(None, _NUMERIC_BYTES + self._delimiter):
            raise _Unusual
        else:
            self._names = [str(number + 1) for number in range(self._size)]
        reading.admit(self._size, "line 1")

    def _first_line(self) -> bytes:
        self._reading.stream.seek(0)
        return self._reading.stream.readline().removeprefix(codecs.BOM_UTF8).rstrip(b"\r\n")

    def grid(self) -> Grid:
        def place(row: int, column: int) -> str:
            return f"line {row + 1 + self._labelled}, column {column + 1 + self._labelled}"

        roles = ["names"] * self._labelled + [f"against {name}" for name in self._names]
        header = [self._corner, *self._names] if self._labelled else [""] * self._size
        self._reading.assign(header, dict(enumerate(roles)))
        diagonal: list[bool] = []
        try:
            ones = engine.from_row_blocks(self._zero_one_blocks(diagonal), self._size)
        except _Unusual:
            cells = self._numbers()
            own = cells.diagonal().tolist()
            if self._labelled and own[-1] > max(1, *own[:-1]):
                raise _Unusual from None  # The last row and column may be totals.
            if not self._labelled:
                doubt_diagonal(self._reading, own, map(np.ndarray.tolist, cells), False)
            np.fill_diagonal(cells, 0)
            return as_grid(self._reading, self._names, cells, place, own)
        return as_grid(self._reading, self._names, ones, place, diagonal)

    def _rows(self) -> Iterator[bytes]:
        """Each row without its label and line end."""
        first = self._first_line()
        stream = self._reading.stream
        lines = iter(stream) if self._labelled else chain([first], stream)
        for index in range(self._size):
            line = next(lines, b"")
            label = self._raw_labels[index] + self._delimiter if self._labelled else b""
            if not line.startswith(label):
                raise _Unusual
            end = len(line) - line.endswith(b"\n") - line.endswith(b"\r\n")
            yield line[len(label) : end]
        if any(line.strip() for line in lines):
            raise _Unusual

    def _blocks(self) -> Iterator[list[bytes]]:
        rows = self._rows()
        while block := list(islice(rows, max(1, BLOCK_BYTES // (2 * self._size)))):
            yield block

    def _zero_one_blocks(self, diagonal: list[bool]) -> Iterator[Vector]:
        # A digit and its delimiter make one 16-bit word, which is checked in one comparison.
        one = ord("1") | self._delimiter[0] << 8
        for block in self._blocks():
            if set(map(len, block)) != {2 * self._size - 1}:
                raise _Unusual
            data = self._delimiter.join([*block, b""])
            words = np.frombuffer(data, dtype="<u2").reshape(len(block), self._size)
            if ((words | 1) != one).any():
                raise _Unusual
            cells = words == one
            rows = np.arange(len(block))
            own = (rows, rows + len(diagonal))
            diagonal += cells[own].tolist()
            cells[own] = False
            yield cells

    def _numbers(self) -> Numbers:
        parts = []
        long_numbers = doubtful = surely_decimal = False
        for block in self._blocks():
            data = b"\n".join(block)
            if _LEADING_ZERO.search(data, 0, 2000):
                raise _Unusual
            if not all(block) or data.translate(None, _NUMERIC_BYTES + self._delimiter + b"\n"):
                raise _Unusual
            try:
                part = np.loadtxt(block, delimiter=self._delimiter.decode(), ndmin=2)
            except ValueError as error:
                raise _Unusual from error
            if part.shape[1] != self._size or not np.isfinite(part).all():
                raise _Unusual
            if b"." in data or b"e" in data.lower() or abs(part).max() >= 1e15:
                long_numbers = long_numbers or bool(_LONG_NUMBER.search(data))
                surely_decimal = surely_decimal or bool(_SURELY_DECIMAL.search(data))
                doubtful = doubtful or (not surely_decimal and bool(_DOUBTFUL.search(data)))
            elif abs(part).max() < 2**15:
                part = part.astype(np.int16)
            parts.append(part)
        cells: Numbers = np.concatenate(parts)
        close_calls = long_numbers and ((cells == cells.T) & (cells != 0) & (cells != 0.5))
        if doubtful or (long_numbers and np.triu(close_calls, 1).any()):
            raise _Unusual
        top, left = set(cells[0, 1:].tolist()), set(cells[1:, 0].tolist())
        if not self._labelled and top == left and len(top) == self._size - 1:
            raise _Unusual  # They may be labels.
        return cells


def _label(cell: bytes) -> str:
    try:
        text = cell.decode()
    except UnicodeDecodeError as error:
        raise _Unusual from error
    if len(text) > 2 and text[0] == text[-1] == '"':
        text = text[1:-1]
    if not _PLAIN_LABEL.fullmatch(text):
        raise _Unusual
    return text
