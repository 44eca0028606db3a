"""BLT as comma-separated values, with a `"Candidate 1","Name","Party"` row for each name."""

from __future__ import annotations

import re
from collections.abc import Iterator

from solcon.model.observations import Observations
from solcon.readers.containers.records import split_record
from solcon.readers.containers.table import cell_at
from solcon.readers.formats import blt
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, reader

_CANDIDATE = re.compile(r'^"*Candidate [0-9]+"*,', re.MULTILINE)


def fits(reading: Reading) -> Fit:
    is_blt = re.match(r"\d+,\d+,*\n\d+,", reading.opening) and _CANDIDATE.search(reading.text)
    return Fit.SURE if is_blt else Fit.NO


@reader("a BLT file as CSV", fits, options=("unranked", "repeats"), also="rankings")
def read(reading: Reading) -> Observations:
    return blt.read_lines(reading, _as_blt(reading))


def _as_blt(reading: Reading) -> Iterator[tuple[int, str]]:
    in_names = False
    for index, (line, record) in enumerate(reading.records()):
        cells = [cell.strip('"') for cell in split_record(record, ",", line) if cell]
        is_name = bool(_CANDIDATE.match(record))
        if is_name and not in_names:
            in_names = True
            yield line, "0"
        if in_names:
            yield line, '"' + cell_at(cells, is_name).replace('"', '""') + '"'
        elif cells:
            yield line, " ".join(cells + ["0"] * (index > 0 and cells[0][0] != "-"))
