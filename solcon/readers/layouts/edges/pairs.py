"""An edge list: one win, tie or lone name a line, with or without weights."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import chain, compress, islice

import numpy as np

from solcon import engine
from solcon.errors import InputError
from solcon.model.games import Games, Totals
from solcon.model.observations import Observations, Stated
from solcon.model.relation import Relation, require_asymmetric
from solcon.readers.cells.headings import naming
from solcon.readers.cells.numbers import is_word
from solcon.readers.cells.phrases import note_remarks_in_names
from solcon.readers.cells.weights import read_weights
from solcon.readers.containers.records import SNIFFED_RECORDS, SPACES, records
from solcon.readers.containers.table import SUMMARY
from solcon.readers.layouts._header import is_data_row
from solcon.readers.layouts._narrow import echoes_header, shapes_of
from solcon.readers.layouts.edges import _lines
from solcon.readers.layouts.edges._arrows import Entry, depends_on_other_lines
from solcon.readers.layouts.edges._columns import named_ends, take_edge_header
from solcon.readers.layouts.edges._fast import Tail, clean_tail
from solcon.readers.layouts.edges._first_line import question_first_line, question_keys
from solcon.readers.layouts.edges._lines import has_arrows
from solcon.readers.layouts.edges._shape import (
    doubt_lone_names,
    doubt_loose_lines,
    doubt_rates,
    doubt_settings,
    doubt_shape,
    doubt_weights,
    note_alphabetical,
    note_one_way,
)
from solcon.readers.layouts.matches._fixtures import with_sides
from solcon.readers.layouts.matches._guessing import likely_columns, pair_measures
from solcon.readers.reading import Reading
from solcon.readers.registry import OWN_HEADING, Fit, reader
from solcon.text import count_of, shown

_UNMET = frozenset(("NA", "NaN", "nan"))


def _measured_both_ways(reading: Reading) -> Iterator[dict[str, str]]:
    """A matrix that has been melted to a row for each cell."""
    table = with_sides(reading) if reading.container else reading.table()
    if any(columns[2:] for columns in islice(likely_columns(table), 1)):
        return
    for columns in islice(pair_measures(table), 3):
        pairs = set(zip(*map(table.column, columns[:2]), strict=True))
        is_cut = len(table.rows) >= SNIFFED_RECORDS // 2 > 4 * len(set(table.column(columns[0])))
        if is_cut or 4 * sum(pair[::-1] in pairs for pair in pairs) > 3 * (len(pairs) - 1):
            yield {"columns": naming(columns, table.rows[0])}


def _headed_pairs(reading: Reading) -> Iterator[dict[str, str]]:
    """Two columns of numbered nodes, under headings that are not known."""
    top, *rows = reading.table().rows
    if len(top) == 2 and all(map(is_word, top)) and all(map(str.isdecimal, chain(*rows))):
        yield {"columns": naming([0, 1], top)}


def fits(reading: Reading) -> Fit:
    if has_arrows(reading):
        return Fit.EVIDENT
    table = reading.table()
    if echoes_header(table) or all(re.match(r"[0-9]+\s*:", row[0]) for row in table.rows):
        return Fit.NO
    headed = enumerate(map(named_ends, table.rows[:10]))
    if any(ends and not is_data_row(table, row, ends) for row, ends in headed):
        return Fit.EVIDENT
    if any(reading.options.get(option) for option in ("columns", "labels", "counts")):
        return Fit.NO
    table.drop_title(reading.note)
    if "edges" not in shapes_of(table):
        if reading.is_undeclared and next(_measured_both_ways(reading), None):
            return Fit.LIKELY
        return Fit.POSSIBLE if table.width == 2 and not is_word(table.rows[0][-1]) else Fit.NO
    is_pair = (len(row) > 1 or re.search(r"\w(->|[>=])\w", row[0]) for row in table.rows)
    is_list_of_names = len(table.rows) >= SNIFFED_RECORDS // 2
    return Fit.EVIDENT if any(is_pair) or is_list_of_names else Fit.NO


@reader(
    "a list of edges",
    fits,
    options=("columns",),
    extensions=(".edges", ".edgelist"),
    is_usual=True,
    suggests=lambda reading: [*_measured_both_ways(reading), *_headed_pairs(reading), {}],
    recipes=(("a weight for each pair", "--from edges --columns WINNER,LOSER,WEIGHT"),),
)
def read(reading: Reading) -> Observations:
    return _collect(reading).observations(as_games=False)


def read_games(reading: Reading) -> Observations:
    """Each line is one game, so that a pair may meet again and win both ways."""
    return _collect(reading).observations(as_games=True)


def _collect(reading: Reading) -> _EdgeList:
    if reading.container or any(map(reading.options.get, ("where", "skip_columns", "blank"))):
        is_named = reading.container and reading.options.get("columns")
        table = with_sides(reading) if is_named else reading.table()
        rows = (
            row[: max(n for n, cell in enumerate(row) if cell) + 1]
            for row in table.rows
            if any(row)
        )
        return _EdgeList(
            reading, list(map(Entry, compress(table.lines, map(any, table.rows)), rows)), table.unit
        )
    arrows, text = has_arrows(reading), reading.text
    if (
        not any(map(reading.options.get, ("hash_rows", "skip_rows")))
        and not reading.most_rows
        and (tail := clean_tail(text))
    ):
        notes, doubts = list(reading.notes), list(reading.doubts)
        try:
            head = _lines.entries(reading, records(text[: tail.start]), arrows)
            edges = _EdgeList(reading, head, "line")
            if edges.can_take(tail):
                edges.take(tail, text)
                return edges
        except InputError:
            pass  # The rest of the file may settle what its head leaves in doubt.
        reading.notes[:], reading.doubts[:] = notes, doubts
    return _EdgeList(reading, _lines.entries(reading, reading.records(), arrows), "line")


class _EdgeList:
    def __init__(self, reading: Reading, entries: list[Entry], unit: str) -> None:
        self._reading, self._unit = reading, unit
        self._roster = reading.alternatives()
        first_line = entries[0].line if entries else 0
        self._columns, header = take_edge_header(reading, entries, unit)
        self._width = len(header)
        roles = zip(self._columns or range(3), ("winner", "loser", "weight"), strict=False)
        reading.assign(header, dict(roles))
        if not entries:
            raise InputError("there are no edges and no names", "write one pair a line")
        first = entries[0]
        self._may_be_headed = first.line == first_line and len(first.cells) > 1 and not first.arrow
        self._in_doubt = any(map(depends_on_other_lines, entries))
        self._first, self._has_arrows = first, any(entry.arrow for entry in entries)
        self._resolve_lone_phrases(entries)
        pairs = [entry for entry in entries if self._enrol(entry)]
        self._lines = np.array([entry.line for entry in pairs], dtype=np.intp)
        self._ends = self._roster.numbers(name for entry in pairs for name in entry.cells[:2])
        self._tied = np.array([entry.arrow == "=" for entry in pairs], dtype=bool)
        self._weights = self._weight_cells(pairs)

    def _place(self, line: int) -> str:
        return f"{self._unit} {line}"

    def _resolve_lone_phrases(self, entries: list[Entry]) -> None:
        """Among `a,b` lines, `c d` may be a pair, a title or a name with a space in it."""
        phrases = [
            entry
            for entry in entries
            if len(entry.cells) == 1 and not entry.quoted and len(entry.cells[0].split()) > 1
        ]
        if not phrases:
            return
        self._in_doubt = True
        known = {cell for entry in entries if len(entry.cells) > 1 for cell in entry.cells}
        known |= {entry.cells[0] for entry in entries if " " not in entry.cells[0]}
        for entry in phrases:
            phrase, words = entry.cells[0], entry.cells[0].split()
            if phrase in known:
                continue
            if len(words) == 2 and known.intersection(words):
                entry.cells = words
                self._reading.note(
                    f"{self._place(entry.line)}, {shown(phrase)}, was read as a pair"
                )
            elif entry is entries[0] and len(entries) > 1 and len(entries[1].cells) > 1:
                raise InputError(
                    f"{shown(phrase)} may be a title or a name",
                    "start a title with #, or put a name in quotes",
                    self._place(entry.line),
                )
            else:
                self._reading.note(
                    f"{self._place(entry.line)}, {shown(phrase)}, was read as one name"
                )

    def _enrol(self, entry: Entry) -> bool:
        """Number the names, cut the cells to winner, loser and weight; say if it is a pair."""
        cells, place = entry.cells, self._place(entry.line)
        lone = len(cells) == 1
        if self._columns and not entry.arrow and not lone:
            if len(cells) > self._width and not self._reading.options.get("columns"):
                fix = "quote names that hold the delimiter"
                raise InputError("the row has more cells than the header", fix, place)
            entry.cells = cells = [cells[n] if n < len(cells) else "" for n in self._columns]
        if len(cells) > 3:
            fix = "write winner, loser and perhaps a weight; quote names, or pass --columns"
            raise InputError(f"the line has {len(cells)} cells", fix, place)
        if not lone and not cells[1] and SUMMARY.fullmatch(cells[0]):
            self._reading.note(f"{place} was left out as a total")
            return False
        for name in cells[:2]:
            if not name:
                raise InputError("a name is empty", "give both the winner and the loser", place)
            if lone:
                self._roster.declare(name)
            self._roster[name]
        return not lone

    def _weight_cells(self, pairs: list[Entry]) -> list[str] | None:
        if not any(len(entry.cells) == 3 for entry in pairs):
            return None
        for entry in pairs:
            if len(entry.cells) == 3:
                continue
            if entry.has_attributes:
                self._reading.note("edges without a weight attribute were given the weight 1")
            elif entry.arrow != "=":
                weighted = next(other for other in pairs if len(other.cells) == 3)
                raise InputError(
                    f"{self._place(weighted.line)} has a third cell, {shown(weighted.cells[2])}, "
                    "and this one has none",
                    "give every line a weight or none, and quote names with spaces",
                    self._place(entry.line),
                )
            entry.cells.append("0" if entry.arrow else "1")
        return [entry.cells[2] for entry in pairs]

    def _pass_over_unmet(self, weights: list[str]) -> None:
        """R writes NA for a pair that never met. Beside a weight for that pair it is a fault."""
        if not _UNMET.intersection(weights):
            return
        pairs = list(map(frozenset, self._ends.reshape(-1, 2).tolist()))
        met = {pair for pair, cell in zip(pairs, weights, strict=True) if cell not in _UNMET}
        gaps = [n for n, pair in enumerate(pairs) if pair not in met]
        for gap in gaps:
            weights[gap] = "0"
        if gaps:
            first = self._place(self._lines[gaps[0]])
            self._reading.note(
                f"{count_of(len(gaps), 'row')} with no weight left out, from {first}"
            )

    def can_take(self, tail: Tail) -> bool:
        delimiter = self._reading.delimiter
        parted = ">" in tail.separator or delimiter in (
            tail.separator,
            SPACES * (tail.separator == "\t"),
        )
        in_order = self._columns in (None, list(range(tail.cells)))
        same_form = len(self._lines) and (self._weights is not None) == (tail.cells == 3)
        return bool(parted and in_order and same_form) and not self._in_doubt

    def take(self, tail: Tail, text: str) -> None:
        parts = [self._ends]
        for cells in tail.chunks(text):
            if self._weights is not None:
                self._weights += cells[2::3]
                del cells[2::3]
            parts.append(self._roster.numbers(cells))
        self._ends = np.concatenate(parts)
        added = len(self._ends) // 2 - len(self._lines)
        first_line = text.count("\n", 0, tail.start) + 1
        self._lines = np.concatenate([self._lines, first_line + np.arange(added)])
        self._tied = np.concatenate([self._tied, np.zeros(added, dtype=bool)])

    def _check_shape(self) -> None:
        reading, names, ends = self._reading, self._roster.names, self._ends
        weights = self._weights or ()
        if self._unit == "record" and not self._columns:
            question_keys(self._first, names)
        if self._may_be_headed and not self._columns and len(self._lines) > 1:
            question_first_line(reading, self._first, ends, names, self._place(self._lines[0]))
        if not self._has_arrows:
            if not self._columns:
                doubt_shape(reading, ends, names)
                doubt_lone_names(reading, ends, names)
                note_alphabetical(reading, ends, names)
                doubt_weights(reading, ends, names, weights)
            doubt_rates(reading, ends, weights, is_headed=bool(self._columns))
        else:
            note_one_way(reading, ends, names)
            note_remarks_in_names(reading, names, ends)
        if not self._columns:
            doubt_loose_lines(reading, ends, names, self._has_arrows)
        doubt_settings(reading, names, self._tied)
        is_alone = len(self._first.cells) == 1 and not self._first.quoted and 0 not in ends
        if is_alone and len(ends) > 2 and np.count_nonzero(np.bincount(ends)) == len(names) - 1:
            reading.note(f"{shown(names[0])} is in no pair; if it is a title, start it with #")
        if not len(self._lines):
            reading.doubt("it holds names and no pair")

    def observations(self, as_games: bool) -> Observations:
        reading, names = self._reading, self._roster.names
        reading.admit(len(names))
        self._roster.note_spellings(reading.note)
        reading.declares_names = not reading.container and bool(OWN_HEADING.match(reading.text))
        if not reading.declares_names:
            self._check_shape()
        winners, losers, won = self._ends[::2], self._ends[1::2], ~self._tied
        if self._weights is not None:
            self._pass_over_unmet(self._weights)
            weights, places = read_weights(
                reading, self._weights, lambda row: self._place(self._lines[row]), signed=True
            )
            if (weights < 0).any():
                reading.note("a negative weight was read as support for the other side")
            if self._columns and self._columns[2:]:
                reading.manner = f"the larger {shown(reading.columns[self._columns[2]][0])} wins"
            return Totals(names, winners, losers, weights * won, places)
        if won.any():
            first = int(won.argmax())
            reading.manner = f"{shown(names[winners[first]])} beats {shown(names[losers[first]])}"
        if as_games:
            if (winners == losers).any():
                reading.note("games of a side against itself were left out")
            return Games(names, winners, losers, self._tied)

        def place(winner: int, loser: int) -> str:
            return self._place(
                self._lines[(won & (winners == winner) & (losers == loser)).argmax()]
            )

        wins = engine.from_pairs(len(names), winners[won], losers[won])
        fix = "a majority relation is asymmetric, so pass --from matches to count lines as games"
        require_asymmetric(names, wins, place, fix, {"kind": "matches"})
        if self._tied.any():
            ties = engine.from_pairs(len(names), winners[self._tied], losers[self._tied])
            if clash := (wins & (ties + ties.T)).first_one():
                winner, loser = (shown(names[index]) for index in clash)
                cause = f"{winner} beats {loser}, and another line says that they tie"
                raise InputError(cause, "remove one, or pass --from matches", place(*clash))
        return Stated(Relation(names, wins))
