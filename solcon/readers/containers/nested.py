"""The tables in nested lists and mappings, whether they come from JSON, YAML or Python."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import chain, islice, zip_longest
from typing import Any

from solcon.readers.cells.numbers import is_word
from solcon.readers.containers.identify import Rows
from solcon.readers.containers.typed import as_cell, as_column

RELATION_KEYS = ("alternatives", "edges", "beats", "matrix", "ties")
_VAGUE = ("home", "away", "name", "id", "value", "mean", "std", "a", "b", "1", "2")
_OF_GAMES = re.compile(r"(?i)^w$|win|won|^wr$|victor|result")
_DEEPEST, _MOST_FIELDS = 8, 2000
_MOST_WRAPPERS, _MOST_WRAPPER_FIELDS = 5, 8

Record = dict[str, Any]


def is_relation(data: Any) -> bool:
    if not isinstance(data, dict):
        return False
    edges = data.get("edges")
    has_records = isinstance(edges, list) and bool(edges) and isinstance(edges[0], dict)
    is_labelled = "alternatives" not in data and are_rows(data.get("matrix")) and _labels(data)
    # A relation's matrix is a list of rows.
    is_keyed = isinstance(data.get("matrix"), dict) and not data.keys() <= {*RELATION_KEYS}
    is_other = has_records or is_labelled or is_keyed
    return any(key in data for key in RELATION_KEYS) and not is_other


def tables_in(data: Any) -> dict[str, Rows]:
    """Records in a list or under their names, rows, columns, or lists further in, by path."""
    if not isinstance(data, list | dict) or not data or is_relation(data):
        return {}
    values = list(data.values()) if isinstance(data, dict) else data
    if are_rows(data):
        return {"": as_table(values)}
    if isinstance(data, list) and _are_all(str, data) and any(">" in text for text in data):
        return {"": as_table([{"ranking": text} for text in data])}
    nested: dict[str, list[Any]] = defaultdict(list)
    _gather(data, "", nested)
    if isinstance(data, dict) and "" not in nested:
        is_one_table = not nested or _are_named_records(data)
        if _are_all(dict, values) and is_one_table and not any(map(are_opponents, values)):
            return {"": as_table(as_named(data))}
        if not nested and _are_all(list, values) and len(set(map(len, values))) == 1:
            return {"": as_columns(data)}
    # A wrapper that is far outnumbered by what it holds is no table of its own.
    inner = {
        path: as_table(found)
        for path, found in nested.items()
        if not any(
            other.startswith(f"{path}/") and len(nested[other]) > 3 * len(found) for other in nested
        )
    }
    return {path: table for path, table in inner.items() if len(table[0][1]) > 1}


def _gather(data: Any, path: str, found: dict[str, list[Any]]) -> None:
    """Lists of records by their path, so that the matches of all rounds make one table."""
    if path.count("/") > _DEEPEST:
        return
    if are_records(data):
        found[path] += data
        # Many records with fields of their own are the table; wrappers are looked into.
        is_bare = len(data[0]) <= 3 and len(list(_fields(data[0], "", 0))) <= _MOST_WRAPPER_FIELDS
        for record in data if is_bare or len(data) <= _MOST_WRAPPERS else ():
            _gather(record, f"{path}/", found)
    elif not isinstance(data, dict):
        return
    elif are_opponents(data) and all(map(_is_record_of_games, _inner(data))):
        found[path] += [
            {"name": name, "opponent": other} | record
            for name, others in data.items()
            for other, record in others.items()
        ]
    elif games := _winners(data):
        found[path] += games
    elif path and (_are_named_records(data) or are_opponents(data)):
        found[path] += as_named(data)
    else:
        for key, value in data.items():
            if are_rows(value):
                found[f"{path}/{key}"] += _labelled(value, data)
            else:
                _gather(value, f"{path}/{key}", found)


def _winners(data: Record) -> list[Record]:
    """Where each name holds, under each other name, the winner of the two."""
    if not are_opponents(data):
        return []
    games = [(name, *each) for name, others in data.items() for each in others.items()]
    if not all(isinstance(winner, str) and winner in pair for *pair, winner in games):
        return []
    return [dict(zip(("name", "opponent", "winner"), game, strict=True)) for game in games]


def _labels(data: Record) -> dict[str, list[str]]:
    lists = {key: list(map(as_cell, own)) for key, own in data.items() if is_plain_list(own)}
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


def are_records(data: Any) -> bool:
    return isinstance(data, list) and bool(data) and _are_all(dict, data)


def are_rows(data: Any) -> bool:
    return bool(data) and isinstance(data, list) and all(isinstance(r, list | tuple) for r in data)


def is_plain_list(data: Any) -> bool:
    return isinstance(data, list) and not any(isinstance(item, dict | list) for item in data)


def _inner(data: Record) -> Iterator[Any]:
    return chain.from_iterable(record.values() for record in data.values())


def _is_record_of_games(record: Any) -> bool:
    """Unlike the scores of a pair of languages, say."""
    return isinstance(record, dict) and (not record or any(map(_OF_GAMES.search, map(str, record))))


def are_opponents(data: Record) -> bool:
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
    # So many fields are records themselves, under their ids.
    is_flat = is_flat and not any(islice(_fields(records[0], "", 0), _MOST_FIELDS, None))
    return is_flat and len(records[0].keys() & records[1].keys()) > 1


def as_named(data: Record) -> list[Record]:
    return [{"": name, **record} for name, record in data.items()]


def as_columns(data: Record) -> Rows:
    return as_table([dict(zip(data, row, strict=True)) for row in zip_longest(*data.values())])


def as_table(records: list[Any]) -> Rows:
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
    columns = [as_column([record.get(key, "") for record in flat]) for key in keys]
    rows = map(list, zip(*columns, strict=True)) if keys else ([] for _ in flat)
    return list(enumerate([header, *rows]))


def _end(key: str) -> tuple[str, ...]:
    return tuple(key.split("\0")[-2:])


def _fields(record: Record, prefix: str, depth: int) -> Iterator[tuple[str, Any]]:
    tiered = {}
    for key, value in record.items():
        if isinstance(value, dict):
            if depth < _DEEPEST:
                yield from _fields(value, f"{prefix}{key}\0", depth + 1)
        elif not isinstance(value, list) or is_plain_list(value):
            yield f"{prefix}{key}", value
        elif all(is_plain_list(tier) and all(map(is_word, map(as_cell, tier))) for tier in value):
            tiers = [list(map(as_cell, tier)) for tier in value]
            # A name that comes twice shows that they are games.
            if len(set(chain(*tiers))) == sum(map(len, tiers)):
                tiered[f"{prefix}{key}"] = ";".join(map("=".join, tiers))
    yield from tiered.items()


def is_square_of_lists(data: Any) -> bool:
    if not isinstance(data, dict) or not all(map(is_plain_list, data.values())):
        return False
    return all(len(own) == len(data) and not is_word(as_cell(own[-1])) for own in data.values())
