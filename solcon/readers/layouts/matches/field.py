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
_PLACE = re.compile(r"\b(rank|place|position|finish)\b")
_PLAYER = re.compile(r"(player|team|agent|bot|p)? ?(name)?|(system|model)( (name|id))?")


def _seats(header: Row, result: re.Pattern[str]) -> list[tuple[int, int]]:
    """The columns of each player's name and score, paired by the number in their headings."""
    names: dict[str, int] = {}
    scores: dict[str, int] = {}
    for column, heading in enumerate(header):
        if len(numbers := re.findall("[0-9]+", heading)) == 1:
            words = words_of(heading.replace(numbers[0], " "))
            if result.search(words):
                scores.setdefault(numbers[0], column)
            elif words and _PLAYER.fullmatch(words):
                names.setdefault(numbers[0], column)
    return [(column, scores[seat]) for seat, column in names.items() if seat in scores]


def fits(reading: Reading) -> Fit:
    header = reading.table().rows[0]
    has_places = reading.is_undeclared and _seats(header, _PLACE)[2:]
    return Fit.LIKELY if _seats(header, _SCORE)[2:] or has_places else Fit.NO


@reader("games of several players with their scores", fits)
def read(reading: Reading) -> Observations:
    table = reading.table()
    header = take_header(reading, table)
    is_by_place = not _seats(header, _SCORE)[1:]
    if len(seats := _seats(header, _PLACE if is_by_place else _SCORE)) < 2:
        raise InputError("no players have scores", "head them player1, score1, player2, score2")
    pairings = Table(table.unit, table.delimiter)
    columns = (zip(table.column(name), table.column(score), strict=True) for name, score in seats)
    for line, game in zip(table.lines, zip(*columns, strict=True), strict=True):
        present = (s for s in game if not is_missing(s[0]) and not (is_by_place and s[1] == "-1"))
        for one, two in combinations(present, 2):
            scores = [two[1], one[1]] if is_by_place else [one[1], two[1]]
            pairings.rows.append([one[0], two[0], *scores])
            pairings.lines.append(line)
    games = scored_games(reading, pairings)
    reading.assign(
        header, {n: role for seat in seats for n, role in zip(seat, ("side", "score"), strict=True)}
    )
    winning = "lower rank" if is_by_place else "higher score"
    reading.manner = f"each pair in a game counts as one, and the {winning} wins"
    reading.note(reading.manner)
    return games
