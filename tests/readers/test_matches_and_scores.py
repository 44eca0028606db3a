import sys

import openpyxl
import pytest

import solcon
from tests.helpers import beats, read_text, wins_of


@pytest.mark.parametrize(
    "text",
    [
        "winner,loser\np,q\nq,p\np,q",
        "winner,loser\np,q\nr\nr = p",
        "Loser,Winner,date\nq,p,May",
        "winner,loser,count\np,q,3\nq,p,1\nq,p,1",
        "HomeTeam,AwayTeam,FTHG,FTAG,FTR\nq,p,0,2,A\np,q,1,1,D",
        "home,away,home_goals,away_goals\np,q,10,9\np,q,,\np,q,-,-",
        "Away Team,Home Team,Result\np,q,A",
        "model_a,model_b,winner\nq,p,model_b\nq,p,tie (bothbad)",
        "model_a,model_b,winner_model_a,winner_model_b,winner_tie\nq,p,0,1,0\nq,p,0,0,1",
        "model_x,model_y,winner,left,right\n7,8,right,q,p",
        "Team 1,FT,Team 2\np,10–9,q\nq,1:1,p\nq,,p",
        "White,Black,Result\nq,p,0-1\np,q,1/2-1/2\nq,p,½-½\nq,p,*",
        "home_team,away_team,winner\nq,p,P",
        "player1,player2,result\nq,p,0\np,q,0.5",
        "Season 1\n\nteam1,team2,score1,score2\np,q,2,1\nteam1,team2,score1,score2\nTotal,,2,1",
        "# home,away,score\np,q,2-1",
        "p,q,4-1\nq,p,draw",
        "q,p,p\np,q,p",
    ],
)
def test_the_usual_columns_are_recognised(text):
    assert beats(text) == beats(text, kind="matches") == "p>q"


@pytest.mark.parametrize("columns", ["us,them", "them,us,who", "us,them,x,y", "1,2,4,5"])
def test_columns_can_be_named(columns):
    assert beats("us,them,who,x,y\np,q,p,3,1", kind="matches", columns=columns) == "p>q"


def test_a_team_named_like_a_code_does_not_take_the_codes():
    assert beats("home,away,result\nA,B,A\nB,C,H") == "B>A B>C"


def test_draws_unplayed_rows_and_strangers():
    relation = read_text("home,away,score\na,b,1-1\na,c,\nb,c,2-0")
    assert wins_of(relation) == {("b", "c")}
    assert "1 row with no result left out (line 3)" in relation.notes
    assert "1 pair never met" in relation.notes[-1]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("home,away,winner\na,b,c", "line 2: 'c' does not say who won"),
        ("left,right,winner\na,b,0\na,b,1", "either side"),
        ("home,away,hg,ag\na,b,1,", "line 2: only one side"),
        ("winner,loser\nLee, Ann,Bo", "line 2: the row has 3 cells"),
        ("winner,loser\na,b\nc,", "line 3: a side is missing"),
        ("w,x,y,z\na,b,c,d", "--columns"),
    ],
)
def test_faults_in_matches(text, message):
    with pytest.raises(solcon.InputError, match=message):
        read_text(text, kind="matches")


TABLE = "name,x,y,z\na,2,2,1\nb,1,1,2\n"


