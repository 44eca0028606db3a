"""One game a row. Whoever won more of a pair's games beats the other."""

from __future__ import annotations

import re

from solcon.model.observations import Observations
from solcon.readers.cells.headings import heading_key, naming
from solcon.readers.cells.numbers import is_flag, is_number, is_word
from solcon.readers.containers.comments import account_for_comments
from solcon.readers.containers.records import SNIFFED_RECORDS
from solcon.readers.containers.table import Row, Table
from solcon.readers.layouts._narrow import echoes_header
from solcon.readers.layouts._voters import count_column
from solcon.readers.layouts.edges._columns import named_ends
from solcon.readers.layouts.edges._lines import has_arrows
from solcon.readers.layouts.edges._shape import look_like_results, repeats_a_side
from solcon.readers.layouts.edges.pairs import read_games
from solcon.readers.layouts.matches._columns import (
    MatchColumns,
    names_opponent,
    recognise,
)
from solcon.readers.layouts.matches._fixtures import with_sides
from solcon.readers.layouts.matches._guessing import likely_columns
from solcon.readers.layouts.matches._header import has_bare_results, header_row, take_columns
from solcon.readers.layouts.matches._pair_totals import add_up_to_games
from solcon.readers.layouts.matches._records import likely_records
from solcon.readers.layouts.matches._sides import seats_by_cells
from solcon.readers.layouts.matches._tally import games_in
from solcon.readers.layouts.scores._headings import sounds_lower
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, Tries, reader
from solcon.text import listing, shown


def fits(reading: Reading) -> Fit:
    table = with_sides(reading)
    if echoes_header(table) or has_arrows(reading):
        return Fit.NO
    headed = table.copy()
    headed.header_from_comment()
    for each in (table, headed):
        if (start := header_row(each)) is not None:
            known = recognise(each.rows[start])
            if known and all(is_flag(each.column(side)[start + 1 :]) for side in known.sides):
                return Fit.NO
            if known and not reading.options.get("columns"):
                if _is_bare_score(each, start, known):
                    return Fit.EVIDENT
                if add_up_to_games(each.rows[start], each, known):
                    return Fit.POSSIBLE
            if reading.options.get("columns") or known:
                return Fit.SURE
            each.remove(range(start))
            return _guessed_fit(reading, each)
    if has_bare_results(table.rows) or (len(table.rows) > 1 and has_bare_results(table.rows[1:])):
        return Fit.EVIDENT
    if table.width < 3:
        return Fit.NO
    if reading.is_undeclared and _ends_in_winner(table):
        return Fit.LIKELY
    columns = next(likely_columns(table), [])
    is_apt = columns[2:] or (columns and reading.is_undeclared)
    return _guessed_fit(reading, table) if is_apt else Fit.NO


def _guessed_fit(reading: Reading, table: Table) -> Fit:
    """Counting a pair's record as one game would lose its figures."""
    return Fit.POSSIBLE if reading.is_undeclared and likely_records(table) else Fit.LIKELY


def _ends_in_winner(table: Table) -> bool:
    """Where the sides are numbered, their winner looks like a weight, and so does a 1 or 0."""
    rows = [row for row in table.rows if row[2:]]
    return table.width == 3 and (repeats_a_side(rows) or look_like_results(rows))


def _is_bare_score(table: Table, start: int, known: MatchColumns) -> bool:
    """One number under "Score" may be a margin or a rate as well as a result."""
    if (
        known.scores
        or known.result is None
        or heading_key(table.rows[start][known.result]) != "score"
    ):
        return False
    return all(map(is_number, filter(None, table.column(known.result)[start + 1 :])))


