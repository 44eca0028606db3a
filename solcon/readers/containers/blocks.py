"""Several tables in one file or sheet, parted by empty rows or set among other cells."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice, pairwise, takewhile
from typing import NamedTuple

from solcon.errors import InputError
from solcon.model.observations import Note
from solcon.readers.cells.numbers import is_number, is_word
from solcon.readers.containers.table import Table, cell_at
from solcon.text import count_of

_SEARCHED_ROWS = 200


class Block(NamedTuple):
    rows: range
    columns: slice


def blocks_in(table: Table) -> list[Block]:
    """Labelled squares, then runs of rows under headings. Empty if the table is all one."""
    rows, comments = table.rows, {line for line, _ in table.comments}
    gaps = [
        n
        for n, (line, following) in enumerate(pairwise(table.lines), start=1)
        if following > line + 1 + "".join(rows[n - 1]).count("\n") and line + 1 not in comments
    ]
    runs = [range(start, end) for start, end in pairwise([0, *gaps, len(rows)])]
    headed = [run for run in runs if _is_headed([rows[n] for n in run[:5]])]
    squares = list(_squares(table))
    apart = [run for run in headed if not any(square.rows[-1] in run for square in squares)]
    return squares + [Block(run, slice(0, None)) for run in apart if runs[1:]]


def _is_headed(rows: list[list[str]]) -> bool:
    """Perhaps under a title."""
    wide = [cells for row in rows if len(cells := list(filter(None, row))) > 1]
    if len(wide) < 2 or not all(map(is_word, wide[0][1:])):
        return False
    return any(map(is_number, wide[1])) or set(wide[0]).isdisjoint(wide[1])


def _squares(table: Table) -> Iterator[Block]:
    """Names along a row, and the same names down from its corner, anywhere among other cells."""
    rows = table.rows
    for top, row in enumerate(rows[:_SEARCHED_ROWS]):
        for left in range(min(len(row), _SEARCHED_ROWS) - 3):
            labels = (cell_at(below, left) for below in islice(rows, top + 1, None))
            same = takewhile(
                lambda p: p[0] == p[1] and is_word(p[0]), zip(row[left + 1 :], labels, strict=False)
            )
            names = [name for name, _ in same]
            is_square = len(set(names)) == len(names) > 2 and (top or left)
            if is_square and not any(map(is_word, rows[top + 1][left + 2 : left + 3])):
                yield Block(range(top, top + len(names) + 1), slice(left, left + len(names) + 1))


def keep_block(table: Table, wanted: int, note: Note) -> None:
    if not (blocks := blocks_in(table)):
        return
    if wanted > len(blocks):
        fix = f"choose with --table 1 to {len(blocks)}"
        raise InputError(f"it holds {count_of(len(blocks), 'table')}", fix)
    rows, columns = blocks[wanted - 1]
    first, last = table.lines[rows[0]], table.lines[rows[-1]]
    table.comments = [comment for comment in table.comments if first < comment[0] < last]
    table.indent += columns.start
    table.fill([table.lines[n] for n in rows], [table.rows[n][columns] for n in rows])
    table.is_one_of_several = True
    note(f"only table {wanted} of {len(blocks)} was read: {table.unit}s {first} to {last}")
