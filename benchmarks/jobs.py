"""A consultant's jobs: each study on real data with its defaults, in English and in Persian.

Each leaves a hand-over folder for each language in `build/jobs/`. Where the reference data lack
one of a study's inputs, the job's docstring says what stands in for it.
"""

import csv
import html
import re
import shutil
import subprocess
import tempfile
from collections import Counter
from pathlib import Path

import numpy as np
from osgeo import gdal

from harness import ROOT, app
from harness.manual import speaking
from kariz.algorithms.framework.settings import LANGUAGES
from kariz.algorithms.report.outline import MAIN_PAGES
from support.cases import algorithm, all_outputs

from .measure import layer, reference, row, without_numba

FOLDER = ROOT / "build" / "jobs"
_SLIPS = re.compile(
    r"[a-z]\(e?s\)|\(\w+\|\w+\)|\[[A-Z_]{2,}\]|\b(?:NULL|None|nan|inf)\b|\de[+-]\d\d"
)


def iran_rainfall(_):
    inputs = {
        "INPUT": layer("iran", "gauges"),
        "SERIES": reference("iran/annual_long.csv"),
        "VALUE_FIELD": "precip_mm",
        "BOUNDARY": layer("iran", "boundary"),
        "UNIT": "mm",
    }
    return _job("iran_rainfall", "rainfallmapstudy", ("Rainfall of Iran", "بارش ایران"), inputs)


def ebro_gauges(_):
    inputs = {
        "INPUT": reference("ebro/stations.csv"),
        "TABLE_CRS": "EPSG:23030",
        "SERIES": reference("ebro/monthly.csv"),
        "BOUNDARY": reference("ebro/basins.gpkg"),
        "UNIT": "mm",
    }
    titles = ("Rain gauges of the Ebro", "شبکه باران‌سنجی حوضه ابرو")
    return _job("ebro_gauges", "raingaugestudy", titles, inputs)


def florida_risk(_):
    inputs = {
        "INPUT": layer("florida", "topsoil"),
        "FIELD": "ksat_cmd",
        "UNIT": "cm/day",
        "THRESHOLD": 100,
        "BOUNDARY": layer("florida", "boundary"),
    }
    titles = ("Slow-draining soils of Florida", "خاک‌های کم‌نفوذ فلوریدا")
    return _job("florida_risk", "riskstudy", titles, inputs)


def middlefork_profile(_):
    inputs = {
        "INPUT": layer("middlefork", "sites"),
        "FIELD": "Summer_mn",
        "UNIT": "°C",
        "RIVER": layer("middlefork", "edges"),
    }
    titles = ("Summer temperature of the Middle Fork", "دمای تابستانه رودخانه میدل‌فورک")
    return _job("middlefork_profile", "sedimentstudy", titles, inputs)


def california_low_flows(folder):
    """Real flows and areas, with every fifth gauge withheld. Discs stand in for the catchments."""
    every = _table("california_daily/gauges.csv")
    x, y, km2 = np.array([[own["x"], own["y"], own["area_km2"]] for own in every], dtype=float).T
    inside = np.hypot(x - x[:, None], y - y[:, None]) < np.sqrt(1e6 * km2 / np.pi)
    alone = inside.sum(axis=1) == 1  # a gauge in two discs could be given the wrong one
    gauges = [own for number, own in enumerate(every) if alone[number] and number % 5]
    flows = {own["id"]: (own["id"], own["area_km2"]) for own in gauges}
    discs = folder / "catchments.gpkg"
    query = (
        "SELECT ST_Buffer(MakePoint(1.0 * x, 1.0 * y), Sqrt(area_km2 * 1e6 / Pi())) AS geom, id, "
        "0 AS next_down FROM gauges"
    )
    source = str(reference("california_daily/gauges.csv"))
    options = {"SQLStatement": query, "SQLDialect": "SQLite", "dstSRS": "EPSG:5070"}
    gdal.VectorTranslate(str(discs), source, reproject=False, **options)
    places = ([own["id"], own["lon"], own["lat"]] for own in gauges)
    inputs = {
        "INPUT": discs,
        "ID_FIELD": "id",
        "DOWNSTREAM_FIELD": "next_down",
        "GAUGES": _written(folder / "gauges.csv", ["gauge", "lon", "lat"], places),
        "GAUGE_FIELD": "gauge",
        "SERIES": _daily_flows(folder, flows),
        "UNIT": "m³/s",
    }
    titles = ("Low flows in California", "جریان کم رودخانه‌های کالیفرنیا")
    return _job("california_low_flows", "lowflowstudy", titles, inputs)


