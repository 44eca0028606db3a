"""A row for each voter and candidate, with the rating."""

from __future__ import annotations

import re
from functools import partial
from itertools import islice

from solcon.model.observations import Observations
from solcon.readers.cells.headings import naming, words_of
from solcon.readers.layouts._long_ballots import LONG_OPTIONS, long_ballots
from solcon.readers.layouts._long_columns import find_long, has_repeats, is_named_by_user
from solcon.readers.layouts._long_rounds import by_round, with_own_fields
from solcon.readers.layouts.ratings._grades import rating_levels
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, Tries, reader

_ROWS_FOR_ROUNDS = 5000
_RATING = (
    r"ratings?|score|stars|grade|points|mark|value|(points|stars) (assigned|given|awarded)"
    r"|\w+ rating"
)
_OFFERED = r".* score|total points"


def _lone_score(reading: Reading) -> dict[str, str]:
    """Such as wine_score, which is only offered."""
    header = reading.table().rows[0]
    found = [n for n, heading in enumerate(header) if re.fullmatch(_OFFERED, words_of(heading))]
    is_lone = len(found) == 1 and reading.is_undeclared and not find_long(reading, _RATING)
    return {"columns": naming(found, header)} if is_lone else {}


def fits(reading: Reading) -> Fit:
    found = find_long(reading, _OFFERED if _lone_score(reading) else _RATING)
    return Fit.LIKELY if found and (has_repeats(found) or is_named_by_user(reading)) else Fit.NO


def _suggests(reading: Reading) -> Tries:
    # Those of another round were not on offer.
    reading = reading.again(reading.options, _ROWS_FOR_ROUNDS)
    lone = _lone_score(reading)
    if found := find_long(reading, _OFFERED if lone else _RATING):
        for each in islice(with_own_fields(reading, found), 1):
            yield lone | each
            # Where a row is only there for its comment, 0 points are the same as no row.
            with_zero = [n for n in range(found.table.width) if "0" in found.table.column(n)]
            yield from [lone | each | {"blank": "0"}] * (with_zero == [found.mark])
        yield from (lone | each | {"unranked": "ignore"} for each in by_round(reading, found.voter))
    ways: list[dict[str, str]] = [{}, {"unranked": "ignore"}]
    yield from (lone | way for way in (ways[::-1] if lone else ways))


@reader(
    "a row for each voter and candidate",
    fits,
    options=(*LONG_OPTIONS, "grades"),
    suggests=_suggests,
    recipes=(
        (
            "one rating in each row",
            "--from ratings --group-column VOTER --name-column CANDIDATE --columns RATING",
        ),
    ),
)
def read(reading: Reading) -> Observations:
    return long_ballots(reading, find_long(reading, _RATING), partial(rating_levels, reading))
