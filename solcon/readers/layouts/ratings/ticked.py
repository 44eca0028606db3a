"""Those approved, in one cell as a form lists its ticked boxes (`Ann, Cy`), or a cell each."""

from __future__ import annotations

import re
from itertools import chain, filterfalse

from solcon.model.observations import Observations
from solcon.readers.cells.headings import find_columns, is_bookkeeping, naming, words_of
from solcon.readers.cells.lists import has_both_orders, listed, separator_of, starts_with_a_list
from solcon.readers.cells.ranks import is_unmarked
from solcon.readers.containers.table import Row, Table
from solcon.readers.layouts._candidates import one_list
from solcon.readers.layouts._header import take_header
from solcon.readers.layouts._voters import ballots_from_marks
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, Tries, reader

_MOST_BOXES = 40
_APPROVES = re.compile(r"yes|ayes?|(.* )?(approv\w+|selected|ticked|checked)( .*)?")


def _sign(cells: list[str]) -> str | None:
    """What parts names that recur, in lists of several lengths and always in one order."""
    for sign in ";,|":
        lists = [listed(cell, sign) for cell in cells[:500] if cell]
        names = {name for own in lists for name in own}
        recur = 3 * len(names) < sum(map(len, lists)) and len(names) < _MOST_BOXES
        recur = recur and len(set(map(len, lists))) > 1
        if recur and not has_both_orders(cells, sign):
            return sign
    return None


def _take(reading: Reading) -> tuple[Row, Table, dict[int, str]]:
    table = reading.table()
    columns = list(map(table.column, range(table.width)))
    if (
        not reading.options.get("columns")
        and _are_bare_sets(table)
        and not any(map(_sign, columns))
    ):
        return [""] * table.width, table, dict.fromkeys(range(table.width), "")
    if any((sign := _sign(cells[1:])) and starts_with_a_list(cells, sign) for cells in columns):
        header = [""] * table.width
    else:
        header = take_header(reading, table)
    if wanted := reading.options.get("columns"):
        chosen = find_columns(wanted, header, "--columns")
        signs = (_sign(cells) or separator_of(cells) or "," for cells in map(table.column, chosen))
        return header, table, dict(zip(chosen, signs, strict=True))
    free = (n for n, heading in enumerate(header) if not is_bookkeeping(heading))
    return header, table, {n: sign for n in free if (sign := _sign(table.column(n)))}


def _said_to_approve(reading: Reading) -> list[int]:
    """Columns of lists under a heading such as "yes", whatever their order."""
    table = reading.table()
    headed = (n for n, top in enumerate(table.rows[0]) if _APPROVES.fullmatch(words_of(top)))
    return [n for n in headed if separator_of(table.column(n)[1:])]


def _are_bare_sets(table: Table) -> bool:
    """Rows without a header, of several lengths, whose names recur."""
    first, *others = rows = [[cell for cell in row if cell] for row in table.rows[:500]]
    names = set(chain(*others))
    return (
        len(set(map(len, rows))) > 2
        and all(len(set(row)) == len(row) for row in rows)
        and 2 * len(names.intersection(first)) > len(first)
        and 2 * len(names) < sum(map(len, rows))
    )


def _are_mostly_sorted(table: Table) -> bool:
    rows = ([cell for cell in row if cell] for row in table.rows)
    long = [[(len(cell) * cell.isdecimal(), cell) for cell in row] for row in rows if row[2:]]
    return 2 * sum(row == sorted(row) for row in long) > len(long)


def fits(reading: Reading) -> Fit:
    if not reading.is_undeclared or reading.options.get("columns"):
        return Fit.NO
    table = reading.table()
    if _said_to_approve(reading) or (_are_bare_sets(table) and _are_mostly_sorted(table)):
        return Fit.LIKELY
    return Fit.POSSIBLE if any(_take(reading)[2].values()) else Fit.NO


def _suggests(reading: Reading) -> Tries:
    """Rankings that happen to agree on every pair look the same."""
    header, _, lists = _take(reading)
    if said := _said_to_approve(reading):
        return [{"columns": naming([n], header)} for n in said]
    if not any(lists.values()):
        return [{}, {"kind": "rankings", "layout": "rows"}]
    return [{}, {"kind": "rankings", "layout": "cell", "columns": naming(list(lists)[:1], header)}]


@reader(
    "lists of those approved",
    fits,
    options=("columns",),
    suggests=_suggests,
    recipes=(("those approved", "--from ratings --layout ticked --columns A,B,…"),),
)
def read(reading: Reading) -> Observations:
    header, table, lists = _take(reading)
    columns = list(map(table.column, lists))
    if columns[1:] and not any(map(_sign, columns)):
        approved = [list(filterfalse(is_unmarked, row)) for row in zip(*columns, strict=True)]
        reading.manner = "those in a row are equal, and above the rest"
    else:
        column, sign = one_list(lists, header)
        approved = [listed(cell, sign) for cell in table.column(column)]
        reading.manner = "those in a cell are equal, and above the rest"
    roster = reading.alternatives()
    ballots = [{roster[name] for name in own} for own in approved]
    reading.admit(len(roster.names))
    reading.assign(header, dict.fromkeys(lists, "those approved"))
    rows = (tuple(int(n not in ballot) for n in range(len(roster.names))) for ballot in ballots)
    return ballots_from_marks(reading, roster.names, rows, [1] * len(ballots))
