"""Columns that may be the sides and the result, going by their cells. These are only offered."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator
from decimal import Decimal
from itertools import chain, combinations, islice

from solcon.readers.cells.headings import heading_key, is_bookkeeping, words_of
from solcon.readers.cells.numbers import is_number, is_word, readings
from solcon.readers.cells.roles import counts_against
from solcon.readers.cells.square import own_value
from solcon.readers.containers.table import Row, Table
from solcon.readers.layouts._header import counts_rows
from solcon.readers.layouts.edges._shape import are_alphabetical
from solcon.readers.layouts.matches._columns import Pair, marks_of, names_opponent, sides_in
from solcon.readers.layouts.matches._margins import names_margin
from solcon.readers.layouts.matches._results import is_figure, is_result, is_unplayed
from solcon.readers.layouts.matches._sides import (
    POINTS,
    SAYS_RESULT,
    has_third,
    headed_alike,
    numbered_sides,
    recurring_pairs,
    told_by_winner,
)
from solcon.readers.layouts.matches._worded import verdicts_in

_FEW_VALUES, _MOST_MIRRORED = 6, 30
_COUNTS = re.compile("(?i)count|number|weight|year|round|week|season")
_NO_RESULT = re.compile(
    r"^(kickoff|season)$|(?<!full )(?<!half )\btime\b|\b(toss|"
    r"seed|odds|elo|rating|rank|prob|probability|p ?value|holm|played)\b"
)
_NOT_FINAL = re.compile(r"\b(ht|half ?time|pred|predicted|prediction|proj|projected|expected|xg)\b")
_TIME_OR_SEASON = re.compile(r"(?i)\d\d?:[0-5][05]( ?[ap]m?\b.*)?|(19|20)\d\d[-–]\d{2,4}")


def _is_one_of_three(header: Row, column: int) -> bool:
    stems = [re.sub("[0-9]+$", "", heading) for heading in header]
    return stems[column] != header[column] and stems.count(stems[column]) > 2


def likely_columns(table: Table) -> Iterator[list[int]]:
    """The sides, with a result or two scores."""
    pairs, headed = told_by_winner(table) or recurring_pairs(table), headed_alike(table)
    named = [pair for pair in headed if "name" in table.rows[0][pair[0]].lower()]
    for sides in filter(
        None, dict.fromkeys([sides_in(table.rows[0]), *named, *pairs[:2], *headed])
    ):
        sides = (sides[1], sides[0]) if names_opponent(table.rows[0][sides[0]]) else sides
        provisional = _provisional(table.rows[0])
        results = list(likely_results(table, sides, [*sides, *provisional]))
        results = results or list(likely_results(table, sides, sides) if provisional else ())
        if results := results or _times_or_places(table, sides):
            yield from ([*sides, *result] for result in results)
            return
    # Unless the headings say that they are only sides, the first may be the winner.
    if len(pairs) == 1 and table.width < 8 and not _are_only_sides(table, pairs[0]):
        yield list(pairs[0])
    elif not pairs:
        yield from map(list, numbered_sides(table))


def _provisional(header: Row) -> list[int]:
    """Half-time scores and forecasts. Beside AT, HT is the home team."""
    words = list(map(words_of, header))
    return [
        n
        for n, own in enumerate(words)
        if _NOT_FINAL.search(own) and not (own[:3] == "ht " and f"at {own[3:]}" in words)
    ]


def _times_or_places(table: Table, sides: Pair) -> list[list[int]]:
    """Where nothing else stands beside the sides, they are the result."""
    header = table.rows[0]
    others = [n for n, top in enumerate(header) if n not in sides and not is_bookkeeping(top)]
    are_so = len(others) == 2 and all(
        re.search(r"\b(time|rank)\b", words_of(header[n]))
        and all(map(is_number, table.column(n)[1:]))
        for n in others
    )
    return [list(pair) for pair in _score_columns(header, sides, others)][:1] if are_so else []


def _are_only_sides(table: Table, pair: Pair) -> bool:
    header = table.rows[0]
    if are_alphabetical(list(zip(*map(table.column, pair), strict=True))[1:]):
        return True
    marks = set.union(*marks_of(*(header[n] for n in pair)))
    are_numbered = len(marks) == 2 and all(len(mark) == 1 for mark in marks) and marks != {"w", "l"}
    has_opponent = any(names_opponent(header[n]) for n in pair)
    return has_opponent or bool(sides_in(header)) or marks == {"home", "away"} or are_numbered


def likely_results(table: Table, sides: Pair, taken: Collection[int]) -> Iterator[list[int]]:
    header = table.rows[0]
    others = [
        n
        for n, heading in enumerate(header)
        if n not in taken
        and (not is_bookkeeping(heading) or heading_key(heading) == "winnerid")
        and not _NO_RESULT.search(words_of(heading))
    ]
    columns = {n: table.column(n)[1:] for n in others}
    cells = {n: set(own) - {""} for n, own in columns.items()}
    sides_cells = [table.column(side)[1:] for side in sides]
    pairs = list(zip(*sides_cells, strict=True))
    said = [n for n in others if SAYS_RESULT.search(header[n].lower())]
    # Among many columns, one of 0 and 1 is a result only if its heading says whose.
    flags = [n for n in others if heading_key(header[sides[0]]) in heading_key(header[n])]
    flags = flags or (others if len(others) < 4 else said)
    stated = [
        n
        for n in others
        if not all(map(is_unplayed, cells[n]))
        and not all(map(_TIME_OR_SEASON.fullmatch, cells[n]))
        and _are_results(columns[n], pairs, most_odd=len(pairs) // 10 * (n in said))
    ]
    stated += [n for n in others if n not in stated and _are_worded(cells[n])]
    # Among the columns of a ballot, a third holds the same names by chance.
    stated = [n for n in stated if n in said or len(pairs) > 4 or any(map(is_result, cells[n]))]
    stated = [n for n in stated if n in said or columns[n] not in sides_cells]
    numeric = [
        n for n in others if cells[n] and all(is_figure(c) or is_unplayed(c) for c in cells[n])
    ]
    numeric = [n for n in numeric if not words_of(header[n]).startswith(("is ", "has "))]
    numeric = [n for n in numeric if not counts_rows(columns[n]) or len(pairs) < 6]
    coded = [n for n in said if len(cells[n]) <= _FEW_VALUES]
    yield from ([n] for n in stated if n in said)
    yield from ([n] for n in coded if heading_key(header[n]) in ("winner", "result", "outcome"))
    sets = [n for n in stated if _is_one_of_a_series(header, n)]
    yield from ([n] for n in stated if n not in said and n not in sets)
    yield from [sets] * (len(sets) > 1)
    yield from ([n] for n in flags if _are_game_points(cells[n]))
    mirrored = _mirrored(pairs, {n: columns[n] for n in numeric[:_MOST_MIRRORED]})
    guessed = dict.fromkeys(_score_columns(header, sides, numeric))
    mirrored = [pair[::-1] if counts_against(header[pair[0]]) else pair for pair in mirrored]
    agreed = [own for own in guessed if own in mirrored or own[::-1] in mirrored]
    for scores in agreed or mirrored or guessed:
        if _are_contested(*map(columns.__getitem__, scores)) and not has_third(header, scores):
            yield list(scores)
    yield from ([n] for n in numeric if names_margin(header[n]))
    yield from ([n] for n in coded)
    if (
        len(others) == 1
        and 1 < len(cells[others[0]]) <= 3
        and cells[others[0]].isdisjoint(chain(*pairs))
    ):
        yield others


def _mirrored(pairs: list[tuple[str, str]], columns: dict[int, list[str]]) -> list[Pair]:
    """Where a pair has a row each way, the columns that change places: for and against."""
    row_of = {pair: row for row, pair in enumerate(pairs)}
    twins = [(row, row_of[b, a]) for (a, b), row in row_of.items() if (b, a) in row_of and a != b]
    if len(row_of) < len(pairs) or len(twins) < 6:
        return []
    return [
        (a, b)
        for a, b in combinations(columns, 2)
        if columns[a] != columns[b] and all(columns[a][x] == columns[b][y] for x, y in twins)
    ]


def _are_worded(cells: set[str]) -> bool:
    """Such as "Bo 2-1", whose words recur with other figures."""
    verdicts = verdicts_in(list(cells))
    return len(set(verdicts.values())) < len(verdicts)


def _are_results(cells: list[str], pairs: list[tuple[str, str]], most_odd: int) -> bool:
    odd = (
        cell
        for cell, pair in zip(cells, pairs, strict=True)
        if not (cell.lower() in map(str.lower, pair) or is_result(cell) or is_unplayed(cell))
    )
    return next(islice(odd, most_odd, None), None) is None


def _is_one_of_a_series(header: Row, column: int) -> bool:
    """Such as the first set, beside the second."""
    stems = [re.sub("[0-9]", "#", heading) for heading in header]
    return (
        "#" in stems[column]
        and stems.count(stems[column]) > 1
        and is_word(header[column])
        and not is_result(header[column])
    )


def _score_columns(header: Row, sides: Pair, numeric: list[int]) -> Iterator[Pair]:
    """Each side's: by a word for points, by their place beside the sides, or as the only two."""
    one, two = marks_of(*(header[side] for side in sides))
    left, right = sorted(sides)

    def oriented(a: int, b: int) -> Pair:
        if counts_against(header[a]) != counts_against(header[b]):
            return (b, a) if counts_against(header[a]) else (a, b)
        own, other = marks_of(header[a], header[b])
        is_told = own & (one | two) or other & (one | two)
        is_turned = bool(own & two or other & one) if is_told else sides[0] > sides[1]
        return (b, a) if is_turned else (a, b)

    worded = [n for n in numeric if POINTS.search(header[n].lower())][:12]
    for a, b in combinations(worded, 2):
        if POINTS.findall(header[a].lower())[0] in header[b].lower() and not _is_one_of_three(
            header, a
        ):
            yield oriented(a, b)
    beside = [(left + 1, right + 1), (left + 1, right - 1), (left - 1, right - 1)]
    beside += [(left - 1, right + 1), (right + 1, right + 2)]
    beside += [(numeric[0], numeric[1])] if len(numeric) == 2 else []
    beside += [(left + 2, right + 2)] * (right - left > 2 and left + 1 not in numeric)
    for a, b in beside:
        if a < b and a in numeric and b in numeric and not _COUNTS.search(header[a] + header[b]):
            yield oriented(a, b)


