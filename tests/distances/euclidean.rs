//! Algorithm 2 by brute force in `l2`: every cell, every link, and plain subdivision for the covers.

use std::collections::HashMap;

use dashu::rational::RBig;
use frechetd::{Metric, Norm};

use crate::shapes::components;
use crate::{EXACT, METRICS, Mesh, decide, measure, overlap, seeds, within};

type Point = [f64; 4];

fn point(coordinates: &[f64]) -> Point {
    std::array::from_fn(|k| coordinates.get(k).copied().unwrap_or(0.0))
}

fn dot(p: Point, q: Point) -> f64 {
    (0..4).map(|k| p[k] * q[k]).sum()
}

fn add(p: Point, factor: f64, q: Point) -> Point {
    std::array::from_fn(|k| p[k] + factor * q[k])
}

/// From the origin to the hull of some points: to the affine hull of a subset whose weights are all positive.
fn to_hull(points: &[Point]) -> f64 {
    let distance = |subset: u32| {
        let mut chosen = (0..points.len()).filter(|k| subset >> k & 1 == 1).map(|k| points[k]);
        let (base, count) = (chosen.next()?, subset.count_ones() as usize - 1);
        let edges: [Point; 3] = std::array::from_fn(|_| chosen.next().map_or([0.0; 4], |p| add(p, -1.0, base)));
        let mut rows =
            edges.map(|edge| [dot(edge, edges[0]), dot(edge, edges[1]), dot(edge, edges[2]), -dot(edge, base)]);
        for k in 0..count {
            let pivot = Some(rows[k]).filter(|row| row[k] > 1e-12)?;
            rows = rows.map(|row| add(row, -row[k] / pivot[k], pivot));
            rows[k] = add([0.0; 4], pivot[k].recip(), pivot);
        }
        let near = (0..count).fold(base, |near, k| add(near, rows[k][3], edges[k]));
        let weights = || rows[..count].iter().map(|row| row[3]);
        (weights().all(|weight| weight >= 0.0) && weights().sum::<f64>() <= 1.0).then(|| dot(near, near).sqrt())
    };
    (1u32..1 << points.len())
        .filter(|subset| subset.count_ones() <= 4)
        .filter_map(distance)
        .fold(f64::INFINITY, f64::min)
}

/// Bounds on the greatest distance from a triangle to the nearest of its partners.
fn cover(triangle: [Point; 3], partners: &[[Point; 3]]) -> [f64; 2] {
    let corner =
        |p: Point| (p, Vec::from_iter(partners.iter().map(|partner| to_hull(&partner.map(|q| add(q, -1.0, p))))));
    let least = |distances: &mut dyn Iterator<Item = f64>| distances.fold(f64::INFINITY, f64::min);
    let (mut pieces, mut lower, mut upper) = (vec![triangle.map(corner)], 0.0f64, 0.0f64);
    for depth in 0..=40 {
        let bound = |[p, q, r]: &[(Point, Vec<f64>); 3]| {
            least(&mut (0..partners.len()).map(|k| p.1[k].max(q.1[k]).max(r.1[k])))
        };
        lower = pieces.iter().flatten().map(|(_, all)| least(&mut all.iter().copied())).fold(lower, f64::max);
        pieces.retain(|piece| bound(piece) > lower);
        pieces.sort_by_cached_key(|piece| std::cmp::Reverse(bound(piece).to_bits()));
        let kept = if depth == 40 { 0 } else { 16 };
        upper = pieces.get(kept).map_or(upper, |piece| upper.max(bound(piece)));
        pieces.truncate(kept);
        let quarters = pieces.into_iter().flat_map(|[p, q, r]| {
            let [x, y, z] =
                [(&p, &q), (&q, &r), (&r, &p)].map(|(from, to)| corner(add(from.0, 0.5, add(to.0, -1.0, from.0))));
            [[p, x.clone(), z.clone()], [q, y.clone(), x.clone()], [r, z.clone(), y.clone()], [x, y, z]]
        });
        pieces = quarters.collect();
    }
    [lower, upper.max(lower)]
}

struct Oracle<'a> {
    meshes: [&'a Mesh; 2],
    covers: HashMap<(usize, usize, Vec<usize>), [f64; 2]>,
}

