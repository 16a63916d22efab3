"""The classes of Open CASCADE's objects."""

from __future__ import annotations

from typing import Any

_known: dict[tuple[str, str], bool] = {}


def is_kind(thing: Any, kind: str) -> bool:
    """Whether its class is this one or derives from it. `IsKind` takes 0.1 ms, so it is asked once for each class."""
    if (key := (thing.DynamicType().Name(), kind)) not in _known:
        _known[key] = thing.IsKind(kind)
    return _known[key]
