//! Algorithm 2 by brute force in `l1` and `linf`, exactly: all facets of every neighbourhood, and polygon subtraction.

use dashu::rational::RBig;
use frechetd::{Metric, Norm};

use crate::shapes::components;
use crate::{EXACT, METRICS, Mesh, measure, seeds};

type Lattice = [i64; 3];

fn lattice(point: &[f64]) -> Lattice {
    std::array::from_fn(|k| point.get(k).map_or(0, |&x| x as i64))
}

fn dot(p: Lattice, q: Lattice) -> i64 {
    (0..3).map(|k| p[k] * q[k]).sum()
}

struct Reference<'a> {
    meshes: [&'a Mesh; 2],
    norm: Norm,
    epsilon: RBig,
}

impl Reference<'_> {
    /// Half-spaces whose intersection is the triangle plus the ball. A facet of a Minkowski sum is spanned by edges
    /// of the summands, so with the edges of `also` these also separate that simplex from it.
    fn facets(&self, triangle: [Lattice; 3], also: &[Lattice]) -> Vec<(Lattice, RBig)> {
        let edges = |corners: &[Lattice]| {
            let next = |k: usize| corners[(k + 1) % corners.len()];
            Vec::from_iter((0..corners.len()).map(|k| [0, 1, 2].map(|i| next(k)[i] - corners[k][i])))
        };
        let ball = match self.norm {
            Norm::L1 => vec![[1, 1, 0], [1, -1, 0], [1, 0, 1], [1, 0, -1], [0, 1, 1], [0, 1, -1]],
            _ => vec![[1, 0, 0], [0, 1, 0], [0, 0, 1]],
        };
        let all = [edges(&triangle), edges(also), ball].concat();
        let cross = |p: Lattice, q: Lattice| [(1, 2), (2, 0), (0, 1)].map(|(i, j)| p[i] * q[j] - p[j] * q[i]);
        let mut normals = Vec::from_iter(all.iter().flat_map(|&p| all.iter().map(move |&q| cross(p, q))));
        normals.sort_unstable();
        normals.dedup();
        let facet = |normal: Lattice| {
            let sizes = normal.map(i64::abs).into_iter();
            let dual = if self.norm == Norm::L1 { sizes.max().unwrap() } else { sizes.sum() };
            let support = triangle.iter().map(|&corner| dot(normal, corner)).max().unwrap();
            (normal, RBig::from(support) + &self.epsilon * RBig::from(dual))
        };
        normals.into_iter().map(facet).collect()
    }

    fn is_linked(&self, one: [usize; 2], other: [usize; 2]) -> bool {
        (0..2).filter(|&operand| one[1 - operand] == other[1 - operand]).any(|operand| {
            let shared =
                Vec::from_iter(self.meshes[operand].shared(one[operand], other[operand]).into_iter().map(lattice));
            let staying = self.meshes[1 - operand].corners(one[1 - operand]).map(lattice);
            let reaches =
                |(normal, limit): (Lattice, RBig)| shared.iter().any(|&p| RBig::from(dot(normal, p)) <= limit);
            !shared.is_empty() && self.facets(staying, &shared).into_iter().all(reaches)
        })
    }

    fn is_covered(&self, operand: usize, triangle: usize, partners: impl Iterator<Item = usize>) -> bool {
        let corners = self.meshes[operand].corners(triangle).map(lattice);
        let mut left = vec![Vec::from_iter([[1, 0, 0], [0, 1, 0], [0, 0, 1]].map(|weights| weights.map(RBig::from)))];
        for partner in partners {
            let mut inside = std::mem::take(&mut left);
            for (normal, limit) in self.facets(self.meshes[1 - operand].corners(partner).map(lattice), &[]) {
                let excess = corners.map(|corner| RBig::from(dot(normal, corner)) - &limit);
                if excess.iter().any(|x| *x > RBig::ZERO) {
                    left.extend(inside.iter().filter_map(|polygon| clip(polygon, &excess)));
                    inside = inside.iter().filter_map(|polygon| clip(polygon, &excess.clone().map(|x| -x))).collect();
                }
            }
        }
        left.is_empty()
    }

    fn is_extensive(&self, cells: &[[usize; 2]], parts: [&[usize]; 2]) -> bool {
        let over = |operand: usize, triangle: usize| {
            cells.iter().filter(move |cell| cell[operand] == triangle).map(move |cell| cell[1 - operand])
        };
        let all = || (0..2).flat_map(|operand| parts[operand].iter().map(move |&triangle| (operand, triangle)));
        all().all(|(operand, triangle)| over(operand, triangle).next().is_some())
            && all().all(|(operand, triangle)| self.is_covered(operand, triangle, over(operand, triangle)))
    }

    fn decide(&self, metric: Metric) -> bool {
        let cells_of =
            |p: &[usize], q: &[usize]| Vec::from_iter(p.iter().flat_map(|&a| q.iter().map(move |&b| [a, b])));
        let [rows, columns] = self.meshes.map(Mesh::parts);
        if metric == Metric::Hausdorff {
            let (p, q) = (rows.concat(), columns.concat());
            return self.is_extensive(&cells_of(&p, &q), [&p, &q]);
        }
        let passes = |p: &[usize], q: &[usize]| {
            let cells = cells_of(p, q);
            let mut all = components(cells.len(), |i, j| self.is_linked(cells[i], cells[j])).into_iter();
            all.any(|component| self.is_extensive(&Vec::from_iter(component.iter().map(|&k| cells[k])), [p, q]))
        };
        let table = Vec::from_iter(rows.iter().map(|p| Vec::from_iter(columns.iter().map(|q| passes(p, q)))));
        table.iter().all(|row| row.contains(&true)) && (0..columns.len()).all(|j| table.iter().any(|row| row[j]))
    }
}

