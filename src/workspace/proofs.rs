//! Certificates for the Hausdorff distance, the weak Fréchet distance and lists of changes.

use std::sync::Arc;
use std::time::{Duration, Instant};

use super::views::InterruptOnDrop;
use super::{Error, OperandPair, Result, Rule, Workspace};
use crate::diff::Changes;
use crate::distance::checker::Certificate;
use crate::distance::prover::{self, CertifyError};
use crate::distance::{Pace, Question};
use crate::mesh::Shape;

impl Workspace {
    /// Proves the meshes' own bounds so far. If the query has none of its own, the distance is computed first.
    pub async fn certify_distance(
        self: &Arc<Self>,
        pair: OperandPair,
        question: Question,
        timeout: Option<Duration>,
    ) -> Result<Certificate> {
        let job = self.job(&pair, question).await?;
        prover::supports(&question)?;
        let known = job.known().bounds;
        if job.solver_charge.bytes() == 0 || known.witness.is_none() || known.interval.upper().is_infinite() {
            self.start(pair.clone(), question, Rule::CONVERGE, timeout, Instant::now()).await?.finish().await?;
        }
        let bounds = job.known().bounds;
        self.prove(pair, move |shapes, pace| prover::certify_distance(shapes, &question, &bounds, pace)).await
    }

    /// Proves that a list is complete for the meshes.
    pub async fn certify_changes(self: &Arc<Self>, pair: OperandPair, list: Arc<Changes>) -> Result<Certificate> {
        self.prove(pair, move |shapes, pace| list.certify(shapes, pace)).await
    }

    /// The work cannot be cut into slices, so it has threads of its own. It ends if the request is dropped.
    async fn prove(
        self: &Arc<Self>,
        pair: OperandPair,
        work: impl FnOnce([&Shape; 2], &Pace) -> std::result::Result<Certificate, CertifyError> + Send + 'static,
    ) -> Result<Certificate> {
        let guard = InterruptOnDrop(Pace::unlimited());
        let pace = guard.0.clone();
        self.blocking(move |workspace| {
            let pool = rayon::ThreadPoolBuilder::new().num_threads(workspace.scheduler.threads()).build();
            Ok(pool.map_err(Error::internal)?.install(|| work([&pair.a.shape, &pair.b.shape], &pace))?)
        })
        .await
    }
}
