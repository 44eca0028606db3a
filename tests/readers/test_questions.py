"""What fits no layout, or two, ends in a refusal or a question. Every offer has been tried."""

import json
import re
import shlex

import pytest

import solcon
from solcon.readers import advice
from solcon.readers.registry import readers_in
from tests.helpers import as_file, beats, first_offer, read_text, support, wins_of
from tests.readers.test_layouts import LINES

QUESTIONS = {
    "fields of a form": ("User-agent: *\nDisallow: /", "labels of fields"),
    "prose": ("Minutes of the meeting\nAll were there\nIt rained", "no known layout|cells"),
    "a document with links": (
        "By A <a@x.org>\nBy B <b@x.org>\nsee <one> and <two>\nrows: 2",
        "no known layout|cells|looks like",
    ),
    "a typo among scores": ('name,x,y\na,1.25,2.75\nb,"3,25",1.5', "line 3, column 2: '3,25'"),
    "contests over candidates": (
        "ResponseId,Chair,Chair,Clerk,Clerk\nResponse ID,a,b,x,y\nR_1,1st,2nd,2nd,1st",
        "several contests",
    ),
    "one weight of a pair": ("source,target,weight\na,b,NA\nb,a,3", "line 2: 'NA' cannot be"),
    "a list of names": ("Ann\nBo\nCy", "no known layout"),
    "two attributes": ("Ann,red\nBo,red\nCy,blue\nDi,blue", "share no name"),
    "a long table": ("m1,d1,5\nm1,d2,6\nm2,d1,7\nm2,d2,3\nm3,d1,1\nm3,d2,1", "share no name"),
    "dates": ("2031-01-01,a\n2031-01-02,a\na,b", "dates"),
    "ids": ("a@x.org,b@x.org\nb@x.org,c@x.org", "ids"),
    "Booleans": ("ann,true\nbo,false\nann,bo", "'true' and 'false'"),
    "an unknown header": ("team,rival\na,b\nb,c\nc,a", "may be a header"),
    "sides without a result": ("home,away\na,b\nb,c", "may be a header"),
    "an unknown third column": (
        "x,y,margin of error\na,b,1\nb,c,0",
        "may not be the first name.s support",
    ),
    "a square of ballots": ("a,b,c,d\n1,2,3,4\n1,2,4,3\n2,1,3,4\n1,3,4,2", "like a ballot"),
    "a square of scores": ("a,b,c,d\n" + "0.5,0.25,0.75,0.125\n" * 4, "diagonal"),
    "counted pairs": ("3 a > b\n2 b > a", "edges or one ballot a line"),
    "commas after a count": ("3: a, b, c\n2: c, b, a", "one ballot a line"),
    "two contests": ("A 1st,A 2nd,A 3rd,B 1st,B 2nd,B 3rd\na,b,c,x,y,z", "several contests"),
    "a choice with an odd heading": ("Best,2nd choice,3rd choice\na,b,c\nb,a,c", "choice 1"),
    "one more choice": ("1st choice,2nd choice,Last\na,b,c\nb,c,a\nc,a,b", "names candidates too"),
    "an odd cell": ("a,b\n1st,2nd\n2nd,1st\n1st,frist", "line 4, column 2: 'frist'"),
    "a candidate or a district": (
        "Ward,Lee,Kim\n1st,2nd,3rd\n2nd,1st,3rd\n3rd,1st,2nd",
        "'Ward' may be",
    ),
    "a count or not": ("size,1st choice,2nd choice\n9,a,b\n4,b,a\n2,c,a", "number of voters"),
    "a row or a comment": ("winner,loser\n#1 Oaks,Elms\nElms,Yews", "data or a comment"),
    "ids or weights": ('2 1\n(a) 2 1 0\n0\n"x"\n"y"\n"T"', "weight or its first choice"),
    "nested keys": ('{"a": {"a": 0, "b": 2}, "b": {"a": 1, "b": 0}}', "outer keys"),
    "JSON with a comment": (
        '{"edges": [["a", "b"], // why\n ["b", "c"]]}',
        "line 1: JSON has no comments",
    ),
    "names over numbers": ("3\nAnn\nBo\nCy\n1 2 3\n2 3 1\n1 3 2", "its names are in none"),
    "a size over a square": ("3\n0 4 2\n6 0 7\n8 3 0", "edges or a matrix|a matrix or"),
    "names with scores": ("Bo 1, Ann 3\nAnn 2, Cy 0\nCy 1, Bo 4", "one game a line"),
    "a winner's index": ("model_a,model_b,winner\np,q,1\nq,r,0", "either side"),
    "wins so far": (
        "match_id,team1,team2,team1_wins,team2_wins\n1,p,q,0,0\n2,p,q,1,0\n3,q,p,1,1",
        "looks like",
    ),
    "two blocks of candidates": (
        "AV_a,AV_b,AV_c,EV_a,EV_b,EV_c\n1st,2nd,3rd,2nd,1st,3rd\n1st,3rd,2nd,1st,2nd,3rd",
        "several contests",
    ),
    "three choices by number": ("4,5,1\n2,5,1\n1,3,5\n2,1,3\n5,2,4", "a third name"),
    "flags for sides": (
        "opponent,home,away,outcome,runs\np,True,False,win,3\nq,False,True,loss,4",
        "looks like|no known",
    ),
    "points from one to another": (
        "Year,From,To,Points\n1,a,b,12\n1,a,c,8\n1,b,c,12\n1,d,b,12\n1,d,c,8",
        "'Points' would be left out",
    ),
    "D for a defeat": ("home,away,result\np,q,V\nq,r,D\np,r,V", "a win and a loss"),
    "lists under names": ('{"p": ["q", "r"], "q": ["r"], "r": []}', "which is the winner"),
    "games or records": (",p,q,r\np,0-0,2-0,1-0\nq,1-0,0-0,1-0\nr,0-1,0-1,0-0", "may be"),
    "a winner of something else": (
        "home,away,home_score,away_score,winner\np,q,3,0,away\nq,r,2,1,away\nr,p,0,4,home",
        "disagrees with the scores in 3 games",
    ),
    "random choices by number": ("1 2 3\n2 3 3\n1 3 1\n1 2 2\n2 3 1\n1 3 2\n1 2 3", "a third name"),
    "candidates with ranks": ("901,1:1,2:2\n417,1:2,2:1\n233,1:1,2:2", "looks like|read as"),
    "short ballots": ("p,q\np,r,q\nq,p,r", "looks like|no known|read as|third cell"),
    "tables side by side": (
        "Name,Winrate,,Name,Winrate\np,0.6,,q,0.5\nq,0.4,,r,0.7\nr,0.5,,p,0.2",
        "looks like|do not match",
    ),
    "records at home and away": (
        "team,wins,losses,home_losses,away_losses\np,6,3,1,2\nq,4,5,2,3\nr,5,4,3,1",
        "looks like",
    ),
    "prose with a comma": (
        "The count was held on a wet Monday, and nobody came.\nIt was void.",
        "prose",
    ),
    "settings": ("seats = 3\nballots = in.txt\nwinners = out.txt", "settings"),
    "a list of towns": ("\n".join([*"abcdefghijkl", "New Town"]), "12 of its 14 names"),
    "counts by two codes": (
        "ward age count\n1 1 81\n1 2 56\n1 3 40\n2 1 47\n2 2 70\n2 3 33\n3 1 19",
        "two codes",
    ),
    "two audited contests": ("2\nContest,7,2,a,b\nContest,9,2,x,y\n7,1,a\n9,1,y", "contests '7'"),
    "an audited stranger": ("1\nContest,7,2,a,b\n7,1,a,c", "line 3: 'c' is no candidate"),
    "a game that one player lacks": (
        f"001    1      {'Ann':66} 1.0    1     2 w 1\n001    2      {'Bo':66} 0.0    2",
        "line 1: player 2 does not meet 'Ann' in round 1",
    ),
    "words over numbers": ("bin,visits\n1,149\n2,149\n3,112\n4,1", "may be a header"),
    "one column of ordinals": (
        "Runs,Bat,Side\n,1st,Oaks\n,2nd,Elms\n,1st,Yews",
        "looks like|no known",
    ),
    "one pair among many names": ("".join(f"n{n}\n" for n in range(200)) + "a,b", "in no pair"),
    "names of one word or two": (
        "\n".join([*"ABCDEFGHIJKLMNOP", "A State", "B State", "North A"]),
        "in no pair",
    ),
    "sets of three": ("0,1,2\n0,1,4\n0,2,3\n" * 4, "set of three"),
    "a remark among ballots": (
        "The ballots\n2: A > B > C\n1: B > C > A\nso that we now have a cycle\n2: C > A > B",
        "line 4: .* looks like a remark",
    ),
    "each side's form": (
        "team1,team2,t1_win_pct,t2_win_pct\na,b,0.9,0.6\nb,c,0.6,0.2\nc,a,0.2,0.9",
        "nothing in it says so",
    ),
    "a rate against a third": (
        "rival,win_rate,friend,foe\nx,47.2,a,b\ny,51.8,b,c\nz,50.3,c,a",
        "nothing in it says so",
    ),
    "rows longer than the header": (
        "when,model,acc\n" + "9:00,p,0.5\n9:30,q,0.75,7,0.25\n" * 3,
        "line 3: the row has 5 cells",
    ),
    "a margin": ("home,away,result\np,q,6\nr,q,-3", "the margin of either side"),
    "a round that the opponent lacks": (
        "".join(f"{n},p{n},{'WL'[n % 2]}{n + 1 - 2 * (1 - n % 2)}\n" for n in range(1, 31))
        + "31,q,W1",
        "line 31, column 3: the opponent's row",
    ),
    "undirected": (
        "graph [\nnode [ id 0 ]\nnode [ id 1 ]\nedge [ source 0 target 1 ]\n]",
        "undirected",
    ),
}


