// Generated from schema/openrpc.json by clients/generate_types.py. Do not edit.

export const PROTOCOL_VERSION = 1;

/** What a loaded shape is like. */
export interface ShapeInfo {
  /** A hash of the geometry and the deviation. */
  id: string;
  kind: ShapeKind;
  vertices: number;
  /** 0 unless it is a surface. */
  triangles: number;
  area: number;
  /** What a closed surface in space encloses. */
  volume?: number | null;
  /** The Euclidean length of a curve, or of several. */
  length?: number | null;
  /** Whether a curve is closed. */
  closed?: boolean | null;
  /** The low corner of the bounding box. */
  min: Array<number>;
  max: Array<number>;
  topology: Topology;
  deviation: number;
  /** True where the deviation is an estimate, and otherwise absent. */
  deviationEstimated?: boolean | null;
  /** The unit that the file declares. The numbers here are the file's own. */
  unit: string | null;
  /** The frame that the file declares, such as `LPS`, `Y-up` or `EPSG:4326`. For people: the words may change. */
  frame?: string | null;
  /** Each repair that was made on loading. */
  warnings: Array<string>;
}

/** A triangle mesh, a polyline, several separate ones, or points in no order. */
export type ShapeKind = "surface" | "curve" | "multi-curve" | "point-cloud";

/** What a homeomorphism must keep. Each curve, and each point of a cloud, is one part without loops or handles. */
export interface Topology {
  parts: number;
  boundaryLoops: number;
  /** The sum over the parts, or null where the surface is not a manifold. */
  genus: number | null;
  manifold: boolean;
  orientable: boolean;
}

/** A surface, a curve or a point cloud: exactly one of `path`, `data` and `vertices`, and how to take it. */
export interface Source {
  /** A file on the daemon's machine. A relative path starts at the daemon's root or working folder. */
  path?: string | null;
  /** A file's content. */
  data?: string | null;
  /** With `data`, the files that it refers to, by their paths from its folder. */
  files?: Record<string, string> | null;
  /** An extension such as `stl`. The content decides the format, and this only breaks ties. */
  format?: string | null;
  /** One row a point, with 2 to 64 coordinates. */
  vertices?: Coordinates | null;
  /** Three vertex numbers a row, counted from 0. Without them the vertices are a curve. */
  triangles?: Indices | null;
  /** Whether a curve returns to its first point. */
  closed?: boolean | null;
  /** A table, or vertices without triangles, are a point cloud. */
  points?: boolean | null;
  /** Join a file's separate curves, such as a track with pauses, by straight segments. */
  join?: boolean | null;
  /** The coordinates are longitude, latitude and height on WGS84. They become metres from the Earth's centre. */
  geographic?: boolean | null;
  /** Set aside the frame that a file declares, as a transform does. */
  ignoreFrame?: boolean | null;
  /** Do not heed content that is left out in reading, such as morph targets. */
  ignoreSkipped?: boolean | null;
  /** An affine matrix, as rows. */
  transform?: Array<Array<number>> | null;
  /** A factor on all coordinates, after the transform and the welding. It sets aside the file's declared unit. */
  scale?: number | null;
  /** Stitch open edges that coincide. On for files and off for arrays unless given. */
  weld?: boolean | null;
  /** Stitch open edges that are at most this far apart, in place of those that the file's rounding explains. */
  weldTolerance?: number | null;
  /** A bound on the `l2` Fréchet distance from the resulting shape to the smooth one that it stands for. */
  deviation?: number | null;
  /** The deviation is an estimate, not a bound. Results then say so. */
  deviationEstimated?: boolean | null;
  /** The unit of the coordinates, such as `mm` or `inch`, in place of any that a file declares. */
  unit?: string | null;
  /** How far the mesh of a CAD file may stray, in its own numbers. 1e-4 of its diagonal unless given. */
  deflection?: number | null;
  /** Leave out a CAD file's faces that cannot be triangulated, with a warning in place of the error. */
  skipBadFaces?: boolean | null;
}

/** Rows of equal length, plain or packed. */
export type Coordinates = Array<Array<number>> | Packed;

/** An array as little-endian numbers, row after row. */
export interface Packed {
  base64: string;
  type: NumberType;
  /** The length of a row. */
  columns: number;
}

/** How each number of a packed array is stored. */
export type NumberType = "float64" | "float32" | "uint32" | "int32" | "int64";

/** Rows of equal length, plain or packed. */
export type Indices = Array<Array<number>> | Packed;

/** A loaded shape. */
export interface IdParams {
  id: string;
}

/** A shape's arrays, after any transform and welding. They are a source for the same shape. */
export interface Geometry {
  vertices: Coordinates;
  /** Absent for a curve and a point cloud. Several curves come as triangles `[p, q, q]`, one a segment. */
  triangles?: Indices | null;
  /** Only for a curve. */
  closed?: boolean | null;
  /** True for a point cloud, and otherwise absent. */
  points?: boolean | null;
}

/** A loaded shape whose arrays are wanted. */
export interface GeometryParams {
  id: string;
  /** Send the arrays packed. */
  packed?: boolean | null;
}

/** The planes, cylinders, cones, spheres and tori of a surface. Triangles that fit none are in no face. */
export interface FaceList {
  faces: Array<Face>;
}

/** Some triangles, and the surface that they stand for. */
export interface Face {
  kind: FaceKind;
  /** Ascending. */
  triangles: Array<number>;
  /** Every vertex of the triangles is within this of the surface. */
  residual: number;
  /** A point of a plane or of a cylinder's axis, a cone's apex, or the centre of a sphere or a torus. */
  point: Array<number>;
  /** A unit vector: a plane's outward normal, or the axis. A cone widens along it. For a sphere it means nothing. */
  direction: Array<number>;
  /** That of a cylinder, of a sphere, or of a torus's tube. */
  radius?: number | null;
  /** That of the centre line of a torus's tube. */
  majorRadius?: number | null;
  /** Between a cone's axis and its side, in degrees. */
  halfAngle?: number | null;
  /** For a CAD file, its place among the model's faces, from 0, in the order of Open CASCADE's `TopExp::MapShapes`. */
  index?: number | null;
}

/** Later releases may add kinds. */
export type FaceKind = "plane" | "cylinder" | "cone" | "sphere" | "torus";

/** A loaded shape, and new places for some of its vertices. */
export interface EditParams {
  id: string;
  moves: Array<Move>;
  /** This connection's subscriptions that have `id` as this operand go on with the edited shape. */
  follow?: Side | null;
}

