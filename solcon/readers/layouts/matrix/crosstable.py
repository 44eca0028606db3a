"""A square of numbers among other columns: numbered or abbreviated, with the names anywhere."""

from __future__ import annotations

from solcon.model.observations import Observations
from solcon.readers.cells.names import counts_up
from solcon.readers.cells.numbers import is_number, main_figure
from solcon.readers.cells.square import grid_of_text
from solcon.readers.layouts._crossing import Crossing, find_crossing, is_placeholder
from solcon.readers.layouts._records import are_wins_of_games, holds_scores, holds_signs, required
from solcon.readers.layouts.matrix._direction import (
    check_direction,
    sign_in_labels,
    sign_in_totals,
)
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, reader
from solcon.text import listing, shown

# A win by forfeit, and a draw.
_SIGNS = {"+": "1", "=": "0.5"}


def _figures(crossing: Crossing) -> list[list[str]]:
    """Each cell as the one number that counts: 60% of `60% (10)`, and the wins of `7/10`."""
    cells = crossing.cells()
    if are_wins_of_games(cells):
        cells = [[cell.partition("/")[0].strip() for cell in row] for row in cells]
    return [
        [
            "" if is_placeholder(cell) else _SIGNS.get(cell, main_figure(cell.partition("\n")[0]))
            for cell in row
        ]
        for row in cells
    ]


def _remarked(crossing: Crossing) -> str | None:
    words = (cell for cell in sorted(crossing.off_diagonal()) if not is_number(cell))
    return next((cell for cell in words if cell not in _SIGNS), None)


def fits(reading: Reading) -> Fit:
    if reading.options.get("labels") or not (crossing := find_crossing(reading)):
        return Fit.NO
    cells = {c for n, row in enumerate(_figures(crossing)) for c in row[:n] + row[n + 1 :] if c}
    if not cells or not all(map(is_number, cells)):
        return Fit.NO
    if holds_signs(crossing) or holds_scores(crossing):
        return Fit.NO
    # A plain square has its own layout, which also says what is wrong with one.
    is_plain = crossing.label_column == 0 and crossing.table.width == len(crossing.names) + 1
    is_numbered = counts_up([crossing.header[n] for n in crossing.columns])
    if crossing.label_column == 0 and (not crossing.assumption or (is_plain and is_numbered)):
        return Fit.EVIDENT if _remarked(crossing) else Fit.LIKELY
    return Fit.SURE


@reader("a crosstable", fits, options=("transpose", "counts", "repeats"), also="matches")
def read(reading: Reading) -> Observations:
    crossing = required(find_crossing(reading))
    crossing.account(reading)
    tops = [crossing.header[n] for n in crossing.columns]
    corner = crossing.header[crossing.label_column]
    sign = sign_in_labels(corner, tops, crossing.names)
    sign = sign or sign_in_totals(crossing.header, crossing.table.rows, crossing.columns)
    check_direction(reading, crossing.table, sign, corner)
    if cell := _remarked(crossing):
        reading.note(f"cells such as {shown(cell)} were read as their first number")
    signs = {cell for row in crossing.cells() for cell in row if cell in _SIGNS}
    if signs:
        meant = listing([f"{shown(sign)} as {_SIGNS[sign]}" for sign in sorted(signs)])
        reading.note(f"signs were read as numbers: {meant}, and any other as an empty cell")
    is_turned = reading.options.get("transpose")
    reading.manner = "the column beats the row" if is_turned else "each row against each column"
    rows = _figures(crossing)
    return grid_of_text(reading, crossing.names, rows, crossing.place, reading.numbers())
