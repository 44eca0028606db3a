"""Which reader takes an input: the one with the best evidence. There is no fallback."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from solcon.errors import InputError
from solcon.readers.foreign import refuse_foreign
from solcon.readers.options import CONFIRM
from solcon.readers.reading import Reading
from solcon.readers.registry import (
    FORMAT_KINDS,
    LAYOUT_KINDS,
    OWN_HEADING,
    Fit,
    Reader,
    find_layout,
    reader_of_extension,
    readers_in,
    readers_of,
)
from solcon.text import listing, shown

_MOST_TESTS = 5


class Choice(NamedTuple):
    readers: list[Reader]
    # Whether it rests on shape alone, so that an odd outcome is a question and not a note.
    is_guess: bool


def choose(reading: Reading) -> Choice:
    """One reader, or several with equal evidence, which must then agree."""
    kind = reading.options.get("kind")
    if layout := reading.options.get("layout"):
        return Choice([find_layout(kind, layout)], False)
    if kind in (*FORMAT_KINDS, "edges"):
        return Choice(readers_of(kind), False)
    if by_syntax := _format(reading, kind):
        return Choice([by_syntax], False)
    if not kind and not reading.container and OWN_HEADING.match(reading.text):
        return Choice(readers_of("edges"), False)
    reading.glance().table()  # A fault in the container is no evidence of any layout.
    errors: list[InputError] = []
    # A labelled square is nothing else, and the other tests are slow on a wide one.
    fits = weigh(reading, readers_of("matrix"), errors) if kind in (None, "matrix") else {}
    if Fit.SURE not in fits.values():
        layouts = (r for r in readers_in(LAYOUT_KINDS) if kind in (None, r.kind, r.also))
        fits |= weigh(reading, (each for each in layouts if each not in fits), errors)
    best = max(fits.values())
    if best >= (Fit.POSSIBLE if kind else Fit.EVIDENT):
        chosen = [each for each, fit in fits.items() if fit == best]
        named = kind and (reading.options.get("columns") or all(each.is_usual for each in chosen))
        return Choice(chosen, best < Fit.SURE and not named)
    if kind and (usual := [each for each in readers_of(kind) if each.is_usual]):
        return Choice(usual, False)
    if errors and (kind or reading.options.get("columns")):
        raise errors[0]
    # A fault at which most tests stopped says more than that none fits.
    places = Counter(error.detail for error in errors if error.place)
    if best == Fit.NO and (common := [e for e in errors if places[e.detail] > _MOST_TESTS]):
        raise common[0]
    raise _unknown(reading, [each for each, fit in fits.items() if fit == best > Fit.NO])


def weigh(
    reading: Reading, readers: Iterable[Reader], errors: list[InputError]
) -> dict[Reader, Fit]:
    fits = {}
    for each in readers:
        try:
            fits[each] = each.fits(reading.glance())
        except InputError as error:
            fits[each] = Fit.NO
            errors.append(error)
    return fits


def _format(reading: Reading, kind: str | None) -> Reader | None:
    if binary := reading.binary_container:
        return readers_of(binary.kind)[0] if binary.kind else None
    refuse_foreign(reading)
    if not reading.options.get("table") and reading.text.lstrip().startswith("{"):
        known = (each for each in readers_in(FORMAT_KINDS) if each.is_json)
        if found := next((r for r in known if kind in (None, r.also) and r.fits(reading)), None):
            return found
    by_extension = reader_of_extension(reading.suffix)
    is_table = by_extension and by_extension.kind == "yaml" and reading.container
    if by_extension and kind in (None, by_extension.also) and not is_table:
        return by_extension
    # A table that starts with an empty corner is none of the formats.
    if reading.text.startswith(",") or reading.container:
        return None
    formats = (each for each in readers_in(FORMAT_KINDS) if kind in (None, each.also))
    return next((each for each in formats if each.fits(reading) == Fit.SURE), None)


def _unknown(reading: Reading, possible: list[Reader]) -> InputError:
    if possible:
        seems = listing(list(dict.fromkeys(each.about for each in possible))[:3], last=", or ")
        return InputError(f"this looks like {seems}, but nothing in it says so", CONFIRM)
    table = reading.glance().table()
    top = listing([shown(cell) for cell in table.rows[0] if cell], 4)
    seems = "lines of text" if table.width == 1 else f"a table of {table.width:,} columns"
    wanted = f"no layout of {kind}" if (kind := reading.options.get("kind")) else "no known layout"
    return InputError(f"this is {seems} that starts with {top}, and it fits {wanted}", CONFIRM)
