"""Dominion's cast vote records: an export's zip or folder, or one file of it."""

from __future__ import annotations

import json
import os
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any

from solcon.errors import InputError
from solcon.model.observations import Observations
from solcon.progress import activity
from solcon.readers.containers.packing import DOMINION_RECORDS, damage_as_error, require_size
from solcon.readers.formats._contests import Contest, ballots_of, faults_as_error
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, reader
from solcon.text import count_of

_MANIFESTS = ("ContestManifest.json", "CandidateManifest.json")
# The condition of a contest that the voter had no right to vote in.
_INVALID_CONTEST = 7

Files = dict[str, Callable[[], str | bytes]]


def fits(reading: Reading) -> Fit:
    start = reading.text[:20_000]
    return Fit.SURE if re.search(r'(?s)"Sessions".*?"TabulatorId"', start) else Fit.NO


@contextmanager
def _files(reading: Reading) -> Iterator[tuple[Files, Files]]:
    """The manifests and the files of records."""
    if not reading.binary_container:
        yield _manifests_beside(reading), {"": lambda: reading.text}
        return
    import zipfile

    with damage_as_error("zip"), zipfile.ZipFile(reading.stream) as archive:
        inside = [(os.path.basename(each.filename), each) for each in archive.infolist()]
        inside = [
            pair for pair in inside if pair[0] in _MANIFESTS or DOMINION_RECORDS.fullmatch(pair[0])
        ]
        require_size(sum(each.file_size for _, each in inside), reading.most_bytes)
        files: Files = {name: partial(archive.read, each) for name, each in inside}
        if len(files) < len(inside):
            raise InputError("the zip holds several exports", "zip each by itself")
        yield {name: files.pop(name) for name in _MANIFESTS if name in files}, files


def _manifests_beside(reading: Reading) -> Files:
    from pathlib import Path

    name = getattr(reading.stream, "name", None)
    if not isinstance(name, str) or not os.path.isfile(name):
        return {}
    folder = Path(name).parent
    others = [
        n for n in os.listdir(folder) if DOMINION_RECORDS.fullmatch(n) and n != Path(name).name
    ]
    if others:
        reading.note(
            f"this is only a part of the export, with {count_of(len(others), 'more file')} beside "
            "it; to count them all, name the folder"
        )
    return {each: (folder / each).read_bytes for each in _MANIFESTS if (folder / each).is_file()}


def _declared(manifests: Files) -> dict[int, Contest]:
    """Those that are ranked."""
    listed, candidates = (json.loads(manifests[name]())["List"] for name in _MANIFESTS)
    contests = {
        each["Id"]: Contest(each["Description"], int(each.get("VoteFor", 1)))
        for each in listed
        if each["NumOfRanks"] > 1
    }
    for each in candidates:
        if contest := contests.get(each["ContestId"]):
            contest.names[str(each["Id"])] = str(each["Description"]).strip()
            contest.withdrawn.update([str(each["Id"])] * bool(each.get("Disabled")))
    return contests


class _Count:
    """Takes each voter's record as the parser ends it, so that no file is held whole."""

    def __init__(self, contests: dict[int, Contest] | None) -> None:
        self.is_declared, self.contests = contests is not None, contests or {}

    def take(self, record: dict[str, Any]) -> dict[str, Any] | None:
        if "Original" not in record:
            return record
        # Where the office has adjudicated a ballot, its version is the current one.
        current = record["Original"]
        if not current.get("IsCurrent", True):
            current = record["Modified"]
        for card in current.get("Cards", [current]):
            for vote in card["Contests"]:
                if not self.is_declared and vote["Id"] not in self.contests:
                    self.contests[vote["Id"]] = Contest(f"contest {vote['Id']}")
                if contest := self.contests.get(vote["Id"]):
                    _cast(contest, vote)
        return None


def _cast(contest: Contest, vote: dict[str, Any]) -> None:
    if _INVALID_CONTEST in vote.get("OutstackConditionIds", ()):
        contest.left_out["ballot", "marked as invalid for this contest"] += 1
    elif isinstance(marks := vote["Marks"], str):
        contest.left_out["ballot", "redacted"] += 1
    else:
        clear = [mark for mark in marks if not mark["IsAmbiguous"]]
        if len(clear) < len(marks):
            contest.left_out["mark", "found ambiguous by the scanner"] += len(marks) - len(clear)
        contest.cast((int(mark["Rank"]), str(mark["CandidateId"])) for mark in clear)


def _contests(reading: Reading) -> list[Contest]:
    with _files(reading) as (manifests, records):
        with faults_as_error("pair of Dominion manifests"):
            count = _Count(_declared(manifests) if len(manifests) == len(_MANIFESTS) else None)
        for name, content in records.items():
            activity.start(f"Reading {name}".strip())
            with faults_as_error(f"Dominion export{f', going by {name}' * bool(name)}"):
                if any(json.loads(content(), object_hook=count.take)["Sessions"]):
                    raise KeyError("Original")
    if count.is_declared:
        return [each for each in count.contests.values() if each.ballots]
    reading.note(f"the candidates go by their ids, as {' and '.join(_MANIFESTS)} are not with it")
    ranked = []
    for _, contest in sorted(count.contests.items(), key=lambda each: f"{each[0]!s:>20}"):
        marks = {mark for marks in contest.ballots for mark in marks}
        contest.names = {key: key for key in sorted({key for _, key in marks})}
        ranked += [contest] * any(rank > 1 for rank, _ in marks)
    return ranked


@reader(
    "a Dominion export",
    fits,
    options=("contest", "unranked", "overvote"),
    also="rankings",
    is_json=True,
)
def read(reading: Reading) -> Observations:
    return ballots_of(reading, reading.once("dominion", _contests))
