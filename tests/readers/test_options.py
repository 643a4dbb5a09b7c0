"""The declared options."""

import contextlib

from helpers import NOISE
from hypothesis import given, settings

import transitplan as tp
from transitplan.readers.options.parsers import CAMPAIGN, FEED, SHARED, moment


@settings(max_examples=300)
@given(NOISE)
def test_any_option_gives_a_value_or_our_error(text):
    for parser in (*SHARED.values(), *CAMPAIGN.values(), *FEED.values(), moment, tp.get_site):
        with contextlib.suppress(tp.InputError):
            assert parser(text) is not None
