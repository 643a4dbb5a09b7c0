"""A target."""

from __future__ import annotations

import math
import zlib
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from operator import attrgetter
from typing import TYPE_CHECKING, Any, Literal, cast

import numpy as np

from transitplan.arrays import Array, OneOrMany
from transitplan.ephemeris import orbit
from transitplan.ephemeris.assumed import with_assumed_errors
from transitplan.ephemeris.model import Ephemeris, check_cycle
from transitplan.ephemeris.secondary import Phase, expected_phase
from transitplan.ephemeris.sigma import Uncertainty
from transitplan.errors import InputError, warn
from transitplan.forecast.beforehand import Traits
from transitplan.foreign import icrs_place, in_unit, without_units
from transitplan.sky.time_systems import FIRST_JD, LAST_JD, SYSTEMS
from transitplan.stars.curves import Curve
from transitplan.stars.history import History
from transitplan.stars.names import is_of_a_planet, is_variable_star
from transitplan.stars.observations import Timing
from transitplan.stars.posterior import Posterior, Watch
from transitplan.stars.prediction import Dates, Predicted, julian_dates, predicted, to_barycentre
from transitplan.stars.published import Published
from transitplan.words import html_table, name_key

if TYPE_CHECKING:
    from astroplan import EclipsingSystem, FixedTarget
    from astropy.coordinates import SkyCoord

EventKind = Literal["primary", "secondary"]

_FALSE_POSITIVES = {"fp", "fa", "falsepositive", "falsealarm", "refuted", "retracted"}
# The disposition of an eclipsing binary.
BINARY = "EB"
_UNITS = dict.fromkeys(("ra_deg", "dec_deg", "omega_deg", "omega_error_deg"), "deg")
_UNITS |= dict.fromkeys(
    ("duration_days", "secondary_duration_days", "ttv_days", "timing_error_days"), "d"
)
_UNITS |= {
    "depth_ppt": "1e-3",
    "secondary_depth_ppt": "1e-3",
    "magnitude": "mag",
    "temperature_k": "K",
    "systemic_velocity_kms": "km/s",
}
_USUAL_BANDS = ("V", "G", "R", "TESS", "Kp")
_SAME_STAR_MAG = 0.5
# Empty nights are flagged once they leave the ephemeris less than this share of its trust.
_DISTRUSTED = 0.5


