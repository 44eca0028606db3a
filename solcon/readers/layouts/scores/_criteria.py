"""From a score table to criteria: which count, which way round, and with what weight."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from decimal import Decimal
from functools import partial
from itertools import accumulate, chain, compress

import numpy as np
from numpy.typing import NDArray

from solcon.errors import InputError
from solcon.model.criteria import Criteria
from solcon.readers.cells.headings import find_column, find_columns, folded, split_names
from solcon.readers.cells.numbers import is_missing, levels_of, readings, require_one_scale
from solcon.readers.cells.sentinels import note_lone_negative, note_sentinel
from solcon.readers.layouts.scores._headings import says_lower, sounds_lower
from solcon.readers.layouts.scores._table import ScoreTable, are_places, figures
from solcon.readers.reading import Reading
from solcon.text import count_of, listing, shown

SCORE_OPTIONS = (
    *("columns", "name_column", "lower_is_better", "weights", "transpose"),
    *("unranked", "repeats", "two_numbers", "labels"),
)
_SAYS_LOWER = re.compile(r"(?i)\b(lower|smaller|less) (\w+ )?(is|are|=) better")
_MOST_NAMED, _SEARCHED = 30, 20_000


def as_criteria(
    reading: Reading, table: ScoreTable, criteria: list[int], turned_ones: str | Sequence[str] = ()
) -> Criteria:
    """`turned_ones` takes the place of --lower-is-better."""
    reading.admit(len(table.names))
    wanted = turned_ones or reading.options.get("lower_is_better") or ()
    lower = _lower_is_better(reading, table, criteria, wanted)
    weights = _weights(reading, table, criteria)
    levels = _levels(reading, table, criteria)
    levels[[criterion in lower for criterion in criteria]] *= -1
    titles = [table.titles[criterion] or f"column {criterion + 1}" for criterion in criteria]
    are_all_lower = lower.issuperset(criteria)
    remarks = [
        ["lower is better"] * (criterion in lower and not are_all_lower)
        + [f"weight {weight}"] * (weight != 1)
        for criterion, weight in zip(criteria, weights, strict=True)
    ]
    used = count_of(len(criteria), "criterion", "criteria")
    way = "lower is better" if are_all_lower else "higher is better unless marked"
    reading.note(f"{used}, {way}: {_with_remarks(titles, remarks)}")
    if reading.options.get("unranked") == "last" and np.isnan(levels).any():
        reading.note(f"{count_of(int(np.isnan(levels).sum()), 'missing cell')} placed last, tied")
        levels[np.isnan(levels)] = -np.inf
    turned = [title for n, title in zip(criteria, titles, strict=True) if n in lower]
    upright = [title for n, title in zip(criteria, titles, strict=True) if n not in lower]
    if len(table.measures) > 1:
        turned = [name for name, own in table.measures.items() if own[0] in lower]
        upright = [name for name in table.measures if name not in turned]
    ways = (("lower", turned), ("higher", upright))
    reading.manner = "; ".join(f"{way} is better on {_on_a_line(own)}" for way, own in ways if own)
    reading.manner += "; missing is last" * bool(np.isinf(levels).any())
    return Criteria(table.names, titles, levels, weights)


def _on_a_line(titles: list[str]) -> str:
    return listing(titles, max(2, sum(end < 160 for end in accumulate(len(t) + 2 for t in titles))))


def _with_remarks(titles: list[str], remarks: list[list[str]]) -> str:
    """A list that is cut short still shows some with remarks and some without."""
    pairs = zip(titles, remarks, strict=True)
    described = [f"{title} ({', '.join(own)})" if own else title for title, own in pairs]
    if len(titles) <= _MOST_NAMED or all(remarks) or not any(remarks):
        return listing(described, _MOST_NAMED)
    plain = [title for title, own in zip(titles, remarks, strict=True) if not own]
    marked = list(compress(described, remarks))
    return "; ".join(listing(own, _MOST_NAMED // 2) for own in (plain, marked))


def _among_criteria(name: str, table: ScoreTable, criteria: list[int], option: str) -> int:
    column = find_column(name, table.titles, option)
    if column not in criteria:
        raise InputError(f"{option} names {shown(name)}, which is no criterion", "see --columns")
    return column


def _lower_is_better(
    reading: Reading, table: ScoreTable, criteria: list[int], wanted: str | Sequence[str]
) -> set[int]:
    names = split_names(wanted, table.titles)
    if names == ["all"] and "all" not in table.titles:
        return set(criteria)
    lower = {n for n in criteria if says_lower(table.titles[n])}
    for name in names:
        columns = [
            n for title, own in table.measures.items() if folded(title) == folded(name) for n in own
        ] or find_columns([name], table.titles, "--lower-is-better")
        if not set(columns).intersection(criteria):
            cause = f"--lower-is-better names {shown(name)}, which is no criterion"
            raise InputError(cause, "see --columns")
        lower.update(columns)
    if ranks := [n for n in criteria if n not in lower and are_places(table.cells[n] or [])]:
        titles = listing([shown(table.titles[n]) for n in ranks])
        reading.note(
            f"{titles} may hold ranks, yet higher was taken as better (see --lower-is-better)"
        )
    if (
        not lower
        and not reading.binary_container
        and _SAYS_LOWER.search(reading.text, 0, _SEARCHED)
    ):
        reading.note("the text says that lower is better; say where with --lower-is-better")
        reading.likelier.append({"lower_is_better": "all"})
    doubtful = [n for n in criteria if n not in lower and sounds_lower(table.titles[n])]
    # Rows are often data sets, one of which may be called "time" by chance.
    is_chance = reading.options.get("transpose") and 3 * len(doubtful) < len(criteria)
    if doubtful and not wanted and not is_chance:
        titles = listing([shown(table.titles[n]) for n in doubtful])
        reading.note(f"higher was taken as better on {titles}; if not, pass --lower-is-better")
    return lower


def _weights(reading: Reading, table: ScoreTable, criteria: list[int]) -> list[Decimal]:
    given = reading.options.get("weights")
    if given is None:
        return [Decimal(1)] * len(criteria)
    if isinstance(given, str) and "=" in given:
        pairs = re.findall(r"\s*(.+?)\s*=([^,=]*)(?:,|$)", given)
        if ",".join(f"{name}={weight}" for name, weight in pairs).replace(" ", "") != given.replace(
            " ", ""
        ):
            raise InputError("--weights cannot be read", "write 2,1,1 or name=2,other=0.5")
        given = dict(pairs)
    if isinstance(given, Mapping):
        named = {_among_criteria(n, table, criteria, "--weights"): w for n, w in given.items()}
        texts = [str(named.get(criterion, 1)) for criterion in criteria]
    else:
        texts = given.split(",") if isinstance(given, str) else [str(weight) for weight in given]
    if len(texts) != len(criteria):
        titles = listing([shown(table.titles[criterion]) for criterion in criteria])
        cause = f"--weights has {count_of(len(texts), 'number')} for {titles}"
        raise InputError(cause, "give one for each criterion, or name=weight")
    weights = []
    for text in texts:
        weight = readings(text.strip())[0]
        if weight is None or not weight.is_finite() or weight < 0:
            fix = "give a number that is not negative, and use --lower-is-better to turn one round"
            raise InputError(f"{shown(text)} cannot be a weight", fix)
        weights.append(weight)
    return weights


def _levels(reading: Reading, table: ScoreTable, criteria: list[int]) -> NDArray[np.float32]:
    """Each score as its rank among the distinct ones, which is exact; NaN where it is missing."""
    plain = [
        figures(reading, table.cells[n] or [], partial(lambda n, row: table.place(row, n), n))
        for n in criteria
    ]

    def place(cell: str, among: range) -> str:
        index = next(index for index in among if cell in plain[index])
        return table.place(plain[index].index(cell), criteria[index])

    try:
        values = reading.numbers().read(chain(*plain), partial(place, among=range(len(criteria))))
    except InputError as error:
        # A missing score only abstains, so a slip of the hand can be done without.
        odd = [
            c for c in dict.fromkeys(chain(*plain)) if readings(c)[0] is None and not is_missing(c)
        ]
        if not error._tries and 0 < len(odd) < 3 and sum(map(len, plain)) > 50:
            error._or_try({"blank": odd})
        raise
    note_sentinel(reading, values.values())
    levels = np.empty((len(criteria), len(table.names)), dtype=np.float32)
    for index, cells in enumerate(plain):
        own = {cell: values[cell] for cell in cells}
        require_one_scale(own, partial(place, among=range(index, index + 1)))
        note_lone_negative(reading, own)
        level_of = levels_of(own)
        levels[index] = [level_of.get(cell, np.nan) for cell in cells]
    return levels
