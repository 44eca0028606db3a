"""Taking the header off a table of games, with the columns that it or --columns names."""

from __future__ import annotations

import re

from solcon.errors import InputError
from solcon.readers.cells.headings import by_number, find_in_top_row, first_of, heading_key, naming
from solcon.readers.cells.numbers import is_word
from solcon.readers.containers.table import Row, Table, cell_at
from solcon.readers.layouts._header import is_data_row, joined
from solcon.readers.layouts.matches._columns import (
    MatchColumns,
    has_sides,
    recognise,
    sides_in,
)
from solcon.readers.layouts.matches._results import (
    is_result,
    is_score,
    is_unplayed,
)
from solcon.readers.layouts.matches._tally import NAME_THEM
from solcon.readers.reading import Reading
from solcon.text import count_of, listing, shown

_STATED = (
    "wl",
    "wld",
    "wdl",
    "wlt",
    "winloss",
    "win",
    "won",
    "wonby",
    "victor",
    "loser",
    "losername",
)
_VERDICTS = frozenset(("w", "l", "win", "loss", "won", "lost", "yes", "no", "true", "false"))
_TITLE_LINES = 10


def header_row(table: Table) -> int | None:
    """The row that names two sides, if there is one near the top."""
    found = enumerate(map(sides_in, table.rows[:_TITLE_LINES]))
    return next((n for n, sides in found if sides and not is_data_row(table, n, sides)), None)


def has_bare_results(rows: list[Row]) -> bool:
    """Whether the rows are two names and a result, such as `a,b,4-1` or `a,b,a`."""
    return bool(rows) and all(
        len(row) == 3
        and is_word(row[2])
        and (row[2] in row[:2] or is_result(row[2]))
        and not is_score(row[1])
        for row in rows
    )


def take_columns(reading: Reading, table: Table) -> tuple[Row, MatchColumns]:
    """Take the header off the table."""
    if header_row(table) is None:
        table.header_from_comment(has_sides)
    if start := header_row(table):
        reading.note(f"{table.places(range(start))} read as a title, being above the header")
        table.remove(range(start))
    elif start is None:
        table.drop_title(reading.note)
    top = table.rows[0]
    if wanted := reading.options.get("columns"):
        chosen = find_in_top_row(wanted, top)
        last = table.rows[-1]
        if chosen[3:] and any(is_score(cell_at(last, n)) for n in chosen[2:]):
            chosen = [*chosen[:2], joined(table, chosen[2:])]
        if not 2 <= len(chosen) <= 4:
            raise InputError(f"--columns has {count_of(len(chosen), 'name')}", NAME_THEM)
        columns = MatchColumns(
            (chosen[0], chosen[1]),
            chosen[2] if len(chosen) == 3 else None,
            (chosen[2], chosen[3]) if len(chosen) == 4 else None,
        )
        headed = start is not None or not by_number(wanted) or _heads(reading, table, chosen)
        return table.pop_header() if headed else [""] * table.width, columns
    if recognised := recognise(top):
        _require_clear_order(table, recognised)
        header = table.pop_header()
        if recognised.repeats is not None and _holds_clock_times(header, table, recognised.repeats):
            recognised = recognised._replace(repeats=None)
        return header, _with_stated_result(
            header, table, _with_split_score(header, table, recognised)
        )
    if has_bare_results(table.rows[1:20] or [top]):
        if has_bare_results([top]):
            return [""] * 3, MatchColumns((0, 1), 2)
        if len(top) == 3 and _heads(reading, table, [0, 1]):
            return table.pop_header(), MatchColumns((0, 1), 2)
    cause = f"the sides and the result cannot be told among {listing(list(map(shown, top)))}"
    raise InputError(cause, NAME_THEM, table.place(0))


def _holds_clock_times(header: Row, table: Table, column: int) -> bool:
    is_headed = heading_key(header[column]) == "times"
    return is_headed and not all(map(str.isdecimal, table.column(column)))


def _with_split_score(header: Row, table: Table, columns: MatchColumns) -> MatchColumns:
    """One heading may stand over both figures, and a dash between them."""
    if (first := columns.result) is None or columns.scores or first + 1 == table.width:
        return columns
    if not any(map(str.isdecimal, table.column(first)[:20])):
        return columns
    # A second row of headings names no sides.
    games = [[*table.padded(row), "", ""] for row in table.rows if cell_at(row, columns.sides[0])]
    second = first + 1 + all(row[first + 1] in ("-", "–", ":", "") for row in games)
    is_same = re.compile(rf"|Unnamed: [0-9]+|{re.escape(header[first])}(\.1)?")
    if second >= table.width or not is_same.fullmatch(table.padded(header)[second]):
        return columns
    cells = {row[n] for row in games for n in (first, second)}
    if not any(table.column(second)) or not all(c.isdecimal() or is_unplayed(c) for c in cells):
        return columns
    header += [""] * (second + 1 - len(header))
    return columns._replace(result=None, scores=(first, second))


def _with_stated_result(header: Row, table: Table, columns: MatchColumns) -> MatchColumns:
    """A column that says who won says more than a score, which may have the winner's first."""
    stated = first_of(header, _STATED)
    if stated is None or columns.is_decided:
        return columns
    if columns.result is not None and not any(map(is_score, table.column(columns.result)[:50])):
        return columns
    rows = zip(*map(table.column, (stated, *columns.sides)), strict=True)
    says_who = all(
        cell in sides or cell.lower() in _VERDICTS or is_result(cell) or is_unplayed(cell)
        for cell, *sides in rows
    )
    return columns._replace(result=stated) if says_who and any(table.column(stated)) else columns


def _require_clear_order(table: Table, columns: MatchColumns) -> None:
    """After an away and a home side, 3-1 may follow the columns or have the home side first."""
    top, (home, away), result = table.rows[0], columns.sides, columns.result
    if home < away or result is None or columns.scores or "home" not in top[home].lower():
        return
    if score := next(filter(is_score, table.column(result)[1:]), None):
        raise InputError(
            f"{shown(top[away])} stands first, so {shown(score)} may start with either side",
            "name first, in --columns, the side whose figure comes first",
        )._or_try(
            *({"columns": naming([*own, result], top)} for own in ((away, home), (home, away)))
        )


def _heads(reading: Reading, table: Table, chosen: list[int]) -> bool:
    """Whether the first row is a header: its sides never play again."""
    below = {name for column in chosen[:2] for name in table.column(column)[1:]}
    cells = [table.rows[0][column] for column in chosen]
    if len(cells) == 4 and all(is_word(c) and not is_unplayed(c) for c in cells[2:]):
        # A header may come again further down, but its sides meet nobody else.
        return not any(
            (pair[0] in cells[:2]) != (pair[1] in cells[:2])
            for pair in zip(*map(table.column, chosen[:2]), strict=True)
        )
    headed = bool(below) and all(map(is_word, cells)) and not below.intersection(cells)
    if headed := headed and not any(cell in cells[:2] or is_result(cell) for cell in cells[2:]):
        reading.note(f"{table.place(0)} was read as a header")
    return headed
