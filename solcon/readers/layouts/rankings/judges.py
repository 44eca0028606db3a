"""A row for each candidate and a column for each voter, holding ranks: a panel's score sheet."""

from __future__ import annotations

import re

from solcon.errors import InputError
from solcon.model.ballots import NO_OPINION
from solcon.model.observations import Observations
from solcon.readers.cells.headings import find_columns
from solcon.readers.cells.names import require_distinct
from solcon.readers.cells.numbers import is_word
from solcon.readers.cells.ranks import SILENT, is_unmarked, rank_in_cell
from solcon.readers.containers.table import SUMMARY, Row, Table
from solcon.readers.layouts._header import drop_total, note_left_out, take_header
from solcon.readers.layouts._voters import ballots_from_marks, column_weights
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, reader
from solcon.text import shown


def _take(reading: Reading) -> tuple[Row, Table, list[int]]:
    table = reading.table()
    header = take_header(reading, table)
    drop_total(reading, table)
    if wanted := reading.options.get("columns"):
        return header, table, find_columns(wanted, header, "--columns")
    voters = []
    for column, heading in enumerate(header[1:], start=1):
        marks = [cell for cell in table.column(column) if not is_unmarked(cell)]
        is_summary = SUMMARY.fullmatch(heading) or re.fullmatch(
            r"(?i)(final |overall )?(rank|place)", heading
        )
        if not is_summary and 2 * sum(bool(rank_in_cell(cell)) for cell in marks) > len(marks):
            voters.append(column)
    return header, table, voters


def fits(reading: Reading) -> Fit:
    _, table, voters = _take(reading)
    names = table.column(0)
    if len(voters) < 2 or len(set(names)) < max(len(names), 2) or not all(map(is_word, names)):
        return Fit.NO
    ballots = [[rank for rank in map(rank_in_cell, table.column(n)) if rank] for n in voters]
    are_orders = (
        ranks and min(ranks) == 1 and max(ranks) <= len(names) and len(set(ranks)) == len(ranks)
        for ranks in ballots
    )
    if sum(map(bool, are_orders)) < 0.7 * len(voters):
        return Fit.NO
    return Fit.LIKELY


@reader("ranks with a column for each voter", fits, options=("columns", "unranked", "count_column"))
def read(reading: Reading) -> Observations:
    header, table, voters = _take(reading)
    require_distinct(names := table.column(0), table.place)
    rows = []
    for column in voters:
        cells = table.column(column)
        for row, cell in enumerate(cells):
            if not is_unmarked(cell) and not rank_in_cell(cell):
                place = table.place(row, column)
                raise InputError(f"{shown(cell)} is not a rank", "mend it", place)._or_try(
                    {"blank": [cell]}
                )
        rows.append(tuple(NO_OPINION if c.lower() in SILENT else rank_in_cell(c) for c in cells))
    note_left_out(
        reading,
        header,
        (n for n in range(1, len(header)) if n not in voters),
        "not holding ballots",
    )
    reading.assign(header, {0: "names"} | dict.fromkeys(voters, "a ballot"))
    reading.manner = "a ballot a column, 1 is best"
    return ballots_from_marks(reading, names, rows, column_weights(reading, header, voters))
