"""Ballots of numbers under a list of the candidates, which has one line or a line for each."""

from __future__ import annotations

import re
from itertools import groupby

from solcon.readers.containers.comments import meant_lines
from solcon.readers.containers.table import Row, Table
from solcon.readers.reading import Reading
from solcon.text import listing, shown

_NUMBERS = re.compile(r"[0-9,; \t]+")
_NUMBERING = re.compile(r"^[0-9]{1,3} ?[.:)=-]? +")
_INTRODUCTION = re.compile(r"(?i)^(candidates|options|alternatives|choices) ?[:=] *")
_MOST_ABOVE = 100


def listed_names(text: str) -> Row:
    text = _INTRODUCTION.sub("", text).strip(",;")
    names = re.split(r" *[,;\t] *", text) if re.search("[,;\t]", text) else text.split()
    return [name.strip('"') for name in names]


def introduces_candidates(text: str) -> bool:
    return bool(_INTRODUCTION.match(text))


def find_roster(reading: Reading) -> tuple[Row, Table] | None:
    if reading.container:
        return _under_header(reading.table())
    lines = meant_lines(reading)
    words = (n for n, (_, text) in enumerate(lines) if not _NUMBERS.fullmatch(text))
    if not 0 < (start := max(words, default=-1) + 1) <= min(_MOST_ABOVE, len(lines) - 2):
        return None
    # The numbers of seats and of ballots may come first.
    lone = next((n for n, (_, text) in enumerate(lines[start:]) if not text.isdecimal()), 0)
    counts = (n for n in range(start, start + lone) if lines[n][1] == str(len(lines) - n - 1))
    start = next(counts, start - 1) + 1
    table = Table("line", None)
    rows = [re.split(r" *[,;\t] *| +", text) for _, text in lines[start:]]
    table.fill([number for number, _ in lines[start:]], rows)
    if table.indent or not (found := _names_in([text for _, text in lines[:start]], table)):
        return None
    names, others = found
    if others:
        reading.note(f"left out above the ballots: {listing(list(map(shown, others)))}")
    return names, table


def _under_header(table: Table) -> tuple[Row, Table] | None:
    names = table.pop_header()
    are_numbers = all(cell.isdecimal() or not cell for row in table.rows for cell in row)
    return (names, table) if are_numbers and _are_candidates(names, table) else None


def _names_in(above: list[str], table: Table) -> tuple[Row, list[str]] | None:
    """The candidates, and the other lines."""
    for text in reversed(above):
        if _are_candidates(names := listed_names(text), table):
            return names, [other for other in above if other != text]
    for _, run in groupby(above, str.isdecimal):
        own = [text for text in run if not text.endswith(":")]
        if _are_candidates(names := [_NUMBERING.sub("", text) for text in own], table):
            return names, [other for other in above if other not in own]
    return None


def _are_candidates(names: Row, table: Table) -> bool:
    """There are as many as the highest number needs."""
    numbers = {int(cell[:9]) for row in table.rows for cell in row if cell} or {0}
    is_enough = len(names) >= max(table.width, 2) and max(numbers) + (0 in numbers) >= len(
        names
    ) >= max(numbers)
    return (
        is_enough
        and len(set(names)) == len(names)
        and not any(n.isdecimal() or not n for n in names)
    )
