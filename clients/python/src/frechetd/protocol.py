"""The protocol's types. Generated from schema/openrpc.json by clients/generate_types.py. Do not edit."""

from typing import Any, Literal, TypedDict, Union

PROTOCOL_VERSION = 1
Json = Any


# What a loaded shape is like.
class _ShapeInfo(TypedDict):
    id: str
    kind: "ShapeKind"
    vertices: int
    triangles: int
    area: float
    min: list[float]
    max: list[float]
    topology: "Topology"
    deviation: float
    unit: Union[str, None]
    warnings: list[str]
class ShapeInfo(_ShapeInfo, total=False):
    volume: Union[float, None]
    length: Union[float, None]
    closed: Union[bool, None]
    deviationEstimated: Union[bool, None]
    frame: Union[str, None]


# A triangle mesh, a polyline, several separate ones, or points in no order.
ShapeKind = Union[Literal["surface"], Literal["curve"], Literal["multi-curve"], Literal["point-cloud"]]


# What a homeomorphism must keep. Each curve, and each point of a cloud, is one part without loops or handles.
class Topology(TypedDict):
    parts: int
    boundaryLoops: int
    genus: Union[int, None]
    manifold: bool
    orientable: bool


# A surface, a curve or a point cloud: exactly one of `path`, `data` and `vertices`, and how to take it.
class Source(TypedDict, total=False):
    path: Union[str, None]
    data: Union[str, None]
    files: Union[dict[str, str], None]
    format: Union[str, None]
    vertices: Union["Coordinates", None]
    triangles: Union["Indices", None]
    closed: Union[bool, None]
    points: Union[bool, None]
    join: Union[bool, None]
    geographic: Union[bool, None]
    ignoreFrame: Union[bool, None]
    ignoreSkipped: Union[bool, None]
    transform: Union[list[list[float]], None]
    scale: Union[float, None]
    weld: Union[bool, None]
    weldTolerance: Union[float, None]
    deviation: Union[float, None]
    deviationEstimated: Union[bool, None]
    unit: Union[str, None]
    deflection: Union[float, None]
    skipBadFaces: Union[bool, None]


# Rows of equal length, plain or packed.
Coordinates = Union[list[list[float]], "Packed"]


# An array as little-endian numbers, row after row.
class Packed(TypedDict):
    base64: str
    type: "NumberType"
    columns: int


# How each number of a packed array is stored.
NumberType = Union[Literal["float64"], Literal["float32"], Literal["uint32"], Literal["int32"], Literal["int64"]]


# Rows of equal length, plain or packed.
Indices = Union[list[list[int]], "Packed"]


# A loaded shape.
class IdParams(TypedDict):
    id: str


# A shape's arrays, after any transform and welding. They are a source for the same shape.
class _Geometry(TypedDict):
    vertices: "Coordinates"
class Geometry(_Geometry, total=False):
    triangles: Union["Indices", None]
    closed: Union[bool, None]
    points: Union[bool, None]


# A loaded shape whose arrays are wanted.
class _GeometryParams(TypedDict):
    id: str
class GeometryParams(_GeometryParams, total=False):
    packed: Union[bool, None]


# The planes, cylinders, cones, spheres and tori of a surface. Triangles that fit none are in no face.
class FaceList(TypedDict):
    faces: list["Face"]


# Some triangles, and the surface that they stand for.
class _Face(TypedDict):
    kind: "FaceKind"
    triangles: list[int]
    residual: float
    point: list[float]
    direction: list[float]
class Face(_Face, total=False):
    radius: Union[float, None]
    majorRadius: Union[float, None]
    halfAngle: Union[float, None]
    index: Union[int, None]


# Later releases may add kinds.
FaceKind = Union[Literal["plane"], Literal["cylinder"], Literal["cone"], Literal["sphere"], Literal["torus"]]


# A loaded shape, and new places for some of its vertices.
class _EditParams(TypedDict):
    id: str
    moves: list["Move"]
class EditParams(_EditParams, total=False):
    follow: Union["Side", None]


