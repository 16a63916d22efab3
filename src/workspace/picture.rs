//! What to draw for a query: both operands, each vertex with its distance.

use std::sync::Arc;
use std::time::Duration;

use super::{ErrorKind, OperandPair, Result, Workspace};
use crate::diff::signed_distances;
use crate::distance::certificate::{Certificate, Place, WEIGHT_SUM};
use crate::distance::{Metric, Partners, Question};
use crate::mesh::{Points, Shape, Surface, VertexId};
use crate::render;

/// A map with more faces is shown at the operands' own vertices.
const MOST_FACES: usize = 1_000_000;
/// A larger cloud is thinned.
const MOST_POINTS: usize = 1_000_000;
/// CAD faces are large and differ between their corners, so operands are subdivided up to this many triangles.
const DETAIL: usize = 120_000;
const DETAIL_TIME: Duration = Duration::from_secs(2);

/// Nothing here is a bound. Coordinates are floats, counted from `origin`.
pub struct Picture {
    pub origin: Vec<f64>,
    pub a: DisplayMesh,
    /// `None` where `a` is the triangulation of a map, whose `moves` give `b`.
    pub b: Option<DisplayMesh>,
    /// For each operand, the ends of its sharp and open edges.
    pub creases: [Vec<f32>; 2],
}

#[derive(Default)]
pub struct DisplayMesh {
    pub vertices: Vec<f32>,
    /// Empty for a curve, whose vertices are in order and end with the first again if it is closed.
    pub triangles: Vec<u32>,
    /// For several curves, the ends of each segment.
    pub segments: Vec<u32>,
    pub is_cloud: bool,
    /// Empty where there is no correspondence.
    pub distances: Vec<f32>,
    /// The same, negative inside the other operand. Empty unless one operand is a surface in space.
    pub signed: Vec<f32>,
    /// From each vertex to its partner, for the Fréchet distance and for curves.
    pub moves: Vec<f32>,
}

impl Workspace {
    /// The best correspondence so far, or the bare operands if there is none.
    pub async fn picture(
        self: &Arc<Self>,
        pair: OperandPair,
        question: Question,
        timeout: Option<Duration>,
    ) -> Result<Picture> {
        let bounds = pair.a.shape.bounding_box().joined(pair.b.shape.bounding_box());
        let origin: Vec<f64> = bounds.min.iter().zip(&bounds.max).map(|(low, high)| low.midpoint(*high)).collect();
        let has_map = question.metric == Metric::Frechet;
        let (mut shown, mut map, mut field) = (pair.clone(), None, None);
        if has_map && matches!(pair.a.shape, Shape::Surface(_)) {
            map = available(self.certificate(&pair, question, timeout).await)?;
            if map.take_if(|map| map.faces.len() > MOST_FACES).is_some() {
                field = available(self.field(&pair, question, timeout).await)?;
            }
        } else {
            shown = self.blocking(move |workspace| workspace.detailed(shown)).await?;
            let is_finer = (&shown.a.id, &shown.b.id) != (&pair.a.id, &pair.b.id);
            field = available(self.field(&shown, question, if is_finer { Some(DETAIL_TIME) } else { timeout }).await)?;
        }
        self.blocking(move |_| {
            let creases = [&pair.a, &pair.b].map(|cached| creases(&cached.shape, &origin));
            if let Some(map) = map {
                return Ok(Picture { a: DisplayMesh::of_map(&map, &origin), b: None, creases, origin });
            }
            let (of_a, of_b) = field.map(|field| (field.a, field.b)).unwrap_or_default();
            let [a, b] = [(&shown.a, &shown.b, of_a), (&shown.b, &shown.a, of_b)].map(|(cached, other, partners)| {
                DisplayMesh::new(
                    &cached.shape,
                    &partners,
                    &signed_distances(cached.shape.as_triangles(), other.shape.as_triangles(), &partners)
                        .unwrap_or_default(),
                    has_map || matches!(cached.shape, Shape::Curve(_) | Shape::MultiCurve(_)),
                    &origin,
                )
            });
            Ok(Picture { a, b: Some(b), creases, origin })
        })
        .await
    }

