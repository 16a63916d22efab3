"""Finds the program: the one that is named, the release that the action belongs to, or else a build of its source."""

from __future__ import annotations

import io
import platform
import re
import subprocess
import tarfile
import urllib.request
import zipfile
from pathlib import Path

from .runner import Failure, annotate, setting

_TARGETS = {"Linux": "unknown-linux-musl", "Darwin": "apple-darwin", "Windows": "pc-windows-msvc"}
_SOURCE = Path(__file__).parents[3]


def program(folder: Path) -> str:
    if named := setting("INPUT_PROGRAM"):
        return named
    path = folder / "bin" / ("frechetd.exe" if platform.system() == "Windows" else "frechetd")
    if re.fullmatch(r"v\d+\.\d+\.\d+", setting("ACTION_REF")):
        try:
            content = _released(path.name)
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content)
            path.chmod(0o755)
            return str(path)
        except (OSError, LookupError, tarfile.TarError, zipfile.BadZipFile) as error:
            annotate("warning", f"the release has no program for this runner ({error}), so it is compiled")
    try:
        # Cargo obeys the settings of the folder that it runs in, which must not be the pull request's.
        subprocess.run(["cargo", "install", "--locked", "--path", ".", "--root", folder], cwd=_SOURCE, check=True)
    except (OSError, subprocess.CalledProcessError) as error:
        raise Failure(f"frechetd could not be compiled ({error}): use a release's tag, or name a `program`") from None
    return str(path)


def _released(name: str) -> bytes:
    machine = {"amd64": "x86_64", "arm64": "aarch64"}.get(platform.machine().lower(), platform.machine())
    archive = f"frechetd-{machine}-{_TARGETS[platform.system()]}{'.zip' if name.endswith('.exe') else '.tar.gz'}"
    release = f"{setting('GITHUB_SERVER_URL')}/{setting('ACTION_REPOSITORY')}/releases/download/{setting('ACTION_REF')}"
    with urllib.request.urlopen(f"{release}/{archive}", timeout=120) as response:
        content = io.BytesIO(response.read())
    if archive.endswith(".zip"):
        with zipfile.ZipFile(content) as zipped:
            return zipped.read({Path(member).name: member for member in zipped.namelist()}[name])
    with tarfile.open(fileobj=content) as tarred:
        files = {Path(member.name).name: file for member in tarred if (file := tarred.extractfile(member))}
        return files[name].read()
