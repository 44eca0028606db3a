"""Rows that belong together: those of one game, and the ballots of one round."""

import pytest

import solcon
from solcon.readers import advice
from tests.helpers import as_file, beats, read_text, support

GAMES = "match_id,player,home,away,result\n"


def line_ups(*games):
    """A row for each of a game's players."""
    return GAMES + "".join(
        f"{key},{n},{game}\n" for key, (game, players) in enumerate(games) for n in range(players)
    )


def test_a_game_listed_for_each_player_counts_once():
    text = line_ups(("a,b,1-0", 2), ("b,a,0-2", 2), ("a,b,0-1", 22))
    assert beats(text) == "a>b" and "23 rows with the 'match_id'" in read_text(text).notes[0]
    assert beats(text, kind="matches", group_column="none") == "b>a"


def test_a_few_such_rows_count_as_games_with_a_note_unless_the_game_is_named():
    text = line_ups(("a,b,1-0", 1), ("b,a,0-2", 1), ("a,b,0-1", 3))
    assert beats(text) == "b>a" and "--group-column" in read_text(text).notes[0]
    assert beats(text, kind="matches", group_column="match_id") == "a>b"


def test_the_sets_of_a_match_each_count_and_cannot_be_named_one_game():
    text = GAMES + "1,x,a,b,1-0\n" * 12 + "1,x,a,b,0-1\n" + "2,x,a,b,0-1\n3,x,a,b,0-1\n"
    assert support(read_text(text), "a", "b") == 12
    with pytest.raises(solcon.InputError, match="line 14: it has the 'match_id' of line 2"):
        read_text(text, kind="matches", group_column="match_id")


def test_whoever_has_no_result_is_named_unless_excluded():
    text = "home,away,result\na,b,1-0\nc,a,"
    assert any("beaten by nobody: 'c'" in note for note in read_text(text).notes)
    assert not any("by nobody" in note for note in read_text(text, exclude="c").notes)
    assert "by nobody: 'c'" in read_text("2: a > b\n1: c", unranked="ignore").notes[-1]


def test_a_side_called_bye_that_wins_is_a_player():
    assert beats("winner,loser,date\nBye,a,1\na,b,2\nb,Bye,3") == "Bye>a a>b b>Bye"


SONGS = "voter,round,item,points\n" + "".join(
    f"{voter},{turn},{song}{turn},{points}\n"
    for turn in (1, 2)
    for voter, songs in (("u", "abc"), ("v", "abc"), ("w", "dab"))
    for song, points in zip(songs, (3, 2, 1), strict=True)
)


def test_in_rounds_those_left_out_are_last_in_their_own_round_only():
    relation = read_text(SONGS, kind="ratings", round_column="round")
    assert (support(relation, "c1", "d1"), support(relation, "d1", "c1")) == (2, 1)
    assert support(relation, "a1", "d2") == support(relation, "d2", "a1") == 0
    assert solcon.inspect(as_file(SONGS)).readings[0].keywords["round_column"] == "round"


def test_in_rounds_a_blank_can_say_nothing():
    relation = read_text(SONGS, kind="ratings", round_column="round", unranked="ignore")
    assert (support(relation, "a1", "d1"), support(relation, "d1", "a1")) == (0, 1)


JURIES = "voter,panel,item,points\n" + "".join(
    f"{voter},{panel},{item},{points}\n"
    for panel, order in (("jury", "abcd"), ("public", "badc"))
    for voter in ("u", "v", "w")
    for item, points in zip(order, (4, 3, 2, 1), strict=True)
)


def test_a_column_that_parts_a_voters_ballots_is_offered():
    offer = solcon.inspect(as_file(JURIES), kind="ratings").readings[0]
    assert offer.keywords["group_column"] == "voter,panel"


def test_an_offer_for_a_large_long_vote_holds_beyond_its_first_rows(monkeypatch):
    monkeypatch.setattr(advice, "WHOLE_UP_TO_BYTES", 10)
    monkeypatch.setattr(advice, "SAMPLE_ROWS", 9)
    offers = [
        each for each in solcon.inspect(as_file(JURIES)).readings if "ratings" in each.options
    ]
    assert offers and all(len(read_text(JURIES, **each.keywords)) == 4 for each in offers)


@pytest.mark.parametrize("rule", [None, "skip", "end"])
def test_those_left_out_of_a_ballot_in_a_round_are_no_overvote(rule):
    text = "voter,round,item,rank\nu,1,a,1\nv,1,b,1\nv,1,c,2\nv,1,a,3"
    relation = read_text(text, round_column="round", overvote=rule)
    assert (support(relation, "a", "b"), support(relation, "b", "a")) == (1, 1)
