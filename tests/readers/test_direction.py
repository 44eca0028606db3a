"""Words that say who lost are followed, asked about or noted. In each input p > q > r."""

import pytest

import solcon
from solcon.readers.layouts.matrix import _fast
from tests.helpers import as_file, beats, first_offer, read_text, wins_of

ORDER = {("p", "q"), ("p", "r"), ("q", "r")}
LOSSES = "p,0,3,2\nq,7,0,1\nr,8,9,0"
LOSER_FIRST = "q,p\nr,q\nr,p"
WORST_FIRST = "r,q,p\nr,q,p\nq,r,p"


@pytest.mark.parametrize(
    "text",
    [
        f"Loser,p,q,r\n{LOSSES}",
        f"losses,p,q,r\n{LOSSES}",
        f"Column beats row\n,p,q,r\n{LOSSES}",
        f",p,q,r\n{LOSSES}\nTimes that the row lost to the column",
        f"# cell (i,j): times j was preferred to i\n,p,q,r\n{LOSSES}",
        f",p wins,q wins,r wins\n{LOSSES}",
        f",loses to p,loses to q,loses to r\n{LOSSES}",
        f"beaten by,p,q,r\n{LOSSES}",
        f"Verlierer \\ Sieger,p,q,r\n{LOSSES}",
        f"# voters who prefer the column to the row\n,p,q,r\n{LOSSES}",
        f",for p,for q,for r\n{LOSSES}",
        f",p,q,r\n{LOSSES}\nWins,15,12,3",
        ",p,q,r,Losses\np,0,3,2,5\nq,7,0,1,8\nr,8,9,0,17",
        f"winner,p,q,r\nloser,,,\n{LOSSES}",
        "How often the column beat the row:\n\n| |p|q|r|\n|-|-|-|-|\n"
        + "".join(f"|{row.replace(',', '|')}|\n" for row in LOSSES.split()),
        '{"players": ["p", "q", "r"], "losses": [[0, 3, 2], [7, 0, 1], [8, 9, 0]]}',
        f"Type,Weak against\n{LOSER_FIRST}",
        "Name,Worst,Middle,Best\nAnn,r,q,p\nBo,r,q,p\nCy,q,r,p\nDi,r,p,q",
        "player1,player2,strokes1,strokes2\np,q,70,72\nr,q,75,71\np,r,69,74",
        "model_a,model_b,rank_a,rank_b\np,q,1,2\nr,q,2,1\np,r,1,2",
        "homeTeam,awayTeam,fullTime home,fullTime away\np,q,2,1\nr,q,0,3\np,r,1,0",
        "winner,loser,probability\np,q,0.62\nr,q,0.41\nr,p,0.45",
        f"team,lost_to\n{LOSER_FIRST}",
        f"team,beaten by\n{LOSER_FIRST}",
        f"rejected,chosen\n{LOSER_FIRST}",
        "id,preferred_to\np,q\nq,r\np,r",
        f"prey,predator\n{LOSER_FIRST}",
        '[{"rejected": "q", "chosen": "p"}, {"rejected": "r", "chosen": "q"},'
        ' {"rejected": "r", "chosen": "p"}]',
        "player1,player2,loser\np,q,q\nr,q,r\nr,p,r\nq,p,q",
        f"Rank 1 (worst),Rank 2,Rank 3 (best)\n{WORST_FIRST}",
        f"Choice 1 (1 point),Choice 2 (2 points),Choice 3 (3 points)\n{WORST_FIRST}",
        "Rank (1 = worst) [p],Rank (1 = worst) [q],Rank (1 = worst) [r]\n3,2,1\n3,1,2\n3,2,1",
        "player,opponent,result\np,q,2\nr,q,0\np,r,1\np,r,2",
        "home,away,result\np,q,3\nr,q,0\np,r,1\np,r,3",
        "home,away,predicted_winner,actual_winner\np,q,q,p\nq,r,r,q\np,r,r,p",
        "home,away,ht_score,ft_score\np,q,0-1,2-1\nq,r,0-1,3-1\np,r,0-2,3-2",
    ],
)
def test_it_is_asked_and_the_first_offer_follows_the_words(text):
    assert wins_of(first_offer(text)) == ORDER


@pytest.mark.parametrize(
    "text",
    [
        f"perdedor,ganador\n{LOSER_FIRST}",
        f"Verlierer,Gewinner\n{LOSER_FIRST}",
        "q < p\nr < q\nr < p",
        "q <- p\nr <- q\nr <- p",
        "p --> q;\nq => r;\np ≻ r",
        "p def q\nr def by q\nr got beat by p",
        "p vs q 6-4 7-5\nr vs q 6-1 3-6 2-6\np vs r 6-0 6-0",
        "p vs q: p\nr vs q: q\np vs r: p\nq vs r: draw",
        ",p,q,r\np,,W 3-1,W 3-0\nq,L 3-1,,W 3-2\nr,L 0-3,L 2-3,",
        "loser,p,q,r\nwinner,,,\np,0,7,8\nq,3,0,9\nr,2,1,0",
        "q lost to p\nq beat r\nr was beaten by p\np drew with r",
    ],
)
def test_words_and_signs_that_leave_no_doubt_are_followed(text):
    assert wins_of(read_text(text)) == ORDER


@pytest.mark.parametrize(
    "remark",
    [
        "Wins of the row over the column",
        "Each column is an opponent against which the row plays",
        "Column losses against the row",
        "cell (i,j): times i was preferred to j",
        "Winners in rows and losers in columns",
    ],
)
def test_a_remark_that_has_the_rows_win_is_no_question(remark):
    assert wins_of(read_text(f"# {remark}\n,p,q,r\np,0,7,8\nq,3,0,9\nr,2,1,0")) == ORDER


