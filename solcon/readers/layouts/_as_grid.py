"""Ballots that are a grid of candidates in all but form."""

from __future__ import annotations

import re
from itertools import pairwise

from solcon.errors import InputError
from solcon.readers.cells.headings import is_bookkeeping
from solcon.readers.cells.ranks import rank_in_heading
from solcon.readers.containers.comments import account_for_comments
from solcon.readers.containers.table import SUMMARY, Row, Table
from solcon.readers.layouts._header import take_header
from solcon.readers.layouts._roster import find_roster
from solcon.readers.options import ReadOptions
from solcon.readers.reading import Reading
from solcon.text import shown

_TICKS = frozenset("xX✓✔")
_TAGGED = re.compile(r"([^:=]+?) ?[:=] ?([0-9]{1,3})")
_LETTERED_RANK = re.compile(r"[PR]([1-9][0-9]?)")


def take_grid(reading: Reading) -> tuple[Row, Table]:
    table = reading.table()
    if has_tags(table):
        return _from_tags(reading, table)
    is_list = any(len(row) == 1 for row in table.rows[1:3]) or table.delimiter == " "
    ends_in_numbers = not any(map(str.isalpha, "".join(table.rows[-1])))
    if is_list and ends_in_numbers and (found := find_roster(reading)):
        return found
    if (labels := reading.options.get("labels")) in ("none", "left") and is_bare_grid(table):
        account_for_comments(reading, table)
        left = int(labels == "left")
        reading.note("the candidates have no names, and were numbered by their columns")
        reading.declares_names = True
        return [""] * left + [str(n + 1) for n in range(table.width - left)], table
    header = take_header(reading, table)
    if reading.options.get("transpose"):
        header, table = _turned(reading, header, table)
    header = _with_items_numbered(reading, header)
    _spell_out_ranks(reading, header, table)
    _count_ticks(reading, table)
    return header, table


def _turned(reading: Reading, header: Row, table: Table) -> tuple[Row, Table]:
    """The candidates stand down the first column, and each other column is a ballot."""
    table.rows.insert(0, header)
    table.lines.insert(0, table.header_line)
    table.width = max(table.width, len(header))
    table = table.turned()
    table.remove(n for n, row in enumerate(table.rows) if n and not any(row))
    reading.note("each row was read as a candidate, and each column as a ballot")
    return ["", *table.pop_header()[1:]], table


def _with_items_numbered(reading: Reading, header: Row) -> Row:
    """A survey puts a question over its first item, and the row that names them may be gone."""
    header, starts = header[:], [n for n, heading in enumerate(header) if heading]
    for start, end in pairwise([*starts, len(header)]):
        if end - start > 2 and len((question := header[start]).split()) > 5:
            reading.note("the items under a question have no names, and were numbered")
            header[start:end] = [f"{question} [item {n + 1}]" for n in range(end - start)]
    return header


def is_bare_grid(table: Table) -> bool:
    """Whether the first row is a ballot like the others, perhaps after the voter's name."""
    return table.width > 2 and all(
        c.isdecimal() or not c for row in table.rows[:50] for c in row[1:]
    )


def bare_labels(reading: Reading) -> ReadOptions:
    """What --labels has to say of a grid with no header."""
    table = reading.table()
    if not reading.is_undeclared or not is_bare_grid(table):
        return {}
    marks = {cell for row in table.rows[1:] for cell in row[1:]}
    first = table.column(0)
    # Candidates may be numbered in a header too.
    if not first[0] or is_bookkeeping(first[0]) or len(set(table.rows[0][1:]) - marks) > 1:
        return {}
    are_few = (
        all(map(str.isdecimal, first)) and max(map(int, first)) <= table.width < len(first) / 9
    )
    are_marks = are_few or 2 * sum(cell in marks for cell in first) > len(first)
    return {"labels": "none" if are_marks else "left"}


def _count_ticks(reading: Reading, table: Table) -> None:
    """Ticks are ratings of 1, where the table has no other marks."""
    rows = (row for row in table.rows[:200] if not SUMMARY.fullmatch(row[0]))
    cells = {cell for row in rows for cell in row[1:]}
    if cells & _TICKS and not any(map(str.isdecimal, cells)) and len(cells - {""}) < 3:
        reading.note(f"{shown(min(cells & _TICKS))} was read as approval")
        table.rows = [["1" if cell in _TICKS else cell for cell in row] for row in table.rows]


def has_tags(table: Table) -> bool:
    cells = [cell for row in table.rows[:10] for cell in row[1:] if cell]
    return any(map(_is_tagged, table.rows[0])) and all(map(_is_tagged, cells)) and len(cells) > 2


def _is_tagged(cell: str) -> bool:
    return bool(_TAGGED.fullmatch(cell)) and not re.fullmatch(r"\d\d?:\d\d", cell)


def _from_tags(reading: Reading, table: Table) -> tuple[Row, Table]:
    """Each cell holds a candidate and its mark, as in `Ann:2`."""
    ballots = []
    for index, row in enumerate(table.rows):
        found = list(map(_TAGGED.fullmatch, row))
        ballots.append({each[1]: each[2] for each in reversed(found) if each})
        if odd := [
            cell for cell, each in zip(row[1:], found[1:], strict=True) if cell and not each
        ]:
            cause = f"{shown(odd[0])} is not a candidate with a mark"
            raise InputError(cause, "write it as Ann:2", table.place(index))
        if len(ballots[-1]) < sum(map(bool, found)):
            reading.note("where a candidate is on a ballot twice, the first mention counts")
    names = list(dict.fromkeys(name for ballot in ballots for name in reversed(ballot)))
    reading.admit(len(names))
    reading.note("each cell was read as a candidate and its mark, and any before them as the voter")
    table.rows, table.width = (
        [[ballot.get(name, "") for name in names] for ballot in ballots],
        len(names),
    )
    return names, table


def _spell_out_ranks(reading: Reading, header: Row, table: Table) -> None:
    """Under a form's `Chair [Ann]`, P2 is a second preference."""
    columns = {n for n, top in enumerate(header) if top.endswith("]") and not rank_in_heading(top)}
    cells = {cell for n in columns for cell in table.column(n)[:200]} - {""}
    if cells and all(map(_LETTERED_RANK.fullmatch, cells)):
        reading.note(f"cells such as {shown(min(cells))} were read as ranks")
        table.rows = [
            [
                _LETTERED_RANK.sub(r"rank \1", cell) if n in columns else cell
                for n, cell in enumerate(row)
            ]
            for row in table.rows
        ]
