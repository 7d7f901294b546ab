"""Times that stand in the header: months, days, hours, years or dates across."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..parsing.dates import parse_clock
from ..parsing.headers import Role, is_summary, role
from ..parsing.ids import listed, match_ids
from ..parsing.months import months_among
from ..parsing.sheets import Sheet
from ..parsing.times import are_serial_dates, is_date, is_water_year
from ..runtime.errors import KarizError
from ..runtime.messages import tr
from .columns import holds_numbers, is_gap
from .saved_reading import DAYS, GAUGES, HOURS, MONTHS, TIMES, Reading, Use
from .time_columns import is_year

_NUMBERED = re.compile(r"(\D*?)[ _.]?(\d\d?)(\D*)")
_ORDINAL = re.compile(r"(?<=\d)(?:st|nd|rd|th)$")
_MONTH_WORD = re.compile(r"|m|thg|tháng|月|월")


@dataclass(frozen=True)
class TimesAcross:
    """`kind` is one of `ACROSS`. `numbers` are the month, day or hour of each column of values.

    `jalali` is the calendar, if the names of months tell it.
    """

    kind: str
    numbers: dict[int, float]
    jalali: bool | None = None
    doubt: str = ""


def find_times_across(
    sheet: Sheet,
    given: Mapping[int, Use],
    parts: Mapping[Use, int],
    reading: Reading,
    known: Sequence[str],
) -> TimesAcross:
    """What the header says of time. `parts` are the columns of times, and `known` are ids."""
    taken = {*parts.values(), *(column for column, use in given.items() if use != Use.VALUE)}
    free = [column for column in range(len(sheet.names)) if column not in taken]
    if reading.across:
        return _as_stated(sheet, free, given, reading)
    matched = match_ids([sheet.names[column] for column in free], known) >= 0
    if matched.sum() > 2:
        free = [c for c, own in zip(free, matched) if not own or sheet.names[c].isdecimal()]
    found = None
    if Use.DAY not in parts and (Use.DATE in parts or Use.MONTH in parts):
        found = _days(sheet, free, parts)
    if found is None and Use.MONTH not in parts:
        stations = matched.sum() >= 6 and not _has_ids(sheet, free, parts)
        found = _named_months(sheet, free, Use.DATE not in parts)
        if found is None and Use.YEAR in parts and not stations:
            found = _twelve_columns(sheet, free, parts)
    if found is None and not {Use.DATE, Use.YEAR} & set(parts):
        found = _dates(sheet, free)
    return found or _hours(sheet, free, parts) or TimesAcross(GAUGES, {})


def time_label(name: str) -> str:
    """The year or date in the name of a column, such as `P1988` or `X2019.01.31`."""
    match = None if is_date(name) else re.fullmatch(r"\D*(\d[\d./_-]{2,}\d)\D*", name)
    return match[1] if match else name


def _as_stated(
    sheet: Sheet, free: Sequence[int], given: Mapping[int, Use], reading: Reading
) -> TimesAcross:
    """Columns whose names do not tell their month, day or hour are taken in order."""
    kind, names = reading.across, sheet.names
    if kind == GAUGES:
        return TimesAcross(kind, {})
    chosen = [column for column in free if given.get(column) == Use.VALUE]
    if kind == TIMES:
        dated = _dates(sheet, free)
        return TimesAcross(
            kind, dict.fromkeys(sorted({*chosen, *(dated.numbers if dated else ())}), 0)
        )
    most = {MONTHS: 12, DAYS: 31, HOURS: 24}[kind]
    if len(chosen) < 2:
        unknown = (c for c in free if c in chosen or _may_be_time(sheet, c))
        numbered = [group for group in _numbered(sheet, free).values() if len(group) == most]
        chosen = list(numbered[0]) if numbered else list(unknown)
    months = months_among([names[column] for column in chosen]) if kind == MONTHS else {}
    if months and len(months) == len(chosen):
        return TimesAcross(kind, {chosen[at]: m for at, (m, _) in months.items()}, months[0][1])
    if kind == HOURS and (clocks := _hours(sheet, chosen, {Use.DAY: -1})):
        return clocks
    for group in _numbered(sheet, chosen).values():
        if len(group) == len(chosen) and sheet.headed and max(group.values()) <= most:
            return TimesAcross(kind, dict(group))
    if len(chosen) != most:
        raise KarizError(
            tr(
                "“{layer}” has {count} columns of values, where {wanted} are needed: {fields}. "
                "Set the role of each.",
                layer=sheet.name,
                count=len(chosen),
                wanted=most,
                fields=listed([names[column] for column in chosen], 40),
            )
        )
    if kind != MONTHS:
        return TimesAcross(kind, {column: at + (kind == DAYS) for at, column in enumerate(chosen)})
    first = 0 if reading.months_from_start else max(reading.year_start - 1, 0)
    return TimesAcross(kind, {column: (at + first) % 12 + 1 for at, column in enumerate(chosen)})


def _numbered(sheet: Sheet, free: Sequence[int]) -> dict[tuple[str, str], dict[int, int]]:
    """Columns named like `Chuva01`, with their numbers, by what stands before and after those."""
    groups: dict[tuple[str, str], dict[int, int]] = {}
    for column in free:
        if match := _NUMBERED.fullmatch(_ORDINAL.sub("", sheet.names[column].casefold())):
            groups.setdefault((match[1], match[3]), {})[column] = int(match[2])
    return groups


def _days(sheet: Sheet, free: Sequence[int], parts: Mapping[Use, int]) -> TimesAcross | None:
    """Columns numbered 1 to 31 beside months, if some months lack the last."""
    groups = {
        key: group
        for key, group in _numbered(sheet, free).items()
        if sorted(group.values()) == list(range(1, 32))
        and (sheet.headed and holds_numbers(sheet.columns[min(group)]))
        and role(" ".join(key)) != Role.FLAG
    }
    # `Chuva01Status` and `QVALUE1` qualify `Chuva01` and `VALUE1`.
    stems = {key: "".join(key) for key in groups}
    plain = [k for k in groups if not any(o != k and stems[o] in stems[k] for o in groups)]
    plain = [key for key in plain if not stems[key].endswith("flag")]
    days = groups[plain[0]] if plain else _unnamed_days(sheet, free)
    if not days:
        return None
    last = sheet.columns[max(days, key=days.__getitem__)]
    if np.bincount(last.codes).max() < len(sheet) / 4 and "" not in last.texts:
        return None
    if Use.DATE in parts and not _are_months(sheet.columns[parts[Use.DATE]].sample(2000)):
        return None
    if len(plain) > 1:
        raise _two_sets(sheet, [sheet.names[min(groups[key])] for key in plain])
    return TimesAcross(DAYS, dict(days))


def _unnamed_days(sheet: Sheet, free: Sequence[int]) -> dict[int, int]:
    """31 columns with no header, of which the last three have gaps as the short months do."""
    if sheet.headed or len(free) < 31:
        return {}
    gaps = {column: sheet.columns[column].where(is_gap).mean() for column in free}
    for last in free:
        run = range(last - 30, last + 1)
        if set(run) <= set(free) and gaps[last] - gaps[last - 1] > 0.2 and gaps[last - 1] > 0:
            return {column: day for day, column in enumerate(run, start=1)}
    return {}


def _are_months(dates: Sequence[str]) -> bool:
    """Whether the dates have no day, or all have the first."""
    firsts = (1 in map(int, re.findall(r"\d+", text)[:3]) or text[6:8] == "01" for text in dates)
    return all(
        (len(text) <= 8 and not text[7:].isdecimal()) or first for text, first in zip(dates, firsts)
    )


def _named_months(sheet: Sheet, free: Sequence[int], undated: bool) -> TimesAcross | None:
    """Columns named as months. Twelve in a row may have a few names that are not known."""
    named = {free[at]: month for at, month in months_among([sheet.names[c] for c in free]).items()}
    months = {column: month for column, (month, _) in named.items()}
    unknown = [column for column in free if column in months or _may_be_time(sheet, column)]
    if len(set(months.values())) < (max(3, min(len(unknown) // 3, 6)) if undated else 6):
        return None
    if len(set(months.values())) < len(months):
        raise _two_sets(sheet, [sheet.names[column] for column in months])
    offsets = {(month - column) % 12 for column, month in months.items()}
    runs = [
        range(start, start + 12)
        for start in unknown
        if set(months) <= set(range(start, start + 12)) <= set(unknown)
    ]
    if len(offsets) == 1 and runs:
        offset = offsets.pop()
        run = next((run for run in runs if (run[0] + offset) % 12 == 1), runs[0])
        months = {column: (column + offset - 1) % 12 + 1 for column in run}
    return TimesAcross(MONTHS, dict(months), next(iter(named.values()))[1])


def _twelve_columns(
    sheet: Sheet, free: Sequence[int], parts: Mapping[Use, int]
) -> TimesAcross | None:
    """Twelve columns beside years are months or gauges. With no sign of which, it is an error."""
    repeated = _has_ids(sheet, free, parts)
    for (before, after), group in _numbered(sheet, free).items():
        if sorted(group.values()) == list(range(1, 13)) and sheet.headed:
            word = f"{before} {after}".strip()
            if repeated or _MONTH_WORD.fullmatch(word) or role(word) in (Role.MONTH, Role.RAIN):
                return TimesAcross(MONTHS, dict(group))
            raise _months_or_gauges(sheet, list(group))
    run = [c for c in free if c > parts[Use.YEAR] and _may_be_time(sheet, c, letters=True)]
    total = len(run) == 13 and _is_total(sheet, run)
    names = [sheet.names[column] for column in run[:12]]
    if len(run) != 12 + total or run[11] - run[0] != 11:
        return None
    initials = "".join(name[0] for name in names).upper()
    if (september := (initials * 2).find("SOND")) >= 0 and "MAM" in initials * 2:
        return TimesAcross(
            MONTHS, {c: (at - september + 8) % 12 + 1 for at, c in enumerate(run[:12])}
        )
    if repeated or total:
        likely = True
    elif sheet.headed and any(len(name) < 2 or re.search(r"\d", name) for name in names):
        return None
    else:
        likely = not sheet.headed or max(map(len, names)) <= 4 or _are_seasonal(sheet, run)
    if not likely and role(sheet.names[parts[Use.YEAR]]) != Role.YEAR:
        raise _months_or_gauges(sheet, run)
    if likely and all(map(is_water_year, sheet.columns[parts[Use.YEAR]].sample())):
        raise KarizError(
            tr(
                "“{layer}” has water years, and months across whose names are not known. Say that "
                "the columns of values are months, and in which month the years start.",
                layer=sheet.name,
            )
        )
    doubt = (
        tr("The twelve fields {first} to {last} were taken as the months of the year, in order.")
        if likely
        else tr("The twelve fields {first} to {last} were taken as gauges, and not as months.")
    ).format(first=names[0], last=names[-1])
    numbers = dict(zip(run, np.arange(1.0, 13).tolist())) if likely else {}
    return TimesAcross(MONTHS if likely else GAUGES, numbers, doubt=doubt)


def _dates(sheet: Sheet, free: Sequence[int]) -> TimesAcross | None:
    names = {column: time_label(sheet.names[column]) for column in free}
    serials = [column for column, name in names.items() if re.fullmatch(r"\d{5}", name)]
    found = [
        [column for column, name in names.items() if test(name)]
        for test in (is_water_year, is_date, is_year)
    ]
    found += [serials] * are_serial_dates([int(names[column]) for column in serials])
    columns = max(found, key=len)
    words = {
        re.sub(r"[\d\W_]", "", sheet.names[c]): c for c in columns if names[c] != sheet.names[c]
    }
    if len(words) > 1:
        raise _two_sets(sheet, [sheet.names[column] for column in words.values()])
    if columns is found[1] and len(found) > 3:
        columns = sorted(columns + serials)
    return TimesAcross(TIMES, dict.fromkeys(columns, 0)) if len(columns) > 1 else None


def _hours(sheet: Sheet, free: Sequence[int], parts: Mapping[Use, int]) -> TimesAcross | None:
    hours = {c: 24 * parse_clock(sheet.names[c]) for c in free if ":" in sheet.names[c]}
    hours = {column: hour for column, hour in hours.items() if np.isfinite(hour)}
    dated = Use.DATE in parts or Use.DAY in parts
    return TimesAcross(HOURS, hours) if dated and len(hours) > 1 else None


def _has_ids(sheet: Sheet, free: Sequence[int], parts: Mapping[Use, int]) -> bool:
    """Whether the rows are of gauges or days, so that the columns cannot be gauges."""
    years = sheet.columns[parts[Use.YEAR]].texts if Use.YEAR in parts else []
    named = any(role(sheet.names[column]) in (Role.ID, Role.NAME) for column in free)
    return named or 0 < len(years) <= len(sheet) / 2


def _may_be_time(sheet: Sheet, column: int, letters: bool = False) -> bool:
    """Whether a column holds numbers, under a name that says nothing else."""
    name = sheet.names[column]
    unknown = role(name) == Role.UNKNOWN or (letters and len(name) == 1)
    return unknown and not is_summary(name) and holds_numbers(sheet.columns[column])


def _are_seasonal(sheet: Sheet, columns: Sequence[int]) -> bool:
    """Whether each column's median is near the next one's, round the year. Gauges have no order."""
    texts = ([text.replace(",", ".") for text in sheet.columns[c].sample()] for c in columns)
    numbers = [[float(text) for text in own if re.fullmatch(r"\d+\.?\d*", text)] for own in texts]
    if not all(numbers):
        return False
    anomalies = np.array(list(map(np.median, numbers)))
    anomalies -= anomalies.mean()
    return bool(anomalies @ np.roll(anomalies, 1) > 0.5 * (anomalies @ anomalies))


def _is_total(sheet: Sheet, columns: Sequence[int]) -> bool:
    """Whether the last column is the sum of the others, in most of the first rows."""
    sums = []
    for row in map(sheet.row, range(min(len(sheet), 20))):
        texts = [row[column].replace(",", ".") for column in columns]
        if all(re.fullmatch(r"\d+\.?\d*", text) for text in texts):
            sums.append(np.isclose(sum(map(float, texts[:-1])), float(texts[-1]), 0.01))
    return bool(sums) and bool(np.mean(sums) > 0.5)


def _months_or_gauges(sheet: Sheet, columns: Sequence[int]) -> KarizError:
    return KarizError(
        tr(
            "In “{layer}”, the twelve fields {fields} could be months or gauges. Say which, or "
            "give the stations.",
            layer=sheet.name,
            fields=listed([sheet.names[column] for column in columns], 12),
        )
    )


def _two_sets(sheet: Sheet, names: Sequence[str]) -> KarizError:
    return KarizError(
        tr(
            "“{layer}” has more than one set of times across: {fields}. Say which holds "
            "the values.",
            layer=sheet.name,
            fields=listed(names, 24),
        )
    )
