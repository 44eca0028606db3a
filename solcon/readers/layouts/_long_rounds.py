"""Columns that may part one voter's rows into several ballots. These are only offered."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from solcon.readers.cells.headings import naming, words_of
from solcon.readers.cells.numbers import is_word
from solcon.readers.containers.table import Row
from solcon.readers.layouts._header import take_header
from solcon.readers.layouts._long_columns import LongColumns
from solcon.readers.reading import Reading

_ROUND = re.compile(r"(round|week|date|year|season|session|edition|heat)( id)?")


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


def without_repeats(found: LongColumns) -> Iterator[dict[str, str]]:
    """One or two more columns, such as a final or a jury, that part nearly all the repeats."""
    header, table, voter, candidate, mark, rounds = found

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
            added = [n for n in keys if n not in voter]
            if rounds and all(_ROUND.fullmatch(words_of(header[n])) for n in added):
                yield {"round_column": naming(rounds + added, header)}
            yield {"group_column": naming(keys, header)}
            return
