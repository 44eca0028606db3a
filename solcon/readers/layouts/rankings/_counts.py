"""Columns beside the rankings that may say how many voters each stands for."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from itertools import compress, pairwise

from solcon.errors import InputError
from solcon.readers.cells.headings import is_bookkeeping, naming, words_of
from solcon.readers.cells.numbers import is_number
from solcon.readers.containers.table import Row, Table
from solcon.readers.layouts._header import counts_rows
from solcon.readers.layouts._voters import count_in
from solcon.readers.reading import Reading
from solcon.text import listing, shown

_NUMBER = re.compile(r"|no|nr|num|number")


def are_ids(cells: list[str]) -> bool:
    """Counts differ in size and recur. Ids do neither."""
    return len(set(cells)) == len(cells) > 4 and len({*map(len, cells)}) == 1 and len(cells[0]) > 3


def _may_count(heading: str, cells: list[str]) -> bool:
    is_number_of = bool(_NUMBER.fullmatch(words_of(heading)))
    if is_bookkeeping(heading) and not is_number_of:
        return False
    # Where counts are written as x5, a single ballot has none.
    filled = set(cells) - ({""} if count_in(cells[0]) != cells[0] else set())
    if not all(is_number(count_in(cell)) for cell in filled):
        return False
    if is_number_of and all(cell.isdecimal() and len(cell) < 19 for cell in cells):
        numbers = list(map(int, cells))
        is_shuffled = sorted(numbers) == [*range(min(numbers), min(numbers) + len(numbers))]
        if is_shuffled or are_ids(cells) or all(a < b for a, b in pairwise(numbers)):
            return False
    return not counts_rows(cells) and (len(cells) < 6 or len(set(cells)) > 1)


def account_for_numbers(
    reading: Reading,
    header: Row,
    table: Table,
    used: Collection[int],
    ballots: Sequence[Sequence[str]],
    asks: bool,
) -> None:
    if not (others := [n for n in range(len(header)) if n not in used]):
        return
    # A footnote stands where no ballot does.
    cast = [any(ballot) for ballot in ballots]
    columns = ((n, list(compress(table.column(n), cast))) for n in others if any(cast))
    numeric = [n for n, cells in columns if _may_count(header[n], cells)]
    titles = listing([shown(header[n] or f"column {n + 1}") for n in numeric])
    # Ballots that all differ have most likely been grouped, and counted.
    if numeric and len(set(ballots)) == len(ballots) > 2:
        tries: list[dict[str, object]] = [{"count_column": naming([n], header)} for n in numeric]
        if asks and not reading.options.get("columns"):
            fix = "say so with --count-column, or pass --count-column none"
            raise InputError(f"{titles} may be the number of voters", fix)._or_try(
                {"layout": "picks"}, *tries, {"count_column": "none"}
            )
        if not asks and len(header) < 4:
            reading.likelier.append(tries[0])
    if numeric == [0] and not any(header):
        reading.likelier.append({"count_column": "1"})
    if numeric:
        reading.note(f"each row is one ballot: no count was taken from {titles}")
