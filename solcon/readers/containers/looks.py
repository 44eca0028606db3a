"""What a sheet or a page shows beyond its text: merged cells, and hidden or struck-out parts."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Sequence
from itertools import chain
from typing import NamedTuple

from solcon.readers.containers.identify import Rows
from solcon.readers.containers.table import cell_at
from solcon.text import count_of, listing


class Span(NamedTuple):
    """One cell that is merged down over several rows."""

    first: int
    last: int
    column: int


class Looks(NamedTuple):
    """Of a sheet, whose rows and columns are numbered from 1."""

    spans: list[Span]
    hidden_rows: list[range]
    hidden_columns: list[range]


def account_for(looks: Looks, rows: Rows, note: Callable[[str], None]) -> None:
    numbers = [number for number, _ in rows]
    fill_down(rows, numbers, looks.spans, note)
    hidden = (
        numbers[bisect_left(numbers, own.start) : bisect_left(numbers, own.stop)]
        for own in looks.hidden_rows
    )
    note_counted(note, "hidden or filtered out", "row", chain.from_iterable(hidden))
    used = {n for _, row in rows[:200] for n, cell in enumerate(row, start=1) if cell}
    note_counted(
        note, "hidden", "column", (n for n in used if any(n in own for own in looks.hidden_columns))
    )


def fill_down(
    rows: Rows, numbers: Sequence[int], spans: Iterable[Span], note: Callable[[str], None]
) -> None:
    """`numbers` has each row's, as the spans count them. A merged heading stays in one row."""
    header = next((n for n, (_, row) in enumerate(rows) if sum(map(bool, row)) > 1), len(rows))
    filled = 0
    for first, last, column in spans:
        start, end = bisect_left(numbers, first), bisect_right(numbers, last)
        if not header < start < end - 1 or numbers[start] != first:
            continue
        if cell := cell_at(rows[start][1], column):
            filled += 1
            for _, row in rows[start + 1 : end]:
                row.extend([""] * (column + 1 - len(row)))
                row[column] = cell
    if filled:
        note(f"{count_of(filled, 'merged cell')} read as standing in each row that it covers")


def note_counted(note: Callable[[str], None], what: str, unit: str, places: Iterable[int]) -> None:
    """They count, since a part may be hidden only to make room."""
    if numbers := list(map(str, sorted(set(places)))):
        option = "--skip-columns" if unit == "column" else "--skip-rows"
        note(f"{what}, and read like the rest: {unit} {listing(numbers, 8)} (see {option})")
