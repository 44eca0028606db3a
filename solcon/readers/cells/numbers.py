"""Cells to exact numbers, in the spellings that spreadsheets and people use."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from decimal import Decimal
from functools import lru_cache

from solcon.errors import InputError
from solcon.text import shown

MISSING = frozenset(
    ("", "-", "--", "---", "–", "—", "−", ".", "?", "na", "n/a", "n.a.", "#n/a", "<na>")
) | {"nan", "null", "none", "\\n", "\\\\n"}
ERROR_VALUES = frozenset(("#n/a", "#div/0!", "#value!", "#ref!", "#name?", "#num!", "#null!"))
# Up to this many different cells that make no sense are offered as --blank.
MOST_ODD_CELLS = 5
_SPELLED = {
    **dict.fromkeys(("true", "t", "yes", "wahr", "vrai"), "1"),
    **dict.fromkeys(("false", "f", "no", "falsch", "faux"), "0"),
    **dict.fromkeys(("½", "1/2"), "0.5"),
    **dict.fromkeys(("inf", "+inf", "infinity"), "Infinity"),
    **dict.fromkeys(("-inf", "-infinity"), "-Infinity"),
}
_TIDY = str.maketrans("−–\u00a0\u202f\u2009’", "--   '", "$€£¥")
_NUMBER = re.compile(
    r"(?P<sign>[-+]?) ?(?P<digits>[0-9.,][0-9.,' ]{0,400}?)(?P<power>[eE][-+]?[0-9]{1,3})?"
    r" ?(?P<percent>%?)"
)
# The commonest cells, less those such as 1.234 that a decimal comma would read otherwise.
_PLAIN = re.compile(r"-?(?![1-9][0-9]{0,2}\.[0-9]{3}$)[0-9]{1,99}(\.[0-9]{1,99})?")
_GROUPED = {
    mark: re.compile(
        rf"[1-9][0-9]{{0,2}}(?:([{other}' ])[0-9]{{3}})(?:\1[0-9]{{3}})*(?:[{mark}][0-9]*)?"
        rf"|[0-9]+(?:[{mark}][0-9]*)?|[{mark}][0-9]+"
    )
    for mark, other in (".,", ",.")
}
_REMARK = r"\([^()]*\)|\[[^\[\]]*\]|(?:±|\+/?-)\s*[0-9.,]+(?:e-?[0-9]+)?%?|[*†‡]"
_REMARKED = re.compile(rf"(.*?[0-9%])(?:\s*(?:{_REMARK}))++")

Readings = tuple[Decimal | None, Decimal | None]


class Typed(str):
    """A number that its container holds as one, so that its point is never anything else."""

    __hash__ = str.__hash__

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Typed) and str.__eq__(self, other)

    def __ne__(self, other: object) -> bool:
        return not self == other


@lru_cache(maxsize=4096, typed=True)
def readings(cell: str) -> Readings:
    """The value with a decimal point and with a decimal comma; None where it is no number."""
    if isinstance(cell, Typed):
        return Decimal(cell), Decimal(cell)
    if plain := _PLAIN.fullmatch(cell):
        return Decimal(cell), None if plain[1] else Decimal(cell)
    if spelled := _SPELLED.get(cell.lower()):
        return Decimal(spelled), Decimal(spelled)
    text = cell.translate(_TIDY).strip()
    if text.startswith("(") and text.endswith(")"):
        text = "-" + text[1:-1]
    parts = _NUMBER.fullmatch(text)
    if not parts:
        return None, None
    power = int((parts["power"] or "e0")[1:]) - 2 * bool(parts["percent"])

    def value(mark: str) -> Decimal | None:
        if not _GROUPED[mark].fullmatch(parts["digits"]):
            return None
        digits = re.sub(f"[^0-9{mark}]", "", parts["digits"]).replace(mark, ".")
        return Decimal(f"{parts['sign']}{digits}e{power}")

    return value("."), value(",")


def is_missing(cell: str) -> bool:
    return cell.lower() in MISSING


def is_number(cell: str) -> bool:
    return readings(cell) != (None, None)


def is_word(cell: str) -> bool:
    return not is_number(cell) and not is_missing(cell)


class NumberReader:
    """Reads a body of cells with one decimal mark, or says why that cannot be done safely."""

    def __init__(
        self, decimal: str | None, delimiter: str | None, note: Callable[[str], None]
    ) -> None:
        self._decimal, self._delimiter, self._note = decimal, delimiter, note

    def read(self, cells: Iterable[str], place: Callable[[str], str]) -> dict[str, Decimal | None]:
        """The value of each distinct cell; None for a missing one."""
        distinct = dict.fromkeys(cells)
        found = {cell: readings(cell) for cell in distinct if not is_missing(cell)}
        for cell, pair in found.items():
            if pair == (None, None):
                fix = "put a number there, or leave the cell empty"
                odd = [text for text, values in found.items() if values == (None, None)]
                # A word such as DNF says that there is no score; a mistyped number does not.
                are_words = len(odd) <= MOST_ODD_CELLS and not re.search("[0-9]", "".join(odd))
                error = InputError(f"{shown(cell)} is not a number", fix, place(cell))
                raise error._or_try(*[{"blank": odd}] * are_words)
        if bracketed := next((c for c in found if c[0] == "(" and any(found[c])), None):
            self._note(f"numbers in brackets, such as {shown(bracketed)}, were read as negative")
        side = ".,".index(self._decimal or self._decimal_mark(found, place))
        for cell, pair in found.items():
            if pair[side] is None:
                raise InputError(
                    f"{shown(cell)} is no number where the decimal mark is {'.,'[side]!r}",
                    "write all numbers alike, or set --decimal",
                    place(cell),
                )
        return {cell: found[cell][side] if cell in found else None for cell in distinct}

    def _decimal_mark(self, found: dict[str, Readings], place: Callable[[str], str]) -> str:
        for point, comma in found.values():
            if point is None or comma is None:
                return "," if point is None else "."
        doubtful = [cell for cell, (point, comma) in found.items() if point != comma]
        with_comma = [cell for cell in doubtful if "," in cell]
        plain = [pair[0] for pair in found.values() if pair[0] and pair[0] == pair[1]]
        # Doubtful cells of one sort, and nothing else but zeros, only change scale together.
        if not doubtful or (not plain and len(with_comma) in (0, len(doubtful))):
            return "."
        cell = (with_comma or doubtful)[0]
        point, comma = found[cell]
        if self._delimiter == ";" or (with_comma and self._delimiter != ","):
            raise InputError(
                f"{shown(cell)} may be {point:f} or {comma:f}",
                "say which mark is the decimal one: --decimal . or --decimal ,",
                place(cell),
            )._or_try({"decimal": "."}, {"decimal": ","})
        # In a file with decimal points, whole numbers seldom dwarf all those with three places.
        if with_comma or all(abs(value) >= 100 for value in plain):
            self._note(f"{shown(cell)} was read as {point:f}, not {comma:f} (see --decimal)")
        return "."


def require_one_scale(values: dict[str, Decimal | None], place: Callable[[str], str]) -> None:
    """Beside 25%, a bare 30 may mean 30% or 3000%."""
    percent = next((cell for cell in values if cell.endswith("%")), None)
    if percent is not None:
        for cell, value in values.items():
            if value is not None and abs(value) > 1 and not cell.endswith("%"):
                cause = f"{shown(cell)} has no % sign and {shown(percent)} has one"
                raise InputError(cause, "write them alike", place(cell))


def levels_of(values: dict[str, Decimal | None]) -> dict[str, int]:
    """For each cell that has a value, how many distinct values are below it."""
    present = {cell: value for cell, value in values.items() if value is not None}
    level = {value: index for index, value in enumerate(sorted(set(present.values())))}
    return {cell: level[value] for cell, value in present.items()}


def main_figure(cell: str) -> str:
    """68.4 from `68.4(7.1)`, `68.4 ± 7.1` or `68.4*`."""
    found = len(cell) < 200 and _REMARKED.fullmatch(cell)
    return found[1] if found else cell


def is_flag(cells: Iterable[str]) -> bool:
    return {cell.lower() for cell in cells} <= {"true", "false", ""}