@pytest.mark.parametrize("case", QUESTIONS)
def test_it_is_refused_and_each_offer_works(case):
    text, message = QUESTIONS[case]
    with pytest.raises(solcon.InputError, match=message) as refusal:
        read_text(text)
    assert len(refusal.value.readings) <= 4
    for reading in refusal.value.readings:
        assert reading.summary.startswith(f"{len(read_text(text, **reading.keywords))} ")


def test_what_is_odd_is_only_a_note_where_the_user_named_the_layout():
    assert "share no name" in read_text(QUESTIONS["two attributes"][0], kind="edges").notes[0]


@pytest.mark.parametrize(
    ("text", "size"),
    [
        ("A tale of two or more cities,Emma\nEmma,Ulysses", 3),
        ("A tale of two or more cities > Emma", 2),
        ("a = b\nb = c\na = c", 3),
        ("a b\nb c\nd\ne", 5),
        ("one two count\n1 1 0\n1 2 56\n1 3 40\n2 1 47\n2 2 0\n2 3 33\n3 1 19", 3),
    ],
)
def test_edge_lists_near_to_those_questions_are_read(text, size):
    assert len(read_text(text)) == size


def test_the_first_offer_for_ranks_elects_the_winner_of_a_four_to_two_vote():
    text = "Ann,Bo,Cy\n" + "1,,\n" * 4 + "2,1,3\n" * 2
    first = solcon.inspect(as_file(text)).readings[0]
    assert first.summary.startswith("3 candidates, 6 ballots, 1 is best")
    assert solcon.condorcet_winner(read_text(text, **first.keywords)) == ["Ann"]


