//! Splitting node pairs, a step at a time, until two cells are shown to be connected or apart.

use rustc_hash::FxHashMap;

use super::bottleneck_cut::BottleneckCut;
use super::clusters::Clusters;
use super::context::{ClusterPair, TreeContext};
use super::cut_certificate::CutCertificate;
use super::node_pairs::{NodePairs, PairId};
use super::quotient_graph::QuotientGraph;
use crate::distance::cover::{SurfacePair, Threshold};
use crate::distance::weak::cell::{Bottleneck, Cell};
use crate::distance::weak::context::Context;
use crate::kernel::Upper;

/// What making clusters costs for each triangle, in the links that a region follows in that time.
const TRIANGLE_COST: usize = 48;
/// Through how many edges of a cut the paths to both ends are split.
const PATHS: usize = 8;
/// How much of a cut certificate is searched in one step.
const CERTIFICATE_STEPS: usize = 20_000;

/// The cluster trees of a pair of surfaces, and a refinement for any two parts that have needed one.
#[derive(Default)]
pub struct DualTrees<const N: usize> {
    clusters: Option<[Clusters<N>; 2]>,
    by_roots: FxHashMap<ClusterPair, Refinement>,
    last_cost: Option<usize>,
}

impl<const N: usize> DualTrees<N> {
    /// What keeps two cells of the same two parts apart at this threshold, if a cut certificate is known to.
    pub fn bottleneck(&self, context: Context<'_, N>, cells: [Cell; 2], threshold: Threshold) -> Option<Bottleneck> {
        let context = with_clusters(context, self.clusters.as_ref()?);
        self.by_roots.get(&context.roots(cells[0]))?.bottleneck(context, cells, threshold)
    }

    /// An ε at which they are connected, if open edges are known to lead from one to the other.
    pub fn connection(&mut self, context: Context<'_, N>, cells: [Cell; 2], threshold: Threshold) -> Option<Upper> {
        let context = with_clusters(context, self.clusters.as_ref()?);
        self.by_roots.get_mut(&context.roots(cells[0]))?.connection(context, cells, threshold)
    }

    /// What the next step is expected to cost, in links: as much as the last one.
    pub fn cost(&self, pair: &SurfacePair<N>) -> usize {
        self.last_cost.unwrap_or(TRIANGLE_COST * pair.triangle_count())
    }

    /// Comes closer to a bottleneck or a connection for two cells that have neither yet.
    pub fn step(&mut self, context: Context<'_, N>, cells: [Cell; 2], threshold: Threshold) {
        if self.clusters.is_none() {
            let [a, b] = context.pair.for_both(|operand| Clusters::new(context.pair, operand, context.neighbours));
            self.clusters = a.zip(b).map(Into::into);
        }
        let Some(clusters) = &self.clusters else {
            // The regions get all the time from now on.
            return self.last_cost = Some(usize::MAX);
        };
        let context = with_clusters(context, clusters);
        let roots = context.roots(cells[0]);
        assert_eq!(roots, context.roots(cells[1]), "the cells are of the same two parts");
        let refinement = self.by_roots.entry(roots).or_insert_with(|| Refinement::new(context, roots, threshold));
        self.last_cost = Some(refinement.step(context, cells, threshold));
    }

    pub fn memory(&self) -> usize {
        let clusters: usize = self.clusters.iter().flatten().map(Clusters::memory).sum();
        clusters + self.by_roots.values().map(Refinement::memory).sum::<usize>()
    }
}

fn with_clusters<'a, const N: usize>(context: Context<'a, N>, clusters: &'a [Clusters<N>; 2]) -> TreeContext<'a, N> {
    TreeContext { pair: context.pair, neighbours: context.neighbours, clusters }
}

/// What is known of the cells of two parts.
pub(super) struct Refinement {
    pairs: NodePairs,
    graph: QuotientGraph,
    certificates: Vec<CutCertificate>,
    /// One whose shortest link is still being searched for.
    unfinished: Option<CutCertificate>,
}

impl Refinement {
    pub fn new<const N: usize>(context: TreeContext<'_, N>, roots: ClusterPair, threshold: Threshold) -> Self {
        let (pairs, graph) = (NodePairs::whole(context, roots), QuotientGraph::new(threshold));
        Self { pairs, graph, certificates: Vec::new(), unfinished: None }
    }

    fn leaves_of<const N: usize>(&self, context: TreeContext<'_, N>, cells: [Cell; 2]) -> [PairId; 2] {
        cells.map(|cell| self.pairs.holding(context, cell, self.pairs.count()))
    }

    pub fn bottleneck<const N: usize>(
        &self,
        context: TreeContext<'_, N>,
        cells: [Cell; 2],
        threshold: Threshold,
    ) -> Option<Bottleneck> {
        let mut valid = self.certificates.iter().rev().filter(|certificate| certificate.holds_at(threshold));
        valid.find(|certificate| certificate.separates(context, &self.pairs, cells)).map(CutCertificate::bottleneck)
    }

    pub fn connection<const N: usize>(
        &mut self,
        context: TreeContext<'_, N>,
        cells: [Cell; 2],
        threshold: Threshold,
    ) -> Option<Upper> {
        let ([one, other], graph) = (self.leaves_of(context, cells), &mut self.graph);
        // If the cells share a leaf, no edge vouches for it, so it must be connected itself.
        let within = self.pairs.get(one).connected_from(context).bound();
        let is_joined = graph.threshold == threshold && graph.joined.find(one) == graph.joined.find(other);
        (is_joined && within <= threshold.pass_up_to).then(|| graph.upper.max(within))
    }

    /// Gives about what it has cost, in links.
    pub fn step<const N: usize>(
        &mut self,
        context: TreeContext<'_, N>,
        cells: [Cell; 2],
        threshold: Threshold,
    ) -> usize {
        let count = self.pairs.count();
        if let Some(certificate) = &mut self.unfinished {
            if certificate.search(context, CERTIFICATE_STEPS) {
                self.certificates.extend(self.unfinished.take());
            }
            return 0;
        }
        if self.graph.threshold != threshold {
            self.graph.move_to(context, &self.pairs, threshold);
        } else {
            self.split_or_certify(context, cells, threshold);
        }
        2 * self.graph.undecided.len() + count / 2 + 16 * (self.pairs.count() - count)
    }

    /// If even the undecided edges do not join the cells, the closed ones between them make a certificate.
    fn split_or_certify<const N: usize>(
        &mut self,
        context: TreeContext<'_, N>,
        cells: [Cell; 2],
        threshold: Threshold,
    ) {
        let ends = self.leaves_of(context, cells);
        let mut chosen = ends.to_vec();
        if ends[0] != ends[1] {
            let mut cut = BottleneckCut::new(self.graph.joined.clone(), ends, threshold.pass_up_to);
            cut.grow(&self.graph.undecided, |edge| (edge.lower.bound().get() + edge.upper.bound().get()) / 2.0);
            if cut.edges.is_empty() {
                cut.grow(&self.graph.closed, |edge| edge.lower.bound().get());
                self.unfinished = Some(CutCertificate::along(context, &self.pairs, cut, ends[0], threshold));
                return;
            }
            chosen.extend(cut.paths(&mut self.graph.joined, PATHS));
            chosen.extend(cut.edges.iter().flat_map(|edge| edge.pairs));
        }
        self.graph.split(context, &mut self.pairs, chosen);
    }

    fn memory(&self) -> usize {
        let certificates: usize = self.certificates.iter().chain(&self.unfinished).map(CutCertificate::memory).sum();
        self.pairs.memory() + self.graph.memory() + certificates
    }
}
