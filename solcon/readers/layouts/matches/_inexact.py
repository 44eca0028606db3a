"""Winners whose names are cut short or misspelled."""

from __future__ import annotations

from difflib import SequenceMatcher

import numpy as np

from solcon.engine import Indices
from solcon.readers.cells.headings import folded
from solcon.readers.cells.numbers import is_word
from solcon.readers.layouts.matches._codes import FIRST, SECOND, UNKNOWN
from solcon.readers.reading import Reading
from solcon.text import listing, shown

_MOST_MISSPELLED = 1000


def by_short_names(
    reading: Reading, outcomes: Indices, sides: tuple[list[str], list[str]], cells: list[str]
) -> Indices:
    """Where every winner is written short, as Leeds for Leeds United, and fits one side only."""
    settled = outcomes.copy()
    for row in np.flatnonzero(outcomes == UNKNOWN).tolist():
        cell = cells[row]
        starts = [side[row].startswith((f"{cell} ", f"{cell}:", f"{cell},")) for side in sides]
        if not any(starts) and len(cell) > 2:
            starts = [_is_short_for(cell, side[row]) for side in sides]
        if sum(starts) != 1 or not is_word(cell):
            return outcomes
        settled[row] = FIRST if starts[0] else SECOND
        example = f"{shown(cell)} as {shown(sides[starts[1]][row])}"
    reading.note(
        f"each winner was read as the side whose name starts or ends so, such as {example}"
    )
    return settled


def _is_short_for(cell: str, name: str) -> bool:
    """As a surname is, or a team's first three letters in capitals."""
    return name.endswith(f" {cell}") or (len(cell) == 3 and name.upper().startswith(cell))


def settle_misspelled(
    reading: Reading, outcomes: Indices, sides: tuple[list[str], list[str]], cells: list[str]
) -> None:
    """A winner whose name is the start of one side's, or a letter or two off it."""
    taken = {}
    for row in np.flatnonzero(outcomes == UNKNOWN)[:_MOST_MISSPELLED].tolist():
        names = [side[row] for side in sides]
        one, two = (SequenceMatcher(None, folded(cells[row]), folded(n)).ratio() for n in names)
        starts = [name.startswith(f"{cells[row]} ") for name in names]
        one, two = map(float, starts) if sum(starts) == 1 else (one, two)
        if max(one, two) > 0.85 and min(one, two) < 0.6:
            outcomes[row], taken[cells[row]] = (FIRST if one > two else SECOND), names[one < two]
    if taken:
        which = listing([f"{shown(cell)} as {shown(name)}" for cell, name in taken.items()], 3)
        reading.note(f"winners were read as the side that they resemble: {which}")
