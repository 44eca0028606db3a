"""A number that stands for a missing mark, as -1 does on a scale from 1 to 5."""

from __future__ import annotations

from collections.abc import Iterable
from decimal import Decimal

from solcon.readers.account import Account

_USUAL = (-1, -9, -99, -999)
_SHORTEST_SCALE, _LONGEST_SCALE = 4, 10


def note_sentinel(account: Account, marks: Iterable[Decimal | None]) -> None:
    """On a scale such as -1, 0, 1, 2, or among measurements, it is a mark like the rest."""
    values = {mark for mark in marks if mark is not None}
    if not 3 < len(values) <= _LONGEST_SCALE + 2 or (lowest := min(values)) not in _USUAL:
        return
    others = values - {lowest}
    if others <= set(range(_LONGEST_SCALE + 1)) and max(others) >= _SHORTEST_SCALE:
        cell = str(int(lowest))
        account.note(f"{cell} was read as a mark; if it means none, pass --blank {cell}")
        account.likelier.append({"blank": [cell]})
