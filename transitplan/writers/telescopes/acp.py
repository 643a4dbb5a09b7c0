"""Plans for ACP. #QUITAT ends a whole plan, so each block has its own, which chains to the next."""

from transitplan.errors import InputError
from transitplan.words import quoted
from transitplan.writers import phrases
from transitplan.writers.telescopes.blocks import MARK, Block, Files, SitePlan, safe_name
from transitplan.writers.telescopes.local_clock import warn_of_changes

# The advice that ends the warning of a change of the clocks.
_IF_THE_CLOCKS_CHANGE = (
    "ACP's times are in UTC, and hold if the computer changes its own clock, so do not set it by "
    "hand"
)


def files(plan: SitePlan) -> Files:
    """Return a folder of plans for each night."""
    warn_of_changes(plan, _IF_THE_CLOCKS_CHANGE)
    made: Files = {}
    for night, blocks in plan.nights:
        digits = max(2, len(str(len(blocks))))
        names = [
            f"{number:0{digits}}_{safe_name(block.name)}.txt"
            for number, block in enumerate(blocks, 1)
        ]
        for block, name, following in zip(blocks, names, [*names[1:], None], strict=True):
            path = plan.folder / str(night.day) / name
            lines = [f"; {MARK} {path}", *_lines(block)]
            if following:
                lines.append(f"#CHAIN {following}")
            made[path] = "".join(f"{line}\r\n" for line in lines).encode("cp1252")
    return made


def _lines(block: Block) -> list[str]:
    """Return a block's directives, and then the line of its target, which they apply to."""
    name = safe_name(block.name, " ")
    exposure = block.exposure_s
    assert exposure  # only a template can stand in for it
    lines = [
        f"; {name}: {block.summary}",
        # The year comes first, as ACP reads dates in the computer's locale.
        f"#WAITUNTIL 1, {block.slew:%Y/%m/%d %H:%M:%S}",
        f"#QUITAT {block.end:%Y/%m/%d %H:%M:%S}",
        f"#COUNT {block.most_exposures(exposure)}",
        f"#INTERVAL {exposure:g}",
        "#BINNING 1",
    ]

    filter_name = block.event.session.telescope.filter
    if filter_name:
        _check_readable(filter_name)
        lines.append(f"#FILTER {filter_name}")

    ra, dec = phrases.coordinates(block.pointing).split()
    lines.append(f"{name}\t{ra}\t{dec}")
    return lines


def _check_readable(filter_name: str) -> None:
    """In a plan a comma separates filters, a semicolon starts a comment, and text is cp1252."""
    as_written = filter_name.encode("cp1252", "replace").decode("cp1252")
    if "," in filter_name or ";" in filter_name or as_written != filter_name:
        raise InputError(
            f"ACP cannot read the filter {quoted(filter_name)}",
            "Give a name with no comma or semicolon, in Latin letters.",
        )
