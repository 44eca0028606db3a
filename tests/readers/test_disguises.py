"""Inputs that have the shape of one thing, and hold another or something more."""

import json
import re
from itertools import combinations

import pytest

import solcon
from tests.helpers import as_file, beats, counts_of, first_offer, read_text, support

CHOICES = "1st choice,2nd choice,3rd choice\n"
# Three voters say p > q > r, and one q > r > p.
VOTE = {"p": [3, 3], "q": [1, 4], "r": [1, 0]}
TREES = ["Ash", "Elm", "Fir", "Ivy", "Oak", "Yew"]


@pytest.mark.parametrize(
    "text",
    [
        "p > q > r 3\nq > r > p 1",
        "Town (3): p > q > r\nFarm (1): q > r > p",
        "3% p > q > r\n1% q > r > p",
        CHOICES + "1. p,2. q,3. r\n" * 3 + "1. q,2. r,3. p",
        CHOICES + "p,q,r\n" * 3 + CHOICES + "q,r,p",
        CHOICES + "p,q,No third choice\np,q,-- Select --\np,q,r\nq,r,I have no preference\n",
        "p > q > r (3 votes)\nq > r > p (1 vote)",
        "p > q > r  # 3 voters\nq > r > p  # 1 voter",
        "3 Stimmen: p > q > r\n1 Stimme: q > r > p",
        "3: p > q > r\n1: q > r > p\nTotal: 4\nWinner: p",
        "3: p > q > r\n1: q > r > p\n2: abstain",
        "3: p > q > the rest\n1: q > r > p\n1: spoiled\n5: total",
        "Votes,1st,2nd,3rd\n3,p,q,r\n1,q,r,p\n4,Total,,",
        "p > q (3-1)\np > r (3:1)\nq > r, 4 to 0",
    ],
)
def test_counts_positions_and_prompts_are_no_part_of_a_name(text):
    assert counts_of(read_text(text)) == VOTE


@pytest.mark.parametrize(
    "text",
    [
        "No.,1st,2nd,3rd\n2,p,q,r\n1,q,r,p\n1,p,q,",
        "1st,2nd,3rd,\np,q,r,x2\nq,r,p,\np,q,,",
        "Group,1st,2nd,3rd\nNorth (2 votes),p,q,r\nSouth (1 vote),q,r,p\nEast (1 vote),p,q,",
        "Ranking,Members,Share\np > q > r,2,50%\nq > r > p,1,25%\np > q,1,25%",
        '{"p>q>r": 2, "q>r>p": 1, "p>q": 1}',
        "p, q, r x3\nq, r, p x1",
        "3: r < q < p\n1: p < r < q",
        "3: p - q - r\n1: q - r - p",
        "3: pqr\n1: qrp",
        "Ann -> p, q, r\nBo -> p, q, r\nCy -> q, r, p\nDi -> p, q, r",
        "Ann votes p > q > r\nBo votes p > q > r\nCy votes q > r > p\nDi votes p > q > r",
    ],
)
def test_it_is_asked_and_the_first_offer_has_every_voter(text):
    assert counts_of(first_offer(text)) == VOTE


def test_ballots_numbered_in_another_order_count_once_each():
    assert support(read_text("No.,1st,2nd,3rd\n3,p,q,r\n1,q,r,p\n2,p,r,q"), "p", "q") == 2


@pytest.mark.parametrize(
    ("heading", "cells"),
    [("Times", "3,1"), ("Games won", "3,1"), ("Draw?", ",x"), ("Method", "KO,Draw")],
)
def test_a_column_beside_a_winner_may_count_games_or_mark_a_draw(heading, cells):
    first, second = cells.split(",")
    assert beats(f"Winner,Loser,{heading}\np,q,{first}\nq,p,{second}") == "p>q"


