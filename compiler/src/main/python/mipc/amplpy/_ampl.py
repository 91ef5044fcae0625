"""The AMPL object."""

from __future__ import annotations

import math
import os
import re
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from .. import _layouts
from .._client import Client
from .._errors import Report
from .._members import whole
from ._dataframe import DataFrame
from ._entities import Constraint, Entity, EntityMap, Objective, Parameter, Set, Variable, assign_frame
from ._handlers import AMPLException, ErrorHandler, Handlers, Kind, OutputHandler, StrictComparisonError
from ._spare import start_client
from ._spelling import NotOffered, in_both_spellings, refuse

if TYPE_CHECKING:
    from ._setup import Environment

_ENTITIES: dict[str, type[Entity]] = {entity._kind: entity for entity in (Set, Parameter, Variable, Constraint, Objective)}

_IN_TURN = "each call waits for its answer; use a thread, or Ctrl-C"
_NO_SOLVER_OBJECT = "the solver runs inside mipc, and has no callbacks; write() gives a file for any solver"

# What AMPL's solvers take a strict comparison for, unless they are told otherwise.
_STRICT_TOLERANCE = 1e-4


class Options:
    def __init__(self, client: Client) -> None:
        self._client = client

    def __getitem__(self, name: str) -> Any:
        return f"mipc {self._client.version}" if name == "version" else whole(self._client.call("option", name))

    def __setitem__(self, name: str, value: object) -> None:
        if name.endswith("_options") and re.search(r"(multiobj|obj:multi)\W*(True|[1-9])", str(value)):
            refuse("several objectives in one solve", "solve for one after another, or add them up with weights")
        self._client.set_option(name, value)


