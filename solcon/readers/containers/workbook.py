"""One sheet of an .xlsx workbook as rows of cells, through openpyxl."""

from __future__ import annotations

import re
import warnings
import zipfile
from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, Any

from solcon.errors import InputError, did_you_mean, import_extra
from solcon.readers.containers.identify import Rows
from solcon.readers.containers.looks import Looks, Span, account_for, note_counted
from solcon.readers.containers.packing import damage_as_error, require_size
from solcon.readers.containers.typed import as_cell
from solcon.text import listing, shown

if TYPE_CHECKING:
    from solcon.readers.reading import Reading


# A spreadsheet shows and compares this many digits; the rest is rounding noise.
DIGITS = 15
_MERGED_DOWN = re.compile(rb'mergeCell ref="([A-Z]{1,3})([0-9]{1,7}):\1([0-9]{1,7})"')
_HIDDEN = re.compile(rb'<(?:\w+:)?(?:row|col) [^<>]*hidden="(?:1|true)"[^<>]*')
_ATTRIBUTE = re.compile(rb' (r|min|max)="([0-9]{1,7})"')
_STYLES, _STRIKE = "xl/styles.xml", re.compile(rb'strike(?! val="(0|false)")')
UNSAVED = ("a formula has no saved result", "open the workbook in a spreadsheet and save it")


def rows(reading: Reading) -> Rows:
    openpyxl = import_extra("openpyxl", "excel", "reading a workbook")
    with damage_as_error(".xlsx"), warnings.catch_warnings(action="ignore"):
        with zipfile.ZipFile(reading.stream) as archive:
            require_size(sum(entry.file_size for entry in archive.infolist()), reading.most_bytes)
            part = "xl/workbook.xml"
            settings = archive.read(part) if part in archive.namelist() else b""
        values = openpyxl.load_workbook(reading.stream, read_only=True, data_only=True)
        for sheet in values.worksheets:
            # Some programs write a wrong size, and openpyxl would stop there.
            sheet.reset_dimensions()
        title = choose_sheet(
            reading,
            {sheet.title: sheet.sheet_state == "visible" for sheet in values.worksheets},
            lambda title: any(cell is not None for row in values[title].values for cell in row),
        )
        formulas = openpyxl.load_workbook(reading.stream, read_only=True)
        never_calculated = bool(re.search(rb'fullCalcOnLoad="(1|true)"', settings))
        found = _rows(values[title], formulas[title], never_calculated)
        with zipfile.ZipFile(reading.stream) as archive:
            _account_for_looks(reading, archive, values[title], found)
        return found


def _account_for_looks(reading: Reading, archive: zipfile.ZipFile, sheet: Any, found: Rows) -> None:
    """openpyxl shows none of this while it streams a sheet."""
    from openpyxl.utils import column_index_from_string

    source = archive.read(sheet._worksheet_path)
    spans = [
        Span(int(first), int(last), column_index_from_string(letters.decode()) - 1)
        for letters, first, last in _MERGED_DOWN.findall(source)
    ]
    tags = _HIDDEN.findall(source) if b"hidden=" in source else []
    hidden = [{key: int(n) for key, n in _ATTRIBUTE.findall(tag)} for tag in tags]
    rows = [range(own[b"r"], own[b"r"] + 1) for own in hidden if b"r" in own]
    columns = [range(own[b"min"], own[b"max"] + 1) for own in hidden if b"max" in own]
    account_for(Looks(spans, rows, columns), found, reading.note)
    if _STYLES in archive.namelist() and _STRIKE.search(archive.read(_STYLES)):
        cells = (cell for row in sheet.rows for cell in row if cell.value is not None)
        note_counted(reading.note, "struck out", "row", (c.row for c in cells if c.font.strike))


def choose_sheet(
    reading: Reading, is_visible: dict[str, bool], has_data: Callable[[str], bool]
) -> str:
    titles = list(is_visible)
    if wanted := reading.options.get("sheet"):
        if wanted in titles:
            return wanted
        if wanted.isdecimal() and 1 <= int(wanted) <= len(titles):
            return titles[int(wanted) - 1]
        fix = did_you_mean(wanted, titles, f"the sheets are {listing(list(map(shown, titles)))}")
        raise InputError(f"there is no sheet {shown(wanted)}", fix)
    filled = list(filter(has_data, titles))
    visible = list(filter(is_visible.get, filled)) or filled
    if len(visible) > 1:
        cause = f"several sheets hold data: {listing(list(map(shown, visible)))}"
        raise InputError(cause, "choose one with --sheet")._or_try(*({"sheet": t} for t in visible))
    if hidden := [shown(title) for title in filled if title not in visible]:
        reading.note(f"hidden sheets were left out: {listing(hidden)} (see --sheet)")
    return (visible or titles)[0]


def _rows(values: Any, formulas: Any, never_calculated: bool) -> Rows:
    formulas.reset_dimensions()
    found, results = [], {}
    for cells, sources in zip(values.rows, formulas.rows, strict=True):
        for cell, source in zip(cells, sources, strict=True):
            if source.data_type == "f":
                if cell.value is None and cell.data_type != "str":
                    raise InputError(*UNSAVED, f"cell {source.coordinate}")
                results[source.coordinate] = cell.value
        found.append(
            [cell.value for cell in cells] if any(c.value is not None for c in cells) else []
        )
    # XlsxWriter stores 0 for every result, and asks the spreadsheet to work them out.
    if never_calculated and set(results.values()) == {0}:
        raise InputError(*UNSAVED, f"cell {next(iter(results))}")
    return sheet_rows(found)


def sheet_rows(values: Iterable[Iterable[object]]) -> Rows:
    texts = enumerate(([as_cell(value, DIGITS) for value in row] for row in values), start=1)
    return [
        (n, row) for n, row in texts if any(row[1:]) or (any(row) and not row[0].startswith("# "))
    ]
