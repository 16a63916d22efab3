//! What became of one model, in words.

use console::style;

use crate::cli::client::Client;
use crate::cli::diff;
use crate::cli::parts::Found;
use crate::cli::revision::names;
use crate::cli::search::Search;
use crate::cli::{Exit, digits, listing, terminal};
use crate::protocol::methods::LoadSurface;
use crate::protocol::{ChangeKind, ChangeList, ChangesParams, ModelDiff, ModelWords, ShapeInfo, Source};
use crate::workspace::{Error, Result};

pub(super) enum ModelStatus {
    Added(ShapeInfo),
    Removed(ShapeInfo),
    /// The file's content is the same.
    Untouched,
    Compared(Box<ChangeList>),
    /// An assembly, part by part.
    Parts(Box<ModelDiff>),
    Failed(Error),
    /// It is a submodule whose files are not here.
    Unknown(Error),
}

pub(super) struct Entry {
    pub path: String,
    /// Where it was, if that is elsewhere.
    pub old_path: Option<String>,
    pub status: ModelStatus,
}

impl ModelStatus {
    /// Takes the model's source in each revision that has it.
    pub async fn of(client: &Client, search: &Search, [old, new]: [Option<Result<Source>>; 2]) -> Self {
        // A working or temporary file's path means nothing to those who read the review.
        let paths =
            [&old, &new].map(|source| Some(source.as_ref()?.as_ref().ok()?.path.as_ref()?.display().to_string()));
        let shorten = |text: &mut String| {
            for (path, name) in paths.iter().zip(["a", "b"]).filter_map(|(path, name)| Some((path.as_ref()?, name))) {
                *text = text.replace(&format!("{path}:"), &format!("{name}:"));
            }
        };
        let found = async {
            Ok(match (old.transpose()?, new.transpose()?) {
                (Some(old), Some(new)) => match Found::new(client, search, [old, new], true).await? {
                    Found::List(list) => Self::Compared(list),
                    Found::Parts(parts) => Self::Parts(parts),
                },
                (Some(old), None) => Self::Removed(client.call::<LoadSurface>(old).await?),
                (None, Some(new)) => Self::Added(client.call::<LoadSurface>(new).await?),
                (None, None) => Self::Untouched,
            })
        };
        let mut status = found.await.unwrap_or_else(Self::Failed);
        match &mut status {
            Self::Compared(list) => list.warnings.iter_mut().for_each(shorten),
            Self::Parts(parts) => {
                let reasons = parts.parts.iter_mut().flat_map(|part| &mut part.reason);
                let details = parts.words.lines.iter_mut().map(|line| &mut line.details);
                parts.warnings.iter_mut().chain(reasons).chain(details).for_each(shorten);
            }
            Self::Failed(error) => shorten(&mut error.message),
            _ => {}
        }
        status
    }
}

fn is_only_facets(list: &ChangeList) -> bool {
    list.subthreshold.is_none() && matches!(&list.words.lines[..], [line] if line.kind == ChangeKind::Facets)
}

impl Entry {
    pub fn new(path: &str, old_path: Option<&str>, status: ModelStatus) -> Self {
        Self { path: names::shown(path), old_path: old_path.filter(|&old| old != path).map(names::shown), status }
    }

    /// What pictures call the model in each revision. One that only one revision has is drawn once, under its path.
    pub fn names(&self, revisions: &[String; 2]) -> [String; 2] {
        let paths = [self.old_path.as_ref().unwrap_or(&self.path), &self.path];
        let is_single = matches!(self.status, ModelStatus::Added(_) | ModelStatus::Removed(_));
        [0, 1].map(|k| if is_single { self.path.clone() } else { format!("{} in {}", paths[k], revisions[k]) })
    }

    /// The list, if it has a line.
    pub fn list(&self) -> Option<&ChangeList> {
        if let ModelStatus::Compared(list) = &self.status {
            Some(&**list).filter(|list| !list.words.lines.is_empty())
        } else {
            None
        }
    }

    /// The parts, if they have a line.
    pub fn parts(&self) -> Option<&ModelDiff> {
        let ModelStatus::Parts(parts) = &self.status else { return None };
        Some(&**parts).filter(|parts| !parts.words.lines.is_empty())
    }

