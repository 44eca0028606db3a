"""RAIRE's audit ballots: the contests with their candidates, then `contest,ballot,first,…`."""

from __future__ import annotations

import re

from solcon.errors import InputError
from solcon.model.ballots import BallotBox
from solcon.model.observations import Observations
from solcon.readers.cells.ballots import once_each
from solcon.readers.cells.names import require_distinct
from solcon.readers.containers.records import split_record
from solcon.readers.formats._contests import pick_contest
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, reader
from solcon.text import listing, shown


def fits(reading: Reading) -> Fit:
    is_headed = re.match(r"[0-9]+,*\nContest,[^,\n]+, ?[0-9]+,", reading.opening)
    return Fit.SURE if is_headed else Fit.NO


def _chosen(reading: Reading, contests: list[str]) -> str:
    wanted = int(reading.options.get("table") or len(contests) == 1)
    if reading.options.get("contest"):
        wanted = 1 + pick_contest(reading, contests, [0] * len(contests))
    if not 0 < wanted <= len(contests):
        raise InputError(
            f"the file has the contests {listing(list(map(shown, contests))) or 'none'}",
            "choose one with --table N",
        )._or_try(*({"table": n + 1} for n in range(len(contests))))
    reading.is_one_of_several = True
    reading.manner = f"contest {contests[wanted - 1]}"
    return contests[wanted - 1]


@reader(
    "RAIRE ballots",
    fits,
    options=("unranked", "repeats", "contest"),
    extensions=(".raire",),
    also="rankings",
)
def read(reading: Reading) -> Observations:
    rows = [(line, split_record(record, ",", line)) for line, record in reading.records()][1:]
    declared = {
        row[1]: row[3 : 3 + int(row[2])]
        for _, row in rows
        if row[0] == "Contest" and re.fullmatch("[0-9]{1,9}", "".join(row[2:3]))
    }
    contest = _chosen(reading, list(declared))
    require_distinct(declared[contest], lambda _: f"contest {contest}")
    number_of, box = {name: n for n, name in enumerate(declared[contest])}, BallotBox()
    for line, row in rows[len(declared) :]:
        if row[0] not in declared:
            raise InputError(f"there is no contest {shown(row[0])}", "declare it", f"line {line}")
        if row[0] == contest:
            order, _ = once_each(reading, list(filter(None, row[2:])), None, line)
            if unknown := [name for name in order if name not in number_of]:
                cause = f"{shown(unknown[0])} is no candidate in this contest"
                raise InputError(cause, "check the ballot", f"line {line}")
            box.add(1, [number_of[name] for name in order])
    return box.close(declared[contest], reading.options.get("unranked"))
