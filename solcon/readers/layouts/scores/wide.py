"""Alternatives down and criteria across, or the other way round."""

from __future__ import annotations

import re

from solcon.errors import InputError
from solcon.model.criteria import Criteria
from solcon.model.observations import Observations
from solcon.readers.cells.headings import (
    find_columns,
    heading_key,
    is_bookkeeping,
    is_replicate,
    naming,
    split_names,
    words_of,
)
from solcon.readers.cells.names import counts_up, require_distinct
from solcon.readers.cells.numbers import is_flag, is_number
from solcon.readers.containers.table import SUMMARY, Row, Table
from solcon.readers.layouts._header import note_left_out
from solcon.readers.layouts.scores._criteria import SCORE_OPTIONS, as_criteria
from solcon.readers.layouts.scores._headings import (
    is_no_score,
    is_spread,
    names_criteria,
)
from solcon.readers.layouts.scores._offers import amounts, as_headed, column_of_names, suggests
from solcon.readers.layouts.scores._repeats import criteria_in_rows, one_row_each
from solcon.readers.layouts.scores._rows import (
    take_wide,
)
from solcon.readers.layouts.scores._summaries import is_mean_of_others, may_be_clerical
from solcon.readers.layouts.scores._table import ScoreTable, holds_numbers
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, reader
from solcon.text import listing, shown


def fits(reading: Reading) -> Fit:
    header, table, key, numeric = take_wide(as_headed(reading)[0])
    numeric += amounts(header, table, [key, *numeric])
    cells = {cell for n in numeric if not is_no_score(header[n]) for cell in table.column(n)}
    is_constant = len(table.rows) > 2 and all(len(set(table.column(n))) == 1 for n in numeric)
    if (
        not cells
        or (is_constant and reading.is_undeclared)
        or (len(table.rows) < 2 and key is None)
    ):
        return Fit.NO
    # Small whole numbers in rows without names are more often ballots.
    is_measured = not all(len(cell) < 3 or not is_number(cell) for cell in cells)
    if key is None:
        return Fit.LIKELY if is_measured else Fit.POSSIBLE
    if reading.is_undeclared and column_of_names(header, table, numeric) is not None:
        return Fit.LIKELY
    if 2 * len(set(table.column(key))) <= len(table.rows):
        has_runs = names_criteria(header[key]) or any(map(is_replicate, header))
        return Fit.LIKELY if has_runs and is_measured else Fit.POSSIBLE
    is_named = not is_bookkeeping(header[key]) or heading_key(header[key]) == "name"
    return Fit.LIKELY if is_measured or is_named else Fit.POSSIBLE


@reader(
    "a table of scores",
    fits,
    options=SCORE_OPTIONS,
    is_usual=True,
    suggests=suggests,
    recipes=(
        (
            "scores beside each name",
            "--from scores --name-column NAME --columns A,B,… [--lower-is-better A,…]",
        ),
        ("scores under each name", "--from scores --transpose [--skip-columns A,…]"),
    ),
)
def read(reading: Reading) -> Observations:
    header, table, key, numeric = take_wide(reading)
    for index, row in enumerate(table.rows):
        if len(row) <= max(numeric, default=0):
            cause = f"the row has {len(row)} cells and the header has {len(header)}"
            raise InputError(cause, "write - for a missing score", table.place(index))
    numeric = [n for n in numeric if not is_flag(table.column(n)) or len(numeric) == 1]
    if reading.options.get("transpose"):
        return _across(reading, header, table, key, numeric)
    if key is None:
        fix = "say which does with --name-column, or pass --transpose"
        raise InputError("no column holds names", fix)._or_try({"transpose": True})
    if names_criteria(header[key]) and not reading.options.get("name_column"):
        reading.note(f"the rows under {shown(header[key])} are what is ranked (see --transpose)")
    criteria = _criteria(reading, header, table, key, numeric)
    names, cells, place = one_row_each(reading, header, table, key, criteria)
    reading.assign(header, {key: "names"} | dict.fromkeys(criteria, "criterion"))
    scores = ScoreTable(names, header, list(map(cells.get, range(len(header)))), place)
    found = as_criteria(reading, scores, criteria)
    unused = (header[n] for n in numeric if n not in criteria and not is_no_score(header[n]))
    if spare := list(filter(None, [*table.skipped.values(), *unused])):
        reading.manner += f"; without {listing(spare, 4)}"
    return found


