"""Python's labelled objects keep their labels. In each, p beats q 3-1."""

from collections import Counter

import numpy as np
import pytest

import solcon
from tests.helpers import counts_of

SUPPORT = {"p": [3], "q": [1]}
GAMES = [("p", "q")] * 3 + [("q", "p")]


def test_a_series_counted_by_pairs():
    frame = pytest.importorskip("pandas").DataFrame(GAMES, columns=["winner", "loser"])
    assert counts_of(solcon.read(frame.value_counts())) == SUPPORT


def test_a_counter_of_pairs():
    assert counts_of(solcon.read(Counter(GAMES))) == SUPPORT


def test_an_array_of_records():
    games = np.array(GAMES, dtype=[("winner", "U1"), ("loser", "U1")])
    assert counts_of(solcon.read(games)) == SUPPORT


def test_a_labelled_array():
    labels = {"winner": ["p", "q"], "loser": ["p", "q"]}
    array = pytest.importorskip("xarray").DataArray([[0, 3], [1, 0]], coords=labels)
    assert counts_of(solcon.read(array)) == SUPPORT


def test_a_dict_of_dicts_says_which_keys_win():
    relation = solcon.read({"p": {"p": 0, "q": 3}, "q": {"p": 1, "q": 0}})
    assert counts_of(relation) == SUPPORT
    assert "the outer keys were read as the winners" in relation.notes[-1]


def test_figures_on_a_graphs_edges_that_do_not_count_are_noted():
    graph = pytest.importorskip("networkx").DiGraph([("p", "q", {"margin": -2})])
    assert "whatever its 'margin'" in solcon.read(graph).notes[0]
