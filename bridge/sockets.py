"""The simulator's sockets: where they may listen, and who may talk to them."""

import ipaddress
import re
import socket as system_socket
from dataclasses import dataclass
from pathlib import Path
from typing import Self

import zmq

from bridge import keys, wire
from components.errors import InputError

DEFAULT_ENDPOINT = "tcp://127.0.0.1:5555"

_TCP = re.compile(r"(?:(?:tcp://)?(?P<host>.+):)?(?P<port>\d{1,5}|\*)", re.ASCII)
_LINGER = 1000  # ms for the last reply to leave


@dataclass(frozen=True)
class Access:
    """Without keys, only this machine may connect, unless `insecure` says otherwise."""

    key: Path | None = None  # the simulator's .key_secret file
    clients: Path | None = None  # a client's .key file, or a folder of them
    insecure: bool = False


def full_endpoint(endpoint: str) -> str:
    """A port alone, or `localhost`, means 127.0.0.1."""
    if endpoint.startswith("ipc://"):
        return endpoint
    match = _TCP.fullmatch(endpoint)
    if match is None or "/" in (match["host"] or "") or int(match["port"].strip("*") or 0) > 65535:
        raise InputError(f"{endpoint!r} is not an endpoint; write it like {DEFAULT_ENDPOINT}")
    host = "127.0.0.1" if match["host"] in (None, "localhost") else match["host"]
    return f"tcp://{host}:{match['port']}"


def is_local(endpoint: str) -> bool:
    try:
        host = endpoint.removeprefix("tcp://").rpartition(":")[0].strip("[]")
        return endpoint.startswith("ipc://") or ipaddress.ip_address(host).is_loopback
    except ValueError:  # a name, or *
        return False


class Listener:
    """Binds sockets under one rule of Access, and closes them at the end of a `with` block."""

    def __init__(self, access: Access) -> None:
        if (access.key is None) != (access.clients is None):
            raise InputError("--bridge-key and --bridge-clients go together")
        self._insecure = access.insecure
        self._key_pair = keys.key_pair(access.key) if access.key else None
        self._allowed = keys.allowed_keys(access.clients) if access.clients else frozenset()
        self._context = zmq.Context()
        self._sockets: list[zmq.Socket[bytes]] = []
        self._authenticator = None
        if self._key_pair:
            from zmq.auth.thread import ThreadAuthenticator

            self._authenticator = ThreadAuthenticator(self._context)
            self._authenticator.start()
            self._authenticator.configure_curve_callback("*", self)

    def callback(self, domain: str, key: bytes) -> bool:
        """Asked by the authenticator whether a client's key is allowed."""
        return key in self._allowed

    def bind(self, kind: int, endpoint: str, **options: int) -> zmq.Socket[bytes]:
        endpoint = full_endpoint(endpoint)
        if not (is_local(endpoint) or self._key_pair or self._insecure):
            raise InputError(
                f"{endpoint} can be reached from other machines: give --bridge-key and"
                " --bridge-clients, or --bridge-insecure to let anyone in"
            )
        if endpoint.startswith("ipc://"):
            _check_ipc_is_free(Path(endpoint.removeprefix("ipc://")))
        socket = self._context.socket(kind)
        self._sockets.append(socket)
        # ZeroMQ hangs up on a larger frame. The slack lets a near miss get an error reply.
        options = {"linger": _LINGER, "maxmsgsize": 2 * wire.MAX_MESSAGE_BYTES, **options}
        for name, value in (options | {"ipv6": "[" in endpoint}).items():
            setattr(socket, name, value)
        if self._key_pair:
            socket.curve_publickey, socket.curve_secretkey = self._key_pair
            socket.curve_server = True
        try:
            socket.bind(endpoint)
        except zmq.ZMQError as error:
            cause = zmq.strerror(error.errno or 0)
            raise InputError(f"cannot listen on {endpoint}: {cause}") from None
        return socket

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        for socket in self._sockets:
            socket.close()
        if self._authenticator:
            self._authenticator.stop()
        self._context.term()


def _check_ipc_is_free(path: Path) -> None:
    """ZeroMQ deletes whatever is at the path, be it a file or another simulator's socket."""
    if path.is_socket():
        with system_socket.socket(system_socket.AF_UNIX) as probe:
            if probe.connect_ex(str(path)) == 0:
                raise InputError(f"cannot listen on ipc://{path}: Address already in use")
    elif path.exists():
        raise InputError(f"cannot listen on ipc://{path}: a file of that name exists")
