"""What a notebook calls before its first model. mipc needs no modules, paths or licence, so most of it has nothing to do."""

from __future__ import annotations

import sys
from types import SimpleNamespace
from typing import Any

from ._ampl import AMPL
from ._spelling import in_both_spellings


@in_both_spellings
class Environment(dict[str, str]):
    """Says where AMPL is installed, which mipc has no use for."""

    def __init__(self, binary_directory: str = "", binary_name: str = "") -> None:
        super().__init__()
        self._directory = binary_directory
        self._name = binary_name

    def get_bin_dir(self) -> str:
        return self._directory

    def set_bin_dir(self, binary_directory: str) -> None:
        self._directory = binary_directory

    def get_bin_name(self) -> str:
        return self._name

    def set_bin_name(self, binary_name: str) -> None:
        self._name = binary_name


def _needless(*_arguments: object, **_keywords: object) -> None:
    """mipc has all that it needs."""


def register_magics(store_name: str = "", ampl_object: AMPL | None = None, **_keywords: object) -> None:  # noqa: ARG001
    """Has %%ampl_eval run a cell in the notebook's variable `ampl`, or else in the given object. It needs IPython."""
    ipython: Any = sys.modules.get("IPython")
    shell = None if ipython is None else ipython.get_ipython()
    if shell is None:
        return

    def ampl_eval(_line: str, cell: str) -> None:
        """Runs the cell as AMPL."""
        named = shell.user_ns.get("ampl")
        ampl = named if isinstance(named, AMPL) else ampl_object
        if ampl is None:
            raise NameError("%%ampl_eval needs an AMPL object that is called ampl")
        ampl.eval(cell)

    shell.register_magic_function(ampl_eval, "cell", "ampl_eval")


def ampl_notebook(*_arguments: object, **_keywords: object) -> AMPL:
    """Gives an AMPL object, and registers %%ampl_eval. The modules and the licence that it is told of are passed over."""
    ampl = AMPL()
    register_magics(ampl_object=ampl)
    return ampl


add_to_path = _needless
modules = SimpleNamespace(install=_needless, load=_needless, activate=_needless)
tools = SimpleNamespace(ampl_notebook=ampl_notebook, register_magics=register_magics, add_to_path=add_to_path, modules=modules)
