"""A ballot a row, its choices in order, with no header or with one that does not say so."""

from __future__ import annotations

import re
from collections import Counter
from itertools import chain, pairwise

from solcon.errors import InputError
from solcon.model.observations import Observations
from solcon.readers.cells.headings import (
    are_numbered,
    by_number,
    find_columns,
    find_in_top_row,
    is_bookkeeping,
    is_count,
    naming,
)
from solcon.readers.cells.names import counts_up
from solcon.readers.cells.numbers import is_number, is_word
from solcon.readers.cells.ranks import is_unmarked, rank_in_heading, says_ballot
from solcon.readers.containers.comments import account_for_comments
from solcon.readers.containers.table import Row, Table
from solcon.readers.layouts._header import counts_rows, take_header
from solcon.readers.layouts._narrow import echoes_header
from solcon.readers.layouts._voters import count_column
from solcon.readers.layouts.matches._columns import has_sides
from solcon.readers.layouts.rankings._columns import ballots_in_columns
from solcon.readers.layouts.rankings._counts import are_ids
from solcon.readers.options import BALLOT_OPTIONS
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, reader
from solcon.text import shown

_FIRST_BALLOTS = 2000


def _take(reading: Reading, asks: bool) -> tuple[Row, Table, list[int]]:
    table, wanted = reading.table(), reading.options.get("columns")
    if wanted and not by_number(wanted):
        table.drop_title(reading.note)
    top = table.rows[0]
    # Choices may be headed 1, 2, 3 after a column of ids.
    if wanted and (not by_number(wanted) or (is_word(top[0]) and ("1", "2") in pairwise(top[1:]))):
        header = take_header(reading, table)
        return header, table, find_columns(wanted, header, "--columns")
    chosen = find_in_top_row(wanted, table.padded(top)) if wanted else []
    if _has_header(reading, table):
        header = take_header(reading, table)
    else:
        account_for_comments(reading, table)
        header = [""] * table.width
        if not chosen and not reading.options.get("count_column"):
            _find_count(reading, table, header, asks)
    if not chosen:
        count = count_column(reading, header, table, ())
        chosen = [n for n in range(len(header)) if n != count and n not in table.skipped]
    return header, table, chosen


def _has_header(reading: Reading, table: Table) -> bool:
    top = [cell for cell in table.rows[0] if cell]
    below = {cell for row in table.rows[1:] for cell in row}
    if (
        below
        and any(is_count(cell) or rank_in_heading(cell) for cell in top)
        and not below & {*top}
    ):
        return True
    if len(table.rows) < 3 or below.intersection(top) or any(">" in cell for cell in top):
        return False
    reading.note(f"{table.place(0)} was read as a header, since no ballot has its names")
    return True


def _find_count(reading: Reading, table: Table, header: Row, asks: bool) -> None:
    """Without a header, a lone column of numbers at either end counts the ballots."""
    columns = [set(table.column(n)) for n in range(table.width)]
    numeric = [
        n for n, cells in enumerate(columns) if all(c[:1].isdigit() and is_number(c) for c in cells)
    ]
    if len(numeric) == 1 < table.width and numeric[0] in (0, table.width - 1):
        others = (cell for n, cells in enumerate(columns) if n != numeric[0] for cell in cells)
        if not all(is_number(cell) for cell in others if cell):
            if asks and (counts_rows(own := table.column(numeric[0])) or are_ids(own)):
                rest = naming([n for n in range(table.width) if n != numeric[0]], header)
                raise InputError(
                    f"column {numeric[0] + 1} may number the ballots, or count them",
                    "name the choices with --columns, or pass --count-column",
                )._or_try(
                    {"columns": rest, "count_column": "none"}, {"count_column": str(numeric[0] + 1)}
                )
            reading.note(f"column {numeric[0] + 1} was read as each ballot's count (see --columns)")
            header[numeric[0]] = "count"
    elif 0 in numeric:
        reading.note("the first column was read as the first choice (see --count-column)")


def _alike(table: Table, columns: list[int]) -> list[int]:
    """Those whose names recur in the others, as candidates do and voters or places do not."""
    names = {n: {cell for cell in table.column(n) if not is_unmarked(cell)} for n in columns}
    uses = Counter(chain.from_iterable(names.values()))
    return [n for n, own in names.items() if 3 * sum(uses[name] > 1 for name in own) >= len(own)]


def _under_numbers(reading: Reading) -> dict[str, str]:
    """Names under 1, 2, 3 …, after columns about the voter."""
    header, *rows = reading.table().rows
    start = header.index("1") if "1" in header[1:] else len(header)
    is_numbered = rows and is_word(header[0]) and header[start + 1 :] and counts_up(header[start:])
    if not reading.is_undeclared or not is_numbered or not any(map(is_word, rows[0][start:])):
        return {}
    return {"columns": f"{start + 1}-{len(header)}"}


def _after_counts(reading: Reading) -> dict[str, str]:
    """Each row has the same numbers in some order, after one that is no part of them."""
    rows = reading.table().rows
    orders = {tuple(sorted(row[1:])) for row in rows}
    are_orders = len(orders) == 1 and len(set(rows[0][1:])) == len(rows[0]) - 1 > 2
    counts = [row[0] for row in rows]
    is_counted = all(map(str.isdecimal, chain(counts, rows[0]))) and len(set(counts)) < len(rows)
    return {"count_column": "1"} if reading.is_undeclared and are_orders and is_counted else {}


