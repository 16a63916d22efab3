//! Two operands, loaded and ready to compare.

use std::sync::Arc;

use super::{CachedShape, Content, Operand, Result, Source, Workspace};
use crate::pair::{Pair, Revision};

/// The operands of a query, each with its id.
pub type OperandPair = Pair<CachedShape>;

impl Workspace {
    /// Loads both operands at once, and brings `b` to the unit and the frame of `a`.
    pub async fn pair(self: &Arc<Self>, a: Operand, b: Operand) -> Result<OperandPair> {
        let names = [name_of(&a, "a"), name_of(&b, "b")];
        let (a, b) = tokio::join!(self.resolve(a, "a"), self.resolve(b, "b"));
        let loaded = [a?, b?];
        let may_convert = loaded.iter().any(|cached| cached.notes.unit.is_some() || cached.notes.frame.is_some());
        let prepare = move |workspace: &Arc<Self>| {
            let revisions = loaded.each_ref().map(|cached| cached.revision.clone());
            let Pair { a, b, unit, motion, warnings, uncompared } = Pair::new(revisions, &names, workspace.advice)?;
            let [old_a, old_b] = loaded;
            Ok(Pair {
                a: workspace.converted(old_a, a),
                b: workspace.converted(old_b, b),
                unit,
                motion,
                warnings,
                uncompared,
            })
        };
        if may_convert { self.blocking(prepare).await } else { prepare(self) }
    }

    fn converted(&self, before: CachedShape, after: Revision) -> CachedShape {
        if Arc::ptr_eq(before.shape.as_triangles(), after.shape.as_triangles()) { before } else { self.register(after) }
    }
}

pub(super) fn name_of(operand: &Operand, label: &str) -> String {
    match operand {
        Operand::Source(Source { content: Content::File { path, .. }, .. }) => path.display().to_string(),
        _ => label.to_owned(),
    }
}
