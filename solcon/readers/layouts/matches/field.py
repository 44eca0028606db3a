"""Several players a game, each beside a score: `player1,score1,player2,score2,player3,score3`."""

from __future__ import annotations

import re
from itertools import combinations

from solcon.errors import InputError
from solcon.model.observations import Observations
from solcon.readers.cells.headings import words_of
from solcon.readers.cells.numbers import is_missing
from solcon.readers.containers.table import Row, Table
from solcon.readers.layouts._header import take_header
from solcon.readers.layouts.matches._tally import scored_games
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, reader

_SCORE = re.compile(r"\b(score|points|pts|vp)\b")
_PLAYER = re.compile(r"(player|team|agent|bot|p)? ?(name)?")


def _seats(header: Row) -> list[tuple[int, int]]:
    """The columns of each player's name and score, paired by the number in their headings."""
    names: dict[str, int] = {}
    scores: dict[str, int] = {}
    for column, heading in enumerate(header):
        if len(numbers := re.findall("[0-9]+", heading)) == 1:
            words = words_of(heading.replace(numbers[0], " "))
            if _SCORE.search(words):
                scores.setdefault(numbers[0], column)
            elif words and _PLAYER.fullmatch(words):
                names.setdefault(numbers[0], column)
    return [(column, scores[seat]) for seat, column in names.items() if seat in scores]


def fits(reading: Reading) -> Fit:
    return Fit.LIKELY if len(_seats(reading.table().rows[0])) > 2 else Fit.NO


@reader("games of several players with their scores", fits)
def read(reading: Reading) -> Observations:
    table = reading.table()
    header = take_header(reading, table)
    if len(seats := _seats(header)) < 2:
        raise InputError("no players have scores", "head them player1, score1, player2, score2")
    pairings = Table(table.unit, table.delimiter)
    columns = (zip(table.column(name), table.column(score), strict=True) for name, score in seats)
    for line, game in zip(table.lines, zip(*columns, strict=True), strict=True):
        for one, two in combinations((seat for seat in game if not is_missing(seat[0])), 2):
            pairings.rows.append([one[0], two[0], one[1], two[1]])
            pairings.lines.append(line)
    games = scored_games(reading, pairings)
    reading.assign(
        header, {n: role for seat in seats for n, role in zip(seat, ("side", "score"), strict=True)}
    )
    reading.manner = "each pair in a game counts as one, and the higher score wins"
    reading.note(reading.manner)
    return games
