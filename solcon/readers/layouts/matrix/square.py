"""A square table, with labels on top, at the left, both or neither."""

from __future__ import annotations

import re

from solcon.model.grid import Grid
from solcon.model.observations import Observations
from solcon.readers.cells.headings import heading_key
from solcon.readers.cells.names import counts_up
from solcon.readers.cells.numbers import NumberReader, Typed, is_word
from solcon.readers.cells.square import doubt_diagonal, grid_of_codes, own_value
from solcon.readers.containers.coded import coded_cells
from solcon.readers.containers.comments import account_for_comments
from solcon.readers.containers.records import SNIFFED_RECORDS
from solcon.readers.containers.table import Row, Table
from solcon.readers.layouts._crossing import find_crossing, is_placeholder
from solcon.readers.layouts._narrow import shapes_of
from solcon.readers.layouts.edges._lines import has_arrows
from solcon.readers.layouts.matrix._direction import (
    check_direction,
    require_direction,
    sign_in_labels,
    sign_in_totals,
)
from solcon.readers.layouts.matrix._fast import OPTIONS
from solcon.readers.layouts.matrix._labels import find_labels, strip_wording
from solcon.readers.layouts.matrix._pairing import by_labels, by_position, ragged
from solcon.readers.reading import Reading
from solcon.readers.registry import Fit, reader
from solcon.text import shown, unguard_formula


def fits(reading: Reading) -> Fit:
    if reading.options.get("labels") or reading.options.get("counts"):
        return Fit.EVIDENT
    if reading.options.get("columns") or (not reading.container and has_arrows(reading)):
        return Fit.NO
    table = reading.table()
    is_cut = table.width > len(table.rows) >= SNIFFED_RECORDS // 2
    _drop_frame(reading, table)
    strip_wording(table, reading.note)
    head, labels = table.rows[0], table.column(0)[1:]
    cells = [cell for row in table.rows[1:20] for cell in row[1:50] if not is_placeholder(cell)]
    if "matrix" not in shapes_of(table) or 2 * sum(map(is_word, cells)) > len(cells):
        return Fit.NO
    if any(re.fullmatch("0[01]+", cell) for cell in cells):
        return Fit.POSSIBLE
    echoed = len(set(map(heading_key, head)) & set(map(heading_key, filter(is_word, labels))))
    if 2 * echoed > len(labels) or (not head[0] and labels == head[1:]):
        return (
            Fit.SURE if len(set(labels)) == len(labels) and not _is_inset(reading) else Fit.EVIDENT
        )
    if table.width == len(head) == 2 and is_word(head[0]) and not is_word(head[1]) and labels:
        return Fit.NO
    names = table.column(int(counts_up(labels)))[1:]
    has_other_labels = all(map(is_word, names)) and all(map(is_word, head[1:])) and bool(names)
    is_numbered = counts_up([label.removeprefix("V") for label in head[1:]])
    if has_other_labels and not is_numbered and not (table.width < 3 and not head[0]):
        return Fit.NO
    return Fit.EVIDENT if is_cut or abs(len(table.rows) - table.width) <= 1 else Fit.NO


def _is_inset(reading: Reading) -> bool:
    """Whether some headings are short forms, which `crosstable` pairs with their rows."""
    crossing = find_crossing(reading) if reading.table().width < SNIFFED_RECORDS else None
    return bool(crossing and crossing.assumption)


@reader("a matrix", fits, options=OPTIONS, is_usual=True)
def read(reading: Reading) -> Observations:
    table = reading.table()
    is_keyed = bool(reading.container and reading.container.unit == "record")
    return read_table(reading, table, reading.numbers(), is_keyed)


