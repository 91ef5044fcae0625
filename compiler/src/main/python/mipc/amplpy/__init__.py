"""The interface that amplpy documents, for linear models. A notebook needs only another import:

    from mipc.amplpy import AMPL, ampl_notebook

mipc is not affiliated with AMPL's makers.
"""

from ._ampl import AMPL
from ._dataframe import DataFrame
from ._entities import Constraint, Entity, Objective, Parameter, Set, Variable
from ._handlers import AMPLException, ErrorHandler, Kind, OutputHandler
from ._setup import Environment, add_to_path, ampl_notebook, modules, register_magics, tools

__all__ = [
    "AMPL",
    "AMPLException",
    "Constraint",
    "DataFrame",
    "Entity",
    "Environment",
    "ErrorHandler",
    "Kind",
    "Objective",
    "OutputHandler",
    "Parameter",
    "Set",
    "Variable",
    "add_to_path",
    "ampl_notebook",
    "modules",
    "register_magics",
    "tools",
]
