"""Every algorithm against every kind of untidy input that it can meet."""

import datetime
import sys
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsGeometry, QgsProcessingFeatureSourceDefinition, QgsProject
from qgis.PyQt.QtCore import QDate, QDateTime, QLocale, QTime

from harness.app import Feedback, RunError, run
from kariz.engine.calendars import date_texts
from support.cases import CASES, all_outputs
from support.layers import (
    TEMP,
    column,
    copied,
    geometries,
    opened,
    read_csv,
    read_raster,
    reprojected,
    save,
    values,
)

VALUED = [name for name, case in CASES.items() if "FIELD" in case]
SPATIAL = [
    name
    for name, case in CASES.items()
    if "INPUT" in case and name not in ("riskmap", "decomposeseries")
]
GRIDDED = [name for name, case in CASES.items() if "CELL_SIZE" in case]
TIMED = [name for name, case in CASES.items() if "TIME_FIELD" in case]
REPORTED = [
    name
    for name in CASES
    if name not in ("flowindices", "nestcatchments", "landcovershares", "sampledata")
]
SERIES = ["flowindices", "topkrigingseries"]
# Where each algorithm's main result is: a number output, or a field of a layer, or a raster.
MAIN = {
    **dict.fromkeys(
        ("topkriging", "regionalize", "kriging", "cokriging", "riverkriging", "stgwr"),
        "OUTPUT.estimate",
    ),
    **dict.fromkeys(("evaluategauges", "rankgauges", "optimizegauges"), "AP"),
    **dict.fromkeys(("fitvariogram", "rainfallvariogram"), "OUTPUT.gamma"),
    **dict.fromkeys(("sgs", "sis"), "MEAN_RASTER."),
    "flowindices": "OUTPUT.qmean",
    "nestcatchments": "OUTPUT.up_km2",
    "topkrigingseries": "NSE",
    "riskmap": "CUTOFF_USED",
    "validatesimulation": "G",
    "landcovershares": "OUTPUT.lc_farm",
    "moran": "MORAN_I",
    "decomposeseries": "OUTPUT.trend",
}


class Trial:
    """Runs one algorithm's case with changes, and reads its main result."""

    def __init__(self, sample, name):
        self.name, self.inputs = name, sample.case(name)
        self.source, self.field = self.inputs.get("INPUT"), self.inputs.get("FIELD")

    def __call__(self, **changes):
        output, dot, field = MAIN[self.name].partition(".")
        self.result = run(
            self.name, **{**self.inputs, **({output: TEMP} if dot else {}), **changes}
        )
        if not dot:
            return np.array([self.result[output]], dtype=float)
        return (
            column(self.result.layer(output), field)
            if field
            else read_raster(self.result[output]).ravel()
        )

    def with_values(self, change, **changes):
        own = change(values(self.source, self.field))
        return self(INPUT=copied(self.source, **{self.field: own}), **changes)


@pytest.fixture
def trial(sample, name):
    return Trial(sample, name)


def each(names):
    return pytest.mark.parametrize("name", names)


def same(first, second, tolerance=1e-6):
    """Equal where both have a value, to a share of the largest."""
    first, second = (own[np.isfinite(own)] for own in (first, second))
    return len(first) > 0 and first == pytest.approx(second, abs=tolerance * np.abs(second).max())


def count(layer):
    return opened(layer).featureCount()


@each(VALUED)
def test_null_and_nan_values_are_skipped_and_counted(trial):
    trial.inputs["SECONDARY"] = trial.source  # which keeps those rows either way
    expected = trial(INPUT=copied(trial.source, rows=range(2, count(trial.source))))
    assert same(trial.with_values(lambda own: [None, np.nan, *own[2:]]), expected)
    assert trial.result.warned("2 of", "skipped")


@each(SPATIAL)
def test_empty_geometry_is_skipped_and_counted(trial):
    assert np.isfinite(
        trial(INPUT=copied(trial.source, [*geometries(trial.source)[:-1], QgsGeometry()]))
    ).any()
    assert any(text.startswith("1 ") or " 1 of" in text for text in trial.result.feedback.warnings)


@each(["topkriging", "regionalize", "kriging", "cokriging"])
def test_a_target_without_geometry_keeps_its_row(trial):
    targets = trial.inputs["TARGETS"]
    found = trial(TARGETS=copied(targets, [QgsGeometry(), *geometries(targets)[1:]]))
    assert np.isnan(found).tolist() == [True] + [False] * (count(targets) - 1)
    assert trial.result.warned("1 target")


