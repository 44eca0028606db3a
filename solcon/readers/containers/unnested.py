"""Records at any depth, each with the keys and the fields of all that holds it."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any

from solcon.readers.cells.headings import words_of
from solcon.readers.cells.numbers import is_word
from solcon.readers.cells.roles import role_before
from solcon.readers.containers.identify import Rows
from solcon.readers.containers.nested import (
    Record,
    are_opponents,
    are_records,
    as_table,
    is_plain_list,
    is_relation,
)
from solcon.readers.containers.typed import as_cell

BY_COLUMN = "its keys as columns"
_RESULT = re.compile("(?i)win|won|los[est]|result|outcome|score|record")
_LABEL = re.compile(r"\b(id|key|name|number|year|season|week|round)$")
_SIDES = re.compile("players|teams|sides|competitors|participants|opponents|fighters|models")
_DEEPEST, _MOST_INHERITED = 8, 12


def unnested_tables(data: Any, known: Iterable[Rows]) -> Iterator[tuple[str, Rows]]:
    """By path, where * stands for every key. Only those that say more than the `known` tables."""
    found: dict[str, list[Record]] = defaultdict(list)
    if _are_columns(data):
        rows = zip(*(own.values() for own in data.values()), strict=True)
        found[BY_COLUMN] = [dict(zip(data, row, strict=True)) for row in rows]
    elif not is_relation(data):
        _walk(data, "", {}, found)
    seen = list(map(_columns, known))
    for path, records in found.items():
        columns = _columns(table := as_table(records))
        has_lists = any(is_plain_list(own) and own[1:] for own in records[0].values())
        if len(columns) + has_lists > 1 and not any(columns <= other for other in seen):
            seen.append(columns)
            yield path, table


def _are_columns(data: Any) -> bool:
    """As pandas writes a frame: under each heading, the cells by row number, some of them text."""
    columns = list(data.values()) if isinstance(data, dict) else []
    if not are_records(columns) or any(list(own) != list(columns[0]) for own in columns):
        return False
    top = [cell for own in columns for cell in islice(own.values(), 1)]
    has_text = is_plain_list(top) and any(is_word(as_cell(cell)) for cell in top)
    return has_text and all(str(key).isdecimal() for key in columns[0])


def _columns(table: Rows) -> set[tuple[str, ...]]:
    """Those that tell rows apart."""
    columns = zip(*(row for _, row in table[1:]), strict=False)
    return {column for column in columns if len(set(column)) > 1}


def _walk(
    data: Any, path: str, above: Record, found: dict[str, list[Record]], heading: str = "name"
) -> None:
    if path.count("/") > _DEEPEST:
        return
    if are_records(data):
        for record in data:
            _enter(record, path, above, found)
    elif isinstance(data, dict) and (games := _listed_wins(data) or _records_by_pair(data)):
        found[path] += [_merged(above, game) for game in games]
    elif isinstance(data, dict) and (heading == "opponent" or _is_keyed(data)):
        inner = "opponent" if are_opponents(data) else "name"
        for key, value in data.items():
            own = _merged(above, {heading: key})
            if isinstance(value, dict) and inner == "name" and not _is_keyed(value):
                _enter(value, f"{path}/*", own, found)
            else:
                _walk(value, f"{path}/*", own, found, inner)
    elif isinstance(data, dict):
        for key, value in data.items():
            _walk(value, f"{path}/{key}", above, found)


def _enter(record: Record, path: str, above: Record, found: dict[str, list[Record]]) -> None:
    mappings = {key for key, own in record.items() if isinstance(own, dict) and _is_keyed(own)}
    fields = {key: _by_side(key, own) for key, own in record.items() if key not in mappings}
    found[path].append(_merged(above, fields))
    labels = ((key, own) for key, own in record.items() if _is_label(str(key), own))
    inherited = _merged(above, dict(islice(labels, _MOST_INHERITED)))
    for key, value in record.items():
        _walk(value, f"{path}/{key}", inherited, found)


def _by_side(key: str, value: Any) -> Any:
    """The two sides of a game, as fields of it."""
    is_pair = isinstance(value, list) and len(value) == 2 and _SIDES.fullmatch(words_of(str(key)))
    return dict(enumerate(value, start=1)) if is_pair else value


def _listed_wins(data: Record) -> list[Record]:
    """Where each name has a list such as "beat" or "lost_to". The first of these says it all."""
    records = list(data.values())
    for key in records[0] if are_records(records) else ():
        lists = {name: record.get(key, []) for name, record in data.items()}
        role = role_before(str(key))
        if role and all(map(is_plain_list, lists.values())):
            games = [(name, other)[::role] for name, own in lists.items() for other in own]
            if games and all(name in data for game in games for name in game):
                return [{"winner": winner, "loser": loser} for winner, loser in games]
    return []


def _records_by_pair(data: Record) -> list[Record]:
    """Such as "Ann vs Bo": [3, 1]."""
    are_so = all(
        " vs" in str(key) and is_plain_list(own) and len(own) == 2 for key, own in data.items()
    )
    return [{"pair": key, "record": own} for key, own in data.items()] if are_so else []


def _is_label(key: str, value: Any) -> bool:
    """A figure or a result would count again in each inner record."""
    if isinstance(value, dict | list) or _RESULT.search(key):
        return False
    return is_word(as_cell(value)) or bool(_LABEL.search(words_of(key)))


def _merged(outer: Record, inner: Record) -> Record:
    """Of two fields with one key, the inner keeps it."""
    renamed: Record = {}
    for key, value in outer.items():
        while key in inner or key in renamed:
            key = f"outer {key}"
        renamed[key] = value
    return renamed | inner


def _is_keyed(data: Record) -> bool:
    """Whether its keys are names, under which things of one kind stand."""
    values = [value for value in data.values() if value not in ({}, [])]
    samples = [value[0] if are_records(value) else value for value in values[:20]]
    if len(samples) < 2 or not all(isinstance(sample, dict) for sample in samples):
        return False
    # The two sides of a game are fields of it.
    if (
        len(data) == 2
        and isinstance(values[0], dict)
        and not any(map(str.isdecimal, map(str, data)))
    ):
        return False
    first, *others = (sample.keys() for sample in samples)
    are_alike = all(2 * len(first & own) > min(len(first), len(own)) for own in others)
    return are_alike or are_opponents(data)
