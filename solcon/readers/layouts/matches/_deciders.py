"""Columns beside a game's result that may decide it: extra time, a shoot-out, a count of wins."""

from __future__ import annotations

import re

import numpy as np

from solcon.engine import Indices
from solcon.readers.cells.headings import heading_key, words_of
from solcon.readers.cells.numbers import is_missing
from solcon.readers.containers.table import Row, Table
from solcon.readers.layouts.matches._codes import DRAW, SECOND, UNPLAYED
from solcon.readers.layouts.matches._columns import MatchColumns
from solcon.readers.layouts.matches._results import by_score, from_scores, is_figure, is_score
from solcon.readers.reading import Reading
from solcon.text import count_of, listing, shown

_EXTRA_TIME = ("et", "aet", "extratime")
_SHOOT_OUT = re.compile(r"(.* )?(pens?|penalty|penalties|shoot ?out|pso)( .*)?|p|score ?[12] ?p")
_UNFINISHED = re.compile(
    r"\b(scheduled|postponed|cancell?ed|abandoned|suspended|void|live|in (play|progress))\b"
)
_OVERRULES = re.compile(
    r"(?i)\b(pens|penalties|shoot.?out|forfeit|walkover|abandoned|awarded|void)"
)
_LEVEL = re.compile(r"(?i)\b(draw|drawn|drew|tied|tie|level)\b(?![- ]?break)")
_VERDICT = re.compile(r"\b(pref|preference|preferred|label|choice|vote|verdict|judge?ment)$")
_WINS = re.compile(r"(.* )?wins( .*)?")


def after_extra_time(
    reading: Reading, table: Table, header: Row, columns: MatchColumns, outcomes: Indices
) -> Indices:
    keys, later = list(map(heading_key, header)), np.full(len(outcomes), UNPLAYED)
    found: list[int] = []
    if columns.result is not None and keys[columns.result] in ("ft", "fulltime"):
        if found := [n for n, key in enumerate(keys) if key in _EXTRA_TIME][:1]:
            cells = table.column(found[0])
            later = np.array([by_score(cell) if is_score(cell) else UNPLAYED for cell in cells])
    elif columns.scores and columns.result is None and not columns.is_decided:
        for score in (keys[n] for n in columns.scores):
            forms = [form for mark in _EXTRA_TIME for form in (score + mark, mark + score)]
            found += [n for n, key in enumerate(keys) if key in forms][:1]
        pairs = list(zip(*map(table.column, found), strict=True)) if found[1:] else []
        if pairs and all(all(map(is_figure, own)) or all(map(is_missing, own)) for own in pairs):
            # These may hold the goals of extra time alone, which only settle a level game.
            later = from_scores(reading, table.column(found[0]), table.column(found[1]), table)
            later[outcomes != DRAW] = UNPLAYED
    is_changed = (later != UNPLAYED) & (later != outcomes)
    if is_changed.any():
        titles = listing([shown(header[n]) for n in found])
        reading.note(
            f"{count_of(int(is_changed.sum()), 'game')} went by {titles}, after extra time"
        )
    return np.where(is_changed, later, outcomes)


def _note_remark(
    reading: Reading, heading: str, cells: list[str], columns: MatchColumns, outcomes: Indices
) -> None:
    says_otherwise = _LEVEL if columns.is_decided else _OVERRULES
    said = set(filter(says_otherwise.search, set(cells)))
    rows = (n for n, cell in enumerate(cells) if cell in said and outcomes[n] != UNPLAYED)
    for row in rows if said else ():
        if not (columns.is_decided and outcomes[row] == DRAW):
            reading.note(f"the results count, although {shown(heading)} says {shown(cells[row])}")
            return


def _note_winner_first(
    reading: Reading, table: Table, header: Row, columns: MatchColumns, outcomes: Indices
) -> None:
    """Scores by which the first side never loses may have the winner's figure first."""
    if columns.is_decided or SECOND in outcomes or len(outcomes) < 3:
        return
    first, second = map(table.column, columns.sides)
    for n in (n for n in range(len(header)) if n not in (*columns.sides, columns.result)):
        rows = list(zip(table.column(n), first, second, strict=True))
        if all(cell in sides for cell, *sides in rows) and len({c == a for c, a, _ in rows}) > 1:
            title = shown(header[n])
            reading.doubt(f"the first side never loses, and {title} may name the winner")


def note_other_deciders(
    reading: Reading, table: Table, header: Row, columns: MatchColumns, outcomes: Indices
) -> None:
    used = {*columns.sides, *(columns.scores or ()), columns.result, columns.repeats}
    words = {n: words_of(heading) for n, heading in enumerate(header) if n not in used}
    drawn = np.flatnonzero(outcomes == DRAW).tolist()
    shoot_outs = []
    for n in (n for n, own in words.items() if drawn and _SHOOT_OUT.fullmatch(own)):
        cells = table.column(n)
        filled = [row for row, cell in enumerate(cells) if cell != "0" and not is_missing(cell)]
        # Penalties in play, or in minutes, come in any game.
        shoot_outs += [n] * (2 * len(set(filled).intersection(drawn)) > len(filled))
    if shoot_outs:
        titles = listing([shown(header[n]) for n in shoot_outs])
        reading.note(f"a game that went to a shoot-out counts as a draw, in spite of {titles}")
    for n in (n for n, own in words.items() if own.endswith(("status", "state"))):
        cells = table.column(n)
        unfinished = {cell for cell in set(cells) if _UNFINISHED.search(words_of(cell))}
        decided = np.flatnonzero(np.abs(outcomes) == 1).tolist() if unfinished else []
        if rows := [row for row in decided if cells[row] in unfinished]:
            reading.note(
                f"{table.places(rows)} counted by the score, although {shown(header[n])} says "
                f"{shown(cells[rows[0]])} (see --where)"
            )
    for n in (n for n, own in words.items() if re.search(r"\b(note|comment|remark)s?$", own)):
        _note_remark(reading, header[n], table.column(n), columns, outcomes)
    _note_winner_first(reading, table, header, columns, outcomes)
    if columns.scores and columns.result is None and not columns.is_decided:
        for n in (n for n, own in words.items() if _VERDICT.search(own)):
            reading.note(f"the scores count, and {shown(header[n])} was left out (see --columns)")
    if len(wins := [n for n, own in words.items() if _WINS.fullmatch(own)]) == 2:
        titles = listing([shown(header[n]) for n in wins])
        reading.note(f"each row is one game, and {titles} were left out (see --columns)")
