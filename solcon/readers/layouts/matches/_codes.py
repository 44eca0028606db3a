"""Results that stand for a side without naming it: H and A, 1 and 0, "Player 2"."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import chain

from solcon.errors import InputError
from solcon.readers.cells.headings import heading_key, words_of
from solcon.readers.cells.numbers import (
    is_word,
    readings,
)
from solcon.readers.layouts.matches._columns import (
    is_opponent_first,
    marks_of,
    names_opponent,
    tokens_of,
)
from solcon.readers.reading import Reading
from solcon.text import shown

FIRST, SECOND, DRAW, UNPLAYED, UNKNOWN = 1, -1, 0, 2, 3
_WON_OR_LOST = (("w", "l"), ("win", "loss"), ("won", "lost"), ("win", "lose"))


def code_of(cell: str) -> str:
    is_numeric = cell[:1] in "-+.,0123456789½" or cell.lower() in ("true", "false", "yes", "no")
    point, comma = readings(cell) if is_numeric else (None, None)
    number = comma if point is None else point
    return heading_key(cell) if number is None else f"{float(number):g}"


def side_codes(reading: Reading, cells: list[str], headings: Sequence[str]) -> dict[str, int]:
    one, two, result = map(heading_key, headings)
    # A win is that of the side that is not the opponent, in whichever order they are named.
    own = SECOND if is_opponent_first(headings[0], headings[1]) else FIRST
    # Or of the one that the result's heading names, as in ResultB beside NameA and NameB.
    named = [bool(mark & tokens_of(headings[2])) for mark in marks_of(*headings[:2])]
    own = SECOND if named == [False, True] and not names_opponent(headings[1]) else own
    pairs = [(one, two), ("first", "second"), *(pair[::own] for pair in _WON_OR_LOST)]
    pairs += [(one[:3], two[:3])] * ((one, two) == ("affirmative", "negative"))
    if "home" in one + two:
        at_home = [("h", "a"), ("home", "away"), ("homewin", "awaywin"), ("home", "visitor")]
        at_home.append(("hometeam", "awayteam"))
        pairs += at_home if "home" in one else [(away, home) for home, away in at_home]
    elif one and two and one[:-1] == two[:-1] and one != two:
        pairs.append((one[-1], two[-1]))
    elif (one, two) == ("left", "right"):
        pairs = [(one, two), ("l", "r")]
    codes = {code: side for pair in pairs for code, side in zip(pair, (FIRST, SECOND), strict=True)}
    # Without headings, a blank or a sign would be taken for the heading of a side.
    codes.pop("", None)
    codes = _by_marks(cells, headings[0], headings[1]) | codes
    used = set(map(code_of, cells))
    if one and two and one != "left" and not used.isdisjoint(chain(*_WON_OR_LOST)):
        reading.manner += f" for {shown(headings[own == SECOND])}"
    numbers = {
        mark.pop(): side
        for mark, side in zip(marks_of(*headings[:2]), (FIRST, SECOND), strict=True)
        if len(mark) == 1
    }
    if numbers.keys() == {"0", "1"} and result.startswith("winner"):
        reading.manner = f"{shown(headings[2])} is the number in the winner's heading"
        return codes | numbers
    if "2" in used:
        if {"0", "1"} <= used and "2" not in numbers:
            _account_for_three_codes(reading, headings)
        return codes | {"1": FIRST, "2": SECOND, "0": DRAW, "1.5": DRAW}
    if "-1" in used:
        return codes | {"1": FIRST, "-1": SECOND, "0": DRAW}
    # Under `winner`, 0 and 1 could as well be the winner's index.
    has_flags = not {"true", "yes"}.isdisjoint(map(str.lower, cells))
    is_flag = has_flags and any(map(names_opponent, headings[:2]))
    is_index = result == "winner" and "0.5" not in used and not is_flag
    if is_index and {"0", "1"} <= used and not reading.options.get("columns"):
        raise InputError(
            f"under {shown(headings[2])}, 1 may stand for either side",
            "name first, in --columns, the side that 0 stands for",
        )._or_try(*({"columns": [*headings[:2][::way], headings[2]]} for way in (1, -1)))
    if "0.5" in used or ("0" in used and (not is_index or reading.options.get("columns"))):
        side = SECOND if is_index else _side_of_one(headings, own if is_flag else FIRST)
        whose = shown(headings[side == SECOND]) if one and two else "the first side"
        reading.manner = (
            f"1{f' under {shown(headings[2])}' * bool(headings[2])} is a win for {whose}"
        )
        reading.note(f"the result 1 was read as a win for {whose}, and 0 as a loss")
        return codes | {"1": side, "0": -side, "0.5": DRAW}
    return codes


def _account_for_three_codes(reading: Reading, headings: Sequence[str]) -> None:
    """They are the winner's number in football pools, and points in draughts and hockey."""
    if any(map(names_opponent, headings[:2])) and reading.is_undeclared:
        raise InputError(
            "0, 1 and 2 may be points, or the winner's number with 0 for a draw",
            "say which with --grades WIN,DRAW,LOSS",
        )._or_try({"grades": "2,1,0"}, {"grades": "1,0,2"})
    reading.note("1 and 2 were read as the winner's number, and 0 as a draw (see --grades)")


def _by_marks(cells: list[str], one: str, two: str) -> dict[str, int]:
    """ "Player 2" and "B wins" under p1 and p2 or A and B; "Red" under R_name and B_name."""
    marks, codes = marks_of(one, two), {}
    for cell in filter(is_word, cells) if len(marks[0]) == len(marks[1]) == 1 else ():
        tokens = tokens_of(cell) - {"win", "wins", "won", "is", "much", "slightly", "better"}
        tokens |= {word[0] for word in tokens & {"red", "blue", "white", "black", "home", "away"}}
        named = [side for side, own in zip((FIRST, SECOND), marks, strict=True) if own <= tokens]
        if len(named) == 1 and len(tokens) < 3 and not re.search("(?i)los[est]|worse", cell):
            codes[code_of(cell)] = named[0]
    return codes


def _side_of_one(headings: Sequence[str], unnamed: int) -> int:
    """Who has won where the result is 1: under `away_win` or `home_lost` it is the second."""
    one, two, result = headings
    words = words_of(result).split()

    def is_named(side: str) -> bool:
        key = heading_key(side).removesuffix("name").removesuffix("team")
        return key in words or (len(key) > 2 and key in heading_key(result))

    # A side's initial will do, as in rResult under blueTeam and redTeam.
    marks = [mark | {word[0] for word in mark} for mark in marks_of(one, two)]
    own, other = ((marks[n] - marks[1 - n]) & tokens_of(result) for n in (0, 1))

    side = FIRST if is_named(one) or own else SECOND if is_named(two) or other else unnamed
    says_loss = {"loss", "lost", "loses"} & {*words} and not {"win", "won", "wins"} & {*words}
    return -side if says_loss else side