/// The closure of the part where a linear function is positive.
fn clip(polygon: &[[RBig; 3]], function: &[RBig; 3]) -> Option<Vec<[RBig; 3]>> {
    let values =
        Vec::from_iter(polygon.iter().map(|p| &p[0] * &function[0] + &p[1] * &function[1] + &p[2] * &function[2]));
    let mut kept = Vec::new();
    for (k, next) in (0..polygon.len()).map(|k| (k, (k + 1) % polygon.len())) {
        kept.extend((values[k] >= RBig::ZERO).then(|| polygon[k].clone()));
        if values[k].cmp(&RBig::ZERO) as i8 * values[next].cmp(&RBig::ZERO) as i8 == -1 {
            let share = &values[k] / (&values[k] - &values[next]);
            kept.push([0, 1, 2].map(|i| &polygon[k][i] + &share * (&polygon[next][i] - &polygon[k][i])));
        }
    }
    values.iter().any(|value| *value > RBig::ZERO).then_some(kept)
}

#[test]
fn lattice_pairs_pass_at_the_upper_bound_and_fail_at_the_lower() {
    for (seed, mut random) in seeds(120) {
        let (norm, dimension) = ([Norm::L1, Norm::Linf][seed as usize % 2], 2 + seed / 2 % 2);
        let metric = METRICS[usize::from(seed % 3 != 0)];
        let point = |random: &mut fastrand::Rng| (0..dimension).map(|_| f64::from(random.u8(0..4))).collect();
        let [a, b] = [(); 2].map(|()| Mesh::random(&mut random, 5, point));
        let [lower, upper] = measure(&a, &b, metric, norm, EXACT);
        let passes =
            |epsilon: f64| Reference { meshes: [&a, &b], norm, epsilon: epsilon.try_into().unwrap() }.decide(metric);
        assert!(passes(upper) && (upper == 0.0 || !passes(lower)), "seed {seed}: [{lower}, {upper}]");
    }
}
