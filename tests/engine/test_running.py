"""Threads, cancelling, and the same numbers with and without numba."""

import numpy as np
import pytest

from kariz.engine import CancelledError, Grid, Progress
from kariz.engine.catchments import FlowData, FlowStudy
from kariz.engine.gauges import Area, Criterion, rank_gauges
from kariz.engine.geometry.polygons import rectangle
from kariz.engine.kriging import Kriging, KrigingOptions, Variable
from kariz.engine.runtime import jit
from kariz.engine.runtime.threads import map_chunks
from kariz.engine.simulation import Conditioning, GaussianSimulation, IndicatorSimulation, Schedule
from kariz.engine.variogram import Lags, parse_model, sample_variogram
from support import slow

POINTS, VALUES = slow.scatter(1, 30)
MODEL = parse_model("nugget(0.1) + exponential(psill=0.9, scale=2000)")
GRID = Grid.covering((0, 0, 10_000, 10_000), 700)
DATA = Conditioning.of(POINTS, VALUES)


def _realisations(simulation):
    return np.array(list(simulation.realisations(GRID, Schedule(count=5))))


JOBS = {
    "variogram": lambda: sample_variogram(POINTS, VALUES, Lags.choose(POINTS)).gamma,
    "kriging": lambda: (
        Kriging(Variable(POINTS, VALUES), MODEL, KrigingOptions(trend=1, neighbors=9))
        .predict(GRID.centres())
        .estimate
    ),
    "topkriging": lambda: (
        FlowStudy(
            FlowData([rectangle(x, y, x + 3000, y + 2000) for x, y in POINTS[:10]], VALUES[:10])
        ).left_out.estimate
    ),
    "ranking": lambda: rank_gauges(Criterion(MODEL), POINTS, Area.of(GRID.centres())).order,
    "sgs": lambda: _realisations(GaussianSimulation(DATA, MODEL)),
    "sis": lambda: _realisations(IndicatorSimulation(DATA, np.array([0.0, 0.5, 1.0]), [MODEL])),
}


@pytest.mark.parametrize("job", JOBS)
def test_the_same_numbers_without_numba_on_one_thread(job, monkeypatch):
    if not jit.numba_active():
        pytest.skip("numba is not in use, so there is nothing to compare with")
    monkeypatch.setenv("KARIZ_NUMBA", "1")  # however small the job
    compiled = JOBS[job]()
    monkeypatch.setenv("KARIZ_NUMBA", "0")
    monkeypatch.setenv("KARIZ_THREADS", "1")
    assert not jit.numba_active()
    assert JOBS[job]() == pytest.approx(compiled, rel=1e-6, abs=1e-9)


def test_chunks_come_back_in_order_with_rising_progress(monkeypatch):
    monkeypatch.setenv("KARIZ_THREADS", "4")
    seen = []
    assert map_chunks(lambda part: part.start, 100, 10, Progress(seen.append).part(0.5, 1)) == list(
        range(0, 100, 10)
    )
    assert seen == pytest.approx(np.linspace(0.55, 1, 10))


def test_cancelling_skips_the_remaining_chunks():
    done = []
    with pytest.raises(CancelledError):
        map_chunks(done.append, 1000, 1, Progress(is_cancelled=lambda: len(done) > 5))
    assert len(done) < 50


def test_a_small_job_runs_as_numpy_in_every_thread(monkeypatch):
    monkeypatch.setenv("KARIZ_THREADS", "2")
    monkeypatch.delenv("KARIZ_NUMBA", raising=False)
    monkeypatch.setattr(jit, "_import_numba", lambda: "numba")
    for worthwhile in (False, True):
        with jit.numba_if(worthwhile):
            assert map_chunks(lambda _: jit.numba_active(), 4, 1) == [worthwhile] * 4
    assert jit.numba_active()
