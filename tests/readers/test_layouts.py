"""One small input for each layout and format. Its counts are worked out from what it says."""

import json

import pytest

import solcon
from solcon.readers.registry import readers_in
from tests.helpers import as_file, beats, counts_of, read_text, wins_of
from tests.readers.exports import EXPORTS

# Three voters say Ivy > Oak > Yew, one Yew > Ivy > Oak, and one Oak alone.
VOTE = {"Ivy": [4, 3], "Oak": [1, 4], "Yew": [1, 1]}
ORDERS = [["Ivy", "Oak", "Yew"]] * 3 + [["Yew", "Ivy", "Oak"], ["Oak"]]
NAMES = list(VOTE)


def table(header, row):
    rows = [header, *(row(n, order) for n, order in enumerate(ORDERS))]
    return "".join(",".join(map(str, cells)) + "\n" for cells in rows)


def ranks(order, words="123"):
    return [words[order.index(name)] if name in order else "" for name in NAMES]


def boxes(order):
    return [int(order[rank : rank + 1] == [name]) for rank in range(3) for name in NAMES]


def tournament_report(**players):
    return "012 Tree Open\n" + "".join(
        f"001 {n:4}      {name:66} 0.0 {n:4}{''.join(f'{each:>10}' for each in rounds)}\n"
        for n, (name, rounds) in enumerate(players.items(), start=1)
    )


