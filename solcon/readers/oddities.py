"""Signs in the names that an input was misread, whatever its layout."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import chain

from solcon.readers.cells.headings import ORDINALS
from solcon.readers.cells.names import told_apart
from solcon.text import listing, shown

_UUID = r"[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}"
_DATE = r"\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{2,4}"
_SEVERAL, _IDS = "several names", "ids"
_SIGNS = (
    # What such names look like, their pattern, and the share of all names that makes it odd.
    ("error values", r"#(n/a|div/0!|value!|ref!|name\?|num!|null!)", 0),
    (_SEVERAL, r".*[^<\s]\s*>\s*\S.*|.*\S\s*[;|]\s*\S.*|.*\t.*", 0.15),
    ("pieces of code or markup", r".*[{}\[]|[}\]].*|<.*[^>]|\"?\w+\":", 0.3),
    ("dates", rf"({_DATE})([ T].*)?|\d\d?:\d\d(:\d\d)?", 0.2),
    (_IDS, rf"{_UUID}|(?=.*\d)[0-9a-f]{{20,}}|r_\w{{12,}}|\S+@\S+\.\w+|\d+(\.\d+){{3}}", 0.2),
    ("ranks", rf"(\d+(st|nd|rd|th)|{'|'.join(ORDINALS)})( \w+)?|(rank|choice) ?#?\d+", 0.3),
    ("ratings", r"\d{1,3} ?(points?|pts|stars?|/ ?(5|10))", 0.5),
    ("measurements", r"(?!\d{3,}\.0$)[-+]?\d*\.\d+(e[-+]?\d+)?%?|\d+%", 0.3),
    ("rows of a table", r"(?!.*\(.*,.*\))[^,]*(,[^, ][^,]*){2,}", 0.3),
    # With a capital, Ditto and Nobody are names.
    ("remarks", r"(?-i:ditto|idem|nobody)|same as .*|(total|winner): .*|beats:|\(none\)", 0),
    ("counts", r"\([0-9]+\)", 0),
    ("labels of fields", r"[^\W\d][\w -]*:", 0.2),
    ("counts with names", r"\d+\s*[:*×]\s*\D.*|.*\D\s*\*\s*\d+|\d+:", 0.2),
)
_FIELD = re.compile(
    r"(?i)round|week|year|season|episode|points?|score|rank|votes?|goals|wins|losses|count|total"
)
_FIGURE = re.compile(r"^\d{1,2}[.)] |\s*\(\d{1,3}([.,]\d+)?%?\)$|: ?\d{1,3}$")
_HOLDS_NAMES = re.compile(r"choice \d+|the ranking|those approved|candidate|side.*|winner|loser")
_MOST_CHECKED = 2000


def odd_names(names: Sequence[str], are_headings: bool) -> Iterator[str]:
    # An arrow in a remark, as in "Ours (CNN->LSTM)", joins no names.
    names = [re.sub(r"(?<=\S) (\(.*)->(.*\))", r" \1→\2", n[:200]) for n in names[:_MOST_CHECKED]]
    # The code of a question, as in "Q6 | Mars", stands before every name.
    if are_headings and len({name.partition(" | ")[0] for name in names}) == 1 < len(names):
        names = [name.partition(" | ")[2] for name in names]
    for what, pattern, share in _SIGNS:
        odd = list(filter(re.compile(pattern, re.IGNORECASE).fullmatch, names))
        is_usual = are_headings and what in ("counts with names", "labels of fields")
        if len(odd) > share * len(names) and not is_usual:
            yield f"names such as {shown(odd[0])} look like {what}"
    fields = [name for name in names if are_headings and _FIELD.fullmatch(name)]
    if 2 * len(fields) > len(names):
        yield f"{listing(list(map(shown, fields)), 2)} look like no candidates"
    for pair in (("true", "false"), ("win", "loss")):
        if set(map(str.lower, names)).issuperset(pair):
            yield f"{pair[0]!r} and {pair[1]!r} are among the names"
    games = [sides for name in names if (sides := re.split(" (?:vs?\\.?|versus) ", name))[1:]]
    if len(games) > 0.4 * len(names) and len(set(chain(*games))) <= len(games):
        yield f"names such as {shown(' v '.join(games[0]))} look like games"
    known = set(names)
    joined = (
        name for name in names if known.intersection(map(str.strip, re.split("[>;|]", name)[1:]))
    )
    if several := next(joined, None):
        yield f"{shown(several)} looks like {_SEVERAL}"
    counted = [
        name
        for name in names
        if (bare := re.sub(r"^\d+\s+|\s+(\(\d{1,3}\)|[x×]\d+)$", "", name)) != name
        and bare in known
    ]
    if counted:
        yield f"{shown(counted[0])} looks like a count with a name"
    elif twins := _with_other_figures(names):
        yield f"{listing(list(map(shown, twins)), 2)} look like one name with different figures"


def headings_among(names: Sequence[str], columns: Sequence[tuple[str, str]]) -> Iterator[str]:
    """Where cells hold the names, so does a first row that was taken for a header by mistake."""
    headings = (top for top, role in columns if _HOLDS_NAMES.fullmatch(role))
    pieces = [
        own for top in headings for piece in re.split("[,;>|]", top) if (own := piece.strip())
    ]
    known = set(names).intersection(pieces)
    if 2 * len(known) > len(pieces) and not all(map(str.isdecimal, known)):
        yield f"the first row names {shown(min(known))}, yet was left out as a header"


def may_be_meant(sign: str, kind: str, layout: str) -> bool:
    """A title beside scores may hold any sign, and a program's lists and games may name by id."""
    if sign.endswith(_SEVERAL):
        return kind == "scores"
    return sign.endswith(f"like {_IDS}") and layout in ("cell", "ticked", "games", "rates")


def _with_other_figures(names: Sequence[str]) -> list[str]:
    """Where nearly every name has a small number beside it, and comes again with another."""
    twins = defaultdict(list)
    for name in names:
        if (bare := _FIGURE.sub("", name)) != name:
            twins[bare].append(name)
    # --repeats apart numbers its names so.
    shared = [
        own for bare, own in twins.items() if own[1:] and own != told_apart([bare] * len(own))
    ]
    return shared[0] if shared[1:] and sum(map(len, shared)) > 0.7 * len(names) else []