/** A vertex, numbered as in `surface/geometry`, and its new place. */
export interface Move {
  vertex: number;
  to: Array<number>;
}

/** One of the two operands. */
export type Side = "a" | "b";

/** A loaded surface, and how many times to split each triangle into six. */
export interface SubdivideParams {
  id: string;
  levels: number;
}

/** An interval that contains the true distance, and what explains it. */
export interface Result {
  /** The id of the first operand. */
  a: string;
  b: string;
  metric: Metric;
  norm: Norm;
  lower: number;
  /** Null while no finite bound is known. */
  upper: number | null;
  status: Status;
  /** Null while none is known. */
  witness: Witness | null;
  /** Only from `distance/decide`. */
  verdict?: Verdict | null;
  /** With the status `stopped`. */
  stoppedBy?: StopCause | null;
  /** A sentence for people: why the distance is infinite or large, or why the work ended. */
  reason?: string | null;
  critical?: Critical | null;
  /** For the Fréchet distance of surfaces. */
  lowerBy?: LowerBy | null;
  /** True where an operand's deviation is an estimate: the interval is then proven only for the meshes. */
  deviationEstimated?: boolean | null;
  /** With this, the interval holds the least distance that this many percent of the area are within. */
  percentile?: number | null;
  /** With this, the interval holds the share of the area that is within this distance. */
  within?: number | null;
  /** With `align: "rigid"`, unless `b` is left in place. All else is about the moved `b`, whose id is given. */
  alignment?: Alignment | null;
  /** The unit of the numbers, where both operands are sources that declare one. */
  unit?: string | null;
  /** Repairs made to operands that came as sources, converted units, and sizes that look like a wrong unit. */
  warnings?: Array<string>;
  /** The kinds of content that are no part of the shapes, and in which the two files differ. */
  uncompared?: Array<string>;
}

/** Which distance. Each is at most the next. */
export type Metric = "hausdorff" | "weak-frechet" | "frechet";

/** `l2`, `l1`, `linf`, or `l3`, `l4`, …. */
export type Norm = string;

/** How far the work on a request has come. */
export type Status = "converged" | "running" | "stopped" | "infinite";

/** Where the distance is decided: a point of each operand, between `lower` and `upper` apart. */
export interface Witness {
  a: Array<number>;
  b: Array<number>;
}

/** Whether the distance is at most epsilon. */
export type Verdict = "yes" | "no" | "undecided";

/** Why work ended early. */
export type StopCause = "timeout" | "cancellation" | "memory" | "exhaustion" | "change";

/** The critical value that the weak Fréchet distance equals, and the triangles that define it. */
export interface Critical {
  type: CriticalType;
  trianglesOfA: Array<number>;
  trianglesOfB: Array<number>;
}

/** Alt and Buchin's types: a link opens (1), or what is covered last is a vertex (2a), inside an edge (2b), inside a triangle (2c), or a whole segment or area (2d). */
export type CriticalType = "1" | "2a" | "2b" | "2c" | "2d";

/** The weak Fréchet distance is at least as large. */
export interface LowerByWeakFrechet {
  kind: "weak-frechet";
}

/** No matching of the boundary loops is closer. `near` is on the loop that has no close partner. */
export interface LowerByBoundary {
  kind: "boundary";
  near: Array<number>;
}

/** The persistence diagrams of the distance to `point` are as far apart. */
export interface LowerByProbe {
  kind: "probe";
  point: Array<number>;
}

/** No one-to-one matching of the parts is closer. `near` is on the part that has no close partner. */
export interface LowerByParts {
  kind: "parts";
  near: Array<number>;
}

/** The surfaces are closed and wind differently round `point`, so some point must pass through it. */
export interface LowerByWinding {
  kind: "winding";
  point: Array<number>;
}

/** No path on the other operand follows the one through these `vertices` more closely. */
export interface LowerByPath {
  kind: "path";
  on: Side;
  vertices: Array<number>;
}

/** No path on the other operand follows more closely the one along which a plane cuts `on`. These `points` trace it. */
export interface LowerBySection {
  kind: "section";
  on: Side;
  points: Array<Array<number>>;
}

/** What proves `lower`. Later releases may add kinds. */
export type LowerBy = LowerByWeakFrechet | LowerByBoundary | LowerByProbe | LowerByParts | LowerByWinding | LowerByPath | LowerBySection;

/** How `b` was moved. */
export interface Alignment {
  /** Takes `b` into the frame of `a`: three rows of four, or two of three in the plane. */
  transform: Array<Array<number>>;
  /** The opposite motion, from `a` to `b`, for people: as in "rotated 90° about x". */
  words: string;
}

/** A query, and how narrow the interval must be. */
export interface ComputeParams {
  a: Operand;
  b: Operand;
  /** `weak-frechet` unless given, or `frechet` for a certificate. */
  metric?: Metric | null;
  /** `l2` unless given. */
  norm?: Norm | null;
  /** `preserve` unless given. */
  orientation?: Orientation | null;
  /** The Hausdorff distance from `a` to `b` only. */
  directed?: boolean | null;
  /** `search` unless given. */
  strategy?: Strategy | null;
  /** `none` unless given. */
  align?: Align | null;
  /** When to stop with what there is. 10,000 for `frechet` and for refining, and otherwise never. */
  timeoutMs?: number | null;
  /** The gap that is narrow enough. 1e-6 of the diagonal of the operands' joint bounding box unless given. */
  tolerance?: number | null;
  /** The gap that is narrow enough, as a share of `upper`. 0.01 for `frechet` and otherwise 0. */
  relativeTolerance?: number | null;
  /** Asks for the least distance that this many percent of the area are within, in place of the largest. */
  percentile?: number | null;
  /** Asks for the share of the area that is within this distance, in place of a distance. */
  within?: number | null;
  /** Asks for `$/progress` notifications with this token. */
  workDoneToken?: Token | null;
}

/** The id of a loaded shape, or a source. */
export type Operand = string | Source;

/** Whether Fréchet maps keep the orientation, or may mirror each part on its own. */
export type Orientation = "preserve" | "any";

/** How Fréchet maps of surfaces are found: by search, or by Alt and Buchin's enumeration alone. */
export type Strategy = "search" | "enumerate";

/** Whether `b` is first moved. `rigid` rotates and translates it so that as much of it as possible coincides with `a`. */
export type Align = "none" | "rigid";

/** A request's id, or a progress token. */
export type Token = number | string;

