"""Cells that hold both sides, as `Oaks v Elms` does, or a side and its score."""

from __future__ import annotations

import re

from solcon.readers.cells.headings import words_of
from solcon.readers.cells.numbers import is_word
from solcon.readers.containers.table import Table, cell_at
from solcon.readers.layouts.matches._columns import has_sides
from solcon.readers.layouts.matches._sides import recurring_pairs
from solcon.readers.reading import Reading

_VERSUS = re.compile(r"(?i)[ _-](?:vs?\.?|versus|@)[ _-]")
_JOINED = re.compile(r" [-–x] | at |;")
_KEYED = re.compile(r"\|+|__|::")
_SCORED = re.compile(r"([^\W\d].{0,80}?)(?: \([0-9]+\))? ([0-9]{1,3})")
# As in Kaggle's forecasts of tournaments.
_SEASON_AND_IDS = re.compile(r"(19|20)[0-9]{2}_[0-9]{4}_[0-9]{4}")
_NAMES_A_GAME = re.compile(r"match(up)?|game|fixture|pair(ing)?|players|teams|sides|models")


def with_sides(reading: Reading) -> Table:
    """The table, with more columns at its end for what such cells hold."""
    table = reading.table()
    header, *sample = table.rows[:20]
    if table.width < 2 or not sample or any(map(has_sides, table.rows[:10])):
        return table
    if scored := _with_scores(table):
        return scored
    for column, heading in enumerate(header):
        cells = (cell_at(row, column) for row in sample)
        if heading.lower() == "id" and all(map(_SEASON_AND_IDS.fullmatch, cells)):
            ids = [cell.split("_")[1:] for cell in table.column(column)[1:]]
            if all(len(own) == 2 for own in ids):
                return _widened(table, [["side 1", "side 2"], *ids])
        signs = {
            _VERSUS: True,
            _JOINED: _NAMES_A_GAME.fullmatch(words_of(heading)),
            _KEYED: not heading or (table.unit, column, heading) == ("record", 0, "name"),
        }
        for sign in filter(signs.get, signs):
            pieces = [sign.split(cell_at(row, column)) for row in sample]
            # A key may start with a lane, a map or the like.
            size = 3 if sign is _KEYED and _have_a_prefix(pieces) else 2
            if all(len(own) == size and all(map(is_word, own)) for own in pieces):
                if recurring_pairs(reading.glance().table()):
                    return table
                return _parted(table, column, sign, size)
    return table


def _have_a_prefix(keys: list[list[str]]) -> bool:
    if any(len(parts) != 3 for parts in keys):
        return False
    first, one, two = map(set, zip(*keys, strict=True))
    return bool(one & two) and first.isdisjoint(one | two)


def _with_scores(table: Table) -> Table | None:
    """Two columns such as `Oaks (3) 15`: a side, perhaps its seed, and its score."""
    sample = table.rows[1:20]
    columns = [
        n
        for n in range(min(table.width, 20))
        if all(_SCORED.fullmatch(cell_at(row, n)) for row in sample)
    ]
    if len(columns) != 2 or len(sample) < 3:
        return None
    parts = [[_SCORED.fullmatch(cell) for cell in table.column(n)] for n in columns]
    pairs = {found.groups() for own in parts for found in own if found}
    # "Team 1" and "Team 2" are names, and "Oaks 1" and "Oaks 2" are not.
    if not 2 < len({name for name, _ in pairs}) < 0.8 * len(pairs):
        return None
    added = [
        [*(a.groups() if a else ("", "")), *(b.groups() if b else ("", ""))]
        for a, b in zip(*parts, strict=True)
    ]
    if not any(added[0]):
        added[0] = ["first", "first's score", "second", "second's score"]
    return _widened(table, added)


def _widened(table: Table, added: list[list[str]]) -> Table:
    table.widen(added)
    return table


def _parted(table: Table, column: int, sign: re.Pattern[str], size: int) -> Table:
    cells = table.column(column)
    sides = [[*map(str.strip, sign.split(cell, size - 1)), "", ""][:size] for cell in cells]
    if not sides[0][1]:
        sides[0] = ["group", "side 1", "side 2"][-size:]
    return _widened(table, sides)