@pytest.mark.parametrize(
    ("text", "options", "expected"),
    [
        (TABLE, {}, "a>b"),
        (TABLE, {"weights": "0.1,0.2,0.3"}, ""),
        (TABLE, {"weights": [0.1, 0.2, 0.3]}, ""),
        (TABLE, {"weights": "z=3"}, "b>a"),
        (TABLE, {"weights": {"z": 1e30}}, "b>a"),
        (TABLE, {"weights": "200,100,299"}, "a>b"),
        (TABLE, {"lower_is_better": "x"}, "b>a"),
        (TABLE, {"lower_is_better": "all"}, "b>a"),
        (TABLE, {"columns": "Y,z"}, ""),
        (TABLE, {"transpose": True}, ""),
        (TABLE, {"transpose": True, "columns": "a"}, "x>z y>z"),
        (TABLE + "Mean,1.5,1.5,1.5\nSource: us", {}, "a>b"),
        (TABLE + "Max,2,2,2\nMin,1,1,1", {}, "a>b"),
        (TABLE + "Max,3,3,0", {}, "Max>a Max>b a>b"),
        ("name,x,y,z\na,-,n/a,1\nb,1,1,0", {}, "a>b"),
        ('name,"p, q",r\na,1,0\nb,0,1', {"columns": "p, q"}, "a>b"),
        ("name,x\na,68.4(7.1)\nb,9 ± 80", {}, "a>b"),
        ("# name x\na 1,486.5\nb 999.0", {}, "a>b"),
        ('"x","y"\n"a",2,2\n"b",1,1', {}, "a>b"),
        ("name,Rank,userId,x\na,1,1,2\nb,2,2,1", {}, "a>b"),
        ("rank,name,x\n1,a,5\n2,b,7", {"columns": "x"}, "b>a"),
        ("x,who\n5,010\n7,1.10", {"name_column": "who"}, "1.10>010"),
    ],
)
def test_scores(text, options, expected):
    assert beats(text, kind="scores", **options) == expected


def test_the_criteria_are_listed():
    relation = read_text(TABLE, kind="scores", lower_is_better=["y"], weights="z=2")
    assert relation.notes == (
        "3 criteria, higher is better unless marked: x, y (lower is better) and z (weight 2)",
    )


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        ("name,QS Rank,x\na,1,2\nb,2,1", {}, "'QS Rank' may be a rank.*--columns 'x'"),
        ("name,x,since\n" + "".join(f"a{n},7,199{n}\n" for n in range(6)), {}, "'since' may be"),
        (TABLE + "a,0,0,0", {}, "line 2 and line 4: the name 'a' is repeated"),
        (TABLE + "c,9/8,0,0", {}, "line 4, column 2: '9/8'"),
        (TABLE + "c,1,2", {}, "line 4: the row has 3 cells"),
        (TABLE, {"columns": "xx"}, "did you mean 'x'"),
        (TABLE, {"weights": "1,2"}, "2 numbers"),
        (TABLE, {"weights": "1,2,-1"}, "cannot be a weight"),
        ("a,1,2\nb,2,1", {}, "add a header"),
    ],
)
def test_faults_in_scores(text, options, message):
    with pytest.raises(solcon.InputError, match=message):
        read_text(text, kind="scores", **options)


@pytest.fixture
def workbook(tmp_path):
    book = openpyxl.Workbook()
    for row in ([], [None, None, "010", 7], [None, "010", 0, 0.1 + 0.2], [None, 7, 0.3]):
        book.active.append(row)
    for title, rows in {
        "games": [["winner", "loser"], ["a", "b"]],
        "edges": [["a", "b"], ["b", "c"], ["d"]],
        "sums": [[None, "a", "b"], ["a", 0, "=1+1"], ["b", 1, 0]],
    }.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(tmp_path / "book.xlsx")
    return tmp_path / "book.xlsx"


def test_workbooks(workbook):
    with pytest.raises(solcon.InputError, match=r"several sheets hold data: .*--sheet"):
        solcon.read(workbook)
    first = solcon.read(workbook, sheet="1")
    assert (first.names, first.decided_pairs) == (("010", "7"), 0)
    assert wins_of(solcon.read(workbook, sheet="games")) == {("a", "b")}
    assert solcon.read(workbook, sheet="3").names == tuple("abcd")
    with pytest.raises(solcon.InputError, match="cell C2: a formula has no saved result"):
        solcon.read(workbook, sheet="sums")
    with pytest.raises(solcon.InputError, match="did you mean 'games'"):
        solcon.read(workbook, sheet="game")
    with pytest.raises(solcon.InputError, match="not a readable"):
        read_text(workbook.read_bytes()[:500])


def test_a_workbook_without_the_extra(workbook, monkeypatch):
    monkeypatch.setitem(sys.modules, "openpyxl", None)
    with pytest.raises(solcon.MissingExtraError, match="pip install openpyxl"):
        solcon.read(workbook)
