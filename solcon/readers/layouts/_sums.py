"""A first or last row of a grid that sums up the voters, whatever it is called."""

from __future__ import annotations

import re

import numpy as np

from solcon.readers.cells.numbers import is_number
from solcon.readers.cells.square import own_value
from solcon.readers.containers.table import SUMMARY, Table
from solcon.readers.reading import Reading

_OUTCOME = re.compile(
    r"(?i)(final|overall|consensus|total|average|mean) (rank(ing)?|place|result"
    r"|score|rating|points)"
)
_MOST_ROWS = 2000


def drop_sums(reading: Reading, table: Table, columns: list[int]) -> None:
    for index in (len(table.rows) - 1, 0) if columns[1:] and len(table.rows) > 2 else ():
        label = table.rows[index][0]
        is_labelled = SUMMARY.fullmatch(label) or _OUTCOME.fullmatch(label)
        if is_labelled or _sums_up(table, index, columns):
            reading.note(f"{table.place(index)} was left out, as it sums up the other rows")
            table.remove([index])


def _sums_up(table: Table, index: int, columns: list[int]) -> bool:
    """Its figures are the others' sums or means, and unlike any mark of theirs."""
    own = [table.padded(table.rows[index])[n] for n in columns]
    if not 3 < len(table.rows) <= _MOST_ROWS or len(own) < 3 or not all(map(is_number, own)):
        return False
    others = [cells[:index] + cells[index + 1 :] for cells in map(table.column, columns)]
    if set(own) <= {cell for cells in others for cell in cells}:
        return False
    marks = [[own_value(cell) for cell in cells if is_number(cell)] or [0] for cells in others]
    figures = list(map(own_value, own))
    return np.allclose(figures, list(map(sum, marks)), rtol=0, atol=0.051) or np.allclose(
        figures, list(map(np.mean, marks)), rtol=0, atol=0.051 * (max(map(max, marks)) > 1)
    )
