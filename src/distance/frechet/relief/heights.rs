//! Two regions as heights over one plane.

use rustc_hash::FxHashMap;

use crate::distance::frechet::map::{Frame, Submesh};
use crate::distance::frechet::nearest::Finder;
use crate::distance::frechet::plane::lay_out;
use crate::distance::frechet::proxy::{Proxy, Xyz, in_three_dimensions};
use crate::distance::frechet::xy::doubled_area;
use crate::mesh::{Operand, VertexId};

/// How often the edges of a region may be halved to follow the other's chart.
const HALVINGS: usize = 4;

/// What the heights are taken over.
#[derive(Clone, Copy, Debug)]
pub enum Base {
    /// The plane with this normal, or else that of the main flat faces. The regions may have holes.
    Plane(Option<Xyz>),
    /// The chart of this operand's region, which is a disc. The other's vertices stand over their nearest points.
    Chart(Operand),
}

/// A vertex of a relief.
#[derive(Clone, Copy)]
pub struct Raised {
    /// Its place in the plane, and its height in frame units.
    pub at: Xyz,
    /// The plane's units for one of the frame's, there.
    pub scale: f64,
}

impl Base {
    /// The regions' vertices. Edges are split where they would stray from the relief by more than `tolerance`.
    pub fn relief(self, frame: &Frame, regions: &mut [Submesh; 2], tolerance: f64) -> Option<[Vec<Raised>; 2]> {
        let loops = regions[0].boundaries();
        let is_planar = regions[0].euler(loops.iter().map(Vec::len).sum()) + loops.len() as i64 == 2;
        let points = in_three_dimensions(Operand::BOTH.map(|it| regions[it].positions(frame, it)));
        match self {
            Self::Plane(normal) if is_planar && !loops.is_empty() => {
                Some(over_plane(&regions[0], normal.or_else(|| main_normal(regions, &points))?, points))
            }
            Self::Chart(operand) if is_planar && loops.len() == 1 => {
                let boundary = regions[operand].boundaries().pop()?;
                lay_out(frame, operand, &mut regions[operand], &boundary, 0).then_some(())?;
                Some(over_chart(regions, operand, points, tolerance))
            }
            _ => None,
        }
    }
}

fn over_plane(region: &Submesh, normal: Xyz, points: [Vec<Xyz>; 2]) -> [Vec<Raised>; 2] {
    let (origin, facing) = (points[0][0], areas(region, &points[0]).sum::<Xyz>().dot(&normal).signum());
    let (up, first) = (normal * facing, normal.cross(&Xyz::ith(normal.iamin(), 1.0)).normalize());
    let raised = |point: Xyz| Raised {
        at: [first, up.cross(&first), up].map(|axis| axis.dot(&(point - origin))).into(),
        scale: 1.0,
    };
    points.map(|all| all.into_iter().map(raised).collect())
}

/// Twice each face's area, times its normal.
fn areas<'a>(region: &'a Submesh, points: &'a [Xyz]) -> impl Iterator<Item = Xyz> + 'a {
    region.faces().map(|face| face.corners.map(|corner| points[corner])).map(|[p, q, r]| (q - p).cross(&(r - p)))
}

/// The normal of the flat faces that fill most of the outline, or else the outline's own. `None` if much of the
/// regions would be seen from behind.
fn main_normal(regions: &[Submesh; 2], points: &[Vec<Xyz>; 2]) -> Option<Xyz> {
    let all = || (0..2).flat_map(|k| areas(&regions[k], &points[k]));
    let (whole, mut by_normal) = (all().sum::<Xyz>(), FxHashMap::<_, Xyz>::default());
    all().for_each(|area| *by_normal.entry(area.normalize().map(|x| (50.0 * x).round() as i8)).or_default() += area);
    let flat = by_normal.into_values().max_by(|x, y| x.dot(&whole).total_cmp(&y.dot(&whole)))?;
    let normal = if flat.dot(&whole) > 0.5 * whole.norm_squared() { flat } else { whole }.try_normalize(1e-150)?;
    let behind: f64 = all().map(|area| (-area.dot(&normal)).max(0.0)).sum();
    (behind < 0.2 * whole.dot(&normal)).then_some(normal)
}

fn over_chart(regions: &mut [Submesh; 2], charted: Operand, points: [Vec<Xyz>; 2], tolerance: f64) -> [Vec<Raised>; 2] {
    let ([a, b], [of_a, of_b]) = (regions, points);
    let ([chart, other], [base, mut points]) = (charted.ordered(a, b), charted.ordered(of_a, of_b));
    let base = Proxy::new(chart, base, true);
    let scale_at = |vertex: VertexId| {
        let star = chart.star(vertex).iter();
        let in_plane: f64 = star.clone().map(|&face| doubled_area(chart.laid_out(chart.face(face)))).sum();
        (in_plane / (2.0 * star.map(|&face| base.area(face)).sum::<f64>() + 1e-100)).sqrt()
    };
    let raised = |(vertex, uv_vertex): (VertexId, &crate::distance::frechet::map::UvVertex)| Raised {
        at: Xyz::new(uv_vertex.uv[0], uv_vertex.uv[1], 0.0),
        scale: scale_at(vertex),
    };
    let on_chart: Vec<Raised> = VertexId::enumerate(&chart.vertices).map(raised).collect();
    let finder = Finder::new(&base);
    let raise = |point: Xyz, normal: Xyz| {
        let image = finder.nearest(point, normal, 2.0 * tolerance).0;
        let terms = base.faces[image.face].map(|corner| on_chart[corner]).into_iter().zip(image.weights);
        let (at, scale) =
            terms.fold((Xyz::zeros(), 0.0), |sum, (it, weight)| (sum.0 + it.at * weight, sum.1 + it.scale * weight));
        let offset = point - base.point(image.face, image.weights);
        Raised { at: at + Xyz::z() * offset.norm().copysign(offset.dot(&base.face_normal(image.face))), scale }
    };
    let mut normals = Proxy::new(other, points.clone(), true).normals;
    let mut raised: Vec<Raised> = points.iter().zip(&normals).map(|(point, normal)| raise(*point, *normal)).collect();
    let (mut edges, most) = (other.inner_edges(), points.len() + on_chart.len());
    for _ in 0..HALVINGS {
        let first_new = points.len();
        for [p, q] in edges {
            let (middle, normal) = (points[p].lerp(&points[q], 0.5), normals[p].lerp(&normals[q], 0.5));
            if (points[p] - points[q]).norm() > 8.0 * tolerance && points.len() < most {
                let new = raise(middle, normal);
                if (new.at - raised[p].at.lerp(&raised[q].at, 0.5)).xy().norm() > 2.0 * tolerance * new.scale {
                    other.split_at([p, q], 0.5);
                    points.push(middle);
                    normals.push(normal);
                    raised.push(new);
                }
            }
        }
        let around = |vertex: VertexId| {
            other.neighbours(vertex).into_iter().filter(move |&it| it < vertex).map(move |it| [it, vertex])
        };
        edges = VertexId::range(points.len()).skip(first_new).flat_map(around).collect();
    }
    charted.ordered(on_chart, raised)
}
