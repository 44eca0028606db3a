"""Which way the columns of a score table point, going by its ranks or its overall score."""

from __future__ import annotations

import numpy as np

from solcon.readers.containers.table import Row, Table
from solcon.readers.layouts.scores._headings import (
    is_composite,
    is_place,
    is_total,
    may_be_summary,
    sounds_lower,
)
from solcon.readers.layouts.scores._table import values_in

_FEWEST_RANKED, _MOST_RANKED, _FEWEST_PARTS = 10, 200, 5


def parts_of_total(
    header: Row, table: Table, scores: list[int], merits: list[int]
) -> dict[int, bool]:
    """The columns that an overall score is a weighted sum of, and whether each counts against."""
    totals = [
        n
        for n in scores
        if n not in merits and (may_be_summary(header[n]) or is_composite(header[n]))
    ]
    # Many totals each have parts of their own.
    if not 0 < len(totals) < 3 or len(merits) < 3:
        return {}
    values = values_in(table, [totals[0], *merits], len(table.rows))
    values = values[:, np.isfinite(values).all(axis=0)]
    if values.shape[1] < 2 * len(merits) + 5 or not values.std(axis=1).all():
        return {}
    total, *others = (values - values.mean(axis=1)[:, None]) / values.std(axis=1)[:, None]
    weights = np.linalg.lstsq(np.transpose(others), total, rcond=None)[0]
    if np.mean((total - weights @ others) ** 2) > 0.002:
        return {}
    parts = zip(merits, weights.tolist(), strict=True)
    return {
        n: (weight < 0) != sounds_lower(header[totals[0]])
        for n, weight in parts
        if abs(weight) > 0.015
    }


def headline_columns(header: Row, table: Table, merits: list[int]) -> list[int]:
    """One or two, such as "Points" or "Avg. Grade", that the many others lead up to."""
    totals = [n for n in merits if is_total(header[n])]
    others = [n for n in merits if n not in totals]
    if not 0 < len(totals) < 3 or len(others) < _FEWEST_PARTS:
        return []
    steps = np.nan_to_num(np.diff(values_in(table, totals, _FEWEST_RANKED)))
    return [
        n
        for n, own in zip(totals, steps, strict=True)
        if may_be_summary(header[n]) or (own >= 0).all() or (own <= 0).all()
    ]


def _ranked_rows(header: Row, table: Table) -> int:
    """How many rows at the top are in the order of a rank or of an overall score."""
    longest = 0
    for n, heading in enumerate(header):
        if (is_summary := may_be_summary(heading)) or is_place(heading) or heading == "#":
            steps = np.nan_to_num(np.diff(values_in(table, [n], _MOST_RANKED)[0]))
            for way in (1, -1)[: 1 + is_summary]:
                end = int(np.argmax(np.append(way * steps < 0, True)))
                if np.count_nonzero(steps[:end]) >= _FEWEST_RANKED - 1:
                    longest = max(longest, end + 1)
    return longest


def against_order(header: Row, table: Table, scores: list[int]) -> dict[int, bool]:
    """Where the table is ranked, whether each column that plainly follows it grows down it."""
    trends, ranked = {}, _ranked_rows(header, table)
    for n, values in zip(scores, values_in(table, scores, ranked), strict=True):
        signs = np.sign(np.triu(values[None, :] - values[:, None]))
        grows, falls = np.count_nonzero(signs > 0), np.count_nonzero(signs < 0)
        if max(grows, falls) > 2.5 * min(grows, falls):
            trends[n] = bool(grows > falls)
    return trends
