//! The loaded shapes, by id.

use std::sync::Arc;
use std::time::Instant;

use dashmap::DashMap;

use super::{CachedShape, Error, ErrorKind, Id, Result, Workspace};
use crate::faces::Faces;
use crate::pair::{Notes, Revision};

#[derive(Default)]
pub(super) struct ShapeCache {
    by_id: DashMap<Id, Slot>,
    /// From a hash of what went in (a file's bytes and options, or an id and an operation) to what came out.
    by_recipe: DashMap<Id, (Id, Notes)>,
}

struct Slot {
    cached: CachedShape,
    used: Instant,
    /// A client has been given the id to keep.
    held: bool,
}

/// A shape that no query or request uses just now.
pub(super) struct Unused {
    pub id: Id,
    pub used: Instant,
    pub held: bool,
}

impl ShapeCache {
    pub fn count(&self) -> usize {
        self.by_id.len()
    }

    fn get(&self, id: Id) -> Option<CachedShape> {
        let mut entry = self.by_id.get_mut(&id)?;
        entry.used = Instant::now();
        Some(entry.cached.clone())
    }

    /// Keeps the shape that is already there, with its trees, and takes the new notes.
    fn insert(&self, cached: CachedShape) -> CachedShape {
        let used = Instant::now();
        let mut entry =
            self.by_id.entry(cached.id).or_insert_with(|| Slot { cached: cached.clone(), used, held: false });
        (entry.used, entry.cached.revision.notes) = (used, cached.revision.notes);
        if entry.cached.faces.is_guessed() && !cached.revision.faces.is_guessed() {
            entry.cached.revision.faces = cached.revision.faces;
        }
        entry.cached.clone()
    }

    fn made_by(&self, recipe: Id) -> Option<CachedShape> {
        let (id, notes) = self.by_recipe.get(&recipe)?.clone();
        let mut entry = self.by_id.get_mut(&id)?;
        (entry.used, entry.cached.revision.notes) = (Instant::now(), notes);
        Some(entry.cached.clone())
    }

    pub fn remember(&self, recipe: Id, cached: &CachedShape) {
        self.by_recipe.insert(recipe, (cached.id, cached.notes.clone()));
    }

    /// The least recently used first.
    pub fn unused(&self) -> Vec<Unused> {
        let unused = self.by_id.iter().filter(|entry| Arc::strong_count(&entry.cached.charge) == 1);
        let mut unused: Vec<_> =
            unused.map(|entry| Unused { id: *entry.key(), used: entry.used, held: entry.held }).collect();
        unused.sort_by_key(|shape| shape.used);
        unused
    }

    pub fn evict(&self, shape: &Unused) {
        self.by_id.remove_if(&shape.id, |_, entry| entry.used == shape.used && entry.held == shape.held);
    }

    pub fn forget_dead_recipes(&self, most: usize) {
        self.by_recipe.retain(|_, (id, _)| self.by_id.contains_key(id));
        if self.by_recipe.len() > most + self.by_id.len() {
            self.by_recipe.clear();
        }
    }
}

impl Workspace {
    pub(super) fn register(&self, revision: Revision) -> CachedShape {
        self.keep(CachedShape::new(revision, self.budget.charge()))
    }

    pub(super) fn keep(&self, cached: CachedShape) -> CachedShape {
        let cached = self.shapes.insert(cached);
        if let Some(store) = &self.store {
            store.save_shape(&cached);
        }
        self.budget.request_sweep();
        cached
    }

    /// The shape that a recipe gave before. The store may have lost it since, or be about to count it as unused.
    pub(super) fn made_by(&self, recipe: Id) -> Option<CachedShape> {
        let cached = self.shapes.made_by(recipe)?;
        if let Some(store) = &self.store {
            store.save_shape(&cached);
        }
        Some(cached)
    }

    /// Marks a shape as one whose id a client keeps. Such shapes are the last to be evicted.
    pub fn hold(&self, cached: &CachedShape) {
        if let Some(mut entry) = self.shapes.by_id.get_mut(&cached.id) {
            entry.held = true;
        }
    }

    pub(super) fn shape_in_memory(&self, id: &str) -> Option<CachedShape> {
        self.shapes.get(Id::parse(id)?)
    }

    /// The shape with this id, from memory or from the store.
    pub fn shape(&self, id: &str) -> Result<CachedShape> {
        let stored = || {
            let cached = self.store.as_ref()?.load_shape(Id::parse(id)?, self.budget.charge())?;
            self.budget.request_sweep();
            Some(self.shapes.insert(cached))
        };
        self.shape_in_memory(id).or_else(stored).ok_or_else(|| {
            let shown: String = id.chars().take(200).collect();
            let advice = match Id::parse(id) {
                Some(_) => "it was never loaded, or has been unloaded or evicted; load it again",
                None => self.advice.not_an_id,
            };
            Error::new(ErrorKind::UnknownId, format!("unknown id {shown:?}: {advice}"))
        })
    }

    /// The faces of the shape with this id.
    pub fn faces(&self, id: &str) -> Result<Arc<Faces>> {
        let cached = self.shape(id)?;
        let faces = cached.faces.faces().clone();
        cached.update_charge();
        Ok(faces)
    }

    /// Forgets a shape and the work done on it. Requests that are using it still finish.
    pub fn unload(&self, id: &str) -> Result<()> {
        let cached = self.shape(id)?;
        self.shapes.by_id.remove(&cached.id);
        // An editor unloads the version before an edit, and the next query wants to start from its work.
        let succeeded = self.shapes.by_id.iter().any(|entry| entry.cached.connectivity == cached.connectivity);
        self.distances.forget_operand(cached.id, succeeded);
        self.diffs.forget_operand(cached.id, succeeded);
        if let Some(store) = &self.store {
            store.remove_shape(cached.id);
        }
        Ok(())
    }
}
