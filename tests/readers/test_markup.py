"""Figures in typeset tables keep their size and sign. In each pair the first is the larger."""

import pytest

import solcon
from tests.helpers import as_file, beats, read_text, support


def latex(*cells):
    rows = "".join(f"{name} & {cell} \\\\\n" for name, cell in zip("pqr", cells, strict=False))
    return f"\\begin{{tabular}}{{lc}}\nModel & Speed \\\\\n{rows}\\end{{tabular}}"


def html(*cells):
    rows = "".join(f"<tr><td>{n}<td>{cell}" for n, cell in zip("pqr", cells, strict=False))
    return f'<meta charset="utf-8"><table><tr><th>Model<th>Speed{rows}</table>'


def markdown(*cells):
    rows = "".join(f"| {name} | {cell} |\n" for name, cell in zip("pqr", cells, strict=False))
    return f"| Model | Speed |\n|---|---|\n{rows}"


@pytest.mark.parametrize(
    ("form", "larger", "smaller"),
    [
        (latex, "1.5", r"\textminus 3.2"),
        (latex, "0.1", "--0.4"),
        (latex, "$10^{4}$", "800"),
        (latex, "$10^3$", "$2^{9}$"),
        (latex, r"$1.2\times10^{4}$", r"$9.5 \cdot 10^{3}$"),
        (latex, "0.01", "$10^{-3}$"),
        (latex, "11", "10$^{2}$"),
        (latex, r"\best{85}\std{1}", r"79\std{12}"),
        (latex, "85.1", r"\res{80}{4}"),
        (latex, "85", r"79{\tiny 12}"),
        (latex, r"\textbf{85}.3", "85.2"),
        (latex, r"1{,}200", "900.5"),
        (latex, "0.6", r"$\frac{1}{2}$"),
        (latex, r"$\infty$", "7"),
        (html, "10<sup>4</sup>", "800"),
        (html, "85<sub>1</sub>", "79<sub>12</sub>"),
        (html, "85", '80<span class="fn">1</span>'),
        (html, "85", '<span style="display: none">7001</span>79'),
        (html, "<span>1</span><span>234</span>", "999"),
        (html, "11", "10<sup>[2]</sup>"),
        (html, "11", "10<sup>2</sup>"),
        (html, "11<sup>1</sup>", "10<sup>2</sup>"),
        (markdown, "10<sup>4</sup>", "800"),
        (markdown, "**85**<sub>1</sub>", "79<sub>12</sub>"),
    ],
)
def test_markup_neither_joins_figures_nor_loses_a_power(form, larger, smaller):
    assert beats(form(larger, smaller), kind="scores") == "p>q"
    assert beats(form(smaller, larger), kind="scores") == "q>p"


def test_markup_inside_a_name_leaves_no_trace():
    text = markdown("1", "2").replace("| p |", "| T5<sub>11B</sub><sup>2</sup> |")
    assert read_text(text, kind="scores").names == ("T511B", "q")


@pytest.mark.parametrize(
    ("text", "note"),
    [
        (latex("$10^4$", "7"), "were read as powers"),
        (latex("81.0", "(79.5)"), "'(79.5)', were read as negative"),
        (markdown("81", "-999", "85"), "--blank -999"),
        (markdown("2.1", "-1", "0.4"), "--blank -1"),
        ("Lower is better.\n\n" + markdown("1", "2"), "the text says that lower is better"),
        ("Model,A,B\nMax points,9,9\np,1,2\nq,2,1", "'Max points' is not at the foot"),
        ("model,metric,value,higher_is_better\np,A,1,False\nq,A,2,False", "turns no criterion"),
    ],
)
def test_what_may_mean_something_else_is_noted(text, note):
    assert note in "\n".join(read_text(text, kind="scores").notes)


RATED = "Voter,p,q,r\nAnn,5,3,1\nBo,2,4,1\nCy,4,1,3\nDi,1,2,3\n"