@in_both_spellings
class AMPL:
    """A model that stays open in a process of its own."""

    def __init__(self, environment: Environment | None = None) -> None:  # noqa: ARG002
        self._handlers = Handlers()
        self._directory: str | None = None
        self._client = start_client(self._handlers, os.getcwd())

    def _path(self, file: str | os.PathLike[str]) -> str:
        return self._client.path(file) if self._directory is None else os.fspath(file)

    def _run(self, work: Callable[[], object], kind: Kind = Kind.MISC) -> None:
        """Does what may print and solve, and gives its error to the handler."""
        self._handlers.kind = kind
        try:
            self._with_tolerance(work)
        except AMPLException as exception:
            self._handlers.error_handler.error(exception)
        finally:
            self._handlers.kind = Kind.MISC

    def _with_tolerance(self, work: Callable[[], object]) -> None:
        """A call that fails has changed nothing, and so can be made again."""
        try:
            work()
        except StrictComparisonError:
            self._client.set_option("strict_tolerance", _STRICT_TOLERANCE)
            notice = f"mipc: warning: x > 0 is taken for x >= {_STRICT_TOLERANCE}; the option strict_tolerance changes that"
            self._handlers.warning(Report(notice, "STRICT"))
            work()

    def _captured(self, work: Callable[[], None]) -> str:
        printed: list[str] = []
        self._handlers.captured = printed
        try:
            work()
        finally:
            self._handlers.captured = None
        return "".join(printed)

    def eval(self, statements: str) -> None:
        self._run(lambda: self._client.run("eval", str(statements)))

    def get_output(self, statements: str) -> str:
        return self._captured(lambda: self.eval(statements))

    def read(self, filename: str | os.PathLike[str]) -> None:
        self._run(lambda: self._client.run("include", self._path(filename)))

    def read_data(self, filename: str | os.PathLike[str]) -> None:
        self._run(lambda: self._client.run("read_data", [self._path(filename)]))

    def read_table(self, table_name: str) -> None:
        self.eval(f"read table {table_name};")

    def write_table(self, table_name: str) -> None:
        self.eval(f"write table {table_name};")

    def display(self, *ampl_expressions: str | Entity) -> None:
        self._run(lambda: self._client.run("eval", f"display {_items(ampl_expressions)};"), Kind.DISPLAY)

    def expand(self, *entities: str | Entity) -> None:
        self.eval(f"expand {_items(entities)};")

    def show(self, *entities: str | Entity) -> None:
        self.eval(f"show {_items(entities)};")

    def reset(self) -> None:
        self.eval("reset;")

    def reset_options(self) -> None:
        self.eval("reset options;")

    def close(self) -> None:
        self._client.process.close()

    def is_running(self) -> bool:
        return self._client.process.is_running

    def cd(self, path: str | os.PathLike[str] | None = None) -> str:
        """A process of Java cannot move, so one that has declared nothing yet is started anew in the other folder."""
        folder = os.path.abspath(os.path.join(self._client.process.directory, path or ""))
        if folder != self._client.process.directory:
            if any(self._client.call("names", kind) for kind in _ENTITIES):
                refuse("AMPL.cd after the first declaration", "call it first, or give files their whole paths")
            if not os.path.isdir(folder):
                raise NotADirectoryError(f"mipc: error: {folder} is no folder")
            options = self.get_output("option;")
            self._directory = folder
            self.close()
            self._client = start_client(self._handlers, folder)
            self._client.run("eval", options)
        return folder

    def solve(
        self, problem: str = "", solver: str = "", verbose: bool = True, return_output: bool = False, **kwargs: object
    ) -> str | None:
        """Any further keyword is an option for a solver, such as highs_options."""
        for name, value in kwargs.items():
            if not name.endswith("_options"):
                raise TypeError(f"solve() takes no argument '{name}'")
            self.set_option(name, value)
        if solver:
            self.set_option("solver", solver)

        def work() -> None:
            if problem:
                self._run(lambda: self._client.run("eval", f"solve {problem};"), Kind.SOLVE)
            else:
                self._run(lambda: self._client.call("solve", math.inf, may_solve=True), Kind.SOLVE)

        if verbose and not return_output:
            work()
            return None
        printed = self._captured(work)
        return printed if return_output else None

    @property
    def solve_result(self) -> str:
        return str(self.get_value("solve_result"))

    @property
    def solve_result_num(self) -> int:
        return int(self.get_value("solve_result_num"))

    def get_value(self, scalar_expression: str) -> Any:
        return whole(self._client.value(f"({scalar_expression.strip().rstrip(';')}\n)"))

    def get_data(self, *statements: str | Entity) -> DataFrame:
        return DataFrame._of(self._client.table([_items(statements)]))

    def set_data(self, data: Any, set_name: str | None = None) -> None:
        if isinstance(data, DataFrame):
            assign_frame(self._client, data, data.get_headers()[data.get_num_indices() :], set_name or "")
        else:
            _layouts.assign_columns(self._client, data, set_name or "")

    def get_solution(self, flat: bool = True, zeros: bool = False) -> dict[str, Any]:
        return self._gathered(Variable, "val", flat, lambda value: zeros or value != 0)

    def get_iis(self, flat: bool = True) -> tuple[dict[str, Any], dict[str, Any]]:
        """The bounds and the constraints of a conflict."""
        return self._gathered(Variable, "iis", flat, "non".__ne__), self._gathered(Constraint, "iis", flat, "non".__ne__)

    def _gathered(self, kind: type[Entity], suffix: str, flat: bool, keeps: Callable[[Any], bool]) -> dict[str, Any]:
        found: dict[str, Any] = {}
        for name, entity in EntityMap(self._client, kind):
            for index, value in entity._table(suffix).to_dict().items():
                if not keeps(value):
                    continue
                if flat or index == ():
                    found[entity._member(index).name()] = whole(value)
                else:
                    found.setdefault(name, {})[index] = whole(value)
        return found

    def write(self, filename: str | os.PathLike[str], auxfiles: str = "") -> None:  # noqa: ARG002
        """Writes the problem as an MPS or LP file, which has the names that AMPL keeps in auxiliary files."""
        name = os.fspath(filename)
        if name.lower().endswith((".mps", ".lp")):
            self._client.call("write", self._path(name))
        elif name.startswith("m"):
            self._client.call("write", self._path(name[1:] + ".mps"))
        else:
            refuse("files in AMPL's .nl format", "give a name that ends in .mps or .lp")

    def snapshot(self, filename: str | os.PathLike[str] = "", model: bool = True, data: bool = True) -> str:
        """The session as a script. With only the model or only the data, it has no options, values or fixed variables."""
        text: str = self._client.call("snapshot", bool(model), bool(data))
        if filename:
            Path(self._client.process.directory, self._path(filename)).write_text(text, encoding="utf-8")
        return "" if filename else text

    def export_model(self, filename: str | os.PathLike[str] = "") -> str:
        return self.snapshot(filename, data=False)

    def export_data(self, filename: str | os.PathLike[str] = "") -> str:
        return self.snapshot(filename, model=False)

    def get_entity(self, name: str) -> Entity:
        return _ENTITIES[self._client.declaration(name).kind](self._client, name)

    def get_set(self, name: str) -> Set:
        return self.get_sets()[name]

    def get_parameter(self, name: str) -> Parameter:
        return self.get_parameters()[name]

    def get_variable(self, name: str) -> Variable:
        return self.get_variables()[name]

    def get_constraint(self, name: str) -> Constraint:
        return self.get_constraints()[name]

    def get_objective(self, name: str) -> Objective:
        return self.get_objectives()[name]

    def get_sets(self) -> EntityMap[Set]:
        return EntityMap(self._client, Set)

    def get_parameters(self) -> EntityMap[Parameter]:
        return EntityMap(self._client, Parameter)

    def get_variables(self) -> EntityMap[Variable]:
        return EntityMap(self._client, Variable)

    def get_constraints(self) -> EntityMap[Constraint]:
        return EntityMap(self._client, Constraint)

    def get_objectives(self) -> EntityMap[Objective]:
        return EntityMap(self._client, Objective)

    set = property(get_sets)
    param = property(get_parameters)
    var = property(get_variables)
    con = property(get_constraints)
    obj = property(get_objectives)

    def get_current_objective(self) -> Objective | None:
        """The first that has not been dropped."""
        instances = (instance for _, objective in self.get_objectives() for _, instance in objective)
        return next((instance for instance in instances if instance.astatus() == "in"), None)

    def get_option(self, name: str) -> Any:
        return self.option[name]

    def set_option(self, name: str, value: object) -> None:
        self.option[name] = value

    @property
    def option(self) -> Options:
        return Options(self._client)

    @option.setter
    def option(self, values: Mapping[str, object]) -> None:
        for name, value in values.items():
            self.set_option(name, value)

    def get_output_handler(self) -> OutputHandler:
        return self._handlers.output_handler

    def set_output_handler(self, output_handler: OutputHandler) -> None:
        self._handlers.output_handler = output_handler

    def get_error_handler(self) -> ErrorHandler:
        return self._handlers.error_handler

    def set_error_handler(self, error_handler: ErrorHandler) -> None:
        self._handlers.error_handler = error_handler

    eval_async, read_async, read_data_async, solve_async, is_busy, wait, interrupt = (NotOffered(_IN_TURN) for _ in range(7))
    to_ampls, import_ampls_solution, export_gurobi_model, import_gurobi_solution = (
        NotOffered(_NO_SOLVER_OBJECT) for _ in range(4)
    )


def _items(items: tuple[str | Entity, ...]) -> str:
    return ", ".join(item.name() if isinstance(item, Entity) else item.strip().rstrip(";") for item in items)
