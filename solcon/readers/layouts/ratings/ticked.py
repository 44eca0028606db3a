"""Those approved, in one cell as a form lists its ticked boxes (`Ann, Cy`), or a cell each."""

from __future__ import annotations

import re
from itertools import chain, filterfalse

from solcon.model.observations import Observations
from solcon.readers.cells.headings import by_number, find_columns, is_bookkeeping, naming, words_of
from solcon.readers.cells.lists import has_both_orders, listed, separator_of, starts_with_a_list
from solcon.readers.cells.numbers import is_number, is_word
from solcon.readers.cells.ranks import is_unmarked
from solcon.readers.containers.table import Row, Table, cell_at, groups_of
from solcon.readers.layouts._candidates import one_list
from solcon.readers.layouts._header import no_header, take_header
from solcon.readers.layouts._long_columns import names_voter
from solcon.readers.layouts._voters import ballots_from_marks, count_column, row_weights
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, Tries, reader

_MOST_BOXES = 40
_APPROVES = re.compile(r"yes|ayes?|(.* )?(approv\w+|selected|ticked|checked|all that apply)( .*)?")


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
    """With the sign that parts the names in each column, which is empty for a name a cell."""
    table, wanted = reading.table(), reading.options.get("columns")
    columns = list(map(table.column, range(table.width)))
    is_bare = _are_bare_sets(table) and not any(map(_sign, columns))
    starts_so = any(
        (sign := _sign(cells[1:]) or (wanted and separator_of(cells[1:])))
        and starts_with_a_list(cells, str(sign))
        for cells in columns
    )
    count = str(reading.options.get("count_column"))
    is_counted = count.isdecimal() and is_number(cell_at(table.rows[0], int(count) - 1))
    if (is_bare and (not wanted or by_number(wanted))) or starts_so or is_counted:
        header = [""] * table.width
    else:
        header = no_header(reading, table) or take_header(reading, table)
    if wanted:
        chosen = find_columns(wanted, header, "--columns")
        parted = (_sign(cells) or separator_of(cells) or "," for cells in map(table.column, chosen))
        return header, table, dict(zip(chosen, parted, strict=True))
    if is_bare:
        return header, table, dict.fromkeys(range(table.width), "")
    free = (n for n, heading in enumerate(header) if not is_bookkeeping(heading))
    return header, table, {n: sign for n in free if (sign := _sign(table.column(n)))}


def _as_said(reading: Reading) -> Tries:
    """Columns under a heading such as "yes", whatever the order of their names."""
    table = reading.table()
    header = table.rows[0]
    said = [n for n, top in enumerate(header) if _APPROVES.fullmatch(words_of(top))]
    if lists := [n for n in said if separator_of(table.column(n)[1:])]:
        return [{"columns": naming([n], header)} for n in lists]
    names = {cell for n in said for cell in table.column(n)[1:] if not is_unmarked(cell)}
    if len(names) < 3 or not all(map(is_word, names)):
        return []
    if said[1:]:
        return [{"columns": naming(said, header)}]
    voters = (n for n, top in enumerate(header) if n not in said and names_voter(top))
    return [{"columns": naming(said, header), "group_column": naming([n], header)} for n in voters]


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
    if _as_said(reading) or (_are_bare_sets(table) and _are_mostly_sorted(table)):
        return Fit.LIKELY
    return Fit.POSSIBLE if any(_take(reading)[2].values()) else Fit.NO


def _suggests(reading: Reading) -> Tries:
    """Rankings that happen to agree on every pair look the same."""
    header, _, lists = _take(reading)
    if said := _as_said(reading):
        return said
    if not any(lists.values()):
        return [{}, {"kind": "rankings", "layout": "rows"}]
    return [{}, {"kind": "rankings", "layout": "cell", "columns": naming(list(lists)[:1], header)}]


@reader(
    "lists of those approved",
    fits,
    options=("columns", "group_column", "count_column"),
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
    roles = dict.fromkeys(lists, "those approved")
    count = (
        count_column(reading, header, table, lists) if reading.options.get("count_column") else None
    )
    weights = row_weights(reading, table, count)
    roles |= {} if count is None else {count: "count"}
    if group := reading.options.get("group_column"):
        voter = find_columns(group, header, "--group-column")
        rows_of = groups_of(zip(*map(table.column, voter), strict=True))
        approved = [[name for row in own for name in approved[row]] for own in rows_of.values()]
        weights = [weights[own[0]] for own in rows_of.values()]
        reading.manner = "those in a voter's rows are equal, and above the rest"
        roles |= dict.fromkeys(voter, "voter")
    roster = reading.alternatives()
    ballots = [{roster[name] for name in own} for own in approved]
    reading.admit(len(roster.names))
    reading.assign(header, roles)
    rows = (tuple(int(n not in ballot) for n in range(len(roster.names))) for ballot in ballots)
    return ballots_from_marks(reading, roster.names, rows, weights)
