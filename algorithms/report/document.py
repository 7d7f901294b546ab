"""A report as its author fills it. `page` puts the parts in the order that a reader needs."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, Callable, SupportsFloat

from ...engine.runtime.messages import tr
from ..framework.legends import plain_number, with_unit
from ..framework.run import Run
from .blocks import FIGURE, Code, Fragment, facts_block, number_text, table_block, text_block
from .maps import Piece, draw_map, map_size
from .page import Contents, page
from .references import Reference
from .svg import Draw, render

if TYPE_CHECKING:  # Python 3.9 has neither
    from typing_extensions import Concatenate, ParamSpec

    P = ParamSpec("P")

__all__ = ["Code", "Report", "amount", "collecting", "number_text", "write_report"]

MAX_ROWS = 300
_RESULT_ROWS = 40  # about a printed page, so that the sections after it are still found

_collected: dict[str, list[Contents]] = {}


class Report:
    """A report under construction. All text that enters it is escaped."""

    def __init__(self, run: Run) -> None:
        self._run = run
        self.contents = Contents(run)
        self._section = self.contents.diagnostics

    @property
    def unit(self) -> str:
        """The unit of the run's values; empty if it is unknown."""
        return self._run.unit

    def quantity(self, name: str | None = None, unit: str | None = None) -> str:
        """A variable with its unit, as “rain (mm)”. They are the run's unless given."""
        return self._run.quantity(name, unit)

    def lead(self, text: str) -> None:
        """The finding, for a reader who reads nothing else."""
        self.contents.findings.append(text)

    def result_map(self, caption: str, *pieces: Piece, wide: bool = True) -> None:
        """A map of the result. It comes straight after the finding."""
        self.contents.maps += self._map(caption, pieces, wide)

    def result_table(
        self, caption: str, header: Sequence[str], rows: Iterable[Iterable[object]]
    ) -> None:
        """The results by name. It follows the maps."""
        self.contents.tables.append(table_block(header, _listed(rows), caption, _RESULT_ROWS))

    def results(self) -> None:
        """Put what follows under the results, after their maps and tables."""
        self._section = self.contents.results

    def trust(self) -> None:
        """Put what follows under “How far to trust it”."""
        self._section = self.contents.trust

    def diagnostics(self) -> None:
        """Put what follows under “Diagnostics”, where a report starts."""
        self._section = self.contents.diagnostics

    def methods(self, text: str) -> None:
        """A paragraph on what was done."""
        self.contents.methods.append(text)

    def cite(self, *works: Reference) -> str:
        """The works as a methods paragraph names them. They join the list of references."""
        self.contents.references += works
        return "; ".join(work.short for work in works)

    def heading(self, text: str) -> None:
        """Start a subsection."""
        self._section.append(text_block("h3", text))

    def paragraph(self, text: str) -> None:
        """Plain prose."""
        self._section.append(text_block("p", text))

    def facts(self, facts: Mapping[str, object]) -> None:
        """Labelled values."""
        self._section.append(facts_block(facts))

    def table(
        self, header: Sequence[str], rows: Iterable[Iterable[object]], caption: str = ""
    ) -> None:
        """A numbered table. A long one is cut, and says so."""
        self._section.append(table_block(header, _listed(rows), caption, MAX_ROWS))

    def chart(self, caption: str, draw: Draw, wide: bool = False) -> None:
        """A numbered chart that `draw` paints on matplotlib axes."""
        self._section += self._figure(caption, draw, (9.2, 3.8) if wide else (4.6, 3.6), wide)

    def map(self, caption: str, *pieces: Piece, wide: bool = True) -> None:
        """A numbered map in the current section."""
        self._section += self._map(caption, pieces, wide)

    def html(self) -> str:
        """The whole page."""
        return page(self._run, [self.contents])

    def _map(self, caption: str, pieces: Sequence[Piece], wide: bool) -> list[Fragment]:
        size = map_size(pieces, wide)
        return self._figure(caption, lambda axes: draw_map(axes, pieces), size, wide)

    def _figure(
        self, caption: str, draw: Draw, size: tuple[float, float], wide: bool
    ) -> list[Fragment]:
        self._run.progress.check()
        picture = render(draw, size)
        if picture is None:
            self._run.warn(tr("matplotlib is not installed, so the report has no charts."))
            return []
        return [Fragment(picture, FIGURE, caption, picture, wide)]


def write_report(
    run: Run, fill: Callable[Concatenate[Report, P], None], *arguments: P.args, **named: P.kwargs
) -> None:
    """Write `REPORT`, if it is wanted, with what `fill(report, *arguments)` puts in it."""
    if run.given("REPORT"):
        report = Report(run)
        fill(report, *arguments, **named)
        path = run.file_output("REPORT")
        _collected.get(run.results["REPORT"], []).append(report.contents)
        path.write_text(report.html(), encoding="utf-8", errors="replace")


@contextmanager
def collecting(paths: Iterable[str]) -> Iterator[dict[str, list[Contents]]]:
    """The contents of the reports that are written to these paths meanwhile, by path."""
    found: dict[str, list[Contents]] = {path: [] for path in paths}
    _collected.update(found)
    try:
        yield found
    finally:
        for path in found:
            _collected.pop(path, None)


def amount(value: SupportsFloat, unit: str = "", digits: int = 3) -> str:
    """A number for a sentence, with its unit."""
    return with_unit(plain_number(float(value), digits), unit)


def _listed(rows: Iterable[Iterable[object]]) -> list[list[object]]:
    return [list(row) for row in rows]
