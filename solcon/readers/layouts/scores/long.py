"""A row for each alternative and criterion: `model,dataset,score`. Repeated runs are averaged."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator
from functools import partial
from itertools import permutations
from math import prod
from typing import NamedTuple

from solcon.errors import InputError
from solcon.model.observations import Observations
from solcon.readers.cells.headings import (
    find_columns,
    is_bookkeeping,
    is_replicate,
    naming,
    words_of,
)
from solcon.readers.cells.numbers import is_flag, is_missing
from solcon.readers.containers.records import SNIFFED_RECORDS
from solcon.readers.containers.table import Row, Table
from solcon.readers.layouts._header import joined, note_left_out, take_header
from solcon.readers.layouts.scores._criteria import SCORE_OPTIONS, as_criteria
from solcon.readers.layouts.scores._headings import (
    describes,
    is_no_score,
    is_place,
    may_name_alternatives,
    names_alternatives,
    names_criteria,
    names_metric,
    says_lower,
    sounds_lower,
)
from solcon.readers.layouts.scores._offers import as_headed
from solcon.readers.layouts.scores._rows import numbered_header
from solcon.readers.layouts.scores._table import (
    ScoreTable,
    averaged,
    groups_of,
    holds_numbers,
)
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, Tries, reader
from solcon.text import listing, shown

_MOST_MEASURES = 12
_MAY_BE_A_LABEL = re.compile(r"\w+ id|race|heat|round|match|week|year|season")


class _Columns(NamedTuple):
    header: Row
    table: Table
    name: int | None
    # Together they name a criterion, as a data set and a metric do.
    groups: list[int]
    values: list[int]
    # Columns whose values recur, of which two are the name and the group.
    labels: list[int]


def _take(reading: Reading, is_for_offers: bool = False) -> _Columns:
    table = reading.table()
    header = numbered_header(reading, table) or take_header(reading, table)
    wanted = reading.options.get("name_column")
    name = joined(table, find_columns(wanted, header, "--name-column")) if wanted else None
    columns = [table.column(n) for n in range(len(header))]
    is_known = [names_alternatives(heading) or names_criteria(heading) for heading in header]
    if is_for_offers:
        is_known = [
            known or may_name_alternatives(h) or bool(_MAY_BE_A_LABEL.fullmatch(words_of(h)))
            for known, h in zip(is_known, header, strict=True)
        ]
    labels = [
        n
        for n, cells in enumerate(columns)
        if 1 < len(set(cells)) <= 0.75 * len(cells)
        and all(cells)
        and (is_known[n] or not (holds_numbers(cells) or is_bookkeeping(header[n])))
    ]
    if name is None:
        name = next((n for n in labels if names_alternatives(header[n])), None)
    if name is None and is_for_offers:
        name = next((n for n in labels if may_name_alternatives(header[n])), None)
    if group := reading.options.get("group_column"):
        groups = find_columns(group, header, "--group-column")
    else:
        groups = [n for n in labels if n != name and names_criteria(header[n])]
    rest = [n for n in labels if n != name and n not in groups]
    if name is None and groups and len(rest) == 1:
        name = rest.pop()
    if not groups and name is not None:
        # A column that only describes the alternative, such as its maker, is no criterion.
        kinds = {n: len(set(zip(columns[name], columns[n], strict=True))) for n in rest}
        groups = [n for n in rest if kinds[n] > len(set(columns[name]))]
        groups = sorted(groups, key=lambda n: -kinds[n] * is_for_offers)[:1]
    if scores := reading.options.get("columns"):
        values = find_columns(scores, header, "--columns")
    else:
        values = [
            n
            for n, cells in enumerate(columns)
            if n != name and n not in groups and header[n] and holds_numbers(cells)
            if not is_no_score(header[n]) and not is_flag(cells)
        ]
        if not values and is_for_offers:
            values = [n for n, heading in enumerate(header) if is_place(heading)]
    return _Columns(header, table, name, groups, values, labels)


def fits(reading: Reading) -> Fit:
    # The first rows may all be about one alternative.
    is_for_offers = not reading.options.get("kind")
    reading = as_headed(reading)[0]
    if _may_be_long(reading):
        reading = reading.again(reading.options, 100 * SNIFFED_RECORDS)
    found = _take(reading, is_for_offers)
    if reading.options.get("group_column"):
        return Fit.SURE
    if not found.values or reading.options.get("transpose"):
        return Fit.NO
    # A wide table has a row for each alternative, whatever else recurs in it.
    rows, header = len(found.table.rows), found.header
    names = [
        n
        for n, heading in enumerate(header)
        if names_alternatives(heading) or words_of(heading) == "name"
    ]
    for column in [found.name] if reading.options.get("name_column") else [0, *names]:
        cells = found.table.column(column or 0)
        is_label = (
            column == found.name
            or column in names
            or not (holds_numbers(cells) or is_bookkeeping(header[0]))
        )
        if is_label and len(set(cells)) > 0.75 * rows:
            return Fit.NO
    if found.name is not None and found.groups:
        # Few of the cells of such a table would be filled: the two columns are one name.
        cells_wanted = prod(len(set(found.table.column(n))) for n in (found.name, found.groups[0]))
        if is_for_offers and found.values[3:] and 4 * rows < cells_wanted:
            return Fit.POSSIBLE
        # Above a wide table's, whose names would be repeated. It is still never guessed.
        return Fit.EVIDENT if reading.options.get("kind") else Fit.LIKELY
    return Fit.POSSIBLE if len(found.labels) > 1 else Fit.NO


def _may_be_long(reading: Reading) -> bool:
    table = reading.table()
    is_cut = len(table.rows) > SNIFFED_RECORDS // 2
    return (
        is_cut
        and (
            table.width < 5
            or any(names_alternatives(h) or names_criteria(h) for h in table.rows[0])
        )
        and table.width < 100
    )


def suggests(reading: Reading) -> Tries:
    reading, common = as_headed(reading)
    found, plain = (
        _take(reading.again(reading.options, 100 * SNIFFED_RECORDS), is_wide)
        for is_wide in (True, False)
    )
    header = found.header
    for name, groups in _roles(found):
        is_told = (name, groups) == (plain.name, plain.groups)
        roles = {"name_column": naming([name], header), "group_column": naming(groups, header)}
        for own, turned in _scores(found, groups):
            chosen = {"columns": naming(own, header) if own != plain.values or own[1:] else ""}
            offer = common | ({} if is_told else roles) | chosen | {"lower_is_better": turned}
            yield offer
            # Who is missing from a list of the best is below them all.
            if not own[1:] and is_place(header[own[0]]):
                yield offer | {"unranked": "last"}
            if own[1:] and not any(
                names_criteria(header[n]) or _MAY_BE_A_LABEL.fullmatch(words_of(header[n]))
                for n in groups
            ):
                yield {
                    "layout": "wide",
                    "name_column": naming(sorted([name, *groups]), header),
                    **chosen,
                    "lower_is_better": turned,
                }
            if own[1:] and words_of(header[groups[0]]) in ("year", "season"):
                yield offer | {
                    "where": [f"{header[groups[0]]}={max(found.table.column(groups[0]))}"]
                }
    yield {}


def _roles(found: _Columns) -> Iterator[tuple[int, list[int]]]:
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
            (one, [other]) for one, other in best if kinds(one, other) > len(table.rows) / 4
        )
        return
    # A column that only describes the alternative is no criterion; a setting is part of one.
    groups = [n for n in found.groups if kinds(name, n) > kinds(name)] or found.groups
    settled = groups[:]
    for n in found.labels:
        is_setting = n != name and kinds(name, *settled, n) > kinds(name, *settled)
        if is_setting and not is_replicate(found.header[n]):
            settled.append(n)
    if settled != groups and kinds(name, *settled) == len(table.rows) <= 1.25 * kinds(name) * kinds(
        *settled
    ):
        yield name, settled
    yield name, groups


def _scores(found: _Columns, groups: list[int]) -> Iterator[tuple[list[int], str]]:
    """Columns of scores, and those among them on which lower is better."""
    header, table = found.header, found.table
    values = [n for n in found.values if n not in found.labels] or found.values
    rows_of_each = list(groups_of(zip(*map(table.column, groups), strict=True)).values())
    runs = {n: _by_criterion(table.column(n), rows_of_each) for n in values}
    # A setting of the task is the same for all alternatives.
    varying = [n for n in values if any(len(set(cells)) > 1 for cells in runs[n])]
    low_is_good = {
        n
        for n in values
        if sounds_lower(header[n])
        or is_place(header[n])
        or 5 * sum(map(_are_places, runs[n])) >= 4 * len(runs[n])
    }
    merits = [n for n in varying if not describes(header[n])] or varying or values
    measures = [n for n in merits if names_metric(header[n])]
    singles = [[n] for n in (measures or merits)[:3] if merits[1:]]
    choices = [*singles[:1], merits] if merits[_MOST_MEASURES:] else [merits]
    for own in [*choices, *[measures] * bool(measures), *singles]:
        lower = [n for n in own if n in low_is_good]
        if turned := not lower and _turned_groups(table, groups):
            yield own, turned
        yield own, "all" if lower == own else ",".join(header[n] for n in lower)
    if len(merits) == 1 and not measures:
        yield merits, "" if low_is_good else "all"


def _turned_groups(table: Table, groups: list[int]) -> str:
    """Where a column names the metric of each row: those on which lower is better."""
    for labels in (list(dict.fromkeys(table.column(n))) for n in groups):
        lower = [label for label in labels if sounds_lower(label) and "," not in label]
        if 4 * len(lower) >= len(labels) and len(lower) < 10:
            return "all" if lower == labels else ",".join(f"*{label}*" for label in lower)
    return ""


def _by_criterion(cells: list[str], rows_of_each: list[list[int]]) -> list[list[str]]:
    return [[cells[row] for row in rows] for rows in rows_of_each]


def _are_places(cells: list[str]) -> bool:
    """Whether they run 1, 2, 3 …, each once."""
    cells = [cell for cell in cells if cell != "0" and not is_missing(cell)]
    return len(cells) > 2 and set(cells) == {str(n + 1) for n in range(len(cells))}


@reader(
    "a row for each alternative and criterion",
    fits,
    options=(*SCORE_OPTIONS, "group_column"),
    suggests=suggests,
)
def read(reading: Reading) -> Observations:
    header, table, name, groups, values, labels = _take(reading)
    if name is None or not groups or not values:
        fix = "name them with --name-column, --group-column and --columns"
        raise InputError("the alternative, the criterion and the score cannot be told", fix)
    if len(values) > 1 and not reading.options.get("columns"):
        headings = listing([shown(header[n]) for n in values])
        raise InputError(
            f"{headings} may each be the score", "name those that count with --columns"
        )._or_try(*({"columns": naming(own, header)} for own in [values, *([n] for n in values)]))
    roster = reading.alternatives()
    who = roster.numbers(table.column(name)).tolist()
    reading.admit(len(roster.names))
    keys = list(map(" ".join, zip(*map(table.column, groups), strict=True)))
    runs = groups_of(zip(keys, who, strict=True))
    _account_for_runs(
        reading, header, table, runs.values(), [n for n in labels if n != name and n not in groups]
    )
    if reading.options.get("repeats") == "first":
        runs = {pair: rows[:1] for pair, rows in runs.items()}
    titles: list[str] = []
    cells: list[list[str] | None] = []
    for n in values:
        means = averaged(
            reading, table.column(n), list(runs.values()), partial(table.place, column=n)
        )
        mean_of = dict(zip(runs, means, strict=True))
        for key in dict.fromkeys(keys):
            titles.append(f"{key} {header[n]}" if values[1:] or says_lower(header[n]) else key)
            cells.append([mean_of.get((key, each), "") for each in range(len(roster.names))])
    if (
        sounds_lower(header[values[0]])
        and not values[1:]
        and not reading.options.get("lower_is_better")
    ):
        reading.note(
            f"a higher {shown(header[values[0]])} was taken as better (see --lower-is-better)"
        )
    roles = {name: "names"} | dict.fromkeys(groups, "criteria") | dict.fromkeys(values, "score")
    note_left_out(
        reading,
        header,
        (n for n in range(len(header)) if n not in roles and any(table.column(n))),
        "not holding scores",
    )
    reading.assign(header, roles)
    roster.note_spellings(reading.note)
    each_has = len(titles) // len(values)
    measures = {header[n]: range(k * each_has, (k + 1) * each_has) for k, n in enumerate(values)}
    scores = ScoreTable(
        roster.names, titles, cells, lambda _, n: f"the rows for {shown(titles[n])}", measures
    )
    criteria = as_criteria(reading, scores, list(range(len(titles))))
    if values[1:]:
        reading.manner += f", for each {listing([shown(header[n]) for n in groups])}"
    return criteria


def _account_for_runs(
    reading: Reading, header: Row, table: Table, runs: Collection[list[int]], others: list[int]
) -> None:
    """Seeds and folds are averaged. Rows that differ in a setting or a metric are not, unasked."""
    if (most := max(map(len, runs))) == 1:
        return
    way = reading.options.get("repeats")
    for column in others if not way else ():
        cells = table.column(column)
        if any(len({cells[row] for row in rows}) > 1 for rows in runs):
            raise InputError(
                f"an alternative has several scores on one criterion, which differ in "
                f"{shown(header[column])}",
                "keep some with --where, add it to --group-column, or pass --repeats mean",
            )._or_try({"where": [f"{header[column]}={cells[0]}"]}, {"repeats": "mean"})
    over = listing([shown(heading) for heading in header if is_replicate(heading)])
    how = (
        "only the first counts"
        if way == "first"
        else "they were averaged" + f" over {over}" * bool(over)
    )
    reading.note(f"an alternative has up to {most:,} scores on one criterion: {how}")
