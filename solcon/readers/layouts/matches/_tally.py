"""From a table whose sides and results are known to its games."""

from __future__ import annotations

import re
from itertools import chain

import numpy as np

from solcon.engine import Indices
from solcon.errors import InputError
from solcon.model.games import Games
from solcon.readers.cells.headings import naming, words_of
from solcon.readers.cells.names import note_misspellings
from solcon.readers.cells.numbers import readings
from solcon.readers.cells.weights import read_weights
from solcon.readers.containers.table import SUMMARY, Row, Table
from solcon.readers.layouts.matches import _results
from solcon.readers.layouts.matches._beside_winners import (
    account_for_figures,
    marked_draws,
    note_rare_marks,
)
from solcon.readers.layouts.matches._codes import DRAW, FIRST, SECOND, UNPLAYED
from solcon.readers.layouts.matches._columns import MatchColumns, has_sides, names_opponent
from solcon.readers.layouts.matches._deciders import after_extra_time, note_other_deciders
from solcon.readers.layouts.matches._repeats import (
    listed_by_both,
    note_copies,
    note_twins,
    under_each_side,
    with_same_id,
)
from solcon.readers.reading import Reading
from solcon.text import count_of, listing, shown

_SEED = re.compile(r"^(\([0-9]{1,2}\)|#[0-9]{1,2})\s+(?=\S)")
_RUNS_FOR_WICKETS = re.compile(r"[0-9]{2,3}/[0-9]{1,2}")
_DRAW_WORDS = frozenset(("draw", "Draw", "DRAW", "tie", "Tie", "TIE"))
_BYES = frozenset(("bye", "Bye", "BYE", "(bye)", "(Bye)", "(BYE)", "spielfrei"))
NAME_THEM = "name them with --columns: WINNER,LOSER or SIDE,SIDE,RESULT or SIDE,SIDE,SCORE,SCORE"


def games_in(
    reading: Reading, table: Table, header: Row, columns: MatchColumns, is_own: bool = False
) -> Games:
    """`is_own` says that the rows are the file's own, whose other columns may bear on them."""
    sides = _sides(reading, table, header, columns)
    columns = _without_false_scores(reading, table, header, columns)
    reading.assign(header, _roles(columns))
    reading.manner = _manner(header, columns, sides)
    outcomes = _outcomes(reading, table, header, columns, sides)
    if byes := _byes(sides, outcomes):
        reading.note(f"{count_of(len(byes), 'bye')} left out ({table.places(byes)})")
        table.remove(byes)
        sides, outcomes = _sides(reading, table, header, columns), np.delete(outcomes, byes)
    if is_own and not reading.options.get("columns"):
        outcomes = after_extra_time(reading, table, header, columns, outcomes)
        note_other_deciders(reading, table, header, columns, outcomes)
        account_for_figures(reading, table, header, columns)
    if is_own:
        note_rare_marks(reading, table, header, columns)
    if columns.is_decided:
        outcomes = np.where(marked_draws(reading, table, header, columns), DRAW, outcomes)
    played = outcomes != UNPLAYED
    if not played.all():
        rows = np.flatnonzero(~played).tolist()
        reading.note(f"{count_of(len(rows), 'row')} with no result left out ({table.places(rows)})")
    roster = reading.alternatives()
    ends = roster.numbers(chain.from_iterable(zip(*sides, strict=True))).reshape(-1, 2)
    if (bare := _without_seeds(roster.names)) != roster.names:
        seeded = next(name for name in roster.names if name not in bare)
        reading.note(f"the ranks in names such as {shown(seeded)} were left out")
        roster = reading.alternatives()
        ends = roster.numbers(bare)[ends]
    if (same := ends[:, 0] == ends[:, 1]).any():
        rows = np.flatnonzero(same).tolist()
        games = count_of(len(rows), "game")
        reading.note(f"{games} of a side against itself left out ({table.places(rows)})")
    weights, places = np.ones(len(ends), dtype=np.int64), 0
    if columns.repeats is not None:
        counts = table.column(columns.repeats)
        for row in np.flatnonzero(same).tolist():
            counts[row] = "0"
        weights, places = read_weights(reading, counts, table.place)
        reading.note(f"each row counts as often as its {shown(header[columns.repeats])} says")
    roster.note_spellings(reading.note)
    _note_separate_sides(reading, roster.names, ends)
    note_misspellings(roster.names, ends, reading.note)
    if len(roster.names) > len(ends) and 2 * sum(len(n) > 100 for n in roster.names) > len(ends):
        reading.doubt(f"names such as {shown(max(roster.names, key=len))} look like prose")
    is_by_side = any(names_opponent(header[side]) for side in columns.sides)
    repeated = with_same_id(reading, table, header, ends, outcomes) if is_own else ends[:0, 0]
    if is_own and not len(repeated) and not reading.options.get("group_column"):
        repeated = under_each_side(reading, table, header, columns)
    played[repeated] = False
    if is_own and not len(repeated):
        note_copies(reading, table, header)
    if is_by_side and columns.repeats is None and played.any() and not len(repeated):
        again = listed_by_both(ends[played], outcomes[played])
        if again.any():
            reading.note("a game that is listed from both sides counts once")
            played[np.flatnonzero(played)[again]] = False
    elif is_own and not has_sides(header) and played.any() and not len(repeated):
        note_twins(reading, ends[played], outcomes[played])
    winners, losers = np.where((outcomes == SECOND)[:, None], ends[:, ::-1], ends)[played].T
    return Games(roster.names, winners, losers, (outcomes == DRAW)[played], weights[played], places)


