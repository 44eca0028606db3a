"""A cross table in which each cell is a game: home side down, away side across."""

from __future__ import annotations

import re

from solcon.model.games import Games
from solcon.model.observations import Observations
from solcon.readers.layouts._crossing import find_crossing, is_placeholder
from solcon.readers.layouts._records import (
    has_empty_records,
    has_mirrored_records,
    holds_scores,
    holds_signs,
    lists_games,
    mirror_each_other,
    required,
    says_record,
    scores_by_pair,
    signs_in,
)
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, reader


def fits(reading: Reading) -> Fit:
    crossing = find_crossing(reading)
    if not crossing or not holds_scores(crossing):
        is_said = holds_signs(crossing) or (crossing and crossing.names_winners())
        return Fit.SURE if is_said else Fit.NO
    # Three figures are a record with draws, and no game.
    if has_mirrored_records(crossing) or any(
        re.match(r"\d+\W\d+[-–:/]\d", c) or says_record(c) for c in crossing.off_diagonal()
    ):
        return Fit.NO
    if reading.options.get("counts"):
        return Fit.NO
    return Fit.EVIDENT if has_empty_records(crossing) else Fit.SURE


@reader("a cross table of games", fits, options=("repeats",), also="matrix")
def read(reading: Reading) -> Observations:
    crossing = required(find_crossing(reading))
    crossing.account(reading)
    if crossing.names_winners():
        reading.manner = "each cell names the winner, and one that its opposite repeats counts once"
        cells = crossing.outcomes()
        signs = [[None if is_placeholder(c) else signs_in(c) for c in row] for row in cells]
        games = [
            (i, j, own[0])
            for i, row in enumerate(signs)
            for j, own in enumerate(row)
            if own and i != j and (i < j or signs[j][i] != [-own[0]])
        ]
    elif holds_signs(crossing):
        reading.manner = "each sign in a cell is a game"
        games = [
            (row, column, sign)
            for row, own_cells in enumerate(crossing.cells())
            for column, cell in enumerate(own_cells)
            if row < column and not is_placeholder(cell)
            for sign in signs_in(cell) or ()
        ]
    else:
        reading.manner = "each cell is a game, with the row's score first"
        games = [(i, j, (a > b) - (a < b)) for i, j, a, b in scores_by_pair(crossing)]
        if lists_games(crossing) and mirror_each_other(cells := crossing.cells()):
            reading.manner = "each score is a game, which its mirror image does not count again"
            games = [
                game
                for game in games
                if game[0] < game[1] or is_placeholder(cells[game[1]][game[0]])
            ]
    reading.note(reading.manner + " (see --layout records)" * holds_scores(crossing))
    return Games.from_signs(crossing.names, games)
