"""The tables of `compute` on a batch: a row for each file, or in full for each of its sets."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import TYPE_CHECKING

from solcon.questions.answer import Failure
from solcon.questions.compute_sheets import rows_of
from solcon.rules.registry import by_key
from solcon.text import listing
from solcon.writers.sheet import Cell, Column, Count, Line, Sheet, Styled, Table, hint

if TYPE_CHECKING:
    from solcon.questions.compute import Result

BATCH_PAGE = 500
_SUMMARY_KEYS = ("core", "uncovered_4", "minimal_undominated", "minimal_dominant")
_SHORT_TITLES = {
    "core": "Core",
    "uncovered_4": "UC4",
    "minimal_undominated": "Schwartz",
    "minimal_dominant": "Smith",
}


def sheets(results: Iterable[Result | Failure], keys: Sequence[str], full: bool) -> Iterator[Sheet]:
    """Page by page, so that memory does not grow with the number of files."""
    results, notes = iter(results), []
    while some := list(islice(results, BATCH_PAGE)):
        yield Sheet("", "", [_in_full(some, keys) if full else _in_brief(some, keys)])
        if full:
            notes += [f"{r.source}: {note}" for r in some for note in getattr(r, "notes", ())]
    if full:
        yield Sheet("", "", [], notes=notes)
        return
    winner = "; the winner is the Condorcet winner" * ("condorcet_winner" in keys)
    more = hint("For the members of every set, add --full, --json or --format csv.")
    yield Sheet("", "", [Line(f"Each solution's column has its size{winner}.", "faint"), more])


def _in_full(results: list[Result | Failure], keys: Sequence[str]) -> Table:
    rows: list[list[Cell]] = []
    for result in results:
        if isinstance(result, Failure):
            rows.append([result.source, Styled("error", "bad"), "", "", result.error])
            continue
        own = [[by_key(key).title, *row] for key in keys for row in rows_of(result, key, True)]
        if result.diameter:
            own.append(["Diameter", "", "", "{} by wins, {} with ties".format(*result.diameter)])
        rows += [[result.source or "", *row] for row in own]
    columns = [Column("File", wrap=True), Column("Solution"), Column("Symbol")]
    return Table([*columns, Column("Size", right=True), Column("Members", wrap=True)], rows)


def _in_brief(results: list[Result | Failure], keys: Sequence[str]) -> Table:
    has_winner = "condorcet_winner" in keys
    breakers = [key for key in keys if by_key(key).family == "counts"]
    sets = [key for key in keys if key != "condorcet_winner" and key not in breakers]
    sized = sets if len(sets) <= 5 else [key for key in _SUMMARY_KEYS if key in keys] or sets[:5]
    with_diameter = len(sized) < 4 and any(getattr(each, "diameter", None) for each in results)
    titles = ["Size", "Ties", *(_SHORT_TITLES.get(key, by_key(key).symbol) for key in sized)]
    columns = [Column("File", wrap=True)]
    columns += [Column(title, right=True) for title in titles + ["Diameter"] * with_diameter]
    columns += [Column("Winner", wrap=True)] * has_winner
    rows = [_summary(each, sized, with_diameter, has_winner) for each in results]
    if breakers:
        columns.append(Column("By counts", wrap=True))
        for row, result in zip(rows, results, strict=True):
            row += [] if isinstance(result, Failure) else [_picks(result, breakers)]
    return Table(columns, rows)


def _picks(result: Result, keys: Sequence[str]) -> str:
    """Who the rules on counts name, and where they differ, which names whom."""
    symbols = defaultdict(list)
    for key in keys:
        symbols[tuple(result.solutions.get(key, ["unfinished"]))].append(by_key(key).symbol)
    if len(symbols) == 1:
        return listing(next(iter(symbols)), 3)
    return "; ".join(f"{', '.join(own)}: {listing(who, 3)}" for who, own in symbols.items())


def _summary(
    result: Result | Failure, sized: Sequence[str], with_diameter: bool, with_winner: bool
) -> list[Cell]:
    if isinstance(result, Failure):
        return [result.source, Styled("error", "bad")]
    row: list[Cell] = [
        result.source or "",
        Count(len(result.alternatives)),
        Count(result.tied_pairs),
    ]
    row += ["-" if marks is None else Count(len(marks)) for marks in map(result.marks, sized)]
    if with_diameter and result.diameter:
        row.append("{}, {}".format(*result.diameter))
    if with_winner:
        winner = result.solutions["condorcet_winner"]
        row.append(winner[0] if winner else Styled("none", "faint"))
    return row
