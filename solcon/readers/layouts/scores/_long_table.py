"""Which columns of a long table hold the alternative, the criterion and the score."""

from __future__ import annotations

import re
from typing import NamedTuple

from solcon.readers.cells.headings import (
    find_columns,
    is_bookkeeping,
    words_of,
)
from solcon.readers.cells.numbers import is_flag
from solcon.readers.containers.table import Row, Table
from solcon.readers.layouts._header import drop_header_again, joined, no_header, take_header
from solcon.readers.layouts.scores._headings import (
    describes,
    is_no_score,
    is_place,
    may_name_alternatives,
    names_alternatives,
    names_criteria,
)
from solcon.readers.layouts.scores._rows import numbered_header
from solcon.readers.layouts.scores._table import (
    holds_numbers,
)
from solcon.readers.reading import Reading

MAY_BE_A_LABEL = re.compile(r"\w+ id|race|heat|round|match|week|year|season")


class LongTable(NamedTuple):
    header: Row
    table: Table
    name: int | None
    # Together they name a criterion, as a data set and a metric do.
    groups: list[int]
    values: list[int]
    # Columns whose values recur, of which two are the name and the group.
    labels: list[int]


def take_long(reading: Reading, is_for_offers: bool = False) -> LongTable:
    table = reading.table()
    header = (
        numbered_header(reading, table) or no_header(reading, table) or take_header(reading, table)
    )
    drop_header_again(reading, table, header)
    wanted = reading.options.get("name_column")
    name = joined(table, find_columns(wanted, header, "--name-column")) if wanted else None
    columns = [table.column(n) for n in range(len(header))]
    is_known = [names_alternatives(heading) or names_criteria(heading) for heading in header]
    if is_for_offers:
        is_known = [
            known or may_name_alternatives(h) or bool(MAY_BE_A_LABEL.fullmatch(words_of(h)))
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
        if is_for_offers and all(describes(header[n]) for n in values):
            values = [n for n, heading in enumerate(header) if is_place(heading)] or values
    return LongTable(header, table, name, groups, values, labels)
