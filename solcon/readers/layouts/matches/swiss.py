"""A Swiss tournament's table: a row a player, and for each round a result and the opponent."""

from __future__ import annotations

import re
from typing import NamedTuple

from solcon.errors import InputError
from solcon.model.observations import Observations
from solcon.readers.cells.ballots import distinct_names
from solcon.readers.cells.numbers import is_word
from solcon.readers.containers.table import Table
from solcon.readers.layouts.matches._tally import scored_games
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, reader
from solcon.text import count_of, listing, shown

# "W 39", "39w1" and "+B39". Forfeits and byes are written otherwise.
_FORMS = (
    re.compile(r"(?P<result>[WLD]) *(?P<other>[0-9]{1,4})"),
    re.compile(r"(?P<other>[0-9]{1,4}) ?[wbs] ?(?P<result>[10½])"),
    re.compile(r"(?P<result>[-+=])[WB] ?(?P<other>[0-9]{1,4})"),
)
_SIGNS = {"W": 1, "1": 1, "+": 1, "D": 0, "½": 0, "=": 0, "L": -1, "0": -1, "-": -1}


class _Round(NamedTuple):
    other: int
    sign: int


def _players(reading: Reading) -> tuple[Table, dict[tuple[int, int], _Round]]:
    """The numbered rows, and their games by the player's number and the column."""
    table = reading.table()
    table.remove(
        n for n, row in enumerate(table.rows) if not re.fullmatch(r"[0-9]{1,4}\.?", row[0])
    )
    sample = [cell for row in table.rows[:10] for cell in row[1:60]]
    form = max(_FORMS, key=lambda each: sum(map(bool, map(each.fullmatch, sample))))
    rows = table.rows if any(map(form.fullmatch, sample)) else []
    return table, {
        (_number(row[0]), column): _Round(int(found["other"]), _SIGNS[found["result"]])
        for row in rows
        for column, cell in enumerate(row)
        if (found := form.fullmatch(cell))
    }


def _number(cell: str) -> int:
    return int(cell.rstrip("."))


def _unanswered(games: dict[tuple[int, int], _Round]) -> list[tuple[int, int]]:
    return [
        (player, column)
        for (player, column), game in games.items()
        if games.get((game.other, column)) != (player, -game.sign)
    ]


def fits(reading: Reading) -> Fit:
    _, games = _players(reading)
    listed = {player for player, _ in games}
    among = {key: game for key, game in games.items() if game.other in listed}
    is_mirrored = len(among) > 3 and 10 * len(_unanswered(among)) < len(among)
    return Fit.SURE if is_mirrored and not reading.options.get("columns") else Fit.NO


@reader("a Swiss tournament's table", fits)
def read(reading: Reading) -> Observations:
    table, games = _players(reading)
    row_of = {_number(cell): row for row, cell in enumerate(table.column(0))}
    rounds = sorted({column for _, column in games})
    texts = [n for n in range(1, min(rounds, default=0)) if all(map(is_word, table.column(n)))]
    if not texts or len(row_of) < len(table.rows):
        fix = "give each row a number of its own, a name, and rounds such as W 39 or 39w1"
        raise InputError("the players and their rounds cannot be told", fix)
    for player, column in _unanswered(games)[:1]:
        cell, place = table.rows[row_of[player]][column], table.place(row_of[player], column)
        raise InputError(
            f"the opponent's row does not agree with {shown(cell)}", "check both", place
        )
    name_column = max(texts, key=lambda n: len(set(table.column(n))))
    named = table.column(name_column)
    names = distinct_names(reading, {str(key): named[row] for key, row in row_of.items()})
    others = [
        cell
        for key, row in row_of.items()
        for column in rounds
        if (key, column) not in games and (cell := table.padded(table.rows[row])[column])
    ]
    if others:
        kinds = listing([shown(cell) for cell in dict.fromkeys(others)], 4)
        reading.note(f"{count_of(len(others), 'round')} left out as byes or forfeits: {kinds}")
    pairings = Table(table.unit, table.delimiter)
    for (player, _), (other, sign) in games.items():
        if player < other:
            pairings.rows.append([names[row_of[player]], names[row_of[other]], str(sign + 1), "1"])
            pairings.lines.append(table.lines[row_of[player]])
    found = scored_games(reading, pairings)
    reading.assign(
        [""] * table.width, {0: "number", name_column: "names"} | dict.fromkeys(rounds, "round")
    )
    reading.manner = "each round names the opponent by number"
    return found
