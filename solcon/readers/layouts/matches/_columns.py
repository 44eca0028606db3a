"""Which columns of a table of games hold the sides and the result."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from solcon.readers.cells.headings import COUNT_HEADINGS, first_of, heading_key, words_of
from solcon.readers.cells.roles import IN_OTHER_LANGUAGES, OPPONENT_ELSEWHERE

Pair = tuple[int, int]

_WON_LOST = [
    (won + noun, lost + noun)
    for noun in ("name", "", "team", "player", "id", "teamid")
    for won, lost in (("winner", "loser"), ("winner", "looser"), ("winning", "losing"), ("w", "l"))
    if noun or len(won) > 1
] + [("winnertie", "losertie"), ("topitem", "bottomitem"), *IN_OTHER_LANGUAGES]
_NOUNS = (
    *("team", "player", "model", "side", "name", "item", "option", "candidate", "competitor"),
    *("condition", "character", "agent", "system", "method", "deck", "fighter", "bot", "engine"),
    "generator",
)
_SIDES = [
    *(
        (home + noun, away + noun)
        for noun in ("team", "teamname", "", "name")
        for home, away in (("home", "away"), ("home", "visitor"), ("home", "visiting"))
    ),
    ("teamhome", "teamaway"),
    ("homeneutral", "visitorneutral"),
    ("left", "right"),
    ("white", "black"),
    *((noun + one, noun + two) for noun in (*_NOUNS, "p") for one, two in ("12", "ab", "xy")),
    ("team", "opponent"),
    *((noun, "opponent") for noun in _NOUNS),
    *((f"{noun}{one}name", f"{noun}{two}name") for noun in _NOUNS for one, two in ("12", "ab")),
    *((f"{noun}name", "opponentname") for noun in _NOUNS),
    ("hteam", "ateam"),
    ("hometeamid", "awayteamid"),
    ("homeid", "awayid"),
    ("teamid", "opponentid"),
]
_AT_HOME = [("home", "away"), ("home", "visitor"), ("h", "a"), ("h", "v")]
_POINTS = ("score", "goals", "goal", "points", "pts")
_SCORES = [
    ("fthg", "ftag"),
    ("hg", "ag"),
    ("goalsfor", "goalsagainst"),
    ("gf", "ga"),
    ("winnermodela", "winnermodelb"),
]
_TIMES = (
    *("n", "wins", "nwins", "numwins", "wincount", "gameswon", "times", "occurrences"),
    *("anzahl", "veces", "vezes", "fois"),
)
_RESULTS = ("winner", "result", "ftr", "outcome", "res", "ft", "score", "finalscore", "fulltime")
_OPPONENT = re.compile(
    rf"\b(opp(?!ortun)\w*|enemy|rival|against|adversary|{OPPONENT_ELSEWHERE})\b"
    rf"|^(vs|versus|other(?= ))( ({'|'.join(_NOUNS)}|hero|champion))?$"
)


class MatchColumns(NamedTuple):
    """Without scores or a result, the first side is the winner."""

    sides: Pair
    result: int | None = None
    scores: Pair | None = None
    repeats: int | None = None
    # Beside a winner and a loser: a column that says when it was a draw after all.
    draw_flag: int | None = None
    # The headings name a winner and a loser, so that scores can only show a draw.
    is_decided: bool = False


def _first_pair(keys: Mapping[str, int], pairs: Sequence[tuple[str, str]]) -> Pair | None:
    return next(((keys[a], keys[b]) for a, b in pairs if a in keys and b in keys), None)


def _by_key(header: Sequence[str]) -> dict[str, int]:
    return {heading_key(cell): n for n, cell in reversed(list(enumerate(header)))}


def has_sides(header: Sequence[str]) -> bool:
    return bool(sides_in(header))


def sides_in(header: Sequence[str]) -> Pair | None:
    keys = _by_key(header)
    return _first_pair(keys, _WON_LOST) or _two_sides(keys)


def _two_sides(keys: Mapping[str, int]) -> Pair | None:
    """Candidate 1 and 2 are no sides if there is a candidate 3."""
    return _first_pair(
        keys,
        [(a, b) for a, b in _SIDES if a in keys and (a[-1] != "1" or f"{a[:-1]}3" not in keys)],
    )


def recognise(header: Sequence[str]) -> MatchColumns | None:
    keys = _by_key(header)
    count = first_of(header, COUNT_HEADINGS)
    if decided := _first_pair(keys, _WON_LOST):
        points = [
            (won + p, lost + p)
            for p in (*_POINTS, "votes")
            for won, lost in (("winner", "loser"), "wl")
        ]
        scores = _first_pair(keys, [*points, ("ptsw", "ptsl")])
        beside = [
            heading_key("".join(header[side + 1 : side + 2])).rstrip("12") for side in decided
        ]
        if not scores and beside == ["pts", "pts"]:
            scores = (decided[0] + 1, decided[1] + 1)
        if count is None:
            count = first_of(header, _TIMES)
        flags = ("draw", "tie", "isdraw", "istie", "drawn", "tied", "result", "outcome", "score")
        return MatchColumns(decided, None, scores, count, first_of(header, flags), True)
    sides = _two_sides(keys)
    if not sides:
        return None
    one, two = (heading_key(header[side]) for side in sides)
    owners = [(one, two), (one.replace("team", ""), two.replace("team", "")), (one[-1], two[-1])]
    owners += _AT_HOME if "home" in one else []
    owners.append((one.removesuffix("name"), two.removesuffix("name")))
    owners.append((one.removesuffix("id"), two.removesuffix("id")))
    named = [pair for a, b in owners for p in _POINTS for pair in ((a + p, b + p), (p + a, p + b))]
    scores = _first_pair(keys, named + _SCORES)
    result = first_of(header, _RESULTS)
    return None if scores is None and result is None else MatchColumns(sides, result, scores, count)


def names_opponent(heading: str) -> bool:
    return bool(_OPPONENT.search(words_of(heading)))


def is_opponent_first(one: str, two: str) -> bool:
    return names_opponent(one) and not names_opponent(two)


def tokens_of(heading: str) -> set[str]:
    return set(re.findall(r"[0-9]+|[^\W0-9]+", words_of(heading)))


def marks_of(one: str, two: str) -> tuple[set[str], set[str]]:
    """What tells two headings apart: 1 and 2, home and away."""
    return tokens_of(one) - tokens_of(two), tokens_of(two) - tokens_of(one)
