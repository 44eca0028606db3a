"""A report of ranked.vote, which holds the pairwise counts of a ranked-choice election."""

from __future__ import annotations

import json
import re

from solcon.errors import InputError
from solcon.model.observations import Observations
from solcon.readers.cells.ballots import distinct_names
from solcon.readers.cells.square import grid_of_text
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, reader


def fits(reading: Reading) -> Fit:
    is_report = (
        re.match(r'\s*\{\s*"info"', reading.text) and '"pairwisePreferences"' in reading.text
    )
    return Fit.SURE if is_report else Fit.NO


@reader("a report of ranked.vote", fits, is_json=True)
def read(reading: Reading) -> Observations:
    try:
        report = json.loads(reading.text)
        pairwise = report["pairwisePreferences"]
        names = {str(n): str(report["candidates"][n]["name"]) for n in pairwise["rows"]}
        columns = [pairwise["cols"].index(n) for n in pairwise["rows"]]
        cells = [
            [str((pairwise["entries"][row][n] or {}).get("numerator", "")) for n in columns]
            for row in range(len(columns))
        ]
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError) as error:
        cause = "its 'candidates' and 'pairwisePreferences' do not make a square of counts"
        raise InputError(cause, "fetch the report again") from error
    reading.admit(len(cells))
    reading.manner = "the counts under 'pairwisePreferences'"
    return grid_of_text(
        reading,
        distinct_names(reading, names),
        cells,
        lambda row, column: f"row {row + 1}, entry {columns[column] + 1}",
        reading.numbers(),
    )
