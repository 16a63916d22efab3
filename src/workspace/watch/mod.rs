//! Following saves. Editors replace files and builds replace folders, so it is the folders that are watched.
//!
//! The system's events are quick, but it sends none when a folder further up is swapped, when a link in the middle of
//! a chain is redirected, or on a network drive. On Windows and macOS it can also lose some while its folders are
//! being changed. So every followed file is also polled.
//!
//! - `folders`: which folders the system is asked to watch, and when.

mod folders;

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, OnceLock, Weak};
use std::time::{Duration, SystemTime};

use notify::event::{AccessKind, AccessMode, ModifyKind};
use notify::{Event, EventKind, RecommendedWatcher};
use tokio::sync::Notify;

use self::folders::{Folders, Renewal};
use super::{Result, Workspace, lock};
use crate::files::resolve;

/// A save counts as over when the file has been left alone for this long.
const QUIET: Duration = Duration::from_millis(40);
/// A file that is written without a pause is read after this long all the same.
const LONGEST_SAVE: Duration = Duration::from_secs(2);
const BETWEEN_POLLS: Duration = Duration::from_millis(500);

/// One watcher of the system's serves every subscription, since a user may have only a few.
#[derive(Default)]
pub(super) struct Watcher {
    folders: Mutex<Folders<RecommendedWatcher>>,
    /// Apart from `folders`, because the system's watcher reports from the thread that it also takes orders on.
    listeners: Arc<Mutex<Vec<Weak<Listener>>>>,
    polling: OnceLock<()>,
}

#[derive(Default)]
struct Listener {
    /// The files and the links on the way to them, as events name them.
    files: Mutex<Vec<PathBuf>>,
    /// The followed paths and those that their files refer to, each as it was last seen.
    stamps: Mutex<HashMap<PathBuf, Stamp>>,
    touched: Notify,
}

/// What tells one version of the file at a path from the next, without reading it.
#[derive(PartialEq)]
struct Stamp {
    real: PathBuf,
    /// The length, the time and the inode, unless the file is missing.
    state: Option<(u64, Option<SystemTime>, u64)>,
}

impl Stamp {
    fn of(path: &Path) -> Self {
        let state = |found: std::fs::Metadata| {
            #[cfg(unix)]
            let inode = std::os::unix::fs::MetadataExt::ino(&found);
            #[cfg(not(unix))]
            let inode = 0;
            (found.len(), found.modified().ok(), inode)
        };
        Self { real: resolve(path), state: path.metadata().ok().map(state) }
    }
}

impl Listener {
    /// Takes new stamps, and counts it as a touch if any differs.
    fn poll(&self) {
        for (path, stamp) in lock(&self.stamps).iter_mut() {
            if std::mem::replace(stamp, Stamp::of(path)) != *stamp {
                self.touched.notify_one();
            }
        }
    }
}

/// Some files whose saves are being followed.
pub struct FileWatch {
    watcher: Arc<Watcher>,
    paths: Vec<PathBuf>,
    folders: Vec<PathBuf>,
    listener: Arc<Listener>,
}

impl Workspace {
    /// Follows files, which need not exist yet.
    pub fn follow<'a>(&self, paths: impl IntoIterator<Item = &'a Path>) -> Result<FileWatch> {
        let locate = |path: &Path| self.files.locate(path).map_err(|error| error.about(path.display()));
        let paths = paths.into_iter().map(locate).collect::<Result<_>>()?;
        let mut watch =
            FileWatch { watcher: self.watcher.clone(), paths, folders: Vec::new(), listener: Arc::default() };
        let mut listeners = lock(&self.watcher.listeners);
        listeners.retain(|listener| listener.strong_count() > 0);
        listeners.push(Arc::downgrade(&watch.listener));
        drop(listeners);
        lock(&watch.listener.stamps).extend(watch.paths.iter().map(|path| (path.clone(), Stamp::of(path))));
        watch.rewatch();
        if !watch.is_empty() {
            self.watcher.polling.get_or_init(|| start_polling(Arc::downgrade(&self.watcher)));
        }
        Ok(watch)
    }

    /// Makes those who follow `path` also follow a file that it refers to, and that is about to be read.
    pub(super) fn follow_reference(&self, path: &Path, relative: &Path) {
        let Ok(path) = self.files.locate(path) else { return };
        for listener in self.watcher.living() {
            let mut stamps = lock(&listener.stamps);
            if let Some(referred) = stamps.get(&path).map(|stamp| stamp.real.with_file_name(relative)) {
                stamps.entry(referred).or_insert_with_key(|referred| Stamp::of(referred));
            }
        }
    }
}

impl FileWatch {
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
        self.rewatch();
        // The files are read after this, so no touch up to here calls for another run.
        self.listener.poll();
        std::pin::pin!(self.listener.touched.notified()).enable();
    }

    /// Watches the folders that hold the files now: links may have been redirected, and folders made or removed.
    fn rewatch(&mut self) {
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
        for file in &files {
            // A folder further down may appear while this one is being watched.
            let mut watched = None;
            while let Some(folder) = nearest(file).filter(|folder| Some(folder) != watched.as_ref()) {
                if let Err(error) = self.watcher.watch(&folder) {
                    tracing::debug!("{} is only polled: {error}", folder.display());
                }
                self.folders.push(folder.clone());
                watched = Some(folder);
            }
        }
        self.watcher.release(&before);
    }
}

impl Drop for FileWatch {
    fn drop(&mut self) {
        self.watcher.release(&self.folders);
    }
}

impl Watcher {
    fn living(&self) -> Vec<Arc<Listener>> {
        lock(&self.listeners).iter().filter_map(Weak::upgrade).collect()
    }

    fn watch(&self, folder: &Path) -> notify::Result<()> {
        let listeners = self.listeners.clone();
        let report = move |event: notify::Result<Event>| event.iter().for_each(|event| tell(&listeners, event));
        lock(&self.folders).watch(folder, Renewal::OF_THIS_SYSTEM, || notify::recommended_watcher(report))
    }

    fn release(&self, released: &[PathBuf]) {
        released.iter().for_each(|folder| lock(&self.folders).release(folder));
    }
}

/// On a thread of its own, since a network drive can keep it waiting.
fn start_polling(watcher: Weak<Watcher>) {
    std::thread::spawn(move || {
        while let Some(listeners) = watcher.upgrade().map(|watcher| watcher.living()) {
            listeners.into_iter().for_each(|listener| listener.poll());
            std::thread::sleep(BETWEEN_POLLS);
        }
    });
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
