"""Which of an input's sheets, tables or runs of rows to offer first."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any, cast

from solcon.errors import SolconError
from solcon.readers.cells.numbers import is_word
from solcon.readers.containers.unnested import BY_COLUMN
from solcon.readers.layouts.matches._columns import sides_in
from solcon.readers.layouts.matches._guessing import likely_columns
from solcon.readers.layouts.matches._sides import headed_alike, one_and_other
from solcon.readers.options import ReadOptions
from solcon.readers.reading import Reading

Part = Mapping[str, Any]
_MOST_LOOKED_AT, _MOST_PREAMBLE_ROWS = 300, 20


def most_telling_first(reading: Reading, parts: Sequence[Part]) -> list[Part]:
    """Among nested lists: those of pairs from the top down, and each shape once at first."""
    if not _are_nested(reading, parts):
        return list(parts)
    firsts = _one_of_each_shape(reading, parts)
    telling = [part for part in firsts if _is_telling(_at(reading, part))]
    telling.sort(key=lambda part: _at(reading, part).chosen_title().count("/"))
    others = [part for part in firsts if part not in telling]
    return [*telling, *others, *(part for part in parts[:_MOST_LOOKED_AT] if part not in firsts)]


def has_telling_part(reading: Reading, parts: Sequence[Part]) -> bool:
    """Whether one of them says more than the table that is read unasked."""
    return (
        _are_nested(reading, parts)
        and not _is_telling(reading.glance())
        and any(_is_telling(_at(reading, part)) for part in _one_of_each_shape(reading, parts))
    )


def _are_nested(reading: Reading, parts: Sequence[Part]) -> bool:
    container = reading.container if parts and "table" in parts[0] else None
    return container is not None and container.unit == "record"


def _at(reading: Reading, part: Part) -> Reading:
    return reading.again(cast(ReadOptions, {**reading.options, **part})).glance()


def _one_of_each_shape(reading: Reading, parts: Sequence[Part]) -> list[Part]:
    firsts: dict[tuple[str, ...], Part] = {}
    for part in parts[:_MOST_LOOKED_AT]:
        with suppress(SolconError):
            firsts.setdefault(tuple(_at(reading, part).table().rows[0]), part)
    return list(firsts.values())


def _is_telling(reading: Reading) -> bool:
    with suppress(SolconError):
        header = (table := reading.table()).rows[0]
        sides = sides_in(header) or one_and_other(header)
        # Under "home" and "away" may stand each side's figures.
        is_headed = sides and any(map(is_word, table.column(sides[0])[1:]))
        has_pairs = is_headed or headed_alike(table) or next(likely_columns(table), [])[2:]
        return bool(has_pairs) or reading.chosen_title() == BY_COLUMN
    return False


def preamble(reading: Reading) -> str:
    """The rows above the first full one, such as a count, a title or headings of groups."""
    with suppress(SolconError):
        table = reading.glance().table()
        filled = [sum(map(bool, row)) for row in table.rows]
        usual = sorted(filled)[len(filled) // 2]
        start = next(n for n, count in enumerate(filled) if 4 * count >= 3 * usual)
        if 0 < start <= _MOST_PREAMBLE_ROWS and usual > 2 and "skip_rows" not in reading.options:
            return f"1-{last}" if (last := table.lines[start - 1]) > 1 else "1"
    return ""


def has_settings_on_top(reading: Reading) -> bool:
    """Such as "Seats,6" above a wide table."""
    table = reading.glance().table()
    top = [cell for cell in table.rows[0] if cell]
    return table.width > 5 and len(top) == 2 and is_word(top[0]) and top[1].isdecimal()
