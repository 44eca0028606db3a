"""Finding columns by heading or number, and the headings that files usually have."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Sequence
from contextlib import suppress
from functools import lru_cache
from itertools import groupby

from solcon.errors import InputError, did_you_mean
from solcon.text import listing, shown

COUNT_HEADINGS = ("count", "weight", "votes", "voters", "ballots", "frequency", "freq")
ORDINALS = (
    *("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth"),
    *("tenth", "eleventh", "twelfth", "thirteenth", "fourteenth", "fifteenth"),
)

# These are matched against a heading's words, in lower case and parted by single spaces.
_BOOKKEEPING = re.compile(
    r"(.* )?(id|uuid|guid|hash|timestamp|date|e ?mail( address)?|ip( address)?|url|link|issn|isbn)"
    r"|(voter|ballot|respondent|response|row|record|serial|participant|judge|user|student)"
    r"( ?(id|name|number|no|num|type|style|index))?|(source|team|row)id|cast vote record"
    r"|cvr ?(number)?"
    r"|(start|end|completion|last modified|submission|submitted|voting) (time|at|on)|(created"
    r"|updated) at"
    r"|(precinct|ward|district|batch|tabulator)( ?\w+)?|county|unnamed \d+|index|idx|no|nr|num"
    r"|number|row ?names"
    r"|(first |last |full |your |user ?)?name|status|progress|finished|duration in seconds"
    r"|location (latitude|longitude)|(over|under) ?votes?( .*)?|(is|has) (duplicate|valid|spoil"
    r"|skip).*"
    r"|comments?|notes?|remarks?|feedback|zeitstempel|horodateur|marca temporal"
)
_REPLICATE = re.compile(
    r"((random|cv) )?(seed|fold|run|trial|rep|repeat|repetition|replicate|resample)"
    r"( (id|no|number|idx|index))?"
)
_COUNT = re.compile(
    r"((number|no|num|nr|n|total) )?(of )?(ballot|voter|vote)s( cast)?|((ballot|voter"
    r"|vote) )?(count|weight)"
    r"|n|frequency|freq|multiplicity|occurrences|quantity|qty|tally"
)


def folded(name: str) -> str:
    """A name without its case, spacing or Unicode form."""
    return " ".join(unicodedata.normalize("NFKC", name).casefold().split())


@lru_cache(maxsize=1 << 14)
def heading_key(heading: str) -> str:
    """A heading by its letters and digits: `Home Team` is `home_team`."""
    return re.sub(r"[\W_]+", "", folded(heading))


@lru_cache(maxsize=1 << 14)
def words_of(heading: str) -> str:
    """A heading as lower-case words.

    >>> words_of("userId"), words_of("Acc_std (%)")
    ('user id', 'acc std')
    """
    parted = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", heading[:500])
    return " ".join(re.findall(r"[^\W_]+", folded(parted)))


def is_bookkeeping(heading: str) -> bool:
    """Whether a column is about the row, as an id or a time is, and not about an alternative."""
    return (
        heading == "#" or bool(_BOOKKEEPING.fullmatch(words_of(heading))) or is_replicate(heading)
    )


def is_replicate(heading: str) -> bool:
    return bool(_REPLICATE.fullmatch(words_of(heading)))


def is_count(heading: str) -> bool:
    return bool(_COUNT.fullmatch(words_of(heading)))


def first_of(header: Sequence[str], keys: Iterable[str]) -> int | None:
    """The column whose heading has the earliest of these keys."""
    present = [heading_key(heading) for heading in header]
    return next((present.index(key) for key in keys if key in present), None)


def split_names(wanted: str | Sequence[str], header: Sequence[str]) -> list[str]:
    """Cut a list at its commas, except those inside a heading."""
    if not isinstance(wanted, str):
        return [str(name) for name in wanted]
    headings = set(map(folded, header))
    most = 1 + max((heading.count(",") for heading in headings), default=0)
    pieces, names = wanted.split(","), []
    while pieces:
        lengths = range(min(len(pieces), most), 1, -1)
        taken = next((n for n in lengths if folded(",".join(pieces[:n])) in headings), 1)
        names.append(",".join(pieces[:taken]).strip())
        del pieces[:taken]
    return names


def find_column(name: str, header: Sequence[str], option: str) -> int:
    """By exact heading, else by loose heading, else by number from 1."""
    for key in (str, folded):
        found = [index for index, heading in enumerate(header) if key(heading) == key(name)]
        if len(found) > 1:
            numbers = listing([str(index + 1) for index in found])
            cause = f"{option} names {shown(name)}, which heads columns {numbers}"
            raise InputError(cause, "give the number instead")
        if found:
            return found[0]
    if name.isdecimal() and 1 <= int(name) <= len(header):
        return int(name) - 1
    known = f"there are {listing([shown(heading) for heading in header], 12)}"
    cause = f"{option} names {shown(name)}, which is not there"
    raise InputError(cause, did_you_mean(name, header, known))


def find_columns(wanted: str | Sequence[str], header: Sequence[str], option: str) -> list[int]:
    """By headings, numbers, ranges such as 11-15, and patterns such as "Chair*"."""
    found: list[int] = []
    for name in split_names(wanted, header):
        ends = re.fullmatch(r"([0-9]{1,9})-([0-9]{1,9})?", name)
        if ends and name not in header:
            first, last = int(ends[1]), int(ends[2] or len(header))
            if not 1 <= first <= last <= len(header):
                cause = f"{option} has the range {name}, and there are {len(header):,} columns"
                raise InputError(cause, "count them from 1")
            found += range(first - 1, last)
        else:
            # Patterns may overlap.
            alike = _matching(name, header)
            found += (
                [n for n in alike if n not in found]
                if alike
                else [find_column(name, header, option)]
            )
    if len(set(found)) < len(found):
        raise InputError(f"{option} names a column twice", "name each once")
    return found


def _matching(pattern: str, names: Sequence[str]) -> list[int]:
    """* stands for any text. Brackets are common in headings, so they stand for themselves."""
    if "*" not in pattern or pattern in names:
        return []
    test = re.compile(".*".join(map(re.escape, folded(pattern).split("*"))))
    return [number for number, name in enumerate(names) if test.fullmatch(folded(name))]


def find_names(wanted: str | Sequence[str], names: Sequence[str], option: str) -> list[int]:
    """Alternatives by name or pattern. A number is a name here, never a position."""
    found: set[int] = set()
    for name in split_names(wanted, names):
        same = [n for n, each in enumerate(names) if each == name]
        same = same or [n for n, each in enumerate(names) if folded(each) == folded(name)]
        if not (same := same or _matching(name, names)):
            fix = did_you_mean(name, names, f"there are {listing(list(map(shown, names)), 12)}")
            raise InputError(f"{option} names {shown(name)}, which is not there", fix)
        found.update(same)
    return sorted(found)


def naming(columns: Sequence[int], header: Sequence[str]) -> str:
    """Columns as --columns takes them: by heading where that is short and clear, else by number.

    >>> naming([0, 2], "abc"), naming([0, 2, 3, 4], "aabcd")
    ('a,c', '1,3-5')
    """
    text = ",".join(header[column] for column in columns)
    with suppress(InputError):
        plain = all(header[n] for n in columns) and text.isprintable() and not text.startswith("-")
        if len(text) <= 60 and plain and find_columns(text, header, "") == list(columns):
            return text
    runs = [[n for _, n in run] for _, run in groupby(enumerate(columns), lambda p: p[1] - p[0])]
    # Where a heading is itself a number, a range of one is still a position.
    return ",".join(
        f"{run[0] + 1}-{run[-1] + 1}" if run[1:] or str(run[0] + 1) in header else str(run[0] + 1)
        for run in runs
    )


def by_number(wanted: str | Sequence[str]) -> bool:
    """Whether columns are given by number alone, which says nothing of a header."""
    return all(re.fullmatch(r"[0-9]+(-[0-9]*)?", name) for name in split_names(wanted, ()))


def find_in_top_row(wanted: str | Sequence[str], top: Sequence[str]) -> list[int]:
    """--columns where the row may be data, in which a cell holding 1 is no heading."""
    positions = [str(number + 1) for number in range(len(top))]
    return find_columns(wanted, positions if by_number(wanted) else top, "--columns")


def are_numbered(headings: Sequence[str]) -> bool:
    """Whether they are one word with 1, 2, 3 … after it, which tells nothing about them."""
    parts = [re.fullmatch(r"(.*?)([0-9]+)", heading) for heading in headings]
    stems = {found[1] if found else None for found in parts}
    if len(stems) > 1 or None in stems:
        return False
    is_candidate = re.search(r"(?i)candidate|option|item|project|proposal|alt", str(*stems))
    return not is_candidate and len({found[2] for found in parts if found}) == len(parts)
