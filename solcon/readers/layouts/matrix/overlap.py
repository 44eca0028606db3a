"""Rows and columns that share only some labels, as when those who never won have no row."""

from __future__ import annotations

from solcon.model.observations import Observations
from solcon.readers.cells.names import require_distinct
from solcon.readers.cells.numbers import is_word
from solcon.readers.cells.square import grid_of_text
from solcon.readers.containers.table import SUMMARY, Row, Table, cell_at
from solcon.readers.layouts._crossing import is_placeholder
from solcon.readers.layouts._header import drop_total, take_header
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, reader
from solcon.text import listing, shown


def _take(reading: Reading) -> tuple[Row, Table, dict[str, int]]:
    table = reading.table()
    header = take_header(reading, table)
    drop_total(reading, table)
    columns = [
        n for n, heading in enumerate(header) if n and heading and not SUMMARY.fullmatch(heading)
    ]
    require_distinct(
        [header[n] for n in columns], lambda n: f"column {columns[n] + 1} of the header"
    )
    return header, table, {header[n]: n for n in columns}


def fits(reading: Reading) -> Fit:
    _, table, column_of = _take(reading)
    labels = set(table.column(0))
    shared = set(filter(is_word, labels & column_of.keys()))
    cells = (cell for row in table.rows[:20] for cell in row[1:50] if not is_placeholder(cell))
    if 2 * len(shared) < min(len(labels), len(column_of)) or not shared or any(map(is_word, cells)):
        return Fit.NO
    return Fit.LIKELY if labels - column_of.keys() else Fit.NO


@reader("a matrix that lacks some rows or columns", fits, options=("transpose", "counts"))
def read(reading: Reading) -> Observations:
    header, table, column_of = _take(reading)
    require_distinct(labels := table.column(0), table.place)
    names = list(dict.fromkeys([*labels, *column_of]))
    reading.admit(len(names))
    columns = [table.column(column_of[name]) if name in column_of else [] for name in names]
    rows = [[cell_at(cells, n) for cells in columns] for n in range(len(names))]
    rows = [["" if is_placeholder(cell) else cell for cell in row] for row in rows]
    if lone := [shown(name) for name in names if name not in column_of or name not in labels]:
        reading.note(f"with only a row or only a column, the other being empty: {listing(lone)}")
    reading.assign(header, {0: "names"} | {n: f"against {name}" for name, n in column_of.items()})
    reading.manner = "each row against each column, and a missing one is empty"

    def place(row: int, column: int) -> str:
        is_there = row < len(labels) and names[column] in column_of
        pair = f"{shown(names[row])} against {shown(names[column])}"
        return table.place(row, column_of[names[column]]) if is_there else pair

    return grid_of_text(reading, names, rows, place, reading.numbers())
