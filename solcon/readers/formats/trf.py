"""FIDE's tournament report: a line `001` for each player, with a field for each round."""

from __future__ import annotations

import re
from collections.abc import Iterator

import numpy as np

from solcon.errors import InputError
from solcon.model.games import Games
from solcon.model.observations import Observations
from solcon.readers.cells.ballots import distinct_names
from solcon.readers.containers.records import lines
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, reader
from solcon.text import count_of, shown

# The format fixes where each field stands.
_NUMBER, _NAME, _FIRST_ROUND, _ROUND_WIDTH = slice(4, 8), slice(14, 47), 89, 10
_PLAYER = re.compile(r"(?m)^001 [ 0-9]{3}[0-9] .{71}[ 0-9]{2}[.,][0-9]")
_ROUND = re.compile(
    r" *(?:([0-9]{1,4})(?: +|$))?(?:[wb-] +|[wb]$)?([-+=10wdlhfuz])? *", re.IGNORECASE
)
# W, D and L are games that were played but not rated.
_SIGNS = {"1": 1, "w": 1, "=": 0, "d": 0, "0": -1, "l": -1}


def fits(reading: Reading) -> Fit:
    return Fit.SURE if _PLAYER.search(reading.text, 0, 20_000) else Fit.NO


def _rounds(line: str, place: str) -> Iterator[tuple[int, str]]:
    """The opponent, who is 0 for a bye, and the result."""
    for start in range(_FIRST_ROUND, len(line), _ROUND_WIDTH):
        if not (found := _ROUND.fullmatch(field := line[start : start + _ROUND_WIDTH])):
            fix = "write the opponent, the colour and the result in their columns"
            raise InputError(f"{shown(field.strip())} is not a round", fix, place)
        yield int(found[1] or 0), (found[2] or "").lower()


@reader("a FIDE tournament report", fits, extensions=(".trf",), also="matches")
def read(reading: Reading) -> Observations:
    players: dict[int, tuple[str, str, list[tuple[int, str]]]] = {}
    for number, line in enumerate(lines(reading.text), start=1):
        if line.startswith("001 "):
            place, rank = f"line {number}", line[_NUMBER].strip()
            if not re.fullmatch("[0-9]+", rank) or int(rank) in players:
                raise InputError(f"{shown(rank)} is no new starting rank", "check it", place)
            players[int(rank)] = (place, line[_NAME].strip() or rank, list(_rounds(line, place)))
    index_of = {key: index for index, key in enumerate(players)}
    played, forfeits = [], 0
    for key, (place, name, rounds) in players.items():
        for turn, (other, result) in enumerate(rounds):
            forfeits += bool(other) and result == "+"
            if not other or result not in _SIGNS:
                continue
            back, answer = (players.get(other, ("", "", []))[2][turn:] or [(0, "")])[0]
            if back != key:
                cause = f"player {other} does not meet {shown(name)} in round {turn + 1}"
                raise InputError(cause, "check both lines", place)
            if key < other:
                sign = np.sign(_SIGNS[result] - _SIGNS.get(answer, -_SIGNS[result]))
                played.append((index_of[key], index_of[other], sign))
    if not played:
        raise InputError("no game was played", "check the lines that start with 001")
    if forfeits:
        reading.note(f"{count_of(forfeits, 'forfeit')} left out, as no game was played")
    names = distinct_names(reading, {str(key): name for key, (_, name, _) in players.items()})
    return Games.from_signs(names, played)