@pytest.mark.parametrize(
    "text",
    [
        "Model,Opponent,Win %,Tie %,Loss %\np,q,45,30,25",
        "model,opponent,win_rate,tie_rate\np,q,0.45,0.30",
        "model_a,model_b,win_rate,draw_pct\np,q,45,30",
        "model_a,model_b,win_rate,loss_rate\np,q,0.45,0.25",
    ],
)
def test_ties_are_no_part_of_the_opponents_rate(text):
    relation = read_text(text)
    assert support(relation, "p", "q") / support(relation, "q", "p") == pytest.approx(45 / 25)


@pytest.mark.parametrize(
    "line",
    [
        "q narrowly beats r",
        "r beats p again",
        "r beats p on Monday",
        "r beat q (3 times)",
        "r beats s 62% of the time",
    ],
)
def test_more_of_a_sentence_is_not_taken_into_a_name(line):
    with pytest.raises(solcon.InputError, match=r"line 2: .* looks like a name and a remark"):
        read_text(f"p beats q\n{line}")


def test_a_plain_word_among_names_in_capitals_is_not_taken_into_one():
    with pytest.raises(solcon.InputError, match="line 3: 'Hope never' looks like a name and"):
        read_text("Will beat May\nMay beat Mark\nHope never beat Will")


def test_an_abandoned_game_has_no_result():
    assert beats("Oaks 2-1 Elms\nElms 1-0 Oaks (abandoned)") == "Oaks>Elms"


def test_at_cricket_the_result_decides():
    assert (
        beats("Team 1,Score 1,Team 2,Score 2,Result\np,140/9,q,141/3,q won by 7 wickets") == "q>p"
    )


@pytest.mark.parametrize(
    "text",
    [
        "Voter,p,q,r\nAnn,Yes,Maybe,No\nBo,Yes,No,No\nCy,Maybe,Yes,No",
        "Voter,p,q,r\nAnn,x,x,\nBo,x,,\nCy,x,x,x\nTotal,3,2,1",
    ],
)
def test_polls_of_yes_and_maybe_or_of_ticks_are_offered(text):
    assert beats(text, **solcon.inspect(as_file(text)).readings[0].keywords) == "p>q p>r q>r"


def test_a_candidates_total_is_not_the_first_offer_for_its_marks():
    rows = (f"{v},{s},{t},{n}\n" for v in "ABC" for s, t, n in (("p", 5, 3), ("q", 9, 1)))
    assert first_offer("voter,song,score,vote\n" + "".join(rows)).beats("p", "q")


def test_thousands_in_a_count_are_kept_together():
    relation = read_text("1,200 p > q > r\n900 q > r > p", decimal=".")
    assert (support(relation, "p", "q"), support(relation, "q", "r")) == (1200, 2100)


def test_numbered_lines_are_one_ballot_each():
    lines = ["p > q > r"] * 3 + ["q > r > p"] * 2
    relation = first_offer("".join(f"{n}: {line}\n" for n, line in enumerate(lines, start=1)))
    assert (support(relation, "p", "q"), support(relation, "q", "p")) == (3, 2)


@pytest.mark.parametrize("tally", ["by {}", "by {} votes", "[margin {}]"])
def test_a_margin_after_the_loser_is_a_weight(tally):
    text = "".join(f"{a} > {b} {tally.format(n)}\n" for a, b, n in ("pq3", "qr4", "rp1"))
    assert counts_of(read_text(text)) == {"p": [3, 0], "q": [0, 4], "r": [1, 0]}


def test_scores_after_the_loser_are_left_out_where_pairs_meet_again():
    assert beats("p > q (1-0)\np > q (2-1)\nq > p (9-0)\nq > r (1-0)", kind="matches") == "p>q q>r"


def test_a_tally_that_contradicts_its_sign_is_refused():
    with pytest.raises(solcon.InputError, match=r"line 2: the figures in 'r \(1-4\)' contradict"):
        read_text("p > q (3-1)\nq > r (1-4)")