def test_an_offer_is_a_whole_command_that_can_be_pasted(run, tmp_path):
    path = tmp_path / "my votes.csv"
    path.write_text(QUESTIONS["two contests"][0])
    refusal = run("compute", "-s", "cw", "--format", "names", path)
    commands = [
        shlex.split(line) for line in refusal.stderr.splitlines() if line.startswith("  solcon ")
    ]
    assert refusal.exit_code == 1
    assert [run(*command[1:]).stdout for command in commands] == ["a\n", "x\n"]


def test_the_suggested_columns_are_whole_on_a_wide_table():
    titles = [f"a rather long heading for task {n}" for n in range(40)]
    text = "name,QS Rank," + ",".join(titles) + "\na,2" + ",2" * 40 + "\nb,3" + ",1" * 40
    with pytest.raises(solcon.InputError, match="--columns '3-42'"):
        read_text(text, kind="scores")


def test_a_large_file_is_tried_on_a_sample(monkeypatch):
    monkeypatch.setattr(advice, "WHOLE_UP_TO_BYTES", 10)
    monkeypatch.setattr(advice, "SAMPLE_ROWS", 21)
    first = solcon.inspect(as_file("Ann,Bo,Cy\n" + "1,2,3\n" * 99)).readings[0]
    assert "20 ballots in the first 21 rows" in first.summary


def test_inspect_gives_a_full_account(run):
    text = "Precinct,1st choice,2nd choice,count\nP1,a,b|c,2\nP1,b,,1"
    record = json.loads(run("inspect", "--json", "-", stdin=text).stdout)
    assert (record["kind"], record["layout"], record["alternatives"]) == (
        "rankings",
        "choices",
        list("abc"),
    )
    assert [column["role"] for column in record["columns"]] == [
        "left out",
        "choice 1",
        "choice 2",
        "count",
    ]
    assert record["records"] == ["2 × a > b = c", "1 × b"]
    assert "2 × a > b = c" in run("inspect", "-", stdin=text).stdout


def test_inspect_gives_the_readings_of_a_refusal(run):
    outcome = run("inspect", "--json", "--delimiter", ",", "-", stdin="Ann,Bo,Cy\n1,2,3\n2,1,3")
    record = json.loads(outcome.stdout)
    assert outcome.exit_code == 1 and record["error"]
    assert record["readings"][0]["options"] == ["--from", "rankings", "--delimiter", ","]


def test_the_input_options_are_listed_once(run):
    assert "--skip-columns" in run("inspect", "-h").stdout
    assert (
        "--skip-columns" not in (text := run("rank", "-h").stdout) and "solcon inspect -h" in text
    )


@pytest.mark.parametrize(
    ("text", "options", "offered"),
    [
        ("Ann,Bob,Cy\n3\n3\n1,2,3\n", {"kind": "rankings"}, "rows"),
        ("Ann,Bob,Cy\n1,2,0\n1,0,2\n2,1,0\n", {}, "--blank"),
        ("First choice,Second choice,Last choice\nA,B,C\nA,B,C\nD,B,A\n", {}, "--columns"),
        ("loser/winner,A,B\nA,0,1\nB,5,0\n", {}, "--transpose"),
        ("Ann,Bob,Cy\n" * 3, {}, "rankings"),
    ],
)
def test_what_has_a_second_meaning_is_asked(text, options, offered):
    with pytest.raises(solcon.InputError) as refusal:
        read_text(text, **options)
    assert any(offered in each.options for each in refusal.value.readings)


