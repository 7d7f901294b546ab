"""What the log says of a delineation: the choices made, and everything that needs a look."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import log_only, tr
from ...engine.terrain import Delineation, Doubt
from ..framework.run import Run
from .inputs import Dem
from .report import doubt_names

_MOST_NAMES = 15
_NAMED_DOUBTS = 4  # in the verdict; the report lists them all
_MOST_DEPRESSIONS = 3  # in the log; the report lists them all
_LARGE_VOIDS = 0.001  # of the land; a few stray cells need no warning
_UNIT_FACTOR = 5.0  # half of the smallest step between units of area in common use


def announce(run: Run, dem: Dem, found: Delineation, names: Sequence[str]) -> None:
    """Log the findings, and set `DOUBTFUL` and `VERDICT`."""
    run.progress.info(
        tr(
            "Rivers start at {area:g} km², which gives {count:,} reaches.",
            area=found.stream_area,
            count=len(found.reaches),
        )
    )
    _tell_of_surface(run, found)
    _tell_of_seams(run, dem, found)
    _tell_of_depressions(run, dem, found)
    _check_area_unit(run, found)
    outlets = found.outlets
    # A misplaced gauge is named once, since its other doubts follow from that.
    told = [own[:1] if wrong else own for own, wrong in zip(outlets.doubts, outlets.misplaced)]
    for doubt in Doubt:
        if len(rows := np.flatnonzero([doubt in own for own in told])):
            run.warn(log_only(f"{_warning(doubt, len(rows))} ({listed(names, rows)})"))
    # Sites carry their own doubts, so with them the other reaches do not bear on the answer.
    harmless = found.sites is not None or found.clipped_at_divide
    if cut := np.count_nonzero(found.whole.cut_off):
        (run.progress.info if harmless else run.warn)(
            tr(
                "{count:,} of {total:,} reaches have a catchment that reaches the edge of the "
                "DEM, and are marked in the field cut_off. Their areas and flows are too small "
                "if land beyond the edge drains to them.",
                count=cut,
                total=len(found.reaches),
            )
        )
    run.set_numbers(DOUBTFUL=sum(map(bool, found.outlets.doubts)))
    verdict = found.verdict()
    if doubtful := [row for row in outlets.doubtful_first() if outlets.doubts[row]]:
        labels = [
            f"{name} ({_uncapitalised(doubt_names()[own[0]])})" if own else name
            for name, own in zip(names, outlets.doubts)
        ]
        named = tr(
            "{count} of {total} catchment(s) (is|are) in doubt: {names}.",
            count=len(doubtful),
            total=len(names),
            names=listed(labels, doubtful, _NAMED_DOUBTS),
        )
        verdict = replace(verdict, reason=verdict.reason.replace(outlets.verdict().reason, named))
    run.set_verdict(verdict)


def listed(names: Sequence[str], rows: Array | list[int], most: int = _MOST_NAMES) -> str:
    """The first names of some rows."""
    return ", ".join(names[row] for row in rows[:most]) + ", …" * (len(rows) > most)


def _uncapitalised(text: str) -> str:
    return text[:1].lower() + text[1:]


def _tell_of_surface(run: Run, found: Delineation) -> None:
    terrain = found.flow.terrain
    if sea := terrain.area_of(terrain.sea):
        run.warn(
            tr(
                "A level area of {area:,.1f} km² at or below 0 m reaches the edge of the DEM. It "
                "was taken as sea or NoData, and rivers end at it.",
                area=sea,
            )
        )
    if voids := terrain.area_of(terrain.voids):
        large = voids > _LARGE_VOIDS * terrain.area_of(found.flow.drained > 0)
        (run.warn if large else run.progress.info)(
            tr(
                "{count:,} NoData cell(s) inside the DEM ({area:,.2f} km²) are voids, and were "
                "filled from the heights round them.",
                count=np.count_nonzero(terrain.voids),
                area=voids,
            )
        )


def _tell_of_seams(run: Run, dem: Dem, found: Delineation) -> None:
    terrain = found.flow.terrain
    if terrain.seams:
        run.warn(
            tr(
                "The DEM has {count} long, thin gap(s) of NoData, as between tiles, such as at "
                "({place}). Rivers were led across by the heights on both sides.",
                count=len(terrain.seams),
                place=dem.cell_text(terrain, terrain.seams[0]),
            )
        )


def _tell_of_depressions(run: Run, dem: Dem, found: Delineation) -> None:
    for depression in found.depressions[:_MOST_DEPRESSIONS]:
        run.warn(
            tr(
                "A depression of {area:,.1f} km², up to {depth:,.1f} m deep at ({place}), was "
                "filled until it overflowed. If it is a closed basin, give a point in it under "
                "{parameter}.",
                area=depression.area,
                depth=depression.depth,
                place=dem.cell_text(found.flow.terrain, depression.cell),
                parameter=run.label("SINKS"),
            )
        )
    if (more := len(found.depressions) - _MOST_DEPRESSIONS) > 0:
        run.warn(tr("The report lists {count} more large depression(s).", count=more))


def _check_area_unit(run: Run, found: Delineation) -> None:
    ratios = found.outlets.published / found.outlets.area
    ratios = ratios[np.isfinite(ratios)]
    if len(ratios) >= 3 and not 1 / _UNIT_FACTOR < np.median(ratios) < _UNIT_FACTOR:
        run.warn(
            tr(
                "The published areas are typically {ratio:,.3g} times those on the DEM. They "
                "must be in km², not in hectares or m².",
                ratio=np.median(ratios),
            )
        )


def _warning(doubt: Doubt, count: int) -> str:
    return {
        Doubt.OUTSIDE: tr(
            "{count} gauge(s) (lies|lie) outside the DEM or (has|have) no place, and (gets|get) no "
            "catchment.",
            count=count,
        ),
        Doubt.MISMATCH: tr(
            "Area mismatch: {count} catchment(s) (differs|differ) from the published area by over "
            "10%.",
            count=count,
        ),
        Doubt.NO_RIVER: tr(
            "{count} gauge(s) (is|are) on no river. Check (its|their) place(s), allow a longer "
            "snapping distance, or let rivers start at a smaller area.",
            count=count,
        ),
        Doubt.DEPRESSION: tr(
            "{count} catchment(s) (holds|hold) a large depression, and (is|are) too large if it is "
            "closed.",
            count=count,
        ),
        Doubt.SHARED: tr(
            "{count} gauges share a cell, and so a catchment, with another.", count=count
        ),
        Doubt.RIVAL: tr(
            "{count} gauge(s) (has|have) another river about as near. Check that each is on the "
            "right one.",
            count=count,
        ),
        Doubt.CUT_OFF: tr(
            "{count} catchment(s) (reaches|reach) the edge of the DEM, and (is|are) cut off unless "
            "it was clipped along the divide. Use a larger DEM, or fill any wide gap in it.",
            count=count,
        ),
        Doubt.VOID: tr("{count} catchment(s) (holds|hold) large voids of the DEM.", count=count),
        Doubt.FAR: tr("{count} gauge(s) (was|were) moved far to reach a river.", count=count),
    }[doubt]