/** A query, and the limit to hold its distance against. */
export interface DecideParams {
  a: Operand;
  b: Operand;
  epsilon: number;
  /** `weak-frechet` unless given, or `frechet` for a certificate. */
  metric?: Metric | null;
  /** `l2` unless given. */
  norm?: Norm | null;
  /** `preserve` unless given. */
  orientation?: Orientation | null;
  /** The Hausdorff distance from `a` to `b` only. */
  directed?: boolean | null;
  /** `search` unless given. */
  strategy?: Strategy | null;
  /** `none` unless given. */
  align?: Align | null;
  /** When to stop with what there is. 10,000 for `frechet` and for refining, and otherwise never. */
  timeoutMs?: number | null;
  /** Asks about the least distance that this many percent of the area are within, in place of the largest. */
  percentile?: number | null;
  /** Asks for `$/progress` notifications with this token. */
  workDoneToken?: Token | null;
}

/** A query whose gap is to be halved. */
export interface RefineParams {
  a: Operand;
  b: Operand;
  /** `weak-frechet` unless given, or `frechet` for a certificate. */
  metric?: Metric | null;
  /** `l2` unless given. */
  norm?: Norm | null;
  /** `preserve` unless given. */
  orientation?: Orientation | null;
  /** The Hausdorff distance from `a` to `b` only. */
  directed?: boolean | null;
  /** `search` unless given. */
  strategy?: Strategy | null;
  /** `none` unless given. */
  align?: Align | null;
  /** When to stop with what there is. 10,000 for `frechet` and for refining, and otherwise never. */
  timeoutMs?: number | null;
  /** Asks about the least distance that this many percent of the area are within, in place of the largest. */
  percentile?: number | null;
  /** Asks for `$/progress` notifications with this token. */
  workDoneToken?: Token | null;
}

/** What changed. Each point that is farther than `threshold` from the other shape lies in the box of a change whose `upper` is at least its distance, however early the work stops. */
export interface ChangeList {
  /** The id of the first operand. */
  a: string;
  /** The id of the second, after the alignment. */
  b: string;
  verdict: DiffVerdict;
  threshold: number;
  /** The parameters that the list depends on beside its operands, as they were given. */
  asked: Asked;
  status: Status;
  /** With the status `stopped`. */
  stoppedBy?: StopCause | null;
  /** Absent where `b` is left in place. */
  alignment?: Alignment | null;
  /** A lower and an upper bound on the share of both shapes' area, or length, that is not changed. */
  within: Array<number>;
  /** The largest first. */
  changes: Array<Change>;
  /** The largest edit first. Without a threshold, also those that move no point beyond the default one. */
  dimensions: Array<Dimension>;
  /** Where both are solids. */
  volume?: Volumes | null;
  /** The factor, where `b` is `a` scaled and nothing else. */
  scale?: number | null;
  /** True where two paths pass through the same places in another order, and otherwise absent. */
  reordered?: boolean | null;
  /** A point that differs by less than the threshold, and by more than rounding and facets explain. */
  subthreshold?: Subthreshold | null;
  words: Words;
  /** True where an operand's deviation is an estimate: the list is then proven only for the meshes. */
  deviationEstimated?: boolean | null;
  /** The unit of the numbers, where both operands are sources that declare one. */
  unit?: string | null;
  warnings?: Array<string>;
}

/** `unchanged` proves that no point has changed outside the allowed boxes. `undecided` is for work that stopped first, and for files that differ only in content that is not compared. */
export type DiffVerdict = "unchanged" | "changed" | "undecided";

/** With the ids of a list and `align: "none"`, these ask for the same list again. */
export interface Asked {
  threshold?: number | null;
  only?: Side | null;
  allow?: Array<Region> | null;
}

/** A box with sides along the axes, in the frame of `a`. */
export interface Region {
  min: Array<number>;
  max: Array<number>;
}

/** One edit, on both shapes together. Its bounds, box and witness are proven; the rest describes it. */
export interface Change {
  kind: ChangeKind;
  /** One end of the witness is at least this far from the other shape. */
  lower: number;
  /** No point of the change is farther than this from the other shape. */
  upper: number;
  /** The least corner of its box. */
  min: Array<number>;
  max: Array<number>;
  witness: Witness;
  /** About its area, on both surfaces together. */
  area?: number | null;
  /** About its length, on both curves together. */
  length?: number | null;
  /** How many more through-holes `b` has here than `a`, unless that is 0. */
  holes?: number | null;
  /** How many more bodies or voids `b` has here than `a`, unless that is 0. */
  parts?: number | null;
  /** How many through-holes have moved clear of where they were, unless that is 0. */
  movedHoles?: number | null;
  /** About how much material `b` has here beyond `a`. On an open surface, material lies behind the normals. */
  volume?: number | null;
  /** For what has moved, the vector from its place on `a` to its place on `b`. */
  shift?: Array<number> | null;
  /** For a whole body that has moved. */
  body?: MovedBody | null;
  /** True if its box lies inside one of `allow`, and otherwise absent. */
  allowed?: boolean | null;
  /** With `metric: "frechet"`, the Fréchet distance of the two patches around it. */
  frechet?: PatchDistance | null;
  /** The triangles, or segments, that have some of it. */
  triangles: ChangedTriangles;
  /** For curves: from where to where it runs. Vertex `k` is at `k`. */
  stretches?: ChangedRows | null;
  /** On request, its convex pieces. Each is a triangle's number, and then for each corner its weights on that triangle's second and third vertex. */
  pieces?: ChangedRows | null;
}

/** What a change did, from `a` to `b`. `debris` is a stray shell that is thinner than the threshold, and `unexamined` is what was left when work stopped. `facets` lies on faces that are the same surface in both revisions. Later releases may add kinds. */
export type ChangeKind = "added" | "removed" | "moved" | "reshaped" | "debris" | "unexamined" | "facets";

/** A body that has moved in its own way. */
export interface MovedBody {
  /** Takes the body from its place on `b` back to its place on `a`. */
  transform: Array<Array<number>>;
  /** What differs between the two after that, measured from this body to its other revision alone. */
  changes: Array<Change>;
}

/** An interval that contains the Fréchet distance of the two patches around a change. */
export interface PatchDistance {
  lower: number;
  /** Null while no finite bound is known. */
  upper: number | null;
  status: Status;
  stoppedBy?: StopCause | null;
  /** A sentence for people: why the distance is infinite or has no upper bound. */
  reason?: string | null;
  /** The id of the first operand's patch, for any other method, such as `distance/certificate`. */
  a?: string | null;
  b?: string | null;
  /** The places in the list of the other changes that lie on the patches. */
  others?: Array<number>;
}

