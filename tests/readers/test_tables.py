"""Matrices and edge lists: the spellings that are read, and the faults that are named."""

import gzip
import re

import numpy as np
import pytest

import solcon
from tests.helpers import SAMPLES, beats, read_text

CYCLE = "a>b b>c c>a"
NUMBERED = "1>2 2>3 3>1"
MATRIX = ",a,b,c\na,0,1,0\nb,0,0,1\nc,1,0,0\n"

CLEAN = {
    "both labels": (MATRIX, CYCLE),
    "named corner": ("team" + MATRIX, CYCLE),
    "top labels": ("a,b,c\n0,1,0\n0,0,1\n1,0,0", CYCLE),
    "left labels": ("a,0,1,0\nb,0,0,1\nc,1,0,0", CYCLE),
    "no labels": ("0,1,0\n0,0,1\n1,0,0", NUMBERED),
    "no labels, empty diagonal": (",1,0\n0,,1\n1,0,", NUMBERED),
    "no labels, two": ("0 1\n0 0", "1>2"),
    "one": (",a\na,0", ""),
    "pandas": (",0,1,2\n0,0,1,0\n1,0,0,1\n2,1,0,0", "0>1 1>2 2>0"),
    "R": ('"a" "b" "c"\n"a" NA 1 0\n"b" 0 NA 1\n"c" 1 0 NA', CYCLE),
    "R, numbered": ('"1","2","3"\n"1",0,1,0\n"2",0,0,1\n"3",1,0,0', NUMBERED),
    "numpy": (
        "0.0e+00 1.0e+00 0.0e+00\n0.0e+00 0.0e+00 1.0e+00\n1.0e+00 0.0e+00 0.0e+00",
        NUMBERED,
    ),
    "booleans": ("FALSE,TRUE,FALSE\nFALSE,FALSE,TRUE\nTRUE,FALSE,FALSE", NUMBERED),
    "other order": (",c,a,b\na,0,0,1\nb,1,0,0\nc,0,1,0", CYCLE),
    "margins": (",a,b,c\na,X,3,−1\nb,−3,X,2\nc,1,−2,X", CYCLE),
    "halves": (",a,b\na,-,½\nb,0.5,-", ""),
    "decimal commas": (";a;b\na;;2,6\nb;2,4;", "a>b"),
    "decimal commas, no labels": ("0,5;2,6\n2,4;0,5", "1>2"),
    "thousands": (';a;b\na;0;"1 200"\nb;987;0', "a>b"),
    "European thousands": (";a;b\na;0;1.200,5\nb;987;0", "a>b"),
    "past a float's digits": (",a,b\na,0,9007199254740993\nb,9007199254740992,0", "a>b"),
    "sep line": ("sep=;\n" + MATRIX.replace(",", ";"), CYCLE),
    "tabs and CR": (MATRIX.replace(",", "\t").replace("\n", "\r"), CYCLE),
    "trailing separators": (MATRIX.replace("\n", ",,\n") + ",,,,,\n", CYCLE),
    "comments and gaps": ('# it says "hi\n\n' + MATRIX.replace("\nb", "\n\n# more\nb"), CYCLE),
    "markdown": ("| | a | b |\n|---|---|---|\n| a | 0 | 1 |\n| b | 0 | 0 |", "a>b"),
    "labels with #": (",#1,#2\n#1,0,1\n#2,0,0", "#1>#2"),
    "labels like values": (",T,F,X,NA\nT,0,1,0,0\nF,0,0,0,0\nX,0,0,0,1\nNA,0,0,0,0", "T>F X>NA"),
    "UTF-16": (MATRIX.encode("utf-16"), CYCLE),
    "UTF-16 unmarked": (MATRIX.encode("utf-16-be"), CYCLE),
    "BOM": (MATRIX.encode("utf-8-sig"), CYCLE),
    "gzip": (gzip.compress(MATRIX.encode()), CYCLE),
    "pairs": ("a b\nb c\nc a", CYCLE),
    "numbered pairs": ("1 2\n2 3\n3 1", NUMBERED),
    "commas": ("a,b\nb,c\nc,a", CYCLE),
    "arrows": ("a > b\nb->c # why\nc -> a\na = d\ne", CYCLE),
    "arrows among pairs": ("a b\nb > c\nc a", CYCLE),
    "names with spaces": ("Team 1 > Team 2\nLee, A > Team 1", "Lee, A>Team 1 Team 1>Team 2"),
    "header": ("target,source\nb,a\nc,b\na,c", CYCLE),
    "SNAP": ("# FromNodeId\tToNodeId\n1\t2\n2\t3\n3\t1\n1\t2", NUMBERED),
    "weights": ("a b 3\nb a 2\nb c 1\nc a 1\na a 5", CYCLE),
    "weights add up exactly": ("a,b,0.1\na,b,0.2\nb,a,0.3", ""),
    "networkx": ("a b {}\nb c {}\nc a {}", CYCLE),
    "networkx weights": ("a b {'weight': 2.0, 'k': 'x'}\nb a {'weight': 1}", "a>b"),
    "yaml on a pipe": ("edges:\n- [a, b]\n- [b, c]\n- [c, a]", CYCLE),
    "json on a pipe": ('{"matrix": [[0, true, 0], [0, null, 1], [1, 0, 0]]}', NUMBERED),
}


