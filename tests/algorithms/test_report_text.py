"""A report's wording and editing: plurals, numbers, warnings, and a chain's one text."""

import re

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from qgis.core import QgsProcessingContext

from harness.app import Feedback
from harness.app import run as run_tool
from harness.chains import CHAINS
from kariz.algorithms.chains import _gather_warnings
from kariz.algorithms.framework import legends, run
from kariz.algorithms.report import maps, prose
from kariz.algorithms.report.blocks import Code, FigureBlock, TableBlock, TextBlock
from kariz.algorithms.report.document import Report, amount
from kariz.algorithms.report.outline import compose
from kariz.algorithms.sample.studies import study_inputs
from kariz.engine.runtime import messages
from kariz.engine.runtime.messages import concerning, log_only, tr
from kariz.engine.statistics.verdict import Verdict
from support.cases import algorithm

POINTS = np.array([[500_000.0, 4_000_000], [540_000, 4_030_000]])


def started(name="kriging", **parameters):
    return run.Run(algorithm(name), parameters, QgsProcessingContext(), Feedback())


def texts(made, *reports, style=None):
    blocks = compose(made, [report.contents for report in reports or [Report(made)]])
    return [b.text for b in blocks if isinstance(b, TextBlock) and style in (None, b.style)]


@pytest.mark.parametrize(
    ("template", "values", "expected"),
    [
        ("{a} of {b:,} reach(es)", {"a": 1, "b": 1200}, "1 of 1,200 reaches"),
        ("{a} gauge(s) (has|have) {b} year(s)", {"a": 2, "b": 1}, "2 gauges have 1 year"),
        ("{a} row(s) of {b} m (is|are) out", {"a": np.int64(1), "b": 5}, "1 row of 5 m is out"),
        ("Of {a} gauge(s), {b} (rises|rise)", {"a": 9, "b": 1}, "Of 9 gauges, 1 rises"),
        ("{a} of {b} reach(es) (is|are) dry", {"a": 1, "b": 9}, "1 of 9 reaches is dry"),
        ("{a} of {b} (is|are) dry", {"a": 1, "b": 9}, "1 of 9 is dry"),
        ("{a} big cell(s) ({b} m) (is|are) dry", {"a": 1, "b": 9}, "1 big cell (9 m) is dry"),
        ("{name}: {a} gap(s)", {"name": "Pol(s) (a|b)", "a": 0}, "Pol(s) (a|b): 0 gaps"),
        ("{a:.5g}, {b:g}", {"a": 191_390.0, "b": 2.5e-5}, "191390, 0.000025"),
        ("{a:.2f}, {b:.1f}, {c:g}", {"a": np.nan, "b": -0.01, "c": -10.0}, "–, 0.0, -10"),
    ],
)
def test_a_message_agrees_with_its_numbers(template, values, expected):
    assert tr(template, **values) == expected