/** Numbers of triangles or segments of each operand, ascending. */
export interface ChangedTriangles {
  a: Array<number>;
  b: Array<number>;
}

/** Rows of numbers for each operand. */
export interface ChangedRows {
  a: Array<Array<number>>;
  b: Array<Array<number>>;
}

/** One quantity of one feature. Its values are fitted to the faces; which faces make a feature, and its name, describe it. */
export interface Dimension {
  feature: Feature;
  quantity: Quantity;
  /** The value in `a`. Absent for a new feature, and with `shift`. */
  a?: number | null;
  /** The value in `b`. Absent for a feature that is gone, and with `shift`. */
  b?: number | null;
  /** For a position or an offset, the vector from `a` to `b`. */
  shift?: Array<number> | null;
  /** A point at the feature: for a round one, the middle of its axis. */
  at: Array<number>;
  /** A unit vector: the axis of a round feature, or the way from a flat face to the one that it is measured from. */
  direction?: Array<number> | null;
  /** The least corner of the box around the faces that the edit moved. */
  min: Array<number>;
  max: Array<number>;
  /** The places in the list of the changes that lie on those faces. */
  changes: Array<number>;
  /** True if it lies inside one of `allow`, and otherwise absent. */
  allowed?: boolean | null;
  faces: DimensionFaces;
}

/** A counterbore is a `hole` too. Later releases may add features. */
export type Feature = "hole" | "boss" | "pocket" | "slot" | "fillet" | "wall" | "face" | "countersink" | "chamfer";

/** `offset` is for a flat face with nothing to measure it from. Later releases may add quantities. */
export type Quantity = "diameter" | "radius" | "depth" | "height" | "width" | "thickness" | "length" | "position" | "offset";

/** In each operand, the faces that an edit moved, and any that it is measured from. */
export interface DimensionFaces {
  a: Array<Face>;
  b: Array<Face>;
}

/** What each operand's triangles enclose. */
export interface Volumes {
  a: number;
  b: number;
}

/** The farthest such point that was found. It is no bound. */
export interface Subthreshold {
  /** About how far it is from the other operand. */
  distance: number;
  at: Array<number>;
}

/** The list for people. Later releases may word it otherwise. */
export interface Words {
  /** How `b` was moved, if it was. */
  placement?: string | null;
  /** The largest first. */
  lines: Array<Line>;
  /** Differences that are thinner than the threshold, and why the list is coarse, if it is. */
  remarks: Array<string>;
  /** What is proven about all that is not listed. */
  conclusion: string;
}

/** One or more changes that a person reads as one, such as the letters of an engraving. */
export interface Line {
  kind: ChangeKind;
  /** The first word: a feature such as `hole`, or else the kind. */
  label: string;
  /** As in "Ø5 → Ø5.2", "0.2 deep" or "by (0, 10, 0)". */
  amount: string;
  /** What it is, how large, and where. */
  details: string;
  /** The places of its changes in the list, the largest first. */
  changes: Array<number>;
  /** The places of its dimensions in the list's. A line that has some may have no change. */
  dimensions?: Array<number>;
  /** The least corner of the box around them. */
  min: Array<number>;
  max: Array<number>;
  /** For a body that has moved, the lines of its own changes. */
  lines?: Array<Line>;
}

/** Two revisions of a shape. */
export interface ChangesParams {
  a: Operand;
  b: Operand;
  /** A point is changed if it is farther than this from the other shape. About 3e-4 of the diagonal of `a` unless given. */
  threshold?: number | null;
  /** `rigid` unless given. */
  align?: Align | null;
  /** Only this operand's points can be changed, as when a scan is held against its model. */
  only?: Side | null;
  /** Where changes are expected. Those are listed as `allowed`, and do not count for the `verdict`. */
  allow?: Array<Region> | null;
  /** Give each change's exact outline too, as `pieces`. */
  pieces?: boolean | null;
  /** `frechet` gives each change its own Fréchet distance too. Only for `distance/changes`. */
  metric?: ChangeMetric | null;
  /** When to stop with a coarser list. Never unless given, but the work on Fréchet distances ends after 10,000. */
  timeoutMs?: number | null;
}

/** What is measured of each change. Its `lower` and `upper` are always those of `hausdorff`. */
export type ChangeMetric = "hausdorff" | "frechet";

/** The placed parts of a model. Every triangle is in exactly one. */
export interface PartList {
  parts: Array<PartInfo>;
  /** The names of the parts of a CAD file that cannot be read. */
  unreadable?: Array<string>;
  /** Whether the file names its parts. Otherwise they are its solids and its connected open surfaces. */
  structured: boolean;
  /** Whether they are parts as a designer means it, and not faces, cracks or debris. It is a description. */
  proper: boolean;
  /** The unit that the file declares. */
  unit?: string | null;
  warnings?: Array<string>;
}

/** One placed part. */
export interface PartInfo {
  /** A path through the assembly, joined by `/`. It need not be unique. */
  name: string;
  triangles: number;
  /** What its triangles enclose, if it is a solid. */
  volume?: number | null;
  /** The least corner of a box that holds it. */
  min: Array<number>;
  max: Array<number>;
  /** Its colours and materials, in the words of its format. */
  materials?: Array<string>;
  /** True for a solid whose triangles face inward, and otherwise absent. */
  insideOut?: boolean | null;
}

/** A model whose parts are wanted. */
export interface PartsParams {
  /** An id names one surface, so its parts are its bodies, without names. */
  model: Operand;
}

/** What became of each part. Every triangle of both models is in exactly one entry. */
export interface ModelDiff {
  /** `unchanged` only if every part is the same, or is allowed not to be. */
  verdict: DiffVerdict;
  status: Status;
  /** With the status `stopped`. */
  stoppedBy?: StopCause | null;
  /** With a part's `ids` and `align: "none"`, these ask `distance/changes` for its list. */
  asked: Asked;
  /** The motion of the whole. Absent unless more distinct shapes are in place with it. */
  alignment?: Alignment | null;
  parts: Array<PartDiff>;
  words: ModelWords;
  /** True where an operand's deviation is an estimate: the claims are then proven only for the meshes. */
  deviationEstimated?: boolean | null;
  /** The unit of the numbers, where both operands are sources that declare one. */
  unit?: string | null;
  warnings?: Array<string>;
}

