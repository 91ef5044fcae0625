"""Values by their subscripts, as they come from a model."""

from __future__ import annotations

from array import array
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from ._members import Column, length, listed
from ._wire import Coded

if TYPE_CHECKING:
    import pandas as pd


def rows_of(columns: Sequence[Column]) -> list[Any]:
    """The cells of a single column, or else a tuple for each row."""
    cells = [listed(column) for column in columns]
    return cells[0] if len(cells) == 1 else list(zip(*cells))


class Table(NamedTuple):
    """A column for each subscript, and one of values for each heading."""

    keys: list[Column]
    headings: list[str]
    columns: list[Column]

    def size(self) -> int:
        every = self.keys + self.columns
        return length(every[0]) if every else 0

    def to_dict(self) -> dict[Any, Any]:
        keys = rows_of(self.keys) if self.keys else [()] * self.size()
        return dict(zip(keys, rows_of(self.columns))) if self.columns else dict.fromkeys(keys)

    def to_pandas(self, names: Sequence[str | None]) -> pd.DataFrame:
        import pandas as pd

        index: Any = None
        if len(self.keys) == 1:
            index = _index(self.keys[0]).rename(names[0])
        elif self.keys:
            index = _multi_index(self.keys).set_names(names)
        cells = map(_values, self.columns)
        frame = pd.DataFrame(dict(enumerate(cells)), index=index)
        frame.columns = pd.Index(self.headings)
        return frame


def _values(column: Column) -> Any:
    import numpy as np

    return np.array(column) if isinstance(column, array) else _index(column).to_numpy()


def _index(column: Column) -> pd.Index[Any]:
    import numpy as np
    import pandas as pd

    if not isinstance(column, Coded):
        return pd.Index(list(column))
    codes = np.asarray(column.codes)
    return pd.Index([*column.levels, None] if -1 in codes else list(column.levels)).take(codes)


def _multi_index(keys: Sequence[Column]) -> pd.MultiIndex:
    """Its levels are sorted, as those of any that pandas makes, since unstack() and sort_index() go by them."""
    import numpy as np
    import pandas as pd

    levels: list[Any] = []
    codes: list[Any] = []
    for column in keys:
        coded = pd.MultiIndex.from_arrays([list(column.levels if isinstance(column, Coded) else column)])
        levels.append(coded.levels[0])
        codes.append(coded.codes[0][np.asarray(column.codes)] if isinstance(column, Coded) else coded.codes[0])
    return pd.MultiIndex(levels=levels, codes=codes, verify_integrity=False)
