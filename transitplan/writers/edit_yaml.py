"""Changing targets inside a user's own file, and nothing else in it: no comment, and no layout.

`yaml_text` says how a file's text is edited.
"""

import json
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence

import yaml

from transitplan.parsing.tree import Node, plain_key
from transitplan.stars.target import Target
from transitplan.writers.targets_yaml import (
    ephemeris_fields,
    inline,
    kept_lists,
    optional_fields,
    place_fields,
    scalar,
    target_lines,
)
from transitplan.writers.yaml_text import Edit, Value, YamlText, entry_span, indent_of, separator_of

Pairs = Mapping[str, tuple[Node, Node]]  # the nodes of each key and its value, by the key's name


def with_changes(
    text: str, changes: Mapping[Node, tuple[Target, Target]], keeps_ephemerides: bool
) -> str:
    """Return the text with each node changed from its first target to its second."""
    source = YamlText(text)
    edits: list[Edit] = []
    for node, (old, new) in changes.items():
        edits += _target_edits(source, node, old, new, keeps_ephemerides)
    return source.edited(edits)


def with_values(text: str, values: Mapping[Node, Mapping[str, str | None]]) -> str:
    """Return the text with some keys of each mapping set, or emptied by None."""
    source = YamlText(text)
    edits: list[Edit] = []
    for node, wanted in values.items():
        edits += _key_edits(source, node, wanted)
    return source.edited(edits)


def _pairs(node: Node) -> Pairs:
    """Return a mapping's pairs, also by their names as written: the bands G and g differ."""
    plain = {plain_key(key.value or ""): (key, value) for key, value in node.pairs()}
    return plain | {key.value: (key, value) for key, value in node.pairs() if key.value}


def _key_edits(source: YamlText, node: Node, wanted: Mapping[str, Value | None]) -> Iterator[Edit]:
    """Yield the edits that set these keys of a mapping. None empties a key."""
    pairs = _pairs(node)
    for name, value in wanted.items():
        if name in pairs:
            yield from _replaced(source, node, pairs, name, value)
        else:
            yield _added(source, node, pairs, name, value)


def _target_edits(
    source: YamlText, node: Node, old: Target, new: Target, keeps_ephemeris: bool
) -> Iterator[Edit]:
    """Yield the edits that turn one target's entry from `old` into `new`."""
    wanted = _changed_fields(old, new)

    if swap := _swap_with_prior(source, node, old, new):
        yield swap
    else:
        wanted |= _changed_ephemerides(old, new, keeps_ephemeris)

    old_lists = kept_lists(old)
    new_lists = kept_lists(new)
    for name in old_lists | new_lists:
        entries = new_lists.get(name, [])
        edits = _edits_inside_list(source, node.get(name), old_lists.get(name, []), entries)
        if edits is None:
            wanted[name] = entries or None
        else:
            yield from edits

    yield from _key_edits(source, node, wanted)


def _swap_with_prior(source: YamlText, node: Node, old: Target, new: Target) -> Edit | None:
    """Make the user's own text the prior, or the ephemeris again, if that is what has happened.

    Only its key is replaced, so it keeps its comments.
    """
    pairs = _pairs(node)
    if new.prior == old.ephemeris and "ephemeris" in pairs and "prior" not in pairs:
        key, _ = pairs["ephemeris"]
        fitted = source.pair("ephemeris", ephemeris_fields(new.ephemeris), node)
        return source.start(key), source.end(key), fitted + separator_of(node) + source.key("prior")
    if old.prior == new.ephemeris and not new.prior:
        return _prior_back(source, pairs)
    return None


def _changed_ephemerides(
    old: Target, new: Target, keeps_ephemeris: bool
) -> dict[str, Value | None]:
    """Return the ephemeris and the prior, where they are to be written anew."""
    wanted: dict[str, Value | None] = {}
    if not (keeps_ephemeris and new.ephemeris == old.ephemeris):
        wanted["ephemeris"] = ephemeris_fields(new.ephemeris)
    if new.prior != old.prior:
        wanted["prior"] = ephemeris_fields(new.prior) if new.prior else None
    return wanted


