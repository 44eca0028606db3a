"""Those approved, in one cell as a form lists its ticked boxes (`Ann, Cy`), or a cell each."""

from __future__ import annotations

from itertools import filterfalse

from solcon.model.observations import Observations
from solcon.readers.cells.headings import find_columns, is_bookkeeping, naming
from solcon.readers.cells.lists import has_both_orders, listed, starts_with_a_list
from solcon.readers.cells.ranks import is_unmarked
from solcon.readers.containers.table import Row, Table
from solcon.readers.layouts._candidates import one_list
from solcon.readers.layouts._header import take_header
from solcon.readers.layouts._voters import ballots_from_marks
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, Tries, reader

_MOST_BOXES = 40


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
    columns = map(table.column, range(table.width))
    if any((sign := _sign(cells[1:])) and starts_with_a_list(cells, sign) for cells in columns):
        header = [""] * table.width
    else:
        header = take_header(reading, table)
    if wanted := reading.options.get("columns"):
        chosen = find_columns(wanted, header, "--columns")
        return header, table, {n: _sign(table.column(n)) or "," for n in chosen}
    free = (n for n, heading in enumerate(header) if not is_bookkeeping(heading))
    return header, table, {n: sign for n in free if (sign := _sign(table.column(n)))}


def fits(reading: Reading) -> Fit:
    if not reading.is_undeclared or reading.options.get("columns"):
        return Fit.NO
    return Fit.POSSIBLE if _take(reading)[2] else Fit.NO


def _suggests(reading: Reading) -> Tries:
    """Rankings that happen to agree on every pair look the same."""
    header, _, lists = _take(reading)
    return [{}, {"kind": "rankings", "layout": "cell", "columns": naming(list(lists)[:1], header)}]


@reader("lists of those approved", fits, options=("columns",), suggests=_suggests)
def read(reading: Reading) -> Observations:
    header, table, lists = _take(reading)
    columns = list(map(table.column, lists))
    if reading.options.get("columns") and columns[1:] and not any(map(_sign, columns)):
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
