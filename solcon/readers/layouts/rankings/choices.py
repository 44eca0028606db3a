"""A column for each choice, under headings such as `1st Choice` or `rank2`: cast vote records."""

from __future__ import annotations

from collections import defaultdict
from itertools import chain

from solcon.errors import InputError
from solcon.model.observations import Observations
from solcon.readers.cells.headings import find_columns, is_bookkeeping, naming
from solcon.readers.cells.numbers import is_word
from solcon.readers.cells.ranks import is_ordinal, is_unmarked, rank_in_heading, says_ballot
from solcon.readers.containers.table import Row, Table
from solcon.readers.layouts._candidates import one_contest
from solcon.readers.layouts._header import no_header, take_header
from solcon.readers.layouts.rankings._columns import ballots_in_columns
from solcon.readers.layouts.rankings._signs import (
    doubt_ballots_in_columns,
    doubt_one_order,
    doubt_worst_first,
)
from solcon.readers.options import BALLOT_OPTIONS
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, reader


def _ranked(header: Row) -> dict[int, tuple[int, str]]:
    return {n: found for n, heading in enumerate(header) if (found := rank_in_heading(heading))}


def _is_header(row: Row) -> bool:
    return len(_ranked(row)) > 1 or (len(row) < 3 and any(map(says_ballot, row)) and all(row))


def _take(reading: Reading) -> tuple[Row, Table, list[list[int]]]:
    """The header, the ballots, and each contest's columns in order."""
    table = reading.table()
    header = no_header(reading, table) or take_header(reading, table, _is_header)
    if wanted := reading.options.get("columns"):
        return header, table, [find_columns(wanted, header, "--columns")]
    ranked = {n: found for n, found in _ranked(header).items() if not is_bookkeeping(header[n])}
    return header, table, _contests(ranked)


def _contests(ranked: dict[int, tuple[int, str]]) -> list[list[int]]:
    groups: list[list[int]] = [list(ranked)] if ranked else []
    if len({rank for rank, _ in ranked.values()}) < len(ranked):
        by_question = defaultdict(list)
        for column, (_, question) in ranked.items():
            by_question[question].append(column)
        columns = chain(*by_question.values()) if len(by_question) < len(ranked) else ranked
        groups = [[]]
        for column in columns:
            if any(ranked[column][0] == ranked[earlier][0] for earlier in groups[-1]):
                groups.append([])
            groups[-1].append(column)
    # A lone first choice beside ranked contests is a plain vote on something else.
    groups = [group for group in groups if group[1:]] or groups
    return [sorted(group, key=ranked.__getitem__) for group in groups]


def fits(reading: Reading) -> Fit:
    header, table, contests = _take(reading)
    if not contests:
        return Fit.NO
    headings = [header[column] for column in contests[0]]
    cells = {cell for n in contests[0] for cell in table.column(n) if not is_unmarked(cell)}
    if 2 * sum(bool(rank_in_heading(heading)) for heading in headings) < len(headings):
        return Fit.NO
    if cells and (2 * sum(map(is_ordinal, cells)) > len(cells) or cells <= {"0", "1"}):
        return Fit.NO
    if len(headings) == 1:
        return Fit.POSSIBLE if len(header) < 3 and not any(">" in c for c in cells) else Fit.NO
    # Numbers under headings that each name something else are that thing's ranks.
    subjects = {(rank_in_heading(heading) or (0, heading))[1] for heading in headings}
    if not any(map(is_word, cells)) and len(subjects) == len(headings):
        return Fit.NO
    is_said = len(headings) > 2 or all(map(says_ballot, headings))
    return Fit.SURE if is_said and any(map(is_word, cells)) else Fit.LIKELY


@reader(
    "one ballot a row",
    fits,
    options=BALLOT_OPTIONS,
    has_voter_rows=True,
    recipes=(
        (
            "a column for each choice",
            "--from rankings --layout choices --columns 1ST,2ND,… [--count-column N]",
        ),
    ),
)
def read(reading: Reading) -> Observations:
    header, table, contests = _take(reading)
    if not contests:
        raise InputError("no column is headed as a choice", "name them with --columns")
    one_contest(contests, header)
    if not reading.options.get("columns"):
        _require_every_rank(header, contests[0])
        doubt_worst_first(reading, header, contests[0])
        doubt_ballots_in_columns(reading, table, contests[0])
    doubt_one_order(reading, header, table, contests[0])
    return ballots_in_columns(reading, header, table, contests[0])


def _require_every_rank(header: Row, choices: list[int]) -> None:
    ranks = [rank for n, (rank, _) in _ranked(header).items() if n in choices]
    if missing := [rank for rank in range(1, max(ranks)) if rank not in ranks]:
        span = range(max(min(choices) - (missing[0] == 1), 0), max(choices) + 1)
        raise InputError(
            f"no column is headed as choice {missing[0]}",
            "name the choices in order with --columns",
        )._or_try({"columns": naming(span, header)}, {"columns": naming(choices, header)})
