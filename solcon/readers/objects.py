"""Python's own objects, sent down the path that files take. None of their libraries is imported."""

from __future__ import annotations

import copy
import io
import json
import sys
from collections.abc import Callable, Iterable, Mapping
from decimal import Decimal
from itertools import chain, groupby
from typing import Any

import numpy as np

from solcon import engine
from solcon.errors import InputError
from solcon.model.ballots import BallotBox, Ballots
from solcon.model.counts import TableCounts
from solcon.model.grid import Grid
from solcon.model.observations import Stated, among
from solcon.model.relation import Relation, require_asymmetric
from solcon.model.whole import Numbers
from solcon.readers.cells.square import as_grid
from solcon.readers.containers import frames
from solcon.readers.containers.identify import Container, Rows
from solcon.readers.containers.nested import is_relation
from solcon.readers.containers.typed import as_cell
from solcon.readers.graphs import graph_observations
from solcon.readers.layouts.edges._columns import named_ends
from solcon.readers.layouts.matrix._fast import OPTIONS
from solcon.readers.options import ReadOptions
from solcon.readers.reading import Reading
from solcon.readers.understanding import Understood, finish, understand_or_advise
from solcon.text import shown

_NOT_A_PAIR = "give (winner, loser)"


def understand_object(source: Any, options: ReadOptions) -> Understood:
    reading = _reading(options, lambda _: [])
    if isinstance(source, Relation):
        return finish(reading, Stated(copy.copy(source)), "matrix", "relation", ())
    if hasattr(source, "is_directed"):
        found = graph_observations(reading, source, as_names(source.nodes))
        return finish(reading, found, "graph", "networkx", ("transpose",))
    if hasattr(source, "rankings_counts"):
        return finish(reading, _profile(reading, source), "rankings", "pref_voting", ("unranked",))
    if hasattr(source, "mg") and hasattr(source, "cmap"):
        found = graph_observations(reading, source.mg, as_names(source.cmap[c] for c in source.mg))
        return finish(reading, found, "graph", "pref_voting", ("transpose",))
    source = frames.as_plain(source)
    if is_relation(source):
        text = json.dumps(source, default=lambda v: list(v) if isinstance(v, Iterable) else str(v))
        return understand_or_advise(Reading(io.BytesIO(text.encode()), ".yaml", options))
    is_matrix = options.get("kind", "matrix") == "matrix" and set(options) <= {
        "kind",
        "transpose",
        "counts",
    }
    if is_matrix and _is_bare_square(source):
        return finish(reading, _grid(reading, source, None), "matrix", "square", OPTIONS)
    rows = frames.rows_of(source)
    table = understand_or_advise(_reading(options, lambda _: rows))
    if isinstance(source, Mapping) and table.kind == "matrix" and not options.get("transpose"):
        are_rows = all(isinstance(value, Mapping) for value in source.values())
        table.reading.note(
            "the outer keys were read as the winners; after pandas's to_dict, pass transpose=True"
            if are_rows
            else "each key's list was read as a column; if it is a row, pass transpose=True"
        )
    return table


def _reading(options: ReadOptions, rows: Callable[[Reading], Rows]) -> Reading:
    return Reading(io.BytesIO(), "", options, Container("table in memory", rows))


def _is_bare_square(source: Any) -> bool:
    if frames.has_labels(source) or not hasattr(source, "shape"):
        return False
    cells = frames.as_array(source)
    return bool(cells.ndim == 2 and len(cells) == cells.shape[1] and cells.dtype.kind in "biuf")


def as_names(values: Iterable[object]) -> list[str]:
    names = []
    for value in values:
        if not isinstance(value, str) and not as_cell(value) and not isinstance(value, tuple):
            raise InputError(f"{value!r} cannot be a name", "name every alternative")
        names.append(str(value))
    return names


def _profile(reading: Reading, profile: Any) -> Ballots:
    number = {candidate: n for n, candidate in enumerate(profile.candidates)}
    box = BallotBox()
    for ranking, count in zip(*profile.rankings_counts, strict=True):
        has_ties = hasattr(ranking, "rmap")
        ranks: dict[Any, int] = ranking.rmap if has_ties else {c: n for n, c in enumerate(ranking)}
        groups = groupby(sorted(ranks, key=ranks.__getitem__), key=ranks.get)
        box.add_groups(Decimal(str(count)), [[number[c] for c in group] for _, group in groups])
    # A profile with ties has its own setting for those whom a ballot leaves out.
    own = "last" if getattr(profile, "using_extended_strict_preference", True) else "ignore"
    names = as_names(profile.cmap[candidate] for candidate in number)
    return box.close(names, reading.options.get("unranked") or own)


