"""Chess games in PGN. Only the tags White, Black and Result are read."""

from __future__ import annotations

import re
from collections.abc import Iterator

from solcon.errors import InputError
from solcon.model.games import Games
from solcon.model.observations import Observations
from solcon.readers.containers.records import lines
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, reader
from solcon.text import count_of, listing, shown

_TAG = re.compile(r'\[\s*(\w+)\s+"((?:[^"\\\n]|\\.)*)"\s*\]')
_RESULTS = {"1-0": 1, "0-1": -1, "1/2-1/2": 0, "½-½": 0, "+/-": 1, "-/+": -1}


def fits(reading: Reading) -> Fit:
    return Fit.SURE if re.search(r'(?m)^\[.*\bWhite\s+"', reading.opening) else Fit.NO


def _games(text: str) -> Iterator[tuple[int, dict[str, str]]]:
    """Each game's first line and tags. Moves, or a tag that comes again, end a game's tags."""
    start, tags = 0, dict[str, str]()
    for number, line in enumerate(lines(text), start=1):
        found = _TAG.findall(line) if line.lstrip().startswith("[") else []
        if tags and (found[0][0] in tags if found else line.lstrip()[:1] not in "[%;"):
            yield start, tags
            tags = {}
        start = start if tags else number
        tags |= {name: re.sub(r"\\(.)", r"\1", value).strip() for name, value in found}
    if tags:
        yield start, tags


@reader("PGN", fits, extensions=(".pgn",), also="matches")
def read(reading: Reading) -> Observations:
    roster, played, undecided = reading.alternatives(), [], []
    for line, tags in _games(reading.text):
        players, result = [tags.get("White", ""), tags.get("Black", "")], tags.get("Result", "*")
        if result not in (*_RESULTS, "*", "0-0", "?", ""):
            raise InputError(
                f"{shown(result)} is no result", "write 1-0, 0-1, 1/2-1/2 or *", f"line {line}"
            )
        if result in _RESULTS and not {"", "?"}.intersection(players):
            played.append([roster[players[0]], roster[players[1]], _RESULTS[result]])
        else:
            undecided.append(str(line))
    if not played:
        raise InputError("no game has two players and a result", "check its tags")
    if undecided:
        games = count_of(len(undecided), "game")
        reading.note(
            f"{games} without a result or a player left out (line {listing(undecided, 3)})"
        )
    roster.note_spellings(reading.note)
    return Games.from_signs(roster.names, played)
