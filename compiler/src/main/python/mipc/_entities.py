"""The sets, parameters, variables, constraints and objectives of a model. Each reads the model as it is when it is asked."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING, Any, ClassVar, Generic, TypeVar

from . import _layouts
from ._client import Client, Declaration
from ._errors import Report
from ._members import whole
from ._table import Table, rows_of

if TYPE_CHECKING:
    import pandas as pd

E = TypeVar("E", bound="Entity")


class Entity:
    """A declaration, or one member of it."""

    _kind: ClassVar[str] = ""
    _usual_suffix: ClassVar[str] = ""

    def __init__(self, client: Client, name: str, key: tuple[Any, ...] = ()) -> None:
        self._client = client
        self._name = name
        self._key = key

    @property
    def _declaration(self) -> Declaration:
        return self._client.declaration(self._name, self._kind)

    def _label(self) -> str:
        parts = ["'" + part.replace("'", "''") + "'" if isinstance(part, str) else str(whole(part)) for part in self._key]
        return f"{self._name}[{','.join(parts)}]" if parts else self._name

    def __repr__(self) -> str:
        return f"<{self._kind} {self._label()}>"

    def _with_suffix(self, suffix: str) -> str:
        suffix = suffix or self._usual_suffix
        return f"{self._name}.{suffix}" if suffix else self._name

    def _member(self: E, index: object) -> E:
        return type(self)(self._client, self._name, self._key + self._client.members.key(index))

    def _existing(self: E, index: object) -> E:
        member = self._member(index)
        self._client.require(self._name, member._key)
        return member

    def _read(self, suffix: str = "") -> Any:
        return self._client.value(self._with_suffix(suffix), self._key)

    def _table(self, *suffixes: str) -> Table:
        items = [self._with_suffix(suffix) for suffix in suffixes or ("",)]
        if not self._key:
            return self._client.table(items)
        parts = [self._client.member(item, self._key) for item in items]
        return Table(
            parts[0].keys, [name for part in parts for name in part.headings], [c for part in parts for c in part.columns]
        )

    def _assign(self, data: object, suffix: str = "") -> None:
        _layouts.assign_values(self._client, self._declaration, {self._key: data} if self._key else data, suffix)

    def _assign_members(self, data: object) -> None:
        _layouts.assign_members(self._client, self._declaration, {self._key: data} if self._key else data)

    def _member_table(self) -> Table:
        return self._client.member(self._name, self._key)

    def _members(self) -> list[Any]:
        return rows_of(self._member_table().keys)

    def _has_member(self, member: object) -> bool:
        return self._client.members.key(member) in map(self._client.members.key, self._members())

    def _mark(self, marking: str) -> None:
        self._client.call("mark", self._name, marking, list(self._key))


class Fixable(Entity):
    def fix(self, value: float | None = None) -> None:
        """Holds each member at a value, or else at the one that it has."""
        if value is not None:
            self._assign(float(value))
        self._mark("FIX")

    def unfix(self) -> None:
        self._mark("UNFIX")


class Droppable(Entity):
    def drop(self) -> None:
        self._mark("DROP")

    def restore(self) -> None:
        self._mark("RESTORE")


class Valued(Entity):
    def to_dict(self, suffix: str = "") -> dict[Any, Any]:
        """The values, or those of a suffix such as "rc", by their members or tuples."""
        return self._table(suffix).to_dict()

    def to_pandas(self, *suffixes: str) -> pd.DataFrame:
        """A row for each member, and a column for the values or for each suffix."""
        return self._table(*suffixes).to_pandas([heading or None for heading in self._declaration.headings])

    # Python would otherwise go through [0], [1] and so on.
    def __iter__(self) -> Iterator[Any]:
        return iter(rows_of(self._table().keys))


class Set(Entity):
    _kind = "set"

    def to_list(self) -> list[Any]:
        """The members, or the tuples, in their order."""
        return self._members()

    def __iter__(self) -> Iterator[Any]:
        return iter(self._members())

    def __len__(self) -> int:
        return self._member_table().size()

    def __contains__(self, member: object) -> bool:
        return self._has_member(member)

    def __getitem__(self, index: object) -> Set:
        return self._existing(index)

    def __setitem__(self, index: object, members: object) -> None:
        self._member(index)._assign_members(members)


class Parameter(Valued):
    _kind = "parameter"

    def value(self) -> Any:
        return self._read()

    def __getitem__(self, index: object) -> Any:
        return self._member(index)._read()

    def __setitem__(self, index: object, value: object) -> None:
        self._member(index)._assign(value)


class Variable(Valued, Fixable):
    _kind = "variable"
    _usual_suffix = "val"

    def value(self) -> float:
        return float(self._read())

    def rc(self) -> float:
        """The reduced cost."""
        return float(self._read("rc"))

    def __getitem__(self, index: object) -> Variable:
        return self._existing(index)


class Constraint(Valued, Droppable):
    _kind = "constraint"
    _usual_suffix = "dual"

    def dual(self) -> float:
        """What the objective gains for each unit by which the right-hand side rises."""
        return float(self._read())

    def __getitem__(self, index: object) -> Constraint:
        return self._existing(index)


class Objective(Valued):
    _kind = "objective"

    def value(self) -> float:
        return float(self._read())

    def __getitem__(self, index: object) -> Objective:
        return self._existing(index)


class Entities(Mapping[str, E], Generic[E]):
    """The declarations of one kind, by name."""

    def __init__(self, client: Client, entity: type[E]) -> None:
        self._client = client
        self._entity = entity

    def __getitem__(self, name: str) -> E:
        return self._entity(self._client, self._client.declaration(name, self._entity._kind).name)

    def __iter__(self) -> Iterator[str]:
        return iter(self._client.call("names", self._entity._kind))

    def __len__(self) -> int:
        return len(list(iter(self)))

    def __repr__(self) -> str:
        return f"<{self._entity._kind}s {', '.join(self)}>"


class Data(Entities[E]):
    """Declarations that can be assigned. del takes their data away."""

    def __setitem__(self, name: str, data: object) -> None:
        entity = self[name]
        if entity._kind == "set":
            entity._assign_members(data)
        else:
            entity._assign(data)

    def __delitem__(self, name: str) -> None:
        self._client.run("eval", f"reset data {self[name]._name};")


class Options:
    """The options that a script sets with `option`."""

    def __init__(self, client: Client) -> None:
        self._client = client

    def __getitem__(self, name: str) -> Any:
        return whole(self._client.call("option", name))

    def __setitem__(self, name: str, value: object) -> None:
        if not self._client.set_option(name, value):
            self._client.listener.warning(Report(f"mipc: warning: the option {name} only holds a text for ${name}"))
