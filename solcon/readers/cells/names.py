"""Numbering names as they appear, and noticing those that may be one name spelled twice."""

from __future__ import annotations

import unicodedata
from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence

import numpy as np

from solcon.engine import Indices
from solcon.errors import InputError
from solcon.readers.cells.headings import folded
from solcon.text import count_of, listing, shown

_MOST_RARE, _MOST_USUAL = 20, 500
_INVISIBLE = dict.fromkeys(map(ord, "\u00ad\u200b\u200e\u200f\u2060\ufeff"))


class Roster(dict[str, int]):
    """Texts numbered in the order in which they first appear."""

    def __missing__(self, name: str) -> int:
        self[name] = len(self)
        return self[name]

    def numbers(self, names: Iterable[str]) -> Indices:
        return np.fromiter(map(self.__getitem__, names), dtype=np.intp)


class Alternatives(Roster):
    """A roster in which spellings that look the same on a page share a number."""

    def __init__(self, same: Mapping[str, str] | None = None) -> None:
        """`same` gives the name that other spellings stand for."""
        self.names: list[str] = []
        self._same = {_look(other): name for other, name in (same or {}).items()}
        self._by_look: dict[str, int] = {}

    def __missing__(self, name: str) -> int:
        meant = self._same.get(_look(name), name)
        self[name] = self._by_look.setdefault(_look(meant), len(self.names))
        if self[name] == len(self.names):
            self.names.append(meant)
        return self[name]

    def declare(self, name: str) -> None:
        """A name on a line of its own is an alternative, whatever it looks like."""
        if name not in self:
            self._by_look.setdefault(_look(name), len(self.names))
            self[name] = len(self.names)
            self.names.append(name)

    def note_spellings(self, note: Callable[[str], None]) -> None:
        met = set(map(_look, self)) if self._same else set()
        for other, name in self._same.items():
            note(
                f"{shown(other)} was read as {shown(name)}"
                if other in met
                else f"--same names {shown(other)}, which is not there"
            )
        merged = [(self.names[n], name) for name, n in self.items() if self.names[n] != name]
        if merged := [pair for pair in merged if _look(pair[1]) not in self._same]:
            first, second = map(ascii, merged[0])
            note(f"{first} and {second} look the same, and count as one alternative{_more(merged)}")
        note_lookalikes(self.names, note, " (see --same)")


def _look(name: str) -> str:
    return " ".join(unicodedata.normalize("NFC", name).translate(_INVISIBLE).split())


def lookalikes(names: Iterable[str]) -> list[tuple[str, str]]:
    first_with: dict[str, str] = {}
    twins = [(first_with.setdefault(folded(name).rstrip("."), name), name) for name in names]
    return [(first, second) for first, second in twins if first != second]


def note_lookalikes(names: Iterable[str], note: Callable[[str], None], remedy: str = "") -> None:
    if twins := lookalikes(names):
        first, second = map(shown, twins[0])
        note(
            f"{first} and {second} are spelled almost alike, and count as two{_more(twins)}{remedy}"
        )


def note_misspellings(names: Sequence[str], pairs: Indices, note: Callable[[str], None]) -> None:
    """A name in one or two games, and a letter or two off a name in many that it never meets."""
    uses = np.bincount(pairs.ravel(), minlength=len(names))
    rare, usual = np.flatnonzero(uses <= 2), np.flatnonzero(uses >= 10)
    if not 0 < len(rare) <= _MOST_RARE or not 0 < len(usual) <= _MOST_USUAL:
        return
    from difflib import get_close_matches

    found = []
    for odd in rare.tolist():
        met = set(pairs[(pairs == odd).any(axis=1)].ravel().tolist())
        digits = list(filter(str.isdigit, name := names[odd]))
        others = (names[n] for n in usual.tolist() if n not in met)
        alike = [each[:100] for each in others if list(filter(str.isdigit, each)) == digits]
        for near in get_close_matches(name[:100], alike, 1, 0.9):
            found += [f"{shown(name)} for {shown(near)}"] * (folded(name) != folded(near))
    if found:
        note(f"perhaps misspelled, and counted apart: {listing(found, 3)} (see --same)")


def _more(pairs: list[tuple[str, str]]) -> str:
    return f", like {count_of(len(pairs) - 1, 'more pair')}" if len(pairs) > 1 else ""


def counts_up(cells: Sequence[str]) -> bool:
    numbers = [cell.rstrip(".)") for cell in cells]
    return any(numbers == [str(start + n) for n in range(len(cells))] for start in (0, 1))


def require_distinct(labels: Sequence[str], place: Callable[[int], str]) -> None:
    seen: dict[str, int] = {}
    for index, label in enumerate(labels):
        if not label:
            raise InputError("a name is empty", "name every alternative", place(index))
        if seen.setdefault(label, index) != index:
            raise InputError(
                f"the name {shown(label)} is repeated",
                "give each alternative its own name",
                f"{place(seen[label])} and {place(index)}",
            )


def told_apart(names: Sequence[str]) -> list[str]:
    """With (1), (2) … after each name that is repeated."""
    uses, seen, apart = Counter(names), Counter[str](), []
    for name in names:
        seen[name] += 1
        apart.append(f"{name} ({seen[name]})" if uses[name] > 1 else name)
    return apart
