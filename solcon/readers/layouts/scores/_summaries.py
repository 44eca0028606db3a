"""Columns of a score table that only sum up the others, or describe the alternative."""

from __future__ import annotations

import re

import numpy as np
from numpy.typing import NDArray

from solcon.readers.cells.headings import words_of
from solcon.readers.cells.names import counts_up
from solcon.readers.cells.numbers import is_number, is_word, main_figure
from solcon.readers.cells.square import own_value
from solcon.readers.containers.table import Row, Table
from solcon.readers.layouts.scores._headings import (
    describes,
    is_place,
    is_spread,
    may_be_bookkeeping,
    may_be_summary,
    sounds_lower,
)
from solcon.readers.layouts.scores._units import without_units

_SAMPLED_ROWS, _FEWEST_RANKED = 50, 10
_EXTREME = re.compile(r"\b(min|max|median)\b")
_MEAN = re.compile(r"\b(avg|average|mean)\b")


def _values(table: Table, columns: list[int], rows: int = _SAMPLED_ROWS) -> NDArray[np.float64]:
    """A row for each column, with NaN where there is no number."""
    cells = (map(main_figure, table.column(n)[:rows]) for n in columns)
    return np.array([[own_value(c) if is_number(c) else np.nan for c in own] for own in cells])


def _sums_up(table: Table, column: int, others: list[int], fewest_rows: int) -> bool:
    """Whether it is the sum or the mean of the numbers that each row has in the others."""
    (own,), values = _values(table, [column]), _values(table, others)
    counts = np.isfinite(values).sum(axis=0)
    known = np.isfinite(own) & (counts > 1)
    total = np.where(np.isfinite(values), values, 0).sum(axis=0)[known]
    wholes = (total, total / counts[known])
    is_close = any(np.allclose(own[known], whole, rtol=0.002, atol=0) for whole in wholes)
    return is_close and int(np.count_nonzero(own[known])) >= fewest_rows


def is_mean_of_others(header: Row, table: Table, column: int, columns: list[int]) -> bool:
    """Both its heading and its numbers say so."""
    others = [n for n in columns if n != column]
    return may_be_summary(header[column]) and len(others) > 1 and _sums_up(table, column, others, 3)


def spare_columns(header: Row, table: Table, scores: list[int]) -> list[int]:
    """Those that an offer leaves out. They may still be criteria, so nothing else does."""
    overall = [n for n in scores if may_be_summary(header[n]) or _is_composite(header[n])]
    if 3 * len(overall) > len(scores):
        overall = []
    spare = [n for n in scores if describes(header[n]) or _are_no_amounts(table.column(n))]
    words = {words_of(heading) for heading in header}
    spare += [
        n for n in scores if _EXTREME.sub("mean", own := words_of(header[n])) in words - {own}
    ]
    spare += _complements(table, [n for n in scores if n not in spare])
    clerical = [n for n in scores if may_be_clerical(header[n], table.column(n))]
    clerical = [n for n in clerical if "rank" in header[n].lower() or not sounds_lower(header[n])]
    spare += clerical if 2 * len(clerical) < len(scores) + 1 else []
    plain = [n for n in scores if n not in spare and n not in overall]
    spare += [n for n in overall if not _is_own_measure(header, table, n, plain)]
    for end, others in ((plain[-1:], plain[:-1]), (plain[:1], plain[1:])):
        if len(others) > 2 and _sums_up(table, end[0], others, 4):
            spare += end
    return sorted(set(spare))


def _complements(table: Table, columns: list[int]) -> list[int]:
    """Those that make 100, or 1, with the column before them, as an error does with an accuracy."""
    values = _values(table, columns)
    sums = zip(columns[1:], values[1:] + values[:-1], strict=True) if columns[2:] else ()
    return [
        n
        for n, own in sums
        if len(own) > 2 and any(np.allclose(own, whole, rtol=1e-3) for whole in (1, 100))
    ]


def _is_composite(heading: str) -> bool:
    method = "topsis|vikor|composite|weighted|combined|aggregate|selection"
    return bool(re.fullmatch(f"({method}) (score|index)", words_of(heading)))


def parts_of_total(
    header: Row, table: Table, scores: list[int], merits: list[int]
) -> dict[int, bool]:
    """The columns that an overall score is a weighted sum of, and whether each counts against."""
    totals = [
        n
        for n in scores
        if n not in merits and (may_be_summary(header[n]) or _is_composite(header[n]))
    ]
    if not totals or len(merits) < 3:
        return {}
    values = _values(table, [totals[0], *merits], len(table.rows))
    values = values[:, np.isfinite(values).all(axis=0)]
    if values.shape[1] < 2 * len(merits) + 5 or not values.std(axis=1).all():
        return {}
    total, *others = (values - values.mean(axis=1)[:, None]) / values.std(axis=1)[:, None]
    weights = np.linalg.lstsq(np.transpose(others), total, rcond=None)[0]
    if np.mean((total - weights @ others) ** 2) > 0.002:
        return {}
    parts = zip(merits, weights.tolist(), strict=True)
    return {n: weight < 0 for n, weight in parts if abs(weight) > 0.015}


def _are_no_amounts(cells: list[str]) -> bool:
    """Yes and no, or years with dates among them."""
    figured = [
        main_figure(cell).split("/")[0].strip() for cell in cells if re.search("[0-9]", cell)
    ]
    return not figured or (
        4 * sum(map(is_word, figured)) >= len(figured) and not without_units(cells)
    )


def against_order(header: Row, table: Table, scores: list[int]) -> dict[int, bool]:
    """Where the table is ranked, whether each column that plainly follows it grows down it."""
    places = [n for n, heading in enumerate(header) if is_place(heading) or heading == "#"]
    totals = [n for n, heading in enumerate(header) if may_be_summary(heading)]
    steps = {n: np.diff(_values(table, [n])[0]) for n in places + totals}
    is_sorted = (
        not (own < 0).any() or (n in totals and not (own > 0).any())
        for n, own in steps.items()
        if np.count_nonzero(own[np.isfinite(own)]) >= _FEWEST_RANKED - 1
    )
    if not scores or not any(is_sorted):
        return {}
    trends = {}
    for n, values in zip(scores, _values(table, scores), strict=True):
        signs = np.sign(np.triu(values[None, :] - values[:, None]))
        grows, falls = np.count_nonzero(signs > 0), np.count_nonzero(signs < 0)
        if max(grows, falls) > 2.5 * min(grows, falls):
            trends[n] = bool(grows > falls)
    return trends


def _is_own_measure(header: Row, table: Table, column: int, others: list[int]) -> bool:
    """Such as a mean latency: it has a spread of its own, or lies outside all other columns."""
    words = words_of(header[column])
    if not _MEAN.search(words) or not (stem := _MEAN.sub("", words).strip()) or not others:
        return False
    if any(is_spread(heading) and words_of(heading).startswith(stem) for heading in header):
        return True
    (own,), values = _values(table, [column]), _values(table, others)
    is_outside = ~(own >= values).any(axis=0) | ~(own <= values).any(axis=0)
    return bool(2 * (is_outside & ~np.isnan(own)).sum() > len(own))


def may_be_clerical(title: str, cells: list[str]) -> bool:
    if not title or may_be_bookkeeping(title):
        return True
    if len(cells) < 5 or not all(re.fullmatch("[0-9]{1,8}", cell) for cell in cells):
        return False
    return counts_up(cells) or all(1900 <= int(cell) <= 2050 for cell in cells)
