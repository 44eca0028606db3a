"""How an input is read: its container, its layout, each column's role, and what was left out."""

from __future__ import annotations

import shlex
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice
from typing import Unpack

import numpy as np

from solcon.errors import InputError, Suggestion
from solcon.model.observations import EXAMPLES
from solcon.model.relation import Relation
from solcon.questions.answer import Answer, record
from solcon.readers import Source, name_of, understood
from solcon.readers.options import ReadOptions
from solcon.readers.registry import LAYOUT_KINDS
from solcon.readers.summary import summary
from solcon.text import Json, as_score
from solcon.writers.data import Record
from solcon.writers.sheet import Cell, Column, Line, Names, Sheet, Styled, Table, title_of

MOST_COLUMNS = 30
LONGEST_RECORD = 300


@dataclass
class Inspection(Answer):
    """The account of a reading. If the input cannot be read as given, `error` says why."""

    source: str | None
    notes: list[str] = field(default_factory=list)
    container: str = ""
    kind: str = ""
    layout: str = ""
    summary: str = ""
    alternatives: list[str] = field(default_factory=list)
    # Each column's heading and role.
    columns: list[tuple[str, str]] = field(default_factory=list)
    # The first few, as they were understood.
    records: list[str] = field(default_factory=list)
    error: InputError | None = None

    @property
    def readings(self) -> list[Suggestion]:
        return list(self.error.readings) if self.error else []

    def to_dict(self) -> Json:
        if self.error:
            readings = [
                {"options": each.options, "summary": each.summary} for each in self.readings
            ]
            return record(self.source, self.notes, error=self.error.detail, readings=readings)
        return record(
            self.source,
            self.notes,
            container=self.container,
            kind=self.kind,
            layout=self.layout,
            summary=self.summary,
            alternatives=self.alternatives,
            columns=[{"heading": heading, "role": role} for heading, role in self.columns],
            records=self.records,
        )

    def _frame(self) -> tuple[list[Record], int]:
        rows: list[Record] = [(number, *each) for number, each in enumerate(self.columns, 1)]
        return [["column", "heading", "role"], *rows], 1

    def _sheets(self, full: bool) -> list[Sheet]:
        if self.error:
            offered = [
                Line(f"{shlex.join(each.options)}: {each.summary}") for each in self.readings
            ]
            return [Sheet(title_of(self.source), self.error.detail, offered)]
        layout = f" --layout {self.layout}" if self.layout != self.kind else ""
        parts: list[Line | Table] = [Line(f"Read as: {self.container}, --from {self.kind}{layout}")]
        rows: list[list[Cell]] = [
            [number, heading, Styled(role, "faint" if role == "left out" else "")]
            for number, (heading, role) in enumerate(self.columns, start=1)
        ]
        columns = [
            Column("Column", right=True),
            Column("Heading", wrap=True),
            Column("Role", wrap=True),
        ]
        if rows:
            parts.append(Table(columns, rows[: None if full else MOST_COLUMNS]))
        lists: dict[str, list[Cell]] = {
            "Alternatives": [Names(self.alternatives)],
            "First records": [text if full else _cut(text) for text in self.records],
            "Assumed or left out": list(self.notes),
        }
        parts += [
            Table([Column(title, wrap=True)], [[c] for c in cells])
            for title, cells in lists.items()
            if cells
        ]
        detail = self.summary.partition(": ")[0]
        return [Sheet(title_of(self.source), detail, parts, len(rows) > MOST_COLUMNS and not full)]


def inspect(source: Source, **options: Unpack[ReadOptions]) -> Inspection:
    """Say how an input is read or, if it cannot be, which options do read it.

    Args:
        source: Anything that `solcon.read` takes.
        options: As for `solcon.read`.

    >>> inspect([["winner", "loser"], ["a", "b"]]).columns
    [('winner', 'winner'), ('loser', 'loser')]
    """
    try:
        with understood(source, options) as found:
            relation, reading = found.relation, found.reading
            container = reading.container if found.kind in LAYOUT_KINDS else None
            return Inspection(
                relation.source,
                list(relation.notes),
                container.name if container else "text" if relation.source else "object",
                found.kind,
                found.layout,
                summary(found),
                list(relation.names),
                reading.columns,
                found.observations.examples() or list(islice(_wins(relation), EXAMPLES)),
            )
    except InputError as error:
        return Inspection(name_of(source), error=error)


def _cut(text: str) -> str:
    return text if len(text) <= LONGEST_RECORD else f"{text[:LONGEST_RECORD]}…"


def _wins(relation: Relation) -> Iterator[str]:
    for winner, name in enumerate(relation.names):
        for loser in np.flatnonzero(relation._wins.row(winner)).tolist():
            counts = (
                f" ({as_score(relation._counts.pair(winner, loser))})" if relation._counts else ""
            )
            yield f"{name} beats {relation.names[loser]}{counts}"