def rhine_flows(folder):
    """A real DEM and real gauges. California's runoff stands in for their records."""
    titles = ("The Rhine basin, with stand-in flows", "حوضه راین، با دبی‌های فرضی")
    return _job("rhine_flows", "riverflowstudy", titles, _rhine(folder))


def rhine_sites(folder):
    """As `rhine_flows`, at two gauges that were not among its own."""
    chosen = _table("rhine/gauges.csv")[101:300:100]
    places = ([own["name"], own["lon"], own["lat"]] for own in chosen)
    sites = _written(folder / "sites.csv", ["name", "lon", "lat"], places)
    titles = ("Two sites on the Rhine, with stand-in flows", "دو ساختگاه در راین، با دبی‌های فرضی")
    return _job("rhine_sites", "sitestudy", titles, {**_rhine(folder), "SITES": sites})


def ebro_effects(folder):
    """Real yearly rainfall. Belts of height on the real DEM stand in for land cover."""
    dem = gdal.Open(str(reference("ebro/dem.tif")))
    heights = dem.ReadAsArray()
    cover = gdal.GetDriverByName("GTiff").CreateCopy(str(folder / "belts_1945.tif"), dem)
    cover.GetRasterBand(1).WriteArray(
        np.where(heights > 0, np.digitize(heights, [0, 600, 1200]), 0)
    )
    cover.GetRasterBand(1).SetNoDataValue(0)
    del cover
    totals = Counter()
    for own in _table("ebro/monthly.csv"):
        totals[own["id"], own["date"][:4]] += float(own["rain_mm"])
    stations = {own["id"]: own for own in _table("ebro/stations.csv")[::6]}
    rows = (
        [stations[key]["name"], stations[key]["x"], stations[key]["y"], year, round(total)]
        for (key, year), total in totals.items()
        if key in stations
    )
    belts = [[1, "low"], [2, "hills"], [3, "peaks"]]
    inputs = {
        "INPUT": _written(folder / "rain.csv", ["name", "x", "y", "year", "rain"], rows),
        "TABLE_CRS": "EPSG:23030",
        "FIELD": "rain",
        "UNIT": "mm",
        "TIME_FIELD": "year",
        "RASTERS": [str(folder / "belts_1945.tif")],
        "GROUPS": _written(folder / "belts.csv", ["class", "group"], belts),
        "COVARIATES": "lc_hills;lc_peaks",
    }
    titles = ("Relief and rainfall in the Ebro basin", "ناهمواری و بارش در حوضه ابرو")
    return _job("ebro_effects", "landcoverstudy", titles, inputs)


def atlantic_floods(_):
    inputs = {
        "INPUT": reference("atlantic_floods/gauges.csv"),
        "SERIES": reference("atlantic_floods/annual_maxima.csv"),
        "AREA_FIELD": "area_km2",
        "UNIT": "m³/s",
    }
    titles = ("Design floods in Atlantic Canada", "سیلاب طراحی در شرق کانادا")
    return _job("atlantic_floods", "floodfrequency", titles, inputs)


def _rhine(folder):
    """Each Californian record goes to the Rhine gauge that has its place among the others."""
    donors = _table("california_daily/gauges.csv")
    gauges = _table("rhine/gauges.csv")[::2]
    here, there = (
        np.array([[own["lon"], own["lat"]] for own in listed], dtype=float)
        for listed in (gauges, donors)
    )
    here, there = ((places - places.mean(axis=0)) / places.std(axis=0) for places in (here, there))
    nearest = np.linalg.norm(here - there[:, None], axis=2).argmin(axis=1)
    paired = {index: donor["id"] for index, donor in zip(nearest, donors)}
    flows = {gauges[n]["name"]: (donor, gauges[n]["published_km2"]) for n, donor in paired.items()}
    fields = ["name", "lon", "lat", "published_km2"]
    rows = ([gauges[index][name] for name in fields] for index in paired)
    return {
        "DEM": reference("rhine/dem.tif"),
        "GAUGES": _written(folder / "gauges.csv", fields, rows),
        "GAUGE_FIELD": "name",
        "AREA_FIELD": "published_km2",
        "SERIES": _daily_flows(folder, flows),
        "UNIT": "m³/s",
    }


