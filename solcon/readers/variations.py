"""Readings to try beside one that works, which take the same columns in another sense."""

from __future__ import annotations

from collections.abc import Iterator

from solcon.model.ballots import Ballots
from solcon.readers.cells.headings import naming
from solcon.readers.cells.names import lookalikes
from solcon.readers.prospects import Options
from solcon.readers.understanding import Understood

_MOST_TWINS = 5


def other_senses(found: Understood) -> Iterator[Options]:
    """Short lists may be approvals, or rank the only ones that a voter was shown."""
    options = dict(found.reading.options)
    if isinstance(ballots := found.observations, Ballots) and ballots.puts_some_last:
        roles = [role for _, role in found.reading.columns]
        lists = [n for n, role in enumerate(roles) if role.startswith(("choice ", "the ranking"))]
        if lists and ("count" not in roles or "count_column" in options):
            named = naming(lists, [heading for heading, _ in found.reading.columns])
            yield options | {"kind": "ratings", "layout": "ticked", "columns": named}
        yield options | {"unranked": options.get("unranked", "ignore")}


def merged_twins(found: Understood) -> list[Options]:
    """Names that differ only in case are more often one than two."""
    twins = lookalikes(found.relation.names) if found.reading.merges_names else []
    are_few_words = 0 < len(twins) <= _MOST_TWINS and all(len(name) > 2 for name, _ in twins)
    return [{"same": [f"{other}={name}" for name, other in twins]}] * are_few_words