RANKINGS = {"kind": "rankings"}
BOXES = [(name, rank) for rank in (1, 2, 3) for name in NAMES]
QUALTRICS = "StartDate,Q4_1,Q4_2,Q4_3\nStart Date,Pick - Ivy,Pick - Oak,Pick - Yew\n"
MONKEY = "Respondent ID,Rank the trees,,\n,Ivy,Oak,Yew\n"
PABULIB = (
    "META\nkey;value\nvote_type;{}\n"
    "PROJECTS\nproject_id;cost;name\n1;9;Ivy\n2;9;Oak\n3;9;Yew\nVOTES\nvoter_id;{}\n"
)
BALLOTS = {
    "choices": (
        table(["Ballot", "Top pick", "Pick 2 (417)", "3rd pick"], lambda n, o: [n, *o]),
        {},
    ),
    "choices/count": (
        "No. of voters,1st,2nd,3rd\n3,Ivy,Oak,Yew\n1,Yew,Ivy,Oak\n1,Oak,#REF!,skipped",
        {},
    ),
    "choices/named count": (
        "members,1st,2nd,3rd\n3,Ivy,Oak,Yew\n1,Yew,Ivy,Oak\n1,Oak,,",
        {"count_column": "members"},
    ),
    "grid": (table(["Voter ID", *NAMES], lambda n, o: [n + 1, *ranks(o)]), RANKINGS),
    "grid/words": (
        table(
            ["Timestamp", *(f"Best tree? [{n}]" for n in NAMES)],
            lambda n, o: ["9:30", *ranks(o, ["First", "2nd choice", "Ranked #3"])],
        ),
        {},
    ),
    "grid/qualtrics": (
        QUALTRICS
        + table(['"{""ImportId"":""startDate""}"', "", "", ""], lambda n, o: ["May", *ranks(o)]),
        RANKINGS,
    ),
    "grid/surveymonkey": (MONKEY + table([], lambda n, o: [900 + n, *ranks(o)]), RANKINGS),
    "grid/tagged": (
        table(
            [],
            lambda n, o: [
                900 + 7 * n,
                *(f"{c}:{r}" for r, c in enumerate(o, 1)),
                *["Ivy:9", "Yew:9"] * (not o[1:]),
            ],
        ),
        RANKINGS,
    ),
    "grid/lettered": (
        table([f"Chair [{n}]" for n in NAMES], lambda _, o: ranks(o, ["P1", "P2", "P3"])),
        {},
    ),
    "grid/under a list": ("IR\n3\nIvy,Oak,Yew\n5\n" + table([], lambda _, o: ranks(o)), RANKINGS),
    "grid/French": (table(NAMES, lambda _, o: ranks(o, ["1er", "2ème", "3ème"])), RANKINGS),
    "lines/in words": (
        "3 voters prefer Ivy > Oak > Yew\n1 voter prefers Yew > Ivy > Oak\n"
        "1 voter prefers Oak\nEND",
        {},
    ),
    "roster": (
        "3\nIvy\nOak\nYew\n" + "1 2 3\n" * 3 + "3 1 2\n2",
        RANKINGS | {"layout": "roster"},
    ),
    "roster/from 0": (
        json.dumps({"names": NAMES, "votes": [list(map(NAMES.index, o)) for o in ORDERS]}),
        RANKINGS | {"layout": "roster"},
    ),
    "blocks": (
        "\n\n".join(f"Voter {n}:\n" + "\n".join(o) for n, o in enumerate(ORDERS)),
        RANKINGS | {"layout": "blocks"},
    ),
    "lines/worst first": ("\n".join(" < ".join(o[::-1]) for o in ORDERS), RANKINGS),
    "lines/declared": ("Candidates: Ivy, Oak, Yew\n" + table([], lambda _, o: o), RANKINGS),
    "rows/printed lists": ("\n".join(map(str, ORDERS)), RANKINGS),
    "rows/skipped": (
        "minutes of\nthe, meeting\n" + table([], lambda _, o: o)[1:] + "Elm,Ash,Ivy",
        RANKINGS | {"skip_rows": "1-2,8-"},
    ),
    "cell/tiers": (
        json.dumps([{"count": 1, "ballot": [[name] for name in o]} for o in ORDERS]),
        RANKINGS,
    ),
    "cell/under keys": (
        json.dumps({"title": "x", "votes": {f"v{n}": o for n, o in enumerate(ORDERS)}}),
        RANKINGS,
    ),
    "long/two lists deep": (
        json.dumps(
            [
                {
                    "ballot": f"b{n}",
                    "votes": [
                        {
                            "race": 1,
                            "marks": [{"candidate": c, "rank": r} for r, c in enumerate(o, 1)],
                        }
                    ],
                }
                for n, o in enumerate(ORDERS)
            ]
        ),
        {"table": 3},
    ),
    "long/beside a source": (
        "source,voter,candidate,rank\n"
        + "".join(f"web,v{n},{c},{r}\n" for n, o in enumerate(ORDERS) for r, c in enumerate(o, 1)),
        {},
    ),
    "long/inner records": (
        json.dumps(
            [
                {
                    "voter": f"v{n}",
                    "marks": [{"candidate": c, "rank": r} for r, c in enumerate(o, 1)],
                }
                for n, o in enumerate(ORDERS)
            ]
        ),
        {"table": 2},
    ),
    "schedule/voters": (
        "Al,Bea,Cy,Di,Ed\nIvy,Ivy,Ivy,Yew,Oak\nOak,Oak,Oak,Ivy,\nYew,Yew,Yew,Oak,",
        RANKINGS,
    ),
    "grid/blank": (
        table(NAMES, lambda n, o: [r or "99" for r in ranks(o)]),
        RANKINGS | {"blank": "99"},
    ),
    "cell": (table(["Id", "Order them"], lambda n, o: [n, ";".join(o) + ";"]), RANKINGS),
    "long": (
        "rank,voter,candidate\n"
        + "".join(f"{r},v{n},{c}\n" for n, o in enumerate(ORDERS) for r, c in enumerate(o, 1)),
        {},
    ),
    "schedule": (",3 voters,1 voter,1 voter\n1st,Ivy,Yew,Oak\n2nd,Oak,Ivy,\n3rd,Yew,Oak,", {}),
    "judges": ("tree,Al,Bea,Cy,Di,Ed\nIvy,1,1,1,2,\nOak,2,2,2,3,1\nYew,3,3,3,1,", RANKINGS),
    "marks": (table(["Id", *(f"{n}({r})" for n, r in BOXES)], lambda n, o: [n, *boxes(o)]), {}),
    "lines": ("3 * Ivy>Oak>Yew\nYew > Ivy > Oak\n1 * Oak", {}),
    "lines/bare count": ("3 Ivy > Oak > Yew\n1 Yew > Ivy > Oak\n1 Oak", {}),
    "lines/commas": ("3: Ivy, Oak, Yew\n1: Yew, Ivy, Oak\n1: Oak", RANKINGS),
    "lines/colons": (":CHOICES:Ivy:Oak:Yew\n3:Ivy:Oak:Yew\n1:Yew:Ivy:Oak\n1:Oak", {}),
    "lines/tuples": ("Ivy, Oak, Yew\n-+-+-\n(Ivy, Oak) : 3\n(Yew, Ivy) : 1\n(Oak,) : 1", {}),
    "lines/numbered": (
        "".join(f"{n}. {' > '.join(o)}\n" for n, o in enumerate(ORDERS, 1)),
        RANKINGS,
    ),
    "rows": ("".join(",".join(order) + "\n" for order in ORDERS), RANKINGS),
    "grid/ratings": (
        table(["precinct", *NAMES], lambda n, o: [7, *ranks(o, "530")]),
        {"kind": "ratings"},
    ),
    "grid/grades": (
        table(NAMES, lambda n, o: ranks(o, ["Fine", "So-so", "Dire"])),
        {"kind": "ratings", "grades": "fine,so-so,dire"},
    ),
    "long/ratings": (
        "user,item,stars\n"
        + "".join(f"{n},{c},{5 - r}\n" for n, o in enumerate(ORDERS) for r, c in enumerate(o)),
        {"kind": "ratings"},
    ),
    "cef": (
        "#/Candidates: Ivy ; Oak ; Yew\nnorth || Ivy > Oak > Yew * 3\nYew > Elm > Ivy > Oak "
        "^5\nOak # so",
        {},
    ),
    "debian": (
        "Option 1--->: Ivy\n/ Option 2-->: Oak\n|/ Option 3->: Yew\n"
        + "V: 123 a\n" * 3
        + "V: 231 b\nV: -1- c",
        {},
    ),
    "blt": (
        '3 1\n[nick i o y] [tie y o i]\n3 i o y 0 1 3 1 2 0 /* 9\n */\n1 2 0\n0\n"Ivy" "Oak" '
        '"Yew" "T"',
        {},
    ),
    "blt/trailer": (
        '3 1\n3 1 2 3 0\n1 3 1 2 0\n1 2 0\n0\n"Ivy"\n"Oak"\n"Yew"\n"T"\nA\nB\nC\nD',
        {},
    ),
    "blt_csv": (
        "3,1,\n3,1,2,3,\n1,3,1,2,\n1,2,\n"
        + "".join(f'"Candidate {n}","{c}","P",\n' for n, c in enumerate(NAMES, 1))
        + '"W"',
        {},
    ),
    "votekit": (
        "VoteKit RankProfile\nCandidates\n(Ivy:I),(Oak:O),(Yew:Y)\nRanking_1,Ranking_2,&,Weight\n"
        "{'I'},{'O'},&,3.0\n{'Y'},{'I'},&,1.0\n{'O'},,&,1.0",
        {},
    ),
    "grid/by name": (
        json.dumps(
            {
                "title": "T",
                "votes": {
                    f"v{n}": {c: 5 - r for r, c in enumerate(o)} for n, o in enumerate(ORDERS)
                },
            }
        ),
        {"kind": "ratings"},
    ),
    "abif": ("3: Yew, Oak/2, Ivy/4\n1: Yew/3, Ivy/1, Oak\n1: Oak", {}),
    "preflib": ("3\n1,Ivy\n2,Oak\n3,Yew\n5,5,3\n3,1,2,3,\n1,3,1,2,\n1,2,", {}),
    "square": (
        ",over Ivy,over Oak,over Yew\nPrefer Ivy,,4,3\nPrefer Oak,1,,4\nPrefer Yew,1,1,",
        {},
    ),
    "square/turned": (",for Ivy,for Oak,for Yew\nover Ivy,,1,1\nover Oak,4,,1\nover Yew,3,4,", {}),
    "crosstable": (
        "#,Elo,Name,1,2,3,Sum\n1,1900,Ivy,x,4,3,7\n2,1800,Oak,1,x,4,5\n3,1700,Yew,1,1,x,2",
        {},
    ),
    "crosstable/names last": ("Oak,Ivy,Yew,who\n4,0,3,Ivy\n0,1,4,Oak\n1,1,0,Yew", {}),
    "grid/pref_voting": ("Ivy,Oak,Yew,#\n1,2,3,3\n2,3,1,1\n,1,,1", RANKINGS),
    "lines/voters": (
        "".join(f"voter {n}: {' > '.join(o)}\n" for n, o in enumerate(ORDERS)),
        RANKINGS,
    ),
    "long/any heading": (
        "person,tree,rating\n"
        + "".join(
            f"v{n},{name},{3 - o.index(name) if name in o else 0}\n"
            for n, o in enumerate(ORDERS)
            for name in NAMES
        ),
        {"kind": "ratings"},
    ),
    "pabulib": (PABULIB.format("ordinal", "vote") + "a;1,2,3\n" * 3 + "b;3,1,2\nc;2", {}),
    "pabulib/points": (
        PABULIB.format("cumulative", "vote;points") + "a;2,1;4,10\n" * 3 + "b;1,3;1,2\nc;2;1",
        {},
    ),
    "rates/both ways": (
        "team,opponent,wins,losses\nIvy,Oak,4,1\nOak,Ivy,1,4\n"
        "Yew,Ivy,1,3\nIvy,Yew,3,1\nOak,Yew,4,1\nYew,Oak,1,4",
        {},
    ),
    "rates/weighted": (
        "deck,opponent,games,win rate\nIvy,Oak,4,75\nOak,Ivy,1,0\nIvy,Yew,4,75\nOak,Yew,5,80",
        {},
    ),
    "games/from both sides": (
        "team,opponent,result\n"
        + "".join(
            f"{a},{b},W\n{b},{a},L\n" * count
            for a, counts in VOTE.items()
            for b, count in zip([name for name in NAMES if name != a], counts, strict=True)
        )
        + "Ivy,Oak,no result",
        {},
    ),
    "rates/a total for each side": (
        "team1,team2,team1_wins,team2_wins\nIvy,Oak,4,1\nYew,Ivy,1,3\nOak,Yew,4,1",
        {},
    ),
    "rates/each way": ("PlayerA,PlayerB,A>B,B>A\nIvy,Oak,4,1\nYew,Ivy,1,3\nOak,Yew,4,1", {}),
    "records": (",Ivy,Oak,Yew\nIvy,-,4-1,3-1-1\nOak,1-4,-,4-1\nYew,1-3-1,1-4,-", {}),
    "records/beside a rate": (
        ",Ivy,Oak,Yew,Total\nIvy,—,80% (4-1),75% (3-1),78% (7-2)\n"
        "Oak,20% (1-4),—,80% (4-1),50% (5-5)\nYew,25% (1-3),20% (1-4),—,22% (2-7)",
        {},
    ),
    "records/lettered": (
        ",Ivy,Oak,Yew\nIvy,,4W-1L,3W-1D-1L\nOak,1W-4L,,4W-1L\nYew,1W-1D-3L,1W-4L,",
        {},
    ),
    "crosstable/wins of games": (",Ivy,Oak,Yew\nIvy,-,4/5,3/5\nOak,1/5,-,4/5\nYew,1/5,1/5,-", {}),
    "square/names beside": (
        json.dumps({"models": NAMES, "won": [[0, 4, 3], [1, 0, 4], [1, 1, 0]]}),
        {},
    ),
    "square/drawn": (
        "+-----+-----+-----+-----+\n|     | Ivy | Oak | Yew |\n+=====+=====+=====+=====+\n"
        "| Ivy | 0 | 4 | 3 |\n| Oak | 1 | 0 | 4 |\n| Yew | 1 | 1 | 0 |\n+-----+-----+-----+-----+",
        {},
    ),
    "rates/nested": (
        json.dumps(
            {
                "Ivy": {"Oak": {"W": 4, "L": 1}, "Yew": {"W": 3, "L": 1}},
                "Oak": {"Ivy": {"W": 1, "L": 4}, "Yew": {"W": 4, "L": 1}},
                "Yew": {"Ivy": {"W": 1, "L": 3}, "Oak": {"W": 1, "L": 4}},
            }
        ),
        {},
    ),
    "rates/of games": (
        "team,opponent,wins,draws,games\nIvy,Oak,4,0,5\nYew,Ivy,1,1,5\nOak,Yew,4,0,5",
        {},
    ),
    "rates/one cell": ("pair,wins,losses\nIvy vs Oak,4,1\nYew vs Ivy,1,3\nOak vs Yew,4,1", {}),
    "rates/keyed pairs": (
        '{"Ivy|Oak": {"n": 5, "w": 4}, "Yew|Ivy": {"n": 4, "w": 1}, "Oak|Yew": {"n": 5, "w": 4}}',
        {},
    ),
    "cell/spaces": (
        table(["Id", "Your order of trees"], lambda n, o: [n, " ".join(o)]),
        RANKINGS | {"layout": "cell"},
    ),
    "cell/no header": (
        "".join(f"{n};north;{','.join(o)}\n" for n, o in enumerate(ORDERS[::-1], 10)),
        RANKINGS | {"layout": "cell", "columns": "3", "delimiter": ";"},
    ),
    "raire": (
        "2\nContest,7,2,x,y\nContest,9,3,Ivy,Oak,Yew,winner,Ivy\n7,0,y,x\n"
        + table([], lambda n, o: [9, n, *o]),
        {"table": 2},
    ),
    "trf": (
        tournament_report(
            Ivy=["2 w 1"] * 4 + ["2 b 0", "3 w 1", "3 b W", "3 w 1", "3 b 0", "2 w =", "3 w -"],
            Oak=["1 b 0"] * 4
            + ["1 w 1", "0000 - H", "", "", "", "1 b =", "", "3 b 0"]
            + ["3 w 1"] * 4,
            Yew=[""] * 5
            + ["1 b 0", "1 w L", "1 b 0", "1 w 1", "", "1 b +", "2 w 1"]
            + ["2 b 0"] * 4,
        ),
        {},
    ),
    "football": (
        "= Tree Cup 2031  # 3 teams\nGroup A | Ivy  Oak  Yew\n▪ Round 1 | May 2-9\n[Sat May/3]\n"
        "  15.00  Ivy  2-1 (0-1)  Oak\n    (Lee 50' 90+1'; Roy 3')\n  Oak v Ivy  0-1\n"
        "(3) Sun May 4 20:00 UTC-4  Ivy 3-2 a.e.t. (2-2, 1-0) Oak @ The Park, Leeds\n"
        "Ivy v Oak 1-0\nIvy v Oak 0-4 (0-1)\nOak 5-4 pen. (1-1) Ivy\nOak 1-1 a.e.t., 3-2 pen. Ivy\n"
        "Yew v Ivy\nYew v Ivy 3-0 [annulled]\n 1 Ivy 9 7 0 2 14-3 21\n"
        + "Yew 0-1 Ivy\nOak 1-0 Yew\n" * 3
        + "Yew 1-0 Ivy\nYew 1-0 Oak\nYew 0-3 Oak [awarded]",
        {},
    ),
    "ranked_vote": (
        json.dumps(
            {
                "info": {},
                "candidates": [{"name": name} for name in ("Yew", "Ivy", "Oak")],
                "pairwisePreferences": {
                    "rows": [1, 2, 0],
                    "cols": [0, 1, 2],
                    "entries": [
                        [n and {"numerator": n} for n in row]
                        for row in ([3, None, 4], [4, 1, None], [None, 1, 1])
                    ],
                },
            }
        ),
        {},
    ),
    "rates/at home": (
        "home.team,away.team,home.wins,away.wins\n"
        "Ivy,Oak,4,0\nOak,Ivy,1,0\nYew,Ivy,1,3\nOak,Yew,4,1",
        {},
    ),
    "rates/with wins at home": (
        "team,opponent,wins,losses,homeWins,awayWins\n"
        "Ivy,Oak,4,1,1,3\nYew,Ivy,1,3,1,0\nOak,Yew,4,1,2,2",
        {},
    ),
    "rates/beside goals": (
        "team_a,team_b,played,a_wins,draws,b_wins,a_goals,b_goals\n"
        "Ivy,Oak,6,4,1,1,5,9\nYew,Ivy,4,1,0,3,8,3\nOak,Yew,5,4,0,1,4,4",
        {},
    ),
    "preflib/quoted names": (
        '3\n1,"Ivy" \n2,"Oak" \n3,"Yew"\n5,5,3\n3,1,2,3\n1,3,1,2\n1,2',
        {},
    ),
    "long/uuid": (
        "uuid,item,rating\n"
        + "".join(f"u{n},{c},{5 - r}\n" for n, o in enumerate(ORDERS) for r, c in enumerate(o)),
        {"kind": "ratings"},
    ),
    "cross/lists of games": (
        ',Ivy,Oak,Yew\nIvy,,"1-0,1-0,1-0,1-0,0-9","2-1,2-1,2-1,0-5"\n'
        'Oak,"0-1,0-1,0-1,0-1,9-0",,"1-0,1-0,1-0,1-0,0-9"\nYew,"1-2,1-2,1-2,5-0",,',
        {},
    ),
    "lines/counts in brackets": (
        "Ivy Oak Yew (3)\nYew Ivy Oak\nOak",
        {"kind": "rankings", "layout": "lines"},
    ),
    "rates/against a counter": (
        "Bey,Counter,Total_Games,Wins_vs_Counter,Losses_vs_Counter,Winrate_vs_Counter\n"
        "Ivy,Oak,9,4,1,0.8\nYew,Ivy,9,1,3,0.25\nOak,Yew,9,4,1,0.8",
        {},
    ),
    "split": (
        "who,Ivy W,Ivy L,Oak W,Oak L,Yew W,Yew L\nIvy,-,-,4,1,3,1\nOak,1,4,-,-,,\nYew,1,3,1,4,-,-",
        {},
    ),
    "lines/under parties and a rule": (
        "Ivy, Oak, Yew\nIND,IND,IND\n-+-+-\n(Ivy, Oak, Yew) : 3\n(Yew, Ivy, Oak) : 1\n(Oak) : 1",
        {},
    ),
    "rates/i and j": ("i,j,w_ij,w_ji\nIvy,Oak,4,1\nYew,Ivy,1,3\nOak,Yew,4,1", {}),
    "blt/skips and overvotes": (
        '3 1\n3 1 - 2 3 0\n1 3 -=- 1 2 0\n1 2 - - 0\n0\n"Ivy"\n"Oak"\n"Yew"\n"Trees"',
        {},
    ),
    "long/ordinals": (
        "vote_id,voting_choice_id,alternative_ordinal\n"
        + "".join(f"{n},{c},{r}\n" for n, o in enumerate(ORDERS) for r, c in enumerate(o)),
        RANKINGS,
    ),
    "choices/by number with no header": (
        "1,Oak,,\n2,Ivy,Oak,Yew\n1,Yew,Ivy,Oak\n1,Ivy,Oak,Yew\n0,Oak,Yew,Ivy",
        RANKINGS | {"layout": "choices", "columns": "2-4", "count_column": "1"},
    ),
    "long/by number with no header": (
        "".join(f"v{n},{c},{r}\n" for n, o in enumerate(ORDERS) for r, c in enumerate(o, 1)),
        RANKINGS | {"layout": "long", "group_column": "1", "name_column": "2", "columns": "3"},
    ),
    "games/R's row numbers": (
        '"winner" "loser" "Freq"\n"1" "Ivy" "Ivy" NA\n"2" "Ivy" "Oak" 4\n"3" "Oak" "Ivy" 1\n'
        '"4" "Ivy" "Yew" 3\n"5" "Yew" "Ivy" 1\n"6" "Oak" "Yew" 4\n"7" "Yew" "Oak" 1',
        {},
    ),
    "long/beside each candidate's votes": (
        "voter,candidate,rank,votes\n"
        + "".join(
            f"v{n},{c},{r},{9 - r}\n" for n, o in enumerate(ORDERS) for r, c in enumerate(o, 1)
        ),
        {},
    ),
    "rates/tallies": ("team,opponent,wins,losses\nIvy,Oak,4,1\nYew,Ivy,1,3\nOak,Yew,4,1", {}),
    "yaml": ("alternatives: [Ivy, Oak, Yew]\nmatrix: [[~, 4, 3], [1, .nan, 4], [1, 1, null]]", {}),
}


