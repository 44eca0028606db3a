"""An election of ConcreteSTV, with votes for parties above the line and for candidates below."""

from __future__ import annotations

import json
import re
from typing import Any

from solcon.errors import InputError
from solcon.model.observations import Observations
from solcon.readers.formats._contests import Contest, ballots_of, faults_as_error
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, reader


def fits(reading: Reading) -> Fit:
    is_election = re.match(r'\s*\{\s*"metadata"', reading.text) and '"btl"' in reading.text
    return Fit.SURE if is_election else Fit.NO


def _above_the_line(vote: dict[str, Any], parties: list[dict[str, Any]]) -> list[int]:
    if (ticket := vote.get("ticket_index")) is not None:
        return list(parties[vote["parties"][0]]["tickets"][ticket])
    return [candidate for party in vote["parties"] for candidate in parties[party]["candidates"]]


@reader("a ConcreteSTV election", fits, options=("unranked",), also="rankings", is_json=True)
def read(reading: Reading) -> Observations:
    with faults_as_error("ConcreteSTV election"):
        election = json.loads(reading.text)
        if election.get("atl_transfer_values") or election.get("btl_transfer_values"):
            cause = "its votes carry the transfer values of an earlier count"
            raise InputError(cause, "read the election from which they came")
        facts = election["metadata"]
        contest = Contest("", int(facts.get("vacancies") or 1))
        contest.names = {str(n): str(each["name"]) for n, each in enumerate(facts["candidates"])}
        contest.withdrawn = set(map(str, facts.get("excluded", ())))
        votes = [(_above_the_line(each, facts["parties"]), each["n"]) for each in election["atl"]]
        votes += [(each["candidates"], each["n"]) for each in election["btl"]]
        for order, voters in votes:
            if type(voters) is not int or voters < 0:
                raise ValueError(f"{voters!r} is no number of voters")
            contest.cast(enumerate(map(str, order)), voters)
    if election["atl"]:
        reading.note("a vote above the line ranks each party's candidates in the party's order")
    return ballots_of(reading, [contest])
