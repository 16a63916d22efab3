//! Cluster trees against their definition, and refinements against the whole graph.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::clusters::{ClusterId, Clusters};
use super::context::TreeContext;
use super::refinement::Refinement;
use crate::distance::cover::{SurfacePair, Threshold};
use crate::distance::weak::cell::{Bottleneck, Cell};
use crate::distance::weak::neighbours::Neighbours;
use crate::distance::weak::tests::strip;
use crate::kernel::{Norm, SweptRectangle};
use crate::mesh::{Operand, Points, Surface, TriangleId, UnionFind};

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

impl Clusters<3> {
    /// Each cluster with its triangles.
    fn members(&self, surface: &Surface) -> Vec<(ClusterId, Vec<TriangleId>)> {
        fn collect(tree: &Clusters<3>, cluster: ClusterId, all: &mut Vec<(ClusterId, Vec<TriangleId>)>) {
            let mut own = Vec::from_iter(tree.is_triangle(cluster).then_some(TriangleId(cluster)));
            for &child in tree.children(cluster) {
                collect(tree, child, all);
                own.extend_from_slice(&all[all.len() - 1].1);
            }
            all.push((cluster, own));
        }
        let mut all = Vec::new();
        for root in BTreeSet::from_iter(surface.triangle_ids().map(|triangle| self.root_over(triangle))) {
            collect(self, root, &mut all);
        }
        all
    }

    /// Holds the tree to all that node pairs and cut certificates take for granted.
    fn check(&self, pair: &SurfacePair<3>, operand: Operand) -> Result<(), &'static str> {
        let (local, neighbours) = (pair.local(operand), Neighbours::new(pair));
        let (members, mut links) = (self.members(local.surface), BTreeSet::new());
        for from in local.surface.triangle_ids() {
            neighbours.for_each_neighbour(operand, local.surface, from, |to| _ = links.insert((from, to)));
        }
        let require = |holds: bool, fault| holds.then_some(()).ok_or(fault);
        let mut leaves = Vec::from_iter(members.iter().map(|it| it.0).filter(|&it| self.is_triangle(it)));
        leaves.sort_unstable();
        require(leaves.into_iter().map(TriangleId).eq(local.surface.triangle_ids()), "a triangle is not in it once")?;
        require(links.iter().all(|&(from, to)| self.root_over(from) == self.root_over(to)), "a link leaves a root")?;
        for (cluster, own) in &members {
            let (mut joined, volume) = (UnionFind::new(local.triangle_count()), self.volume(pair, *cluster));
            for (from, to) in links.iter().filter(|(from, to)| own.contains(from) && own.contains(to)) {
                joined.union(from.0, to.0);
            }
            require(own.iter().all(|it| joined.find(it.0) == joined.find(own[0].0)), "a cluster is not connected")?;
            let is_held = |point| volume.nearest(&pair.space, &SweptRectangle::of_triangle([point; 3])) <= 0.0;
            require(own.iter().flat_map(|&it| local.corners(it)).all(is_held), "a volume misses a vertex")?;
            for (other, theirs) in &members {
                let overlap = own.iter().any(|it| theirs.contains(it));
                require(self.overlap(*cluster, *other) == overlap, "an overlap is wrong")?;
                let touch = || links.iter().any(|(from, to)| own.contains(from) && theirs.contains(to));
                require(overlap || self.touch(*cluster, *other) == touch(), "a touch is wrong")?;
            }
        }
        Ok(())
    }
}

#[test]
fn clusters_are_connected_enclosed_and_know_their_neighbours() {
    let mut stale = [0; 2];
    for seed in 0..24 {
        let mut random = fastrand::Rng::with_seed(seed);
        let (norm, surface) =
            ([Norm::L2, Norm::L1, Norm::Linf, Norm::Lp(3)][seed as usize % 4], Arc::new(strip(&mut random)));
        let pair_with = |points: Points, triangles: Vec<[u32; 3]>| {
            SurfacePair::<3>::new([Surface::new(points, triangles).unwrap().into(), surface.clone()], norm)
        };
        // Gaps make several parts.
        let kept = surface.triangles().iter().enumerate().filter(|(k, _)| seed % 3 != 0 || k % 9 < 6);
        let mut triangles = Vec::from_iter(kept.map(|(_, &triangle)| triangle));
        let pair = pair_with(surface.points().clone(), triangles.clone());
        let clusters = Clusters::new(&pair, Operand::A, &Neighbours::new(&pair)).unwrap();
        assert_eq!(clusters.check(&pair, Operand::A), Ok(()), "seed {seed}");

        let doubled = Points::new(3, surface.points().coordinates().iter().map(|x| 2.0 * x).collect()).unwrap();
        stale[0] += u32::from(clusters.check(&pair_with(doubled, triangles.clone()), Operand::A).is_err());
        random.shuffle(&mut triangles);
        stale[1] += u32::from(clusters.check(&pair_with(surface.points().clone(), triangles), Operand::A).is_err());
    }
    assert!(stale[0] > 15 && stale[1] > 15, "only {stale:?} were found not to fit other surfaces");
}
