//! What to draw for a query: both operands, each vertex with its distance.

use std::sync::Arc;
use std::time::Duration;

use nalgebra::Vector3;

use super::{ErrorKind, Pair, Result, Workspace};
use crate::distance::frechet::{Certificate, Place, WEIGHT_SUM};
use crate::distance::{Metric, Partners, Question};
use crate::mesh::{Shape, Surface};

/// A map with more faces is shown at the operands' own vertices.
const MOST_FACES: usize = 1_000_000;
/// CAD faces are large and differ between their corners, so operands are subdivided up to this many triangles.
const DETAIL: usize = 120_000;
const DETAIL_TIME: Duration = Duration::from_secs(2);
/// The cosine of the least angle between neighbouring triangles that makes a crease.
const CREASE: f64 = 0.8;

/// Nothing here is a bound. Coordinates are floats, counted from `origin`.
pub struct Picture {
    pub origin: Vec<f64>,
    pub a: Sheet,
    /// `None` where `a` is the triangulation of a map, whose `moves` give `b`.
    pub b: Option<Sheet>,
    /// For each operand, the ends of its sharp and open edges.
    pub creases: [Vec<f32>; 2],
}

#[derive(Default)]
pub struct Sheet {
    pub vertices: Vec<f32>,
    /// Empty for a curve, whose vertices are in order and end with the first again if it is closed.
    pub triangles: Vec<u32>,
    /// Empty where there is no correspondence.
    pub distances: Vec<f32>,
    /// From each vertex to its partner, for the Fréchet distance and for curves.
    pub moves: Vec<f32>,
}

impl Workspace {
    /// The best correspondence so far, or the bare operands if there is none.
    pub async fn picture(
        self: &Arc<Self>,
        pair: Pair,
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
            let creases = [&pair.a, &pair.b].map(|model| creases(&model.shape, &origin));
            if let Some(map) = map {
                return Ok(Picture { a: Sheet::of_map(&map, &origin), b: None, creases, origin });
            }
            let (of_a, of_b) = field.map(|field| (field.a, field.b)).unwrap_or_default();
            let [a, b] = [(shown.a, of_a), (shown.b, of_b)].map(|(model, partners)| {
                Sheet::new(&model.shape, &partners, has_map || matches!(model.shape, Shape::Curve(_)), &origin)
            });
            Ok(Picture { a, b: Some(b), creases, origin })
        })
        .await
    }

    fn detailed(&self, mut pair: Pair) -> Result<Pair> {
        for model in [&mut pair.a, &mut pair.b] {
            if let Shape::Surface(surface) = &model.shape
                && let Some(levels @ 1..) = (DETAIL / surface.triangles().len()).checked_ilog(6)
            {
                *model = self.subdivide(model, levels.min(4))?;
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

impl Sheet {
    fn new(shape: &Shape, partners: &Partners, with_moves: bool, origin: &[f64]) -> Self {
        let coordinates = shape.points().coordinates();
        let mut sheet = Self {
            vertices: differences(coordinates, origin).collect(),
            triangles: Vec::new(),
            distances: partners.distances.iter().map(|&distance| distance as f32).collect(),
            moves: if with_moves { differences(&partners.points, coordinates).collect() } else { Vec::new() },
        };
        match shape {
            Shape::Surface(surface) => sheet.triangles = surface.triangles().as_flattened().to_vec(),
            Shape::Curve(curve) if curve.is_closed() => {
                let width = origin.len();
                for (values, width) in
                    [(&mut sheet.vertices, width), (&mut sheet.moves, width), (&mut sheet.distances, 1)]
                {
                    values.extend_from_within(..width.min(values.len()));
                }
            }
            Shape::Curve(_) => {}
        }
        sheet
    }

    fn of_map(map: &Certificate, origin: &[f64]) -> Self {
        let point = |surface: &Surface, place: &Place| -> Vec<f64> {
            let used = place.iter().filter(|(_, weight)| *weight > 0);
            let part = |k: usize, &(vertex, weight): &(u32, u64)| {
                (surface.points().get(vertex)[k] - origin[k]) * (weight as f64 / WEIGHT_SUM as f64)
            };
            (0..origin.len()).map(|k| used.clone().map(|corner| part(k, corner)).sum()).collect()
        };
        let triangles = map.faces.iter().flat_map(|face| &face[..3]).copied().collect();
        let mut sheet = Self { triangles, ..Self::default() };
        for [on_a, on_b] in &map.points {
            let (from, to) = (point(&map.a, on_a), point(&map.b, on_b));
            sheet.vertices.extend(from.iter().map(|&x| x as f32));
            sheet.moves.extend(differences(&to, &from));
            sheet.distances.push(map.norm.distance(&from, &to) as f32);
        }
        sheet
    }
}

/// None on a curve, and none where there are so many that they would hide the surface.
fn creases(shape: &Shape, origin: &[f64]) -> Vec<f32> {
    let Shape::Surface(surface) = shape else { return Vec::new() };
    let normal = |triangle: u32| {
        let [p, q, r] = surface.corners(triangle).map(|point| Vector3::from_fn(|k, _| *point.get(k).unwrap_or(&0.0)));
        (q - p).cross(&(r - p)).normalize()
    };
    let normals: Vec<_> = (0..surface.triangles().len() as u32).map(normal).collect();
    let is_crease = |&side: &u32| {
        let other = surface.adjacency().across(side);
        other == side || (side < other && normals[side as usize / 3].dot(&normals[other as usize / 3]) < CREASE)
    };
    let sides: Vec<u32> = (0..3 * normals.len() as u32).filter(is_crease).collect();
    let ends = sides.iter().filter(|_| sides.len() <= 50_000).flat_map(|&side| surface.side(side));
    ends.flat_map(|vertex| differences(surface.points().get(vertex), origin)).collect()
}
