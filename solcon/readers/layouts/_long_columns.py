"""Which columns of a long table of ballots hold the voter, the candidate and the mark."""

from __future__ import annotations

import re
from collections.abc import Collection
from itertools import chain, combinations
from typing import NamedTuple

from solcon.readers.cells.headings import find_columns, words_of
from solcon.readers.containers.table import Row, Table
from solcon.readers.layouts._header import joined, no_header, take_header
from solcon.readers.reading import Reading
from solcon.text import listing, shown

_JUDGE = "source|pollster|expert|critic|taster|attendee|assessor|panell?ist"
_VOTER = re.compile(
    r"(voter|ballot|respondent|response|user|judge|participant|rater|reviewer|person|member|cvr"
    rf"|subject|pref voter|vote|ballot paper|bp ?number|{_JUDGE})( ?(id|name|number|no))?"
    r"|id|uu?id|from( country)?"
)
# These stand for a voter, a candidate or a mark only where no plainer heading does.
_LAST_RESORT = re.compile(rf"({_JUDGE}|from|to)\b.*|\w+ (rating|assigned|given|awarded)")
_CANDIDATE = re.compile(
    r"(candidate|option|item|alternative|choice|project|proposal|movie|team|entry|contestant|title)"
    r"( ?(id|name))?|name|to( country)?"
)
_MAY_BE_VOTER = re.compile(r"name|juror|jury|giver|(voting|awarding) \w+")
_MAY_BE_CANDIDATE = re.compile(r"country|song|film|book|album|artist|player")


class LongColumns(NamedTuple):
    header: Row
    table: Table
    voter: list[int]
    candidate: int
    mark: int
    # Among the voter's columns, those that say in which round the ballot was cast.
    rounds: list[int]


def names_voter(heading: str) -> bool:
    return bool(_VOTER.fullmatch(words_of(heading)))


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
    voter = voter or recurring(headed(_MAY_BE_VOTER, candidates[:1]))
    if len(marks) != 1 or not voter:
        return None
    rounds = find_columns(reading.options.get("round_column") or (), header, "--round-column")
    voter += [n for n in rounds if n not in voter]
    if not candidates:
        candidates = _once_a_voter(table, voter, marks[0])
        if not (candidates := candidates or headed(_MAY_BE_CANDIDATE, voter)[:1]):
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


def is_named_by_user(reading: Reading) -> bool:
    return all(map(reading.options.get, ("group_column", "name_column", "columns")))


def has_repeats(found: LongColumns | None) -> bool:
    """Whether voters have several rows, as they must in this layout."""
    return bool(found and len(set(found.table.column(found.voter[0]))) < len(found.table.rows))
