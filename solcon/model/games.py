"""Results between pairs: single games, or totals. The larger total wins."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from itertools import islice

import numpy as np

from solcon.engine import Indices, Vector
from solcon.model.counts import Counts, PairCounts
from solcon.model.observations import EXAMPLES, Note, Observations, Sample, note_never_met
from solcon.model.relation import Relation
from solcon.model.whole import Numbers


class Totals(Observations):
    """Support for winners over losers, times 10^places. A weight of 0 shows that two have met."""

    def __init__(
        self,
        names: Sequence[str],
        winners: Indices,
        losers: Indices,
        weights: Numbers,
        places: int = 0,
    ) -> None:
        apart = winners != losers
        self.names, self.places = names, places
        self.winners, self.losers, self.weights = winners[apart], losers[apart], weights[apart]

    @property
    def compares(self) -> bool:
        return bool(len(self.weights))

    @cached_property
    def _cells(self) -> tuple[Indices, Indices]:
        """The keys of the pairs that met, both ways, and the place of each result among them."""
        size, winners, losers = len(self.names), self.winners, self.losers
        both_ways = np.concatenate([winners * size + losers, losers * size + winners])
        return np.unique(both_ways, return_inverse=True)

    def uncompared(self) -> list[int]:
        meetings = np.bincount(self._cells[0] // len(self.names), minlength=len(self.names))
        return list(np.flatnonzero(meetings == 0).tolist())

    def _added(self, weights: Numbers) -> PairCounts:
        keys, slots = self._cells
        totals = np.zeros(len(keys), dtype=weights.dtype)
        np.add.at(totals, slots[: len(weights)], weights)
        return PairCounts(len(self.names), keys, totals, self.places)

    def tally(self, note: Note) -> Relation:
        size, counts = len(self.names), self._added(self.weights)
        note_never_met(note, size * (size - 1) // 2 - len(self._cells[0]) // 2)
        return Relation(self.names, counts.majority(size), counts)


class Games(Totals, Sample):
    """One game a result, or as many as a whole weight says. A draw counts for neither side."""

    unit = ("game", "games")

    def __init__(
        self,
        names: Sequence[str],
        winners: Indices,
        losers: Indices,
        drawn: Vector,
        weights: Numbers | None = None,
        places: int = 0,
    ) -> None:
        size, apart = len(names), winners != losers
        self._first = list(islice(zip(winners, losers, drawn, strict=True), EXAMPLES))
        keys = ((winners * size + losers) * 2 + drawn)[apart]
        weights = np.ones(len(keys), dtype=np.int64) if weights is None else weights[apart]
        if places:
            self.copies, self.worth = np.ones(len(keys), dtype=np.int64), weights * (1 - keys % 2)
        else:
            keys, slots = np.unique(keys, return_inverse=True)
            self.copies, self.worth = np.zeros(len(keys), dtype=weights.dtype), 1 - keys % 2
            np.add.at(self.copies, slots, weights)
        winners, losers = np.divmod(keys // 2, size)
        super().__init__(names, winners, losers, self.copies * self.worth, places)

    @classmethod
    def from_signs(cls, names: Sequence[str], games: Sequence[Sequence[int]]) -> Games:
        """Each game is two sides and 1, 0 or -1, as the first won, drew or lost."""
        first, second, signs = np.array(games, dtype=np.intp).reshape(-1, 3).T
        winners, losers = np.where(signs < 0, [second, first], [first, second])
        return cls(names, winners, losers, signs == 0)

    def examples(self) -> list[str]:
        return [
            f"{self.names[first]} {'draws with' if drawn else 'beats'} {self.names[second]}"
            for first, second, drawn in self._first
        ]

    def counts(self, copies: Numbers) -> Counts:
        return self._added(copies * self.worth)