def fits(reading: Reading) -> Fit:
    if _under_numbers(reading) or _after_counts(reading):
        return Fit.LIKELY
    header, table, choices = _take(reading, asks=False)
    rows = [
        [row[n] for n in choices if n < len(row) and not is_unmarked(row[n])] for row in table.rows
    ]
    cells = set(chain.from_iterable(rows))
    if len(choices) < 2 or ">" in cells or 2 * sum(">" in cell for cell in cells) > len(cells):
        return Fit.NO
    if 2 * sum(len(set(row)) < len(row) for row in rows) > len(rows):
        # Random ballots, as made to try out a counting program, name candidates twice.
        is_random = (
            not any(header) and len(cells) == len(choices) and all(map(str.isdecimal, cells))
        )
        return Fit.POSSIBLE if is_random and reading.is_undeclared else Fit.NO
    if any(is_number(cell) and "." in cell for cell in cells if cell[:1].isdigit()):
        return Fit.NO
    if reading.options.get("columns"):
        return Fit.POSSIBLE
    if reading.is_undeclared and (has_sides(header) or echoes_header(reading.table())):
        return Fit.NO
    is_unanimous = not any(header) and len(set(map(tuple, rows))) == 1 < len(rows)
    alike = choices if is_unanimous else _alike(table, choices)
    if (
        len(alike) == 2 < len(header) - 1
        and any(header)
        and reading.is_undeclared
        and not any(says_ballot(header[n]) for n in alike)
    ):
        return Fit.NO
    is_numeric = not any(is_word(c) and not is_unmarked(c) for n in alike for c in table.column(n))
    if is_numeric and any(header) and not are_numbered([header[n] for n in alike]):
        return Fit.NO
    if alike[2:] and not is_numeric and reading.is_undeclared:
        uses = Counter(cell for n in alike for cell in table.column(n) if cell)
        if (
            uses.total() > 3 * len(uses)
            and not any(map(is_number, uses))
            and 2 * len(alike) > len(header)
        ):
            return Fit.LIKELY
    return (
        Fit.POSSIBLE
        if len(alike) > 1 or (len(rows) < 3 and not any(header) and not reading.container)
        else Fit.NO
    )


@reader(
    "one ballot a row",
    fits,
    options=BALLOT_OPTIONS,
    suggests=lambda reading: [_under_numbers(reading) or _after_counts(reading)],
    has_voter_rows=True,
    reads_bare_numbers=True,
)
def read(reading: Reading) -> Observations:
    header, table, choices = _take(reading, asks=True)
    if not reading.options.get("columns") and len(table.rows) > 2:
        _require_plain_choices(header, table, choices)
    if any(header) and not any(is_word(cell) for n in choices for cell in set(table.column(n))):
        reading.note("the numbers were read as candidates, not as ranks")
    if not any(header):
        _note_list_of_candidates(reading, table, choices)
    return ballots_in_columns(reading, header, table, choices)


def _note_list_of_candidates(reading: Reading, table: Table, choices: list[int]) -> None:
    """Above ballots that are often short, a full first row may only say who stands."""
    if len(choices) < table.width or reading.options.get("skip_rows"):
        return
    first, *others = ({cell for cell in row if cell} for row in table.rows[:_FIRST_BALLOTS])
    are_often_short = len(first) > 2 and 3 * sum(own < first for own in others) > len(others) > 3
    if are_often_short and first == set().union(*others):
        reading.note(
            f"{table.place(0)} names every candidate, and counts as a ballot; "
            f"if it only lists them, pass --skip-rows {table.lines[0]}"
        )


def _with_label_parted(table: Table) -> list[dict[str, str]]:
    """A voter or a number may stand in one cell with the first choice."""
    cells = table.column(0)
    if all("," in cell for cell in cells):
        return [{"delimiter": ",", "layout": "cell"}]
    return [{"layout": "lines"}] * all(re.match(r"[0-9]\S* |.*: ", cell) for cell in cells)


def _require_plain_choices(header: Row, table: Table, choices: list[int]) -> None:
    alike = _alike(table, choices)
    # A candidate whom everyone ranks first, or last, is in one column only.
    alike += [n for n in choices if not any(header) and len(set(table.column(n)) - {""}) < 3]
    # Only the longest ballots reach the last columns, whose names need not recur.
    alike += [n for n in choices if 10 * sum(map(bool, table.column(n))) < len(table.rows)]
    strays = [n for n in choices if n not in alike or is_bookkeeping(header[n])]
    if strays:
        title = shown(header[strays[0]]) if header[strays[0]] else strays[0] + 1
        rest = naming([n for n in choices if n not in strays], header)
        counts = [
            n for n in strays if n and not header[n] and all(map(str.isdecimal, table.column(n)))
        ]
        raise InputError(
            f"the column {title} may name the voters, or be no choice for another reason",
            "name the choices in order with --columns",
        )._or_try(
            {"columns": rest},
            *({"columns": rest, "count_column": naming([n], header)} for n in counts[:1]),
            *_with_label_parted(table),
            {"columns": naming(choices, header)},
        )
