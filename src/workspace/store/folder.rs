//! Files that are whole and checked, or absent.
//!
//! An entry is [`MAGIC`], a BLAKE3 hash of its name and content, and the content. It is written under another name
//! and then renamed, so a kill leaves the old entry or the new one, and several daemons can share a store.

use std::fs::{self, DirBuilder, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::time::{Duration, SystemTime};

use crate::workspace::Id;

/// Each version of the format has a folder of its own, so releases that differ never read each other's entries.
const VERSION: u32 = 1;
const MAGIC: &[u8] = b"frechetd store 1\n";
/// Past this size, the entries that were used longest ago are removed.
const MOST_BYTES: u64 = 4 << 30;
/// What a file takes on disk at least.
const BLOCK: u64 = 4096;
const ABANDONED_AFTER: Duration = Duration::from_secs(600);

pub(super) struct Folder {
    path: PathBuf,
    written_since_pruning: AtomicU64,
}

impl Folder {
    pub fn open(store: &Path) -> io::Result<Self> {
        let folder = Self { path: store.join(format!("v{VERSION}")), written_since_pruning: AtomicU64::new(0) };
        if !folder.path.exists()
            && let Some(later) = newest_version(store).filter(|&version| version > VERSION)
        {
            return Err(io::Error::other(format!(
                "it has version {later} (the folder v{later}), and this release reads up to version {VERSION}: \
                 update frechetd, or keep the store in another folder"
            )));
        }
        folder.create().map(|()| folder)
    }

    fn create(&self) -> io::Result<()> {
        let mut builder = DirBuilder::new();
        #[cfg(unix)]
        std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
        builder.recursive(true).create(&self.path)
    }

    /// Decodes an entry. One that is damaged is removed.
    pub fn read<T>(&self, name: &str, decode: impl FnOnce(&[u8]) -> Option<T>) -> Option<T> {
        let bytes = fs::read(self.path.join(name)).ok()?;
        let value = checked(name, &bytes).and_then(decode);
        if value.is_some() {
            self.mark_used(name);
        } else {
            tracing::warn!("dropped the damaged entry {name} from the store");
            let _ = self.remove(name);
        }
        value
    }

    /// Marks an entry as used, and says whether it is there and whole.
    pub fn touch(&self, name: &str) -> bool {
        self.read(name, |_| Some(())).is_some()
    }

    fn mark_used(&self, name: &str) {
        let _ = File::options()
            .write(true)
            .open(self.path.join(name))
            .and_then(|file| file.set_modified(SystemTime::now()));
    }

    pub fn write(&self, name: &str, content: &[u8]) -> io::Result<()> {
        // Users empty their cache folders while daemons run.
        self.create()?;
        // Not the process id: daemons in different containers can have the same one.
        let draft = self.path.join(format!("{name}.{}.draft", getrandom::u64().map_err(io::Error::other)?));
        let written = File::create(&draft).and_then(|mut file| {
            [MAGIC, checksum(name, content).as_bytes(), content].iter().try_for_each(|part| file.write_all(part))
        });
        written
            .and_then(|()| fs::rename(&draft, self.path.join(name)))
            .inspect_err(|_| drop(fs::remove_file(&draft)))?;
        if self.written_since_pruning.fetch_add(content.len() as u64 + BLOCK, Relaxed) > MOST_BYTES / 16 {
            self.prune();
        }
        Ok(())
    }

    pub fn remove(&self, name: &str) -> io::Result<()> {
        fs::remove_file(self.path.join(name)).or_else(|error| match error.kind() {
            io::ErrorKind::NotFound => Ok(()),
            _ => Err(error),
        })
    }

    /// Removes abandoned drafts, and the oldest entries past the limit. Files that are not the store's are left alone.
    pub fn prune(&self) {
        self.written_since_pruning.store(0, Relaxed);
        let mut entries = Vec::new();
        for entry in fs::read_dir(&self.path).into_iter().flatten().flatten() {
            if !entry.file_name().to_str().is_some_and(begins_with_id) {
                continue;
            }
            let (path, Ok(metadata)) = (entry.path(), entry.metadata()) else { continue };
            let age = metadata.modified().ok().and_then(|time| time.elapsed().ok()).unwrap_or_default();
            match path.extension().and_then(|extension| extension.to_str()) {
                Some("draft") if age > ABANDONED_AFTER => drop(fs::remove_file(path)),
                Some("shape" | "bounds" | "tessellation") => entries.push((age, metadata.len().max(BLOCK), path)),
                _ => {}
            }
        }
        entries.sort();
        let mut total = 0;
        for (_, size, path) in entries {
            total += size;
            if total > MOST_BYTES {
                let _ = fs::remove_file(path);
            }
        }
    }
}

/// As every name of the store's does. The store may be a folder whose `v1` holds the user's own files.
fn begins_with_id(name: &str) -> bool {
    name.split(['.', '-']).next().and_then(Id::parse).is_some()
}

fn newest_version(store: &Path) -> Option<u32> {
    let names = fs::read_dir(store).ok()?.flatten().map(|entry| entry.file_name());
    names.filter_map(|name| name.to_str()?.strip_prefix('v')?.parse().ok()).max()
}

fn checksum(name: &str, content: &[u8]) -> blake3::Hash {
    blake3::Hasher::new().update(content).update(name.as_bytes()).finalize()
}

fn checked<'a>(name: &str, bytes: &'a [u8]) -> Option<&'a [u8]> {
    let (sum, content) = bytes.strip_prefix(MAGIC)?.split_at_checked(blake3::OUT_LEN)?;
    (checksum(name, content).as_bytes() == sum).then_some(content)
}

#[cfg(test)]
mod tests {
    use super::*;

    const NAME: &str = "0123456789abcdef0123456789abcdef.shape";

    #[test]
    fn pruning_removes_only_the_stores_own_drafts() {
        let store = tempfile::tempdir().unwrap();
        let folder = Folder::open(store.path()).unwrap();
        let paths = ["notes.draft", &format!("{NAME}.1.draft")].map(|name| folder.path.join(name));
        paths.iter().for_each(|path| File::create(path).unwrap().set_modified(SystemTime::UNIX_EPOCH).unwrap());
        folder.prune();
        assert_eq!(paths.map(|path| path.exists()), [true, false]);
    }

    #[test]
    fn writers_with_one_process_id_keep_an_entry_whole() {
        let store = tempfile::tempdir().unwrap();
        std::thread::scope(|scope| {
            for size in [1 << 10, 1 << 18] {
                let folder = Folder::open(store.path()).unwrap();
                scope.spawn(move || {
                    for _ in 0..100 {
                        folder.write(NAME, &vec![1; size]).unwrap();
                        assert!(folder.touch(NAME));
                    }
                });
            }
        });
    }
}