# A vertex, numbered as in `surface/geometry`, and its new place.
class Move(TypedDict):
    vertex: int
    to: list[float]


# One of the two operands.
Side = Union[Literal["a"], Literal["b"]]


# A loaded surface, and how many times to split each triangle into six.
class SubdivideParams(TypedDict):
    id: str
    levels: int


# An interval that contains the true distance, and what explains it.
class _Result(TypedDict):
    a: str
    b: str
    metric: "Metric"
    norm: "Norm"
    lower: float
    upper: Union[float, None]
    status: "Status"
    witness: Union["Witness", None]
class Result(_Result, total=False):
    verdict: Union["Verdict", None]
    stoppedBy: Union["StopCause", None]
    reason: Union[str, None]
    critical: Union["Critical", None]
    lowerBy: Union["LowerBy", None]
    deviationEstimated: Union[bool, None]
    percentile: Union[float, None]
    within: Union[float, None]
    alignment: Union["Alignment", None]
    unit: Union[str, None]
    warnings: list[str]
    uncompared: list[str]


# Which distance. Each is at most the next.
Metric = Union[Literal["hausdorff"], Literal["weak-frechet"], Literal["frechet"]]


# `l2`, `l1`, `linf`, or `l3`, `l4`, ….
Norm = str


# How far the work on a request has come.
Status = Union[Literal["converged"], Literal["running"], Literal["stopped"], Literal["infinite"]]


# Where the distance is decided: a point of each operand, between `lower` and `upper` apart.
class Witness(TypedDict):
    a: list[float]
    b: list[float]


# Whether the distance is at most epsilon.
Verdict = Union[Literal["yes"], Literal["no"], Literal["undecided"]]


# Why work ended early.
StopCause = Union[Union[Literal["timeout"], Literal["cancellation"]], Literal["memory"], Literal["exhaustion"], Literal["change"]]


# The critical value that the weak Fréchet distance equals, and the triangles that define it.
class Critical(TypedDict):
    type: "CriticalType"
    trianglesOfA: list[int]
    trianglesOfB: list[int]


# Alt and Buchin's types: a link opens (1), or what is covered last is a vertex (2a), inside an edge (2b),
# inside a triangle (2c), or a whole segment or area (2d).
CriticalType = Union[Literal["1"], Literal["2a"], Literal["2b"], Literal["2c"], Literal["2d"]]


# The weak Fréchet distance is at least as large.
class LowerByWeakFrechet(TypedDict):
    kind: Literal["weak-frechet"]


# No matching of the boundary loops is closer. `near` is on the loop that has no close partner.
class LowerByBoundary(TypedDict):
    kind: Literal["boundary"]
    near: list[float]


# The persistence diagrams of the distance to `point` are as far apart.
class LowerByProbe(TypedDict):
    kind: Literal["probe"]
    point: list[float]


# No one-to-one matching of the parts is closer. `near` is on the part that has no close partner.
class LowerByParts(TypedDict):
    kind: Literal["parts"]
    near: list[float]


# The surfaces are closed and wind differently round `point`, so some point must pass through it.
class LowerByWinding(TypedDict):
    kind: Literal["winding"]
    point: list[float]


# No path on the other operand follows the one through these `vertices` more closely.
class LowerByPath(TypedDict):
    kind: Literal["path"]
    on: "Side"
    vertices: list[int]


# No path on the other operand follows more closely the one along which a plane cuts `on`. These `points` trace
# it.
class LowerBySection(TypedDict):
    kind: Literal["section"]
    on: "Side"
    points: list[list[float]]


# What proves `lower`. Later releases may add kinds.
LowerBy = Union["LowerByWeakFrechet", "LowerByBoundary", "LowerByProbe", "LowerByParts", "LowerByWinding", "LowerByPath", "LowerBySection"]


# How `b` was moved.
class Alignment(TypedDict):
    transform: list[list[float]]
    words: str


# A query, and how narrow the interval must be.
class _ComputeParams(TypedDict):
    a: "Operand"
    b: "Operand"
