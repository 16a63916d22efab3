//! One change.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::outcome::Witness;
use super::patches::PatchDistance;
use crate::diff;
use crate::json::mirrored;
use crate::mesh::Shape;
use crate::workspace::OperandPair;

/// One edit, on both shapes together. Its bounds, box and witness are proven; the rest describes it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Change {
    pub kind: ChangeKind,
    /// One end of the witness is at least this far from the other shape.
    pub lower: f64,
    /// No point of the change is farther than this from the other shape.
    pub upper: f64,
    /// The least corner of its box.
    pub min: Vec<f64>,
    pub max: Vec<f64>,
    pub witness: Witness,
    /// About its area, on both surfaces together.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub area: Option<f64>,
    /// About its length, on both curves together.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub length: Option<f64>,
    /// How many more through-holes `b` has here than `a`, unless that is 0.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub holes: Option<i32>,
    /// How many more bodies or voids `b` has here than `a`, unless that is 0.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub parts: Option<i32>,
    /// How many through-holes have moved clear of where they were, unless that is 0.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub moved_holes: Option<i32>,
    /// About how much material `b` has here beyond `a`. On an open surface, material lies behind the normals.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub volume: Option<f64>,
    /// For what has moved, the vector from its place on `a` to its place on `b`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shift: Option<Vec<f64>>,
    /// For a whole body that has moved.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub body: Option<MovedBody>,
    /// True if its box lies inside one of `allow`, and otherwise absent.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub allowed: Option<bool>,
    /// With `metric: "frechet"`, the Fréchet distance of the two patches around it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub frechet: Option<PatchDistance>,
    /// The triangles, or segments, that have some of it.
    pub triangles: Triangles,
    /// For curves: from where to where it runs. Vertex `k` is at `k`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stretches: Option<Rows>,
    /// On request, its convex pieces. Each is a triangle's number, and then for each corner its weights on that
    /// triangle's second and third vertex.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub pieces: Option<Rows>,
}

/// What a change did, from `a` to `b`. `debris` is a stray shell that is thinner than the threshold, and `unexamined`
/// is what was left when work stopped. `facets` lies on faces that are the same surface in both revisions. Later releases may add kinds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub(crate) enum ChangeKind {
    Added,
    Removed,
    Moved,
    Reshaped,
    Debris,
    Unexamined,
    Facets,
}

mirrored! { diff:
    ChangeKind { Added, Removed, Moved, Reshaped, Debris, Unexamined, Facets }
}

/// A body that has moved in its own way.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct MovedBody {
    /// Takes the body from its place on `b` back to its place on `a`.
    pub transform: Vec<Vec<f64>>,
    /// What differs between the two after that, measured from this body to its other revision alone.
    pub changes: Vec<Change>,
}

/// Numbers of triangles or segments of each operand, ascending.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[schemars(rename = "ChangedTriangles")]
pub struct Triangles {
    pub a: Vec<u32>,
    pub b: Vec<u32>,
}

/// Rows of numbers for each operand.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[schemars(rename = "ChangedRows")]
pub struct Rows {
    pub a: Vec<Vec<f64>>,
    pub b: Vec<Vec<f64>>,
}

impl Change {
    pub(super) fn new(change: &diff::Change, pair: &OperandPair, with_pieces: bool) -> Self {
        let (regions, shapes) = (change.regions.each_ref(), [&pair.a.shape, &pair.b.shape]);
        let measure = |is_of_kind: fn(&Shape) -> bool| {
            (0..2).filter(|&k| is_of_kind(shapes[k])).map(|k| regions[k].area).reduce(|x, y| x + y)
        };
        let (area, length) = (
            measure(|it| it.as_surface().is_some()),
            measure(|it| matches!(it, Shape::Curve(_) | Shape::MultiCurve(_))),
        );
        let rows = |[a, b]: [Vec<Vec<f64>>; 2]| Rows { a, b };
        let stretches = |k: usize| if shapes[k].as_curve().is_some() { regions[k].stretches() } else { Vec::new() };
        let row =
            |(triangle, corners): &(u32, Vec<[f64; 2]>)| [&[f64::from(*triangle)], corners.as_flattened()].concat();
        let count = |count: i32| (count != 0).then_some(count);
        let [a, b] = regions.map(|region| region.triangles.clone());
        Self {
            kind: change.kind.into(),
            lower: change.size.lower(),
            upper: change.size.upper(),
            min: change.bounding_box.min.clone(),
            max: change.bounding_box.max.clone(),
            witness: Witness { a: change.witness.a.clone(), b: change.witness.b.clone() },
            area,
            length,
            holes: count(change.holes),
            parts: count(change.parts),
            moved_holes: count(change.moved_holes),
            volume: change.volume,
            shift: change.shift.clone(),
            body: change.body.as_ref().map(|body| MovedBody {
                transform: body.motion.transform(pair.a.shape.dimension()),
                changes: body.changes.iter().map(|change| Self::new(change, pair, with_pieces)).collect(),
            }),
            allowed: change.is_allowed.then_some(true),
            frechet: None,
            triangles: Triangles { a, b },
            stretches: shapes
                .iter()
                .any(|it| it.as_curve().is_some())
                .then(|| rows([0, 1].map(|k| stretches(k).into_iter().map(Vec::from).collect()))),
            pieces: with_pieces.then(|| rows(regions.map(|region| region.pieces.iter().map(row).collect()))),
        }
    }
}
