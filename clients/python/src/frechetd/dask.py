"""Many comparisons or diffs on a Dask cluster, with one daemon a worker. Needs the extra `dask`."""

from __future__ import annotations

import functools
import math
import os
from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from ._client import Client, DiffOptions, QueryOptions
from ._diff import Diff
from ._errors import DaemonLost, Error
from ._operands import Operand, is_path, source
from ._result import Result
from ._shortcuts import own_client

try:
    import distributed
    from tqdm.auto import tqdm
except ImportError as error:
    raise ImportError("frechetd.dask needs Dask: pip install 'frechetd[dask]'") from error

if TYPE_CHECKING:
    from typing_extensions import Unpack

Pair = tuple[Operand, Operand]
T = TypeVar("T")

# Enough batches to even out the workers' loads, and small enough ones that losing a worker loses little.
_BATCHES_PER_THREAD = 4
_LARGEST_BATCH = 32


def compare_many(
    pairs: Iterable[Pair],
    client: distributed.Client | None = None,
    *,
    tolerance: float | None = None,
    relative_tolerance: float | None = None,
    progress: bool = True,
    **options: Unpack[QueryOptions],
) -> list[Result | Error]:
    """One `Result` or one `Error` for each pair, in their order. Paths must be readable on the workers.

    `client` is Dask's current one unless given. The pairs of a worker that dies are done again on another.
    """
    work = functools.partial(Client.compare, tolerance=tolerance, relative_tolerance=relative_tolerance, **options)
    return _run(work, pairs, client, progress)


def diff_many(
    pairs: Iterable[Pair],
    client: distributed.Client | None = None,
    *,
    pictures: bool = False,
    progress: bool = True,
    **options: Unpack[DiffOptions],
) -> list[Diff | Error]:
    """As `compare_many`, with a `Diff` for each pair. With `pictures`, the workers also draw each one's `png()`."""
    return _run(functools.partial(_diff, pictures=pictures, options=options), pairs, client, progress)


def _diff(daemon: Client, a: Operand, b: Operand, pictures: bool, options: DiffOptions) -> Diff:
    found = daemon.diff(a, b, **options)
    if pictures:
        found.png()
    return found


def _run(
    work: Callable[[Client, Any, Any], T], pairs: Iterable[Pair], client: distributed.Client | None, progress: bool
) -> list[T | Error]:
    client = client or distributed.get_client()
    listed = [(_portable(a), _portable(b)) for a, b in pairs]
    threads = max(1, sum(client.nthreads().values()))
    size = max(1, min(_LARGEST_BATCH, math.ceil(len(listed) / (_BATCHES_PER_THREAD * threads))))
    outcomes: dict[int, T | Error] = {}
    running: dict[distributed.Future[Any], list[int]] = {}
    finished = distributed.as_completed(loop=client.loop)

    def submit(batch: list[int]) -> None:
        future = client.submit(_run_batch, _Opaque([listed[k] for k in batch]), work, pure=False)
        running[future] = batch
        finished.add(future)

    try:
        for batch in _batches(listed, size):
            submit(batch)
        with tqdm(total=len(listed), unit="pair", disable=not progress) as bar:
            for future in finished:
                batch = running.pop(future)
                try:
                    outcomes.update(zip(batch, future.result()))
                except Exception as error:
                    if len(batch) > 1:
                        # Alone, the pair that brings workers down fails only itself.
                        for k in batch:
                            submit([k])
                        continue
                    outcomes[batch[0]] = Error(f"the worker failed: {error}")
                bar.update(len(batch))
    finally:
        client.cancel(list(running))
    return [outcomes[k] for k in range(len(listed))]


class _Opaque:
    """Keeps Dask from searching nested lists of coordinates for its own tasks."""

    def __init__(self, pairs: list[Pair]) -> None:
        self.pairs = pairs


def _portable(operand: Operand) -> Operand:
    return os.path.abspath(operand) if is_path(operand) else operand


def _identity(operand: Operand) -> Hashable:
    path = operand.get("path") if isinstance(operand, Mapping) else operand
    return os.fsdecode(path) if path is not None and is_path(path) else id(operand)


def _batches(pairs: list[Pair], size: int) -> list[list[int]]:
    """The pairs' numbers, with those that share an operand together, so that one daemon prepares it once."""
    keys = [(_identity(a), _identity(b)) for a, b in pairs]
    uses = Counter(key for pair in keys for key in pair)
    groups: dict[Hashable, list[int]] = {}
    for k, pair in enumerate(keys):
        groups.setdefault(max(pair, key=uses.__getitem__), []).append(k)
    batches: list[list[int]] = []
    for group in groups.values():
        for piece in (group[start : start + size] for start in range(0, len(group), size)):
            if batches and len(batches[-1]) + len(piece) <= size:
                batches[-1] += piece
            else:
                batches.append(piece)
    return batches


def _run_batch(batch: _Opaque, work: Callable[[Client, Any, Any], T]) -> list[T | Error]:
    threads = distributed.get_worker().state.nthreads
    sources: dict[Hashable, Any] = {}

    def prepared(operand: Operand) -> Any:
        """Packing arrays and tessellating are done once a batch."""
        key = operand if isinstance(operand, str) else id(operand)
        if key not in sources:
            sources[key] = source(operand)
        return sources[key]

    def outcome(a: Operand, b: Operand, tries: int = 2) -> T | Error:
        try:
            return work(own_client(threads), prepared(a), prepared(b))
        except DaemonLost as error:
            return outcome(a, b, tries - 1) if tries > 1 else error
        except Error as error:
            return error
        except (TypeError, ValueError, ImportError) as error:
            return Error(str(error), "invalid-params")

    return [outcome(a, b) for a, b in batch.pairs]
