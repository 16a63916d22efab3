//! Refinements against the whole graph.

use super::clusters::Clusters;
use super::context::TreeContext;
use super::refinement::Refinement;
use crate::distance::cover::{SurfacePair, Threshold};
use crate::distance::weak::cell::{Bottleneck, Cell};
use crate::distance::weak::neighbours::Neighbours;
use crate::kernel::Norm;
use crate::mesh::{Operand, Points, Surface, TriangleId, UnionFind};

/// A crumpled strip with whole coordinates, which make ties, and a few triangles that pinch it or stand on its edges.
fn strip(random: &mut fastrand::Rng) -> Surface {
    let (count, mut place) = (random.u32(1..40), [0.0; 3]);
    let step = |_| {
        place = place.map(|x| x * 0.75 + f64::from(random.i8(-2..3))).map(f64::round);
        place
    };
    let points = Points::from_rows(&Vec::from_iter((0..count + 2).map(step))).unwrap();
    let mut triangles = Vec::from_iter((0..count).map(|k| [k, k + 1, k + 2]));
    triangles.extend((0..random.u32(0..3)).map(|_| [(); 3].map(|()| random.u32(0..count + 2))));
    Surface::new(points, triangles).unwrap()
}

fn are_connected(context: TreeContext<'_, 3>, cells: [Cell; 2], epsilon: f64) -> bool {
    let [rows, columns] = Operand::BOTH.map(|operand| context.pair.local(operand).triangle_count());
    let (number, mut joined) = (|[a, b]: Cell| a.0 * columns as u32 + b.0, UnionFind::new(rows * columns));
    for cell in TriangleId::range(rows).flat_map(|a| TriangleId::range(columns).map(move |b| [a, b])) {
        context.neighbours.for_each_link(context.pair, cell, |link| {
            if joined.find(number(cell)) != joined.find(number(link.target()))
                && link.state(context.pair, Threshold::sharp(epsilon)).open().is_some()
            {
                joined.union(number(cell), number(link.target()));
            }
        });
    }
    joined.find(number(cells[0])) == joined.find(number(cells[1]))
}

#[test]
fn connections_and_cuts_agree_with_the_whole_graph() {
    let (mut connections, mut cuts) = (0, 0);
    for seed in 0..36 {
        let mut random = fastrand::Rng::with_seed(seed);
        let norm = [Norm::L2, Norm::L2, Norm::L1, Norm::Linf][seed as usize % 4];
        let pair = SurfacePair::<3>::new([(); 2].map(|()| strip(&mut random).into()), norm);
        let neighbours = Neighbours::new(&pair);
        let clusters = Operand::BOTH.map(|operand| Clusters::new(&pair, operand, &neighbours).unwrap());
        let context = TreeContext { pair: &pair, neighbours: &neighbours, clusters: &clusters };
        let mut refinement = Refinement::new(context, context.roots([TriangleId(0); 2]), Threshold::sharp(0.0));
        for round in 0..8 {
            let epsilon = if round % 4 == 3 { f64::from(random.u8(0..5)) } else { 5.0 * random.f64() };
            let threshold = Threshold::sharp(epsilon);
            let mut any = |operand| TriangleId(random.u32(0..pair.local(operand).triangle_count() as u32));
            let cells = [(); 2].map(|()| Operand::BOTH.map(&mut any));
            loop {
                if let Some(Bottleneck { lower, .. }) = refinement.bottleneck(context, cells, threshold) {
                    let below = epsilon.max(lower.get().next_down());
                    assert!(!are_connected(context, cells, below), "seed {seed}, round {round}");
                    break cuts += 1;
                }
                if let Some(from) = refinement.connection(context, cells, threshold) {
                    assert!(from <= epsilon && are_connected(context, cells, from.get()), "seed {seed}, round {round}");
                    break connections += 1;
                }
                refinement.step(context, cells, threshold);
            }
        }
    }
    assert!(connections > 50 && cuts > 50, "{connections} connections and {cuts} cuts");
}
