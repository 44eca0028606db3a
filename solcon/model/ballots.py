"""Ranked ballots, and their count pair by pair."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Any, NamedTuple

import numpy as np

from solcon import engine
from solcon.engine import Indices
from solcon.errors import InputError
from solcon.model.counts import Counts, TableCounts
from solcon.model.observations import EXAMPLES, Note, Sample, note_never_met
from solcon.model.relation import Relation
from solcon.model.whole import Numbers, as_whole_numbers, whole_array
from solcon.text import listing

# In any one array, while resampling.
_MOST_CELLS = 16_000_000
_ONE = Decimal(1)
# The rank of a candidate of whom a ballot says nothing at all. They stand last in its order.
NO_OPINION = 2**30


class BallotBox:
    """Collects ballots, equal ones once. A whole weight is a number of voters."""

    def __init__(self) -> None:
        self.lines = 0
        self._copies: dict[tuple[tuple[int, ...], tuple[int, ...], Decimal], int] = {}

    @property
    def total(self) -> Decimal:
        return sum((worth * n for (_, _, worth), n in self._copies.items()), Decimal(0))

    def add(
        self, weight: Decimal | int, order: Sequence[int], ranks: Sequence[int] | None = None
    ) -> None:
        """`ranks` gives each candidate in `order` its rank, where some are equal."""
        self.lines += 1
        voters = int(weight)
        worth, copies = (_ONE, voters) if voters == weight else (Decimal(weight), 1)
        distinct = not ranks or (len(set(ranks)) == len(ranks) and ranks[-1] != NO_OPINION)
        key = (tuple(order), () if distinct else tuple(ranks or ()), worth)
        self._copies[key] = self._copies.get(key, 0) + copies

    def add_groups(self, weight: Decimal | int, groups: Sequence[Sequence[int]]) -> None:
        order = [candidate for group in groups for candidate in group]
        self.add(weight, order, [rank for rank, group in enumerate(groups) for _ in group])

    def close(self, names: Sequence[str], unranked: str | None) -> Ballots:
        if not self._copies:
            raise InputError("there are no ballots", "the file may be cut short")
        kinds = list(self._copies)
        by_length = defaultdict(list)
        for number, (order, _, _) in enumerate(kinds):
            by_length[len(order)].append(number)
        piles, small = [], np.int16 if len(names) < 2**15 else np.int32
        for length, numbers in by_length.items():
            ranks = None
            if any(kinds[n][1] for n in numbers):
                ranks = np.array([kinds[n][1] or range(length) for n in numbers], np.int32)
            orders = np.array([kinds[n][0] for n in numbers], small)
            piles.append(Pile(np.array(numbers), orders, ranks))
        distinct = list({worth for _, _, worth in kinds})
        whole, places = as_whole_numbers(distinct)
        worth_of = dict(zip(distinct, whole, strict=True))
        copies = whole_array(list(self._copies.values()), max(whole))
        worth = np.array([worth_of[worth] for _, _, worth in kinds], dtype=copies.dtype)
        return Ballots(names, piles, copies, worth, places, unranked != "ignore")


class Pile(NamedTuple):
    """Ballots of one length, which numpy can count at once."""

    numbers: Indices
    orders: Numbers
    ranks: Numbers | None


class Ballots(Sample):
    unit = ("ballot", "ballots")
    # A reader that has its own rule for those left out says so itself.
    notes_partial = True

    def __init__(
        self,
        names: Sequence[str],
        piles: list[Pile],
        copies: Numbers,
        worth: Numbers,
        places: int,
        unranked_last: bool,
    ) -> None:
        """`worth` is the weight of one copy, times 10^places."""
        self.names, self.piles, self.unranked_last = names, piles, unranked_last
        self.copies, self.worth, self.places = copies, worth, places

    @property
    def compares(self) -> bool:
        fewest = 1 if self.unranked_last and len(self.names) > 1 else 2
        return any(pile.orders.shape[1] >= fewest for pile in self.piles)

    @property
    def puts_some_last(self) -> bool:
        lengths = (pile.orders.shape[1] for pile in self.piles)
        return self.unranked_last and any(0 < length < len(self.names) for length in lengths)

    def uncompared(self) -> list[int]:
        if self.unranked_last:
            return []
        is_compared = np.zeros(len(self.names), dtype=bool)
        for pile in self.piles:
            is_compared[pile.orders] |= pile.orders.shape[1] > 1
        return list(np.flatnonzero(~is_compared).tolist())

    def examples(self) -> list[str]:
        found = {}
        for pile in self.piles:
            for row in np.flatnonzero(pile.numbers < EXAMPLES):
                order = pile.orders[row].tolist()
                ranks = range(len(order)) if pile.ranks is None else pile.ranks[row].tolist()
                groups = defaultdict(list)
                for candidate, rank in zip(order, ranks, strict=True):
                    groups[rank].append(self.names[candidate])
                silent = groups.pop(NO_OPINION, [])
                text = " > ".join(map(" = ".join, groups.values())) or "blank"
                found[int(pile.numbers[row])] = text + f"; no opinion of {listing(silent)}" * bool(
                    silent
                )
        weights = (self.copies * self.worth)[:EXAMPLES].tolist()
        return [f"{weight / 10**self.places:.12g} × {found[n]}" for n, weight in enumerate(weights)]

    def counts(self, copies: Numbers) -> Counts:
        return TableCounts(self._count(copies * self.worth)[0], self.places)

    def resamples(self, rng: np.random.Generator, count: int) -> Iterator[Counts]:
        """Unless ballots name few of the candidates, one product counts many resamples at once."""
        size, heaviest = len(self.names), self.total * int(self.worth.max())
        compared = sum(pile.orders.size * pile.orders.shape[1] for pile in self.piles)
        at_once = min(_MOST_CELLS // max(len(self.copies), size * size), count)
        is_sparse = len(self.copies) * size * size > max(_MOST_CELLS, min(at_once, 100) * compared)
        if is_sparse or at_once < 2 or heaviest >= 2**53:
            yield from super().resamples(rng, count)
            return
        exact: Any = np.float32 if heaviest < 2**24 else np.float64
        levels, step = self._levels(), max(1, _MOST_CELLS // (4 * size * size))
        for done in range(0, count, at_once):
            weights = np.empty((min(at_once, count - done), len(levels)), exact)
            for row in weights:
                row[:] = self.draw(rng) * self.worth
            tables = np.zeros((len(weights), size * size), exact)
            for first in range(0, len(levels), step):
                some = levels[first : first + step]
                prefers = (some[:, :, None] < some[:, None, :]).reshape(len(some), -1)
                tables += weights[:, first : first + step] @ prefers.astype(exact)
            for table in tables:
                yield TableCounts(table.astype(np.int64).reshape(size, size), self.places)

    def _levels(self) -> Numbers:
        """For each ballot and candidate: the lower the better, and NaN where nothing is said."""
        unranked = NO_OPINION if self.unranked_last else np.nan
        levels = np.full((len(self.copies), len(self.names)), unranked, dtype=np.float64)
        for numbers, orders, ranks in self.piles:
            own = np.arange(orders.shape[1]) if ranks is None else ranks
            levels[numbers[:, None], orders] = np.where(own == NO_OPINION, np.nan, own)
        return levels

    def tally(self, note: Note) -> Relation:
        size, weights = len(self.names), self.copies * self.worth
        table, unmet = self._count(weights)
        counts = TableCounts(table, self.places)
        short = (pile for pile in self.piles if 0 < pile.orders.shape[1] < size)
        if partial := sum(int(weights[pile.numbers].sum()) for pile in short) * self.notes_partial:
            how = "placed last, tied" if self.unranked_last else "not compared"
            empty = (pile for pile in self.piles if not pile.orders.shape[1])
            blank = counts.number(sum(int(weights[pile.numbers].sum()) for pile in empty))
            note(
                f"{counts.number(partial):,} of {counts.number(int(weights.sum())):,} ballots are "
                f"partial{f', and {blank:,} blank' * bool(blank)}: unranked alternatives were "
                f"{how} (see --unranked)"
            )
        note_never_met(note, unmet, "met on no ballot")
        return Relation(self.names, engine.from_array(table > table.T), counts)

    def _count(self, weights: Numbers) -> tuple[Numbers, int]:
        """The support of each against each, and how many pairs no ballot compares."""
        size = len(self.names)
        if weights.sum() < 2**31:
            weights = weights.astype(np.int32)  # Half the memory, with thousands of candidates.
        # above[i, j]: ballots that rank both, i above j. level[i, j]: both, equally.
        above = np.zeros((size, size), dtype=weights.dtype)
        level = np.zeros_like(above)
        mentions = np.zeros(size, dtype=weights.dtype)
        # mute[i, j]: ballots that rank i and have no opinion of j.
        mute = np.zeros(above.shape, above.dtype)
        for pile in self.piles:
            _add_pile(pile, weights[pile.numbers], (above, level, mute), mentions)
        if self.unranked_last:
            absent = int((mentions == 0).sum())
            return mentions[:, None] - above.T - level - level.T - mute, absent * (absent - 1) // 2
        met = np.count_nonzero(np.triu(above + above.T + level + level.T, 1))
        return above, size * (size - 1) // 2 - int(met)


def _add_pile(
    pile: Pile, weights: Numbers, tables: tuple[Numbers, Numbers, Numbers], mentions: Numbers
) -> None:
    above, level, mute = (table.reshape(-1) for table in tables)
    order, ranks = pile.orders.astype(np.intp), pile.ranks
    size, length = len(mentions), order.shape[1]
    for position in range(length):
        if ranks is not None:
            weights = weights * (ranks[:, position] != NO_OPINION)
        np.add.at(mentions, order[:, position], weights)
        keys = (order[:, position, None] * size + order[:, position + 1 :]).ravel()
        repeated = np.repeat(weights, length - position - 1)
        if ranks is not None:
            silent = (ranks[:, position + 1 :] == NO_OPINION).ravel()
            equal = (ranks[:, position, None] == ranks[:, position + 1 :]).ravel()
            np.add.at(mute, keys[silent], repeated[silent])
            np.add.at(level, keys[equal], repeated[equal])
            keys, repeated = keys[~equal & ~silent], repeated[~equal & ~silent]
        np.add.at(above, keys, repeated)
