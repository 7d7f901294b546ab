"""Edits what the steps of a run have to say into one text, in the order that a reader needs.

Page 1 has the title, the answer, the verdict and the map. The results and their limits follow, and
then any chapters. The appendices hold the diagnostics, the methods and how to repeat the run.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace

from qgis.core import Qgis

from ...engine.runtime.messages import Remark, tr
from ..framework.run import Run
from . import prose, provenance
from .blocks import FactsBlock, FigureBlock, Part, TableBlock, TextBlock, is_heading
from .pagination import fitted_below, page_count
from .references import Reference

MAIN_PAGES = 4
_WHOLE_ROWS = 150  # an appendix lists so many; a printed report has no link to the rest
_FIRST_ROWS = 12
_FRONT_SLACK = 26  # mm by which the estimate of page 1 errs towards too much


@dataclass
class Contents:
    """What one algorithm has to say, by section."""

    run: Run
    findings: list[str] = field(default_factory=list)
    answers: list[TextBlock] = field(default_factory=list)
    maps: list[FigureBlock] = field(default_factory=list)
    tables: list[TableBlock] = field(default_factory=list)
    results: list[Part] = field(default_factory=list)
    trust: list[Part] = field(default_factory=list)
    chapters: list[Part] = field(default_factory=list)
    diagnostics: list[Part] = field(default_factory=list)
    methods: list[str] = field(default_factory=list)
    references: list[Reference] = field(default_factory=list)

    @property
    def outcome(self) -> list[Part]:
        """The maps, the tables and the other results."""
        return [*self.maps, *self.tables, *self.results]


def compose(run: Run, steps: Sequence[Contents]) -> list[Part]:
    """The blocks of a run's report, the title first. Of a chain's steps, the first leads."""
    said: set[str] = set()
    main, moved = _main_part(run, steps[0], said)
    checks = [block for block in moved if _among(block, steps[0].trust)]
    appendices = {
        tr("More results"): [block for block in moved if not _among(block, checks)],
        tr("Diagnostics"): checks + _once(_diagnostics(steps), said),
        tr("Methods"): _once(_methods(steps), said),
        tr("About this run"): list(_record(run)),
    }
    blocks = [*main, *steps[0].chapters]
    filled = [(name, parts) for name, parts in appendices.items() if parts]
    for number, (name, parts) in enumerate(filled, 1):
        title = tr("Appendix {number}. {name}", number=number, name=name)
        blocks += [TextBlock("section", title, new_page=number == 1), *map(_whole, parts)]
    blocks = [
        replace(block, text=prose.typeset(block.text))
        if isinstance(block, TextBlock) and block.style not in ("title", "command")
        else block
        for block in blocks
    ]
    return list(_numbered(_without_empty_headings(blocks)))


def _main_part(run: Run, leading: Contents, said: set[str]) -> tuple[list[Part], list[Part]]:
    """The main part, and the figures and tables for which it has no room."""
    front: list[Part] = [*_title(run), *_answer(run, leading, said)]
    warnings = list(_warnings(run, said))
    if warnings:
        note = tr(
            "{count} warning(s) (bears|bear) on this result: see “How far to trust it”.",
            count=len(warnings),
        )
        front.append(TextBlock("pointer", note))
    outcome = _once(leading.outcome, said)
    placed, shown = _front_figures(leading.maps, front)
    front += shown
    outcome = [block for block in outcome if not _among(block, placed)]
    continued = [block for block in outcome if _whole(block) is not block]
    outcome = [_first_rows(block) for block in outcome]
    trust = _once(leading.trust, said)
    blocks = [
        *front,
        *(TextBlock("section", tr("Results")), *outcome),
        *(TextBlock("section", tr("How far to trust it")), *warnings, *trust),
    ]
    tables = [block for block in outcome if isinstance(block, TableBlock)]
    essential = tables[: bool(leading.tables)] + [own for own in tables if own.whole_in_appendix]
    spare = [  # what leaves first stands last
        *(block for block in trust if isinstance(block, TableBlock)),
        *(block for block in outcome if isinstance(block, (FigureBlock, TableBlock))),
        *(block for block in trust if isinstance(block, FigureBlock)),
    ]
    spare = [block for block in spare if not _among(block, essential)]
    spare.sort(key=lambda block: page_count([block]))
    # Small charts of the scores are diagnostics, and would often take a page to themselves.
    leaving: list[Part] = [own for own in trust if isinstance(own, FigureBlock) and not own.wide]
    while spare and page_count([b for b in blocks if not _among(b, leaving)]) > MAIN_PAGES:
        leaving.append(spare.pop())
    return (
        [block for block in blocks if not _among(block, leaving)],
        [*(block for block in blocks if _among(block, leaving)), *continued],
    )


def _front_figures(
    figures: Sequence[FigureBlock], text: Sequence[Part]
) -> tuple[Sequence[FigureBlock], list[FigureBlock]]:
    """The figures of page 1, as given and as fitted: the first map, and charts that leave room."""
    first = next((n for n, figure in enumerate(figures) if figure.is_map), None)
    if first is None:
        return figures[:1], list(figures[:1])
    charts = list(figures[:first])
    while True:
        shown = [*charts, fitted_below(figures[first], [*text, *charts])]
        if not charts or page_count([*text, *shown], _FRONT_SLACK) == 1:
            return [*charts, figures[first]], shown
        charts.pop()


def _whole(block: Part) -> Part:
    """A table that was cut, with all its rows, unless they are very many."""
    if isinstance(block, TableBlock) and block.limit < len(block.rows) <= _WHOLE_ROWS:
        return replace(block, limit=len(block.rows))
    return block


def _first_rows(block: Part) -> Part:
    """Only the start of a table that an appendix gives whole."""
    if isinstance(block, TableBlock) and _whole(block) is not block:
        return replace(block, limit=_FIRST_ROWS, whole_in_appendix=True)
    return block


def _among(block: Part, blocks: Iterable[Part]) -> bool:
    return any(block is other for other in blocks)


def _title(run: Run) -> Iterator[TextBlock]:
    given = run.text("TITLE").strip()
    yield TextBlock("title", given or run.title)
    if given and given != run.title:
        yield TextBlock("subtitle", run.title)
    tool = run.algorithm.displayName()
    parts = [tr("Kariz"), *([tool] if tool != run.title else []), provenance.today()]
    yield TextBlock("byline", " · ".join(f"\u2068{part}\u2069" for part in parts))


def _answer(run: Run, leading: Contents, said: set[str]) -> Iterator[TextBlock]:
    if leading.findings:
        finding = _for_reader(run, " ".join(leading.findings))
        said.update(prose.sentences(finding))
        yield TextBlock("lead", finding)
    for answer in leading.answers:
        said.update(prose.sentences(answer.text))
        yield answer
    if verdict := run.verdict:
        text = prose.unsaid(_for_reader(run, f"{verdict.reason} {verdict.advice}"), said)
        yield TextBlock(verdict.grade, text, tr("Verdict: {grade}", grade=verdict.title) + ".")


def _warnings(run: Run, said: set[str]) -> Iterator[TextBlock]:
    for warning in run.warnings:
        for_log = isinstance(warning, Remark) and not warning.fields
        if not for_log and (text := prose.unsaid(_for_reader(run, warning), said)):
            yield TextBlock("warning", text)


def _for_reader(run: Run, text: str) -> str:
    if "[" not in text:
        return prose.for_reader(text)
    provider = run.algorithm.provider()
    tools = provider.algorithms() if provider else [run.algorithm]
    named = {
        (own.name(), own.description()) for tool in tools for own in tool.parameterDefinitions()
    }
    return prose.for_reader(text, sorted(named, key=lambda pair: -len(pair[1])))


def _once(blocks: Iterable[Part], said: set[str]) -> list[Part]:
    """The blocks, without the sentences that an earlier paragraph has."""
    kept = []
    for block in blocks:
        if isinstance(block, TextBlock) and block.style == "paragraph":
            block = replace(block, text=prose.unsaid(block.text, said))
        if not isinstance(block, TextBlock) or block.text:
            kept.append(block)
    return kept


def _diagnostics(steps: Sequence[Contents]) -> Iterator[Part]:
    """The leading step's, and then all of each other step but its own form of the answer."""
    leading = steps[0]
    yield from leading.diagnostics
    answers = {prose.pattern(line) for line in prose.sentences(" ".join(leading.findings))}
    shown = {_caption(block) for block in (*leading.outcome, *leading.trust)} - {""}
    for step in steps[1:]:
        yield TextBlock("step", step.run.title)
        finding = " ".join([*step.findings, *(answer.text for answer in step.answers)])
        findings = prose.sentences(_for_reader(step.run, finding))
        others = [line for line in findings if prose.pattern(line) not in answers]
        yield TextBlock("paragraph", " ".join(others))
        yield from (block for block in (*step.outcome, *step.trust) if _caption(block) not in shown)
        yield from step.diagnostics


