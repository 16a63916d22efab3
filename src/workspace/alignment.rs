//! Laying `b` on `a`.

use std::sync::Arc;

use dashmap::DashMap;

use super::cached::Notes;
use super::{CachedShape, Deviation, Id, OperandPair, Result, Workspace};
use crate::distance::{self, Alignment, Motion, Question, QuestionError, Subject};

/// The most motions that are remembered. Each takes about 150 bytes.
const MOST_REMEMBERED: usize = 4096;

#[derive(Default)]
pub(super) struct Alignments {
    /// The answer for each pair of ids.
    by_ids: DashMap<[Id; 2], Alignment>,
    /// What the search found, by the ids of the shapes' [origins](super::origin).
    by_origins: DashMap<[Id; 2], Alignment>,
}

impl Workspace {
    /// The pair with `b` moved so that as much of it as possible coincides with `a`.
    pub async fn aligned(self: &Arc<Self>, mut pair: OperandPair, question: &Question) -> Result<OperandPair> {
        let is_list = matches!(question.subject, Subject::Changes(_));
        self.blocking(move |workspace| {
            let alignment = match workspace.alignment(&pair) {
                // The list of changes aligns unasked, so it must not fail for that.
                Err(error @ QuestionError::Alignment(_)) if is_list => {
                    pair.warnings.push(format!("b is left in place: {error}"));
                    return Ok(pair);
                }
                found => found?,
            };
            if alignment.is_mirrored {
                pair.warnings.push("b looks like a mirror image of a, and alignment never mirrors".to_owned());
            }
            if let Some(motion) = alignment.motion {
                (pair.b, pair.motion) = (workspace.moved(&pair.b, &motion)?, Some(motion));
            }
            Ok(pair)
        })
        .await
    }

    /// A small edit leaves the shapes as they were laid: that is quick, and keeps an editor's picture still.
    fn alignment(&self, pair: &OperandPair) -> std::result::Result<Alignment, QuestionError> {
        let Alignments { by_ids, by_origins } = &self.alignments;
        let (ids, origins) = ([pair.a.id, pair.b.id], [pair.a.origin_id(), pair.b.origin_id()]);
        if let Some(alignment) = by_ids.get(&ids) {
            return Ok(*alignment);
        }
        distance::check_alignment(&pair.a.shape, &pair.b.shape)?;
        let in_place = (origins[0] == origins[1]).then_some(Alignment::IN_PLACE);
        let inherited = in_place.or_else(|| by_origins.get(&origins).filter(|_| origins != ids).map(|it| *it));
        let alignment = inherited.map_or_else(|| distance::alignment(&pair.a.shape, &pair.b.shape), Ok)?;
        for (known, key) in [(by_ids, ids), (by_origins, origins)] {
            if known.len() >= MOST_REMEMBERED {
                known.clear();
            }
            known.insert(key, alignment);
        }
        Ok(alignment)
    }

    fn moved(&self, cached: &CachedShape, motion: &Motion) -> Result<CachedShape> {
        let recipe = Id::of(&[b"move", &cached.id.0, bytemuck::cast_slice(motion.rows().as_flattened())]);
        if let Some(moved) = self.made_by(recipe) {
            return Ok(moved);
        }
        let shape = motion.moved_shape(&cached.shape)?;
        // The products round as the coordinates before the motion do, and the sum as those after it.
        let rounded = |length: f64| {
            let before = Deviation { length, model: None, ..cached.deviation };
            before.after_rounding(&cached.shape, 1).after_rounding(&shape, 1)
        };
        // An exact mesh stays one, unless it lies so far from the origin that the rounding could hide a change.
        let (rounding, moved) = (rounded(f64::MIN_POSITIVE), shape.as_triangles());
        let is_coarse = cached.deviation.length == 0.0 && rounding.length > distance::least_threshold(moved, moved);
        let deviation = if is_coarse { rounding } else { rounded(cached.deviation.length) };
        let (notes, charge) = (Notes { warnings: Vec::new(), ..cached.notes.clone() }, self.budget.charge());
        let moved = self.keep(CachedShape::with_connectivity(cached.connectivity, shape, deviation, notes, charge));
        self.shapes.remember(recipe, &moved);
        Ok(moved)
    }
}
