"""Opening a file, and decoding it however it was saved."""

import re
from os import PathLike
from pathlib import Path

from transitplan.errors import InputError
from transitplan.parsing import encodings
from transitplan.words import did_you_mean

# The Archive's whole PS table, with every column, is about half of this.
MOST_BYTES = 256 * 2**20

# A file that has any of these is binary, or is in an encoding that we did not recognize.
_CONTROL_CODES = "".join(chr(code) for code in range(32) if chr(code) not in "\t\n\f\r")

_FENCE = re.compile(r"^```\w*[ \t]*$", re.MULTILINE)  # around text that was copied from Markdown

FileName = str | PathLike[str]


def read_bytes(path: FileName) -> bytes:
    """Return a file's content, or say why it cannot be read."""
    file = Path(path)
    try:
        with file.open("rb") as stream:
            # A pipe has no size, so the read is limited too.
            if file.stat().st_size <= MOST_BYTES:
                data = stream.read(MOST_BYTES + 1)
                if len(data) <= MOST_BYTES:
                    return data
    except FileNotFoundError:
        nearby = [other.name for other in file.parent.glob("*")]
        fix = did_you_mean(file.name, nearby, "Check the path.")
        raise InputError("no such file", fix, str(path)) from None
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", error)
        raise InputError(f"cannot be read ({reason})", "Check the path.", str(path)) from None

    cause = f"larger than the limit of {MOST_BYTES >> 20} MB"
    raise InputError(cause, "Split it, or drop columns.", str(path))


def decode(data: bytes, file: str) -> str:
    """Return text with plain line ends."""
    mark, encoding = encodings.encoding_of(data)
    fix = "Save it as text in UTF-8, or as xlsx. Unpack it if it is compressed."
    content = data.removeprefix(mark)
    try:
        text = encodings.decoded(content, encoding)
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise InputError(f"this is not whole text in {encoding.upper()}", fix, file, line) from None

    # DOS programs end a file with Ctrl-Z, and a file that was joined from several has marks inside.
    text = text.rstrip("\x1a\x00").replace("\ufeff", "")
    if "\r" in text:
        text = re.sub("\r+\n|\r", "\n", text)

    places = [text.index(code) for code in _CONTROL_CODES if code in text]
    if places:
        first = min(places)
        cause = f"this is not plain text: it has the control code {ord(text[first]):#04x}"
        raise InputError(cause, fix, file, text.count("\n", 0, first) + 1)

    if not encoding.startswith("utf"):
        encodings.warn_of_guess(text, encoding, file)
    if "```" in text:
        text = _FENCE.sub("", text)
    return text


def read_text(path: FileName) -> str:
    """Return a file's text."""
    return decode(read_bytes(path), str(path))
