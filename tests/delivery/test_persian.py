"""The Persian catalogue is complete, and the language changes nothing that scripts see."""

import re
from string import Formatter

import pytest
from qgis.core import QgsSettings
from qgis.PyQt.QtCore import Qt, QTranslator

from harness.app import RunError, run
from harness.catalogue import CATALOGUE, message_calls, read_catalogue, source_texts
from harness.interface import describe_algorithms
from kariz.algorithms.framework.settings import LANGUAGE_KEY, language
from kariz.engine.runtime.messages import tr
from kariz.ui.preferences import PreferencesDialog
from kariz.ui.variogram.dialog import VariogramDialog
from support.layers import TEMP
from support.trial import REPORTED

PERSIAN = re.compile("[آ-ی]")
# Lower-case words that rightly stay Latin: units, model text, and the sample's field names.
LATIN = re.compile(
    "nugget|error|spherical|exponential|gaussian|matern|stable|power|linear|skoien|psill|range|"
    "scale|shape|slope|exponent|const|ksat|sand|rain|elev|lskm|farm|urban|nitrate|sediment|"
    "discharge|synthetic|stack|zone"
)


def placeholders(text):
    return sorted((name, form) for _, name, form, _ in Formatter().parse(text) if name)


@pytest.fixture
def persian(qgis, monkeypatch):
    monkeypatch.setenv("KARIZ_LANGUAGE", "fa")
    qgis[1].provider.refreshAlgorithms()
    yield qgis[1].provider
    monkeypatch.undo()
    qgis[1].provider.refreshAlgorithms()


def test_the_compiled_catalogue_has_every_message_with_its_placeholders():
    compiled, written = QTranslator(), read_catalogue()
    assert compiled.load(str(CATALOGUE.with_suffix(".qm")))
    assert set(written) == set(source_texts()), "run scripts/python -m harness.catalogue"
    for text, translation in written.items():
        assert compiled.translate(b"kariz", text.encode()) == translation, text
        has_words = re.search("[A-Za-z]", re.sub(r"\{[^{}]*\}", "", text))
        assert PERSIAN.search(translation) or not has_words, text
        assert placeholders(translation) == placeholders(text), text


def test_every_call_fills_exactly_its_placeholders():
    for call in message_calls():
        given = {keyword.arg for keyword in call.keywords}
        if given and None not in given:
            assert given == {name for name, _ in placeholders(call.args[0].value)}


def test_the_letters_and_half_spaces_are_persian():
    faults = re.compile(
        r"[يكى]|(?<![\w\u200c])ن?می [آ-ی]|[آ-ی] (ها|های|ترین)(?!\w)|\u200c | \u200c"
    )
    assert [text for text in read_catalogue().values() if faults.search(text)] == []


def test_each_thing_has_the_glossarys_one_term():
    rivals = re.compile(
        r"\bخطر\b|حوزه|سیستم مختصات|کلاس(?!یک)|فرورفتگی|ریشه دوم|پروفیل|هدف\u200cها|\bکریج\b|"
        r"معنادار|خطای معیار|\b(بیشینه|کمینه)\b|[۰-۹]"
    )
    assert [text for text in read_catalogue().values() if rivals.search(text or "")] == []


def test_a_name_that_is_built_of_parts_keeps_their_order():
    """Each placeholder is isolated, so Q{years} would show as 100Q unless it is marked as one."""
    loose = re.compile(r"(?<![\u2066}=-])(Q\{|\{[^{}]+\}[-=]\{)")
    assert [text for text in read_catalogue().values() if loose.search(text or "")] == []


def test_every_label_and_help_is_persian(persian):
    for algorithm in persian.algorithms():
        texts = [algorithm.displayName(), algorithm.group(), algorithm.shortHelpString()]
        for parameter in algorithm.parameterDefinitions():
            texts += [parameter.description(), *filter(None, [parameter.help()])]
        assert [text for text in texts if not PERSIAN.search(text)] == [], algorithm.id()


def test_ids_fields_and_model_text_do_not_change(sample, request):
    def observe():
        result = run("topkriging", **sample.case("topkriging"), OUTPUT=TEMP)
        interface = {
            name: {**own, "options": {key: len(v) for key, v in own["options"].items()}}
            for name, own in describe_algorithms().items()
        }
        return interface, result["MODEL"], result.layer("OUTPUT").fields().names()

    english = observe()
    request.getfixturevalue("persian")
    assert observe() == english


@pytest.mark.parametrize("name", REPORTED)
def test_a_report_runs_right_to_left_and_has_no_english(persian, sample, tmp_path, name):
    run(name, **sample.case(name), REPORT=tmp_path / "report.html")
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert '<html lang="fa" dir="rtl">' in page
    latin = r'<(style|pre|code).*?</\1>|<(ul|table) class="(references|facts)">.*?</\2>'
    text = re.sub(rf"(?s){latin}|<!--.*?-->|<[^>]*>|[A-Z][a-zø]+(?= et al|, \d| and )", " ", page)
    assert {word for word in re.findall("[a-z]{4,}", text) if not LATIN.fullmatch(word)} == set()


def test_an_error_of_the_engine_is_persian(persian, sample):
    with pytest.raises(RunError, match="مدل واریوگرام نیست"):
        run("kriging", **sample.case("kriging"), VARIOGRAM="cubic(psill=1)")


def test_the_dialog_runs_right_to_left_but_its_plot_and_model_do_not(persian):
    dialog = VariogramDialog()
    assert dialog.data.layoutDirection() == Qt.LayoutDirection.RightToLeft
    for widget in (dialog.plot, dialog.text, dialog.data.cutoff):
        assert widget.layoutDirection() == Qt.LayoutDirection.LeftToRight
    dialog.close()


def test_the_setting_chooses_the_language_and_the_environment_overrides_it(qgis, monkeypatch):
    dialog = PreferencesDialog()
    dialog.language.setCurrentText("فارسی")
    try:
        dialog.accept()
        qgis[1].provider.refreshAlgorithms()
        assert tr("Nugget") == "اثر قطعه‌ای"
        monkeypatch.setenv("KARIZ_LANGUAGE", "en")
        assert language() == "en"
    finally:
        QgsSettings().remove(LANGUAGE_KEY)
        qgis[1].provider.refreshAlgorithms()
