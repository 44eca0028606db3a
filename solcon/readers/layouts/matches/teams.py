"""Doubles and other line-ups: each member of the winning side beats each of the losing side."""

from __future__ import annotations

from collections import Counter
from itertools import chain, product

from solcon.errors import InputError
from solcon.model.observations import Observations
from solcon.readers.cells.headings import find_columns, naming
from solcon.readers.cells.labels import common_start
from solcon.readers.cells.lists import line_up_sign
from solcon.readers.cells.numbers import is_missing, is_number
from solcon.readers.cells.ranks import rank_in_heading
from solcon.readers.containers.table import Row, Table, cell_at, groups_of
from solcon.readers.layouts._header import no_header, take_header
from solcon.readers.layouts.matches._columns import MatchColumns, names_opponent
from solcon.readers.layouts.matches._guessing import likely_columns, likely_results
from solcon.readers.layouts.matches._sides import recurring_pairs
from solcon.readers.layouts.matches._tally import games_in
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, Tries, reader
from solcon.text import count_of, listing, shown

_NAME_THEM = (
    "name them with --columns: one side's players, the other's, then a result or two scores"
)


def _heading(header: Row, side: list[int]) -> str:
    """What a side's headings have in common, at either end."""
    headings = [header[column] for column in side]
    end = common_start([heading[::-1] for heading in headings])[::-1]
    return max(common_start(headings), end, key=len).strip(" _-")


def _title(header: Row, side: list[int]) -> str:
    """The same, unless it is only the chance end of a word."""
    shared = _heading(header, side)
    is_chance = shared.islower() and len(shared) < 3 and not header[side[0]].startswith(shared)
    return header[side[0]] if is_chance else shared


def _line_ups(table: Table) -> tuple[list[int], list[int]] | None:
    """Columns that draw on the same names, whose headings fall into two halves."""
    header, members = table.rows[0], sorted(set(chain.from_iterable(recurring_pairs(table))))
    if len(members) < 4 or len(members) % 2 or any(rank_in_heading(header[n]) for n in members):
        return None
    sides = members[: len(members) // 2], members[len(members) // 2 :]
    one, two = (_heading(header, side) for side in sides)
    if len({tuple(table.column(n)[1:]) for n in members}) < len(members):
        return None
    return sides if one and two and one != two else None


def fits(reading: Reading) -> Fit:
    is_likely = reading.is_undeclared and (_line_ups(table := reading.table()) or _joint(table))
    return Fit.LIKELY if is_likely else Fit.NO


def _joint(table: Table) -> list[int]:
    """The columns of games whose sides are each several names in one cell."""
    columns = next(likely_columns(table), []) if table.width > 1 else []
    return columns if columns and line_up_sign(table.column(columns[0])[1:]) else []


def _suggests(reading: Reading) -> Tries:
    table = reading.table()
    if not (sides := _line_ups(table)):
        if columns := _joint(table):
            yield {"columns": naming(columns, table.rows[0])}
        return
    header = table.rows[0]
    table.rows[0] = [
        next((_heading(header, side) for side in sides if n in side), heading)
        for n, heading in enumerate(header)
    ]
    results = list(likely_results(table, (sides[0][0], sides[1][0]), {*sides[0], *sides[1]}))
    for result in results[:2] or [[]]:
        yield {"columns": naming([*sides[0], *sides[1], *result], header)}


@reader("games between teams of players", fits, options=("columns",), suggests=_suggests)
def read(reading: Reading) -> Observations:
    table = reading.table()
    header = no_header(reading, table) or take_header(reading, table)
    chosen = find_columns(reading.options.get("columns") or (), header, "--columns")
    if 2 <= len(chosen) <= 4 and (sign := line_up_sign(table.column(chosen[0]))):
        header = table.padded(header)
        chosen = [*_spread(header, table, chosen[:2], sign), *chosen[2:]]
    if len(chosen) < 4:
        raise InputError("the players and the result cannot be told", _NAME_THEM)
    has_scores = all(any(map(is_number, table.column(n))) for n in chosen[-2:]) and chosen[4:]
    size = (len(chosen) - (1 if len(chosen) % 2 else 2 if has_scores else 0)) // 2
    sides, results = (chosen[:size], chosen[size : 2 * size]), chosen[2 * size :]
    if names_opponent(header[sides[1][0]]):
        _drop_partners_rows(reading, table, sides, results)
    pairings = _pairings(table, sides, results)
    columns = MatchColumns((0, 1), 2 if len(results) == 1 else None)
    headings = [*(_title(header, side) for side in sides), *(header[n] for n in results)]
    games = games_in(
        reading, pairings, headings, columns._replace(scores=(2, 3)) if results[1:] else columns
    )
    roles = {n: f"side {number}" for number, side in enumerate(sides, start=1) for n in side}
    reading.assign(header, roles | dict.fromkeys(results, "result"))
    one, two = (listing([shown(header[n]) for n in side]) for side in sides)
    reading.manner = f"{one} against {two}, {reading.manner if results else 'who lose'}"
    reading.manner += f", from {count_of(len(table.rows), 'row')}"
    reading.note("a game counts once for each pair of opponents; partners are not compared")
    return games


def _spread(header: Row, table: Table, sides: list[int], sign: str) -> list[int]:
    """Give each player a column, at the end of the table and of its header."""
    line_ups = [[cell.split(sign) for cell in table.column(n)] for n in sides]
    start, size = table.width, max(map(len, chain(*line_ups)))
    for side, own in zip(sides, line_ups, strict=True):
        header += [f"{header[side]} {n + 1}" for n in range(size)]
        table.widen([[cell_at(players, n).strip() for n in range(size)] for players in own])
    return list(range(start, table.width))


def _drop_partners_rows(
    reading: Reading, table: Table, sides: tuple[list[int], list[int]], results: list[int]
) -> None:
    """Where each player lists their own games, partners both list theirs."""
    rows = list(map(table.padded, table.rows))

    def game(row: Row) -> tuple[object, ...]:
        line_ups = (frozenset(row[n] for n in own if not is_missing(row[n])) for own in sides)
        return *line_ups, *(row[n] for n in results)

    again, doubles, mirrored = [], 0, 0
    for (players, *_), own in groups_of(map(game, rows)).items():
        uses = Counter(rows[n][sides[0][0]] for n in own)
        doubles += len(players) > 1
        is_listed_by_all = len(uses) == len(players) and len(set(uses.values())) == 1
        mirrored += is_listed_by_all and len(players) > 1
        again += [n for n in own if rows[n][sides[0][0]] != uses.most_common(1)[0][0]]
    if again and 5 * mirrored >= 4 * doubles:
        reading.note("a game that is listed by each partner counts once")
        table.remove(again)


def _pairings(table: Table, sides: tuple[list[int], list[int]], results: list[int]) -> Table:
    pairings = Table(table.unit, table.delimiter)
    for index, (line, row) in enumerate(zip(table.lines, table.rows, strict=True)):
        cells = table.padded(row)
        one, two = (
            dict.fromkeys(cells[n] for n in own if not is_missing(cells[n])) for own in sides
        )
        if not one or not two:
            raise InputError("a side is missing", "name both sides", table.place(index))
        pairings.rows += [[*pair, *(cells[n] for n in results)] for pair in product(one, two)]
        pairings.lines += [line] * (len(one) * len(two))
    return pairings
