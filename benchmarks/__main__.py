"""Runs each job in a process of its own, so that its peak memory is its own."""

import importlib
import multiprocessing
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from .measure import NoReferenceError, rows_of


def main(wanted):
    print("| Job | Result | Target | Met |\n|---|---|---|---|", flush=True)
    modules = sorted(path.stem for path in Path(__file__).parent.glob("[a-z]*.py"))
    for study in modules:
        for job in getattr(importlib.import_module(f"benchmarks.{study}"), "JOBS", ()):
            name = f"{study}.{job.__name__}"
            if not wanted or any(part in name for part in wanted):
                _run_apart(job, name)


def _run_apart(job, name):
    spawn = multiprocessing.get_context("spawn")
    with tempfile.TemporaryDirectory() as folder, ProcessPoolExecutor(1, spawn) as pool:
        try:
            rows = pool.submit(rows_of, job, Path(folder)).result()
        except NoReferenceError:
            rows = [(name, "not run: set KARIZ_REFERENCE", "", "")]
    for row in rows:
        print(f"| {' | '.join(row)} |", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
