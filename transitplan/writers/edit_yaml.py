"""Changing ephemerides, and single keys of targets, inside a user's own targets file, and nothing else in it."""

import re
from collections.abc import Mapping

from transitplan.parsing.documents import is_json
from transitplan.parsing.tree import Node, plain_key
from transitplan.stars.target import Target
from transitplan.writers.targets_yaml import ephemeris_fields, optional_fields

Edit = tuple[int, int, str]  # from, to, and the new text


class _Text:
    def __init__(self, text: str) -> None:
        self.text, self.is_json = text, is_json(text)
        self._line_starts = [0, *(found.end() for found in re.finditer("[\n\x85\u2028\u2029]", text))]

    def start(self, node: Node) -> int:
        return int(self._line_starts[node.start.line] + node.start.column)

    def end(self, node: Node) -> int:
        """Return where a node's last value ends. A block's own end mark lies past the comments after it."""
        while not node.is_scalar and not node.is_flow:
            node = node.value[-1]
        return int(self._line_starts[node.end.line] + node.end.column)

    def line_end(self, position: int) -> int:
        found = self.text.find("\n", position)
        return len(self.text) if found < 0 else found


def with_changes(text: str, changes: Mapping[Node, tuple[Target, Target]]) -> str:
    """Return the text with each node changed from its first target to its second, keeping comments and layout."""
    source = _Text(text)
    edits = []
    for node, (old, new) in changes.items():
        before = optional_fields(old)
        changed = {key: value for key, value in optional_fields(new).items() if before.get(key) != value}
        edits += _key_edits(source, node, changed) + _edits(source, node, ephemeris_fields(new.ephemeris))
    pieces, done = [], 0
    for start, end, piece in sorted(edits, key=lambda edit: edit[:2]):
        pieces += [text[done:start], piece]
        done = end
    return "".join([*pieces, text[done:]])


def _key_edits(source: _Text, target: Node, fields: dict[str, str]) -> list[Edit]:
    """Replace the values of some of a target's keys, and put those that it lacks before its ephemeris."""
    pairs = {plain_key(key.value or ""): (key, value) for key, value in target.pairs()}
    edits = []
    for name, text in fields.items():
        key, value = pairs.get(name) or pairs.get("ephemeris") or next(target.pairs())
        start, pair = source.start(key), _json_pair(name, text) if source.is_json else f"{name}: {text}"
        if name in pairs:
            edits.append((start, len(source.text[: source.end(value)].rstrip()), pair))
        else:
            edits.append((start, start, pair + (", " if target.is_flow else "\n" + " " * key.start.column)))
    return edits


def _edits(source: _Text, target: Node, fields: dict[str, str]) -> list[Edit]:
    node = target.get("ephemeris")
    if node is None:  # it is merged in from another target, so the caller's check will refuse the result
        return []
    if node.is_flow:
        start, end = source.start(node), source.end(node)
        comments = "".join(f" {found}" for found in re.findall(r"(?<=\s)#.*", source.text[start:end]))
        pairs = [_json_pair(key, value) if source.is_json else f"{key}: {value}" for key, value in fields.items()]
        line_end = source.line_end(end)
        return [(start, end, f"{{{', '.join(pairs)}}}"), (line_end, line_end, comments)]

    edits: list[Edit] = []
    indent = " " * node.value[0].start.column
    for key, value in node.pairs():
        start, end, new = source.start(key), source.end(value), fields.pop(plain_key(key.value), None)
        line_end = source.line_end(end)
        if new is not None:
            edits.append((start, end, f"{key.value}: {new}"))
        elif comment := source.text[end:line_end].strip():
            edits.append((start, line_end, comment))
        else:
            edits.append((start - len(indent) - 1, line_end, ""))
    return [
        *edits,
        (line_end, line_end, "".join(f"\n{indent}{key}: {value}" for key, value in fields.items())),
    ]


def _json_pair(key: str, value: str) -> str:
    if " " in value and value[0] not in '["':  # text, or a number with its unit
        return f'"{key}": "{value}"'
    return f'"{key}": ' + re.sub(r'(?<![\w".])([A-Za-z]\w*)(?![\w"])', r'"\1"', value)
