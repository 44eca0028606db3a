"""The first command that is offered gives the relation that the file's owner would mean."""

from itertools import permutations

import pytest

import solcon
from tests.helpers import as_file, beats, counts_of, first_offer, read_text


def offered_wins(text):
    readings = solcon.inspect(as_file(text)).readings
    return [beats(text, **each.keywords) for each in readings]


def test_beside_at_ht_is_the_home_team():
    text = "Home Team,Away Team,HT Goals,AT Goals,HT Points,AT Points\n"
    assert offered_wins(text + "a,b,0,2,0,3\nb,c,3,1,3,0\nc,a,1,0,3,0")[0] == "b>a b>c c>a"


def test_for_and_against_are_the_columns_that_change_places():
    games = {"ab": (3, 1), "bc": (2, 0), "ca": (5, 4), "ad": (0, 2), "bd": (6, 1), "cd": (1, 3)}
    games |= {pair[::-1]: record[::-1] for pair, record in games.items()}
    rows = "".join(f"{a},{b},{x + y},{x},{y}\n" for (a, b), (x, y) in games.items())
    assert offered_wins("tym,souper,z,v,p\n" + rows)[0] == "a>b b>c b>d c>a d>a d>c"


def test_two_rows_a_game_go_by_name_and_within_their_league():
    rows = [
        f"{league},1,{ord(team)},Team {team},{points}"
        for league, game in enumerate(("ab", "bc", "ca", "ab"))
        for team, points in zip(game, (9, 4), strict=True)
    ]
    relation = first_offer("\n".join(["league_id,matchup_id,team_id,team_name,points", *rows]))
    assert counts_of(relation) == {"Team a": [2, 0], "Team b": [0, 1], "Team c": [1, 0]}


def test_a_ranking_among_the_other_answers_of_a_survey():
    orders = ["1,2,3"] * 4 + ["2,1,3", "1,3,2", "3,2,1"]
    rows = "".join(
        f"{n % 2 + 4},{n % 4 + 1},{order},{n % 3 + 2},4\n" for n, order in enumerate(orders)
    )
    text = "fun,cost,tea,gin,ale,pace,mood\n" + rows
    assert offered_wins(text)[0] == "gin>ale tea>ale tea>gin"


def test_a_candidate_who_is_mostly_last_stays_in_the_ranking():
    rows = ["1,2,3,4,5", "2,1,3,4,", "4,3,2,1,5", "1,3,2,4,", "2,1,4,3,5", "1,2,3,5,4"]
    assert len(first_offer("\n".join(["Al,Bo,Cy,Di,RON", *rows]))) == 5


def test_ranks_in_rows_that_are_sorted_by_candidate():
    rows = [f"{n},{name},{rank}" for rank, name in enumerate("ab", 1) for n in range(1000, 1300)]
    assert counts_of(first_offer("\n".join(["BPNumber,CandidateName,PrefMarking", *rows]))) == {
        "a": [300],
        "b": [0],
    }


def test_settings_above_a_grid_of_ranks_are_skipped():
    rows = "1,2,3,4,5,6\n" * 3 + "2,1,3,4,6,5\n6,5,4,3,2,1\n"
    relation = first_offer("Seats,2\nCandidates,6\nAl,Bo,Cy,Di,Ed,Flo\n" + rows)
    assert counts_of(relation)["Al"] == [3, 4, 4, 4, 4]


@pytest.mark.parametrize(
    "text",
    [
        '{"yes": ["b", "a"]}\n{"yes": ["a", "b", "c"]}\n{"yes": ["c", "a"]}\n{"yes": ["b", "a"]}',
        "a,b,c\na,b,c,d\na\na,b,c\na,b",
    ],
)
def test_approvals_in_any_order_under_their_heading_or_in_sorted_rows(text):
    readings = solcon.inspect(as_file(text)).readings
    ticked = next(each for each in readings if each.keywords.get("layout") == "ticked")
    assert beats(text, **ticked.keywords, exclude="d" * ("d" in text)) == "a>b a>c b>c"


def test_times_point_down_whatever_their_heading():
    text = "model,warm,cold,speed\na,5 ms,9 ms,80\nb,7 ms,12 ms,90\nc,8 ms,20 ms,10"
    assert offered_wins(text)[0] == "a>b a>c b>c"


def test_passes_and_failures_are_grades():
    rows = "q1,pass,pass,fail\nq2,pass,fail,fail\nq3,fail,fail,pass\nq4,pass,pass,fail"
    assert offered_wins("task,a,b,c\n" + rows)[0] == "a>b a>c b>c"


