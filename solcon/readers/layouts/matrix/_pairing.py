"""Which rows and columns of a table make up its square, and under which names."""

from __future__ import annotations

from typing import NamedTuple

from solcon.errors import InputError
from solcon.readers.cells.headings import naming
from solcon.readers.cells.labels import match_columns
from solcon.readers.cells.names import counts_up, require_distinct, told_apart
from solcon.readers.cells.numbers import is_number, is_word, readings
from solcon.readers.cells.square import own_value
from solcon.readers.containers.table import SUMMARY, Row, Table, cell_at
from solcon.readers.options import CONFIRM
from solcon.readers.reading import Reading
from solcon.text import count_of, listing, shown

_TALLIES = ("wins", "losses", "points", "score")


class Square(NamedTuple):
    """The names, and the rows and columns of the table that belong to them."""

    names: list[str]
    rows: list[int]
    columns: list[int]


def ragged(table: Table, row: int, expected: int) -> InputError:
    cause = f"the row has {count_of(len(table.rows[row]), 'cell')} where {expected} are expected"
    return InputError(cause, "give every row one cell for each alternative", table.place(row))


def by_position(table: Table, labels: str) -> Square:
    top, left = int(labels == "top"), int(labels == "left")
    rows, width = range(top, len(table.rows)), len(table.rows[0])
    sample = [cell for row in table.rows[top : top + 20] for cell in row[left:]]
    if 2 * sum(map(is_word, sample)) > len(sample):
        raise InputError("this table holds words, not a matrix", CONFIRM, table.place(top))
    for row in rows:
        if len(table.rows[row]) != width:
            raise ragged(table, row, width)
    if len(rows) != width - left:
        raise InputError(
            f"the matrix is not square: {count_of(len(rows), 'row')} and "
            f"{count_of(width - left, 'column')}",
            "give each alternative a row and a column",
        )
    if labels == "none" and table.was_trimmed and not all(map(all, table.rows)):
        off_diagonal = (cell for n, row in enumerate(table.rows) for cell in row[:n] + row[n + 1 :])
        if not all(off_diagonal):
            cause = "an empty outer column may be part of this unlabelled matrix"
            raise InputError(cause, "label the rows and columns, or fill the empty cells")
    names = [str(number + 1) for number in rows]
    if labels != "none":
        names = table.rows[0] if top else table.column(0)
        require_distinct(names, lambda n: table.place(0, n) if top else table.place(n))
    return Square(names, list(rows), list(range(left, width)))


def by_labels(reading: Reading, table: Table) -> Square:
    head, labels = table.rows[0], table.column(0)[1:]
    if not labels:
        raise InputError("there is a header and nothing under it", "add the rows", table.place(0))
    # R leaves out the corner cell.
    if head[0] and len(head) < len(table.rows[1]) + (not head[-1]) and head[0] in labels:
        head = ["", *head]
    if labels == head[1:] and len(set(labels)) < len(labels):
        labels = _told_apart(reading, table, labels)
        head = [head[0], *labels]
    matched = match_columns(labels, head[1:], reading.note)
    column_of = {row + 1: column + 1 for row, column in matched.items()}
    if not matched and not set(labels) & set(head):
        if square := _with_one_side_numbered(reading, table):
            return square
        raise InputError(
            f"the row labels ({listing(list(map(shown, labels)), 2)}) do not match the column "
            f"labels ({listing(list(map(shown, head[1:])), 2)})",
            "a matrix has the same on both sides",
            table.place(0),
        )
    last = len(labels)
    if SUMMARY.fullmatch(labels[-1]) and last in column_of:
        if _holds_sums(table, last, column_of):
            del column_of[last]
        else:
            reading.note(f"{shown(labels[-1])} was read as an alternative, not as a summary")
    elif last in column_of and _is_margin(table, last, column_of):
        reading.note(f"{shown(labels[-1])} adds up the other rows and columns")
        head = head[:]
        labels[-1] = head[column_of.pop(last)] = "total"
    _require_spare(reading, table, head, [head[0], *labels], column_of)
    rows = sorted(column_of)
    if not rows:
        raise InputError("no row has a column of its own", "check the labels", table.place(0))
    return Square([labels[row - 1] for row in rows], rows, [column_of[row] for row in rows])


def _told_apart(reading: Reading, table: Table, labels: list[str]) -> list[str]:
    """With the same labels in the same order on both sides, position tells equal ones apart."""
    if reading.options.get("repeats") != "apart":
        try:
            require_distinct(labels, lambda index: table.place(index + 1))
        except InputError as error:
            raise error._or_try({"repeats": "apart"}) from None
    reading.note("a name that is repeated stands for several alternatives, which were numbered")
    return told_apart(labels)