/** One placed part that either revision has. Places are in the frame of `a`. */
export interface PartDiff {
  /** Its name in `a`: a path through the assembly, joined by `/`. */
  a?: string | null;
  /** Its name in `b`. */
  b?: string | null;
  status: PartStatus;
  /** The distance within which its status is proven, or its list is complete. */
  threshold?: number | null;
  /** How far its centroid went after the alignment, if it has a motion of its own. */
  shift?: Array<number> | null;
  /** With `shift`: takes it from its place in `b` back to that in `a`. It includes the alignment. */
  transform?: Array<Array<number>> | null;
  /** The places in `parts` of those that it was fused into or from, or cut into or from. */
  regrouped?: Array<number>;
  /** True if `allow` or `allowParts` expects what became of it, and otherwise absent. */
  allowed?: boolean | null;
  /** Why it is unreadable or undecided, unless the work stopped early. */
  reason?: string | null;
  /** This and the following are for a part that has a list of changes, and are about it alone, after its own motion. These are the ids of its two surfaces. */
  ids?: Array<string> | null;
  within?: Array<number> | null;
  changes?: Array<Change> | null;
  dimensions?: Array<Dimension> | null;
  volume?: Volumes | null;
  scale?: number | null;
  words?: Words | null;
}

/** `same` and `moved` are proven: the two have one definition, or are within the part's threshold and differ in no dimension. Which part became which is a description. Later releases may add statuses. */
export type PartStatus = "same" | "moved" | "changed" | "added" | "removed" | "undecided" | "unreadable";

/** The parts for people. Later releases may word them otherwise. */
export interface ModelWords {
  /** How `b` was moved as a whole, if it was. */
  placement?: string | null;
  /** The parts that are not the same, those that changed first. */
  lines: Array<PartLine>;
  /** What else differs, such as a colour or a name, and why parts are undecided. They may hold users' text. */
  remarks: Array<string>;
  /** What is proven about all that is not listed. */
  conclusion: string;
}

/** One or more parts that a person reads as one edit, such as two screws that are gone. */
export interface PartLine {
  /** The first word: the status, or `fused` or `split`. */
  label: string;
  /** The part's name, or several. It is users' text. */
  name: string;
  /** As in "by (0, 0, 4)" or "2 of 12". It may hold names too. */
  details: string;
  /** The places of its entries in `parts`. */
  parts: Array<number>;
  /** The lines of the first part's own changes, unless the details tell them. */
  lines?: Array<Line>;
}

/** Two revisions of a model. An id names one surface, so its parts are its bodies. */
export interface ModelDiffParams {
  a: Operand;
  b: Operand;
  /** For every part. Unless given, each has about 3e-4 of its own diagonal. */
  threshold?: number | null;
  /** For the whole: `rigid` unless given. Each part's own motion is always looked for. */
  align?: Align | null;
  /** Refused: parts are compared both ways. */
  only?: Side | null;
  /** As for `distance/changes`. A part that came, went or moved is allowed if a box holds it in each revision. */
  allow?: Array<Region> | null;
  /** The names of the parts that are expected to differ. `*` stands for any text, and `?` for one character. */
  allowParts?: Array<string> | null;
  /** As for `distance/changes`. */
  pieces?: boolean | null;
  /** As for `distance/changes`. */
  metric?: ChangeMetric | null;
  /** When to stop, with the remaining parts undecided. Never unless given. */
  timeoutMs?: number | null;
}

/** Both operands and their changes, in three coordinates. Its arrays are always packed, and nothing in it is a bound. */
export interface ChangePicture {
  /** What the coordinates are counted from, so that floats can hold them. */
  origin: Array<number>;
  a: ChangedModel;
  b: ChangedModel;
  /** One for each of the list's dimensions. */
  dimensions: Array<DrawnDimension>;
}

/** One operand, and the triangles that cover just what has changed on it. */
export interface ChangedModel {
  /** Empty unless the operand is a surface. */
  vertices: Floats;
  triangles: Indices;
  /** Two rows a line: a surface's creases, a curve's segments, or each point of a cloud twice. */
  lines: Floats;
  /** Three rows a triangle. On a curve the last two are equal. */
  pieces: Floats;
  /** For each of those triangles, the place of its change in the list, and 1 for added material or 0 for removed. */
  labels: Indices;
  /** The triangles of the faces of dimensions that have no change, as in `pieces`. */
  dimensionPieces: Floats;
  /** As `labels`, with the place of each one's dimension. */
  dimensionLabels: Indices;
  faces: DrawnFaces;
}

/** Rows of equal length, plain or packed. */
export type Floats = Array<Array<number>> | Packed;

/** The faces of `surface/faces`, in few bytes. */
export interface DrawnFaces {
  kinds: Array<FaceKind>;
  /** A row a face: its point, its direction, its radius or half angle, its major radius, and about how far it may be from the designed surface. What it does not have is 0. */
  surfaces: Floats;
  /** For each triangle, its face counted from 1, or 0. Empty where there are no faces. */
  ofTriangles: Indices;
}

/** Where a dimension is. */
export interface DrawnDimension {
  /** The least corner of a box with room around the faces that it moved. */
  min: Array<number>;
  max: Array<number>;
  /** The places in the list of the changes on those faces. */
  changes: Array<number>;
  /** Absent where that revision lacks the feature. */
  a?: Annotation | null;
  b?: Annotation | null;
}

/** One revision's value of a dimension, as a drawing has it. */
export interface Annotation {
  style: AnnotationStyle;
  ends: Array<Array<number>>;
  /** For a diameter. */
  radius?: number | null;
  /** As in "Ø5" or "depth 3.2". */
  text: string;
  /** The places among the operand's faces of those that the edit moved. */
  faces: Array<number>;
}

/** A `diameter` goes across a circle about either end, a `length` from end to end, and an `arrow` from the old place to the new one. A `leader` points at one place, which is both ends. */
export type AnnotationStyle = "diameter" | "length" | "arrow" | "leader";

/** Both models part by part. Its arrays are always packed, and nothing in it is a bound. */
export interface ModelPicture {
  /** What the placed coordinates are counted from, so that floats can hold them. */
  origin: Array<number>;
  /** Equal parts of one model share a shape. */
  shapes: Array<PartShape>;
  /** One for each entry of `model/diff`. */
  parts: Array<DrawnPart>;
  words: ModelWords;
}

/** A part's mesh, around its own middle. */
export interface PartShape {
  vertices: Floats;
  triangles: Indices;
  /** Two rows a crease. */
  lines: Floats;
}

