"""What the majorities say, in plain words."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Literal, NamedTuple

import numpy as np

from solcon.engine import Indices
from solcon.model.games import Games
from solcon.model.relation import Relation
from solcon.rules.analysis import Analysis
from solcon.rules.cycles import top_cycle
from solcon.text import as_member, as_score, listing

_NAMED, _MOST_STEPS = 8, 10


class Verdict(NamedTuple):
    kind: Literal["winner", "tie", "cycle"]
    text: str
    has_counts: bool


def verdict_on(analysis: Analysis, relation: Relation) -> Verdict:
    verdict = _in_words(analysis, relation.names)
    # In a league, 1–0 would be taken for the score of a match.
    if isinstance(relation._observations, Games) and "–" in verdict.text:
        unmet = "; at 0–0 the two only drew, or never met" * ("(0–0)" in verdict.text)
        return verdict._replace(text=f"{verdict.text} The figures are games won{unmet}.")
    return verdict


def _in_words(analysis: Analysis, names: Sequence[str]) -> Verdict:
    words, has_counts = _Words(analysis, names), analysis.given.counts is not None
    if analysis.smith_size == 1:
        return Verdict("winner", words.winner(), has_counts)
    if len(unbeaten := np.flatnonzero(~analysis.top.M.any_by_column())):
        return Verdict("tie", words.unbeaten(unbeaten), has_counts)
    return Verdict("cycle", words.cycle(), has_counts)


class _Words:
    """Alternatives go by their places in `analysis.order`."""

    def __init__(self, analysis: Analysis, names: Sequence[str]) -> None:
        self._analysis, self._names = analysis, names
        self._order, self._counts = analysis.order, analysis.given.counts

    def _say(self, places: Sequence[int] | Indices, most: int = _NAMED) -> str:
        names = [self._names[number] for number in self._order[places].tolist()]
        return listing(list(map(as_member, names)) if names[1:] else names, most)

    def _against(self, own: int, other: int) -> str:
        pair = self._order[[own, other]].tolist()
        score = f" ({as_score(self._counts.pair(*pair))})" if self._counts else ""
        return self._say([other]) + score

    def winner(self) -> str:
        name, others = self._say([0]), self._order[1:]
        if len(others) < 2:
            rest = f"beats {self._against(0, 1)}" if len(others) else "is the only alternative"
            return f"{name} {rest}."
        narrowest = ""
        if self._counts:
            first = self._order[:1]
            own, their = self._counts.between(first, others), self._counts.between(others, first)
            narrowest = f", most narrowly {self._against(0, 1 + int(np.argmin(own - their)))}"
        whom = "both" if len(others) == 2 else f"all {len(others):,}"
        return f"{name} beats {whom} others head to head{narrowest}."

    def unbeaten(self, places: Indices) -> str:
        opening = "Nobody beats all others, because of ties."
        if not self._analysis.given.M.any_by_column().any():
            return "Nobody beats anyone: every pair is tied."
        if len(places) > 1:
            example = f"{self._say(places[:1])} ties with {self._against(*places[:2])}"
            return f"{opening} {self._say(places)} are beaten by nobody; {example}."
        tied = np.flatnonzero(self._analysis.top.T.row(places[0])).tolist()
        rivals = [self._against(places[0], other) for other in tied[:4]] + [""] * len(tied[4:])
        return (
            f"{opening} Only {self._say(places)} is unbeaten, and ties with {listing(rivals, 3)}."
        )

    def cycle(self) -> str:
        cycle, top = top_cycle(self._analysis.top.M), self._analysis.smith_size
        pairs = list(zip(cycle, [*cycle[1:], cycle[0]], strict=True))
        shown = pairs if len(pairs) <= _MOST_STEPS else pairs[:3]
        steps = [f"{self._say([a])} beats {self._against(a, b)}" for a, b in shown]
        if len(shown) < len(pairs):
            steps.append(f"so on, back to {self._say(cycle[:1])} in {len(pairs):,} steps")
        run, rest = listing(steps, None, ", and "), len(self._order) - top
        others = "the other one" if rest == 1 else f"the remaining {rest:,}"
        if len(cycle) == top:
            below = f" Each of them beats {others}." * bool(rest)
            return f"Nobody beats all others: {self._say(cycle)} form a cycle. {run}.{below}"
        group = f"among all {top:,}"
        if top > max(rest, _NAMED) and rest:
            group = f"among {top:,} of the {top + rest:,}"
        elif rest:
            group = f"among {top:,} ({self._say(np.arange(top))}), each of whom beats {others}"
        return (
            f"Nobody beats all others: wins and ties go round {group}. One cycle: {run}."
            if self._analysis.top.tied_pairs
            else f"Nobody beats all others: wins go round {group}. One cycle: {run}."
        )
