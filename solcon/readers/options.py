"""The options that say how to read an input."""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from typing import Any, Literal, TypedDict, cast

from solcon.errors import SelectionError
from solcon.readers.registry import KINDS, find_layout
from solcon.text import listing, shown

CONFIRM = "say how to read it; 'solcon inspect -h' lists the options"
MAX_ALTERNATIVES = 50_000
MAX_UNPACKED_MB = 2048

# These say how bytes become a table.
CONTAINER_OPTIONS = (
    *("encoding", "delimiter", "sheet", "table", "hash_rows", "skip_rows", "max_unpacked_mb"),
)
# Every reader takes these. Each names the others that it takes.
GENERAL_OPTIONS = (
    *CONTAINER_OPTIONS,
    "kind",
    "layout",
    "decimal",
    "where",
    "skip_columns",
    "blank",
    "exclude",
    "same",
    "max_alternatives",
)
BALLOT_OPTIONS = ("columns", "count_column", "unranked", "overvote", "repeats")
CHOICES = {
    "kind": tuple(KINDS),
    "labels": ("top", "left", "both", "none"),
    "decimal": (".", ","),
    "unranked": ("last", "ignore"),
    "overvote": ("skip", "end"),
    "repeats": ("first", "apart", "mean"),
    "two_numbers": ("first", "second", "mean"),
    "hash_rows": ("data", "comments"),
}
_NUMBERS = ("table", "max_alternatives", "max_unpacked_mb")
_ONE_WORD = ("encoding", "delimiter", "sheet", "name_column", "count_column", "layout", "contest")
DELIMITER_NAMES = {"tab": "\t", "\\t": "\t", "space": " ", "comma": ",", "semicolon": ";"}


class ReadOptions(TypedDict, total=False):
    """The keyword arguments of `solcon.read`. Each is the command-line option of that name."""

    kind: str
    encoding: str
    delimiter: str
    decimal: Literal[".", ","]
    sheet: str
    labels: Literal["top", "left", "both", "none"]
    transpose: bool
    counts: bool
    columns: str | Sequence[str]
    name_column: str
    lower_is_better: str | Sequence[str]
    weights: str | Sequence[float | Decimal | str] | Mapping[str, float | Decimal | str]
    unranked: Literal["last", "ignore"]
    max_alternatives: int
    max_unpacked_mb: int
    layout: str
    table: int
    where: str | Sequence[str] | Mapping[str, object]
    skip_columns: str | Sequence[str]
    blank: str | Sequence[str]
    count_column: str
    group_column: str | Sequence[str]
    exclude: str | Sequence[str]
    grades: str | Sequence[str]
    overvote: Literal["skip", "end"]
    repeats: Literal["first", "apart", "mean"]
    two_numbers: Literal["first", "second", "mean"]
    hash_rows: Literal["data", "comments"]
    same: str | Sequence[str] | Mapping[str, str]
    skip_rows: str | Sequence[int | str]
    contest: str | int
    round_column: str | Sequence[str]


def flag(option: str) -> str:
    return "--from" if option == "kind" else "--" + option.replace("_", "-")


def as_typed(options: Mapping[str, Any]) -> list[str]:
    """The options as the words of a command line."""
    words: list[str] = []
    for option, value in options.items():
        if isinstance(value, Mapping):
            value = [f"{name}={item}" for name, item in value.items()]
        if isinstance(value, list) and option not in ("where", "same"):
            value = ",".join(map(str, value))
        for each in value if isinstance(value, list) else [value]:
            words += [flag(option)] if each is True else [flag(option), str(each)]
    return words


def as_keywords(message: str) -> str:
    """
    >>> as_keywords("pass --from matrix, or --lower-is-better")
    '--from is kind= and --lower-is-better is lower_is_better='
    """
    by_flag = {flag(option): option for option in ReadOptions.__annotations__}
    named = dict.fromkeys(re.findall(r"--[a-z-]+", message))
    return listing([f"{each} is {by_flag[each]}=" for each in named if each in by_flag])


def tidied(options: ReadOptions) -> ReadOptions:
    """Checked, without those that are not set, and with Python's many containers made plain."""
    plain = {option: _plain(option, value) for option, value in options.items()}
    validate(cast(ReadOptions, plain))
    return cast(ReadOptions, {option: value for option, value in plain.items() if value})


def _plain(option: str, value: Any) -> object:
    if option in ("transpose", "counts"):
        return bool(value)
    if option == "skip_rows" and value is not None and not isinstance(value, str):
        return ",".join(map(str, value)) if isinstance(value, Iterable) else str(value)
    if value is None or option in _NUMBERS or isinstance(value, str):
        return value
    # A pandas Series goes by its labels, unless it has none.
    if hasattr(value, "items") and type(getattr(value, "index", None)).__name__ != "RangeIndex":
        return {str(name): item for name, item in value.items()}
    return [str(item) for item in value] if isinstance(value, Iterable) else str(value)


def skipped_rows(options: ReadOptions) -> list[range]:
    """Lines, rows or records, by the numbers that errors give them."""
    text = str(options.get("skip_rows") or "")
    parts = [re.fullmatch(r" *([0-9]{1,12})(-([0-9]{1,12})?)? *", part) for part in text.split(",")]
    if text and not all(parts):
        raise SelectionError(f"--skip-rows cannot be {shown(text)}", "write 7, 1-3,9 or 20-")
    ends = ((part[1], part[3] or (10**12 if part[2] else part[1])) for part in parts if part)
    return [range(int(first), int(last) + 1) for first, last in ends]


def same_names(options: ReadOptions) -> dict[str, str]:
    given = options.get("same") or ()
    if isinstance(given, Mapping):
        return {other: str(name) for other, name in given.items()}
    pairs = [
        [*map(str.strip, text.split("=", 1))]
        for text in ([given] if isinstance(given, str) else given)
    ]
    if odd := next((pair for pair in pairs if len(pair) < 2 or not all(pair)), None):
        raise SelectionError(f"--same cannot be {shown('='.join(odd))}", "write SPELLING=NAME")
    return {pair[0]: pair[1] for pair in pairs}


def validate(options: ReadOptions) -> None:
    for option, value in options.items():
        if option not in ReadOptions.__annotations__:
            raise TypeError(f"read() got an unexpected keyword argument {option!r}")
        if option in CHOICES and value is not None and value not in CHOICES[option]:
            choices = " or ".join(map(repr, CHOICES[option]))
            raise SelectionError(f"{flag(option)} cannot be {value!r}", f"choose {choices}")
        if option in _NUMBERS and value and not re.fullmatch(r"[0-9.e+]+|inf", str(value)):
            raise SelectionError(f"{flag(option)} cannot be {value!r}", "give a number from 1")
        if option in _ONE_WORD and not isinstance(value, str | None):
            raise SelectionError(f"{flag(option)} cannot be {value!r}", "give one name")
    if layout := options.get("layout"):
        find_layout(options.get("kind"), layout)
    skipped_rows(options)
    same_names(options)
    delimiter = options.get("delimiter")
    if delimiter and (len(DELIMITER_NAMES.get(delimiter, delimiter)) > 1 or delimiter in '"\r\n'):
        raise SelectionError(
            f"{shown(delimiter)} cannot be a delimiter", "give one character, 'tab' or 'space'"
        )
    if encoding := options.get("encoding"):
        try:
            codecs.lookup(encoding)
            "a".encode(encoding)
        except (LookupError, ValueError) as error:
            fix = "try utf-8, utf-16, cp1252 or cp1251"
            raise SelectionError(f"there is no encoding {shown(encoding)}", fix) from error
