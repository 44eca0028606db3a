"""Columns that may be the two sides of a game, going by their cells."""

from __future__ import annotations

import re
from collections import Counter
from itertools import chain, combinations

from solcon.readers.cells.numbers import is_missing, is_number, is_word
from solcon.readers.containers.table import Row, Table
from solcon.readers.layouts._records import is_outcome
from solcon.readers.layouts.matches._columns import Pair, marks_of, names_opponent, tokens_of

SAYS_RESULT = re.compile(
    "win|won|loser|result|outcome|select|cho[is]|prefer|verdict|vencedor|ganador|sieger"
)
POINTS = re.compile(
    "score|goal|point|pts|runs|wins|games|sets|votes|tore|gole?s|buts|result|placar|punte?|pontos"
)
# The first and the second side, in other languages and in debates.
_AT_HOME = {
    "local": "visitante",
    "mandante": "visitante",
    "casa": "fora",
    "heim": "gast",
    "domicile": "extérieur",
    "thuis": "uit",
    "aff": "neg",
}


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
        and not _is_key_and_group(names[a], names[b], len(columns[a]))
    ]
    worded = [p for p in pairs if 2 * sum(map(is_word, names[p[0]])) > len(names[p[0]])]
    # Words such as "win" and "draw" recur in a square of results, and are no sides.
    worded = [pair for pair in worded if not all(map(is_outcome, names[pair[0]]))]
    figures = {n for n, own in names.items() if own and all(map(str.isdecimal, own))}

    def doubtfulness(pair: Pair) -> tuple[bool, bool, bool, int]:
        """Among many, such as a team's players, the sides are those with a score after them."""
        are_links = all("/" in name for name in names[pair[0]])
        is_bare = len(worded) > 6 and not figures.issuperset(n + 1 for n in pair)
        return are_links, is_bare, not _share_stem(*(header[n] for n in pair)), -len(names[pair[0]])

    return sorted(
        worded
        or [
            p for p in pairs if _share_stem(header[p[0]], header[p[1]]) and not has_third(header, p)
        ],
        key=doubtfulness,
    )


def _is_key_and_group(one: set[str], two: set[str], rows: int) -> bool:
    """Such as schools and their towns, which share a few names."""
    fewer, more = sorted((len(one), len(two)))
    return (rows > 50 or 6 * fewer < more) and more > 0.9 * rows and 2 * fewer < more


def _are_figures(cells: set[str]) -> bool:
    """Such as ranks with a few like "=12" among them, or scores."""
    return any(map(is_word, cells)) and not any(map(str.isalpha, "".join(cells)))


def has_third(header: Row, pair: Pair) -> bool:
    second = header[pair[1]]
    return bool(
        {second.replace("2", "3"), re.sub("B$", "C", second), re.sub("b$", "c", second)} - {second}
        & {*header}
    )


def _share_stem(one: str, two: str) -> bool:
    """Numbers are sides only under headings such as id1 and id2."""
    marks = ["".join(own) for own in marks_of(one, two)]
    is_at_home = sorted(marks) == ["away", "home"] and bool({"id", "team", "name"} & tokens_of(one))
    is_pair = is_at_home or marks in (["1", "2"], ["a", "b"], ["i", "j"])
    return is_pair and (2 < len(one) < 40 or one == "i") and not POINTS.search(one.lower())


def numbered_sides(table: Table) -> list[Pair]:
    """With no header: the same recurring numbers, which unlike scores are hardly ever level."""
    columns = {n: table.column(n) for n in range(min(table.width, 12))}
    ids = {n: set(own) for n, own in columns.items() if all(map(str.isdecimal, own))}
    rows = len(table.rows)
    found = [
        (a, b)
        for a, b in combinations(ids, 2)
        if 2 * len(ids[a] & ids[b]) > min(len(ids[a]), len(ids[b])) > 3
        and 50 * sum(x == y for x, y in zip(columns[a], columns[b], strict=True)) < rows
        and len(ids[a] | ids[b]) < rows
    ]
    return found if len(found) == 1 and rows > 30 else []


def one_and_other(header: Row) -> Pair | None:
    """Such as champion and enemy_champion."""
    for pair in combinations(range(min(len(header), 60)), 2):
        own, other = map(" ".join, marks_of(*(header[n] for n in pair)))
        is_pair = header[pair[0]] and not own and (other == "other" or names_opponent(other))
        if is_pair and not POINTS.search(header[pair[0]].lower()):
            return pair
    return None


def headed_alike(table: Table) -> list[Pair]:
    """Columns of names under headings such as p1_agent and p2_agent, beside a winner."""
    header = table.rows[0][:60]
    has_result = any(SAYS_RESULT.search(heading.lower()) for heading in header)
    if not has_result and not any(tokens_of(heading) & _AT_HOME.keys() for heading in header):
        return []
    texts = [n for n in range(len(header)) if all(map(is_word, table.column(n)))]
    for one, two in combinations(texts, 2):
        marks = ["".join(own) for own in marks_of(header[one], header[two])]
        if _AT_HOME.get(marks[0]) == marks[1]:
            return [(one, two)]
    if not has_result:
        return []
    pairs = (pair for pair in combinations(texts, 2) if _share_stem(*(header[n] for n in pair)))
    return [pair for pair in pairs if not has_third(header, pair)][:2]


def told_by_winner(table: Table) -> list[Pair]:
    """Two columns, one of whose cells or headings a column such as "outcome" repeats."""
    header, *rows = table.rows[:50]
    for n in (n for n, heading in enumerate(header[:60]) if SAYS_RESULT.search(heading.lower())):
        uses = Counter(
            column
            for row in rows
            for column, (cell, heading) in enumerate(zip(row, header, strict=False))
            if column != n and row[n:] and is_word(row[n]) and row[n] in (cell, heading)
        )
        if len(uses) == 2 and 0.8 * len(rows) <= uses.total() <= len(rows) > 3:
            return [(min(uses), max(uses))]
    return []


def seats_by_cells(table: Table) -> list[tuple[int, int]]:
    """Columns that draw on the same names, each with a column of numbers after it."""
    players = sorted(set(chain.from_iterable(recurring_pairs(table))))
    are_scored = all(
        n + 1 not in players and (is_number(cell) or is_missing(cell))
        for n in players
        for cell in table.column(n + 1)[1:]
    )
    return [(n, n + 1) for n in players if are_scored and n + 1 < table.width]