def scored_games(reading: Reading, table: Table) -> Games:
    """From rows without a header that hold two sides and then their scores."""
    return games_in(reading, table, [""] * 4, MatchColumns((0, 1), scores=(2, 3)))


def _note_separate_sides(reading: Reading, names: list[str], ends: Indices) -> None:
    """A page may put a team's flag after its name at home, and before it away."""
    first, second = (np.bincount(side, minlength=len(names)) > 0 for side in ends.T)
    fewest = min(first.sum(), second.sum())
    if fewest > 4 and len(ends) > 2 * fewest and not (first & second).any():
        reading.note(
            "the two columns of sides share no name; if they spell the same names differently, "
            "each is counted as two alternatives (see --same)"
        )


def _byes(sides: tuple[list[str], list[str]], outcomes: Indices) -> list[int]:
    """The rows of a side called Bye, unless it wins a game, as a person of that name may."""
    rows: list[int] = []
    for cells, win in zip(sides, (FIRST, SECOND), strict=True):
        if words := _BYES.intersection(cells):
            own = [row for row, cell in enumerate(cells) if cell in words]
            if (outcomes[own] == win).any():
                return []
            rows += own
    return sorted(set(rows))


def _without_seeds(names: list[str]) -> list[str]:
    """Where a team stands under several ranks in a poll, as "(4) Oaks" and "(7) Oaks" do."""
    if not any(name[0] in "(#" for name in names):
        return names
    bare = [_SEED.sub("", name) for name in names]
    return bare if 2 < len(set(bare)) < len(bare) else names


def _without_false_scores(
    reading: Reading, table: Table, header: Row, columns: MatchColumns
) -> MatchColumns:
    """A winner's and a loser's points may be those of a ranking, and then often disagree."""
    if columns.result is not None and not any(any(table.column(n)) for n in columns.scores or ()):
        return columns._replace(scores=None)
    if not columns.is_decided or not columns.scores:
        return columns
    pairs = zip(*(table.column(column)[:1000] for column in columns.scores), strict=True)
    values = [(readings(won)[0], readings(lost)[0]) for won, lost in pairs]
    upsets = sum(won < lost for won, lost in values if won is not None and lost is not None)
    if 10 * upsets <= len(values) and all((a is None) == (b is None) for a, b in values):
        return columns
    titles = listing([shown(header[column]) for column in columns.scores])
    reading.note(f"{titles} do not always agree with the winner, and were left out")
    return columns._replace(scores=None)


def _manner(header: Row, columns: MatchColumns, sides: tuple[list[str], list[str]]) -> str:
    def title(column: int) -> str:
        is_clear = header[column] and header.count(header[column]) == 1
        return shown(header[column]) if is_clear else f"column {column + 1}"

    if columns.result is not None:
        return f"{title(columns.result)} is the result"
    if columns.scores and not columns.is_decided:
        own, other = map(title, columns.scores)
        return f"{title(columns.sides[0])} wins if {own} is above {other}"
    winner, loser = (shown(side[0]) for side in sides)
    return f"{title(columns.sides[0])} is the winner, as {winner} over {loser}"


