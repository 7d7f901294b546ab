"""Reading records: random layouts in invented languages, and the window on a long file."""

import time
from collections import Counter

import numpy as np

from harness.app import run, wait_until
from kariz.engine import KarizError
from kariz.engine.records.saved_reading import Reading
from kariz.ui.reading.dialog import ReadingDialog
from support.layers import TEMP
from support.layouts import Writer, is_read_rightly

from .measure import row, within

SEEDS = range(10_000, 11_200)  # none of the tests'


def layouts(_folder):
    found, stated = Counter(), Counter()
    for seed in SEEDS:
        written = Writer(seed).written()
        for counts, reading in ((found, Reading()), (stated, written.reading)):
            try:
                counts["right" if is_read_rightly(written, reading) else "wrong"] += 1
            except KarizError:
                counts["refused"] += 1
    for job, counts in (("as they come", found), ("with a saved reading", stated)):
        result = ", ".join(f"{counts[key]:,} {key}" for key in ("right", "refused", "wrong"))
        yield row(f"{len(SEEDS):,} random tables, {job}", result, "none wrong", not counts["wrong"])


def _long_flows(folder):
    """300 rivers for 30 years, to three decimals, so that few values repeat."""
    random = np.random.default_rng(0)
    days = np.arange(10_958)
    dates = (np.datetime64("1991-01-01") + days).astype(str).tolist()
    path = folder / "flows.csv"
    with path.open("w") as file:
        file.write("station,date,flow (m3/s)\n")
        for gauge in range(300):
            flows = np.exp(2 + np.sin(days * 2 * np.pi / 365.25) + random.normal(0, 0.3, len(days)))
            file.writelines(f"G{gauge},{d},{q:.3f}\n" for d, q in zip(dates, flows.tolist()))
    return path


def long_series(folder):
    path = _long_flows(folder)
    start = time.process_time()
    run("flowindices", SERIES=path, OUTPUT=TEMP)
    yield within("3.3 million flows, to indices (CPU time)", time.process_time() - start, 20, 1)


def window(folder):
    path = _long_flows(folder)
    start = time.process_time()
    dialog = ReadingDialog()
    dialog.show()
    dialog.open_file(path)
    wait_until(lambda: dialog.session.inspection)
    dialog.grab()
    yield within("The window opens on 3.3 million rows (CPU time)", time.process_time() - start, 2)
    wait_until(lambda: not dialog.busy, 600)
    yield within("It has read all of them (CPU time)", time.process_time() - start, 20, 1)


JOBS = (layouts, long_series, window)