export interface DrawnPart {
  /** Its newest name. */
  name: string;
  status: PartStatus;
  /** Absent where that revision lacks it, or it cannot be read. */
  a?: PlacedShape | null;
  b?: PlacedShape | null;
  /** Its own changes, if it has some and is the first part of its line. */
  list?: DrawnList | null;
}

export interface PlacedShape {
  /** Its place in `shapes`. */
  shape: number;
  /** Three rows of four that take the shape to where it lies. */
  transform: Array<Array<number>>;
}

/** A list of changes, as a page shows it. */
export interface DrawnList {
  words: Words;
  picture: ChangePicture;
}

/** A picture of both operands side by side, with added material blue and removed material orange. */
export interface Image {
  png: string;
}

/** Two revisions of a shape, and which of their changes to draw. */
export interface ImageParams {
  a: Operand;
  b: Operand;
  /** As for `distance/changes`. */
  threshold?: number | null;
  /** `rigid` unless given. */
  align?: Align | null;
  /** As for `distance/changes`. */
  only?: Side | null;
  /** As for `distance/changes`. */
  allow?: Array<Region> | null;
  /** Draw the parts of `model/diff`, each in the colour of its status, and number its lines. */
  parts?: boolean | null;
  /** As for `model/diff`. */
  allowParts?: Array<string> | null;
  /** A close-up of this line of the list's words, counted from 1, in place of the whole shapes. */
  line?: number | null;
  /** In pixels, from 64 to 3,000. 1,040 unless given, or in proportion to `height`. */
  width?: number | null;
  /** 420 unless given, or in proportion to `width`. */
  height?: number | null;
  /** The view that shows most of the changes unless given. */
  camera?: Camera | null;
  /** The captions of `a` and `b`. */
  names?: Array<string> | null;
  /** When to stop with a coarser list. Never unless given. */
  timeoutMs?: number | null;
}

/** Where a picture is seen from, in the frame of `a`. The view is orthographic, with z up. */
export interface Camera {
  /** Towards the viewer. */
  direction: Array<number>;
  /** The point in the middle of the picture. It goes with `radius`. */
  target?: Array<number> | null;
  /** How far from the target the picture reaches at least. */
  radius?: number | null;
}

/** Hints for people. None of them is proven. */
export interface Explanation {
  causes: Array<Cause>;
}

/** One thing that makes the distance large. */
export interface Cause {
  kind: CauseKind;
  /** Says which, where and how large. */
  message: string;
}

/** `b` is mostly `a` in another place; one has a body or a void that the other lacks; or the topologies differ only by an exporter's debris. Later releases may add kinds. */
export type CauseKind = "moved" | "extra-part" | "debris";

/** A query whose distance is to be explained. */
export interface ExplainParams {
  a: Operand;
  b: Operand;
  /** `weak-frechet` unless given, or `frechet` for a certificate. */
  metric?: Metric | null;
  /** `l2` unless given. */
  norm?: Norm | null;
  /** `preserve` unless given. */
  orientation?: Orientation | null;
  /** The Hausdorff distance from `a` to `b` only. */
  directed?: boolean | null;
  /** `search` unless given. */
  strategy?: Strategy | null;
  /** `none` unless given. */
  align?: Align | null;
  /** When to stop with what there is. 10,000 for `frechet` and for refining, and otherwise never. */
  timeoutMs?: number | null;
}

/** A map for `frechet`, and covers for the other metrics. */
export type AnyCertificate = Certificate | CoverCertificate;

/** A homeomorphism, as one triangulation that subdivides both surfaces. It proves a Fréchet distance of at most `upper`. */
export interface Certificate {
  /** The version of this format: 1, also where it is absent. */
  version?: number | null;
  norm: Norm;
  orientation: Orientation;
  upper: number;
  a: Mesh;
  b: Mesh;
  /** Each point's place on `a` and on `b`. */
  points: Array<Array<Place>>;
  /** Three points, then the triangle of `a` and the triangle of `b` that hold the face. */
  faces: Array<Array<number>>;
}

/** A surface, exactly as it is listed. */
export interface Mesh {
  vertices: Coordinates;
  triangles: Indices;
}

/** One to three pairs `[vertex, weight]`, with positive whole weights that add up to 2^52. */
export type Place = Array<Array<number>>;

/** Cuts of each triangle with a partner for each piece, and what else the claim needs. It is about the two meshes in it. */
export interface CoverCertificate {
  /** The version of this format: 1, also where it is absent. */
  version?: number | null;
  metric: CoverMetric;
  norm: Norm;
  /** For `hausdorff`: whether it is the distance from `a` to `b` only. */
  directed?: boolean | null;
  /** For `hausdorff`: at most the distance. */
  lower?: number | null;
  /** At least the distance, which for `changes` is the Hausdorff distance. */
  upper: number;
  /** For `changes`: each point that is farther than this from the other mesh is in a change's box. */
  threshold?: number | null;
  changes?: Array<ChangeBox> | null;
  a: Mesh;
  b: Mesh;
  farPoint?: FarPoint | null;
  /** For `hausdorff` and `changes`. */
  covers?: Covers | null;
  /** For `weak-frechet`. */
  components?: Array<ExtensiveComponent> | null;
}

/** What is claimed: bounds on a distance, or that a list of changes is complete. */
export type CoverMetric = "hausdorff" | "weak-frechet" | "changes";

/** Where a change lies, and how large it is at most. */
export interface ChangeBox {
  min: Array<number>;
  max: Array<number>;
  upper: number;
}

/** A point that is at least `lower` from the other mesh. */
export interface FarPoint {
  onB: boolean;
  triangle: number;
  weights: Array<number>;
  /** Each row is a triangle of the other mesh, and then a direction in units of 2^-52. */
  directions: Array<Array<number>>;
}

/** For each triangle, its tree of cuts in preorder. A row of three numbers is a cut. A piece is `[partner]`, `[partner, change]`, or the partner and then three weights on it for each corner. */
export interface Covers {
  a: Array<Array<Array<number>>>;
  b: Array<Array<Array<number>>>;
}

/** Connected cells of the free space that cover a part of each mesh. */
export interface ExtensiveComponent {
  /** The part of `a` and the part of `b`, numbered in the order of their first triangles. */
  parts: Array<number>;
  covers: Covers;
  /** Two cells, each a triangle of `a` and one of `b`, and then three weights on each triangle of the first. */
  links: Array<Array<number>>;
}