def _roles(columns: MatchColumns) -> dict[int, str]:
    is_decided = columns.is_decided or (columns.result is None and columns.scores is None)
    roles = dict(
        zip(columns.sides, ("winner", "loser") if is_decided else ("side", "side"), strict=True)
    )
    roles |= dict.fromkeys(columns.scores or (), "score")
    others = {columns.result: "result", columns.repeats: "count", columns.draw_flag: "draw flag"}
    return roles | {column: role for column, role in others.items() if column is not None}


def _sides(
    reading: Reading, table: Table, header: Row, columns: MatchColumns
) -> tuple[list[str], list[str]]:
    """The two columns of names, once the rows that are no games are gone."""
    first, second = (table.column(side) for side in columns.sides)
    headings = tuple(header[side] for side in columns.sides)
    if words := _DRAW_WORDS.intersection(first):
        pairs = enumerate(zip(first, second, strict=True))
        if nameless := [row for row, (one, two) in pairs if one == two and one in words]:
            reading.note(f"{table.places(nameless)} left out as draws that name no sides")
            table.remove(nameless)
            first, second = (table.column(side) for side in columns.sides)
    if first and all(first) and all(second) and headings[0] not in first:
        return first, second
    strays, halves = [], []
    for row, pair in enumerate(zip(first, second, strict=True)):
        if all(pair) and pair != headings:
            continue
        heading = sum(map(bool, table.rows[row])) == 1 and table.width > 2
        is_bye = any("bye" in words_of(cell).split() for cell in table.rows[row])
        if any(pair) and not (all(pair) or heading or is_bye or SUMMARY.fullmatch("".join(pair))):
            halves.append(row)
        strays.append(row)
    if halves:
        raise table.fault("a side is missing", "name both sides", halves)
    if strays:
        reading.note(f"{table.places(strays)} left out as headings, totals or byes, not games")
        table.remove(strays)
    if not table.rows:
        raise InputError("no row is a game", NAME_THEM)
    return table.column(columns.sides[0]), table.column(columns.sides[1])


def _outcomes(
    reading: Reading,
    table: Table,
    header: Row,
    columns: MatchColumns,
    sides: tuple[list[str], list[str]],
) -> Indices:
    by_scores = None
    if columns.scores:
        first, second = (table.column(column) for column in columns.scores)
        # At cricket, 180/6 is runs for wickets, and only the result says who won.
        if columns.result is None or not any(map(_RUNS_FOR_WICKETS.fullmatch, first[:20])):
            by_scores = _results.from_scores(reading, first, second, table)
    if columns.result is not None:
        headings = [header[column] for column in (*columns.sides, columns.result)]
        cells = table.column(columns.result)
        stated = _results.from_cells(reading, sides, cells, headings, table)
    elif by_scores is not None:
        stated = np.where((by_scores == SECOND) & columns.is_decided, FIRST, by_scores)
    else:
        stated = np.full(len(table.rows), FIRST)
    if by_scores is None:
        return stated
    stated = np.where(stated == UNPLAYED, by_scores, stated)
    if rows := np.flatnonzero((stated != by_scores) & (by_scores != UNPLAYED)).tolist():
        # Level scores may have a winner, as after penalties.
        against = np.count_nonzero(by_scores[rows] != DRAW)
        if columns.result is not None and against > max(
            2, np.count_nonzero(by_scores != UNPLAYED) / 3
        ):
            ways = ((*columns.sides, *(columns.scores or ())), (*columns.sides, columns.result))
            raise InputError(
                f"{shown(header[columns.result])} disagrees with the scores in {len(rows):,} games",
                "name what counts with --columns",
            )._or_try(*({"columns": naming(own, header)} for own in ways))
        followed = header[columns.sides[0] if columns.result is None else columns.result]
        reading.note(
            f"{shown(followed)} disagrees with the scores on {table.places(rows)} and was "
            "followed (see --columns)"
        )
    return stated
