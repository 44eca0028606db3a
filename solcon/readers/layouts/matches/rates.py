"""A row for each pair, with the first side's win rate, or with its wins and losses."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from itertools import chain, islice

import numpy as np

from solcon.engine import Indices, Vector
from solcon.errors import InputError
from solcon.model.games import Totals
from solcon.model.observations import Observations
from solcon.model.whole import Numbers, whole_array
from solcon.readers.cells.headings import (
    by_number,
    find_column,
    find_columns,
    find_in_top_row,
    first_of,
    heading_key,
    naming,
    words_of,
)
from solcon.readers.cells.names import Roster
from solcon.readers.cells.numbers import is_missing, is_number, is_word
from solcon.readers.cells.square import own_value
from solcon.readers.cells.weights import read_weights
from solcon.readers.containers.table import Row, Table
from solcon.readers.layouts._header import made_up_header, take_header
from solcon.readers.layouts._records import scores_in
from solcon.readers.layouts.edges._shape import look_like_rates
from solcon.readers.layouts.matches._columns import (
    has_sides,
    is_opponent_first,
    names_opponent,
    recognise,
    sides_in,
)
from solcon.readers.layouts.matches._fixtures import with_sides
from solcon.readers.layouts.matches._guessing import pair_measures
from solcon.readers.layouts.matches._pair_figures import figures_in, from_rates, with_losses
from solcon.readers.layouts.matches._pair_totals import (
    PLAYED,
    add_up_to_games,
    measures_in,
)
from solcon.readers.layouts.matches._records import likely_records
from solcon.readers.layouts.matches._sides import one_and_other, recurring_pairs
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, reader
from solcon.text import count_of, listing, shown

_LOSING = re.compile(r"^(?!.*win).*\b(loss|lose|losing|lost)")
_AGAINST = re.compile(r"\b(?:vs|versus|against|over)\b")


def _take(reading: Reading) -> tuple[Row, Table, list[int]]:
    table = with_sides(reading)
    pairs = recurring_pairs(table)
    if (wanted := reading.options.get("columns")) and by_number(wanted):
        chosen = find_in_top_row(wanted, top := table.padded(table.rows[0]))
        if chosen[2:] and all(is_number(top[n]) for n in chosen[2:]):
            return made_up_header(reading, table), table, chosen
    is_bare = table.width == len(table.rows[0]) == 3 and is_number(table.rows[0][2])
    if is_bare and not wanted and reading.options.get("layout"):
        return made_up_header(reading, table), table, [0, 1, 2]
    header = take_header(reading, table, has_sides)
    if wanted:
        return header, table, find_columns(wanted, header, "--columns")
    sides = sides_in(header) or next(iter(pairs), ()) or one_and_other(header)
    if sides and is_opponent_first(header[sides[0]], header[sides[1]]):
        sides = (sides[1], sides[0])
    if sides and heading_key(header[sides[0]]) in ("baseline", "reference"):
        sides = (sides[1], sides[0])
    if sides and not measures_in(header, False):
        header = _with_record_split(header, table)
    columns = [*sides, *measures_in(header, False)] if sides else []
    # Unless it is the home side, a side has wins of its own both at home and away.
    is_split = columns[3:] and words_of(header[columns[2]]) == "home wins"
    if is_split and "home" not in header[columns[0]].lower():
        del columns[2:]
    return header, table, columns


def _with_record_split(header: Row, table: Table) -> Row:
    """Two more columns, for the wins and the losses in cells such as 7-3."""
    if (column := first_of(header, ("record", "h2hrecord", "wl", "wlt", "wld"))) is None:
        return header
    cells = table.column(column)
    records = [[("", "")] if is_missing(c) else scores_in(c.strip("()")) or [] for c in cells]
    if any(len(record) != 1 for record in records) or any(
        cell[:1].isalpha() and not is_missing(cell) for cell in cells
    ):
        return header
    table.width = max(table.width, len(header))
    header = [*table.padded(header), "wins", "losses"]
    table.widen([list(map(str, record)) for (record,) in records])
    return header


def _shares(reading: Reading) -> Iterator[dict[str, str]]:
    """Columns that may be rates or records, though their headings do not say so."""
    table = with_sides(reading)
    if not recognise(header := table.rows[0]):
        top = header if all(map(is_word, filter(None, header))) else [""] * table.width
        yield from ({"columns": naming(columns, top)} for columns in likely_records(table))
    if table.width == 3 and all(map(is_number, table.column(2))):
        ends = Roster().numbers(cell for row in table.rows for cell in row[:2])
        yield from [{"columns": "1,2,3"}] * look_like_rates(ends, table.column(2))
    for columns in pair_measures(table):
        values = set(map(own_value, table.column(columns[2])[1:]))
        is_test = re.search(r"\bp\b|pval", words_of(table.rows[0][columns[2]]))
        if is_opponent_first(header[columns[0]], header[columns[1]]):
            columns[:2] = columns[1::-1]
        # One side's share of losses is the other's share of wins.
        if _LOSING.search(words_of(table.rows[0][columns[2]])):
            columns[:2] = columns[1::-1]
        if 0 <= min(values) < max(values) <= 1 and values - {0, 0.5, 1} and not is_test:
            yield {"columns": naming(columns, table.rows[0])}


def fits(reading: Reading) -> Fit:
    header, table, columns = _take(reading)
    measures = measures_in([header[n] for n in columns[2:]], bool(reading.options.get("columns")))
    if len(columns) < 3 or measures != list(range(len(columns) - 2)):
        return Fit.LIKELY if reading.is_undeclared and next(_shares(reading), None) else Fit.NO
    if not all(
        is_number(cell) or is_missing(cell) for n in columns[2:] for cell in table.column(n)
    ):
        return Fit.NO
    known = recognise(header)
    # Beside a game's own result, a rate is only a forecast.
    is_margin = known and known.scores is None and heading_key(header[known.result or 0]) == "score"
    if known and not is_margin and not reading.options.get("columns"):
        return Fit.SURE if add_up_to_games(header, table, known) else Fit.POSSIBLE
    # Beside the id of a game, wins are those so far.
    is_one_game = any(re.fullmatch("(match|game) ?id", words_of(heading)) for heading in header)
    if is_one_game and not reading.options.get("columns"):
        return Fit.POSSIBLE
    if not reading.options.get("columns") and _is_about_others(header, table, columns):
        return Fit.POSSIBLE
    if has_sides(header) or reading.options.get("columns"):
        return Fit.SURE
    if not recurring_pairs(with_sides(reading)):
        return Fit.LIKELY
    # Two tables side by side share names too.
    is_one_table = header[columns[0]] != header[columns[1]] and all(header[columns[0] : columns[1]])
    return Fit.EVIDENT if is_one_table else Fit.POSSIBLE


def _is_about_others(header: Row, table: Table, columns: list[int]) -> bool:
    """A rate against an opponent who is named elsewhere, or each side's own form."""
    if columns[3:]:
        return False
    rivals = (n for n, top in enumerate(header) if n not in columns and names_opponent(top))
    if not has_sides(header) and any(all(map(is_word, table.column(n))) for n in rivals):
        return not any(names_opponent(header[n]) for n in columns[:2])
    twin = re.sub("1", "2", header[columns[2]], count=1)
    if twin == header[columns[2]] or twin not in header:
        return False
    pairs = zip(table.column(columns[2]), table.column(header.index(twin)), strict=True)
    totals = [own_value(a) + own_value(b) for a, b in pairs if is_number(a) and is_number(b)]
    return any(1.05 < total <= 2 or total > 105 for total in totals)


