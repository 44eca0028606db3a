"""Values that have a type, from a workbook, a frame or JSON, as cells."""

from __future__ import annotations

from collections.abc import Sequence
from decimal import Decimal

import numpy as np

from solcon.readers.cells.numbers import Typed

_LISTS = (list, tuple, np.ndarray)


def as_cell(value: object, digits: int | None = None) -> str:
    """`digits` rounds a float, as a spreadsheet shows and compares it."""
    if isinstance(value, str):
        return value if isinstance(value, Typed) else value.strip()
    if isinstance(value, float | np.floating | Decimal):
        if value != value:
            return ""
        text = f"{value:.{digits}g}" if digits else str(value).removesuffix(".0")
        return Typed(text) if "." in text else text
    if isinstance(value, _LISTS):
        return _joined([as_cell(item) for item in value])
    return "" if value is None or type(value).__name__ in ("NAType", "NaTType") else str(value)


def _joined(items: list[str]) -> str:
    """Two whole numbers make a score; any other list is one text, in order."""
    is_score = len(items) == 2 and all(map(str.isdecimal, items))
    return "-".join(items) if is_score else ";".join(items)


def as_column(values: Sequence[object]) -> list[str]:
    """Among lists of other lengths, two numbers are no score either."""
    if not any(isinstance(value, _LISTS) and len(value) not in (0, 2) for value in values):
        return list(map(as_cell, values))
    return [";".join(map(as_cell, v)) if isinstance(v, _LISTS) else as_cell(v) for v in values]
