"""A square of zeros and ones with nothing between them: a row of bits a line."""

from __future__ import annotations

import numpy as np

from solcon import engine
from solcon.errors import InputError
from solcon.model.observations import Observations
from solcon.readers.cells.square import as_grid
from solcon.readers.containers.records import SNIFFED_RECORDS, is_comment
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, reader


def _rows(reading: Reading) -> list[tuple[int, str]]:
    return [(line, text.strip()) for line, text in reading.records() if not is_comment(text)]


def fits(reading: Reading) -> Fit:
    rows = [] if reading.container else [text for _, text in _rows(reading)]
    if len(rows) < 2 or any(text.strip("01") or len(text) != len(rows[0]) for text in rows):
        return Fit.NO
    is_square = len(rows) == len(rows[0]) or len(rows[0]) > len(rows) >= SNIFFED_RECORDS // 2
    return Fit.SURE if is_square and len({row[n] for n, row in enumerate(rows)}) == 1 else Fit.NO


@reader("rows of bits", fits, options=("transpose", "counts"))
def read(reading: Reading) -> Observations:
    rows = _rows(reading)
    if not rows:
        raise InputError("there are no rows of bits", "add them")
    reading.admit(size := len(rows))
    for line, text in rows:
        if len(text) != size or text.strip("01"):
            raise InputError(f"{size} bits are expected", "give one for each row", f"line {line}")
    cells = np.array([np.frombuffer(text.encode(), np.uint8) == ord("1") for _, text in rows])
    diagonal = cells.diagonal().astype(float).tolist()
    np.fill_diagonal(cells, False)

    def place(row: int, column: int) -> str:
        return f"line {rows[row][0]}, column {column + 1}"

    names = [str(number + 1) for number in range(size)]
    return as_grid(reading, names, engine.from_array(cells), place, diagonal)