@dataclass(frozen=True, repr=False)
class Target:
    """A star with an ephemeris, which is held in central form wherever that is known.

    The fields that are not listed here are the keys of a targets file, with the unit in the name.
    Each takes a quantity too.

    Parameters
    ----------
    name : str
    ra_deg, dec_deg : float
        ICRS.
    ephemeris : Ephemeris
    duration_days : float, optional
        From first to last contact.
    timings : tuple
        The mid-times that are kept, each with ``time``, ``error``, ``system``, ``is_secondary``,
        ``source`` and ``is_ignored``. `record_timing` adds one.
    not_seen : tuple
        The start and end, as Julian dates in UTC, of each span in which the star was watched and
        nothing happened.
    secondary_not_seen : tuple
        The same for secondary eclipses.
    prior : Ephemeris, optional
        The ephemeris that the timings were added to.

    Examples
    --------
    >>> ephemeris = tp.Ephemeris(2459000.25, 1.5, 1e-4, 1e-6, form="central")
    >>> target = tp.Target("Example b", 97.6, -0.67, ephemeris)
    >>> target.flags
    ('no_duration',)
    """

    name: str
    ra_deg: float
    dec_deg: float
    ephemeris: Ephemeris
    duration_days: float | None = None
    depth_ppt: float | None = None
    magnitude: float | None = None
    band: str | None = None
    priority: int = 3
    aliases: tuple[str, ...] = ()
    reference: str | None = None
    notes: str | None = None
    disposition: str | None = None
    ttv_days: float | None = None
    timing_error_days: float | None = None
    eccentricity: float | None = None
    omega_deg: float | None = None
    secondary_phase: float | None = None
    secondary_duration_days: float | None = None
    max_visits: int | None = None
    remarks: tuple[str, ...] = ()
    # For each key of the file, the text and what it was read as, so that a writer can keep the
    # spelling.
    written: Mapping[str, tuple[str, object]] = field(default_factory=dict, compare=False)
    eccentricity_error: float | None = None
    omega_error_deg: float | None = None
    secondary_phase_error: float | None = None
    secondary_depth_ppt: float | None = None
    timings: tuple[Timing, ...] = ()
    prior: Ephemeris | None = None
    prior_secondary_phase: float | None = None
    prior_secondary_phase_error: float | None = None
    # The duration and the depth that a catalogue's radii and period give, which settle a dispute
    # between sources.
    from_geometry: tuple[float | None, float | None] = field(default=(None, None), compare=False)
    magnitudes: Mapping[str, float] = field(default_factory=dict, hash=False)
    temperature_k: float | None = None
    not_seen: tuple[tuple[float, float], ...] = ()
    centre_ra_deg: float | None = None
    centre_dec_deg: float | None = None
    forecast: str | None = None
    forecast_time_system: str | None = None
    # What the forecast's file holds.
    published: Published | None = field(default=None, compare=False)
    secondary_not_seen: tuple[tuple[float, float], ...] = ()
    forecast_columns: Mapping[str, str] = field(default_factory=dict, hash=False)
    forecast_error_unit: str | None = None
    systemic_velocity_kms: float | None = None

    def __post_init__(self) -> None:
        without_units(self, _UNITS)
        if not (math.isfinite(self.ra_deg) and -90 <= self.dec_deg <= 90):
            raise InputError(
                f"{self.name}: RA {self.ra_deg} and Dec {self.dec_deg} are not a place in the sky"
            )
        object.__setattr__(self, "ephemeris", self.ephemeris.normalized())
        object.__setattr__(self, "prior", self.prior and self.prior.normalized())
        if self.magnitudes and self.magnitude is None:
            band = next(
                (band for band in _USUAL_BANDS if band in self.magnitudes),
                next(iter(self.magnitudes)),
            )
            object.__setattr__(self, "magnitude", self.magnitudes[band])
            object.__setattr__(self, "band", band)

    def __repr__(self) -> str:
        return f"<Target {self.name}: period {self.ephemeris.period:.7g} d>"

    def _repr_html_(self) -> str:
        facts = {
            "RA, Dec": f"{self.ra_deg:.5f}°, {self.dec_deg:+.5f}°",
            **dict(self.ephemeris.in_words),
            "Duration": f"{24 * self.duration_days:.3g} h" if self.duration_days else "",
            "Depth": f"{self.depth_ppt:.3g} ppt" if self.depth_ppt else "",
            "Magnitudes": ", ".join(
                f"{band} {value:g}" for band, value in self.all_magnitudes.items()
            ),
            "Timings kept": str(len(self.timings) or ""),
            "Flags": ", ".join(self.flags),
            "Reference": self.reference or "",
        }
        return html_table(self.name, [fact for fact in facts.items() if fact[1]])

    @classmethod
    def from_coord(
        cls, name: str, coord: SkyCoord | FixedTarget, ephemeris: Ephemeris, **fields: object
    ) -> Target:
        """Make a target at a `SkyCoord` in any frame, or at a `FixedTarget`, with any other
        fields.
        """
        star = icrs_place(coord)
        ra_deg = in_unit(star.lon, "deg", "coord")
        dec_deg = in_unit(star.lat, "deg", "coord")
        return cls(name, ra_deg, dec_deg, ephemeris, **cast(Any, fields))

    @classmethod
    def from_system(
        cls, system: EclipsingSystem, star: SkyCoord | FixedTarget, **fields: object
    ) -> Target:
        """Make a target of an `astroplan.EclipsingSystem`, whose epoch is taken to be barycentric,
        and its star.
        """
        if isinstance(own := getattr(system, "target", None), Target):
            return replace(own, **cast(Any, fields))
        name = system.name or getattr(star, "name", None) if hasattr(star, "coord") else system.name
        omega = system.argument_of_periapsis
        shape = {
            "eccentricity": system.eccentricity,
            "omega_deg": math.degrees(in_unit(omega, "rad", "omega")),
        }
        given = {
            "duration_days": system.duration,
            **(shape if system.eccentricity else {}),
            **fields,
        }
        return cls.from_coord(
            name or "Unnamed", star, Ephemeris(system.epoch, system.period), **given
        )

    def check_epoch(self) -> None:
        """Refuse an epoch that is no full Julian date, from which every time would be wrong."""
        if not FIRST_JD < (epoch := self.ephemeris.epoch) < LAST_JD:
            fix = (
                f"If it is BTJD, give to_bjd_tdb({epoch:.10g}, "
                "'BTJD', ra, dec). Likewise for BKJD or MJD."
            )
            raise InputError(
                f"{self.name}: the epoch {epoch:.10g} is not a full Julian date in BJD_TDB", fix
            )

    @property
    def all_magnitudes(self) -> dict[str, float]:
        """Every magnitude by its band.

        If `magnitude` contradicts `magnitudes`, it was edited, and alone counts.
        """
        if self.magnitude is None:
            return {}
        band = self.band or "V"
        is_edited = abs(self.magnitudes.get(band, self.magnitude) - self.magnitude) > _SAME_STAR_MAG
        return {band: self.magnitude} if is_edited else {**self.magnitudes, band: self.magnitude}

    @property
    def coord(self) -> SkyCoord:
        """The position as a `SkyCoord`."""
        from astropy.coordinates import SkyCoord

        return SkyCoord(self.ra_deg, self.dec_deg, unit="deg")

    @property
    def fixed_target(self) -> FixedTarget:
        """The star as an `astroplan.FixedTarget`."""
        from astroplan import FixedTarget

        return FixedTarget(self.coord, name=self.name)

    @property
    def as_pointed_at(self) -> Target:
        """The target at the place where a telescope should point, which is its frame's centre if it
        has one.
        """
        if self.centre_ra_deg is None or self.centre_dec_deg is None:
            return self
        return replace(self, ra_deg=self.centre_ra_deg, dec_deg=self.centre_dec_deg)

    @property
    def is_false_positive(self) -> bool:
        """Whether the disposition says that this is no planet."""
        return (
            self.disposition is not None
            and name_key(self.disposition).rstrip(".") in _FALSE_POSITIVES
        )

    @cached_property
    def flags(self) -> tuple[str, ...]:
        """What an observer should know about this target's predictions."""
        flags = [*self.ephemeris.flags, *self.remarks]
        if self.published:  # plans rest on the table, and not on the ephemeris
            flags = [flag for flag in flags if flag not in ("no_errors", "contradicted")]
        if _has_assumed_errors(self):
            flags.append("errors_assumed")
        if self.duration_days is None:
            flags.append("no_duration")
        if self.is_false_positive:
            flags.append("false_positive")
        if self.published and np.isnan(self.published.errors).any():
            flags.append("no_errors")
        if self.published and self.curve and self.curve.contradiction:
            flags.append("contradicted")
        if self.not_seen and _is_distrusted(self.posterior):
            flags.append("not_seen")
        if self.secondary_not_seen and _is_distrusted(self._secondary_posterior):
            flags.append("secondary_not_seen")
        return tuple(dict.fromkeys(flags))

    @cached_property
    def uncertainty(self) -> Uncertainty:
        """All that goes into a transit's σ."""
        ephemeris = self.ephemeris
        if _has_assumed_errors(self):
            ephemeris = with_assumed_errors(ephemeris)
        return ephemeris.uncertainty.scattered(self.ttv_days)

    @cached_property
    def secondary(self) -> Phase:
        """The phase of the secondary eclipse as ``value``, with its ``error``."""
        return expected_phase(
            (self.secondary_phase, self.secondary_phase_error),
            (self.eccentricity, self.eccentricity_error),
            (self.omega_deg, self.omega_error_deg),
            self.ephemeris.period,
            self.ephemeris.calibration is not None,
        )

    @cached_property
    def secondary_uncertainty(self) -> Uncertainty:
        """All that goes into a secondary's σ.

        Timed secondaries can be better known than the transits or the phase.
        """
        uncertainty = self.uncertainty
        error = self.secondary.error * self.ephemeris.period
        if self.ephemeris.secondary_covariances and self.ephemeris.checksum == checksum_of(self):
            epoch, period, change = self.ephemeris.secondary_covariances
            return uncertainty._replace(
                epoch=uncertainty.epoch + 2 * epoch + error**2,
                epoch_period=uncertainty.epoch_period + period,
                epoch_change=uncertainty.epoch_change + change,
            )
        return uncertainty._replace(jitter=uncertainty.jitter + error**2)

    @cached_property
    def curve(self) -> Curve | None:
        """What gives the transits' times and σ, if they do not keep to the ephemeris."""
        if not (self.ephemeris.model or self.published):
            return None
        return Curve(self.ephemeris, self.uncertainty, history_of(self), self.published)

    @cached_property
    def posterior(self) -> Posterior | None:
        """The weights of the aliases and the offsets, if there are aliases or empty nights."""
        if not self.not_seen and self.ephemeris.n_aliases == 1:
            return None
        history = history_of(self)
        watches = [self._watch(span, "primary", history) for span in self.not_seen]
        return Posterior(self.ephemeris, history, watches)

    @cached_property
    def _secondary_posterior(self) -> Posterior | None:
        if not self.secondary_not_seen:
            return None
        history = history_of(self)
        watches = [self._watch(span, "secondary", history) for span in self.secondary_not_seen]
        return Posterior(replace(self.ephemeris, min_period=None), history, watches)

    def _watch(self, span: tuple[float, float], kind: EventKind, history: History) -> Watch:
        start, end = (SYSTEMS["JD_UTC"].convert(jd, (self.ra_deg, self.dec_deg)) for jd in span)
        cycle = self.ephemeris.cycle_at((start + end) / 2)
        duration = self.duration_days
        if kind == "secondary":
            cycle -= self.secondary.value
            duration = secondary_duration(self)

        sigma = float(np.nan_to_num(self.sigma(cycle, kind)))
        timed = history.timings
        is_refuted = bool(np.any(timed.times[timed.is_secondary == (kind == "secondary")] > start))
        return Watch(start, end, self.time(round(cycle), kind), sigma, duration or 0.0, is_refuted)

    @property
    def same_event_days(self) -> float:
        """How near two predicted times must be to be those of one event."""
        if self.ephemeris.n_aliases == 1:
            return self.ephemeris.period / 2
        return min(0.1, self.ephemeris.period / 2)

    @cached_property
    def secondary_curve(self) -> Curve | None:
        """What gives the secondaries' times and σ, if they do not keep to the ephemeris."""
        if not self.curve:
            return None
        phase = self.secondary
        error = phase.error * self.ephemeris.period
        return Curve(
            self.ephemeris,
            self.secondary_uncertainty,
            history_of(self),
            self.published,
            phase.value,
            error,
        )

    def time(self, cycle: OneOrMany, kind: EventKind = "primary") -> OneOrMany:
        """Return the BJD_TDB of a cycle's transit or of the secondary after it, with any TTVs.

        Parameters
        ----------
        cycle : int or array
        kind : {'primary', 'secondary'}
        """
        cycle, curve, _ = self._of_kind(cycle, kind)
        if curve:
            return shaped_as(cycle, curve.at(np.ravel(cycle)).times)
        return self.ephemeris.time(cycle)

    def sigma(self, cycle: OneOrMany, kind: EventKind = "primary") -> OneOrMany:
        """Return the 1σ error in days of that time, or NaN if it is unknown.

        Parameters
        ----------
        cycle : int or array
            For a date, use `predict`.
        kind : {'primary', 'secondary'}
        """
        cycle, curve, uncertainty = self._of_kind(cycle, kind)
        if curve:
            return shaped_as(cycle, curve.at(np.ravel(cycle)).sigmas)
        return uncertainty.sigma(cycle - self.ephemeris.cycle)

    def _of_kind(
        self, cycle: OneOrMany, kind: EventKind
    ) -> tuple[OneOrMany, Curve | None, Uncertainty]:
        """Return the cycle with the event's phase added, and what gives its time and σ."""
        check_cycle(cycle)
        if isinstance(cycle, list | tuple):
            return self._of_kind(np.array(cycle), kind)
        if kind == "primary":
            return cycle, self.curve, self.uncertainty
        if kind == "secondary":
            return cycle + self.secondary.value, self.secondary_curve, self.secondary_uncertainty
        raise InputError(f"unknown kind {kind!r}", "Use primary or secondary.")

    def predict(self, when: Dates, kind: EventKind = "primary") -> Predicted:
        """Return the event that is nearest to a date, or to each of several.

        Parameters
        ----------
        when : Time, datetime, date, str or float, or a list of them
            A number is a Julian date, and a bare date is its noon in UTC.
        kind : {'primary', 'secondary'}

        Returns
        -------
        tuple
            It has ``cycle``, ``mid`` as a `Time`, and ``sigma`` as a `Quantity`. ``mid`` is when
            the event is seen from the Earth, in UTC. `time` gives the cycle's BJD_TDB.

        Examples
        --------
        >>> [target] = tp.read_targets("examples/targets.yaml")
        >>> target.predict("2027-01-05").cycle
        4032
        """
        self.check_epoch()
        if self.ephemeris.n_aliases > 1:
            warn(
                f"{self.name}: the period has aliases, and only the transits that they all share "
                "are given; find_events lists the others"
            )

        place = self.ra_deg, self.dec_deg
        asked = to_barycentre(julian_dates(when), place)

        # With TTVs, the nearest event may be a neighbour of the line's nearest.
        phase = self.secondary.value if kind == "secondary" else 0.0
        by_the_line = np.rint(self.ephemeris.cycle_at(asked) - phase).astype(int)
        nearby = np.add.outer([-1, 0, 1], by_the_line)
        step = np.argmin(np.abs(self.time(nearby, kind) - asked), axis=0) - 1
        cycles = np.asarray(by_the_line + step)

        times = np.asarray(self.time(cycles, kind))
        return predicted(cycles, times, np.asarray(self.sigma(cycles, kind)), place)

    # Names that a release had.
    doubts = property(attrgetter("uncertainty"))
    secondary_doubts = property(attrgetter("secondary_uncertainty"))
    belief = property(attrgetter("posterior"))

    def as_quoted(self) -> Target:
        """Return the target with a catalogue's errors taken as they are quoted."""
        if not self.ephemeris.calibration:
            return self
        return replace(self, ephemeris=replace(self.ephemeris, calibration=None))


