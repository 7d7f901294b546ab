"""The longest that Cancel could wait while a report draws very large maps."""

import time

import numpy as np
from qgis.core import QgsProcessingContext

from harness.app import Feedback
from kariz.algorithms.framework.run import Run
from kariz.algorithms.report import maps
from kariz.algorithms.report.document import write_report
from kariz.engine.geometry.grid import Grid
from support.cases import algorithm

from .measure import row


class Watcher(Feedback):
    """Notes the CPU time of each look at Cancel, so that a busy machine adds nothing."""

    def __init__(self):
        super().__init__()
        self.looks = [time.process_time()]

    def isCanceled(self):
        self.looks.append(time.process_time())
        return False


def large_maps(folder):
    random = np.random.default_rng(1)
    turn = np.linspace(0, 2 * np.pi, 300)
    circle = np.column_stack([np.cos(turn), np.sin(turn)])
    centres = 1e5 * random.random((20_000, 2))
    radii = 300 * random.lognormal(0, 1, len(centres))
    discs = [[centre + radius * circle] for centre, radius in zip(centres, radii)]
    lines = list(
        1e5 * random.random((100_000, 1, 2)) + 100 * random.random((100_000, 8, 2)).cumsum(1)
    )
    grid = Grid.covering((0, 0, 1e5, 1e5), 50)
    heights = np.sin(grid.centres() / 5000).sum(axis=1)

    def fill(report):
        report.result_map("", maps.Areas(discs, radii, "a"))
        report.result_map("", maps.Lines(lines, random.random(len(lines)), "b"))
        report.result_map(
            "", maps.Cells(grid, heights, "c"), maps.Contours(grid, heights, range(-2, 3))
        )

    for ending in ("html", "docx"):
        parameters = {"REPORT": str(folder / f"report.{ending}")}
        watcher = Watcher()
        write_report(Run(algorithm("kriging"), parameters, QgsProcessingContext(), watcher), fill)
        watcher.isCanceled()  # the stretch after the last look counts too
        longest = np.diff(watcher.looks).max()
        job = f"Cancel while drawing 20,000 polygons, 100,000 lines and 4 million cells ({ending})"
        yield row(job, f"{longest:.2g} s", "2 s", longest < 2)


JOBS = (large_maps,)