@each([name for name in SPATIAL if name not in ("nestcatchments", *TIMED)])
def test_repeated_places_are_merged_by_their_mean(trial):
    expected, rows = trial(), [*range(count(trial.source)), 0]
    changes = {}
    if trial.field:
        own = values(trial.source, trial.field)
        changes[trial.field] = [own[0] * 0.5, *own[1:], own[0] * 1.5]
    assert same(trial(INPUT=copied(trial.source, rows=rows, **changes)), expected, 1e-4)
    assert trial.result.warned("merged")


@each([name for name in VALUED if name not in ("riskmap", "validatesimulation")])
def test_equal_values_give_the_constant_and_a_report(trial, tmp_path):
    found = trial.with_values(lambda own: [7.0] * len(own), REPORT=tmp_path / "r.html")
    assert trial.result.warned("equal")
    if trial.name != "moran":
        assert same(
            found, np.full(np.isfinite(found).sum(), 0.0 if trial.name == "fitvariogram" else 7.0)
        )


@each([*VALUED, "rainfallvariogram", "topkrigingseries"])
def test_two_samples_are_refused(trial):
    with pytest.raises(RunError, match=r"at least|Fewer than 3"):
        trial(INPUT=copied(trial.source, rows=[0, 1]))


@each(["fitvariogram", "rainfallvariogram", "kriging", "cokriging", "sgs", "sis"])
def test_two_clusters_far_apart(trial, tmp_path):
    shapes = geometries(trial.source)
    for row, shape in enumerate(shapes):
        point = shape.asPoint()
        shape.translate(
            -0.98 * (point.x() - 590e3) + 60e3 * (row % 2), -0.98 * (point.y() - 4210e3)
        )
    assert np.isfinite(trial(INPUT=copied(trial.source, shapes), REPORT=tmp_path / "r.html")).any()


@each(["kriging", "cokriging"])
def test_targets_out_of_reach_are_null_and_counted(trial):
    empty = np.isnan(trial(RADIUS=4000)).sum()
    assert 0 < empty < 100
    assert trial.result.warned(f"{empty} place(s)")


@each(SPATIAL)
@pytest.mark.parametrize(
    "crs", ["EPSG:4326", "EPSG:3857", "PROJ:+proj=utm +zone=38 +datum=WGS84 +units=us-ft"]
)
def test_any_crs_gives_the_metric_result(trial, crs):
    assert same(trial(INPUT=reprojected(trial.source, crs)), trial(), 0.01)


@each([name for name in SPATIAL if {"TARGETS", "BOUNDARY", "RIVER"} & set(CASES[name])])
def test_each_layer_in_its_own_crs(trial):
    others = {
        key: reprojected(trial.inputs[key], "EPSG:4326")
        for key in ("TARGETS", "BOUNDARY", "RIVER")
        if key in trial.inputs
    }
    assert same(trial(**others), trial(), 0.01)


@each(SPATIAL)
@pytest.mark.parametrize("fault", ["no CRS", "degrees", "not degrees"])
def test_a_missing_or_wrong_crs_is_said(trial, fault):
    wrong = {
        "no CRS": lambda: copied(trial.source, crs=""),
        "degrees": lambda: copied(reprojected(trial.source, "EPSG:4326"), crs="EPSG:32638"),
        "not degrees": lambda: copied(trial.source, crs="EPSG:4326"),
    }[fault]()
    feedback = Feedback()
    try:
        trial(INPUT=wrong, feedback=feedback)
    except RunError as error:
        assert "Traceback" not in str(error)
    assert fault in " ".join(feedback.warnings + feedback.errors)


@each(GRIDDED)
def test_a_boundary_far_from_the_data_is_said(trial):
    shapes = geometries(trial.inputs["BOUNDARY"])
    shapes[0].translate(0, 900e3)
    trial(BOUNDARY=copied(trial.inputs["BOUNDARY"], shapes), OUTPUT_RASTER=TEMP)
    assert trial.result.warned("far from")


@each(SPATIAL)
def test_multipart_curved_z_and_m_geometry(trial):
    shapes = geometries(trial.source)
    for shape in shapes:
        shape.convertToMultiType()
        shape.fromWkb(shape.constGet().toCurveType().asWkb())
        shape.get().addZValue(5)
        shape.get().addMValue(6)
    assert same(trial(INPUT=copied(trial.source, shapes)), trial())