/** A query whose map is wanted. */
export interface MapParams {
  a: Operand;
  b: Operand;
  /** `weak-frechet` unless given, or `frechet` for a certificate. */
  metric?: Metric | null;
  /** `l2` unless given. */
  norm?: Norm | null;
  /** `preserve` unless given. */
  orientation?: Orientation | null;
  /** The Hausdorff distance from `a` to `b` only. */
  directed?: boolean | null;
  /** `search` unless given. */
  strategy?: Strategy | null;
  /** `none` unless given. */
  align?: Align | null;
  /** When to stop with what there is. 10,000 for `frechet` and for refining, and otherwise never. */
  timeoutMs?: number | null;
  /** Send the arrays of coordinates and triangles packed. */
  packed?: boolean | null;
}

/** Each vertex's partner on the other operand. These are not bounds. */
export interface Field {
  a: Partners;
  b: Partners;
}

/** One entry a vertex, in the order of `surface/geometry`. */
export interface Partners {
  /** The operand's id. */
  id: string;
  distances: Array<number>;
  /** The distances again, negative where the vertex lies inside the other operand, or behind it if that is open. Absent unless one operand is a surface in space. */
  signed?: Array<number> | null;
  partners: Coordinates;
}

/** Averages of the distance to the nearest point of the other operand, from samples. They are not bounds. */
export interface Estimates {
  mean: number;
  /** The root mean square. */
  rms: number;
}

/** A query whose mean distance is wanted. Its `metric` plays no part. */
export interface MeanParams {
  a: Operand;
  b: Operand;
  /** `weak-frechet` unless given, or `frechet` for a certificate. */
  metric?: Metric | null;
  /** `l2` unless given. */
  norm?: Norm | null;
  /** `preserve` unless given. */
  orientation?: Orientation | null;
  /** The Hausdorff distance from `a` to `b` only. */
  directed?: boolean | null;
  /** `search` unless given. */
  strategy?: Strategy | null;
  /** `none` unless given. */
  align?: Align | null;
  /** When to stop with what there is. 10,000 for `frechet` and for refining, and otherwise never. */
  timeoutMs?: number | null;
}

/** Both operands, ready to draw. Nothing here is a bound. */
export interface Picture {
  /** What the coordinates are counted from, so that floats can hold them. */
  origin: Array<number>;
  a: Sheet;
  /** Absent where `a` is the triangulation of a Fréchet map, whose `moves` give `b`. */
  b?: Sheet | null;
  /** For each operand, its sharp and open edges: two rows an edge. */
  creases: Array<Floats>;
}

/** One operand, perhaps subdivided. */
export interface Sheet {
  vertices: Floats;
  /** Absent for a curve, whose vertices are in order and end with the first again if it is closed. */
  triangles?: Indices | null;
  /** For several separate curves, in place of triangles: the two vertices of each segment. */
  segments?: Indices | null;
  /** True for a point cloud, which has neither. One of over a million points is thinned. */
  points?: boolean | null;
  /** Each vertex's distance to its partner. Absent where there is no correspondence. */
  distances?: Floats | null;
  /** The same, negative where the vertex lies inside the other operand, as in `distance/field`. */
  signed?: Floats | null;
  /** From each vertex to its partner, for the Fréchet distance and for curves. */
  moves?: Floats | null;
}

/** The free-space graph at one epsilon. */
export interface FreeSpace {
  a: string;
  b: string;
  epsilon: number;
  /** The cells that are not empty: a triangle or segment of `a`, and one of `b`. */
  cells: Array<Array<number>>;
  /** The pairs of cells, by their places in `cells`, whose common boundary is not empty. */
  links: Array<Array<number>>;
  /** Each cell's component. Component 0 covers the most. */
  components: Array<number>;
  uncovered: Uncovered;
  /** Whether `limit` or the time cut the listing short. */
  truncated: boolean;
  /** For curves: each cell's free interval, within 0 to 1, on its left, right, bottom and top, with `a` running right. */
  sides?: Array<Array<Array<number> | null>>;
}

/** The triangles or segments that component 0 does not cover wholly. */
export interface Uncovered {
  a: Array<number>;
  b: Array<number>;
}

/** A query, and the epsilon at which to look at its free space. */
export interface InspectParams {
  a: Operand;
  b: Operand;
  epsilon: number;
  /** `weak-frechet` unless given, or `frechet` for a certificate. */
  metric?: Metric | null;
  /** `l2` unless given. */
  norm?: Norm | null;
  /** `preserve` unless given. */
  orientation?: Orientation | null;
  /** The Hausdorff distance from `a` to `b` only. */
  directed?: boolean | null;
  /** `search` unless given. */
  strategy?: Strategy | null;
  /** `none` unless given. */
  align?: Align | null;
  /** When to stop with what there is. 10,000 for `frechet` and for refining, and otherwise never. */
  timeoutMs?: number | null;
  /** The most cells to list. 100,000 unless given. */
  limit?: number | null;
}

/** A subscription to end. It may also be given by position, as `[subscription]`. */
export interface UnsubscribeParams {
  subscription: string;
}

/** What the daemon holds and does just now. */
export interface DaemonStatus {
  version: string;
  protocolVersion: number;
  pid: number;
  uptimeSeconds: number;
  threads: number;
  connections: number;
  subscriptions: number;
  /** The surfaces and curves in memory. */
  shapes: number;
  /** The queries whose bounds are in memory. */
  queries: number;
  /** The queries that are being worked on. */
  running: number;
  /** What the shapes, solvers and bounds take, by their own count. */
  memoryBytes: number;
  memoryLimitBytes: number;
  socket: string | null;
  store: string | null;
  root: string | null;
}

/** No parameters. */
export type NoParams = Record<string, never>;

/** Who answers, and within what limits. */
export interface InitializeResult {
  serverInfo: ServerInfo;
  protocolVersion: number;
  capabilities: Capabilities;
}

/** The program and its release. */
export interface ServerInfo {
  name: string;
  version: string;
}

/** What the daemon can do. */
export interface Capabilities {
  methods: Array<string>;
  limits: Limits;
}

/** Past any of these, a request is refused. */
export interface Limits {
  messageBytes: number;
  fileBytes: number;
  batch: number;
  triangles: number;
  dimension: number;
  coordinate: number;
  subscriptions: number;
  cells: number;
}

/** Whatever a language client sends is accepted here. */
export interface InitializeParams {
  /** The version that the client speaks. Another than the daemon's is an error. */
  protocolVersion?: number | null;
}