class ComputeParams(_ComputeParams, total=False):
    metric: Union["Metric", None]
    norm: Union["Norm", None]
    orientation: Union["Orientation", None]
    directed: Union[bool, None]
    strategy: Union["Strategy", None]
    align: Union["Align", None]
    timeoutMs: Union[float, None]
    tolerance: Union[float, None]
    relativeTolerance: Union[float, None]
    percentile: Union[float, None]
    within: Union[float, None]
    workDoneToken: Union["Token", None]


# The id of a loaded shape, or a source.
Operand = Union[str, "Source"]


# Whether Fréchet maps keep the orientation, or may mirror each part on its own.
Orientation = Union[Literal["preserve"], Literal["any"]]


# How Fréchet maps of surfaces are found: by search, or by Alt and Buchin's enumeration alone.
Strategy = Union[Literal["search"], Literal["enumerate"]]


# Whether `b` is first moved. `rigid` rotates and translates it so that as much of it as possible coincides with
# `a`.
Align = Union[Literal["none"], Literal["rigid"]]


# A request's id, or a progress token.
Token = Union[int, str]


# A query, and the limit to hold its distance against.
class _DecideParams(TypedDict):
    a: "Operand"
    b: "Operand"
    epsilon: float
class DecideParams(_DecideParams, total=False):
    metric: Union["Metric", None]
    norm: Union["Norm", None]
    orientation: Union["Orientation", None]
    directed: Union[bool, None]
    strategy: Union["Strategy", None]
    align: Union["Align", None]
    timeoutMs: Union[float, None]
    percentile: Union[float, None]
    workDoneToken: Union["Token", None]


# A query whose gap is to be halved.
class _RefineParams(TypedDict):
    a: "Operand"
    b: "Operand"
class RefineParams(_RefineParams, total=False):
    metric: Union["Metric", None]
    norm: Union["Norm", None]
    orientation: Union["Orientation", None]
    directed: Union[bool, None]
    strategy: Union["Strategy", None]
    align: Union["Align", None]
    timeoutMs: Union[float, None]
    percentile: Union[float, None]
    workDoneToken: Union["Token", None]


# What changed. Each point that is farther than `threshold` from the other shape lies in the box of a change
# whose `upper` is at least its distance, however early the work stops.
class _ChangeList(TypedDict):
    a: str
    b: str
    verdict: "DiffVerdict"
    threshold: float
    asked: "Asked"
    status: "Status"
    within: list[float]
    changes: list["Change"]
    dimensions: list["Dimension"]
    words: "Words"
class ChangeList(_ChangeList, total=False):
    stoppedBy: Union["StopCause", None]
    alignment: Union["Alignment", None]
    volume: Union["Volumes", None]
    scale: Union[float, None]
    reordered: Union[bool, None]
    subthreshold: Union["Subthreshold", None]
    deviationEstimated: Union[bool, None]
    unit: Union[str, None]
    warnings: list[str]


# `unchanged` proves that no point has changed outside the allowed boxes. `undecided` is for work that stopped
# first, and for files that differ only in content that is not compared.
DiffVerdict = Union[Literal["unchanged"], Literal["changed"], Literal["undecided"]]


# With the ids of a list and `align: "none"`, these ask for the same list again.
class Asked(TypedDict, total=False):
    threshold: Union[float, None]
    only: Union["Side", None]
    allow: Union[list["Region"], None]


# A box with sides along the axes, in the frame of `a`.
class Region(TypedDict):
    min: list[float]
    max: list[float]


# One edit, on both shapes together. Its bounds, box and witness are proven; the rest describes it.
class _Change(TypedDict):
    kind: "ChangeKind"
    lower: float
    upper: float
    min: list[float]
    max: list[float]
    witness: "Witness"
    triangles: "ChangedTriangles"
class Change(_Change, total=False):
    area: Union[float, None]
    length: Union[float, None]
    holes: Union[int, None]
    parts: Union[int, None]
    movedHoles: Union[int, None]
    volume: Union[float, None]
    shift: Union[list[float], None]
    body: Union["MovedBody", None]
    allowed: Union[bool, None]
    frechet: Union["PatchDistance", None]
    stretches: Union["ChangedRows", None]
    pieces: Union["ChangedRows", None]


