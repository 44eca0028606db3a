"""Lines such as `5: A > B` that people type, with words and signs that ABIF takes for names."""

from __future__ import annotations

import re
from collections import Counter

from solcon.readers.cells.phrases import with_remarks
from solcon.readers.cells.ranks import is_no_candidate


def is_free_text(opening: str) -> bool:
    ballots = re.findall(r"(?m)^[0-9.]+ *: *(.*)", opening)
    if not ballots or re.search(r"""[\["#{]""", opening):
        return False
    if re.search(r"(?m) [<≈~∼&] |^\w*[^\W\d]: ", opening):
        return True
    rows = [[name.strip() for name in re.split("[>=]", text)] for text in ballots]
    if "/" in opening:
        return _have_slashes(rows)
    if ">" not in opening:
        are_letters = len({"".join(sorted(text)) for text in ballots}) == 1 < len(set(ballots))
        return are_letters or all(" - " in text for text in ballots)
    ranked = {name for row in rows if row[1:] for name in row}
    alone = {row[0] for row in rows} - ranked
    return (
        bool(with_remarks(list(ranked | alone)))
        or any(" " in name and is_no_candidate(name) for name in ranked)
        or any(map(_is_no_ballot, alone))
        or (len(ranked) > 1 and all(name.count(", ") == 1 for name in ranked) and _stay(ranked))
    )


def _have_slashes(rows: list[list[str]]) -> bool:
    """Among plain names, "ViT-B/16" is the same in any place on a ballot, as a rating is not."""
    places = {(name, place) for row in rows for place, name in enumerate(row)}
    uses = Counter(name for name, _ in places)
    slashed = [name for name in uses if "/" in name]
    is_fixed = all(uses[name] > 1 and name.partition("/")[0] not in uses for name in slashed)
    return is_fixed and len(slashed) < len(uses)


def _is_no_ballot(text: str) -> bool:
    """None may be a candidate."""
    is_phrase = text.islower() and " " in text
    return is_phrase or text.lower() == "total" or (is_no_candidate(text) and text != "None")


def _stay(pairs: set[str]) -> bool:
    """The parts of "Lee, Ann" stay together, as two candidates who are ranked equally do not."""
    parts = [part for pair in pairs for part in pair.split(", ")]
    return len(set(parts)) == len(parts)