def is_binary(target: Target) -> bool:
    """Say whether a target is an eclipsing binary, by the forecast's rule.

    The planets of red dwarfs can be as deep, so a planet's name overrules its depth.
    """
    traits = _traits(target)
    if is_of_a_planet(target.name):
        return traits.is_listed_as_binary

    has_secondaries = any(one.is_secondary for one in target.timings)
    return traits.is_binary(has_secondaries)


def event_word(target: Target | None) -> str:
    """Return what a target's events are called."""
    if target and is_binary(target):
        return "eclipse"
    return "transit"


def _has_assumed_errors(target: Target) -> bool:
    return target.ephemeris.period_error is None and not target.published and is_binary(target)


def _traits(target: Target, prior: Ephemeris | None = None) -> Traits:
    return Traits(
        depth_ppt=target.depth_ppt,
        duration_days=target.duration_days,
        is_flagged="ttv" in (*target.remarks, *(prior.remarks if prior else ())),
        ttv_days=target.ttv_days or 0.0,
        is_variable_star=is_variable_star(target.name),
        is_listed_as_binary=(target.disposition or "").upper() == BINARY,
    )


def _is_distrusted(posterior: Posterior | None) -> bool:
    return posterior is not None and posterior.trust < _DISTRUSTED


def shaped_as(cycle: OneOrMany, values: Array) -> Any:
    """Return a float for one cycle, or an array of the cycles' shape."""
    return values.reshape(np.shape(cycle)) if np.ndim(cycle) else float(values[0])


