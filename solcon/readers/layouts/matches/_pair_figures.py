"""Each side's support in a row that sums up a pair: all the wins, and then all the losses."""

from __future__ import annotations

import re

import numpy as np

from solcon.errors import InputError
from solcon.model.whole import Numbers
from solcon.readers.cells.headings import words_of
from solcon.readers.cells.numbers import is_number
from solcon.readers.cells.weights import read_weights
from solcon.readers.containers.table import Row, Table
from solcon.readers.layouts.matches._pair_totals import DRAWS, other_rates
from solcon.readers.reading import Reading
from solcon.text import shown


def figures_in(reading: Reading, table: Table, columns: list[int]) -> tuple[Numbers, int]:
    cells = [cell for n in columns for cell in table.column(n)]
    return read_weights(reading, cells, lambda n: table.place(n % len(table.rows)))


def from_rates(
    reading: Reading, header: Row, table: Table, rate: int
) -> tuple[Numbers, int, int, str]:
    """With their decimal places, the whole that they are out of, and what to call them."""
    lost, drawn = other_rates(header, rate)
    beside = [n for n in (lost, drawn) if n is not None and all(map(is_number, table.column(n)))][
        :1
    ]
    figures, places = figures_in(reading, table, [rate, *beside])
    wins, *others = figures.reshape(1 + len(beside), -1)
    whole = 100 if figures.max(initial=0) > 10**places else 1
    rest = whole * 10**places - wins
    if (over := rest < 0).any():
        raise InputError(
            "a rate is more than 100", "check --columns", table.place(int(over.argmax()))
        )
    title = shown(header[rate])
    if beside == [lost]:
        return figures, places, whole, f"{title} against {shown(header[beside[0]])}"
    # Where the two pass the whole, the rate has half of the draws in it already.
    if beside and (others[0] <= rest).all():
        less = f"{title} out of {whole} less {shown(header[beside[0]])}"
        return np.concatenate([wins, rest - others[0]]), places, whole, less
    if level := [top for top in header if re.search(r"\b(tie|draw)s?\b|^both ", words_of(top))]:
        reading.note(f"the rest of a win rate is the opponent's, whatever {shown(level[0])} says")
    return np.concatenate([wins, rest]), places, whole, f"{title} out of {whole}"


def with_losses(
    reading: Reading, header: Row, table: Table, weights: Numbers, places: int
) -> Numbers:
    """From wins and games played."""
    wins, played = weights.reshape(2, -1)
    losses = played - wins
    if drawn := [n for n, heading in enumerate(header) if DRAWS.fullmatch(words_of(heading))]:
        draws, own_places = read_weights(reading, table.column(drawn[0]), table.place)
        losses = losses - draws * 10**places // 10**own_places
    else:
        reading.note("a game that was not won was read as lost")
    if (losses < 0).any():
        place = table.place(int(losses.argmin()))
        raise InputError("there are more wins than games", "check --columns", place)
    return np.concatenate([wins, losses])
