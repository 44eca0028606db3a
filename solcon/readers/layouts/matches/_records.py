"""Two figures beside a pair that sum up its games or its votes, and are no score of one game."""

from __future__ import annotations

import re

from solcon.readers.cells.headings import words_of
from solcon.readers.cells.numbers import is_number, is_word
from solcon.readers.cells.square import own_value
from solcon.readers.containers.table import Row, Table
from solcon.readers.layouts.matches._columns import marks_of, tokens_of
from solcon.readers.layouts.matches._guessing import likely_columns

_TALLY = re.compile(r"\b(wins|votes|voters|ballots|prefer\w*)\b")
# Few games are won with more.
_HIGHEST_SCORE = 500


def likely_records(table: Table) -> list[list[int]]:
    """The sides and their figures, where no pair has a second row the same way round."""
    header, columns = table.rows[0], next(likely_columns(table), [])
    pairs = list(zip(*map(table.column, columns[:2]), strict=True))
    if not columns[2:] or len(set(pairs)) < len(pairs):
        return []
    # Headed for one side, they are its form against everybody.
    marks = set.union(*marks_of(*(header[n] for n in columns[:2])))
    parts = [own for own in _wins_and_losses(header) if not marks & tokens_of(header[own[0]])]
    is_tally = not parts and len(columns) == 4 and _are_tallies(table, columns[2:])
    return [columns] if is_tally else [[*columns[:2], *part] for part in parts]


def _wins_and_losses(header: Row) -> list[list[int]]:
    """Such as league_wins and league_losses, which may not be all of a pair's games."""
    words = list(map(words_of, header))
    twins = ((n, re.sub(r"\bwins\b", "losses", own)) for n, own in enumerate(words))
    return [[n, words.index(twin)] for n, twin in twins if twin != words[n] and twin in words]


def _are_tallies(table: Table, columns: list[int]) -> bool:
    headings = [table.rows[0][n] for n in columns]
    if any(map(is_word, headings)):
        return all(_TALLY.search(words_of(heading)) for heading in headings)
    figures = (cell for n in columns for cell in table.column(n) if is_number(cell))
    return max(map(own_value, figures), default=0) > _HIGHEST_SCORE
