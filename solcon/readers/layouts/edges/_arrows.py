"""What follows the loser in a line such as `a > b 7`, `a > b by 7` or `a > b (7-3)`."""

from __future__ import annotations

import re
from dataclasses import dataclass
from itertools import chain

from solcon.errors import InputError
from solcon.readers.cells.lists import disagree
from solcon.readers.cells.numbers import is_number
from solcon.readers.containers.records import QUOTED
from solcon.readers.reading import Reading
from solcon.text import shown

_TRAILING_NUMBER = re.compile(r"(.*?\S)(\s*[,:;]\s*|\s+)([-+]?[0-9][0-9.,]*(?:[eE][-+]?[0-9]+)?)")
_FIGURE = r"([0-9]{1,30}(?:\.[0-9]{1,30})?)"
_TALLY = re.compile(
    rf"(.*?\S)(?:\s*[,:;]\s*|\s+)(?:by |[(\[]|(?={_FIGURE} ?(?:[-–:]|to|vs?)))(?:margin:? )?"
    rf"{_FIGURE}(?: ?(?:[-–:]|to|vs?\.?) ?{_FIGURE})?(?: votes?)?[)\]]?"
)
_LONGEST_SIDE = 300


@dataclass(slots=True)
class Entry:
    """One line: a lone name, or two names and perhaps more cells."""

    line: int
    cells: list[str]
    arrow: str = ""
    quoted: bool = False
    # networkx writes {} for an edge without a weight.
    has_attributes: bool = False
    has_tally: bool = False


def depends_on_other_lines(entry: Entry) -> bool:
    """Whether the names on other lines can change how this one is read."""
    last = entry.cells[1] if entry.arrow else ""
    return entry.has_tally or "," in last or bool(_trailing_number(last))


def split_arrow_weights(reading: Reading, arrows: list[Entry]) -> list[Entry]:
    """Gives further entries, for the support of the losers."""
    lefts = {entry.cells[0] for entry in arrows}
    if (others := _split_tallies(reading, arrows, lefts)) is None:
        _split_numbers(reading, [entry for entry in arrows if entry.arrow != "="], lefts)
    names = {cell for entry in arrows for cell in entry.cells[:2]}
    lists = [entry.cells[1].split(", ") for entry in arrows if ", " in entry.cells[1]]
    names |= set(chain(*lists)) if disagree(lists[:200]) else set()
    for entry in arrows:
        loser = entry.cells[1]
        is_set = loser[:1] + loser[-1:] in ("{}", "()", "[]") and loser not in lefts
        pieces = re.split("[, ]", loser[1:-1]) if is_set else loser.split(",")
        if pieces[1:] and names.intersection(map(str.strip, pieces)):
            cause = f"{shown(loser)} may be one name or several"
            raise InputError(cause, "write one pair a line, or quote it", f"line {entry.line}")
    for entry in arrows + (others or []):
        entry.cells[:2] = [_unquoted(cell) for cell in entry.cells[:2]]
    return others or []


def _split_tallies(reading: Reading, arrows: list[Entry], lefts: set[str]) -> list[Entry] | None:
    """Only where every loser has one and no winner does, so that it belongs to no name."""
    wins = [entry for entry in arrows if entry.arrow != "="]
    if not wins or not all(_tally(entry.cells[1]) for entry in wins) or any(map(_tally, lefts)):
        return None
    tallied = [(entry, found) for entry in arrows if (found := _tally(entry.cells[1]))]
    if not any(found[1] in lefts for _, found in tallied):
        return None
    example = shown(tallied[0][0].cells[1])
    pairs = {frozenset((entry.cells[0], found[1])) for entry, found in tallied}
    are_games = len(pairs) < len(tallied) and any(found[4] for _, found in tallied)
    others = []
    for entry, found in tallied:
        entry.cells[1:], entry.has_tally = [found[1], found[3]][: 2 - are_games], True
        if found[4] and not are_games:
            if (float(found[3]) <= float(found[4])) != (entry.arrow == "="):
                cause = f"the figures in {shown(found[0])} contradict its {entry.arrow}"
                raise InputError(cause, "write the winner's first", f"line {entry.line}")
            entry.arrow = ">"
            others.append(Entry(entry.line, [found[1], entry.cells[0], found[4]], ">"))
    taken = "left out, since pairs meet again" if are_games else "read as the pair's support"
    reading.note(f"figures such as those in {example} were {taken}")
    return others


def _tally(side: str) -> re.Match[str] | None:
    is_possible = side[-1:] in "0123456789)]s" and len(side) < _LONGEST_SIDE
    return _TALLY.fullmatch(side) if is_possible else None


def _split_numbers(reading: Reading, wins: list[Entry], lefts: set[str]) -> None:
    """In `a > b 3` the 3 is a weight, and in `Team 1 > Team 3` it is part of a name."""
    ends = [_trailing_number(entry.cells[1]) for entry in wins]
    if wins and all(ends) and not any(map(_trailing_number, lefts)):
        for entry, name_and_weight in zip(wins, filter(None, ends), strict=True):
            entry.cells[1:] = name_and_weight
        reading.note("the number at the end of each line was read as a weight; quote it if a name")
    else:
        for entry, end in zip(wins, ends, strict=True):
            if end and end[0] in lefts and entry.cells[1] not in lefts:
                raise InputError(
                    f"{shown(entry.cells[1])} may be a name, or a name and a weight",
                    "quote the name, or give every line a weight",
                    f"line {entry.line}",
                )


def _trailing_number(text: str) -> tuple[str, str] | None:
    found = _TRAILING_NUMBER.fullmatch(text) if text[-1:].isdigit() else None
    return (found[1], found[3]) if found and is_number(found[3]) else None


def _unquoted(text: str) -> str:
    return text[1:-1].replace('""', '"').strip() if QUOTED.fullmatch(text) else text
