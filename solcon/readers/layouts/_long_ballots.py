"""A row for each voter and candidate, with a rank or a rating."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from itertools import chain, combinations, islice
from typing import NamedTuple

from solcon.errors import InputError
from solcon.model.ballots import NO_OPINION, Ballots
from solcon.readers.cells.headings import find_columns, naming, words_of
from solcon.readers.cells.names import Alternatives
from solcon.readers.cells.numbers import is_word
from solcon.readers.cells.ranks import OVERVOTE, SILENT, SKIPPED, is_unmarked
from solcon.readers.containers.table import Row, Table
from solcon.readers.layouts._header import joined, no_header, note_left_out, take_header
from solcon.readers.layouts._voters import (
    Marks,
    Weight,
    ballots_from_marks,
    count_column,
    row_weights,
)
from solcon.readers.options import BALLOT_OPTIONS
from solcon.readers.reading import Reading
from solcon.text import count_of, listing, shown

LONG_OPTIONS = (*BALLOT_OPTIONS, "name_column", "group_column", "round_column")
_JUDGE = "source|pollster|expert|critic|taster|attendee|assessor|panell?ist"
_VOTER = re.compile(
    r"(voter|ballot|respondent|response|user|judge|participant|rater|reviewer|person|member|cvr"
    rf"|subject|pref voter|vote|{_JUDGE})( ?(id|name|number|no))?"
    r"|id|uu?id|from( country)?"
)
# These stand for a voter, a candidate or a mark only where no plainer heading does.
_LAST_RESORT = re.compile(rf"({_JUDGE}|from|to)\b.*|\w+ (rating|assigned|given|awarded)")
_ROUND = re.compile(r"(round|week|date|year|season|session|edition|heat)( id)?")
_CANDIDATE = re.compile(
    r"(candidate|option|item|alternative|choice|project|proposal|movie|team|entry|contestant|title)"
    r"( ?(id|name))?|name|to( country)?"
)


class LongColumns(NamedTuple):
    header: Row
    table: Table
    voter: list[int]
    candidate: int
    mark: int
    # Among the voter's columns, those that say in which round the ballot was cast.
    rounds: list[int]


def find_long(reading: Reading, mark_heading: str) -> LongColumns | None:
    table = reading.table()
    header = no_header(reading, table) or take_header(reading, table)
    words = list(map(words_of, header))

    def headed(pattern: str | re.Pattern[str], taken: Collection[int | None]) -> list[int]:
        found = (
            n for n, each in enumerate(words) if re.fullmatch(pattern, each) and n not in taken
        )
        # A name is better than an id, and anything is better than a bare "id" or "name".
        usual = sorted(found, key=lambda n: (words[n] in ("id", "name"), words[n].endswith("id")))
        return sorted(usual, key=lambda n: bool(_LAST_RESORT.fullmatch(words[n])))

    wanted, group = reading.options.get("columns"), reading.options.get("group_column")
    marks = find_columns(wanted, header, "--columns") if wanted else headed(mark_heading, ())[:1]
    named = reading.options.get("name_column")

    def recurring(columns: list[int]) -> list[int]:
        """A column in which nothing recurs names the rows."""
        return sorted(columns, key=lambda n: len(set(table.column(n))) == len(table.rows))[:1]

    candidates = recurring(headed(_CANDIDATE, marks))
    if named:
        candidates = find_columns(named, header, "--name-column")
    voter = (
        find_columns(group, header, "--group-column")
        if group
        else recurring(headed(_VOTER, candidates[:1]))
    )
    if len(marks) != 1 or not voter:
        return None
    rounds = find_columns(reading.options.get("round_column") or (), header, "--round-column")
    voter += [n for n in rounds if n not in voter]
    if not candidates:
        if not (candidates := _once_a_voter(table, voter, marks[0])):
            return None
        headings = listing([shown(header[n]) for n in candidates])
        reading.note(f"the candidates were taken from {headings} (see --name-column)")
    return LongColumns(header, table, voter, joined(table, candidates), marks[0], rounds)


def _once_a_voter(table: Table, voter: list[int], mark: int) -> list[int]:
    """The column, or two, whose values recur among the voters but never for one of them."""
    voters = list(zip(*map(table.column, voter), strict=True))
    free = [n for n in range(min(table.width, 12)) if n not in (*voter, mark)]
    cells = {n: own for n in free if all(own := table.column(n))}
    for chosen in chain(combinations(cells, 1), combinations(cells, 2)):
        names = list(zip(*map(cells.__getitem__, chosen), strict=True))
        is_once = len(set(zip(voters, names, strict=True))) == len(names)
        if is_once and 2 * len(set(names)) <= len(names):
            return list(chosen)
    return []


def has_repeats(found: LongColumns | None) -> bool:
    """Whether voters have several rows, as they must in this layout."""
    return bool(found and len(set(found.table.column(found.voter[0]))) < len(found.table.rows))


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
    roles = {candidate: "candidate", mark: "mark"} | dict.fromkeys(voter, "voter")
    roles |= dict.fromkeys(rounds, "round")
    reading.assign(header, roles | ({} if count is None else {count: "count"}))
    unused = (n for n, heading in enumerate(header) if heading and n not in (*roles, count))
    note_left_out(
        reading, header, (n for n in unused if any(table.column(n))), "no part of a ballot"
    )
    roster.note_spellings(reading.note)
    if rounds:
        return _within_rounds(reading, found, roster, ballots, marked.values())
    everyone = range(len(roster.names))
    rows = (tuple(map(ballot.get, everyone)) for ballot in ballots.values())
    return ballots_from_marks(reading, roster.names, rows, marked.values())


def _within_rounds(
    reading: Reading,
    found: LongColumns,
    roster: Alternatives,
    ballots: Mapping[tuple[str, ...], dict[int, int]],
    weights: Iterable[Weight],
) -> Ballots:
    """Whoever a ballot leaves out is last in its round, and is not compared with other rounds."""
    table = found.table
    fields: dict[tuple[str, ...], set[int]] = defaultdict(set)
    rounds = zip(*map(table.column, found.rounds), strict=True)
    for key, name in zip(rounds, table.column(found.candidate), strict=True):
        fields[key].update([roster[name]] if _names_candidate(name) else ())
    is_last = reading.options.get("unranked") != "ignore"
    worst = 1 + max(
        (n for own in ballots.values() for n in own.values() if n != NO_OPINION), default=0
    )

    def filled(voter: tuple[str, ...]) -> Marks:
        field = fields[tuple(voter[found.voter.index(n)] for n in found.rounds)]
        levels = dict.fromkeys(field if is_last else (), worst) | ballots[voter]
        return tuple(map(levels.get, range(len(roster.names))))

    titles = listing([shown(found.header[n]) for n in found.rounds])
    rule = "those left out are last" if is_last else "a blank says nothing"
    reading.manner += f", {count_of(len(fields), 'round')} by {titles}, in each of which {rule}"
    reading.note(f"a ballot compares only those who have a row in its round; there, {rule}")
    counted = ballots_from_marks(reading, roster.names, map(filled, ballots), weights, "ignore")
    counted.notes_partial = False
    return counted


def _names_candidate(cell: str) -> bool:
    return bool(cell) and cell.lower() not in SKIPPED | OVERVOTE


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


def by_round(reading: Reading, voter: list[int]) -> Iterator[dict[str, str]]:
    """A ballot for each voter and round, where voters come back."""
    header, rounds = _rounds(reading, voter)
    return ({"group_column": naming([*voter, n], header)} for n in rounds)


def with_own_fields(reading: Reading, found: LongColumns) -> Iterator[dict[str, str]]:
    """Rounds in which most candidates do not stand."""
    header, rounds = _rounds(reading, found.voter)
    names = found.table.column(found.candidate)
    for chosen in [rounds] * (len(rounds) > 1) + [[n] for n in rounds]:
        keys = list(zip(*map(found.table.column, chosen), strict=True))
        if len(set(zip(keys, names, strict=True))) < 0.75 * len(set(keys)) * len(set(names)):
            yield {"round_column": naming(chosen, header)}


def _rounds(reading: Reading, voter: list[int]) -> tuple[Row, list[int]]:
    table = reading.table()
    header = take_header(reading, table)
    voters = table.column(voter[0])
    headed = (
        n for n, top in enumerate(header) if _ROUND.fullmatch(words_of(top)) and n not in voter
    )
    return header, [
        n
        for n in headed
        if len(set(voters)) < len(set(zip(voters, table.column(n), strict=True))) < len(voters) / 2
    ]


def _without_repeats(found: LongColumns) -> Iterator[dict[str, str]]:
    """One or two more columns, such as a final or a jury, that part nearly all the repeats."""
    header, table, voter, candidate, mark, _ = found

    def kinds(columns: Iterable[int]) -> int:
        return len(set(zip(*map(table.column, columns), strict=True)))

    rows, keys = len(table.rows), voter[:]
    free = [n for n in range(min(len(header), 12)) if n not in (*voter, candidate, mark)]
    repeats = rows - kinds([*keys, candidate])
    for _ in range(2):
        # A ballot has several rows, and marks part them only by chance.
        apt = [n for n in free if 3 * kinds([*keys, n]) < rows and is_word(table.column(n)[0])]
        if not apt:
            return
        keys.append(max(apt, key=lambda n: (kinds([*keys, candidate, n]), -kinds([*keys, n]))))
        if 50 * (rows - kinds([*keys, candidate])) <= repeats:
            yield {"group_column": naming(keys, header)}
            return


def _allow_repeat(reading: Reading, found: LongColumns, row: int) -> None:
    if reading.options.get("repeats") != "first":
        name = found.table.rows[row][found.candidate]
        raise InputError(
            f"the candidate {shown(name)} is on this voter's ballot twice",
            "say what else parts the ballots with --group-column, keep one contest with --where, "
            "or pass --repeats first",
            found.table.place(row),
        )._or_try(*_without_repeats(found), *by_round(reading, found.voter), {"repeats": "first"})
    reading.note("where a candidate is on a ballot twice, the better mark counts")


def _require_one_contest(found: LongColumns) -> None:
    for column, heading in enumerate(found.header):
        names_contest = re.match(r"(contest|election|question|poll|office)\b", words_of(heading))
        is_free = names_contest and column not in (*found.voter, found.candidate)
        if is_free and len(contests := dict.fromkeys(found.table.column(column))) > 1:
            raise InputError(
                f"the file has several contests, under {shown(heading)}", "keep one with --where"
            )._or_try(*({"where": [f"{heading}={contest}"]} for contest in islice(contests, 4)))