impl Oracle<'_> {
    /// The ε at which these cells cover these triangles.
    fn covering(&mut self, cells: &[[usize; 2]], triangles: [&[usize]; 2]) -> [f64; 2] {
        let all = || (0..2).flat_map(|operand| triangles[operand].iter().map(move |&triangle| (operand, triangle)));
        if !all().all(|(operand, triangle)| cells.iter().any(|cell| cell[operand] == triangle)) {
            return [f64::INFINITY; 2];
        }
        let bounds = all().map(|(operand, triangle)| {
            let mut partners =
                Vec::from_iter(cells.iter().filter(|cell| cell[operand] == triangle).map(|cell| cell[1 - operand]));
            partners.sort_unstable();
            let placed =
                Vec::from_iter(partners.iter().map(|&partner| self.meshes[1 - operand].corners(partner).map(point)));
            let own = self.meshes[operand].corners(triangle).map(point);
            *self.covers.entry((operand, triangle, partners)).or_insert_with(|| cover(own, &placed))
        });
        bounds.fold([0.0; 2], |most, bounds| [0, 1].map(|k| bounds[k].max(most[k])))
    }

    fn link(&self, one: [usize; 2], other: [usize; 2]) -> f64 {
        let Some(operand) = (0..2).find(|&operand| one[1 - operand] == other[1 - operand]) else {
            return f64::INFINITY;
        };
        let (shared, staying) = (
            self.meshes[operand].shared(one[operand], other[operand]),
            self.meshes[1 - operand].corners(one[1 - operand]),
        );
        to_hull(&Vec::from_iter(shared.iter().flat_map(|p| staying.map(|q| add(point(p), -1.0, point(q))))))
    }

    fn between(&mut self, parts: [&[usize]; 2], metric: Metric) -> [f64; 2] {
        let cells = Vec::from_iter(parts[0].iter().flat_map(|&a| parts[1].iter().map(move |&b| [a, b])));
        let mut best = self.covering(&cells, parts);
        if metric == Metric::Hausdorff {
            return best;
        }
        let row = |&one: &[usize; 2]| {
            Vec::from_iter(cells.iter().map(|&other| if one == other { 0.0 } else { self.link(one, other) }))
        };
        let links = Vec::from_iter(cells.iter().map(row));
        let mut epsilons = Vec::from_iter(links.iter().flatten().map(|&epsilon| epsilon.max(best[0])));
        epsilons.sort_by(f64::total_cmp);
        epsilons.dedup();
        best = [f64::INFINITY; 2];
        for epsilon in epsilons {
            for component in components(cells.len(), |i, j| epsilon < best[1] && links[i][j] <= epsilon) {
                let bounds = self.covering(&Vec::from_iter(component.iter().map(|&k| cells[k])), parts);
                best = [0, 1].map(|k| best[k].min(bounds[k].max(epsilon)));
            }
        }
        best
    }
}

fn brute_force(a: &Mesh, b: &Mesh, metric: Metric) -> [f64; 2] {
    let mut oracle = Oracle { meshes: [a, b], covers: HashMap::new() };
    let whole = |mesh: &Mesh| vec![Vec::from_iter(0..mesh.triangles.len())];
    let [rows, columns] = [a, b].map(|mesh| if metric == Metric::Hausdorff { whole(mesh) } else { mesh.parts() });
    let table =
        Vec::from_iter(rows.iter().map(|p| Vec::from_iter(columns.iter().map(|q| oracle.between([p, q], metric)))));
    [0, 1].map(|k| {
        let of_rows = table.iter().map(|row| row.iter().map(|bounds| bounds[k]).fold(f64::INFINITY, f64::min));
        let of_columns = (0..columns.len()).map(|j| table.iter().map(|row| row[j][k]).fold(f64::INFINITY, f64::min));
        of_rows.chain(of_columns).fold(0.0, f64::max)
    })
}

#[test]
fn random_pairs_agree_with_brute_force() {
    let (mut tight, mut apart, mut count) = (0, 0, 0);
    for (seed, mut random) in seeds(60) {
        let dimension = 2 + seed % 3;
        let [a, b] =
            [(); 2].map(|()| Mesh::random(&mut random, 7, |random| (0..dimension).map(|_| random.f64()).collect()));
        let [hausdorff, weak] = METRICS.map(|metric| {
            let (found, truth) = (measure(&a, &b, metric, Norm::L2, within(1e-9)), brute_force(&a, &b, metric));
            assert!(overlap(found, truth, 1e-10), "seed {seed}, {metric:?}: {found:?} misses {truth:?}");
            assert!(overlap(measure(&a, &b, metric, Norm::L2, EXACT), found, 0.0), "seed {seed}, {metric:?}");
            truth
        });
        (tight, apart, count) =
            (tight + usize::from(weak[1] - weak[0] < 1e-6), apart + usize::from(weak[0] > hausdorff[1]), count + 1);
    }
    assert!(2 * tight > count && apart > 0, "the oracle shows too little: {tight} tight and {apart} apart of {count}");
}

/// On a small lattice most squared distances are simple fractions, which settles the last bit.
#[test]
fn lattice_pairs_agree_to_the_last_bit() {
    let (mut fractions, mut count) = (0, 0);
    for (seed, mut random) in seeds(150) {
        let (dimension, metric) = ([2, 3, 3, 4][seed as usize % 4], METRICS[usize::from(seed % 3 != 0)]);
        let lattice =
            |random: &mut fastrand::Rng| (0..dimension).map(|k| f64::from(random.u8(0..4 - k / 2 * 2))).collect();
        let [a, b] = [(); 2].map(|()| Mesh::random(&mut random, 6, lattice));
        let (found, truth) = (measure(&a, &b, metric, Norm::L2, EXACT), brute_force(&a, &b, metric));
        assert!(overlap(found, truth, 1e-10), "seed {seed}: {found:?} misses {truth:?}");
        assert!(decide(&a, &b, metric, Norm::L2, found[1]), "seed {seed}");
        assert!(found[1] == 0.0 || !decide(&a, &b, metric, Norm::L2, found[0]), "seed {seed}");
        let square = found[1] * found[1];
        let is_whole = |&denominator: &u32| (square * f64::from(denominator) + 1e-9).fract() < 2e-9;
        if let Some(denominator) = (1..500).find(is_whole) {
            let fraction = RBig::from((square * f64::from(denominator)).round() as u32) / RBig::from(denominator);
            let [low, high] = found.map(|bound| RBig::try_from(bound).unwrap().sqr());
            assert!(
                (low < fraction || found[1] == 0.0) && fraction <= high,
                "seed {seed}: {found:?} misses √{fraction}"
            );
            fractions += 1;
        }
        count += 1;
    }
    assert!(2 * fractions > count, "only {fractions} of {count} were fractions");
}
