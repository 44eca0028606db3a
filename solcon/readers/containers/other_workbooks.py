"""One sheet of an .xls or .ods workbook as rows of cells, through calamine."""

from __future__ import annotations

import re
import zipfile
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

from solcon.errors import InputError, import_extra
from solcon.readers.containers.identify import Rows
from solcon.readers.containers.looks import Looks, Span, account_for
from solcon.readers.containers.packing import damage_as_error, require_size
from solcon.readers.containers.workbook import UNSAVED, choose_sheet, sheet_rows

if TYPE_CHECKING:
    from solcon.readers.reading import Reading


_ROW = re.compile(rb"<table:table-row(?![\w-])([^>]*?)(?:/>|>(.*?)</table:table-row>)", re.DOTALL)
_CELL = re.compile(rb"<table:(?:covered-)?table-cell\b[^>]*>")
_REPEATED = re.compile(rb'-repeated="([0-9]+)"')
_COLUMN = re.compile(rb"<table:table-column\s[^>]*>")
_HIDDEN = re.compile(rb'visibility="(collapse|filter)"')
_SPANNED = re.compile(rb'rows-spanned="([0-9]+)"')
_SPANS_COLUMNS = re.compile(rb'columns-spanned="(?!1")')
# What calamine needs for a cell, empty or not.
_CELL_BYTES = 32


def rows(reading: Reading) -> Rows:
    calamine = import_extra("python_calamine", "excel", "reading an .xls or .ods workbook")
    with damage_as_error(".xls or .ods"):
        sources = _ods_sheets(reading) if zipfile.is_zipfile(reading.stream) else []
        reading.stream.seek(0)
        book = calamine.CalamineWorkbook.from_filelike(reading.stream)
        visible = calamine.SheetVisibleEnum.Visible
        title = choose_sheet(
            reading,
            {sheet.name: sheet.visible == visible for sheet in book.sheets_metadata},
            lambda title: book.get_sheet_by_name(title).height > 0,
        )
        sheet = book.get_sheet_by_name(title)
        require_size(8 * sheet.total_height * sheet.total_width, reading.most_bytes)
        found = sheet_rows(sheet.to_python(skip_empty_area=False))
        if sources:
            looks = _ods_looks(sources[book.sheet_names.index(title)])
        else:
            merged = sheet.merged_cell_ranges or ()
            looks = Looks([Span(a + 1, b + 1, x) for (a, x), (b, y) in merged if x == y], [], [])
        account_for(looks, found, reading.note)
        return found


def _ods_sheets(reading: Reading) -> list[bytes]:
    """A few bytes can repeat a cell a billion times, and calamine does not show formulas."""
    with zipfile.ZipFile(reading.stream) as archive:
        require_size(sum(entry.file_size for entry in archive.infolist()), reading.most_bytes)
        sheets = archive.read("content.xml").split(b"</table:table>")
    for sheet in sheets:
        height = width = 0
        for numbers, _, cells in _ods_rows(sheet):
            for columns, cell in _numbered(_CELL.findall(cells)):
                if b"value-type" in cell:
                    height, width = numbers[-1], max(width, columns[-1])
                if b"table:formula" in cell and not re.search(rb'value="|"(string|error)"', cell):
                    raise InputError(*UNSAVED, f"row {numbers[-1]}, column {columns[-1]}")
        require_size(_CELL_BYTES * height * width, reading.most_bytes)
    return sheets


def _ods_rows(sheet: bytes) -> Iterator[tuple[range, bytes, bytes]]:
    """The numbers of each run of equal rows, its tag and its cells."""
    found = _ROW.findall(sheet)
    numbered = zip(_numbered(tag for tag, _ in found), found, strict=True)
    return ((numbers, tag, cells) for (numbers, tag), (_, cells) in numbered)


def _ods_looks(sheet: bytes) -> Looks:
    columns = [own for own, tag in _numbered(_COLUMN.findall(sheet)) if _HIDDEN.search(tag)]
    looks = Looks([], [], columns)
    for numbers, tag, cells in _ods_rows(sheet):
        looks.hidden_rows.extend([numbers] * bool(_HIDDEN.search(tag)))
        for own, cell in _numbered(_CELL.findall(cells)) if b"-spanned" in cells else ():
            if (rows := _SPANNED.search(cell)) and not _SPANS_COLUMNS.search(cell):
                looks.spans.append(Span(numbers[0], numbers[0] + int(rows[1]) - 1, own[0] - 1))
    return looks


def _numbered(tags: Iterable[bytes]) -> Iterator[tuple[range, bytes]]:
    """Each with the numbers, from 1, of the rows or columns that it stands for."""
    start = 1
    for tag in tags:
        times = int(found[1]) if (found := _REPEATED.search(tag)) else 1
        yield range(start, start + max(times, 1)), tag
        start += times
