"""A telescope's figures as people type them."""

import re

from transitplan.errors import InputError
from transitplan.parsing import values
from transitplan.units import SECOND
from transitplan.words import printable, quoted

_METRES = {"m": 1.0, "cm": 0.01, "mm": 0.001, "in": 0.0254, "inch": 0.0254, "inches": 0.0254}
# The sky in V mag/arcsec² for Bortle's classes 1 to 9.
_BORTLE = (21.85, 21.65, 21.4, 20.85, 19.9, 19.1, 18.4, 17.8, 17.2)


def aperture(text: str) -> float:
    """Parse an aperture into metres. A bare 11 may be inches or centimetres, so it needs its unit."""
    value, _, unit, _ = values.measure(re.sub(r"""\s*(?:"|″|”|''|-inch)$""", " in", text.strip()))
    if unit.lower() not in _METRES:
        raise InputError(f"{quoted(text)} has no unit of length", "Write 28cm, 0.4m, 200mm or 11in.")
    return values.between(value * _METRES[unit.lower()], 0.01, 50, " m")


def exposure(text: str) -> tuple[float, float | None]:
    """Parse ``60 s`` or ``60 s at 11 mag`` into seconds, and the magnitude that they suit."""
    length, *star = re.split(r"\s*(?:at|@)\s*", text, maxsplit=1, flags=re.IGNORECASE)
    seconds = values.between(round(values.span(length, "s") / SECOND, 6), 0.001, 3600, " s")
    if not star:
        return seconds, None
    return seconds, values.between(values.bare(re.sub(r"(?i)^mag\w*\s*", "", star[0]), "mag"), -5, 25)


def filter_name(text: str) -> str:
    """Parse the name of a filter, which goes into plans as one line."""
    if not text.strip() or printable(text) != text or len(text) > 40:
        raise InputError(f"{quoted(text)} is no name of a filter", "Give it as your filter wheel has it, such as R.")
    return text.strip()


def sky(text: str) -> float:
    """Parse a sky's brightness in mag/arcsec²."""
    return values.between(values.bare(re.sub(r"\s*mag\b.*", "", text)), 14, 23, " mag/arcsec²")


def bortle(text: str) -> float:
    """Parse a class of Bortle's into a sky's brightness."""
    return _BORTLE[values.whole(text, 1, len(_BORTLE)) - 1]