@pytest.mark.parametrize(
    ("text", "first"),
    [
        (
            "name,a,b,c,Review\np,1.5,2.5,,2\nq,4,,2,3\nr,1,2,6,3\ns,,5,4,4.5",
            "--from scores --skip-columns Review",
        ),
        (
            "name,a,b,c,time_mean,time_std\np,0.1,0.2,0.3,9,1\nq,0.3,0.2,0.4,8,1",
            "--from scores --lower-is-better time_mean",
        ),
        (
            "".join(
                f"2031-01-0{n},{game}\n"
                for n, game in enumerate(["p,q,1", "q,r,.5", "r,p,0", "q,p,0", "p,r,1"], 1)
            ),
            "--from matches --columns 2-4",
        ),
        (
            ",p,q,r\nmae,1.5,2.5,3.5\nmase,0.1,0.2,0.3\nrmse,4.5,5.5,6.5",
            "--from scores --lower-is-better all --transpose",
        ),
        (
            "task,team,mark\nx,p,1\nx,q,2\nx,r,3\ny,p,2\ny,q,1\ny,r,3",
            "--from scores --lower-is-better all",
        ),
        (
            "".join(f"{n * 1111},{o}\n" for n, o in enumerate(["a,b,c", "b,c,a", "c,a,b"] * 2, 2)),
            "--from rankings --columns 2-4 --count-column none",
        ),
        (
            "9:00,p,3,q,1\n9:30,q,2,r,0\n10:00,r,1,p,4\n10:30,q,5,p,2\n11:00,p,1,r,0",
            "--from matches --columns 2,4,3,5",
        ),
        (
            "Gast;Heim;Tore Heim;Tore Gast\np;q;0;1\nq;r;0;2\nr;p;3;1\nq;p;2;0",
            "--from matches --columns Gast,Heim,Tore Gast,Tore Heim",
        ),
        (
            "w1,w2,l1,l2\np,q,r,s\nq,r,s,p\nr,p,q,s\ns,q,p,r\np,s,q,r",
            "--from matches --columns w1,w2,l1,l2 --layout teams",
        ),
        (
            "Division,Team,GP,Wins,Losses\nA,p,9,7,2\nA,q,9,4,5\nB,r,9,3,6\nB,s,9,1,8",
            "--from scores --name-column Team --skip-columns GP --lower-is-better Losses",
        ),
        (
            "City,Health,Crime,lat,lng\np,70.5,20.5,1.5,9.5\nq,60.5,30.5,4.5,3.5",
            "--from scores --skip-columns lat,lng --lower-is-better Crime",
        ),
        (
            "Rank,Model,A,B,C\n" + "".join(f"{n},m{n},{n}.5,{n}.25,1{n}.5\n" for n in range(1, 11)),
            "--from scores --lower-is-better all",
        ),
        (
            "Task ID,Supplier ID,Cost\nx,p,1.5\nx,q,2.5\ny,p,2.5\ny,q,1.5\nz,p,1.5\nz,q,3.5",
            "--from scores --name-column Supplier ID --group-column Task ID --lower-is-better all",
        ),
        ("Cy,3.5,2.5\nAnn,9.5,1.5\nBo,5.5,7.5\nDi,1.5,1.5", "--from scores --labels left"),
        (
            "name,x,y\nweights,3,1\np,1.5,2.5\nq,2.5,1.5",
            "--from scores --weights 3,1",
        ),
        (",p,q,Elo,Form\np,,4,1500,2\nq,6,,1600,3", "--skip-columns Elo,Form"),
        (
            "a,b,value\np,q,0.75\nq,r,0.25\nr,p,0.6",
            "--from matches --columns a,b,value --layout rates",
        ),
        (
            "event,favourite,underdog,outcome\n"
            + "".join(f"e,a{n},b{n},{'favourite' if n % 3 else 'underdog'}\n" for n in range(6)),
            "--from matches --columns favourite,underdog,outcome",
        ),
        (
            "name,Overall,x,y,founded,z\n"
            + "".join(
                f"u{n},{(n % 7 + 2 * (n % 5) - n % 3) / 2},{n % 7},{n % 5},{n * n % 11},{n % 3}\n"
                for n in range(30)
            ),
            "--from scores --columns x,y,z --lower-is-better z",
        ),
        (
            "Function,Stat,p,q\nF1,Mean,1.5,2.5\n,Std,9.5,0.5\nF2,Mean,1.5,3.5\n,Std,8.5,0.5",
            "--from scores --where Stat=Mean --transpose --lower-is-better all",
        ),
        (
            "Timestamp,Name,Rank [p],Rank [q],Rank [r]\n"
            "9:00,Al,1,2,3\n9:05,Di,2,1,3\n9:09,Ed,1,3,2",
            "--from rankings",
        ),
        (
            "model,top1,top1_err,f1\np,90.5,9.5,0.5\nq,80.5,19.5,0.75\nr,70,30,0.25",
            "--from scores --skip-columns top1_err",
        ),
        (
            "who,Mon,Tue,Wed\nAl,Preferred,Conflict,Preferred\nDi,Possible,Possible,Preferred\n"
            "Ed,Conflict,Preferred,Preferred\nJo,Possible,Conflict,Conflict",
            "--from ratings --grades Preferred,Possible,Conflict",
        ),
        (
            "casa,fora,placar\nOaks,Elms,1-0\nElms,Yews,\\N\nYews,OAKS,2-2\nElms,Oaks,0-3\nOaks,Yews,1-0",
            "--from matches --columns casa,fora,placar --same OAKS=Oaks",
        ),
        (
            "model,metric,value\np,MAE,1.5\nq,MAE,2.5\np,R2,0.5\nq,R2,0.25",
            "--from scores --lower-is-better *MAE*",
        ),
        (
            "p1_bot,p2_bot,depth,winner\nx,x,3,1\nx,y,3,2\ny,y,4,1\ny,x,4,1",
            "--from matches --columns p1_bot,p2_bot,winner",
        ),
        (
            "who,Tea: Rating,Gin: Rating,Ale: Rating,Thirst\nAl,8,8,5,2\nDi,7,0,7,5\nEd,6,6,6,3",
            "--from ratings --columns Tea: Rating,Gin: Rating,Ale: Rating",
        ),
        (
            "red_1,red_2,blue_1,blue_2,red_score,blue_score\n"
            "p,q,r,s,10,4\nq,r,s,p,3,10\nr,p,q,s,10,8\ns,q,p,r,2,10\np,s,q,r,10,9",
            "--from matches --layout teams "
            "--columns red_1,red_2,blue_1,blue_2,red_score,blue_score",
        ),
        (
            "1,0,2,3,0\n0,1,0,3,2\n3,2,1,0,0\n2,0,0,1,3\n1,2,3,0,0\n0,0,1,2,3\n0,3,1,2,0",
            "--from rankings --labels none",
        ),
        (
            "name,cost_per_year,range\np,10.5,3.5\nq,20.5,4.5",
            "--from scores --lower-is-better cost_per_year",
        ),
        (
            "part,O,S,D,RPN\nfan,2,9,4,72\npump,5,6,3,90\nhose,3,7,5,105",
            "--from scores --skip-columns RPN",
        ),
        (
            "city,Basics,food,water,homes,rights\n"
            + "".join(
                f"c{n},{n + 21},{n + 10},{3 * n + 20},{33 - n},{n % 4}.5\n" for n in range(7)
            ),
            "--from scores --skip-columns Basics",
        ),
        (
            "file,KNN,PCA,LOF,MCD,rows,has_gaps\na.csv,.5,.25,.1,.2,900,0\nb.csv,.3,.75,.4,.6,70,1",
            "--from scores --transpose --skip-columns rows,has_gaps",
        ),
        (
            "id,Fudge,Mints,Toffee\nA1,JOY,JOY,NA\nA2,WOE,JOY,JOY\nA3,WOE,WOE,WOE\nA4,JOY,WOE,JOY",
            "--from ratings --grades JOY,WOE",
        ),
        (
            "1,Al,Bo,13,21,21,9,Al\n2,Bo,Cy,21,3,21,8,bo\n3,Cy,Al,21,9,5,21,Al\n"
            "4,Bo,Al,2,21,7,21,Al\n5,Al,Cy,21,1,4,21,Cy\n6,Cy,Bo,21,3,21,8,Cy",
            "--from matches --columns 2-3,8",
        ),
        (
            "Oaks,/t/1,4,Elms,/t/2,2\nElms,/t/2,1,Yews,/t/3,3\nYews,/t/3,0,Oaks,/t/1,5",
            "--from matches --columns 1,4,3,6",
        ),
        (
            "4\nx,Oaks,16,Elms,2\ny,Elms,9,Yews,16\nx,Yews,3,Oaks,16\ny,Oaks,16,Yews,7",
            "--from matches --columns 2,4,3,5 --skip-rows 1",
        ),
        (
            "rank,university,teaching,patents,staff_awards,alumni,year\n"
            + "".join(
                f"{n + 1},u{n},{n * 2 + 1},{n * 3 + year % 2},{n // 2},{n * 7 % 12},{year}\n"
                for year in (2030, 2031)
                for n in range(12)
            ),
            "--from scores --name-column university --group-column year "
            "--columns teaching,patents,staff_awards,alumni --lower-is-better all",
        ),
        ("to,from,points\nFR,AL,4\nIT,AL,0\nFR,BE,7\nIT,BE,8", "--from ratings"),
        (
            "problem,solver,runtime,found\nx,p,1.5,True\nx,q,0.1,False\ny,p,2.5,True\ny,q,1.5,True",
            "--from scores --lower-is-better all --where found=True --unranked last",
        ),
        ("key,other_key,wins,matches\n7,8,3,5\n7,9,1,4\n7,6,2,9", "--from matches"),
        (
            "Methods:,p,q,r\n" + "".join(f"d{n},0.{n}5,0.25,0.5\n" for n in range(10)),
            "--from scores --transpose",
        ),
        (
            "Attendee,Wine,Wine_Score\nAl,p,8\nAl,q,6\nDi,p,7\nDi,q,9\nEd,p,5",
            "--from ratings --columns Wine_Score --unranked ignore",
        ),
        (
            "Title,SJR,Total Docs.,Cites / Doc.\np,1.5,90,2.5\nq,2.5,30,1.25",
            "--from scores --skip-columns Total Docs.",
        ),
        (
            "Model,Few-shot QA,Avg ms,FPS\np,0.5,9.5,3\nq,0.25,7.5,4",
            "--from scores --lower-is-better Avg ms",
        ),
        (
            "type,task,p,q\nbinary,adult,0.5,0.25\nbinary,bank,0.75,0.5\nmulti,car,0.25,0.5",
            "--from scores --name-column task --transpose",
        ),
        (
            "id,Fudge,Mints,Toffee\nA1,JOY,JOY,MEH\nA2,WOE,JOY,JOY\nA3,MEH,WOE,WOE\nA4,JOY,MEH,JOY",
            "--from ratings --grades JOY,MEH,WOE",
        ),
        (
            "year,team,opponent,point_diff\n1,p,q,4\n1,q,r,15\n2,r,p,3",
            "--from matches --columns team,opponent,point_diff",
        ),
        (
            "user,film,rating\nu,p,-1\nu,q,2\nv,p,5\nv,q,4\nw,p,-1\nw,q,3",
            "--from ratings --blank -1",
        ),
        ("name,ARC (5-shot),Params\np,0.5,7.25\nq,0.25,9.5", "--from scores --skip-columns Params"),
        ("model,acc,f1\nOurs (CNN->RNN),0.5,0.25\nBase,0.25,0.125\nOld,0.1,0.1", "--from scores"),
    ],
)
def test_the_likeliest_offer_comes_first(text, first):
    offered = " ".join(solcon.inspect(as_file(text)).readings[0].options)
    assert sorted(f" {offered}".split(" --")) == sorted(f" {first}".split(" --"))


