"""Certified distances between surfaces and curves: every answer is an interval that contains the true value.

`compare` and `assert_within` need no set-up. A `Client` has the rest of the protocol.
`frechetd.step` and `frechetd.dask` need the extras of those names; all else needs only the standard library.
"""

from ._client import Client, QueryOptions
from ._errors import DaemonLost, Error
from ._operands import Operand, Shape, curve, source
from ._result import Result, Witness
from ._shortcuts import assert_within, compare
from ._subscription import Subscription

__all__ = [
    "Client",
    "DaemonLost",
    "Error",
    "Operand",
    "QueryOptions",
    "Result",
    "Shape",
    "Subscription",
    "Witness",
    "assert_within",
    "compare",
    "curve",
    "source",
]
