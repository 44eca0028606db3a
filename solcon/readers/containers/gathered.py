"""Tables that take more to make from nested data: many lists as one, with whose each is."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import chain
from typing import Any

from solcon.readers.cells.numbers import is_number, is_word
from solcon.readers.containers.identify import Rows
from solcon.readers.containers.nested import (
    Record,
    are_records,
    are_rows,
    as_columns,
    as_named,
    as_table,
    is_plain_list,
    is_relation,
)
from solcon.readers.containers.typed import as_cell

_DEEPEST = 4


def gathered_tables(data: Any, path: str = "") -> Iterator[tuple[str, Rows]]:
    """Each with its path, in which * stands for every entry."""
    if path.count("/") > _DEEPEST or not isinstance(data, list | dict) or is_relation(data):
        return
    values = list(data.values()) if isinstance(data, dict) else data
    for name, owned in (
        _with_owners(data, path.rpartition("/")[2].removesuffix("s") or "group")
        if values[1:]
        else ()
    ):
        yield f"{path}/*/{name}", as_table(owned)
        yield from gathered_tables(owned, f"{path}/{name}")
    if isinstance(data, list):
        return
    if wins := _wins(data):
        yield path, as_table(wins)
    elif not path and values[1:] and all(map(is_number, map(_scalar, values))):
        yield "", as_table([{"name": name, "value": value} for name, value in data.items()])
    elif not path and len(named := _alike_mappings(data)) > 1:
        yield "", as_table(as_named(named))
    elif len(lists := list(_lists_of_names(data, ()))) > 2:
        keyed = (
            {f"key {n}": key for n, key in enumerate(keys, 1)} | {"ranking": own}
            for keys, own in lists
        )
        yield f"{path}/*", as_table(list(keyed))
        for key in (key for key, value in data.items() if are_records(value)):
            yield from gathered_tables(data[key], f"{path}/{key}")
    elif values[2:] and all(map(is_plain_list, values)):
        if path or len(set(map(len, values))) > 1:
            yield path, as_columns(data)
    else:
        # Mappings of lists that all have the same keys are the rows of one table.
        shapes = list(map(_keys_of_lists, values))
        uses = Counter(shapes)
        for (key, value), shape in zip(data.items(), shapes, strict=True):
            if not shape or uses[shape] == 1:
                yield from gathered_tables(value, f"{path}/{key}")


def _alike_mappings(data: Record) -> Record:
    """Mappings of numbers under the same keys, among settings that have one value."""
    mappings = {key: own for key, own in data.items() if isinstance(own, dict) and len(own) > 1}
    are_flat = all(is_number(_scalar(v)) for own in mappings.values() for v in own.values())
    are_alike = len({frozenset(own) for own in mappings.values()}) == 1
    return mappings if are_flat and are_alike and len(mappings) < len(data) else {}


def _keys_of_lists(data: Any) -> tuple[str, ...]:
    return tuple(data) if isinstance(data, dict) and all(map(is_plain_list, data.values())) else ()


def _wins(data: Record) -> list[Record]:
    """Where each name holds a list of other names, never mutually: those that it beats."""
    if not data or not all(map(is_plain_list, data.values())):
        return []
    pairs = dict.fromkeys((name, as_cell(other)) for name, own in data.items() for other in own)
    if not all(other in data and (other, name) not in pairs for name, other in pairs):
        return []
    return [{"key": name, "listed": other} for name, other in pairs]


def _with_owners(data: Record | list[Any], noun: str) -> Iterator[tuple[str, list[Any]]]:
    """The records or rows that most entries hold under a key. Records say whose they are."""
    found = defaultdict(list)
    for key, entry in data.items() if isinstance(data, dict) else enumerate(data, start=1):
        parts = entry if isinstance(entry, dict) else {"": entry}
        title = (
            "name"
            if isinstance(data, dict)
            else next((key for key in ("name", "title", *parts) if key and key in parts), "number")
        )
        owner = _scalar(parts.get(title)) if isinstance(data, list) else key
        for name, part in parts.items():
            if are_records(part):
                heading = noun if title in part[0] or not owner else title
                rows = [{heading: owner or key} | record for record in part]
                # Records without a mark of their own say it by their order.
                if part[0].keys() <= {"name", "id"}:
                    rows = [row | {"position": n} for n, row in enumerate(rows, start=1)]
                found[name].append(rows)
            elif are_rows(part) and sum(map(len, part)) > 1.5 * len(part):
                found[name].append(part)
    for name, lists in found.items():
        if 2 * len(lists) > len(data) and all(_are_alike(own[0], lists[0][0]) for own in lists):
            yield name, list(chain(*lists))


def _are_alike(one: Any, other: Any) -> bool:
    if isinstance(one, dict) and isinstance(other, dict):
        return len(one.keys() & other.keys()) > 2
    return type(one) is type(other)


def _lists_of_names(data: Record, keys: tuple[str, ...]) -> Iterator[tuple[tuple[str, ...], Any]]:
    """Such as each voter's in each week."""
    are_lists = all(map(is_plain_list, data.values()))
    for key, value in data.items():
        if are_lists and all(isinstance(item, str) and is_word(item) for item in value[:1]):
            yield (*keys, key), value
        elif isinstance(value, dict) and len(keys) < _DEEPEST:
            yield from _lists_of_names(value, (*keys, key))


def _scalar(value: Any) -> str:
    return "" if isinstance(value, dict | list | bool) else as_cell(value)
