"""Open CASCADE's curves and surfaces, each with bounds on its derivatives over ranges of its parameters."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Callable, Iterable
from functools import cached_property
from itertools import chain
from typing import Any

import numpy as np
from OCP.gp import gp_Pnt, gp_Pnt2d, gp_Vec, gp_Vec2d
from OCP.Standard import Standard_Failure

from ._kinds import is_kind
from ._splines import Derivatives, Floats, Knots, PolynomialCurve, Spline


def _kind(geometry: Any) -> str:
    return str(geometry.DynamicType().Name().partition("_")[2])


def _coordinates(points: Iterable[Any]) -> Floats:
    return np.fromiter(chain.from_iterable([point.Coord() for point in points]), float)


def lengths(vectors: Floats) -> Floats:
    return np.asarray(np.sqrt(np.einsum("...k,...k", vectors, vectors)))


def _derivatives(count: int, **given: Any) -> Derivatives:
    """Bounds on lengths, which are 0 where none is given."""
    table = np.zeros((len(Derivatives._fields), count, 1))
    for name, bound in given.items():
        table[Derivatives._fields.index(name), :, 0] = bound
    return Derivatives(*table)


def _knots(count: int, knot: Callable[[int], float], times: Callable[[int], int], degree: int, periodic: bool) -> Knots:
    return Knots(
        np.repeat(list(map(knot, range(1, count + 1))), list(map(times, range(1, count + 1)))), degree, periodic
    )


def _bezier_knots(degree: int) -> Knots:
    return Knots(np.repeat([0.0, 1.0], degree + 1), degree)


class Curve:
    """A curve in space or in a surface's parameters. Its own parameter is called `u`."""

    def __init__(self, curve: Any) -> None:
        while (kind := _kind(curve)) == "TrimmedCurve":
            curve = curve.BasisCurve()
        self._curve, self.kind, self._is_spline = curve, kind, kind in ("BSplineCurve", "BezierCurve")
        self.proven = self._is_spline or kind in ("Line", "Circle", "Ellipse", "Parabola", "Hyperbola")

    def at(self, parameters: Floats) -> Floats:
        curve = self._curve
        if self.kind == "Line":
            origin = np.array(curve.Value(0).Coord())
            direction = curve.Direction() if len(origin) == 2 else curve.Position().Direction()
            return np.asarray(origin + parameters[..., None] * direction.Coord())
        if self.kind == "Circle":
            frame, angles = curve.Position(), parameters[..., None]
            radial = np.cos(angles) * frame.XDirection().Coord() + np.sin(angles) * frame.YDirection().Coord()
            return np.asarray(frame.Location().Coord() + curve.Radius() * radial)
        return _coordinates(map(curve.Value, parameters.ravel().tolist())).reshape(*parameters.shape, -1)

    def over(self, low: Floats, high: Floats) -> Derivatives:
        curve, count, farthest = self._curve, len(low), np.maximum(np.abs(low), np.abs(high))
        if self._is_spline:
            found = self._polynomial and self._polynomial.over(low, high)
            return found or self._spline.over(np.column_stack([low, 0 * low]), np.column_stack([high, 0 * high]))
        if self.kind == "Line":
            return _derivatives(count, u=1)
        if self.kind in ("Circle", "Ellipse"):
            radius = curve.Radius() if self.kind == "Circle" else curve.MajorRadius()
            return _derivatives(count, u=radius, uu=radius)
        if self.kind == "Parabola":
            return _derivatives(count, u=1 + farthest / (2 * curve.Focal()), uu=1 / (2 * curve.Focal()))
        if self.kind == "Hyperbola":
            size = math.hypot(curve.MajorRadius(), curve.MinorRadius()) * np.cosh(farthest)
            return _derivatives(count, u=size, uu=size)
        flat = curve.DynamicType().Name().startswith("Geom2d")
        point, vectors = (gp_Pnt2d(), [gp_Vec2d(), gp_Vec2d()]) if flat else (gp_Pnt(), [gp_Vec(), gp_Vec()])
        first, second = _sampled(curve, ((low + high) / 2)[:, None], point, vectors)
        return _derivatives(count, u=first, uu=second)

    @cached_property
    def _polynomial(self) -> PolynomialCurve | None:
        curve = self._curve
        if self.kind != "BSplineCurve" or curve.IsRational() or curve.IsPeriodic():
            return None
        if not curve.Multiplicity(1) == curve.Multiplicity(curve.NbKnots()) == curve.Degree() + 1:
            return None
        poles = _coordinates(map(curve.Pole, range(1, curve.NbPoles() + 1))).reshape(curve.NbPoles(), -1)
        return PolynomialCurve(poles, _knots(curve.NbKnots(), curve.Knot, curve.Multiplicity, curve.Degree(), False))

    @cached_property
    def _spline(self) -> Spline:
        curve = self._curve
        if self.kind == "BezierCurve":
            knots = _bezier_knots(curve.Degree())
        else:
            if periodic := curve.IsPeriodic():
                curve = curve.Copy()
                curve.SetNotPeriodic()
            knots = _knots(curve.NbKnots(), curve.Knot, curve.Multiplicity, curve.Degree(), periodic)
        numbers = range(1, curve.NbPoles() + 1)
        poles, weights = [[curve.Pole(k).Coord()] for k in numbers], [[curve.Weight(k)] for k in numbers]
        return Spline(np.array(poles), np.array(weights), (knots, _bezier_knots(0)))


