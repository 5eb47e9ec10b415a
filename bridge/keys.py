"""CURVE keys, in ZeroMQ's certificate files."""

import os
import struct
from pathlib import Path

import zmq
import zmq.auth
from zmq.utils import z85

from components.errors import InputError


def create_keys(stem: Path) -> tuple[Path, Path]:
    """Write STEM.key, to hand out, and STEM.key_secret, which only its owner may read."""
    public, secret = (stem.with_name(stem.name + suffix) for suffix in (".key", ".key_secret"))
    for path in (public, secret):
        if os.path.lexists(path):
            raise InputError(f"{path} exists already")
    try:
        stem.parent.mkdir(parents=True, exist_ok=True)
        secret.touch(mode=0o600)
        zmq.auth.create_certificates(stem.parent, stem.name)
    except OSError as error:
        raise InputError(f"cannot write {secret}: {error.strerror}") from None
    return public, secret


def public_key(path: str | Path) -> bytes:
    return _load(Path(path))[0]


def key_pair(path: str | Path) -> tuple[bytes, bytes]:
    public, secret = _load(Path(path))
    if secret is None:
        raise InputError(f"{path} holds no secret key; give the .key_secret file")
    return public, secret


def allowed_keys(path: Path) -> frozenset[bytes]:
    """The public keys of one .key file, or of all those in a folder."""
    files = sorted(path.glob("*.key")) if path.is_dir() else [path]
    if not files:
        raise InputError(f"{path} holds no .key file, so no client could connect")
    return frozenset(map(public_key, files))


def _load(path: Path) -> tuple[bytes, bytes | None]:
    try:
        public, secret = zmq.auth.load_certificate(path)
        if any(len(z85.decode(key)) != 32 for key in (public, secret or public)):
            raise ValueError
    except OSError:
        raise InputError(f"{path}: cannot read this key file") from None
    except (ValueError, KeyError, struct.error):
        raise InputError(f"{path}: not a key file; `ecs-sim keygen` makes one") from None
    return public, secret
