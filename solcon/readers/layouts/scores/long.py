"""A row for each alternative and criterion: `model,dataset,score`. Repeated runs are averaged."""

from __future__ import annotations

from collections.abc import Collection
from contextlib import suppress
from functools import partial

from solcon.errors import InputError
from solcon.model.observations import Observations
from solcon.readers.cells.headings import (
    by_number,
    find_in_top_row,
    is_bookkeeping,
    is_replicate,
    naming,
    words_of,
)
from solcon.readers.containers.records import SNIFFED_RECORDS
from solcon.readers.containers.table import Row, Table, groups_of
from solcon.readers.layouts._header import note_left_out
from solcon.readers.layouts.scores._criteria import SCORE_OPTIONS, as_criteria
from solcon.readers.layouts.scores._headings import (
    is_no_score,
    may_name_alternatives,
    names_alternatives,
    names_criteria,
    says_lower,
    sounds_lower,
)
from solcon.readers.layouts.scores._long_offers import suggests
from solcon.readers.layouts.scores._long_table import LongTable, take_long
from solcon.readers.layouts.scores._offers import as_headed
from solcon.readers.layouts.scores._table import (
    ScoreTable,
    averaged,
    holds_numbers,
)
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, reader
from solcon.text import listing, shown


def fits(reading: Reading) -> Fit:
    # The first rows may all be about one alternative.
    is_for_offers = reading.is_undeclared
    reading = as_headed(reading)[0]
    if _may_be_long(reading):
        reading = reading.again(reading.options, 100 * SNIFFED_RECORDS)
    found = take_long(reading, is_for_offers)
    if reading.options.get("group_column"):
        return Fit.SURE
    if not found.values or reading.options.get("transpose") or _is_wide(reading, found):
        return Fit.NO
    if found.name is None or not found.groups:
        return Fit.POSSIBLE if len(found.labels) > 1 else Fit.NO
    if not is_for_offers:
        # Above a wide table's, whose names would be repeated. It is still never guessed.
        return Fit.EVIDENT
    rows = len(found.table.rows)
    names, groups = (len(set(found.table.column(n))) for n in (found.name, found.groups[0]))
    has_ids = is_bookkeeping(found.header[0]) and found.header[0].lower().endswith("id")
    # Few of the cells of such a table would be filled: the two columns are one name.
    is_sparse = found.values[3:] and 4 * rows < names * groups and not has_ids
    return Fit.POSSIBLE if is_sparse else Fit.LIKELY


def _is_wide(reading: Reading, found: LongTable) -> bool:
    """A wide table has a row for each alternative, whatever else recurs in it."""
    header, table = found.header, found.table
    is_named = may_name_alternatives if reading.is_undeclared else names_alternatives
    names = [n for n, top in enumerate(header) if is_named(top) or words_of(top) == "name"]
    for column in [found.name] if reading.options.get("name_column") else [0, *names]:
        cells = table.column(column or 0)
        is_label = column in (found.name, *names) or not (
            holds_numbers(cells) or is_bookkeeping(header[0])
        )
        if is_label and len(set(cells)) > 0.75 * len(table.rows):
            return True
    return False


def _may_be_long(reading: Reading) -> bool:
    table = reading.table()
    is_cut = len(table.rows) > SNIFFED_RECORDS // 2
    is_headed = any(names_alternatives(h) or names_criteria(h) for h in table.rows[0])
    if reading.is_undeclared:
        return is_cut and table.width < (100 if is_headed else 5)
    return is_cut and is_headed and table.width < 40


@reader(
    "a row for each alternative and criterion",
    fits,
    options=(*SCORE_OPTIONS, "group_column"),
    suggests=suggests,
    recipes=(
        (
            "one score in each row",
            "--from scores --name-column NAME --group-column CRITERION --columns SCORE",
        ),
    ),
)
def read(reading: Reading) -> Observations:
    header, table, name, groups, values, labels = take_long(reading)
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
        "not named" if reading.options.get("columns") else "not holding scores",
    )
    reading.assign(header, roles)
    roster.note_spellings(reading.note)
    each_has = len(titles) // len(values)
    measures = {header[n]: range(k * each_has, (k + 1) * each_has) for k, n in enumerate(values)}
    scores = ScoreTable(
        roster.names, titles, cells, lambda _, n: f"the rows for {shown(titles[n])}", measures
    )
    lower = reading.options.get("lower_is_better") or ()
    if lower and by_number(lower):
        # Numbers that are those of columns of scores mean them, as they do in --columns.
        with suppress(InputError):
            if set(turned := find_in_top_row(lower, header)) <= set(values):
                lower = [header[n] for n in turned]
    criteria = as_criteria(reading, scores, list(range(len(titles))), lower)
    if reading.options.get("columns") and not values[1:] and header[values[0]]:
        reading.manner = f"by {shown(header[values[0]])}, {reading.manner}"
    if values[1:]:
        reading.manner += f", for each {listing([shown(header[n]) for n in groups])}"
        numeric = (
            n for n in range(len(header)) if n not in roles and holds_numbers(table.column(n))
        )
        if spare := [header[n] for n in numeric if header[n] and not is_no_score(header[n])]:
            reading.manner += f"; without {listing(spare, 4)}"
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
            # Where each alternative has its own settings, one value would keep only a few.
            keeps_most = 2 * cells.count(cells[0]) >= len(runs)
            tries = [{"where": [f"{header[column]}={cells[0]}"]}] * keeps_most
            raise InputError(
                f"an alternative has several scores on one criterion, which differ in "
                f"{shown(header[column])}",
                "keep some with --where, add it to --group-column, or pass --repeats mean",
            )._or_try(*tries, {"repeats": "mean"})
    over = listing([shown(heading) for heading in header if is_replicate(heading)])
    how = (
        "only the first counts"
        if way == "first"
        else "they were averaged" + f" over {over}" * bool(over)
    )
    reading.note(f"an alternative has up to {most:,} scores on one criterion: {how}")
