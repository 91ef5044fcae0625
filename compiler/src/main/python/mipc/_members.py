"""Turns Python's values into the numbers and strings that a model has, and back."""

from __future__ import annotations

import datetime
import decimal
import math
import numbers
import sys
from array import array
from collections.abc import Iterable, Sequence
from typing import Any, Union

from ._wire import Coded

Column = Union[Sequence[Any], Coded]

# Past this, two whole numbers can be the same double.
_EXACT = 2**53


def is_a(value: object, module: str, *names: str) -> bool:
    """Whether a value has a type of NumPy or pandas. If nobody has imported those, none has."""
    loaded = sys.modules.get(module)
    return loaded is not None and isinstance(value, tuple(getattr(loaded, name) for name in names))


def is_single(value: object) -> bool:
    return isinstance(value, (str, bytes)) or not isinstance(value, Iterable) or getattr(value, "ndim", 1) == 0


def length(column: Column) -> int:
    return len(column.codes if isinstance(column, Coded) else column)


def listed(column: Column) -> list[Any]:
    if not isinstance(column, Coded):
        return list(column)
    return list(map([*column.levels, None].__getitem__, column.codes))


def whole(value: Any) -> Any:
    """A number as an int, if it is one."""
    return int(value) if type(value) is float and value.is_integer() and abs(value) <= _EXACT else value


def packed(code: str, values: Any) -> array[Any]:
    """The items of a NumPy array."""
    items: array[Any] = array(code)
    items.frombytes(values.astype(code, copy=False).tobytes())
    return items


class Members:
    """The conversions for one model. A date travels as text, and this remembers what it was given as."""

    def __init__(self) -> None:
        self._originals: dict[str, object] = {}

    def one(self, value: Any, is_key: bool = False) -> str | float | None:
        """None for a missing value."""
        kind = type(value)
        if kind is str or value is None:
            return value  # type: ignore[no-any-return]
        if kind is float:
            return None if math.isnan(value) else float(value)
        if kind is int or (isinstance(value, numbers.Integral) and not is_a(value, "numpy", "timedelta64")):
            if is_key and abs(int(value)) > _EXACT:
                raise ValueError(f"{value} has too many digits to be told from its neighbours; give it as a string")
            return float(value)
        if isinstance(value, str):
            return str.__str__(value)
        if is_a(value, "numpy", "datetime64", "timedelta64"):
            return self.one(_from_numpy_time(value))
        if is_a(value, "numpy", "generic", "ndarray") and value.ndim == 0 and type(value.item()) is not kind:
            return self.one(value.item(), is_key)
        if isinstance(value, (numbers.Real, decimal.Decimal)):
            return self.one(float(value))
        pandas = sys.modules.get("pandas")
        if pandas is not None and (value is pandas.NA or value is pandas.NaT):
            return None
        text = _spelt(value)
        self._originals.setdefault(text, value)
        return text

    def column(self, values: Any, is_key: bool = False) -> Column:
        if is_a(values, "pandas", "Series", "Index") or is_a(values, "numpy", "ndarray"):
            return self._typed_column(values, is_key)
        items = values if isinstance(values, list) else list(values)
        kinds = set(map(type, items))
        if kinds == {str}:
            return items
        if kinds <= {float, int} and not (is_key and int in kinds and max(map(abs, items)) > _EXACT):
            return array("d", items)
        return [self.one(item, is_key) for item in items]

    def _typed_column(self, values: Any, is_key: bool) -> Column:
        if is_a(values.dtype, "numpy", "dtype") and values.dtype.kind in "biuf":
            plain = sys.modules["numpy"].asarray(values)
            if is_key and plain.dtype.kind != "f" and len(plain) > 0:
                self.column([int(plain.min()), int(plain.max())], is_key)
            return packed("d", plain)
        if is_a(values, "numpy", "ndarray"):
            return self.column(list(values), is_key)
        codes, levels = values.factorize()
        return Coded(listed(self.column(levels.tolist(), is_key)), packed("i", codes))

    def keys(self, values: Any, width: int) -> list[Column]:
        """Some members or tuples, as a column for each component. There are `width` of them if there are no rows."""
        if is_a(values, "pandas", "MultiIndex"):
            levels = [level.tolist() for level in values.levels]
            if not any(level and isinstance(level[0], tuple) for level in levels):
                return [Coded(self.column(level, True), packed("i", codes)) for level, codes in zip(levels, values.codes)]
        elif is_a(values, "numpy", "ndarray") and values.ndim == 2:
            return [self.column(part, True) for part in sys.modules["numpy"].asarray(values).T]
        elif hasattr(values, "dtype") and len(values) > 0 and is_single(next(iter(values))):
            return [self.column(values, True)]
        items = list(values)
        kinds = set(map(type, items))
        if kinds <= {str, int, float}:
            return [self.column(items, True)] if items else [[] for _ in range(width)]
        if kinds != {tuple} or set(map(len, items)) != {width}:
            items = [flat(item) for item in items]
        if len(set(map(len, items))) > 1:
            odd = next(item for item in items if len(item) != width)
            raise ValueError(f"{odd!r} has {len(odd)} component(s), but {width} are needed")
        return [self.column([item[k] for item in items], True) for k in range(len(items[0]))]

    def key(self, value: object) -> tuple[Any, ...]:
        """One member or tuple."""
        return tuple([self.one(part, True) for part in flat(value)])

    def back(self, member: Any) -> Any:
        """A member or a value of a model, as it was given."""
        return self._originals.get(member, member) if type(member) is str else whole(member)

    def column_back(self, column: Column) -> Column:
        if isinstance(column, Coded) and (self._originals or set(map(type, column.levels)) != {str}):
            return Coded(list(map(self.back, column.levels)), column.codes)
        return column


def flat(value: Any) -> tuple[Any, ...]:
    """The components of a member, or of a tuple that may hold tuples."""
    if type(value) in (str, int) or is_single(value):
        return (value,)
    return tuple([part for item in value for part in flat(item)])


def _from_numpy_time(value: Any) -> object:
    pandas = sys.modules.get("pandas")
    if pandas is not None:
        return pandas.Timestamp(value) if value.dtype.kind == "M" else pandas.Timedelta(value)
    return value.astype(value.dtype.str[:3] + "[us]").item()


def _spelt(value: object) -> str:
    """As a date in a workbook is read."""
    if isinstance(value, datetime.datetime):
        return value.isoformat(" ").removesuffix(" 00:00:00")
    if isinstance(value, (datetime.date, datetime.time)):
        return value.isoformat()
    if isinstance(value, datetime.timedelta):
        return datetime.timedelta.__str__(value)
    if is_a(value, "pandas", "Period", "Interval"):
        return str(value)
    raise TypeError(f"a model takes numbers, strings and dates, but no {type(value).__name__} such as {value!r}")
