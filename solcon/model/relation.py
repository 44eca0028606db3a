"""A majority relation: named alternatives, and who beats whom."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from decimal import Decimal
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from solcon.engine import Matrix, Vector
from solcon.errors import InputError, SelectionError, did_you_mean, import_extra
from solcon.model.counts import Counts
from solcon.model.whole import plain_number
from solcon.text import count_of, shown

if TYPE_CHECKING:
    from solcon.model.observations import Observations


class Relation:
    """An asymmetric relation on named alternatives. A pair that nobody wins is a tie.

    Make one with `solcon.read`, `Relation.from_matrix` or `Relation.from_edges`.

    >>> Relation.from_edges([("a", "b"), ("b", "c")])
    <Relation: 3 alternatives, 2 wins, 1 tie>
    """

    def __init__(self, names: Sequence[str], wins: Matrix, counts: Counts | None = None) -> None:
        if not len(names):
            raise InputError("there are no alternatives", "a relation needs at least one")
        # A reader may have marked a name as a number's text, and it then equals no plain string.
        self.names = tuple([str(name) if isinstance(name, str) else name for name in names])
        self.source: str | None = None
        self.notes: tuple[str, ...] = ()
        self._wins = wins
        self._counts = counts
        # Kept only where they can be resampled.
        self._observations: Observations | None = None
        self._index = {name: position for position, name in enumerate(self.names)}
        if len(self._index) < len(self.names):
            repeated = Counter(self.names).most_common(1)[0][0]
            raise InputError(f"the name {shown(repeated)} is repeated", "give each its own name")

    @classmethod
    def from_matrix(cls, array: ArrayLike, names: Iterable[object] | None = None) -> Relation:
        """i beats j when cell (i, j) exceeds cell (j, i). Names default to "1" … "n".

        A 0/1 matrix with ones both ways is refused, unless it is complete with ones on its
        diagonal, which means "beats or ties".

        Args:
            array: A square of numbers or Booleans, or a data frame, whose labels count.
            names: One for each row.

        >>> Relation.from_matrix([[0, 7], [3, 0]], ["x", "y"]).beats("x", "y")
        True
        """
        from solcon.readers import objects

        return objects.from_matrix(array, names)

    @classmethod
    def from_edges(
        cls, pairs: Iterable[Iterable[object]], names: Iterable[object] | None = None
    ) -> Relation:
        """From (winner, loser) pairs.

        Args:
            pairs: The wins, or a networkx graph or data frame of them.
            names: Fixes the order, and adds those who only tie.

        >>> Relation.from_edges([("a", "b")], ["a", "b", "c"]).tied_pairs
        2
        """
        from solcon.readers import objects

        return objects.from_edges(pairs, names)

    def __eq__(self, other: object) -> bool:
        """The same names in the same order, and the same wins."""
        if not isinstance(other, Relation):
            return NotImplemented
        return self.names == other.names and bool(self._wins.equal_rows(other._wins).all())

    def __hash__(self) -> int:
        return hash(self.names)

    def __len__(self) -> int:
        return len(self.names)

    def __repr__(self) -> str:
        sizes = ((len(self), "alternative"), (self.decided_pairs, "win"), (self.tied_pairs, "tie"))
        return f"<Relation: {', '.join(count_of(*size) for size in sizes)}>"

    @property
    def decided_pairs(self) -> int:
        return int(self._wins.row_counts().sum())

    @property
    def tied_pairs(self) -> int:
        return len(self) * (len(self) - 1) // 2 - self.decided_pairs

    @property
    def is_tournament(self) -> bool:
        """Whether there are no ties."""
        return not self.tied_pairs

    def index(self, name: str) -> int:
        """The position of an alternative in `names`."""
        name = str(name)
        if name not in self._index:
            fix = did_you_mean(name, self.names, "'solcon matrix' shows the names")
            raise SelectionError(f"there is no alternative {shown(name)}", fix)
        return self._index[name]

    def beats(self, winner: str, loser: str) -> bool:
        return bool(self._wins.row(self.index(winner))[self.index(loser)])

    def to_array(self) -> Vector:
        """The matrix M as a Boolean array."""
        return self._wins.to_array().copy()

    def to_networkx(self) -> Any:
        """A DiGraph with an edge for each win. Its `weight` is the margin, if there are counts."""
        graph = import_extra("networkx", "graph", "to_networkx").DiGraph()
        graph.add_nodes_from(self.names)
        for winner, name in enumerate(self.names):
            for loser in np.flatnonzero(self._wins.row(winner)).tolist():
                graph.add_edge(name, self.names[loser])
                if self._counts:
                    own, other = (Decimal(str(n)) for n in self._counts.pair(winner, loser))
                    graph[name][self.names[loser]]["weight"] = plain_number(own - other)
        return graph


def require_asymmetric(
    names: Sequence[str],
    wins: Matrix,
    place: Callable[[int, int], str] | None,
    fix: str,
    *tries: Mapping[str, Any],
) -> None:
    """`place` tells where the input says that one beats another."""
    if pair := (wins & wins.T).first_one():
        first, second = (shown(names[index]) for index in pair)
        clash = "beats itself" if pair[0] == pair[1] else f"and {second} beat each other"
        cells = dict.fromkeys([pair, pair[::-1]])
        where = " and ".join(place(*cell) for cell in cells) if place else ""
        raise InputError(f"{first} {clash}", fix, where)._or_try(*tries)
