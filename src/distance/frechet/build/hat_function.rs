//! A piecewise affine weight by which a feature is shifted without folding what is around it.

use nalgebra::Matrix3;
use rustc_hash::FxHashMap;

use crate::distance::frechet::map::{Face, Parent, Submesh, SurfacePoint, UvVertex};
use crate::distance::frechet::proxy::Xyz;
use crate::distance::frechet::xy::doubled_area;
use crate::mesh::VertexId;

/// The least of six affine ramps: at least 1 on a box around a feature, and 0 on a larger box that holds its new place.
/// Ahead it falls more slowly than the shift is long, so that moving each point by its height folds nothing.
pub struct HatFunction([(Xyz, f64); 6]);

impl HatFunction {
    pub fn over(points: &[Xyz], shift: Xyz) -> Self {
        let ahead = shift.normalize();
        let across = |point: &Xyz| (point - points[0]) - ahead * ahead.dot(&(point - points[0]));
        let mean = points.iter().map(across).sum::<Xyz>() / points.len() as f64;
        let spread: Matrix3<f64> =
            points.iter().map(|point| across(point) - mean).map(|arm| arm * arm.transpose()).sum();
        let eigen = (spread - ahead * ahead.transpose()).symmetric_eigen();
        let widest: Xyz = eigen.eigenvectors.column(eigen.eigenvalues.imax()).into();
        let axes = [ahead, widest, ahead.cross(&widest)];
        let ranges = axes.map(|axis| {
            points.iter().fold([f64::MAX, f64::MIN], |[low, high], p| [low.min(p.dot(&axis)), high.max(p.dot(&axis))])
        });
        let width = (0.25 * (ranges[0][1] - ranges[0][0])).max(0.01 * shift.norm());
        Self(std::array::from_fn(|k| {
            let (sign, run) = ([1.0, -1.0][k % 2], width + if k == 1 { shift.norm() } else { 0.0 });
            let slope = axes[k / 2] * (sign / run);
            (slope, 1.0 + (0.2 * width - sign * ranges[k / 2][k % 2]) / run)
        }))
    }

    fn ramp(&self, k: usize, point: &Xyz) -> f64 {
        self.0[k].0.dot(point) + self.0[k].1
    }

    pub fn height(&self, point: &Xyz) -> f64 {
        (0..6).map(|k| self.ramp(k, point)).fold(f64::MAX, f64::min)
    }

    /// Splits the submesh along the hat function's creases, so that the height is affine on every face.
    /// Faces stay polygons until the end: their diagonals would double the cuts from crease to crease.
    pub fn cut(&self, submesh: &mut Submesh, points: &mut Vec<Xyz>) {
        const NEAR: f64 = 1e-4;
        let mut polygons: Vec<(Polygon, Parent)> =
            submesh.faces().map(|face| (face.corners[..].into(), face.parents[0])).collect();
        let mut middles = FxHashMap::default();
        let level = |level: f64| (0..6).map(move |k| (k, None, level));
        let ridges = (0..6).flat_map(|k| (k / 2 * 2 + 2..6).map(move |other| (k, Some(other), 0.0)));
        for (k, other, level) in level(0.0).chain(level(1.0)).chain(ridges) {
            let offset = |point: &Xyz| self.ramp(k, point) - other.map_or(level, |other| self.ramp(other, point));
            for index in 0..polygons.len() {
                let any = |test: &dyn Fn(&Xyz) -> bool| polygons[index].0.iter().any(|&corner| test(&points[corner]));
                let is_on_slope =
                    (0..6).all(|k| any(&|p| self.ramp(k, p) > NEAR)) && any(&|p| self.height(p) < 1.0 - NEAR);
                if !(is_on_slope && any(&|p| offset(p) < -NEAR) && any(&|p| offset(p) > NEAR)) {
                    continue;
                }
                let (whole, mut halves) =
                    (with_middles(&polygons[index].0, &middles), [Polygon::new(), Polygon::new()]);
                for (&p, &q) in whole.iter().zip(whole.iter().cycle().skip(1)) {
                    let [from, to] = [p, q].map(|vertex| offset(&points[vertex]));
                    halves[0].extend((from <= NEAR).then_some(p));
                    halves[1].extend((from >= -NEAR).then_some(p));
                    if from.min(to) < -NEAR && from.max(to) > NEAR {
                        let t = from / (from - to);
                        let middle = submesh.add_vertex(UvVertex::new(
                            SurfacePoint::between(submesh[p].location, submesh[q].location, t),
                            VertexId::NONE,
                        ));
                        points.push(points[p].lerp(&points[q], t));
                        middles.insert([p.min(q), p.max(q)], middle);
                        halves.iter_mut().for_each(|half| half.push(middle));
                    }
                }
                let [low, high] = halves;
                polygons[index].0 = low;
                polygons.push((high, polygons[index].1));
            }
        }
        let mut faces = Vec::new();
        for (polygon, parent) in polygons {
            let polygon = with_middles(&polygon, &middles);
            faces.extend(triangulated(submesh, polygon).into_iter().map(|corners| Face { corners, parents: [parent] }));
        }
        *submesh = Submesh::new(std::mem::take(&mut submesh.vertices), faces);
    }
}

type Polygon = smallvec::SmallVec<[VertexId; 8]>;

/// The polygon with the vertices that its neighbours' cuts have put on its edges.
fn with_middles(polygon: &Polygon, middles: &FxHashMap<[VertexId; 2], VertexId>) -> Polygon {
    let (mut whole, mut k) = (polygon.clone(), 0);
    while k < whole.len() {
        let (p, q) = (whole[k], whole[(k + 1) % whole.len()]);
        match middles.get(&[p.min(q), p.max(q)]) {
            Some(&middle) => whole.insert(k + 1, middle),
            None => k += 1,
        }
    }
    whole
}

/// A convex polygon within one triangle, some of whose corners may be straight. Each ear is clipped only if what it
/// leaves has area too.
fn triangulated(submesh: &Submesh, mut polygon: Polygon) -> Vec<[VertexId; 3]> {
    let mut corners: Vec<VertexId> =
        polygon.iter().flat_map(|&v| submesh[v].location.entries().map(|entry| entry.0)).collect();
    corners.sort_unstable();
    corners.dedup();
    let area =
        |face: [VertexId; 3]| doubled_area(face.map(|v| [0, 1].map(|k| submesh[v].location.weight(corners[k])))).abs();
    let mut faces = Vec::new();
    while polygon.len() > 3 {
        let ear = |k: usize| [k, k + 1, k + 2].map(|k| polygon[k % polygon.len()]);
        let total: f64 = (1..polygon.len() - 1).map(|k| area([polygon[0], polygon[k], polygon[k + 1]])).sum();
        let worth = |&k: &usize| area(ear(k)).min(total - area(ear(k)));
        let best = (0..polygon.len()).max_by(|x, y| worth(x).total_cmp(&worth(y))).unwrap_or(0);
        faces.push(ear(best));
        polygon.remove((best + 1) % polygon.len());
    }
    faces.push([polygon[0], polygon[1], polygon[2]]);
    faces
}