def _are_contested(first: list[str], second: list[str]) -> bool:
    """Two scores are of a kind: in a long table each is sometimes the larger, or neither is."""
    pairs = [(own_value(a), own_value(b)) for a, b in zip(first, second, strict=True)]
    ones, twos = zip(*pairs, strict=True)
    return (min(ones) <= max(twos) and min(twos) <= max(ones)) or len(pairs) < 6


def _are_game_points(cells: set[str]) -> bool:
    """1, ½ and 0, as in chess."""
    points = {readings(cell)[0] for cell in cells}
    return len(points) > 1 and points <= {0, Decimal("0.5"), 1}


def pair_measures(table: Table) -> Iterator[list[int]]:
    """The sides and a column of numbers, where each pair has one row, or one each way."""
    header = table.rows[0]
    for sides in list(filter(None, [sides_in(header), *recurring_pairs(table)]))[:1]:
        pairs = list(zip(*map(table.column, sides), strict=True))[1:]
        for n, heading in enumerate(header if len(set(pairs)) == len(pairs) else ()):
            cells = [cell for cell in table.column(n)[1:] if not is_unplayed(cell)]
            is_free = (
                n not in sides
                and is_word(heading)
                and not is_bookkeeping(heading)
                and not re.search("(?i)rank|number|round|week|year", heading)
            )
            if is_free and len(set(cells)) > 1 and all(map(is_number, cells)):
                yield [*sides, n]
