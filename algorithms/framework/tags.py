"""Words that find each tool in the Toolbox. Both languages work, whichever is shown."""

from __future__ import annotations

_TOPICS = {
    "interpolation": "interpolation interpolate kriging geostatistics surface estimate "
    "درون‌یابی میان‌یابی کریجینگ زمین‌آمار پهنه‌بندی تخمین برآورد",
    "variogram": "variogram semivariogram variography sill nugget "
    "واریوگرام نیم‌تغییرنما سمی‌واریوگرام",
    "watershed": "watershed catchment basin drainage حوضه حوزه آبخیز آبریز زیرحوضه",
    "flow": "flow streamflow discharge runoff hydrometric دبی رواناب جریان آبدهی هیدرومتری",
    "ungauged": "ungauged regionalisation regionalization فاقد آمار منطقه‌ای",
    "low flow": "low flow drought q7 q95 duration curve جریان کم خشکسالی منحنی تداوم",
    "terrain": "dem elevation delineation outlet stream ارتفاع رقومی آبراهه فیزیوگرافی",
    "rain": "rain rainfall precipitation بارش بارندگی باران",
    "network": "gauge gage station monitoring network design optimization باران‌سنج ایستگاه شبکه "
    "پایش بهینه‌سازی",
    "river": "river stream sediment salinity quality profile رودخانه رسوب شوری کیفیت",
    "simulation": "simulation stochastic realisation realization uncertainty monte carlo "
    "شبیه‌سازی تحقق عدم قطعیت",
    "risk": "risk hazard probability threshold exceedance ریسک خطر احتمال آستانه",
    "regression": "regression gwr mgwr gtwr water quality رگرسیون وزنی جغرافیایی کیفیت آب",
    "land": "land use cover lulc buffer کاربری اراضی پوشش",
    "series": "time series daily monthly records سری زمانی روزانه ماهانه",
    "gaps": "gap filling missing areal mean بازسازی نواقص آماری",
    "import": "import excel xlsx csv table jalali اکسل جدول شمسی ورود داده",
    "trend": "trend season decomposition روند فصل تجزیه",
    "clusters": "autocorrelation cluster hotspot lisa خودهمبستگی موران خوشه",
    "validation": "validation accuracy اعتبارسنجی صحت",
    "contours": "contour contours isohyet isohyets isohyetal isoline isopleth classes "
    "هم‌باران هم‌بارش هم‌مقدار هم‌تراز منحنی میزان طبقات",
    "flood": "flood frequency return period design peak q100 gev gumbel pearson "
    "سیل سیلاب فراوانی دوره بازگشت طراحی حداکثر لحظه‌ای",
    "site": "site dam intake hydrology streamstats regime ساختگاه سد آبگیر هیدرولوژی رژیم",
    "means": "mean annual long-term normal average climatology میانگین سالانه بلندمدت دوره شاخص",
    "satellite": "satellite reanalysis chirps era5 netcdf merging ماهواره بازتحلیل تلفیق",
    "delivery": "hand over export deliver client layout print pdf package "
    "تحویل خروجی کارفرما چاپ چیدمان",
    "sample": "example demo tutorial نمونه مثال آموزش",
}
_TOOLS = {
    "cokriging": "interpolation, contours",
    "decomposeseries": "series, trend",
    "delineate": "watershed, terrain",
    "durationcurves": "watershed, flow, low flow, ungauged",
    "evaluategauges": "rain, network",
    "fitvariogram": "variogram",
    "floodfrequency": "watershed, flow, flood, ungauged",
    "flowindices": "flow, low flow, series",
    "handover": "delivery",
    "importrecords": "import, series, rain, flow",
    "kriging": "interpolation, rain, contours",
    "krigingseries": "interpolation, series, gaps, rain, satellite",
    "landcovershares": "land",
    "landcoverstudy": "land, regression",
    "lowflowstudy": "watershed, flow, low flow, ungauged",
    "moran": "clusters",
    "nestcatchments": "watershed",
    "optimizegauges": "rain, network",
    "rainfallmapstudy": "interpolation, rain, contours, means",
    "rainfallvariogram": "variogram, rain",
    "raingaugestudy": "rain, network",
    "rankgauges": "rain, network",
    "recordmeans": "means, series, rain, flow",
    "regionalize": "watershed, flow, ungauged",
    "riskmap": "risk, simulation",
    "riskstudy": "risk, simulation",
    "riverflowstudy": "watershed, terrain, flow, low flow, ungauged",
    "riverkriging": "interpolation, river",
    "sampledata": "sample",
    "sedimentstudy": "interpolation, river",
    "sgs": "simulation",
    "sis": "simulation, risk",
    "sitehydrology": "site, watershed, flow, low flow, flood, ungauged, series",
    "sitestudy": "site, watershed, terrain, flow, low flow, flood, ungauged",
    "stgwr": "regression, land",
    "topkriging": "interpolation, watershed, flow, ungauged",
    "topkrigingseries": "interpolation, watershed, flow, ungauged, series",
    "validatesimulation": "simulation, validation",
}
_ARABIC_KEYBOARD = str.maketrans("یک", "يك")


def tags(name: str) -> list[str]:
    """A tool's words, also as they are typed with no half-space or on an Arabic keyboard."""
    topics = _TOOLS[name].split(", ") if name in _TOOLS else []
    words = ["kariz", "کاریز", *(word for topic in topics for word in _TOPICS[topic].split())]
    words += [word.replace("\u200c", "") for word in words]
    words += [word.translate(_ARABIC_KEYBOARD) for word in words]
    return list(dict.fromkeys(words))