def posterior_of(target: Target, kind: str) -> Posterior | None:
    """Return what aliases and empty nights say of one kind of event."""
    if kind == "secondary":
        return target._secondary_posterior
    return target.posterior if kind == "primary" else None


def secondary_duration(target: Target) -> float | None:
    """Return the days that a secondary eclipse lasts: as it is given, or else by the shape of the
    orbit.
    """
    if target.secondary_duration_days:
        return target.secondary_duration_days
    if target.duration_days and target.eccentricity and target.omega_deg is not None:
        return target.duration_days * orbit.secondary_duration_ratio(
            target.eccentricity, target.omega_deg
        )
    return target.duration_days


def prior_of(target: Target) -> Ephemeris | None:
    """Return the ephemeris that timings are added to.

    There is none if the target's is a fit to its timings alone.
    """
    if target.prior:
        return target.prior

    ephemeris = target.ephemeris
    n_used = sum(not one.is_ignored for one in target.timings)
    if target.timings and (ephemeris.checksum or ephemeris.model or ephemeris.n_timings == n_used):
        return None
    return replace(ephemeris, checksum=None, model=None)


def assumed_phase(target: Target) -> Phase:
    """Return the phase of the secondaries as it was known before any was timed."""
    if target.prior_secondary_phase is not None:
        return Phase(target.prior_secondary_phase, target.prior_secondary_phase_error or 0.0)
    return replace(target, ephemeris=target.prior or target.ephemeris).secondary


