"""What each format is chosen by, how much it may hold, and what it takes."""

import pytest
from sample_night import plan_of, written

import transitplan as tp
from transitplan.writers import formats


@pytest.mark.parametrize("kinds", [formats.OF_EVENTS, formats.BY_TARGET, formats.OF_FIELDS, formats.OF_FITS])
@pytest.mark.parametrize("path", ["out", "out.txt"])
def test_a_plain_file_gets_the_table(kinds, path):
    assert formats.choose(kinds, None, path).name == "table"


@pytest.mark.parametrize(
    ("name", "most"),
    [("table", 200_000), ("ics", 50_000), ("html", 5000), ("apt", 50_000), ("gemini", 50_000), ("eso", 50_000)],
)
def test_a_format_that_is_read_whole_has_a_limit(name, most):
    kind = formats.choose(formats.OF_EVENTS, name, None)
    kind.check_size(most)
    with pytest.raises(tp.InputError, match=f"{most + 1:,} events are more than the limit of {most:,} for the {name}"):
        kind.check_size(most + 1)


def test_only_nina_and_ekos_take_a_template():
    names = ["nina", "ekos", "acp", "lco"]
    assert [name for name in names if formats.plan_format(name).takes_template] == ["nina", "ekos"]


def test_a_table_in_a_file_is_plain_brief_and_eighty_columns_wide(tmp_path):
    text = written(plan_of(), tmp_path / "plan.txt")
    assert max(map(len, text.splitlines())) <= 80
    assert "\x1b" not in text
    assert "A paper" not in text
