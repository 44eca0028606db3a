"""Rows that the file itself marks as not to be counted."""

from __future__ import annotations

import re

from solcon.readers.cells.headings import words_of
from solcon.readers.cells.numbers import is_flag, readings
from solcon.readers.reading import Reading
from solcon.text import shown

_BAD = r"spam|excluded|invalid|deleted|spoiled|spoilt|void|voided|duplicate|tainted|disqualified"
_GOOD = r"valid|finished|counted|included"
_FLAG = re.compile(rf"(?:is )?(?:({_BAD})|{_GOOD})")


def note_flagged_rows(reading: Reading) -> None:
    """They count, since only their owner knows what the flag is for. An offer drops them."""
    for heading, role in reading.columns:
        if role != "left out" or not (said := _FLAG.fullmatch(words_of(heading))):
            continue
        table = reading.again(reading.options, reading.most_rows).table()
        top = next((n for n, row in enumerate(table.rows[:10]) if heading in row), None)
        cells = [] if top is None else table.column(table.rows[top].index(heading))[top + 1 :]
        if (
            len(values := set(cells)) != 2
            or "" in values
            or not (values == {"0", "1"} or is_flag(cells))
        ):
            continue
        keep, drop = sorted(values, key=lambda cell: (readings(cell)[0] == 1) == bool(said[1]))
        reading.note(
            f"{cells.count(drop):,} of the rows that were counted have {shown(drop)} under "
            f"{shown(heading)}; to leave them out, pass --where {shown(f'{heading}={keep}')}"
        )
        reading.likelier.append({"where": [f"{heading}={keep}"]})
