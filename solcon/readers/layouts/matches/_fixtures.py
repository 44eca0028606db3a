"""Both sides in one cell, as in `Oaks v Elms`."""

from __future__ import annotations

import re

from solcon.readers.cells.headings import words_of
from solcon.readers.cells.numbers import is_word
from solcon.readers.containers.table import Table
from solcon.readers.layouts.matches._columns import has_sides
from solcon.readers.layouts.matches._guessing import recurring_pairs
from solcon.readers.reading import Reading

_VERSUS = re.compile(r"(?i)[ _-](?:vs?\.?|versus|@)[ _-]")
_JOINED = re.compile(r" [-–x] | at |;")
_NAMES_A_GAME = re.compile(r"match(up)?|game|fixture|pair(ing)?|players|teams|sides|models")


def with_sides(reading: Reading) -> Table:
    """The table, with two more columns for the sides if one holds both."""
    table = reading.table()
    header, *sample = table.rows[:20]
    if table.width < 2 or not sample or any(map(has_sides, table.rows[:10])):
        return table
    for column, heading in enumerate(header):
        for sign in (_VERSUS, _JOINED)[: 1 + bool(_NAMES_A_GAME.fullmatch(words_of(heading)))]:
            pieces = [sign.split("".join(row[column : column + 1])) for row in sample]
            if all(len(own) == 2 and all(map(is_word, own)) for own in pieces):
                if recurring_pairs(reading.glance().table()):
                    return table
                return _parted(table, column, sign)
    return table


def _parted(table: Table, column: int, sign: re.Pattern[str]) -> Table:
    sides = [[*map(str.strip, sign.split(cell, 1)), ""][:2] for cell in table.column(column)]
    if not sides[0][1]:
        sides[0] = ["side 1", "side 2"]
    table.rows = [
        [*row, *[""] * (table.width - len(row)), *own]
        for row, own in zip(table.rows, sides, strict=True)
    ]
    table.width += 2
    return table
