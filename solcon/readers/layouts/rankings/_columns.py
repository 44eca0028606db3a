"""Ballots whose choices stand in columns, and the columns beside them."""

from __future__ import annotations

import re

from solcon.errors import InputError
from solcon.model.ballots import Ballots
from solcon.readers.cells.headings import is_bookkeeping, naming
from solcon.readers.cells.numbers import is_number, is_word
from solcon.readers.cells.ranks import is_unmarked, rank_in_heading
from solcon.readers.containers.table import Row, Table
from solcon.readers.layouts._header import drop_total, note_left_out
from solcon.readers.layouts._voters import ballots_from_choices, count_column, row_weights
from solcon.readers.layouts.rankings._counts import account_for_numbers
from solcon.readers.layouts.rankings._signs import (
    doubt_choice_before,
    doubt_contests_in_rows,
    doubt_turned_roles,
    prefer_best_first,
)
from solcon.readers.reading import Reading
from solcon.text import shown

_ANOTHER_CHOICE = re.compile(r"(?i)\b(last|final|least|worst|bottom) (choice|pick|pref|favou?r)")


def ballots_in_columns(reading: Reading, header: Row, table: Table, choices: list[int]) -> Ballots:
    drop_total(reading, table)
    count = count_column(reading, header, table, ())
    choices = [column for column in choices if column != count]
    if not choices:
        raise InputError("no column holds choices", "name them with --columns")
    _drop_second_headers(reading, header, table)
    columns = _without_fillers(reading, [table.column(column) for column in choices])
    columns = _without_positions(reading, columns)
    rows = list(zip(*columns, strict=True))
    _doubt_numbers_among_names(reading, header, dict(zip(choices, columns, strict=True)))
    _doubt_last_row(reading, table, rows)
    doubt_choice_before(reading, table, choices, rows)
    doubt_contests_in_rows(reading, header, table, choices)
    if not reading.options.get("columns"):
        _require_no_other_choices(header, table, choices)
        doubt_turned_roles(reading, header, table, choices)
        others = (n for n, heading in enumerate(header) if heading and n not in (*choices, count))
        note_left_out(
            reading,
            header,
            (n for n in others if not is_bookkeeping(header[n])),
            "not holding choices",
        )
    if count is None and not reading.options.get("count_column"):
        account_for_numbers(reading, header, table, choices, rows, asks=True)
    roles = {column: f"choice {rank}" for rank, column in enumerate(choices, start=1)}
    reading.assign(header, roles | ({} if count is None else {count: "count"}))
    is_headed = is_word(header[choices[0]]) and not rank_in_heading(header[choices[0]])
    reading.manner = "choices in order" + (
        f" from {shown(header[choices[0]])}" if is_headed else ", best first" * (not any(header))
    )
    prefer_best_first(reading, header, choices)
    if _ANOTHER_CHOICE.search(header[choices[-1]]):
        reading.note(
            f"{shown(header[choices[-1]])} is only the last of the ranked (see --unranked)"
        )
    return ballots_from_choices(reading, rows, row_weights(reading, table, count))


def _doubt_numbers_among_names(
    reading: Reading, header: Row, columns: dict[int, list[str]]
) -> None:
    marks = {n: [c for c in cells[:200] if not is_unmarked(c)] for n, cells in columns.items()}
    numeric = [n for n, own in marks.items() if own[4:] and all(map(is_number, own))]
    if numeric and any(own[4:] and all(map(is_word, own)) for own in marks.values()):
        title = shown(header[numeric[0]]) if header[numeric[0]] else f"column {numeric[0] + 1}"
        reading.doubt(f"{title} holds only numbers, where other choices are names")


def _doubt_last_row(reading: Reading, table: Table, rows: list[tuple[str, ...]]) -> None:
    """Sums may stand under the ballots without a label."""
    last = [cell for cell in rows[-1] if cell]
    if last[1:] and rows[1:] and all(map(is_number, last)):
        above = {cell for row in rows[-2000:-1] for cell in row}
        if not any(map(is_number, above)):
            place = table.place(len(rows) - 1)
            reading.doubt(f"{place} holds only numbers, where other ballots hold names")


def _drop_second_headers(reading: Reading, header: Row, table: Table) -> None:
    """Files that were joined end to end keep theirs."""
    if header in table.rows and all(map(is_word, filter(None, header))):
        again = [n for n, row in enumerate(table.rows) if row == header]
        if any(map(rank_in_heading, header)) and len(again) < len(table.rows):
            reading.note(f"{table.places(again)} left out, being the header again")
            table.remove(again)


def _without_positions(reading: Reading, columns: list[list[str]]) -> list[list[str]]:
    """ "1. Ann" in the first column and "2. Ann" in the second are one candidate."""
    names: list[dict[str, str]] = []
    for rank, cells in enumerate(columns, start=1):
        position = re.compile(rf"#?{rank}(?:st|nd|rd|th)? ?[.):–-] ?(?=\D)")
        if cells[0] and not is_unmarked(cells[0]) and not position.match(cells[0]):
            return columns
        found = {cell: position.match(cell) for cell in set(cells) if not is_unmarked(cell)}
        names.append({cell: cell[own.end() :] for cell, own in found.items() if own})
        if len(names[-1]) < len(found):
            return columns
    if len({name for own in names for name in own.values()}) == sum(map(len, names)):
        return columns
    reading.note("the number of the choice in front of each name was left out")
    return [[own.get(c, c) for c in cells] for own, cells in zip(names, columns, strict=True)]


def _without_fillers(reading: Reading, columns: list[list[str]]) -> list[list[str]]:
    """Where candidates are numbered, short ballots are filled up with 0 or -1."""
    for filler in ("0", "-1"):
        if filler in columns[-1] and any(
            row.count(filler) > 1 for row in zip(*columns, strict=True)
        ):
            reading.note(f"{filler} was read as no candidate, since it fills up ballots")
            rows = [list(filter(None, row)) for row in zip(*columns, strict=True)]
            if 5 * sum(filler in row and row[-1] != filler for row in rows) > len(rows):
                reading.doubt(f"{filler} stands before choices too, as it does among ranks")
            columns = [["" if cell == filler else cell for cell in cells] for cells in columns]
    return columns


def _require_no_other_choices(header: Row, table: Table, choices: list[int]) -> None:
    """A column that names the same candidates may be one more choice."""
    others = [
        n for n, heading in enumerate(header) if n not in choices and not is_bookkeeping(heading)
    ]
    names = (
        {cell for n in choices for cell in set(table.column(n)) if is_word(cell)} if others else ()
    )
    for column in others:
        cells = {cell for cell in table.column(column) if not is_unmarked(cell)}
        says_so = _ANOTHER_CHOICE.search(header[column])
        if cells and (says_so or 2 * len(cells.intersection(names)) > len(cells)):
            raise InputError(
                f"the column {shown(header[column])} names candidates too, and may be a choice",
                "name the choices in order with --columns",
            )._or_try(
                *[{"layout": "picks"}] * (not says_so),
                *(
                    {"columns": naming(own, header)}
                    for own in (sorted([*choices, column]), choices)
                ),
            )
