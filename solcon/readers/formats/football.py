"""football.txt, as the openfootball project writes it: a title, rounds, dates and a game a line."""

from __future__ import annotations

import re
from itertools import islice

from solcon.errors import InputError
from solcon.model.observations import Observations
from solcon.readers.containers.records import lines
from solcon.readers.containers.table import Table
from solcon.readers.layouts.matches._tally import scored_games
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, reader
from solcon.text import count_of, shown

_MONTH = r"(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)(?:[a-z]{1,6})?"
_DATE = rf"(?:{_MONTH}[ /]\d\d?|\d\d? {_MONTH}|\d\d?[./]\d\d?[./]\d*)(?: \d{{4}})? "
_TIME = r"\d\d?[:.h]\d\d (?:(?:UTC[-+±][\d:]+|CES?T|GMT|BST) )?(?:\(\d\d?:[^()]*\) )?"
_WHEN = re.compile(rf"(?:\(\d+\) )?(?:(?:[MTWFS][a-z]{{1,8}},? )?{_DATE})?(?:{_TIME})?")
_GOALS = r"\d\d?-\d\d?"
_REMARK = r"\([^()]*\d[^()]*\)"
_RESULT = rf"{_GOALS}(?:,? *(?:{_GOALS}|pen\b\.?|a\.?e\.?t\b\.?(?:/g\.g\.)?|{_REMARK}))*+"
_FORMS = (
    re.compile(rf"(?P<one>.+?) (?:vs?\.?|-) (?P<two>.+?) (?P<result>{_RESULT})"),
    re.compile(
        rf"(?P<one>.+?)(?: \({_GOALS}\))? (?P<result>{_RESULT}) (?P<two>.+?)(?: {_REMARK})?"
    ),
)
# Rows of the standings and lists of scorers have scores too, among other numbers.
_TEAM = re.compile(rf"(?!.*(\d \d|\b{_GOALS}\b|[,;:]|\d'))(?=.*[^\W\d]).+")
_SHOOT_OUT = re.compile(rf"{_GOALS} pen\b")
_NO_GAME = re.compile(r"[=▪»:(\[]|(Group|Matchday|Round)\b.*\||$")
_VOID = re.compile(r"(?i)\[(abandoned|annulled|cancell?ed|postponed|void)")
_LONGEST_LINE = 200


def fits(reading: Reading) -> Fit:
    is_titled = re.match(r"= ?\w.*\d{4}.*\n", reading.opening)
    has_games = is_titled and any(_game(_bare(line)) for line in islice(lines(reading.text), 500))
    return Fit.SURE if has_games else Fit.NO


def _bare(line: str) -> str:
    """Without its comment, its ground and any remark in brackets."""
    return " ".join(re.split(r"[#@\[]", line)[0].split())


def _game(text: str) -> re.Match[str] | None:
    if len(text) > _LONGEST_LINE or not (when := _WHEN.match(text)):
        return None
    found = next(filter(None, (form.fullmatch(text[when.end() :]) for form in _FORMS)), None)
    return found if found and all(map(_TEAM.fullmatch, found.group("one", "two"))) else None


@reader("a football.txt schedule", fits, also="matches")
def read(reading: Reading) -> Observations:
    table, unread, shoot_outs = Table("line", None), list[tuple[int, str]](), 0
    for number, line in enumerate(lines(reading.text), start=1):
        text = _bare(line)
        if _NO_GAME.match(text) and not re.match(r"\(\d+\) ", text):
            continue
        found = None if _VOID.search(line) else _game(text)
        if found and (goals := re.search(_GOALS, _SHOOT_OUT.sub("", found["result"]))):
            shoot_outs += bool(_SHOOT_OUT.search(text))
            table.rows.append([found["one"], found["two"], *goals[0].split("-")])
            table.lines.append(number)
        elif re.search(rf"\b{_GOALS}\b| vs?\.? ", text):
            unread.append((number, text))
    if not table.rows:
        raise InputError("no game has a result", "write lines such as 'Oaks 2-1 Elms'")
    if unread:
        first = f"{shown(unread[0][1])} (line {unread[0][0]})"
        reading.note(f"{count_of(len(unread), 'line')} left out as no played game, first {first}")
    if shoot_outs:
        reading.note(f"penalties after {count_of(shoot_outs, 'game')} were left out of the score")
    found_games = scored_games(reading, table)
    reading.manner = "the score after any extra time counts"
    return found_games
