"""Which target a fit is stored in, and what is said of the ephemeris that it replaces."""

from dataclasses import replace

import pytest

import transitplan as tp
from transitplan.api.updating import is_edited
from transitplan.errors import collected_warnings
from transitplan.fitting.result import fit_of_nothing
from transitplan.sky.time_systems import time_system
from transitplan.stars.observations import Timing

OLD = tp.Ephemeris(2459000.5, 3.0, 1e-4, 1e-8, form="central")
NEW = replace(OLD, epoch=2459000.501)
A = tp.Target("Kepler-1 b", 10, 20, OLD)
FIT = fit_of_nothing(A, NEW, "formal")


@pytest.fixture
def store(tmp_path):
    """Store a fit in a file of one target. Return the file's targets, and the warnings."""

    def call(target, fit):
        tp.write_targets([target], tmp_path / "t.yaml")
        with collected_warnings() as warnings:
            tp.update_targets(tmp_path / "t.yaml", [fit])
        return tp.read_targets(tmp_path / "t.yaml"), list(map(str, warnings))

    return call


def test_only_a_fit_that_was_added_to_its_target_brings_that_into_the_file(store):
    other = replace(A, name="Kepler-11 b", dec_deg=50)
    with pytest.raises(tp.InputError, match=r"has no target called Kepler-1 b\. Did you mean 'Kepler-11 b'"):
        store(other, FIT)

    targets, _ = store(other, replace(FIT, is_added=True))
    assert [one.name for one in targets] == ["Kepler-11 b", "Kepler-1 b"]


def test_a_fit_goes_to_the_target_as_the_file_has_it_now(store):
    [stored], warnings = store(replace(A, priority=1), replace(FIT, is_added=True))
    assert stored.priority == 1
    assert stored.ephemeris.epoch == 2459000.501
    assert warnings == []


@pytest.mark.parametrize(("epoch", "is_said"), [(OLD.epoch, False), (2459000.6, True)])
def test_an_ephemeris_that_is_neither_its_prior_nor_a_fit_was_edited_by_hand(store, epoch, is_said):
    target = replace(A, ephemeris=replace(OLD, epoch=epoch), prior=OLD)
    _, warnings = store(target, replace(FIT, is_added=True, prior=OLD))
    assert any(f"edited by hand is replaced; it had the epoch {epoch}" in text for text in warnings) == is_said


def test_a_checksum_that_no_longer_holds_shows_an_edit_of_what_was_fitted():
    marked = replace(A, ephemeris=replace(OLD, checksum="0badf00d"))
    assert not is_edited(marked)
    assert is_edited(replace(marked, prior=OLD))
    assert is_edited(replace(marked, timings=(Timing(2459000.5, 1e-3, time_system("BJD_TDB")),)))


def test_a_sigma_that_grows_with_the_timings_scatter_is_no_harm(store):
    wide = replace(FIT, ephemeris=replace(NEW, epoch_error=0.05))
    [stored], _ = store(A, replace(wide, formal=NEW))
    assert stored.ephemeris.epoch_error == 0.05
    with pytest.raises(tp.InputError, match="would raise next year's σ"):
        store(A, wide)
