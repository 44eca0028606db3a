import pytest
from hypothesis import given
from hypothesis import strategies as st

import solcon
from tests.helpers import beats, read_text

NAMES = list("pqrst")
HEADER = "".join(f"# ALTERNATIVE NAME {n}: {name}\n" for n, name in enumerate(NAMES, start=1))

# A ballot is its weight and a rank, or None, for each candidate.
ballots = st.lists(
    st.tuples(st.integers(0, 9), st.lists(st.none() | st.integers(0, 3), min_size=5, max_size=5)),
    min_size=1,
    max_size=6,
)


def written(kind, profile):
    tokens = NAMES if kind in ("abif", "rankings") else list("12345")
    lines = []
    for weight, ranks in profile:
        groups = [[t for t, r in zip(tokens, ranks, strict=True) if r == rank] for rank in range(4)]
        equals = ["=".join(group) for group in groups if group]
        braces = ",".join("{" + ", ".join(group) + "}" for group in groups)
        lines.append(
            {
                "preflib": f"{weight}: {braces}",
                "old": f"{weight},{braces}",
                "blt": f"{weight} {' '.join(equals)} 0",
                "abif": f"{weight}: {' > '.join(equals)}",
                "rankings": f"{weight}," + ",".join("=".join(group) for group in groups),
            }[kind]
        )
    total = sum(weight for weight, _ in profile)
    before, after = {
        "preflib": (HEADER, ""),
        "old": ("5\n1,p\n2,q\n3,r\n4,s\n5,t\n" + f"{total},{total},{len(profile)}\n", ""),
        "blt": ("5 1\n", "\n0\np\nq\nr\ns\nt\nTitle"),
        "abif": ("".join(f"={name}:[{name}]\n" for name in NAMES), ""),
        "rankings": ("count,rank1,rank2,rank3,rank4\n0,p=q=r=s=t,,,\n", ""),
    }[kind]
    return before + "\n".join(lines) + after


@pytest.mark.parametrize("kind", ["preflib", "old", "blt", "abif", "rankings"])
@given(profile=ballots, unranked=st.sampled_from(["last", "ignore"]))
def test_counts_are_the_voters_who_prefer(kind, profile, unranked):
    def prefers(mine, other):
        return mine is not None and (unranked == "last" if other is None else mine < other)

    expected = [
        [sum(weight for weight, ranks in profile if prefers(ranks[i], ranks[j])) for j in range(5)]
        for i in range(5)
    ]
    options = {"kind": kind} if kind == "rankings" else {}
    relation = read_text(written(kind, profile), unranked=unranked, **options)
    assert list(relation.names) == NAMES
    assert list(solcon.matrix(relation, "counts").rows()) == expected


def test_partial_ballots_are_noted_and_complete_ones_are_not():
    assert "--unranked" in read_text(HEADER + "2: 1,2,3,4").notes[0]
    assert read_text(HEADER + "2: 1,2,3,4,5").notes == ()


def test_preflib_names_are_whole_and_stay_apart():
    text = HEADER.replace("p", "a: #b, {c}\x85d").replace("q", "e").replace("r", "e") + "1: 1"
    assert read_text(text).names == ("a: #b, {c}\x85d", "e (2)", "e (3)", "s", "t")


def test_blt_names_and_withdrawals():
    names = '"Ann" "Party"\n"Bo ""B"" Lee"\n# ALTERNATIVE NAME 3: Cy\nDi,\n"Title"'
    relation = read_text("4 1,\n-4\n(id7) 1.5 4 2 - 1 0,\n1 1 0\n0\n" + names, kind="blt")
    assert relation.names == ("Ann", 'Bo "B" Lee', "Cy")
    assert relation.beats('Bo "B" Lee', "Ann")
    assert "withdrawn: 'Di'" in relation.notes[0]


def test_abif_ratings_tokens_and_comments():
    text = '{title: x}\n="q q":[Q #1]\n3: [p > p]/1, "q q"/5, r/1 # so\n9:\n'
    assert beats(text) == "Q #1>p > p Q #1>r"


@pytest.mark.parametrize(
    ("text", "expected", "note"),
    [
        ("Precinct,2nd Choice,1st Choice\nP1,b,a", "a>b", ""),
        ("rank1,rank2,rank3\nundervote,a,b\novervote,b,a\na,,b", "a>b", "later choices move up"),
        ("rank1,rank2,rank3\na,b,a", "a>b", "the first mention counts"),
        ("a,b\nb,a\na,b", "a>b", ""),
        ("When,Pick [a],Pick [b]\nMay,2nd,1st\nMay,,1st\nMay,1st,2nd", "b>a", "as the ranks of"),
        ("Our vote,\nrank1,rank2\na,b", "a>b", "title"),
        ("1,a,b\n5,b,a", "b>a", "each ballot's count"),
        ("Ann Lee > Bo\nAnn Lee > Bo", "Ann Lee>Bo", ""),
        ("rank1,rank2\n<b>,a", "<b>>a", ""),
    ],
)
def test_cast_vote_records(text, expected, note):
    assert beats(text, kind="rankings") == expected
    notes = read_text(text, kind="rankings").notes
    assert note in " ".join(notes) if note else not notes


@pytest.mark.parametrize(
    ("kind", "text", "message"),
    [
        ("preflib", HEADER + "1: 1,{2,1}", "line 6: the candidate '1' is on this ballot twice"),
        ("preflib", HEADER + "1: 1,9", "line 6: there is no alternative '9'"),
        ("preflib", HEADER + "1: 1,{2", "line 6: .*not a ballot"),
        ("preflib", "# NUMBER VOTERS: 9\n" + HEADER + "1: 1", "promises 9 voters.*truncated"),
        ("preflib", "# DATA TYPE: wmd\n" + HEADER, "matching graph"),
        ("blt", "2 1\n1 1 1 0\n0\na\nb\nt", "line 2: .*twice"),
        ("blt", "2 1\n1 3 0\n0\na\nb\nt", "line 2: there is no candidate '3'"),
        ("blt", "2 1\n1 1 2 0\n", "cut short"),
        ("blt", "3 1\n1 1 0\n0\na", "3 names"),
        ("abif", "1: a > b > a", "line 1: .*twice"),
        ("abif", "1: a/1 > b/2", "contradict"),
        ("abif", "1: a >", "ends in the middle"),
        ("rankings", "v1,a,b\nv2,b,a\nv3,a,b", "may name the voters"),
        ("rankings", "p1,p2,p3\n2,3,1\n2,3,1\n1,2,3", "--layout grid or --layout rows"),
        ("rankings", "count,rank1\n1,a\n#DIV/0!,b", "line 3: .*not a number"),
        ("rankings", "Mayor rank 1,Clerk rank 1\na,b", "several contests"),
    ],
    ids=lambda value: value[-25:],
)
def test_faults_are_named(kind, text, message):
    with pytest.raises(solcon.InputError, match=message):
        read_text(text, kind=kind)


def test_blank_ballots_are_counted_apart_from_partial_ones():
    notes = read_text("voter,1st,2nd,3rd\nu,a,b,c\nv,a,,\nw,,,\nx,,,").notes
    assert any("1 of 4 ballots are partial, and 2 blank" in note for note in notes)