def test_one_measure_on_several_data_sets_is_offered_alone():
    text = "model,speed,A WER,B WER,C WER\np,1.5,1.5,1.5,1.5\nq,9.5,2.5,2.5,1.5\nr,99.5,3.5,1.5,1.5"
    offers = [each.keywords for each in solcon.inspect(as_file(text)).readings]
    assert {"kind": "scores", "columns": "A WER,B WER,C WER", "lower_is_better": "all"} in offers


def test_ranks_taken_as_scores_get_a_note():
    text = "name,Pwr\n" + "".join(f"t{n},{n * 3 % 10 + 1}\n" for n in range(10))
    assert any("'Pwr' may hold ranks" in note for note in read_text(text, kind="scores").notes)


def test_a_table_that_is_refused_gets_its_columns_listed_and_ways_to_name_them(run):
    text = "who,where,age\nAl,x,9\nBo,y,70\nCy,x,31\nDi,y,8"
    assert "'solcon inspect' lists its parts" in run("compute", "-", stdin=text).stderr
    said = " ".join(run("inspect", "-", stdin=text).stderr.split())
    assert "1 'who' 4 different texts such as 'Al' 2 'where' 'x', 'y'" in said
    assert "3 'age' 4 different numbers from 8 to 70" in said
    assert "--from matches --columns WINNER,LOSER" in said