# What a change did, from `a` to `b`. `debris` is a stray shell that is thinner than the threshold, and
# `unexamined` is what was left when work stopped. `facets` lies on faces that are the same surface in both
# revisions. Later releases may add kinds.
ChangeKind = Union[Literal["added"], Literal["removed"], Literal["moved"], Literal["reshaped"], Literal["debris"], Literal["unexamined"], Literal["facets"]]


# A body that has moved in its own way.
class MovedBody(TypedDict):
    transform: list[list[float]]
    changes: list["Change"]


# An interval that contains the Fréchet distance of the two patches around a change.
class _PatchDistance(TypedDict):
    lower: float
    upper: Union[float, None]
    status: "Status"
class PatchDistance(_PatchDistance, total=False):
    stoppedBy: Union["StopCause", None]
    reason: Union[str, None]
    a: Union[str, None]
    b: Union[str, None]
    others: list[int]


# Numbers of triangles or segments of each operand, ascending.
class ChangedTriangles(TypedDict):
    a: list[int]
    b: list[int]


# Rows of numbers for each operand.
class ChangedRows(TypedDict):
    a: list[list[float]]
    b: list[list[float]]


# One quantity of one feature. Its values are fitted to the faces; which faces make a feature, and its name,
# describe it.
class _Dimension(TypedDict):
    feature: "Feature"
    quantity: "Quantity"
    at: list[float]
    min: list[float]
    max: list[float]
    changes: list[int]
    faces: "DimensionFaces"
class Dimension(_Dimension, total=False):
    a: Union[float, None]
    b: Union[float, None]
    shift: Union[list[float], None]
    direction: Union[list[float], None]
    allowed: Union[bool, None]


# A counterbore is a `hole` too. Later releases may add features.
Feature = Union[Literal["hole"], Literal["boss"], Literal["pocket"], Literal["slot"], Literal["fillet"], Literal["wall"], Literal["face"], Literal["countersink"], Literal["chamfer"]]


# `offset` is for a flat face with nothing to measure it from. Later releases may add quantities.
Quantity = Union[Literal["diameter"], Literal["radius"], Literal["depth"], Literal["height"], Literal["width"], Literal["thickness"], Literal["length"], Literal["position"], Literal["offset"]]


# In each operand, the faces that an edit moved, and any that it is measured from.
class DimensionFaces(TypedDict):
    a: list["Face"]
    b: list["Face"]


# What each operand's triangles enclose.
class Volumes(TypedDict):
    a: float
    b: float


# The farthest such point that was found. It is no bound.
class Subthreshold(TypedDict):
    distance: float
    at: list[float]


# The list for people. Later releases may word it otherwise.
class _Words(TypedDict):
    lines: list["Line"]
    remarks: list[str]
    conclusion: str
class Words(_Words, total=False):
    placement: Union[str, None]


# One or more changes that a person reads as one, such as the letters of an engraving.
class _Line(TypedDict):
    kind: "ChangeKind"
    label: str
    amount: str
    details: str
    changes: list[int]
    min: list[float]
    max: list[float]
class Line(_Line, total=False):
    dimensions: list[int]
    lines: list["Line"]


# Two revisions of a shape.
class _ChangesParams(TypedDict):
    a: "Operand"
    b: "Operand"
class ChangesParams(_ChangesParams, total=False):
    threshold: Union[float, None]
    align: Union["Align", None]
    only: Union["Side", None]
    allow: Union[list["Region"], None]
    pieces: Union[bool, None]
    metric: Union["ChangeMetric", None]
    timeoutMs: Union[float, None]


# What is measured of each change. Its `lower` and `upper` are always those of `hausdorff`.
ChangeMetric = Union[Literal["hausdorff"], Literal["frechet"]]


# The placed parts of a model. Every triangle is in exactly one.
class _PartList(TypedDict):
    parts: list["PartInfo"]
    structured: bool
    proper: bool
