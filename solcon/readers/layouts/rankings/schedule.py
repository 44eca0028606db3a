"""A column for each kind of ballot, with its number of voters on top, as textbooks print them."""

from __future__ import annotations

from collections import Counter
from itertools import chain

from solcon.model.observations import Observations
from solcon.readers.cells.numbers import is_number, is_word
from solcon.readers.cells.ranks import is_ordinal, is_unmarked, rank_in_cell, rank_in_heading
from solcon.readers.containers.comments import account_for_comments
from solcon.readers.containers.table import Row, Table
from solcon.readers.layouts._header import counts_rows
from solcon.readers.layouts._voters import (
    ballots_from_choices,
    column_weights,
    count_in,
)
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, reader


def _take(reading: Reading) -> tuple[Row, Table, bool]:
    """The counts or voters, the choices below, and whether the first column labels them."""
    table = reading.table()
    if not all(is_number(count_in(cell)) for cell in table.rows[0][1:] or [""]):
        table.drop_title(reading.note)
    header = table.pop_header()
    account_for_comments(reading, table)
    ranks = [(rank_in_heading(cell) or [rank_in_cell(cell)])[0] for cell in table.column(0)]
    return header, table, ranks == list(range(1, len(ranks) + 1))


def fits(reading: Reading) -> Fit:
    header, table, is_labelled = _take(reading)
    ballots = [
        [c for c in table.column(n) if not is_unmarked(c)] for n in range(is_labelled, table.width)
    ]
    uses = Counter(chain.from_iterable(ballots))
    is_numbered = reading.is_undeclared and counts_rows(header)
    if (
        len(table.rows) < 2
        or len(ballots) < 2
        or not all(
            len(cell) == 1 or is_word(cell) or (is_numbered and cell.isdecimal()) for cell in uses
        )
    ):
        return Fit.NO
    if any(len(set(ballot)) < len(ballot) for ballot in ballots) or uses.total() < 1.5 * len(uses):
        return Fit.NO
    has_counts = all(is_number(count_in(heading)) for heading in header[is_labelled:])
    # A ballot names nobody twice, so these rows are none.
    repeating = sum(len(set(own)) < len(own) for row in table.rows if (own := [*filter(None, row)]))
    if not any(map(is_word, uses)):
        are_voters = is_numbered and repeating == len(table.rows)
        return (
            Fit.LIKELY if are_voters or (is_labelled and is_ordinal(table.rows[0][0])) else Fit.NO
        )
    if is_labelled:
        return Fit.SURE if has_counts and is_ordinal(table.rows[0][0]) else Fit.LIKELY
    has_voters = (
        not any(map(rank_in_cell, uses))
        and uses.keys().isdisjoint(header)
        and 2 * repeating > len(table.rows)
    )
    return Fit.LIKELY if has_counts or has_voters else Fit.NO


@reader("one ballot a column", fits, options=("unranked", "overvote", "repeats", "count_column"))
def read(reading: Reading) -> Observations:
    header, table, is_labelled = _take(reading)
    table.require_within(header)
    columns = [n for n in range(is_labelled, len(header)) if n not in table.skipped]
    weights = column_weights(reading, header, columns)
    reading.assign(header, {0: "the ranks"} | dict.fromkeys(columns, "a ballot"))
    reading.manner = "a ballot a column"
    return ballots_from_choices(reading, map(table.column, columns), weights)