@reader(
    "a win rate or a record for each pair",
    fits,
    options=("columns", "count_column"),
    also="matrix",
    suggests=lambda reading: [{}, *islice(_shares(reading), 2)],
)
def read(reading: Reading) -> Observations:
    header, table, columns = _take(reading)
    if len(columns) not in (3, 4):
        fix = "name them with --columns SIDE,SIDE,RATE or SIDE,SIDE,WINS,LOSSES"
        raise InputError("the sides and the rate cannot be told", fix)
    measures = list(zip(*map(table.column, columns[2:]), strict=True))
    if gaps := [row for row, cells in enumerate(measures) if any(map(is_missing, cells))]:
        reading.note(f"{count_of(len(gaps), 'row')} with no result left out ({table.places(gaps)})")
        table.remove(gaps)
    roster = reading.alternatives()
    sides = list(chain.from_iterable(zip(*map(table.column, columns[:2]), strict=True)))
    if "" in sides:
        raise InputError("a side is missing", "name both sides", table.place(sides.index("") // 2))
    first, second = roster.numbers(sides).reshape(-1, 2).T
    if len(columns) == 3:
        weights, places, whole, titles = from_rates(reading, header, table, columns[2])
    else:
        weights, places = figures_in(reading, table, columns[2:])
        titles = listing([shown(header[n]) for n in columns[2:]])
        if PLAYED.fullmatch(words_of(header[columns[3]])):
            weights = with_losses(reading, header, table, weights, places)
            titles = " of ".join(shown(header[n]) for n in columns[2:])
    if _is_about_second(header, columns):
        first, second, columns = second, first, [columns[1], columns[0], *columns[2:]]
    is_each_sides = len(columns) == 4 and bool(re.search("(?i)win|ji", header[columns[3]]))
    reading.manner = titles + f" for {shown(header[columns[0]])}" * (not is_each_sides)
    wins, losses = weights.reshape(2, -1)
    if not has_sides(header) and (telling := (first != second) & (wins != losses)).any():
        # Nothing but the order of the columns may have said whose the figures are.
        side, other, *figures = (table.column(n)[int(telling.argmax())] for n in columns)
        reading.manner += f", as {' and '.join(figures)} for {shown(side)} against {shown(other)}"
    roles = dict(zip(columns, ("side", "opponent", "wins", "losses"), strict=False))
    how = "rows for the same pair add up"
    if (again := _mirrors(first, second, weights)).any():
        how, once = "a row and its mirror count once", ~again
        first, second, weights = first[once], second[once], weights[np.tile(once, 2)]
    elif (
        len(columns) == 3 and (played := _games_played(reading, header, table, first, second)) >= 0
    ):
        games, more_places = read_weights(reading, table.column(played), table.place)
        weights = whole_array((weights.astype(object) * np.tile(games, 2)).tolist(), len(weights))
        places += more_places + 2 * (whole == 100)
        how, roles[played] = f"each counts as often as its {shown(header[played])} says", "count"
    reading.note(f"each row gives {reading.manner}; {how}")
    reading.assign(header, roles)
    roster.note_spellings(reading.note)
    winners, losers = np.concatenate([[first, second], [second, first]], axis=1)
    return Totals(roster.names, winners, losers, weights, places)


def _mirrors(first: Indices, second: Indices, weights: Numbers) -> Vector:
    """The rows that repeat another from the other side, if nearly all have such a twin."""
    rows = list(
        zip(*(part.tolist() for part in (first, second, *weights.reshape(2, -1))), strict=True)
    )
    uses = Counter(rows)
    has_twin = np.array([uses[b, a, y, x] == uses[a, b, x, y] for a, b, x, y in rows], dtype=bool)
    pairs = list(zip(first.tolist(), second.tolist(), strict=True))
    # Halving only some of a pair's rows could change its winner.
    uneven = {frozenset(pair) for pair, twin in zip(pairs, has_twin, strict=True) if not twin}
    is_even = np.array([frozenset(pair) not in uneven for pair in pairs], dtype=bool)
    again: Vector = (
        is_even & (first > second) & (is_even.sum() >= min(0.8 * len(rows), max(20, len(rows) / 2)))
    )
    return again


def _is_about_second(header: Row, columns: list[int]) -> bool:
    """Whether the rate's heading names the second side, or the first as the one played against."""
    one, two = (set(words_of(header[n]).split()) for n in columns[:2])
    whose, *against = (
        set(part.split()) for part in _AGAINST.split(words_of(header[columns[2]]), 1)
    )
    rival = against[0] if against else set()
    is_second = whose & (two - one) or rival & (one - two)
    return (
        len(columns) == 3 and bool(is_second) and not (whose & (one - two) or rival & (two - one))
    )


def _games_played(
    reading: Reading, header: Row, table: Table, first: Indices, second: Indices
) -> int:
    """The column that weights the rates, or -1. Unasked, only where a pair has several rows."""
    if wanted := reading.options.get("count_column"):
        return -1 if wanted == "none" else find_column(wanted, header, "--count-column")
    if len(set(map(frozenset, zip(first.tolist(), second.tolist(), strict=True)))) == len(first):
        return -1
    found = (n for n, heading in enumerate(header) if PLAYED.fullmatch(words_of(heading)))
    return next((n for n in found if all(map(is_number, table.column(n)))), -1)