class PartList(_PartList, total=False):
    unreadable: list[str]
    unit: Union[str, None]
    warnings: list[str]


# One placed part.
class _PartInfo(TypedDict):
    name: str
    triangles: int
    min: list[float]
    max: list[float]
class PartInfo(_PartInfo, total=False):
    volume: Union[float, None]
    materials: list[str]
    insideOut: Union[bool, None]


# A model whose parts are wanted.
class PartsParams(TypedDict):
    model: "Operand"


# What became of each part. Every triangle of both models is in exactly one entry.
class _ModelDiff(TypedDict):
    verdict: "DiffVerdict"
    status: "Status"
    asked: "Asked"
    parts: list["PartDiff"]
    words: "ModelWords"
class ModelDiff(_ModelDiff, total=False):
    stoppedBy: Union["StopCause", None]
    alignment: Union["Alignment", None]
    deviationEstimated: Union[bool, None]
    unit: Union[str, None]
    warnings: list[str]


# One placed part that either revision has. Places are in the frame of `a`.
class _PartDiff(TypedDict):
    status: "PartStatus"
class PartDiff(_PartDiff, total=False):
    a: Union[str, None]
    b: Union[str, None]
    threshold: Union[float, None]
    shift: Union[list[float], None]
    transform: Union[list[list[float]], None]
    regrouped: list[int]
    allowed: Union[bool, None]
    reason: Union[str, None]
    ids: Union[list[str], None]
    within: Union[list[float], None]
    changes: Union[list["Change"], None]
    dimensions: Union[list["Dimension"], None]
    volume: Union["Volumes", None]
    scale: Union[float, None]
    words: Union["Words", None]


# `same` and `moved` are proven: the two have one definition, or are within the part's threshold and differ in
# no dimension. Which part became which is a description. Later releases may add statuses.
PartStatus = Union[Literal["same"], Literal["moved"], Literal["changed"], Literal["added"], Literal["removed"], Literal["undecided"], Literal["unreadable"]]


# The parts for people. Later releases may word them otherwise.
class _ModelWords(TypedDict):
    lines: list["PartLine"]
    remarks: list[str]
    conclusion: str
class ModelWords(_ModelWords, total=False):
    placement: Union[str, None]


# One or more parts that a person reads as one edit, such as two screws that are gone.
class _PartLine(TypedDict):
    label: str
    name: str
    details: str
    parts: list[int]
class PartLine(_PartLine, total=False):
    lines: list["Line"]


# Two revisions of a model. An id names one surface, so its parts are its bodies.
class _ModelDiffParams(TypedDict):
    a: "Operand"
    b: "Operand"
class ModelDiffParams(_ModelDiffParams, total=False):
    threshold: Union[float, None]
    align: Union["Align", None]
    only: Union["Side", None]
    allow: Union[list["Region"], None]
    allowParts: Union[list[str], None]
    pieces: Union[bool, None]
    metric: Union["ChangeMetric", None]
    timeoutMs: Union[float, None]


# Both operands and their changes, in three coordinates. Its arrays are always packed, and nothing in it is a
# bound.
class ChangePicture(TypedDict):
    origin: list[float]
    a: "ChangedModel"
    b: "ChangedModel"
    dimensions: list["DrawnDimension"]


# One operand, and the triangles that cover just what has changed on it.
class ChangedModel(TypedDict):
    vertices: "Floats"
    triangles: "Indices"
    lines: "Floats"
    pieces: "Floats"
    labels: "Indices"
    dimensionPieces: "Floats"
    dimensionLabels: "Indices"
    faces: "DrawnFaces"


# Rows of equal length, plain or packed.
Floats = Union[list[list[float]], "Packed"]


# The faces of `surface/faces`, in few bytes.
class DrawnFaces(TypedDict):
    kinds: list["FaceKind"]
    surfaces: "Floats"
    ofTriangles: "Indices"


# Where a dimension is.
class _DrawnDimension(TypedDict):
    min: list[float]
    max: list[float]
    changes: list[int]
