"""amplpy's own table, which has columns of subscripts and columns of values."""

from __future__ import annotations

import math
from array import array
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any, cast

from .._members import Column, flat, is_a, length, listed, whole
from .._table import Table, rows_of
from ._spelling import in_both_spellings

if TYPE_CHECKING:
    import pandas as pd


class Cells(list[Any]):
    """A row or a column."""

    def to_list(self) -> list[Any]:
        return list(self)

    toList = to_list  # noqa: N815


def _named_columns(given: Any) -> list[tuple[str, list[Any]]]:
    """Each is a name, or a name with its values."""
    if given is None or isinstance(given, str):
        return [(given, [])] if given else []
    if isinstance(given, tuple) and len(given) == 2 and not isinstance(given[1], (str, tuple)):
        given = [given]
    return [(one, []) if isinstance(one, str) else (one[0], list(one[1])) for one in given]


def _as_shown(column: Column) -> Column:
    """A whole number is an int, and a missing value is None."""
    if isinstance(column, array):
        return [None if math.isnan(number) else whole(number) for number in column]
    return column


@in_both_spellings
class DataFrame:
    def __init__(self, index: Any = None, columns: Any = ()) -> None:
        keys, values = _named_columns(index), _named_columns(columns)
        self._indices = len(keys)
        self._headers = [name for name, _ in keys + values]
        rows = max((len(cells) for _, cells in keys + values), default=0)
        self._columns: list[Column] = [self._filled(name, cells, rows) for name, cells in keys + values]

    @staticmethod
    def _filled(header: str, cells: list[Any], rows: int) -> list[Any]:
        if cells and len(cells) != rows:
            raise ValueError(f"the column '{header}' has {len(cells)} values, and the DataFrame has {rows} rows")
        return cells or [None] * rows

    @classmethod
    def _of(cls, table: Table, names: Sequence[str] | None = None) -> DataFrame:
        frame = cls([f"index{k}" for k in range(len(table.keys))] if names is None else names, table.headings)
        frame._columns = table.keys + table.columns
        return frame

    def _table(self) -> Table:
        return Table(self._columns[: self._indices], self._headers[self._indices :], self._columns[self._indices :])

    def _lists(self) -> list[list[Any]]:
        """The columns in a form that can be edited."""
        lists = [column if isinstance(column, list) else listed(_as_shown(column)) for column in self._columns]
        self._columns = list(lists)
        return lists

    def _position(self, header: str) -> int:
        if header not in self._headers:
            raise KeyError(f"there is no column '{header}' among {self._headers}")
        return self._headers.index(header)

    def __iter__(self) -> Iterator[Cells]:
        return map(Cells, zip(*self._lists()))

    def __str__(self) -> str:
        lines = [self._headers, *([repr(cell) for cell in row] for row in self)]
        widths = [max(len(line[k]) for line in lines) for k in range(len(self._headers))]
        bar = self._indices if 0 < self._indices < len(widths) else -1
        return "".join(
            "  ".join(("|  " if k == bar else "") + cell.rjust(widths[k]) for k, cell in enumerate(line)) + "\n" for line in lines
        )

    __repr__ = __str__

    def to_string(self) -> str:
        return str(self)

    def get_num_cols(self) -> int:
        return len(self._headers)

    def get_num_rows(self) -> int:
        return length(self._columns[0]) if self._columns else 0

    def get_num_indices(self) -> int:
        return self._indices

    def get_headers(self) -> tuple[str, ...]:
        return tuple(self._headers)

    def add_row(self, *value: Any) -> None:
        cells = flat(value)
        if len(cells) != len(self._headers):
            raise ValueError(f"this row has {len(cells)} cells, and the DataFrame has {len(self._headers)} columns")
        for column, cell in zip(self._lists(), cells):
            column.append(cell)

    def add_column(self, header: str, values: Iterable[Any] | None = None) -> None:
        self._columns.append(self._filled(header, [] if values is None else list(values), self.get_num_rows()))
        self._headers.append(header)

    def get_column(self, header: str) -> Cells:
        return Cells(self._lists()[self._position(header)])

    def set_column(self, header: str, values: Iterable[Any]) -> None:
        position, cells = self._position(header), list(values)
        if self.get_num_rows() == 0:
            self._columns = [[None] * len(cells) for _ in self._columns]
        self._columns[position] = self._filled(header, cells, self.get_num_rows())

    def get_row(self, key: object = ()) -> Cells:
        for row in self:
            if tuple(row[: self._indices]) == flat(key):
                return row
        raise KeyError(f"there is no row for {key!r}")

    def get_row_by_index(self, index: int) -> Cells:
        return Cells(column[index] for column in self._lists())

    def set_values(self, values: Mapping[Any, Any]) -> None:
        for key, value in values.items():
            self.add_row(key, value)

    def to_dict(self) -> dict[Any, Any]:
        if self._indices == 0:
            raise ValueError("a DataFrame without an index gives no dict; use to_list()")
        keys, headings, columns = self._table()
        return Table(keys, headings, list(map(_as_shown, columns))).to_dict()

    def to_list(self, skip_index: bool = False) -> list[Any]:
        return rows_of(list(map(_as_shown, self._columns[self._indices if skip_index else 0 :])))

    def to_pandas(self, multi_index: bool = True) -> pd.DataFrame:
        frame = self._table().to_pandas([None] if self._indices == 1 else self._headers[: self._indices])
        for k, (_, values) in enumerate(frame.items()):
            if values.dtype.kind == "f" and (values.abs() < 2**53).all() and (values.round() == values).all():
                frame.isetitem(k, values.to_numpy("int64"))
        if not multi_index and self._indices > 1:
            frame.index = cast("pd.MultiIndex", frame.index).to_flat_index()
        return frame

    @classmethod
    def from_dict(
        cls, dic: Mapping[Any, Any], index_names: Sequence[str] | None = None, column_names: Sequence[str] | None = None
    ) -> DataFrame:
        key, value = next(iter(dic.items()), (None, None))
        frame = cls(
            list(index_names or (f"index{k}" for k in range(len(flat(key))))),
            list(column_names or (f"value{k}" for k in range(len(flat(value))))),
        )
        frame.set_values(dic)
        return frame

    @classmethod
    def from_pandas(cls, df: Any, index_names: Sequence[str] | None = None, indexarity: int | None = None) -> DataFrame:
        df = df.to_frame() if is_a(df, "pandas", "Series") else df
        if indexarity == df.index.nlevels + 1:
            df = df.stack().to_frame("value")
        keys: list[Column] = [list(part) for part in zip(*map(flat, df.index))] or [[] for _ in df.index.names]
        return cls._of(
            Table(keys, [str(name) for name in df.columns], [values.tolist() for _, values in df.items()]), index_names
        )

    @classmethod
    def from_numpy(cls, data: Any) -> DataFrame:
        columns = data.reshape(len(data), -1).T.tolist()
        return cls(None, [("value" if data.ndim == 1 else f"c{k}", cells) for k, cells in enumerate(columns)])


# Later releases of amplpy have these with an underscore in front.
for _name in list(vars(DataFrame)):
    if _name.startswith(("get_", "add_", "set_")):
        setattr(DataFrame, "_" + _name, vars(DataFrame)[_name])
