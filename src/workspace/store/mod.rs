//! What survives a restart: shapes, tessellations, bounds and maps, a file each.
//!
//! - `folder`: files that are whole and checked, or absent.
//! - `codec`: the bytes of an entry.
//!
//! One thread writes, so that no request waits for the disk.

mod codec;
mod folder;

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{SyncSender, sync_channel};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use super::budget::Charge;
use super::job::{Job, Key};
use super::knowledge::Knowledge;
use super::{CachedShape, Error, ErrorKind, Id, Result, lock};
use crate::distance::{Metric, Orientation, Strategy};
use crate::kernel::Norm;
use crate::pair::Revision;
use folder::Folder;

/// Bounds that improve many times a second are written once in this time, or less often if writing is slow.
const BETWEEN_WRITES: Duration = Duration::from_millis(100);
const LONGEST_PAUSE: Duration = Duration::from_millis(500);

pub(super) struct Store {
    given: PathBuf,
    shared: Arc<Shared>,
    wake: SyncSender<()>,
}

struct Shared {
    folder: Folder,
    /// The newest change to each entry that has not been written.
    pending: Mutex<HashMap<String, Change>>,
    /// Held while changes are written or removed, which keeps them in order.
    writing: Mutex<()>,
}

enum Change {
    Shape(CachedShape),
    Knowledge(Knowledge, Norm),
    Tessellation(Arc<Vec<u8>>),
    Remove,
}

impl Store {
    pub fn open(path: &Path) -> Result<Self> {
        let failed =
            |error| Error::new(ErrorKind::Unreadable, format!("cannot use the store {}: {error}", path.display()));
        let folder = Folder::open(path).map_err(failed)?;
        let shared = Arc::new(Shared { folder, pending: Mutex::default(), writing: Mutex::default() });
        let ((wake, woken), writer) = (sync_channel(1), shared.clone());
        std::thread::spawn(move || {
            writer.folder.prune();
            while woken.recv().is_ok() {
                let started = Instant::now();
                writer.write_pending();
                std::thread::sleep(started.elapsed().clamp(BETWEEN_WRITES, LONGEST_PAUSE));
            }
        });
        Ok(Self { given: path.to_owned(), shared, wake })
    }

    pub fn folder(&self) -> &Path {
        &self.given
    }

    pub fn flush(&self) {
        self.shared.write_pending();
    }

    pub fn save_shape(&self, cached: &CachedShape) {
        self.change(shape_name(cached.id), Change::Shape(cached.clone()));
    }

    pub fn remove_shape(&self, id: Id) {
        self.change(shape_name(id), Change::Remove);
        self.flush();
    }

    pub fn load_shape(&self, id: Id, charge: Charge) -> Option<CachedShape> {
        self.shared.folder.read(&shape_name(id), |bytes| {
            let (shape, deviation, notes) = codec::decode_shape(bytes)?;
            Some(CachedShape::new(Revision::new(shape, deviation, notes), charge)).filter(|cached| cached.id == id)
        })
    }

    pub fn save_tessellation(&self, key: Id, answer: Arc<Vec<u8>>) {
        self.change(tessellation_name(key), Change::Tessellation(answer));
    }

    pub fn load_tessellation(&self, key: Id) -> Option<Vec<u8>> {
        self.shared.folder.read(&tessellation_name(key), |bytes| Some(bytes.to_vec()))
    }

    pub fn save_knowledge(&self, key: Key, known: Knowledge) {
        self.change(knowledge_name(key), Change::Knowledge(known, key.question.norm));
    }

    pub fn remove_knowledge(&self, key: Key) {
        self.change(knowledge_name(key), Change::Remove);
        // At once, or the next bounds would be merged with it.
        self.flush();
    }

    pub fn load_knowledge(&self, job: &Job) -> Option<Knowledge> {
        let name = knowledge_name(job.key);
        match lock(&self.shared.pending).get(&name) {
            Some(Change::Knowledge(known, _)) => return Some(known.clone()),
            Some(_) => return None,
            None => {}
        }
        self.shared.folder.read(&name, |bytes| codec::decode_knowledge(bytes, job))
    }

    fn change(&self, name: String, change: Change) {
        lock(&self.shared.pending).insert(name, change);
        let _ = self.wake.try_send(());
    }
}

impl Shared {
    fn write_pending(&self) {
        let _writing = lock(&self.writing);
        let pending = std::mem::take(&mut *lock(&self.pending));
        for (name, change) in pending {
            let outcome = match change {
                Change::Shape(_) | Change::Tessellation(_) if self.folder.touch(&name) => Ok(()),
                Change::Tessellation(answer) => self.folder.write(&name, &answer),
                Change::Shape(cached) => self.folder.write(&name, &codec::encode_shape(&cached)),
                Change::Knowledge(known, norm) => {
                    // Another daemon may have come further.
                    let merged = self.folder.read(&name, |stored| Some(codec::encode_merged(&known, stored, norm)));
                    self.folder.write(&name, &merged.flatten().unwrap_or_else(|| codec::encode_knowledge(&known)))
                }
                Change::Remove => self.folder.remove(&name),
            };
            if let Err(error) = outcome {
                tracing::warn!("cannot write {name} to the store: {error}");
            }
        }
    }
}

fn shape_name(id: Id) -> String {
    format!("{id}.shape")
}

fn tessellation_name(key: Id) -> String {
    format!("{key}.tessellation")
}

fn knowledge_name(Key { a, b, question }: Key) -> String {
    let metric = match question.metric {
        Metric::Hausdorff if question.directed => "directed",
        Metric::Hausdorff => "hausdorff",
        Metric::WeakFrechet => "weak",
        Metric::Frechet if question.orientation == Orientation::Any => "any",
        Metric::Frechet => "frechet",
    };
    let strategy = if question.strategy == Strategy::Enumerate { "-enumerate" } else { "" };
    format!("{a}-{b}-{}-{metric}{strategy}.bounds", question.norm)
}