@pytest.mark.parametrize("case", CLEAN)
def test_clean_forms_need_no_note(case):
    text, expected = CLEAN[case]
    assert beats(text) == expected
    assert read_text(text).notes == ()


NOTED = {
    "shares, no labels": ("0,5;0,6\n0,4;0,5", "1>2", "the row's share"),
    "shares": (";a;b\na;;0,6\nb;0,4;", "a>b", "the row's share"),
    "percentages": (",a,b\na,,9%\nb,91%,", "b>a", "the row's share"),
    "title": ("Results, 2020\n" + MATRIX, CYCLE, "title"),
    "title and footnote": ("Results,,,\n,,,\n" + MATRIX + "Source: us", CYCLE, "footnote"),
    "totals": (",a,b,Total\na,0,3,3\nb,2,0,2\nTotal,2,3,5", "a>b", "row 'Total'"),
    "a firm called Total": (",BP,Total\nBP,0,3\nTotal,5,0", "Total>BP", "as an alternative"),
    "remarks": (",a,b,note\na,0,1,close\nb,0,0,", "a>b", "column 'note'"),
    "R's default labels": ('"","V1","V2"\n"1",0,1\n"2",0,0', "1>2", "only numbered"),
    "pandas's default index": (",a,b\n0,0,1\n1,0,0", "a>b", "only numbered"),
    "a column of wins": (",a,b,Wins\na,0,1,1\nb,0,0,0", "a>b", "column 'Wins'"),
    "label case": (",A,New  York\na,0,1\nNew York,0,0", "a>New York", "matched"),
    "label form": (",e\u0301,b\n\xe9,0,1\nb,0,0", "\xe9>b", "matched"),
    "numpy header": ("# a,b,c\n0,1,0\n0,0,1\n1,0,0", CYCLE, "read as the labels"),
    "U": (",a,b,c\na,1,1,1\nb,1,1,1\nc,0,0,1", "a>c b>c", "beats or ties"),
    "empty count": (",a,b\na,,3\nb,,", "a>b", "read as 0"),
    "empty margin": (",a,b\na,,-3\nb,,", "b>a", "read as 0"),
    "empty rate": (",a,b,c\na,,0.4,0.5\nb,,,0.7\nc,,,", "b>a b>c", "one minus"),
    "never met": (",a,b,c\na,0,2,0\nb,1,0,0\nc,0,0,0", "a>b", "2 pairs never met"),
    "quoted thousands": (',a,b\na,0,"1,200"\nb,987,0', "a>b", "read as 1200"),
    "code page": ("Zoë,b\nb,c".encode("cp1252"), "Zoë>b b>c", "Windows-1252"),
    "arrow weights": ("a > b 3\nb > a 4", "b>a", "read as a weight"),
    "mixed forms": ("a,b\nb c\nc,a", CYCLE, "read as a pair"),
    "twin spellings": ("\xe9 b\nc e\u0301", "c>\xe9 \xe9>b", "look the same"),
    "case twins": ("ann b\nc Ann", "ann>b c>Ann", "count as two"),
    "odd header": ("top,dog\na,b\nb,c\nc,a", CYCLE + " top>dog", "if it is a header"),
    "code fence": ("```csv\nu,v,times\na,b,2\n```", "a>b", "read as a header"),
}


