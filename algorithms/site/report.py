"""The report of the sites' hydrology: one page for them all, and two for each."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np

from ...engine.frequency import EXCEEDANCES, DesignFloods
from ...engine.parsing.calendars import to_dates
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import tr
from ..framework.palettes import ORANGE, RED
from ..frequency import sections
from ..frequency.figures import draw_duration, draw_floods, interval_text, main_gauges, rounded
from ..frequency.flood_report import explain_safe_flood, flood_name
from ..report import maps
from ..report.document import Report, amount
from ..series.flow_report import flow_charts, series_methods, skill_sentence
from .results import SiteResults, quantity_names

Rivers = Sequence[Sequence[Array]]
_PALE = "#fdebd3"
_EVEN = 0.1  # where no gauge has this weight, none stands out


def site_report(report: Report, found: SiteResults, rivers: Rivers) -> None:
    """The finding, the map and the sites side by side; each site's pages; and the methods."""
    sites = found.sites
    _finding(report, found)
    pieces: list[maps.Piece] = [maps.Lines(rivers)] if rivers else []
    pieces.append(maps.Outline(list(sites.polygons), tr("Sites' catchments"), ORANGE))
    pieces += [*found.gauges.marks(), _site_marks(found, np.arange(len(sites.names)))]
    report.result_map(tr("The sites, their catchments and the gauges."), *pieces)
    if len(sites.names) > 1:
        _overview(report, found)
    report.trust()
    _trust(report, found)
    for row, name in enumerate(sites.names):
        report.chapter(name, _site_finding(report, found, row) if len(sites.names) > 1 else "")
        _catchment(report, found, row, rivers)
        _flows_table(report, found, row)
        _charts(report, found, row)
        _verdicts_table(report, found, row)
    _methods(report, found)


def _finding(report: Report, found: SiteResults) -> None:
    records, count = found.records, len(found.sites.names)
    first, last = map(str, to_dates(records.times[[0, -1]], records.jalali)[0])
    if count == 1:
        report.lead(_site_finding(report, found, 0))
    else:
        means = found.flows.mean.flows[0, :, 0]
        report.lead(
            tr(
                "The mean flows of the {count} sites run from {low} to {high}.",
                count=count,
                low=_flow(means.min()),
                high=_flow(means.max(), report.unit),
            )
        )
        if floods := found.design_floods:
            safe = floods.floods.safe[:, floods.model.main]
            report.lead(
                tr(
                    "Their safe {years:g}-year floods run from {low} to {high}.",
                    years=floods.model.periods[floods.model.main],
                    low=_flow(safe.min()),
                    high=_flow(safe.max(), report.unit),
                )
            )
    report.lead(
        tr(
            "The flows rest on the daily records of {count} gauges, and are those of {first} to "
            "{last}.",
            count=len(found.gauges.names),
            first=first,
            last=last,
        )
    )
    if floods := found.floods:
        answer = explain_safe_flood(floods.model.periods[floods.model.main])
        if not found.design_floods:
            answer = tr(
                "Not these floods alone: they did poorly at the gauges that were left out. Check "
                "them by a rainfall–runoff model or a survey of flood marks."
            )
        report.answer(tr("Which value should a design use?"), answer)


def _site_finding(report: Report, found: SiteResults, row: int) -> str:
    mean, lower, upper = found.flows.mean.flows[:, row, 0]
    text = tr(
        "{name} drains {area}. Its mean flow is {mean}, with a 95% interval of {lower} to {upper}: "
        "that is {volume} million m³ a year.",
        name=found.sites.names[row],
        area=amount(_area(found, row), "km²"),
        mean=_flow(mean, report.unit),
        lower=_flow(lower),
        upper=_flow(upper, report.unit),
        volume=_flow(found.volumes[0, row]),
    )
    if not (floods := found.design_floods):
        return text
    main = floods.model.main
    flood = tr(
        "Its {years:g}-year flood is {value}, and the safe flood for design is {safe}.",
        years=floods.model.periods[main],
        value=_flow(floods.floods.estimate[row, main], report.unit),
        safe=_flow(floods.floods.safe[row, main], report.unit),
    )
    return f"{text} {flood}"


def _area(found: SiteResults, row: int) -> float:
    return float(found.physiography.get("area_km2", found.sites.areas)[row])


