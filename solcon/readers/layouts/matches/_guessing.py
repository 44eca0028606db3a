"""Columns that may be the sides and the result, going by their cells. These are only offered."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Collection, Iterator
from decimal import Decimal
from itertools import chain, combinations

from solcon.readers.cells.headings import heading_key, is_bookkeeping, words_of
from solcon.readers.cells.numbers import is_number, is_word, readings
from solcon.readers.cells.square import own_value
from solcon.readers.containers.table import Row, Table
from solcon.readers.layouts._records import is_outcome
from solcon.readers.layouts.matches._columns import Pair, marks_of, sides_in
from solcon.readers.layouts.matches._results import is_figure, is_result, is_unplayed

_FEW_VALUES = 6
_COUNTS = re.compile("(?i)count|number|weight|year|round|week|season")
_SAYS_RESULT = re.compile(
    "win|won|result|outcome|select|cho[is]|prefer|verdict|vencedor|ganador|sieger"
)
_POINTS = re.compile(
    "score|goal|point|pts|runs|wins|games|sets|votes|tore|gole?s|buts|result|placar|punte?|pontos"
)
_NO_RESULT = re.compile(
    r"^(kickoff|season)$|(?<!full )(?<!half )\btime\b|\b(toss|"
    r"seed|odds|elo|rating|rank|prob|probability|p ?value|holm)\b"
)
_TIME_OR_SEASON = re.compile(r"(?i)\d\d?:[0-5][05]( ?[ap]m?\b.*)?|(19|20)\d\d[-–]\d{2,4}")


def recurring_pairs(table: Table) -> list[tuple[int, int]]:
    """Pairs of columns that draw on the same names, and never hold the same one in a row."""
    header = table.rows[0]
    columns = {n: table.column(n)[1:] for n in range(min(len(header), 60))}
    names = {n: set(cells) - {""} for n, cells in columns.items()}
    pairs = [
        (a, b)
        for a, b in combinations(columns, 2)
        if min(len(names[a]), len(names[b])) > 1
        and (
            4 * len(names[a] & names[b]) >= min(len(names[a]), len(names[b]))
            or (_share_stem(header[a], header[b]) and names[a] & names[b])
        )
        and 10 * sum(x == y for x, y in zip(columns[a], columns[b], strict=True)) < len(columns[a])
        and all(is_word(name) or name.isdecimal() for name in names[a])
        and not _are_figures(names[a])
    ]
    worded = [p for p in pairs if 2 * sum(map(is_word, names[p[0]])) > len(names[p[0]])]
    # Words such as "win" and "draw" recur in a square of results, and are no sides.
    worded = [pair for pair in worded if not all(map(is_outcome, names[pair[0]]))]
    return sorted(
        worded
        or [
            p
            for p in pairs
            if _share_stem(header[p[0]], header[p[1]]) and not _has_third(header, p)
        ],
        key=lambda pair: -len(names[pair[0]]),
    )


def _are_figures(cells: set[str]) -> bool:
    """Such as ranks with a few like "=12" among them, or scores."""
    return any(map(is_word, cells)) and not any(map(str.isalpha, "".join(cells)))


def _is_one_of_three(header: Row, column: int) -> bool:
    stems = [re.sub("[0-9]+$", "", heading) for heading in header]
    return stems[column] != header[column] and stems.count(stems[column]) > 2


def _has_third(header: Row, pair: Pair) -> bool:
    second = header[pair[1]]
    return bool(
        {second.replace("2", "3"), re.sub("B$", "C", second), re.sub("b$", "c", second)} - {second}
        & {*header}
    )


def _share_stem(one: str, two: str) -> bool:
    """Numbers are sides only under headings such as id1 and id2."""
    marks = ["".join(own) for own in marks_of(one, two)]
    is_pair = marks in (["1", "2"], ["a", "b"], ["i", "j"], ["home", "away"], ["away", "home"])
    return is_pair and 2 < len(one) < 25 and not _POINTS.search(one.lower())


def _headed_alike(table: Table) -> list[Pair]:
    """Columns of names under headings such as p1_agent and p2_agent, beside a winner."""
    header = table.rows[0][:60]
    if not any(_SAYS_RESULT.search(heading.lower()) for heading in header):
        return []
    texts = [n for n in range(len(header)) if all(map(is_word, table.column(n)))]
    pairs = (pair for pair in combinations(texts, 2) if _share_stem(*(header[n] for n in pair)))
    return [pair for pair in pairs if not _has_third(header, pair)][:2]


def _told_by_winner(table: Table) -> list[Pair]:
    """Two columns, one of whose cells or headings a column such as "outcome" repeats."""
    header, *rows = table.rows[:50]
    for n in (n for n, heading in enumerate(header[:60]) if _SAYS_RESULT.search(heading.lower())):
        uses = Counter(
            column
            for row in rows
            for column, (cell, heading) in enumerate(zip(row, header, strict=False))
            if column != n and row[n:] and is_word(row[n]) and row[n] in (cell, heading)
        )
        if len(uses) == 2 and 0.8 * len(rows) <= uses.total() <= len(rows) > 3:
            return [(min(uses), max(uses))]
    return []


def likely_columns(table: Table) -> Iterator[list[int]]:
    """The sides, with a result or two scores."""
    pairs, headed = _told_by_winner(table) or recurring_pairs(table), _headed_alike(table)
    named = [pair for pair in headed if "name" in table.rows[0][pair[0]].lower()]
    for sides in filter(
        None, dict.fromkeys([sides_in(table.rows[0]), *named, *pairs[:2], *headed])
    ):
        if results := list(likely_results(table, sides, sides)):
            yield from ([*sides, *result] for result in results)
            return
    # Unless the headings say that they are only sides, the first may be the winner.
    if len(pairs) == 1 and table.width < 8 and not _are_only_sides(table.rows[0], pairs[0]):
        yield list(pairs[0])


def _are_only_sides(header: Row, pair: Pair) -> bool:
    marks = set.union(*marks_of(*(header[n] for n in pair)))
    return bool(sides_in(header)) or marks in ({"home", "away"}, {"1", "2"}, {"a", "b"})


def likely_results(table: Table, sides: Pair, taken: Collection[int]) -> Iterator[list[int]]:
    header = table.rows[0]
    others = [
        n
        for n, heading in enumerate(header)
        if n not in taken
        and not is_bookkeeping(heading)
        and not _NO_RESULT.search(words_of(heading))
    ]
    columns = {n: table.column(n)[1:] for n in others}
    cells = {n: set(own) - {""} for n, own in columns.items()}
    pairs = list(zip(*map(table.column, sides), strict=True))[1:]
    said = [n for n in others if _SAYS_RESULT.search(header[n].lower())]
    # Among many columns, one of 0 and 1 is a result only if its heading says whose.
    flags = [n for n in others if heading_key(header[sides[0]]) in heading_key(header[n])]
    flags = flags or (others if len(others) < 4 else said)
    stated = [
        n
        for n in others
        if not all(map(is_unplayed, cells[n]))
        and not all(map(_TIME_OR_SEASON.fullmatch, cells[n]))
        and all(
            c in pair or is_result(c) or is_unplayed(c)
            for c, pair in zip(columns[n], pairs, strict=True)
        )
    ]
    # Among the columns of a ballot, a third holds the same names by chance.
    stated = [n for n in stated if n in said or len(pairs) > 4 or any(map(is_result, cells[n]))]
    numeric = [
        n for n in others if cells[n] and all(is_figure(c) or is_unplayed(c) for c in cells[n])
    ]
    coded = [n for n in said if len(cells[n]) <= _FEW_VALUES]
    yield from ([n] for n in stated if n in said)
    yield from ([n] for n in coded if heading_key(header[n]) in ("winner", "result", "outcome"))
    sets = [n for n in stated if _is_one_of_a_series(header, n)]
    yield from ([n] for n in stated if n not in said and n not in sets)
    yield from [sets] * (len(sets) > 1)
    yield from ([n] for n in flags if _are_game_points(cells[n]))
    for scores in dict.fromkeys(_score_columns(header, sides, numeric)):
        if _are_contested(*map(columns.__getitem__, scores)) and not _has_third(header, scores):
            yield list(scores)
    yield from ([n] for n in coded)
    if (
        len(others) == 1
        and 1 < len(cells[others[0]]) <= 3
        and cells[others[0]].isdisjoint(chain(*pairs))
    ):
        yield others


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
        own, other = marks_of(header[a], header[b])
        is_told = own & (one | two) or other & (one | two)
        is_turned = bool(own & two or other & one) if is_told else sides[0] > sides[1]
        return (b, a) if is_turned else (a, b)

    worded = [n for n in numeric if _POINTS.search(header[n].lower())][:12]
    for a, b in combinations(worded, 2):
        if _POINTS.findall(header[a].lower())[0] in header[b].lower() and not _is_one_of_three(
            header, a
        ):
            yield oriented(a, b)
    beside = [(left + 1, right + 1), (left + 1, right - 1), (left - 1, right - 1)]
    beside += [(left - 1, right + 1), (right + 1, right + 2), *combinations(numeric[:3], 2)]
    for a, b in beside[: 5 + (len(numeric) == 2)]:
        if a < b and a in numeric and b in numeric and not _COUNTS.search(header[a] + header[b]):
            yield oriented(a, b)


def _are_contested(first: list[str], second: list[str]) -> bool:
    """Two scores are of a kind: in a long table each is sometimes the larger, or neither is."""
    pairs = [(own_value(a), own_value(b)) for a, b in zip(first, second, strict=True)]
    ones, twos = zip(*pairs, strict=True)
    return (min(ones) <= max(twos) and min(twos) <= max(ones)) or len(pairs) < 4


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
