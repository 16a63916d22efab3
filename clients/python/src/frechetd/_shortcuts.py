"""One call, with no set-up."""

from __future__ import annotations

import os
import threading
from collections.abc import Iterable
from typing import TYPE_CHECKING, overload

from ._client import Client, DiffOptions, Progress, QueryOptions
from ._diff import Diff, PartsDiff
from ._operands import Operand, Shape, is_path, source
from ._result import Result

if TYPE_CHECKING:
    from typing_extensions import Unpack

# After a failed assertion, this much time goes into saying how large the difference is.
_SIZING_SECONDS = 3.0

_lock = threading.Lock()
_clients: dict[int, Client] = {}


def own_client(threads: int | None = None) -> Client:
    """This process's daemon, which is started on first use and again if it has died."""
    with _lock:
        client = _clients.get(os.getpid())
        if client is None or not client.connected:
            client = _clients[os.getpid()] = Client(threads=threads)
        return client


def diff(a: Operand, b: Operand, **options: Unpack[DiffOptions]) -> Diff:
    """What changed from `a` to `b`, after aligning `b` with `a`, with the proof that nothing else did."""
    return own_client().diff(a, b, **options)


def diff_parts(
    a: Operand, b: Operand, *, allow_parts: Iterable[str] | None = None, **options: Unpack[DiffOptions]
) -> PartsDiff:
    """What became of each part of an assembly, with the proof that the others are the same."""
    return own_client().diff_parts(a, b, allow_parts=allow_parts, **options)


@overload
def assert_unchanged(
    a: Operand, b: Operand, *, client: Client | None = None, **options: Unpack[DiffOptions]
) -> Diff: ...


@overload
def assert_unchanged(
    a: Operand,
    b: Operand,
    *,
    client: Client | None = None,
    parts: bool = False,
    allow_parts: Iterable[str] | None = None,
    **options: Unpack[DiffOptions],
) -> Diff | PartsDiff: ...


def assert_unchanged(
    a: Operand,
    b: Operand,
    *,
    client: Client | None = None,
    parts: bool = False,
    allow_parts: Iterable[str] | None = None,
    **options: Unpack[DiffOptions],
) -> Diff | PartsDiff:
    """Fails, with the list of changes, unless it is proven that nothing has changed outside the boxes in `allow`.

    A shape that has only been moved passes, unless `align` is false. Without a `threshold`, an edited dimension fails
    however small the edit is. With `parts` or `allow_parts`, every part that is not named there must be the same.
    """
    __tracebackhide__ = True
    found = either_diff(client or own_client(), a, b, parts, allow_parts, options)
    if found.verdict != "unchanged":
        raise AssertionError(complaint(found, _names(a, b)))
    return found


def either_diff(
    client: Client, a: Operand, b: Operand, parts: bool, allow_parts: Iterable[str] | None, options: DiffOptions
) -> Diff | PartsDiff:
    if parts or allow_parts is not None:
        return client.diff_parts(a, b, allow_parts=allow_parts, **options)
    return client.diff(a, b, **options)


def complaint(found: Diff | PartsDiff, notes: list[str]) -> str:
    """Why a list does not pass."""
    heading = "the shape has changed" if found.verdict == "changed" else "the shape is not proven to be unchanged"
    return "\n  ".join([heading, *str(found).splitlines(), *notes, *found.warnings])


def _names(a: Operand, b: Operand) -> list[str]:
    return [f"{side}: {os.fsdecode(operand)}" for side, operand in (("a", a), ("b", b)) if is_path(operand)]


def compare(
    a: Operand,
    b: Operand,
    *,
    tolerance: float | None = None,
    relative_tolerance: float | None = None,
    progress: Progress | None = None,
    **options: Unpack[QueryOptions],
) -> Result:
    """An interval that contains the distance. `metric` is "hausdorff", "weak-frechet" (the default) or "frechet"."""
    client = own_client()
    return client.compare(
        a, b, tolerance=tolerance, relative_tolerance=relative_tolerance, progress=progress, **options
    )


def assert_within(
    a: Operand, b: Operand, max: float, *, client: Client | None = None, **options: Unpack[QueryOptions]
) -> Result:
    """Fails, with the size and the place of the difference, unless the distance is proven to be at most `max`."""
    __tracebackhide__ = True
    client = client or own_client()
    names = _names(a, b)
    a, b = (operand if isinstance(operand, Shape) else source(operand) for operand in (a, b))
    decided = client.decide(a, b, max, **options)
    if decided:
        return decided
    timeout = options.get("timeout")
    options["timeout"] = _SIZING_SECONDS if timeout is None else min(timeout, _SIZING_SECONDS)
    sized = client.compare(a, b, **options)
    heading = "is beyond" if decided.verdict == "no" else "is not proven to be within"
    reason = None if sized.status == "infinite" else decided.reason or sized.reason
    lines = [f"the distance {heading} the limit of {max}: {sized}", sized.witness, reason, *names, *sized.warnings]
    raise AssertionError("\n  ".join(str(line) for line in lines if line))
