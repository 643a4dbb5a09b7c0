"""The catalogues that we know, each as a table of column names and units, and the usual names in other tables."""

from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Catalogue:
    """How to read one catalogue.

    In `columns`, each key has its columns in order of preference, separated by ``|``, each with its unit
    (or a magnitude's band) after ``@``. Errors take the largest of their columns.
    """

    marks: tuple[str, ...]  # it is this catalogue if it has any of these columns
    columns: Mapping[str, str]
    time_system: str = "BJD"  # where a row does not say
    name_prefix: str = ""
    reference: str = ""
    run_ends: float | None = None  # the end of the continuous run that first-epoch rows were fitted to
    has_several_rows: bool = False
    limit_flags: Mapping[str, str] = field(default_factory=dict)  # columns that mark a value as a mere limit


_ARCHIVE = {
    "ra": "ra|rastr",
    "dec": "dec|decstr",
    "epoch": "pl_tranmid",
    "epoch_error": "pl_tranmiderr1|pl_tranmiderr2",
    "period": "pl_orbper",
    "period_error": "pl_orbpererr1|pl_orbpererr2",
    "star_radius": "st_rad",
    "star_logg": "st_logg",
}

# TESS and Kepler keep time in BJD_TDB, whatever a header calls it.
CATALOGUES = (
    # The NASA Exoplanet Archive's TOI table
    Catalogue(
        ("pl_trandurh", "tfopwg_disp", "toi_created"),
        _ARCHIVE
        | {
            "name": "toi",
            "duration": "pl_trandurh@h",
            "depth": "pl_trandep@ppm",
            "magnitude": "st_tmag@TESS",
            "disposition": "tfopwg_disp",
            "earth_radii": "pl_rade",
        },
        time_system="BJD_TDB",
        name_prefix="TOI-",
        reference="TESS Objects of Interest, NASA Exoplanet Archive",
    ),
    # The NASA Exoplanet Archive's planetary systems
    Catalogue(
        ("pl_name",),
        _ARCHIVE
        | {
            "name": "pl_name",
            "time_system": "pl_tranmid_systemref|pl_tsystemref",
            "duration": "pl_trandur@h",
            "depth": "pl_trandep@%",
            "magnitude": "sy_vmag@V|sy_gaiamag@G|sy_tmag@TESS|sy_kepmag@Kp|sy_jmag@J|sy_kmag@K",
            "eccentricity": "pl_orbeccen",
            "omega": "pl_orblper",
            "disposition": "disposition|soltype",
            "reference": "pl_refname|pl_tranmid_reflink",
            "period_reference": "pl_orbper_reflink",
            "ttv_flag": "ttv_flag",
            "transit_flag": "tran_flag",
            "default_flag": "default_flag",
            "axis": "pl_ratdor",
            "axis_au": "pl_orbsmax",
            "radius_ratio": "pl_ratror",
            "earth_radii": "pl_rade",
            "jupiter_radii": "pl_radj",
            "impact": "pl_imppar",
            "inclination": "pl_orbincl",
            "star_mass": "st_mass",
            "star_density": "st_dens",
        },
        reference="NASA Exoplanet Archive",
        has_several_rows=True,
        limit_flags={"eccentricity": "pl_orbeccenlim", "duration": "pl_trandurlim", "impact": "pl_impparlim"},
    ),
    # The NASA Exoplanet Archive's KOI table
    Catalogue(
        ("koi_time0bk",),
        {
            "name": "kepler_name|kepoi_name",
            "alias": "kepoi_name",
            "ra": "ra|ra_str",
            "dec": "dec|dec_str",
            "epoch": "koi_time0bk",
            "epoch_error": "koi_time0bk_err1|koi_time0bk_err2",
            "period": "koi_period",
            "period_error": "koi_period_err1|koi_period_err2",
            "duration": "koi_duration@h",
            "depth": "koi_depth@ppm",
            "magnitude": "koi_kepmag@Kp",
            "disposition": "koi_disposition|koi_pdisposition",
            "axis": "koi_dor",
            "impact": "koi_impact",
            "earth_radii": "koi_prad",
            "star_radius": "koi_srad",
            "star_logg": "koi_slogg",
        },
        time_system="BKJD",
        reference="Kepler Objects of Interest, NASA Exoplanet Archive",
        run_ends=1591.0,
    ),
    # ExoFOP's TOI list
    Catalogue(
        ("TFOPWG Disposition", "TESS Disposition", "Full TOI ID"),
        {
            "name": "TOI|Full TOI ID",
            "alias": "Planet Name",
            "ra": "RA|RA (deg)|TIC Right Ascension",
            "dec": "Dec|Dec (deg)|TIC Declination",
            "epoch": "Epoch (BJD)|Transit Epoch (BJD)|Epoch (TBJD)@BTJD|Epoch Value@BTJD",
            "epoch_error": "Epoch (BJD) err|Epoch (BJD) error|Transit Epoch (BJD) err|Transit Epoch (BJD) error"
            "|Transit Epoch error|Epoch (TBJD) err|Epoch error",
            "period": "Period (days)|Orbital Period Value",
            "period_error": "Period (days) err|Period (days) error|Period error|Orbital Period Error",
            "duration": "Duration (hours)@h|Duration (hrs)@h|Transit Duration Value@h",
            "depth": "Depth (ppm)@ppm|Depth ppm@ppm|Depth (mmag)@mmag|Depth mmag@mmag|Transit Depth Value@ppm",
            "magnitude": "TESS Mag@TESS|TMag Value@TESS",
            "disposition": "TFOPWG Disposition|TESS Disposition|TOI Disposition",
            "earth_radii": "Planet Radius (R_Earth)",
            "star_radius": "Stellar Radius (R_Sun)",
            "star_mass": "Stellar Mass (M_Sun)",
            "star_logg": "Stellar log(g) (cm/s^2)",
        },
        time_system="BJD_TDB",
        name_prefix="TOI-",
        reference="TESS Objects of Interest, ExoFOP",
    ),
    # ExoClock's planets
    Catalogue(
        ("ephem_mid_time",),
        {
            "name": "name",
            "ra": "ra_j2000",
            "dec": "dec_j2000",
            "epoch": "ephem_mid_time",
            "epoch_error": "ephem_mid_time_e1|ephem_mid_time_e2",
            "period": "ephem_period",
            "period_error": "ephem_period_e1|ephem_period_e2",
            "time_system": "ephem_mid_time_format",
            "duration": "duration_hours@h",
            "depth": "depth_r_mmag@mmag",
            "magnitude": "v_mag@V|r_mag@R|gaia_g_mag@G",
            "eccentricity": "eccentricity",
            "omega": "periastron",
            "reference": "ephem_parameters_ref",
            "axis": "sma_over_rs",
            "radius_ratio": "rp_over_rs",
            "inclination": "inclination",
        },
        reference="ExoClock",
    ),
)

