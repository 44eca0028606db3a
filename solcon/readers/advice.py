"""Readings to offer for an input that was refused. Each is run before it is offered."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Any, cast

from solcon.errors import InputError, SolconError, Suggestion
from solcon.model.ballots import Ballots
from solcon.model.observations import Sample
from solcon.readers.cells.names import lookalikes
from solcon.readers.choosing import choose, weigh
from solcon.readers.containers.records import SNIFFED_RECORDS
from solcon.readers.foreign import refuse_foreign
from solcon.readers.layouts.scores._headings import may_name_alternatives
from solcon.readers.options import CONFIRM, GENERAL_OPTIONS, ReadOptions, as_typed
from solcon.readers.reading import Reading
from solcon.readers.registry import FORMAT_KINDS, KINDS, LAYOUT_KINDS, Fit, Reader, readers_in
from solcon.readers.understanding import Understood, understand
from solcon.text import count_of, listing, shown

MOST_READINGS = 4
MOST_TRIALS = 60
MOST_PARTS = 6
MOST_TWINS = 5
# A larger input is tried on its first rows.
WHOLE_UP_TO_BYTES = 3 << 20
SAMPLE_ROWS, SAMPLE_PAIRS = 2000, 200_000_000

Options = dict[str, Any]


def advise(reading: Reading, error: InputError) -> list[Suggestion]:
    adviser, given = _Adviser(reading), dict(reading.options)
    if parts := [more for more in error._tries if {"sheet", "table"} & more.keys()]:
        adviser.visit(given, parts)
    else:
        # Answers to the error's own question are all that is wanted.
        adviser.answer(given, error)
        if not adviser.found:
            _look_further(adviser, reading, explores=not error._is_a_fault)
    if not adviser.found and adviser.first_fault and error.fix == CONFIRM:
        error.fix = adviser.first_fault
    with suppress(SolconError):
        error._top_row = reading.glance().table().rows[0]
    readings = adviser.best()
    if readings and error.fix == CONFIRM and "kind" in readings[0].keywords:
        kinds = dict.fromkeys(f"--from {each.keywords.get('kind')}" for each in readings)
        error.fix = f"say how to read it, as with {listing(list(kinds), last=' or ')}"
    if given.get("kind", "scores") == "scores" and any(
        f.kind == "scores" for f in adviser.found[:1]
    ):
        adviser.remark("--columns and --lower-is-better A,B adjust the criteria")
    error.fix = "; ".join([error.fix, *(said for said in adviser.remarks if said != error.cause)])
    return readings


def _look_further(adviser: _Adviser, reading: Reading, explores: bool) -> None:
    """One table among remarks is a last resort; one of several is the first thing to ask."""
    given, others = dict(reading.options), _other_tables(reading)
    # A plain table with a few fields only wraps the lists, and one with thousands is made of them.
    is_wrapper = bool(others) and reading.lists_its_tables and not 4 < reading.table().width < 500
    if are_first := is_wrapper or (len(others) > 1 and not reading.lists_its_tables):
        adviser.visit(given, others)
    if others[1:]:
        adviser.remark(f"it holds {others[-1]['table']} tables")
    if explores and not (is_wrapper and adviser.found):
        adviser.explore(given)
    if not are_first and others and (reading.lists_its_tables or not adviser.found):
        adviser.visit(given, others)


def _other_tables(reading: Reading) -> list[Options]:
    with suppress(SolconError):
        if not reading.options.get("table") and _size(reading) <= WHOLE_UP_TO_BYTES:
            return [{"table": number} for number in reading.other_tables()]
    return []


def _size(reading: Reading) -> int:
    return reading.stream.seek(0, os.SEEK_END)


def _is_worth_adding(reader: Reader, fit: Fit, found: list[Understood]) -> bool:
    """Beside a likely reading a far-fetched one only confuses, but ranks may always be ratings."""
    if not found or {reader.name, found[0].layout} <= {"grid", "roster", "rows"}:
        return True
    return all(each.kind != reader.kind for each in found) and (
        fit > Fit.POSSIBLE or (len(found) < 2 and reader.name == "grid")
    )


def _candidates(reading: Reading) -> Iterator[tuple[Reader, Fit, Iterator[Options]]]:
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

    # Under a heading such as "Model", each row is an alternative and no ballot.
    top = bare.glance().table().rows[0][:4]
    is_form = any(cell.endswith("]") or cell.lower() == "timestamp" for cell in top)
    names = set() if is_form else set(map(str.lower, filter(may_name_alternatives, top)))

    def doubtfulness(each: Reader) -> tuple[bool, bool, int, bool]:
        is_ballot = bool(names) and each.name in ("grid", "cell", "rows", "choices")
        is_other_kind = asked not in (each.kind, each.also)
        is_ranked = (each.kind, each.name) == ("rankings", "grid")
        return (
            is_other_kind,
            is_ballot and names != {"name"},
            -fits[each],
            is_ballot and not is_ranked,
        )

    for reader in sorted(fits, key=doubtfulness):
        if fits[reader]:
            yield reader, fits[reader], tries(reader)


def _part(found: Understood) -> object:
    return found.reading.options.get("sheet"), found.reading.options.get("table")


class _Adviser:
    def __init__(self, reading: Reading) -> None:
        self._reading = reading
        self._is_large = _size(reading) > WHOLE_UP_TO_BYTES
        self._tried: list[Options] = []
        self.found: list[Understood] = []
        # Where the likeliest reading failed, for when none works.
        self.first_fault = ""
        # What the readings that fit on the screen do not show.
        self.remarks: list[str] = []

    def remark(self, text: str) -> None:
        self.remarks += [text] * (bool(self.found) and text not in self.remarks)

    def visit(self, given: Options, parts: Sequence[Mapping[str, Any]]) -> None:
        """A sheet or a table has still to be told once it is chosen, and each gets its turn."""
        for more in parts[:MOST_PARTS]:
            options, before = given | dict(more), len(self.found)
            self.attempt(options)
            if len(self.found) == before and "table" not in options:
                self.visit(
                    options, _other_tables(self._reading.again(cast(ReadOptions, options)))[:1]
                )
            if len(self.found) == before:
                self.explore(options)
            # The first is the likeliest, and may keep a second reading.
            share = (
                max(MOST_READINGS // len(parts), 1)
                if before
                else max(MOST_READINGS + 1 - len(parts), 2)
            )
            del self.found[before + share :]

    def answer(self, options: Options, question: InputError) -> None:
        before = len(self.found)
        for more in map(dict, question._tries):
            # A second fault adds to the first.
            for option in more.keys() & options.keys() & {"skip_rows", "skip_columns"}:
                more[option] = ",".join(
                    as_typed({option: each[option]})[1] for each in (options, more)
                )
            self.attempt(options | more)
        if len(question._tries) > MOST_READINGS and len(self.found) > before + 1:
            self.remark(question.cause)

    def best(self) -> list[Suggestion]:
        return [
            Suggestion(as_typed(each.reading.options), dict(each.reading.options), summary(each))
            for each in sorted(self.found, key=lambda each: bool(each.reading.doubts))
        ]

    def explore(self, options: Options) -> None:
        before = len(self.found)
        with suppress(SolconError):
            for reader, fit, tries in _candidates(self._reading.again(cast(ReadOptions, options))):
                sure = [each for each in self.found[before:] if not each.reading.doubts]
                for more in tries if _is_worth_adding(reader, fit, sure) else ():
                    self.attempt(more, reader)

    def attempt(self, options: Options, reader: Reader | None = None) -> None:
        """Run a reading. If it asks a question in turn, run the answers."""
        options = {key: value for key, value in options.items() if value}
        if reader and "layout" not in options and not self._leads_to(options, reader):
            options["layout"] = reader.name
        if (
            options in self._tried
            or len(self._tried) >= MOST_TRIALS
            or len(self.found) >= MOST_READINGS
        ):
            return
        self._tried.append(options)
        sampled = self._is_large and options.get("kind") in (
            "matches",
            "rankings",
            "ratings",
            "scores",
        )
        try:
            found = understand(
                self._reading.again(
                    cast(ReadOptions, options), self._sample_rows() if sampled else None
                )
            )
        except InputError as error:
            if (
                error.place
                and len(self._tried) == 1
                and options.get("kind") != self._reading.options.get("kind")
            ):
                self.first_fault = f"read as {options.get('kind')}, {error.detail}"
            self.answer(options, error)
        except SolconError:
            return
        else:
            alike = (each for each in self.found if _part(each) == _part(found))
            is_new = all(found.relation != earlier.relation for earlier in alike)
            if (
                is_new
                and len(found.relation) > 1
                and len(found.reading.doubts) == found.reading.slight_doubts
            ):
                self._merge_twins(found, options)
                self.found += [found] * (len(self.found) < MOST_READINGS)

    def _merge_twins(self, found: Understood, options: Options) -> None:
        """Names that differ only in case are more often one than two, so that comes first."""
        twins = lookalikes(found.relation.names) if found.reading.merges_names else []
        if (
            0 < len(twins) <= MOST_TWINS
            and "same" not in options
            and min(len(name) for name, _ in twins) > 2
        ):
            self.attempt(options | {"same": [f"{other}={name}" for name, other in twins]})

    def _sample_rows(self) -> int:
        """Fewer of a wide table, since a ballot costs the square of its length to count."""
        width = self._reading.glance().table().width
        return min(SAMPLE_ROWS, max(SNIFFED_RECORDS // 4, SAMPLE_PAIRS // width**2))

    def _leads_to(self, options: Options, reader: Reader) -> bool:
        try:
            return choose(self._reading.again(cast(ReadOptions, options))).readers == [reader]
        except InputError:
            return False


def summary(found: Understood) -> str:
    """Such as "4 candidates, 312 ballots, 1 is best: Ann, Bo, Cy and Di"."""
    relation, sample = found.relation, found.observations
    noun = "candidate" if isinstance(sample, Ballots) else "alternative"
    parts = [count_of(len(relation), noun)]
    if isinstance(sample, Sample):
        parts.append(count_of(sample.total, *sample.unit))
    else:
        parts.append(count_of(relation.decided_pairs, "win"))
    if found.reading.most_rows:
        parts[-1] += f" in the first {found.reading.most_rows:,} rows"
    container, number = found.reading.container, found.reading.options.get("table")
    if number and container and container.unit == "record":
        from solcon.readers.containers.json_records import path_of

        if path := path_of(found.reading, int(number)):
            parts[-1] += " from all its lists" if path == "*" else f" under {shown(path)}"
    names = [name if len(name) <= 30 else f"{name[:29]}…" for name in relation.names]
    return f"{', '.join(filter(None, [*parts, found.reading.manner]))}: {listing(names, 3)}"
