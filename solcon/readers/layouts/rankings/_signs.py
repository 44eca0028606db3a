"""Signs that columns of choices are something else than one contest's ballots, best first."""

from __future__ import annotations

import re
from collections import Counter
from itertools import chain, pairwise
from typing import Any

from solcon.errors import InputError
from solcon.readers.cells.headings import naming, words_of
from solcon.readers.cells.lists import disagree
from solcon.readers.cells.numbers import is_word
from solcon.readers.cells.ranks import is_unmarked, says_one_is_worst
from solcon.readers.containers.table import Row, Table, groups_of
from solcon.readers.reading import Reading
from solcon.text import listing, shown

_FEWEST_TO_DIFFER, _BALLOTS_COMPARED, _MOST_CONTESTS = 20, 2000, 30
_WORST = re.compile(r"\b(worst|(?<!at )least|eliminated|disliked?|bottom)\b")
_BEST = re.compile(r"\b(best|(?<!at )most|top|highest)\b")
_POINTS = re.compile(r"\b([0-9]{1,3}) ?(?:points?|pts?|stars?)\b")


def _ask(reading: Reading, sign: str, fix: str, *tries: dict[str, Any]) -> None:
    if reading.is_undeclared:
        raise InputError(sign, fix)._or_try(*tries, {"kind": "rankings"})
    reading.doubt(sign, is_slight=True)


def doubt_one_order(reading: Reading, header: Row, table: Table, choices: list[int]) -> None:
    """Voters disagree on some pair. Approvals are listed in the order of the ballot paper."""
    rows = zip(*(table.column(n)[:_BALLOTS_COMPARED] for n in choices[:20]), strict=True)
    lists = [own for row in rows if (own := tuple(c for c in row if not is_unmarked(c)))[1:]]
    are_varied = (
        len(lists) >= _FEWEST_TO_DIFFER and len({*lists}) > 4 and len({*map(len, lists)}) > 1
    )
    if not are_varied or disagree(set(lists)):
        return
    sign = "no two ballots disagree on the order of a pair, so they may list approvals"
    approvals = {"kind": "ratings", "layout": "ticked", "columns": naming(choices, header)}
    _ask(reading, sign, "say which with --from", approvals)


def _says_worst(heading: str) -> bool:
    return bool(_WORST.search(words := words_of(heading))) and not _BEST.search(words)


def _run_from_worst(header: Row, choices: list[int]) -> bool:
    first, last = header[choices[0]], words_of(header[choices[-1]])
    points = [int(found[1]) for n in choices if (found := _POINTS.search(words_of(header[n])))]
    are_rising = len(points) == len(choices) > 1 and all(a < b for a, b in pairwise(points))
    ends_in_best = _BEST.search(last) or ("favo" in last and not _WORST.search(last))
    return are_rising or says_one_is_worst(first) or bool(_says_worst(first) and ends_in_best)


def prefer_best_first(reading: Reading, header: Row, choices: list[int]) -> None:
    if _run_from_worst(header, choices) and not _run_from_worst(header, choices[::-1]):
        reading.likelier.append({"columns": naming(choices[::-1], header)})


def doubt_worst_first(reading: Reading, header: Row, choices: list[int]) -> None:
    sign = f"{shown(header[choices[0]])} may hold the worst and not the best"
    if _run_from_worst(header, choices):
        turned = {"kind": "rankings", "layout": "choices", "columns": naming(choices[::-1], header)}
        _ask(reading, sign, "name the best first in --columns", turned)
    elif _says_worst(header[choices[0]]):
        # A vote for the worst film is meant as it stands.
        reading.note(f"{sign}; it was read as the first choice (see --columns)")


def doubt_ballots_in_columns(reading: Reading, table: Table, choices: list[int]) -> None:
    """Under "Ranking 1" and "Ranking 2", each column may be a ballot."""
    if not 2 < len(table.rows) <= _BALLOTS_COMPARED:
        return
    columns = [[cell for cell in table.column(n) if not is_unmarked(cell)] for n in choices]
    if any(len(set(cells)) < len(cells) for cells in columns):
        return
    rows = [
        [c for c in row if not is_unmarked(c)]
        for row in zip(*map(table.column, choices), strict=True)
    ]
    if 2 * sum(len(set(row)) < len(row) for row in rows) >= len(rows):
        sign = "no column names a candidate twice, and most rows do, so a column may be a ballot"
        _ask(reading, sign, "say which with --layout", {"kind": "rankings", "layout": "schedule"})


def doubt_choice_before(
    reading: Reading, table: Table, choices: list[int], rows: list[tuple[str, ...]]
) -> None:
    """In "1. Ann, Bo" and in "Tom,Ann;Bo", the first choice shares a cell with a label."""
    if not (start := min(choices)):
        return
    names = set(chain.from_iterable(rows := rows[:200]))
    ends = (
        re.split(r"[,;:\t]|^#?[0-9]+[.)]? ", cell, maxsplit=1)[1:]
        for cell in table.column(start - 1)
    )
    lost = [
        end[0].strip()
        for end, row in zip(ends, rows, strict=False)
        if end and is_word(end[0]) and end[0].strip() in names.difference(row)
    ]
    if 2 * len(lost) > len(rows):
        reading.doubt(f"column {start} is left out, and ends in choices such as {shown(lost[0])}")


def doubt_turned_roles(reading: Reading, header: Row, table: Table, choices: list[int]) -> None:
    """With a row for each candidate, the names under the ranks are those of the voters."""
    if 0 not in choices and words_of(header[0]) in ("candidate", "option", "alternative"):
        sign = f"the rows stand under {shown(header[0])}, so the choices may be voters"
        if len(set(table.column(0))) == len(table.rows):
            _ask(reading, sign, "if each row is a ballot, say so with --from rankings")


def doubt_contests_in_rows(reading: Reading, header: Row, table: Table, choices: list[int]) -> None:
    """A column that is left out may part the ballots into contests with their own candidates."""
    if not (others := [n for n, heading in enumerate(header) if heading and n not in choices]):
        return
    rows = [table.padded(row) for row in table.rows[:: 1 + len(table.rows) // _BALLOTS_COMPARED]]
    ballots = [{row[n] for n in choices if not is_unmarked(row[n])} for row in rows]
    for column in others:
        groups = groups_of(row[column] for row in rows)
        if not 1 < len(groups) <= min(_MOST_CONTESTS, len(rows) // 3) or "" in groups:
            continue
        fields = [set().union(*(ballots[row] for row in own)) for own in groups.values()]
        uses = Counter(chain.from_iterable(fields))
        # A write-in may stand in all of them.
        own_names = [sum(uses[name] == 1 for name in field) for field in fields]
        are_contested = sum(map(len, ballots)) >= 3 * len(uses)
        if are_contested and all(
            own > max(1, len(field) / 2) for own, field in zip(own_names, fields, strict=True)
        ):
            title, values = naming([column], header), listing(list(map(shown, groups)), 3)
            sign = (
                f"{values} under {shown(header[column])} may be contests, with their own candidates"
            )
            tries = ({"where": [f"{title}={value}"]} for value in groups)
            if reading.is_undeclared:
                _ask(reading, sign, "keep one with --where", *tries)
            reading.note(f"{sign} (see --where)")
            return
