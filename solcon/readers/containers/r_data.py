"""The data frames and matrices in R's .rda, .RData and .rds files, through rdata."""

from __future__ import annotations

import warnings
from collections.abc import Callable, Iterator, Mapping
from functools import partial
from typing import TYPE_CHECKING, Any, NamedTuple

from solcon.errors import InputError, import_extra
from solcon.readers.containers.frames import is_frame, rows_of
from solcon.readers.containers.identify import Rows, one_table
from solcon.readers.containers.packing import damage_as_error, require_size
from solcon.readers.containers.typed import as_cell
from solcon.text import shown

if TYPE_CHECKING:
    from solcon.readers.reading import Reading

_Expand = Callable[[Any], Any]
_DEEPEST = 3
_AS_CSV = "write its table as CSV in R, or name the --encoding of its text"


class _Object(NamedTuple):
    title: str
    rows: Rows
    # A vector beside it in a list, without which its rows may mean something else.
    weights: str


def rows(reading: Reading) -> Rows:
    found = _objects(reading)
    if not found:
        raise InputError("it holds no data frame or matrix", "save one in R, or write it as CSV")
    table = one_table(reading, [each.rows for each in found], "data frame")
    chosen = next(each for each in found if each.rows is table)
    if chosen.weights:
        raise InputError(
            f"{shown(chosen.weights)} has a number for each row of {shown(chosen.title)}, "
            "and may count them",
            "put the two together in R with data.frame()",
        )
    return table


def titles(reading: Reading) -> list[str]:
    return [each.title for each in _objects(reading)]


def _objects(reading: Reading) -> list[_Object]:
    def load(own: Reading) -> list[_Object]:
        rdata = import_extra("rdata", "r", "reading R data")
        own.stream.seek(0)
        is_workspace = own.stream.read(2) == b"RD"
        own.stream.seek(0)
        expanders = _bounded(rdata.parser.DEFAULT_ALTREP_MAP, own.most_bytes)
        # It warns of each class that it does not know, and then gives the plain values.
        with damage_as_error("R data", _AS_CSV), warnings.catch_warnings(action="ignore"):
            parsed = rdata.parser.parse_data(
                own.stream.read(),
                altrep_constructor_dict=expanders,
                extension=".rda" if is_workspace else ".rds",
            )
            encoding = own.options.get("encoding")
            value = rdata.conversion.convert(
                parsed, default_encoding=encoding or "utf-8", force_default_encoding=bool(encoding)
            )
            return list(_tables(value, (), {}))

    return reading.once("R objects", load)


def _bounded(expanders: Mapping[bytes, _Expand], most_bytes: int) -> dict[bytes, _Expand]:
    """R stores 1:n as three numbers, of which the first is its length."""
    size = 0

    def checked(expand: _Expand, state: Any) -> Any:
        nonlocal size
        require_size(size := size + 8 * abs(state.value[0]), most_bytes)
        return expand(state)

    return {
        name: partial(checked, expand) if name.startswith(b"compact_") else expand
        for name, expand in expanders.items()
    }


def _tables(value: Any, path: tuple[str, ...], beside: dict[Any, Any]) -> Iterator[_Object]:
    if isinstance(value, dict | list):
        parts = value if isinstance(value, dict) else dict(enumerate(value, start=1))
        for name, part in parts.items() if len(path) < _DEEPEST else ():
            yield from _tables(part, (*path, str(name)), parts if path else {})
    elif getattr(value, "ndim", 0) == 2 and all(value.shape):
        height, width = value.shape
        counts = (
            str(n) for n, other in beside.items() if height > width and _counts(other, height)
        )
        table = rows_of(value) if is_frame(value) else _matrix(value)
        yield _Object("$".join(path), table, next(counts, ""))


def _counts(vector: Any, rows: int) -> bool:
    is_numeric = getattr(vector, "shape", ()) == (rows,) and vector.dtype.kind in "iuf"
    return is_numeric and bool(
        (vector == vector.round()).all() and vector.min() > 0 and vector.max() > 1
    )


def _matrix(value: Any) -> Rows:
    """With its row names and column names, where it has them."""
    names = getattr(value, "coords", {})
    left, top = (
        list(map(as_cell, names[axis].values.tolist())) if axis in names else None
        for axis in getattr(value, "dims", (None, None))
    )
    cells = [list(map(as_cell, row)) for row in getattr(value, "values", value).tolist()]
    if left:
        cells = [[name, *row] for name, row in zip(left, cells, strict=True)]
    if top:
        cells.insert(0, [""] * bool(left) + top)
    return list(enumerate(cells, start=not top))
