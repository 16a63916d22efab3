//! The review as JSON.

use serde::Serialize;

use super::entry::{Entry, ModelStatus};
use super::stale::Disagreement;
use super::whole::Review;
use crate::cli::Exit;
use crate::protocol::{ChangeList, Failure, ModelDiff, ShapeInfo};

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Printed<'a> {
    version: u32,
    models: Vec<Model<'a>>,
    passed_over: &'a [String],
    stale_exports: &'a [Disagreement],
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Model<'a> {
    path: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    old_path: Option<&'a str>,
    status: &'static str,
    #[serde(flatten)]
    details: Option<Details<'a>>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
enum Details<'a> {
    Result(&'a ChangeList),
    Parts(&'a ModelDiff),
    Info(&'a ShapeInfo),
    Error(Failure),
}

impl<'a> Printed<'a> {
    pub fn new(review: &'a Review) -> Self {
        Self {
            version: 1,
            models: review.entries.iter().map(Model::new).collect(),
            passed_over: &review.others,
            stale_exports: &review.disagreements,
        }
    }
}

impl<'a> Model<'a> {
    fn new(entry: &'a Entry) -> Self {
        let compared = |is_aligned: bool| match entry.exit() {
            Exit::BEYOND => "changed",
            Exit::UNDECIDED => "undecided",
            _ if is_aligned => "moved",
            _ => "same",
        };
        let (status, details) = match &entry.status {
            ModelStatus::Added(info) => ("added", Some(Details::Info(info))),
            ModelStatus::Removed(info) => ("removed", Some(Details::Info(info))),
            ModelStatus::Untouched => ("same", None),
            ModelStatus::Failed(error) => ("error", Some(Details::Error(error.clone().into()))),
            ModelStatus::Unknown(error) => ("undecided", Some(Details::Error(error.clone().into()))),
            ModelStatus::Compared(list) => (compared(list.alignment.is_some()), Some(Details::Result(list))),
            ModelStatus::Parts(parts) => (compared(parts.alignment.is_some()), Some(Details::Parts(parts))),
        };
        Self { path: &entry.path, old_path: entry.old_path.as_deref(), status, details }
    }
}