    pub fn word(&self) -> &'static str {
        match &self.status {
            ModelStatus::Added(_) => "added",
            ModelStatus::Removed(_) => "removed",
            ModelStatus::Failed(_) => "not readable",
            ModelStatus::Unknown(_) => "undecided",
            ModelStatus::Compared(list) if diff::exit(list) == Exit::UNDECIDED => "undecided",
            ModelStatus::Compared(list) if is_only_facets(list) => "retessellated beyond the threshold",
            ModelStatus::Compared(list) if diff::exit(list) == Exit::BEYOND => "changed",
            ModelStatus::Compared(list) if !list.words.lines.is_empty() => "changed as allowed",
            ModelStatus::Compared(list) if list.subthreshold.is_some() => "different below the threshold",
            ModelStatus::Compared(list) if list.alignment.is_some() => "only moved",
            ModelStatus::Compared(list) if list.a != list.b => "only retessellated",
            ModelStatus::Parts(_) if self.exit() == Exit::UNDECIDED => "undecided",
            ModelStatus::Parts(_) if self.exit() == Exit::BEYOND => "changed",
            ModelStatus::Parts(parts) if !parts.words.lines.is_empty() => "changed as allowed",
            ModelStatus::Parts(parts) if parts.alignment.is_some() => "only moved",
            ModelStatus::Parts(_) => "the same in shape",
            _ if self.old_path.is_some() => "only renamed",
            _ => "the same",
        }
    }

    /// The one sentence or two that say it all, where there is no list. It may hold users' text.
    pub fn remark(&self) -> Option<String> {
        match &self.status {
            ModelStatus::Added(info) | ModelStatus::Removed(info) => {
                let lengths = info.min.iter().zip(&info.max).map(|(low, high)| digits::number(high - low, 4));
                Some(format!(
                    "{} {}.",
                    Vec::from_iter(lengths).join(" × "),
                    info.unit.as_deref().unwrap_or("file units")
                ))
            }
            ModelStatus::Failed(error) | ModelStatus::Unknown(error) => Some(error.message.clone()),
            ModelStatus::Compared(list)
                if list.words.lines.is_empty()
                    && (list.a != list.b || list.alignment.is_some() || self.exit() != Exit::DONE) =>
            {
                Some(
                    Vec::from_iter(
                        list.words.placement.iter().chain(&list.words.remarks).chain([&list.words.conclusion]).cloned(),
                    )
                    .join(" "),
                )
            }
            ModelStatus::Parts(parts) if parts.words.lines.is_empty() => {
                let ModelWords { placement, remarks, conclusion, .. } = &parts.words;
                Some(Vec::from_iter(placement.iter().chain(remarks).chain([conclusion]).cloned()).join(" "))
            }
            ModelStatus::Compared(_) | ModelStatus::Parts(_) | ModelStatus::Untouched => None,
        }
    }

    pub fn warnings(&self) -> &[String] {
        match &self.status {
            ModelStatus::Compared(list) => &list.warnings,
            ModelStatus::Parts(parts) => &parts.warnings,
            _ => &[],
        }
    }

    /// What to draw, without more work on the list. A model that only one revision has stands against itself.
    pub fn to_draw(&self) -> Option<ChangesParams> {
        match &self.status {
            ModelStatus::Added(info) | ModelStatus::Removed(info) => {
                Some(ChangesParams::as_they_stand([&info.id; 2], None))
            }
            _ => self.list().map(ChangeList::as_it_stands),
        }
    }

    pub fn exit(&self) -> Exit {
        match &self.status {
            ModelStatus::Added(_) | ModelStatus::Removed(_) => Exit::BEYOND,
            ModelStatus::Untouched => Exit::DONE,
            ModelStatus::Compared(list) => diff::exit(list),
            ModelStatus::Parts(parts) => parts.verdict.into(),
            ModelStatus::Failed(_) => Exit::ERROR,
            ModelStatus::Unknown(_) => Exit::UNDECIDED,
        }
    }

    /// For the terminal.
    pub fn text(&self) -> String {
        let renamed = self.old_path.as_ref().map(|old| format!(" (was {})", terminal::plain(old))).unwrap_or_default();
        let remark = self.remark().map(|remark| format!(". {}", terminal::plain(remark))).unwrap_or_default();
        let mut lines =
            vec![format!("{}{renamed}: {}{remark}", style(terminal::plain(&self.path)).bold(), self.word())];
        lines.extend(self.list().iter().flat_map(|list| listing::lines(list, None)));
        lines.extend(self.parts().iter().flat_map(|parts| listing::part_lines(&parts.words, None)));
        lines.extend(
            self.warnings()
                .iter()
                .map(|warning| style(format!("warning: {}", terminal::plain(warning))).dim().to_string()),
        );
        lines.join("\n    ")
    }
}
