"""A name and all whom it beats: `Ann beats Bo and Cy`, on one line or as a list below it."""

from __future__ import annotations

import re
from collections import Counter
from itertools import chain
from typing import NamedTuple

import numpy as np

from solcon.errors import InputError
from solcon.model.games import Games
from solcon.model.observations import Observations
from solcon.readers.layouts.matches._sentences import DREW, LOST, WON, plain_lines
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, reader
from solcon.text import shown

_SAID = re.compile(
    rf"(?i)(?P<name>[^\W\d][^,:>]*?) +(?:(?P<lost>{LOST})|{WON}|(?P<drew>{DREW}))"
    r"(?::|(?= )|$) *(?P<others>[^:>]*?)\.?"
)
_SIGNED = re.compile(r"(?P<name>[^\W\d][^,:>]*?)(?: ->| →| >|:) *(?P<others>[^:>]*)")
_AND = re.compile(r",? and |, ?")
_NOBODY = frozenset(("nobody", "no one", "no-one", "none", "-"))
_LONGEST_LINE = 2000


class _List(NamedTuple):
    line: int
    name: str
    others: list[str]
    is_lost: bool
    is_drawn: bool


def _take(reading: Reading) -> tuple[re.Pattern[str], list[_List]]:
    lines = plain_lines(reading)
    form = _SAID if lines and _SAID.fullmatch(lines[0][1][:_LONGEST_LINE]) else _SIGNED
    lists: list[_List] = []
    is_open = False
    for number, text in lines:
        text = re.sub(r"^[-*•] +", "", text)
        if found := len(text) < _LONGEST_LINE and form.fullmatch(text):
            said = found.groupdict()
            lists.append(
                _List(number, found["name"], [], bool(said.get("lost")), bool(said.get("drew")))
            )
            text, is_open = found["others"], not found["others"]
        elif not is_open:
            fix = "write lines such as 'Ann beats Bo and Cy'"
            raise InputError(f"{shown(text)} does not say whom a name beats", fix, f"line {number}")
        pieces = map(str.strip, _AND.split(text))
        lists[-1].others.extend(name for name in pieces if name and name.lower() not in _NOBODY)
    return form, lists


def are_said_lists(reading: Reading) -> bool:
    return fits(reading) == Fit.SURE


def fits(reading: Reading) -> Fit:
    if reading.container or reading.options.get("columns"):
        return Fit.NO
    try:
        form, lists = _take(reading)
    except InputError:
        return Fit.NO
    subjects = {each.name for each in lists}
    uses = Counter(chain(subjects, *(each.others for each in lists)))
    listed = [name for each in lists if each.others[1:] for name in each.others]
    # "Trinidad and Tobago" is one name, whose parts never stand without each other.
    is_one_name = any(" and " in name for name in subjects) or not subjects.intersection(listed)
    has_lists = not is_one_name if listed else not all(each.others for each in lists)
    if not has_lists or 2 * sum(n > 1 for n in uses.values()) < len(uses):
        return Fit.NO
    if form is _SAID:
        return Fit.SURE
    # Voters who are candidates too rank themselves, or each other both ways.
    pairs = {(each.name, other) for each in lists for other in each.others}
    is_relation = reading.is_undeclared and not any(pair[::-1] in pairs for pair in pairs)
    return Fit.LIKELY if is_relation else Fit.NO


@reader("a name and those that it beats", fits)
def read(reading: Reading) -> Observations:
    roster = reading.alternatives()
    _, lists = _take(reading)
    games = []
    for each in lists:
        own = roster[each.name]
        if own in (others := [roster[name] for name in each.others]):
            raise InputError(
                f"{shown(each.name)} is in its own list", "remove it", f"line {each.line}"
            )
        games += [(n, own, False) if each.is_lost else (own, n, each.is_drawn) for n in others]
    if not games:
        raise InputError("no name beats another", "write lines such as 'Ann beats Bo and Cy'")
    winners, losers, drawn = np.array(games, dtype=np.intp).T
    one, two = (shown(roster.names[side[0]]) for side in (winners, losers))
    reading.manner = f"{one} {'draws with' if drawn[0] else 'beats'} {two}"
    reading.note("each name in a list was read as one game, with commas and 'and' between them")
    roster.note_spellings(reading.note)
    return Games(roster.names, winners, losers, drawn.astype(bool))
