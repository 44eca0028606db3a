"""Taking the header off a table, with the title above it and the comments among its rows."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from typing import Any, cast

from solcon.readers.cells.headings import by_number, find_in_top_row
from solcon.readers.cells.names import counts_up
from solcon.readers.cells.numbers import is_word
from solcon.readers.containers.comments import account_for_comments
from solcon.readers.containers.table import SUMMARY, Row, Table
from solcon.readers.reading import Reading
from solcon.text import listing, shown

_TITLE_ROWS = 10
_DATE_OR_SCORE = re.compile(r"[0-9]{1,4}([-/][0-9]{1,4}){1,2}")
_COLUMN_OPTIONS = ("columns", "name_column", "group_column", "count_column")


def take_header(
    reading: Reading, table: Table, is_header: Callable[[Row], object] | None = None
) -> Row:
    """`is_header` knows it, if it can be known, so that any rows above it are a title."""
    if is_header and not any(map(is_header, table.rows[:_TITLE_ROWS])):
        table.header_from_comment(is_header)
    top = table.rows[:_TITLE_ROWS]
    start = next((n for n, row in enumerate(top) if is_header and is_header(row)), None)
    if start:
        reading.note(f"{table.places(range(start))} read as a title, being above the header")
        table.remove(range(start))
    elif start is None:
        table.drop_title(reading.note)
        below = table.rows[0]
        if not all(map(is_word, filter(None, below))):
            table.header_from_comment(lambda row: all(map(is_word, filter(None, row))))
    header = table.pop_header()
    account_for_comments(reading, table)
    if table.lacks_corner(header) and _are_labels(table):
        header = ["", *header]
    table.require_within(header)
    return header


def is_data_row(table: Table, index: int, columns: Iterable[int]) -> bool:
    """Below a full first row, words such as "White" and "Black" that come again are no header."""
    if not index or sum(map(bool, table.rows[0])) < sum(map(bool, table.rows[index])):
        return False
    row, *others = map(table.padded, [table.rows[index], *table.rows[1:50]])
    return any(row[n] == other[n] and row != other for n in columns for other in others)


def no_header(reading: Reading, table: Table) -> Row | None:
    """Where the columns are named by number alone, and the first row is like those below it."""
    given = [reading.options.get(option) for option in _COLUMN_OPTIONS]
    named = [each for each in given if each and each != "none"]
    top = table.rows[0]
    if not named or not all(by_number(cast(str, each)) for each in named) or counts_up(top[1:]):
        return None
    recur = [cell in table.column(n)[1:] for n, cell in enumerate(top) if cell]
    is_alike = 2 * sum(recur) > len(recur) or _recur_among(table, named) or _is_dated(table)
    if counts_up(top) or not is_alike:
        return None
    reading.note(f"{table.place(0)} is like the rows below it, and was not read as a header")
    return made_up_header(reading, table)


def _recur_among(table: Table, named: list[Any]) -> bool:
    """A name may come again in another of the columns that are read."""
    top = table.padded(table.rows[0])
    columns = {n for each in named for n in find_in_top_row(each, top)}
    below = {cell for n in columns for cell in table.column(n)[1:]}
    words = [top[n] for n in columns if is_word(top[n])]
    return 2 * sum(word in below for word in words) >= len(words) > 0


def _is_dated(table: Table) -> bool:
    """A date or a score that stands above another is no heading."""
    return any(
        all(map(_DATE_OR_SCORE.fullmatch, own)) for own in zip(*table.rows[:2], strict=False)
    )


def made_up_header(reading: Reading, table: Table) -> Row:
    """For a table whose first row is data, and stays in it."""
    account_for_comments(reading, table)
    return [f"column {n + 1}" for n in range(table.width)]


def _are_labels(table: Table) -> bool:
    return len(set(table.column(0))) == len(table.rows)


def drop_total(reading: Reading, table: Table) -> None:
    """A last row such as "Total" is no voter."""
    while len(table.rows) > 1 and _is_total(table.rows[-1]):
        reading.note(f"{table.place(len(table.rows) - 1)} was left out as a total")
        table.remove([len(table.rows) - 1])


def _is_total(row: Row) -> bool:
    first, *others = filter(None, row) if any(row) else [""]
    is_counted = first.isdecimal() and len(others) == 1 and others[0].lower().startswith("total")
    if not others and re.fullmatch(r"(?i)total:? [0-9]+", first):
        return True
    return bool(SUMMARY.fullmatch(others[0] if is_counted else first))


def counts_rows(cells: Sequence[str]) -> bool:
    """Whether a column only numbers the rows."""
    return len(cells) > 2 and counts_up(cells)


def note_left_out(reading: Reading, header: Row, columns: Iterable[int], why: str) -> None:
    if names := list(dict.fromkeys(shown(header[n] or f"column {n + 1}") for n in columns)):
        reading.note(f"left out as {why}: {listing(names, 20)} (see --columns)")


def joined(table: Table, columns: Sequence[int]) -> int:
    """Put the cells of several columns together in the first, and empty the others."""
    first, *others = columns
    if others:
        rows = [table.padded(row) for row in table.rows]
        for row in rows:
            row[first] = " ".join(filter(None, (row[column] for column in columns)))
            for column in others:
                row[column] = ""
        table.rows = rows
    return first


def drop_header_again(reading: Reading, table: Table, header: Row) -> None:
    """Tables that were put one under another each bring their own."""
    again = [n for n, row in enumerate(table.rows) if row == header]
    if 0 < len(again) < len(table.rows) / 2:
        reading.note(f"{table.places(again)} left out as the header again")
        table.remove(again)
