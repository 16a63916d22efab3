//! The structures that searches rely on, each against its definition.

use super::{Adjacency, Bvh, HalfEdge, Points, Stars, Surface, TriangleId, VertexId};
use crate::kernel::{Norm, Space, Vector};

/// Triangles at random, with repeated vertices and shared edges. Few places make many equal centres.
fn tangle(random: &mut fastrand::Rng, most: u32) -> Surface {
    let (dimension, vertices, places) = ([2, 3, 5, 9][random.usize(..4)], random.u32(3..most), random.i32(1..40));
    let coordinates = (0..vertices as usize * dimension).map(|_| f64::from(random.i32(0..=places).pow(3))).collect();
    let triangles = (0..random.u32(1..2 * most)).map(|_| [(); 3].map(|()| random.u32(..vertices))).collect();
    Surface::new(Points::new(dimension, coordinates).unwrap(), triangles).unwrap()
}

impl Bvh {
    /// Whether the leaves hold these triangles, each once, and every box holds all triangles below it.
    fn is_valid(&self, surface: &Surface, ascending: &[TriangleId]) -> bool {
        let (mut found, mut pending) = (Vec::new(), vec![vec![0]]);
        while let Some(path) = pending.pop() {
            let node = path[path.len() - 1];
            if let Some(children) = self.children(node) {
                pending.extend(children.map(|child| [&path[..], &[child]].concat()));
                continue;
            }
            let is_held = |point: &[f64]| {
                let mut boxes = path.iter().map(|&node| self.bounds(node, point.len()));
                boxes.all(|[low, high]| (0..point.len()).all(|k| (low[k]..=high[k]).contains(&point[k])))
            };
            if !self.leaf(node).iter().flat_map(|&triangle| surface.corners_of(triangle)).all(is_held) {
                return false;
            }
            found.extend_from_slice(self.leaf(node));
        }
        found.sort_unstable();
        found == ascending
    }
}

impl Adjacency {
    /// Whether each half-edge's ring is all the others on its edge.
    fn is_valid(&self, surface: &Surface) -> bool {
        let edge = |half_edge: HalfEdge| {
            let [from, to] = surface.ends(half_edge);
            [from.min(to), from.max(to)]
        };
        self.half_edges().all(|own| {
            let mut ring = Vec::from_iter(self.others(own).take(self.half_edges().len()));
            ring.sort_unstable();
            ring.into_iter().eq(self.half_edges().filter(|&other| other != own && edge(other) == edge(own)))
        })
    }
}

impl Stars {
    /// Whether each star is the triangles at its vertex, ascending, each as often as it names the vertex.
    fn is_valid(&self, surface: &Surface) -> bool {
        VertexId::range(surface.points().count()).all(|vertex| {
            let corners = surface.triangle_ids().flat_map(|it| surface.vertices_of(it).map(|corner| (corner, it)));
            corners.filter(|&(corner, _)| corner == vertex).map(|(_, it)| it).eq(self.around(vertex).iter().copied())
        })
    }
}

#[test]
fn a_bvh_holds_each_triangle_once_also_after_a_refit() {
    for seed in 0..40 {
        let mut random = fastrand::Rng::with_seed(seed);
        let old = tangle(&mut random, if seed % 10 == 0 { 6000 } else { 100 });
        let all = Vec::from_iter(old.triangle_ids());
        let some = Vec::from_iter(old.triangle_ids().step_by(3));
        assert!(old.bvh().is_valid(&old, &all) && old.bvh_over(&some).is_valid(&old, &some), "seed {seed}");
        assert_eq!(old.bvh_over(&some).is_valid(&old, &all), some == all, "seed {seed}");

        let (vertex, mut coordinates) = (old.vertices_of(all[all.len() / 2])[0], old.points().coordinates().to_vec());
        coordinates[vertex.index() * old.dimension() + random.usize(..old.dimension())] = -1.0;
        let new = old.with_points(Points::new(old.dimension(), coordinates).unwrap());
        new.inherit(&old, old.stars().around(vertex));
        assert!(new.bvh().is_valid(&new, &all) && !old.bvh().is_valid(&new, &all), "seed {seed}");
    }
}

#[test]
fn rings_and_stars_list_all_that_share_an_edge_or_a_vertex() {
    let mut stale = [0; 2];
    for seed in 0..40 {
        let surface = tangle(&mut fastrand::Rng::with_seed(seed), 30);
        assert!(surface.adjacency().is_valid(&surface) && surface.stars().is_valid(&surface), "seed {seed}");

        let mut triangles = surface.triangles().to_vec();
        triangles.rotate_left(1);
        let other = Surface::new(surface.points().clone(), triangles).unwrap();
        stale[0] += u32::from(!surface.adjacency().is_valid(&other));
        stale[1] += u32::from(!surface.stars().is_valid(&other));
    }
    assert!(stale[0] > 25 && stale[1] > 25, "only {stale:?} were found not to fit other triangles");
}

#[test]
fn the_wide_tree_offers_each_triangle_whose_box_is_just_within_reach() {
    let mut skipped = 0;
    for seed in 0..200 {
        let mut random = fastrand::Rng::with_seed(seed);
        let (size, far) = (10f64.powi(random.i32(-20..20)), [0.0, 1.0, 1e3, 1e9][random.usize(..4)]);
        let mut place = |spread: f64| [(); 3].map(|()| size * (far + spread * (random.f64() - 0.5)));
        let (centres, queries) = ([(); 90].map(|()| place(1.0)), [0.1, 1.0, 10.0, 1e5, 1e12].map(&mut place));
        let rows = centres.map(|centre| [(); 3].map(|()| centre.map(|x| x + 0.1 * size * random.f64())));
        let triangles = (0..90).map(|k| [3 * k, 3 * k + 1, 3 * k + 2]).collect();
        let surface = Surface::new(Points::from_rows(rows.as_flattened()).unwrap(), triangles).unwrap();
        for query in queries {
            let bounds = surface.bounding_box();
            let space = Space::<3>::centred(Norm::L2, &bounds.min, &[&bounds.max, &query]);
            let to_box = |[p, q, r]: [[f64; 3]; 3]| {
                let nearest = |k: usize| query[k].clamp(p[k].min(q[k]).min(r[k]), p[k].max(q[k]).max(r[k]));
                Vector::<3>::from_fn(|k| nearest(k) - query[k]).squared().sqrt()
            };
            let (distances, mut offered) = (rows.map(to_box), [false; 90]);
            let reach = distances[random.usize(..90)];
            surface.search(&space, [space.local(&query); 2], reach, |triangle| {
                offered[triangle.index()] = true;
                reach
            });
            assert!((0..90).all(|k| offered[k] || distances[k] > reach), "seed {seed}");
            skipped += offered.iter().filter(|&&it| !it).count();
        }
    }
    assert!(skipped > 20_000, "only {skipped} triangles were passed over");
}
