"""Wording shared by messages and tables, and the escapes that keep names text."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

Json = dict[str, Any]

# Controls, line separators, direction overrides, lone surrogates and non-characters.
UNPRINTABLE = re.compile(
    "[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
)
_FORMULA = re.compile(r"'*[=+\-@]")


def printable(text: str) -> str:
    r"""Spell out the characters that a terminal would obey.

    >>> print(printable("a\x1b[2J\n"))
    a\x1b[2J\n
    """
    return UNPRINTABLE.sub(lambda found: ascii(found[0])[1:-1], text)


def printable_lines(text: str) -> str:
    """As `printable`, but line breaks stay."""
    return "\n".join(map(printable, text.split("\n")))


def guard_formula(text: str) -> str:
    """Put an apostrophe before text that a spreadsheet would run."""
    return f"'{text}" if _FORMULA.match(text) else text


def unguard_formula(text: str) -> str:
    """Undo `guard_formula`."""
    return text[1:] if text.startswith("'") and _FORMULA.match(text) else text


def shown(text: str) -> str:
    """Quote a piece of input for a message."""
    return repr(text if len(text) <= 60 else f"{text[:57]}...")


def as_member(name: str) -> str:
    """In a list of names, one that holds a comma stands in quotes."""
    return f'"{name}"' if "," in name else name


def count_of(number: int, noun: str, plural: str = "") -> str:
    """A number with its noun.

    >>> count_of(1, "tie"), count_of(1200, "tie")
    ('1 tie', '1,200 ties')
    """
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def listing(items: Sequence[str], most: int | None = 6, last: str = " and ") -> str:
    """Items as part of a sentence.

    >>> listing("abc"), listing("abcde", most=2)
    ('a, b and c', 'a, b and 3 more')
    """
    parts = list(items)
    if most is not None and len(parts) > most + 1:
        parts[most:] = [f"{len(parts) - most:,} more"]
    return ", ".join(parts[:-1]) + last + parts[-1] if len(parts) > 1 else "".join(parts)


def width_of(text: str) -> int:
    """The columns that a text takes on a terminal."""
    from rich.cells import cell_len

    return cell_len(printable(text))


def figure(value: float) -> str:
    """A score for people.

    >>> figure(12345), figure(1 / 3)
    ('12,345', '0.333333')
    """
    return f"{value:,}" if isinstance(value, int) else f"{value:,.6g}"


def as_score(counts: Sequence[float]) -> str:
    """Long fractions are cut, as far as they still differ.

    >>> as_score([7, 3]), as_score([2, -2]), as_score([1 / 3, 2 / 3])
    ('7–3', '2 to -2', '0.333333–0.666667')
    """
    short = [
        (float(f"{count:.6g}") if abs(count) < 1000 else round(count, 3)) if count % 1 else count
        for count in counts
    ]
    one, two = short if short[0] != short[1] or counts[0] == counts[1] else counts
    return f"{one}{' to ' if min(counts) < 0 else '–'}{two}"
