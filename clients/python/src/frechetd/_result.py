"""An interval that contains the true distance."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal
from typing import NamedTuple

from . import protocol

_TITLES = {"hausdorff": "Hausdorff", "weak-frechet": "weak Fréchet", "frechet": "Fréchet"}


class Witness(NamedTuple):
    """Where the distance is decided: a point of each operand."""

    a: tuple[float, ...]
    b: tuple[float, ...]

    def __str__(self) -> str:
        # Far from the origin it takes more digits to show how the points differ, unless that is only rounding.
        largest, apart = max(map(abs, self.a + self.b)), max(abs(x - y) for x, y in zip(self.a, self.b))
        digits = max(6, math.ceil(math.log10(largest / apart)) + 3) if apart > 1e-12 * largest else 6
        a, b = (", ".join(f"{x + 0.0:.{digits}g}" for x in point) for point in self)
        return f"from ({a}) on a to ({b}) on b"


@dataclass(frozen=True)
class Result:
    """`lower <= distance <= upper`, whatever the status. `upper` is `math.inf` while no finite bound is known."""

    metric: protocol.Metric
    lower: float
    upper: float
    status: protocol.Status
    witness: Witness | None
    verdict: protocol.Verdict | None
    reason: str | None
    unit: str | None
    warnings: tuple[str, ...]
    raw: protocol.Result = field(repr=False, compare=False)
    """All that the daemon said, such as the operands' ids and `lowerBy`."""

    @staticmethod
    def from_wire(raw: protocol.Result) -> Result:
        witness, upper = raw["witness"], raw["upper"]
        return Result(
            metric=raw["metric"],
            lower=raw["lower"],
            upper=math.inf if upper is None else upper,
            status=raw["status"],
            witness=Witness(tuple(witness["a"]), tuple(witness["b"])) if witness else None,
            verdict=raw.get("verdict"),
            reason=raw.get("reason"),
            unit=raw.get("unit"),
            warnings=tuple(raw.get("warnings", ())),
            raw=raw,
        )

    def __bool__(self) -> bool:
        """False for the verdicts "no" and "undecided", so that `assert client.decide(…)` means what it says.

        A "yes" is false too if the files differ in content that is not compared. A warning then names that.
        """
        return self.verdict is None or (self.verdict == "yes" and not self.raw.get("uncompared"))

    def __str__(self) -> str:
        """The interval in words, rounded outward."""
        start, unit = f"{_TITLES[self.metric]} distance", f" {self.unit}" if self.unit else ""
        unit += " (estimated)" if self.raw.get("deviationEstimated") else ""
        if (within := self.raw.get("within")) is not None:
            start, unit = f"share within {within}{unit}", ""
        elif (percentile := self.raw.get("percentile")) is not None:
            start = f"{_ordinal(percentile)} percentile"
        if self.status == "infinite":
            return f"{start} infinite: {self.reason}"
        if self.lower == self.upper:
            return f"{start} exactly {self.upper!r}{unit}"
        if (self.lower, self.upper) == (0, math.inf):
            return f"{start} with no bounds yet"
        digits = 4 if self.upper - self.lower > 1e-3 * self.lower else 7
        lower, upper = _rounded(self.lower, digits, ROUND_FLOOR), _rounded(self.upper, digits, ROUND_CEILING)
        return f"{start} at least {lower}{unit}" if self.upper == math.inf else f"{start} {lower} to {upper}{unit}"


def _ordinal(number: float) -> str:
    endings = {} if number % 100 // 10 == 1 else {1.0: "st", 2.0: "nd", 3.0: "rd"}
    return f"{number:.12g}{endings.get(number % 10, 'th')}"


def _rounded(number: float, digits: int, rounding: str) -> str:
    return f"{float(Context(prec=digits, rounding=rounding).plus(Decimal(number))):.{digits}g}"
