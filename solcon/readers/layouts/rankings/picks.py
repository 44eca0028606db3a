"""A few options a row, and the one that was picked as best, perhaps with the worst too."""

from __future__ import annotations

import re
from collections.abc import Iterator

from solcon.errors import InputError
from solcon.model.ballots import BallotBox
from solcon.model.observations import Observations
from solcon.readers.cells.headings import find_columns, heading_key, naming, words_of
from solcon.readers.cells.numbers import is_missing
from solcon.readers.cells.ranks import is_unmarked
from solcon.readers.containers.table import Row, Table, groups_of
from solcon.readers.layouts._header import note_left_out, take_header
from solcon.readers.layouts._voters import count_column, row_weights
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, reader
from solcon.text import count_of, listing, shown

_BEST = re.compile(r"\b(best|most|pos|chosen|selected|winner|answer|picked|response)\b|^choice$")
_WORST = re.compile(r"\b(worst|least|neg|loser)\b")
_NUMBERED = re.compile(r"(.*\S) ?([0-9]{1,2})|(.*\S) ([a-h])")
_MOST_OPTIONS, _ROWS_TRIED = 26, 200
_HOW = "name them with --columns OPTION,OPTION,…,BEST[,WORST]"


def _place_of(pick: str, options: Row, headings: Row) -> int | None:
    """A pick is an option's name, its heading, or the number or letter in that heading."""
    if pick in options:
        return options.index(pick)
    for place, heading in enumerate(headings):
        ending = _NUMBERED.fullmatch(words_of(heading))
        own = (heading_key(heading), ending and (ending[2] or ending[4]))
        if heading_key(pick.removesuffix(".0")) in own and options[place]:
            return place
    return None


def _points_at(header: Row, table: Table, column: int, options: list[int]) -> bool:
    rows, headings = map(table.padded, table.rows[:_ROWS_TRIED]), [header[n] for n in options]
    places = [
        _place_of(row[column], [row[n] for n in options], headings)
        for row in rows
        if not is_unmarked(row[column])
    ]
    return bool(places) and 10 * places.count(None) < len(places)


def _likely_columns(reading: Reading) -> Iterator[dict[str, str]]:
    table = reading.table()
    header = take_header(reading, table)
    words = list(map(words_of, header))
    bests = [n for n, own in enumerate(words) if _BEST.search(own)]
    stems = (found and (found[1] or found[3]) for found in map(_NUMBERED.fullmatch, words))
    for stem, options in groups_of(stems).items() if bests else ():
        for best in sorted(bests, key=lambda n: "overall" not in words[n]):
            if (
                stem
                and 1 < len(options) <= _MOST_OPTIONS
                and _points_at(header, table, best, options)
            ):
                trait = _BEST.sub("", words[best])
                worst = [n for n, own in enumerate(words) if own != _WORST.sub("", own) == trait]
                if options[2:] or stem == "choice":
                    yield {"columns": naming([*options, best, *worst[:1]], header)}


def fits(reading: Reading) -> Fit:
    is_offered = reading.is_undeclared and next(_likely_columns(reading), None)
    return Fit.LIKELY if is_offered else Fit.NO


def _take(reading: Reading) -> tuple[Row, Table, list[int], list[int]]:
    """The header, the rows, the options' columns, and those of the best and perhaps the worst."""
    table = reading.table()
    header = take_header(reading, table)
    wanted = reading.options.get("columns") or next(_likely_columns(reading), {}).get("columns")
    columns = find_columns(wanted or (), header, "--columns")
    for split in (len(columns) - 2, len(columns) - 1):
        options, picks = columns[:split], columns[split:]
        if split > 1 and all(_points_at(header, table, n, options) for n in picks):
            return header, table, options, picks
    raise InputError("no column says which of a row's options was picked", _HOW)


@reader(
    "a pick among a few options in each row",
    fits,
    options=("columns", "count_column"),
    suggests=_likely_columns,
)
def read(reading: Reading) -> Observations:
    header, table, options, picks = _take(reading)
    count = count_column(reading, header, table, options + picks)
    roster, box, headings = reading.alternatives(), BallotBox(), [header[n] for n in options]
    unanswered = []
    for index, weight in enumerate(row_weights(reading, table, count)):
        row = table.padded(table.rows[index])
        names = ["" if is_missing(row[n]) else row[n] for n in options]
        levels = {roster[name]: 1 for name in names if name}
        for column, level in zip(picks, (0, 2), strict=False):
            if is_unmarked(row[column]) and row[column] not in filter(None, names):
                continue
            place = _place_of(row[column], names, headings)
            if place is None or levels[roster[names[place]]] != 1:
                cause = "is none of the row's options" if place is None else "is best and worst"
                raise table.fault(f"{shown(row[column])} {cause}", "mend the cell", [index])
            levels[roster[names[place]]] = level
        unanswered += [index] * (max(levels.values(), default=1) == min(levels.values(), default=1))
        order = sorted(levels, key=levels.__getitem__)
        box.add(weight, order, [levels[who] for who in order])
    if unanswered:
        reading.note(
            f"{count_of(len(unanswered), 'row')} with no pick ({table.places(unanswered)})"
        )
    roles = dict.fromkeys(options, "option") | dict(zip(picks, ("best", "worst"), strict=False))
    reading.assign(header, roles | ({} if count is None else {count: "count"}))
    if not reading.options.get("columns"):
        others = (n for n, heading in enumerate(header) if heading and n not in (*roles, count))
        note_left_out(reading, header, others, "no options or picks")
    reading.manner = listing([f"{shown(header[n])} is a row's {roles[n]}" for n in picks])
    reading.note(f"{reading.manner}; only the options in a row are compared")
    roster.note_spellings(reading.note)
    ballots = box.close(roster.names, "ignore")
    ballots.notes_partial = False
    return ballots