def _site_marks(found: SiteResults, rows: Array) -> maps.Piece:
    sites = found.sites
    outlets = sites.catchments.outlets()
    points = (sites.catchments.centroids if outlets is None else outlets)[sites.rows[rows]]
    return maps.Stations(
        points,
        [sites.names[row] for row in rows],
        tr("Sites") if len(rows) > 1 else tr("Site"),
        RED,
        "s",
    )


def _overview(report: Report, found: SiteResults) -> None:
    means = found.flows.mean.flows[..., 0]
    columns: dict[str, Sequence[object] | Array] = {
        tr("Site"): found.sites.names,
        tr("Area (km²)"): [amount(_area(found, row)) for row in range(len(found.sites.names))],
        report.quantity(tr("Mean flow")): _texts(means[0]),
        tr("95% interval"): list(map(interval_text, *means[1:])),
        tr("Volume (million m³ a year)"): _texts(found.volumes[0]),
        report.quantity("Q95"): _texts(found.flows.at(95.0)[0]),
    }
    if floods := found.floods:
        main = floods.model.main
        code = f"Q{floods.model.periods[main]:g}"
        columns[report.quantity(code)] = _texts(floods.floods.estimate[:, main])
        columns[report.quantity(tr("Safe {flood}", flood=code))] = _texts(
            floods.floods.safe[:, main]
        )
    report.result_table(tr("The sites side by side."), list(columns), zip(*columns.values()))


def _flow(value: float, unit: str = "") -> str:
    """Write a flow or a volume with three digits, however large it is."""
    return amount(rounded(np.array(value)), unit)


def _texts(values: Array) -> list[str]:
    return [_flow(value) for value in values]


def _trust(report: Report, found: SiteResults) -> None:
    report.paragraph(
        tr(
            "Each gauge was estimated from the others, as if it were a site, and the verdicts rest "
            "on how well that went. The estimates assume rivers like the gauged ones: a dam, a "
            "diversion or a large spring above a site or a gauge is not allowed for."
        )
    )
    report.paragraph(skill_sentence(found.flows.series))
    report.table(
        [tr("Quantity"), tr("Verdict"), tr("Why")],
        (
            (quantity_names()[field], quantity.regional.title, quantity.regional.reason)
            for field, quantity in found.quantities.items()
        ),
        tr("The verdict on each quantity, and why."),
    )


def _catchment(report: Report, found: SiteResults, row: int, rivers: Rivers) -> None:
    polygon, known = found.sites.polygons[row], found.physiography
    low, high = np.vstack(polygon).min(axis=0), np.vstack(polygon).max(axis=0)
    near = [
        parts for parts in rivers if parts and ((parts[0][0] > low) & (parts[0][0] < high)).all()
    ]
    pieces: list[maps.Piece] = [maps.Lines(near)] if near else []
    pieces.insert(0, maps.Areas([polygon], np.zeros(1), "", classes={0: (tr("Catchment"), _PALE)}))
    pieces += [maps.Outline([polygon], "", ORANGE), _site_marks(found, np.array([row]))]
    name = found.sites.names[row]
    report.map(tr("The catchment of {name}.", name=name), *pieces, wide=False)
    labels = {
        "elev_m": tr("Mean elevation (m)"),
        "slope_deg": tr("Mean slope (°)"),
        "length_km": tr("Longest flow path (km)"),
        "path_slope": tr("Slope of that path (%)"),
    }
    facts: dict[str, object] = {tr("Area (km²)"): amount(_area(found, row))}
    facts.update({label: amount(known[key][row]) for key, label in labels.items() if key in known})
    if {"tc_hours", "tc_least", "tc_most"} <= known.keys():
        least, hours, most = (known[key][row] for key in ("tc_least", "tc_hours", "tc_most"))
        facts[tr("Time of concentration (hours)")] = tr(
            "{hours}; by three formulas, {least} to {most}",
            hours=amount(hours, digits=2),
            least=amount(least, digits=2),
            most=amount(most, digits=2),
        )
    report.facts(facts)


