"""What a CAD file holds: definitions of parts, and named, placed instances of them."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from OCP.Bnd import Bnd_Box

from ._shapes import box_of


@dataclass
class Definition:
    shape: Any
    fault: str | None = None
    """Why it cannot be read. The shape then lacks something, or is `None`."""


@dataclass
class Instance:
    path: list[str]
    definition: int
    placement: Any
    colours: list[str]
    """Those of its faces, such as `#ff0000`, with two more digits for the opacity where it is not full."""
    faces: list[tuple[int, int]]
    """Where its faces are among the whole model's, as runs of a first index and a count."""


@dataclass
class Model:
    definitions: list[Definition] = field(default_factory=list)
    instances: list[Instance] = field(default_factory=list)
    unit: str | None = None
    warnings: list[str] = field(default_factory=list)

    def box(self) -> Any:
        """Round all that can be read."""
        boxes = [Bnd_Box() if definition.fault else box_of(definition.shape) for definition in self.definitions]
        whole = Bnd_Box()
        for instance in self.instances:
            whole.Add(boxes[instance.definition].Transformed(instance.placement))
        return whole
