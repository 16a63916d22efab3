//! Joining the triangles that lie near each other, by walking the BVH against itself.

use super::{Bvh, TriangleId, UnionFind};

struct Walk<'a> {
    bvh: &'a Bvh,
    dimension: usize,
    radius: f64,
    sets: &'a mut UnionFind,
    are_near: &'a dyn Fn(TriangleId, TriangleId) -> bool,
    /// For each node whose triangles are known to be in one set, one of them.
    representatives: Vec<Option<u32>>,
}

impl Bvh {
    /// Joins the sets of each two triangles that `are_near`, which they must not be if their boxes are more than
    /// `radius` apart. Two that are already in one set are not asked about, so a connected region takes linear time.
    pub(crate) fn join_near(
        &self,
        dimension: usize,
        radius: f64,
        sets: &mut UnionFind,
        are_near: &dyn Fn(TriangleId, TriangleId) -> bool,
    ) {
        let representatives = vec![None; self.node_count()];
        let mut walk = Walk { bvh: self, dimension, radius, sets, are_near, representatives };
        // Children come after their parents, so each node finds both of its halves done.
        for node in (0..self.node_count()).rev() {
            let [one, other] = self.children(node).unwrap_or([node; 2]);
            walk.across(one, other);
            walk.update(node);
        }
    }
}

impl Walk<'_> {
    fn update(&mut self, node: usize) {
        let same = |sets: &mut UnionFind, one: u32, other: u32| sets.find(one) == sets.find(other);
        if self.representatives[node].is_none() {
            self.representatives[node] =
                match self.bvh.children(node).map(|it| it.map(|child| self.representatives[child])) {
                    Some([Some(one), Some(other)]) => same(self.sets, one, other).then_some(one),
                    Some(_) => None,
                    None => {
                        let triangles = self.bvh.leaf(node);
                        Some(triangles[0].0).filter(|&first| triangles.iter().all(|it| same(self.sets, first, it.0)))
                    }
                };
        }
    }

    fn across(&mut self, one: usize, other: usize) {
        let ([low, high], [from, to]) = (self.bvh.bounds(one, self.dimension), self.bvh.bounds(other, self.dimension));
        let apart = (0..self.dimension).map(|k| (low[k] - to[k]).max(from[k] - high[k]).max(0.0).powi(2));
        if apart.sum::<f64>() > self.radius * self.radius {
            return;
        }
        [one, other].into_iter().for_each(|node| self.update(node));
        if let (Some(p), Some(q)) = (self.representatives[one], self.representatives[other])
            && self.sets.find(p) == self.sets.find(q)
        {
            return;
        }
        let size = |low: &[f64], high: &[f64]| low.iter().zip(high).map(|(low, high)| high - low).sum::<f64>();
        match (self.bvh.children(one), self.bvh.children(other)) {
            (Some(halves), rest) if rest.is_none() || size(low, high) >= size(from, to) => {
                halves.into_iter().for_each(|half| self.across(half, other));
            }
            (_, Some(halves)) => halves.into_iter().for_each(|half| self.across(one, half)),
            _ => {
                for (&p, &q) in self.bvh.leaf(one).iter().flat_map(|p| self.bvh.leaf(other).iter().map(move |q| (p, q)))
                {
                    if (one != other || p < q) && self.sets.find(p.0) != self.sets.find(q.0) && (self.are_near)(p, q) {
                        self.sets.union(p.0, q.0);
                    }
                }
            }
        }
    }
}
