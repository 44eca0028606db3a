"""Readings to offer for an input that was refused. Each is run before it is offered."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any, cast

from solcon.errors import InputError, SolconError, Suggestion
from solcon.readers.by_hand import by_hand
from solcon.readers.choosing import choose
from solcon.readers.containers.records import SNIFFED_RECORDS, SPACES
from solcon.readers.options import CONFIRM, ReadOptions, as_typed
from solcon.readers.parts import (
    has_settings_on_top,
    has_telling_part,
    most_telling_first,
    preamble,
)
from solcon.readers.prospects import Options, is_worth_adding, prospects
from solcon.readers.reading import Reading
from solcon.readers.registry import Reader
from solcon.readers.summary import summary
from solcon.readers.understanding import Understood, understand
from solcon.readers.variations import merged_twins, other_senses
from solcon.text import listing

MOST_READINGS = 4
MOST_TRIALS = 60
MOST_PARTS = 6
# A larger input is tried on its first rows.
WHOLE_UP_TO_BYTES = 3 << 20
LONG_UP_TO_BYTES, FEW_CANDIDATES = 8 << 20, 60
MANY_ALTERNATIVES = 3000
SAMPLE_ROWS, SAMPLE_PAIRS = 2000, 200_000_000


def advise(reading: Reading, error: InputError) -> list[Suggestion]:
    adviser, given = _Adviser(reading), dict(reading.options)
    if parts := [more for more in error._tries if {"sheet", "table", "encoding"} & more.keys()]:
        adviser.visit(given, parts)
    else:
        if has_telling_part(reading, others := _other_tables(reading)):
            adviser.visit(given, others)
        # Answers to the error's own question are all that is wanted.
        before = len(adviser.found)
        adviser.answer(given, error)
        if not adviser.has_sound(before):
            _look_further(adviser, reading, others, explores=not error._is_a_fault)
    if not adviser.found and adviser.first_fault and error.fix == CONFIRM:
        error.fix = adviser.first_fault
    with suppress(SolconError):
        error._by_hand = error._by_hand or by_hand(reading)
    readings = adviser.best()
    is_open = error.fix == CONFIRM
    if readings and is_open and "kind" in readings[0].keywords:
        kinds = dict.fromkeys(f"--from {each.keywords.get('kind')}" for each in readings)
        error.fix = f"say how to read it, as with {listing(list(kinds), last=' or ')}"
    if readings and is_open and adviser.found[0].kind == given.get("kind", "scores") == "scores":
        adviser.remark("--columns and --lower-is-better A,B adjust the criteria")
    error.fix = "; ".join([error.fix, *(said for said in adviser.remarks if said != error.cause)])
    return readings


def _look_further(
    adviser: _Adviser, reading: Reading, others: list[Options], explores: bool
) -> None:
    """One table among remarks is a last resort; one of several is the first thing to ask."""
    given = dict(reading.options)
    # A plain table with a few fields only wraps the lists, and one with thousands is made of them.
    is_wrapper = bool(others) and reading.lists_its_tables and not 4 < reading.table().width < 500
    are_blocks = (
        len(others) > 1
        and not reading.lists_its_tables
        and (reading.container or reading.delimiter != SPACES)
    )
    if are_first := is_wrapper or are_blocks:
        adviser.visit(given, others)
    if others[1:] and (are_first or reading.lists_its_tables):
        adviser.remark(f"it holds {others[-1]['table']} tables")
    skipped = preamble(reading) if explores else ""
    if skipped and has_settings_on_top(reading):
        adviser.visit(given, [{"skip_rows": skipped}])
    if explores and not (is_wrapper and adviser.found):
        adviser.explore(given)
    if not are_first and others and (reading.lists_its_tables or not adviser.found):
        adviser.visit(given, others)
    if skipped and not adviser.found:
        adviser.visit(given, [{"skip_rows": skipped}])
    for options in other_senses(adviser.found[0]) if adviser.found else ():
        adviser.attempt(options)


def _other_tables(reading: Reading) -> list[Options]:
    with suppress(SolconError):
        if not reading.options.get("table") and _size(reading) <= WHOLE_UP_TO_BYTES:
            return [{"table": number} for number in reading.other_tables()]
    return []


def _size(reading: Reading) -> int:
    return reading.stream.seek(0, os.SEEK_END)


def _part(found: Understood) -> object:
    """Within one, readings with the same wins are one offer. Approvals have other counts."""
    options = found.reading.options
    return options.get("sheet"), options.get("table"), found.layout == "ticked"


def _doubtfulness(found: Understood) -> tuple[bool, bool]:
    """A reading that had to cut rows and then to average the rest was forced on the table."""
    return bool(found.reading.doubts), found.reading.options.keys() >= {"where", "repeats"}


class _Adviser:
    def __init__(self, reading: Reading) -> None:
        self._reading = reading
        self._is_large = _size(reading) > WHOLE_UP_TO_BYTES
        self._tried: list[Options] = []
        self._answered: set[str] = set()
        self.found: list[Understood] = []
        # Where the likeliest reading failed, for when none works.
        self.first_fault = ""
        # What the readings that fit on the screen do not show.
        self.remarks: list[str] = []

    def remark(self, text: str) -> None:
        self.remarks += [text] * (bool(self.found) and text not in self.remarks)

    def has_sound(self, since: int) -> bool:
        return any(not each.reading.slight_doubts for each in self.found[since:])

    def visit(self, given: Options, parts: Sequence[Mapping[str, Any]]) -> None:
        """A sheet or a table has still to be told once it is chosen, and each gets its turn."""
        for more in most_telling_first(self._reading, parts)[:MOST_PARTS]:
            options, before = given | dict(more), len(self.found)
            self.attempt(options)
            if len(self.found) == before and "table" not in options:
                sheet = self._reading.again(cast(ReadOptions, options))
                self.visit(options, _other_tables(sheet)[:1])
            if not self.has_sound(before):
                self.explore(options)
            # The first is the likeliest, and may keep a second reading.
            share = MOST_READINGS // len(parts) if before else MOST_READINGS + 1 - len(parts)
            del self.found[before + max(share, 1 if before else 2) :]

    def answer(self, options: Options, question: InputError) -> None:
        before = len(self.found)
        for more in map(dict, question._tries):
            # A second fault adds to the first.
            for option in more.keys() & options.keys() & {"skip_rows", "skip_columns"}:
                more[option] = ",".join(
                    as_typed({option: each[option]})[1] for each in (options, more)
                )
            self.attempt(options | more)
            # Once its other answers are on offer, there is more to gain from another reading.
            if question.cause in self._answered and len(self.found) > before:
                return
        self._answered.update([question.cause] * (len(self.found) > before + 1))
        if len(question._tries) > MOST_READINGS and len(self.found) > before + 1:
            self.remark(question.cause)

    def best(self) -> list[Suggestion]:
        return [
            Suggestion(as_typed(each.reading.options), dict(each.reading.options), summary(each))
            for each in sorted(self.found, key=_doubtfulness)
        ]

    def explore(self, options: Options) -> None:
        before = len(self.found)
        with suppress(SolconError):
            for reader, fit, tries in prospects(self._reading.again(cast(ReadOptions, options))):
                sure = [each for each in self.found[before:] if not each.reading.doubts]
                for more in tries if is_worth_adding(reader, fit, sure) else ():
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
            found = self._run(options, self._sample_rows() if sampled else None)
        except InputError as error:
            is_other_kind = options.get("kind") != self._reading.options.get("kind")
            if error.place and len(self._tried) == 1 and is_other_kind:
                self.first_fault = f"read as {options.get('kind')}, {error.detail}"
            self.answer(options, error)
        except SolconError:
            return
        else:
            alike = (each for each in self.found if _part(each) == _part(found))
            is_new = all(found.relation != earlier.relation for earlier in alike)
            # What a part's own headings say stands, however odd its names are.
            is_unaided = options.keys() - self._reading.options.keys() <= {"sheet", "table"}
            is_sound = len(found.reading.doubts) == found.reading.slight_doubts or (
                is_unaided and found.relation.decided_pairs > 0
            )
            # Among several tables, one that decides nothing is not the one that is meant.
            is_idle = "table" in options and not found.relation.decided_pairs
            if is_new and is_sound and not is_idle and len(found.relation) > 1:
                for more in found.reading.likelier + merged_twins(found):
                    kept = {k: v for k, v in options.items() if k != "columns"}
                    self.attempt(options | more | kept)
                self.found += [found] * (len(self.found) < MOST_READINGS)

    def _run(self, options: Options, most_rows: int | None) -> Understood:
        found = understand(self._reading.again(cast(ReadOptions, options), most_rows))
        # Each further trial would cost the square of their number again.
        self._is_large = self._is_large or len(found.relation) > MANY_ALTERNATIVES
        # A voter's second ballot may come anywhere, and among few candidates all are soon counted.
        is_long_vote = found.layout == "long" and found.kind != "scores"
        is_quick = (
            len(found.relation) <= FEW_CANDIDATES and _size(self._reading) <= LONG_UP_TO_BYTES
        )
        return self._run(options, None) if most_rows and is_long_vote and is_quick else found

    def _sample_rows(self) -> int:
        """Fewer of a wide table, since a ballot costs the square of its length to count."""
        width = self._reading.glance().table().width
        return min(SAMPLE_ROWS, max(SNIFFED_RECORDS // 4, SAMPLE_PAIRS // width**2))

    def _leads_to(self, options: Options, reader: Reader) -> bool:
        try:
            return choose(self._reading.again(cast(ReadOptions, options))).readers == [reader]
        except InputError:
            return False