def _caption(block: Part) -> str:
    return block.caption if isinstance(block, (FigureBlock, TableBlock)) else ""


def _methods(steps: Sequence[Contents]) -> Iterator[TextBlock]:
    """In the order in which the work was done."""
    for step in sorted(steps, key=lambda step: step.run.started):
        yield TextBlock("paragraph", " ".join(step.methods))
    if entries := sorted({work.entry for step in steps for work in step.references}):
        yield TextBlock("heading", tr("References"))
        yield from (TextBlock("reference", entry) for entry in entries)


def _record(run: Run) -> Iterator[Part]:
    inputs = provenance.inputs(run)
    facts: dict[str, object] = {
        entry.label: prose.for_reader(entry.shown) for entry in inputs if entry.name != "TITLE"
    }
    if crs := provenance.crs_text(run):
        facts[tr("Coordinate system")] = crs
    facts[tr("Software")] = f"Kariz {provenance.version()}, QGIS {Qgis.QGIS_VERSION.split('-')[0]}"
    yield FactsBlock(facts)
    yield TextBlock("paragraph", tr("This command repeats the run:"))
    yield TextBlock("command", provenance.command(run, inputs))
    if partial := [entry.label for entry in inputs if entry.partial]:
        note = tr(
            "Temporary layers and selections cannot be named in a command. Save these to files "
            "first: {inputs}.",
            inputs=", ".join(partial),
        )
        yield TextBlock("note", note)