@each(["topkriging", "topkrigingseries", "regionalize", "nestcatchments"])
def test_a_self_intersecting_catchment_is_repaired(trial):
    x, y = 600_000, 4_200_000
    bow_tie = QgsGeometry.fromWkt(
        f"MultiPolygon((({x} {y}, {x + 4000} {y + 4000}, {x + 4000} {y}, {x} {y + 4000}, {x} {y})))"
    )
    assert np.isfinite(
        trial(INPUT=copied(trial.source, [*geometries(trial.source)[:-1], bow_tie]))
    ).all()
    assert trial.result.warned("1 invalid polygon")


@each(VALUED)
def test_numbers_as_text(trial):
    spellings = ["0123456789.", "0123456789,", "۰۱۲۳۴۵۶۷۸۹٫", "۰۱۲۳۴۵۶۷۸۹/", "٠١٢٣٤٥٦٧٨٩٫"]

    def spelled(own):
        return [
            f" {value:.4f} ".translate(str.maketrans(spellings[0], spellings[row % 5]))
            for row, value in enumerate(own)
        ]

    assert same(trial.with_values(spelled), trial())
    with pytest.raises(RunError, match=rf"“{trial.field}”, feature 1: “1,234” is ambiguous"):
        trial.with_values(lambda own: ["1,234", *map(str, own[1:])])


@each(VALUED)
def test_a_missing_value_code_is_named_and_can_be_declared(trial):
    def coded(own):
        return [-9999.0, *own[1:]]

    trial.with_values(coded)
    assert trial.result.warned("-9999", "MISSING")
    assert same(
        trial.with_values(coded, MISSING="-999; -9999"),
        trial.with_values(lambda own: [None, *own[1:]]),
    )


def _semicolons(text):
    return text.replace(",", ";").replace(".", ",")


SAVED_AS = {
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf16": lambda text: text.replace(",", "\t").encode("utf-16"),
    "cp1256": lambda text: text.replace("note", "توضيح").encode("cp1256"),
    "semicolons": lambda text: _semicolons(text).replace("\n", "\r\n").encode(),
    "title": lambda text: f"Records of the basin\n\n{text}".encode(),
    "padded title": lambda text: (
        "Records" + "," * text.split("\n")[0].count(",") + f"\n{text}"
    ).encode(),
    "blank rows": lambda text: (text.replace("\n", "\n\n", 3) + ",,,\n\n").encode(),
}


@each([*SERIES, "decomposeseries"])
@pytest.mark.parametrize("form", SAVED_AS)
def test_tables_as_spreadsheets_save_them(trial, sample, tmp_path, form):
    key = "SERIES" if trial.name in SERIES else "INPUT"
    clean = (
        sample["short_flows.csv"]
        if key == "SERIES"
        else save(opened(trial.source), tmp_path / "clean.csv")
    )
    header, *rows = Path(clean).read_text().replace('"', "").splitlines()
    (tmp_path / "saved.csv").write_bytes(
        SAVED_AS[form]("\n".join([f"{header},note", *(f"{row},ok" for row in rows), ""]))
    )
    assert same(trial(**{key: tmp_path / "saved.csv"}), trial(**{key: clean}))


@each(SERIES)
@pytest.mark.parametrize("titled", [False, True])
def test_xlsx(trial, sample, tmp_path, titled):
    import openpyxl

    table, book = read_csv(sample["short_flows.csv"]), openpyxl.Workbook()
    table["date"] = np.array([datetime.date.fromisoformat(text) for text in table["date"]])
    for row in [["Daily flows"], []] * titled + [
        list(table),
        *zip(*(own.tolist() for own in table.values())),
    ]:
        book.active.append([cell if cell == cell else None for cell in row])
    book.save(tmp_path / "flows.xlsx")
    assert same(trial(SERIES=tmp_path / "flows.xlsx"), trial(SERIES=sample["short_flows.csv"]))


def _jalali(texts):
    return date_texts(np.array(texts, dtype="datetime64[D]").astype(int), jalali=True).tolist()


TIME_FORMS = {
    "date": lambda texts: [QDate.fromString(text, "yyyy-MM-dd") for text in texts],
    "datetime": lambda texts: [
        QDateTime(QDate.fromString(text, "yyyy-MM-dd"), QTime(0, 0)) for text in texts
    ],
    "jalali": _jalali,
    "persian digits": lambda texts: [
        t.translate(str.maketrans("0123456789", "۰۱۲۳۴۵۶۷۸۹")) for t in _jalali(texts)
    ],
}


