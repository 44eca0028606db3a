"""The JSON export of BetterVoting, whose races are rated or ranked by their voting method."""

from __future__ import annotations

import json
import re
from typing import Any

from solcon.errors import InputError
from solcon.model.observations import Observations
from solcon.readers.formats._contests import Contest, ballots_of, faults_as_error
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, reader
from solcon.text import shown

_RANKED = ("IRV", "STV", "RankedRobin")
_RATED = ("STAR", "STAR_PR", "Approval", "Plurality")


def fits(reading: Reading) -> Fit:
    is_export = re.match(r'\s*\{\s*"Election"\s*:\s*\{\s*"election_id"', reading.text)
    return Fit.SURE if is_export else Fit.NO


def _declared(race: dict[str, Any]) -> Contest:
    if (method := race["voting_method"]) not in _RANKED + _RATED:
        cause = f"the voting method {shown(str(method))} does not say whether 1 is best"
        raise InputError(cause, "download the ballots as CSV instead")
    contest = Contest(race["title"], int(race["num_winners"]) if method == "STV" else 1)
    contest.names = {
        str(each["candidate_id"]): str(each["candidate_name"]) for each in race["candidates"]
    }
    contest.has_overvotes = False
    contest.manner = "1 is best" if method in _RANKED else "higher is better"
    return contest


def _cast(contest: Contest, scores: list[dict[str, Any]], is_ranked: bool, fills: bool) -> None:
    given = {
        str(each["candidate_id"]): each["score"] for each in scores if each["score"] is not None
    }
    if any(type(score) is not int for score in given.values()):
        raise ValueError("a score is no whole number")
    for key in given.keys() - contest.names.keys():
        contest.left_out["mark", "for a write-in or a candidate who was removed"] += 1
        del given[key]
    if is_ranked:
        contest.cast((rank, key) for key, rank in given.items() if rank)
    else:
        if fills and len(given) < len(contest.names):
            contest.remark = "a blank rating was read as 0, as BetterVoting does (see --unranked)"
            given = dict.fromkeys(contest.names, 0) | given
        contest.cast((-score, key) for key, score in given.items())


@reader("a BetterVoting export", fits, options=("contest", "unranked"), is_json=True)
def read(reading: Reading) -> Observations:
    fills = not reading.options.get("unranked")
    with faults_as_error("BetterVoting export"):
        export = json.loads(reading.text)
        races = {race["race_id"]: race for race in export["Election"]["races"]}
        contests = {key: _declared(race) for key, race in races.items()}
        for ballot in export["Ballots"]:
            for vote in ballot["votes"]:
                is_ranked = races[vote["race_id"]]["voting_method"] in _RANKED
                _cast(contests[vote["race_id"]], vote["scores"], is_ranked, fills)
    return ballots_of(reading, list(contests.values()))
