//! When two models are told part by part.

use super::client::Client;
use super::progress::ProgressLine;
use super::search::Search;
use crate::diff::is_generic;
use crate::protocol::methods::{GetChanges, GetParts};
use crate::protocol::{
    ChangeList, DiffVerdict, ModelDiff, ModelDiffParams, NonNegative, Operand, PartList, PartStatus, PartsParams,
    Source, Status,
};
use crate::workspace::{ErrorKind, Result};

/// What differs between two models.
#[derive(serde::Serialize)]
#[serde(untagged)]
pub enum Found {
    List(Box<ChangeList>),
    Parts(Box<ModelDiff>),
}

impl Found {
    /// With `may_choose`, assemblies go part by part unasked.
    pub async fn new(client: &Client, search: &Search, sources: [Source; 2], may_choose: bool) -> Result<Self> {
        let params = || search.params(sources.clone().map(Operand::from));
        let list = async || client.call::<GetChanges>(params()).await.map(Box::new);
        let parts = async || {
            let progress = ProgressLine::for_parts(search.timeout);
            let params = ModelDiffParams::new(params(), &search.allow_part);
            client.diff_models(params, progress.as_ref().map(ProgressLine::part_observer)).await.map(Box::new)
        };
        let is_of_whole = search.no_parts || search.only.is_some() || search.metric.as_deref() == Some("frechet");
        if search.parts || !search.allow_part.is_empty() {
            return parts().await.map(Self::Parts);
        } else if !may_choose || is_of_whole || !are_assemblies(client, &sources).await? {
            return list().await.map(Self::List);
        } else if search.threshold.is_none() && search.allow.is_empty() {
            let parts = parts().await?;
            let list = if says_little(&parts) { list().await.ok() } else { None };
            return Ok(list.filter(|list| list.verdict == parts.verdict).map_or(Self::Parts(parts), Self::List));
        }
        // A gate with a threshold or a box is about points, so the whole decides it. The parts only tell it better.
        let list = list().await?;
        let parts = if list.verdict == DiffVerdict::Changed { Some(parts().await?) } else { None };
        Ok(parts.filter(|it| it.verdict == list.verdict && !says_little(it)).map_or(Self::List(list), Self::Parts))
    }
}

/// Whether nameless bodies have only come and gone, as when those of one part were fused.
fn says_little(diff: &ModelDiff) -> bool {
    diff.parts.iter().all(|part| {
        matches!(part.status, PartStatus::Added | PartStatus::Removed)
            && part.a.iter().chain(&part.b).all(|name| is_generic(name))
    })
}

/// What asks for these very parts again, with no more work if that was stopped.
pub fn as_they_stand(parts: &ModelDiff, search: &Search, sources: [Source; 2]) -> ModelDiffParams {
    let timeout_ms = (parts.status != Status::Converged).then_some(NonNegative::ZERO);
    ModelDiffParams {
        timeout_ms,
        ..ModelDiffParams::new(search.params(sources.map(Operand::from)), &search.allow_part)
    }
}

pub async fn are_assemblies(client: &Client, sources: &[Source; 2]) -> Result<bool> {
    let parts = |side: usize| client.call::<GetParts>(PartsParams { model: sources[side].clone().into() });
    match tokio::join!(parts(0), parts(1)) {
        (Ok(a), Ok(b)) => Ok(go_by_parts([&a, &b])),
        // Curves and clouds have no parts, and a daemon of an earlier release knows none.
        (Err(error), _) | (_, Err(error)) if error.kind == ErrorKind::Incompatible => Ok(false),
        (Err(error), _) | (_, Err(error)) => Err(error),
    }
}

fn go_by_parts(models @ [a, b]: [&PartList; 2]) -> bool {
    if models.iter().any(|model| !model.unreadable.is_empty()) {
        return true;
    }
    let are_alike = a.structured == b.structured;
    match (&a.parts[..], &b.parts[..]) {
        // A list of changes sees no colour.
        ([one], [other]) => {
            !one.materials.is_empty() && !other.materials.is_empty() && one.materials != other.materials
        }
        _ if !(a.proper && b.proper) => false,
        // The export of a model has a body for each solid, whatever part that was in.
        _ => are_alike || a.parts.len().min(b.parts.len()) > 1,
    }
}
