"""The chains, a module for each subject.

Each step is its algorithm, its parameters, and the outputs that the chain hands back.
"""

import importlib
import pkgutil

_MODULES = [importlib.import_module(f"{__name__}.{m.name}") for m in pkgutil.iter_modules(__path__)]
CHAINS = {name: steps for m in _MODULES for name, steps in getattr(m, "CHAINS", {}).items()}
