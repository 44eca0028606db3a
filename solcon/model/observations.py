"""What an input records, before it is counted: ballots, games, criteria or a grid."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property

import numpy as np

from solcon.engine import Indices, restrict
from solcon.model.counts import Counts
from solcon.model.relation import Relation
from solcon.model.whole import Numbers
from solcon.text import count_of

Note = Callable[[str], None]
EXAMPLES = 5


class Observations(ABC):
    """Records about named alternatives, which tally themselves into a relation."""

    names: Sequence[str]

    @abstractmethod
    def tally(self, note: Note) -> Relation:
        """The majority relation. Whatever was assumed on the way goes to `note`."""

    @property
    def compares(self) -> bool:
        """Whether anything here sets two alternatives against each other."""
        return True

    def uncompared(self) -> list[int]:
        """The alternatives that no record compares with any other, where that can happen."""
        return []

    def examples(self) -> list[str]:
        """The first few in words, where they say more than the wins do."""
        return []

    def relation(self, note: Note) -> Relation:
        relation = self.tally(note)
        relation._observations = self if isinstance(self, Sample) else None
        return relation


class Sample(Observations):
    """Observations made one by one. Equal ones are held once, with their number in `copies`."""

    # What one of them is called, and what several are.
    unit: tuple[str, str]
    copies: Numbers

    @property
    def total(self) -> int:
        return int(self.copies.sum())

    @abstractmethod
    def counts(self, copies: Numbers) -> Counts:
        """The counts, had each observation been made that many times."""

    def draw(self, rng: np.random.Generator) -> Numbers:
        """The copies in a resample: as many as there are, drawn with replacement."""
        if (owners := self._owners) is None:
            return rng.multinomial(self.total, self.copies.astype(np.float64) / self.total)
        drawn = rng.integers(len(owners), size=len(owners))
        return np.bincount(owners[drawn], minlength=len(self.copies))

    @cached_property
    def _owners(self) -> Indices | None:
        """Each observation's kind, where most differ, so that drawing one by one is faster."""
        if self.total > 8 * len(self.copies):
            return None
        return np.repeat(np.arange(len(self.copies)), self.copies.astype(np.intp))

    def resamples(self, rng: np.random.Generator, count: int) -> Iterator[Counts]:
        return (self.counts(self.draw(rng)) for _ in range(count))

    def among(self, kept: Indices) -> Sample:
        return _PartOfSample(self, kept)


class _PartOfSample(Sample):
    """The same observations, for some of the alternatives."""

    def __init__(self, whole: Sample, kept: Indices) -> None:
        self.whole, self.kept = whole, kept
        self.names = [whole.names[number] for number in kept]
        self.unit, self.copies = whole.unit, whole.copies

    def counts(self, copies: Numbers) -> Counts:
        return self.whole.counts(copies).cut(self.kept)

    def resamples(self, rng: np.random.Generator, count: int) -> Iterator[Counts]:
        return (counts.cut(self.kept) for counts in self.whole.resamples(rng, count))

    def tally(self, note: Note) -> Relation:
        return among(self.whole.tally(note), self.kept)


def among(relation: Relation, kept: Indices) -> Relation:
    """The relation on some of its alternatives. No pair's counts depend on the others."""
    names = [relation.names[number] for number in kept]
    counts = relation._counts and relation._counts.cut(kept)
    part = Relation(names, restrict(relation._wins, kept), counts)
    if isinstance(relation._observations, Sample):
        part._observations = relation._observations.among(kept)
    return part


class Stated(Observations):
    """An input that says outright who beats whom."""

    def __init__(self, relation: Relation) -> None:
        self.names, self._relation = relation.names, relation

    def tally(self, note: Note) -> Relation:
        return self._relation


def note_never_met(note: Note, pairs: int, how: str = "never met") -> None:
    if pairs:
        note(f"{count_of(pairs, 'pair')} {how}, and each such pair counts as a tie")
