"""For a table that no offer suits: what its columns hold, and how to name them."""

from __future__ import annotations

from contextlib import suppress
from itertools import chain

from solcon.errors import InputError
from solcon.readers.cells.numbers import is_missing, is_number
from solcon.readers.cells.square import own_value
from solcon.readers.containers.table import Table
from solcon.readers.foreign import refuse_foreign
from solcon.readers.reading import Reading
from solcon.readers.registry import LAYOUT_KINDS, readers_in
from solcon.text import count_of, shown, width_of

_FIRST_COLUMNS, _LAST_COLUMNS = 50, 5
_LONGEST_HEADING, _LONGEST_EXAMPLE = 32, 24


def by_hand(reading: Reading) -> list[str]:
    lines, titles = [], reading.table_titles()
    if len(set(titles)) > 1 and not reading.options.get("table"):
        lines.append("Its tables, of which --table N picks one:")
        lines += (f"  {n:>3}  {shown(title)}" for n, title in enumerate(titles, start=1))
    with suppress(InputError):
        if not reading.binary_container:
            refuse_foreign(reading)
        if (table := reading.glance().table()).width > 1 and table.rows[1:]:
            lines += [*_columns_of(table), *_recipes()]
    return lines


def _columns_of(table: Table) -> list[str]:
    """A line for each column, under the number that --columns knows it by."""
    top = table.padded(table.rows[0])
    numbers = [n for n in range(table.width) if n < _FIRST_COLUMNS or n >= len(top) - _LAST_COLUMNS]
    rows = [
        (f"{n + 1:>3}  {_cut(top[n], _LONGEST_HEADING)}", _content(table.column(n)[1:]))
        for n in numbers
    ]
    lines = _aligned(rows)
    if hidden := table.width - len(numbers):
        lines.insert(_FIRST_COLUMNS, f"       … {hidden:,} more")
    return [
        f"Its first row, and what the next {count_of(len(table.rows) - 1, 'row')} hold:",
        *lines,
    ]


def _recipes() -> list[str]:
    rows = chain.from_iterable(each.recipes for each in readers_in(LAYOUT_KINDS))
    return ["To read it another way, name its columns by heading or number:", *_aligned([*rows])]


def _content(cells: list[str]) -> str:
    distinct = [cell for cell in dict.fromkeys(cells) if not is_missing(cell)]
    if not distinct:
        return "nothing"
    if len(distinct) < 4:
        return ", ".join(_cut(cell, _LONGEST_EXAMPLE * 2 // len(distinct)) for cell in distinct)
    if all(map(is_number, distinct)):
        ends = (_cut(pick(distinct, key=own_value), _LONGEST_EXAMPLE) for pick in (min, max))
        return f"{len(distinct):,} different numbers from {' to '.join(end[1:-1] for end in ends)}"
    return f"{len(distinct):,} different texts such as {_cut(distinct[0], _LONGEST_EXAMPLE)}"


def _cut(text: str, longest: int) -> str:
    """A survey's headings start alike and differ at the end."""
    half = longest // 2
    return shown(text if len(text) <= longest else f"{text[: half - 1]}…{text[-half:]}")


def _aligned(rows: list[tuple[str, str]]) -> list[str]:
    width = max(width_of(left) for left, _ in rows)
    return [f"  {left}{' ' * (width - width_of(left))}  {right}" for left, right in rows]
