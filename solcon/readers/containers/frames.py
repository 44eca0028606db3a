"""Data frames, arrays and lists as rows of cells. A frame's labels count, as a file's do."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from numbers import Real
from typing import Any

import numpy as np

from solcon.errors import InputError
from solcon.model.whole import Numbers
from solcon.readers.containers.identify import Rows
from solcon.readers.containers.nested import tables_in
from solcon.readers.containers.typed import as_cell, as_column


def is_frame(source: Any) -> bool:
    return hasattr(source, "columns") and hasattr(source, "shape")


def as_plain(source: Any) -> Any:
    """A labelled array, a Series, a record array or a dict by pairs, as a frame or as rows."""
    if hasattr(source, "to_pandas") and getattr(source, "ndim", 0) == 2:
        return source.to_pandas()
    if hasattr(source, "reset_index") and getattr(source, "ndim", 0) == 1:
        unnamed = "weight" if source.index.nlevels == 2 else "value"
        frame = source.to_frame(unnamed if source.name is None else source.name)
        return frame.reset_index(allow_duplicates=True)
    if isinstance(source, np.ndarray) and source.dtype.names:
        return [dict(zip(source.dtype.names, row, strict=True)) for row in source.ravel().tolist()]
    items = list(source.items()) if isinstance(source, Mapping) else []
    if items and all(isinstance(key, tuple) and isinstance(value, Real) for key, value in items):
        return [[*key, value] for key, value in items]
    return source


def _is_default(labels: Any) -> bool:
    """Whether pandas or polars made these labels up."""
    texts = list(map(str, labels))
    return any(texts == [f"{stem}{n}" for n in range(len(texts))] for stem in ("", "column_"))


def _index(source: Any) -> Any:
    """A pandas frame's row labels, unless they only count rows, as they do after a filter too."""
    index = getattr(source, "index", None)
    if index is None:
        return None
    is_counting = index.dtype.kind in "iu" and index.name is None
    return None if is_counting and set(index) != set(source.columns) else index


def has_labels(source: Any) -> bool:
    if not is_frame(source):
        return False
    return not (_is_default(_headings(source)) and _is_default(getattr(source, "index", ())))


def _headings(source: Any) -> list[Any]:
    return list(getattr(source, "column_names", source.columns))


def as_array(source: Any) -> Numbers:
    return np.asarray(source.toarray() if hasattr(source, "toarray") else source)


def rows_of(source: Any, index: bool = True) -> Rows:
    if is_frame(source):
        return _frame_rows(source, index)
    if hasattr(source, "tolist") and getattr(source, "ndim", 0) == 2:
        source = source.tolist()
    elif isinstance(source, Iterator | tuple):
        source = list(source)
    tables = tables_in(source)
    if len(tables) != 1:
        fix = "give a path, an open file, a data frame, an array, rows, a graph or a profile"
        raise InputError(f"a relation cannot be read from this {type(source).__name__}", fix)
    return next(iter(tables.values()))


def _frame_rows(frame: Any, with_index: bool) -> Rows:
    headings = _headings(frame)
    if hasattr(frame, "iloc"):
        columns = [frame.iloc[:, n].tolist() for n in range(len(headings))]
    else:
        columns = [list(getattr(frame[h], "to_pylist", frame[h].__iter__)()) for h in headings]
    header = _flattened(headings)
    if with_index and (index := _index(frame)) is not None:
        header.insert(0, " ".join(str(name) for name in index.names if name is not None))
        columns.insert(0, _flattened(list(index)))
    rows = map(list, zip(*map(as_column, columns), strict=True))
    return list(enumerate([header, *rows]))


def _flattened(labels: list[Any]) -> list[str]:
    """Labels of several levels as one text, without the levels that never change."""
    if not labels or not isinstance(labels[0], tuple):
        return [str(as_cell(label)) for label in labels]
    levels = list(zip(*labels, strict=True))
    varying = [level for level in levels if len(set(level)) > 1] or levels[-1:]
    return [" ".join(filter(None, map(as_cell, parts))) for parts in zip(*varying, strict=True)]
