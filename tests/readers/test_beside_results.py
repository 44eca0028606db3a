"""What stands beside a result, and may change it, is used or noted."""

import pytest

import solcon
from tests.helpers import as_file, beats, read_text


def notes_on(text, **options):
    return " ".join(read_text(text, **options).notes)


def test_a_shoot_out_is_a_draw_with_a_note_and_penalties_in_play_are_none():
    text = "home,away,result,penalties\na,b,1-1,4-3\nb,c,2-0,"
    assert beats(text) == "b>c" and "counts as a draw: 'penalties'" in notes_on(text)
    assert "shoot-out" not in notes_on("home,away,result,penalties\na,b,1-1,2\nb,c,2-0,5")


def test_wins_beside_goals_are_noted_where_nothing_shows_that_they_are_the_pairs():
    text = "team1,team2,score1,score2,team1_wins,team2_wins\na,b,2,1,0,9\nb,c,1,0,3,4"
    assert beats(text) == "a>b b>c" and "'team1_wins' and 'team2_wins'" in notes_on(text)


def test_winners_that_are_written_short():
    text = "home,away,winner\nOak Park,Elm Town,Oak\nElm Town,Ash Rovers,Ash"
    assert beats(text) == "Ash Rovers>Elm Town Oak Park>Elm Town"
    with pytest.raises(solcon.InputError, match="does not say who won"):
        read_text(text + "\nOak Park,Oak Rovers,Oak")


def test_a_rare_name_near_a_usual_one_is_noted_unless_the_two_meet():
    usual = "winner,loser,day\n" + "Riverside Town,Quarry,1\n" * 10
    assert "'Riversde Town' for 'Riverside Town'" in notes_on(usual + "Riversde Town,Quarry,2")
    assert "misspelled" not in notes_on(usual + "Riversde Town,Riverside Town,2")
    assert "misspelled" not in notes_on(usual + "Riverside Town 2,Quarry,2")


@pytest.mark.parametrize(("flag", "good", "bad"), [("is_spam", "false", "true"), ("Valid", 1, 0)])
def test_rows_that_the_file_marks_as_bad_are_noted(flag, good, bad):
    text = f"home,away,result,{flag}\na,b,1-0,{good}\na,b,0-1,{bad}\na,b,0-2,{bad}"
    assert beats(text) == "b>a"
    assert "2 of the rows" in notes_on(text) and f"--where '{flag}={good}'" in notes_on(text)


def test_a_numbered_winner_is_no_weight():
    text = "1,2,2\n3,4,3\n1,3,1\n2,4,4\n2,3,2\n1,4,4"
    offer = solcon.inspect(as_file(text)).readings[0]
    assert beats(text, **offer.keywords) == "1>3 2>1 2>3 3>4 4>1 4>2"


def test_a_name_that_its_file_holds_as_a_number_is_plain_text():
    relation = read_text('[{"winner": 1.5, "loser": 2.5, "day": 1}]', kind="matches")
    assert relation.names == ("1.5", "2.5") and relation.beats("1.5", "2.5")


def test_names_with_commas_are_quoted_where_a_verdict_lists_them(run):
    printed = run("compute", "-", stdin='"Lee, Ann" > c\n"Roy, Bo" > c').stdout
    assert '"Lee, Ann" and "Roy, Bo" are beaten by nobody' in " ".join(printed.split())


def test_a_cost_is_offered_as_lower_though_the_best_cost_most():
    rows = "".join(f"{n},m{n},{90 - n},{30 - n}.5\n" for n in range(1, 13))
    offer = solcon.inspect(as_file("Rank,Model,Score,Cost\n" + rows)).readings[0]
    assert offer.keywords == {"kind": "scores", "lower_is_better": "Cost"}
