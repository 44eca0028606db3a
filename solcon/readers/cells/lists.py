"""Several names in one cell."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import chain, combinations

from solcon.readers.cells.numbers import is_number
from solcon.readers.cells.ranks import is_unmarked

SEPARATORS = (">", ";", "\n", "|", ",")
_POSITION = re.compile(r"^[0-9]{1,3}[.):]\s+")


def listed(cell: str, separator: str) -> list[str]:
    if cell[:1] + cell[-1:] in ("[]", "()"):
        return [
            piece.strip().strip("'\"") for piece in cell[1:-1].split(separator) if piece.strip()
        ]
    return [_POSITION.sub("", piece.strip()) for piece in cell.split(separator) if piece.strip()]


def separator_of(cells: list[str]) -> str | None:
    """The sign that parts most cells into names which recur."""
    filled = [cell for cell in cells[:500] if not is_unmarked(cell)]
    text = "".join(filled)
    for separator in (sign for sign in SEPARATORS if sign in text):
        lists = [listed(cell, separator) for cell in filled]
        uses = Counter(chain.from_iterable(lists))
        recur = uses.total() >= 1.5 * len(uses) or separator == ">"
        if lists and recur and 2 * sum(len(names) > 1 for names in lists) >= len(lists):
            return separator
    return None if any(sign in text for sign in SEPARATORS) else _weak_separator(filled)


def _weak_separator(cells: list[str]) -> str | None:
    """These stand inside names too, so they count only if a few words come in any order."""
    for separator in "/- ":
        lists = [listed(cell, separator) for cell in cells]
        uses = Counter(chain.from_iterable(lists))
        are_orders = all(len(set(names)) == len(names) for names in lists)
        is_long = uses.total() > max(2 * len(lists), 4 * len(uses))
        has_first = {names[0] for names in lists if names} & {
            names[-1] for names in lists if names[1:]
        }
        if (
            are_orders
            and is_long
            and has_first
            and (not any(map(is_number, uses)) or min(map(len, lists)) > 3)
        ):
            return separator
    return None


def disagree(orders: Iterable[Sequence[str]]) -> bool:
    """Whether some pair comes in both orders, among the first 20 names of each."""
    pairs = {pair for order in orders for pair in combinations(order[:20], 2)}
    return any(pair[::-1] in pairs for pair in pairs)


def has_both_orders(cells: list[str], separator: str) -> bool:
    """Ticked boxes are listed like this too, but always in one order."""
    return separator == ">" or disagree(listed(cell, separator) for cell in cells[:500])


def starts_with_a_list(cells: list[str], separator: str) -> bool:
    """Whether the top cell of a column is like those below it, and so no heading."""
    below = {name for cell in cells[1:500] for name in listed(cell, separator)}
    return bool(cells[0]) and below.issuperset(listed(cells[0], separator))


def line_up_sign(cells: Sequence[str]) -> str:
    """What joins partners in most cells, where each plays with several others."""
    text = "\n".join(cells := cells[:500])
    for sign in (sign for sign in ("/", "&", "+", ";", " and ", ",") if sign in text):
        parted = [list(map(str.strip, cell.split(sign))) for cell in cells]
        teams = set(map(frozenset, parted))
        uses = Counter(chain.from_iterable(team for team in teams if len(team) > 1))
        # Models may share a maker, as in acme/one and acme/two, but it stands on one side only.
        firsts, lasts = ({names[n] for names in parted} for n in (0, -1))
        are_shared = uses.total() >= max(1.5 * len(uses), len(teams) + 1)
        if are_shared and firsts & lasts & uses.keys():
            return sign
    return ""
