"""Array tools, checks, and the limits on threads."""

import os
import subprocess
import sys
import threading

import numpy as np
import pytest

from kariz.engine import CancelledError, KarizError, Progress
from kariz.engine.runtime import arrays, checks
from kariz.engine.runtime.errors import naming
from kariz.engine.runtime.threads import map_chunks, thread_count, thread_limit

BLAS_PROGRAM = """
import harness, os
from kariz.engine.runtime.blas import blas_threads
from kariz.engine.runtime.science import linalg
from kariz.engine.runtime.threads import map_chunks, thread_limit
before = blas_threads()
with thread_limit(1):
    linalg.solve
    during = blas_threads()
pooled = map_chunks(lambda _: max(blas_threads(), default=0), 2, 1)
after = min(blas_threads(), default=0)
print(*(max(counts, default=0) for counts in (before, during, pooled)), after)
"""


def test_rows_are_grouped_in_order_of_first_appearance():
    first, group = arrays.group_places(np.array([[5, 0], [1, 0], [5.00001, -0.0], [3, 0], [1, 0]]))
    assert (first.tolist(), group.tolist()) == ([0, 1, 3], [0, 1, 0, 2, 1])
    assert [rows.tolist() for rows in arrays.group_members(group)] == [[0, 2], [1, 4], [3]]
    assert arrays.group_means(np.arange(5.0), group).tolist() == [1, 2.5, 3]


def test_a_table_averages_repeats_and_skips_gaps():
    rows, columns = np.array([0, 0, 1, 1]), np.array([2, 2, 0, 0])
    table, repeats = arrays.tabulate(rows, columns, np.array([1, 3, np.nan, 7]), (2, 3))
    assert (np.nan_to_num(table, nan=-1).tolist(), repeats) == ([[-1, -1, 2], [7, -1, -1]], 1)


def test_checks_let_through_what_they_should_and_no_more():
    assert checks.check_points("p", []).shape == (0, 2)
    assert checks.check_points("p", np.ones((1, 2), "f4")).dtype == float
    assert np.isnan(checks.check_array("v", [None], gaps=True)[0])
    assert [checks.check_number("n", end, 0, 1) for end in (0, 1)] == [0, 1]
    for call in (
        lambda: checks.check_array("v", [np.inf], gaps=True),
        lambda: checks.check_array("v", [[1, 2], [3]], None),
        lambda: checks.check_columns({"v": [1, 2]}, 3),
        lambda: checks.check_number("v", None),
        lambda: checks.check_positive("v", np.inf),
    ):
        with pytest.raises(KarizError, match="“v”"):
            call()


def test_a_part_of_a_part_of_the_progress_bar():
    seen = []
    Progress(seen.append).part(0.5, 1).part(0.2, 0.6).update(0.5)
    assert seen == pytest.approx([0.7])


def test_cancelling_stays_cancelling_in_side_work_and_under_a_name():
    with pytest.raises(CancelledError), naming("rain"):
        Progress(is_cancelled=lambda: True).quiet().check()


def test_a_limit_holds_for_nested_work_and_only_in_its_own_thread(monkeypatch):
    monkeypatch.setenv("KARIZ_THREADS", "6")
    elsewhere, together = [], threading.Barrier(2, timeout=20)

    def work(_):
        together.wait()
        return set(map_chunks(lambda _: threading.get_ident(), 4, 1))

    with thread_limit(2):
        used = set().union(*map_chunks(work, 8, 1))
        other = threading.Thread(target=lambda: elsewhere.append(thread_count()))
        other.start()
        other.join()
    assert (len(used), elsewhere, thread_count()) == (2, [6], 6)


@pytest.mark.slow
def test_matrix_products_keep_to_the_limit_and_get_their_threads_back():
    threads = dict.fromkeys(("OPENBLAS_NUM_THREADS", "KARIZ_THREADS"), "2")
    printed = subprocess.check_output(
        [sys.executable, "-c", BLAS_PROGRAM], env=os.environ | threads
    )
    before, *later = map(int, printed.split())
    if before < 2:
        pytest.skip("NumPy does not use OpenBLAS with several threads here")
    assert later == [1, 1, 2]
