//! STEP, IGES and BREP: having each file read once, and each distinct part tessellated once.
//!
//! - `content`: telling CAD files from meshes, and one model from another.
//! - `answers`: what the tessellator has answered before, in memory and in the store.
//! - `pool`: the tessellators that work for one load, within its limits.

mod answers;
mod content;
mod pool;

use std::collections::HashMap;
use std::sync::atomic::AtomicUsize;
use std::sync::{Arc, Mutex};
use std::time::Duration;

use super::{Error, ErrorKind, Id, Result, Workspace, lock};
use crate::formats::LoadedModel;
use crate::tessellator::{Assembly, Listing, PartMesh, Request, Tessellation, TessellationOptions};
pub(super) use content::model_hash;
use pool::{Pool, Task};

pub(super) struct Tessellations {
    /// Whether the tessellator may be run.
    allowed: bool,
    threads: usize,
    /// How many tessellators are running, for all loads together.
    running: AtomicUsize,
    timeout: Mutex<Option<Duration>>,
    slots: answers::Slots,
}

impl Tessellations {
    pub fn new(allowed: bool, threads: usize) -> Self {
        let (running, timeout, slots) = Default::default();
        Self { allowed, threads, running, timeout, slots }
    }

    pub fn forget_unused(&self) {
        self.slots.forget_unused();
    }
}

impl Workspace {
    /// From now on, a CAD file that is not tessellated within this time is refused.
    pub fn limit_tessellation(&self, timeout: Option<Duration>) {
        *lock(&self.tessellations.timeout) = timeout;
    }

    /// The mesh of a CAD file whose [`model_hash`] is `model`.
    pub(super) fn tessellate(&self, bytes: &[u8], model: Id, options: TessellationOptions) -> Result<Tessellation> {
        self.assembly(bytes, model, options)?.flatten()
    }

    /// The parts of a CAD file, or `None` for a file of any other sort. It stops with the load that calls it.
    pub(super) fn cad_model(&self, bytes: &[u8], options: TessellationOptions) -> Result<Option<LoadedModel>> {
        model_hash(bytes).map(|model| Ok(self.assembly(bytes, model, options)?.model())).transpose()
    }

    fn assembly(&self, bytes: &[u8], model: Id, options: TessellationOptions) -> Result<Assembly> {
        if !self.tessellations.allowed {
            let cause = "a CAD file is read by running the tessellator, which this daemon may not do";
            return Err(Error::new(ErrorKind::Forbidden, format!("{cause}: {}", self.advice.cad)));
        }
        let (mut pool, TessellationOptions { deflection, skip_bad_faces }) = (Pool::new(self), options);
        let read = Task::new(Request::Read { deflection }, bytes, model);
        let listed = pool.answer(&[read], |answer| Listing::parse(answer).map(|listing| (listing, answer.clone())))?;
        let (listing, shapes) = listed.into_iter().next().expect("each task is answered")?;

        let (mut tasks, mut numbers, mut hashes) = (Vec::new(), HashMap::new(), Vec::new());
        let mut task_numbers = Vec::new();
        for definition in &listing.definitions {
            let shape = &shapes[definition.shape.clone()];
            let hash = Id::of(&[shape]);
            let task = Task::new(Request::Mesh { deflection: definition.deflection, skip_bad_faces }, shape, hash);
            hashes.push(hash.0);
            task_numbers.push(match &definition.fault {
                Some(fault) => Err(Error::new(ErrorKind::Malformed, fault)),
                None => Ok(*numbers.entry(task.key).or_insert_with(|| {
                    tasks.push(task);
                    tasks.len() - 1
                })),
            });
        }
        let meshes = pool.answer(&tasks, |answer| PartMesh::parse(answer).map(Arc::new))?;
        let meshes = task_numbers.into_iter().map(|number| meshes[number?].clone()).collect();
        Ok(Assembly { listing, meshes, hashes })
    }
}
