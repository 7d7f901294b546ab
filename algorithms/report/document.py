"""The report page: escaped text, tables and inline charts in one HTML file."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from html import escape
from numbers import Integral, Real
from typing import Any, Callable

from ...engine.runtime.messages import tr
from ..framework.run import Run
from ..framework.settings import language, right_to_left
from .svg import Draw, render

_CSS = """
body { font: 15px/1.6 system-ui, Vazirmatn, "Noto Sans Arabic", Tahoma, sans-serif; color: #20262e;
  max-width: 980px; margin: 2em auto; padding: 0 1em; background: white }
h1 { color: #1d4f80; margin-bottom: .2em; line-height: 1.25 }
h2 { color: #1d4f80; border-bottom: 1px solid #d5dbe2; margin-top: 1.6em }
table { border-collapse: collapse; margin: .8em 0 }
th, td { padding: .25em .8em; border-bottom: 1px solid #e3e7ec; text-align: start }
thead th { background: #eef3f8 } tbody th { font-weight: normal; color: #55606c }
.scroll { overflow-x: auto } .number { white-space: nowrap; font-variant-numeric: tabular-nums }
code { font-size: 13px; background: #f3f5f7; padding: .15em .3em; overflow-wrap: anywhere }
.lead { font-size: 17px; background: #eef6f1; padding: .7em 1em; border-radius: 6px }
.warning { background: #fff5e0; padding: .4em 1em; border-radius: 6px; margin: .4em 0 }
figure { display: inline-block; vertical-align: top; margin: .6em 0; width: 49%; min-width: 320px;
  break-inside: avoid }
figure.wide { width: 100% } svg { width: 100%; height: auto; direction: ltr }
figcaption { font-size: 13px; color: #55606c; padding: 0 1em }
"""
MAX_ROWS = 300


class Code(str):
    """Text that is shown as code and always runs left to right, such as model text."""


class Report:
    """A page under construction. All text that enters it is escaped."""

    def __init__(self, run: Run) -> None:
        self._run = run
        self._parts: list[str] = []

    def heading(self, text: str) -> None:
        """Start a section."""
        self._parts.append(f"<h2>{escape(text)}</h2>")

    def lead(self, text: str) -> None:
        """The finding, for a reader who reads nothing else."""
        self._parts.append(f'<p class="lead">{escape(text)}</p>')

    def paragraph(self, text: str) -> None:
        """Plain prose."""
        self._parts.append(f"<p>{escape(text)}</p>")

    def facts(self, facts: Mapping[str, object]) -> None:
        """Labelled values."""
        rows = (f"<tr><th>{escape(key)}</th>{_cell(value)}</tr>" for key, value in facts.items())
        self._parts.append(f"<table><tbody>{''.join(rows)}</tbody></table>")

    def table(self, header: Sequence[str], rows: Iterable[Iterable[object]]) -> None:
        """A table. A long one is cut, and says so."""
        rows = list(rows)
        head = "".join(f"<th><bdi>{escape(name)}</bdi></th>" for name in header)
        body = "".join(f"<tr>{''.join(map(_cell, row))}</tr>" for row in rows[:MAX_ROWS])
        self._parts.append(
            f'<div class="scroll"><table><thead><tr>{head}</tr></thead>'
            f"<tbody>{body}</tbody></table></div>"
        )
        if len(rows) > MAX_ROWS:
            self.paragraph(
                tr("The first {shown} of {count} rows are shown.", shown=MAX_ROWS, count=len(rows))
            )

    def chart(self, caption: str, draw: Draw, wide: bool = False) -> None:
        """A chart that `draw` paints on matplotlib axes."""
        self._run.progress.check()
        picture = render(draw, (9.2, 3.8) if wide else (4.6, 3.6))
        if picture is None:
            self._run.warn(tr("matplotlib is not installed, so the report has no charts."))
            return
        self._parts.append(
            f'<figure class="{"wide" if wide else "half"}">{picture}'
            f"<figcaption>{escape(caption)}</figcaption></figure>"
        )

    def html(self) -> str:
        """The whole page, with the run's warnings at the top."""
        title = escape(self._run.algorithm.displayName())
        warnings = [f'<p class="warning">{escape(text)}</p>' for text in self._run.warnings]
        return "\n".join(
            [
                "<!DOCTYPE html>",
                f'<html lang="{language()}" dir="{"rtl" if right_to_left() else "ltr"}">',
                '<head><meta charset="utf-8"><meta name="viewport" content="width=device-width">',
                f"<title>{title}</title><style>{_CSS}</style></head>",
                f"<body><h1>{title}</h1>",
                *warnings,
                *self._parts,
                "</body></html>",
            ]
        )


def write_report(run: Run, fill: Callable[..., None], *arguments: Any) -> None:
    """Write `REPORT`, if it is wanted, with what `fill(report, *arguments)` puts in it."""
    if run.given("REPORT"):
        report = Report(run)
        fill(report, *arguments)
        run.file_output("REPORT").write_text(report.html(), encoding="utf-8")


def number_text(value: float) -> str:
    """Four significant digits, with no exponent for everyday sizes."""
    if not math.isfinite(value):
        return "–" if math.isnan(value) else str(value).replace("inf", "∞")
    return f"{value:,.0f}" if 1e4 <= abs(value) < 1e10 else f"{value:.4g}"


def _cell(value: object) -> str:
    if isinstance(value, Code):
        return f'<td><code dir="ltr">{escape(value)}</code></td>'
    if isinstance(value, Real):
        text = str(value) if isinstance(value, Integral) else number_text(float(value))
        return f'<td class="number"><bdi dir="ltr">{text}</bdi></td>'
    return f"<td><bdi>{escape('' if value is None else str(value))}</bdi></td>"
