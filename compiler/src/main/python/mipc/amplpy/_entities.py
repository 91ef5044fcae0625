"""The entities as amplpy has them. An instance is an entity with its subscripts."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from .. import _entities
from .._client import Client
from .._errors import Report
from .._members import is_a, listed, whole
from .._table import rows_of
from ._dataframe import DataFrame
from ._spelling import NotOffered, in_both_spellings

if TYPE_CHECKING:
    import pandas as pd

E = TypeVar("E", bound="Entity")

_NO_PRESOLVE = "mipc substitutes no variable out"


def _suffix(word: str) -> Callable[[Entity], Any]:
    def read(self: Entity) -> Any:
        return self._read(word)

    read.__doc__ = f"The suffix .{word}."
    return read


def assign_frame(client: Client, frame: DataFrame, names: Iterable[str], set_name: str = "") -> None:
    """Gives the columns of values to some names in turn."""
    table = frame._table()
    keys = table.keys
    if len(keys) == 1:
        # One column may hold whole tuples.
        keys = client.members.keys(listed(keys[0]), 1)
    columns = {name: client.members.column(listed(column)) for name, column in zip(names, table.columns)}
    client.assign([client.members.column(listed(key), True) for key in keys], columns, set_name)


@in_both_spellings
class Entity(_entities.Entity):
    def name(self) -> str:
        return self._label()

    def indexarity(self) -> int:
        return 0 if self._key else self._declaration.arity

    def is_scalar(self) -> bool:
        return self.indexarity() == 0

    def get_indexing_sets(self) -> list[str]:
        return list(self._declaration.index_sets)

    def _indices(self) -> list[Any]:
        return [None] if self.is_scalar() else rows_of(self._client.table([self._name]).keys)

    def num_instances(self) -> int:
        return len(self._indices())

    def _instance(self, index: object) -> Any:
        return self if index is None else self._member(index)

    def get(self, *index: object) -> Any:
        return self._existing(index) if index and index != ((),) else self

    def __getitem__(self, index: object) -> Any:
        return self.get(index)

    def find(self, *index: object) -> Any:
        try:
            return self.get(*index)
        except KeyError:
            return None

    def __iter__(self) -> Iterator[tuple[Any, Any]]:
        return ((index, self._instance(index)) for index in self._indices())

    def instances(self) -> list[tuple[Any, Any]]:
        return list(iter(self))

    def get_values(self, suffixes: str | Iterable[str] | None = None) -> DataFrame:
        return DataFrame._of(self._table(*([suffixes] if isinstance(suffixes, str) else suffixes or ())))

    def to_pandas(self, multi_index: bool = True) -> pd.DataFrame:
        return self.get_values().to_pandas(multi_index)

    def to_dict(self) -> dict[Any, Any]:
        return self.get_values().to_dict()

    def to_list(self, skip_index: bool = False) -> list[Any]:
        return self.get_values().to_list(skip_index)

    def set_values(self, data: object) -> None:
        self.set_suffix("", data)

    def set_suffix(self, suffix: str, value: Any) -> None:
        if is_a(value, "pandas", "Series") and value.index.has_duplicates:
            repeated = value.index.duplicated(keep="last")
            notice = f"mipc: warning: '{self._name}' is given {value.index[repeated][0]} twice, and the last value counts"
            self._client.listener.warning(Report(notice))
            self._assign(value[~repeated], suffix)
        elif not isinstance(value, DataFrame):
            self._assign(value, suffix)
        elif value.get_num_cols() != value.get_num_indices() + 1:
            raise ValueError(
                f"'{self._name}' takes one column of values, and this DataFrame has the columns {value.get_headers()}"
            )
        elif value.get_num_indices() == 0:
            self._assign(value.to_list(), suffix)
        else:
            assign_frame(self._client, value, [f"{self._name}.{suffix}" if suffix else self._name])

    def expand(self) -> None:
        self._client.call("expand", self._name, list(self._key))

    def to_string(self) -> str:
        return self._label() if self._key else self._declaration.text

    __str__ = to_string

    xref = NotOffered("it keeps no list of what uses a name")


@in_both_spellings
class Set(Entity):
    _kind = "set"

    def arity(self) -> int:
        return self._declaration.dimension

    def members(self) -> list[Any]:
        return self._members()

    def size(self) -> int:
        return self._member_table().size()

    def contains(self, t: object) -> bool:
        return self._has_member(t)

    def get_values(self, suffixes: str | Iterable[str] | None = None) -> DataFrame:
        if suffixes:
            raise ValueError("a set has no suffixes")
        return DataFrame._of(self._member_table(), [self._name] if self.arity() == 1 else None)

    def set_values(self, data: Any) -> None:
        if isinstance(data, DataFrame):
            table = data._table()
            data = rows_of(table.keys or table.columns)
        elif is_a(data, "numpy", "ndarray") and self.arity() == 1:
            data = data.__array__().ravel()
        self._assign_members(data)

    def __getitem__(self, index: object) -> Any:
        # The index set of a family may get its data later.
        return self._member(index)

    def __setitem__(self, index: object, members: object) -> None:
        self._member(index).set_values(members)


@in_both_spellings
class Parameter(Entity):
    _kind = "parameter"

    def is_symbolic(self) -> bool:
        return "symbolic" in self._declaration.traits

    def has_default(self) -> bool:
        return "default" in self._declaration.traits

    def value(self) -> Any:
        return whole(self._read())

    def get(self, *index: object) -> Any:
        return self._member(index).value()

    def __iter__(self) -> Iterator[tuple[Any, Any]]:
        return iter([(None, self.value())] if self.is_scalar() else self.to_dict().items())

    def set(self, *args: object) -> None:
        """Takes a value, after the index if the parameter has one."""
        self._member(args[:-1])._assign(args[-1])

    def __setitem__(self, index: object, value: object) -> None:
        self.set(index, value)


@in_both_spellings
class Variable(Entity, _entities.Fixable):
    _kind = "variable"
    _usual_suffix = "val"

    value, rc, lrc, urc, init, init0 = map(_suffix, ["val", "rc", "lrc", "urc", "init", "init0"])
    lb, lb0, lb1, lb2, ub, ub0, ub1, ub2 = map(_suffix, ["lb", "lb0", "lb1", "lb2", "ub", "ub0", "ub1", "ub2"])
    slack, lslack, uslack = map(_suffix, ["slack", "lslack", "uslack"])
    status, astatus, sstatus = map(_suffix, ["status", "astatus", "sstatus"])
    defeqn = NotOffered(_NO_PRESOLVE)
    dual = NotOffered(_NO_PRESOLVE + "; rc() gives the reduced cost")

    def set_value(self, value: object) -> None:
        self._assign(value)

    def __setitem__(self, index: object, value: object) -> None:
        self._member(index).set_value(value)


@in_both_spellings
class Constraint(Entity, _entities.Droppable):
    _kind = "constraint"
    _usual_suffix = "dual"

    body, val, dual, ldual, udual, dinit, dinit0 = map(_suffix, ["body", "val", "dual", "ldual", "udual", "dinit", "dinit0"])
    lb, lbs, ub, ubs = map(_suffix, ["lb", "lbs", "ub", "ubs"])
    slack, lslack, uslack = map(_suffix, ["slack", "lslack", "uslack"])
    status, astatus, sstatus = map(_suffix, ["status", "astatus", "sstatus"])
    defvar = NotOffered(_NO_PRESOLVE)

    def is_logical(self) -> bool:
        return "logical" in self._declaration.traits

    def set_dual(self, dual: object) -> None:
        self._assign(dual)


@in_both_spellings
class Objective(Entity, _entities.Droppable):
    _kind = "objective"

    value, astatus, exitcode, message, result = map(_suffix, ["", "astatus", "exitcode", "message", "result"])
    sstatus = NotOffered("an objective has no part in a basis")

    def minimization(self) -> bool:
        return "maximize" not in self._declaration.traits


class EntityMap(Generic[E]):
    """The entities of one kind. Going through it gives each with its name."""

    def __init__(self, client: Client, entity: type[E]) -> None:
        self._entities = _entities.Entities(client, entity)

    def __getitem__(self, name: str) -> E:
        return self._entities[name]

    def __setitem__(self, name: str, value: object) -> None:
        self[name].set_values(value)

    def __contains__(self, name: object) -> bool:
        return name in self._entities

    def __iter__(self) -> Iterator[tuple[str, E]]:
        return iter(self._entities.items())

    def __len__(self) -> int:
        return len(self._entities)

    size = __len__
