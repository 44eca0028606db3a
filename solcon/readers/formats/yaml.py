"""A relation in YAML or JSON: `alternatives`, one of `edges`, `beats` and `matrix`, and `ties`."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import chain
from typing import Any

import numpy as np

from solcon import engine
from solcon.engine import Indices
from solcon.errors import InputError, did_you_mean
from solcon.model.observations import Observations, Stated, note_never_met
from solcon.model.relation import Relation, require_asymmetric
from solcon.readers.cells.names import Roster, note_lookalikes, require_distinct
from solcon.readers.cells.numbers import NumberReader
from solcon.readers.cells.square import grid_of_text
from solcon.readers.containers import yaml_data
from solcon.readers.containers.yaml_data import Path
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, reader
from solcon.text import count_of, listing, shown

_BODIES = ("edges", "beats", "matrix")
_YAML = re.compile(
    r"""---(?!-)|%YAML|\{\s*["']?\w+["']?\s*:|\[\s*[\["{]|["']?\w+["']?:( *\n(?!1\W)| +[\[{&])"""
)
# With a list after the colon, they are voters and their ballots.
_YAML_PAIRS = re.compile(r"[^\W\d]\w*: (?!.* (\d+[-–]\d+|beats?) )[^,>\n]*\n(\s*\w+: |$)")
_YAML_KEY = re.compile(r"""^\W*(alternatives|edges|beats|matrix)["']?\s*:(\s|[\[{])""", re.M)
_NULLS = ("~", ".nan", ".NaN", ".NAN")
# What `solcon matrix --json` writes beside the names and the matrix.
_OWN_KEYS = ("schema", "source", "name", "notes")
KEYS = ("alternatives", *_BODIES, "ties", "counts")


def fits(reading: Reading) -> Fit:
    opening = reading.opening
    is_yaml = _YAML_KEY.search(opening) or _YAML.match(opening) or _YAML_PAIRS.match(opening)
    return Fit.SURE if is_yaml else Fit.NO


@reader(
    "YAML or JSON", fits, options=("transpose", "counts"), extensions=(".yaml", ".yml", ".json")
)
def read(reading: Reading) -> Observations:
    return Stated(_Document(reading).relation())


class _Document:
    def __init__(self, reading: Reading) -> None:
        self._reading = reading
        self._roster = Roster()
        self._closed = False
        self._data = yaml_data.load(reading.text)
        if not isinstance(self._data, dict):
            fix = "start with 'edges:', 'beats:' or 'matrix:'"
            raise InputError("the document is not a mapping of keys", fix)
        is_own = "schema" in self._data and self._data.get("name") in ("M", "counts")
        for key in self._data:
            if key not in KEYS and not (is_own and key in _OWN_KEYS):
                fix = did_you_mean(key, KEYS, f"the keys are {listing(KEYS)}")
                raise InputError(f"the key {shown(key)} is unknown", fix, self._place((key,)))

    def _place(self, path: Path) -> str:
        steps = " ".join(f"item {s + 1}" if isinstance(s, int) else s for s in path)
        line = yaml_data.line_of(self._reading.text, path)
        return f"line {line} ({steps})" if line else steps

    def relation(self) -> Relation:
        bodies = [key for key in _BODIES if key in self._data]
        if len(bodies) != 1:
            found = f"both {' and '.join(bodies[:2])}" if bodies else "no wins"
            raise InputError(f"the document has {found}", "give one of edges, beats and matrix")
        if "alternatives" in self._data:
            path = ("alternatives",)
            declared = self._names(self._list(self._data["alternatives"], path), path)
            self._reading.admit(len(declared))
            require_distinct(declared, lambda index: self._place((*path, index)))
            self._roster.numbers(declared)
            self._closed = True
        if bodies == ["matrix"]:
            relation = self._matrix()
            ties = self._pairs("ties")
        else:
            ends = self._pairs("edges") if bodies == ["edges"] else self._beats()
            ties = self._pairs("ties")
            relation = self._from_wins(ends, bodies[0])
        if self._data.get("ties") is not None:
            self._check_ties(relation, ties)
        return relation

    def _list(self, value: Any, path: Path) -> list[Any]:
        if value is None or value in ("~", "null"):
            return []
        if not isinstance(value, list):
            raise InputError("a list is expected", "write it as [a, b]", self._place(path))
        return value

    def _names(self, values: Sequence[Any], path: Path) -> list[str]:
        try:
            names = list(map(str.strip, values))
            if all(names):
                return names
        except TypeError:
            pass
        for index, value in enumerate(values):
            if not isinstance(value, str | bool) or not str(value).strip():
                fix = "write a name, in quotes if it has punctuation"
                raise InputError("a name is empty or is not text", fix, self._place((*path, index)))
        # JSON's true and false stay as typed.
        return [value.strip() if isinstance(value, str) else str(value).lower() for value in values]

    def _numbers(self, values: Sequence[Any], path: Path) -> Indices:
        names, known = self._names(values, path), len(self._roster)
        numbers = self._roster.numbers(names)
        if self._closed and len(self._roster) > known:
            stranger = list(self._roster)[known]
            fix = did_you_mean(stranger, list(self._roster)[:known], "add it to them")
            place = self._place((*path, names.index(stranger)))
            raise InputError(f"{shown(stranger)} is not among the alternatives", fix, place)
        return numbers

    def _pairs(self, key: str) -> Indices:
        pairs = self._list(self._data.get(key), (key,))
        for index, pair in enumerate(pairs):
            if not isinstance(pair, list) or len(pair) != 2:
                place = self._place((key, index))
                raise InputError("a pair of names is expected", "write it as [a, b]", place)
        flat = list(chain.from_iterable(pairs))
        distinct = set(flat) if set(map(type, flat)) <= {str} else {""}
        if all(name and name == name.strip() for name in distinct) and (
            not self._closed or distinct <= self._roster.keys()
        ):
            return self._roster.numbers(flat)
        return np.concatenate([self._numbers(pair, (key, n)) for n, pair in enumerate(pairs)])

    def _beats(self) -> Indices:
        beats = self._data["beats"] or {}
        if not isinstance(beats, dict):
            fix = "write lines such as 'a: [b, c]'"
            raise InputError("a mapping is expected", fix, self._place(("beats",)))
        parts = [np.zeros((0, 2), dtype=np.intp)]
        for name, beaten in beats.items():
            path = ("beats", name)
            if not name.strip() or (self._closed and name.strip() not in self._roster):
                fix = did_you_mean(name, self._roster, "add it to them")
                cause = f"{shown(name)} is not among the alternatives"
                raise InputError(cause, fix, self._place(path))
            winner = self._roster[name.strip()]
            losers = self._numbers(self._list(beaten, path), path)
            parts.append(np.stack([np.full(len(losers), winner), losers], axis=1))
        return np.concatenate(parts).ravel()

    def _from_wins(self, ends: Indices, body: str) -> Relation:
        names, winners, losers = list(self._roster), ends[::2], ends[1::2]
        self._reading.admit(len(names))
        if not self._closed:
            note_lookalikes(names, self._reading.note)

        def place(winner: int, loser: int) -> str:
            if body == "beats":
                return self._place((body, names[winner]))
            return self._place((body, int(((winners == winner) & (losers == loser)).argmax())))

        wins = engine.from_pairs(len(names), winners, losers)
        require_asymmetric(names, wins, place, "keep one win, or neither for a tie")
        return Relation(names, wins)

    def _matrix(self) -> Relation:
        rows = self._list(self._data["matrix"], ("matrix",))
        self._reading.admit(len(rows))
        if not self._closed:
            self._roster.numbers(str(number + 1) for number in range(len(rows)))
            self._closed = True
        size = len(self._roster)
        if len(rows) != size or not size:
            cause = f"the matrix has {count_of(len(rows), 'row')} for {size} alternatives"
            raise InputError(cause, "give each a row", self._place(("matrix",)))
        cells = []
        for index, row in enumerate(rows):
            if len(self._list(row, ("matrix", index))) != size:
                cause = f"the matrix is not square: this row does not have {size} cells"
                raise InputError(cause, "give one for each row", self._place(("matrix", index)))
            if set(map(type, row)) != {str}:
                row = ["" if cell is None else _cell_text(cell) for cell in row]
            cells.append(["" if cell in _NULLS else cell.replace(".inf", "inf") for cell in row])
        if (says := str(self._data.get("counts", "false")).lower()) not in ("true", "false"):
            fix = "write true or false, and put the numbers under 'matrix'"
            raise InputError(
                "'counts' says whether the cells are counts", fix, self._place(("counts",))
            )
        if says == "true":
            self._reading.options = {**self._reading.options, "counts": True}
        return grid_of_text(
            self._reading,
            list(self._roster),
            cells,
            lambda row, column: self._place(("matrix", row, column)),
            NumberReader(".", None, self._reading.note),
        ).tally(self._reading.note)

    def _check_ties(self, relation: Relation, ends: Indices) -> None:
        first, second, wins = ends[::2], ends[1::2], relation._wins
        listed = engine.from_pairs(len(relation), first, second)
        clash = (listed & (wins + wins.T + engine.identity(len(relation)))).first_one()
        if clash:
            index = int(((first == clash[0]) & (second == clash[1])).argmax())
            one, other = (shown(relation.names[end]) for end in clash)
            fault = "they are the same" if one == other else "one beats the other"
            cause = f"{one} and {other} are listed as tied, but {fault}"
            raise InputError(cause, "remove the tie or the win", self._place(("ties", index)))
        unlisted = relation.tied_pairs - int((listed + listed.T).row_counts().sum()) // 2
        note_never_met(self._reading.note, unlisted, "listed neither as wins nor as ties")


def _cell_text(cell: Any) -> str:
    if isinstance(cell, list | dict):
        return "[...]"
    return str(cell)
