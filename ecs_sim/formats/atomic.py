"""Writes files so that a reader sees the old content or the new, never a part."""

import contextlib
import os
import secrets
import shutil
from collections.abc import Iterator, Mapping
from pathlib import Path

from components.errors import InputError, RunError


@contextlib.contextmanager
def drafting(path: Path) -> Iterator[Path]:
    """Yields a name at which to make a file or folder, which takes `path` if the block ends well.

    Links and permissions are kept.
    """
    target = path.resolve()
    draft = target.with_name(f".{target.name[:100]}.{secrets.token_hex(4)}.tmp")
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        yield draft
        if target.exists():
            shutil.copymode(target, draft)
        if target.is_dir() and draft.is_dir():
            target.rmdir()  # only if it is empty
        draft.replace(target)
    except OSError as error:
        raise RunError(f"cannot write {path}: {error.strerror}") from None
    finally:
        with contextlib.suppress(OSError):
            shutil.rmtree(draft) if draft.is_dir() else draft.unlink()


def check_folder_is_free(folder: Path) -> None:
    """A drafted folder can take the place only of nothing, or of an empty one."""
    if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
        raise InputError(f"{folder} exists already, and is not an empty folder")


def check_writable(option: str, folder: Path) -> None:
    existing = next(p for p in (folder, *folder.absolute().parents) if os.path.lexists(p))
    if not existing.is_dir():
        raise InputError(f"{option}: {existing} is not a folder")
    if not os.access(existing, os.W_OK | os.X_OK):
        raise InputError(f"{option}: no permission to write in {existing}")


def replace_files(contents: Mapping[Path, bytes]) -> None:
    """No file is replaced until all are safely on disk."""
    with contextlib.ExitStack() as drafts:
        for path, data in contents.items():
            if path.is_dir():
                raise RunError(f"cannot write {path}: it is a folder")
            with drafts.enter_context(drafting(path)).open("xb") as stream:
                stream.write(data)
                stream.flush()
                os.fsync(stream.fileno())
