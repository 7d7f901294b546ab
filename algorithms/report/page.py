"""The page: finding, map, table, trust, diagnostics, methods, and how to repeat the run."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from html import escape
from pathlib import Path

from qgis.core import Qgis

from ...engine.runtime.messages import tr
from ...engine.statistics.verdict import Verdict
from ..framework.run import Run
from ..framework.settings import language, right_to_left
from . import provenance
from .blocks import Fragment, facts_block, text_block
from .references import Reference

STYLE_SHEET = Path(__file__).with_name("page.css")


@dataclass
class Contents:
    """What one algorithm has to say, by section."""

    run: Run
    findings: list[str] = field(default_factory=list)
    maps: list[Fragment] = field(default_factory=list)
    tables: list[Fragment] = field(default_factory=list)
    results: list[Fragment] = field(default_factory=list)
    trust: list[Fragment] = field(default_factory=list)
    diagnostics: list[Fragment] = field(default_factory=list)
    methods: list[str] = field(default_factory=list)
    references: list[Reference] = field(default_factory=list)

    @property
    def outcome(self) -> list[Fragment]:
        """The maps, the tables and the other results."""
        return [*self.maps, *self.tables, *self.results]


def page(run: Run, steps: Sequence[Contents]) -> str:
    """The report of a run. A chain has several steps, of which the first leads."""
    blocks = [
        text_block("h1", run.title),
        Fragment(f'<p class="byline">{_byline(run)}</p>'),
        *_summary(run, steps),
        *_section("results", tr("Results"), steps[0].outcome),
        *_section("trust", tr("How far to trust it"), list(_trust(run, steps))),
        *_section("diagnostics", tr("Diagnostics"), list(_diagnostics(steps))),
        *_section("methods", tr("Methods"), list(_methods(steps))),
        *_section("run", tr("About this run"), list(_record(run))),
    ]
    counts: Counter[str] = Counter()
    body = []
    for block in blocks:
        counts[block.kind] += 1
        body.append(block.numbered(counts[block.kind]) if block.kind else block.html)
    return "\n".join(
        [
            "<!DOCTYPE html>",
            f'<html lang="{language()}" dir="{"rtl" if right_to_left() else "ltr"}">',
            '<head><meta charset="utf-8"><meta name="viewport" content="width=device-width">',
            f"<title>{escape(run.title)}</title>",
            f"<style>{STYLE_SHEET.read_text(encoding='utf-8')}</style></head><body>",
            *body,
            "</body></html>",
        ]
    )


def _section(anchor: str, title: str, blocks: list[Fragment]) -> list[Fragment]:
    return [Fragment(f'<h2 id="{anchor}">{escape(title)}</h2>'), *blocks] if blocks else []


def _byline(run: Run) -> str:
    tool = run.algorithm.displayName()
    parts = [tr("Kariz"), *([tool] if tool != run.title else []), provenance.today()]
    return " · ".join(f"<bdi>{escape(part)}</bdi>" for part in parts)


def _summary(run: Run, steps: Sequence[Contents]) -> Iterator[Fragment]:
    if steps[0].findings:
        yield text_block("p", " ".join(steps[0].findings), "lead")
    if run.verdict is not None:
        yield _verdict(run.verdict)
    if run.warnings:
        text = tr("Read the {count} warning(s) before using this result.", count=len(run.warnings))
        yield Fragment(f'<p class="note"><a href="#trust">{escape(text)}</a></p>')


def _verdict(verdict: Verdict) -> Fragment:
    title = tr("Verdict: {grade}", grade=verdict.title)
    text = f"{verdict.reason} {verdict.advice}".strip()
    return Fragment(
        f'<p class="verdict {escape(verdict.grade)}"><b>{escape(title)}</b> {escape(text)}</p>'
    )


def _trust(run: Run, steps: Sequence[Contents]) -> Iterator[Fragment]:
    yield from (text_block("p", warning, "warning") for warning in run.warnings)
    yield from steps[0].trust
    for step in steps[1:]:
        if step.findings or step.trust:
            yield text_block("h3", step.run.title, "step")
            yield text_block("p", " ".join(step.findings))
            yield from step.trust


def _diagnostics(steps: Sequence[Contents]) -> Iterator[Fragment]:
    yield from steps[0].diagnostics
    for step in steps[1:]:
        if blocks := [*step.outcome, *step.diagnostics]:
            yield text_block("h3", step.run.title, "step")
            yield from blocks


def _methods(steps: Sequence[Contents]) -> Iterator[Fragment]:
    """In the order in which the work was done."""
    done = sorted(steps, key=lambda step: step.run.started)
    paragraphs = dict.fromkeys(" ".join(step.methods) for step in done if step.methods)
    yield from (text_block("p", paragraph) for paragraph in paragraphs)
    if entries := sorted({work.entry for step in steps for work in step.references}):
        yield text_block("h3", tr("References"))
        items = "".join(f'<li dir="auto">{escape(entry)}</li>' for entry in entries)
        yield Fragment(f'<ul class="references">{items}</ul>')


def _record(run: Run) -> Iterator[Fragment]:
    inputs = provenance.inputs(run)
    facts: dict[str, object] = {entry.label: entry.shown for entry in inputs}
    if crs := provenance.crs_text(run):
        facts[tr("Coordinate system")] = crs
    facts[tr("Date")] = provenance.today()
    facts[tr("Software")] = f"Kariz {provenance.version()}, QGIS {Qgis.QGIS_VERSION.split('-')[0]}"
    yield facts_block(facts)
    yield text_block("p", tr("This command repeats the run:"))
    command = provenance.command(run, inputs)
    yield Fragment(f'<pre class="command" dir="ltr">{escape(command)}</pre>')
    if partial := [entry.label for entry in inputs if entry.partial]:
        note = tr(
            "Temporary layers and selections cannot be named in a command. Save these to files "
            "first: {inputs}.",
            inputs=", ".join(partial),
        )
        yield text_block("p", note, "note")