def read_table(reading: Reading, table: Table, numbers: NumberReader, is_keyed: bool) -> Grid:
    """`is_keyed` says that the table was nested JSON objects."""
    _drop_frame(reading, table)
    reading.admit(table.width - 1)
    sign = sign_in_labels(table.rows[0][0], table.rows[0][1:], table.column(0)[1:])
    columns_win = strip_wording(table, reading.note)
    labels = reading.options.get("labels") or find_labels(table, reading.note)
    if labels in ("none", "left") and _comment_is_header(reading, table, labels):
        labels = "top" if labels == "none" else "both"
    square = by_labels(reading, table) if labels == "both" else by_position(table, labels)
    reading.admit(len(square.names))
    account_for_comments(reading, table)
    needed = max(square.columns) + 1
    for row in square.rows:
        if len(table.rows[row]) < needed:
            raise ragged(table, row, needed)
    codes, texts = coded_cells([table.rows[row] for row in square.rows], square.columns)
    if {texts[code] for code in codes.diagonal().tolist()} == {"1"}:
        texts = list(map(_ratio, texts))

    def place(row: int, column: int) -> str:
        return table.place(square.rows[row], square.columns[column])

    names = [unguard_formula(name) for name in square.names]
    roles = {n: f"against {name}" for n, name in zip(square.columns, names, strict=True)}
    header, is_headed = table.rows[0], labels in ("top", "both")
    headings = ([""] * (needed - len(header)) + header) if is_headed else [""] * needed
    reading.assign(headings, roles if 0 in roles else roles | {0: "names"})
    if labels != "both" and not reading.options.get("labels"):
        diagonal = [own_value(texts[code]) for code in codes.diagonal().tolist()]
        rows = ([own_value(texts[code]) for code in row.tolist()] for row in codes)
        doubt_diagonal(reading, diagonal, rows, labels != "none")
    if is_keyed and not table.rows[0][0]:
        require_direction(reading)
    if not columns_win and labels == "both":
        sign = sign or sign_in_totals(header, table.rows[1:], square.columns)
        check_direction(reading, table, sign, header[0])
    elif not columns_win:
        check_direction(reading, table, "", "")
    if reading.options.get("transpose"):
        reading.manner = "the column beats the row"
    if columns_win:
        reading.note("the labels say that the column is preferred over the row")
        return grid_of_codes(reading, names, codes.T, texts, lambda i, j: place(j, i), numbers)
    return grid_of_codes(reading, names, codes, texts, place, numbers)


def _comment_is_header(reading: Reading, table: Table, labels: str) -> bool:
    """numpy's savetxt writes the labels in a comment."""

    def fits(head: Row) -> bool:
        if labels == "left":
            return sorted(head[1:]) == sorted(table.column(0))
        return len(set(head)) == len(head) == len(table.rows) and all(head)

    if reading.options.get("labels") or not table.header_from_comment(fits):
        return False
    reading.note(f"the comment on {table.place(0)} was read as the labels (see --labels)")
    return True


def _ratio(cell: str) -> str:
    """1/5 as a number. Such cells stand opposite 5 in a matrix of judgements."""
    found = re.fullmatch(r"([0-9]{1,6})/([1-9][0-9]{0,5})", cell)
    return Typed(f"{int(found[1]) / int(found[2]):.12f}") if found else cell


def _drop_frame(reading: Reading, table: Table) -> None:
    """A title or the size above the table, and footnotes under it."""
    size = len(table.rows) - 1
    if (
        size == table.width > 2
        and list(filter(None, table.rows[0])) == [str(size)] == table.rows[0][:1]
    ):
        reading.note(f"{table.place(0)} was read as the size of the matrix")
        table.remove([0])
    table.drop_title(reading.note)
    end = len(table.rows)
    while end > 2 and table.width > 1:
        first, *rest = table.rows[end - 1]
        if any(rest) or not is_word(first) or first in table.rows[0]:
            break
        end -= 1
    if end < len(table.rows):
        footer = range(end, len(table.rows))
        reading.note(f"{table.places(footer)} read as a footnote: {shown(table.rows[end][0])}")
        table.set_aside(footer)
