"""What changed between two revisions: by place, or part by part."""

from __future__ import annotations

from collections import Counter

from . import protocol
from ._report import Draw, Report


class Diff(Report):
    """Every point that is farther than `threshold` from the other revision lies in the box of one of the `changes`.

    That holds whatever the status. It prints as `frechetd diff` does, and shows as a table and a picture in a notebook.
    """

    def __init__(self, raw: protocol.ChangeList, draw: Draw | None = None) -> None:
        super().__init__(raw, draw)
        self.raw = raw
        """All that the daemon said, such as the operands' ids and the list in `words`."""
        self.threshold = raw["threshold"]
        self.changes = tuple(raw["changes"])
        """The largest first, each as the protocol has it: `kind`, `lower`, `upper`, `min`, `max` and so on."""
        self.dimensions = tuple(raw["dimensions"])
        """Each edit's `feature`, `quantity`, and values `a` and `b` or `shift`. It may be too small to be a change."""
        volume = raw.get("volume")
        self.volume = (volume["a"], volume["b"]) if volume else None
        """That of each revision, where both are solids."""
        self.scale = raw.get("scale")
        """The factor, where `b` is `a` scaled."""
        self.within = (raw["within"][0], raw["within"][1])
        """Bounds on the share of the area that has not changed."""

    def __repr__(self) -> str:
        counts = f"{len(self.changes)} changes beyond {self.threshold}, {len(self.dimensions)} dimensions"
        return f"<Diff: {self.verdict}, {counts}, {self.status}>"

    def _is_allowed(self, line: protocol.Line) -> bool:
        marks = [self.changes[k].get("allowed") for k in line["changes"]]
        marks += [self.dimensions[k].get("allowed") for k in line.get("dimensions", ())]
        return bool(marks) and all(marks)


class PartsDiff(Report):
    """What became of each part of an assembly. It prints and shows as a `Diff` does."""

    def __init__(self, raw: protocol.ModelDiff, draw: Draw | None = None) -> None:
        super().__init__(raw, draw)
        self.raw = raw
        """All that the daemon said."""
        self.parts = tuple(raw["parts"])
        """Each with its names `a` and `b` and its `status`. A changed one has its own `changes` and `dimensions`."""

    def __repr__(self) -> str:
        counts = Counter(part["status"] for part in self.parts)
        return f"<PartsDiff: {self.verdict}, {', '.join(f'{count} {status}' for status, count in counts.items())}>"

    def _is_allowed(self, line: protocol.PartLine) -> bool:
        return all(self.parts[k].get("allowed") for k in line["parts"])