def test_a_year_stays_in_a_name():
    assert read_text("Dune (1984) > Heat (1995)\nHeat (1995) > Up (2009)").names[2] == "Up (2009)"


def test_names_in_braces_are_ranked_equally():
    text = "p > {q, r}\np > {q, r}\nq > r > p"
    assert counts_of(first_offer(text)) == {"p": [2, 2], "q": [1, 1], "r": [1, 0]}


@pytest.mark.parametrize(
    ("text", "message", "wins"),
    [
        ("4 5\n1 2\n2 3\n3 1\n1 4\n2 4", "numbers of nodes and of edges", 5),
        ("p,q,2019\nq,p,2021\np,q,2018\nq,r,2019\np,r,2020", "years or dates", 3),
        ("Ranking 1,Ranking 2,Ranking 3\np,p,q\nq,q,p\nr,r,r", "a column may be a ballot", 3),
        ("race,1st choice,2nd choice\n" + "A,p,q\nB,x,y\n" * 3, "may be contests", 1),
    ],
)
def test_it_is_asked(text, message, wins):
    assert message in str(solcon.inspect(as_file(text)).error)
    assert first_offer(text).decided_pairs == wins


@pytest.mark.parametrize(
    "text",
    [
        "Source,Target,Type,Weight\np,q,Undirected,3\nq,r,Undirected,2",
        "from,to,relation\np,q,beats\nq,r,loses to",
    ],
)
def test_a_column_that_says_an_edge_is_no_win_is_asked_about(text):
    with pytest.raises(solcon.InputError, match="is left out, and says"):
        read_text(text)


@pytest.mark.parametrize(
    ("text", "note"),
    [
        (",p,q,r\np,0,0.3,0.6\nq,0,0,0.4\nr,0,0,0", "follows the order of the rows.*--blank 0"),
        (",p,q,r\np,0,12,30\nq,12,0,7\nr,30,7,0", "equals its opposite"),
        (",p,q,r\np,50,3,2\nq,5,44,1\nr,1,7,39", "each row's largest number"),
        ("p,q,64\np,r,35\np,s,71\nq,r,58\nq,s,42\nr,s,55", "may be win rates"),
        ("".join(f"{a},{b}\n" for a, b in combinations(TREES, 2)), "first in the alphabet"),
        ("node1,node2\np,q\nq,r", "'node1' was read as the winner"),
        (CHOICES + "p,q,r\nq,p,r\n12,7,3", "line 4 holds only numbers"),
        (CHOICES + "p (9),q (7),r (2)\nq (9),p (8),r (1)", "one name with different figures"),
        (CHOICES + "p & q,r,\np,q,r", "'p & q' counts as one more candidate"),
        ("101: p > q\n102: q > p\n104: r > p\n107: p > r", "they run 101, 102, 104"),
        ("2: p > q\n1: q > p\n3: x > y", "they may be separate contests"),
        (CHOICES + "p,q,Write-in\nq,p,", "like any other candidate: 'Write-in'"),
        ("voter,rank,candidate\n1,0,p\n1,1,q\n2,1,p\n2,0,q", "0 was read as the best rank"),
        ("model_a,model_b,score_a,score_b,label\np,q,7,6,B", "the scores count, and 'label'"),
        ("model_a,model_b,order,winner\np,q,BA,first\np,q,AB,first", "as it is written"),
        ("model_a,model_b,win_rate,both_bad\np,q,0.4,0.3", "whatever 'both_bad' says"),
        ("Ann -> p\nBo -> p\nCy -> q", "not read as voters"),
        ("p > q\nq > r\nr > p (barely)", "counted apart from the name it starts with"),
        ("Oaks 1-1 Elms (4-3 pens)\nElms 1-0 Oaks", "change no result"),
        ("home,away,hg,ag,notes\np,q,1,1,p won on penalties", "the results count, although"),
        ("winner,loser,odds\np,q,1.5\nq,p,2.5", "no count was taken from 'odds'"),
        ("1st,2nd,3rd,Status\np,q,r,SPOILED\nq,p,r,ok", "although 'Status' says 'SPOILED'"),
        (CHOICES + "p,q,r\nditto,r,q", "'ditto' look like remarks"),
        (",p,q,r\np,,0,1\nq,,,1\nr,,,", "a tie and no loss"),
        ("1: p > q\n2: q > p\n3: r > p", "they run 1, 2, 3"),
        ("winner,loser,void\np,q,no\nq,p,yes", "--where 'void=no'"),
        ("left,right,winner,swapped\np,q,left,true\nq,r,left,false", "as it is written"),
    ],
)
def test_it_is_noted(text, note):
    assert re.search(note, "\n".join(read_text(text).notes))