PLACES = dict.fromkeys(("WINNER", "NAME", "CANDIDATE", "1ST"), "one") | {
    **dict.fromkeys(("LOSER", "VOTER", "CRITERION", "2ND"), "two"),
    **dict.fromkeys(("WEIGHT", "RANK", "RATING", "A"), "x"),
    "B": "y",
    "RESULT": "won",
    "RANKING": "order",
}


@pytest.mark.parametrize("recipe", [way for each in readers_in() for _, way in each.recipes])
def test_each_way_to_name_columns_works(run, recipe):
    words = re.sub(r",…| \[.*", "", recipe).replace("SIDE,SIDE", "one,two")
    words = words.replace("SCORE,SCORE", "x,y").replace("SCORE", "x")
    options = re.sub(r"[12]?[A-Z]+", lambda found: PLACES[found[0]], words).split()
    text = "one,two,x,y,won,order\np,q,1,2,p,p;q\nq,r,2,1,r,q;p\nr,p,1,2,r,p;q\ns,q,2,1,s,p;q"
    assert run("inspect", "-", *options, stdin=text).exit_code == 0


def test_a_name_that_only_stands_alone_gets_a_note():
    text = "1st choice,2nd choice,3rd choice\na,b,c\nb,c,a\nc,a,\na,c,\nspoilt,,"
    assert any("'spoilt'" in note for note in read_text(text).notes)


