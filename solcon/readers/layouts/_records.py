"""Cells of a cross table that hold results: `7-3`, `2–1`, or a game a sign, as in `1½`."""

from __future__ import annotations

import re
from collections.abc import Iterator
from decimal import Decimal
from itertools import combinations
from typing import cast

from solcon.errors import InputError
from solcon.readers.cells.numbers import is_number
from solcon.readers.layouts._crossing import Crossing, is_placeholder
from solcon.text import shown

_POINTS = r"([0-9]{1,9}(?:\.[0-9]{1,6}|½)?|½)"
_SCORE = re.compile(
    rf"{_POINTS}\s*[-–—−:/&]\s*{_POINTS}(?:\s*[-–—−:/]\s*([0-9]{{1,9}}))?(?:\s*\(.*\))?"
)
_LETTERED = re.compile(
    r"(?i)([0-9]{1,9}) ?w\W*(?:[0-9]+ ?[dt]\W*)?([0-9]{1,9}) ?l(?:\W*[0-9]+ ?[dt])?"
)
_LETTERS_FIRST = re.compile(
    r"(?i)w:? ?([0-9]{1,9})\W+(?:[dt]:? ?[0-9]+\W+)?l:? ?([0-9]{1,9})(?:\W+[dt]:? ?[0-9]+)?"
)
_SAID_SCORE = re.compile(r"([WLDTwldt]),? ([^,;]+)")
_PAIR = re.compile(r"[(\[]([0-9]{1,9}), ?([0-9]{1,9})[)\]]")
_BESIDE_RATE = re.compile(r"[0-9.]+ ?%?\s*\(([0-9]{1,9})[-–:]([0-9]{1,9})(?:[-–:][0-9]+)?\)")
_FRACTION = re.compile(r"([0-9]{1,9}) ?/ ?([0-9]{1,9})(?:\s*\(.*\))?")
_CHESS = re.compile(r"\+([0-9]{1,9})\s*(?:=[0-9]+\s*)?[-−–]([0-9]{1,9})(?:\s*=[0-9]+)?")
_SIGNS = {"1": 1, "+": 1, "w": 1, "0": -1, "l": -1, "½": 0, "=": 0, "d": 0}
_WORDS = {
    **dict.fromkeys(
        ("win", "wins", "won", "✓", "✔", "○", ">", "favored", "favoured", "advantage"), 1
    ),
    **dict.fromkeys(("loss", "lose", "loses", "lost", "✗", "✘", "●", "<"), -1),
    **dict.fromkeys(("unfavored", "unfavoured", "disadvantage"), -1),
    **dict.fromkeys(("draw", "tie", "even", "△"), 0),
}


def scores_in(cell: str) -> list[tuple[Decimal, Decimal]] | None:
    """The row's and the column's figure in each result. A third figure is the draws."""
    if whole := _said_record(cell):
        return [(Decimal(whole[1]), Decimal(whole[2]))]
    if (said := _SAID_SCORE.fullmatch(cell)) and (score := _SCORE.fullmatch(said[2])):
        low, high = sorted(map(_points, score.groups()[:2]))
        return [(high, low) if said[1] in "Ww" else (low, high)]
    found = [_SCORE.fullmatch(p) or _CHESS.fullmatch(p) for p in re.split(r"\s*[,;\n]\s*", cell)]
    if not all(found):
        return None
    return [(_points(each[1]), _points(each[2])) for each in found if each]


def _points(text: str) -> Decimal:
    return Decimal(text.replace("½", ".5"))


def signs_in(cell: str) -> list[int] | None:
    """1, 0 or -1 for each game of the row's player."""
    if cell.lower() in _WORDS:
        return [_WORDS[cell.lower()]]
    signs = [_SIGNS.get(sign) for sign in re.sub(r"[\s,]", "", cell.lower())]
    return None if None in signs else cast(list[int], signs)


def mirror_each_other(cells: list[list[str]]) -> bool:
    """Whether each pair's two cells tell one record, as 7-3 and 3-7 do."""
    both = [
        (scores_in(cells[i][j]), scores_in(cells[j][i]))
        for i, j in combinations(range(len(cells)), 2)
    ]
    given = [(own, other) for own, other in both if own and other]
    return bool(given) and all(own == [pair[::-1] for pair in other] for own, other in given)


def are_wins_of_games(cells: list[list[str]]) -> bool:
    """Whether they are such as 7/10 one way and 3/10 the other."""
    both = (
        map(_FRACTION.fullmatch, (cells[i][j], cells[j][i]))
        for i, j in combinations(range(len(cells)), 2)
    )
    given = [(int(a[1]) + int(b[1]), int(a[2]), int(b[2])) for a, b in both if a and b]
    return (
        bool(given)
        and all(wins <= own == other for wins, own, other in given)
        and any(own for _, own, _ in given)
    )


def lists_games(crossing: Crossing) -> bool:
    """A record sums a pair up, so several results in one cell are games."""
    return any(len(scores_in(cell) or ()) > 1 for cell in crossing.off_diagonal())


def has_mirrored_records(crossing: Crossing) -> bool:
    return mirror_each_other(crossing.cells()) and not lists_games(crossing)


def says_record(cell: str) -> bool:
    return bool(_said_record(cell))


def _said_record(cell: str) -> re.Match[str] | None:
    forms = (_BESIDE_RATE, _LETTERED, _LETTERS_FIRST, _PAIR)
    return next(filter(None, (form.fullmatch(cell) for form in forms)), None)


def holds_scores(crossing: Crossing | None) -> bool:
    if crossing and are_wins_of_games(crossing.cells()):
        return False
    cells = crossing.off_diagonal() if crossing else set()
    return 2 * sum(scores_in(cell) is not None for cell in cells) > len(cells)


def holds_signs(crossing: Crossing | None) -> bool:
    """Whether cells such as 10 and 01 are games, and no numbers: each mirrors its opposite."""
    if not crossing or all(
        is_number(c) and not re.match(r"0\d", c) for c in crossing.off_diagonal()
    ):
        return False
    cells = crossing.cells()
    pairs = [(cells[i][j], cells[j][i]) for i, j in combinations(range(len(cells)), 2)]
    games = [tuple(map(signs_in, pair)) for pair in pairs if not all(map(is_placeholder, pair))]
    return all(a and b and len(a) == len(b) and sum(a) == -sum(b) for a, b in games)


def scores_by_pair(crossing: Crossing) -> Iterator[tuple[int, int, Decimal, Decimal]]:
    for row, cells in enumerate(crossing.cells()):
        for column, cell in enumerate(cells):
            if row == column or is_placeholder(cell):
                continue
            if (scores := scores_in(cell)) is None:
                fix = "write it as 2-1, or leave the cell empty"
                raise InputError(f"{shown(cell)} is not a result", fix, crossing.place(row, column))
            yield from ((row, column, *score) for score in scores)


def required(crossing: Crossing | None) -> Crossing:
    if crossing is None:
        raise InputError("the rows have no columns of their own", "label both with the same names")
    return crossing


def is_outcome(cell: str) -> bool:
    return cell.lower() in _WORDS or is_placeholder(cell)


def has_empty_records(crossing: Crossing) -> bool:
    """Nobody plays itself, so 0-0 on the diagonal suggests records, and not games."""
    return all(row[n] == "0-0" for n, row in enumerate(crossing.cells()))
