"""The readers that may fit a refused input, likeliest first, with the options to try."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from typing import Any, cast

from solcon.errors import InputError
from solcon.readers.choosing import weigh
from solcon.readers.foreign import refuse_foreign
from solcon.readers.layouts.scores._headings import may_name_alternatives
from solcon.readers.options import GENERAL_OPTIONS, ReadOptions
from solcon.readers.reading import Reading
from solcon.readers.registry import (
    FORMAT_KINDS,
    KINDS,
    LAYOUT_KINDS,
    Fit,
    Reader,
    find_layout,
    readers_in,
)
from solcon.readers.understanding import Understood

Options = dict[str, Any]


def is_worth_adding(reader: Reader, fit: Fit, found: list[Understood]) -> bool:
    """Beside a likely reading a far-fetched one only confuses, but ranks may always be ratings."""
    if not found:
        return True
    if reader.reads_bare_numbers and find_layout(found[0].kind, found[0].layout).reads_bare_numbers:
        return True
    is_usual_ballot = reader.reads_bare_numbers and reader.has_voter_rows
    roles = {role for _, role in found[0].reading.columns}
    has_results = found[0].kind == "matches" and bool(roles & {"score", "result"})
    # A reading with its criteria turned round is hardly another.
    ways = {
        str([item for item in each.reading.options.items() if item[0] != "lower_is_better"])
        for each in found
    }
    return all(each.kind != reader.kind for each in found) and (
        fit > Fit.POSSIBLE or (len(ways) < 2 and is_usual_ballot and not has_results)
    )


def prospects(reading: Reading) -> Iterator[tuple[Reader, Fit, Iterator[Options]]]:
    """Every reader that may fit, likeliest first, with those of the given options that it takes."""
    given = {key: value for key, value in reading.options.items() if key not in ("kind", "layout")}
    bare = reading.again(cast(ReadOptions, given))
    if not bare.binary_container:
        refuse_foreign(bare)
    fits = weigh(bare, readers_in(LAYOUT_KINDS if bare.container else KINDS), [])
    if any(fit == Fit.SURE and each.kind in FORMAT_KINDS for each, fit in fits.items()):
        fits = {each: fit for each, fit in fits.items() if each.kind in FORMAT_KINDS}
    asked = reading.options.get("kind") or None

    def tries(reader: Reader) -> Iterator[Options]:
        own = {k: v for k, v in given.items() if k in (*GENERAL_OPTIONS, *reader.options)}
        with suppress(InputError):
            for more in reader.suggests(bare.glance()) if reader.suggests else [{}]:
                yield {"kind": reader.kind, **more, **own}

    for reader in _likeliest_first(fits, asked, bare.glance().table().rows[0][:4]):
        yield reader, fits[reader], tries(reader)


def _likeliest_first(fits: dict[Reader, Fit], asked: str | None, top: list[str]) -> list[Reader]:
    """Under a heading such as "Model", a row is an alternative and no ballot. "Name" is either."""
    is_form = any(cell.endswith("]") or cell.lower() == "timestamp" for cell in top)
    names = set() if is_form else set(map(str.lower, filter(may_name_alternatives, top)))

    def doubtfulness(each: Reader) -> tuple[bool, bool, int, bool]:
        is_ballot = bool(names) and each.has_voter_rows
        is_unlikely = is_ballot and names != {"name"}
        is_second = is_ballot and (each.kind, each.name) != ("rankings", "grid")
        return asked not in (each.kind, each.also), is_unlikely, -fits[each], is_second

    return sorted(filter(fits.get, fits), key=doubtfulness)
