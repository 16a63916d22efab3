//! What became of one model, in words.

use console::style;

use crate::cli::client::Client;
use crate::cli::diff::{self, Search};
use crate::cli::revision::names;
use crate::cli::{Exit, digits, listing, terminal};
use crate::protocol::methods::{GetChanges, LoadSurface};
use crate::protocol::{ChangeList, ChangesParams, ShapeInfo, Source};
use crate::workspace::{Error, Result};

pub(super) enum Fate {
    Added(ShapeInfo),
    Removed(ShapeInfo),
    /// The file's content is the same.
    Untouched,
    Compared(Box<ChangeList>),
    Failed(Error),
    /// It is a submodule whose files are not here.
    Unknown(Error),
}

pub(super) struct Entry {
    pub path: String,
    /// Where it was, if that is elsewhere.
    pub old_path: Option<String>,
    pub fate: Fate,
}

impl Fate {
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
                (Some(old), Some(new)) => {
                    Self::Compared(client.call::<GetChanges>(search.params([old.into(), new.into()])).await?.into())
                }
                (Some(old), None) => Self::Removed(client.call::<LoadSurface>(old).await?),
                (None, Some(new)) => Self::Added(client.call::<LoadSurface>(new).await?),
                (None, None) => Self::Untouched,
            })
        };
        let mut fate = found.await.unwrap_or_else(Self::Failed);
        match &mut fate {
            Self::Compared(list) => list.warnings.iter_mut().for_each(shorten),
            Self::Failed(error) => shorten(&mut error.message),
            _ => {}
        }
        fate
    }
}

impl Entry {
    pub fn new(path: &str, old_path: Option<&str>, fate: Fate) -> Self {
        Self { path: names::shown(path), old_path: old_path.filter(|&old| old != path).map(names::shown), fate }
    }

    /// The list, if it has a line.
    pub fn list(&self) -> Option<&ChangeList> {
        if let Fate::Compared(list) = &self.fate { Some(&**list).filter(|list| !list.changes.is_empty()) } else { None }
    }

    pub fn word(&self) -> &'static str {
        match &self.fate {
            Fate::Added(_) => "added",
            Fate::Removed(_) => "removed",
            Fate::Failed(_) => "not readable",
            Fate::Unknown(_) => "undecided",
            Fate::Compared(list) if diff::exit(list) == Exit::UNDECIDED => "undecided",
            Fate::Compared(list) if !list.changes.is_empty() => "changed",
            Fate::Compared(list) if list.alignment.is_some() => "only moved",
            Fate::Compared(list) if list.a != list.b => "only tessellated anew",
            _ if self.old_path.is_some() => "only renamed",
            _ => "the same",
        }
    }

    /// The one sentence or two that say it all, where there is no list. It may hold users' text.
    pub fn remark(&self) -> Option<String> {
        match &self.fate {
            Fate::Added(info) | Fate::Removed(info) => {
                let lengths = info.min.iter().zip(&info.max).map(|(low, high)| digits::number(high - low, 4));
                Some(format!(
                    "{} {}.",
                    Vec::from_iter(lengths).join(" × "),
                    info.unit.as_deref().unwrap_or("file units")
                ))
            }
            Fate::Failed(error) | Fate::Unknown(error) => Some(error.message.clone()),
            Fate::Compared(list)
                if list.changes.is_empty()
                    && (list.a != list.b || list.alignment.is_some() || self.exit() != Exit::DONE) =>
            {
                Some(Vec::from_iter(list.words.placement.iter().chain([&list.words.conclusion]).cloned()).join(" "))
            }
            Fate::Compared(_) | Fate::Untouched => None,
        }
    }

    pub fn warnings(&self) -> &[String] {
        if let Fate::Compared(list) = &self.fate { &list.warnings } else { &[] }
    }

    /// What to draw, without more work on the list. A model that only one revision has stands against itself.
    pub fn to_draw(&self) -> Option<ChangesParams> {
        match &self.fate {
            Fate::Added(info) | Fate::Removed(info) => Some(ChangesParams::as_they_stand([&info.id; 2], None)),
            _ => self.list().map(ChangeList::as_it_stands),
        }
    }

    pub fn exit(&self) -> Exit {
        match &self.fate {
            Fate::Added(_) | Fate::Removed(_) => Exit::BEYOND,
            Fate::Untouched => Exit::DONE,
            Fate::Compared(list) => diff::exit(list),
            Fate::Failed(_) => Exit::ERROR,
            Fate::Unknown(_) => Exit::UNDECIDED,
        }
    }

    /// For the terminal.
    pub fn text(&self) -> String {
        let renamed = self.old_path.as_ref().map(|old| format!(" (was {})", terminal::plain(old))).unwrap_or_default();
        let remark = self.remark().map(|remark| format!(". {}", terminal::plain(remark))).unwrap_or_default();
        let mut lines =
            vec![format!("{}{renamed}: {}{remark}", style(terminal::plain(&self.path)).bold(), self.word())];
        lines.extend(self.list().iter().flat_map(|list| listing::lines(list, None)));
        lines.extend(
            self.warnings()
                .iter()
                .map(|warning| style(format!("warning: {}", terminal::plain(warning))).dim().to_string()),
        );
        lines.join("\n    ")
    }
}
