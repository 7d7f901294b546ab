"""The report of kriging along a river."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ...engine.statistics.estimates import Estimates
from ...engine.streams import Evidence, RiverLayout, Torgegram
from ...engine.streams.findings import Share
from ..framework.palettes import BLUE, HEAT, ORANGE, RED
from ..framework.run import Run
from ..kriging.effects_report import effects_section
from ..kriging.fit_report import (
    PointFit,
    scores_lead,
    scores_section,
    station_pieces,
    targets_table,
    variograms_section,
)
from ..report import charts, maps
from ..report import references as refs
from ..report.document import Report, amount
from ..report.estimation import (
    TargetEstimates,
    describe_model,
    handling_methods,
    range_lead,
    stations_table,
    used_model_section,
)
from ..report.variograms import variogram_axes
from ..variogram.labels import distance_text


@dataclass(frozen=True)
class RiverProfile:
    """Estimates at (m, 2) places. They have `names` if they are the user's targets."""

    places: Array
    chainage: Array
    estimates: Estimates
    benefit: Array
    names: Sequence[str] | None

    @property
    def best(self) -> int | None:
        """The place at which a new station would help most."""
        benefit = np.nan_to_num(self.benefit)
        return int(benefit.argmax()) if benefit.any() else None


@dataclass(frozen=True)
class ReachEstimates:
    """Pieces of the river, each as (n, 2) vertices, with the estimate at its middle."""

    paths: Sequence[Array]
    estimates: Estimates


@dataclass(frozen=True)
class RiverResult:
    """A run along a river."""

    layout: RiverLayout
    fit: PointFit
    profile: RiverProfile
    reaches: ReachEstimates | None
    evidence: Sequence[Evidence]
    single_model_rmse: float | None
    shares: Sequence[Share]
    torgegram: Torgegram | None

    @property
    def on_map(self) -> bool:
        """Whether there was a river layer, and not only a chainage."""
        return self.layout.river.network is not None

    def coordinates(self, places: Array) -> Array:
        """Where places are on the map; NaN for those that are nowhere."""
        points, known = np.full(places.shape, np.nan), np.isfinite(places[:, 0])
        points[known] = self.layout.river.mapped.coordinates(places[known])
        return points


def river_report(report: Report, run: Run, result: RiverResult) -> None:
    """Show the map and the profile, the best new station, leave-one-out, and the model's parts."""
    fit = result.fit
    estimator, supports = fit.estimator, fit.supports
    _results(report, result, tr("Chainage (km)") if result.on_map else run.text("CHAINAGE_FIELD"))
    effects_section(report, fit.effects, None, report.unit)
    scores_lead(report, fit)
    report.trust()
    report.paragraph(describe_model(estimator))
    if result.reaches:
        label = report.quantity(tr("Standard error"))
        errors = maps.Lines(result.reaches.paths, result.reaches.estimates.std_error, label, HEAT)
        stations = maps.Stations(result.coordinates(supports.primary.points))
        caption = tr("The standard error of the estimates. They are least sure where it is dark.")
        report.map(caption, errors, stations)
    report.diagnostics()
    scores_section(report, fit)
    if result.single_model_rmse is not None:
        report.paragraph(
            tr(
                "With the single best model kept for every station left out, as many programs "
                "score it, the RMSE is {rmse}.",
                rmse=amount(result.single_model_rmse, report.unit),
            )
        )
    stations_table(report, fit.names, fit.validation, report.unit)
    if result.torgegram:
        _direction_section(report, result)
        _parts_section(report, result, result.torgegram)
    else:
        variograms_section(report, fit, "m" if result.on_map else "")
    _methods(report, run, result)


def _results(report: Report, result: RiverResult, chainage_name: str) -> None:
    profile, what = result.profile, report.quantity()
    method = tr("cokriging") if result.fit.supports.secondary else tr("kriging")
    range_lead(report, profile.estimates, method, len(result.fit.names))
    if profile.best is not None and result.on_map and result.layout.branches:
        report.lead(
            tr(
                "A new station would help most at the star on the map. It would cut the mean "
                "variance along the river by {percent:.0f}%.",
                percent=100 * profile.benefit[profile.best],
            )
        )
    elif profile.best is not None:
        chainage = float(profile.chainage[profile.best])
        report.lead(
            tr(
                "A new station would help most at chainage {chainage}. It would cut the mean "
                "variance along the river by {percent:.0f}%.",
                chainage=distance_text(chainage, 4) if result.on_map else amount(chainage, "", 4),
                percent=100 * profile.benefit[profile.best],
            )
        )
    points = result.coordinates(profile.places) if result.on_map else profile.places
    if result.on_map:
        pieces: list[maps.Piece] = [maps.Lines(_whole_reaches(result.layout))]
        if result.reaches:
            pieces = [maps.Lines(result.reaches.paths, result.reaches.estimates.estimate, what)]
        if profile.names is not None:
            pieces.append(maps.Points(points, profile.estimates.estimate, what))
        stations = result.coordinates(result.fit.supports.primary.points)
        pieces += station_pieces(result.fit, stations)
        if profile.best is not None:
            best = points[[profile.best]]
            pieces.append(maps.Stations(best, (), tr("Best new station"), RED, "*"))
        report.result_map(tr("{what} along the river.", what=what), *pieces)
    report.results()
    if profile.names is not None:
        targets_table(report, TargetEstimates(profile.estimates, profile.names, points))
        return
    caption = tr("The long profile as far as the farthest station, with its 95% band.")
    if result.layout.branches:
        caption += " " + tr("It follows one path, and leaves out the other branches.")
    report.chart(caption, lambda axes: _draw_profile(axes, result, chainage_name, what), wide=True)