@pytest.mark.parametrize(
    "text",
    [
        f"{RATED}Keskiarvo,3.0,2.5,2.0",
        f"{RATED},12,10,8",
        f"{RATED}Overall rating,3,2,1",
        RATED.replace("Ann", "Average,3.0,2.5,2.0\nAnn"),
    ],
)
def test_a_row_that_sums_up_the_voters_is_none_of_them(text):
    assert read_text(text, kind="ratings") == read_text(RATED, kind="ratings")
    assert solcon.condorcet_winner(read_text(text, kind="ratings")) == []


def test_a_voter_whose_marks_are_the_means_still_counts():
    text = "Voter,p,q,r\nAnn,3,1,4\nBo,1,2,4\nCy,5,3,4\nDi,3,2,4"
    assert not any("sums up" in note for note in read_text(text, kind="ratings").notes)


@pytest.mark.parametrize(
    ("text", "note"),
    [
        ("Contestant,Judge 1,Judge 2\np,5,4\nq,3,4", "to rank them, pass --transpose"),
        ("Voter,p,q\nAnn,1 - Excellent,3\nBo,2,5 - Poor", "it says that 1 is best"),
    ],
)
def test_ratings_that_may_be_something_else_are_noted(text, note):
    assert note in "\n".join(read_text(text, kind="ratings").notes)


def test_a_code_for_no_rating_is_offered_as_a_blank():
    (offer, *_) = solcon.inspect(
        as_file("Voter,p,q,r\nAnn,5,99,1\nBo,2,3,4"), kind="ratings"
    ).readings
    assert offer.options[-2:] == ["--blank", "99"]


def test_equal_ranks_may_have_their_sign():
    assert beats("Voter,p,q,r\nAnn,1,=2,2=", kind="rankings") == "p>q p>r"


@pytest.mark.parametrize(
    ("form", "cell"),
    [(html, "<del>95</del> 75"), (markdown, "~~95~~ 75"), (latex, r"\sout{95} 75")],
)
def test_a_figure_beside_one_that_is_struck_out_takes_its_place(form, cell):
    assert beats(form("80", cell), kind="scores") == "p>q"


def test_what_a_page_hides_or_strikes_out_is_noted():
    text = html("1", "<s>2</s>", "3").replace("<tr><td>r", '\n<tr style="display:none"><td>r')
    notes = "\n".join(read_text(text, kind="scores").notes)
    assert "struck out, and read like the rest: line 1" in notes
    assert "hidden, and read like the rest: line 2" in notes


def test_a_cell_that_spans_rows_of_a_page_stands_in_each():
    text = "<table><tr><th>winner<th>loser<tr><td rowspan=2>p<td>q<tr><td>r<tr><td>q<td>r</table>"
    assert beats(text) == "p>q p>r q>r"


def test_rankings_in_latex_keep_their_signs():
    text = (
        r"\begin{tabular}{ll} Voters & Ranking \\ 3 & $p \succ q \sim r$ \\ 1 & $q \succ r \succ p$"
    )
    assert beats(text + r"\end{tabular}", kind="rankings") == "p>q p>r q>r"


def test_a_workbook_fills_merged_cells_and_notes_what_is_hidden_or_struck_out(tmp_path):
    openpyxl = pytest.importorskip("openpyxl")
    book = openpyxl.Workbook()
    sheet = book.active
    for row in (["Votes", "1st", "2nd", "3rd"], [3, *"pqr"], [2, None, *"rq"], [4, *"qrp"]):
        sheet.append(row)
    sheet.merge_cells("B2:B3")
    sheet.row_dimensions[4].hidden = sheet.column_dimensions["D"].hidden = True
    sheet["C3"].font = openpyxl.styles.Font(strike=True)
    book.save(path := tmp_path / "ballots.xlsx")
    relation = solcon.read(path)
    assert (support(relation, "p", "q"), support(relation, "q", "p")) == (5, 4)
    assert [note.partition(": ")[2].partition(" (")[0] for note in relation.notes[1:]] == [
        "row 4",
        "column 4",
        "row 3",
    ]
