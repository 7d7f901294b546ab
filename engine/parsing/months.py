"""The names of months, whole or cut short, in the languages that agencies write in."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from functools import cache, lru_cache

from .ids import plain_text

# A language to a line, from January or from Farvardin. A slash parts the spellings of one month.
_GREGORIAN = """
january february march april may june july august september october november december
januar/jänner februar märz/mrz/maerz april mai juni juli august september oktober november dezember
ژانویه فوریه مارس آوریل مه/می ژوئن ژوئیه/جولای اوت/آگوست سپتامبر اکتبر نوامبر دسامبر
enero febrero marzo abril mayo junio julio agosto septiembre/setiembre octubre noviembre diciembre
janeiro fevereiro março abril maio junho julho agosto setembro outubro novembro dezembro
janvier février mars avril mai juin/jun juillet/jul août septembre octobre novembre décembre
gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre
januari februari maart/mrt april mei juni juli augustus september oktober november december
januari februari maret april mei juni juli agustus/agt/ags september oktober nopember desember
januar februar marec april maj junij julij avgust september oktober november december
ianuarie februarie martie aprilie mai iunie iulie august septembrie octombrie noiembrie decembrie
január február március április május június július augusztus szeptember október november december
ocak şubat mart nisan mayıs haziran temmuz ağustos eylül ekim kasım aralık
styczeń luty marzec kwiecień maj czerwiec lipiec sierpień wrzesień październik listopad grudzień
leden únor březen duben květen červen/čvn červenec/čvc srpen září říjen listopad prosinec
siječanj veljača ožujak travanj svibanj lipanj srpanj kolovoz rujan listopad studeni prosinac
tammi helmi maalis huhti touko kesä heinä elo syys loka marras joulu
январь февраль март апрель май июнь июль август сентябрь октябрь ноябрь декабрь
січень лютий березень квітень травень червень липень серпень вересень жовтень листопад грудень
януари февруари март април май юни юли август септември октомври ноември декември
ιαν φεβ μαρ απρ μάιος ιούνιος ιούλιος αυγ σεπτ οκτ νοεμ δεκ
sausis vasaris kovas balandis gegužė birželis liepa rugpjūtis rugsėjis spalis lapkritis gruodis
gener febrer març abril maig juny juliol agost setembre octubre novembre desembre
yanvar fevral mart aprel may iyun iyul avqust/avgust sentyabr oktyabr noyabr dekabr
يناير فبراير مارس أبريل مايو يونيو يوليو أغسطس سبتمبر أكتوبر نوفمبر ديسمبر
كانونالثاني شباط آذار نيسان أيار حزيران تموز آب أيلول تشرينالأول تشرينالثاني كانونالأول
"""
_JALALI = """
farvardin ordibehesht khordad tir mordad/amordad shahrivar mehr aban azar dey/dei bahman esfand
فروردین اردیبهشت خرداد تیر مرداد/امرداد شهریور مهر آبان آذر دی بهمن اسفند
حمل ثور جوزا سرطان اسد سنبله میزان عقرب قوس جدی دلو حوت
"""
_ROMAN = "i ii iii iv v vi vii viii ix x xi xii"  # alone, these are no months: x is a coordinate
_SHORTEST = 3  # letters of a name that is cut short

Month = tuple[int, bool]
"""A month from 1 to 12, and whether it is a Jalali one."""


@lru_cache(maxsize=4096)
def month_of(name: str) -> Month | None:
    """The month that a name stands for, in the first language that has it.

    >>> month_of("Sept."), month_of("ENE"), month_of("مهر ماه"), month_of("Ahar")
    ((9, False), (1, False), (7, True), None)
    """
    key = _key(name)
    return next((months[key] for months in _languages()[:-1] if key in months), None)


def months_among(names: Sequence[str]) -> dict[int, Month]:
    """The months that some of the names stand for, by position, in the language with the most.

    Words that twelve names share, as in `Rain_Jan`, are passed over.

    >>> months_among(["Rok", "lip", "sie", "wrz"])
    {1: (7, False), 2: (8, False), 3: (9, False)}
    """
    pieces = [re.findall(r"[^\W_]+", re.sub(r"[(\[].*?[)\]]", "", name)) for name in names]
    everything = [piece for own in pieces for piece in set(own)]
    shared = {piece for piece in set(everything) if everything.count(piece) >= 12}
    keys = [_key(" ".join(piece for piece in own if piece not in shared)) for own in pieces]
    found = (
        {place: months[key] for place, key in enumerate(keys) if key in months}
        for months in _languages()
    )
    return max(found, key=lambda months: len(set(months.values())))


@cache
def _languages() -> list[dict[str, Month]]:
    """For each language, the month of every name, and of every start that only one name has."""
    languages = []
    for text, jalali in ((_JALALI, True), (_GREGORIAN, False), (_ROMAN, False)):
        for line in text.strip().splitlines():
            names = {
                _key(name): (number, jalali)
                for number, spellings in enumerate(line.split(), start=1)
                for name in spellings.split("/")
            }
            starts: dict[str, set[Month]] = {}
            for name, month in names.items():
                for length in range(_SHORTEST, len(name)):
                    starts.setdefault(name[:length], set()).add(month)
            sure = {start: min(months) for start, months in starts.items() if len(months) == 1}
            languages.append({**sure, **names})
    return languages


def _key(name: str) -> str:
    """Small letters with no accents, spaces or words for “month”."""
    bare = re.sub(r"[(\[].*?[)\]]|(?<=\w\w) ?ماه$|kuu$", "", plain_text(name).casefold())
    letters = unicodedata.normalize("NFKD", bare.replace("ı", "i"))
    return "".join(letter for letter in letters if letter.isalnum())
