"""What the scripts, tests and benchmarks share. Importing it makes this checkout `kariz`.

The checkout may have any folder name, but numba's cache records the module name.
"""

import importlib.util
import os
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
REFERENCE = Path(os.environ["KARIZ_REFERENCE"]).resolve() if os.getenv("KARIZ_REFERENCE") else None

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
os.environ.setdefault("QT_HASH_SEED", "0")  # so that a model file is written in one order

if "kariz" not in sys.modules:
    _spec = importlib.util.spec_from_file_location("kariz", ROOT / "__init__.py")
    sys.modules["kariz"] = importlib.util.module_from_spec(_spec)
    _spec.loader.exec_module(sys.modules["kariz"])
