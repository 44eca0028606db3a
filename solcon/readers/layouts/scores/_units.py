"""Scores that are written with a unit: `64 GB`, `250 ms`, `1.5M`, `1:31:10`, `★★★`."""

from __future__ import annotations

import re
from collections.abc import Iterable
from decimal import Decimal
from functools import reduce

from solcon.readers.cells.numbers import Typed, is_missing

_WITH_UNIT = re.compile(r"[$€£₹]? ?(-?[0-9]{1,30}(?:\.[0-9]{1,30})?) ?([^\W\d][^\s\d]{0,7})?")
_DURATION = re.compile(r"[0-9]{1,6}(:[0-5][0-9]){1,2}(\.[0-9]{1,9})?")
# Full and empty ones, and the mark that makes one an emoji.
_STARS = "★⭐☆\ufe0f"
_POWERS = {"": 0, "k": 3, "K": 3, "M": 6, "B": 9, "T": 12}
_TIMES = {"ns": 1, "µs": 10**3, "μs": 10**3, "us": 10**3, "ms": 10**6, "s": 10**9}
_TIMES |= {"min": 60 * 10**9, "h": 3600 * 10**9}
_SIZES = (
    {"B": 1, "KiB": 2**10, "MiB": 2**20, "GiB": 2**30, "TiB": 2**40},
    {"B": 1, "kB": 10**3, "KB": 10**3, "MB": 10**6, "GB": 10**9, "TB": 10**12},
    _TIMES,
)


def without_units(cells: Iterable[str]) -> dict[str, str]:
    """Each cell as a number. Empty unless all have one unit, or multiples, or are durations."""
    filled = [cell for cell in dict.fromkeys(cells) if not is_missing(cell)]
    if all(map(_DURATION.fullmatch, filled)):
        return {cell: Typed(_seconds(cell)) for cell in filled}
    if not "".join(filled).strip(_STARS):
        return {cell: str(sum(map(cell.count, "★⭐"))) for cell in filled}
    if not all(map(_WITH_UNIT.fullmatch, filled)):
        return {}
    parts = {cell: _WITH_UNIT.findall(cell)[0] for cell in filled}
    units = {unit for _, unit in parts.values()}
    if units == {""} or units & {"st", "nd", "rd", "th"}:
        return {}
    if len(units) == 1:
        return {cell: Typed(number) for cell, (number, _) in parts.items()}
    if units <= _POWERS.keys():
        return {c: Typed(f"{number}e{_POWERS[unit]}") for c, (number, unit) in parts.items()}
    for sizes in (own for own in _SIZES if units <= own.keys()):
        return {c: Typed(Decimal(number) * sizes[unit]) for c, (number, unit) in parts.items()}
    return {}


def _seconds(cell: str) -> Decimal:
    return reduce(lambda total, part: 60 * total + Decimal(part), cell.split(":"), Decimal(0))


def are_times(cells: Iterable[str]) -> bool:
    filled = [cell for cell in cells if not is_missing(cell)]
    units = {found[2] if (found := _WITH_UNIT.fullmatch(cell)) else None for cell in filled}
    return bool(filled) and (units <= _TIMES.keys() or all(map(_DURATION.fullmatch, filled)))
