"""A row for each voter and a column for each candidate: STAR and score ballots."""

from __future__ import annotations

import re
from itertools import chain

from solcon.errors import InputError
from solcon.model.observations import Observations
from solcon.readers.cells.ranks import is_ordinal, is_unmarked, says_one_is_best, tone_of_one
from solcon.readers.cells.square import own_value
from solcon.readers.layouts._as_grid import bare_labels
from solcon.readers.layouts._candidates import (
    CandidateColumns,
    alike_columns,
    find_candidates,
    one_contest,
)
from solcon.readers.layouts._grid_ballots import ballots_in, require_one_range
from solcon.readers.layouts.ratings._grades import (
    figure_in,
    guessed_grades,
    is_rating,
    rating_levels,
)
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, Tries, reader
from solcon.text import listing, shown

# Ratings come from a short scale, as measurements do not.
_MOST_STEPS = 21


def _has_few_marks(found: CandidateColumns) -> bool:
    """In a long survey, a few columns of numbers stand beside any ratings in words."""
    return sum(map(len, found.contests)) * 10 < found.table.width


def fits(reading: Reading) -> Fit:
    if bare_labels(reading):
        return Fit.POSSIBLE
    found = find_candidates(reading, is_rating(reading))
    if _has_few_marks(found) and reading.is_undeclared and guessed_grades(reading):
        return Fit.LIKELY
    marks = found.distinct_marks()
    # Candidates may be numbered, but a first row of marks is no header.
    if not found.contests or marks.issuperset(found.contests[0].values()):
        return Fit.NO
    marks = set(map(figure_in, marks))
    if any(map(is_ordinal, marks)) or not (
        len(marks) <= _MOST_STEPS or all(map(str.isdecimal, marks))
    ):
        return Fit.NO
    if any(re.search(r"[.,](?!5$|0$)[0-9]", cell) for cell in marks):
        return Fit.NO
    rows = [[cell for cell in row if not is_unmarked(cell)] for row in found.marks()]
    has_equals = 2 * sum(len(set(row)) < len(row) for row in rows) > len(rows)
    return Fit.LIKELY if has_equals and len(marks) <= _MOST_STEPS else Fit.POSSIBLE


def _suggests(reading: Reading) -> Tries:
    """Where few cells are filled, the others were most likely never seen."""
    found = find_candidates(reading, is_rating(reading))
    grades = guessed_grades(reading) if _has_few_marks(found) else []
    if grades or not found.contests:
        return [{**bare_labels(reading), "grades": own} for own in grades or [[]]]
    cells = list(chain.from_iterable(found.marks()))
    tries: list[dict[str, object]] = [{}, {"unranked": "ignore"}]
    tries = [{**bare_labels(reading), **each} for each in tries]
    tries = tries[::-1] if 2 * sum(map(is_unmarked, cells)) > len(cells) else tries
    return [*({**tries[0], **own} for own in alike_columns(found)), *tries]


@reader(
    "ratings with a column for each candidate",
    fits,
    options=("columns", "count_column", "unranked", "grades", "labels", "transpose"),
    is_usual=True,
    suggests=_suggests,
    has_voter_rows=True,
    reads_bare_numbers=True,
    recipes=(("ratings under each candidate", "--from ratings --columns A,B,… [--grades BEST,…]"),),
)
def read(reading: Reading) -> Observations:
    found = find_candidates(reading, is_rating(reading))
    if not found.contests:
        fix = "name the candidates' columns with --columns, and any words with --grades"
        raise InputError("no columns hold ratings", fix)
    one_contest(found.contests, found.header)
    marks = found.distinct_marks()
    require_one_range(reading, found, {cell: own_value(cell) for cell in marks})
    is_said = any(says_one_is_best(found.header[column]) for column in found.contests[0])
    if (is_said or tone_of_one(marks) > 0) and not reading.options.get("grades"):
        reading.doubt("it says that 1 is best (see --from rankings)", is_slight=True)
    levels = rating_levels(reading, marks)
    names = listing([shown(name) for name in found.contests[0].values()])
    reading.note(f"the cells were read as ratings of {names}, where {reading.manner}")
    return ballots_in(reading, found, levels, "rating")
