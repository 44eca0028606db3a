"""Columns beside a winner that say it was a draw after all, or how often it happened."""

from __future__ import annotations

import re

import numpy as np

from solcon.engine import Vector
from solcon.errors import InputError
from solcon.readers.cells.headings import heading_key, is_bookkeeping, naming, words_of
from solcon.readers.cells.numbers import is_number, readings
from solcon.readers.cells.square import own_value
from solcon.readers.containers.table import Row, Table
from solcon.readers.layouts._header import counts_rows
from solcon.readers.layouts.matches._columns import MatchColumns
from solcon.readers.layouts.matches._pair_totals import words_of_figure
from solcon.readers.layouts.matches._results import is_draw
from solcon.readers.reading import Reading
from solcon.text import count_of, listing, shown

_TICKS = frozenset(("y", "x", "✓", "✔"))
_SAYS_DRAW = frozenset(
    ("draw", "drawn", "tie", "tied", "both_bad", "remis", "unentschieden", "empate")
)
_REMARKS = re.compile(
    r"(.* )?(notes?|comments?|remarks?|method|type|status|decision|finish|how|label)"
)
_RATE = re.compile(r"\b(p|prob|probability|rate|share|pct|percent|fraction|winrate)\b")
_WHEN = re.compile(r"\b(year|season|round|week|day|month|time|game|match|period|session)$")
_COUNTS = re.compile(r"^(n|num|size|proportion|pct|share)$|^(n|num) (votes|battles|games|matches)$")
_WIDEST = 5


def marked_draws(reading: Reading, table: Table, header: Row, columns: MatchColumns) -> Vector:
    flagged = np.zeros(len(table.rows), dtype=bool)
    remarks = [n for n, top in enumerate(header) if _REMARKS.fullmatch(words_of(top))]
    for n in remarks if columns.draw_flag is None else [columns.draw_flag, *remarks]:
        cells = table.column(n)
        key = heading_key(header[n]) if n == columns.draw_flag else ""
        drawn = {cell for cell in set(cells) if _marks_draw(cell, key)}
        if drawn:
            own = np.array([cell in drawn for cell in cells], dtype=bool)
            reading.note(f"{shown(header[n])} marks {count_of(int(own.sum()), 'draw')}")
            flagged |= own
    return flagged


def _marks_draw(cell: str, heading: str) -> bool:
    """`heading` is empty for a column of remarks."""
    if not heading:
        return cell.lower() in _SAYS_DRAW
    if heading == "score":
        # With anything after it, such as penalties or a retirement, a level score has a winner.
        return bool(re.fullmatch(r"\d+ ?\D ?\d+", cell)) and is_draw(cell)
    is_flag = heading not in ("result", "outcome")
    return is_draw(cell) or (is_flag and (readings(cell)[0] == 1 or cell.lower() in _TICKS))


def account_for_figures(reading: Reading, table: Table, header: Row, columns: MatchColumns) -> None:
    """Where each pair has one row each way at most, a number may sum up its games."""
    if columns.repeats is not None or len(header) > _WIDEST:
        return
    keys = list(columns.sides)
    if not columns.is_decided:
        if columns.result is None or columns.scores:
            return
        keys.append(columns.result)
    header = table.padded(header)
    figures = [
        n
        for n, heading in enumerate(header)
        if n not in (*columns.sides, *(columns.scores or ()), columns.result)
        and (n != columns.draw_flag or heading_key(heading) == "score")
        and not (is_bookkeeping(heading) or _WHEN.search(words_of(heading)))
        and all(map(is_number, set(table.column(n))))
        and not counts_rows(table.column(n))
    ]
    kinds = set(zip(*map(table.column, keys), strict=True)) if figures else set()
    if len(kinds) < len(table.rows) or reading.options.get("count_column"):
        return
    if columns.is_decided:
        _question_rates(reading, table, header, columns, figures)
    elif len({kind[:2] for kind in kinds}) == len(kinds):
        return
    elif counts := [n for n in figures if _COUNTS.search(words_of(header[n]))]:
        raise InputError(
            f"{shown(header[counts[0]])} may say how often each result came about",
            "say so with --count-column, or pass --count-column none",
        )._or_try({"count_column": naming(counts[:1], header)}, {"count_column": "none"})
    elif figures[1:]:
        return  # Two are the scores.
    titles = listing([shown(header[n] or f"column {n + 1}") for n in figures])
    reading.note(f"each row is one game: no count was taken from {titles} (see --count-column)")


def _question_rates(
    reading: Reading, table: Table, header: Row, columns: MatchColumns, figures: list[int]
) -> None:
    for n in (n for n in figures if _RATE.search(words_of_figure(header[n]))):
        values = set(map(own_value, table.column(n)))
        if 2 * min(values) < (1 if max(values) <= 1 else 100) and reading.is_undeclared:
            named = naming([*columns.sides, n], header)
            raise InputError(
                f"{shown(header[n])} is below a half for some winners, so it may be the result",
                "pass --layout rates if so, and --from matches if each row is one game",
            )._or_try({"layout": "rates", "columns": named}, {"kind": "matches"})


def note_rare_marks(reading: Reading, table: Table, header: Row, columns: MatchColumns) -> None:
    """Beside a winner and a loser, a column with no heading that is nearly empty may mark draws."""
    if columns.result is not None or columns.scores or table.width > 2 * _WIDEST:
        return
    for n, heading in enumerate(table.padded(header)):
        marks = [] if heading or n == columns.repeats else list(filter(None, table.column(n)))
        if 0 < len(set(marks)) < 3 and 4 * len(marks) < len(table.rows):
            reading.note(
                f"column {n + 1} marks {count_of(len(marks), 'row')}, as with {shown(marks[0])}, "
                "and was left out: they count as wins too (see --skip-rows)"
            )
