"""Reads the shapes in which Python holds data, and assigns them."""

from __future__ import annotations

from array import array
from collections.abc import Mapping, Sequence, Set
from typing import Any, NamedTuple

from ._client import Client, Declaration
from ._errors import MipcError
from ._members import Column, flat, is_a, is_single, length, listed, packed
from ._wire import Coded


class Cells(NamedTuple):
    """A value for each row of some keys, which the user may have given names."""

    keys: list[Column]
    values: Column
    names: Sequence[object] = ()
    is_square: bool = False


def assign_values(client: Client, target: Declaration, data: Any, suffix: str = "") -> None:
    """Gives a parameter or a variable, or a suffix of one, values in any shape."""
    cells = _cells(client, target, data)
    name = f"{target.name}.{suffix}" if suffix else target.name
    client.assign(_in_order(cells.keys, cells.names, target), {name: cells.values}, is_square=cells.is_square)


def assign_columns(client: Client, frame: Any, set_name: str = "") -> None:
    """Gives each column of a DataFrame to the name that heads it, and its index to a set."""
    if is_a(frame, "pandas", "Series"):
        frame = frame.to_frame()
    if not is_a(frame, "pandas", "DataFrame"):
        raise TypeError(f"a DataFrame or a Series is needed, not {type(frame).__name__}")
    if frame.columns.has_duplicates:
        raise ValueError(f"several columns are called {frame.columns[frame.columns.duplicated()][0]!r}")
    columns = {str(name): client.members.column(values) for name, values in frame.items()}
    first = client.declaration(set_name or next(iter(columns), "").partition(".")[0])
    width = first.dimension if set_name else first.arity
    keys = [] if width == 0 and len(frame) == 1 else client.members.keys(frame.index, width)
    client.assign(_in_order(keys, frame.index.names, first), columns, set_name)


def assign_members(client: Client, target: Declaration, data: Any) -> None:
    """Gives a set its members, or each set of a family those that a dict or a Series has for it."""
    if target.arity > 0 and not (isinstance(data, Mapping) or is_a(data, "pandas", "Series")):
        raise TypeError(f"'{target.name}' is a family of sets, and needs a dict with the members of each")
    pairs = list(data.items()) if target.arity > 0 else [((), data)]
    keys = client.members.keys([key for key, _ in pairs], target.arity) if target.arity > 0 else []
    client.call("assign_sets", target.name, keys, [_members(client, target, members) for _, members in pairs])


def _members(client: Client, target: Declaration, data: Any) -> list[Column]:
    if is_single(data):
        raise TypeError(f"'{target.name}' needs a collection of members, not {data!r}")
    if is_a(data, "pandas", "DataFrame"):
        if len(data.columns) == target.dimension and _has_row_numbers(data):
            return [client.members.column(values, True) for _, values in data.items()]
        data = data.index if data.index.nlevels == target.dimension else data.itertuples(index=False)
    elif isinstance(data, (set, frozenset)):
        # Python's order changes from run to run, and the files and the choice among optima would too.
        data = sorted(data, key=lambda member: [(isinstance(part, str), part) for part in client.members.key(member)])
    return client.members.keys(data, target.dimension)


def _in_order(keys: list[Column], names: Sequence[object], target: Declaration) -> list[Column]:
    """Keys that are called as the index sets are may come in any order."""
    if len(set(target.headings)) == len(keys) == len(names) and set(names) == set(target.headings):
        return [keys[list(names).index(heading)] for heading in target.headings]
    return keys


def _cells(client: Client, target: Declaration, data: Any) -> Cells:
    members = client.members
    if target.arity == 0:
        return Cells([], [members.one(_only_value(target, data))])
    if isinstance(data, Mapping):
        while data and all(isinstance(inner, Mapping) for inner in data.values()):
            data = {flat((outer, key)): value for outer, inner in data.items() for key, value in inner.items()}
        return Cells(members.keys(list(data), target.arity), members.column(data.values()))
    if is_a(data, "pandas", "Series"):
        return Cells(members.keys(data.index, target.arity), members.column(data), data.index.names)
    if is_a(data, "pandas", "DataFrame"):
        return _wide(client, target, data) if _is_wide(client, target, data) else _long(client, target, data)
    if isinstance(data, Set):
        raise TypeError(f"a set has no order in which its items could be the values of '{target.name}'")
    return _by_position(client, target, data)


def _only_value(target: Declaration, data: Any) -> object:
    parts = flat(data.to_numpy() if is_a(data, "pandas", "DataFrame") else data)
    if len(parts) != 1 or isinstance(data, Mapping):
        raise TypeError(f"'{target.name}' has no subscripts, and takes a single value")
    return parts[0]


