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
