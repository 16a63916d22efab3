"""What changed between two shapes, and how far apart they are: every answer is proven.

`diff`, `compare` and the two assertions need no set-up. A `Client` has the rest of the protocol.
`frechetd.step`, `frechetd.dask` and `frechetd.mcp` need the extras of those names, and pytest finds the fixture
`shape_snapshot` by itself. All else needs only the standard library.
"""

from ._client import Client, DiffOptions, QueryOptions
from ._diff import Diff, PartsDiff
from ._errors import DaemonLost, Error
from ._operands import Operand, Shape, cloud, curve, source
from ._regions import Box
from ._result import Result, Witness
from ._shortcuts import assert_unchanged, assert_within, compare, diff, diff_parts
from ._subscription import DiffSubscription, Subscription

__all__ = [
    "Box",
    "Client",
    "DaemonLost",
    "Diff",
    "DiffOptions",
    "DiffSubscription",
    "Error",
    "Operand",
    "PartsDiff",
    "QueryOptions",
    "Result",
    "Shape",
    "Subscription",
    "Witness",
    "assert_unchanged",
    "assert_within",
    "cloud",
    "compare",
    "curve",
    "diff",
    "diff_parts",
    "source",
]
