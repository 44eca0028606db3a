"""Inputs to relations: a container gives a table, a layout observations, and those a tally."""

from __future__ import annotations

import csv
import gc
import io
import os
import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from typing import IO, Any, Unpack, cast

from solcon.errors import InputError, SolconError, os_cause
from solcon.model.relation import Relation
from solcon.progress import activity
from solcon.readers.containers.packing import rewindable, unpacked, zipped_export
from solcon.readers.options import ReadOptions, as_keywords, tidied
from solcon.readers.reading import Reading
from solcon.readers.registry import is_export_folder, suffix_of
from solcon.readers.understanding import Understood, understand_or_advise

__all__ = ["ReadOptions", "read"]

# A path, "-", an open file, or a frame, array, graph or profile, none of which is imported here.
Source = str | os.PathLike[str] | IO[bytes] | IO[str] | object


def read(source: Source, **options: Unpack[ReadOptions]) -> Relation:
    """Read a relation. Assumptions made on the way are in its `notes`.

    What cannot be read raises `InputError`, whose `readings` are options that do read it.

    Args:
        source: A path, "-" for standard input, an open file, a pandas or polars frame, an array,
            a list of rows or records, a networkx graph, or a pref_voting profile or graph.
        options: Those of the command line, with `kind` for `--from`; see `ReadOptions`.

    >>> read(io.StringIO("a > b\\nb > c"))
    <Relation: 3 alternatives, 2 wins, 1 tie>
    """
    with understood(source, options) as found:
        return found.relation


def as_relation(given: Source) -> Relation:
    """Wherever a relation is wanted, whatever `read` takes will do."""
    return given if isinstance(given, Relation) else read(given)


@contextmanager
def understood(
    source: Source, options: ReadOptions, see_bytes: Callable[[bytes], None] | None = None
) -> Iterator[Understood]:
    """The relation with the account of how it was read, while the input is still open."""
    options, name = tidied(options), name_of(source)
    activity.start("Reading")
    try:
        with _bulk_settings(), ExitStack() as stack:
            if name is None:
                from solcon.readers import objects

                found = objects.understand_object(source, options)
            else:
                raw = rewindable(open_input(source, stack), stack)
                if see_bytes:
                    while block := raw.read(1 << 20):
                        see_bytes(block)
                    raw.seek(0)
                stream, inner = unpacked(raw, stack, options)
                found = understand_or_advise(Reading(stream, suffix_of(inner or name), options))
            found.relation.source, found.relation.notes = name, tuple(found.reading.notes)
            yield found
    except OSError as error:
        cause = f"cannot read it: {os_cause(error)}"
        raise InputError(cause, "check the path", source=name or "") from error
    except SolconError as error:
        error.source = name or ""
        if keywords := as_keywords(error.detail):
            error.add_note(f"In Python, {keywords}.")
        raise


@contextmanager
def _bulk_settings() -> Iterator[None]:
    collecting, longest_cell = gc.isenabled(), csv.field_size_limit(2**31 - 1)
    # Millions of small lists, none in a cycle: the collector would scan them again and again.
    gc.disable()
    try:
        yield
    finally:
        csv.field_size_limit(longest_cell)
        if collecting:
            gc.enable()


def name_of(source: Source) -> str | None:
    """None for what is not a file."""
    if isinstance(source, str | os.PathLike):
        return os.fsdecode(source)
    # A pref_voting profile has a `read` too.
    if not hasattr(source, "read") or hasattr(source, "candidates"):
        return None
    name = getattr(source, "name", None)
    return name if isinstance(name, str) else "-"


def open_input(source: Any, stack: ExitStack) -> IO[bytes]:
    if source == "-":
        if sys.stdin is None:
            raise InputError("standard input is closed", "name a file")
        source = getattr(sys.stdin, "buffer", sys.stdin)
    if isinstance(source, str | os.PathLike):
        try:
            return stack.enter_context(open(source, "rb", buffering=1 << 17))
        except OSError:
            if not is_export_folder(source):
                raise
            return zipped_export(source, stack)
    if isinstance(source.read(0), str):
        return io.BytesIO(str(source.read()).encode(errors="surrogateescape"))
    return cast(IO[bytes], source)
