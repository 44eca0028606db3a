"""The tables in nested lists and mappings, whether they come from JSON, YAML or Python."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import chain, zip_longest
from typing import Any

from solcon.readers.cells.numbers import is_number, is_word
from solcon.readers.containers.identify import Rows
from solcon.readers.containers.typed import as_cell

RELATION_KEYS = ("alternatives", "edges", "beats", "matrix", "ties")
_VAGUE = ("home", "away", "name", "id", "value", "mean", "std", "a", "b", "1", "2")
_DEEPEST = 8
_MOST_WRAPPERS, _MOST_WRAPPER_FIELDS = 5, 8

Record = dict[str, Any]


def is_relation(data: Any) -> bool:
    if not isinstance(data, dict):
        return False
    edges = data.get("edges")
    has_records = isinstance(edges, list) and bool(edges) and isinstance(edges[0], dict)
    is_labelled = "alternatives" not in data and _are_rows(data.get("matrix")) and _labels(data)
    return any(key in data for key in RELATION_KEYS) and not has_records and not is_labelled


def tables_in(data: Any) -> list[Rows]:
    """Records in a list or under their names, rows, columns, or lists of records further in."""
    if not data or is_relation(data) or not isinstance(data, list | dict):
        return []
    values = list(data.values()) if isinstance(data, dict) else data
    if _are_rows(data):
        return [_table(values)]
    nested: dict[str, list[Any]] = defaultdict(list)
    _gather(data, "", nested)
    if isinstance(data, dict) and "" not in nested:
        if _are_all(dict, values) and (not nested or _are_named_records(data)):
            return [_table(_named(data))]
        if not nested and _are_all(list, values) and len(set(map(len, values))) == 1:
            return [_columns(data)]
    # A wrapper that is far outnumbered by what it holds is no table of its own.
    inner = [
        found
        for path, found in nested.items()
        if not any(
            other.startswith(f"{path}/") and len(nested[other]) > 3 * len(found) for other in nested
        )
    ]
    return [table for table in map(_table, inner) if len(table[0][1]) > 1]


def _gather(data: Any, path: str, found: dict[str, list[Any]]) -> None:
    """Lists of records by their path, so that the matches of all rounds make one table."""
    if path.count("/") > _DEEPEST:
        return
    if _are_records(data):
        found[path] += data
        # Many records with fields of their own are the table; wrappers are looked into.
        is_bare = len(data[0]) <= 3 and len(list(_fields(data[0], "", 0))) <= _MOST_WRAPPER_FIELDS
        for record in data if is_bare or len(data) <= _MOST_WRAPPERS else ():
            _gather(record, f"{path}/", found)
    elif not isinstance(data, dict):
        return
    elif _are_opponents(data) and _are_all(dict, _inner(data)):
        found[path] += [
            {"name": name, "opponent": other} | record
            for name, others in data.items()
            for other, record in others.items()
        ]
    elif path and (_are_named_records(data) or _are_opponents(data)):
        found[path] += _named(data)
    else:
        for key, value in data.items():
            if _are_rows(value):
                found[f"{path}/{key}"] += _labelled(value, data)
            else:
                _gather(value, f"{path}/{key}", found)


def further_tables(data: Any, depth: int = 0) -> Iterator[Rows]:
    """Those that take more to make: lists with whose they are, or bare numbers."""
    if depth > 2 or not data or not isinstance(data, list | dict) or is_relation(data):
        return
    values = list(data.values()) if isinstance(data, dict) else data
    if len(values) > 1 and (owned := _with_owners(data)):
        yield _table(owned)
    elif isinstance(data, list):
        return
    elif not depth and len(values) > 1 and all(map(is_number, map(_scalar, values))):
        yield _table([{"name": name, "value": value} for name, value in data.items()])
    elif len(lists := list(_lists_of_names(data, ()))) > 2:
        keyed = ({f"key {n}": key for n, key in enumerate(keys, 1)} for keys, _ in lists)
        yield _table([keys | {"ranking": own} for keys, (_, own) in zip(keyed, lists, strict=True)])
    elif len(values) > 2 and all(map(_is_plain_list, values)):
        if depth or len(set(map(len, values))) > 1:
            yield _columns(data)
    else:
        yield from chain.from_iterable(further_tables(value, depth + 1) for value in values)


def _lists_of_names(data: Record, keys: tuple[str, ...]) -> Iterator[tuple[tuple[str, ...], Any]]:
    """Such as each voter's in each week."""
    are_lists = all(map(_is_plain_list, data.values()))
    for key, value in data.items():
        if are_lists and all(isinstance(item, str) and is_word(item) for item in value[:1]):
            yield (*keys, key), value
        elif isinstance(value, dict) and len(keys) < _DEEPEST:
            yield from _lists_of_names(value, (*keys, key))


