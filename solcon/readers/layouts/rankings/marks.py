"""A column of 0 and 1 for each candidate and rank, as voting machines export them."""

from __future__ import annotations

import re
from collections import defaultdict

from solcon.errors import InputError
from solcon.model.observations import Observations
from solcon.readers.cells.headings import find_columns
from solcon.readers.cells.numbers import is_word
from solcon.readers.containers.comments import account_for_comments
from solcon.readers.containers.table import Table, cell_at
from solcon.readers.layouts._candidates import one_contest
from solcon.readers.layouts._voters import ballots_from_choices, count_column, row_weights
from solcon.readers.options import BALLOT_OPTIONS
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, reader
from solcon.text import shown

_HEADINGS = (
    # Clear Ballot.
    re.compile(r"Choice_\d+_\d+:(?P<contest>.*?):(?P<rank>\d+):[^:]*:(?P<name>.*):[^:]*"),
    # Dominion, whose contests stand in the row above.
    re.compile(r"(?P<contest>)(?P<name>.*\S)\s*\((?P<rank>\d{1,3})\)"),
    re.compile(
        r"(?i)(?P<contest>)(?P<name>.*?\S)[ _:-]*(?:rank|choice|pref)[ _#]*(?P<rank>\d{1,3})"
    ),
    re.compile(r"(?i)(?P<contest>)(?:rank|choice|pref)[ _#]*(?P<rank>\d{1,3})[ _:-]+(?P<name>.+)"),
    re.compile(r"(?P<contest>)(?P<name>.*[^\W\d_].*)[_:](?P<rank>\d{1,3})"),
)
_TICKS = {"1": True, "x": True, "true": True, "0": False, "": False, "false": False}
_HEADER_ROWS = 5
_LONGEST_HEADING = 300

# The candidate and the rank of each column.
Boxes = dict[int, tuple[str, int]]


def _contests(table: Table) -> tuple[int, list[Boxes]]:
    """The row of headings, and each contest in which candidates have several ranks."""
    for index, row in enumerate(table.rows[:_HEADER_ROWS]):
        for pattern in _HEADINGS:
            contests: dict[str, Boxes] = defaultdict(dict)
            for column, heading in enumerate(row):
                if len(heading) <= _LONGEST_HEADING and (found := pattern.fullmatch(heading)):
                    above = cell_at(table.rows[index - 1], column) if index else ""
                    contests[found["contest"] or above][column] = (
                        found["name"],
                        int(found["rank"]),
                    )
            if grids := list(filter(_is_grid, contests.values())):
                return index, grids
    return 0, []


def _is_grid(boxes: Boxes) -> bool:
    names, ranks = map(set, zip(*boxes.values(), strict=True))
    return min(len(names), len(ranks)) > 1 and len(set(boxes.values())) == len(names) * len(ranks)


def _is_tick(cell: str) -> bool | None:
    # Dominion may add the share of the oval that was filled.
    return _TICKS.get(cell.lower().partition(" (")[0])


def fits(reading: Reading) -> Fit:
    table = reading.table()
    head, contests = _contests(table)
    cells = [cell for boxes in contests for n in boxes for cell in table.column(n)[head + 2 :]]
    return Fit.SURE if cells and None not in map(_is_tick, set(cells)) else Fit.NO


@reader("a cast vote record with a box for each candidate and rank", fits, options=BALLOT_OPTIONS)
def read(reading: Reading) -> Observations:
    table = reading.table()
    head, contests = _contests(table)
    header = table.rows[head]
    if wanted := reading.options.get("columns"):
        chosen = set(find_columns(wanted, header, "--columns"))
        contests = [{n: box for n, box in own.items() if n in chosen} for own in contests]
    if not (contests := list(filter(None, contests))):
        raise InputError("no headings give a candidate and a rank", "check --layout and --columns")
    one_contest(contests, header)
    boxes = contests[0]
    # Under the candidates, Dominion has a row of parties and of the other columns' headings.
    below = table.rows[head + 1 : head + 2]
    head += bool(
        head and below and is_word(below[0][0]) and not any(_is_tick(below[0][n]) for n in boxes)
    )
    if head:
        reading.note(f"{table.places(range(head + 1))} read as the header")
    table.remove(range(head + 1))
    account_for_comments(reading, table)
    ranks = sorted({rank for _, rank in boxes.values()})
    ticked: list[dict[int, list[str]]] = [defaultdict(list) for _ in table.rows]
    for column, (name, rank) in boxes.items():
        ticks = {cell: _is_tick(cell) for cell in set(table.column(column))}
        for row, cell in enumerate(table.column(column)):
            if ticks[cell] is None:
                raise InputError(
                    f"{shown(cell)} is not a mark", "write 1 or 0", table.place(row, column)
                )
            if ticks[cell]:
                ticked[row][rank].append(name)
    count = count_column(reading, header, table, boxes)
    reading.assign(header, {n: f"rank {rank} for {name}" for n, (name, rank) in boxes.items()})
    reading.manner = "rank 1 is best"
    rows = (["|".join(ballot.get(rank, ())) for rank in ranks] for ballot in ticked)
    names = list(dict.fromkeys(name for name, _ in boxes.values()))
    return ballots_from_choices(reading, rows, row_weights(reading, table, count), names)
