"""The steps that every command on one input takes: read, report notes, write, set the status."""

from __future__ import annotations

import sys
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any

import click

from solcon.cli.display import Display
from solcon.cli.inputs import read_options, with_input_options
from solcon.cli.messages import FAILED, say
from solcon.cli.options import Destination
from solcon.cli.output import Output, open_output
from solcon.errors import InputError, SolconError
from solcon.model.relation import Relation
from solcon.questions.answer import Unfinished
from solcon.readers import read


@contextmanager
def working_on(
    source: str, given: dict[str, Any], to: Destination
) -> Iterator[tuple[Relation, Output]]:
    """`given` holds the input options."""
    options = read_options(given)
    display = Display()
    with open_output(to, [source], display) as output, display:
        with offering_readings():
            relation = read(source, **options)
        with display.hidden():
            say_notes(relation.notes, source)
        try:
            yield relation, output
        except SolconError as error:
            error.source = error.source or source
            raise


@contextmanager
def offering_readings(shows_columns: bool = False) -> Iterator[None]:
    """A refusal's readings become whole commands, while the one that is running is known."""
    try:
        yield
    except InputError as error:
        error.__notes__ = [
            "These can be run; take the one whose summary is true of your file:"
        ] * bool(error.readings)
        for each in error.readings:
            command = with_input_options(click.get_current_context(), each.options)
            error.__notes__ += [f"  {command}", f"      {each.summary}"]
        if shows_columns:
            error.__notes__ += error._by_hand
        elif error._by_hand and not error._is_a_fault:
            start = "If none is true, " * bool(error.readings)
            error.__notes__.append(
                f"{start}'solcon inspect' lists its parts and other ways to read it."
            )
        raise


def say_notes(notes: Iterable[str], source: str | None) -> None:
    for note in notes:
        say("note", note, source)


def say_unfinished(unfinished: Mapping[str, Unfinished], source: str | None) -> None:
    for key, part in unfinished.items():
        say("error", part.describe(key), source)


def fail_if_unfinished(unfinished: Mapping[str, Unfinished], source: str) -> None:
    say_unfinished(unfinished, source)
    if unfinished:
        sys.exit(FAILED)