@pytest.mark.parametrize("case", BALLOTS)
def test_one_vote_however_it_is_written(case):
    text, options = BALLOTS[case]
    assert solcon.inspect(as_file(text), **options).layout == case.partition("/")[0]
    assert counts_of(read_text(text, **options)) == VOTE


SCORES = {"kind": "scores"}
ACROSS = SCORES | {"transpose": True}
# In each, p beats q, q beats r, and p beats r.
LINES = {
    "wide": ("model,acc,acc_std,WER ↓,seed\np,9,1,1,1\nq,8,2,2,2\nr,7,3,3,3", SCORES),
    "lists": ("p beats q and r\nq beats r\nr beats nobody", {}),
    "lists/below a name": ("p beats:\n- q\n- r\nr lost to:\n  q", {}),
    "lines/dates": ("Sat 1 Mar p 2-1 q FT\nSun 9 Mar r 0-3 q FT\nMar 15 p 1-0 r AET", {}),
    "lines/a winner in brackets": ("p v q 3-1 (p won)\nr v q 3-2 (q won)\nr v p 3-0 (p won)", {}),
    "games/a loser": ("Player 1,Player 2,Score,Loser\np,q,3-1,q\nr,q,3-2,r\nr,p,3-0,r", {}),
    "picks": (
        "option1,option2,option3,best,worst\nq,r,p,p,r\nr,p,q,2,1",
        {"kind": "rankings", "layout": "picks"},
    ),
    "wide/two header rows": (",,A,A\n,kind,x,y\np,big,3,3\nq,big,2,2\nr,big,1,1", SCORES),
    "wide/pandas pivot": (",v,v\nset,x,y\nmodel,,\np,3,3\nq,2,2\nr,1,1", SCORES),
    "wide/remarks": ("set,p,q,r\nx,3 ± 1 (n=3),2 ± 1 (n=3),1*", ACROSS),
    "wide/two names": ("a,b,x\np,,3\nq,,2\nr,,1", SCORES | {"name_column": "a,b"}),
    "games/nested": (
        json.dumps(
            [
                {"homeName": a, "awayName": b, "score": {"home": 0, "away": 1}}
                for a, b in ("qp", "rq", "rp")
            ]
        ),
        {},
    ),
    "games/top and bottom": ("judge,bottom_item,top_item\n1,q,p\n1,r,q\n2,r,p", {}),
    "games/opposition first": (
        "Result,Opposition,Country\nwon,q,p\nlost,p,q\nlost,q,r\naban,q,r\nwon,r,p",
        {"kind": "matches", "columns": "Opposition,Country,Result"},
    ),
    "games/true for the team": ("team,opponent,winner\np,q,True\nr,q,False\nr,p,False", {}),
    "games/true beside the opponent first": (
        "enemy,team,won\nq,p,True\nq,r,False\np,r,False",
        {"kind": "matches", "columns": "1-3"},
    ),
    "games/one and a half": (
        "generator_1,generator_2,preference\np,q,1\nq,p,1.5\nr,q,2\nr,p,2",
        {"kind": "matches", "columns": "1-3"},
    ),
    "games/in a script": (
        f"const games = {json.dumps([{'winner': a, 'loser': b} for a, b in ('pq', 'qr', 'pr')])};",
        {},
    ),
    "wide/signs": ("Ai,C1,C2,C3\np,3,1,1\nq,2,2,2\nr,1,3,3\ntype,1,-1,-1", SCORES),
    "games/nameless draws": ("winner,loser\np,q\ndraw,draw\nq,r\np,r", {}),
    "field/by rank": (
        "system1Id,system2Id,system3Id,system1rank,system2rank,system3rank\n"
        "q,p,r,2,1,3\nr,q,p,-1,2,1",
        {"kind": "matches", "layout": "field"},
    ),
    "games/win or lose": ("team,opponent,result\np,q,win\nr,q,lose\nq,r,no_result\nr,p,lose", {}),
    "games/ranks in names": (
        "Winner,Pts,Loser,Pts\n(1) p,9,(4) q,3\nq,7,r,0\n(2) p,5,r,1\nr,,(2) p,\nr,,p,",
        {},
    ),
    "games/margins": (
        "home,away,result\np,q,6\nr,q,-3\nr,p,-14\nq,p,0\nq,p,NA",
        {"columns": "home,away,result"},
    ),
    "games/a side's initial": (
        "blueTeam,redTeam,rResult\np,q,0\nr,q,1\nr,p,1",
        {"kind": "matches", "columns": "1-3"},
    ),
    "swiss": (
        "-"
        * 20
        + "\nNo | Player | Pts | 1 | 2 | 3\n1 | p | 2 | W  2 | W 3 | B\nON | 1794 | | W | B |\n"
        "2 | q | 1 | L  1 | H | W 3\n3 | r | 0 | U | L 1 | L 2",
        {},
    ),
    "swiss/opponent first": (
        "Rk.;Name;FED;1.Rd;2.Rd;3.Rd;4.Rd\n1;p;GER;2w1;3b1;-1;2b½\n2;q;GER;1b0;-1;3w1;1w½\n"
        "3;r;AUT;-1;1w0;2b0;-0",
        {},
    ),
    "long/lower by number": (
        "model,set,acc,a,b\np,x,1,1,1\nq,x,2,2,2\nr,x,3,3,3\np,y,1,1,1\nq,y,2,2,2\nr,y,3,3,3",
        SCORES | {"group_column": "set", "columns": "3-5", "lower_is_better": "4,5"},
    ),
    "wide/a dash with a remark": ("name,x,y\np,3 (9),3 (9)\nq,2 (9),- (4)\nr,1 (9),1 (9)", SCORES),
    "wide/runs": ("model,run,x\np,1,9\np,2,2\nq,1,3\nq,2,7\nr,1,4\nr,2,4", SCORES),
    "wide/folds": ("set,fold,p,q,r\nx,1,9,3,4\nx,2,2,7,4", ACROSS),
    "wide/no labels": ("p,q,r\n3.5,2,1\n7,6,5", ACROSS),
    "wide/missing last": ("name,x\np,2\nq,1\nr,-", SCORES | {"unranked": "last"}),
    "wide/two numbers": ("name,x\np,1.5/9\nq,5/5\nr,8/1", SCORES | {"two_numbers": "mean"}),
    "wide/repeats": ("name,x\np,3\nq,2\nr,1\np,0", SCORES | {"repeats": "first"}),
    "wide/recurring facts": (
        "name,team,category,x\np,a,u,3\nq,a,u,2\nr,b,v,1\ns,b,v,9",
        SCORES | {"exclude": "s"},
    ),
    "wide/where": ("name,year,x\np,1,3\nq,1,2\nr,1,1\np,2,0", SCORES | {"where": "year=1"}),
    "wide/patterns": (
        "name,a1,a2,b,c,d\np,3,3,1,1,1\nq,2,2,2,2,2\nr,1,1,3,3,3",
        SCORES | {"columns": "a*"},
    ),
    "wide/skipped range": (
        "name,a,b,c\np,3,1,1\nq,2,2,2\nr,1,3,3",
        SCORES | {"skip_columns": "3-4"},
    ),
    "long/scores": (
        "score,task,seed,model\n"
        + "".join(
            f"{s + n},{t},{n},{m}\n"
            for m, s in zip("pqr", (3, 2, 1), strict=True)
            for t in "xy"
            for n in (0, 1)
        ),
        SCORES,
    ),
    "long/named": (
        "a,b,c\n"
        + "".join(f"{t},{m},{s}\n" for m, s in zip("pqr", (3, 2, 1), strict=True) for t in "xy"),
        SCORES | {"name_column": "b", "group_column": "a"},
    ),
    "long/two names": (
        "a,b,set,x\np,,u,3\nq,,u,2\nr,,u,1\np,,v,3\nq,,v,2\nr,,v,1",
        SCORES | {"name_column": "a,b", "group_column": "set"},
    ),
    "games/points and no header": (
        "p,q,1\nq,r,1\nr,p,0\np,q,.5\np,q,\np,q,-\nr,q,0",
        {"kind": "matches", "columns": "1-3"},
    ),
    "games/flag for the second": (
        "home,away,away_win\nq,p,True\nq,r,False\nr,p,True",
        {"kind": "matches", "columns": "home,away,away_win"},
    ),
    "games/deep records": (
        json.dumps(
            [
                {
                    "game": {
                        **{f"fact{n}": n for n in range(6)},
                        "homeTeam": {"name": a, "goals": [{"by": "x", "at": n} for n in range(4)]},
                        "visitorTeam": {"name": b},
                        "final": {"homeGoals": 4, "visitorGoals": 0},
                    }
                }
                for a, b in ["pq", "qr", "pr"] * 2
            ]
        ),
        {},
    ),
    "pairs/margins": ("team,other,diff\np,p,NA\nq,p,-4\nr,r,NA\nr,p,-1\nq,r,2", {}),
    "games/byes and sentences": (
        "player1,player2,result\np,,p had a bye\np,q,p won 2-0\nr,q,q wins\nr,p,p won by 3 runs",
        {},
    ),
    "wide/numbered rows": ("fid,p,q,r\n" + "".join(f"{n},9,8,7\n" for n in range(1, 7)), ACROSS),
    "wide/overlapping patterns": (
        "name,ax,ay,bx,c\np,1,1,1,3\nq,2,2,2,2\nr,3,3,3,1",
        SCORES | {"skip_columns": "a*,*x"},
    ),
    "wide/no header": ("q,2.5,7\np,3.5,9\nr,1.5,2", SCORES | {"labels": "left"}),
    "wide/units": (
        "name,disk,stars,lap\np,128 GB,1.5M,59:10\nq,64 GB,900K,1:01:00\nr,8 GB,70,1:20:00",
        SCORES | {"columns": "2-4", "lower_is_better": "lap"},
    ),
    "wide/directions": (
        "name,x,y,z\ntype,min,min,max\nWeights,1,1,1\np,1,1,1\nq,2,2,2\nr,3,3,3",
        SCORES,
    ),
    "wide/aligned": (
        "Model name   x     y\n----------   ---   ---\np    3.5   3\nq    2.5   2\nr    1.5   1",
        SCORES,
    ),
    "wide/second table": (
        "set,x\nu,1\nv,2\n\nResults\nname,x\np,3\nq,2\nr,1",
        SCORES | {"table": 2},
    ),
    "wide/bare numbers": ('{"q": 2.5, "p": 3.5, "r": 1.5}', SCORES),
    "long/score turned": (
        "task,model,cost\nx,p,1\nx,q,2\nx,r,3\ny,p,1\ny,q,2\ny,r,3",
        SCORES | {"lower_is_better": "cost"},
    ),
    "lines/between": ("q 1 - 3 p\nq 2-0 r\n2031-01-05 r 0:4 p", {}),
    "lines/after": ("q v p 1-3\nq vs r: 2-0\nr v p 0-4", {}),
    "lines/beat": ("p beat q\nq def. r 6-4 6-3\np beats r", {}),
    "lines/each side's": ("q 1, p 3\nq 2, r 0\nr 1, p 4", {"kind": "matches"}),
    "teams": (
        "red1,red2,blue1,blue2,red,blue\np,,q,r,10,4\nr,,p,q,3,10",
        {"layout": "teams", "columns": "1-6"},
    ),
    "games/one cell": ("date,match,score\n1 May,q v p,0-1\n2 May,q v r,2-0\n3 May,p v r,1-0", {}),
    "games/sets": ("player1,player2,score\nq,p,6-4 3-6 6-7(5)\nq,r,0-6 6-4 6-4\np,r,6-1 6-1", {}),
    "games/a column a set": (
        "a,b,s1,s2,s3\nq,p,11-4,3-11,9-11\nq,r,0-11,11-9,11-9\np,r,11-1,11-1,",
        {"kind": "matches", "columns": "a,b,s1,s2,s3"},
    ),
    "games/letter and score": ("team,opponent,result\nq,p,L 3-1\nq,r,W 2-0\nr,p,L 1-0", {}),
    "games/side in words": ("p1,p2,winner\nq,p,Player 2\nq,r,Player 1\nr,p,Player 2", {}),
    "games/winner's index": (
        "model_a,model_b,winner\nq,p,1\nq,r,0\nr,p,1",
        {"kind": "matches", "columns": "model_a,model_b,winner"},
    ),
    "games/ranking points": ("Winner,Loser,WPts,LPts\np,q,10,900\nq,r,900,N/A\np,r,10,50", {}),
    "games/marked scores": ("home,away,home_score,away_score\nq,p,1,2*\nq,r,2*,0\nr,p,1 (3),2", {}),
    "games/level score": ("winner,loser,score\np,q,2:1\nq,p,1:1\nq,r,3-3 ret.\np,r,1:0", {}),
    "games/nested winners": (
        '{"t": {"p": {"q": "p", "r": "p"}, "q": {"p": "p", "r": "q"}, "r": {}}}',
        {},
    ),
    "games/pooled": (
        json.dumps(
            [
                {"day": n, "games": [pair]}
                for n, pair in enumerate([["p", "q"], ["q", "r"], ["p", "r"]] * 2)
            ]
        ),
        {"kind": "matches", "table": 2},
    ),
    "square/among other cells": (
        "Judgements,,,,,,\nnote,,p,q,r,,sum\n,p,1,2,3,,6\nx,q,0.5,1,2,,3.5\n,r,0.3,0.5,1,,1.8\n,CR,0.01,,,,",
        {"table": 1},
    ),
    "games/words of their own": (
        "a,b,resultat\np,q,V\nr,q,D\nq,p,N\np,r,V\nr,p,?",
        {"kind": "matches", "columns": "a,b,resultat", "grades": "V,N,D"},
    ),
    "games/verdicts": ("model_a,model_b,result\nq,p,B>>A\nq,r,[[A>B]]\nr,p,A<B\np,q,A=B", {}),
    "paired": (
        "game,team,won\n1,p,W\n2,q,W\n1,q,L\n2,r,L\n3,r,L\n3,p,W",
        {"layout": "paired", "group_column": "game", "name_column": "team", "columns": "won"},
    ),
    "field": (
        "player1,score1,player2,score2,player3,score3\nq,7,p,9,r,2\nr,1,q,5,,",
        {"layout": "field"},
    ),
    "field/no header": (
        "1,q,7,p,9,r,2\n2,r,1,q,5,p,8\n3,p,6,r,0,q,3",
        {"layout": "field", "columns": "2-7"},
    ),
    "field/lowest wins": (
        "a,x,b,y,c,z\nq,7,p,2,r,9\nr,8,q,5,p,1",
        {"layout": "field", "columns": "a,x,b,y,c,z", "lower_is_better": "all"},
    ),
    "games/extra time": ("team1,team2,ft,et\np,q,1-1,2-1\nr,p,0-1,\nq,r,0-0,1-0", {}),
    "games/goals of extra time": (
        "team1,team2,score1,score2,score1et,score2et\np,q,1,1,1,0\nr,p,0,1,,\nq,r,2,0,0,1",
        {},
    ),
    "wide/sizes": ("name,size\np,1.9GiB\nq,1.2 GiB\nr,900MiB", SCORES | {"columns": "size"}),
    "wide/times": ("name,took\np,1.5 min\nq,80 s\nr,950 ms", SCORES | {"columns": "took"}),
    "long/header again": (
        "week,team,x,y\n1,p,3,3\n1,q,2,1\n1,r,1,2\nweek,team,x,y\n2,p,9,9\n2,q,5,5\n2,r,1,1",
        SCORES | {"name_column": "team", "group_column": "week", "columns": "x,y"},
    ),
    "wide/two tables as one": (
        "|model|x|y|\n|-|-|-|\n|p|9|8|\n|r|1|2|\n\nOthers\n\n|model|x|y|\n|-|-|-|\n|q|5|5|",
        SCORES | {"table": 3},
    ),
    "long/a table a criterion": (
        "# A\n|model|score|\n|-|-|\n|p|9|\n|q|5|\n\n# B\n|model|score|\n|-|-|\n|p|7|\n|q|6|\n|r|1|",
        SCORES | {"table": 3},
    ),
    "rates/versus": ("deck,opponent,winrate_vs_opponent\np,q,0.6\nr,p,0.2\nq,r,0.7", {}),
    "rates/no header": ("p,q,0.6\nr,p,0.2\nq,r,0.7", {"layout": "rates", "columns": "1,2,3"}),
    "games/numbered from 0": (
        "0_team,1_team,winner_id\np,q,0\nr,p,1\nq,r,0",
        {"kind": "matches", "columns": "0_team,1_team,winner_id"},
    ),
    "paired/by opponent": (
        "name,score,opponent,week\np,9,q,1\nq,8,p,1\nr,1,p,2\np,2,r,2\nq,7,r,3\nr,3,q,3",
        {
            "layout": "paired",
            "name_column": "name",
            "group_column": "week,opponent",
            "columns": "score",
        },
    ),
    "games/bare points": ("p,q,1\nr,p,0\nr,q,0\np,q,0.5", {"kind": "matches", "columns": "1,2,3"}),
    "games/away first": (
        "away,home,score\np,q,3-1\nr,p,0-2\nq,r,5-1",
        {"columns": "away,home,score"},
    ),
    "rates/of losses": (
        "model,opponent,loss_rate\np,q,0.4\nr,p,0.8\nq,r,0.3",
        {"layout": "rates", "columns": "opponent,model,loss_rate"},
    ),
    "rates/opponent first": ("enemy,hero,games,winrate\nq,p,9,60\np,r,9,20\nr,q,9,70", {}),
    "games/shoot-outs around": (
        "home,away,score\np,q,(2)1–0(4)\nr,p,0–1\nq,r,2–0\nr,q,(5)1–1(4)",
        {},
    ),
    "games/byes": ("home,away,result\np,q,2-0\nr,BYE,1-0\np,r,1-0\nBYE,q,\nr,q,0-3", {}),
    "rates/beside an overall rate": (
        "key,other_key,other_base_win_rate,wins,matches\np,q,40,6,10\nr,p,60,1,10\nq,r,30,7,10",
        {},
    ),
    "cross/winners": (",p,q,r\np,,p,\nq,p,,q\nr,p,,", {}),
    "ticked": (
        'id,Which?\n1,"p, q"\n2,p\n3,"p, q, r"\n4,q\n5,p',
        {"kind": "ratings", "layout": "ticked", "columns": "Which?"},
    ),
    "grid/ticks": ("who,r,p,q\nt,,x,x\nu,,x,\nv,x,x,x", {"kind": "ratings"}),
    "grid/points": (
        "who,r,p,q\nAl,1 point,3 points,2 points\nDi,4/10,9/10,5 - fair",
        {"kind": "ratings"},
    ),
    "wide/lists of runs": (
        "name,x\np,1.5;9.5;4\nq,4.5;4.5;4\nr,6.5;0.5;1",
        SCORES | {"columns": "x", "two_numbers": "mean", "delimiter": ","},
    ),
    "games/one name, two spellings": (
        "winner,loser\nP Utd,q\nq,r\np,r\np,P Utd",
        {"same": "P Utd=p"},
    ),
    "games/scores beside the names": (
        "May|q (2) 9|p (1) 15\nMay|q (2) 15|r (3) 4\nMay|r (3) 7|p (1) 14\nMay|p (1) 13|q (2) 2",
        {"kind": "matches", "columns": "4,6,5,7"},
    ),
    "games/flag by number": (
        "team1,team2,won2\nq,p,1\nq,r,0\nr,p,1",
        {"kind": "matches", "columns": "team1,team2,won2"},
    ),
    "records/at home": (",p,q,r\np,-,2-0,1-0\nq,1-0,-,1-0\nr,0-1,0-1,-", {"counts": True}),
    "blocks/marked voters": (
        "{al\np\nq\nr\n{di\np\nr\n{ed\nq\np",
        RANKINGS | {"layout": "blocks"},
    ),
    "blocks/headings and signs": (
        "## Al\n1. p\n2. q\n3. r\n\n## Di\np\nr\n%\nq\np",
        RANKINGS | {"layout": "blocks"},
    ),
    "pairs/printed tuples": ("('p', 'q', 7.5)\n('q', 'r', 2)\n('r', 'p', -1.5)", {}),
    "games/called off": (
        "home,away,winner\np,q,p\nq,p,Match abandoned by rain\nr,q,Match tied\nq,r,q\np,r,p",
        {},
    ),
    "blt/with remarks": (
        '// a remark\n3 1\n2 1 2 3 0\n// another\n0\n"p"\n"q"\n"r"\n"T"',
        {},
    ),
    "abif/skipped line": ("not a ballot\n2:p>q>r", {"kind": "abif", "skip_rows": "1"}),
    "overlap": ("winner,q,r\np,7,6\nq,0,8", {"layout": "overlap"}),
    "crosstable/spreads": (
        ",p,q,r\np,-,.6 ± .1,.7 ± .1\nq,.4 ± .1,-,.8 ± .1\nr,.3 ± .1,.2 ± .1,-",
        {},
    ),
    "square/ratios": (",r,p,q\nr,1,1/5,1/3\np,5,1,2\nq,3,1/2,1", {}),
    "cross/words": (",p,q,r\np,-,win,win\nq,loss,-,win\nr,loss,loss,-", {}),
    "games": ("winner,loser,is_draw\np,q,0\nq,p,1\nq,p,1\nq,r,0\np,r,0", {}),
    "games/remarks": ("winner,loser,note\np,q,2 > 1\nq,r,3 > 1\np,r,1 > 0", {}),
    "games/backticks": ("text,left,right,winner\n```a``` b,p,q,left\n```,q,r,left\nc,p,r,left", {}),
    "games/long cell": (f'text,winner,loser\n"{"x" * 140_000}",p,q\na,q,r\nb,p,r', {}),
    "rates": ("model,opponent,win_rate\nq,p,0.4\nr,q,0.1\np,r,0.7", {}),
    "rates/percent": ("deck,opponent,Win %\nq,p,40\nr,q,10\np,r,70", {}),
    "cross": ("Home,1,2,3\np,—,2–1,1–1\nq,0–0,—,3–0\nr,0–1,0–2,—", {}),
    "cross/signs": (",p,q,r\np,xx,1½,11\nq,0½,xx,1½\nr,00,0½,xx", {}),
    "square/triangle": (",p,q,r\np,50,,\nq,45,50,\nr,20,49,50", {}),
    "square/zero triangle": (",r,q,p\nr,0.5,0.2,0.4\nq,0,0.5,0.3\np,0,0,0.5", {}),
    "pairs": ("actor,target,number.wins\np,q,2\nq,p,1\nq,r,1\np,r,1", {}),
    "pgn": (
        "".join(
            f'[White "{w}"]\n[Black "{b}"]\n[Result "{x}"]\n\n1. e4 {x}\n\n'
            for w, b, x in (
                ("q", "p", "0-1"),
                ("q", "r", "1-0"),
                ("p", "r", "1-0"),
                ("r", "p", "*"),
            )
        ),
        {},
    ),
    "graph/gml": (
        "graph [\ndirected 1\n"
        + "".join(f'node [ id {n} label "{c}" ]\n' for n, c in enumerate("pqr"))
        + "".join(f"edge [ source {a} target {b} ]\n" for a, b in ("01", "01", "10", "12", "02"))
        + "]",
        {},
    ),
    "graph/pajek": ('*Vertices 3\n1 "p"\n2 "q"\n3 "r"\n*Arcs\n1 2 3\n2 1 1\n2 3 1\n1 3 1', {}),
    "graph/graphml": (
        '<graphml xmlns="http://graphml.graphdrawing.org/xmlns"><graph edgedefault="directed">'
        + "".join(f'<edge source="{a}" target="{b}"/>' for a, b in ("pq", "qr", "pr"))
        + "</graph></graphml>",
        {},
    ),
}


