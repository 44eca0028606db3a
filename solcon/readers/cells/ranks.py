"""What a cell or a heading on a ballot says about rank."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import lru_cache

from solcon.readers.cells.headings import ORDINALS, words_of
from solcon.readers.cells.numbers import ERROR_VALUES

SKIPPED = ERROR_VALUES | {
    *("undervote", "under vote", "under", "skipped", "skip", "blank", "(blank)", "exhausted"),
    *("-", "--", "---", "–", "—", "n/a", "na", "nan", "<na>", "null", "none", "$undervote"),
    *("no vote", "no choice", "no selection", "no preference", "no answer", "no response"),
    *("no rank", "no ranking", "not ranked", "unranked", "do not rank", "abstain", "no mark"),
    *("noprefs", "nopref", "no prefs", "no pref", "no preferences", "abstention", "abstained"),
}
OVERVOTE = frozenset(("overvote", "over vote", "over", "$overvote"))
SILENT = frozenset(("no opinion", "don't know", "don’t know", "sans avis", "ne se prononce pas"))
_NO_CANDIDATE = SKIPPED | OVERVOTE | SILENT

_CARDINALS = ("one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")
_NOUN = r"(?:choice|rank|ranking|ranked|preference|pref|place|pick|vote|priority|favou?rite)"
_ORDINAL = rf"[0-9]{{1,4}}(?:st|nd|rd|th)|{'|'.join(ORDINALS)}"
_NUMBER = rf"{_ORDINAL}|[0-9]{{1,4}}|{'|'.join(_CARDINALS)}"
_IN_HEADING = [
    re.compile(pattern)
    for pattern in (
        rf"\b({_ORDINAL}) ?{_NOUN}",
        rf"{_NOUN} ?(?:no |number )?({_NUMBER})\b",
        rf"\b([0-9]{{1,4}}|top) ?{_NOUN}(?!r|s\b)",
        rf"\b({_ORDINAL})\b(?! (?:name|half|time|year|round|team|player|quarter|serve))",
    )
]
# 1er, 2ème, 1º, 1. Wahl.
_IN_OTHER_WORDS = re.compile(
    r"([0-9]{1,2})(?:(?:er|ère|re|[èe]me|e|[ºª°]|\.[ºª])(?: \w+)?|\. (?:wahl|platz|rang|priorität))"
)
_IN_CELL = re.compile(
    rf"(?:{_NOUN}\W*(?:no\W*)?|[#=])?({_ORDINAL}|[0-9]{{1,6}}|top(?= {_NOUN}))(?:\.0*|=)?"
    rf"(?: ?{_NOUN})?(?:\s*[(:–-]\s*[^\W\d].*)?"
)


_ONE_IS = r"(?i)\b1 ?(is|=|being|for|as) ?(the |your )?"
_ONE_IS_BEST = re.compile(rf"{_ONE_IS}(first|best|top|most (preferred|favou?red)|favou?rite)")
_ONE_IS_WORST = re.compile(
    rf"{_ONE_IS}(worst|least|lowest|last)|\b(worst|least)( \w+)? to (best|most)\b"
)
_LABELLED_ONE = re.compile(
    r"(?i)1 ?[-–:=(] ?(?:(best|excellent|very good|sehr gut)|worst|(very )?(poor|bad)|terrible)\)?"
)
# What a form shows or a voter writes in place of a choice.
_NO_CHOICE = re.compile(
    r"(?i)((i have )?no|i do ?n[o']t have (a|any)) (\w+ ){0,2}(choice|preference|selection)s?"
    r"|(please )?(select|choose) (one|an? (option|candidate))\W*|please (select|choose)"
    r"|-- ?\w.*--|\.\.\.|…|did ?n[o']t vote|spoil(ed|t)( ballot)?|every(one|body) else|the rest"
)


def says_one_is_best(heading: str) -> bool:
    return bool(_ONE_IS_BEST.search(heading))


def says_one_is_worst(heading: str) -> bool:
    return bool(_ONE_IS_WORST.search(heading)) and not says_one_is_best(heading)


def tone_of_one(cells: Iterable[str]) -> int:
    """1 where a cell such as "1 - Excellent" says that 1 is best, and -1 where it is worst."""
    for found in filter(None, map(_LABELLED_ONE.fullmatch, cells)):
        return 1 if found[1] else -1
    return 0


def is_no_candidate(name: str) -> bool:
    return name.lower() in _NO_CANDIDATE or bool(_NO_CHOICE.fullmatch(name))


def _value(word: str) -> int:
    for words in (ORDINALS, _CARDINALS, ("top",)):
        if word in words:
            return words.index(word) + 1
    return int(word.rstrip("stndrh"))


def rank_in_heading(heading: str) -> tuple[int, str] | None:
    """The rank that a column holds, and the rest of its heading, which names the contest.

    >>> rank_in_heading("Mayor Choice 2 (1005)"), rank_in_heading("First name")
    ((2, 'mayor'), None)
    """
    bracket = heading.endswith("]") and re.fullmatch(r"(?s)(.*)\[(.*)\]", heading)
    # The question may mention ranks too, so a bracket at its end has the last word.
    question, text = map(words_of, bracket.groups() if bracket else ("", heading))
    for pattern in _IN_HEADING:
        if found := list(pattern.finditer(text)):
            rest = f"{question} {text[: found[-1].start()]} {text[found[-1].end() :]}"
            return _value(found[-1][1]), " ".join(re.sub(r"\b\d{3,}$", "", rest.strip()).split())
    return (int(text), question) if bracket and re.fullmatch("[0-9]{1,4}", text) else None


def says_ballot(heading: str) -> bool:
    return bool(re.search(_NOUN, words_of(heading)))


@lru_cache(maxsize=4096)
def rank_in_cell(cell: str) -> int | None:
    """
    >>> [rank_in_cell(cell) for cell in ("2", "Ranked #2", "Second choice", "2 (good)", "2.5")]
    [2, 2, 2, 2, None]
    """
    found = _IN_CELL.fullmatch(cell.lower()) or _IN_OTHER_WORDS.fullmatch(cell.lower())
    return _value(found[1]) if found else None


def is_ordinal(cell: str) -> bool:
    """Whether it says that it is a rank, as a bare number does not."""
    said = re.search(rf"{_ORDINAL}|{_NOUN}", cell.lower())
    return bool(said) and rank_in_cell(cell) is not None


def is_unmarked(cell: str) -> bool:
    """Whether a candidate's cell gives it no rank or rating."""
    return not cell.strip("*.") or cell.lower() in SKIPPED or cell.lower() in SILENT