class Surface:
    def __init__(self, surface: Any) -> None:
        while _kind(surface) in ("RectangularTrimmedSurface", "OffsetSurface"):
            # The offset of a plane, cylinder, cone, sphere or torus is another.
            simpler = surface.Surface() if _kind(surface) == "OffsetSurface" else surface.BasisSurface()
            if simpler is None:
                break
            surface = simpler
        self.geometry, self.kind = surface, _kind(surface)
        self._spline = self._as_spline() if self.kind in ("BSplineSurface", "BezierSurface") else None
        is_swept = self.kind in ("SurfaceOfRevolution", "SurfaceOfLinearExtrusion")
        self._profile = Curve(surface.BasisCurve()) if is_swept else None
        # Whether the derivatives by `u` and by `v` are at right angles everywhere.
        self.orthogonal = is_kind(surface, "Geom_ElementarySurface")
        self.proven = bool(self.orthogonal or self._spline or (self._profile and self._profile.proven))
        self.periods = np.array(
            [surface.UPeriod() if surface.IsUPeriodic() else 0, surface.VPeriod() if surface.IsVPeriodic() else 0]
        )

    def at(self, parameters: Floats) -> Floats:
        surface, u, v = self.geometry, parameters[..., 0], parameters[..., 1]
        if not self.orthogonal:
            return _coordinates(map(surface.Value, u.ravel().tolist(), v.ravel().tolist())).reshape(*u.shape, 3)
        if self.kind == "Plane":
            return np.asarray(self._frame[0] + parameters @ self._frame[1:3])
        if self.kind == "CylindricalSurface":
            radius, height = surface.Radius(), v
        elif self.kind == "ConicalSurface":
            radius, height = surface.RefRadius() + v * math.sin(surface.SemiAngle()), v * math.cos(surface.SemiAngle())
        else:
            major, minor = self._radii()
            radius, height = major + minor * np.cos(v), minor * np.sin(v)
        return np.asarray(
            self._frame[0] + np.stack([radius * np.cos(u), radius * np.sin(u), height], axis=-1) @ self._frame[1:]
        )

    @cached_property
    def _frame(self) -> Floats:
        """The origin and the three axes of a plane, cylinder, cone, sphere or torus."""
        frame = self.geometry.Position()
        return _coordinates([frame.Location(), frame.XDirection(), frame.YDirection(), frame.Direction()]).reshape(4, 3)

    def _radii(self) -> tuple[float, float]:
        """A sphere is a torus whose major radius is 0."""
        surface = self.geometry
        return (
            (0, surface.Radius()) if self.kind == "SphericalSurface" else (surface.MajorRadius(), surface.MinorRadius())
        )

    def over(self, low: Floats, high: Floats) -> Derivatives:
        """Bounds on lengths, each with one entry a box. They are estimates unless the surface is `proven`."""
        found = self._spline.over(low, high) if self._spline else self._in_closed_form(low, high)
        return Derivatives(*lengths(np.array(found)))

    def _in_closed_form(self, low: Floats, high: Floats) -> Derivatives:
        surface, count = self.geometry, len(low)
        middle, half = (low[:, 1] + high[:, 1]) / 2, (high[:, 1] - low[:, 1]) / 2
        if self.kind == "Plane":
            return _derivatives(count, u=1, v=1)
        if self.kind == "CylindricalSurface":
            return _derivatives(count, u=surface.Radius(), uu=surface.Radius(), v=1)
        if self.kind == "ConicalSurface":
            slope = math.sin(surface.SemiAngle())
            radius = np.abs(surface.RefRadius() + slope * middle) + abs(slope) * half
            return _derivatives(count, u=radius, uu=radius, v=1, uv=abs(slope))
        if self.kind in ("SphericalSurface", "ToroidalSurface"):
            major, minor = self._radii()
            slopes = minor * np.minimum(1, np.abs(np.sin(middle)) + half)
            radius = np.abs(major + minor * np.cos(middle)) + slopes * half
            return _derivatives(count, u=radius, uu=radius, v=minor, uv=slopes, vv=minor)
        if self._profile and self.kind == "SurfaceOfLinearExtrusion":
            speed, _, bend, _, _, kinks, _ = map(lengths, self._profile.over(low[:, 0], high[:, 0]))
            return _derivatives(count, u=speed, uu=bend, kinks_u=kinks, v=1)
        if self._profile:
            speed, _, bend, _, _, kinks, _ = map(lengths, self._profile.over(low[:, 1], high[:, 1]))
            arms = self._profile.at(middle) - surface.Location().Coord()
            radius = lengths(np.cross(arms, surface.Direction().Coord())) + speed * half
            return _derivatives(count, u=radius, uu=radius, v=speed, uv=speed, vv=bend, kinks_v=kinks)
        u, v, uu, vv, uv = _sampled(surface, (low + high) / 2, gp_Pnt(), [gp_Vec() for _ in range(5)])
        return _derivatives(count, u=u, v=v, uu=uu, uv=uv, vv=vv)

    def _as_spline(self) -> Spline:
        surface = self.geometry
        if self.kind == "BezierSurface":
            in_u, in_v = _bezier_knots(surface.UDegree()), _bezier_knots(surface.VDegree())
        else:
            periodic, surface = (surface.IsUPeriodic(), surface.IsVPeriodic()), surface.Copy()
            surface.SetUNotPeriodic()
            surface.SetVNotPeriodic()
            in_u = _knots(surface.NbUKnots(), surface.UKnot, surface.UMultiplicity, surface.UDegree(), periodic[0])
            in_v = _knots(surface.NbVKnots(), surface.VKnot, surface.VMultiplicity, surface.VDegree(), periodic[1])
        rows, columns = range(1, surface.NbUPoles() + 1), range(1, surface.NbVPoles() + 1)
        poles = np.array([[surface.Pole(i, j).Coord() for j in columns] for i in rows])
        return Spline(poles, np.array([[surface.Weight(i, j) for j in columns] for i in rows]), (in_u, in_v))


def _sampled(geometry: Any, places: Floats, point: Any, vectors: list[Any]) -> Floats:
    """Estimates where there are no bounds: twice the derivatives' lengths at one place, where they exist."""
    found = np.zeros((len(places), len(vectors)))
    for row, place in zip(found, places.tolist()):
        with contextlib.suppress(Standard_Failure):
            geometry.D2(*place, point, *vectors)
            row[:] = [2 * vector.Magnitude() for vector in vectors]
    return found.T
