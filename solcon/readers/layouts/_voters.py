"""What all tables of ballots share: the count of each row, and rows of marks as ballots."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from decimal import Decimal
from itertools import chain, takewhile

from solcon.errors import InputError
from solcon.model.ballots import NO_OPINION, BallotBox, Ballots
from solcon.readers.cells.ballots import without_overvotes
from solcon.readers.cells.headings import find_column, is_count, naming
from solcon.readers.cells.numbers import is_number
from solcon.readers.cells.phrases import note_apart, with_remarks
from solcon.readers.cells.ranks import OVERVOTE, is_no_candidate
from solcon.readers.cells.weights import read_weights
from solcon.readers.containers.table import Row, Table
from solcon.readers.layouts._header import counts_rows
from solcon.readers.reading import Reading
from solcon.text import count_of, listing, shown

_VOTERS = r"\s*(?:voters?|votes?|ballots?)"
_WORDED_COUNT = re.compile(
    rf"(?i)(.*[0-9])(?:{_VOTERS}| ?[x×])|[x×] ?([0-9]+)|.*\(([0-9]+){_VOTERS}\)"
)
_AND = re.compile(r" ?[&/+] ?| (?:and|or) ")

Weight = Decimal | int
# A candidate's mark on one ballot: a level, of which the lowest is best, NO_OPINION, or None.
Marks = tuple[int | None, ...]


def count_column(reading: Reading, header: Row, table: Table, used: Collection[int]) -> int | None:
    """The column that says how many voters a row stands for."""
    wanted = reading.options.get("count_column")
    if wanted == "none" and "none" not in header:
        return None
    if wanted:
        return find_column(wanted, header, "--count-column")
    found = [n for n, heading in enumerate(header) if is_count(heading) and n not in used]
    if header[-1:] == ["#"]:
        # Then N is a candidate's initial.
        found = [n for n in found if len(header[n]) > 1]
    # pref_voting heads its counts with #, as others head the row numbers in front.
    if header[1:] and header[-1] == "#" and not found and len(header) - 1 not in used:
        cells = table.column(len(header) - 1)
        if len(cells) < 6 or not counts_rows(cells):
            reading.note("the last column, under '#', was read as the number of voters")
            found = [len(header) - 1]
    # Under "Voters" there may be names.
    found = [n for n in found if any(map(is_number, table.column(n)[:200]))]
    if len(found) > 1:
        cause = f"{listing([shown(header[n]) for n in found])} may each be the count"
        tries = ({"count_column": naming([n], header)} for n in found)
        raise InputError(cause, "say which with --count-column")._or_try(*tries)
    if found and "weight" in header[found[0]].lower():
        reading.note(
            f"each row counts as much as its {shown(header[found[0]])} says (see --count-column)"
        )
    return found[0] if found else None


def weights_in(reading: Reading, cells: Sequence[str], place: Callable[[int], str]) -> list[Weight]:
    whole, places = read_weights(reading, cells, place)
    weights: list[Weight] = whole.tolist()
    return [Decimal(f"{weight}e-{places}") for weight in weights] if places else weights


def row_weights(reading: Reading, table: Table, count: int | None) -> Sequence[Weight]:
    if count is None:
        return [1] * len(table.rows)
    cells = table.column(count)
    if cells and not is_number(cells[0]):
        unmarked = "1" if cells[0] else ""
        cells = [count_in(cell) or unmarked for cell in cells]
    return weights_in(reading, cells, table.place)


def ballots_from_choices(
    reading: Reading,
    rows: Iterable[Sequence[str]],
    weights: Iterable[Weight],
    declared: Sequence[str] = (),
) -> Ballots:
    """Each row holds the names in order. In a cell, = or | joins equals."""
    roster, box = reading.alternatives(), BallotBox()
    roster.numbers(declared)
    rows = list(rows)
    marks = dict.fromkeys(chain.from_iterable(rows))
    names_in = {cell: _names_in(cell, declared, marks) for cell in marks}
    several = {cell for cell, names in names_in.items() if len(names) > 1}
    overvotes = {cell for cell in marks if cell.lower() in OVERVOTE}
    rule = reading.options.get("overvote")
    group_in = {cell: [roster[name] for name in names] for cell, names in names_in.items()}
    if rule:
        overvotes |= several
        group_in |= {cell: [] for cell in several}
    single = {cell: group[0] for cell, group in group_in.items() if len(group) == 1}
    repeats = 0
    for weight, row in zip(weights, rows, strict=True):
        if rule == "end":
            row = list(takewhile(lambda cell: cell not in overvotes, row))
        order = [single.get(cell, -1) for cell in row if group_in[cell]]
        if -1 not in order:
            box.add(weight, once := list(dict.fromkeys(order)))
            repeats += len(once) < len(order)
            continue
        marked = [(rank, who) for rank, cell in enumerate(row) for who in group_in[cell]]
        rank_of = {who: rank for rank, who in reversed(marked)}
        order = sorted(rank_of, key=lambda who: (rank_of[who], who))
        box.add(weight, order, [rank_of[who] for who in order])
        repeats += len(order) < len(marked)
    ending = overvotes if rule == "end" else set()
    if skipped := [shown(c) for c in marks if c and not group_in[c] and c not in ending]:
        reading.note(f"{listing(skipped)} read as no candidate: later choices move up")
    if ending:
        reading.note(f"a ballot ends at an overvote: {listing(sorted(map(shown, ending)), 3)}")
    if joined := [cell for cell in marks if cell in several and not rule]:
        reading.note(f"cells such as {shown(joined[0])} were read as candidates ranked equally")
    if repeats:
        reading.note(f"{count_of(repeats, 'row')} with a candidate twice: the first mention counts")
    _note_loners(reading, rows, single)
    _note_pairs_of_names(reading, single)
    roster.note_spellings(reading.note)
    return box.close(roster.names, reading.options.get("unranked"))


def _note_loners(reading: Reading, rows: Sequence[Sequence[str]], names: Collection[str]) -> None:
    """A word for a blank ballot never stands beside a candidate."""
    ballots = [[cell for cell in row if cell in names] for row in set(map(tuple, rows))]
    together = {cell for ballot in ballots if ballot[1:] for cell in ballot}
    loners = [n for n in names if n not in together and (len(ballots) > 4 or " " in n)]
    if 0 < len(loners) < 3 < len(together) + 1:
        which = listing(list(map(shown, loners)))
        reading.note(
            f"never beside another choice, yet counted as a candidate: {which} (see --exclude)"
        )


def _note_pairs_of_names(reading: Reading, names: Collection[str]) -> None:
    """They may be a joint ticket, so they stay as they are."""
    for name in names:
        if (parts := _AND.split(name))[1:] and any(part in names for part in parts):
            reading.note(f"{shown(name)} counts as one more candidate; = joins equal choices")
            return
    note_apart(reading, with_remarks(list(names)))


def _names_in(cell: str, declared: Sequence[str], known: Collection[str]) -> list[str]:
    if cell in declared:
        return [cell]
    pieces = [piece.strip() for piece in re.split(r"[=|∼≈]| ~ ", cell)]
    # "Lee, Ann" is one name, unless Lee and Ann each stand alone elsewhere.
    inner = cell[1:-1] if cell[:1] + cell[-1:] in ("()", "[]") else cell.strip("{}")
    listed = [piece.strip() for piece in inner.split(",")]
    if listed[1:] and all(piece and piece in known for piece in listed):
        pieces = listed
    return [name for name in pieces if name and not is_no_candidate(name)]


def ballots_from_marks(
    reading: Reading,
    names: Sequence[str],
    rows: Iterable[Marks],
    weights: Iterable[Weight],
    fields: Iterator[set[int]] | None = None,
) -> Ballots:
    """Each row has a mark for each candidate. With `fields`, only a row's own come last."""
    box, rule = BallotBox(), reading.options.get("overvote")
    has_silent = False
    for weight, row in zip(weights, rows, strict=True):
        marked = sorted([(level, who) for who, level in enumerate(row) if level is not None])
        if rule:
            marked = without_overvotes(marked, rule)
        if fields is not None:
            # They are level with each other, yet no overvote, so they come in after that rule.
            absent = next(fields).difference(who for _, who in marked)
            marked = sorted(marked + [(NO_OPINION - 1, who) for who in absent])
        has_silent = has_silent or NO_OPINION in row
        box.add(weight, [who for _, who in marked], [level for level, _ in marked])
    if reading.options.get("unranked") == "ignore" and fields is None:
        reading.manner += ", a blank says nothing"
    if has_silent:
        reading.note("'No opinion' says nothing about that candidate, for or against")
    return box.close(names, reading.options.get("unranked") if fields is None else "ignore")


def count_in(text: str) -> str:
    """
    >>> [count_in(text) for text in ("5 voters", "x5", "North (5 votes)", "North")]
    ['5', '5', '5', 'North']
    """
    found = _WORDED_COUNT.fullmatch(text)
    return found[1] or found[2] or found[3] if found else text


def column_weights(reading: Reading, header: Row, columns: list[int]) -> Sequence[Weight]:
    """Where each column is a ballot, its heading may be its number of voters."""
    counts = [count_in(header[column]) for column in columns]
    weights: Sequence[Weight] = [1] * len(columns)
    is_numbering = counts_rows(counts) and not is_count(header[0])
    if (
        all(map(is_number, counts))
        and not is_numbering
        and reading.options.get("count_column") != "none"
    ):
        weights = weights_in(reading, counts, lambda n: f"column {columns[n] + 1} of the header")
        reading.note("the number on top of each column was read as its number of voters")
    else:
        reading.note("each column was read as one voter's ballot")
    return weights
