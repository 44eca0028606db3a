"""What a square of numbers means: wins, weak wins, counts, margins or win rates."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence

import numpy as np

from solcon import engine
from solcon.engine import Matrix
from solcon.model.counts import TableCounts
from solcon.model.observations import Note, Observations, note_never_met
from solcon.model.relation import Relation, require_asymmetric
from solcon.model.whole import Numbers

CellPlace = Callable[[int, int], str]


class Grid(Observations):
    def __init__(
        self,
        names: Sequence[str],
        cells: Numbers | Matrix,
        place: CellPlace | None,
        diagonal: float | None,
        *,
        transpose: bool = False,
        as_counts: bool = False,
    ) -> None:
        """`cells` has zeros on its diagonal. A Boolean matrix stands for zeros and ones.

        `diagonal` is what the input had all along its own, if that was one number.
        """
        self.names, self._cells, self._place = names, cells, place
        self._diagonal = diagonal
        self._transpose, self._as_counts = transpose, as_counts

    @property
    def has_plain_diagonal(self) -> bool:
        return self._diagonal is not None

    def tally(self, note: Note) -> Relation:
        cells = self._cells
        if isinstance(cells, Matrix):
            return self._from_ones(cells, note)
        zero, one = cells == 0, cells == 1
        if (zero | one).all():
            return self._from_ones(engine.from_array(one), note)
        if self.is_one_triangle(cells):
            cells = self._completed(cells.astype(np.float64), note)
            zero, one = cells == 0, cells == 1
        elif _is_one_sided(cells) and not self._as_counts:
            note(
                "one triangle holds nothing but 0, so every win follows the order of the rows"
                + "; if the other holds win rates, pass --blank 0" * bool(cells.max() <= 1)
            )
        if self._transpose:
            cells = cells.T
        elif _are_shares(cells):
            # Studies of paired comparison often print them the other way round.
            note("each cell was read as the row's share against the column (see --transpose)")
        wins = engine.from_array(cells > cells.T)
        if wins.first_one() is None and len(cells) > 2 and len(np.unique(cells[0, 1:])) > 1:
            note("every cell equals its opposite, as distances, correlations or games played do")
        if (cells >= 0).all():
            note_never_met(note, (int(np.count_nonzero(zero & zero.T)) - len(cells)) // 2)
        only_outcomes = (zero | one | (cells == -1) | (cells == 0.5)).all()
        return Relation(self.names, wins, None if only_outcomes else TableCounts(cells))

    def is_one_triangle(self, cells: Numbers) -> bool:
        """Shares beside a diagonal of 0.5 or 50, or ratios beside ones, give their opposites."""
        if self._as_counts or not 0 < (self._diagonal or 0) < math.inf:
            return False
        if self._diagonal == 1:
            return _is_one_sided(cells) and _are_ratios(cells)
        if ((cells == 0) | (cells == 1)).all():
            return False
        one_side = not np.triu(cells).any() or not np.tril(cells).any()
        return bool(one_side and ((cells >= 0) & (cells <= 2 * (self._diagonal or 0))).all())

    def _completed(self, cells: Numbers, note: Note) -> Numbers:
        if self._diagonal == 1:
            note("one triangle is filled in: its cells were read as ratios (see --counts)")
            cells += np.divide(1, cells.T, out=np.zeros_like(cells), where=cells.T > 0)
            return cells
        total = 2 * (self._diagonal or 0)
        note(
            f"one triangle is filled in: its cells were read as shares of {total:g}, "
            "twice the diagonal (see --counts)"
        )
        rest = rest_of(total, cells.T)
        whole: Numbers = cells + (np.tril(rest, -1) if np.triu(cells).any() else np.triu(rest, 1))
        return whole

    def _from_ones(self, ones: Matrix, note: Note) -> Relation:
        size, counts = len(ones), None
        if self._as_counts or self._diagonal == 1:
            unmet = (size * (size - 1) - int((ones + ones.T).row_counts().sum())) // 2
        if self._as_counts:
            note_never_met(note, unmet)
            table = ones.to_array().view(np.uint8)
            counts = TableCounts(table.T if self._transpose else table)
        elif self._diagonal == 1 and not unmet:
            note("ones on the diagonal and no empty pair: 1 was read as 'beats or ties'")
        else:
            fix = "clear one, or both for a tie, or pass --counts to read the cells as games won"
            require_asymmetric(self.names, ones, self._place, fix, {"counts": True})
        wins = ones.T & ~ones if self._transpose else ones & ~ones.T
        return Relation(self.names, wins, counts)


def _is_one_sided(cells: Numbers) -> bool:
    """Whether one triangle is all 0, and the other all above it."""
    if len(cells) < 3 or (cells[0, 1] != 0) == (cells[1, 0] != 0):
        return False
    upper = cells if cells[0, 1] else cells.T
    return all(not row[:n].any() and (row[n + 1 :] > 0).all() for n, row in enumerate(upper))


def _are_ratios(cells: Numbers) -> bool:
    """On Saaty's scale from 1/9 to 9. Correlations and shares never pass 1."""
    given = cells[cells > 0]
    return bool(0.1 <= given.min() < 1 < given.max() <= 10)


def _are_shares(cells: Numbers) -> bool:
    """Going by the first alternative's pairs. Whole numbers may be counts of voters."""
    row, column = cells[0, 1:], cells[1:, 0]
    if cells.dtype.kind != "f" or not (is_split := (2 * row != np.round(2 * row))).any():
        return False
    totals = (row + column)[is_split]
    return any(np.allclose(totals, whole, rtol=0.011) for whole in (1, 100))


def rest_of(total: float, shares: Numbers) -> Numbers:
    """Without the noise that makes 1 − 0.58 into 0.42000000000000004."""
    rest: Numbers = np.round(total - shares.astype(np.float64), 15 - math.ceil(math.log10(total)))
    return rest
