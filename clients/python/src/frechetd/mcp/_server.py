"""The tools. Their docstrings and descriptions are what an agent reads."""

from __future__ import annotations

import contextlib
import json
import threading
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated, Any, Literal

from mcp.server import MCPServer
from mcp.server.mcpserver import Image
from mcp.server.mcpserver.exceptions import ToolError
from mcp.types import CallToolResult, ContentBlock, TextContent, ToolAnnotations
from pydantic import BaseModel, Field

from .. import protocol
from .._client import Client, DiffOptions
from .._diff import Diff, PartsDiff
from .._errors import Error
from .._shortcuts import either_diff
from . import _brief

_INSTRUCTIONS = """Compares 3D models (STL, STEP, 3MF, glTF, OBJ and more) and proves what it says. To check an edit,
keep the old export, export the new one, and call `diff`. Paths start at {root}, and nothing outside it is read."""
_SECONDS = 60.0
_PAGE = 40

File = Annotated[str, Field(description="A model's path, from the server's folder.")]
Seconds = Annotated[float, Field(gt=0, description="Seconds, after which the answer is coarser and still true.")]
Offset = Annotated[int, Field(ge=0, description="How many to skip, to get the next page.")]


class Box(BaseModel):
    """A box with sides along the axes, in the frame of `a`."""

    min: list[float]
    max: list[float]


def create_server(root: Path) -> MCPServer:
    """A server that reads only the files under `root`."""
    tools = _Tools(root.resolve())
    server = MCPServer("frechetd", instructions=_INSTRUCTIONS.format(root=root.resolve()), log_level="WARNING")
    for tool in (tools.diff, tools.distance, tools.faces, tools.parts):
        server.add_tool(tool, annotations=ToolAnnotations(read_only_hint=True, open_world_hint=False))
    return server


class _Tools:
    def __init__(self, root: Path) -> None:
        self._root, self._lock = root, threading.Lock()
        self._client: Client | None = None

    def diff(
        self,
        a: File,
        b: File,
        allow: Annotated[list[Box] | None, Field(description="Where changes are expected.")] = None,
        parts: Annotated[bool, Field(description="For an assembly: say what became of each part.")] = False,
        allow_parts: Annotated[
            list[str] | None, Field(description="The parts that may differ; * stands for any text. Implies parts.")
        ] = None,
        threshold: Annotated[
            float | None, Field(description="Ignore smaller changes. Unless given, any edited dimension counts.")
        ] = None,
        align: Annotated[bool, Field(description="First undo a rotation or translation of the whole of b.")] = True,
        only: Annotated[Literal["a", "b"] | None, Field(description="Judge only this side, such as a scan.")] = None,
        picture: bool = True,
        timeout: Seconds = _SECONDS,
    ) -> CallToolResult:
        """Says what changed from the earlier model `a` to the later model `b`, and which dimensions from what to what.

        The verdict "unchanged" proves that nothing changed but what was allowed to. In the picture, added material
        is blue and removed material orange; with `parts` it shows the first changed part. Long lists are cut to their
        largest entries, and give their totals.
        """
        boxes = [box.model_dump() for box in allow or ()]
        options = DiffOptions(allow=boxes, threshold=threshold, align=align, only=only, timeout=timeout)
        with self._daemon() as client:
            found = either_diff(client, {"path": a}, {"path": b}, parts, allow_parts or None, options)
        png = _picture(found) if picture and found.raw["words"]["lines"] else None
        text = _brief.text(f"Verdict: {found.verdict}.\n{found}", found.warnings)
        brief = _brief.change_list(found.raw) if isinstance(found, Diff) else _brief.part_list(found.raw)
        return _answer(text, brief, png)

    def distance(
        self,
        a: File,
        b: File,
        metric: Literal["hausdorff", "weak-frechet", "frechet"] = "hausdorff",
        align: Annotated[bool, Field(description="First undo a rotation or translation of the whole of b.")] = False,
        timeout: Seconds = _SECONDS,
    ) -> CallToolResult:
        """Gives an interval that contains the largest distance between two models, and where that is.

        `hausdorff` asks how far any point is from the other model. `frechet` asks how far some point must move to turn
        one into the other: it is slower, and infinite if they differ in their number of holes.
        """
        with self._daemon() as client:
            placing: protocol.Align = "rigid" if align else "none"
            result = client.compare({"path": a}, {"path": b}, metric=metric, align=placing, timeout=timeout)
        text = _brief.text(f"{result}, {result.witness}" if result.witness else str(result), result.warnings)
        return _answer(text, _brief.lean(result.raw) | {"witness": result.raw["witness"]})

    def faces(
        self,
        path: File,
        kind: Literal["plane", "cylinder", "cone", "sphere", "torus"] | None = None,
        offset: Offset = 0,
    ) -> CallToolResult:
        """Gives a model's box and volume, and a page of its faces, each with a point, a direction and any radius.

        Ask for the kind `cylinder` to find holes and bosses. Triangles that fit none of the kinds are in no face.
        """
        with self._daemon() as client:
            shape = client.load({"path": path})
            faces = client.faces(shape)
        chosen = [face for face in faces if kind in (None, face["kind"])]
        found = _brief.lean(shape.info) | {"kinds": Counter(face["kind"] for face in faces)}
        found |= _brief.page("faces", chosen, offset, _PAGE)
        return _answer(json.dumps(found, ensure_ascii=False), found)

    def parts(self, path: File, offset: Offset = 0) -> CallToolResult:
        """Gives a page of an assembly's parts, each with its name, box and volume, or of a mesh's bodies."""
        with self._daemon() as client:
            listed = client.parts({"path": path})
        found = _brief.lean(listed) | _brief.page("parts", listed["parts"], offset, _PAGE)
        return _answer(json.dumps(found, ensure_ascii=False), found)

    @contextlib.contextmanager
    def _daemon(self) -> Iterator[Client]:
        """It is the daemon that keeps to the root. The SDK shows an agent the message of a `ToolError` alone."""
        try:
            with self._lock:
                if self._client is None or not self._client.connected:
                    self._client = Client(root=self._root)
                client = self._client
            yield client
        except Error as error:
            raise ToolError(_brief.text(str(error))) from error


def _picture(found: Diff | PartsDiff) -> bytes | None:
    """The first line's part if it has changed, or else the whole. The answer stands without a picture."""
    for line in [None] if isinstance(found, Diff) else [1, None]:
        with contextlib.suppress(Error):
            return found.png(line)
    return None


def _answer(text: str, structured: dict[str, Any], png: bytes | None = None) -> CallToolResult:
    content: list[ContentBlock] = [TextContent(type="text", text=text)]
    content += [Image(data=png, format="png").to_image_content()] if png else []
    return CallToolResult(content=content, structured_content=structured)
