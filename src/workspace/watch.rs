//! Following saves. Editors replace files and builds replace folders, so it is the folders that are watched.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, Weak};
use std::time::Duration;

use notify::event::{AccessKind, AccessMode, ModifyKind};
use notify::{Event, EventKind, RecommendedWatcher, RecursiveMode, Watcher as _};
use tokio::sync::Notify;

use super::files::resolve;
use super::{Error, ErrorKind, Result, Workspace, lock};

/// A save counts as over when the file has been left alone for this long.
const QUIET: Duration = Duration::from_millis(40);
/// A file that is written without a pause is read after this long all the same.
const LONGEST_SAVE: Duration = Duration::from_secs(2);

/// One watcher of the system's serves every subscription, since a user may have only a few.
#[derive(Default)]
pub(super) struct Watcher {
    folders: Mutex<Folders>,
    /// Apart from `folders`, because the system's watcher reports from the thread that it also takes orders on.
    listeners: Arc<Mutex<Vec<Weak<Listener>>>>,
}

#[derive(Default)]
struct Folders {
    system: Option<RecommendedWatcher>,
    users: HashMap<PathBuf, usize>,
}

#[derive(Default)]
struct Listener {
    files: Mutex<Vec<PathBuf>>,
    touched: Notify,
}

/// Some files whose saves are being followed.
pub struct Following {
    watcher: Arc<Watcher>,
    paths: Vec<PathBuf>,
    folders: Vec<PathBuf>,
    listener: Arc<Listener>,
}

impl Workspace {
    /// Follows files, which need not exist yet.
    pub fn follow<'a>(&self, paths: impl IntoIterator<Item = &'a Path>) -> Result<Following> {
        let locate = |path: &Path| self.files.locate(path).map_err(|error| error.about(path.display()));
        let paths = paths.into_iter().map(locate).collect::<Result<_>>()?;
        let mut following =
            Following { watcher: self.watcher.clone(), paths, folders: Vec::new(), listener: Arc::default() };
        let mut listeners = lock(&self.watcher.listeners);
        listeners.retain(|listener| listener.strong_count() > 0);
        listeners.push(Arc::downgrade(&following.listener));
        drop(listeners);
        following.aim()?;
        Ok(following)
    }
}

impl Following {
    pub fn is_empty(&self) -> bool {
        self.paths.is_empty()
    }

    /// Returns when a file has been touched since the last call. Call [`Self::settle`] before reading it.
    pub async fn touched(&self) {
        self.listener.touched.notified().await;
    }

    /// Waits for the save to end.
    pub async fn settle(&mut self) {
        let quiet = async { while tokio::time::timeout(QUIET, self.touched()).await.is_ok() {} };
        let _ = tokio::time::timeout(LONGEST_SAVE, quiet).await;
        if let Err(error) = self.aim() {
            tracing::warn!("{error}");
        }
    }

    /// Watches the folders that hold the files now: links may have been redirected, and folders made or removed.
    fn aim(&mut self) -> Result<()> {
        let mut files = Vec::new();
        for path in &self.paths {
            let path = std::path::absolute(path).unwrap_or_else(|_| path.clone());
            let links = path.ancestors().filter(|step| step.is_symlink());
            files.extend(links.filter_map(|link| Some(resolve(link.parent()?).join(link.file_name()?))));
            files.push(resolve(&path));
        }
        lock(&self.listener.files).clone_from(&files);
        let nearest = |file: &PathBuf| file.ancestors().skip(1).find(|folder| folder.is_dir()).map(Path::to_owned);
        let before = std::mem::take(&mut self.folders);
        let mut outcome = Ok(());
        for file in &files {
            // A folder further down may appear while this one is being watched.
            let mut watched = None;
            while let Some(folder) = nearest(file).filter(|folder| Some(folder) != watched.as_ref()) {
                outcome = outcome.and(self.watcher.watch(&folder));
                self.folders.push(folder.clone());
                watched = Some(folder);
            }
        }
        self.watcher.release(&before);
        outcome
    }
}

impl Drop for Following {
    fn drop(&mut self) {
        self.watcher.release(&self.folders);
    }
}

impl Watcher {
    fn watch(&self, folder: &Path) -> Result<()> {
        let failed = |error| Error::new(ErrorKind::Unreadable, format!("cannot watch {}: {error}", folder.display()));
        let mut folders = lock(&self.folders);
        *folders.users.entry(folder.to_owned()).or_default() += 1;
        let system = match &mut folders.system {
            Some(system) => system,
            empty => {
                let listeners = self.listeners.clone();
                let report = move |event: notify::Result<Event>| event.iter().for_each(|event| tell(&listeners, event));
                empty.insert(notify::recommended_watcher(report).map_err(failed)?)
            }
        };
        // Also when it has users already: a folder that was removed and made again has lost its watch.
        system.watch(folder, RecursiveMode::NonRecursive).map_err(failed)
    }

    fn release(&self, released: &[PathBuf]) {
        let Folders { system, users } = &mut *lock(&self.folders);
        for folder in released {
            let Some(count) = users.get_mut(folder) else { continue };
            *count -= 1;
            if *count == 0 {
                users.remove(folder);
                let _ = system.as_mut().map(|system| system.unwatch(folder));
            }
        }
    }
}

/// Exporters put a `.gltf`'s coordinates in a `.bin` beside it, and may save that last or alone.
fn may_be_buffer_of(file: &Path, other: &Path) -> bool {
    let ends_in = |path: &Path, extension| path.extension().is_some_and(|it| it.eq_ignore_ascii_case(extension));
    ends_in(file, "gltf") && ends_in(other, "bin") && file.parent() == other.parent()
}

fn tell(listeners: &Mutex<Vec<Weak<Listener>>>, event: &Event) {
    let changes = match event.kind {
        EventKind::Access(access) => access == AccessKind::Close(AccessMode::Write),
        EventKind::Modify(ModifyKind::Metadata(_)) => false,
        _ => true,
    };
    for listener in lock(listeners).iter().filter(|_| changes).filter_map(Weak::upgrade) {
        let concerns =
            |file: &PathBuf| event.paths.iter().any(|path| file.starts_with(path) || may_be_buffer_of(file, path));
        if event.need_rescan() || lock(&listener.files).iter().any(concerns) {
            listener.touched.notify_one();
        }
    }
}
