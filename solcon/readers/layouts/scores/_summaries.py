"""Columns of a score table that only sum up the others, or describe the alternative."""

from __future__ import annotations

import re
from itertools import combinations

import numpy as np

from solcon.readers.cells.headings import words_of
from solcon.readers.cells.names import counts_up
from solcon.readers.cells.numbers import is_word, main_figure
from solcon.readers.containers.table import Row, Table
from solcon.readers.layouts.scores._headings import (
    describes,
    is_composite,
    is_price,
    is_resource,
    is_spread,
    is_standard_metric,
    may_be_bookkeeping,
    may_be_summary,
    sounds_lower,
)
from solcon.readers.layouts.scores._table import values_in
from solcon.readers.layouts.scores._units import without_units

_MOST_COMPARED = 40
_DRAWS = re.compile("((home|away) )?(d|draws?|drawn)")
_EXTREME = re.compile(r"\b(min|max|median)\b")
_MEAN = re.compile(r"\b(avg|average|mean)\b")


def _sums_up(table: Table, column: int, others: list[int], fewest_rows: int) -> bool:
    """Whether it is the sum or the mean of the numbers that each row has in the others."""
    (own,), values = values_in(table, [column]), values_in(table, others)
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
    overall = [n for n in scores if may_be_summary(header[n]) or is_composite(header[n])]
    # Beside only a price or a time, a score sums nothing up.
    others = [n for n in scores if n not in overall and not describes(header[n])]
    is_alone = any(is_price(header[n]) for n in others) and len(others) < 3
    if 3 * len(overall) > len(scores) or is_alone:
        overall = []
    spare = [n for n in scores if describes(header[n]) or _are_no_amounts(table.column(n))]
    words = {words_of(heading) for heading in header}
    means = {_without(_MEAN, own) for own in words if _MEAN.search(own)}
    extremes = [n for n in scores if _EXTREME.search(words_of(header[n]))]
    spare += [n for n in extremes if _without(_EXTREME, words_of(header[n])) in means]
    spare += _complements(table, [n for n in scores if n not in spare])
    clerical = [n for n in scores if may_be_clerical(header[n], table.column(n))]
    clerical = [n for n in clerical if "rank" in header[n].lower() or not sounds_lower(header[n])]
    spare += clerical if 2 * len(clerical) < len(scores) + 1 else []
    plain = [n for n in scores if n not in spare and n not in overall]
    spare += [n for n in overall if not _is_own_measure(header, table, n, plain)]
    for end, others in ((plain[-1:], plain[:-1]), (plain[:1], plain[1:])):
        if len(others) > 2 and _sums_up(table, end[0], others, 4):
            spare += end
    # An F1 lies so near the mean of its neighbours that it may pass for it.
    derived = _made_of_others(table, [n for n in plain if n not in spare])
    spare += [n for n in derived if not is_standard_metric(header[n])]
    if {"w", "won", "wins"} & words:
        spare += [n for n in scores if _DRAWS.fullmatch(words_of(header[n]))]
    return sorted(set(spare))


def _without(statistic: re.Pattern[str], words: str) -> str:
    return " ".join(statistic.sub("", words).split())


def _made_of_others(table: Table, columns: list[int]) -> list[int]:
    """Those that are the sum, the mean or the product of a run of the others."""
    values = values_in(table, columns[:_MOST_COMPARED])
    values = values[:, np.isfinite(values).all(axis=0)]
    found: set[int] = set()
    for start, end in combinations(range(len(values) + 1), 2):
        run = values[start:end]
        # A short run, or one whose columns are nearly the same, matches by chance.
        if min(run.shape) < 3 or np.allclose(run, run[0], rtol=0.02):
            continue
        with np.errstate(all="ignore"):
            wholes = [run.prod(axis=0), *[run.sum(axis=0), run.mean(axis=0)] * (len(run[0]) > 5)]
            for whole in filter(np.ptp, wholes):
                is_close = (np.abs(values - whole) <= 0.001 * np.abs(whole)).all(axis=1)
                found |= {columns[n] for n in np.flatnonzero(is_close) if not start <= n < end}
    return sorted(found) if 2 * len(found) < len(columns) else []


def _complements(table: Table, columns: list[int]) -> list[int]:
    """Those that make 100, or 1, with the column before them, as an error does with an accuracy."""
    values = values_in(table, columns)
    sums = zip(columns[1:], values[1:] + values[:-1], strict=True) if columns[2:] else ()
    return [
        n
        for n, own in sums
        if len(own) > 2 and any(np.allclose(own, whole, rtol=1e-3) for whole in (1, 100))
    ]


def _are_no_amounts(cells: list[str]) -> bool:
    """Yes and no, or years with dates among them."""
    figured = [
        main_figure(cell).split("/")[0].strip() for cell in cells if re.search("[0-9]", cell)
    ]
    return not figured or (
        4 * sum(map(is_word, figured)) >= len(figured) and not without_units(cells)
    )


def off_scale(table: Table, columns: list[int]) -> list[int]:
    """Where most columns are shares, those at either end that are not: facts about the row."""
    values = values_in(table, columns, len(table.rows))
    is_share = ~(np.abs(values) > 1).any(axis=1) & (values > np.floor(values)).any(axis=1)
    odd = np.flatnonzero(~is_share).tolist()
    if not odd or 2 * (odd[-1] + 1 - odd[0]) > len(columns):
        return []
    return columns[odd[0] : odd[-1] + 1] if odd[0] == 0 or odd[-1] == len(columns) - 1 else []


def _is_own_measure(header: Row, table: Table, column: int, others: list[int]) -> bool:
    """Such as a mean latency: it has a spread of its own, or lies outside all other columns."""
    words = words_of(header[column])
    if not _MEAN.search(words) or not (stem := _without(_MEAN, words)) or not others:
        return False
    if is_resource(stem) and not any(
        is_resource(header[n]) and sounds_lower(header[n]) for n in others
    ):
        return True
    if any(is_spread(heading) and stem in words_of(heading) for heading in header):
        return True
    (own,), values = values_in(table, [column]), values_in(table, others)
    is_outside = ~(own >= values).any(axis=0) | ~(own <= values).any(axis=0)
    return bool(2 * (is_outside & ~np.isnan(own)).sum() > len(own))


def may_be_clerical(title: str, cells: list[str]) -> bool:
    if not title or may_be_bookkeeping(title):
        return True
    if len(cells) < 5 or not all(re.fullmatch("[0-9]{1,8}", cell) for cell in cells):
        return False
    return counts_up(cells) or all(1900 <= int(cell) <= 2050 for cell in cells)