/** The parameters of `$/cancelRequest`. */
export interface CancelParams {
  /** The id of a request on the same connection. */
  id: Token;
}

/** The parameters of `$/progress`. */
export interface ProgressParams {
  token: Token;
  value: Progress;
}

export interface ProgressBegin {
  kind: "begin";
  title: string;
  cancellable: boolean;
}

export interface ProgressReport {
  kind: "report";
  message: string;
  result: Result;
}

export interface ProgressEnd {
  kind: "end";
}

/** One `begin`, any number of `report`s and one `end`, all before the answer. */
export type Progress = ProgressBegin | ProgressReport | ProgressEnd;

/** The parameters of `bounds/improved`. */
export interface Improved {
  subscription: string;
  result: Update;
}

export interface UpdateFailure {
  error: Failure;
}

/** A subscription's newest bounds, or why there are none until the next save. */
export type Update = Result | UpdateFailure;

/** A JSON-RPC error. */
export interface Failure {
  code: number;
  /** Names the place and the cause. */
  message: string;
  data: FailureData;
}

/** What a program can act on. */
export interface FailureData {
  kind: ErrorKind;
}

/** What went wrong, for programs. Later releases may add kinds. */
export type ErrorKind = "unknown-method" | "parse" | "invalid-request" | "invalid-params" | "unknown-id" | "unreadable" | "malformed" | "unsupported" | "limit" | "forbidden" | "incompatible" | "unavailable" | "cancelled" | "internal";

/** The parameters of `changes/improved`. */
export interface ChangesImproved {
  subscription: string;
  result: ChangesUpdate;
}

export interface ChangesFailure {
  error: Failure;
}

/** A subscription's newest list, or why there is none until the next save. */
export type ChangesUpdate = ChangeList | ChangesFailure;

/** The parameters of `model/improved`. */
export interface ModelImproved {
  subscription: string;
  result: ModelUpdate;
}

export interface ModelFailure {
  error: Failure;
}

/** A subscription's newest parts, or why there are none until the next save. */
export type ModelUpdate = ModelDiff | ModelFailure;

/** Each request's parameters and result. */
export interface Requests {
  /** Loads a surface, or whatever else the source holds, and keeps it under its id. */
  "surface/load": { params: Source; result: ShapeInfo };
  /** Loads a curve. From a file that has both faces and lines, it takes the lines. */
  "curve/load": { params: Source; result: ShapeInfo };
  /** Describes a loaded shape. */
  "surface/info": { params: IdParams; result: ShapeInfo };
  /** Gives a loaded shape's arrays. */
  "surface/geometry": { params: GeometryParams; result: Geometry };
  /** Gives the planes, cylinders, cones, spheres and tori of a loaded surface. */
  "surface/faces": { params: IdParams; result: FaceList };
  /** Forgets a shape and the work done on it. */
  "surface/unload": { params: IdParams; result: null };
  /** Moves vertices. The result is a new shape, whose queries start from the work done on the old one. */
  "surface/edit": { params: EditParams; result: ShapeInfo };
  /** Makes the barycentric subdivision, as a new shape. */
  "surface/subdivide": { params: SubdivideParams; result: ShapeInfo };
  /** Narrows the interval to a tolerance. */
  "distance/compute": { params: ComputeParams; result: Result };
  /** Decides whether the distance is at most epsilon. */
  "distance/decide": { params: DecideParams; result: Result };
  /** Halves the gap that is known now. */
  "distance/refine": { params: RefineParams; result: Result };
  /** Lists what changed, and proves that nothing else did. */
  "distance/changes": { params: ChangesParams; result: ChangeList };
  /** Lists the parts that a model names, or else its bodies. */
  "model/parts": { params: PartsParams; result: PartList };
  /** Says of each part whether it is the same, moved, changed, added or removed. */
  "model/diff": { params: ModelDiffParams; result: ModelDiff };
  /** Gives both shapes and their changes, ready to draw. */
  "changes/picture": { params: ChangesParams; result: ChangePicture };
  /** Gives the parts of both models, and the changes of each, ready to draw. */
  "model/picture": { params: ModelDiffParams; result: ModelPicture };
  /** Draws both shapes and their changes as a PNG. */
  "changes/image": { params: ImageParams; result: Image };
  /** Gives hints on why a distance that has been computed is large. */
  "distance/explain": { params: ExplainParams; result: Explanation };
  /** Gives the proof of the bounds so far: the best Fréchet map, or covers for the other metrics. */
  "distance/certificate": { params: MapParams; result: Certificate };
  /** Gives the proof that the list of changes is complete. */
  "changes/certificate": { params: ChangesParams; result: CoverCertificate };
  /** Gives each vertex's partner and the distance to it. */
  "distance/field": { params: MapParams; result: Field };
  /** Estimates the mean Hausdorff distance and its root mean square, by area. */
  "distance/mean": { params: MeanParams; result: Estimates };
  /** Gives both operands ready to draw, each vertex with its distance. */
  "distance/picture": { params: MapParams; result: Picture };
  /** Lists the free-space graph at one epsilon. */
  "freeSpace/inspect": { params: InspectParams; result: FreeSpace };
  /** Asks for `bounds/improved` notifications, now and after each save of a file among the operands. */
  "bounds/subscribe": { params: ComputeParams; result: string };
  /** Ends a subscription. False if this connection has none with the id. */
  "bounds/unsubscribe": { params: UnsubscribeParams; result: boolean };
  /** Asks for `changes/improved` notifications, now and after each save of a file among the operands. */
  "changes/subscribe": { params: ChangesParams; result: string };
  /** Ends a subscription to changes. False if this connection has none with the id. */
  "changes/unsubscribe": { params: UnsubscribeParams; result: boolean };
  /** Asks for `model/improved` notifications, as parts are settled and after each save of a file. */
  "model/subscribe": { params: ModelDiffParams; result: string };
  /** Ends a subscription to a model. False if this connection has none with the id. */
  "model/unsubscribe": { params: UnsubscribeParams; result: boolean };
  /** Says what the daemon holds and does. */
  "daemon/status": { params: NoParams; result: DaemonStatus };
  /** Names the release, the protocol's version and the limits. Optional. */
  "initialize": { params: InitializeParams; result: InitializeResult };
  /** Ends this connection's work. Later requests on it are refused. */
  "shutdown": { params: NoParams; result: null };
  /** Gives the OpenRPC document. */
  "rpc.discover": { params: NoParams; result: unknown };
}