@pytest.mark.parametrize("case", NOTED)
def test_assumptions_are_noted(case):
    text, expected, note = NOTED[case]
    assert beats(text) == expected
    assert note in " ".join(read_text(text).notes)


REFUSED = {
    "empty": (" \n", "empty"),
    "only comments": ("# hello", "only comments"),
    "not square": ("0,1,0\n0,0,1", "not square: 2 rows and 3 columns"),
    "not square, tall": ("0,1\n0,0\n1,0", "not square"),
    "missing row": (MATRIX[:-8], "line 1, column 4: .*'c' has no row"),
    "ragged": (MATRIX.replace("b,0,0,1", "b,0,0"), "line 3: the row has 3 cells where 4"),
    "ragged, long": (MATRIX.replace("b,0,0,1", "b,0,0,1,1"), "line 3: the row has 5 cells"),
    "ragged, no labels": ("0,1,0\n0,0\n1,0,0", "line 2: the row has 2 cells"),
    "repeated label": (",a,a\na,0,1\na,0,0", "line 2 and line 3: the name 'a' is repeated"),
    "mismatched label": (MATRIX.replace("\nc", "\nd"), "line 4: .*'d' has no column.*'c'"),
    "word": (MATRIX.replace("b,0", "b,won"), "line 3, column 2: 'won' is not a number"),
    "word, no labels": ("0,1,0\n0,0,won\n1,0,0", "line 2, column 3: 'won'"),
    "both ways": (",a,b\na,0,1\nb,1,0", "line 2, column 3 and line 3, column 2: .*--counts"),
    "edge both ways": ("a b\nc d\nb a", "line 1 and line 3: 'a' and 'b'.*--from matches"),
    "loop": ("a b\nb b", "line 2: 'b' beats itself"),
    "tie and win": ("a > b\nb = a", "line 1: .*tie"),
    "name or comment": ("a,#1\n#1,b", "line 2: .*comment or a pair"),
    "long first edge": ("source,target\nLee, Ann,Bo\nx,y", "line 2: .*more cells than the header"),
    "long edge under a title": (
        "Wins, all, 2020\nfrom,to\nx,y\ny,z\nLee, Ann,Bo",
        "line 5: .*more",
    ),
    "list of losers": ("a > b,c\nb > c", "one name or several"),
    "DOT": ("digraph { a -> b; }", "does not read"),
    "Matrix Market": ("%%MatrixMarket matrix coordinate\n3 3 1\n1 2 1", "does not read"),
    "bare YAML": ("a: b\nb: c", "'a' is unknown"),
    "one score": ("a,1\nb,2", "--from scores"),
    "chain": ("a > b > c", "more than one pair"),
    "some weights": ("a b 2\nb c", "line 2: .*weight"),
    "name or weight": ("a > b 3\nb > a", "name and a weight"),
    "title or name": ("Our results\na,b\nb,c", "title or a name"),
    "weight or not": ("from,to,year\na,b,2020", "--columns"),
    "matrix or edges": ("1 2 5\n2 3 4\n3 1 2", "--from matrix or --from edges"),
    "labels or results": ("0,1,2,3\n1,0,4,5\n2,6,0,7\n3,8,9,0", "--labels"),
    "point or thousands": (";a;b\na;0;1.200\nb;987;0", "1.200 or 1200.*--decimal"),
    "comma or thousands": ("\ta\tb\na\t0\t1,200\nb\t987\t0", "--decimal"),
    "two decimal marks": (";a;b\na;0;0,5\nb;0.4;0", "decimal mark"),
    "percent or not": (",a,b\na,,40%\nb,60,", "% sign"),
    "counts or percentages": (",a,b,c\na,,40,30\nb,60,,20\nc,,80,", "--counts"),
    "unlabelled triangle": (",5,2,3\n,,4,1\n,,,7\n,,,", "label"),
    "open quote": (',a,b\n"a,0,1\nb,0,0', "line 2: a quote"),
    "other script": ("Анна,Борис".encode("cp1251"), "--encoding"),
    "binary": (b"\x7fELF\r\n\x1a\n\0\0\0\rIHDR", "not text"),
    "cut gzip": (gzip.compress(MATRIX.encode())[:-9], "gzip"),
    "scores": ("name,x,y,z\na,1,2,3\nb,3,2,1", "--from scores"),
    "narrow scores": ("name,x,y\na,1,2\nb,3,2\nc,5,5", "--from scores"),
    "bare rankings": ("a,b,c\nb,c,a\nc,a,b", "--from rankings"),
}


