//! The piece of a surface that lies in a box.

use rustc_hash::FxHashMap;

use super::{BoundingBox, Points, Surface, TriangleId, VertexId};

pub(crate) struct Clipped {
    pub surface: Surface,
    /// For each of its triangles, the one that it was cut from.
    pub sources: Vec<TriangleId>,
}

/// What some triangles have inside the box, joined up as they are. `None` if that is nothing. New vertices are rounded.
pub(crate) fn clip(surface: &Surface, triangles: &[TriangleId], bounds: &BoundingBox) -> Option<Clipped> {
    let (mut points, mut numbers) = (Vec::<Vec<f64>>::new(), FxHashMap::default());
    let mut number = |vertex: VertexId| {
        *numbers.entry(vertex).or_insert_with(|| {
            points.push(surface.points().get(vertex).to_vec());
            points.len() - 1
        })
    };
    let mut polygons =
        Vec::from_iter(triangles.iter().map(|&it| (it, surface.vertices_of(it).map(&mut number).to_vec())));
    for (axis, (&low, &high)) in bounds.min.iter().zip(&bounds.max).enumerate() {
        for (level, outwards) in [(low, -1.0), (high, 1.0)] {
            let is_inside = Vec::from_iter(points.iter().map(|point| (point[axis] - level) * outwards <= 0.0));
            // Neighbours share the vertex at which their edge is cut.
            let mut cuts = FxHashMap::default();
            let mut cut = |p: usize, q: usize| {
                *cuts.entry([p, q]).or_insert_with(|| {
                    let share = (level - points[p][axis]) / (points[q][axis] - points[p][axis]);
                    points.push(points[p].iter().zip(&points[q]).map(|(p, q)| p + share * (q - p)).collect());
                    points.len() - 1
                })
            };
            for (_, corners) in &mut polygons {
                let edges = corners.iter().zip(corners.iter().cycle().skip(1));
                let kept = edges.flat_map(|(&p, &q)| {
                    [is_inside[p].then_some(p), (is_inside[p] != is_inside[q]).then(|| cut(p.min(q), p.max(q)))]
                });
                *corners = kept.flatten().collect();
            }
            polygons.retain(|(_, corners)| !corners.is_empty());
        }
    }
    let fans = polygons.iter().flat_map(|(source, it)| (2..it.len()).map(|k| (*source, [it[0], it[k - 1], it[k]])));
    Clipped::new(fans, |vertex| &points[vertex])
}

impl Clipped {
    fn new<'a>(
        triangles: impl Iterator<Item = (TriangleId, [usize; 3])>,
        point: impl Fn(usize) -> &'a [f64],
    ) -> Option<Self> {
        let (mut rows, mut numbers) = (Vec::new(), FxHashMap::default());
        let mut number = |vertex: usize| {
            *numbers.entry(vertex).or_insert_with(|| {
                rows.push(point(vertex));
                rows.len() as u32 - 1
            })
        };
        let (sources, triangles): (_, Vec<_>) =
            triangles.map(|(source, corners)| (source, corners.map(&mut number))).unzip();
        Some(Self { surface: Surface::new(Points::from_rows(&rows).ok()?, triangles).ok()?, sources })
    }

    /// `None` if no triangle is kept.
    pub fn only(&self, keeps: impl Fn(TriangleId) -> bool) -> Option<Self> {
        let kept = self.surface.triangle_ids().filter(|&it| keeps(it));
        let triangles = kept.map(|it| (self.sources[it], self.surface.vertices_of(it).map(|vertex| vertex.index())));
        Self::new(triangles, |vertex| self.surface.points().get(VertexId(vertex as u32)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_box_cuts_a_disc_of_its_own_area_from_a_plane() {
        let corners = [[0.0, 0.0, 0.0], [8.0, 0.0, 0.0], [8.0, 8.0, 0.0], [0.0, 8.0, 0.0], [3.0, 4.0, 0.0]];
        let plane =
            Surface::new(Points::from_rows(&corners).unwrap(), vec![[0, 1, 4], [1, 2, 4], [2, 3, 4], [3, 0, 4]])
                .unwrap();
        let (all, mut random) = (Vec::from_iter(plane.triangle_ids()), fastrand::Rng::with_seed(1));
        for _ in 0..200 {
            let [x, y, width, height] = [(); 4].map(|()| 4.0 * random.f64());
            let mut bounds = BoundingBox { min: vec![x, y, -1.0], max: vec![x + width, y + height, 1.0] };
            let disc = clip(&plane, &all, &bounds).unwrap().surface;
            let topology = disc.topology();
            assert!(topology.is_manifold() && (topology.part_count(), topology.boundary_loops()) == (1, 1));
            assert!((disc.area() - width * height).abs() < 1e-9);
            bounds.min[2] = 0.5;
            assert!(clip(&plane, &all, &bounds).is_none());
        }
    }
}
