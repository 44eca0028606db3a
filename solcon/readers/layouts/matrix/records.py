"""Head-to-head records that mirror each other: 7-3 one way, and 3-7 the other."""

from __future__ import annotations

import numpy as np

from solcon.model.games import Totals
from solcon.model.observations import Observations
from solcon.model.whole import as_whole_numbers, whole_array
from solcon.readers.layouts._crossing import find_crossing, is_placeholder
from solcon.readers.layouts._records import (
    has_empty_records,
    has_mirrored_records,
    holds_scores,
    mirror_each_other,
    required,
    says_record,
    scores_by_pair,
)
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, reader


def fits(reading: Reading) -> Fit:
    crossing = find_crossing(reading)
    if not crossing or not holds_scores(crossing):
        return Fit.NO
    is_said = any(map(says_record, crossing.off_diagonal()))
    if is_said or reading.options.get("counts") or has_mirrored_records(crossing):
        return Fit.SURE
    return Fit.EVIDENT if has_empty_records(crossing) and reading.is_undeclared else Fit.POSSIBLE


@reader(
    "a table of won-lost records", fits, options=("transpose", "repeats", "counts"), also="matches"
)
def read(reading: Reading) -> Observations:
    crossing = required(find_crossing(reading))
    crossing.account(reading)
    mirrored = mirror_each_other(cells := crossing.cells())
    results = [
        result
        for row, column, won, lost in scores_by_pair(crossing)
        if won + lost and not (mirrored and row > column and not is_placeholder(cells[column][row]))
        for result in ((row, column, won), (column, row, lost))
    ]
    reading.manner = "each cell is the row's wins and losses"
    reading.note(f"{reading.manner}{'' if mirrored else ', and both cells of a pair count'}")
    ends = np.array([result[:2] for result in results], dtype=np.intp).reshape(-1, 2)
    whole, places = as_whole_numbers([result[2] for result in results])
    winners, losers = ends.T[:: -1 if reading.options.get("transpose") else 1]
    return Totals(crossing.names, winners, losers, whole_array(whole), places)