def _edits_inside_list(
    source: YamlText, node: Node | None, earlier: list[str], entries: list[str]
) -> list[Edit] | None:
    """Return the edits that change a list where it stands, or None if it must be written anew."""
    if not (earlier and entries and node and _is_own_list(source, node)):
        return None
    if len(earlier) <= len(entries):
        return list(_list_edits(source, node, earlier, entries))

    lost = _only_loss(earlier, entries)
    if lost is None:
        return None
    return [(*entry_span(source, node, lost), "")]


def _prior_back(source: YamlText, pairs: Pairs) -> Edit | None:
    """Make the prior's own text the ephemeris again, if it still follows the one we wrote."""
    if "ephemeris" not in pairs or "prior" not in pairs:
        return None
    names = list(pairs)
    start = source.start(pairs["ephemeris"][0])
    end = source.end(pairs["prior"][0])

    is_next = names.index("prior") == names.index("ephemeris") + 1
    if not is_next or "#" in source.text[start:end]:
        return None
    return start, end, source.key("ephemeris")


def _only_loss(earlier: list[str], entries: list[str]) -> int | None:
    """Return the index of the entry that a list has lost, if nothing else in it has changed."""
    for i in range(len(earlier)):
        if earlier[:i] + earlier[i + 1 :] == entries:
            return i
    return None


def _changed_fields(old: Target, new: Target) -> dict[str, Value | None]:
    """Return the keys of one value that differ, with None for any that has gone."""
    before = {"name": scalar(old.name)} | place_fields(old) | optional_fields(old)
    after = dict.fromkeys(before) | {"name": scalar(new.name)}
    after |= place_fields(new) | optional_fields(new)
    return {key: value for key, value in after.items() if before.get(key, "") != value}


def _list_edits(
    source: YamlText, node: Node, earlier: Sequence[str], entries: Sequence[str]
) -> Iterator[Edit]:
    """Rewrite only those entries of a list that have changed, and append the new ones."""
    for item, old_entry, entry in zip(node.value, earlier, entries, strict=False):
        if entry != old_entry:
            yield source.start(item), source.end(item), source.flow(entry)
    yield from _appended(source, node, entries[len(earlier) :])


def _is_own_list(source: YamlText, node: Node) -> bool:
    """Say whether a node is a list that is written in this place, and not an alias of another."""
    return not (node.is_scalar or node.is_mapping or source.is_alias(node))


def _replaced(
    source: YamlText, holder: Node, pairs: Pairs, name: str, value: Value | None
) -> Iterator[Edit]:
    """Give a key that is there a new value, or empty it."""
    key, old = pairs[name]
    if isinstance(value, Mapping) and old.is_mapping and not old.is_flow:
        yield from _block_edits(source, old, dict(value))
    elif isinstance(value, Mapping) and old.is_flow:
        start = source.start(old)
        end = source.end(old)
        yield start, end, source.flow(value)

        # Any comments from inside the brackets move to the end of the line.
        comments = re.findall(r"(?<=\s)#.*", source.text[start:end])
        line_end = source.line_end(end)
        yield line_end, line_end, "".join(f" {comment}" for comment in comments)
    elif value is None and _can_lose(holder, key):
        yield _removed(source, holder, key, old)
    else:
        text = source.pair(name, "null" if value is None else value, holder)
        yield source.start(key), source.end(old), text


def _can_lose(holder: Node, key: Node) -> bool:
    """Say whether a key's line can go. The first has the dash, and a merge would fill the gap."""
    return not (holder.is_flow or key is holder.value[0] or holder.get("<<"))


