"""Several players a game, each beside a score: `player1,score1,player2,score2,player3,score3`."""

from __future__ import annotations

import re
from itertools import chain, combinations

from solcon.errors import InputError
from solcon.model.observations import Observations
from solcon.readers.cells.headings import find_in_top_row, naming, words_of
from solcon.readers.cells.numbers import is_missing, is_number
from solcon.readers.containers.table import Row, Table
from solcon.readers.layouts._header import take_header
from solcon.readers.layouts.matches._sides import seats_by_cells
from solcon.readers.layouts.matches._tally import scored_games
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, Tries, reader

_SCORE = re.compile(r"\b(score|points|pts|vp)\b")
_PLACE = re.compile(r"\b(rank|place|position|finish)\b")
_PLAYER = re.compile(r"(player|team|agent|bot|p)? ?(name)?|(system|model)( (name|id))?")
_NAME_THEM = "head them player1, score1, player2, score2, or name them so with --columns"


def _seats(header: Row, result: re.Pattern[str]) -> list[tuple[int, int]]:
    """The columns of each player's name and score, paired by the number in their headings."""
    names: dict[str, int] = {}
    scores: dict[str, int] = {}
    for column, heading in enumerate(header):
        if len(numbers := re.findall("[0-9]+", heading)) == 1:
            words = words_of(heading.replace(numbers[0], " "))
            if result.search(words):
                scores.setdefault(numbers[0], column)
            elif words and _PLAYER.fullmatch(words):
                names.setdefault(numbers[0], column)
    return [(column, scores[seat]) for seat, column in names.items() if seat in scores]


def _suggests(reading: Reading) -> Tries:
    table = reading.table()
    header = table.padded(table.rows[0])
    if _seats(header, _SCORE)[2:] or _seats(header, _PLACE)[2:]:
        yield {}
    elif (seats := seats_by_cells(table))[2:]:
        top = [""] * table.width if is_number(header[seats[0][1]]) else header
        named = {"layout": "field", "columns": naming(list(chain(*seats)), top)}
        yield from (named, named | {"lower_is_better": "all"})


def fits(reading: Reading) -> Fit:
    table = reading.table()
    header = table.rows[0]
    if reading.is_undeclared and table.width > 5 and seats_by_cells(table)[2:]:
        return Fit.LIKELY
    has_places = reading.is_undeclared and _seats(header, _PLACE)[2:]
    return Fit.LIKELY if _seats(header, _SCORE)[2:] or has_places else Fit.NO


def _take_seats(reading: Reading, table: Table) -> tuple[Row, list[tuple[int, int]], bool]:
    """The header, the columns of each name and score, and whether the lowest wins."""
    is_turned = bool(reading.options.get("lower_is_better"))
    top, wanted = table.rows[0], reading.options.get("columns")
    is_headed = _seats(top, _SCORE)[1:] or _seats(top, _PLACE)[1:]
    if wanted and not is_headed:
        chosen = find_in_top_row(wanted, top)
        if len(chosen) < 4 or len(chosen) % 2:
            raise InputError("--columns does not give each player a score", _NAME_THEM)
        has_header = not is_number("".join(top[chosen[1] : chosen[1] + 1]))
        header = take_header(reading, table) if has_header else [""] * table.width
        return header, list(zip(chosen[::2], chosen[1::2], strict=True)), is_turned
    if wanted:
        reading.note("the headings name the players and their scores, so --columns was ignored")
    header = take_header(reading, table)
    is_by_place = not _seats(header, _SCORE)[1:]
    if len(seats := _seats(header, _PLACE if is_by_place else _SCORE)) < 2:
        raise InputError("no players have scores", _NAME_THEM)
    return header, seats, is_by_place or is_turned


@reader(
    "games of several players with their scores",
    fits,
    options=("columns", "lower_is_better"),
    suggests=_suggests,
)
def read(reading: Reading) -> Observations:
    table = reading.table()
    header, seats, lowest_wins = _take_seats(reading, table)
    is_by_place = lowest_wins and bool(
        _PLACE.search(words_of(re.sub("[0-9]", " ", header[seats[0][1]])))
    )
    pairings = Table(table.unit, table.delimiter)
    columns = (zip(table.column(name), table.column(score), strict=True) for name, score in seats)
    for line, game in zip(table.lines, zip(*columns, strict=True), strict=True):
        present = (s for s in game if not is_missing(s[0]) and not (is_by_place and s[1] == "-1"))
        for one, two in combinations(present, 2):
            scores = [two[1], one[1]] if lowest_wins else [one[1], two[1]]
            pairings.rows.append([one[0], two[0], *scores])
            pairings.lines.append(line)
    games = scored_games(reading, pairings)
    reading.assign(
        header, {n: role for seat in seats for n, role in zip(seat, ("side", "score"), strict=True)}
    )
    winning = "lower rank" if is_by_place else "lower score" if lowest_wins else "higher score"
    reading.manner = f"each pair in a game counts as one, and the {winning} wins"
    reading.note(reading.manner)
    return games
