"""What a reading gives, in one line."""

from __future__ import annotations

from collections.abc import Sequence

from solcon.model.ballots import Ballots
from solcon.model.observations import Sample
from solcon.readers.options import as_typed
from solcon.readers.understanding import Understood
from solcon.text import count_of, listing, shown

_LONGEST = 30


def summary(found: Understood) -> str:
    """Such as "4 candidates, 312 ballots, 1 is best: Ann, Bo, Cy and Di"."""
    relation, sample = found.relation, found.observations
    noun = "candidate" if isinstance(sample, Ballots) else "alternative"
    parts = [count_of(len(relation), noun)]
    if isinstance(sample, Sample):
        parts.append(count_of(sample.total, *sample.unit))
    else:
        parts.append(count_of(relation.decided_pairs, "win"))
    if found.reading.is_cut:
        parts[-1] += f" in the first {found.reading.most_rows:,} rows"
    if found.reading.options.get("table") and (title := found.reading.chosen_title()):
        parts[-1] += " from all its lists" if title == "*" else f" under {shown(title)}"
    # Nothing else in such an offer says what kind of reading it is.
    is_unnamed = found.kind == "matrix" and "kind" not in found.reading.options
    manner = found.reading.manner or "each row against each column" * is_unnamed
    if isinstance(sample, Ballots) and sample.puts_some_last:
        manner = ", ".join(filter(None, [manner, "those left out are last"]))
    if found.reading.options.get("repeats") == "mean":
        manner += "; repeated rows are averaged"
    if blank := found.reading.options.get("blank"):
        manner = ", ".join(filter(None, [manner, f"{as_typed({'blank': blank})[1]} is a blank"]))
    names = _shortened(relation.names[:5]) + list(relation.names[5:])
    names = [shown(name) if "," in name else name for name in names[:5]] + names[5:]
    return f"{', '.join(filter(None, [*parts, manner]))}: {listing(names, 3)}"


def _shortened(names: Sequence[str]) -> list[str]:
    """Where they start alike, it is their ends that tell them apart."""
    if len({name[:_LONGEST] for name in names}) == 1 < len(names):
        return [f"…{name[1 - _LONGEST :]}" for name in names]
    return [name if len(name) <= _LONGEST else f"{name[: _LONGEST - 1]}…" for name in names]
