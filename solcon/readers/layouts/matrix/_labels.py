"""Where a matrix has its labels."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable

from solcon.errors import InputError
from solcon.model.observations import Note
from solcon.readers.cells.headings import folded
from solcon.readers.cells.labels import without_shared
from solcon.readers.cells.names import counts_up
from solcon.readers.cells.numbers import is_word
from solcon.readers.containers.table import Table
from solcon.readers.layouts._crossing import is_placeholder
from solcon.readers.layouts._narrow import only_outcomes
from solcon.text import listing, shown


def find_labels(table: Table, note: Callable[[str], None]) -> str:
    """One of top, left, both and none."""
    head, body = table.rows[0], table.rows[1:]
    if not body:
        return "left" if len(head) == 2 and is_word(head[0]) else "none"
    firsts = [row[0] for row in body]
    height, width = len(table.rows), Counter(map(len, body)).most_common(1)[0][0]
    if _has_both(table, firsts, width):
        return "both"
    for side, labels, fits in (
        ("left", [head[0], *firsts], width == height + 1),
        ("top", head, height == width + 1),
    ):
        words = sum(is_word(cell) and not is_placeholder(cell) for cell in labels)
        if 2 * words > len(labels) or (fits and words):
            return side
        if fits and len(labels) > 2 and counts_up(labels):
            note(f"the numbers {listing(labels, 3)} at the {side} were read as labels")
            return side
    return "none"


def _has_both(table: Table, firsts: list[str], width: int) -> bool:
    head = table.rows[0]
    corner, tops = head[0], head[1:]
    distinct = len(set(firsts)) == len(firsts)
    common = set(map(folded, head if len(head) == width - 1 else tops)) & set(map(folded, firsts))
    echoed = distinct and 2 * len(common) > len(firsts)
    if any(map(is_word, firsts)) and (echoed or 2 * sum(map(is_word, tops)) > len(tops)):
        return True
    if len(head) == width - 1 == len(firsts) and echoed:
        return True
    if not is_placeholder(corner) and is_word(corner):
        return echoed and len(table.rows) != width + 1 and len(table.rows) != width - 1
    diagonal = [row[index] for index, row in enumerate(table.rows) if index < len(row)]
    crossed_out = all(map(is_placeholder, diagonal))
    if not corner and not crossed_out:
        return True
    if not distinct or sorted(tops) != sorted(firsts) or len(firsts) < 2:
        return False
    if not corner and tops == firsts and len(firsts) > 2:
        return True
    if only_outcomes(firsts) and (corner or tops != firsts):
        return False
    raise InputError(
        "the first row and column may be labels or results",
        "say which with --labels both or --labels none",
        table.place(0),
    )._or_try({"labels": "both"}, {"labels": "none"})


def strip_wording(table: Table, note: Note) -> bool:
    """Cut "Prefer A" and "over A" down to "A". Says whether it is the columns that win."""
    tops, labels = table.rows[0][1:], table.column(0)[1:]
    if len(tops) != len(labels) or len(tops) < 2 or set(tops) & set(labels):
        return False
    (top_names, *top_words), (names, *words) = without_shared(tops), without_shared(labels)
    if sorted(top_names) != sorted(names) or not all(map(is_word, names)):
        return False
    note(f"labels such as {shown(labels[0])} and {shown(tops[0])} were cut down to the names")
    table.rows = [[table.rows[0][0], *top_names]] + [
        [name, *row[1:]] for name, row in zip(names, table.rows[1:], strict=True)
    ]
    loses = re.compile(r"(?i)\b(over|against|vs|versus|loser|than)\b")
    return any(map(loses.search, words)) and not any(map(loses.search, top_words))
