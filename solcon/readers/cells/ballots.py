"""The candidates on a ballot, in any format."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from solcon.errors import InputError
from solcon.model.ballots import NO_OPINION
from solcon.readers.reading import Reading
from solcon.text import count_of, listing, shown


def _first_mentions(reading: Reading, order: Sequence[object], line: int) -> list[int] | None:
    """None if each is there once; else, if --repeats allows it, the places that count."""
    if len(set(order)) == len(order):
        return None
    if reading.options.get("repeats") != "first":
        repeated = Counter(order).most_common(1)[0][0]
        cause = f"the candidate {shown(str(repeated))} is on this ballot twice"
        fix = "keep one mention, or pass --repeats first"
        raise InputError(cause, fix, f"line {line}")._or_try({"repeats": "first"})
    reading.note("where a candidate is on a ballot twice, the first mention counts")
    return sorted({name: place for place, name in reversed(list(enumerate(order)))}.values())


def once_each(
    reading: Reading, order: list[str], ranks: list[int] | None, line: int
) -> tuple[list[str], list[int] | None]:
    """`order` holds the candidates as the file writes them, and `ranks` any equal ranks."""
    kept = _first_mentions(reading, order, line)
    if kept is None:
        return order, ranks
    return [order[n] for n in kept], ranks and [ranks[n] for n in kept]


def distinct_names(reading: Reading, names: dict[str, str]) -> list[str]:
    """Names by id. Two ids with one name stay two alternatives, told apart by their ids."""
    uses = Counter(names.values())
    if repeated := [shown(name) for name, count in uses.items() if count > 1]:
        what = count_of(len(repeated), "name")
        reading.note(
            f"{what} used for several alternatives, so ids were added: {listing(repeated)}"
        )
    return [name if uses[name] == 1 else f"{name} ({key})" for key, name in names.items()]


def note_running_counts(reading: Reading, counts: Sequence[str]) -> None:
    """They may be the numbers of the ballots, with a few missing."""
    if len(counts) < 3 or not all(count.isdecimal() for count in counts):
        return
    steps = {int(after) - int(before) for before, after in pairwise(counts)}
    if steps <= ({1, 2, 3} if counts[3:] else {1}):
        run = ", ".join(counts[:3])
        reading.note(f"the numbers that start the lines were read as counts, though they run {run}")


def note_seats(reading: Reading, seats: int) -> None:
    if seats > 1:
        reading.note(
            f"the file fills {seats:,} seats; solcon compares pairs and does no STV count, so its "
            "winners are not those of the election"
        )


def without_overvotes(marked: list[tuple[int, int]], rule: str) -> list[tuple[int, int]]:
    uses = Counter(level for level, _ in marked if level != NO_OPINION)
    end = min((level for level in uses if uses[level] > 1), default=NO_OPINION)
    return [
        (level, who)
        for level, who in marked
        if level == NO_OPINION or (uses[level] == 1 and (rule == "skip" or level < end))
    ]
