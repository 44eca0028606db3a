"""Ratings as numbers, or as grades in words."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection
from decimal import Decimal
from itertools import chain

from solcon.errors import InputError
from solcon.readers.cells.headings import folded, split_names
from solcon.readers.cells.numbers import is_number, is_word, levels_of
from solcon.readers.cells.ranks import is_unmarked
from solcon.readers.cells.sentinels import note_sentinel
from solcon.readers.reading import Reading
from solcon.text import listing, shown

# Scales whose order is not in doubt, best first. They are offered, never assumed.
_SCALES = (
    "s+,s,s-,a+,a,a-,b+,b,b-,c+,c,c-,d+,d,d-,e,f",
    "outstanding,excellent,very good,good,fairly good,fair,acceptable,average,passable,mediocre,"
    "insufficient,poor,bad,very poor,very bad,terrible,reject,to reject",
    "love it,like it,it's ok,ok,neutral,meh,dislike it,hate it",
    "love,like,ok,neutral,meh,dislike,hate",
    "very satisfied,satisfied,neutral,dissatisfied,very dissatisfied",
    "yes,if need be,maybe,no",
    "strongly agree,agree,somewhat agree,neutral,somewhat disagree,disagree,strongly disagree",
    "excellent,très bien,bien,assez bien,passable,insuffisant,mauvais,à rejeter",
)
_WITH_WORDS = re.compile(
    r"(?i)([0-9]{1,3}(?:\.[0-9])?) ?(?:/ ?(?:5|10|20|100)|points?|pts|stars?|[-–:=(] ?[^\W\d].*)"
)
_MOST_GRADES = 3
_GOOD = re.compile(
    r"(?i)\b(prefer|love|joy|like|best|yes|ideal|great|good|approve|support|for\b|high"
    r"|pass|correct|solved|success)"
)
_BAD = re.compile(
    r"(?i)\b(no|not|never|cannot|can.t|conflict|hate|bad|poor|against|oppose|low|un\w+|dis\w+"
    r"|fail\w*|incorrect|wrong)\b"
)
_MIDDLING = re.compile(r"(?i)meh|neutral|ok(ay)?|maybe|so.so|indifferent")
_GRADES = [scale.split(",") for scale in _SCALES]


def figure_in(cell: str) -> str:
    """4 of `4 points`, `4/5` and `4 - good`."""
    found = _WITH_WORDS.fullmatch(cell)
    return found[1] if found else cell


def _asked(reading: Reading) -> list[str]:
    return list(map(folded, split_names(reading.options.get("grades") or (), ())))


def is_rating(reading: Reading) -> Callable[[str], bool]:
    grades = set(_asked(reading) or chain.from_iterable(_GRADES))
    return lambda cell: (
        folded(cell) in grades or is_number(figure_in(cell)) or cell.strip("★⭐") == ""
    )


def rating_levels(reading: Reading, cells: Collection[str]) -> dict[str, int]:
    """A level for each cell that is a rating; the lowest level is best."""
    cells = {cell for cell in cells if not is_unmarked(cell)}
    if grades := _asked(reading):
        reading.manner = f"{split_names(reading.options['grades'] or (), ())[0]} is best"
        return {cell: grades.index(folded(cell)) for cell in cells if folded(cell) in grades}
    words = {folded(cell): cell for cell in sorted(cells) if not is_number(figure_in(cell))}
    # Yes and No pass for numbers.
    if "maybe" in words or "if need be" in words:
        words |= {folded(cell): cell for cell in cells if folded(cell) in ("yes", "no")}
    if 2 * len(words) > len(cells) and any(word.strip("★⭐") for word in words):
        scales = (scale for scale in _GRADES if words.keys() <= set(scale))
        raise InputError(
            f"the ratings are words, such as {listing(list(map(shown, words.values())), 3)}",
            "give their order, best first, with --grades",
        )._or_try(
            *({"grades": ",".join(words[g] for g in scale if g in words)} for scale in scales)
        )
    reading.manner = "higher is better"
    figures = {cell: figure_in(cell) for cell in sorted(cells) if is_number(figure_in(cell))}
    known = reading.numbers().read(figures.values(), lambda _: "")
    note_sentinel(reading, known.values())
    values = {cell: known[figure] for cell, figure in figures.items()}
    values |= {cell: Decimal(len(cell)) for cell in cells if not cell.strip("★⭐")}
    return {cell: -level for cell, level in levels_of(values).items()}


def guessed_grades(reading: Reading) -> list[list[str]]:
    """A few words that fill three columns or more, in the orders that their tone allows."""
    table = reading.table()
    columns = [set(table.column(n)[1:]) for n in range(table.width)]
    columns = [{cell for cell in cells if not is_unmarked(cell)} for cells in columns]
    few = [
        cells for cells in columns if 1 < len(cells) <= _MOST_GRADES and all(map(is_word, cells))
    ]
    words = max(few, key=lambda own: (sum(cells <= own for cells in few), len(own)), default=set())
    rows = ([cell for cell in row if cell in words] for row in table.rows[1:])
    # Choices name each candidate once.
    if sum(cells <= words for cells in few) < 3 or 2 * sum(
        len(set(row)) < len(row) for row in rows
    ) < len(table.rows):
        return []
    tone = {word: bool(_BAD.search(word)) - bool(_GOOD.search(word)) for word in sorted(words)}
    order = sorted(tone, key=tone.__getitem__)
    if len(set(tone.values())) == len(tone):
        return [order]
    ends = [word for word in order if not _MIDDLING.fullmatch(word)]
    order = [*ends[:1], *sorted(words.difference(ends)), *ends[1:]]
    return [order, order[::-1]] if len(ends) == 2 and len(few) > table.width / 2 else []