def suggests(reading: Reading) -> Tries:
    table = with_sides(reading)
    if (start := header_row(table)) is not None and recognise(table.rows[start]):
        yield {}
    if _ends_in_winner(table):
        yield {"columns": "1,2,3"}
    table.remove(range(start or 0))
    top = table.rows[0]
    for columns in likely_columns(table):
        below = {*table.column(columns[0])[1:], *table.column(columns[1])[1:]}
        is_headed = any(map(is_word, top[2:])) and not below.intersection(top)
        turned = [columns[1], columns[0], *columns[2:]]
        # A bookmaker's spread is below 0 for the favourite.
        if len(columns) == 3 and "spread" in top[columns[2]].lower():
            yield {"columns": naming(turned, top)}
        if columns[3:] and all(sounds_lower(re.sub("[0-9]", " ", top[n])) for n in columns[2:]):
            yield {"columns": naming(turned, top)}
        yield {"columns": naming(columns, top if is_headed else [""] * table.width)}
        # Under "winner" or "result", 1 may mean the second side or the first.
        if (
            len(columns) == 3
            and heading_key(top[columns[2]]) in ("winner", "result")
            and not names_opponent(top[columns[1]])
            and "0" in table.column(columns[2])
        ):
            yield {"columns": naming(turned, top)}


@reader(
    "one game a row",
    fits,
    options=("columns", "count_column", "grades", "group_column"),
    is_usual=True,
    suggests=suggests,
    recipes=(
        ("a winner and a loser", "--from matches --columns WINNER,LOSER"),
        ("two sides and a result", "--from matches --columns SIDE,SIDE,RESULT"),
        ("two sides and their scores", "--from matches --columns SIDE,SIDE,SCORE,SCORE"),
    ),
)
def read(reading: Reading) -> Observations:
    if not reading.options.get("columns") and _is_edge_list(reading):
        return read_games(reading)
    table = with_sides(reading)
    header, columns = take_columns(reading, table)
    account_for_comments(reading, table)
    if reading.options.get("count_column"):
        columns = columns._replace(repeats=count_column(reading, header, table, ()))
    if columns.result is None and columns.scores is None:
        if named_ends(header) and len(header) <= 3 and min(map(len, table.rows)) == 1:
            return read_games(reading)  # Lone names make it an edge list.
        # With a result to check, a shifted row gives itself away.
        table.require_within(header)
    _note_long_rows(reading, table)
    if reading.options.get("columns"):
        _doubt_other_players(reading, table, header, columns)
    return games_in(reading, table, header, columns, is_own=True)


def _note_long_rows(reading: Reading, table: Table) -> None:
    """Two lines that have run together hide a game."""
    usual = len(table.rows[len(table.rows) // 2])
    if table.width >= 2 * usual - 1 > 3:
        long = [n for n, row in enumerate(table.rows) if len(row) >= 2 * usual - 1 and row[-1]]
        if 0 < len(long) < len(table.rows) / 4:
            reading.note(f"{table.places(long)} may hold a second game, which was left out")


def _doubt_other_players(
    reading: Reading, table: Table, header: Row, columns: MatchColumns
) -> None:
    """Two more columns with the same names, other than the row's own, are their partners."""
    rows = [table.padded(row) for row in table.rows[:SNIFFED_RECORDS]]
    names = {row[side] for row in rows for side in columns.sides if is_word(row[side])}
    others = [
        n
        for n in range(len(header))
        if 2
        * sum(
            row[n] in names and all(row[n] != row[side] for side in columns.sides) for row in rows
        )
        > len(rows)
    ]
    titles = listing([shown(header[n] or f"column {n + 1}") for n in others])
    if others[1:]:
        reading.doubt(f"{titles} name players too, and are left out (see --layout teams)")
    elif others and seats_by_cells(table)[2:]:
        reading.doubt(f"{titles} names a player too, and is left out (see --layout field)")


def _is_edge_list(reading: Reading) -> bool:
    if has_arrows(reading):
        return True
    preview = with_sides(reading.glance())
    preview.header_from_comment()
    if header_row(preview) is not None or has_bare_results(preview.rows[1:] or preview.rows):
        return False
    weighted = all(len(row) < 3 or is_number(row[2]) for row in preview.rows[1:])
    return bool(named_ends(preview.rows[0])) or (preview.width <= 3 and weighted)