    fn detailed(&self, mut pair: OperandPair) -> Result<OperandPair> {
        for cached in [&mut pair.a, &mut pair.b] {
            if let Shape::Surface(surface) = &cached.shape
                && let Some(levels @ 1..) = (DETAIL / surface.triangles().len()).checked_ilog(6)
            {
                *cached = self.subdivide(cached, levels.min(4))?;
            }
        }
        Ok(pair)
    }
}

fn available<T>(result: Result<T>) -> Result<Option<T>> {
    match result {
        Err(error) if error.kind == ErrorKind::Unavailable => Ok(None),
        other => other.map(Some),
    }
}

fn differences<'a>(to: &'a [f64], from: &'a [f64]) -> impl Iterator<Item = f32> + 'a {
    to.iter().zip(from.iter().cycle()).map(|(to, from)| (to - from) as f32)
}

impl DisplayMesh {
    fn new(shape: &Shape, partners: &Partners, signed: &[f64], with_moves: bool, origin: &[f64]) -> Self {
        if let Shape::PointCloud(cloud) = shape {
            return Self::of_cloud(cloud.points(), &partners.distances, signed, origin);
        }
        let coordinates = shape.points().coordinates();
        let mut mesh = Self {
            vertices: differences(coordinates, origin).collect(),
            distances: partners.distances.iter().map(|&distance| distance as f32).collect(),
            signed: signed.iter().map(|&distance| distance as f32).collect(),
            moves: if with_moves { differences(&partners.points, coordinates).collect() } else { Vec::new() },
            ..Self::default()
        };
        match shape {
            Shape::Surface(surface) => mesh.triangles = surface.triangles().as_flattened().to_vec(),
            Shape::Curve(curve) if curve.is_closed() => {
                let width = origin.len();
                let Self { vertices, moves, distances, signed, .. } = &mut mesh;
                for (values, width) in [(vertices, width), (moves, width), (distances, 1), (signed, 1)] {
                    values.extend_from_within(..width.min(values.len()));
                }
            }
            Shape::MultiCurve(_) => {
                mesh.segments = shape.as_triangles().triangles().iter().flat_map(|&[p, q, _]| [p, q]).collect()
            }
            Shape::Curve(_) | Shape::PointCloud(_) => {}
        }
        mesh
    }

    /// Of each run of points that must share a place in the picture, the farthest is shown.
    fn of_cloud(points: &Points, distances: &[f64], signed: &[f64], origin: &[f64]) -> Self {
        let (mut mesh, run) = (Self { is_cloud: true, ..Self::default() }, points.count().div_ceil(MOST_POINTS));
        for first in (0..points.count()).step_by(run) {
            let farthest =
                (first..distances.len().min(first + run)).max_by(|&p, &q| distances[p].total_cmp(&distances[q]));
            mesh.vertices.extend(differences(&points[farthest.unwrap_or(first)], origin));
            mesh.distances.extend(farthest.map(|point| distances[point] as f32));
            mesh.signed.extend(farthest.and_then(|point| signed.get(point)).map(|&distance| distance as f32));
        }
        mesh
    }

    fn of_map(map: &Certificate, origin: &[f64]) -> Self {
        let point = |surface: &Surface, place: &Place| -> Vec<f64> {
            let used = place.iter().filter(|(_, weight)| *weight > 0);
            let part = |k: usize, &(vertex, weight): &(u32, u64)| {
                (surface.points().get(VertexId(vertex))[k] - origin[k]) * (weight as f64 / WEIGHT_SUM as f64)
            };
            (0..origin.len()).map(|k| used.clone().map(|corner| part(k, corner)).sum()).collect()
        };
        let triangles = map.faces.iter().flat_map(|face| &face[..3]).copied().collect();
        let mut mesh = Self { triangles, ..Self::default() };
        for [on_a, on_b] in &map.points {
            let (from, to) = (point(&map.a, on_a), point(&map.b, on_b));
            mesh.vertices.extend(from.iter().map(|&x| x as f32));
            mesh.moves.extend(differences(&to, &from));
            mesh.distances.push(map.norm.distance(&from, &to) as f32);
        }
        mesh
    }
}

/// None on a curve.
fn creases(shape: &Shape, origin: &[f64]) -> Vec<f32> {
    let Shape::Surface(surface) = shape else { return Vec::new() };
    let ends = render::creases(surface).into_flattened();
    ends.into_iter().flat_map(|vertex| differences(surface.points().get(vertex), origin)).collect()
}
