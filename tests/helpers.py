"""Ways to make relations and to look at them."""

import io
import random
from itertools import combinations
from pathlib import Path

import numpy as np
from hypothesis import strategies as st

import solcon
from solcon.rules.registry import all_rules
from solcon.writers.registry import Target, all_formats
from tests.oracle_counts import CountsOracle

ROOT = Path(__file__).parent.parent
SAMPLES = ROOT / "samples"
RULES = list(all_rules())
PAPER = "12 23 31 41 42 45 56 62 64"


def from_words(wins, names=None):
    """Such as "ab bc ca", for one-letter names."""
    return solcon.Relation.from_edges(wins.split(), names or sorted(set(wins) - {" "}))


def numbered(size, wins):
    return solcon.Relation.from_edges(wins, range(size))


def wins_of(relation):
    rows, columns = relation.to_array().nonzero()
    return {(relation.names[i], relation.names[j]) for i, j in zip(rows, columns, strict=True)}


def oracle_of(relation, measure="margins", among=None):
    counts = dict.fromkeys(wins_of(relation), 1)
    if relation._counts:
        rows = zip(relation.names, solcon.matrix(relation, "counts").rows(), strict=True)
        counts = {(a, b): n for a, row in rows for b, n in zip(relation.names, row, strict=True)}
    return CountsOracle(among or relation.names, counts, measure)


def random_counts(count, sizes, seed=0):
    """Pairs meet different numbers of times. Few different counts make for equal strengths."""
    rng = random.Random(seed)
    for _ in range(count):
        size = rng.choice(sizes)
        values = rng.choice(((0, 1, 2), (0, 1, 2, 3, 5), (0.1, 0.2, 0.3, 0.4), range(60)))
        cells = [[rng.choice(values) * (i != j) for j in range(size)] for i in range(size)]
        yield solcon.read(np.array(cells), counts=True)


def random_relations(count, sizes, seed=0):
    """A third are tournaments. Some lean to an order, which makes for long paths."""
    rng = random.Random(seed)
    for _ in range(count):
        size, tied = rng.choice(sizes), rng.choice((0, 0, 0.15, 0.3, 0.5, 0.7))
        upset_near, upset_far = rng.choice(((0.5, 0.5), (0.5, 0.5), (0.3, 0.2), (0.9, 0.03)))
        place = rng.sample(range(size), size)
        wins = [
            (place[j], place[i])[
                :: 1 if rng.random() < (upset_near if j == i + 1 else upset_far) else -1
            ]
            for i, j in combinations(range(size), 2)
            if rng.random() >= tied
        ]
        yield numbered(size, wins)


@st.composite
def relations(draw, names=None, smallest=1, largest=8):
    names = names if names is not None else st.from_regex(r"[g-s]{3,5}q", fullmatch=True)
    labels = draw(st.lists(names, min_size=smallest, max_size=largest, unique=True))
    outcomes = [(pair, draw(st.sampled_from((1, -1, 0)))) for pair in combinations(labels, 2)]
    return solcon.Relation.from_edges([pair[::way] for pair, way in outcomes if way], labels)


def read_text(text, **options):
    return solcon.read(as_file(text), **options)


def beats(text, **options):
    """The wins of a text as sorted "winner>loser" words."""
    return " ".join(sorted(f"{a}>{b}" for a, b in wins_of(read_text(text, **options))))


def written(result, form):
    return "".join(all_formats()[form].write(result, Target()))


def as_file(text):
    return io.BytesIO(text if isinstance(text, bytes) else text.encode())


def counts_of(relation):
    """Each one's support against each other one, both in the order of the alphabet."""
    names, rows = sorted(relation.names), list(solcon.matrix(relation, "counts").rows())
    return {a: [rows[relation.index(a)][relation.index(b)] for b in names if b != a] for a in names}


def support(relation, one, other):
    return list(solcon.matrix(relation, "counts").rows())[relation.index(one)][
        relation.index(other)
    ]


def first_offer(text):
    return read_text(text, **solcon.inspect(as_file(text)).readings[0].keywords)
