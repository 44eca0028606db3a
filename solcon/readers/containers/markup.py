"""Numbers in typeset cells. Taking markup out must neither join two figures nor lose a power."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable

from solcon.readers.containers.identify import Rows
from solcon.readers.containers.looks import note_counted
from solcon.readers.containers.table import cell_at

# A container leaves these where markup stood, and around what it raises or strikes out. Unicode
# keeps them out of any text.
GAP, RAISED, RAISED_END, STRUCK, STRUCK_END = map(chr, range(0xFDD0, 0xFDD5))
_MARKS = {"sup": RAISED, "/sup": RAISED_END} | {
    end + tag: mark
    for tag in ("s", "del", "strike")
    for end, mark in (("", STRUCK), ("/", STRUCK_END))
}
_STRUCK = re.compile(rf"{STRUCK}[^{STRUCK_END}]*{STRUCK_END}?")
_RAISED = re.compile(rf"{RAISED}[^{RAISED_END}]*{RAISED_END}?")
_FIGURE = r"[-−+]?[0-9]{1,30}(?:\.[0-9]{1,30})?"
_EXPONENT = rf"{RAISED} ?([-−+]?[0-9]{{1,2}}) ?{RAISED_END}"
_POWER = re.compile(rf"(?:({_FIGURE}) ?[×x·*] ?)?(10|2) ?{_EXPONENT}")
_MARKED = re.compile(rf"[0-9]{_EXPONENT}")
_TWO_FIGURES = re.compile(rf"({_FIGURE})[ {GAP}]*{GAP}[ {GAP}]*([0-9]*\.?[0-9]+)")


def mark_of(tag: str) -> str:
    return _MARKS.get(tag, GAP)


def settled(rows: Rows, note: Callable[[str], None], raises_footnotes: bool = True) -> Rows:
    done = [(line, list(map(plain, row))) for line, row in rows]
    struck = (line for line, row in rows if any(STRUCK in c and not _amended(c) for c in row))
    note_counted(note, "struck out", "line", struck)
    raised: dict[int, dict[int, str]] = defaultdict(dict)
    for index, (_, row) in enumerate(rows):
        for column in (n for n, cell in enumerate(row) if RAISED in cell):
            raised[column][index] = row[column].replace(GAP, "").strip()
    for column, cells in raised.items():
        powers = {n: found for n, cell in cells.items() if (found := _POWER.fullmatch(cell))}
        others = [cell_at(row, column) for _, row in done]
        if raises_footnotes and not _are_powers(powers.values(), cells.values(), others):
            powers = {n: found for n, found in powers.items() if found[1]}
        for index, found in powers.items():
            done[index][1][column] = _value(found)
            note("raised figures after 10 or 2 were read as powers, and not as footnotes")
    return done


def _are_powers(
    powers: Collection[re.Match[str]], raised: Iterable[str], others: list[str]
) -> bool:
    """They may mark footnotes, as they do on other numbers, unless the column has their size."""
    if any(_MARKED.search(cell) and not _POWER.fullmatch(cell) for cell in raised):
        return False
    has_large = any(re.fullmatch(r"[0-9][0-9,]{2,}(\.[0-9]+)?", cell) for cell in others)
    exponents = {found[3] for found in powers} - {"1"}
    return len(exponents) > 1 or any(has_large or not each.isdecimal() for each in exponents)


def plain(cell: str) -> str:
    """A second figure, such as a spread in small type, goes into brackets."""
    if STRUCK in cell or STRUCK_END in cell:
        cell = (_amended(cell) or cell).replace(STRUCK, GAP).replace(STRUCK_END, GAP)
    text = _RAISED.sub("", cell).replace(RAISED_END, "").strip(f" {GAP}")
    if GAP in text and (both := _TWO_FIGURES.fullmatch(text)):
        is_one_number = "." not in both[1] and re.fullmatch(r"[0-9]{3}|\.[0-9]+", both[2])
        if not is_one_number:
            return f"{both[1]} ({both[2]})"
    return " ".join(text.replace(GAP, "").split())


def _amended(cell: str) -> str:
    """What stands beside a figure that is struck out takes its place."""
    rest = _STRUCK.sub(GAP, cell)
    return (
        rest
        if re.search("[0-9]", rest) and re.search("[0-9]", "".join(_STRUCK.findall(cell)))
        else ""
    )


def _value(power: re.Match[str]) -> str:
    factor, base, exponent = (part and part.replace("−", "-") for part in power.groups())
    if base == "10":
        return f"{factor or 1}e{int(exponent)}"
    return f"{float(factor or 1) * 2.0 ** int(exponent):.17g}"
