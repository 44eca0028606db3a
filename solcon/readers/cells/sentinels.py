"""A number that stands for a missing mark, as -1 does on a scale from 1 to 5."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from decimal import Decimal

from solcon.readers.account import Account

_USUAL = (-1, -9, -99, -999, 99, 999)
_SHORTEST_SCALE, _LONGEST_SCALE = 4, 10


def note_sentinel(account: Account, marks: Iterable[Decimal | None]) -> None:
    """On a scale such as -1, 0, 1, 2, or among measurements, it is a mark like the rest."""
    values = {mark for mark in marks if mark is not None}
    if not 3 < len(values) <= _LONGEST_SCALE + 2 or len(odd := values.intersection(_USUAL)) != 1:
        return
    others = values - odd
    if others <= set(range(_LONGEST_SCALE + 1)) and max(others) >= _SHORTEST_SCALE:
        _note(account, cell := str(int(*odd)))
        account.likelier.append({"blank": [cell]})


def note_lone_negative(account: Account, column: Mapping[str, Decimal | None]) -> None:
    """Among whole numbers, such as goal differences, a -1 is nothing special."""
    negative = [cell for cell, value in column.items() if value is not None and value < 0]
    if len(negative) != 1 or len(column) < 3:
        return
    is_among_fractions = negative == ["-1"] and any("." in cell for cell in column)
    if is_among_fractions or re.fullmatch(r"-99+(\.0)?", negative[0]):
        _note(account, negative[0])


def _note(account: Account, cell: str) -> None:
    account.note(f"{cell} was read as a mark; if it means none, pass --blank {cell}")
