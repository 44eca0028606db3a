"""The Condorcet winner and the core."""

from __future__ import annotations

from typing import TYPE_CHECKING

from solcon.engine import Matrix
from solcon.rules.matrices import Majority
from solcon.rules.outcome import Outcome
from solcon.rules.reasons import Reason, reason, unbeaten
from solcon.rules.registry import evidence, formula

if TYPE_CHECKING:
    from solcon.rules.case import Case


@formula(
    title="Condorcet winner",
    symbol="CW",
    aliases=("cw", "condorcet"),
    definition="beats all others",
    formula="full(M+E)",
    source="Condorcet 1785",
    place=1,
    within_smith=True,
    when_empty="nobody beats all others",
    example="[]",
)
def condorcet_winner(m: Majority) -> Matrix:
    return m.M + m.E


@formula(
    title="Core",
    symbol="Cr",
    aliases=("cr", "weak-condorcet"),
    definition="is beaten by nobody",
    formula="full(U)",
    source="older than the paper",
    place=2,
    within_smith=True,
    when_empty="everyone is beaten by someone",
    example="[]",
)
def core(m: Majority) -> Matrix:
    return m.U


@evidence(condorcet_winner)
def why_condorcet_winner(case: Case, who: int, _: Outcome) -> Reason:
    name, above, tied = case.names[who], case.above[who], case.tied[who]
    if not above | tied:
        others = f": {case.say_opponents(who, case.below[who])}" if case.below[who] else ""
        text = f"{name} beats every other alternative{others}."
        return reason("beats all others", text, "beats_all", beats=case.named(case.below[who]))
    faults = [f"loses to {case.say_opponents(who, above)}"] if above else []
    faults += [f"ties with {case.say_opponents(who, tied)}"] if tied else []
    text = f"{name} {', and '.join(faults)}."
    cycle = _top_cycle(case, who)
    if cycle:
        text += f" Nobody beats all others, and wins go round at the top: {case.say_path(cycle)}."
    return reason(
        f"loses to {case.say(above, 2)}" if above else f"ties with {case.say(tied, 2)}",
        text,
        "not_beating_all",
        beaten_by=case.named(above),
        tied_with=case.named(tied),
        cycle=case.named(cycle) or None,
    )


def _top_cycle(case: Case, who: int) -> list[int]:
    """A cycle of wins in the Smith set, through `who` if possible. It ends where it starts."""
    on_cycles = case.on_top_cycles
    if not on_cycles:
        return []
    start = who if who in on_cycles else on_cycles[0]
    layers = case.layers(start, "M")
    nearest = next(layer & case.above[start] for layer in layers if layer & case.above[start])
    return [*case.shortest_paths(layers, "M", nearest & -nearest)[0], start]


@evidence(core)
def why_core(case: Case, who: int, _: Outcome) -> Reason:
    name, above = case.names[who], case.above[who]
    if above:
        text = f"{name} loses to {case.say_opponents(who, above)}."
        return reason(f"loses to {case.say(above, 2)}", text, "beaten", by=case.named(above))
    return unbeaten(case, who)
