"""A label that heads several rows of a wide table: repeated runs, or two things with one name."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial

from solcon.errors import InputError
from solcon.readers.cells.headings import is_bookkeeping, is_replicate, naming, words_of
from solcon.readers.cells.names import require_distinct, told_apart
from solcon.readers.containers.table import Row, Table, groups_of
from solcon.readers.layouts.scores._headings import names_criteria
from solcon.readers.layouts.scores._table import averaged, holds_numbers
from solcon.readers.reading import Reading
from solcon.readers.registry import Tries
from solcon.text import listing, shown


def _replicates(header: Row) -> list[str]:
    return [shown(heading) for heading in header if is_replicate(heading)]


def one_row_each(
    reading: Reading, header: Row, table: Table, key: int, criteria: list[int]
) -> tuple[list[str], dict[int, list[str]], Callable[[int, int], str]]:
    """The names, each criterion's cells, and where a cell stands."""
    labels, way = table.column(key), reading.options.get("repeats")
    cells = {n: table.column(n) for n in criteria}
    groups = groups_of(labels)
    repeated = listing([shown(name) for name, rows in groups.items() if rows[1:]], 3)
    if not way and _replicates(header) and _are_only_runs(header, table, key):
        way = "mean"
    if not repeated or not way or "" in groups:
        try:
            require_distinct(labels, table.place)
        except InputError as error:
            raise error._or_try(*_ways_out(header, table, key, criteria)) from None
        return labels, cells, table.place
    if way == "apart":
        reading.note(f"repeated names were told apart by a number: {repeated}")
        return told_apart(labels), cells, table.place
    firsts = [rows[0] for rows in groups.values()]
    for n in criteria:
        place = partial(table.place, column=n)
        is_mean = way == "mean"
        cells[n] = (
            averaged(reading, cells[n], list(groups.values()), place)
            if is_mean
            else [cells[n][row] for row in firsts]
        )
    how = "were averaged" if way == "mean" else "were left out after the first"
    reading.note(f"rows with the same name {how}: {repeated} (see --repeats)")
    return list(groups), cells, lambda name, column: table.place(firsts[name], column)


def _are_only_runs(header: Row, table: Table, key: int) -> bool:
    """Whether the name and the run tell all rows apart, so that nothing else is averaged over."""
    telling = [key, *(n for n, heading in enumerate(header) if is_replicate(heading))]
    return len(set(zip(*map(table.column, telling), strict=True))) == len(table.rows)


def _ways_out(header: Row, table: Table, key: int, criteria: list[int]) -> Tries:
    names, rows = table.column(key), len(table.rows)
    texts = {n: table.column(n) for n in range(len(header)) if n != key and n not in criteria}
    texts = {n: cells for n, cells in texts.items() if not holds_numbers(cells)}
    # A description or an address tells the rows apart too, and makes a poor name.
    order = sorted(texts, key=lambda n: is_bookkeeping(header[n]) or max(map(len, texts[n])) > 70)
    alone = [[n] for n in order if len(set(texts[n])) == rows]
    beside = [[key, n] for n in order if len(set(zip(names, texts[n], strict=True))) == rows]
    is_rare = 2 * len(set(names)) > rows
    years = [n for n, heading in enumerate(header) if words_of(heading) in ("year", "season")]
    if years and not is_rare and len(set(table.column(years[0]))) > 1:
        yield {"where": [f"{header[years[0]]}={max(table.column(years[0]))}"]}
    for columns in beside[:1] if is_rare else [*alone[:1], *beside[:1]]:
        yield {"name_column": naming(columns, header)}
    if not beside:
        yield {"repeats": "apart" if is_rare else "mean"}
        yield from [{"repeats": "first"}] * is_rare


def criteria_in_rows(
    reading: Reading, header: Row, table: Table, key: int | None, kept: list[int]
) -> tuple[list[str], Sequence[int], list[list[str]]]:
    """The criteria's titles, the first row of each, and each alternative's cells."""
    everyone = range(len(table.rows))
    labels = [f"row {row + 1}" for row in everyone] if key is None else table.column(key)
    columns = [table.column(n) for n in kept]
    runs = [] if key is None or is_replicate(header[key]) else _replicates(header)
    if not (runs or reading.options.get("repeats") == "mean"):
        if len(set(labels)) < len(labels):
            reading.note("rows with the same label each count as a criterion (see --repeats mean)")
        return labels, everyone, columns
    texts = [
        table.column(n)
        for n, heading in enumerate(header)
        if n != key and n not in kept and names_criteria(heading)
    ]
    groups = groups_of(zip(labels, *texts, strict=True))
    over = f" over {listing(runs)}" if runs else ""
    reading.note(f"rows with the same label were averaged{over}")
    means = [
        averaged(reading, cells, list(groups.values()), partial(table.place, column=n))
        for n, cells in zip(kept, columns, strict=True)
    ]
    return list(map(" ".join, groups)), [rows[0] for rows in groups.values()], means