def _flows_table(report: Report, found: SiteResults, row: int) -> None:
    rows = [
        [label, _flow(estimate), interval_text(lower, upper), ""]
        for label, (estimate, lower, upper) in _flows(report, found, row)
        if np.isfinite(estimate)
    ]
    header = [tr("Quantity"), tr("Best estimate"), tr("95% interval"), tr("Safe flood")]
    if floods := found.floods:
        for column, period in enumerate(floods.model.periods):
            estimate, lower, upper = floods.judged.flows[:, row, column]
            safe = _flow(floods.floods.safe[row, column])
            label = report.quantity(flood_name(period))
            rows.append([label, _flow(estimate), interval_text(lower, upper), safe])
    width = 4 if floods else 3
    caption = tr("The flows at {name}.", name=found.sites.names[row])
    report.table(header[:width], (cells[:width] for cells in rows), caption)


def _flows(report: Report, found: SiteResults, row: int) -> Iterator[tuple[str, Array]]:
    flows = found.flows
    yield report.quantity(tr("Mean flow")), flows.mean.flows[:, row, 0]
    yield tr("Volume (million m³ a year)"), found.volumes[:, row]
    yield report.quantity(tr("Q50: exceeded half of the time")), flows.at(50.0)[:, row]
    yield report.quantity(tr("Q95: exceeded 95% of the time")), flows.at(95.0)[:, row]
    yield report.quantity(tr("Q7: mean annual 7-day minimum")), flows.low.flows[:, row, 0]
    yield report.quantity(tr("7Q10: 7-day minimum, once in 10 years")), flows.low.flows[:, row, 1]


def _charts(report: Report, found: SiteResults, row: int) -> None:
    flows, name, what = found.flows, found.sites.names[row], report.quantity()
    flow_charts(report, found.records, name, flows.regime.flows[:, row], flows.daily.flows[:, row])
    curve = list(flows.curve.flows[:, row])
    draw = partial(draw_duration, exceedances=np.array(EXCEEDANCES), flows=curve, what=what)
    caption = tr("The duration curve of {name}.", name=name)
    if (dry := flows.dry[row, EXCEEDANCES.index(95.0)]) >= 0.1:
        chance = tr("The chance that Q95 is zero is {percent:.0f}%.", percent=100 * dry)
        caption = f"{caption} {chance}"
    report.chart(caption, draw)
    if (floods := found.floods) and len(floods.model.periods) > 1:
        estimate, lower, upper = floods.judged.flows[:, row]
        own = DesignFloods(estimate, lower, upper, floods.floods.safe[row])
        draw = partial(draw_floods, periods=floods.model.periods, floods=own, what=what)
        report.chart(tr("Design floods at {name}.", name=name), draw)


def _verdicts_table(report: Report, found: SiteResults, row: int) -> None:
    """List each quantity's verdict and gauges, and then what is doubtful at this site alone."""
    rows, doubts = [], [found.catchment_verdicts[row]]
    for field, quantity in found.quantities.items():
        weighty = main_gauges(quantity.weights, row, found.gauge_names(field))
        if quantity.weights.weights[row].max() < _EVEN:
            weighty = tr("All about alike")
        rows.append([quantity_names()[field], quantity.verdicts[row].title, weighty])
        doubts.append(quantity.doubts[row])
    header = [tr("Quantity"), tr("Verdict"), tr("Main gauges, with their weights")]
    caption = tr("What the answer at {name} rests on.", name=found.sites.names[row])
    report.table(header, rows, caption)
    for doubt in dict.fromkeys(filter(None, doubts)):
        report.caution(f"{found.sites.names[row]}: {doubt.reason} {doubt.advice}".strip())


def _methods(report: Report, found: SiteResults) -> None:
    series_methods(report, found.flows.series)
    report.methods(
        tr(
            "The mean flow and the duration curve were Top-Kriged on their own. The series then "
            "took its low flows from that curve, and its higher flows were scaled to that mean. "
            "The regime and the curve shown are those of the series, and Q7 and 7Q10 were read "
            "from the curve at the percentages that they have at the nearby gauges."
        )
    )
    if found.floods:
        report.methods(
            tr("Each return period was kriged apart, and short records counted for less.")
        )
        sections.region_methods(report, found.floods.model.region)
    if "tc_hours" in found.physiography:
        report.methods(
            tr(
                "The time of concentration is the middle one of those by the formulas of Kirpich, "
                "Giandotti and Témez."
            )
        )