def _criteria(
    reading: Reading, header: Row, table: Table, key: int, numeric: list[int]
) -> list[int]:
    if wanted := reading.options.get("columns"):
        if key in (chosen := find_columns(wanted, header, "--columns")):
            raise InputError("--columns includes the column of names", "list only the criteria")
        return chosen
    kept = _score_columns(reading, header, table, key, numeric)
    turned = split_names(reading.options.get("lower_is_better") or (), header)
    unnamed = (n for n in kept if header[n] not in turned)
    if doubtful := [n for n in unnamed if may_be_clerical(header[n], table.column(n))]:
        titles = listing([shown(header[n] or f"column {n + 1}") for n in doubtful])
        others = naming([n for n in kept if n not in doubtful], header)
        raise InputError(
            f"{titles} may be a rank, an id or a year rather than a criterion",
            f"list the criteria, as in --columns {others!r}"
            if others
            else "list the criteria with --columns",
        )._or_try({"columns": others}, {"columns": naming([n for n in kept if header[n]], header)})
    return kept


def _score_columns(
    reading: Reading, header: Row, table: Table, key: int | None, numeric: list[int]
) -> list[int]:
    """Those of the columns of numbers that hold scores. A note names each other column."""
    clerical = [n for n in numeric if _is_clerical(header, n, table.column(n), len(numeric))]
    kept = [n for n in numeric if n not in clerical]
    summaries = [
        n for n in kept if SUMMARY.fullmatch(header[n]) or is_mean_of_others(header, table, n, kept)
    ]
    if not (kept := [n for n in kept if n not in summaries]):
        tries = ({"columns": naming(own, header)} for own in (summaries, numeric))
        raise InputError("no column holds scores", "name them with --columns")._or_try(*tries)
    texts = [
        n for n in range(len(header)) if n != key and n not in numeric and any(table.column(n))
    ]
    note_left_out(reading, header, clerical, "bookkeeping or spreads")
    note_left_out(reading, header, sorted(texts + summaries), "text or summaries")
    return kept


def _is_clerical(header: Row, column: int, cells: list[str], numeric: int) -> bool:
    """SE or id may also be a method or a language, which the other columns or the cells show."""
    heading = header[column]
    if is_spread(heading):
        return (
            len(heading) > 3 or heading.lower() == "std" or numeric < 4 or header.count(heading) > 1
        )
    if not heading:
        return counts_up(cells)
    is_whole = not any(
        re.fullmatch(r"-?[0-9]*[.,][0-9]*[1-9][0-9]*%?", cell) for cell in cells[:200]
    )
    is_tally = words_of(heading) in ("comments", "notes", "feedback", "progress")
    return is_no_score(heading) and not is_tally and (is_whole or "rank" in heading.lower())


def _across(
    reading: Reading, header: Row, table: Table, key: int | None, numeric: list[int]
) -> Criteria:
    """Each column is an alternative, and each row, or group of repeated runs, a criterion."""
    blank = [
        n
        for n in range(min(numeric, default=0), len(header))
        if header[n] and not any(table.column(n))
    ]
    blank = [n for n in blank if reading.options.get("unranked") == "last" and n != key]
    kept = _score_columns(reading, header, table, key, sorted(numeric + blank))
    names = [header[column] for column in kept]
    require_distinct(names, lambda index: f"column {kept[index] + table.indent + 1} of the header")
    titles, rows, columns = criteria_in_rows(reading, header, table, key, kept)
    cells: list[list[str] | None] = list(map(list, zip(*columns, strict=True)))
    scores = ScoreTable(names, titles, cells, lambda name, row: table.place(rows[row], kept[name]))
    roles = {n: f"scores of {header[n]}" for n in kept}
    reading.assign(header, roles | ({} if key is None else {key: "criteria"}))
    if wanted := reading.options.get("columns"):
        return as_criteria(reading, scores, find_columns(wanted, titles, "--columns"))
    used = [
        n
        for n, own in enumerate(cells)
        if own and holds_numbers(own) and not SUMMARY.fullmatch(titles[n])
    ]
    unused = sorted(set(range(len(titles))) - set(used))
    if spare := [shown(titles[n]) for n in unused if any(cells[n] or ())]:
        reading.note(f"left out as text or summaries: {listing(spare)} (see --columns)")
    if not used:
        raise InputError("no row holds scores", "check --delimiter, or name them with --columns")
    return as_criteria(reading, scores, used)
