"""Head-to-head records with two columns for each opponent: `Ann W` and `Ann L`."""

from __future__ import annotations

import re

import numpy as np

from solcon.errors import InputError
from solcon.model.games import Totals
from solcon.model.observations import Observations
from solcon.readers.cells.names import require_distinct
from solcon.readers.cells.weights import read_weights
from solcon.readers.containers.table import Row, Table
from solcon.readers.layouts._crossing import is_placeholder
from solcon.readers.layouts._header import drop_total, note_left_out, take_header
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, reader
from solcon.text import count_of, shown

_HEADING = re.compile(r"(?i)(.+?)[ _.(]+(?:(w|won|wins)|l|lost|losses)\)?")


def _opponents(header: Row, labels: set[str]) -> dict[str, tuple[int, int]]:
    """Those that have a row too, with their columns of wins and of losses."""
    parts = ((n, _HEADING.fullmatch(heading[:300])) for n, heading in enumerate(header))
    column_of = {(found[1], bool(found[2])): n for n, found in parts if found}
    return {
        name: (column, column_of[name, False])
        for (name, is_won), column in column_of.items()
        if is_won and (name, False) in column_of and name in labels
    }


def fits(reading: Reading) -> Fit:
    table = reading.table()
    labels = table.column(0)[1:]
    if table.width < 5:
        return Fit.NO
    known = _opponents(table.rows[0], set(labels))
    return Fit.SURE if len(known) > max(1, len(labels) / 2) else Fit.NO


def _take(reading: Reading) -> tuple[Row, Table, list[str]]:
    table = reading.table()
    header = take_header(reading, table)
    drop_total(reading, table)
    require_distinct(names := table.column(0), table.place)
    reading.admit(len(names))
    return header, table, names


@reader("wins and losses in two columns for each opponent", fits, also="matches")
def read(reading: Reading) -> Observations:
    header, table, names = _take(reading)
    if not (columns := _opponents(header, set(names))):
        raise InputError("no row's name heads two columns", "head them as 'Ann W' and 'Ann L'")
    number_of = {name: n for n, name in enumerate(names)}
    # Each count stands twice: among its winner's wins, and among its loser's losses.
    cells = [
        ((number_of[name], row) if is_loss else (row, number_of[name]), cell, row, own[is_loss])
        for is_loss in (False, True)
        for name, own in columns.items()
        for row, cell in enumerate(table.column(own[is_loss]))
        if not is_placeholder(cell)
    ]
    weights, places = read_weights(
        reading, [each[1] for each in cells], lambda n: table.place(*cells[n][2:])
    )
    first = {each[0]: n for n, each in reversed(list(enumerate(cells)))}
    if odd := [each for n, each in enumerate(cells) if weights[n] != weights[first[each[0]]]]:
        winner, loser = (shown(names[n]) for n in odd[0][0])
        reading.note(
            f"in {count_of(len(odd), 'case')}, such as {winner} over {loser}, one's wins are not "
            "the other's losses; the wins count"
        )
    roles = {0: "names"}
    for name, (won, lost) in columns.items():
        roles |= {won: f"wins against {name}", lost: f"losses against {name}"}
    reading.assign(header, roles)
    note_left_out(
        reading, header, (n for n in range(len(header)) if n not in roles), "no opponent with a row"
    )
    reading.manner = "each row's wins and losses against each opponent"
    reading.note(reading.manner)
    winners, losers = np.array(list(first), dtype=np.intp).reshape(-1, 2).T
    return Totals(names, winners, losers, weights[list(first.values())], places)
