"""What the name of a column says that it holds, in English, Persian and a few others."""

from __future__ import annotations

import re
from enum import Enum, auto
from functools import lru_cache

from .ids import plain_text
from .units import parse_unit


class Role(Enum):
    """`CODE` may be an id or a flag. `KIND` says which variable each row holds."""

    UNKNOWN = auto()
    DATE = auto()
    YEAR = auto()
    MONTH = auto()
    DAY = auto()
    HOUR = auto()
    MINUTE = auto()
    ID = auto()
    NAME = auto()
    CODE = auto()
    COUNTER = auto()
    FLAG = auto()
    KIND = auto()
    UNIT = auto()
    PLACE = auto()
    FLOW = auto()
    RAIN = auto()
    VALUE = auto()
    OTHER_VARIABLE = auto()


def _set(text: str) -> frozenset[str]:
    return frozenset(text.split())


LONGITUDES = _set("lon long lng longitude طول länge")
LATITUDES = _set("lat latitude عرض breite")
EASTINGS = _set("x easting east e utmx xutm xcoord utme rechtswert ایکس")
NORTHINGS = _set("y northing north n utmy yutm ycoord utmn hochwert وای ایگرگ")

_STATION = _set(
    "station stations stn sta site gauge gage ایستگاه messstelle hzb grdc stationid siteid staid "
    "gaugeid location well piezometer چاه پیزومتر محل estacion estación estacao estação poste "
    "stazione stacja stacji postaja istasyon indicativo posto postos"
)
_NUMBER = _set("id no nr num number nummer code identifier codigo código cod kod کد شماره شناسه")
_NAME = _set("name nombre nome nom nazwa نام اسم")
_FLAGS = _set(
    "cd flag flags quality qual qc qa qualifier symbol sym grade status approval interpolation "
    "remark remarks note notes comment comments period کیفیت کیفی پرچم توضیح توضیحات ملاحظات"
)
_KINDS = _set(
    "param parameter variable element characteristic determinand analyte parametro parámetro "
    "parametre paramètre parametr پارامتر متغیر"
)
_UNITS = _set("unit units uom einheit unidad unidade unité unite jednostka واحد")
# Words that only qualify a name, as in "mean daily flow, m3/s".
_FILLERS = _set(
    "daily monthly annual hourly mean avg average total amount obs observed of the in water utc "
    "local m3 m³ s m3s cms cfs cumecs mm m cm l ls ml c روزانه ماهانه سالانه متوسط میانگین مقدار "
    "ابی اب شمسی میلادی زراعی hydrological hydro persian shamsi"
)
_ROLES = {
    Role.DATE: _set(
        "date datetime time timestamp datum zeit zeitstempel تاریخ زمان jalali fecha tarih дата"
    ),
    Role.YEAR: _set(
        "year yr yyyy yy wy wateryear jahr سال سالابی año ano anno année annee rok yıl yil год"
    ),
    Role.MONTH: _set("month mon mnth mo monat ماه mes mês mese mois miesiąc месяц"),
    Role.DAY: _set("day dd dy tag روز dia día giorno jour dzień день"),
    Role.HOUR: _set("hour hr hh stunde ساعت hora heure"),
    Role.MINUTE: _set("minute دقیقه"),
    Role.COUNTER: _set("row rowid fid ogc objectid oid gid index idx unnamed doy no nr ردیف"),
    Role.PLACE: LONGITUDES
    | LATITUDES
    | _set(
        "x y easting northing utm dec va elev elevation alt altitude area km2 zone جغرافیایی "
        "ارتفاع "
        "مساحت"
    ),
    Role.FLOW: _set(
        "flow flows discharge streamflow runoff q qobs gdf abfluss durchfluss دبی ابدهی caudal "
        "vazão vazao débit debit portata przepływ pretok"
    ),
    Role.RAIN: _set(
        "rain rainfall precip precipitation prcp ppt p niederschlag بارش بارندگی باران lluvia "
        "chuva precipitación precipitacion precipitação pluie rr"
    ),
    Role.VALUE: _set(
        "value values val wert werte data reading original calculated raw corrected valor "
        "valeur result measure"
    ),
    Role.OTHER_VARIABLE: _set(
        "level stage height h depth temp temperature t tmin tmax tmean min max minimum maximum pet "
        "evaporation humidity wind sediment ec ph srad swe vp dayl wasserstand اشل تراز دما رسوب "
        "تبخیر حداقل حداکثر"
    ),
}
_SUMMARIES = _set(
    "total totals subtotal sum mean average avg max min maximum minimum median count summe "
    "mittel suma soma media média promedio anual razem "
    "جمع مجموع میانگین متوسط حداکثر حداقل بیشینه کمینه"
)
_SUMMARY_FILLERS = _set("grand annual monthly all کل سالانه ماهانه")
_USGS = re.compile(r"(?:\d+_)?(\d{5})_0000\d")  # series, parameter and statistic
_USGS_ROLES = {"00060": Role.FLOW, "00045": Role.RAIN}
_UNIT = re.compile(
    r"\(.*\)|\[.*\]|\d+[sdn]|[-=_ ]+|[ymdhs]+(?:[-/.: ][ymdhs]+)+|%|°c?|"
    r"(?:[mck]?m|ft|[mµ]?[gl]|kg|t|tons?|mcm)(?:\^?[23²³])?(?: ?[/ ] ?\w+(?:-1|⁻¹)?)?|"
    r"cfs|cms|cumecs?|m3s|masl|ppm|ha|units?|text|deg|degrees|(?:milli)?met(?:re|er)s?|"
    r"واحد|درجه|(?:میلی|سانتی|کیلو)? ?متر(?: ?مکعب.*| ?مربع)?|لیتر.*"
)


