"""The same table in every container, and the limits on each."""

import bz2
import gzip
import io
import json
import lzma
import re
import zipfile

import numpy as np
import openpyxl
import pandas
import pytest
import rdata

import solcon
from tests.helpers import as_file, beats, counts_of, read_text, wins_of

ROWS = [["model", "x", "y"], ["a_1", 1.234, 2], ["b", 1.5, 3], ["c", 900, 1]]
CSV = "".join(",".join(map(str, row)) + "\n" for row in ROWS).encode()
RECORDS = [dict(zip(ROWS[0], row, strict=True)) for row in ROWS[1:]]


def zipped(files):
    with zipfile.ZipFile(data := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content, zipfile.ZIP_STORED if name == "mimetype" else None)
    return data.getvalue()


def ods(rows, repeat=1):
    def cell(value):
        kind = "string" if isinstance(value, str) else "float"
        return (
            f'<table:table-cell table:number-columns-repeated="{repeat}" '
            f'office:value-type="{kind}" '
            + f'office:value="{value}"' * (kind == "float")
            + f"><text:p>{value}</text:p></table:table-cell>"
        )

    body = "".join(
        f'<table:table-row table:number-rows-repeated="{repeat}">'
        f"{''.join(map(cell, row))}</table:table-row>"
        for row in rows
    )
    sheet = f'<table:table table:name="S">{body}</table:table>'
    content = f"<office:document-content>{sheet}</office:document-content>"
    kind = "application/vnd.oasis.opendocument.spreadsheet"
    return zipped(
        {"mimetype": kind, "META-INF/manifest.xml": "<manifest/>", "content.xml": content}
    )


def xlsx(rows, hidden=False):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    if hidden:
        book.create_sheet("lists").append(["a", "b"])
        book["lists"].sheet_state = "hidden"
    book.save(data := io.BytesIO())
    return data.getvalue()


def in_r(value, is_workspace=True):
    kind = "rda" if is_workspace else "rds"
    converted = rdata.conversion.convert_python_to_r_data(value, file_type=kind)
    return rdata.unparser.unparse_data(converted, file_type=kind)


def npy(array):
    np.save(data := io.BytesIO(), array)
    return data.getvalue()


MARKDOWN = """# Results
| model | x | y |
|:--|--:|-|
| [a_1](https://example.org) | 1.234 | 2<sup>3</sup> |
| `b` | *1.5* | **3** |
| c | 900 | 1 |
"""
LATEX = r"""\begin{tabular}{@{}l|rr@{}} \toprule
model & x & y \\ \cmidrule(lr){2-3}
\multicolumn{3}{c}{\textit{Small}} \\
a\_1~\cite{k} & $1.234 \pm 9$ & 2$^{\dagger}$ \\ % old & 9 & 9 \\
\textcolor{red}{b} & 1.5 & \textbf{3} \\[2pt]
\rowcolor{gray} c & 900 & 1 \\ \bottomrule
\end{tabular}"""
R_FRAME = pandas.DataFrame(RECORDS, index=[1, 2, 3]).astype({"model": "category"})
CONTAINERS = {
    "gzip": lambda: gzip.compress(CSV),
    "bzip2": lambda: bz2.compress(CSV),
    "xz": lambda: lzma.compress(CSV),
    "zip": lambda: zipped({"in/a.csv": CSV, "__MACOSX/._a.csv": "x"}),
    "xlsx": lambda: xlsx(ROWS, hidden=True),
    "xlsx with a text cell": lambda: xlsx([*ROWS[:2], ["b", "1,5", 3], ROWS[3]]),
    "ods": lambda: ods(ROWS),
    "parquet": lambda: pandas.DataFrame(RECORDS).set_index("model").to_parquet(),
    "rda": lambda: gzip.compress(in_r({"results": R_FRAME})),
    "rds": lambda: in_r(R_FRAME, is_workspace=False),
    "a row whole in quotes": lambda: CSV.replace(b"b,1.5,3", b'"""b"",1.5,3"'),
    "markdown": lambda: MARKDOWN,
    "latex": lambda: LATEX,
    "html": lambda: pandas.DataFrame(RECORDS).to_html(),
    "json": lambda: json.dumps(RECORDS),
    "json, nested": lambda: json.dumps({"year": 1, "results": RECORDS}),
    "json, by name": lambda: json.dumps(
        {r["model"]: {"x": r["x"], "z": {"y": r["y"]}} for r in RECORDS}
    ),
    "json lines": lambda: "\n".join(map(json.dumps, RECORDS)),
}


@pytest.mark.parametrize("case", CONTAINERS)
def test_one_table_in_any_container(case):
    counts = counts_of(read_text(CONTAINERS[case](), kind="scores"))
    assert counts == {"a_1": [0, 1], "b": [2, 1], "c": [1, 1]}


def test_several_tables_are_a_question():
    text = MARKDOWN + "\nText.\n\n| winner | loser |\n|-|-|\n| p | q |\n"
    with pytest.raises(solcon.InputError, match="2 tables; choose with --table"):
        read_text(text)
    assert beats(text, table=2) == "p>q"