@pytest.mark.parametrize("case", LINES)
def test_one_order_however_it_is_written(case):
    text, options = LINES[case]
    assert solcon.inspect(as_file(text), **options).layout == case.partition("/")[0]
    assert beats(text, **options) == "p>q p>r q>r"


def test_yaml_holds_tables_as_json_does(tmp_path):
    games = "".join(f"- {{home: {a}, away: {b}, score: 2-1}}\n" for a, b in ("pq", "qr", "pr"))
    (path := tmp_path / "games.yaml").write_text(f"matches:\n{games}")
    assert wins_of(solcon.read(path)) == {("p", "q"), ("q", "r"), ("p", "r")}
    path.write_text("edgs: [[p, q], [q, r]]")
    with pytest.raises(solcon.InputError, match="did you mean 'edges'"):
        solcon.read(path)


def test_a_game_listed_by_both_sides_counts_once_beside_outsiders():
    text = "team,opponent,result\np,q,W\nq,p,L\np,q,L\nq,p,W\np,q,W\nq,p,L\np,x,W"
    assert counts_of(read_text(text)) == {"p": [2, 1], "q": [1, 0], "x": [0, 0]}


def test_a_misspelled_winner_is_noted_and_a_stranger_is_asked():
    games = "player1,player2,winner\n" + "Frederik,Ola,Ola\n" * 10 + "Frederik,Ola,Frederic\n"
    relation = read_text(games)
    assert counts_of(relation) == {"Frederik": [1], "Ola": [10]}
    assert "'Frederic' as 'Frederik'" in relation.notes[0]
    (offer,) = solcon.inspect(as_file(games + "Frederik,Ola,Kim\n" + "Ola,Kim,Ola\n" * 10)).readings
    assert offer.options == ["--skip-rows", "13"]


