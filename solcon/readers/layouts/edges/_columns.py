"""Which cells of an edge list are the winner, the loser and the weight."""

from __future__ import annotations

import re

from solcon.errors import InputError
from solcon.readers.cells.headings import (
    COUNT_HEADINGS,
    by_number,
    find_in_top_row,
    first_of,
    heading_key,
    naming,
    words_of,
)
from solcon.readers.cells.numbers import is_number, is_word
from solcon.readers.layouts.edges._arrows import Entry
from solcon.readers.reading import Reading
from solcon.text import listing, shown

_HEADINGS = (
    ("winner", "loser"),
    ("winners", "losers"),
    ("source", "target"),
    ("from", "to"),
    ("src", "dst"),
    ("fromnodeid", "tonodeid"),
    ("better", "worse"),
    ("dominant", "subordinate"),
    ("actor", "recipient"),
    ("actor", "target"),
    ("actor", "receiver"),
    ("initiator", "recipient"),
    ("initiator", "receiver"),
    ("aggressor", "victim"),
    ("aggressor", "recipient"),
    ("preferred", "over"),
    ("node1", "node2"),
)
_SUPPORT_HEADINGS = (
    *(*COUNT_HEADINGS, "w", "n", "wins", "times", "encounters", "strength"),
    *("margin", "diff", "difference"),
)
# These are weights only beside a winner and a loser that are headed as such.
_WEIGHT_HEADINGS = (*_SUPPORT_HEADINGS, "value", "score", "rating")
_MARKS = re.compile(r"\b(points|pts|rank|place|score|votes)\b")
_NO_WIN = re.compile(
    r"(?i)undirected|mutual|ties?|tied|draws?|loss|(lost|loses)([ _]to)?|beaten[ _]by|worse|[<=~]"
)
_TITLE_LINES = 10


def named_ends(header: list[str]) -> list[int] | None:
    """The winner's and the loser's column, if the row is a header that is known."""
    keys = list(map(heading_key, header))
    pair = next(filter(set(keys).issuperset, _HEADINGS), None)
    return list(map(keys.index, pair)) if pair else None


def take_edge_header(
    reading: Reading, entries: list[Entry], unit: str
) -> tuple[list[int] | None, list[str]]:
    """Remove the header and any title above it. Gives the columns, if named, and the header."""
    wanted = reading.options.get("columns")
    for index, entry in enumerate(entries[:_TITLE_LINES]):
        if entry.arrow or len(entry.cells) < 2:
            continue
        columns = named_ends(entry.cells)
        is_header = bool(columns) or _heads_weights(entry, entries[index + 1 : index + 20])
        if wanted:
            is_header = is_header or not by_number(wanted)
            columns = find_in_top_row(wanted, entry.cells)
            if len(columns) not in (2, 3):
                raise InputError("--columns needs the winner, the loser and perhaps a weight")
        elif columns:
            columns += _weight_column(reading, entry, columns, entries[index + 1 : index + 20])
        elif is_header:
            reading.note(f"{unit} {entry.line} was read as a header: winner, loser and weight")
            if first_of(entry.cells[2:], _SUPPORT_HEADINGS) is None:
                reading.doubt(
                    f"{shown(entry.cells[2])} may not be the first name's support", is_slight=True
                )
            elif any(map(_counts_a_code_against_itself, entries[index + 1 : index + 200])):
                reading.doubt("it looks like a table of counts by two codes", is_slight=True)
        if is_header:
            if index:
                reading.note(f"{unit} {entries[0].line} read as a title, being above the header")
            del entries[: index + 1]
        if is_header or wanted:
            return columns, entry.cells if is_header else [""] * len(entry.cells)
        if not any(named_ends(later.cells) for later in entries[index + 1 : 3]):
            break
    return None, []


def _heads_weights(entry: Entry, below: list[Entry]) -> bool:
    weighted = below and all(len(row.cells) == 3 and not is_word(row.cells[2]) for row in below)
    return bool(weighted) and len(entry.cells) == 3 and all(map(is_word, entry.cells))


def _counts_a_code_against_itself(row: Entry) -> bool:
    cells = row.cells
    is_coded = len(cells) == 3 and all(map(str.isdecimal, cells))
    return is_coded and cells[0] == cells[1] and bool(cells[2].strip("0"))


def _weight_column(
    reading: Reading, header: Entry, ends: list[int], below: list[Entry]
) -> list[int]:
    weight = first_of(header.cells, _WEIGHT_HEADINGS)
    tallies = [
        n for n, cell in enumerate(header.cells) if {"wins", "count"} & {*words_of(cell).split()}
    ]
    if weight is None and len(tallies) == 1:
        weight = tallies[0]
        reading.note(f"{shown(header.cells[weight])} was read as the weight (see --columns)")
    used = ends if weight is None else [*ends, weight]
    others = [column for column, cell in enumerate(header.cells) if cell and column not in used]
    marks = [n for n in others if _MARKS.search(words_of(header.cells[n]))]
    if weight is None and len(others) == 1:
        cells = [cell for row in below for cell in row.cells[others[0] : others[0] + 1]]
        if cells and all(map(is_number, cells)):
            names = ",".join(header.cells[column] for column in ends)
            raise InputError(
                f"the column {shown(header.cells[others[0]])} may or may not be a weight",
                f"say so with --columns {shown(f'{names},{header.cells[others[0]]}')} "
                f"or --columns {shown(names)}",
            )._or_try(
                *[{"kind": "ratings"}] * bool(marks),
                *({"columns": naming(own, header.cells)} for own in ([*ends, *others], ends)),
            )
    if first_of([header.cells[n] for n in others], ("winner", "result", "outcome")) is not None:
        reading.doubt("a column that is left out may say who won")
    for n in others:
        if said := [c for row in below for c in row.cells[n : n + 1] if _NO_WIN.fullmatch(c)]:
            title = shown(header.cells[n])
            reading.doubt(f"{title} is left out, and says {shown(said[0])}", is_slight=True)
    if heading_key(header.cells[ends[0]]) == "node1":
        reading.note(f"{shown(header.cells[ends[0]])} was read as the winner (see --columns)")
    if weight is None and marks and words_of(header.cells[ends[0]]) in ("from", "source"):
        reading.doubt(f"{shown(header.cells[marks[0]])} would be left out", is_slight=True)
    if others:
        reading.note(f"columns left out: {listing([shown(header.cells[n]) for n in others])}")
    return used[2:]
