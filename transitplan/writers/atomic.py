"""Replacing a file in one step, so that a failure leaves the old one whole."""

import os
import shutil
from collections.abc import Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from glob import escape
from pathlib import Path

from transitplan.errors import InputError


def _temporary(file: Path, tag: str) -> Path:
    return file.with_name(f".{file.name[:100]}.{tag}.tmp")


def write_file(path: str | os.PathLike[str], content: bytes | Iterable[bytes]) -> None:
    """Write a file atomically, through any symbolic link, keeping an existing file's permissions."""
    chunks = [content] if isinstance(content, bytes) else content
    with _explained(path):
        if Path(path).exists() and not Path(path).is_file():  # a device or a pipe cannot be replaced
            with Path(path).open("wb") as stream:
                stream.writelines(chunks)
        else:
            with _prepared(file := Path(path).resolve(), chunks) as temporary:
                temporary.replace(file)


def write_files(contents: Mapping[Path, bytes]) -> None:
    """Write files and their folders. None is replaced until all are ready."""
    with ExitStack() as stack:
        ready = {}
        for path, content in contents.items():
            with _explained(path):
                path.parent.mkdir(parents=True, exist_ok=True)
                ready[path] = stack.enter_context(_prepared(path.resolve(), [content]))
        for path, temporary in ready.items():
            temporary.replace(path.resolve())


@contextmanager
def _prepared(file: Path, chunks: Iterable[bytes]) -> Iterator[Path]:
    """Give a file's next content in a temporary one beside it, which is gone afterwards."""
    temporary = _temporary(file, os.urandom(4).hex())
    try:
        with temporary.open("xb") as stream:
            if file.exists():
                shutil.copymode(file, temporary)
            stream.writelines(chunks)
            stream.flush()
            os.fsync(stream.fileno())
        yield temporary
    finally:
        with suppress(OSError):
            temporary.unlink()


@contextmanager
def _explained(path: str | os.PathLike[str]) -> Iterator[None]:
    try:
        yield
    except BrokenPipeError:
        raise
    except OSError as error:
        fix = "Nothing was changed. Check the folder, its permissions and the free space."
        raise InputError(f"cannot be written ({error.strerror})", fix, str(path)) from None


@contextmanager
def exclusive(path: str | os.PathLike[str]) -> Iterator[None]:
    """Make other runs wait while a file is read, changed and written, and clear up after any that was killed.

    The lock is on the folder, so it needs no file of its own and ends with the process. Where there is no
    such lock (Windows, some network drives) the file still stays whole, and the last run wins.
    """
    file, descriptor = Path(path).resolve(), None
    with suppress(ImportError, OSError):
        import fcntl

        descriptor = os.open(file.parent, os.O_RDONLY)
        fcntl.flock(descriptor, fcntl.LOCK_EX)
        for stale in file.parent.glob(_temporary(Path(escape(file.name)), "?" * 8).name):
            stale.unlink()
    try:
        yield
    finally:
        if descriptor is not None:
            os.close(descriptor)