def test_ranks_with_no_header_number_their_candidates():
    assert (
        beats("3,1,2\n3,2,1\n2,1,3", kind="rankings", layout="grid", labels="none") == "2>1 2>3 3>1"
    )


def test_rows_with_a_mirror_count_once_though_one_has_none():
    rows = "".join(f"p,{x},3,1\n{x},p,1,3\n" for x in "qrs")
    counts = counts_of(read_text(f"deck,opponent,won,lost\n{rows}q,r,2,0"))
    assert counts == {"p": [3, 3, 3], "q": [1, 2, 0], "r": [1, 0, 0], "s": [1, 0, 0]}


@pytest.mark.parametrize(
    ("text", "options", "wins"),
    [
        ("1 2 3\n3 4 1\n5 6 2\n7 8 4\n2 3 5", {}, "1>2 2>3 3>4 5>6 7>8"),
        ("Roe v Wade,Lee v Kim\nLee v Kim,Ng v Ng", {}, "Lee v Kim>Ng v Ng Roe v Wade>Lee v Kim"),
        ("home,away,FTHG,FTAG,winner\na,b,1,1,a\nb,c,2,2,b\na,c,0,0,a", {}, "a>b a>c b>c"),
        ("player1,player2,winner\nV,D,V\nD,N,D", {}, "D>N V>D"),
        (",A,A,B\n,1k,2k,1k\np,1.5,2.5,3.5\nq,2.5,1.5,4.5", SCORES, "q>p"),
    ],
)
def test_what_only_resembles_another_layout_is_read_as_its_own(text, options, wins):
    assert beats(text, **options) == wins


