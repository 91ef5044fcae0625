"""The model that a user works with."""

from __future__ import annotations

import html
import json
import math
import os
from typing import TYPE_CHECKING, Any, TypeVar

from . import _layouts
from ._client import Client, Listener
from ._entities import Constraint, Data, Entities, Objective, Options, Parameter, Set, Variable
from ._errors import MipcError
from ._members import whole
from ._process import Process

if TYPE_CHECKING:
    import pandas as pd

M = TypeVar("M", bound="Model")

_DATA_FILES = (".dat", ".vrp", ".tsp", ".atsp", ".csv", ".xlsx")


class Model:
    """A model that stays open in a process of its own. A call that raises MipcError leaves it as it was."""

    def __init__(self, *, allow_write: bool = False) -> None:
        """With `allow_write`, the model's own statements may write files outside the working directory."""
        self._client = Client(Listener(), Process(os.getcwd()), like_ampl=False, allow_write=allow_write)

    def eval(self, text: str) -> None:
        """Runs declarations and commands, and data after `data;`."""
        self._client.run("eval", str(text))

    def read(self, model: str | os.PathLike[str]) -> None:
        """Reads a model or a script from its file, or takes a built-in formulation by its name."""
        name = os.fspath(model)
        if name.lower().endswith(_DATA_FILES):
            self.read_data(name)
        else:
            is_file = os.path.exists(os.path.expanduser(name)) or os.path.splitext(name)[1] not in ("", ".mod")
            self._client.run("open", self._client.path(name) if is_file else name)

    def read_data(self, file: str | os.PathLike[str], *more: str | os.PathLike[str]) -> None:
        """Reads data files, or the files that make up one routing instance."""
        self._client.run("read_data", [self._client.path(name) for name in (file, *more)])

    def set_data(self, frame: pd.DataFrame, set_name: str = "") -> None:
        """Gives each column to the parameter of its name, and the index to a set if one is named."""
        _layouts.assign_columns(self._client, frame, set_name)

    @property
    def set(self) -> Data[Set]:
        return Data(self._client, Set)

    @property
    def param(self) -> Data[Parameter]:
        return Data(self._client, Parameter)

    @property
    def var(self) -> Data[Variable]:
        return Data(self._client, Variable)

    @property
    def con(self) -> Entities[Constraint]:
        return Entities(self._client, Constraint)

    @property
    def obj(self) -> Entities[Objective]:
        return Entities(self._client, Objective)

    @property
    def option(self) -> Options:
        return Options(self._client)

    def solve(self, *, time_limit: float = math.inf) -> None:
        """Solves and verifies. After so many seconds, or at Ctrl-C, it ends with the best solution that it has."""
        if not time_limit > 0:
            raise ValueError(f"a time limit is a positive number of seconds, not {time_limit!r}")
        self._client.call("solve", float(time_limit), may_solve=True)

    @property
    def solve_result(self) -> str:
        """How the last solve ended, in AMPL's word: "solved", "infeasible", "limit" and so on, and "?" before the first."""
        return str(self._client.value("solve_result"))

    @property
    def status(self) -> str | None:
        """The same in mipc's word, which is "optimal" only with a proof. None before the first solve."""
        status: str | None = self._client.call("status")
        return status

    def get_value(self, expression: str) -> Any:
        """Works out a number or a string, in which variables stand for their values."""
        return whole(self._client.value(f"({expression}\n)"))

    def explain(self) -> str:
        """What the status of the last solve rests on. If there is no solution, also why, and what would give one."""
        return str(self._of_last_solve("explain"))

    def routes(self) -> list[list[Any]]:
        """The customers of each route, in their order."""
        return [[self._client.members.back(stop) for stop in route] for route in self._of_last_solve("routes")]

    def trips(self) -> list[dict[str, Any]]:
        """Each route with its vehicle, cost, load, distance, start and end, and the arrival and the wait at each stop."""
        trips: list[dict[str, Any]] = json.loads(self._of_last_solve("trips"))
        for trip, route in zip(trips, self.routes()):
            for stop, name in zip(trip["stops"], route):
                stop["name"] = name
        return trips

    def _of_last_solve(self, call: str) -> Any:
        answer = self._client.call(call)
        if answer is None:
            raise MipcError("mipc: error: the model has not been solved yet")
        return answer

    def write(self, file: str | os.PathLike[str]) -> None:
        """Writes CPLEX LP if the name ends in .lp, and else free MPS. .gz, .bz2 or .xz may follow."""
        self._client.call("write", self._client.path(file))

    def close(self) -> None:
        """Ends the process. That also happens once nothing refers to the model, and when Python ends."""
        self._client.process.close()

    def __enter__(self: M) -> M:
        return self

    def __exit__(self, *_exception: object) -> None:
        self.close()

    def _repr_html_(self) -> str:
        """The page of `mipc inspect`, in a frame so that its styles leave the notebook alone."""
        try:
            page = self._client.call("page")
        except MipcError as error:
            return f"<p>This model cannot be shown yet.</p><pre>{html.escape(str(error))}</pre>"
        style = "width: 100%; height: 40em; border: 1px solid #ccc; resize: vertical"
        frame = f'<iframe title="mipc model" sandbox="allow-scripts" style="{style}" srcdoc="{html.escape(page)}"></iframe>'
        return f"<div>{frame}</div>"
