//! What can be subscribed to: bounds, and the list of changes.

use serde_json::value::{RawValue, to_raw_value};

use crate::protocol::methods::{CHANGES_IMPROVED, IMPROVED, Method, Subscribe, SubscribeChanges};
use crate::protocol::{ChangeList, ChangeMetric, ChangesParams, ComputeParams, Outcome, Query, Update};
use crate::workspace::{Error, Report, Result, Rule, Run};

/// A method that subscribes.
pub(super) trait Topic: Method {
    const NOTIFICATION: &'static str;

    fn request(params: Self::Params) -> Result<(Query, Rule, Format)>;
}

/// What a notification's result holds.
#[derive(Clone, Copy)]
pub(super) enum Format {
    Bounds,
    Changes { with_pieces: bool },
}

impl Topic for Subscribe {
    const NOTIFICATION: &'static str = IMPROVED;

    fn request(params: ComputeParams) -> Result<(Query, Rule, Format)> {
        let rule = params.rule()?;
        Ok((params.into_query(), rule, Format::Bounds))
    }
}

impl Topic for SubscribeChanges {
    const NOTIFICATION: &'static str = CHANGES_IMPROVED;

    fn request(params: ChangesParams) -> Result<(Query, Rule, Format)> {
        if params.metric == Some(ChangeMetric::Frechet) {
            return Err(Error::invalid(
                "metric: a subscription has no Fréchet distances; ask distance/changes for them",
            ));
        }
        let format = Format::Changes { with_pieces: params.pieces == Some(true) };
        Ok((params.into_query(), Rule::CONVERGE, format))
    }
}

impl Format {
    pub fn update(self, run: &Run, report: Report) -> Box<RawValue> {
        let update = match self {
            Self::Bounds => to_raw_value(&Outcome::new(run, report)),
            Self::Changes { with_pieces } => to_raw_value(&ChangeList::new(run, report, with_pieces)),
        };
        update.expect("updates hold no paths")
    }
}

/// The result for a run that could not be made. It is the same for every topic.
pub(super) fn failure(error: Error) -> Box<RawValue> {
    to_raw_value(&Update::Failed { error: error.into() }).expect("updates hold no paths")
}
