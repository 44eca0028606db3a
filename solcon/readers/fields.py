"""Who stands on a set of rankings: candidates who may be none, and contests that may be two."""

from __future__ import annotations

import re
from collections.abc import Collection

from solcon.model.ballots import Ballots
from solcon.model.observations import Note
from solcon.text import listing, shown

_NO_REAL_CANDIDATE = re.compile(r"(?i)(undeclared |unresolved )?write[- ]?ins?|uwi|.*\(withdrawn\)")
_MOST_KINDS = 2000


def note_field(ballots: Ballots, excluded: Collection[int], note: Note) -> None:
    names = (name for n, name in enumerate(ballots.names) if n not in excluded)
    if odd := list(map(shown, filter(_NO_REAL_CANDIDATE.fullmatch, names))):
        note(f"counted like any other candidate: {listing(odd)} (see --exclude)")
    if (
        ballots.unranked_last
        and len(ballots.copies) <= _MOST_KINDS
        and (groups := _groups(ballots))[1:]
    ):
        which = listing([shown(ballots.names[min(group)]) for group in groups], 3)
        note(f"no ballot links the groups around {which}, so they may be separate contests")


def _groups(ballots: Ballots) -> list[set[int]]:
    """Candidates who share a ballot, or are linked by others who do."""
    groups: list[set[int]] = []
    for pile in (pile for pile in ballots.piles if pile.orders.shape[1] > 1):
        for order in map(set, pile.orders.tolist()):
            linked = [group for group in groups if not group.isdisjoint(order)]
            if len(linked) == 1:
                linked[0] |= order
            else:
                groups = [group for group in groups if group not in linked] + [order.union(*linked)]
            if len(groups[0]) == len(ballots.names):
                return groups
    return sorted(groups, key=min)