def test_columns_left_out_of_named_games_and_of_long_ballots_get_a_note():
    doubles = "a,b,c,d,x,y\np,q,r,s,1,0\nq,r,s,p,1,0\nr,s,p,q,0,1\ns,p,q,r,1,0"
    notes = read_text(doubles, kind="matches", columns="a,c,x,y").notes
    assert any("'b' and 'd' name players too" in note for note in notes)
    ballots = "voter,candidate,rank,round\nu,p,1,1\nu,q,2,1\nu,r,1,2"
    assert any("'round'" in note for note in read_text(ballots).notes)


@pytest.mark.parametrize(
    ("text", "sign"),
    [
        ("1,0,0,2\n0,0,1,0\n0,2,0,1\n0,1,0,0", "0 stands before choices"),
        ("a,1,b\nb,2,c\nc,1,a\na,3,c\nb,2,a\nc,3,b", "column 2 holds only numbers"),
    ],
)
def test_what_is_unlike_choices_is_noted(text, sign):
    notes = read_text(text, kind="rankings", layout="rows", columns="1-").notes
    assert any(sign in note for note in notes)


def test_quality_without_time_is_offered():
    text = "model,wer,cer,seconds\np,1.5,1.5,9.5\nq,2.5,2.5,1.5\nr,3.5,0.5,0.5"
    offers = [each.keywords for each in solcon.inspect(as_file(text)).readings]
    assert {"kind": "scores", "skip_columns": "seconds", "lower_is_better": "wer,cer"} in offers


def test_tables_are_offered_under_their_headings():
    table = "| winner | loser |\n|-|-|\n| p | q |\n"
    readings = solcon.inspect(as_file(f"# Cup\n## Men\n{table}\n## Women\n{table}")).readings
    assert "under '1 and 2 as one'" in readings[1].summary
    assert "under 'Cup / Women'" in readings[2].summary


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        (
            "".join(f"{n},9:00,{n % 7},{(n % 7 + 1 + n % 3) % 7}\n" for n in range(100, 140)),
            "7 alternatives, 40 games, column 3 is the winner",
        ),
        ("3,2,1,3\n3,1,3,2\n1,3,2,1", "3 candidates, 7 ballots, choices in order"),
    ],
)
def test_numbers_with_no_header_are_offered_as_games_or_counted_orders(text, wanted):
    assert any(each.summary.startswith(wanted) for each in solcon.inspect(as_file(text)).readings)


def test_a_long_table_without_scores_is_refused():
    with pytest.raises(solcon.InputError, match="cannot be told"):
        read_text(
            "model,task,grade\np,x,good\nq,x,poor\np,y,poor\nq,y,good",
            kind="scores",
            group_column="task",
        )


@pytest.mark.parametrize(
    ("pairs", "counted"), [(30, "20 ballots in the first 20 rows,"), (10, "20 ballots,")]
)
def test_a_sample_of_lines_is_called_one_only_if_lines_are_left_out(monkeypatch, pairs, counted):
    monkeypatch.setattr(advice, "WHOLE_UP_TO_BYTES", 10)
    monkeypatch.setattr(advice, "SAMPLE_ROWS", 20)
    first = solcon.inspect(as_file("a > b > c\nb > c > a\n" * pairs)).readings[0]
    assert counted in first.summary


def test_a_code_page_is_offered_with_a_word_spelled_in_it():
    data = "Müller > Käthe\nKäthe > Zoë".encode("cp850")
    assert "cp850 ('Müller')" in str(solcon.inspect(as_file(data)).error)
    assert first_offer(data).names == ("Müller", "Käthe", "Zoë")


def test_a_third_player_is_never_dropped_from_an_offer():
    seats = ["pqr", "qrs", "rsp", "spq"] * 3
    text = "".join(f"{n},{a},9,{b},5,{c},{n % 3}\n" for n, (a, b, c) in enumerate(seats, 1))
    assert {each.keywords.get("layout") for each in solcon.inspect(as_file(text)).readings} == {
        "field"
    }
    assert support(first_offer(text), "p", "r") == 3


def test_the_favourite_has_the_spread_below_0():
    assert first_offer("Team 1,Team 2,Spread\np,q,-7\nr,p,3.5\nq,r,-4").beats("p", "q")


def test_forecasts_under_ids_of_a_season_and_two_teams():
    text = "ID,Pred\n2031_1101_1102,0.7\n2031_1101_1103,0.2\n2031_1102_1103,0.6"
    assert wins_of(first_offer(text)) == {("1101", "1102"), ("1102", "1103"), ("1103", "1101")}


def test_voters_of_whom_some_are_candidates_are_offered_as_ratings():
    text = ",p,q,r\np,0,12,8\nq,8,0,12\nr,12,8,0\ns,12,8,1"
    assert ["--from", "ratings"] in [
        each.options for each in solcon.inspect(as_file(text)).readings
    ]