def words(name: str) -> list[str]:
    """The words of a name in small letters, without what stands in brackets.

    >>> words("StationID (old)"), words("dec_long_va")
    (['station', 'id'], ['dec', 'long', 'va'])
    """
    bare = re.sub(r"[(\[（].*?[)\]）]", " ", plain_text(name))
    spaced = re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", bare)
    return re.findall(r"[^\W_]+", spaced.casefold().replace("آ", "ا"))


@lru_cache(maxsize=4096)
def role(name: str) -> Role:
    """What a column of this name holds. A name with any word of its own is `UNKNOWN`.

    >>> role("Mean daily flow (m3/s)").name, role("flow_41101").name, role("site_no").name
    ('FLOW', 'UNKNOWN', 'ID')
    """
    found = set(words(name))
    if usgs := _USGS.fullmatch(name):
        return _USGS_ROLES.get(usgs[1], Role.OTHER_VARIABLE)
    if not found:
        return Role.COUNTER if name.strip() == "#" else Role.UNKNOWN
    if found & _KINDS and found <= _KINDS | _NUMBER | _NAME | {"cd", "result"}:
        return Role.KIND
    if found & _UNITS and found <= _UNITS | _ROLES[Role.VALUE] | _ROLES[Role.FLOW] | {"of", "code"}:
        return Role.UNIT
    if found & _FLAGS:
        return Role.FLAG
    return _id_role(found) or _plain_role(found - _FILLERS - {"0"}, found)


def _id_role(found: set[str]) -> Role | None:
    if found & _NAME and found <= _NAME | _STATION:
        return Role.NAME
    numbered = found & _STATION and found & _NUMBER and not any(map(str.isdecimal, found))
    if numbered or found <= _STATION or found in ({"id"}, {"شناسه"}):
        return Role.ID
    return Role.CODE if found & {"code", "cod", "codigo", "código", "kod", "کد"} else None


def _plain_role(core: set[str], found: set[str]) -> Role:
    if not core:
        return Role.VALUE if len(found) > 1 or len(min(found)) > 1 else Role.UNKNOWN
    roles = [kind for kind, known in _ROLES.items() if core & known]
    if not core <= set().union(*(_ROLES[kind] for kind in roles)):
        return Role.UNKNOWN
    return Role.OTHER_VARIABLE if Role.OTHER_VARIABLE in roles else _main_role(roles)


def _main_role(roles: list[Role]) -> Role:
    """Of "rain per day" the rain counts, and of "day of year" neither."""
    variables = [kind for kind in roles if kind in (Role.FLOW, Role.RAIN)]
    return Role.COUNTER if roles == [Role.YEAR, Role.DAY] else (variables or roles)[0]


def mentions(name: str, kind: Role) -> bool:
    """Whether any word of a name is one for that role, as “year” is in `YEAR_OF_SURVEY`."""
    return bool(_ROLES[kind] & set(words(name)))


def is_summary(text: str) -> bool:
    """Whether a cell labels a row of totals or means."""
    found = set(words(text)) if len(text) < 30 and not text[:1].isdecimal() else set()
    return bool(found & _SUMMARIES) and found <= _SUMMARIES | _SUMMARY_FILLERS


def is_unit(text: str) -> bool:
    """Whether a cell is a unit or a format, such as `m3/s`, `yyyy-mm-dd` or `20d`."""
    return bool(_UNIT.fullmatch(plain_text(text).casefold()) or parse_unit(text))