def test_arrows_show_that_the_columns_are_criteria():
    text = "Subject,Q ↑,ECE ↓,F ↑\na,0.9,0.1,0.3\nb,0.8,0.2,0.7"
    assert offered_wins(text)[0] == "a>b"


def test_a_mean_stands_in_for_its_least_and_greatest():
    text = "solver,time_avg,min_time,max_time,exact\n"
    text += "a,5.5,4.5,99.5,8\nb,6.5,1.5,9.5,7\nc,9.5,2.5,19.5,1"
    assert offered_wins(text)[0] == "a>b a>c b>c"


def test_titles_with_a_bar_are_still_ranked():
    text = "title,top1,top3\nSong | Live,9.5,12.5\nTune | Final,4.5,7.5\nAir,1.5,2.5"
    assert "Song | Live>Air Song | Live>Tune | Final Tune | Final>Air" in offered_wins(text)


def test_a_game_that_all_four_players_list_counts_once():
    rows = [
        f"{','.join(own)},{','.join(other)},{result}"
        for ours, other, result in (("ab", "cd", "W"), ("cd", "ab", "L"))
        for own in permutations(ours)
    ]
    text = "\n".join(["name,mate,opponent1,opponent2,result", *rows, "c,,a,,W", "a,,c,,L"])
    relation = read_text(text, layout="teams", columns="1-5")
    assert counts_of(relation) == {"a": [0, 1, 1], "b": [0, 1, 1], "c": [1, 0, 0], "d": [0, 0, 0]}


def test_votes_for_each_side_of_a_pair_keep_their_figures():
    rows = [("a", "b", 5736, 4437), ("b", "c", 900, 800), ("c", "a", 700, 600)]
    rows += [(b, a, lost, won) for a, b, won, lost in rows]
    text = "".join(",".join(map(str, row)) + "\n" for row in rows)
    assert counts_of(first_offer(text)) == {"a": [5736, 600], "b": [4437, 900], "c": [700, 800]}


def test_stars_are_scores_and_their_average_is_none():
    text = "Book,Al,Bo,Cy,Avg\nx,⭐⭐⭐,⭐⭐,⭐,2.0\ny,⭐⭐,⭐,★★★★★,2.7\nz,⭐,,★★☆,1.5"
    assert offered_wins(text)[0] == "x>y y>z"


def test_a_partial_ballot_may_say_nothing_of_the_others():
    text = "judge,order\n1,a;b\n2,a;b\n3,a;b\n4,c;a\n5,b;a;d"
    assert "a>b a>d b>d c>a" in offered_wins(text)


@pytest.mark.parametrize("heading", ["Execution Time", "decision_time", "Compressed size"])
def test_less_is_better_of_any_time(heading):
    assert offered_wins(f"model,{heading},accuracy\na,1.5,0.9\nb,2.5,0.8")[0] == "a>b"


@pytest.mark.parametrize(
    "text",
    [
        'when,Which? (tick all that apply)\n1,"b, a"\n2,"a, c"\n3,"a, b"\n4,a',
        "voter,Approve 1,Approve 2\nu,b,a\nv,a,c\nw,a,b\nx,a,",
        "voter,approved\nu,b\nu,a\nv,a\nv,c\nw,a\nw,b\nx,a",
        "who,picks\nu,b;a\nv,a;c\nw,a;b\nx,a",
    ],
)
def test_short_lists_may_be_approvals(text):
    readings = solcon.inspect(as_file(text)).readings
    found = [counts_of(read_text(text, **each.keywords)) for each in readings]
    assert {"a": [2, 3], "b": [0, 2], "c": [0, 1]} in found


def test_approvals_may_be_counted_and_have_no_header():
    text = "7,a,b\n2,c,d\n1,a,c"
    relation = read_text(text, layout="ticked", count_column="1", columns="2-3")
    assert counts_of(relation)["a"] == [1, 7, 8]


def test_partners_in_one_cell_are_noted_and_may_be_parted():
    text = "Team A,Team B,Score\na / b,c / d,2-1\nc / a,d / b,2-0\nb / a,d / c,2-1\nd / a,b / c,0-2"
    assert any("is one side (see --layout teams)" in note for note in read_text(text).notes)
    relation = read_text(text, layout="teams", columns="1-3")
    assert counts_of(relation) == {"a": [1, 2, 3], "b": [1, 2, 3], "c": [1, 1, 2], "d": [0, 0, 0]}


def test_places_are_the_scores_and_seasons_are_none():
    rows = [f"2023,{n},{name},{place}" for n in (1, 2, 3) for place, name in enumerate("abc", 1)]
    assert offered_wins("\n".join(["season,round,driver,position", *rows]))[0] == "a>b a>c b>c"
