"""A cast vote record report in NIST's common data format (SP 1500-103), as JSON or XML."""

from __future__ import annotations

import json
import re
from typing import Any

from solcon.model.observations import Observations
from solcon.readers.cells.ranks import OVERVOTE
from solcon.readers.containers.packing import damage_as_error, refuse_entities
from solcon.readers.formats._contests import Contest, ballots_of, faults_as_error
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, reader

_NAMED = re.compile(r'[.:<]CastVoteRecordReport\b|"CVRSnapshot"')
Node = dict[str, Any]


def fits(reading: Reading) -> Fit:
    start = reading.text[:20_000].lstrip()
    is_report = start.startswith(("{", "<")) and _NAMED.search(start)
    return Fit.SURE if is_report else Fit.NO


def _from_xml(text: str) -> Node:
    """In the shape that the report has in JSON, except that every field is a list."""
    from xml.etree import ElementTree

    def as_node(element: ElementTree.Element) -> Node | str:
        if not len(element) and "ObjectId" not in element.attrib:
            return (element.text or "").strip()
        node: Node = {"@id": element.get("ObjectId")}
        for child in element:
            node.setdefault(child.tag.rpartition("}")[2], []).append(as_node(child))
        return node

    refuse_entities(text)
    with damage_as_error("XML", "export it again"):
        root = as_node(ElementTree.fromstring(text.lstrip()))
    return root if isinstance(root, dict) else {}


def _all(node: Node, field: str) -> list[Any]:
    found = node.get(field, [])
    return [each for each in (found if isinstance(found, list) else [found]) if each != ""]


def _one(node: Node, field: str) -> str:
    return " ".join(map(str, _all(node, field)))


def _declared(report: Node) -> dict[str, Contest]:
    contests = {}
    for election in _all(report, "Election"):
        name_of = {each["@id"]: _one(each, "Name") for each in _all(election, "Candidate")}
        for each in _all(election, "Contest"):
            seats = int(_one(each, "NumberElected") or 1)
            contests[each["@id"]] = contest = Contest(_one(each, "Name") or each["@id"], seats)
            for choice in _all(each, "ContestSelection"):
                key = str(choice["@id"])
                ticket = filter(None, map(name_of.get, _one(choice, "CandidateIds").split()))
                unnamed = "Write-in" if _one(choice, "IsWriteIn").lower() == "true" else ""
                name = "/".join(ticket) or unnamed or key
                contest.names[key] = name
                # RCTab writes an overvote whose candidates are not known as one more candidate.
                contest.placeholders.update([key] * (name.lower() in OVERVOTE))
    return contests


def _cast(contest: Contest, vote: Node) -> bool:
    """Whether it has a rank."""
    marks, is_ranked = [], False
    for choice in _all(vote, "CVRContestSelection"):
        # IsAllocable is not asked, since it only says which mark counts in one round of a runoff.
        for position in _all(choice, "SelectionPosition") or [{"HasIndication": "yes"}]:
            rank = _one(position, "Rank") or _one(choice, "Rank")
            seen, key = _one(position, "HasIndication"), _one(choice, "ContestSelectionId")
            is_ranked = is_ranked or bool(rank)
            if seen == "yes" and key and rank:
                marks.append((int(rank), key))
            elif seen != "no":
                why = "found ambiguous" if seen != "yes" else "without a candidate or a rank"
                contest.left_out["mark", why] += 1
    contest.cast(marks)
    return is_ranked


def _contests(reading: Reading) -> list[Contest]:
    text, ranked = reading.text, set()
    with faults_as_error("NIST report"):
        report = _from_xml(text) if text.lstrip().startswith("<") else json.loads(text)
        contests = _declared(report)
        for record in _all(report, "CVR"):
            snapshots = {each["@id"]: each for each in _all(record, "CVRSnapshot")}
            for vote in _all(snapshots[_one(record, "CurrentSnapshotId")], "CVRContest"):
                if _cast(contests[key := _one(vote, "ContestId")], vote):
                    ranked.add(key)
    return [contest for key, contest in contests.items() if key in ranked]


@reader(
    "a NIST cast vote record report",
    fits,
    options=("contest", "unranked", "overvote"),
    also="rankings",
    is_json=True,
)
def read(reading: Reading) -> Observations:
    return ballots_of(reading, reading.once("nist", _contests))
