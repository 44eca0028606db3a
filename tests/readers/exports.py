"""Small exports of voting systems, written from each format's description."""

import io
import json
import zipfile

NAMES = ["Ivy", "Oak", "Yew"]


def ranked(order):
    """A ballot as (rank, candidate's number); `IO` marks Ivy and Oak at one rank."""
    return [(rank, "IOY".index(c)) for rank, own in enumerate(order.split(), 1) for c in own]


def session(order, contest=5, **facts):
    marks = [{"CandidateId": 10 + c, "Rank": r, "IsAmbiguous": False} for r, c in ranked(order)]
    vote = {"Id": contest, "Marks": marks} | facts
    return {"TabulatorId": 1, "Original": {"IsCurrent": True, "Cards": [{"Contests": [vote]}]}}


def dominion_files(sessions, contests=("Mayor",)):
    listed = [{"Id": n, "Description": c, "NumOfRanks": 3} for n, c in enumerate(contests, 5)]
    listed.append({"Id": 1, "Description": "Measure A", "NumOfRanks": 0})
    candidates = [
        {"Id": n, "Description": name, "ContestId": contest["Id"]}
        for contest in listed
        for n, name in enumerate(NAMES, 10)
    ]
    files = {
        "ContestManifest.json": {"List": listed},
        "CandidateManifest.json": {"List": candidates},
        "CvrExport_0.json": {"Sessions": sessions[:2]},
        "CvrExport_1.json": {"Sessions": sessions[2:]},
    }
    return {name: json.dumps(content) for name, content in files.items()}


def zipped(files):
    with zipfile.ZipFile(data := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in files.items():
            archive.writestr(f"export/{name}", text)
    return data.getvalue()


def nist_report(orders):
    def snapshot(key, order):
        choices = [
            {
                "ContestSelectionId": f"s{c}",
                "SelectionPosition": [{"HasIndication": "yes", "IsAllocable": "no", "Rank": r}],
            }
            for r, c in ranked(order)
        ]
        return {"@id": key, "CVRContest": [{"ContestId": "m", "CVRContestSelection": choices}]}

    choices = [{"@id": f"s{n}", "CandidateIds": [f"c{n}"]} for n in range(3)]
    election = {
        "Candidate": [{"@id": f"c{n}", "Name": name} for n, name in enumerate(NAMES)],
        "Contest": [{"@id": "m", "Name": "Mayor", "ContestSelection": choices}],
    }
    records = [
        {"CurrentSnapshotId": "new", "CVRSnapshot": [snapshot("old", "Y"), snapshot("new", order)]}
        for order in orders
    ]
    return {"@type": "CVR.CastVoteRecordReport", "CVR": records, "Election": [election]}


def as_xml(tag, node):
    if isinstance(node, list):
        return "".join(as_xml(tag, each) for each in node)
    if not isinstance(node, dict):
        return f"<n:{tag}>{node}</n:{tag}>"
    inside = "".join(as_xml(key, value) for key, value in node.items() if key[0] != "@")
    key = f' ObjectId="{node["@id"]}"' if "@id" in node else ' xmlns:n="cvr"'
    return f"<n:{tag}{key}>{inside}</n:{tag}>"


def nist_xml(orders):
    return '<?xml version="1.0"?>\n' + as_xml("CastVoteRecordReport", nist_report(orders))


def concrete_stv(orders, atl=(), **facts):
    facts["candidates"] = [{"name": name} for name in NAMES]
    btl = [{"candidates": [c for _, c in ranked(order)], "n": 1} for order in orders]
    return json.dumps({"metadata": facts, "atl": atl, "btl": btl})


def better_voting(rows, method="IRV"):
    candidates = [{"candidate_id": name[0], "candidate_name": name} for name in NAMES]
    race = {"race_id": "r", "title": "Mayor", "voting_method": method, "num_winners": 1}
    scores = (
        [{"candidate_id": key, "score": score} for key, score in zip("IOY", row, strict=True)]
        for row in rows
    )
    return json.dumps(
        {
            "Election": {"election_id": "e", "races": [race | {"candidates": candidates}]},
            "Ballots": [{"votes": [{"race_id": "r", "scores": own}]} for own in scores],
        }
    )


ORDERS = ["I O Y"] * 3 + ["Y I O", "O"]
EXPORTS = {
    "dominion": [zipped(dominion_files(list(map(session, ORDERS))))],
    "nist": [json.dumps(nist_report(ORDERS)), nist_xml(ORDERS)],
    "concrete_stv": [concrete_stv(ORDERS)],
    "better_voting": [
        better_voting([(1, 2, 3)] * 3 + [(2, 3, 1), (None, 1, 0)]),
        better_voting([(5, 3, 0)] * 3 + [(4, 1, 5), (None, 2, 0)], "STAR"),
    ],
}