def _with_owners(data: Record | list[Any]) -> list[Record]:
    """The records that each entry holds, with a column that says which entry that is."""
    owned = []
    for key, entry in data.items() if isinstance(data, dict) else enumerate(data, start=1):
        parts = entry if isinstance(entry, dict) else {"": entry}
        if len(lists := [part for part in parts.values() if _are_records(part)]) != 1:
            continue
        title = "name" if isinstance(data, dict) else next(filter(None, parts), "number")
        owner = _scalar(parts.get(title)) if isinstance(data, list) else key
        title = "group" if title in lists[0][0] or not owner else title
        owned.append([{title: owner or key} | record for record in lists[0]])
    are_alike = all(len(own[0].keys() & owned[0][0].keys()) > 2 for own in owned)
    return list(chain(*owned)) if are_alike and 2 * len(owned) > len(data) else []


def _labels(data: Record) -> dict[str, list[str]]:
    lists = {key: list(map(as_cell, own)) for key, own in data.items() if _is_plain_list(own)}
    return {
        key: own
        for key, own in lists.items()
        if len(set(own)) == len(own) > 1 and all(map(is_word, own)) and key != "ties"
    }


def _labelled(rows: list[Any], beside: Record) -> list[Any]:
    """Rows of numbers under the list of names that stands beside them."""
    if any(is_word(as_cell(cell)) for row in rows[:20] for cell in row[:20]):
        return rows
    labels, width = _labels(beside), max(map(len, rows))
    index = labels.pop("index", None) or labels.pop("rows", None)
    if len(tops := [own for own in labels.values() if len(own) >= width]) != 1:
        return rows
    if not index or len(index) != len(rows):
        return [*tops, *rows]
    return [["name", *tops[0]], *([name, *row] for name, row in zip(index, rows, strict=True))]


def _are_all(kind: type, values: Any) -> bool:
    return all(isinstance(value, kind) for value in values)


def _are_records(data: Any) -> bool:
    return isinstance(data, list) and bool(data) and _are_all(dict, data)


def _are_rows(data: Any) -> bool:
    return bool(data) and isinstance(data, list) and all(isinstance(r, list | tuple) for r in data)


def _is_plain_list(data: Any) -> bool:
    return isinstance(data, list) and not any(isinstance(item, dict | list) for item in data)


def _scalar(value: Any) -> str:
    return "" if isinstance(value, dict | list | bool) else as_cell(value)


def _inner(data: Record) -> Iterator[Any]:
    return chain.from_iterable(record.values() for record in data.values())


def _are_opponents(data: Record) -> bool:
    """Whether the inner keys are the outer ones again."""
    if len(data) < 2 or not _are_all(dict, data.values()):
        return False
    keys = set(chain.from_iterable(data.values()))
    return 2 * len(keys & data.keys()) > len(keys) > 1


def _are_named_records(data: Record) -> bool:
    records = list(data.values())
    if len(records) < 2 or not _are_all(dict, records):
        return False
    is_flat = not any(isinstance(value, list) for value in records[0].values())
    return is_flat and len(records[0].keys() & records[1].keys()) > 1


def _named(data: Record) -> list[Record]:
    return [{"": name, **record} for name, record in data.items()]


def _columns(data: Record) -> Rows:
    return _table([dict(zip(data, row, strict=True)) for row in zip_longest(*data.values())])


def _table(records: list[Any]) -> Rows:
    if not all(isinstance(record, dict) for record in records):
        return [(n, list(map(as_cell, row))) for n, row in enumerate(records, start=1)]
    flat = [dict(_fields(record, "", 0)) for record in records]
    keys = list(dict.fromkeys(key for record in flat for key in record))
    # The key alone heads a column where that is clear: "ft" for "score.ft".
    last = Counter(key.rpartition("\0")[2] for key in keys)
    ends = Counter(map(_end, keys))
    header = [
        own
        if last[own := key.rpartition("\0")[2]] == 1 and own not in _VAGUE
        else " ".join(_end(key) if ends[_end(key)] == 1 else key.split("\0"))
        for key in keys
    ]
    return list(enumerate([header, *([record.get(key, "") for key in keys] for record in flat)]))


def _end(key: str) -> tuple[str, ...]:
    return tuple(key.split("\0")[-2:])


def _fields(record: Record, prefix: str, depth: int) -> Iterator[tuple[str, str]]:
    tiered = {}
    for key, value in record.items():
        if isinstance(value, dict):
            if depth < _DEEPEST:
                yield from _fields(value, f"{prefix}{key}\0", depth + 1)
        elif not isinstance(value, list) or _is_plain_list(value):
            yield f"{prefix}{key}", as_cell(value)
        elif all(_is_plain_list(tier) and all(map(is_word, map(as_cell, tier))) for tier in value):
            tiered[f"{prefix}{key}"] = ";".join("=".join(map(as_cell, tier)) for tier in value)
    yield from tiered.items()
