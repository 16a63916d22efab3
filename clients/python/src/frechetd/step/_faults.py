"""Which of a reader's complaints mean that geometry is lost, and from which part.

Open CASCADE leaves out what it cannot translate, and a model that lacks a face would give a wrong distance. It also
complains of faults in styles and names, which most real files have. Only the first is an error.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from .._errors import Error
from ._kinds import is_kind

# The classes of the entities that shape, place or scale a model, and those among them that only annotate it.
_GEOMETRY = re.compile(r"^(StepGeom|StepShape|StepRepr|StepData|IGES(Geom|Solid|Basic|Data))_|Unit|Tessell|Triangul")
_ANNOTATION = re.compile(
    r"Dimension|Tolerance|Angular|Qualif|Limits|Aspect|Property|Material|Descriptive|Measure.*Item"
    r"|(SolidAngle|Mass|Area|Volume|Time|Ratio|Temperature|Derived)(MeasureWith)?Unit"
)
# A label, or the exponents of a unit's dimensions, which its class implies.
_UNUSED_PARAMETER = re.compile(r"not a quoted String|\(dimensions\)")
# Warnings that the reader gives as it drops a face, or a loop of one.
_DROPPED = re.compile(r"not mapped to TopoDS|Face not done", re.IGNORECASE)
# The failures that it gives, on an entity of any class, as it drops all that the entity holds.
_ABANDONED = re.compile(r"Transfer stopped|Entity was not translated", re.IGNORECASE)
# What is lost from these bears on where other parts are, or on their size.
_PLACING = re.compile(r"Transformation|Context|Occurrence|MappedItem")
_TEXT = re.compile(rb"'[^']*'|/\*.*?\*/", re.DOTALL)

Loss = tuple[Any, str]
"""The entity, if the reader names one, and the cause."""


@dataclass(eq=False)
class Fault:
    """A loss from one product."""

    name: str
    shape: Any
    cause: str

    def concerns(self, name: str, shape: Any) -> bool:
        return name == self.name if self.shape is None else bool(shape.IsPartner(self.shape))


def losses(checks: Any) -> Iterator[Loss]:
    for entity, complaint in _complaints(checks):
        if entity is None:
            # A reference that leads nowhere is also a complaint about the entity that makes it.
            lost, place = "Unresolved Reference" not in complaint, ""
        else:
            kind = entity.DynamicType().Name()
            lost = bool(_GEOMETRY.search(kind)) and not (
                _ANNOTATION.search(kind) or _UNUSED_PARAMETER.search(complaint)
            )
            place = f"{kind.partition('_')[2]}: "
        if lost or _ABANDONED.search(complaint):
            yield entity, f"part of the model cannot be read, so export it again: {place}{complaint.strip()}"


def by_product(reader: Any, content: bytes, lost: list[Loss]) -> list[Fault]:
    """A STEP file's losses. One that is not confined to some products' own bodies is an error."""
    if not lost:
        return []
    graph, faults = _Graph(reader.WS().Model(), content), dict[int, Fault]()
    for entity, cause in lost:
        if not (products := graph.products_with(entity)):
            raise Error(cause, "malformed")
        for number in sorted(products - faults.keys()):
            names = graph.entities[number].Formation().OfProduct()
            name = next((text.ToCString() for text in (names.Name(), names.Id()) if text and text.Length()), "")
            # The reader remembers what it has made of each entity.
            shape = reader.Shape(reader.NbShapes()) if reader.TransferOne(number) else None
            faults[number] = Fault(name, shape, cause)
    return list(faults.values())


class _Graph:
    """Which entities refer to which, by their places in the file. Open CASCADE's own cannot be asked from Python."""

    def __init__(self, model: Any, content: bytes) -> None:
        self.entities = {number: model.Value(number) for number in range(1, model.NbEntities() + 1)}
        records = re.findall(rb"#(\d+)\s*=([^;]*)", _TEXT.sub(b"", content))
        is_in_step = len(records) == len(self.entities)
        self._numbers = {id(entity): number for number, entity in self.entities.items() if is_in_step}
        by_label = {label: number for number, (label, _) in enumerate(records, 1)}
        self._uses, self._users = defaultdict[int, list[int]](list), defaultdict[int, list[int]](list)
        for number, (_, record) in enumerate(records, 1):
            for used in filter(None, map(by_label.get, re.findall(rb"#(\d+)", record))):
                self._uses[number].append(used)
                self._users[used].append(number)

    def products_with(self, lost: Any) -> set[int]:
        """The product definitions whose shapes hold an entity, or none if it does more than shape them."""
        waiting, seen, products = list(filter(None, [self._numbers.get(id(lost))])), set[int](), set[int]()
        while waiting:
            if (number := waiting.pop()) in seen:
                continue
            seen.add(number)
            entity, uses = self.entities[number], self._uses[number]
            if is_kind(entity, "StepVisual_StyledItem") or is_kind(entity, "StepVisual_PresentationStyleAssignment"):
                continue
            if _PLACING.search(entity.DynamicType().Name()):
                return set()
            if is_kind(entity, "StepShape_ShapeDefinitionRepresentation"):
                products.update(
                    it for used in uses for it in self._uses[used] if self._is(it, "StepBasic_ProductDefinition")
                )
            elif is_kind(entity, "StepRepr_RepresentationRelationship"):
                waiting += uses
            else:
                # A part's whole shape is also used by the relationships that place it.
                placing = "StepRepr_RepresentationRelationshipWithTransformation"
                waiting += [user for user in self._users[number] if not self._is(user, placing)]
        return products

    def _is(self, number: int, kind: str) -> bool:
        return is_kind(self.entities[number], kind)


def _complaints(checks: Any) -> Iterator[tuple[Any, str]]:
    checks.Start()
    while checks.More():
        check = checks.Value()
        failures = [check.CFail(k) for k in range(1, check.NbFails() + 1)]
        warnings = (check.CWarning(k) for k in range(1, check.NbWarnings() + 1))
        for complaint in failures + [warning for warning in warnings if _DROPPED.search(warning)]:
            yield check.Entity() if check.HasEntity() else None, complaint
        checks.Next()