def test_the_corner_is_asked_about_in_a_square_that_is_wide_enough_to_stream():
    names = [f"t{n}" for n in range(_fast.FEWEST_COLUMNS)]
    rows = (",".join([a, *(str(int(a > b)) for b in names)]) for a in names)
    text = "\n".join([",".join(["loser", *names]), *rows])
    assert solcon.condorcet_winner(first_offer(text)) == ["t0"]


def test_a_vote_for_the_worst_is_read_as_it_stands_with_a_note():
    relation = read_text("Worst film [1st],Worst film [2nd],Worst film [3rd]\np,q,r\np,q,r")
    assert wins_of(relation) == ORDER
    assert "may hold the worst" in relation.notes[0]


@pytest.mark.parametrize(("kind", "words"), [("rankings", "worst"), ("ratings", "best")])
def test_a_kind_that_the_headings_contradict_gets_a_note(kind, words):
    text = ",".join(f"Vote (1 = {words}) [{name}]" for name in "pqr") + "\n1,2,3\n2,1,3"
    assert any(f"1 is {words}" in note for note in read_text(text, kind=kind, layout="grid").notes)


@pytest.mark.parametrize("sign", ["<->", ">=", "<=>"])
def test_a_sign_that_may_be_a_tie_is_refused(sign):
    with pytest.raises(solcon.InputError, match=f"line 1: '{sign}' may be a win or a tie"):
        read_text(f"p {sign} q\nq -> r\nr -> s")
    with pytest.raises(solcon.InputError, match=r"line 2: .* has no clear meaning"):
        read_text(f"p > q > r\nq {sign} r > p", kind="rankings")


def test_the_winners_number_is_noted_beside_home_and_away():
    text = "home,away,result\np,q,1\nr,q,2\np,r,0\np,r,1"
    assert beats(text) == "p>q p>r q>r"
    assert "winner's number" in solcon.inspect(as_file(text)).notes[0]


@pytest.mark.parametrize("top", ["1=win 2=loss", "# Spalte (column) gewinnt\n"])
def test_words_about_the_cells_that_are_not_understood_get_a_note(top):
    assert "the row wins" in read_text(f"{top},p,q,r\n{LOSSES}").notes[0]


def test_an_offer_of_winners_and_losers_gives_an_example():
    (offer,) = solcon.inspect(as_file(f"team,lost_to\n{LOSER_FIRST}")).readings
    assert "'p' beats 'q'" in offer.summary


def test_a_remark_that_says_the_row_wins_needs_no_note():
    assert not read_text("# 1 where the row beats the column\n,p,q\np,0,1\nq,0,0").notes


@pytest.mark.parametrize("heading", ["vs", "Versus deck", "Gegner"])
def test_a_rate_is_not_the_opponents_although_it_stands_first(heading):
    rows = "b,0.7,a\nc,0.6,b\na,0.2,c\na,0.3,b"
    assert beats(f"{heading},win rate,category\n{rows}") == "a>b a>c b>c"


@pytest.mark.parametrize(
    "header",
    [
        "Gegner,Spieler,Siege,Niederlagen",
        "Соперник,Игрок,Победы,Поражения",
        "対戦相手,選手,勝ち,負け",
        "other_player,player,wins,losses",
    ],
)
def test_a_record_is_not_the_opponents_although_it_stands_first(header):
    assert beats(f"{header}\nb,a,3,1\nc,b,2,0\na,c,1,4") == "a>b a>c b>c"


def test_votes_against_may_stand_before_votes_for():
    assert beats("Candidate,Opponent,Votes against,Votes for\na,b,4,0\nb,c,2,3") == "b>a b>c"


@pytest.mark.parametrize("won", ["NEG", "b", "for b"])
def test_a_side_that_is_named_after_a_score_is_the_winner(won):
    text = f"Aff,Neg,Votes,Result\na,b,Neg Neg Aff,2-1 {won}\nb,c,Aff Aff Aff,3-0 AFF"
    assert beats(text, kind="matches", columns="Aff,Neg,Result") == "b>a b>c"


@pytest.mark.parametrize(
    ("header", "first", "second"),
    [
        ("Team,Opponent", "3-2 W", "3-0 L"),
        ("Team,Opponent", "won 3-2", "lost 3-0"),
        ("Home,Away", "1-0 home win", "3-0 away win"),
        ("Affirmative,Negative", "2-1 Aff", "3-0 Neg"),
        ("Player 1,Player 2", "3-2 Lee", "3-0 Fox"),
        ("Home,Away", "3-2 ANN", "3-0 DEE"),
        ("Home,Away", "Ann Lee 3-2", "Dee Fox 3-0"),
    ],
)
def test_words_beside_a_score_say_who_won(header, first, second):
    text = f"{header},Result\nAnn Lee,Bo Chan,{first}\nBo Chan,Dee Fox,{second}"
    won = beats(text, kind="matches", columns="1-3")
    assert won == "Ann Lee>Bo Chan Dee Fox>Bo Chan"


def test_words_beside_a_score_that_name_no_side_leave_it_to_the_figures():
    text = "home,away,result\na,b,3-1 Leeds\nb,c,2-0 York\nc,a,1-0 Hull"
    assert beats(text) == "a>b b>c c>a"
    assert "only the figures count in '3-1 Leeds'" in " ".join(read_text(text).notes)
    assert beats("home,away,result\na,b,1-3 aet\nb,c,2-1 aet") == "b>a b>c"


def test_a_win_or_a_loss_is_that_of_the_side_that_its_heading_names():
    text = "NameA,NameB,OutcomeB\na,b,Win\nb,c,Lose"
    assert beats(text, kind="matches", columns="1-3") == "b>a b>c"
