"""A row for each voter and candidate, with the rank."""

from __future__ import annotations

import re

from solcon.model.observations import Observations
from solcon.readers.cells.headings import words_of
from solcon.readers.cells.ranks import rank_in_cell
from solcon.readers.layouts._long_ballots import LONG_OPTIONS, is_about_candidates, long_ballots
from solcon.readers.layouts._long_columns import find_long, has_repeats
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, reader

_RANK = (
    r"(vote )?(rank|ranking|preference|pref|position|place|order|priority)( (number|no|order))?"
    r"|(\w+ )?ordinal"
)


def fits(reading: Reading) -> Fit:
    found = find_long(reading, _RANK)
    if not found or not has_repeats(found):
        return Fit.NO
    if reading.is_undeclared and is_about_candidates(found):
        return Fit.NO
    return (
        Fit.SURE if re.match("voter|ballot", words_of(found.header[found.voter[0]])) else Fit.LIKELY
    )


@reader(
    "a row for each voter and candidate",
    fits,
    options=LONG_OPTIONS,
    recipes=(
        (
            "one rank in each row",
            "--from rankings --group-column VOTER --name-column CANDIDATE --columns RANK",
        ),
    ),
)
def read(reading: Reading) -> Observations:
    reading.manner = "the lowest rank is best"
    return long_ballots(reading, find_long(reading, _RANK), _levels)


def _levels(cells: list[str]) -> dict[str, int]:
    return {cell: rank for cell in set(cells) if (rank := rank_in_cell(cell)) is not None}
