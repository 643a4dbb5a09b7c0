"""Changing ephemerides inside a user's targets file, and checking that nothing else changed."""

import string
from collections.abc import Iterable
from pathlib import Path

from transitplan.errors import InputError
from transitplan.parsing import documents
from transitplan.parsing.encodings import WESTERN, encoding_of
from transitplan.parsing.text import FileName, decode, read_bytes
from transitplan.readers import targets_yaml
from transitplan.readers.targets import is_tree
from transitplan.stars.target import Target
from transitplan.words import name_key
from transitplan.writers.atomic import write_file
from transitplan.writers.edit_yaml import with_changes


def edit_targets(path: FileName, changed: Iterable[Target]) -> None:
    """Change some targets of a file in place, keeping its comments, encoding and line ends."""
    file, data = str(path), read_bytes(path)
    text = decode(data, file)
    root = documents.parse(text, file, marked=True) if is_tree(text, file) else None
    if root is None:
        raise InputError("only a targets file can be updated", "Make one with `transitplan import`.", file)
    before = [target for target, _ in targets_yaml.read(root, file)]
    by_name = {name_key(target.name): target for target in changed}
    expected = [by_name.get(name_key(target.name), target) for target in before]
    entries = zip(targets_yaml.entries(root, [], file), before, expected, strict=True)
    edited = with_changes(text, {node: (old, new) for node, old, new in entries if new is not old})
    try:
        new_root = documents.parse(edited, file)
        found = [target for target, _ in targets_yaml.read(new_root, file)] if new_root else []
    except InputError:
        found = []
    if found != expected:
        fix = "Nothing was changed. Give each target its own ephemeris, without YAML anchors or merges."
        raise InputError("the file cannot be edited without touching other entries", fix, file)
    mark, encoding = encoding_of(data)
    original = data[len(mark) :].decode(encoding, "replace")
    if encoding == WESTERN and not set(edited) <= {*original, *string.printable}:  # it was partly UTF-8
        encoding = "utf-8"
    newline = next((ending for ending in ("\r\n", "\r") if ending in original), "\n")
    write_file(Path(path), mark + edited.replace("\n", newline).encode(encoding))