def _added(source: YamlText, holder: Node, pairs: Pairs, name: str, value: Value | None) -> Edit:
    """Add a key: before the ephemeris if it takes one line, and otherwise at the end."""
    pair = source.pair(name, value or "null", holder)
    takes_one_line = holder.is_flow or isinstance(value, str)
    if takes_one_line and "ephemeris" in pairs:
        key, _ = pairs["ephemeris"]
        start = source.start(key)
        return start, start, pair + separator_of(holder)

    end = source.end(holder.value[-1])
    if not holder.is_flow:
        end = source.line_end(end)
    return end, end, separator_of(holder) + pair


def _removed(source: YamlText, holder: Node, key: Node, value: Node) -> Edit:
    """Remove a key of a block with its line, but for a comment on it."""
    start = source.start(key)
    end = source.end(value)
    line_end = source.line_end(end)

    comment = source.text[end:line_end].strip()
    if comment:
        return start, line_end, comment
    previous_line_end = start - len(indent_of(holder)) - 1
    return previous_line_end, line_end, ""


def _block_edits(source: YamlText, node: Node, fields: dict[str, str]) -> Iterator[Edit]:
    """Make a block hold just these fields. Keys that stay keep their order and their comments."""
    for key, value in node.pairs():
        new = fields.pop(plain_key(key.value), None)
        if new is None:
            yield _removed(source, node, key, value)
        else:
            yield source.start(key), source.end(value), f"{key.value}: {new}"

    end = source.line_end(source.end(node))
    yield end, end, "".join(f"\n{indent_of(node)}{key}: {value}" for key, value in fields.items())


def _appended(source: YamlText, node: Node, entries: Sequence[str]) -> Iterator[Edit]:
    if node.is_flow:
        end = source.end(node.value[-1])
        yield end, end, "".join(f", {source.flow(entry)}" for entry in entries)
    else:
        end = source.line_end(source.end(node))
        dash = _dash(source, node)
        yield end, end, "".join(f"\n{dash}{entry}" for entry in entries)


def _dash(source: YamlText, node: Node) -> str:
    """Return how the entries of a block list begin."""
    line_start = source.line_start(source.start(node))
    dashes = re.findall(r"(?m)^ *-(?=\s)", source.text[line_start : source.end(node)])
    return f"{dashes[0]} "


def with_targets_added(text: str, listed: Node, targets: Sequence[Target]) -> str:
    """Return the text with more entries at the end of its list of targets."""
    source = YamlText(text)
    if listed.is_flow:
        entries = [
            json.dumps(yaml.safe_load("\n".join(target_lines(one))), ensure_ascii=False)
            for one in targets
        ]
        end = source.end(listed.value[-1])
        return source.edited([(end, end, "".join(f", {entry}" for entry in entries))])

    end = source.line_end(source.end(listed))
    dash = _dash(source, listed)
    next_line = "\n" + " " * len(dash)
    entries = [f"\n{dash}" + next_line.join(target_lines(one)) for one in targets]
    return source.edited([(end, end, "".join(entries))])


def without_sharing(text: str, root: Node, changing: Iterable[Node]) -> str:
    """Write out each alias of anything in the targets that are to change.

    Other targets, which share those values through YAML's anchors, then keep what they have.
    """
    source = YamlText(text)
    inside = " ".join(text[source.start(node) : source.end(node)] for node in changing)
    anchors = {f"*{name}" for name in re.findall(r"&([\w-]+)", inside)}

    def edits(node: Node) -> Iterator[Edit]:
        if source.is_alias(node):
            start = source.start(node)
            end = source.end(node)
            if text[start:end] in anchors:
                yield start, end, _written_out(node)
        elif not node.is_scalar:
            yield from (edit for child in node.value for edit in edits(child))

    return source.edited(edits(root))


def _written_out(node: Node) -> str:
    """Write a node on one line, with no anchors or aliases."""
    if node.is_scalar:
        if node.value is None:
            return "null"
        if re.fullmatch(r"<<|-?\d[\d.e+-]*", node.value):  # the merge key, or a number
            return str(node.value)
        return scalar(node.value)

    if node.is_mapping:
        return inline({_written_out(key): _written_out(value) for key, value in node.pairs()})
    return f"[{', '.join(map(_written_out, node.value))}]"
