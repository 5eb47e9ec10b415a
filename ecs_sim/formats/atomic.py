"""Writes files so that a reader sees the old content or the new, never a part."""

import os
import secrets
import shutil
from collections.abc import Mapping
from pathlib import Path

from components.errors import RunError


def replace_files(contents: Mapping[Path, bytes]) -> None:
    """No file is replaced until all are safely on disk. Links and permissions are kept."""
    staged: dict[Path, Path] = {}
    path = None
    try:
        for path, data in contents.items():
            target = path.resolve()
            if target.is_dir():
                raise RunError(f"cannot write {path}: it is a folder")
            target.parent.mkdir(parents=True, exist_ok=True)
            draft = target.with_name(f".{target.name}.{secrets.token_hex(4)}.tmp")
            with draft.open("xb") as stream:
                staged[draft] = target
                stream.write(data)
                stream.flush()
                os.fsync(stream.fileno())
            if target.exists():
                shutil.copymode(target, draft)
        for draft, path in staged.items():
            draft.replace(path)
    except OSError as error:
        raise RunError(f"cannot write {path}: {error.strerror}") from None
    finally:
        for draft in staged:
            draft.unlink(missing_ok=True)