LARGE = b"a b\n" * 300_000


@pytest.mark.parametrize(
    "make",
    [
        lambda: bz2.compress(LARGE),
        lambda: lzma.compress(LARGE),
        lambda: zipped({"a.txt": LARGE}),
        lambda: ods([[1]], repeat=1000),
        lambda: pandas.DataFrame({"winner": ["a" * 2000] * 1000, "loser": "b"}).to_parquet(),
        lambda: npy(np.zeros((400, 400), dtype=bool)),
        lambda: in_r({name: pandas.RangeIndex(100_000) for name in "abc"}),
        lambda: json.dumps([{f"key{n}": 1, "x": 1} for n in range(500)]),
    ],
)
def test_the_limit_on_size_holds_for_each(make):
    with pytest.raises(solcon.InputError, match="more than 1 MB"):
        read_text(make(), max_unpacked_mb=1)


def test_a_zip_of_several_files_and_a_bad_record_are_named():
    with pytest.raises(solcon.InputError, match="holds 2 files"):
        read_text(zipped({"a.csv": CSV, "b.csv": CSV}))
    with pytest.raises(solcon.InputError, match="line 2: the line is not valid JSON"):
        read_text('{"winner": "a", "loser": "b"}\n{"winner": ')


def test_results_stored_as_zero_by_a_writer_that_calculates_nothing():
    with zipfile.ZipFile(
        io.BytesIO(xlsx([[None, "a", "b"], ["a", 0, 3], ["b", "=9-C2", 0]]))
    ) as book:
        parts = {name: book.read(name) for name in book.namelist()}
    sheet = "xl/worksheets/sheet1.xml"
    parts[sheet], changed = re.subn(rb"<v ?/>|<v></v>", b"<v>0</v>", parts[sheet])
    assert changed == 1
    with pytest.raises(solcon.InputError, match="cell B3: a formula has no saved result"):
        read_text(zipped(parts))


def test_each_table_is_offered_with_the_options_that_it_needs():
    readings = solcon.inspect(as_file(MARKDOWN + "\n" + MARKDOWN.replace("900", "0"))).readings
    assert {"table": 2, "kind": "scores"} in [reading.keywords for reading in readings]


def test_the_matrices_in_an_r_list_are_offered_by_name():
    wins = np.array([[0, 3, 1], [2, 0, 4], [5, 0, 0]])
    data = in_r({"study": {"spring": wins, "autumn": wins.T}})
    with pytest.raises(solcon.InputError, match=r"1 'study\$spring' and 2 'study\$autumn'"):
        read_text(data)
    assert beats(data, table=1) == beats(npy(wins)) == "1>2 2>3 3>1"


def test_counts_beside_a_matrix_in_an_r_list_are_not_passed_over():
    ranks = np.array([[1, 2], [2, 1], [2, 1]])
    with pytest.raises(solcon.InputError, match="'times' has a number for each row"):
        read_text(in_r({"poll": {"ranks": ranks, "times": np.array([9, 1, 2])}}), kind="rankings")


@pytest.mark.parametrize(
    ("data", "name"),
    [
        (b"SQLite format 3\0\x10", "SQLite"),
        (b"$FL2@(#) IBM\0", "SPSS"),
        (b"<stata_dta><header>\0", "Stata"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "a picture"),
        (b"MATLAB 5.0 MAT-file\0", "MATLAB"),
        (b"\x80\x04\x95\x10\0", "pickle"),
        (npy(np.array([[{}, {}]])), "the type object"),
        (npy(np.arange(3)), r"the shape \(3,\)"),
        (b"wins <-\nstructure(c(1, 2))", "R code"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_what_cannot_be_read_is_named(data, name):
    with pytest.raises(solcon.InputError, match=name):
        read_text(data)


def test_an_ods_sheet_fills_merged_cells_and_notes_what_is_hidden():
    plain = ods([["winner", "loser", "day"], ["a", "b", "x"], ["GAP", "c", "y"], ["b", "c", "z"]])
    with zipfile.ZipFile(io.BytesIO(plain)) as archive:
        files = {name: archive.read(name).decode() for name in archive.namelist()}
    content = re.sub(
        r"<table:table-cell [^>]*><text:p>GAP</text:p></table:table-cell>",
        "<table:covered-table-cell/>",
        files["content.xml"].replace("><text:p>a<", ' table:number-rows-spanned="2"><text:p>a<'),
    )
    columns = '<table:table-column table:number-columns-repeated="2"/>'
    columns += '<table:table-column table:visibility="collapse"/>'
    above, tag, last = content.replace('"S">', f'"S">{columns}').rpartition("<table:table-row ")
    files["content.xml"] = f'{above}{tag}table:visibility="filter" {last}'
    relation = read_text(zipped(files))
    assert wins_of(relation) == {("a", "b"), ("a", "c"), ("b", "c")}
    notes = " ".join(relation.notes)
    assert "read like the rest: row 4" in notes and "read like the rest: column 3" in notes