@each(TIMED + SERIES)
@pytest.mark.parametrize("form", TIME_FORMS)
def test_every_form_of_time(trial, sample, form):
    key, source = (
        ("SERIES", sample["short_flows.csv"]) if trial.name in SERIES else ("INPUT", trial.source)
    )
    dated = copied(source, date=TIME_FORMS[form](values(source, "date")))
    assert same(trial(**{key: dated}, PERIOD=1), trial(**{key: source}, PERIOD=1))


@each(TIMED + SERIES)
def test_ambiguous_dates_are_refused(trial, sample):
    key, source = (
        ("SERIES", sample["short_flows.csv"]) if trial.name in SERIES else ("INPUT", trial.source)
    )
    with pytest.raises(RunError, match="“date”.*cannot be told from the month"):
        trial(
            **{
                key: copied(
                    source, date=[f"0{row % 9 + 1}/02/2010" for row in range(count(source))]
                )
            }
        )


@each(["stgwr", "moran", "landcovershares"])
def test_a_year_equals_its_new_years_day(trial):
    years = [int(text[:4]) for text in values(trial.source, "date")]
    assert same(
        trial(INPUT=copied(trial.source, date=years)),
        trial(INPUT=copied(trial.source, date=[f"{y}-01-01" for y in years])),
    )


@each(["topkriging", "kriging", "cokriging", "riverkriging", "regionalize"])
def test_persian_names_and_a_field_named_estimate_in_a_shapefile(trial, tmp_path):
    rows, persian = count(trial.source), "مقدار اندازه‌گیری‌شده"
    extra = {
        persian: values(trial.source, trial.field),
        "مقدار اندازه": ["رودخانهٔ تلخه‌رود"] * rows,
        "estimate": [-1.0] * rows,
    }
    (folder := tmp_path / "نتیجه‌ها").mkdir()
    source = save(copied(trial.source, **extra), folder / "ایستگاه.gpkg")
    assert same(trial(INPUT=source, FIELD=persian, CROSS_VALIDATION=folder / "خطا.shp"), trial())
    written = opened(folder / "خطا.shp")
    columns = [values(written, own) for own in written.fields().names()]
    assert all(own in columns for own in extra.values())
    assert np.isfinite(column(written, "estimate_2")).all()


