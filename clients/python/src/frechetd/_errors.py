"""What can go wrong."""

from __future__ import annotations

from . import protocol


class Error(Exception):
    """A request failed. `kind` is the protocol's `data.kind`, such as "unreadable" or "malformed"."""

    def __init__(self, message: str, kind: str = "internal") -> None:
        super().__init__(message)
        self.kind = kind

    @staticmethod
    def from_failure(failure: protocol.Failure) -> Error:
        return Error(failure["message"], failure["data"]["kind"])


class DaemonLost(Error):
    """The daemon cannot be started or reached, or the connection to it has ended."""

    def __init__(self, message: str, kind: str = "disconnected") -> None:
        super().__init__(message, kind)
