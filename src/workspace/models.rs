//! The loaded shapes, by id.

use std::sync::Arc;
use std::time::Instant;

use dashmap::DashMap;

use super::model::Notes;
use super::{Error, ErrorKind, Id, Model, Result, Workspace};
use crate::mesh::Shape;

#[derive(Default)]
pub(super) struct Models {
    by_id: DashMap<Id, Entry>,
    /// From a hash of what went in (a file's bytes and options, or an id and an operation) to what came out.
    by_recipe: DashMap<Id, (Id, Notes)>,
}

struct Entry {
    model: Model,
    used: Instant,
    /// A client has been given the id to keep.
    held: bool,
}

/// A shape that no query or request uses just now.
pub(super) struct Spare {
    pub id: Id,
    pub used: Instant,
    pub held: bool,
}

impl Models {
    pub fn count(&self) -> usize {
        self.by_id.len()
    }

    fn get(&self, id: Id) -> Option<Model> {
        let mut entry = self.by_id.get_mut(&id)?;
        entry.used = Instant::now();
        Some(entry.model.clone())
    }

    /// Keeps the shape that is already there, with its trees, and takes the new notes.
    fn insert(&self, model: Model) -> Model {
        let used = Instant::now();
        let mut entry = self.by_id.entry(model.id).or_insert_with(|| Entry { model: model.clone(), used, held: false });
        (entry.used, entry.model.notes) = (used, model.notes);
        entry.model.clone()
    }

    fn made_by(&self, recipe: Id) -> Option<Model> {
        let (id, notes) = self.by_recipe.get(&recipe)?.clone();
        let mut entry = self.by_id.get_mut(&id)?;
        (entry.used, entry.model.notes) = (Instant::now(), notes);
        Some(entry.model.clone())
    }

    pub fn remember(&self, recipe: Id, model: &Model) {
        self.by_recipe.insert(recipe, (model.id, model.notes.clone()));
    }

    /// The least recently used first.
    pub fn spares(&self) -> Vec<Spare> {
        let unused = self.by_id.iter().filter(|entry| Arc::strong_count(&entry.model.charge) == 1);
        let mut spares: Vec<_> =
            unused.map(|entry| Spare { id: *entry.key(), used: entry.used, held: entry.held }).collect();
        spares.sort_by_key(|spare| spare.used);
        spares
    }

    pub fn evict(&self, spare: &Spare) {
        self.by_id.remove_if(&spare.id, |_, entry| entry.used == spare.used && entry.held == spare.held);
    }

    pub fn forget_dead_recipes(&self, most: usize) {
        self.by_recipe.retain(|_, (id, _)| self.by_id.contains_key(id));
        if self.by_recipe.len() > most + self.by_id.len() {
            self.by_recipe.clear();
        }
    }
}

impl Workspace {
    pub(super) fn register(&self, shape: Shape, deviation: f64, notes: Notes) -> Model {
        let model = self.models.insert(Model::new(shape, deviation, notes, self.budget.charge()));
        if let Some(store) = &self.store {
            store.save_model(&model);
        }
        self.budget.request_sweep();
        model
    }

    /// The shape that a recipe gave before. The store may have lost it since, or be about to count it as unused.
    pub(super) fn made_by(&self, recipe: Id) -> Option<Model> {
        let model = self.models.made_by(recipe)?;
        if let Some(store) = &self.store {
            store.save_model(&model);
        }
        Some(model)
    }

    /// Marks a shape as one whose id a client keeps. Such shapes are the last to be evicted.
    pub fn hold(&self, model: &Model) {
        if let Some(mut entry) = self.models.by_id.get_mut(&model.id) {
            entry.held = true;
        }
    }

    pub(super) fn cached_model(&self, id: &str) -> Option<Model> {
        self.models.get(Id::parse(id)?)
    }

    /// The shape with this id, from memory or from the store.
    pub fn model(&self, id: &str) -> Result<Model> {
        let stored = || {
            let model = self.store.as_ref()?.load_model(Id::parse(id)?, self.budget.charge())?;
            self.budget.request_sweep();
            Some(self.models.insert(model))
        };
        self.cached_model(id).or_else(stored).ok_or_else(|| {
            let shown: String = id.chars().take(200).collect();
            let advice = match Id::parse(id) {
                Some(_) => "it was never loaded, or has been unloaded or evicted; load it again",
                None => "an id is what surface/load returns, and a file is given as {\"path\": …}",
            };
            Error::new(ErrorKind::UnknownId, format!("unknown id {shown:?}: {advice}"))
        })
    }

    /// Forgets a shape and the work done on it. Requests that are using it still finish.
    pub fn unload(&self, id: &str) -> Result<()> {
        let model = self.model(id)?;
        self.models.by_id.remove(&model.id);
        // An editor unloads the version before an edit, and the next query wants to start from its work.
        let succeeded = self.models.by_id.iter().any(|entry| entry.model.connectivity == model.connectivity);
        self.jobs.forget_operand(model.id, succeeded);
        if let Some(store) = &self.store {
            store.remove_model(model.id);
        }
        Ok(())
    }
}
