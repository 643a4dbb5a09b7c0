"""Opening a file, and decoding it however it was saved."""

import codecs
import re
from os import PathLike
from pathlib import Path

from transitplan.errors import InputError, warn
from transitplan.words import did_you_mean, quoted

# The Archive's whole PS table, with every column, is about half of this.
MOST_BYTES = 256 * 2**20

# UTF-32's little-endian mark starts with UTF-16's, so it comes first.
_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
]
_CONTROL_CODES = "".join(chr(code) for code in range(32) if chr(code) not in "\t\n\f\r")
_CONTROL_CODE = re.compile(f"[{_CONTROL_CODES}]")

_STRAY_BYTE = re.compile(r"[\udc80-\udcff]")
_FENCE = re.compile(r"^```\w*[ \t]*$", re.MULTILINE)  # around text that was copied from Markdown

FileName = str | PathLike[str]


def read_bytes(path: FileName) -> bytes:
    """Return a file's content, or say why it cannot be read."""
    file = Path(path)
    try:
        with file.open("rb") as stream:
            too_large = file.stat().st_size > MOST_BYTES
            data = b"" if too_large else stream.read(MOST_BYTES + 1)
    except FileNotFoundError:
        nearby = [other.name for other in file.parent.glob("*")]
        raise InputError("no such file", did_you_mean(file.name, nearby, "Check the path."), str(path)) from None
    except (OSError, ValueError) as error:
        raise InputError(
            f"cannot be read ({getattr(error, 'strerror', error)})", "Check the path.", str(path)
        ) from None
    if too_large or len(data) > MOST_BYTES:
        raise InputError(f"larger than the limit of {MOST_BYTES >> 20} MB", "Split it, or drop columns.", str(path))
    return data


def encoding_of(data: bytes) -> tuple[bytes, str]:
    """Return the byte-order mark, if there is one, and the encoding."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return mark, encoding
    head = data[:400]
    for zeros, encoding in [(head[1::2], "utf-16-le"), (head[::2], "utf-16-be")]:
        if zeros.count(0) > len(head) / 4:
            return b"", encoding
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        return b"", "cp1252"
    return b"", "utf-8"


def _decode_legacy(data: bytes, file: str) -> str:
    """Read as Windows-1252 whatever is not UTF-8, and show what that makes of it, since no file says so."""
    text = data.decode("utf-8", "surrogateescape")
    first = _STRAY_BYTE.search(text)
    text = _STRAY_BYTE.sub(lambda byte: bytes([ord(byte[0]) - 0xDC00]).decode("cp1252", "replace"), text)
    if first and not _CONTROL_CODE.search(text):
        line, rest = len(text[: first.end()].splitlines()), text[first.start() :][:20].splitlines()[0]
        sample = text[: first.start()][-10:].rpartition("\n")[2] + rest
        warn(
            f"{file}, line {line}: not UTF-8, so read as Windows-1252: {quoted(sample)}. "
            "If that is wrong, save it as UTF-8"
        )
    return text


def decode(data: bytes, file: str) -> str:
    """Return text with plain line ends."""
    mark, encoding = encoding_of(data)
    fix = "Save it as text in UTF-8, or as xlsx. Unpack it if it is compressed."
    try:
        text = _decode_legacy(data, file) if encoding == "cp1252" else data[len(mark) :].decode(encoding)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise InputError(f"this is not whole text in {encoding.upper()}", fix, file, line) from None
    # DOS programs end a file with Ctrl-Z, and a file that was joined from several has marks inside.
    text = text.rstrip("\x1a\x00").replace("\ufeff", "")
    text = re.sub("\r+\n|\r", "\n", text) if "\r" in text else text
    if any(code in text for code in _CONTROL_CODES) and (code := _CONTROL_CODE.search(text)):
        line = text.count("\n", 0, code.start()) + 1
        raise InputError(f"this is not plain text: it has the control code {ord(code[0]):#04x}", fix, file, line)
    return _FENCE.sub("", text) if "```" in text else text


def read_text(path: FileName) -> str:
    """Return a file's text."""
    return decode(read_bytes(path), str(path))
