"""Runs of columns that hold a ranking in each row, among a survey's other answers."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from solcon.readers.containers.table import Row, Table, cell_at

_ROWS, _WIDEST = 40, 400
_FEWEST_RANKED, _FEWEST_ROWS = 3, 4


def rank_blocks(table: Table) -> list[range]:
    """Those in which most rows that say anything have each of 1, 2, 3 … once. Longest first."""
    rows = [row[:_WIDEST] for row in table.rows[1:_ROWS]]
    uses = Counter(run for row in rows for run in _permutations(row))
    blocks: list[range] = []
    for run, count in sorted(uses.items(), key=lambda each: -len(each[0])):
        answers = {tuple(row[run.start : run.stop]) for row in rows}
        answered = sum(any(map(str.isdecimal, row[run.start : run.stop])) for row in rows)
        is_usual = count >= _FEWEST_ROWS and 4 * count > 3 * answered and len(answers) > 2
        if is_usual and not any(run.start in other or run[-1] in other for other in blocks):
            blocks.append(run)
    return [run for run in blocks if not _is_cut_short(rows, run)]


def _is_cut_short(rows: list[Row], run: range) -> bool:
    """A candidate whom most rank last, or not at all, stands beside it and shares no rank."""
    for column in (run.start - 1, run.stop):
        marks = [(cell, row) for row in rows if (cell := cell_at(row, column)).isdecimal()]
        is_ranked = marks and all(len(cell) < 4 and int(cell) <= 2 * len(run) for cell, _ in marks)
        shared = sum(cell in row[run.start : run.stop] for cell, row in marks)
        if is_ranked and 4 * shared < len(marks):
            return True
    return False


def _permutations(row: Row) -> Iterator[range]:
    for start in range(len(row)):
        ranks: set[int] = set()
        for end, cell in enumerate(row[start:], start=start + 1):
            if not (cell.isdecimal() and len(cell) < 4 and (rank := int(cell))) or rank in ranks:
                break
            ranks.add(rank)
            if max(ranks) == len(ranks) >= _FEWEST_RANKED:
                yield range(start, end)