class DrawnDimension(_DrawnDimension, total=False):
    a: Union["Annotation", None]
    b: Union["Annotation", None]


# One revision's value of a dimension, as a drawing has it.
class _Annotation(TypedDict):
    style: "AnnotationStyle"
    ends: list[list[float]]
    text: str
    faces: list[int]
class Annotation(_Annotation, total=False):
    radius: Union[float, None]


# A `diameter` goes across a circle about either end, a `length` from end to end, and an `arrow` from the old
# place to the new one. A `leader` points at one place, which is both ends.
AnnotationStyle = Union[Literal["diameter"], Literal["length"], Literal["arrow"], Literal["leader"]]


# Both models part by part. Its arrays are always packed, and nothing in it is a bound.
class ModelPicture(TypedDict):
    origin: list[float]
    shapes: list["PartShape"]
    parts: list["DrawnPart"]
    words: "ModelWords"


# A part's mesh, around its own middle.
class PartShape(TypedDict):
    vertices: "Floats"
    triangles: "Indices"
    lines: "Floats"


class _DrawnPart(TypedDict):
    name: str
    status: "PartStatus"
class DrawnPart(_DrawnPart, total=False):
    a: Union["PlacedShape", None]
    b: Union["PlacedShape", None]
    list: Union["DrawnList", None]


class PlacedShape(TypedDict):
    shape: int
    transform: list[list[float]]


# A list of changes, as a page shows it.
class DrawnList(TypedDict):
    words: "Words"
    picture: "ChangePicture"


# A picture of both operands side by side, with added material blue and removed material orange.
class Image(TypedDict):
    png: str


# Two revisions of a shape, and which of their changes to draw.
class _ImageParams(TypedDict):
    a: "Operand"
    b: "Operand"
class ImageParams(_ImageParams, total=False):
    threshold: Union[float, None]
    align: Union["Align", None]
    only: Union["Side", None]
    allow: Union[list["Region"], None]
    parts: Union[bool, None]
    allowParts: Union[list[str], None]
    line: Union[int, None]
    width: Union[int, None]
    height: Union[int, None]
    camera: Union["Camera", None]
    names: Union[list[str], None]
    timeoutMs: Union[float, None]


# Where a picture is seen from, in the frame of `a`. The view is orthographic, with z up.
class _Camera(TypedDict):
    direction: list[float]
class Camera(_Camera, total=False):
    target: Union[list[float], None]
    radius: Union[float, None]


# Hints for people. None of them is proven.
class Explanation(TypedDict):
    causes: list["Cause"]


# One thing that makes the distance large.
class Cause(TypedDict):
    kind: "CauseKind"
    message: str


# `b` is mostly `a` in another place; one has a body or a void that the other lacks; or the topologies differ
# only by an exporter's debris. Later releases may add kinds.
CauseKind = Union[Literal["moved"], Literal["extra-part"], Literal["debris"]]


# A query whose distance is to be explained.
class _ExplainParams(TypedDict):
    a: "Operand"
    b: "Operand"
class ExplainParams(_ExplainParams, total=False):
    metric: Union["Metric", None]
    norm: Union["Norm", None]
    orientation: Union["Orientation", None]
    directed: Union[bool, None]
    strategy: Union["Strategy", None]
    align: Union["Align", None]
    timeoutMs: Union[float, None]


# A map for `frechet`, and covers for the other metrics.
AnyCertificate = Union["Certificate", "CoverCertificate"]


# A homeomorphism, as one triangulation that subdivides both surfaces. It proves a Fréchet distance of at most
# `upper`.
class _Certificate(TypedDict):
    norm: "Norm"
    orientation: "Orientation"
    upper: float
    a: "Mesh"
    b: "Mesh"
    points: list[list["Place"]]
    faces: list[list[int]]
class Certificate(_Certificate, total=False):
    version: Union[int, None]


# A surface, exactly as it is listed.
class Mesh(TypedDict):
    vertices: "Coordinates"
    triangles: "Indices"


# One to three pairs `[vertex, weight]`, with positive whole weights that add up to 2^52.
Place = list[list[int]]


