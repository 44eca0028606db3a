"""The whole ranking in one cell, as Microsoft Forms writes it: `Ann;Bo;Cy;`."""

from __future__ import annotations

from itertools import chain

from solcon.model.observations import Observations
from solcon.readers.cells.headings import find_columns, is_bookkeeping
from solcon.readers.cells.lists import (
    SEPARATORS,
    has_both_orders,
    listed,
    separator_of,
    starts_with_a_list,
)
from solcon.readers.cells.numbers import is_number
from solcon.readers.cells.ranks import says_ballot, says_one_is_worst
from solcon.readers.containers.records import SPACES
from solcon.readers.containers.table import Row, Table
from solcon.readers.layouts._candidates import one_list
from solcon.readers.layouts._header import counts_rows, note_left_out, take_header
from solcon.readers.layouts._voters import ballots_from_choices, count_column, row_weights
from solcon.readers.layouts.edges._lines import has_arrows
from solcon.readers.layouts.rankings._counts import account_for_numbers
from solcon.readers.layouts.rankings._line_labels import labelled
from solcon.readers.options import BALLOT_OPTIONS
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, reader
from solcon.text import shown


def _sign(cells: list[str], is_named: bool) -> str | None:
    """Where the user has named the column, most ballots may have one name only."""
    any_sign = (sign for sign in SEPARATORS if is_named and any(sign in cell for cell in cells))
    return separator_of(cells) or next(any_sign, None)


def _starts_with_ballot(table: Table, is_named: bool) -> bool:
    signs = [_sign(table.column(n)[1:], is_named) for n in range(len(table.rows[0]))]
    has_number = any(map(is_number, table.rows[0]))
    return any(
        (sign in SEPARATORS and cell.count(sign) > (sign == ","))
        or ((has_number or sign in cell) and starts_with_a_list(table.column(n), sign))
        for n, (sign, cell) in enumerate(zip(signs, table.rows[0], strict=True))
        if sign
    )


def _take(reading: Reading) -> tuple[Row, Table, dict[int, str]]:
    table, wanted = reading.table(), reading.options.get("columns")
    is_named = bool(wanted) and reading.options.get("layout") == "cell"
    if not (is_data := _starts_with_ballot(table, is_named)):
        rows = len(table.rows)
        table.drop_title(reading.note)
        is_data = len(table.rows) < rows and _starts_with_ballot(table, is_named)
    header = [""] * table.width if is_data else take_header(reading, table)
    if is_data and table.width == 2 and not reading.options.get("count_column"):
        for n in (0, 1):
            if all(map(is_number, table.column(n))) and not counts_rows(table.column(n)):
                header[n] = "count"
                reading.note(f"column {n + 1} was read as each ballot's count (see --count-column)")
    columns = find_columns(wanted, header, "--columns") if wanted else range(len(header))
    lists = {n: sign for n in columns if (sign := _sign(table.column(n), is_named))}
    lists = {n: sign for n, sign in lists.items() if sign in SEPARATORS} or lists
    if wanted and len(lists) < len(columns):
        return header, table, {}
    ranked = {n: sign for n, sign in lists.items() if has_both_orders(table.column(n), sign)}
    return header, table, ranked or (lists if wanted else {})


def fits(reading: Reading) -> Fit:
    header, table, lists = _take(reading)
    if not lists or (table.delimiter == SPACES and has_arrows(reading)):
        return Fit.NO
    # Commas inside {A, B} part no columns.
    is_one_column = table.width == 1 or any(
        cell.count("{") > cell.count("}") for cell in table.column(0)
    )
    if is_one_column and not reading.container and ">" in lists.values():
        return Fit.NO
    if (
        reading.is_undeclared
        and not reading.container
        and has_arrows(reading)
        and labelled([text for _, text in reading.records()])
    ):
        return Fit.NO
    is_weak = not set(lists.values()) & set(SEPARATORS)
    if not reading.is_undeclared:
        return Fit.NO if is_weak else Fit.LIKELY if len(table.rows) > 1 else Fit.POSSIBLE
    # A table of other things may have a column of lists too, such as genres.
    lengths = {len(listed(c, sign)) for n, sign in lists.items() for c in table.column(n) if c}
    is_said = any(says_ballot(header[n]) or "order" in header[n].lower() for n in lists)
    is_ballots = is_said or table.width < 4 or len(lengths) == 1 or ">" in lists.values()
    return Fit.LIKELY if len(table.rows) > 1 and is_ballots else Fit.POSSIBLE


@reader(
    "a whole ranking in each cell of a column",
    fits,
    options=BALLOT_OPTIONS,
    has_voter_rows=True,
    recipes=(("a whole ranking in one cell", "--from rankings --layout cell --columns RANKING"),),
)
def read(reading: Reading) -> Observations:
    header, table, lists = _take(reading)
    column, separator = one_list(lists, header)
    count = count_column(reading, header, table, [column])
    reading.assign(header, {column: "the ranking"} | ({} if count is None else {count: "count"}))
    if count is not None:
        reading.note(
            f"each row counts as often as its {shown(header[count] or f'column {count + 1}')} says"
        )
    if not reading.options.get("columns"):
        others = (n for n, top in enumerate(header) if top and not is_bookkeeping(top))
        note_left_out(
            reading,
            header,
            (n for n in others if n not in (column, count)),
            "not holding the ranking",
        )
    if count is None and not reading.options.get("count_column"):
        account_for_numbers(reading, header, table, [column], table.column(column), asks=False)
    reading.manner = "the first in a cell is best"
    if says_one_is_worst(header[column]):
        reading.manner += ", against its heading"
        reading.note(
            f"{shown(header[column])} puts the worst first, yet the first was read as best"
        )
    rows = [listed(cell, separator) for cell in table.column(column)]
    are_figures = all(map(is_number, chain(*rows[:200])))
    if are_figures and 2 * sum(len(set(row)) < len(row) for row in rows) > len(rows):
        reading.doubt("most of its lists hold a number twice, as marks do")
    return ballots_from_choices(reading, rows, row_weights(reading, table, count))
