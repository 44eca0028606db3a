"""Rows that give the criteria's directions or weights, as in a decision matrix."""

from __future__ import annotations

import re

from solcon.readers.cells.headings import words_of
from solcon.readers.cells.numbers import is_number
from solcon.readers.containers.table import Row, Table
from solcon.readers.reading import Reading
from solcon.text import shown

_LOWER = frozenset(("min", "minimize", "minimise", "cost", "non-beneficial", "lower", "-", "↓"))
_HIGHER = frozenset(("max", "maximize", "maximise", "benefit", "beneficial", "higher", "+", "↑"))
_DIRECTIONS = re.compile(r"(criteri(a|on) )?(type|impact|direction|sign|polarity|objective)s?")
_WEIGHTS = re.compile(r"(criteri(a|on) )?(weights?|weighting|poids|pesos?|bobot)")


def _ends(table: Table) -> set[int]:
    return {n for n in range(1, len(table.rows)) if n < 4 or n >= len(table.rows) - 3}


def take_directions(reading: Reading, table: Table) -> None:
    """Such a row is dropped, and marks the headings on top as an arrow would."""
    for index in _ends(table):
        ways = [cell.lower() for cell in table.rows[index]]
        if is_labelled := _DIRECTIONS.fullmatch(words_of(ways[0])):
            ways = [
                {"1": "+", "+1": "+", "-1": "-"}.get(way.removesuffix(".0"), way) for way in ways
            ]
        said = set(filter(None, ways[1:]))
        if len(ways) > 2 and said <= _LOWER | _HIGHER and (said - {"-"} or (said and is_labelled)):
            if _repeats_in_pairs(table.rows[0]):
                return
            reading.note(f"{table.place(index)} was read as the criteria's directions")
            marks = [
                *(" ↓" * (n > 0 and way in _LOWER) for n, way in enumerate(ways)),
                *[""] * table.width,
            ]
            table.rows[0] = [
                heading + mark for heading, mark in zip(table.rows[0], marks, strict=False)
            ]
            table.remove([index])
            return


def _repeats_in_pairs(header: Row) -> bool:
    """Then "min" and "max" are a second row of headings."""
    return len(set(header[1:])) < len(header) - 1 or not all(header[1:])


def weights_row(table: Table) -> int | None:
    """Under a header that has been taken off."""
    rows = ((n, table.rows[n]) for n in sorted({0} | _ends(table)))
    return next(
        (n for n, row in rows if _WEIGHTS.fullmatch(words_of(row[0])) and _are_weights(row[1:])),
        None,
    )


def _are_weights(cells: Row) -> bool:
    return any(cells) and all(map(is_number, filter(None, cells)))


def drop_weights(reading: Reading, table: Table) -> None:
    if not reading.options.get("transpose") and (index := weights_row(table)) is not None:
        label = shown(table.rows[index][0])
        reading.note(f"the row {label} is no alternative, and was left out (see --weights)")
        table.remove([index])
