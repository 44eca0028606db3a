"""A Parquet file as rows of cells, through pyarrow."""

from __future__ import annotations

from typing import TYPE_CHECKING

from solcon.errors import import_extra
from solcon.readers.containers.identify import Rows
from solcon.readers.containers.packing import damage_as_error, require_size
from solcon.readers.containers.typed import as_column

if TYPE_CHECKING:
    from solcon.readers.reading import Reading


def rows(reading: Reading) -> Rows:
    parquet = import_extra("pyarrow.parquet", "parquet", "reading Parquet")
    with damage_as_error("Parquet"):
        file = parquet.ParquetFile(reading.stream)
        size = 8 * file.metadata.num_rows * file.metadata.num_columns
        groups = map(file.metadata.row_group, range(file.num_row_groups))
        require_size(size + sum(group.total_byte_size for group in groups), reading.most_bytes)
        names = file.schema_arrow.names
        # pandas stores a frame's row labels last.
        labels = (file.schema_arrow.pandas_metadata or {}).get("index_columns", [])
        names = sorted(names, key=lambda name: name not in labels)
        found = [["" if name.startswith("__index_level") else name for name in names]]
        for batch in file.iter_batches(1024, columns=names):
            # A text that is stored once can stand in every row.
            require_size(size := size + batch.nbytes, reading.most_bytes)
            columns = (as_column(batch.column(name).to_pylist()) for name in names)
            found += map(list, zip(*columns, strict=True))
    return list(enumerate(found))
