"""Units of measurement as headers spell them, and the factors between them."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from .ids import plain_text

FLOW, LENGTH = "flow", "length"


class Unit(NamedTuple):
    """Units of one `kind` convert by their `size`, which is in m³/s or in mm."""

    symbol: str
    kind: str
    size: float = 1.0


_SECOND = r"(?:/?s(?:ec(?:onds?)?|eg|n)?|s-1|/ثانیه)"
_DAY = r"(?:/(?:d|day|dia|día|tag|j|روز)|d-1|day-1)"
_HOUR = r"(?:/(?:h|hr|hour|ساعت)|h-1)"
_CUBIC_METRE = r"(?:m3|cubicmet(?:re|er)s?|مترمکعب)"
_LITRE = r"(?:l|dm3|lt|lit|lit(?:re|er)s?|لیتر)"
_MILLIMETRE = r"(?:mm|millimet(?:re|er)s?|میلیمتر|мм)"
_SPELLINGS = [
    (re.compile(spelling), unit)
    for spelling, unit in (
        (rf"{_CUBIC_METRE}{_SECOND}|cms|cumecs?|м3/с", Unit("m³/s", FLOW)),
        (rf"{_LITRE}{_SECOND}|lps|л/с", Unit("L/s", FLOW, 1e-3)),
        (rf"(?:ft3|cubicfeet){_SECOND}|cfs|cusecs?", Unit("ft³/s", FLOW, 0.3048**3)),
        (rf"{_CUBIC_METRE}{_HOUR}", Unit("m³/h", FLOW, 1 / 3600)),
        (rf"{_CUBIC_METRE}{_DAY}", Unit("m³/d", FLOW, 1 / 86400)),
        (rf"{_LITRE}/min", Unit("L/min", FLOW, 1e-3 / 60)),
        (rf"(?:ml|megalit(?:re|er)s?){_DAY}", Unit("ML/d", FLOW, 1000 / 86400)),
        (rf"(?:dam3|1000m3){_DAY}", Unit("dam³/d", FLOW, 1000 / 86400)),
        (rf"{_CUBIC_METRE}/min", Unit("m³/min", FLOW, 1 / 60)),
        (rf"{_LITRE}{_HOUR}", Unit("L/h", FLOW, 1e-3 / 3600)),
        (
            rf"(?:acre-?f(?:ee)?t|ac-?ft|af){_DAY}",
            Unit("acre-ft/d", FLOW, 43560 * 0.3048**3 / 86400),
        ),
        (r"kcfs", Unit("kcfs", FLOW, 1000 * 0.3048**3)),
        (r"gpm", Unit("gpm", FLOW, 3.785411784e-3 / 60)),
        (rf"(?:mcm|hm3){_DAY}", Unit("hm³/d", FLOW, 1e6 / 86400)),
        (rf"{_MILLIMETRE}|l/m2|kg/m2|kgm-2", Unit("mm", LENGTH)),
        (rf"{_MILLIMETRE}{_DAY}", Unit("mm/d", LENGTH)),
        (rf"(?:0[.,]1|1/10|tenths?(?:of)?a?){_MILLIMETRE}|mm/10", Unit("0.1 mm", LENGTH, 0.1)),
        (r"cm|centimet(?:re|er)s?|سانتیمتر|см", Unit("cm", LENGTH, 10)),
        (r"m|met(?:re|er)s?|متر|masl", Unit("m", LENGTH, 1000)),
        (rf"(?:in|inch(?:es)?){_DAY}?|اینچ", Unit("in", LENGTH, 25.4)),
        (r"ft|feet", Unit("ft", LENGTH, 304.8)),
        (rf"{_MILLIMETRE}{_HOUR}", Unit("mm/h", "intensity")),
        (r"mcm|hm3|میلیونمترمکعب", Unit("hm³", "volume", 1e6)),
        (_CUBIC_METRE, Unit("m³", "volume")),
        (r"mg/l|mgl-1|ppm|میلیگرم/لیتر", Unit("mg/L", "concentration")),
        (r"[uμ]g/l|ppb", Unit("µg/L", "concentration", 1e-3)),
        (r"[uμ]s/cm", Unit("µS/cm", "conductivity")),
        (r"(?:°|º|deg(?:rees)?)c(?:elsius)?|℃", Unit("°C", "°C")),
        (r"(?:°|º|deg(?:rees)?)f", Unit("°F", "°F")),
        (r"%|percent|درصد", Unit("%", "%")),
        (r"m/s|ms-1", Unit("m/s", "speed")),
        (r"hpa|mbar", Unit("hPa", "pressure")),
        (r"w/m2", Unit("W/m²", "radiation")),
    )
]
_POWERS = str.maketrans("²³⁻¹", "23-1")
_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_USGS = re.compile(r"(?:\d+_)?(00060|00045)_0000\d")
_WORDS = ("m", "in", "ft", "ls", "lts")  # at the end of a station's name these are no units


@lru_cache(maxsize=4096)
def parse_unit(text: str) -> Unit | None:
    """The unit that a whole text spells; None if Kariz does not know it.

    >>> parse_unit("[m^3 s-1]").symbol, parse_unit("litres per second").size
    ('m³/s', 0.001)
    """
    plain = plain_text(text).casefold().translate(_POWERS)
    plain = re.sub(r"\b(?:per|بر|در)\b", "/", plain.replace("_", " "))
    plain = re.sub(r"[\s^*·()\[\]]|\.(?!\d)", "", plain)
    return next((unit for spelling, unit in _SPELLINGS if spelling.fullmatch(plain)), None)


def any_unit(text: str) -> Unit | None:
    """The unit in a cell that is meant for one. An unknown unit converts to no other."""
    bare = text.strip(" ()[]-")
    return parse_unit(bare) or (Unit(bare, bare.casefold()) if bare else None)


def split_unit(name: str, variable: bool = False) -> tuple[str, Unit | None]:
    """A column's name without its unit, and that unit. `variable`: it names no station.

    >>> [split_unit(name)[1].symbol for name in ("Ahar (l/s)", "peak_cfs", "Q, m3/s")]
    ['L/s', 'ft³/s', 'm³/s']
    """
    if usgs := _USGS.fullmatch(name):
        return name, parse_unit("cfs" if usgs[1] == "00060" else "in")
    for match in _BRACKETS.finditer(name):
        if unit := parse_unit(match[1]):
            return (name[: match.start()] + name[match.end() :]).strip(), unit
    for start in [0, *(match.end() for match in re.finditer(r"[\s_,]+", name))]:
        unit = parse_unit(name[start:])
        if unit and (variable or name[start:].casefold() not in _WORDS):
            return name[:start].strip(" _,"), unit
    return name, None


def common_unit(units: Sequence[Unit]) -> Unit:
    """The one for units of a kind: m³/s for several flows, mm for depths, or else the commonest."""
    usual = Counter(units).most_common(1)[0][0]
    if len(set(units)) == 1 and usual.symbol != "0.1 mm":
        return usual
    if usual.kind == FLOW:
        return Unit("m³/s", FLOW)
    depths = any(unit.symbol in ("mm", "mm/d", "0.1 mm", "in") for unit in units)
    return Unit("mm", LENGTH) if depths else usual


def summed_unit(symbol: str) -> str:
    """The unit of a sum of values over time; "" where such a sum has none, as of flows."""
    unit = parse_unit(symbol)
    if unit is None or unit.kind not in (LENGTH, "volume"):
        return ""
    return "mm" if unit.symbol == "mm/d" else unit.symbol