def test_a_rate_without_its_opposite_is_no_win_where_rates_roughly_add_up():
    text = ",p,q,r,s\np,,0.55,0.7,0.4\nq,0.4,,0.6,\nr,0.35,0.45,,\ns,,,,"
    assert beats(text) == "p>q p>r q>r s>p"


def test_rows_of_bits():
    assert beats("011\n001\n000") == "1>2 1>3 2>3"


def test_every_layout_has_a_case():
    tested = {case.partition("/")[0] for case in (*BALLOTS, *LINES)}
    assert {reader.name for reader in readers_in()} == {*tested, *EXPORTS, "bits", "stream"}


@pytest.mark.parametrize(
    "case", [case for case, (_, given) in (BALLOTS | LINES).items() if list(given) == ["kind"]]
)
def test_without_options_it_is_asked_and_the_right_reading_is_offered(case):
    text, options = (BALLOTS | LINES)[case]
    readings = solcon.inspect(as_file(text)).readings
    assert read_text(text, **options) in [read_text(text, **each.keywords) for each in readings]


def test_no_opinion_says_nothing_and_a_blank_is_last():
    relation = read_text("Ivy,Oak,Yew\n1,No opinion,\n2,1,No opinion", kind="rankings")
    assert counts_of(relation) == {"Ivy": [0, 1], "Oak": [1, 0], "Yew": [0, 0]}


