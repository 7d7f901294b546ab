"""Coordinates in the columns of a table: their names, their forms, and places that cannot be."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..runtime.arrays import Array
from .headers import EASTINGS, LATITUDES, LONGITUDES, NORTHINGS, words
from .numbers import latin_digits

_PART = r"(\d{1,2}(?:[.,٫]\d+)?)"
_ANGLE = re.compile(
    rf"([nsew+-]?) *(\d{{1,3}}(?:[.,٫]\d+)?) *(?:(?:[°º˚d:_ -]|درجه) *(?:{_PART} *"
    rf"(?:(?:['′’‘´m:_ -]|دقیقه) *(?:{_PART} *(?:[\"″”“]|''|′′|’’|ثانیه)?)?)?)?)? *([nsew]?)"
)
_DEGREES, _MINUTES, _SECONDS = {"deg", "d", "درجه"}, {"min", "m", "دقیقه"}, {"sec", "s", "ثانیه"}
_ZONE = re.compile(r"(?:utm|zone)? *(\d\d?)(?:\.0)? *([c-x]?)")
_BAND_S = (3.5e6, 4.45e6)  # the northings of UTM's latitude band S, 32° to 40° north
# Networks in which one station is ten times as far out as nine tenths of them are hardly met. A
# place at exactly 0, 0 is suspect much sooner.
_FAR, _FAR_AT_ZERO = 10, 3


class Pair(NamedTuple):
    """The columns of a place. Each side has one name, or those of degrees, minutes and seconds."""

    east: tuple[str, ...]
    north: tuple[str, ...]
    named_degrees: bool


def coordinate_pairs(names: Sequence[str]) -> list[Pair]:
    """The columns that are named alike but for east and north: longitudes first, plain names first.

    >>> coordinate_pairs(["rain", "X_UTM", "Y_UTM"])
    [Pair(east=('X_UTM',), north=('Y_UTM',), named_degrees=False)]
    """
    pairs = []
    for eastings, northings in ((LONGITUDES, LATITUDES), (EASTINGS, NORTHINGS)):
        east, north = _by_rest(names, eastings), _by_rest(names, northings)
        shared = [rest for rest in east if rest in north]
        split = [rest for part in (_DEGREES, _MINUTES, _SECONDS) for rest in shared if rest & part]
        found = [[rest] for rest in sorted(shared, key=lambda r: ("dec" not in r, len(r)))]
        if len(split) > 1 and split[0] & _DEGREES:
            found = [rests for rests in found if rests[0] not in split] + [split[:3]]
        pairs += [
            Pair(
                tuple(east[r] for r in rests),
                tuple(north[r] for r in rests),
                eastings is LONGITUDES,
            )
            for rests in found
        ]
    return pairs


def parse_angle(text: str) -> float:
    """Degrees from `51-15-00`, `51°15'00"E` or `33.5 S`; NaN for any other text."""
    match = _ANGLE.fullmatch(latin_digits(text).lower())
    if not match or (match[1] and match[5]):
        return math.nan
    degrees, minutes, seconds = (float(re.sub("[,٫]", ".", match[i] or "0")) for i in (2, 3, 4))
    if minutes >= 60 or seconds > 60 or (match[3] and degrees % 1):
        return math.nan
    angle = degrees + minutes / 60 + seconds / 3600
    return -angle if (match[1] or match[5]) in ("-", "s", "w") else angle


def unpack_angles(points: Array) -> Array | None:
    """(n, 2) degrees from 511500 or 5115 for 51°15′; None unless all the points have that form."""
    size = np.abs(points[np.isfinite(points).all(axis=1)])
    for scale in (1, 100):
        degrees, rest = np.divmod(np.abs(points) * scale, 10_000)
        minutes, seconds = np.divmod(rest, 100)
        if scale == 100:
            minutes, seconds = rest / 100, 0 * rest
        fits = not np.any((degrees > (180, 90)) | (minutes >= 60) | (seconds >= 60))
        if len(size) and fits and size.max() * scale >= 20_000:
            return np.sign(points) * (degrees + minutes / 60 + seconds / 3600)
    return None


def in_degree_range(points: Array) -> bool:
    """Whether all the finite (n, 2) points could be longitudes and latitudes."""
    return not np.any((points < (-180, -90)) | (points > (360, 90)))


def look_like_degrees(points: Array) -> bool:
    """Whether (n, 2) points are in the range of degrees, and lie well away from 0, 0.

    A plot's own grid in metres can be in that range too, but it starts near its origin.
    """
    known = points[np.isfinite(points).all(axis=1)]
    if not len(known) or not in_degree_range(known):
        return False
    low, high = known.min(axis=0), known.max(axis=0)
    return bool(np.hypot(*np.maximum(np.maximum(low, -high), 0)) > (high - low).max() / 2)


def look_like_minutes(points: Array) -> bool:
    """Whether degrees such as 51.45 seem to mean 51°45′: by chance that is under 1 in 10,000."""
    known = points[np.isfinite(points).all(axis=1)]
    fractions = np.unique(np.abs(known)) % 1
    wide = len(known) > 0 and np.ptp(known, axis=0).min() > 1
    return bool(wide and len(set(fractions.round(4).tolist())) >= 18 and fractions.max() < 0.6)


def utm_codes(texts: Sequence[str], northings: Array) -> Array | None:
    """The (n,) EPSG codes of zones like `39` or `39S`, 0 for none; None if they are not zones."""
    codes = np.zeros(len(texts), int)
    for row, text in enumerate(texts):
        match = _ZONE.fullmatch(latin_digits(text).lower())
        if text and not (match and 1 <= int(match[1]) <= 60):
            return None
        if match:
            band_s = _BAND_S[0] < northings[row] < _BAND_S[1]
            south = "" < match[2] < "n" or (match[2] == "s" and not band_s)
            codes[row] = (32700 if south else 32600) + int(match[1])
    zones = codes[codes > 0] % 100
    return codes if len(zones) and np.ptp(zones) <= 3 else None  # Iran spans four


def stray_rows(points: Array) -> tuple[Array, Array]:
    """Of (n, 2) points: the rows at 0, 0 away from the rest, and other rows far from the rest."""
    known = np.isfinite(points).all(axis=1)
    at_zero = known & (points == 0).all(axis=1)
    rest = points[known & ~at_zero]
    if len(rest) < 3:
        return np.zeros(0, int), np.zeros(0, int)
    distances = np.hypot(*(points - np.median(rest, axis=0)).T)
    usual = np.sort(distances[known & ~at_zero])[-1 - max(len(rest) // 10, len(rest) > 3)]
    zeros = at_zero & (distances > _FAR_AT_ZERO * usual) & (usual > 0)
    far = known & ~at_zero & (distances > _FAR * usual) & (usual > 0)
    return np.flatnonzero(zeros), np.flatnonzero(far)


def _by_rest(names: Sequence[str], axis: frozenset[str]) -> dict[frozenset[str], str]:
    """The names that have a word of the axis, by their other words."""
    found: dict[frozenset[str], str] = {}
    for name in names:
        bracketed = set(words(re.sub(r"[()\[\]]", " ", name)))
        parts = set(words(name)) | (bracketed & (axis | _DEGREES | _SECONDS | _MINUTES - {"m"}))
        rest = frozenset(parts - LONGITUDES - LATITUDES - EASTINGS - NORTHINGS - {"شرقی", "شمالی"})
        # E and N alone are too often evaporation and a count.
        if parts & axis - {"e", "n"} or (parts & axis and "utm" in parts):
            found.setdefault(rest, name)
    return found
