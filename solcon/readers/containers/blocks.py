"""Several tables in one file or sheet, parted by empty rows. --table picks one."""

from __future__ import annotations

from itertools import pairwise

from solcon.errors import InputError
from solcon.model.observations import Note
from solcon.readers.cells.numbers import is_number, is_word
from solcon.readers.containers.table import Table
from solcon.text import count_of


def blocks_in(table: Table) -> list[range]:
    """Runs of rows that start with headings over numbers. Empty if the table is all one."""
    rows, comments = table.rows, {line for line, _ in table.comments}
    gaps = [
        n
        for n, (line, following) in enumerate(pairwise(table.lines), start=1)
        if following > line + 1 + "".join(rows[n - 1]).count("\n") and line + 1 not in comments
    ]
    runs = [range(start, end) for start, end in pairwise([0, *gaps, len(rows)])]
    headed = [run for run in runs if _is_headed([rows[n] for n in run[:5]])]
    return headed if runs[1:] else []


def _is_headed(rows: list[list[str]]) -> bool:
    """Perhaps under a title."""
    wide = [cells for row in rows if len(cells := list(filter(None, row))) > 1]
    if len(wide) < 2 or not all(map(is_word, wide[0][1:])):
        return False
    return any(map(is_number, wide[1])) or set(wide[0]).isdisjoint(wide[1])


def keep_block(table: Table, wanted: int, note: Note) -> None:
    if not (blocks := blocks_in(table)):
        return
    if wanted > len(blocks):
        fix = f"choose with --table 1 to {len(blocks)}"
        raise InputError(f"it holds {count_of(len(blocks), 'table')}", fix)
    block = blocks[wanted - 1]
    first, last = table.lines[block[0]], table.lines[block[-1]]
    table.remove(n for n in range(len(table.rows)) if n not in block)
    table.comments = [comment for comment in table.comments if first < comment[0] < last]
    table.trim()
    table.is_one_of_several = True
    note(f"only table {wanted} of {len(blocks)} was read: {table.unit}s {first} to {last}")