def test_percentages_with_no_header_are_read_as_rates_when_that_is_said():
    assert beats("p,q,64\np,r,35\nq,r,58", layout="rates") == "p>q q>r r>p"


@pytest.mark.parametrize("gap", ["", "0"])
def test_one_triangle_of_ratios_gives_the_other(gap):
    assert beats(f",p,q,r\np,1,3,0.2\nq,{gap},1,1\nr,{gap},{gap},1") == "p>q r>p"


@pytest.mark.parametrize(
    ("result", "wins"),
    [
        ("6-4 3-6 [7-10]", "q>p"),
        ("4-6 6-3 (10-7)", "p>q"),
        ("4-6 7-6 (10-8)", ""),
        ("15:30", ""),
        ("+/-", ""),
        ("skip", ""),
    ],
)
def test_what_a_result_cell_decides(result, wins):
    assert beats(f"home,away,result\np,q,{result}\nx,y,1:1") == wins


def test_a_score_at_handball_is_no_time():
    assert beats("home,away,result\np,q,20:15\nq,r,31:28\nr,p,19:00") == "p>q q>r"


def test_level_votes_beside_a_winner_are_a_tie():
    assert beats("winner,loser,winner_votes,loser_votes\np,q,9,3\nq,r,6,6") == "p>q"


def test_a_score_that_became_a_date_is_explained():
    with pytest.raises(solcon.InputError, match=r"line 3: .* turned a score into this date"):
        read_text("home,away,score\np,q,2-1\nq,r,02-Jan")


def test_a_row_of_data_is_not_taken_for_the_header():
    text = "one,two,colour,other,verdict\n" + "p,q,white,black,p\nq,r,white,black,q\n" * 2
    text = text.replace("q,r", "r,q", 1)
    assert counts_of(first_offer(text)) == {"p": [2, 0], "q": [0, 2], "r": [0, 0]}


def test_a_pick_beats_only_the_others_in_its_row():
    text = "choice1,choice2,choice3,selected\np,q,r,r\np,q,s,p\nq,s,p,s\nq,r,s,"
    relation = first_offer(text)
    assert counts_of(relation) == {"p": [1, 0, 1], "q": [0] * 3, "r": [1, 1, 0], "s": [1, 1, 0]}
    assert "1 row with no pick (line 5)" in relation.notes


def test_picks_may_point_at_the_letters_of_the_headings():
    text = "sort_a,sort_b,sort_c,yield_best,yield_worst\np,q,r,B,A\nr,q,p,B,C"
    assert counts_of(first_offer(text)) == {"p": [0, 0], "q": [2, 2], "r": [2, 0]}


def test_a_pick_that_is_not_among_the_options_is_refused():
    text = "a,b,c,pick\n" + "p,q,r,p\n" * 20 + "p,q,r,s"
    with pytest.raises(solcon.InputError, match="line 22: 's' is none of the row's options"):
        read_text(text, layout="picks", columns="1-4")


@pytest.mark.parametrize(("kind", "wins"), [("ratings", "p>q"), ("rankings", "q>p")])
def test_ballots_may_stand_in_columns(kind, wins):
    text = "film,Ann,Bo,Cy\np,2,2,1\nq,1,1,2"
    assert beats(text, kind=kind, layout="grid", transpose=True) == wins