@pytest.mark.parametrize("case", REFUSED)
def test_faults_are_named(case):
    text, message = REFUSED[case]
    with pytest.raises(solcon.InputError, match=message):
        read_text(text)


@pytest.mark.parametrize(
    ("case", "options", "expected"),
    [
        ("both ways", {"counts": True}, ""),
        ("edge both ways", {"kind": "matches"}, "c>d"),
        ("weight or not", {"columns": "from,to"}, "a>b"),
        ("matrix or edges", {"kind": "edges"}, NUMBERED),
        ("matrix or edges", {"kind": "matrix"}, "1>3 2>3"),
        ("labels or results", {"labels": "both"}, "2>1 3>1 3>2"),
        ("point or thousands", {"decimal": ","}, "a>b"),
        ("point or thousands", {"decimal": "."}, "b>a"),
        ("counts or percentages", {"counts": True}, "a>c b>a c>b"),
        ("other script", {"encoding": "cp1251"}, "Анна>Борис"),
    ],
)
def test_the_option_that_is_named_settles_it(case, options, expected):
    assert beats(REFUSED[case][0], **options) == expected


def test_columns_by_number_are_positions_whatever_the_cells_hold():
    assert beats("7,1,10,999\n1,7,3,999", kind="edges", columns="1,2,3") == "7>1"


def test_transpose_and_delimiter():
    assert beats(MATRIX, transpose=True) == "a>c b>a c>b"
    assert beats(",a,b\na,0,7\nb,2,0", transpose=True) == "b>a"
    assert beats("a:b\nb:c", delimiter=":") == "a>b b>c"


def test_an_option_that_does_not_apply_is_noted():
    assert "--weights does not apply" in read_text(MATRIX, weights="1,2").notes[0]


@pytest.mark.parametrize(
    "name",
    [
        "paper.csv",
        "paper.yaml",
        "paper.edges",
        "lunch.soi",
        "lunch.blt",
        "lunch.abif",
        "season.csv",
    ],
)
def test_the_size_limit(name):
    with pytest.raises(solcon.InputError, match="--max-alternatives"):
        solcon.read(SAMPLES / name, max_alternatives=3)


@pytest.mark.parametrize(
    "text",
    [
        "0," * 50_000 + "0",
        "a b," * 50_001 + "z\n" + "0," * 50_001 + "\0",
        "# NUMBER ALTERNATIVES: 99999999999\n1: 1",
    ],
    ids=len,
)
def test_a_huge_header_is_refused_before_the_body(text):
    with pytest.raises(solcon.InputError, match="limit of 50,000"):
        read_text(text)


def test_the_limit_on_unpacked_size():
    with pytest.raises(solcon.InputError, match=re.escape("more than 1 MB")):
        read_text(gzip.compress(b"a b\n" * 300_000), max_unpacked_mb=1)


def test_a_large_square_of_counts_is_no_ballots_whatever_its_diagonal():
    counts = np.random.default_rng(1).integers(20, size=(60, 60))
    text = "\n".join(",".join(map(str, row)) for row in counts)
    assert (read_text(text).to_array() == (counts > counts.T)).all()


@pytest.mark.parametrize("digits", ["0.30000000000000000001", "0.31"])
def test_decimals_converted_in_bulk_stay_exact(digits, monkeypatch):
    monkeypatch.setattr("solcon.readers.cells.square.MANY_SPELLINGS", 1)
    assert beats(f",a,b,c\na,0,{digits},2\nb,0.3,0,1e-05\nc,1.5,0.5,0") == "a>b a>c c>b"
