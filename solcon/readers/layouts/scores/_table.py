"""A score table as alternatives and criteria, and the cells that hold scores."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal, localcontext
from functools import partial
from itertools import islice
from types import MappingProxyType
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from solcon.errors import InputError
from solcon.readers.cells.numbers import (
    ERROR_VALUES,
    Typed,
    is_missing,
    is_number,
    main_figure,
    readings,
)
from solcon.readers.cells.square import own_value
from solcon.readers.containers.table import Table
from solcon.readers.layouts.scores._units import without_units
from solcon.readers.reading import Reading
from solcon.text import shown

_FEWEST_PLACES = 8
_SEVERAL_NUMBERS = re.compile(r"-?[0-9.e-]+(;-?[0-9.e-]+)+")
_TWO_NUMBERS = re.compile(r"([^/]+?)\s*/\s*([^/]+)")


class ScoreTable(NamedTuple):
    names: list[str]
    # Every heading, so that an option can give a column's number; None for the names' own.
    titles: list[str]
    cells: list[list[str] | None]
    # Where the cell of an alternative and a criterion stands.
    place: Callable[[int, int], str]
    # In a long table, the criteria that come from each column of scores.
    measures: Mapping[str, range] = MappingProxyType({})


def has_no_score(cell: str) -> bool:
    return (
        is_missing(cell) or cell.lower() in ERROR_VALUES or cell.startswith(("- (", "– (", "— ("))
    )


def holds_numbers(cells: list[str]) -> bool:
    """A few words such as DNF do not make a column of scores into one of text."""
    filled = list(islice((cell for cell in cells if not has_no_score(cell)), 200))
    words = [cell for cell in filled if not is_number(main_figure(cell).split("/")[0].strip())]
    if len(words) == len(filled):
        return False
    has_fractions = any(re.fullmatch(r"-?[0-9]+\.[0-9]+%?", cell) for cell in filled)
    return 2 * len(words) <= len(filled) or (has_fractions and len(set(words)) < 3 <= len(words))


def figures(reading: Reading, cells: list[str], place: Callable[[int], str]) -> list[str]:
    """Each cell as the one number that counts."""
    if {"Y", "N"} >= set(cells) - {""} != set():
        return [{"Y": "1", "N": "0"}.get(cell, "") for cell in cells]
    if plain := without_units(cells):
        reading.note(f"cells such as {shown(next(iter(plain)))} were compared as amounts")
        return [plain.get(cell, "") for cell in cells]

    def place_of(cell: str) -> str:
        return place(cells.index(cell))

    for cell in dict.fromkeys(cells):
        figure = "" if has_no_score(cell) else main_figure(cell)
        if figure and figure != cell and not any("first number" in note for note in reading.notes):
            reading.note(f"cells such as {shown(cell)} were read as their first number, {figure}")
        if parts := _numbers_in(figure):
            figure = _one_of_two(reading, figure, parts, partial(place_of, cell))
        plain[cell] = figure
    return [plain[cell] for cell in cells]


def _numbers_in(cell: str) -> Sequence[str]:
    """The parts of `3/4` or `3;4;5`, and none of any other cell."""
    if "/" in cell and not is_number(cell) and (both := _TWO_NUMBERS.fullmatch(cell)):
        return both.groups()
    return cell.split(";") if _SEVERAL_NUMBERS.fullmatch(cell) else ()


def _one_of_two(reading: Reading, cell: str, parts: Sequence[str], place: Callable[[], str]) -> str:
    values = [readings(main_figure(part))[0] for part in parts if not is_missing(part)]
    numbers = [value for value in values if value is not None]
    if len(numbers) < len(values):
        return cell
    way = reading.options.get("two_numbers")
    if not way:
        raise InputError(
            f"{shown(cell)} holds {'several' if parts[2:] else 'two'} numbers",
            "say which counts with --two-numbers first, second or mean",
            place(),
        )._or_try({"two_numbers": "mean"}, {"two_numbers": "first"})
    reading.note(f"of two numbers in a cell, the {way} counts")
    if way == "mean":
        return mean_cell(numbers)
    return main_figure(parts[way != "first"])


def mean_cell(values: Sequence[Decimal]) -> str:
    """Sums are exact, so equal means tie."""
    with localcontext(prec=60):
        return Typed(sum(values, Decimal(0)) / len(values)) if values else ""


def averaged(
    reading: Reading, cells: list[str], groups: Sequence[Sequence[int]], place: Callable[[int], str]
) -> list[str]:
    """A cell for each group of rows: the mean of those that have a score."""
    plain = figures(reading, cells, place)
    values = reading.numbers().read(plain, lambda cell: place(plain.index(cell)))
    if not all(value is None or value.is_finite() for value in values.values()):
        raise InputError("an infinite score has no mean", "put a number there")
    return [
        mean_cell([value for row in rows if (value := values[plain[row]]) is not None])
        for rows in groups
    ]


def are_places(cells: list[str]) -> bool:
    """Whether they run from 1 to about as many as there are, with few ties."""
    if len(cells) < _FEWEST_PLACES or not all(cell.isdecimal() and len(cell) < 7 for cell in cells):
        return False
    places = set(map(int, cells))
    return min(places) == 1 and 0.8 * max(places) <= len(places) >= 0.8 * len(cells)


def holds_lists(cells: list[str]) -> bool:
    return any(cells) and all(map(_SEVERAL_NUMBERS.fullmatch, filter(None, cells)))


def values_in(table: Table, columns: list[int], rows: int = 50) -> NDArray[np.float64]:
    """A row for each column, with NaN where there is no number."""
    cells = (map(main_figure, table.column(n)[:rows]) for n in columns)
    values = [[own_value(c) if is_number(c) else np.nan for c in own] for own in cells]
    return np.array(values).reshape(len(columns), min(rows, len(table.rows)))
