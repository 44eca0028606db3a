"""Ways to read a long table of scores, likeliest first. Nothing here is ever assumed."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import permutations

from solcon.readers.cells.headings import (
    is_replicate,
    naming,
    words_of,
)
from solcon.readers.cells.numbers import is_missing
from solcon.readers.containers.records import SNIFFED_RECORDS
from solcon.readers.containers.table import Table, groups_of
from solcon.readers.layouts.scores._headings import (
    describes,
    is_headline,
    is_place,
    names_criteria,
    names_metric,
    says_solved,
    sounds_lower,
)
from solcon.readers.layouts.scores._long_table import MAY_BE_A_LABEL, LongTable, take_long
from solcon.readers.layouts.scores._offers import as_headed, error_measures, without_resources
from solcon.readers.layouts.scores._trends import against_order
from solcon.readers.reading import Reading
from solcon.readers.registry import Tries

_MOST_MEASURES = 12


def suggests(reading: Reading) -> Tries:
    reading, common = as_headed(reading)
    reading = reading.again(reading.options, 100 * SNIFFED_RECORDS)
    found, plain = take_long(reading, is_for_offers=True), take_long(reading)
    header, solved = found.header, list(_only_solved(found))
    for name, groups in _roles(found) if found.values else ():
        roles = {"name_column": naming([name], header), "group_column": naming(groups, header)}
        roles = {} if (name, groups) == (plain.name, plain.groups) else roles
        for own, turned in _scores(found, groups):
            columns = naming(own, header) if own != plain.values or own[1:] else ""
            offer = common | roles | {"columns": columns, "lower_is_better": turned}
            yield from (offer | more for more in solved)
            yield offer
            yield from (offer | more for more in _variants(found, name, groups, own))
    yield {}


def _only_solved(found: LongTable) -> Tries:
    """A run that failed may well be the fastest."""
    for column, heading in enumerate(found.header):
        if not says_solved(heading):
            continue
        cells = {cell.lower(): cell for cell in found.table.column(column)}
        if len(cells) == 2 and (yes := cells.keys() & {"true", "yes", "1"}):
            yield {"where": [f"{heading}={cells[yes.pop()]}"], "unranked": "last"}


def _variants(found: LongTable, name: int, groups: list[int], scores: list[int]) -> Tries:
    header, titles = found.header, [words_of(found.header[n]) for n in groups]
    if not scores[1:]:
        # Who is missing from a list of the best is below them all.
        yield from [{"unranked": "last"}] * is_place(header[scores[0]])
    elif titles[0] in ("year", "season"):
        yield {"where": [f"{header[groups[0]]}={max(found.table.column(groups[0]))}"]}
    elif not any(names_criteria(title) or MAY_BE_A_LABEL.fullmatch(title) for title in titles):
        # A model under each of its settings may be an alternative of its own.
        both = naming(sorted([name, *groups]), header)
        yield {"layout": "wide", "name_column": both, "group_column": ""}


def _roles(found: LongTable) -> Iterator[tuple[int, list[int]]]:
    """The column of names, with those that together make a criterion."""
    table, name = found.table, found.name

    def kinds(*columns: int) -> int:
        return len(set(zip(*map(table.column, columns), strict=True)))

    if name is None or not found.groups:
        pairs = (
            pair
            for pair in permutations(found.labels[:6], 2)
            if kinds(*pair) > 1.2 * max(map(kinds, pair))
        )
        # Of two columns that tell the rows apart, the one with fewer values is usually compared.
        best = sorted(pairs, key=lambda pair: (-kinds(*pair), kinds(pair[0])))[:2]
        yield from (
            (one, [other])
            for one, other in best
            if kinds(one, other) > min(len(table.rows) / 4, 30)
        )
        return
    # A column that only describes the alternative is no criterion; a setting is part of one.
    groups = [n for n in found.groups if kinds(name, n) > kinds(name)] or found.groups
    settled = groups[:]
    for n in found.labels:
        is_setting = n != name and kinds(name, *settled, n) > kinds(name, *settled)
        if is_setting and not is_replicate(found.header[n]):
            settled.append(n)
    if settled != groups and kinds(name, *settled) == len(table.rows):
        yield name, settled
    yield name, groups


def _scores(found: LongTable, groups: list[int]) -> Iterator[tuple[list[int], str]]:
    """Columns of scores, and those among them on which lower is better."""
    header, table = found.header, found.table
    values = [n for n in found.values if n not in found.labels] or found.values
    rows_of_each = list(groups_of(zip(*map(table.column, groups), strict=True)).values())
    runs = {n: _by_criterion(table.column(n), rows_of_each) for n in values}
    # A setting of the task is the same for all alternatives.
    varying = [n for n in values if any(len(set(cells)) > 1 for cells in runs[n])]
    trends = against_order(header, table, varying)
    if len(trends) > 2 and 2 * sum(trends.values()) > len(varying):
        # Where most are ranks, so are those that hold whole numbers and say nothing else.
        trends = {n: "." not in "".join(table.column(n)) for n in varying} | trends
    low_is_good = {
        n
        for n in values
        if sounds_lower(header[n])
        or (trends.get(n) and not names_metric(header[n]))
        or is_place(header[n])
        or 5 * sum(map(_are_places, runs[n])) >= 4 * len(runs[n])
    }
    merits = [n for n in varying if not describes(header[n])] or varying or values
    measures = [n for n in merits if names_metric(header[n])]
    # Beside its parts, an overall score or rank would count them twice.
    parts = [n for n in merits if not is_headline(header[n]) and "rank" not in header[n].lower()]
    picks = sorted(measures or merits, key=lambda n: not is_headline(header[n]))
    picks[:0] = [n for n in merits if is_headline(header[n]) and n not in picks]
    singles = [[n] for n in picks[:3] if merits[1:]]
    choices = [*singles[:1], merits] if merits[_MOST_MEASURES:] else [merits]
    if len(merits) > len(parts) > 2 * len(merits) / 3 and not merits[_MOST_MEASURES:]:
        choices[:0] = [parts, *singles[:1]]
    if qualities := without_resources(header, merits):
        choices.append(qualities)
    for own in [*choices, *[measures] * bool(measures), *singles]:
        lower = [n for n in own if n in low_is_good]
        if turned := not lower and _turned_groups(table, groups):
            yield own, turned
        yield own, "all" if lower == own else ",".join(header[n] for n in lower)
    if len(merits) == 1:
        yield merits, "" if low_is_good else "all"


def _turned_groups(table: Table, groups: list[int]) -> str:
    """Where a column names the metric of each row: those on which lower is better."""
    for labels in (list(dict.fromkeys(table.column(n))) for n in groups):
        lower = error_measures(labels)
        if 4 * len(lower) >= len(labels) and len(lower) < 10:
            return "all" if lower == labels else ",".join(f"*{label}*" for label in lower)
    return ""


def _by_criterion(cells: list[str], rows_of_each: list[list[int]]) -> list[list[str]]:
    return [[cells[row] for row in rows] for rows in rows_of_each]


def _are_places(cells: list[str]) -> bool:
    """Whether they run 1, 2, 3 …, each once."""
    cells = [cell for cell in cells if cell != "0" and not is_missing(cell)]
    return len(cells) > 2 and set(cells) == {str(n + 1) for n in range(len(cells))}