def _with_one_side_numbered(reading: Reading, table: Table) -> Square | None:
    """R's V1, V2, …, pandas's 0, 1, … and a league table's 1, 2, … only give the position."""
    tops, labels = table.rows[0][1:], table.column(0)[1:]
    places = list(range(1, len(labels) + 1))
    if len(tops) != len(labels) or table.width != len(tops) + 1:
        return None
    if len({cell_at(table.rows[place], place) for place in places}) > 1:
        return None  # A matrix has one filler all along its diagonal.
    if counts_up([label.removeprefix("V") for label in tops]):
        names, side = labels, "columns"
    elif counts_up(labels):
        names, side = tops, "rows"
    else:
        return None
    require_distinct(
        names, lambda n: table.place(n + 1) if names is labels else table.place(0, n + 1)
    )
    reading.note(f"the {side} are only numbered, and were taken in the order of the other labels")
    return Square(names, places, places)


def _holds_sums(table: Table, last: int, column_of: dict[int, int]) -> bool:
    """Whether the last row adds up, or averages, the rows above it."""
    if table.column(column_of[last])[last] == "0":
        return False
    for row, column in column_of.items():
        cells = [readings(cell) for cell in table.column(column)[1:]]
        *parts, total = (float(point or comma or 0) for point, comma in cells)
        wholes = (total, total * len(parts), total * (len(parts) - 1))
        if row != last and all(abs(sum(parts) - whole) > 0.02 * abs(whole) for whole in wholes):
            return False
    return len(column_of) > 1


def _is_margin(table: Table, last: int, column_of: dict[int, int]) -> bool:
    """Such as "All" from pandas, with the grand total on the diagonal."""
    total = own_value(cell_at(table.rows[last], column_of[last]))
    if len(column_of) < 3 or total <= 1:
        return False
    others = [row for row in column_of if row != last]
    down = sum(own_value(cell_at(table.rows[row], column_of[last])) for row in others)
    across = sum(own_value(cell_at(table.rows[last], column_of[row])) for row in others)
    return down == across == total and _holds_sums(table, last, column_of)


def _is_total(label: str) -> bool:
    return bool(SUMMARY.fullmatch(label)) or label.lower().removeprefix("total ") in _TALLIES


def _require_spare(
    reading: Reading, table: Table, head: Row, labels: Row, column_of: dict[int, int]
) -> None:
    """Rows and columns without a partner may only be totals and remarks."""
    spare_rows = [row for row in range(1, len(labels)) if row not in column_of]
    spare_columns = sorted(set(range(1, max(table.width, len(head)))) - set(column_of.values()))
    headings = table.padded(head)
    named = [column for column in range(1, len(head)) if head[column]]
    require_distinct(labels[1:], lambda index: table.place(index + 1))
    require_distinct([head[n] for n in named], lambda index: table.place(0, named[index]))
    strays = []
    for column in spare_columns:
        cells = table.column(column)
        numeric = [row for row in range(1, len(cells)) if is_number(cells[row])]
        if numeric and not headings[column]:
            if column >= len(head):
                raise ragged(table, numeric[0], len(head))
            raise InputError("a column has no label", "label it", table.place(0, column))
        if numeric and not _is_total(headings[column]):
            strays.append(column)
    for row in spare_rows:
        if not _is_total(labels[row]):
            hint = f", and the column {shown(head[strays[0]])} has no row" if strays else ""
            cause = f"the labels do not match: the row {shown(labels[row])} has no column{hint}"
            fix = "make the matrix square, with the same labels, or pass --from ratings"
            spare_lines = [str(table.lines[n]) for n in spare_rows]
            raise InputError(cause, fix, table.place(row))._or_try(
                {"layout": "overlap"},
                {"skip_rows": ",".join(spare_lines), "layout": "crosstable"},
                # Each row may be a voter, of whom some are candidates too.
                {"kind": "ratings", "transpose": bool(strays)},
            )
    if strays:
        cause = f"the matrix is not square: the column {shown(head[strays[0]])} has no row"
        fix = "add the row, or pass --skip-columns"
        raise InputError(cause, fix, table.place(0, strays[0]))._or_try(
            {"skip_columns": naming(strays, headings)},
            {"layout": "overlap"},
            {"kind": "ratings", "transpose": True},
        )
    spare = [f"the row {shown(labels[row])}" for row in spare_rows] + [
        f"the column {shown(headings[n]) if headings[n] else n + table.indent + 1}"
        for n in spare_columns
        if any(table.column(n))
    ]
    if spare:
        reading.note(f"left out as totals or remarks: {listing(spare)}")
