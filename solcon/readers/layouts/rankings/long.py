"""A row for each voter and candidate, with the rank."""

from __future__ import annotations

import re

from solcon.model.observations import Observations
from solcon.readers.cells.headings import words_of
from solcon.readers.cells.ranks import rank_in_cell
from solcon.readers.layouts._long_ballots import LONG_OPTIONS, is_about_candidates, long_ballots
from solcon.readers.layouts._long_columns import (
    LongColumns,
    find_long,
    has_repeats,
    is_named_by_user,
)
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, reader
from solcon.text import listing

_RANK = (
    r"(vote )?(rank|ranking|preference|pref|position|place|order|priority)( (number|no|order))?"
    r"|pref (marking|counted)"
    r"|(\w+ )?ordinal"
)


def fits(reading: Reading) -> Fit:
    found = find_long(reading, _RANK)
    # Sorted by candidate, the first rows hold no voter twice.
    if not found:
        return Fit.NO
    if not has_repeats(found):
        is_sorted = 10 * len(set(found.table.column(found.candidate))) < len(found.table.rows)
        is_likely = is_named_by_user(reading) or (is_sorted and reading.is_undeclared)
        return Fit.LIKELY if is_likely else Fit.NO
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
    if found := find_long(reading, _RANK):
        _blank_out_codes(reading, found)
    return long_ballots(reading, found, _levels)


def _blank_out_codes(reading: Reading, found: LongColumns) -> None:
    """-1 is no rank, and nor is 0, unless every ballot starts with it."""
    table, marks = found.table, found.table.column(found.mark)
    codes = {"-1", "0"}.intersection(marks)
    if "0" in codes:
        voters = list(zip(*map(table.column, found.voter), strict=True))
        zeros = [voter for voter, mark in zip(voters, marks, strict=True) if mark == "0"]
        if len(zeros) == len(set(zeros)) == len(set(voters)):
            codes.remove("0")
            reading.note("0 was read as the best rank; if it means unranked, pass --blank 0")
    if codes:
        reading.note(f"{listing(sorted(codes))} was read as unranked")
        table.rows = [
            [*row[: found.mark], "", *row[found.mark + 1 :]] if mark in codes else row
            for row, mark in zip(table.rows, marks, strict=True)
        ]


def _levels(cells: list[str]) -> dict[str, int]:
    return {cell: rank for cell in set(cells) if (rank := rank_in_cell(cell)) is not None}