def test_usual_metrics_are_offered_without_the_settings_beside_them():
    rows = ("a,.1,.91,.92,.90,.91", "b,.1,.94,.95,.93,.94", "c,.1,.85,.86,.84,.85")
    text = "\n".join(["model,val_ratio,accuracy,precision,recall,f1", *rows])
    offer = solcon.inspect(as_file(text)).readings[0]
    assert offer.keywords["columns"] == "accuracy,precision,recall,f1"


def test_of_many_tables_one_titled_pairwise_is_offered_first():
    tables = [f"# Part {n}\n\n|name|x|y|\n|-|-|-|\n" + "|a|1|2|\n|b|2|1|\n" * 4 for n in range(8)]
    tables.append("# Pairwise results\n\n| |a|b|\n|-|-|-|\n|a|0|3|\n|b|1|0|")
    assert wins_of(first_offer("\n".join(tables))) == {("a", "b")}


def test_numbered_voters_over_numbered_candidates_are_offered_a_column_each():
    relation = first_offer("1,2,3,4,5\n12,12,12,15,11\n15,11,15,12,12\n11,15,11,11,15")
    assert (support(relation, "12", "15"), support(relation, "15", "11")) == (4, 3)


def test_counts_in_brackets_are_offered_as_counts_and_a_year_in_a_name_is_none():
    assert support(first_offer("A B C (5)\nB A C\nB C A (2)\nC B A"), "A", "B") == 5
    films = read_text("2: Up (2009) > Her (2013)\n1: Her (2013) > Up (2009)")
    assert films.names == ("Up (2009)", "Her (2013)")


def test_ratings_in_words_are_offered_beside_a_few_columns_of_numbers():
    words = ["love", "meh", "hate"]
    header = ["height", "siblings", *(f"Q6 | sweet {n}" for n in range(21))]
    rows = [[150 + v, v % 3, *(words[n * (v + 1) % 3] for n in range(21))] for v in range(6)]
    text = "\n".join(",".join(map(str, row)) for row in [header, *rows])
    assert any(
        each.keywords.get("grades") == "love,meh,hate"
        for each in solcon.inspect(as_file(text)).readings
    )


@pytest.mark.parametrize(
    "case",
    [
        "rates/no header",
        "games/numbered from 0",
        "paired/by opponent",
        "field/no header",
        "games/bare points",
        "games/away first",
        "rates/of losses",
    ],
)
def test_the_first_offer_gives_the_order_that_a_case_holds(case):
    assert wins_of(first_offer(LINES[case][0])) == {("p", "q"), ("p", "r"), ("q", "r")}


def test_weights_that_may_be_rates_are_noted_under_a_header_of_edges():
    assert "win rates" in read_text("source,target,weight\np,q,0.6\nr,p,0.2\nq,r,0.7").notes[0]


@pytest.mark.parametrize(
    ("name", "encoding"),
    [("Анна", "cp1251"), ("王小明", "gb18030"), ("さくら", "shift_jis"), ("김민준", "euc_kr")],
)
def test_each_other_script_is_among_the_offers(name, encoding):
    offers = solcon.inspect(as_file(f"{name} > b\nb > c".encode(encoding))).readings
    assert {"encoding": encoding} in [each.keywords for each in offers]


def test_an_error_in_python_names_the_keywords():
    with pytest.raises(solcon.InputError) as refusal:
        read_text("a,b\nb,a")
    assert "In Python, --from is kind=." in refusal.value.__notes__


def test_after_a_reading_with_many_alternatives_the_others_are_tried_on_a_sample(monkeypatch):
    monkeypatch.setattr(advice, "MANY_ALTERNATIVES", 2)
    monkeypatch.setattr(advice, "SAMPLE_ROWS", 60)
    rows = "".join(f"v{n},{n % 5},{n % 3},{n % 4}\n" for n in range(300))
    first, second, *_ = solcon.inspect(as_file("Voter,p,q,r\n" + rows)).readings
    assert "300 ballots" in first.summary
    assert "in the first" in second.summary


def test_records_under_many_ids_are_not_flattened_into_one_row():
    games = {str(n): {"home": "p", "away": "q", "score": "2-1"} for n in range(700)}
    assert first_offer(json.dumps({"results": {"a": games, "b": games}})).beats("p", "q")


@pytest.mark.parametrize(("kind", "wins"), [("rankings", "p>q"), ("ratings", "q>p")])
def test_named_columns_make_a_long_table_even_if_it_is_sorted_by_candidate(kind, wins):
    rows = "".join(f"{n},{name},{mark}\n" for name, mark in ("p1", "q2") for n in range(300))
    named = {"group_column": "paper", "name_column": "who", "columns": "counted"}
    assert beats("paper,who,counted\n" + rows, kind=kind, **named) == wins


def test_an_offer_says_what_becomes_of_blanks_and_tells_long_names_apart():
    header = ",".join(
        f"Please rate how much you like the food of {n}" for n in ("Peru", "Cuba", "Mali")
    )
    first = solcon.inspect(as_file(f"{header}\n5,5,\n4,4,1\n3,3,2\n5,5,4")).readings[0]
    assert "those left out are last" in first.summary
    assert "food of Peru" in first.summary