@given(st.floats(allow_nan=False, allow_infinity=False, min_value=-1e300, max_value=1e300))
def test_no_number_has_an_exponent_and_each_keeps_its_value(value):
    text = legends.plain_number(value, 4)
    assert "e" not in text
    read = text.replace(",", "").replace("×10", "e")
    read = read.translate(str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789"))
    assert float(read) == pytest.approx(value, rel=6e-4, abs=1e-320)


def test_amounts_in_one_sentence_are_written_alike():
    texts = [amount(value, "km²") for value in (774.71, -7747.1, 12_851.2, 0.0012345)]
    assert texts == ["775 km²", "-7,747 km²", "12,851 km²", "0.00123 km²"]


def test_in_persian_a_number_is_one_run_with_its_sign_and_unit(monkeypatch):
    persian = "\u202bخطا ±\u2068{e}\u2069 و مساحت \u2068{a:.1f}\u2069 km² در 10 km است.\u202c"
    monkeypatch.setattr(messages, "_translator", lambda _: persian)
    runs = prose.directed_runs(tr("", e="68.8 mm", a=-3.0), True)
    assert [text for text, rtl in runs if not rtl] == ["±68.8 mm", "-3.0 km²", "10 km"]


def test_a_persian_sentence_spells_per_cent():
    report = Report(made := started())
    report.lead("خطا \u20680.5%\u2069 کم می‌شود.")
    assert texts(made, report, style="lead") == ["خطا \u20680.5\u2069 درصد کم می‌شود."]


def test_a_persian_list_has_persian_commas_and_runs_right_to_left():
    assert prose.typeset("\u2068G1 (دور), نزدیک\u2069 (Nash, 1970) \u2068A, B\u2069") == (
        "\u2067G1 (دور)، نزدیک\u2069 (Nash, 1970) \u2068A, B\u2069"
    )


@given(st.text("ab اب.1\u2068\u2069\u202b\u202c", max_size=30))
def test_splitting_text_loses_no_letter(text):
    plain = prose.DIRECTION_MARKS.sub("", text)
    assert "".join(part for part, _ in prose.directed_runs(text, True)) == plain
    joined = prose.DIRECTION_MARKS.sub("", "".join(prose.sentences(text)))
    assert joined.replace(" ", "") == plain.replace(" ", "")


def test_a_warning_names_its_parameter_in_the_log_only():
    made = started()
    made.warn("Well [AB] holds 1.9139e+05. Enter it under Missing-value codes [MISSING].")
    made.warn(log_only("numba is not installed."))
    assert texts(made, style="warning") == [
        "Well [AB] holds 191,390. Enter it under “Missing-value codes”."
    ]
    assert texts(made, style="pointer") == [
        "1 warning bears on this result: see “How far to trust it”."
    ]
    assert ["[MISSING]" in text for text in made.feedback.warnings] == [True, False]


@pytest.mark.parametrize(("field", "kept"), [("qmean", []), ("q7", ["No 7Q10."])])
def test_a_chain_warns_of_a_field_only_if_it_uses_it(field, kept):
    chain = started("lowflowstudy")
    steps = [started("flowindices"), started("topkriging", FIELD=field)]
    with run.watching():
        steps[0].warn(concerning("No 7Q10.", "q7", "q7_var"))
    _gather_warnings(chain, steps)
    assert steps[0].feedback.warnings == []
    assert chain.feedback.warnings == texts(chain, style="warning") == kept


@pytest.mark.parametrize(
    ("column", "expected"),
    [
        ([5.532, 0.3591, 26.1, np.nan], ["5.53", "0.36", "26.10", "–"]),
        ([3142.4, 0.0734, 1e-17], ["3142", "0.0734", "0"]),
        ([71.5, 104.0, 1080.0], ["72", "104", "1,080"]),
        ([144.81, 144.23, 143.77], ["144.8", "144.2", "143.8"]),
        ([1999.0, 2003.0], ["1999", "2003"]),
        ([2.5, 50.0, -1e-16], ["2.5", "50.0", "0.0"]),
        ([1999, None, True], ["1999", "–", "Yes"]),
        (
            [Code("power(slope=3.2e-07, scale=1.9139e+05)")],
            ["power(slope=0.00000032, scale=191390)"],
        ),
    ],
)
def test_a_column_lines_up_its_decimals_and_loses_no_small_number(column, expected):
    assert TableBlock("", ["a"], [[cell] for cell in column], 9).shown() == [(e,) for e in expected]


def test_columns_in_one_unit_share_their_decimals_as_far_as_they_can():
    header = ["mean (mm)", "lower (mm)", "error (mm)", "area (km²)"]
    rows = [[1842.3, 617.52, 39.084, 617.52], [60.2, 48.13, 4.917, 4.813]]
    assert TableBlock("", header, rows, 9).shown() == [
        ("1,842", "618", "39.1", "617.5"),
        ("60", "48", "4.9", "4.8"),
    ]


def test_a_printed_report_has_every_row_of_a_table_of_stations():
    made = started()
    report = Report(made)
    report.result_table("The stations.", ["name"], [[f"S{number}"] for number in range(77)])
    start, whole = (b for b in compose(made, [report.contents]) if isinstance(b, TableBlock))
    assert start.cut_note == "This shows the first 12 of 77 rows. Appendix 1 has them all."
    assert texts(made, report, style="section")[1] == "Appendix 1. More results"
    assert (whole.caption, whole.cut_note) == ("All the rows of Table 1.", "")
    assert whole.shown()[-1] == ("S76",)


@pytest.mark.parametrize(("words", "front"), [(20, ["chart.", "map."]), (500, ["map."])])
def test_a_chart_leaves_page_one_before_the_map_does(words, front):
    made = started()
    report = Report(made)
    report.lead("word " * words)
    report.result_chart("chart", lambda axes: None)
    report.result_map("map", maps.Stations(POINTS))
    report.result_table("table", ["a"], [[1]])
    order = [
        getattr(b, "caption", None) or getattr(b, "text", "")
        for b in compose(made, [report.contents])
    ]
    assert order[3 : order.index("Results")] == front
    assert order.count("chart.") == 1


def test_two_warnings_on_one_gauge_both_name_it():
    made = started()
    made.warn("1 area differs. (G26)")
    made.warn("1 catchment is cut off. (G26)")
    assert texts(made, style="warning") == made.warnings


def test_a_label_that_a_warning_quotes_is_quoted_once():
    assert prose.for_reader("Not in “Series [A_B]”.", [("A_B", "Series")]) == "Not in “Series”."


def test_the_users_title_heads_the_report():
    made = started(TITLE=" Dam <study> ")
    made.title = "Rain"
    assert texts(made)[:2] == ["Dam <study>", "Rain"]
    assert "<h1><bdi>Dam &lt;study&gt;</bdi></h1>" in Report(made).html()


def test_a_chain_gives_one_answer_and_says_nothing_twice():
    made = started()
    made.set_verdict(Verdict("caution", "The intervals are narrow."))
    made.warn("The intervals are narrow.")
    reports = [Report(made), Report(started()), Report(started())]
    for report, area in zip(reports, (3329, 3318, 3400)):
        report.lead(f"The area is {area} km².")
        report.result_table("The area by zone.", ["km²"], [[area]])
        report.paragraph("G is 1 at best.")
    reports[1].lead("It holds 9 of 10.")
    reports[2].lead("It holds 8 of 10.")
    text = " ".join(texts(made, *reports))
    assert re.findall(r"\d{4} km²", text) == ["3329 km²"]
    assert re.findall(r"holds (\d)", text) == ["9", "8"]
    assert text.count("are narrow") == text.count("G is 1") == 1
    blocks = compose(made, [report.contents for report in reports])
    assert [block.rows for block in blocks if isinstance(block, TableBlock)] == [[[3329]]]


def test_what_overflows_the_main_part_moves_to_an_appendix_and_chapters_stay():
    made = started()
    report = Report(made)
    report.result_table("answer", ["a"], [[n] for n in range(30)])
    for number in range(12):
        report.result_map(f"map {number}", maps.Stations(POINTS))
    for site in "AB":
        report.chapter(site)
        report.paragraph("This site is smaller than any gauged catchment.")
    blocks = compose(made, [report.contents])
    starts = [n for n, block in enumerate(blocks) if getattr(block, "new_page", False)]
    assert [blocks[n].text for n in starts] == ["A", "B", "Appendix 1. More results"]
    assert blocks[starts[0] + 1] == blocks[starts[1] + 1]
    main = [getattr(block, "caption", "") for block in blocks[: starts[0]]]
    assert "answer." in main
    assert 3 <= sum(caption.startswith("map") for caption in main) <= 5  # two to a page
    figures = [block for block in blocks if isinstance(block, FigureBlock)]
    assert [(f.number, f.caption) for f in figures] == [(n + 1, f"map {n}.") for n in range(12)]


@pytest.mark.parametrize("seed", range(20))
def test_a_skewed_scale_reaches_the_top_and_still_parts_the_common_values(seed):
    values = np.random.default_rng(seed).lognormal(5.3, 0.6, 2000) * 10.0 ** (seed - 10)
    scale = legends.Scale.stretched(values)
    assert (np.diff(scale.ticks) > 0).all()
    assert scale.ticks[-1] >= values.max()
    assert np.histogram(values, scale.ticks)[0].max() < 0.4 * len(values)
    assert all(float(f"{tick:.2g}") == tick for tick in scale.ticks)


@pytest.mark.parametrize("name", CHAINS)
def test_a_chain_helps_with_every_input_and_takes_a_title(name):
    inputs = [own for own in algorithm(name).parameterDefinitions() if not own.isDestination()]
    assert [own.name() for own in inputs if not own.help()] == []
    assert "TITLE" in [own.name() for own in inputs]


def test_a_chain_gives_its_report_when_no_layer_is_wanted(sample, tmp_path):
    inputs = study_inputs(sample.folder)["landcoverstudy"]
    report = {"regression:REPORT": tmp_path / "effects.html", "regression:OUTPUT": None}
    result = run_tool("landcoverstudy", **inputs, **report, TITLE="Nitrate")
    assert "<h1><bdi>Nitrate<" in (tmp_path / "effects.html").read_text(encoding="utf-8")
    assert "regression:OUTPUT" not in result
