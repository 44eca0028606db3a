"""Two rows a game, one for each side, with its score or whether it won."""

from __future__ import annotations

import re
from collections.abc import Hashable, Sequence

from solcon.errors import InputError
from solcon.model.observations import Observations
from solcon.readers.cells.headings import find_column, find_columns, naming, words_of
from solcon.readers.cells.numbers import is_word
from solcon.readers.containers.table import Row, Table, groups_of
from solcon.readers.layouts._header import no_header, take_header
from solcon.readers.layouts.matches._columns import has_sides, names_opponent
from solcon.readers.layouts.matches._tally import scored_games
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, Tries, reader
from solcon.text import count_of, shown

_GAME = re.compile(r"(.* )?(game|match|matchup|fight|bout|fixture)( ?(id|no|number|num))?")
_RESULT = re.compile(r"result|outcome|winner|won|win|wl|w l|is winner")
_SCORE = re.compile(r"((team|final|total) )?(score|points|pts|goals|runs)")
_PERIODS = ("year", "season", "week", "round")
_LEAGUE = re.compile(r"(league|division|tournament|event)( (id|key|name))?")
_LEVELS = {**dict.fromkeys(("w", "win", "won"), "1"), **dict.fromkeys(("l", "loss", "lost"), "0")}


def _take(reading: Reading) -> tuple[Row, Table]:
    table = reading.table()
    return no_header(reading, table) or take_header(reading, table), table


def _games(table: Table, keys: list[int], sides: Sequence[int] = ()) -> list[list[int]]:
    """With `sides`, a game's two rows name each other."""
    columns: list[Sequence[Hashable]] = [table.column(n) for n in keys if n not in sides]
    columns += [list(map(frozenset, zip(*map(table.column, sides), strict=True)))] * bool(sides)
    return list(groups_of(zip(*columns, strict=True)).values())


def _by_opponent(header: Row, table: Table) -> Tries:
    """Each row has a side's own score only, and names its opponent and the week."""
    words = list(map(words_of, header))
    scores = [n for n, own in enumerate(words) if _SCORE.fullmatch(own)]
    rivals = [n for n, heading in enumerate(header) if names_opponent(heading)]
    if len(scores) == len(rivals) == 1:
        keys = [n for n, own in enumerate(words) if own in (*_PERIODS, "date")] + rivals
        others = set(table.column(rivals[0]))
        side = max(
            set(range(len(header))) - {*keys}, key=lambda n: len(others & {*table.column(n)})
        )
        games = _games(table, keys, [side, *rivals])
        if 2 * sum(len(rows) == 2 for rows in games) > len(games):
            roles = {"name_column": [side], "group_column": keys, "columns": scores}
            yield {option: naming(own, header) for option, own in roles.items()}


def _suggests(reading: Reading) -> Tries:
    header, table = _take(reading)
    words = list(map(words_of, header))
    game = next((n for n, own in enumerate(words) if _GAME.fullmatch(own)), None)
    marks = [n for form in (_SCORE, _RESULT) for n, own in enumerate(words) if form.fullmatch(own)]
    if game is None:
        yield from _by_opponent(header, table)
    if game is None or not marks or has_sides(header):
        return
    # A game's number may start again each year.
    periods = [n for n, own in enumerate(words) if own in _PERIODS or _LEAGUE.fullmatch(own)]
    keys = [game, *periods]
    pairs = [rows for rows in _games(table, keys) if len(rows) == 2]
    if 2 * len(pairs) < 0.9 * len(table.rows):
        return
    # A name is better than an id or an abbreviation.
    for column in sorted(range(len(header)), key=lambda n: not words[n].endswith("name")):
        names = table.column(column)
        is_name = all(map(is_word, names)) or words[column].endswith(("id", "key"))
        if (
            is_name
            and all(names[a] != names[b] for a, b in pairs)
            and 2 < len(set(names)) < len(names)
        ):
            roles = {"name_column": naming([column], header), "group_column": naming(keys, header)}
            yield from (roles | {"columns": naming([n], header)} for n in marks[:2] if n != column)
            return


def fits(reading: Reading) -> Fit:
    return Fit.LIKELY if reading.is_undeclared and any(_suggests(reading)) else Fit.NO


@reader(
    "two rows a game", fits, options=("columns", "name_column", "group_column"), suggests=_suggests
)
def read(reading: Reading) -> Observations:
    header, table = _take(reading)
    named, group = reading.options.get("name_column"), reading.options.get("group_column")
    wanted = reading.options.get("columns")
    if not (named and group and wanted):
        fix = "name them with --group-column, --name-column and --columns"
        raise InputError("the game, the side and its score cannot be told", fix)
    side = find_column(named, header, "--name-column")
    keys = find_columns(group, header, "--group-column")
    mark = find_columns(wanted, header, "--columns")[0]
    names, marks = table.column(side), [_LEVELS.get(c.lower(), c) for c in table.column(mark)]
    rivals = [n for n in keys if names_opponent(header[n])][:1]
    games = _games(table, keys, [side, *rivals] if rivals else ())
    pairings = Table(table.unit, table.delimiter)
    for a, b in (rows for rows in games if len(rows) == 2):
        pairings.rows.append([names[a], names[b], marks[a], marks[b]])
        pairings.lines.append(table.lines[a])
    if odd := [rows for rows in games if len(rows) > 2]:
        raise table.fault("a game has more than two rows", "check --group-column", odd[0])
    if lone := [rows[0] for rows in games if len(rows) == 1]:
        reading.note(
            f"{count_of(len(lone), 'row')} with no opponent left out ({table.places(lone)})"
        )
    if not pairings.rows:
        raise InputError("no game has two rows", "check --group-column")
    found = scored_games(reading, pairings)
    reading.assign(header, {side: "side", mark: "score"} | dict.fromkeys(keys, "game"))
    reading.manner = f"two rows a game, decided by {shown(header[mark])}"
    return found
