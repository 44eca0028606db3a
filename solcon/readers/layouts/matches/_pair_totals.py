"""The columns that sum up a pair's games: a rate, wins and losses, draws, games played."""

from __future__ import annotations

import re

from solcon.readers.cells.headings import words_of
from solcon.readers.cells.numbers import is_number
from solcon.readers.cells.roles import LOSSES_ELSEWHERE, WINS_ELSEWHERE
from solcon.readers.cells.square import own_value
from solcon.readers.containers.table import Row, Table
from solcon.readers.layouts.matches._columns import MatchColumns

_RATE = re.compile(
    r"(.* )?(win ?(rate|ratio|pct|percent|percentage|prob|probability)|wr|p win)( .*)?"
)
# A rate so headed may be one against everybody.
_GENERAL = re.compile(r"\b(base|baseline|overall|global|general|expected|prior)\b")
PLAYED = re.compile(
    r"((num|number|no|n|total) )?(of )?(matches|games|battles|samples)( played)?"
    r"|n|count|played|total"
)
_TALLIES = (
    (r"a (over |beats )?b", r"b (over |beats )?a"),
    (r"wins|won|w|victories", r"losses|lost|l|defeats"),
    (r"wins (vs|against) .*", r"losses (vs|against) .*"),
    (r"(.*1|(.* )?a) wins|wins (.*1|a)|wins1", r"(.*2|(.* )?b) wins|wins (.*2|b)|wins2"),
)
# Named in --columns, these may as well be one game's scores.
_MAYBE_TALLIES = (
    (r"(.*1|(.* )?a) (win|won)|win ?(1|a)", r"(.*2|(.* )?b) (win|won)|win ?(2|b)"),
    (r"wins|won|w|victories", PLAYED.pattern),
    (r"[nw] ?ij", r"[nw] ?ji"),
    (r"home wins", r"away wins"),
    (r"win", r"lose|loss"),
    (WINS_ELSEWHERE, LOSSES_ELSEWHERE),
    (r"(votes|voters|ballots) for", r"(votes|voters|ballots) against"),
)
DRAWS = re.compile(r"((n|num) )?(draws?|drawn|ties?|tied)")
_RATE_OF_DRAWS = re.compile(r"(tie|draw) (rate|pct|percent|share|prob)")


def words_of_figure(heading: str) -> str:
    """With a word for the percent sign, which tells a rate from a count."""
    return words_of(heading.replace("%", " pct"))


def measures_in(header: Row, are_named: bool) -> list[int]:
    """The columns of wins and losses, which say more, or else that of the rate."""
    words = list(map(words_of_figure, header))
    rates = [n for n, each in enumerate(words) if _RATE.fullmatch(each)][:1]
    is_own = rates and not _GENERAL.search(words[rates[0]])
    for patterns in _TALLIES if is_own or are_named else _TALLIES + _MAYBE_TALLIES:
        found = [
            next((n for n, each in enumerate(words) if re.fullmatch(p, each)), -1) for p in patterns
        ]
        if -1 not in found:
            return found
    return rates


def other_rates(header: Row, rate: int) -> tuple[int | None, int | None]:
    """The columns of losses and of draws that are headed like that of a win rate."""
    words = list(map(words_of_figure, header))

    def headed(*outcomes: str) -> int | None:
        twins = {re.sub(r"\bwins?(?=\b|rate)", word, words[rate]) for word in outcomes}
        return next((n for n, own in enumerate(words) if own in twins and n != rate), None)

    drawn = next((n for n, own in enumerate(words) if _RATE_OF_DRAWS.fullmatch(own)), None)
    return headed("loss", "lose", "losses"), headed("tie", "draw", "ties", "draws") or drawn


def add_up_to_games(header: Row, table: Table, known: MatchColumns) -> bool:
    """Whether each side's wins, with any draws, make a column of games played."""
    # A winner, or one game's own result, says more.
    if known.is_decided or known.result is not None:
        return False
    words, wins = list(map(words_of, header)), measures_in(header, False)
    parts = wins + [n for n, own in enumerate(words) if DRAWS.fullmatch(own)][:1]
    played = [n for n, own in enumerate(words) if PLAYED.fullmatch(own) and n not in parts]
    if not wins[1:] or not played:
        return False
    rows = zip(*map(table.column, [played[0], *parts]), strict=True)
    figures = [list(map(own_value, row)) for row in rows if all(map(is_number, row))]
    return bool(figures) and all(games == sum(own) for games, *own in figures)
