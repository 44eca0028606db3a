"""One attempt to read an input with the options given: choose, read, tally, check the outcome."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from solcon.errors import InputError
from solcon.model.ballots import Ballots
from solcon.model.observations import Observations, among
from solcon.model.relation import Relation
from solcon.progress import activity
from solcon.readers.layouts.matrix import _fast
from solcon.readers.options import GENERAL_OPTIONS, flag
from solcon.readers.reading import Reading
from solcon.readers.registry import (
    FORMAT_KINDS,
    LAYOUT_KINDS,
    Reader,
    find_layout,
    reader_of_extension,
)
from solcon.text import listing, shown


class Understood(NamedTuple):
    relation: Relation
    observations: Observations
    kind: str
    layout: str
    reading: Reading


def understand(reading: Reading) -> Understood:
    kind = reading.options.get("kind")
    if kind == "matrix" or not (kind or reader_of_extension(reading.suffix)):
        attempt = reading.again(reading.options)
        if grid := _fast.try_read(attempt):
            found = finish(attempt, grid, "matrix", "square", _fast.OPTIONS)
            return _judged(found, is_guess=not kind)
    from solcon.readers.choosing import choose

    readers, is_guess = choose(reading)
    if len(readers) == 1:
        try:
            return _judged(_read(reading, readers[0]), is_guess)
        except InputError as error:
            error._is_a_fault = not (is_guess or kind or reading.options.get("columns"))
            raise
    with suppress(InputError):
        first, *others = (_judged(_read(reading, each), is_guess) for each in readers)
        if all(other.relation == first.relation for other in others):
            return first
    raise _which(readers)


def _read(reading: Reading, reader: Reader) -> Understood:
    own = reading.again(reading.options, reading.most_rows)
    own.skips_lines = reader.kind in FORMAT_KINDS
    observations = reader.read(own)
    # A square or a file with a list of candidates declares its names, whatever they look like.
    if reader.kind in LAYOUT_KINDS and reader.kind != "matrix" and not own.declares_names:
        from solcon.readers.flagged import note_flagged_rows, note_line_ups, note_withdrawals
        from solcon.readers.oddities import headings_among, may_be_meant, odd_names

        note_flagged_rows(own, reader.kind in ("rankings", "ratings") and reader.name != "long")
        gone = set(_excluded(own, observations.names))
        names = [n for i, n in enumerate(observations.names) if i not in gone]
        if isinstance(observations, Ballots):
            note_withdrawals(own, names)
        elif reader.kind != "scores":
            note_line_ups(own, names)
        own.doubts += headings_among(names, own.columns)
        for sign in odd_names(names, are_headings=reader.name == "grid"):
            own.doubt(sign, is_slight=may_be_meant(sign, reader.kind, reader.name))
    return finish(own, observations, reader.kind, reader.name, reader.options)


def finish(
    reading: Reading, observations: Observations, kind: str, layout: str, used: Collection[str]
) -> Understood:
    reading.admit(len(observations.names))
    relation = observations.relation(reading.note)
    if not observations.compares and (len(relation) > 1 or kind in LAYOUT_KINDS):
        reading.doubt("nothing in it compares two alternatives")
    gone = _excluded(reading, relation.names)
    if observations.compares and (idle := sorted(set(observations.uncompared()).difference(gone))):
        which = listing([shown(relation.names[n]) for n in idle])
        reading.note(f"compared with nobody, and so beaten by nobody: {which} (see --exclude)")
    if isinstance(observations, Ballots) and kind != "ratings":
        from solcon.readers.fields import note_field

        note_field(observations, gone, reading.note)
    if gone:
        reading.note(f"excluded: {listing([shown(relation.names[n]) for n in gone])}")
        relation = among(relation, np.setdiff1d(np.arange(len(relation)), gone))
    _note_unused_options(reading, kind, used)
    return Understood(relation, observations, kind, layout, reading)


def _excluded(reading: Reading, names: Sequence[str]) -> list[int]:
    if wanted := reading.options.get("exclude"):
        from solcon.readers.cells.headings import find_names

        return find_names(wanted, names, "--exclude")
    return []


def _note_unused_options(reading: Reading, kind: str, used: Collection[str]) -> None:
    for option in reading.options:
        unused = option not in (*GENERAL_OPTIONS, *used)
        if option in ("sheet", "table"):
            unused = not reading.container or option != reading.container.chosen_by
            unused = unused and not (option == "table" and reading.is_one_of_several)
        if option in ("where", "skip_columns", "blank") and kind not in LAYOUT_KINDS:
            raise InputError(f"{flag(option)} needs a table, and this is {kind}", "see --exclude")
        if option == "same":
            unused = not reading.merges_names
        if option == "skip_rows":
            reading.note(f"left out by --skip-rows: {reading.options['skip_rows']}")
        if unused:
            reading.note(f"{flag(option)} does not apply to this input ({kind}): ignored")


def _judged(found: Understood, is_guess: bool) -> Understood:
    for doubt in found.reading.doubts:
        if is_guess:
            is_usual = find_layout(found.kind, found.layout).is_usual
            layout = "" if is_usual else f" --layout {found.layout}"
            fix = f"if that is right, say so with --from {found.kind}{layout}"
            error = InputError(f"read as {found.kind}, {doubt}", fix)
            is_other_layout = layout and found.reading.options.get("kind")
            raise error._or_try({"layout": found.layout}) if is_other_layout else error
        found.reading.note(f"{doubt}: check the reading with solcon inspect")
    return found


def _which(readers: list[Reader]) -> InputError:
    one_kind = len({each.kind for each in readers}) == 1
    flags = [f"--layout {each.name}" if one_kind else f"--from {each.kind}" for each in readers]
    return InputError(
        f"this may be {listing([each.about for each in readers], last=' or ')}",
        f"say which with {listing(flags, last=' or ')}",
    )


def understand_or_advise(reading: Reading) -> Understood:
    try:
        return understand(reading)
    except InputError as error:
        from solcon.readers.advice import advise

        activity.start("Trying other readings")
        error.readings = advise(reading, error)
        for each in error.readings:
            keywords = ", ".join(f"{name}={value!r}" for name, value in each.keywords.items())
            error.add_note(f"solcon.read(…, {keywords}) gives {each.summary}")
        raise
