"""The rows of a wide score table: its header, its names, and those that hold no scores."""

from __future__ import annotations

import re
from itertools import takewhile

from solcon.errors import InputError
from solcon.readers.cells.headings import find_columns, folded, heading_key, split_names
from solcon.readers.cells.names import counts_up
from solcon.readers.cells.numbers import is_number, is_word, main_figure
from solcon.readers.containers.comments import account_for_comments
from solcon.readers.containers.table import SUMMARY, Row, Table
from solcon.readers.layouts._header import counts_rows, joined, made_up_header
from solcon.readers.layouts.scores._headings import names_alternatives, names_criteria
from solcon.readers.layouts.scores._settings import drop_weights, take_directions
from solcon.readers.layouts.scores._table import holds_numbers
from solcon.readers.layouts.scores._units import without_units
from solcon.readers.reading import Reading
from solcon.text import listing, shown

_FOOT = re.compile(
    r"((avg|average|mean)[ _.]*\w+|wins|losses|ties|std|stdev|sd|rank|count|all"
    r"|std?\.? ?dev\.?|standard deviation|(δ|improvement)( .*)?):?",
    re.IGNORECASE,
)
_MOST = re.compile(r"(?i)max(imum|\.)? (points|score)")
_NAME_HEADINGS = ("", "name", "id", "alternative", "candidate", "option", "item")
_MOST_HEADER_ROWS = 4


def lacks_header(table: Table) -> bool:
    """Whether the first row is like the next: names, and numbers that are no years or numbering."""
    (table := table.copy()).drop_title(lambda _: None)
    top, below = table.rows[0], table.rows[min(1, len(table.rows) - 1)]
    numbers = [cell for cell in top if is_number(cell)]
    is_alike = list(map(is_number, top)) == list(map(is_number, below)) and all(top)
    is_headed = any(names_alternatives(cell) or names_criteria(cell) for cell in top)
    is_series = _all_years(numbers) or (len(numbers) > 1 and counts_up(numbers))
    return is_alike and 0 < len(numbers) < len(top) and not is_headed and not is_series


def numbered_header(reading: Reading, table: Table) -> Row | None:
    if reading.options.get("labels") != "left" or not lacks_header(table):
        return None
    table.drop_title(reading.note)
    return made_up_header(reading, table)


def take_score_header(reading: Reading, table: Table) -> Row:
    if numbered := numbered_header(reading, table):
        return numbered
    take_directions(reading, table)
    if not _join_header_rows(reading, table):
        table.drop_title(reading.note)
        _join_header_rows(reading, table)
    top = table.rows[0]
    numeric = [n for n in range(1, table.width) if holds_numbers(table.column(n)[1:])]
    over_numbers = [top[n] for n in numeric if n < len(top)]
    looks_like_data = bool(top[0]) and not any(is_word(main_figure(c)) for c in over_numbers)
    is_known = (
        heading_key(top[0]) in _NAME_HEADINGS
        or names_alternatives(top[0])
        or names_criteria(top[0])
    )
    if looks_like_data and over_numbers:
        if table.header_from_comment():
            reading.note(f"the comment on {table.place(0)} was read as the header")
        elif not (reading.options.get("name_column") or is_known or _all_years(over_numbers)):
            raise InputError(
                "the first row has numbers where the headings should be",
                "add a header or pass --labels left, or confirm this one with --name-column",
                table.place(0),
            )._or_try({"labels": "left"})
    header = table.pop_header()
    account_for_comments(reading, table)
    if table.lacks_corner(header):
        header = ["", *header]
    table.require_within(header)
    return header