def _daily_flows(folder, gauges):
    """A table in m³/s, for gauges that each name a Californian record and an area in km²."""
    rows = (
        [
            day["date"],
            *(f"{float(day[key]) * float(km2) / 86.4:.4g}" for key, km2 in gauges.values()),
        ]
        for day in _table("california_daily/daily_mm.csv")
    )
    return _written(folder / "flows.csv", ["date", *gauges], rows)


def _table(name):
    with reference(name).open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def _written(path, header, rows):
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([header, *rows])
    return path


def _job(name, study, titles, inputs):
    """Run the study in each language, once for each form of its report, and hand it over."""
    folder = FOLDER / name
    shutil.rmtree(folder, ignore_errors=True)
    for language, title in zip(LANGUAGES, titles):
        with speaking(language), without_numba(), tempfile.TemporaryDirectory() as scratch:
            app.start()[1].provider.refreshAlgorithms()
            reports = [Path(scratch) / f"{name}.{ending}" for ending in ("docx", "html")]
            for report in reports:
                files = _usual_outputs(study, report)
                result = app.run(study, **inputs, **files, TITLE=title)
            layers = [result.get(key) for key in files if not key.endswith("REPORT")]
            app.run(
                "handover",
                LAYERS=[path for path in layers if path and Path(path).exists()],
                REPORTS=list(map(str, reports)),
                TITLE=title,
                OUTPUT_FOLDER=folder / language,
            )
        warnings = "\n".join(result.feedback.warnings)
        (folder / f"warnings-{language}.txt").write_text(warnings, encoding="utf-8")
        report = folder / language / "reports" / report.name
        yield _judged(f"kariz:{study}, {name} ({language})", report, result.get("VERDICT"))


def _usual_outputs(study, report):
    """A file beside the report for each output that the study's dialog ticks."""
    outputs = algorithm(study).destinationParameterDefinitions()
    usual = [own.name() for own in outputs if own.createByDefault()]
    files = {key: path.replace(":", "_") for key, path in all_outputs(study, report.parent).items()}
    return {key: report if key.endswith("REPORT") else files[key] for key in usual}


def _judged(job, report, verdict):
    page = report.read_text(encoding="utf-8")
    text = html.unescape(re.sub(r"(?s)<(svg|style|code|pre)\b.*?</\1>|<[^>]+>", " ", page))
    said = Counter(line for line in re.split(r"(?<=\.) |\s{2,}", text) if len(line) > 45)
    repeats = sum(count > 1 and line.endswith(".") for line, count in said.items())
    slips = len(_SLIPS.findall(text)) + repeats
    warnings = page.count('<p class="warning">')
    found = f"verdict {verdict}; warnings {warnings}; slips {slips}"
    if not shutil.which("chromium"):
        return row(job, f"{found}; Chromium is needed to count pages", "no slip", slips == 0)
    main = _pages(page.partition('<h2 class="new-page">')[0], report.with_suffix(".pdf"))
    whole = _pages(page, report.with_suffix(".pdf"))
    return row(
        job,
        f"{found}; main part {main} of {whole} pages",
        f"no slip; {MAIN_PAGES} pages",
        slips == 0 and main <= MAIN_PAGES,
    )


def _pages(page, pdf):
    """Print a page of HTML, and count its sheets."""
    source = pdf.with_name("printed.html")
    source.write_text(page, encoding="utf-8")
    options = ["--headless", "--no-sandbox", "--disable-gpu", "--disable-background-networking"]
    options += ["--disable-component-update", "--no-first-run", "--no-pdf-header-footer"]
    command = ["chromium", *options, f"--print-to-pdf={pdf}", source.as_uri()]
    subprocess.run(command, check=True, capture_output=True)
    source.unlink()
    return len(re.findall(rb"/Type /Page\b", pdf.read_bytes()))


JOBS = (
    iran_rainfall,
    ebro_gauges,
    florida_risk,
    middlefork_profile,
    california_low_flows,
    rhine_flows,
    rhine_sites,
    ebro_effects,
    atlantic_floods,
)
