"""Words that say whether a heading or a label stands for the winner or for the loser."""

from __future__ import annotations

import re

from solcon.readers.cells.headings import words_of

WINS, LOSES = 1, -1
# Winner and loser in Spanish, Portuguese, French, German, Italian and Dutch.
IN_OTHER_LANGUAGES = (
    *(("ganador", "perdedor"), ("vencedor", "perdedor"), ("gagnant", "perdant")),
    *(("vainqueur", "perdant"), ("gewinner", "verlierer"), ("sieger", "verlierer")),
    *(("vincitore", "perdente"), ("winnaar", "verliezer")),
)
# Games won and games lost, and the other side, in those and a few more.
WINS_ELSEWHERE = (
    "victorias|ganad[oa]s|vit[oó]rias|victoires|gagn[eé]e?s|siege|gewonnen|vittorie|vinte"
    "|wygrane|zwycięstwa|победы|勝ち?|胜"
)
LOSSES_ELSEWHERE = (
    "derrotas|perdid[oa]s|d[eé]faites|perdue?s|niederlagen|verloren|sconfitte|perse"
    "|przegrane|porażki|поражения|負け?|敗|负"
)
OPPONENT_ELSEWHERE = (
    "oponente|advers[aá]rio|adversaire|gegner|avversario|tegenstander"
    "|przeciwnik|соперник|противник|(対戦)?相手|对手"
)
_AGAINST = re.compile(rf"\b(against|losses|lost|conceded|allowed|ga|{LOSSES_ELSEWHERE})$")
_WINNERS, _LOSERS = zip(*IN_OTHER_LANGUAGES, strict=True)
# What follows these is the other side.
_LOSES_TO = re.compile(
    r"\b(lost|loses?|loss|losses|losing) (to|against|vs)\b|\b(beaten|defeated|dominated) by\b"
    r"|\b(worse than|weak (against|to|vs)|weakness(es)?|countered by)\b"
)
_BEATS = re.compile(
    r"\b(over|against|vs|versus|than|beats?|defeats|dominates|(preferred|superior) to)$"
)
_LOSER = re.compile(
    r"\b(loo?sers?|los(t|es|ing|s|ses)|defeated|beaten|rejected|(not|un|non|dis) ?"
    r"(preferred|chosen|selected)|less preferred|worse|inferior|weaker|subordinate|prey)\b"
)
_WINNER = re.compile(
    r"\b(winners?|wins?|won|winning|victor|chosen|selected|prefer(red)?|better|superior|stronger"
    r"|dominant|predator)\b"
)


def role_under(heading: str) -> int:
    """Of the name that stands under it or after it; 0 if the words do not say.

    >>> [role_under(words) for words in ("chosen", "lost to", "wins over", "team")]
    [1, 1, -1, 0]
    """
    words = words_of(heading)
    if _LOSES_TO.search(words):
        return WINS
    if _BEATS.search(words) or _LOSER.search(words) or words in _LOSERS:
        return LOSES
    return WINS if _WINNER.search(words) or words in (*_WINNERS, "for") else 0


def role_before(remark: str) -> int:
    """Of the name that it follows, as in "Ann wins" and "Ann lost to"."""
    words = words_of(remark)
    if _LOSES_TO.search(words) or _LOSER.search(words):
        return LOSES
    return WINS if _WINNER.search(words) or _BEATS.search(words) else 0


def counts_against(heading: str) -> bool:
    """Whether the figure under it is the other side's, as losses and "votes against" are."""
    return bool(_AGAINST.search(words_of(heading)))