# Cuts of each triangle with a partner for each piece, and what else the claim needs. It is about the two meshes
# in it.
class _CoverCertificate(TypedDict):
    metric: "CoverMetric"
    norm: "Norm"
    upper: float
    a: "Mesh"
    b: "Mesh"
class CoverCertificate(_CoverCertificate, total=False):
    version: Union[int, None]
    directed: Union[bool, None]
    lower: Union[float, None]
    threshold: Union[float, None]
    changes: Union[list["ChangeBox"], None]
    farPoint: Union["FarPoint", None]
    covers: Union["Covers", None]
    components: Union[list["ExtensiveComponent"], None]


# What is claimed: bounds on a distance, or that a list of changes is complete.
CoverMetric = Union[Literal["hausdorff"], Literal["weak-frechet"], Literal["changes"]]


# Where a change lies, and how large it is at most.
class ChangeBox(TypedDict):
    min: list[float]
    max: list[float]
    upper: float


# A point that is at least `lower` from the other mesh.
class FarPoint(TypedDict):
    onB: bool
    triangle: int
    weights: list[int]
    directions: list[list[int]]


# For each triangle, its tree of cuts in preorder. A row of three numbers is a cut. A piece is `[partner]`,
# `[partner, change]`, or the partner and then three weights on it for each corner.
class Covers(TypedDict):
    a: list[list[list[int]]]
    b: list[list[list[int]]]


# Connected cells of the free space that cover a part of each mesh.
class ExtensiveComponent(TypedDict):
    parts: list[int]
    covers: "Covers"
    links: list[list[int]]


# A query whose map is wanted.
class _MapParams(TypedDict):
    a: "Operand"
    b: "Operand"
class MapParams(_MapParams, total=False):
    metric: Union["Metric", None]
    norm: Union["Norm", None]
    orientation: Union["Orientation", None]
    directed: Union[bool, None]
    strategy: Union["Strategy", None]
    align: Union["Align", None]
    timeoutMs: Union[float, None]
    packed: Union[bool, None]


# Each vertex's partner on the other operand. These are not bounds.
class Field(TypedDict):
    a: "Partners"
    b: "Partners"


# One entry a vertex, in the order of `surface/geometry`.
class _Partners(TypedDict):
    id: str
    distances: list[float]
    partners: "Coordinates"
class Partners(_Partners, total=False):
    signed: Union[list[float], None]


# Averages of the distance to the nearest point of the other operand, from samples. They are not bounds.
class Estimates(TypedDict):
    mean: float
    rms: float


# A query whose mean distance is wanted. Its `metric` plays no part.
class _MeanParams(TypedDict):
    a: "Operand"
    b: "Operand"
class MeanParams(_MeanParams, total=False):
    metric: Union["Metric", None]
    norm: Union["Norm", None]
    orientation: Union["Orientation", None]
    directed: Union[bool, None]
    strategy: Union["Strategy", None]
    align: Union["Align", None]
    timeoutMs: Union[float, None]


# Both operands, ready to draw. Nothing here is a bound.
class _Picture(TypedDict):
    origin: list[float]
    a: "Sheet"
    creases: list["Floats"]
class Picture(_Picture, total=False):
    b: Union["Sheet", None]


# One operand, perhaps subdivided.
class _Sheet(TypedDict):
    vertices: "Floats"
class Sheet(_Sheet, total=False):
    triangles: Union["Indices", None]
    segments: Union["Indices", None]
    points: Union[bool, None]
    distances: Union["Floats", None]
    signed: Union["Floats", None]
    moves: Union["Floats", None]


# The free-space graph at one epsilon.
class _FreeSpace(TypedDict):
    a: str
    b: str
    epsilon: float
    cells: list[list[int]]
    links: list[list[int]]
    components: list[int]
    uncovered: "Uncovered"
    truncated: bool
class FreeSpace(_FreeSpace, total=False):
    sides: list[list[Union[list[float], None]]]


# The triangles or segments that component 0 does not cover wholly.
class Uncovered(TypedDict):
    a: list[int]
    b: list[int]


