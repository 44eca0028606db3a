"""The exports of voting systems. Counts are worked out from the ballots in each case."""

import json

import pytest

import solcon
from tests.helpers import as_file, read_text, support
from tests.readers import exports
from tests.readers.exports import EXPORTS, ORDERS, dominion_files, session, zipped

# Three voters say Ivy > Oak > Yew, one Yew > Ivy > Oak, and one Oak alone.
VOTE = [[0, 4, 3], [1, 0, 4], [1, 1, 0]]
TWO_CONTESTS = zipped(
    dominion_files([session("Y", 6), *map(session, ORDERS), session("I", 1)], ("Mayor", "Clerk"))
)


def table(data, **options):
    names = (relation := read_text(data, **options)).names
    return [[0 if a == b else support(relation, a, b) for b in names] for a in names]


def dominion(*sessions):
    return zipped(dominion_files(list(sessions)))


@pytest.mark.parametrize(("kind", "data"), [(k, d) for k, own in EXPORTS.items() for d in own])
def test_one_vote_in_every_export(kind, data):
    assert solcon.inspect(as_file(data)).kind == kind
    assert read_text(data).names == ("Ivy", "Oak", "Yew")
    assert table(data) == table(data, kind=kind) == VOTE


def test_several_contests_are_a_question_with_the_largest_first():
    with pytest.raises(solcon.InputError, match=r"2 contests \(1 'Mayor' and 2 'Clerk'") as asked:
        read_text(TWO_CONTESTS)
    assert [each.options[1] for each in asked.value.readings] == ["Mayor", "Clerk"]


@pytest.mark.parametrize("contest", ["Mayor", "may", "1", 1])
def test_a_contest_goes_by_name_part_or_number(contest):
    assert table(TWO_CONTESTS, contest=contest) == VOTE


def test_inspect_lists_the_contests_and_a_wrong_name_is_refused(run, tmp_path):
    (path := tmp_path / "export.zip").write_bytes(TWO_CONTESTS)
    assert "2  'Clerk', 1 ballot" in run("inspect", path).stderr
    assert "did you mean 'Mayor'" in run("compute", "--contest", "Major", path).stderr


def test_an_adjudicated_ballot_counts_as_adjudicated():
    changed = session("I") | {"Modified": session("Y")["Original"]}
    changed["Original"]["IsCurrent"] = False
    assert table(dominion(changed)) == [[0, 0, 0], [0, 0, 0], [1, 1, 0]]


def test_what_a_scanner_or_an_office_set_aside_is_left_out_and_counted():
    smudged = session("Y O")
    smudged["Original"]["Cards"][0]["Contests"][0]["Marks"][0]["IsAmbiguous"] = True
    data = dominion(smudged, session("I", OutstackConditionIds=[7]), session("", Marks="REDACTED"))
    assert table(data) == [[0, 0, 0], [1, 0, 1], [0, 0, 0]]
    notes = " ".join(read_text(data).notes)
    assert all(n in notes for n in ("1 mark found amb", "1 ballot marked as", "1 ballot redacted"))


@pytest.mark.parametrize(
    ("order", "rule", "expected"),
    [
        ("IO Y", None, [[0, 0, 1], [0, 0, 1], [0, 0, 0]]),
        ("IO Y", "skip", [[0, 0, 0], [0, 0, 0], [1, 1, 0]]),
        ("O IY I", "end", [[0, 0, 0], [1, 0, 1], [0, 0, 0]]),
        ("Y O Y", None, [[0, 0, 0], [1, 0, 0], [1, 1, 0]]),
    ],
)
def test_a_rank_or_a_candidate_marked_twice(order, rule, expected):
    assert table(dominion(session(order)), overvote=rule) == expected


