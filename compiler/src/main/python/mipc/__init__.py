"""Optimisation models in GNU MathProg and linear AMPL, with data from Python and verified answers.

import mipc

with mipc.Model() as m:
    m.read("diet.mod")
    m.set["FOOD"] = ["oats", "milk"]
    m.param["cost"] = {"oats": 3, "milk": 9}
    m.solve()
    print(m.status, m.var["buy"].to_dict())
"""

from ._errors import MipcError, MipcWarning
from ._model import Model

__all__ = ["MipcError", "MipcWarning", "Model"]
