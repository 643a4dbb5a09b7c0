"""A telescope with its camera, and the sky above it."""

from dataclasses import dataclass
from typing import NamedTuple


class Exposure(NamedTuple):
    """An exposure that suits a star of some magnitude or, with none, every star."""

    seconds: float
    magnitude: float | None = None


@dataclass(frozen=True)
class Telescope:
    """The aperture is in metres, the readout in days, and the sky in mag/arcsec² with no Moon."""

    aperture: float | None
    filter: str | None
    exposure: Exposure | None
    readout: float
    throughput: float
    mount: str | None
    sky: float

    @property
    def has_exposure(self) -> bool:
        """Whether an exposure is given, or can be worked out."""
        return bool(self.aperture or self.exposure)

    @property
    def may_flip(self) -> bool:
        """Whether it may be on a German mount. Taking a fork for one costs minutes, and the reverse a collision."""
        return self.mount != "fork"
