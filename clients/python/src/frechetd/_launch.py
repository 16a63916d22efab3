"""Finding the binary, and starting or reaching a daemon."""

from __future__ import annotations

import contextlib
import importlib.util
import json
import os
import shutil
import socket
import subprocess
import sys
from importlib import metadata

from ._connection import Connection
from ._errors import DaemonLost

_NAME = "frechetd.exe" if sys.platform == "win32" else "frechetd"
# A daemon that was started on demand leaves again when it has had no client for this long.
_IDLE_SECONDS = 1800
# Python can neither check who owns a named pipe nor read and write one at once, so the binary does both.
_NEEDS_RELAY = sys.platform == "win32"
_NO_WINDOW: int = getattr(subprocess, "CREATE_NO_WINDOW", 0)


def find_binary() -> str:
    """FRECHETD_BINARY, or the binary that came in this package's wheel, or the one on PATH."""
    if given := os.environ.get("FRECHETD_BINARY"):
        return given
    # `pip install --target` puts it beside the package, and other installs say in their record where it is.
    places = [os.path.join(os.path.dirname(os.path.dirname(__file__)), "bin", _NAME)]
    with contextlib.suppress(metadata.PackageNotFoundError):
        places += [str(file.locate()) for file in metadata.files("frechetd") or [] if file.name == _NAME]
    found = next(filter(os.path.isfile, places), None) or shutil.which("frechetd")
    if found is None:
        raise DaemonLost("cannot find the frechetd binary: install the wheel, put it on PATH, or set FRECHETD_BINARY")
    return found


def cad_environment() -> dict[str, str]:
    """Makes the binary tessellate with this Python and its packages, wherever it is."""
    environment = dict(os.environ)
    if not environment.get("FRECHETD_PYTHON") and importlib.util.find_spec("OCP"):
        environment |= {"FRECHETD_PYTHON": sys.executable, "PYTHONPATH": os.pathsep.join(filter(None, sys.path))}
    return environment


def over_stdio(binary: str | None, flags: list[str]) -> Connection:
    """A daemon of our own, which ends when this process does."""
    return _over_process([binary or find_binary(), "serve", "--stdio", "--allow-cad", *flags], cad_environment())


def _over_process(command: list[str], environment: dict[str, str] | None = None) -> Connection:
    try:
        # Apart from the terminal, so that Ctrl-C cancels a request and leaves the daemon.
        process = subprocess.Popen(
            command,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=environment,
            start_new_session=True,
            creationflags=_NO_WINDOW,
        )
    except OSError as error:
        raise DaemonLost(f"cannot start {command[0]}: {error.strerror}") from error
    assert process.stdin and process.stdout

    def hang_up() -> None:
        process.terminate()
        process.wait()

    return Connection(process.stdout, process.stdin, hang_up)


def over_socket(path: str | None, binary: str | None, flags: list[str], start: bool) -> Connection:
    """The daemon at `path`, or the user's shared one. With `start`, it is started if it is not running."""
    if path is not None and not _NEEDS_RELAY:
        try:
            return _dial(path)
        except DaemonLost:
            if not start:
                raise
    verb = ["start", "--idle-timeout", str(_IDLE_SECONDS), *flags] if start else ["status"]
    command = [binary or find_binary(), "daemon", *verb, "--json", *([f"--socket={path}"] if path else [])]
    try:
        done = subprocess.run(
            command,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            encoding="utf-8",
            check=False,
            creationflags=_NO_WINDOW,
        )
    except OSError as error:
        raise DaemonLost(f"cannot start {command[0]}: {error.strerror}") from error
    if done.returncode != 0:
        raise DaemonLost(done.stderr.strip().removeprefix("error: ") or "no daemon is running")
    path = path or json.loads(done.stdout)["socket"]
    return _over_process([command[0], "daemon", "relay", f"--socket={path}"]) if _NEEDS_RELAY else _dial(path)


def _dial(path: str) -> Connection:
    link = socket.socket(socket.AF_UNIX)
    try:
        link.connect(path)
    except OSError as error:
        link.close()
        raise DaemonLost(f"no daemon is listening at {path}: {error.strerror or error}") from error

    def hang_up() -> None:
        with contextlib.suppress(OSError):
            link.shutdown(socket.SHUT_RDWR)
        link.close()

    return Connection(link.makefile("rb"), link.makefile("wb"), hang_up)
