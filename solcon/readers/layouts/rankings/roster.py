"""The candidates on top, and then a ballot a row that lists them by number."""

from __future__ import annotations

from solcon.errors import InputError
from solcon.model.observations import Observations
from solcon.readers.cells.headings import are_numbered
from solcon.readers.cells.ranks import rank_in_heading
from solcon.readers.layouts._roster import find_roster
from solcon.readers.layouts._voters import ballots_from_choices
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, reader
from solcon.text import shown


def fits(reading: Reading) -> Fit:
    # Under one line of names, numbers are far more often ranks. Only an offer names this layout.
    if not reading.is_undeclared or not (found := find_roster(reading)):
        return Fit.NO
    names, table = found
    rows = [list(filter(None, row)) for row in table.rows]
    has_gaps = any(row[: len(own)] != own for row, own in zip(table.rows, rows, strict=True))
    are_questions = all(name.endswith("]") for name in names)
    if has_gaps or are_questions or are_numbered(names) or any(map(rank_in_heading, names)):
        return Fit.NO
    return Fit.LIKELY if all(len(set(row)) == len(row) for row in rows) else Fit.NO


@reader(
    "ballots that list the candidates by number",
    fits,
    options=("unranked",),
    reads_bare_numbers=True,
)
def read(reading: Reading) -> Observations:
    if not (found := find_roster(reading)):
        raise InputError("the candidates are not listed above rows of their numbers", "add them")
    names, table = found
    numbers = [[int(cell) for cell in row if cell] for row in table.rows]
    first = int(any(len(names) in row for row in numbers) or not any(0 in row for row in numbers))
    rows = ([names[n - first] for n in row if n >= first] for row in numbers)
    reading.manner = f"choices in order, where {first} stands for {shown(names[0])}"
    reading.note(f"the numbers were read as {reading.manner}")
    return ballots_from_choices(reading, rows, [1] * len(numbers), names)