def history_of(target: Target) -> History:
    """Return what a target's forecast rests on."""
    stored = target.ephemeris
    prior = prior_of(target)
    ephemeris = prior or stored
    if stored.min_period and not ephemeris.min_period:  # it was given when the timings were added
        ephemeris = replace(ephemeris, min_period=min(stored.min_period, ephemeris.period))

    # A model that was asked for stays. A prior's own parabola is followed without being asked for.
    model = "auto"
    if "ttv" in stored.remarks and not (prior and "ttv" in prior.remarks):
        model = "ttv"
    elif stored.period_change and not (prior and prior.is_curved):
        model = "quadratic"

    traits = _traits(target, prior)
    place = target.ra_deg, target.dec_deg
    return History(
        target.timings, ephemeris, bool(prior), place, assumed_phase(target), traits, model
    )


def checksum_of(target: Target) -> str:
    """Return a short digest of what a fit writes into a target, by which a later edit by hand is
    noticed.
    """
    e = target.ephemeris
    is_phase_fitted = target.prior_secondary_phase is not None
    numbers = [
        e.epoch_error,
        e.period_error,
        e.period_change,
        e.period_change_error,
        e.covariance,
        e.scatter,
        e.cycle,
    ]
    numbers += [target.secondary_phase, target.secondary_phase_error] if is_phase_fitted else []
    text = f"{e.epoch:.7f} {e.period:.11g} " + " ".join(f"{number or 0:.6g}" for number in numbers)
    return f"c{zlib.crc32(text.encode()):08x}"
