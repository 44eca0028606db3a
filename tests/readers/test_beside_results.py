"""What stands beside a result, and may change it, is used or noted."""

import pytest

import solcon
from tests.helpers import as_file, beats, counts_of, first_offer, read_text


def notes_on(text, **options):
    return " ".join(read_text(text, **options).notes)


def test_a_shoot_out_is_a_draw_with_a_note_and_penalties_in_play_are_none():
    text = "home,away,result,penalties\na,b,1-1,4-3\nb,c,2-0,"
    assert beats(text) == "b>c" and "draw, in spite of 'penalties'" in notes_on(text)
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


def test_a_score_beside_a_status_such_as_live_is_noted():
    text = "home,away,home_score,away_score,status\na,b,0,0,scheduled\nb,c,2,1,finished\n"
    assert "status" not in notes_on(text)
    assert "line 4 counted by the score, although" in notes_on(text + "a,c,0,1,IN_PLAY")


def test_a_copy_of_a_dated_row_counts_and_is_noted():
    text = "date,home,away,result\n2031-01-01,a,b,1-0\n2031-01-01,a,b,1-0\n2031-02-01,b,a,1-0"
    assert beats(text) == "a>b" and "date and all, counted again (line 3" in notes_on(text)


def test_a_second_ballot_from_one_address_is_noted_without_the_address():
    text = "Email,1st choice,2nd choice\nx@a.org,a,b\nX@a.org,a,b\ny@a.org,b,a"
    assert "1 ballot with the 'Email' of an earlier" in notes_on(text) and "@" not in notes_on(text)


def test_of_two_times_the_lower_is_offered_as_the_win():
    text = "player1,player2,time1,time2\na,b,70,75\nb,c,71,80\nc,a,77,69"
    assert beats(text, **solcon.inspect(as_file(text)).readings[0].keywords) == "a>b a>c b>c"


def test_sides_that_share_no_name_are_noted():
    rows = "".join(f"{a} uk,uk {b},1-0\n" for a in "abcde" for b in "abcde" if a != b)
    assert "share no name" in notes_on("home,away,score\n" + rows)


def test_a_nearly_empty_column_without_a_heading_is_noted():
    text = "".join(
        f"{n},{a},{b},{'D' * (n == 2)}\n" for n, (a, b) in enumerate(["ab", "bc", "ca"] * 2)
    )
    assert "column 4 marks 1 row" in notes_on(text, kind="matches", columns="2,3")


def test_links_of_several_kinds_are_noted():
    text = "from,to,status,weight\na,b,{},2\nb,c,friend,1"
    assert "several kinds ('foe' and 'friend')" in notes_on(text.format("foe"))
    assert "several kinds" not in notes_on(text.format("friend"))


def test_a_comment_on_a_withdrawal_is_noted_where_it_names_a_candidate():
    ballots = "3 Ann > Cy > Bo\n2 Cy > Bo > Ann"
    assert "withdrawal names 'Cy'" in notes_on("# Cy has withdrawn\n" + ballots)
    assert "withdrawal" not in notes_on("# Cyril has withdrawn\n" + ballots)


def test_a_first_row_that_may_list_the_candidates_is_noted():
    short = "b,a\nc\nb,c\na,c\nc,b,a\n"
    assert "pass --skip-rows 1" in notes_on("a,b,c\n" + short, kind="rankings")
    assert "--skip-rows" not in notes_on(short, kind="rankings")


def test_a_markdown_table_without_its_rule_is_noted():
    table = "| winner | loser |\n{}| a | b |\n| b | c |\n\n"
    assert "lines 6 to 8 are in none" in notes_on(table.format("|---|---|\n") + table.format(""))


def test_a_first_ballot_is_no_header_where_its_names_recur_in_other_columns():
    text = "Al,a,b,c\nBo,b,c,a\nCy,b,c,a\nDi,c,a,b\nEd,c,a,b"
    relation = read_text(text, kind="rankings", layout="choices", columns="2-4")
    assert counts_of(relation) == {"a": [3, 1], "b": [2, 3], "c": [4, 2]}