def _join_header_rows(reading: Reading, table: Table) -> bool:
    """pandas, R and papers put groups above the headings, and pandas its index's name below."""
    top = list(
        takewhile(lambda row: not any(map(_is_score, row[1:])), table.rows[: _MOST_HEADER_ROWS + 1])
    )
    if not 1 < len(top) <= min(_MOST_HEADER_ROWS, len(table.rows) - 1) or not any(top[0][1:]):
        return False
    amounts = (
        n for n, cell in enumerate(top[1]) if n and cell and without_units(table.column(n)[1:])
    )
    if top[1][0] and any(amounts):
        return False
    numeric = [n for n in range(table.width) if holds_numbers(table.column(n)[len(top) :])]
    rows = [table.padded(row) for row in top]
    rows = [["" if re.fullmatch(r"Unnamed: \d+_level_\d+", c) else c for c in row] for row in rows]
    # A row of "-" is an alternative without scores.
    named = [row for row in rows if any(is_word(row[n]) for n in numeric)]
    is_index_name = not rows[0][0] or len(named) > 1
    rows = (
        rows
        if is_index_name and not any(row[n] for row in rows if row not in named for n in numeric)
        else []
    )
    if not named or len(rows) < 2 or (len(named) < 2 and rows[0] is not named[0]):
        return False
    header = [next((row[n] for row in reversed(rows) if row[n]), "") for n in range(table.width)]
    for upper in reversed(named[:-1]):
        groups = [next(filter(None, upper[n::-1]), "") for n in range(len(upper))]
        if len({groups[n] for n in numeric}) > 1:
            for n in numeric:
                if named[-1][n] and groups[n] != header[n] and any(upper[numeric[0] : n + 1]):
                    header[n] = f"{groups[n]} {header[n]}"
    reading.note(f"{table.places(range(len(rows)))} read as one header")
    table.remove(range(1, len(rows)))
    table.rows[0] = header
    return True


def _is_score(cell: str) -> bool:
    return is_number(main_figure(cell).split("/")[0].strip())


def _all_years(cells: list[str]) -> bool:
    return all(re.fullmatch(r"(19|20)[0-9]{2}", cell) for cell in cells)


def name_column(reading: Reading, table: Table, header: Row) -> int | None:
    """The first column of text. None if there is none, as when each column is an alternative."""
    if wanted := reading.options.get("name_column"):
        return joined(table, find_columns(wanted, header, "--name-column"))
    for column in range(len(header)):
        cells = table.column(column)
        if any(cells) and not holds_numbers(cells) and (all(cells[:-1]) or not column):
            if column:
                reading.note(
                    f"the names were taken from {shown(header[column])} (see --name-column)"
                )
            return column
    is_label = heading_key(header[0]) in _NAME_HEADINGS or names_alternatives(header[0])
    return 0 if is_label or names_criteria(header[0]) else None


def drop_foot(reading: Reading, table: Table, key: int) -> None:
    """Summaries and footnotes under the table are neither alternatives nor criteria."""
    labels = table.column(key)
    wanted = set(map(folded, split_names(reading.options.get("columns") or (), labels)))
    end = len(labels)
    while end > 1 and folded(labels[end - 1]) not in wanted:
        row = table.rows[end - 1]
        label = labels[end - 1] or row[0]
        # Max may be a person, but a maximum repeats cells from above.
        extreme = label.lower() in ("min", "max", "best") and all(
            cell in table.column(n)[: end - 1] for n, cell in enumerate(row) if n != key and cell
        )
        summary = extreme or any(form.fullmatch(label) for form in (SUMMARY, _FOOT, _MOST))
        if not summary and any(row[1:]):
            break
        end -= 1
    if foot := range(end, len(labels)):
        what = listing([shown(labels[row] or table.rows[row][0]) for row in foot])
        reading.note(f"left out as summaries or footnotes: {what} ({table.places(foot)})")
        table.remove(foot)
    if inner := [
        label for label in labels[:end] if SUMMARY.fullmatch(label) or _MOST.fullmatch(label)
    ]:
        reading.note(f"{shown(inner[0])} is not at the foot, so it was counted like the other rows")


def drop_sections(reading: Reading, table: Table, header: Row, needed: int) -> None:
    """A row with one cell heads a part of a paper's table, and a header may be repeated."""
    is_typeset = reading.container is not None and reading.container.unit == "line"
    headings = [
        index
        for index, row in enumerate(table.rows)
        if row[1:] == header[1:]
        or (sum(map(bool, row)) == 1 < needed - 1 and (is_typeset or len(row) == 1))
    ]
    if headings and len(headings) < len(table.rows):
        titles = listing([shown(next(filter(None, table.rows[row]))) for row in headings], 3)
        reading.note(f"left out as headings: {titles} ({table.places(headings)})")
        table.remove(headings)


def take_wide(reading: Reading) -> tuple[Row, Table, int | None, list[int]]:
    """The header, the rows, the column of labels and the columns of numbers."""
    table = reading.table()
    header = take_score_header(reading, table)
    drop_weights(reading, table)
    key = name_column(reading, table, header)
    if key is None and reading.options.get("transpose") and counts_rows(table.column(0)):
        key = 0 if len(table.rows) > 4 else None
    if key is not None:
        drop_foot(reading, table, key)
    numeric = [n for n in range(len(header)) if n != key and holds_numbers(table.column(n))]
    drop_sections(reading, table, header, max(numeric, default=0) + 1)
    return header, table, key, numeric