def _whole_reaches(layout: RiverLayout) -> list[Array]:
    network, reaches = layout.river.mapped, layout.reaches
    return network.paths(reaches, np.zeros(len(reaches)), network.length[reaches])


def _draw_profile(axes: Any, result: RiverResult, chainage_name: str, what: str) -> None:
    layout, profile, stations = result.layout, result.profile, result.fit.supports.primary.points
    path = layout.on_main_path(profile.places)
    rows = np.flatnonzero(path)[:: 1 + path.sum() // 2000]
    unit = 1000 if result.on_map else 1
    x = profile.chainage[rows] / unit
    found = profile.estimates.take(rows)
    axes.fill_between(x, *found.interval(), color=BLUE, alpha=0.18, lw=0)
    axes.plot(x, found.estimate, color=BLUE, label=tr("Estimated"))
    seen = layout.on_main_path(stations)
    observed = result.fit.validation.observed[seen]
    places = layout.chainage(stations[seen]) / unit
    axes.plot(places, observed, "o", color=ORANGE, label=tr("Observed"))
    if profile.best is not None and path[profile.best]:
        best = profile.chainage[profile.best] / unit
        axes.axvline(best, color=RED, ls=":", label=tr("Best new station"))
    charts.label(axes, chainage_name, what, legend=True)


def _direction_section(report: Report, result: RiverResult) -> None:
    layout, flow = result.layout, result.layout.river.flow
    if flow is None:
        return
    network, reaches = layout.river.mapped, layout.reaches
    sources = ", ".join(source.title for source in result.evidence)
    report.heading(tr("The direction of flow"))
    report.paragraph(tr("The direction of flow was taken from {source}.", source=sources))
    heights = (flow.bottom[reaches] + network.length[reaches] / 2) / 1000
    outlets = network.junctions[np.unique(flow.lower[reaches][flow.bottom[reaches] == 0])]
    report.map(
        tr("The water flows from the dark reaches, through the pale ones, to the outlet."),
        maps.Lines(_whole_reaches(layout), heights, tr("Distance to the outlet (km)")),
        maps.Stations(outlets, (), tr("Outlet"), RED, "v"),
    )


def _parts_section(report: Report, result: RiverResult, torgegram: Torgegram) -> None:
    used_model_section(report, result.fit.estimator)
    names = {
        "tailup": tr("Tail-up: carried with the water"),
        "taildown": tr("Tail-down: along the river, either way"),
        "overland": tr("Overland: shared by nearby places"),
        "nugget": tr("Nugget: each station's own"),
    }
    report.table(
        [tr("Part"), tr("Share of the variance (%)"), tr("From"), tr("To")],
        [
            (names.get(s.kind, s.kind), *(round(100 * v) for v in (s.mean, s.low, s.high)))
            for s in result.shares
        ],
        tr("The parts of the variance. Four in five plausible models lie in the range shown."),
    )

    def draw(axes: Any) -> None:
        for kind, name, colour in (
            (torgegram.connected, tr("Flow-connected pairs"), BLUE),
            (torgegram.unconnected, tr("Unconnected pairs"), ORANGE),
        ):
            if len(sample := kind.sample):
                sizes = charts.pair_sizes(sample.pairs)
                axes.scatter(sample.distance, sample.gamma, sizes, colour, alpha=0.7, label=name)
        variogram_axes(axes, legend=True)

    if len(torgegram.sample):
        caption = tr(
            "The Torgegram, after any trend. Where connected pairs lie lower, the water carries "
            "the variable."
        )
        report.chart(caption, draw)


def _methods(report: Report, run: Run, result: RiverResult) -> None:
    supports = result.fit.supports
    facts = {"what": report.quantity(unit=""), "count": len(supports)}
    if result.layout.river.flow:
        report.methods(
            tr(
                "{what} was estimated from {count} stations by kriging on the stream network, with "
                "tail-up, tail-down and overland parts ({source}). Waters mixed at confluences in "
                "proportion to {weights}.",
                source=report.cite(refs.VER_HOEF_2010),
                weights=run.text("WEIGHT_FIELD") or tr("the length of river upstream"),
                **facts,
            )
        )
    else:
        report.methods(
            tr(
                "{what} was estimated from {count} stations by kriging ({source}), with distances "
                "measured along the river.",
                source=report.cite(refs.MATHERON_1963, refs.VER_HOEF_2010),
                **facts,
            )
        )
    if others := ", ".join(variable.name for variable in supports.secondary):
        report.methods(tr("It was cokriged with {others}.", others=others))
    if drift := ", ".join(supports.primary.covariates):
        report.methods(tr("The mean was a function of {terms}.", terms=drift))
    handling_methods(report, result.fit.estimator)
