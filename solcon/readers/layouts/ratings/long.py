"""A row for each voter and candidate, with the rating."""

from __future__ import annotations

from functools import partial

from solcon.model.observations import Observations
from solcon.readers.layouts._long_ballots import LONG_OPTIONS, find_long, has_repeats, long_ballots
from solcon.readers.layouts.ratings._grades import rating_levels
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, reader

_RATING = (
    r"rating|score|stars|grade|points|mark|value|(points|stars) (assigned|given|awarded)|\w+ rating"
)


def fits(reading: Reading) -> Fit:
    return Fit.LIKELY if has_repeats(find_long(reading, _RATING)) else Fit.NO


@reader(
    "a row for each voter and candidate",
    fits,
    options=(*LONG_OPTIONS, "grades"),
    suggests=lambda _: [{}, {"unranked": "ignore"}],
)
def read(reading: Reading) -> Observations:
    return long_ballots(reading, find_long(reading, _RATING), partial(rating_levels, reading))