def test_an_overvote_that_names_nobody_is_no_candidate_and_can_end_a_ballot():
    report = exports.nist_report(["I O", "O Y I"])
    report["Election"][0]["Candidate"][2]["Name"] = "overvote"
    assert table(json.dumps(report)) == [[0, 1], [1, 0]]
    assert table(json.dumps(report), overvote="end", unranked="ignore") == [[0, 1], [0, 0]]


def test_an_unpacked_export_is_one_input_and_a_file_of_it_says_it_is_a_part(run, tmp_path):
    files = dominion_files(list(map(session, ORDERS)))
    for name, text in files.items():
        (tmp_path / name).write_text(text)
    part = solcon.read(tmp_path / "CvrExport_0.json")
    assert support(part, "Ivy", "Oak") == 2 and "only a part" in part.notes[0]
    assert support(solcon.read(tmp_path), "Ivy", "Oak") == 4
    for inputs in ([tmp_path], [tmp_path, tmp_path]):
        assert run("compute", "-s", "cw", "--json", *inputs).stdout.count('["Ivy"]') >= len(inputs)
    alone = read_text(files["CvrExport_0.json"])
    assert support(alone, "10", "11") == 2 and "go by their ids" in alone.notes[0]


def test_the_limits_hold_for_an_export():
    padded = dominion_files([session("I")]) | {"CvrExport_2.json": " " * 2**21}
    with pytest.raises(solcon.InputError, match="unpacks to more than 1 MB"):
        read_text(zipped(padded), max_unpacked_mb=1)
    with pytest.raises(solcon.InputError, match="limit of 2"):
        read_text(TWO_CONTESTS, contest=1, max_alternatives=2)


def test_votes_above_the_line_follow_the_party_or_its_ticket():
    parties = [{"candidates": [1, 0], "tickets": [[2, 0, 1]]}, {"candidates": [2]}]
    atl = [{"parties": [0, 1], "n": 5}, {"parties": [0], "ticket_index": 0, "n": 2}]
    assert table(exports.concrete_stv([], atl, parties=parties)) == [
        [0, 2, 5],
        [5, 0, 5],
        [2, 2, 0],
    ]
    assert read_text(exports.concrete_stv(ORDERS, excluded=[1])).names == ("Ivy", "Yew")


def test_a_blank_rating_is_0_unless_unranked_says_otherwise():
    data = exports.better_voting([(None, 0, 3)], "STAR")
    assert table(data) == [[0, 0, 0], [0, 0, 0], [1, 1, 0]]
    assert table(data, unranked="last") == [[0, 0, 0], [1, 0, 0], [1, 1, 0]]
    assert table(data, unranked="ignore") == [[0, 0, 0], [0, 0, 0], [0, 1, 0]]


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ('{"@type": "CVR.CastVoteRecordReport", "CVR": []}', "no contest in it has ranked"),
        ('{"Sessions": [{"TabulatorId": 1, "BatchId": 2}]}', "'Original' is missing"),
        (zipped(dominion_files([]) | {"CvrExport_1.json": "{"}), "CvrExport_1.json"),
        (exports.nist_xml(ORDERS)[:-9], "not a readable XML"),
        (exports.nist_xml(ORDERS).replace("?>", '?><!DOCTYPE a [<!ENTITY b "c">]>'), "entities"),
        (exports.nist_xml(ORDERS).replace(">s2<", ">s9<"), "'s9', which is no candidate"),
        (exports.concrete_stv(ORDERS).replace('"n": 1', '"n": -1'), "no number of voters"),
        (exports.concrete_stv(ORDERS)[:-1] + ', "btl_transfer_values": [1]}', "transfer values"),
        (exports.better_voting([(1, 2, 3)], "Borda"), "whether 1 is best"),
    ],
    ids=range(9),
)
def test_a_fault_in_an_export_is_named(data, message):
    with pytest.raises(solcon.InputError, match=message):
        read_text(data)


def test_a_long_run_of_empty_lines_is_no_export():
    assert read_text("\n" * 20_001 + "a,b\nb,c").beats("a", "b")
