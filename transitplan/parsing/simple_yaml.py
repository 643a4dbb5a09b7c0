"""A short cut for YAML that is only lines of ``key: value``, as a large targets file is.

It takes half the time of libyaml's events. It gives up on anything else, and a property test holds the two equal.
"""

import re
from functools import lru_cache

from transitplan.parsing.tree import MOST_DEPTH, NULLS, Branch, Node

_QUOTED = r'"[^"\\\n\t\x7f-\x9f\u2028\u2029\ufffe\uffff]*"'
_WORD = r"[\w.+/()%;&±-]++(?::[\w.]++)*+"
_PLAIN = rf"(?:[\w.+]|-(?=[\w.])){_WORD.replace('++', '*+', 1)}(?: {_WORD})*+"
_SCALAR = f"{_QUOTED}|{_PLAIN}"
_LINE = re.compile(
    rf"( *+)(?:(- )?(\w{{1,99}}):(?: +(?:({_SCALAR})|(\[(?:{_SCALAR})(?:, (?:{_SCALAR})){{0,9}}\])))?)?"
    r" *(?:(?<![^ ])#[ -~\xa0-\u2027]*)?"
)
_ITEM = re.compile(_SCALAR)


@lru_cache(maxsize=64)  # half the lines of a catalogue are the same in every entry
def _split(line: str) -> tuple[str, ...] | None:
    parts = _LINE.fullmatch(line)
    return parts.groups() if parts else None


def _scalar(text: str, line: int) -> Node:
    return Node(text[1:-1] if text[0] == '"' else None if text in NULLS else text, line)


def simple_tree(text: str) -> Node | None:
    """Return the root of a simple document, or None if it is not simple."""
    documents = Branch([Node(None, 0)], 0, False, False)
    stack, is_open = [(-1, documents)], True  # the open branches with their columns; whether a value is awaited
    for number, line in enumerate(text.split("\n"), 1):
        if not (parts := _split(line)):
            return None
        spaces, dash, key, value, items = parts
        if not key:
            continue
        column = len(spaces)
        if is_open and column > stack[-1][0]:
            stack[-1][1].value[-1] = branch = Branch([], number, not dash, False)
            stack.append((column, branch))
        while stack[-1][0] > column:
            stack.pop()
        at, branch = stack[-1]
        if at != column or branch.is_mapping == bool(dash) or len(stack) > MOST_DEPTH - 2:
            return None
        if dash:
            branch.value.append(branch := Branch([], number, True, False))
            stack.append((column + 2, branch))
        if items:
            node: Node = Branch([_scalar(item, number) for item in _ITEM.findall(items)], number, False, True)
        else:
            node = _scalar(value, number) if value else Node(None, number)
        branch.value += Node(None if key in NULLS else key, number), node
        is_open = not (value or items)
    root: Node = documents.value[0]
    return None if root.is_scalar else root
