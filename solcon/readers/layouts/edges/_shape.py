"""Signs that two columns of names are no winners and losers."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import chain, compress

import numpy as np

from solcon.engine import Indices, Vector
from solcon.readers.containers.records import SPACES
from solcon.readers.reading import Reading
from solcon.text import shown

_POINTS = {"0", "0.0", "0.5", "1", "1.0"}
_MOST_ENDS, _FEWEST_SORTED = 40_000, 6
_PERCENT = re.compile(r"([0-9]{1,2}(\.[0-9]+)?|100(\.0*)?)%?")
# A year, a day as 20310704, or seconds since 1970.
_WHEN = re.compile(r"(19[0-9]|20[0-4])[0-9]((0[1-9]|1[0-2])[0-3][0-9])?|1[0-9]{9}")
_SHARE = re.compile(r"0?\.[0-9]+|[01](\.0*)?|[1-9](\.[0-9]+)?[eE]-[0-9]+")


def doubt_shape(reading: Reading, ends: Indices, names: Sequence[str]) -> None:
    """In a relation, some winners lose too. In a table of two attributes, none do."""
    winners, losers = (
        np.bincount(side, minlength=len(names)) > 0 for side in (ends[::2], ends[1::2])
    )
    pairs, fewest = len(ends) // 2, min(winners.sum(), losers.sum())
    if (winners & losers).any() or fewest < 2 or pairs < 3:
        return
    # Separate pairs of numbered nodes, parted by spaces, are a sparse graph and nothing else.
    are_nodes = fewest == pairs and all(re.search(r"\d", name) for name in names)
    if not (are_nodes and not reading.container and reading.delimiter == SPACES):
        reading.doubt("its two columns share no name")


def note_one_way(reading: Reading, ends: Indices, names: Sequence[str]) -> None:
    """With arrows, `Tom -> Ben` may be a vote."""
    if not 4 < len(ends) <= _MOST_ENDS:
        return
    winners, losers = (set(ends[side::2].tolist()) for side in (0, 1))
    if len(losers) < len(winners) == len(ends) // 2 and winners.isdisjoint(losers):
        first = shown(names[ends[0]])
        reading.note(f"names such as {first} win once and never lose; they were not read as voters")


def are_alphabetical(pairs: Sequence[tuple[str, str]]) -> bool:
    """A list of pairs is often sorted so, and results hardly ever are. t1, t2 and a, b may be."""
    names = set(chain(*pairs))
    if len(names) < _FEWEST_SORTED or len(set(pairs)) < 2 * _FEWEST_SORTED:
        return False
    are_words = all(len(name) > 2 and not name[-1].isdigit() for name in names)
    return are_words and any(all(key(a) < key(b) for a, b in pairs) for key in (str, str.lower))


def note_alphabetical(reading: Reading, ends: Indices, names: Sequence[str]) -> None:
    if are_alphabetical([(names[a], names[b]) for a, b in ends[:400].reshape(-1, 2).tolist()]):
        reading.note("the first of each pair was read as its winner, and is first in the alphabet")


def doubt_lone_names(reading: Reading, ends: Indices, names: Sequence[str]) -> None:
    """Names on lines of their own, over rows of numbers, are what those numbers stand for."""
    is_paired = np.bincount(ends, minlength=len(names)) > 0
    lone = [names[n] for n in np.flatnonzero(~is_paired).tolist() if not names[n].isdecimal()]
    if len(ends) and lone[1:] and all(map(str.isdecimal, compress(names, is_paired))):
        reading.doubt("its pairs are numbers, and its names are in none")


def doubt_loose_lines(
    reading: Reading, ends: Indices, names: Sequence[str], has_arrows: bool
) -> None:
    """Any text parts into pairs at a comma or a space, but its pieces do not recur."""
    meetings = np.bincount(ends, minlength=len(names))
    if not len(ends) or 5 * (meetings > 1).sum() > len(names):
        return
    lone = [names[n] for n in np.flatnonzero(meetings == 0).tolist()]
    sentences = [name for name in (lone if has_arrows else names) if len(name.split()) > 5]
    is_spaced = not reading.container and reading.delimiter == SPACES
    # A list of names, of which some have two words.
    are_names = is_spaced and not any(map(str.isdigit, "".join(lone)))
    most_lone = len(ends) * (0.5 if are_names else 4 if is_spaced else 50)
    if sentences:
        reading.doubt(f"names such as {shown(sentences[0])} look like prose")
    elif len(lone) > max(10, most_lone) and not has_arrows:
        reading.doubt(f"{len(lone)} of its {len(names)} names are in no pair")


def doubt_settings(reading: Reading, names: Sequence[str], tied: Vector) -> None:
    if len(tied) > 2 and tied.all() and len(names) > 1.5 * len(tied):
        reading.doubt("it holds no win, and its ties look like settings")


def repeats_a_side(rows: Sequence[Sequence[str]]) -> bool:
    """Whether the third cell is always one of the first two, and not always the same."""
    return len(rows) > 3 and all(r[2] in r[:2] for r in rows) and len({r[2] for r in rows}) > 2


def look_like_results(rows: Sequence[Sequence[str]]) -> bool:
    """Whether they end in 1 and 0, and most pairs with a 0 lack the opposite that a matrix has."""
    if not {"0", "1"} <= {row[2].removesuffix(".0") for row in rows} <= _POINTS:
        return False
    pairs = {(row[0], row[1]) for row in rows}
    lost = [row for row in rows if float(row[2]) == 0 and row[0] != row[1]]
    is_grid = len(pairs) == len(rows) and any(one == two for one, two in pairs)
    return not is_grid and 2 * sum((row[1], row[0]) not in pairs for row in lost) > len(lost)


def look_like_rates(ends: Indices, weights: Sequence[str]) -> bool:
    """Whether each pair has one weight, between 0 and 1 and on both sides of a half."""
    if len(weights) < 3 or not all(map(_SHARE.fullmatch, weights)):
        return False
    values, pairs = set(map(float, weights)), np.sort(ends.reshape(-1, 2), axis=1)
    is_once = len(np.unique(pairs, axis=0)) == len(pairs)
    return is_once and any(0 < value < 0.5 for value in values) and max(values) > 0.5


def _look_like_percentages(ends: Indices, weights: Sequence[str]) -> bool:
    """Whether the pairs are listed as a loop gives them, so that the first name always wins."""
    size = int(ends.max(initial=0)) + 1
    if (
        len(weights) != size * (size - 1) // 2
        or size < 4
        or not all(map(_PERCENT.fullmatch, weights))
    ):
        return False
    is_listed = bool((ends[::2] < ends[1::2]).all())
    values = [float(cell.rstrip("%")) for cell in set(weights)]
    return is_listed and min(values) < 50 < max(values)


def doubt_rates(reading: Reading, ends: Indices, weights: Sequence[str], is_headed: bool) -> None:
    sign = "its weights may be win rates, of which one below a half is a loss"
    are_rates = look_like_rates(ends, weights)
    if are_rates and not is_headed:
        reading.doubt(sign, is_slight=True)
    elif are_rates or _look_like_percentages(ends, weights):
        reading.note(f"{sign}; they were read as support (see --layout rates)")


def doubt_weights(
    reading: Reading, ends: Indices, names: Sequence[str], weights: Sequence[str]
) -> None:
    """A third number that is a node too may be a third choice, or the winner."""
    sides = (map(names.__getitem__, ends[side:_MOST_ENDS:2].tolist()) for side in (0, 1))
    rows = list(zip(*sides, weights, strict=False))
    if look_like_results(rows) and set(weights) <= _POINTS:
        reading.doubt("its weights may be results, of which 0 is a loss", is_slight=True)
    if len(set(weights[:200])) > 1 < len(weights) - 2 and all(map(_WHEN.fullmatch, weights)):
        reading.doubt("its weights look like years or dates")
    if repeats_a_side(rows):
        reading.doubt("each weight is one of the two names before it, as a winner would be")
    if len(weights) > 9 and all(map(str.isdecimal, chain(names, weights))):
        triples = zip(ends[::2], ends[1::2], weights, strict=True)
        is_rising = all(int(names[a]) < int(names[b]) < int(c) for a, b, c in triples)
        if is_rising and len({*zip(ends[::2], ends[1::2], strict=True)}) < 0.7 * len(weights):
            reading.doubt("each line looks like a set of three numbers", is_slight=True)
    if len(weights) < 4 or 5 * sum(map(set(names).__contains__, weights)) < 4 * len(weights):
        return
    pairs = [(names[one], names[two]) for one, two in zip(ends[::2], ends[1::2], strict=True)]
    # How often as many true weights would all miss their own ends.
    chance = (1 - 2 / max(len(names), 3)) ** len(weights)
    is_apart = chance < 0.1 and all(
        cell not in own for own, cell in zip(pairs, weights, strict=True)
    )
    is_repeated = len(set(pairs)) < 0.7 * len(pairs) and set(weights) == set(names)
    if is_apart or is_repeated:
        reading.doubt("its weights look like a third name on each line", is_slight=True)
