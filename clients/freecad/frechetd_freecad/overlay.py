"""The coloured model with its changes or its witness, drawn in the 3D view and never saved with the document."""

from __future__ import annotations

import math
from typing import Any

import FreeCADGui
from pivy import coin

from .changes import Changes
from .comparison import Picture

Colour = tuple[float, ...]

# From dark blue to yellow, in steps of rising lightness that read the same with any colour vision.
SCALE: list[Colour] = [(0.2, 0.25, 0.55), (0.15, 0.55, 0.6), (0.45, 0.78, 0.4), (1.0, 0.9, 0.15)]
# Blue and vermilion differ under every kind of colour vision.
ADDED, REMOVED = (0.0, 0.45, 0.7), (0.9, 0.42, 0.0)
_TEXELS = 64
_WITNESS_COLOUR = (0.9, 0.1, 0.45)


def colour(share: float) -> Colour:
    place = min(max(share, 0.0), 1.0) * (len(SCALE) - 1)
    step = min(int(place), len(SCALE) - 2)
    return tuple(low + (high - low) * (place - step) for low, high in zip(SCALE[step], SCALE[step + 1]))


def scale_end(picture: Picture) -> float:
    """The distance that gets the last colour."""
    return max(*picture.distances, picture.result.lower)


class Overlay:
    """Stands in for the two objects, which are hidden while it is shown."""

    def __init__(self, a: Any, b: Any) -> None:
        self._view = FreeCADGui.getDocument(b.Document.Name).ActiveView
        self._scene = self._view.getSceneGraph()
        self._scene.ref()
        self._root = coin.SoSeparator()
        self._root.setName("frechetd")
        self._scene.addChild(self._root)
        # A style in each object's own node hides it without changing the document.
        self._hiders = [(item.ViewObject.RootNode, _invisible()) for item in (a, b)]
        for node, hider in self._hiders:
            node.ref()
            hider.ref()

    def show(self, picture: Picture | Changes) -> None:
        self.clear()
        for node, hider in self._hiders:
            node.insertChild(hider, 0)
        if isinstance(picture, Changes):
            self._root.addChild(_changes(picture))
            return
        self._root.addChild(_surface(picture))
        if picture.result.witness:
            self._root.addChild(_witness(picture.result.witness))

    def look_at(self, low: list[float], high: list[float]) -> None:
        """Moves the camera, without turning it, to show a box with some of its surroundings."""
        room = math.dist(low, high) / 2
        box = coin.SbBox3f(*(x - room for x in low), *(x + room for x in high))
        self._view.getCameraNode().viewBoundingBox(box, 1.0, 1.0)

    def clear(self) -> None:
        self._root.removeAllChildren()
        for node, hider in self._hiders:
            if node.findChild(hider) >= 0:
                node.removeChild(hider)

    def remove(self) -> None:
        self.clear()
        self._scene.removeChild(self._root)
        for node in (self._scene, *(node for pair in self._hiders for node in pair)):
            node.unref()


def _invisible() -> Any:
    style = coin.SoDrawStyle()
    style.style = coin.SoDrawStyle.INVISIBLE
    style.setOverride(True)
    return style


def _surface(picture: Picture) -> Any:
    hints, white = coin.SoShapeHints(), coin.SoMaterial()
    hints.vertexOrdering, hints.creaseAngle = coin.SoShapeHints.COUNTERCLOCKWISE, 0.5
    white.diffuseColor, white.emissiveColor = (0.8, 0.8, 0.8), (0.3, 0.3, 0.3)
    # With the scale as a texture, it is the distance that is interpolated across a triangle, and not the colour.
    scale, places = coin.SoTexture2(), coin.SoTextureCoordinate2()
    texels = bytes(round(255 * part) for k in range(_TEXELS) for part in colour(k / (_TEXELS - 1)))
    scale.image.setValue(coin.SbVec2s(_TEXELS, 1), 3, texels)
    scale.wrapS = coin.SoTexture2.CLAMP
    end = scale_end(picture) or 1.0
    shares = [((0.5 + distance / end * (_TEXELS - 1)) / _TEXELS, 0.5) for distance in picture.distances]
    places.point.setValues(0, len(shares), shares)
    shape = _coordinates(picture.vertices), _faces(picture.triangles)
    return _group(coin.SoSeparator(), hints, white, scale, places, *shape)


def _faces(triangles: Any) -> Any:
    faces, indices = coin.SoIndexedFaceSet(), [k for triangle in triangles for k in (*triangle, -1)]
    faces.coordIndex.setValues(0, len(indices), indices)
    return faces


def _changes(changes: Changes) -> Any:
    """The second object in grey with its changes in colour, and the removed material as a ghost."""

    def painted(paint: Colour, transparency: float, *shape: Any) -> Any:
        material = coin.SoMaterial()
        material.diffuseColor, material.transparency = paint, transparency
        material.emissiveColor = tuple(0.3 * part for part in paint)
        return _group(coin.SoSeparator(), material, *shape)

    def pieces(corners: Any, paint: Colour, transparency: float) -> Any:
        triangles = [(k, k + 1, k + 2) for k in range(0, len(corners), 3)]
        return painted(paint, transparency, _coordinates(corners), _faces(triangles))

    hints, behind = coin.SoShapeHints(), coin.SoPolygonOffset()
    hints.vertexOrdering, hints.creaseAngle = coin.SoShapeHints.COUNTERCLOCKWISE, 0.5
    behind.factor, behind.units = 3, 8
    # The headlight alone gives the three faces of an isometric view one shade.
    light = coin.SoDirectionalLight()
    light.direction, light.intensity = (-0.4, 0.1, -1), 0.4
    vertices, triangles = changes.meshes[1]
    shape = painted((0.6, 0.61, 0.63), 0, behind, _coordinates(vertices), _faces(triangles))
    layers = [(changes.added, ADDED, 0), (changes.exposed, REMOVED, 0), (changes.gone, REMOVED, 0.5)]
    return _group(coin.SoSeparator(), hints, light, shape, *(pieces(*layer) for layer in layers if layer[0]))


def _witness(points: Any) -> Any:
    """The two points and the line between them, in front of everything."""
    flat, paint, style = coin.SoLightModel(), coin.SoBaseColor(), coin.SoDrawStyle()
    flat.model, paint.rgb, style.lineWidth, style.pointSize = coin.SoLightModel.BASE_COLOR, _WITNESS_COLOUR, 3, 10
    return _group(coin.SoAnnotation(), flat, paint, style, _coordinates(points), coin.SoLineSet(), coin.SoPointSet())


def _coordinates(points: Any) -> Any:
    node = coin.SoCoordinate3()
    node.point.setValues(0, len(points), [tuple(point) for point in points])
    return node


def _group(parent: Any, *children: Any) -> Any:
    for child in children:
        parent.addChild(child)
    return parent