def test_a_fault_in_turned_ballots_has_its_place_in_the_file():
    with pytest.raises(solcon.InputError, match="line 3, column 4: 'x' is not a rating"):
        read_text("film,Ann,Bo,Cy\np,2,2,1\nq,1,1,x", kind="ratings", transpose=True)


def test_a_key_may_name_a_pair_after_a_prefix():
    wins = {"top|p|q": 7, "top|q|r": 8, "mid|r|p": 1}
    assert (
        beats(json.dumps({k: {"games": 10, "wins": n} for k, n in wins.items()})) == "p>q p>r q>r"
    )


def test_a_number_under_each_pairs_key_is_offered_as_its_support():
    text = json.dumps({"p|q": 7, "q|p": 3, "q|r": 6, "r|q": 4, "p|r": 2, "r|p": 8})
    assert counts_of(first_offer(text)) == {"p": [7, 2], "q": [3, 6], "r": [8, 4]}


def test_a_column_of_one_word_is_no_candidate():
    relation = first_offer("Voter,p,q,r,Result\nAnn,5,5,unseen,OK\nBo,4,1,1,OK\nCy,3,3,2,OK")
    assert relation.names == ("p", "q", "r")


def test_a_name_with_and_in_it_is_no_list():
    text = "Peru beat Trinidad and Tobago\nTrinidad and Tobago beat Cuba\nPeru beat Cuba"
    assert read_text(text).names == ("Peru", "Trinidad and Tobago", "Cuba")


def test_ditto_may_be_a_name():
    assert beats("Ditto,Mew\nMew,Nobody") == "Ditto>Mew Mew>Nobody"


def test_drew_may_be_a_name():
    assert beats("Nancy Drew beat Bo\nBo drew Cy") == "Nancy Drew>Bo"


@pytest.mark.parametrize("verb", ["beat", "2-1"])
@pytest.mark.parametrize(
    "names",
    [
        ("Saturday Night Fever", "Friday the 13th", "Black Sunday"),
        ("Monday", "Tuesday", "Friday"),
        ("Mon 3 May", "Tue 4 May", "Wed 5 May"),
        ("Miami (FL)", "Miami (OH)", "Dune (1984)"),
    ],
)
def test_names_that_look_like_dates_or_remarks_stay_whole(names, verb):
    text = "".join(f"{names[n]} {verb} {names[(n + 1) % 3]}\n" for n in range(3))
    assert read_text(text).names == names


def test_a_game_that_was_once_postponed_counts():
    assert beats("Oaks 2-1 Elms\nElms 1-0 Yews (postponed from March)") == "Elms>Yews Oaks>Elms"


def test_times_on_a_clock_are_no_counts():
    assert counts_of(read_text("Winner,Loser,Times\np,q,10:00\np,q,11:30")) == {"p": [2], "q": [0]}


def test_a_slash_in_a_name_is_no_rating():
    assert (
        read_text("3: ViT-B/16 > ResNet\n2: ResNet > ViT-B/16\n1: ResNet > VGG > ViT-B/16").names[0]
        == "ViT-B/16"
    )


def test_a_day_stays_in_a_name_that_starts_with_it():
    assert (
        "Sun Devils" in read_text("Sun Devils 2-1 Elms\nSun Devils 0-1 Oaks\nOaks 1-0 Elms").names
    )


def test_lists_after_arrows_are_offered_as_wins():
    assert counts_of(first_offer("p -> q, r\nq -> r")) == {"p": [1, 1], "q": [0, 1], "r": [0, 0]}


def test_a_missing_percentage_is_the_rest_of_its_opposite():
    text = ",p,q,r,s\np,,55.2,60.1,45.1\nq,44.9,,52.3,51.4\nr,40.2,47.6,,50.6\ns,,48.7,49.3,"
    assert read_text(text).beats("s", "p")


