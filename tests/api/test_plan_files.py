"""What a plan, a field and a folder of requests leave on disk or say of themselves."""

import pytest
from made_up_stars import field_of
from sample_night import plan_of

import transitplan as tp
from transitplan.api.output import program_of
from transitplan.api.plan import nights_to_draw
from transitplan.api.site_editing import save_site
from transitplan.parsing.forms import StaleFormError


@pytest.mark.parametrize("used_in", [None, "/srv/plans"])
def test_ekos_finds_its_sequences_where_the_plan_will_be_used(tmp_path, used_in):
    plan_of(exposure="30s").write(tmp_path / "ekos", "ekos", used_in=used_in)
    listed = (tmp_path / "ekos/transits.esl").read_text(encoding="utf-8")
    assert f"<Sequence>{used_in or (tmp_path / 'ekos').resolve()}" in listed


def test_a_telescopes_plans_have_no_rows_by_target():
    assert program_of("acp", None).name == "acp"
    with pytest.raises(tp.InputError, match="cannot be written in the acp format"):
        program_of("acp", None, by_target=True)


def test_a_notebook_has_the_plans_title():
    assert ">Plan of 1 event at Observatorio del Teide." in plan_of()._repr_html_()


def test_an_empty_plan_draws_its_first_night():
    [night] = nights_to_draw(plan_of(min_altitude=89)._listing)
    assert night.day.isoformat() == "2027-01-18"


@pytest.mark.parametrize(
    ("kept", "period"),
    [("", 1), ("- {name: X b, ra: 97.6, dec: 29.7, ephemeris: {epoch: 2461411.5, period: 2.7}}", 2.7)],
)
def test_a_frames_centre_is_kept_with_the_files_own_ephemeris(write, kept, period):
    path = write("mine.yaml", kept)
    field = field_of(write, [(0, 0, 12), (90, 40, 12.2)], frame="10x8 arcmin", update=path)
    [target] = tp.read_targets(path)
    assert target.ephemeris.period == period
    assert target.centre_ra_deg == pytest.approx(field.centre[0], abs=1e-4)
    assert target.centre_dec_deg == pytest.approx(field.centre[1], abs=1e-4)


def test_an_empty_plan_that_never_sent_anything_has_no_requests(tmp_path):
    plan_of(site="lco-1m0-tfn", min_altitude=89).write(tmp_path / "requests", "lco", proposal="KEY2027A-001")
    with pytest.raises(tp.InputError, match="there are no requests here"):
        tp.submit_requests(tmp_path / "requests", url="http://127.0.0.1:9")


@pytest.mark.parametrize(
    ("key", "seen", "typed", "words"),
    [
        ("latitude", "39", "41", "changed to '40' elsewhere"),
        ("name", "Roof", "Yard", "was changed elsewhere"),
        ("horizon", "", "0 30", "was changed elsewhere"),
    ],
)
def test_a_clash_in_a_site_file_quotes_the_other_value_if_that_is_a_line(write, key, seen, typed, words):
    path = write("site.yaml", "latitude: 40\nlongitude: -3\nhorizon: [[0, 10], [90, 20]]\n")
    with pytest.raises(StaleFormError, match=words):
        save_site(path, {key: typed}, {key: seen})
