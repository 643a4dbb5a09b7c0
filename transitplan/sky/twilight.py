"""The Sun's altitude at sunset (its upper limb, with refraction) and at the end of each twilight."""

TWILIGHTS = {"sunset": -0.833, "civil": -6.0, "nautical": -12.0, "astronomical": -18.0}
