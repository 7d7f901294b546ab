"""Timing, memory, peers, and the rows of the table."""

import contextlib
import importlib.util
import resource
import shutil
import subprocess
import time

from harness import REFERENCE, app
from kariz.engine.runtime.jit import allow_numba


class NoReferenceError(Exception):
    """The job needs the reference data."""


def rows_of(job, folder):
    app.start()
    return list(job(folder))


def reference(path):
    if REFERENCE is None:
        raise NoReferenceError
    return REFERENCE / path


def layer(study, name):
    return f"{reference(study) / study}.gpkg|layername={name}"


def once(work):
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def warm(work, repeats=3):
    """The best of some runs, after one that loads and compiles."""
    work()
    return min(once(work) for _ in range(repeats))


@contextlib.contextmanager
def without_numba():
    allow_numba(False)
    yield
    allow_numba(True)


def has(module):
    return importlib.util.find_spec(module) is not None


def in_r(package, setup, work, repeats=1):
    """The best time of R code, or None if the package is not installed."""
    probe = ["Rscript", "-e", f"quit(status = !nzchar(system.file(package = '{package}')))"]
    if not shutil.which("Rscript") or subprocess.run(probe, capture_output=True).returncode:
        return None
    timed = f"min(sapply(1:{repeats}, function(i) system.time({{ {work} }})[['elapsed']]))"
    script = f"library({package}); {setup}; cat('\\n', {timed})"
    done = subprocess.run(
        ["Rscript", "-"], input=script, stdout=subprocess.PIPE, text=True, check=True
    )
    return float(done.stdout.split()[-1])


def row(job, result, target="", met=None):
    return job, result, target, "" if met is None else "yes" if met else "**no**"


def against(job, seconds, peer, peer_seconds, times):
    """A row for a target of being `times` as fast as a peer."""
    target = f"{times:g}× {peer}"
    if peer_seconds is None:
        return row(job, f"{seconds:.3g} s; {peer} is not installed", target)
    ratio = peer_seconds / seconds
    return row(
        job, f"{seconds:.3g} s against {peer_seconds:.3g} s: {ratio:.1f}×", target, ratio >= times
    )


def within(job, seconds, limit, gigabytes=None):
    """A row for a time limit, and a limit on the peak memory of the whole process."""
    if gigabytes is None:
        return row(job, f"{seconds:.3g} s", f"{limit:g} s", seconds < limit)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1024 / 1e9
    met = seconds < limit and peak < gigabytes
    return row(job, f"{seconds:.3g} s, {peak:.2f} GB", f"{limit:g} s, {gigabytes:g} GB", met)
