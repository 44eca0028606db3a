"""A result that is one signed number: by how much the first side won or lost."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence

from solcon.errors import InputError
from solcon.readers.cells.headings import words_of
from solcon.readers.cells.numbers import is_missing, is_number
from solcon.readers.cells.square import own_value
from solcon.readers.layouts.matches._codes import UNPLAYED
from solcon.readers.reading import Reading
from solcon.text import shown

_MARGIN = re.compile(
    r"((points?|goals?|score|pts|run) )?(diff|difference|differential|margin|spread)|mov"
)


def names_margin(heading: str) -> bool:
    return bool(_MARGIN.fullmatch(words_of(heading)))


def are_margins(cells: Collection[str], heading: str) -> bool:
    """Codes such as 1, 2 and -1 are none."""
    figures = [cell for cell in cells if not is_missing(cell)]
    if not all(map(is_number, figures)):
        return False
    values = set(map(own_value, figures))
    is_signed = min(values, default=0) < 0 or names_margin(heading)
    return is_signed and not values <= {-1, 0, 0.5, 1, 2}


def by_margins(reading: Reading, cells: Sequence[str], headings: Sequence[str]) -> list[int]:
    """Each cell's outcome. `headings` are those of the two sides and of the margin."""
    if not reading.options.get("columns"):
        raise InputError(
            f"{shown(headings[2])} may be the margin of either side",
            "name that side first in --columns",
        )._or_try(*({"columns": [*headings[:2][::way], headings[2]]} for way in (1, -1)))
    whose = shown(headings[0]) if headings[0] else "the first side"
    reading.manner = f"a margin above 0 is a win for {whose}"
    reading.note(reading.manner)
    values = (None if is_missing(cell) else own_value(cell) for cell in cells)
    return [UNPLAYED if value is None else (value > 0) - (value < 0) for value in values]
