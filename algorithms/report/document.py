"""A report as its author fills it. `outline` puts the parts in the order that a reader needs."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Callable, SupportsFloat

from ...engine.runtime.messages import tr
from ..framework.legends import plain_number, with_unit
from ..framework.run import Run
from .blocks import Code, FactsBlock, FigureBlock, TableBlock, TextBlock, number_text
from .maps import Piece, draw_map, map_size
from .outline import Contents, compose
from .page import html_page
from .references import Reference
from .svg import Draw, can_draw
from .word import word_file

if TYPE_CHECKING:  # Python 3.9 has neither
    from typing_extensions import Concatenate, ParamSpec

    P = ParamSpec("P")

__all__ = ["Code", "Report", "amount", "number_text", "write_report"]

MAX_ROWS = 300
_RESULT_ROWS = 40  # about a printed page, so that the sections after it are still found


@dataclass
class StepReport:
    """A step's share of a chain's report. It gets a file of its own only if that is `wanted`."""

    leads: bool
    wanted: bool
    contents: Contents | None = None


_collected: dict[str, StepReport] = {}


class Report:
    """A report under construction. Text stays text, and figures are drawn when it is written."""

    def __init__(self, run: Run, supporting: bool = False) -> None:
        self._run = run
        self.supporting = supporting
        """Whether it is only an appendix to a study's report, which another step leads."""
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

    def answer(self, question: str, text: str) -> None:
        """One of several findings, as a paragraph of its own with its question in bold."""
        self.contents.answers.append(TextBlock("lead", text, question))

    def result_chart(self, caption: str, draw: Draw, height: float = 2.7) -> None:
        """A wide chart of the result, `height` inches high. It stands among the maps, in order."""
        self.contents.maps += self._figure(caption, draw, (9.2, height), True)

    def result_map(self, caption: str, *pieces: Piece, wide: bool = True) -> None:
        """A map of the result. The first stands on page 1, and is always wide."""
        first = not (self.supporting or any(figure.is_map for figure in self.contents.maps))
        self.contents.maps += self._map(caption, pieces, wide or first, first)

    def result_table(
        self, caption: str, header: Sequence[str], rows: Iterable[Iterable[object]]
    ) -> None:
        """The results by name. It follows the maps."""
        self.contents.tables.append(TableBlock(caption, list(header), _listed(rows), _RESULT_ROWS))

    def results(self) -> None:
        """Put what follows under the results, after their maps and tables."""
        self._section = self.contents.results

    def trust(self) -> None:
        """Put what follows under “How far to trust it”."""
        self._section = self.contents.trust

    def chapter(self, title: str, finding: str = "") -> None:
        """Put what follows on pages of its own, as for one site, after the main part."""
        self._section = self.contents.chapters
        self._section.append(TextBlock("section", title, new_page=True))
        if finding:
            self._section.append(TextBlock("lead", finding))

    def caution(self, text: str) -> None:
        """A warning that stands here, and not with the run's."""
        self._section.append(TextBlock("warning", text))

    def diagnostics(self) -> None:
        """Put what follows in the appendix “Diagnostics”, where a report starts."""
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
        self._section.append(TextBlock("heading", text))

    def paragraph(self, text: str) -> None:
        """Plain prose."""
        self._section.append(TextBlock("paragraph", text))

    def facts(self, facts: Mapping[str, object]) -> None:
        """Labelled values."""
        self._section.append(FactsBlock(dict(facts)))

    def table(
        self, header: Sequence[str], rows: Iterable[Iterable[object]], caption: str = ""
    ) -> None:
        """A numbered table. A long one is cut, and says so."""
        self._section.append(TableBlock(caption, list(header), _listed(rows), MAX_ROWS))

    def chart(self, caption: str, draw: Draw, wide: bool = False) -> None:
        """A numbered chart that `draw` paints on matplotlib axes."""
        self._section += self._figure(caption, draw, (9.2, 3.8) if wide else (4.6, 3.6), wide)

    def map(self, caption: str, *pieces: Piece, wide: bool = True) -> None:
        """A numbered map in the current section."""
        self._section += self._map(caption, pieces, wide)

    def html(self) -> str:
        """The whole page."""
        return html_page(compose(self._run, [self.contents]), self._run.progress)

    def _map(
        self, caption: str, pieces: Sequence[Piece], wide: bool, first: bool = False
    ) -> list[FigureBlock]:
        run = self._run
        size = map_size(pieces, wide, first)
        figures = self._figure(
            caption, lambda axes: draw_map(axes, pieces, run.crs, run.progress), size, wide
        )
        return [replace(figure, is_map=True) for figure in figures]

    def _figure(
        self, caption: str, draw: Draw, size: tuple[float, float], wide: bool
    ) -> list[FigureBlock]:
        self._run.progress.check()
        if can_draw():
            return [FigureBlock(caption, draw, size, wide)]
        self._run.warn(tr("matplotlib is not installed, so the report has no charts."))
        return []


def write_report(
    run: Run,
    fill: Callable[Concatenate[Report, P], None],
    *arguments: P.args,
    **named: P.kwargs,
) -> None:
    """Write `REPORT`, if it is wanted, with what `fill(report, *arguments)` puts in it."""
    if not run.given("REPORT"):
        return
    destination = run.value("FileOutput", "REPORT") if _collected else ""
    step = _collected.get(destination, StepReport(leads=True, wanted=True))
    report = Report(run, supporting=not (step.leads or step.wanted))
    fill(report, *arguments, **named)
    step.contents = report.contents
    if step.wanted:
        save_report(run, [report.contents], run.file_output("REPORT"))
    else:
        run.results["REPORT"] = destination


def save_report(run: Run, steps: Sequence[Contents], path: Path) -> None:
    """Write the steps' contents as one report: in Word's form if the name ends in .docx."""
    blocks = compose(run, steps)
    if path.suffix.lower() == ".docx":
        path.write_bytes(word_file(blocks, run.progress))
    else:
        path.write_text(html_page(blocks, run.progress), encoding="utf-8", errors="replace")


@contextmanager
def collecting(steps: Mapping[str, StepReport]) -> Iterator[None]:
    """Meanwhile, a report that goes to one of these paths gives its contents to that step."""
    _collected.update(steps)
    try:
        yield
    finally:
        for path in steps:
            _collected.pop(path, None)


def amount(value: SupportsFloat, unit: str = "", digits: int = 3) -> str:
    """A number for a sentence, with its unit. It is no year, so its thousands are parted."""
    text = plain_number(float(value), digits)
    return with_unit(re.sub(r"^(-?\d)(\d{3})\b", r"\1,\2", text), unit)


def _listed(rows: Iterable[Iterable[object]]) -> list[list[object]]:
    return [list(row) for row in rows]