@each(REPORTED)
def test_users_text_stays_text(trial, tmp_path):
    attack, changes = "<script>alert('$x^$')</script>", {}
    for key in {"INPUT", "ZONES"} & set(trial.inputs):
        rows = count(trial.inputs[key])
        named = {
            own: [attack, "=SUM(1)"] * (rows // 2) + [attack] * (rows % 2)
            for own in ("name", "station")
        }
        changes[key] = copied(trial.inputs[key], **named)
    if trial.field:
        changes["INPUT"] = copied(changes["INPUT"])
        changes["INPUT"].dataProvider().renameAttributes(
            {changes["INPUT"].fields().indexOf(trial.field): attack}
        )
        changes["INPUT"].updateFields()
        changes["FIELD"] = attack
    tables = {
        key: str(Path(path).with_suffix(".csv"))
        for key, path in all_outputs(trial.name, tmp_path).items()
        if path.endswith(".gpkg")
    }
    run(trial.name, **{**trial.inputs, **changes, **tables}, REPORT=tmp_path / "r.html")
    assert "<script" not in (tmp_path / "r.html").read_text()
    assert not any(
        ",=" in text or '"=' in text or "\n=" in text
        for text in map(Path.read_text, tmp_path.glob("*.csv"))
    )


@each(["cokriging", "riverkriging"])
def test_a_secondary_variable_that_is_twice_the_primary(trial):
    doubled = copied(trial.source, twice=2 * column(trial.source, trial.field))
    found = trial(INPUT=doubled, SECONDARY_FIELDS=["twice"])
    plain = run(
        trial.name.removeprefix("co"), **{**trial.inputs, "SECONDARY_FIELDS": None}, OUTPUT=TEMP
    )
    assert same(found, column(plain.layer("OUTPUT"), "estimate"), 0.05)


@each(["topkriging", "regionalize", "fitvariogram", "kriging", "cokriging", "riverkriging"])
def test_a_log_transform_counts_what_is_not_positive(trial):
    with pytest.raises(RunError, match=f"“{trial.field}”.*but 2 of"):
        trial.with_values(lambda own: [0.0, -1.0, *own[2:]], TRANSFORM=1)


@each(["sgs", "sis"])
def test_one_realisation(trial, sample, tmp_path):
    outputs = all_outputs(trial.name, tmp_path)
    simulated = run(trial.name, **{**trial.inputs, "REALIZATIONS": 1}, **outputs)
    risk = run(
        "riskmap",
        **sample.case("riskmap", STACK=outputs["OUTPUT_STACK"]),
        **all_outputs("riskmap", tmp_path / "risk"),
    )
    for result in (simulated, risk):
        assert result.warned("at least 2 realisations")
        assert same(
            read_raster(result["MEAN_RASTER"]).ravel(), read_raster(outputs["OUTPUT_STACK"]).ravel()
        )
    with pytest.raises(RunError, match="at least 2 realisations"):
        run(
            "validatesimulation", **sample.case("validatesimulation", STACK=outputs["OUTPUT_STACK"])
        )


@each(GRIDDED)
def test_a_huge_grid_is_refused_with_a_size_that_fits(trial):
    with pytest.raises(
        RunError, match=r"1 m make a grid of [\d,]+ × [\d,]+ cells.*Use cells of \d+ m"
    ):
        trial(CELL_SIZE=1, OUTPUT_RASTER=TEMP)


class CancelAt(Feedback):
    def __init__(self, percent):
        super().__init__()
        self.progressChanged.connect(lambda now: self.cancel() if now >= percent else None)


@each(CASES)
@pytest.mark.parametrize("percent", [0, 100])
def test_a_cancelled_run_leaves_old_files_and_no_new_ones(sample, tmp_path, name, percent):
    outputs = all_outputs(name, tmp_path)
    old = {Path(path) for path in outputs.values() if Path(path).suffix}
    for path in old:
        path.write_text("old")
    feedback = CancelAt(percent)
    if percent == 0:
        feedback.cancel()
    with pytest.raises(RunError, match="Cancelled"):
        run(name, feedback, **sample.case(name), **outputs)
    assert {
        path: path.read_bytes() for path in tmp_path.rglob("*") if path.is_file()
    } == dict.fromkeys(old, b"old")


@each(CASES)
def test_no_output_and_each_output_alone(sample, tmp_path, name):
    outputs = all_outputs(name, tmp_path)
    if len(outputs) > 1:
        assert not set(outputs) & set(run(name, **sample.case(name)))
    for key, path in outputs.items():
        assert set(outputs) & set(run(name, **sample.case(name), **{key: path})) == {key}
        assert Path(path).stat().st_size > 0


@pytest.mark.parametrize("locale", ["fa_IR", "de_DE"])
def test_models_read_back_in_any_number_locale(sample, tmp_path, locale):
    expected, before = run("fitvariogram", **sample.case("fitvariogram"))["MODEL"], QLocale()
    QLocale.setDefault(QLocale(locale))
    try:
        fitted = run("fitvariogram", **sample.case("fitvariogram"), MODEL_FILE=tmp_path / "m.json")
        for model in (fitted["MODEL"], fitted["MODEL_FILE"]):
            assert run("kriging", **sample.case("kriging"), VARIOGRAM=model)["MODEL"] == expected
    finally:
        QLocale.setDefault(before)


@each(VALUED)
def test_selected_features_only(trial):
    layer, rows = (
        QgsProject.instance().addMapLayer(copied(trial.source)),
        range(1, count(trial.source)),
    )
    layer.selectByIds([row + 1 for row in rows])
    try:
        assert same(
            trial(INPUT=QgsProcessingFeatureSourceDefinition(layer.id(), True)),
            trial(INPUT=copied(trial.source, rows=rows)),
        )
    finally:
        QgsProject.instance().removeMapLayer(layer)


@each(VALUED)
def test_an_unknown_field_is_named(trial):
    with pytest.raises(RunError, match="nothing"):
        trial(FIELD="nothing")


def test_a_report_keeps_its_tables_without_matplotlib(sample, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib", None)
    result = run("topkriging", **sample.case("topkriging"), REPORT=tmp_path / "r.html")
    page = (tmp_path / "r.html").read_text()
    assert result.warned("matplotlib")
    assert "<table" in page
    assert "<svg" not in page