@pytest.mark.parametrize(
    ("rule", "expected"),
    [(None, "a>b a>c a>d b>d c>d"), ("skip", "a>b a>c a>d d>b d>c"), ("end", "a>b a>c a>d")],
)
def test_what_an_overvote_does(rule, expected):
    assert beats("1st,2nd,3rd\na,b|c,d", overvote=rule) == expected
    assert beats("a,b,c,d\n1st,2nd,2nd,3rd", overvote=rule) == expected


def test_a_name_twice_on_a_ballot_can_be_accepted():
    assert beats("1: a > b > a", repeats="first") == "a>b"


def test_a_note_names_who_lacks_half_its_scores_and_each_column_left_out():
    notes = " ".join(read_text("name,fold id,x,x std,y\na,1,1,1,\nb,2,2,1,2", kind="scores").notes)
    assert "missing for 'a'" in notes and "'fold id' and 'x std'" in notes


def test_the_json_of_matrix_reads_back():
    record = solcon.matrix(read_text(BALLOTS["lines"][0]), "counts").to_dict()
    assert counts_of(read_text(json.dumps(record))) == VOTE


def test_commas_join_equals_only_where_each_is_a_name():
    assert beats("a;b,c\na;b;c\na;c;b", kind="rankings") == "a>b a>c"


