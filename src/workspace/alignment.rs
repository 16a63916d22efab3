//! Aligning `b` with `a`, once for each pair of shapes.

use std::sync::Arc;

use dashmap::DashMap;

use super::{CachedShape, Id, OperandPair, Result, Workspace};
use crate::align::{self, Alignment, Motion, Purpose};

/// The most motions that are remembered. Each takes about 150 bytes.
const MOST_REMEMBERED: usize = 4096;

#[derive(Default)]
pub(super) struct Alignments {
    /// The answer for each pair of ids.
    by_ids: DashMap<([Id; 2], Purpose), Alignment>,
    /// What the search found, by the ids of the shapes' [origins](super::origin).
    by_origins: DashMap<([Id; 2], Purpose), Alignment>,
}

impl Workspace {
    /// The pair with `b` moved so that as much of it as possible coincides with `a`.
    pub async fn aligned(self: &Arc<Self>, pair: OperandPair, purpose: Purpose) -> Result<OperandPair> {
        self.blocking(move |workspace| workspace.align(pair, purpose)).await
    }

    pub(super) fn align(&self, pair: OperandPair, purpose: Purpose) -> Result<OperandPair> {
        align::check(&pair.a.shape, &pair.b.shape)?;
        let alignment = self.alignment(&pair, purpose);
        pair.aligned(alignment, |cached, motion| self.moved(cached, motion))
    }

    /// A small edit leaves the shapes as they were aligned: that is quick, and keeps an editor's picture still.
    fn alignment(&self, pair: &OperandPair, purpose: Purpose) -> Alignment {
        let Alignments { by_ids, by_origins } = &self.alignments;
        let (ids, origins) = (([pair.a.id, pair.b.id], purpose), ([pair.a.origin_id(), pair.b.origin_id()], purpose));
        if let Some(alignment) = by_ids.get(&ids) {
            return *alignment;
        }
        let in_place = (origins.0[0] == origins.0[1]).then_some(Alignment::IN_PLACE);
        let inherited = in_place.or_else(|| by_origins.get(&origins).filter(|_| origins != ids).map(|it| *it));
        let alignment = inherited.unwrap_or_else(|| pair.alignment(purpose));
        for (known, key) in [(by_ids, ids), (by_origins, origins)] {
            if known.len() >= MOST_REMEMBERED {
                known.clear();
            }
            known.insert(key, alignment);
        }
        alignment
    }

    fn moved(&self, cached: &CachedShape, motion: &Motion) -> Result<CachedShape> {
        let recipe = Id::of(&[b"move", &cached.id.0, bytemuck::cast_slice(motion.rows().as_flattened())]);
        if let Some(moved) = self.made_by(recipe) {
            return Ok(moved.with_notes(cached.notes.inherited()));
        }
        let moved = CachedShape::with_connectivity(cached.connectivity, cached.moved(motion)?, self.budget.charge());
        let moved = self.keep(moved);
        self.shapes.remember(recipe, &moved);
        Ok(moved)
    }
}
