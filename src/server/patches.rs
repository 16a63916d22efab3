//! Measuring each change's own Fréchet distance.

use std::sync::Arc;
use std::time::Duration;

use futures_util::future::try_join_all;

use super::call::Call;
use crate::diff::{ChangeKind, Changes};
use crate::distance::{Metric, Question};
use crate::protocol::{Outcome, PatchDistance, StopCause};
use crate::workspace::{Error, OperandPair, PatchPair, Result, Rule};

/// So many are measured at once.
const WAVE: usize = 32;

impl Call {
    /// One for each change. Each pair of patches is an ordinary query, so a later request goes on from its work.
    pub(super) async fn patch_distances(
        &self,
        pair: &OperandPair,
        list: &Arc<Changes>,
        timeout: Option<Duration>,
    ) -> Result<Vec<PatchDistance>> {
        if [&pair.a, &pair.b].iter().any(|cached| cached.shape.as_surface().is_none_or(|it| it.dimension() > 3)) {
            return Err(Error::invalid(
                "metric: a change's own Fréchet distance needs two surfaces in two or three dimensions",
            ));
        }
        let timeout = timeout.or(Rule::CONVERGE.default_timeout(Metric::Frechet)).unwrap_or(Duration::MAX);
        let mut distances = Vec::new();
        for first in (0..list.changes.len()).step_by(WAVE) {
            // The largest changes come first, and each wave but the last leaves half of its time to the others.
            let (end, spent) = (list.changes.len().min(first + WAVE), self.arrived.elapsed());
            let until = if end < list.changes.len() { spent / 2 + timeout / 2 } else { timeout };
            distances
                .extend(try_join_all((first..end).map(|change| self.patch_distance(pair, list, change, until))).await?);
        }
        Ok(distances)
    }

    /// `until` counts from the request's arrival.
    async fn patch_distance(
        &self,
        pair: &OperandPair,
        list: &Arc<Changes>,
        change: usize,
        until: Duration,
    ) -> Result<PatchDistance> {
        let (lower, is_cancelled) = (list.changes[change].size.lower(), self.cancelled.is_cancelled());
        if is_cancelled || self.arrived.elapsed() >= until || list.changes[change].kind == ChangeKind::Unexamined {
            return Ok(PatchDistance::unmeasured(
                lower,
                if is_cancelled { StopCause::Cancellation } else { StopCause::Timeout },
            ));
        }
        let (whole, list, workspace) = (pair.clone(), list.clone(), self.workspace());
        let PatchPair { pair, others } = workspace.blocking(move |it| Ok(it.patches(&whole, &list, change))).await?;
        let Some(pair) = pair else { return Ok(PatchDistance::of_lone_patch(lower, others)) };
        let run =
            workspace.start(pair, Question::new(Metric::Frechet), Rule::CONVERGE, Some(until), self.arrived).await?;
        let (run, report) = self.finish(run).await?;
        Ok(PatchDistance::measured(Outcome::new(&run, report), others))
    }
}
