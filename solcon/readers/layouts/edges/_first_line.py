"""The first pair of an edge list may be a header that is not known, or the size of the graph."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from solcon.engine import Indices
from solcon.errors import InputError
from solcon.readers.cells.headings import naming, words_of
from solcon.readers.cells.numbers import is_word
from solcon.readers.cells.roles import role_under
from solcon.readers.layouts._long_columns import names_voter
from solcon.readers.layouts.edges._arrows import Entry
from solcon.readers.reading import Reading
from solcon.text import listing, shown

_HEADING_WORD = re.compile(
    r"(.* )?(name|team|player|model|side|node|id|home|away|left|right|white|black|won|lost|win|loss"
    r"|item|option|candidate|choice|voter|individual|initiator|receiver|aggressor"
    r"|opponent)s?( ?\w)?"
)
_FEWEST_TO_TELL = 11


def _winner_first(header: list[str]) -> list[list[int]]:
    """Both orders, unless the headings say which it is."""
    one, two = map(role_under, header[:2])
    return [[0, 1]] * (one >= two) + [[1, 0]] * (one <= two)


def question_keys(first: Entry, names: Sequence[str]) -> None:
    if first.line == 0 and len(keys := first.cells) == 2 and not any(";" in n for n in names):
        cause = f"{listing(list(map(shown, keys)))} do not say which is the winner"
        raise InputError(cause, "name it first in --columns")._or_try(
            *({"columns": [keys[n] for n in order]} for order in _winner_first(keys))
        )


def question_first_line(
    reading: Reading, first: Entry, ends: Indices, names: Sequence[str], place: str
) -> None:
    is_named = bool(reading.options.get("columns") or reading.options.get("kind") == "edges")
    cells, is_once = first.cells, np.bincount(ends) == 1
    if _gives_size(cells, len(ends) // 2 - 1, names):
        cause = "may give the numbers of nodes and of edges"
        if is_once[ends[1]] and int(cells[1]) > int(cells[0]) and not is_named:
            fix = "drop it with --skip-rows, or pass --from edges"
            raise InputError(f"the first pair {cause}", fix, place)._or_try(
                {"skip_rows": str(first.line)}, {"kind": "edges"}
            )
        reading.note(f"{place} was read as a win, though it {cause} (see --skip-rows)")
    alone = is_once[ends].reshape(-1, 2).all(axis=1)
    has_roles = role_under(cells[0]) != role_under(cells[1])
    is_over_numbers = all(map(is_word, cells[:2])) and not any(map(is_word, names[2:]))
    if not alone[0] or (len(alone) < 3 and not has_roles):
        return
    if alone[1:].any() and not (is_over_numbers or has_roles):
        return
    is_likely = any(_HEADING_WORD.fullmatch(words_of(cell)) for cell in cells[:2])
    if not is_named and (
        len(alone) >= _FEWEST_TO_TELL or is_likely or has_roles or is_over_numbers
    ):
        headed = naming(_winner_first(cells)[0], cells)
        tries = [{"kind": kind, "columns": headed} for kind in ("edges", "matches")]
        if not has_roles and not is_over_numbers:
            tries += [{"kind": "edges", "columns": "1,2"}, {"kind": "rankings"}]
        raise InputError(
            f"{listing(list(map(shown, cells[:2])))} may be a header, as they appear nowhere else",
            "pass --from edges, with winner and loser in --columns, or --columns 1,2",
            place,
        )._or_try(*tries * (len(cells) == 2 and (has_roles or not names_voter(cells[0]))))
    reading.note(
        f"{place} was read as a win, though its names appear nowhere else; "
        "if it is a header, name its columns with --columns"
    )


def _gives_size(cells: list[str], edges: int, names: Sequence[str]) -> bool:
    if len(cells) != 2 or cells[1] != str(edges) or not all(map(str.isdecimal, names)):
        return False
    return edges > 2 and all(int(name) <= int(cells[0]) for name in names[2:] if len(name) < 19)
