"""The works that methods paragraphs cite."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Reference:
    """How a work is cited in the text, and its entry in the list."""

    short: str
    entry: str


ANSELIN_1995 = Reference(
    "Anselin, 1995",
    "Anselin, L. (1995). Local indicators of spatial association—LISA. Geographical Analysis, "
    "27(2), 93–115.",
)
CHENG_2008 = Reference(
    "Cheng et al., 2008",
    "Cheng, K.-S., Lin, Y.-C. and Liou, J.-J. (2008). Rain-gauge network evaluation and "
    "augmentation using geostatistics. Hydrological Processes, 22(14), 2554–2564.",
)
CHOKMANI_2004 = Reference(
    "Chokmani and Ouarda, 2004",
    "Chokmani, K. and Ouarda, T.B.M.J. (2004). Physiographical space-based kriging for regional "
    "flood frequency estimation at ungauged sites. Water Resources Research, 40(12), W12514.",
)
CRESSIE_1993 = Reference(
    "Cressie, 1993", "Cressie, N. (1993). Statistics for Spatial Data, revised edition. Wiley."
)
DEUTSCH_1997 = Reference(
    "Deutsch, 1997",
    "Deutsch, C.V. (1997). Direct assessment of local accuracy and precision. In Baafi, E.Y. and "
    "Schofield, N.A. (eds), Geostatistics Wollongong ’96, 115–125. Kluwer.",
)
DEUTSCH_1998 = Reference(
    "Deutsch and Journel, 1998",
    "Deutsch, C.V. and Journel, A.G. (1998). GSLIB: Geostatistical Software Library and User’s "
    "Guide, 2nd edition. Oxford University Press.",
)
FOTHERINGHAM_2002 = Reference(
    "Fotheringham et al., 2002",
    "Fotheringham, A.S., Brunsdon, C. and Charlton, M. (2002). Geographically Weighted Regression: "
    "The Analysis of Spatially Varying Relationships. Wiley.",
)
FOTHERINGHAM_2017 = Reference(
    "Fotheringham et al., 2017",
    "Fotheringham, A.S., Yang, W. and Kang, W. (2017). Multiscale geographically weighted "
    "regression (MGWR). Annals of the American Association of Geographers, 107(6), 1247–1265.",
)
GOOVAERTS_1997 = Reference(
    "Goovaerts, 1997",
    "Goovaerts, P. (1997). Geostatistics for Natural Resources Evaluation. Oxford University "
    "Press.",
)
HANDCOCK_1993 = Reference(
    "Handcock and Stein, 1993",
    "Handcock, M.S. and Stein, M.L. (1993). A Bayesian analysis of kriging. Technometrics, 35(4), "
    "403–410.",
)
HIRSCH_1984 = Reference(
    "Hirsch and Slack, 1984",
    "Hirsch, R.M. and Slack, J.R. (1984). A nonparametric trend test for seasonal data with serial "
    "dependence. Water Resources Research, 20(6), 727–732.",
)
HUANG_2010 = Reference(
    "Huang et al., 2010",
    "Huang, B., Wu, B. and Barry, M. (2010). Geographically and temporally weighted regression for "
    "modeling spatio-temporal variation in house prices. International Journal of Geographical "
    "Information Science, 24(3), 383–401.",
)
MATHERON_1963 = Reference(
    "Matheron, 1963",
    "Matheron, G. (1963). Principles of geostatistics. Economic Geology, 58(8), 1246–1266.",
)
MORAN_1950 = Reference(
    "Moran, 1950",
    "Moran, P.A.P. (1950). Notes on continuous stochastic phenomena. Biometrika, 37(1/2), 17–23.",
)
NASH_1970 = Reference(
    "Nash and Sutcliffe, 1970",
    "Nash, J.E. and Sutcliffe, J.V. (1970). River flow forecasting through conceptual models, part "
    "I: a discussion of principles. Journal of Hydrology, 10(3), 282–290.",
)
PATTERSON_1971 = Reference(
    "Patterson and Thompson, 1971",
    "Patterson, H.D. and Thompson, R. (1971). Recovery of inter-block information when block sizes "
    "are unequal. Biometrika, 58(3), 545–554.",
)
PETTITT_1979 = Reference(
    "Pettitt, 1979",
    "Pettitt, A.N. (1979). A non-parametric approach to the change-point problem. Applied "
    "Statistics, 28(2), 126–135.",
)
SEN_1968 = Reference(
    "Sen, 1968",
    "Sen, P.K. (1968). Estimates of the regression coefficient based on Kendall’s tau. Journal of "
    "the American Statistical Association, 63(324), 1379–1389.",
)
SKOIEN_2006 = Reference(
    "Skøien et al., 2006",
    "Skøien, J.O., Merz, R. and Blöschl, G. (2006). Top-kriging – geostatistics on stream "
    "networks. Hydrology and Earth System Sciences, 10(2), 277–287.",
)
VER_HOEF_2010 = Reference(
    "Ver Hoef and Peterson, 2010",
    "Ver Hoef, J.M. and Peterson, E.E. (2010). A moving average approach for spatial statistical "
    "models of stream networks. Journal of the American Statistical Association, 105(489), 6–18.",
)
