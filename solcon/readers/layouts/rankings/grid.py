"""A column for each candidate, holding ranks as numbers or words: CIVS, Google Forms, Qualtrics."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from solcon.errors import InputError
from solcon.model.observations import Observations
from solcon.readers.cells.headings import are_numbered, naming
from solcon.readers.cells.numbers import is_word
from solcon.readers.cells.ranks import (
    is_ordinal,
    rank_in_cell,
    rank_in_heading,
    says_one_is_best,
    says_one_is_worst,
    tone_of_one,
)
from solcon.readers.layouts._as_grid import bare_labels, has_tags, is_bare_grid
from solcon.readers.layouts._candidates import (
    CandidateColumns,
    alike_columns,
    find_candidates,
    one_contest,
)
from solcon.readers.layouts._grid_ballots import ballots_in, require_one_range
from solcon.readers.layouts.rankings._rank_blocks import rank_blocks
from solcon.readers.options import BALLOT_OPTIONS
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, reader
from solcon.text import listing, shown

_MOST_ABOUT_VOTER = 3


def _find(reading: Reading) -> CandidateColumns:
    return find_candidates(reading, lambda cell: rank_in_cell(cell) is not None)


def fits(reading: Reading) -> Fit:
    if labels := bare_labels(reading):
        found = _find(reading.again(reading.options | labels, reading.most_rows))
        if not found.contests or not _are_rankings(found):
            return Fit.NO
        return Fit.LIKELY if labels["labels"] == "left" else Fit.POSSIBLE
    if reading.options.get("labels") in ("none", "left") and is_bare_grid(reading.table()):
        return Fit.LIKELY
    fit = _fit(reading, _find(reading))
    return Fit.LIKELY if fit < Fit.LIKELY and _blocks(reading) else fit


def _blocks(reading: Reading) -> list[dict[str, str]]:
    """Rankings that stand among other answers."""
    if not reading.is_undeclared or reading.options.get("columns"):
        return []
    table = reading.table()
    header = table.padded(table.rows[0])
    figures = sum(any(map(str.isdecimal, table.column(n)[1:20])) for n in range(table.width))
    return [
        {"columns": naming(run, header)}
        for run in rank_blocks(table)
        if all(is_word(header[n]) for n in run)
        and (len(header) > len(run) + _MOST_ABOUT_VOTER or figures > len(run) > 3)
    ]


def _fit(reading: Reading, found: CandidateColumns) -> Fit:
    marks = found.distinct_marks()
    ranks = [cell for cell in marks if rank_in_cell(cell) is not None]
    if not ranks or 2 * len(ranks) < len(marks) or len(found.contests[0]) < 2:
        return Fit.NO
    if 2 * sum(map(is_ordinal, ranks)) > len(ranks):
        # One column of "1st" and "2nd" may be anything, such as who batted when.
        ranked = [n for n in found.contests[0] if any(map(is_ordinal, found.table.column(n)))]
        return Fit.SURE if ranked[1:] else Fit.POSSIBLE
    names = list(found.contests[0].values())
    # pref_voting numbers its candidates, counts under #, and ranks from 1.
    if found.header == [*names, "#"] and all(map(str.isdecimal, names)) and "0" not in marks:
        return Fit.SURE
    # Under "Film rank 3" may stand the third choice, or the third film's rank.
    if all(map(rank_in_heading, names)):
        return Fit.POSSIBLE if reading.is_undeclared and _are_rankings(found) else Fit.NO
    if not any(map(is_word, names)):
        return Fit.POSSIBLE if has_tags(reading.table()) else Fit.NO
    # Under p1, p2 and p3 the numbers may as well be candidates.
    if are_numbered(names):
        return Fit.NO if reading.options.get("columns") else Fit.POSSIBLE
    if all(says_one_is_best(found.header[column]) for column in found.contests[0]):
        return Fit.SURE
    return Fit.LIKELY if _are_rankings(found) and not _is_one_worst(found) else Fit.POSSIBLE


def _is_one_worst(found: CandidateColumns) -> bool:
    is_said = any(says_one_is_worst(found.header[column]) for column in found.contests[0])
    return is_said or tone_of_one(found.distinct_marks()) < 0


def _are_rankings(found: CandidateColumns) -> bool:
    """Whether the numbers stay within the number of candidates, and most rows start at 1."""
    size = len(found.contests[0])
    rows = [[rank for rank in map(rank_in_cell, row) if rank] for row in found.marks()]
    rows = [row for row in rows if row]
    # Beside such rows, 0 can only mean unranked.
    counted = [len(row) for row in rows if sorted(row) == [*range(1, len(row) + 1)]]
    if 10 * len(counted) > 8 * len(rows) and 4 * sum(length > 2 for length in counted) > len(rows):
        return True
    if (
        2 * sum(2 * len(set(row)) <= len(row) for row in rows) > len(rows)
        or "0" in found.distinct_marks()
    ):
        return False
    return 2 * sum(min(row) == 1 and max(row) <= size + 1 for row in rows) > len(rows)


def _suggests(reading: Reading) -> Iterator[dict[str, Any]]:
    yield from _blocks(reading)
    yield dict(bare_labels(reading))
    found = _find(reading)
    yield from alike_columns(found)
    if "0" in found.distinct_marks():
        yield {"blank": ["0"]}


def _require_ranks(found: CandidateColumns, ranks: dict[str, int]) -> None:
    """Short ballots that fill the first columns, whatever their numbers, list candidates."""
    rows = [[ranks.get(cell) for cell in row] for row in found.marks()]
    short = [row[: row.index(None)] for row in rows if None in row]
    is_packed = sum(row.count(None) for row in rows) == sum(len(rows[0]) - len(r) for r in short)
    lacking_first = sum(1 not in row for row in short if row)
    if (
        is_packed
        and 3 * lacking_first > len(short)
        and set(ranks.values()) <= set(range(1, len(rows[0]) + 1))
    ):
        raise InputError(
            "the numbers may be candidates in order of choice, since short ballots leave no gaps",
            "pass --layout rows if so, and --layout grid if they are ranks",
        )._or_try(*({"kind": "rankings", "layout": name} for name in ("roster", "rows", "grid")))


@reader(
    "ranks with a column for each candidate",
    fits,
    options=(*BALLOT_OPTIONS, "labels", "transpose"),
    suggests=_suggests,
    has_voter_rows=True,
    reads_bare_numbers=True,
    recipes=(("ranks under each candidate", "--from rankings --layout grid --columns A,B,…"),),
)
def read(reading: Reading) -> Observations:
    found = _find(reading)
    if not found.contests:
        raise InputError("no columns hold ranks", "name the candidates' columns with --columns")
    one_contest(found.contests, found.header)
    ranks = {
        cell: rank for cell in found.distinct_marks() if (rank := rank_in_cell(cell)) is not None
    }
    is_said = found.header[-1] == "#" or any(map(is_ordinal, ranks))
    if not reading.options.get("layout") and not is_said:
        _require_ranks(found, ranks)
    levels: dict[str, int | None] = dict(ranks)
    reading.manner = "1 is best"
    if zeros := {cell for cell, rank in ranks.items() if not rank}:
        if all(sum(cell in zeros for cell in row) == 1 for row in found.marks()):
            reading.manner = "0 is best"
        else:
            levels |= dict.fromkeys(zeros)
            reading.note("0 was read as unranked")
    if "-1" in found.distinct_marks():
        levels["-1"] = None
        reading.note("-1 was read as unranked")
    require_one_range(reading, found, ranks)
    if _is_one_worst(found):
        reading.doubt("it says that 1 is worst (see --from ratings)", is_slight=True)
    lowest, highest = min(ranks.values(), default=1), max(ranks.values(), default=1)
    if lowest > 1 or highest > 4 * len(found.contests[0]) + 20:
        reading.doubt(f"the ranks run from {lowest:,} to {highest:,}")
    names = listing([shown(name) for name in found.contests[0].values()])
    reading.note(f"the cells were read as the ranks of {names}, where {reading.manner}")
    return ballots_in(reading, found, levels, "rank")
