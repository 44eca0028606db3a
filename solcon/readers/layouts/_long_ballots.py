"""A row for each voter and candidate, with a rank or a rating."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import islice

from solcon.errors import InputError
from solcon.model.ballots import NO_OPINION, Ballots
from solcon.readers.cells.headings import naming, words_of
from solcon.readers.cells.names import Alternatives
from solcon.readers.cells.ranks import OVERVOTE, SILENT, SKIPPED, is_unmarked
from solcon.readers.layouts._header import note_left_out
from solcon.readers.layouts._long_columns import LongColumns
from solcon.readers.layouts._long_rounds import by_round, without_repeats
from solcon.readers.layouts._voters import (
    ballots_from_marks,
    count_column,
    row_weights,
)
from solcon.readers.options import BALLOT_OPTIONS
from solcon.readers.reading import Reading
from solcon.text import count_of, listing, shown

LONG_OPTIONS = (*BALLOT_OPTIONS, "name_column", "group_column", "round_column")
_MARK = re.compile("vote|points|score|rating|stars|mark|grade|rank")
_NO_CANDIDATE = SKIPPED | OVERVOTE


def long_ballots(
    reading: Reading, found: LongColumns | None, levels: Callable[[list[str]], Mapping[str, int]]
) -> Ballots:
    """`levels` gives each mark that it understands a level, of which the lowest is best."""
    if found is None:
        fix = "name them with --group-column, --name-column and one column in --columns"
        raise InputError("the voter, the candidate and the mark cannot be told", fix)
    header, table, voter, candidate, mark, rounds = found
    _require_one_contest(found)
    level_of, roster = levels(table.column(mark)), reading.alternatives()
    count = _ballots_count(reading, found)
    weights, marked = row_weights(reading, table, count), {}
    ballots: dict[tuple[str, ...], dict[int, int]] = defaultdict(dict)
    voters = zip(*map(table.column, voter), strict=True)
    cells = zip(voters, table.column(candidate), table.column(mark), strict=True)
    for row, (who, name, cell) in enumerate(cells):
        ballot, marked[who] = ballots[who], weights[row]
        if not _names_candidate(name):
            reading.note(f"rows whose candidate is {shown(name)} were left out")
            continue
        level = NO_OPINION if cell.lower() in SILENT else level_of.get(cell)
        if level is None and not is_unmarked(cell):
            raise InputError(
                f"{shown(cell)} is not a mark", "mend the cell", table.place(row, mark)
            )
        if roster[name] in ballot:
            _allow_repeat(reading, found, row)
        if level is not None:
            ballot[roster[name]] = min(level, ballot.get(roster[name], level))
    _account_for_mark(reading, found)
    roles = {candidate: "candidate", mark: "mark"} | dict.fromkeys(voter, "voter")
    roles |= dict.fromkeys(rounds, "round")
    reading.assign(header, roles | ({} if count is None else {count: "count"}))
    unused = (n for n, heading in enumerate(header) if heading and n not in (*roles, count))
    note_left_out(
        reading, header, (n for n in unused if any(table.column(n))), "no part of a ballot"
    )
    roster.note_spellings(reading.note)
    everyone = range(len(roster.names))
    rows = (tuple(map(ballot.get, everyone)) for ballot in ballots.values())
    fields = _fields_of(reading, found, roster, ballots) if rounds else None
    counted = ballots_from_marks(reading, roster.names, rows, marked.values(), fields)
    counted.notes_partial = not rounds
    return counted


def _account_for_mark(reading: Reading, found: LongColumns) -> None:
    if others := _other_marks(found):
        title = shown(found.header[found.mark])
        reading.manner += f" under {title}"
        reading.note(f"the marks were taken from {title} (see --columns)")
    if is_about_candidates(found) and not reading.options.get("columns"):
        reading.likelier.append({"columns": naming(others[:1], found.header)})


def _other_marks(found: LongColumns) -> list[int]:
    headed = (n for n, top in enumerate(found.header) if _MARK.fullmatch(words_of(top)))
    return [n for n in headed if n not in (found.mark, found.candidate, *found.voter)]


def is_about_candidates(found: LongColumns) -> bool:
    """Beside other marks, one that is the same in all a candidate's rows is a total or an order."""
    if not _other_marks(found):
        return False
    names = found.table.column(found.candidate)
    kinds = len(set(zip(names, found.table.column(found.mark), strict=True)))
    return kinds < 1.1 * len(set(names)) < len(names) / 2


def _fields_of(
    reading: Reading, found: LongColumns, roster: Alternatives, voters: Iterable[tuple[str, ...]]
) -> Iterator[set[int]]:
    """For each ballot, those who come last unless it marks them: the candidates of its round."""
    table = found.table
    fields: dict[tuple[str, ...], set[int]] = defaultdict(set)
    rounds = zip(*map(table.column, found.rounds), strict=True)
    for key, name in zip(rounds, table.column(found.candidate), strict=True):
        fields[key].update([roster[name]] if _names_candidate(name) else ())
    is_last = reading.options.get("unranked") != "ignore"
    places = list(map(found.voter.index, found.rounds))
    ballot_fields = (
        fields[tuple(voter[n] for n in places)] if is_last else set() for voter in voters
    )
    titles = listing([shown(found.header[n]) for n in found.rounds])
    rule = "those left out are last" if is_last else "a blank says nothing"
    reading.manner += f", {count_of(len(fields), 'round')} by {titles}, in each of which {rule}"
    reading.note(f"a ballot compares only those who have a row in its round; there, {rule}")
    return ballot_fields


def _names_candidate(cell: str) -> bool:
    return bool(cell) and cell.lower() not in _NO_CANDIDATE


def _ballots_count(reading: Reading, found: LongColumns) -> int | None:
    """It is the same in all of a ballot's rows, as a candidate's votes are not."""
    header, table, voter, candidate, mark, _ = found
    count = count_column(reading, header, table, (*voter, candidate, mark))
    if count is None:
        return None
    voters = list(zip(*map(table.column, voter), strict=True))
    if len(set(zip(voters, table.column(count), strict=True))) == len(set(voters)):
        return count
    if reading.options.get("count_column"):
        cause = f"{shown(header[count])} differs among the rows of one ballot"
        raise InputError(cause, "name another --count-column, or none")
    return None


def _allow_repeat(reading: Reading, found: LongColumns, row: int) -> None:
    if reading.options.get("repeats") != "first":
        name = found.table.rows[row][found.candidate]
        raise InputError(
            f"the candidate {shown(name)} is on this voter's ballot twice",
            "say what else parts the ballots with --group-column, keep one contest with --where, "
            "or pass --repeats first",
            found.table.place(row),
        )._or_try(*without_repeats(found), *by_round(reading, found.voter), {"repeats": "first"})
    reading.note("where a candidate is on a ballot twice, the better mark counts")


def _require_one_contest(found: LongColumns) -> None:
    for column, heading in enumerate(found.header):
        names_contest = re.match(r"(contest|election|question|poll|office)\b", words_of(heading))
        is_free = names_contest and column not in (*found.voter, found.candidate)
        if is_free and len(contests := dict.fromkeys(found.table.column(column))) > 1:
            raise InputError(
                f"the file has several contests, under {shown(heading)}", "keep one with --where"
            )._or_try(*({"where": [f"{heading}={contest}"]} for contest in islice(contests, 4)))