def _grid(reading: Reading, array: Any, names: list[str] | None) -> Grid:
    cells = _square_numbers(array)
    reading.admit(len(cells))
    names = [str(number + 1) for number in range(len(cells))] if names is None else names
    if len(names) != len(cells):
        raise InputError(f"there are {len(names)} names for {len(cells)} rows")
    if not names:
        raise InputError("there are no alternatives", "a relation needs at least one")
    diagonal = np.nan_to_num(cells.diagonal()).tolist()
    np.fill_diagonal(cells, 0)
    if cells.dtype.kind == "f" and np.isnan(cells).any():
        row, column = (shown(names[index]) for index in np.argwhere(np.isnan(cells))[0])
        raise InputError(f"the cell for {row} against {column} is NaN", "give it a number")
    square = engine.from_array(cells) if cells.dtype == bool else cells
    return as_grid(reading, names, square, None, diagonal)


def _square_numbers(array: Any) -> Numbers:
    try:
        cells = np.array(frames.as_array(array))
    except ValueError as error:
        raise InputError("the rows differ in length", "a matrix must be square") from error
    if cells.ndim != 2 or cells.shape[0] != cells.shape[1]:
        raise InputError(f"the matrix is not square: its shape is {cells.shape}")
    if cells.dtype.kind not in "biuf":
        raise InputError(f"the cells are of type {cells.dtype}", "give numbers or Booleans")
    return cells


def from_matrix(array: Any, names: Iterable[object] | None) -> Relation:
    labels = None if names is None else as_names(names)
    reading = _reading({"max_alternatives": sys.maxsize}, lambda _: [])
    if frames.has_labels(array):
        relation = _relation(understand_object(array, {"kind": "matrix"}))
        return relation if labels is None else _named(relation, labels)
    relation = _relation(finish(reading, _grid(reading, array, labels), "matrix", "square", ()))
    if relation._counts is None and (cells := _square_numbers(array)).dtype != bool:
        # A program that passes margins of 1 and -1 can ask for them back.
        np.fill_diagonal(cells, 0)
        relation._counts = None if np.isin(cells, (0, 1)).all() else TableCounts(cells)
    return relation


def _relation(found: Understood) -> Relation:
    found.relation.notes = tuple(found.reading.notes)
    return found.relation


def _named(relation: Relation, names: list[str]) -> Relation:
    """The frame's own labels give an order; any others rename its rows."""
    if len(names) != len(relation):
        raise InputError(f"there are {len(names)} names for {len(relation)} rows")
    if set(names) == set(relation.names):
        named = among(relation, np.array(list(map(relation.index, names))))
    else:
        named = Relation(names, relation._wins, relation._counts)
    named.notes = relation.notes
    return named


def from_edges(pairs: Any, names: Iterable[object] | None) -> Relation:
    labels = None if names is None else as_names(names)
    if hasattr(pairs, "is_directed") or frames.is_frame(pairs):
        options: ReadOptions = {"kind": "edges"}
        if frames.is_frame(pairs):
            rows = [row for _, row in frames.rows_of(pairs, index=False)]
            pairs = rows if named_ends(rows[0]) else rows[1:]
        relation = _relation(understand_object(pairs, options))
        if labels is None:
            return relation
        if set(labels) == set(relation.names):
            return _named(relation, labels)
        pairs = [
            (relation.names[i], relation.names[j]) for i, j in np.argwhere(relation.to_array())
        ]
    if isinstance(pairs, Mapping) and all(
        isinstance(v, list | tuple | set) for v in pairs.values()
    ):
        labels = labels or list(dict.fromkeys(as_names(chain(pairs, *pairs.values()))))
        pairs = [(winner, loser) for winner, losers in pairs.items() for loser in losers]
    if isinstance(pairs, str) or not isinstance(pairs, Iterable):
        raise InputError(f"{pairs!r} is no list of pairs", "for a file, use solcon.read")
    return _from_pairs(list(chain.from_iterable(map(_pair, pairs))), labels)


def _pair(given: Any) -> list[str]:
    if not isinstance(given, Iterable) or isinstance(given, set | frozenset | Mapping):
        raise InputError(f"{given!r} is not a pair", _NOT_A_PAIR)
    if len(pair := as_names(given)) != 2:
        raise InputError(f"{pair} is not a pair", _NOT_A_PAIR)
    return pair


def _from_pairs(mentioned: list[str], names: list[str] | None) -> Relation:
    names = list(dict.fromkeys(mentioned)) if names is None else names
    index = {name: position for position, name in enumerate(names)}
    if strangers := [name for name in mentioned if name not in index]:
        raise InputError(f"{shown(strangers[0])} is not among the names", "add it to them")
    ends = np.array([index[name] for name in mentioned], dtype=np.intp)
    wins = engine.from_pairs(len(names), ends[::2], ends[1::2])
    require_asymmetric(names, wins, None, "a majority relation is asymmetric")
    return Relation(names, wins)
