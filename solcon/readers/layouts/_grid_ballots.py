"""From a grid whose candidates are known to its ballots, with checks on the other columns."""

from __future__ import annotations

import re
from collections.abc import Mapping

from solcon.errors import InputError
from solcon.model.ballots import NO_OPINION, Ballots
from solcon.readers.cells.headings import naming, words_of
from solcon.readers.cells.names import require_distinct
from solcon.readers.cells.numbers import MOST_ODD_CELLS, is_number
from solcon.readers.cells.ranks import SILENT, is_unmarked
from solcon.readers.containers.table import SUMMARY
from solcon.readers.layouts._candidates import VOTER, CandidateColumns, question_and_name
from solcon.readers.layouts._header import counts_rows, note_left_out
from solcon.readers.layouts._voters import ballots_from_marks, row_weights
from solcon.readers.layouts.scores._headings import may_name_alternatives
from solcon.readers.reading import Reading
from solcon.text import listing, shown

_MAY_BE_A_NAME = re.compile(
    r"(ward|district|batch)( ?\w+)?|no|link|date|judge|hash|progress|.* (link|date|id)"
)
_ROUND = re.compile(r"(?i)(judge|voter|race|round|heat|event) ?[0-9]+")
_MAY_VOTE = re.compile(r"name|participant|player|country|team|owner|manager|school")


def require_one_range(
    reading: Reading, found: CandidateColumns, values: Mapping[str, float]
) -> None:
    """An age or a duration is a whole number too, but not in the range of the others."""
    contest, table = found.contests[0], found.table
    highest = {n: max(values.get(cell, 0) for cell in table.column(n)) for n in contest}
    usual = max(sorted(highest.values())[(len(contest) - 1) // 2], len(contest) + 1, 5)
    strays = [n for n in contest if highest[n] > 2.5 * usual]
    if strays and not reading.options.get("columns"):
        raise InputError(
            f"{listing([shown(contest[n]) for n in strays])} may be no candidate, since its "
            f"numbers go up to {highest[strays[0]]:,g}",
            "name the candidates' columns with --columns",
        )._or_try(
            *({"blank": [code]} for code in ("99", "999") if highest[strays[0]] == int(code)),
            {"columns": naming([n for n in contest if n not in strays], found.header)},
        )


def ballots_in(
    reading: Reading, found: CandidateColumns, level_of: Mapping[str, int | None], what: str
) -> Ballots:
    """`level_of` has every mark that was understood, and `what` says what they are."""
    header, table, (contest, *_), count = found
    require_distinct(
        list(contest.values()), lambda n: f"column {list(contest)[n] + 1} of the header"
    )
    levels = dict(level_of)
    for column in contest:
        for cell in set(cells := table.column(column)) - levels.keys():
            if not is_unmarked(cell):
                place = table.place(cells.index(cell), column)
                fix = "mend the cell, or pass --blank or --skip-columns"
                odd = sorted(each for each in found.distinct_marks() if each not in level_of)
                are_few = len(odd) <= MOST_ODD_CELLS and not any(map(is_number, odd))
                raise InputError(f"{shown(cell)} is not a {what}", fix, place)._or_try(
                    *[_without(found, odd)] * are_few,
                    {"columns": naming([n for n in contest if n != column], header)},
                )
            levels[cell] = NO_OPINION if cell.lower() in SILENT else None
    question, *others = {question_and_name(header[n])[0] for n in contest}
    if reading.options.get("columns") and question and not others:
        reading.manner += f", on {shown(' '.join(question.split()))}"
    roles = {n: f"{what}s of {name}" for n, name in contest.items()}
    reading.assign(header, roles | ({} if count is None else {count: "count"}))
    if not reading.options.get("columns"):
        _require_no_other_candidate(found)
        unused = (n for n, heading in enumerate(header) if heading and n not in (*contest, count))
        note_left_out(reading, header, unused, "not holding marks")
    _note_turned(reading, found)
    _note_inner_totals(reading, found)
    rows = (tuple(map(levels.__getitem__, row)) for row in found.marks())
    weights = row_weights(reading, table, count)
    return ballots_from_marks(reading, list(contest.values()), rows, weights)


def _note_turned(reading: Reading, found: CandidateColumns) -> None:
    """Under "Contestant", or beside "Judge 1" and "Judge 2", a row is more likely a candidate."""
    corner, names = found.header[0], found.contests[0]
    are_voters = all(
        VOTER.fullmatch(words_of(name)) or _ROUND.fullmatch(name) for name in names.values()
    )
    is_headed = may_name_alternatives(corner) and not _MAY_VOTE.search(words_of(corner))
    if 0 in names or reading.options.get("transpose") or not (are_voters or is_headed):
        return
    if len(set(found.table.column(0))) == len(found.table.rows):
        first = shown(found.table.rows[0][0])
        reading.note(f"rows such as {first} were read as voters; to rank them, pass --transpose")
        reading.likelier += [{"transpose": True}] * are_voters


def _note_inner_totals(reading: Reading, found: CandidateColumns) -> None:
    """Only those at the top or the foot are left out."""
    table = found.table
    for column in range(min(*found.contests[0], 3)):
        if labels := sorted(filter(SUMMARY.fullmatch, set(cells := table.column(column)))):
            rows = [row for row, cell in enumerate(cells) if cell == labels[0]]
            reading.note(
                f"{shown(labels[0])} ({table.places(rows)}) counts as a ballot (see --skip-rows)"
            )


def _without(found: CandidateColumns, odd: list[str]) -> dict[str, object]:
    """Odd cells as blanks, but not a column that says one word, such as OK, in every row."""
    columns = {n: set(found.table.column(n)) for n in found.contests[0]}
    others = set().union(*(own for own in columns.values() if len(own) > 1))
    idle = [n for n, own in columns.items() if own <= set(odd) - others]
    blank = [cell for cell in odd if cell in others]
    return {"blank": blank, "skip_columns": naming(idle, found.header)}


def _require_no_other_candidate(found: CandidateColumns) -> None:
    """Ward or No may head a candidate's column too, if it holds the same marks as the others."""
    header, table, (contest, *_), count = found
    marks = {*found.distinct_marks(), str(len(contest) + 1)}
    for column in range(max(min(contest) - 1, 0), min(max(contest) + 2, len(header))):
        heading, cells = header[column], table.column(column)
        if column in (*contest, count) or not _MAY_BE_A_NAME.fullmatch(words_of(heading)):
            continue
        own = {cell for cell in cells if not is_unmarked(cell)}
        if own and own <= marks and not counts_rows(cells):
            choices = (sorted([*contest, column]), list(contest))
            raise InputError(
                f"the column {shown(heading)} may be a candidate, or about the ballot",
                "name the candidates' columns with --columns",
            )._or_try(*({"columns": naming(columns, header)} for columns in choices))