def test_words_among_scores_remove_no_alternative():
    with pytest.raises(solcon.InputError, match="'OOM' is not a number"):
        read_text("set,p,q\nw,1.5,OOM\nx,2.5,OOM\ny,1.5,OOM\nz,1.5,7.5", **ACROSS)


def test_candidates_that_pref_voting_has_numbered():
    assert counts_of(read_text("0,1,#\n1,2,8\n2,1,10")) == {"0": [8], "1": [10]}


def test_approved_projects_are_equal_and_above_the_rest():
    assert beats(PABULIB.format("approval", "vote") + "a;3,1") == "Ivy>Oak Yew>Oak"


def test_joined_name_columns_are_no_criteria_and_marked_criteria_are_named():
    titles = ",".join(f"c{n}" for n in range(40))
    text = f"model,size,{titles}\na,7{',1' * 40}\na,13{',2' * 40}"
    relation = read_text(text, kind="scores", name_column="model,size", lower_is_better="c39")
    assert counts_of(relation) == {"a 7": [1], "a 13": [39]}
    assert len(relation.notes) == 1 and "c39 (lower is better)" in relation.notes[0]


def test_the_first_ballot_of_letters_is_no_heading():
    assert counts_of(read_text("bac\nabc\nabc", kind="rankings"))["b"] == [1, 3]


def test_a_name_twice_in_a_matrix_can_be_told_apart():
    text = ",a,b,a\na,0,1,0\nb,0,0,1\na,1,0,0"
    (reading,) = solcon.inspect(as_file(text)).readings
    assert read_text(text, **reading.keywords).to_array().astype(int).tolist() == [
        [0, 1, 0],
        [0, 0, 1],
        [1, 0, 0],
    ]


def test_items_without_names_under_a_question_are_numbered():
    relation = read_text("Id,Rank the trees in order of height,,\n7,2,1,3\n9,2,1,3", **RANKINGS)
    assert wins_of(relation) == {(f"item {a}", f"item {b}") for a, b in ("13", "21", "23")}


def test_a_choice_that_few_ballots_reach_is_a_choice():
    text = "person,1,2,3\n" + "".join(f"v{n},{'ab'[n % 2]},{'ba'[n % 2]},\n" for n in range(20))
    first = solcon.inspect(as_file(text + "w,a,b,c")).readings[0]
    assert first.summary.startswith("3 candidates, 21 ballots")


def test_a_line_of_empty_quotes_is_a_blank_ballot():
    assert counts_of(read_text('a > b\n""\na > b\nb > a', **RANKINGS)) == {"a": [2], "b": [1]}


def test_choices_that_never_disagree_may_be_approvals():
    sets = ["a,b,", "a,c,", "b,c,", "b,d,", "a,c,d"] * 4 + ["d,,"]
    text = "\n".join(["vote_1,vote_2,vote_3", *sets])
    approvals, ranks = (each.keywords for each in solcon.inspect(as_file(text)).readings)
    assert counts_of(read_text(text, **approvals))["b"] == [8, 8, 8]
    assert any("may list approvals" in note for note in read_text(text, **ranks).notes)


def test_an_initial_beside_a_final_count_is_a_candidate():
    relation = read_text("N,S,M,#\n1,2,3,40\n3,1,2,7", **RANKINGS)
    assert counts_of(relation) == {"M": [7, 0], "N": [40, 40], "S": [47, 7]}


def test_grades_that_match_no_result_are_refused():
    with pytest.raises(solcon.InputError, match="no result is one of --grades"):
        read_text("home,away,result\np,q,H\nq,r,A", grades="up,down")


def test_two_numbers_among_longer_lists_are_no_score():
    ballots = [["7", "8", "9"], ["8", "7"], ["9", "7", "8"], ["8", "9"], ["8"]]
    text = json.dumps([{"voter": f"v{n}", "ranking": own} for n, own in enumerate(ballots)])
    assert counts_of(read_text(text, **RANKINGS)) == {"7": [2, 2], "8": [3, 4], "9": [2, 1]}


def test_lines_that_have_run_together_get_a_note():
    text = "p,q,2,1\nq,r,3,0p,r,1,0\nq,p,0,1\nr,q,0,2\nr,p,1,4".replace("0p", "0,p")
    notes = read_text(text, kind="matches", columns="1-4").notes
    assert any("line 2 may hold a second game" in note for note in notes)


def test_wins_that_are_not_the_others_losses_count_with_a_note():
    relation = read_text("who,a_W,a_L,b_W,b_L\na,,,3,9\nb,1,3,,", layout="split")
    assert counts_of(relation) == {"a": [3], "b": [1]} and "'b' over 'a'" in relation.notes[0]
