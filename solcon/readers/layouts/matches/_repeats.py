"""Games that a table lists more than once: from either side, or for each player or round."""

from __future__ import annotations

import re

import numpy as np

from solcon.engine import Indices, Vector
from solcon.readers.cells.headings import find_columns, is_bookkeeping, naming, words_of
from solcon.readers.cells.names import Roster
from solcon.readers.containers.table import Row, Table, groups_of
from solcon.readers.layouts.matches._codes import UNPLAYED
from solcon.readers.layouts.matches._columns import MatchColumns
from solcon.readers.reading import Reading
from solcon.text import count_of, listing, shown

_GAME_ID = re.compile(r"(match|game|fight|bout|fixture) ?(id|key|pk|uuid|no|number|num)")
# With fewer, games of their own may all have gone one way by chance.
_FEWEST_REPEATS = 10
_SAMPLE, _MOST_OWNERS = 40, 40


def _results(ends: Indices, outcomes: Indices) -> Indices:
    """A number for each row's pair and result, whichever side is first."""
    pairs = ends.min(axis=1).astype(np.int64) * (int(ends.max()) + 1) + ends.max(axis=1)
    results: Indices = pairs * 3 + np.where(ends[:, 0] > ends[:, 1], -outcomes, outcomes) + 1
    return results


def listed_by_both(ends: Indices, outcomes: Indices) -> Vector:
    """Where four in five results are there as often from either side, the rows of one side."""
    size, is_turned = int(ends.max()) + 1, ends[:, 0] > ends[:, 1]
    keys, slots = np.unique(_results(ends, outcomes), return_inverse=True)
    plain, turned = (
        np.bincount(slots[own], minlength=len(keys)) for own in (~is_turned, is_turned)
    )
    # An opponent from outside the league has no rows of its own.
    has_rows = np.bincount(ends[:, 0], minlength=size) > 0
    both = has_rows[keys // 3 // size] & has_rows[keys // 3 % size]
    is_mirrored = 5 * np.count_nonzero((plain == turned)[both]) >= 4 * np.count_nonzero(both)
    again: Vector = (is_turned == (plain >= turned)[slots]) & is_mirrored
    return again


def note_twins(reading: Reading, ends: Indices, outcomes: Indices) -> None:
    """No heading says whether they are return games."""
    if len(ends) > _FEWEST_REPEATS and 2 * listed_by_both(ends, outcomes).sum() == len(ends):
        reading.note(
            "each result is there from both sides, and counts twice; "
            "if those are one game, head the second side 'opponent'"
        )


def note_copies(reading: Reading, table: Table, header: Row) -> None:
    """Two rows that agree even in their date may be one game."""
    if not any(words_of(heading).endswith(("date", "timestamp")) for heading in header):
        return
    first_of = {tuple(row): n for n, row in reversed(list(enumerate(table.rows)))}
    if len(first_of) < len(table.rows):
        copies = sorted(set(range(len(table.rows))).difference(first_of.values()))
        reading.note(
            f"{count_of(len(copies), 'row')} the same as an earlier one, date and all, counted "
            f"again ({table.places(copies)}; see --skip-rows)"
        )


def with_same_id(
    reading: Reading, table: Table, header: Row, ends: Indices, outcomes: Indices
) -> Indices:
    """The rows that repeat an earlier one's game, going by a column of ids."""
    wanted, nothing = reading.options.get("group_column"), np.empty(0, dtype=np.intp)
    if wanted in ("none", ["none"]):
        return nothing
    headed = [[n] for n, heading in enumerate(header) if _GAME_ID.fullmatch(words_of(heading))]
    for columns in [find_columns(wanted, header, "--group-column")] if wanted else headed:
        keys = list(map("\0".join, zip(*map(table.column, columns), strict=True)))
        if not wanted and 4 * len(set(keys)) > 3 * len(keys):
            continue
        has_id = np.array([bool(key.strip("\0")) for key in keys])
        rows = np.flatnonzero(has_id & (outcomes != UNPLAYED))
        if not len(rows):
            continue
        ids = Roster().numbers(keys[row] for row in rows.tolist())
        first = np.unique(ids, return_index=True)[1][ids]
        results = _results(ends[rows], outcomes[rows])
        again, odd = rows[first != np.arange(len(rows))], np.flatnonzero(results != results[first])
        titles = listing([shown(header[n] or f"column {n + 1}") for n in columns])
        if wanted and len(odd):
            earlier = table.place(rows[first[odd[0]]])
            cause = f"it has the {titles} of {earlier}, and other sides or another result"
            raise table.fault(cause, "check --group-column", rows[odd].tolist())
        if not wanted and (len(odd) or not len(again)):
            continue
        repeats = f"{count_of(len(again), 'row')} with the {titles}, sides and result of another"
        if not wanted and len(again) < _FEWEST_REPEATS:
            reading.note(f"{repeats} counted as further games (see --group-column)")
            reading.likelier.append({"group_column": naming(columns, header)})
            continue
        reading.note(f"{repeats} left out, so that a game counts once (see --group-column none)")
        reading.manner += f", one game for each {titles}"
        return np.asarray(again)
    return nothing


def under_each_side(reading: Reading, table: Table, header: Row, columns: MatchColumns) -> Indices:
    """The second rows, where a column says in whose list a game stands and nothing else differs."""
    sample = list(map(table.padded, table.rows[:_SAMPLE]))
    # Without an id or a date, only the key of a record can be such a column.
    owners = [0] if table.unit == "record" else []
    if any(map(is_bookkeeping, header)):
        owners = list(range(min(len(header), _MOST_OWNERS)))
    for owner in owners:
        if owner in (*columns.sides, columns.result) or not all(
            any(row[owner] == row[side] for side in columns.sides) for row in sample
        ):
            continue
        rows = list(map(table.padded, table.rows))
        again: list[int] = []
        for own in groups_of((*row[:owner], *row[owner + 1 :]) for row in rows).values():
            lists = sorted(groups_of(rows[n][owner] for n in own).values(), key=len)
            again += [own[n] for n in lists[0]] if len(lists) == 2 else []
        if 5 * len(again) >= len(rows):
            title = shown(header[owner]) if header[owner] else f"column {owner + 1}"
            reading.note(f"a game that stands under each of its sides in {title} counts once")
            return np.array(again, dtype=np.intp)
    return np.empty(0, dtype=np.intp)
