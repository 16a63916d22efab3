"""One call, with no set-up."""

from __future__ import annotations

import os
import threading
from typing import TYPE_CHECKING

from ._client import Client, Progress, QueryOptions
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
    names = [f"{side}: {os.fsdecode(operand)}" for side, operand in (("a", a), ("b", b)) if is_path(operand)]
    a, b = (operand if isinstance(operand, Shape) else source(operand) for operand in (a, b))
    decided = client.decide(a, b, max, **options)
    if decided.verdict == "yes":
        return decided
    timeout = options.get("timeout")
    options["timeout"] = _SIZING_SECONDS if timeout is None else min(timeout, _SIZING_SECONDS)
    sized = client.compare(a, b, **options)
    heading = "is beyond" if decided.verdict == "no" else "is not proven to be within"
    reason = None if sized.status == "infinite" else decided.reason or sized.reason
    lines = [f"the distance {heading} the limit of {max}: {sized}", sized.witness, reason, *names, *sized.warnings]
    raise AssertionError("\n  ".join(str(line) for line in lines if line))
