"""What a reading gives, in one line."""

from __future__ import annotations

from solcon.model.ballots import Ballots
from solcon.model.observations import Sample
from solcon.readers.options import as_typed
from solcon.readers.understanding import Understood
from solcon.text import count_of, listing, shown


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
    number = found.reading.options.get("table")
    if number and (titles := found.reading.table_titles()):
        title = titles[int(number) - 1]
        parts[-1] += {"": "", "*": " from all its lists"}.get(title, f" under {shown(title)}")
    # Nothing else in such an offer says what kind of reading it is.
    is_unnamed = found.kind == "matrix" and "kind" not in found.reading.options
    manner = found.reading.manner or "each row against each column" * is_unnamed
    if blank := found.reading.options.get("blank"):
        manner = ", ".join(filter(None, [manner, f"{as_typed({'blank': blank})[1]} is a blank"]))
    names = [name if len(name) <= 30 else f"{name[:29]}…" for name in relation.names]
    names = [shown(name) if "," in name else name for name in names[:5]] + names[5:]
    return f"{', '.join(filter(None, [*parts, manner]))}: {listing(names, 3)}"