# A query, and the epsilon at which to look at its free space.
class _InspectParams(TypedDict):
    a: "Operand"
    b: "Operand"
    epsilon: float
class InspectParams(_InspectParams, total=False):
    metric: Union["Metric", None]
    norm: Union["Norm", None]
    orientation: Union["Orientation", None]
    directed: Union[bool, None]
    strategy: Union["Strategy", None]
    align: Union["Align", None]
    timeoutMs: Union[float, None]
    limit: Union[int, None]


# A subscription to end. It may also be given by position, as `[subscription]`.
class UnsubscribeParams(TypedDict):
    subscription: str


# What the daemon holds and does just now.
class DaemonStatus(TypedDict):
    version: str
    protocolVersion: int
    pid: int
    uptimeSeconds: float
    threads: int
    connections: int
    subscriptions: int
    shapes: int
    queries: int
    running: int
    memoryBytes: int
    memoryLimitBytes: int
    socket: Union[str, None]
    store: Union[str, None]
    root: Union[str, None]


# No parameters.
class NoParams(TypedDict):
    pass


# Who answers, and within what limits.
class InitializeResult(TypedDict):
    serverInfo: "ServerInfo"
    protocolVersion: int
    capabilities: "Capabilities"


# The program and its release.
class ServerInfo(TypedDict):
    name: str
    version: str


# What the daemon can do.
class Capabilities(TypedDict):
    methods: list[str]
    limits: "Limits"


# Past any of these, a request is refused.
class Limits(TypedDict):
    messageBytes: int
    fileBytes: int
    batch: int
    triangles: int
    dimension: int
    coordinate: float
    subscriptions: int
    cells: int


# Whatever a language client sends is accepted here.
class InitializeParams(TypedDict, total=False):
    protocolVersion: Union[int, None]


# The parameters of `$/cancelRequest`.
class CancelParams(TypedDict):
    id: "Token"


# The parameters of `$/progress`.
class ProgressParams(TypedDict):
    token: "Token"
    value: "Progress"


class ProgressBegin(TypedDict):
    kind: Literal["begin"]
    title: str
    cancellable: bool


class ProgressReport(TypedDict):
    kind: Literal["report"]
    message: str
    result: "Result"


class ProgressEnd(TypedDict):
    kind: Literal["end"]


# One `begin`, any number of `report`s and one `end`, all before the answer.
Progress = Union["ProgressBegin", "ProgressReport", "ProgressEnd"]


# The parameters of `bounds/improved`.
class Improved(TypedDict):
    subscription: str
    result: "Update"


class UpdateFailure(TypedDict):
    error: "Failure"


# A subscription's newest bounds, or why there are none until the next save.
Update = Union["Result", "UpdateFailure"]


# A JSON-RPC error.
class Failure(TypedDict):
    code: int
    message: str
    data: "FailureData"


# What a program can act on.
class FailureData(TypedDict):
    kind: "ErrorKind"


# What went wrong, for programs. Later releases may add kinds.
ErrorKind = Union[Literal["unknown-method"], Literal["parse"], Literal["invalid-request"], Literal["invalid-params"], Literal["unknown-id"], Literal["unreadable"], Literal["malformed"], Literal["unsupported"], Literal["limit"], Literal["forbidden"], Literal["incompatible"], Literal["unavailable"], Literal["cancelled"], Literal["internal"]]


# The parameters of `changes/improved`.
class ChangesImproved(TypedDict):
    subscription: str
    result: "ChangesUpdate"


class ChangesFailure(TypedDict):
    error: "Failure"


# A subscription's newest list, or why there is none until the next save.
ChangesUpdate = Union["ChangeList", "ChangesFailure"]


# The parameters of `model/improved`.
class ModelImproved(TypedDict):
    subscription: str
    result: "ModelUpdate"


class ModelFailure(TypedDict):
    error: "Failure"


# A subscription's newest parts, or why there are none until the next save.
ModelUpdate = Union["ModelDiff", "ModelFailure"]
