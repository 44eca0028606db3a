"""A two-dimensional array in NumPy's .npy file as rows of cells."""

from __future__ import annotations

import importlib
import math
import warnings
from typing import TYPE_CHECKING

from solcon.errors import InputError
from solcon.readers.containers.identify import Rows
from solcon.readers.containers.nested import as_table
from solcon.readers.containers.packing import damage_as_error, require_size

if TYPE_CHECKING:
    from solcon.readers.reading import Reading


def rows(reading: Reading) -> Rows:
    stream, npy = reading.stream, importlib.import_module("numpy.lib.format")
    with damage_as_error("NumPy"), warnings.catch_warnings(action="ignore"):
        stream.seek(0)
        is_old = npy.read_magic(stream) == (1, 0)
        shape, _, kind = (npy.read_array_header_1_0 if is_old else npy.read_array_header_2_0)(
            stream
        )
        if len(shape) != 2 or not all(shape) or kind.kind not in "biuf":
            cause = f"the array has the shape {shape} and the type {kind}"
            raise InputError(cause, "save one of numbers with two dimensions")
        require_size(math.prod(shape) * max(kind.itemsize, 8), reading.most_bytes)
        stream.seek(0)
        array = npy.read_array(stream, allow_pickle=False)
    return as_table(array.tolist())
