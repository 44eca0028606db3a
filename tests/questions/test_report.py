import hashlib
import re
import shlex
import shutil
import subprocess
from itertools import pairwise

import pytest

import solcon
from benchmarks import shapes
from solcon import engine
from solcon.rules.cycles import top_cycle
from tests.helpers import SAMPLES, from_words, random_relations

BROWSER = next(filter(None, map(shutil.which, ("chromium", "google-chrome", "chrome"))), None)


@pytest.mark.parametrize(
    ("wins", "verdict"),
    [
        ("ab ac bc", "a beats both others head to head."),
        ("ab", "a beats b."),
        (
            "ac bc",
            "Nobody beats all others, because of ties. a and b are beaten by nobody; a ties with "
            "b.",
        ),
        ("ab bc", "Nobody beats all others, because of ties. Only a is unbeaten, and ties with c."),
        (
            "ab bc ca ad bd cd",
            "Nobody beats all others: a, b and c form a cycle. a beats b, b beats c, and c beats "
            "a. "
            "Each of them beats the other one.",
        ),
    ],
)
def test_the_verdict(wins, verdict):
    assert solcon.solve(from_words(wins)).verdict == verdict


def test_where_all_are_beaten_there_is_a_cycle_to_show():
    for relation in random_relations(300, range(3, 14), seed=5):
        wins = relation.to_array()
        if wins.any(axis=0).all():
            cycle = top_cycle(engine.from_array(wins))
            assert len(set(cycle)) == len(cycle) > 2
            assert all(wins[a, b] for a, b in pairwise([*cycle, cycle[0]]))


def test_a_top_cycle_is_drawn_with_its_counts(tmp_path):
    solcon.draw(SAMPLES / "minneapolis.csv", tmp_path / "a.svg", title="Ward <2>")
    text = (tmp_path / "a.svg").read_text()
    assert text.count("<polygon") == 3 and "Ward &lt;2&gt;" in text
    assert all(score in text for score in ("4324–4098", "3708–3635", "4056–4037"))


def test_the_matrix_picture_names_a_hundred(tmp_path):
    names = [f"n{number}n" for number in range(100)]
    solcon.draw(solcon.Relation.from_matrix(shapes.make("ties", 100), names), tmp_path / "a.svg")
    assert all(name in (tmp_path / "a.svg").read_text() for name in names)


def test_its_own_command_repeats_the_report_byte_for_byte(run, tmp_path, monkeypatch):
    options = ("--from", "scores", "--lower-is-better", "latency", "--seed", 4)
    assert run("report", *options, "-o", tmp_path / "a.html", "samples/models.csv").exit_code == 0
    page = (tmp_path / "a.html").read_text()
    command, digest = re.findall("<code>(.*)</code>", page)[1:]
    assert digest == hashlib.sha256((SAMPLES / "models.csv").read_bytes()).hexdigest()
    shutil.copy(SAMPLES / "models.csv", tmp_path)
    monkeypatch.chdir(tmp_path)
    run(*shlex.split(command)[1:])
    assert (tmp_path / "report.html").read_text() == page
    assert not re.search(r"<script|<link|src=|url\(|href=\"(?!data:)", page)


def test_parts_that_do_not_apply_are_left_out():
    def headings(source):
        return set(re.findall("<h2>(.*)</h2>", solcon.report(source).html))

    assert "Naming a winner" in headings(SAMPLES / "minneapolis.csv")
    assert not {"Naming a winner", "Assumptions"} & headings(from_words("ab bc ca"))


@pytest.mark.parametrize("size", [1, 2, 9, 40, 300])
def test_a_report_names_everyone_as_text(size):
    names = [f"<b>{number}&" for number in range(size)]
    page = solcon.report(solcon.Relation.from_matrix(shapes.make("ties", size), names)).html
    assert all(f"&lt;b&gt;{number}&amp;" in page for number in range(size))


@pytest.mark.skipif(not BROWSER, reason="needs Chromium")
def test_the_page_fits_a_phone(tmp_path):
    names = [f"Candidate with a long name {number}" for number in range(20)]
    page = solcon.report(solcon.Relation.from_matrix(shapes.make("ties", 20), names))._repr_html_()
    measure = (
        "const f = document.querySelector('iframe'); f.onload = () => {const e = "
        "f.contentDocument.documentElement; document.title = [e.clientWidth, e.scrollWidth]}"
    )
    path = tmp_path / "phone.html"
    path.write_text(f'<div style="width:360px">{page}</div><script>{measure}</script>')
    flags = ["--headless", "--no-sandbox", f"--user-data-dir={tmp_path}", "--dump-dom"]
    shown = subprocess.run([BROWSER, *flags, path.as_uri()], capture_output=True, timeout=120)
    window, content = map(int, re.search(rb"<title>(\d+),(\d+)<", shown.stdout).groups())
    assert content <= window <= 360


def test_the_page_leads_with_the_rule_asked_for_and_names_no_option():
    page = solcon.report(SAMPLES / "minneapolis.csv", solution="ranked_pairs").html
    words = page[page.index("<h1>") : page.index("To repeat this")]
    assert "goes by Ranked pairs, which gives Arab" in words and "--" not in words
    assert words.count("would pick Worlobah") == 1