def _by_position(client: Client, target: Declaration, data: Any) -> Cells:
    """One value for all members, or one for each in the order of the index set."""
    keys: list[Column] = client.call("index", target.name)[0]
    count = length(keys[0])
    if is_single(data):
        return Cells(keys, Coded([client.members.one(data)], array("i", bytes(4 * count))))
    if is_a(data, "numpy.ma", "MaskedArray"):
        data = data.tolist()
    if is_a(data, "numpy", "ndarray"):
        rows, values = (len(data) if data.squeeze().ndim > 1 else 0), client.members.column(data.__array__().ravel())
    else:
        items = list(data)
        rows, values = (0 if all(map(is_single, items)) else len(items)), client.members.column(flat(items))
    if length(values) != count:
        raise ValueError(f"'{target.name}' has {count} members, and there are {length(values)} values")
    if rows not in (0, count, *(len(set(zip(*map(listed, keys[:k])))) for k in range(1, len(keys) if rows else 0))):
        raise ValueError(f"the {rows} rows of these values do not fit the first subscript of '{target.name}'")
    return Cells(keys, values)


def _has_row_numbers(frame: Any) -> bool:
    """Whether the index only numbers the rows, as pandas does by itself."""
    return bool(frame.index.nlevels == 1 and frame.index.name is None and frame.index.dtype.kind in "iu")


def _width(client: Client, index: Any) -> int:
    return len(client.members.keys(index[:1], index.nlevels))


def _is_wide(client: Client, target: Declaration, frame: Any) -> bool:
    """Whether the headings are the last subscripts. Where the shape allows both readings, the model's own sets decide."""
    rows = _width(client, frame.index)
    if rows + _width(client, frame.columns) != target.arity:
        return False
    if target.name in frame.columns.tolist():
        return set(frame.columns) <= (_known_members(client, target) or set())
    could_be_long = _has_row_numbers(frame) or len(frame.columns) + rows == target.arity + 1
    if not could_be_long or frame.columns.nlevels > 1 or not all(isinstance(name, str) for name in frame.columns):
        return True
    kinds = {values.dropna().infer_objects().dtype.kind for _, values in frame.iloc[:10].items() if values.notna().any()}
    if "symbolic" not in target.traits and not kinds <= set("biuf"):
        return False
    if _has_row_numbers(frame) and len(frame.columns) != target.arity + 1:
        return True
    known = _known_members(client, target)
    return not _has_row_numbers(frame) if known is None else not known.isdisjoint(frame.columns)


def _known_members(client: Client, target: Declaration) -> set[object] | None:
    """None while the index set lacks its data."""
    try:
        return {member for column in client.call("index", target.name)[0] for member in column.levels}
    except MipcError:
        return None


def _wide(client: Client, target: Declaration, frame: Any) -> Cells:
    import numpy as np

    down = client.members.keys(frame.index, frame.index.nlevels)
    across = client.members.keys(frame.columns, frame.columns.nlevels)
    height, width = frame.shape
    rows, columns = np.repeat(np.arange(height), width), np.tile(np.arange(width), height)
    keys: list[Column] = [Coded(listed(key), packed("i", rows)) for key in down]
    keys += [Coded(listed(key), packed("i", columns)) for key in across]
    values = client.members.column(frame.to_numpy().ravel())
    return Cells(keys, values, [*frame.index.names, *frame.columns.names], target.arity == 2)


def _long(client: Client, target: Declaration, frame: Any) -> Cells:
    """A row for each member. Its subscripts are in the index, or in the first columns, or in both."""
    headings = frame.columns.tolist()
    if not headings:
        raise ValueError(f"this DataFrame has no column with values for '{target.name}'")
    last = headings.index(target.name) if target.name in headings else len(headings) - 1
    parameters = client.call("names", "parameter") if target.name in headings and len(headings) > 1 else []
    others = [k for k, heading in enumerate(headings) if k != last and heading not in parameters]
    uses_index = not _has_row_numbers(frame) or len(others) < target.arity
    keys = client.members.keys(frame.index, frame.index.nlevels) if uses_index else []
    names = list(frame.index.names) if uses_index else []
    needed = target.arity - len(keys)
    called = [k for k in others if headings[k] in target.headings]
    if target.name in headings and needed in (0, len(called)):
        others = called[:needed]
    if len(others) != needed:
        raise ValueError(
            f"'{target.name}' takes {target.arity} subscript(s) and a value, which do not fit a DataFrame with "
            f"{frame.index.nlevels} level(s) in its index and the columns {headings[:10]}; select those that are meant"
        )
    keys += [client.members.column(frame.iloc[:, k], True) for k in others]
    return Cells(keys, client.members.column(frame.iloc[:, last]), names + [headings[k] for k in others])
