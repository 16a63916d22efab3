//! The folders that the system's watcher has been given, each for as long as anybody uses it.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use notify::{RecursiveMode, Watcher};

/// How a watch is kept good for a folder that may have been removed and made again.
#[derive(Clone, Copy)]
pub(super) enum Renewal {
    /// The watch is lost with its folder, and asking twice does no harm.
    Repeat,
    /// The watch is lost with its folder, and asking twice would leave the first one's handle open for good.
    Replace,
    /// The watch is on a name, and asking again would restart the stream of all folders, which loses events.
    Keep,
}

impl Renewal {
    pub const OF_THIS_SYSTEM: Self = match (cfg!(windows), cfg!(target_os = "macos")) {
        (true, _) => Self::Replace,
        (_, true) => Self::Keep,
        _ => Self::Repeat,
    };
}

pub(super) struct Folders<W> {
    /// Made when it is first needed, and again later if that fails.
    system: Option<W>,
    folders: HashMap<PathBuf, Folder>,
}

#[derive(Default)]
struct Folder {
    users: usize,
    is_watched: bool,
}

impl<W> Default for Folders<W> {
    fn default() -> Self {
        Self { system: None, folders: HashMap::new() }
    }
}

impl<W: Watcher> Folders<W> {
    /// Counts one more user of the folder, also when the system will not watch it.
    pub fn watch(
        &mut self,
        path: &Path,
        renewal: Renewal,
        start: impl FnOnce() -> notify::Result<W>,
    ) -> notify::Result<()> {
        let folder = self.folders.entry(path.to_owned()).or_default();
        folder.users += 1;
        let system = match &mut self.system {
            Some(system) => system,
            empty => empty.insert(start()?),
        };
        match renewal {
            Renewal::Keep if folder.is_watched => return Ok(()),
            Renewal::Replace if folder.is_watched => drop(system.unwatch(path)),
            _ => {}
        }
        system.watch(path, RecursiveMode::NonRecursive).inspect(|()| folder.is_watched = true)
    }

    pub fn release(&mut self, path: &Path) {
        let Some(folder) = self.folders.get_mut(path) else { return };
        folder.users -= 1;
        if folder.users == 0
            && self.folders.remove(path).is_some_and(|folder| folder.is_watched)
            && let Some(system) = &mut self.system
        {
            let _ = system.unwatch(path);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Writes `+` for a watch, `!` for one that it refuses, and `-` for the end of one.
    #[derive(Default)]
    struct Recorder {
        orders: String,
        refusals: usize,
    }

    impl Watcher for Recorder {
        fn new<F: notify::EventHandler>(_: F, _: notify::Config) -> notify::Result<Self> {
            Ok(Self::default())
        }

        fn watch(&mut self, _: &Path, _: RecursiveMode) -> notify::Result<()> {
            let refuses = self.orders.len() < self.refusals;
            self.orders.push(if refuses { '!' } else { '+' });
            if refuses { Err(notify::Error::path_not_found()) } else { Ok(()) }
        }

        fn unwatch(&mut self, _: &Path) -> notify::Result<()> {
            self.orders.push('-');
            Ok(())
        }

        fn kind() -> notify::WatcherKind {
            notify::WatcherKind::NullWatcher
        }
    }

    /// What the system is asked when three users come and go.
    fn orders(renewal: Renewal, refusals: usize) -> String {
        let (mut folders, path) = (Folders::default(), Path::new("parts"));
        for _ in 0..3 {
            let _ = folders.watch(path, renewal, || Ok(Recorder { refusals, ..Recorder::default() }));
        }
        (0..3).for_each(|_| folders.release(path));
        assert!(folders.folders.is_empty());
        folders.system.unwrap().orders
    }

    #[test]
    fn a_watch_is_renewed_as_its_system_needs_and_ends_with_its_last_user() {
        assert_eq!(orders(Renewal::Repeat, 0), "+++-");
        assert_eq!(orders(Renewal::Replace, 0), "+-+-+-");
        assert_eq!(orders(Renewal::Keep, 0), "+-");
    }

    #[test]
    fn a_refused_watch_is_asked_for_again() {
        assert_eq!(orders(Renewal::Keep, 1), "!+-");
        assert_eq!(orders(Renewal::Replace, 3), "!!!");
    }
}