def _without_empty_headings(blocks: Sequence[Part]) -> list[Part]:
    levels = {"section": 0, "step": 1, "heading": 2}
    kept: list[Part] = []
    following = 0  # the level of the next block that stays; 3 for one that is no heading
    for block in reversed(blocks):
        level = levels[block.style] if isinstance(block, TextBlock) and is_heading(block) else 3
        if level == 3 or level < following:
            kept.append(block)
            following = level
    return kept[::-1]


def _numbered(blocks: Iterable[Part]) -> Iterator[Part]:
    """Number the figures and the tables. A long caption that comes again points to the first."""
    counts: Counter[type] = Counter()
    first: dict[tuple[type, str], int] = {}
    begun: dict[int, int] = {}
    for block in blocks:
        if isinstance(block, (FigureBlock, TableBlock)):
            counts[type(block)] += 1
            number = counts[type(block)]
            caption = prose.typeset(prose.with_full_stop(block.caption))
            earlier = first.setdefault((type(block), caption), number)
            if isinstance(block, TableBlock) and id(block.rows) in begun:
                caption = tr("All the rows of Table {number}.", number=begun[id(block.rows)])
            elif earlier != number and len(caption) > 40:
                caption = (
                    tr("Read as Figure {number}.", number=earlier)
                    if isinstance(block, FigureBlock)
                    else tr("Read as Table {number}.", number=earlier)
                )
            if isinstance(block, TableBlock) and block.whole_in_appendix:
                begun[id(block.rows)] = number
            block = replace(block, number=number, caption=caption)
        yield block
