"""Every algorithm against numbers, dates and text as spreadsheets hold them."""

import datetime
from pathlib import Path

import numpy as np
import pytest
from qgis.PyQt.QtCore import QDate, QDateTime, QTime

from harness.app import RunError, run
from kariz.engine.parsing.calendars import date_texts
from support.cases import all_outputs
from support.layers import (
    TEMP,
    column,
    copied,
    opened,
    read_csv,
    save,
    values,
)
from support.trial import (
    REPORTED,
    SERIES,
    TIMED,
    VALUED,
    count,
    each,
    same,
)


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
    with pytest.raises(RunError, match=r"“date”.*cannot be told from the month"):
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


@pytest.mark.parametrize("content", [b"", b"\n\n", "date;G1\n".encode("utf-16")])
def test_a_file_with_no_rows_is_refused(tmp_path, content):
    (tmp_path / "flows.csv").write_bytes(content)
    with pytest.raises(RunError, match="has no features"):
        run("flowindices", SERIES=tmp_path / "flows.csv", OUTPUT=TEMP)


def test_the_dates_need_not_come_first(tmp_path):
    rows = (f"{day % 2},{text}" for day, text in enumerate(date_texts(np.arange(400), True)))
    (tmp_path / "flows.csv").write_text("\n".join(["G1,date", *rows]))
    result = run("flowindices", SERIES=tmp_path / "flows.csv", OUTPUT=TEMP)
    assert values(result.layer("OUTPUT"), "qmean") == [0.5]