OWN_TABLE = Catalogue((), {})

_USUAL_NAMES = {
    "name": "name planetname targetname objectname planet target object toi system starname star id "
    "designation ticid tic",
    "ra": "ra rightascension ra2000 alpha α",
    "dec": "dec declination decl de dec2000 delta δ",
    "epoch": "t0 tc epoch tmid tm t₀ epocht0 t0epoch midtransit midtransittime transitmidpoint transitepoch "
    "transittime midtime midpoint tzerotr referenceepoch tmin hjd0 bjd0 jd0 m0 jd",
    "period": "period orbitalperiod porb per p",
    "duration": "duration transitduration t14 dur tdur durationt14 eclipseduration",
    "depth": "depth transitdepth eclipsedepth",
    "magnitude": "magnitude vmag v magv mag vmagnitude rmag gmag gaiamag tmag tessmag kepmag",
    "time_system": "timesystem timescale timestandard timeformat",
    "priority": "priority prio",
    "eccentricity": "eccentricity ecc",
    "omega": "omega ω argumentperiastron periastron",
    "reference": "reference ref source",
    "notes": "notes note comments comment remarks",
    "aliases": "aliases alias",
    "n_transits": "ntransits",
} | {
    key: key.replace("_", "")
    for key in ("form", "span", "last_epoch", "covariance", "cycle", "disposition", "ttv", "max_visits", "band")
} | {"secondary_phase": "secondaryphase", "secondary_duration": "secondaryduration", "timing": "timing"}  # fmt: skip
USUAL_NAMES = {key: names.split() for key, names in _USUAL_NAMES.items()}
COLUMN_KEYS = (
    *(key for key in USUAL_NAMES if key != "timing"),
    "epoch_error",
    "period_error",
    "timing_error",
)
UNIT_KINDS = (
    dict.fromkeys(["period", "period_error", "epoch_error", "duration", "secondary_duration"], "time")
    | dict.fromkeys(["span", "ttv", "timing_error"], "time")
    | {"ra": "angle", "dec": "angle", "omega": "angle", "depth": "depth"}
)