def test_a_total_among_ballots_is_noted():
    text = "who,a,b\nx,1,2\ny,3,1\nTotal,4,3\nz,2,5\nw,1,1"
    assert "'Total' (line 4) counts as a ballot" in notes_on(text, kind="ratings")


def test_a_comment_in_code_is_no_title_of_a_table():
    table = "| winner | loser |\n|---|---|\n| a | b |\n\n"
    text = f"## One\n{table}## Two\n```sh\n# a comment\n```\n\n{table.replace('winner', 'won')}"
    assert "2 'Two'" in str(solcon.inspect(as_file(text)).to_dict()["error"])


def test_a_first_ballot_under_a_title_is_counted():
    text = "[votes]\nAl\ta, b, c\nBo\tb, c, a\nCy\ta, c, b"
    assert counts_of(read_text(text, kind="rankings"))["a"] == [2, 2]


def test_a_header_that_names_the_candidates_is_doubted():
    options = {"kind": "rankings", "layout": "choices", "columns": "x,y"}
    assert "first row names 'x', yet" in notes_on("x,y\ny,x\ny,z\nz,x", **options)


def test_a_column_of_values_with_their_spreads_is_a_criterion():
    text = "model,gain ± 95% CI,SE.ADT.LITR,gain SD\na,5 ± 1,90.5,1\nb,4 ± 2,80.5,2"
    assert beats(text, kind="scores") == "a>b"


def test_a_first_row_with_a_date_is_a_game():
    rows = ["a/b,c/d", "c/a,d/b", "d/a,b/c", "b/a,d/c"]
    text = "".join(f"2025-03-0{n},{row},2-1\n" for n, row in enumerate(rows, start=1))
    assert counts_of(read_text(text, layout="teams", columns="2-4"))["a"] == [2, 3, 3]


def test_a_first_rating_under_a_title_is_counted():
    text = "Tasting night,,\nAl,tea,4\nAl,gin,3\nBo,tea,5\nBo,gin,1\nCy,tea,2\nCy,gin,4"
    options = {"labels": "left", "name_column": "2", "group_column": "1"}
    assert counts_of(read_text(text, kind="scores", **options)) == {"tea": [2], "gin": [1]}


@pytest.mark.parametrize("form", ["{n}. {0}, {1}, {2}", "v{n},{0};{1};{2}"])
def test_a_first_choice_in_a_cell_with_a_label_is_not_lost(form):
    orders = ["abc", "abc", "bca", "cab", "acb", "bac"]
    text = "\n".join(form.format(*order, n=n) for n, order in enumerate(orders, start=1))
    assert "ends in choices such as 'a'" in notes_on(text, kind="rankings", columns="2-3")
    inspected = solcon.inspect(as_file(text))
    options = inspected.readings[0].keywords if inspected.readings else {}
    assert counts_of(read_text(text, **options))["a"] == [4, 4]


def test_counts_above_a_footnote_are_offered():
    text = "4,a,b,c\n9,b,c,a\n28,c,a,b\n5,a,c,b\n9,b,a,c\n6,c,b,a\n2,a,b,c\nCounted by J. Smith,,,"
    assert counts_of(first_offer(text))["a"] == [39, 20]


def test_games_that_are_all_there_from_both_sides_are_noted():
    games = [(a, b, 2, 1) for a, b in ("ab", "bc", "ca", "ad", "bd", "dc")]
    text = "".join(f"{a},{b},{x},{y}\n{b},{a},{y},{x}\n" for a, b, x, y in games)
    assert "from both sides, and counts twice" in notes_on(text, kind="matches", columns="1-4")


def test_a_first_game_that_was_not_played_is_no_header():
    with pytest.raises(solcon.InputError, match="line 1: 'P' is not a number"):
        read_text("a,b,P,P\nb,c,2,1\nc,a,1,0\na,b,1,0", kind="matches", columns="1-4")


@pytest.mark.parametrize(
    "text", ["Player,Opponent,W-L\na,b,7-5", "baseline,model,win,lose\nb,a,7,5"]
)
def test_more_headings_for_a_record(text):
    more = "b,c,1-0" if "W-L" in text else "c,b,1,0"
    assert counts_of(read_text(f"{text}\n{more}")) == {"a": [7, 0], "b": [5, 1], "c": [0, 0]}