def test_a_running_order_is_not_taken_for_the_voters_ranks():
    rows = (f"{v},{n},{s},{mark}\n" for v in "ABC" for n, s, mark in ((1, "p", 2), (2, "q", 5)))
    assert first_offer("voter,order,title,score\n" + "".join(rows)).beats("q", "p")


@pytest.mark.parametrize(
    "text",
    [
        "Home,Away,Score,\np,q,2,1\nr,q,0,2\np,r,1,0",
        "Home,Away,Score,Score.1\np,q,2,1\nr,q,0,2\np,r,1,0",
        "Team 1,Score,,,Team 2\np,2,-,1,q\nr,0,-,2,q\np,1,-,0,r",
        "Player,Opponent,W/L,Score\np,q,W,3-1\nr,q,L,3-0\nr,p,L,3-2",
        "Player,Opponent,Win?,Score\np,q,Yes,3-1\nr,q,No,3-0\nr,p,No,3-2",
        "Player 1,Player 2,Won by,Score\np,q,p,3-1\nr,q,q,3-0\nr,p,p,3-2",
        "winner,p,q,r,All\np,0,3,2,5\nq,1,0,4,5\nr,1,2,0,3\nAll,2,5,6,13",
        "W-D-L,p,q,r\np,-,5-8-3,4-9-1\nq,,-,7-9-2\nr,,,-",
        ",p,q,r\np,-,5-8-3,4-9-1\nq,3-8-5,-,7-9-2\nr,1-9-4,2-9-7,-",
    ],
)
def test_results_in_parts_and_totals_under_any_name(text):
    found = solcon.inspect(as_file(text))
    assert beats(text, **(found.readings[0].keywords if found.error else {})) == "p>q p>r q>r"


def test_totals_under_any_name_are_found_in_a_square_that_is_wide_enough_to_stream():
    rows = [[2 * (i < j) + (i > j) for j in range(6)] for i in range(6)]
    rows = [[*row, sum(row)] for row in [*rows, list(map(sum, zip(*rows, strict=True)))]]
    names = [*TREES, "All"]
    lines = (",".join(map(str, [n, *row])) for n, row in zip(names, rows, strict=True))
    assert list(read_text("\n".join([",".join(["", *names]), *lines])).names) == TREES


def test_a_column_that_may_name_the_winner_is_noted_where_the_first_side_never_loses():
    text = "Player 1,Player 2,Vainqueur,Score\np,q,p,3-1\nr,q,q,3-0\nr,p,p,3-2"
    assert "'Vainqueur' may name the winner" in read_text(text).notes[0]


def test_numbers_that_start_titles_are_no_counts():
    text = "12 Angry Men > 28 Days > Up\n28 Days > 12 Angry Men > Up\n12 Angry Men > Up > 28 Days"
    assert support(first_offer(text), "12 Angry Men", "28 Days") == 2


def test_a_table_whose_lines_stand_in_quotes_is_cut_into_columns():
    assert beats('"film,a,b"\n"p,7,8"\n"q,6,5"', kind="scores") == "p>q"


@pytest.mark.parametrize("code", ["0", "-1"])
def test_a_code_for_unranked_in_a_long_table_is_no_first_place(code):
    rows = f"1,1,p\n1,{code},q\n1,{code},r\n2,1,p\n2,2,q\n2,{code},r"
    assert counts_of(read_text(f"voter,rank,candidate\n{rows}")) == {
        "p": [2, 2],
        "q": [0, 1],
        "r": [0, 0],
    }


def test_a_count_beside_each_verdict_is_asked_about():
    text = "model_a,model_b,winner,n_votes\np,q,model_a,31\np,q,model_b,60"
    assert counts_of(first_offer(text)) == {"p": [31], "q": [60]}


def test_a_win_rate_is_not_the_baselines():
    assert first_offer("baseline,model,win_rate\nq,p,0.7\nr,q,0.6\nr,p,0.8").beats("p", "q")
