"""--where, --skip-columns, --blank and a survey's header: cuts that suit any layout."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from itertools import chain, zip_longest

from solcon.errors import InputError, SelectionError, did_you_mean
from solcon.model.observations import Note
from solcon.readers.cells.headings import (
    find_column,
    find_columns,
    find_names,
    folded,
    heading_key,
    split_names,
)
from solcon.readers.cells.numbers import is_word
from solcon.readers.containers.table import Row, Table
from solcon.readers.containers.typed import as_cell
from solcon.readers.options import ReadOptions
from solcon.text import count_of, listing, shown

_HEADER_WITHIN = 10


def drop_extra_headers(table: Table, note: Note) -> None:
    """Qualtrics heads its columns with codes, then with the questions, then with import ids."""
    top = table.rows[:3]
    ids = [n for n, row in enumerate(top) if n and row[0].startswith('{"ImportId"')]
    keys = [[heading_key(cell) for cell in row[:12]] for row in top[:2]]
    has_codes = len(keys) == 2 and any(
        key in keys[1] and (key in keys[0] or "v1" in keys[0])
        for key in ("startdate", "responseid")
    )
    # Headings that repeat are no codes, but the contests over their candidates.
    if has_codes and not ids and len(set(top[0])) < len(top[0]):
        _join_questions(table, note)
    elif extra := [0] * (ids == [2] or has_codes) + ids:
        note(f"{table.places(extra)} left out as a survey's codes for its columns")
        table.remove(extra)
    elif len(keys) == 2 and keys[0][0] == "respondentid" and not keys[1][0] and len(top) > 2:
        _join_questions(table, note)
    elif _lacks_corner(table):
        table.rows[0] = ["", *top[0]]
    elif len(top) > 2 and _names_index(*top):
        note(f"{table.place(1)} was left out as the heading of the row labels")
        # The corner then names the columns.
        table.rows[0] = ["\\".join(filter(None, (top[1][0], top[0][0]))), *top[0][1:]]
        table.remove([1])


def _lacks_corner(table: Table) -> bool:
    """R numbers a frame's rows and gives those numbers no heading."""
    header, *rows = table.rows[:50]
    is_numbered = [row[0] for row in rows] == [str(n + 1) for n in range(len(rows))]
    is_short = all(len(row) == len(header) + 1 for row in rows) and len(header) > 1
    return (
        len(rows) > 2
        and is_numbered
        and is_short
        and all(is_word(row[1]) for row in rows)
        and all(map(is_word, header))
    )


def _names_index(header: Row, row: Row, below: Row) -> bool:
    """pandas puts the name of a square's index in a row of its own."""
    is_bare = len(row) == len(header) > 2 and not any(row[1:]) and row[0] not in header
    return is_bare and bool(below[0]) and below[0] in header[1:]


def _join_questions(table: Table, note: Note) -> None:
    """SurveyMonkey puts a question over the first of its columns, and the items in a second row."""
    header, question = [], ""
    for above, item in zip_longest(*table.rows[:2], fillvalue=""):
        question = above or question
        header.append(
            question
            if item in ("", "Response") or heading_key(item) == heading_key(question)
            else f"{question} [{item}]"
        )
    note(f"{table.places(range(2))} read as one header")
    table.remove([1])
    table.rows[0] = header


def select_from(table: Table, options: ReadOptions, note: Note) -> None:
    if where := options.get("where"):
        _keep_rows(table, _conditions(where), note)
    if skipped := options.get("skip_columns"):
        _skip(table, skipped, bool(options.get("transpose")), note)
    if blank := options.get("blank"):
        _empty_cells(table, blank, note)
    if (skipped or blank) and (empty := [n for n, row in enumerate(table.rows) if not any(row)]):
        note(f"{table.places(empty)} left out, as nothing is left in them")
        table.remove(empty)


def _empty_cells(table: Table, wanted: str | Sequence[str], note: Note) -> None:
    present = list(dict.fromkeys(chain.from_iterable(table.rows)))
    gone: set[str] = set()
    for each in split_names(wanted, present):
        # A first look at the top rows may not meet it.
        with suppress(InputError):
            gone.update(present[n] for n in find_names([each], present, "--blank"))
    note(
        f"read as empty: {listing(sorted(map(shown, gone))) or 'no cell, as none matches --blank'}"
    )
    table.rows = [["" if cell in gone else cell for cell in row] for row in table.rows]


def _conditions(where: str | Sequence[str] | Mapping[str, object]) -> dict[str, list[str]]:
    if isinstance(where, Mapping):
        return {name: [as_cell(value)] for name, value in where.items()}
    conditions = defaultdict(list)
    for text in [where] if isinstance(where, str) else where:
        name, sign, value = text.partition("=")
        if not sign:
            raise SelectionError(f"--where cannot be {shown(text)}", "write COLUMN=VALUE")
        conditions[name.strip()].append(value.strip())
    return conditions


def _header_with(table: Table, find: Callable[[Row], list[int]]) -> tuple[int, list[int]]:
    """The first row in which the columns are found, since a title may stand above it."""
    errors = []
    for index, row in enumerate(table.rows[:_HEADER_WITHIN]):
        if 2 * sum(map(bool, row)) >= min(table.width, 4) or len(table.rows) == 1:
            try:
                return index, find(row)
            except InputError as error:
                errors.append(error)
    if errors:
        raise errors[0]
    return 0, find(table.rows[0])


def _keep_rows(table: Table, conditions: dict[str, list[str]], note: Note) -> None:
    """Values for one column are alternatives; all columns must match."""
    head, columns = _header_with(
        table, lambda row: [find_column(name, row, "--where") for name in conditions]
    )
    before = len(table.rows) - head - 1
    for column, (name, values) in zip(columns, conditions.items(), strict=True):
        cells = table.column(column)
        present = dict.fromkeys(cells[head + 1 :])
        wanted = {cell for cell in present if any(_same(cell, value) for value in values)}
        if not wanted:
            known = f"there are {listing(list(map(shown, present)))}"
            cause = f"no row has {shown(values[0])} under {shown(name)}"
            raise InputError(cause, did_you_mean(values[0], present, known))
        table.remove(n for n, cell in enumerate(cells) if n > head and cell not in wanted)
    note(f"--where keeps {len(table.rows) - head - 1:,} of {count_of(before, 'row')}")


def _same(cell: str, value: str) -> bool:
    return folded(cell) == folded(value)


def _skip(table: Table, wanted: str | Sequence[str], transposed: bool, note: Note) -> None:
    """The cells are emptied, so that the other columns keep their numbers."""
    try:
        head, columns = _header_with(table, lambda row: find_columns(wanted, row, "--skip-columns"))
    except InputError as error:
        if not transposed:
            raise
        # Turned round, --columns names rows, and so may its opposite.
        try:
            table.remove(find_names(wanted, table.column(0), "--skip-columns"))
        except InputError:
            raise error from None
        return
    note(f"skipped: {listing([shown(table.rows[head][n] or f'column {n + 1}') for n in columns])}")
    gone = set(columns)
    table.skipped = {n: table.rows[head][n] for n in columns}
    table.rows = [["" if n in gone else cell for n, cell in enumerate(row)] for row in table.rows]
