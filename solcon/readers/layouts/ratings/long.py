"""A row for each voter and candidate, with the rating."""

from __future__ import annotations

from functools import partial

from solcon.model.observations import Observations
from solcon.readers.layouts._long_ballots import (
    LONG_OPTIONS,
    by_round,
    find_long,
    has_repeats,
    long_ballots,
)
from solcon.readers.layouts.ratings._grades import rating_levels
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, Tries, reader

_ROWS_FOR_ROUNDS = 5000
_RATING = (
    r"rating|score|stars|grade|points|mark|value|(points|stars) (assigned|given|awarded)|\w+ rating"
)


def fits(reading: Reading) -> Fit:
    return Fit.LIKELY if has_repeats(find_long(reading, _RATING)) else Fit.NO


def _suggests(reading: Reading) -> Tries:
    # Those of another round were not on offer.
    reading = reading.again(reading.options, _ROWS_FOR_ROUNDS)
    if found := find_long(reading, _RATING):
        yield from (each | {"unranked": "ignore"} for each in by_round(reading, found.voter))
    yield from ({}, {"unranked": "ignore"})


@reader(
    "a row for each voter and candidate",
    fits,
    options=(*LONG_OPTIONS, "grades"),
    suggests=_suggests,
)
def read(reading: Reading) -> Observations:
    return long_ballots(reading, find_long(reading, _RATING), partial(rating_levels, reading))
