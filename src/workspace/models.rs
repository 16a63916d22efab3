//! The loaded shapes, by id, and the shapes that are made from them.

use std::sync::Arc;
use std::time::Instant;

use dashmap::DashMap;

use super::model::Notes;
use super::{Error, ErrorKind, Id, Model, Result, Workspace};
use crate::mesh::{Curve, MAX_TRIANGLES, Points, Shape};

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

    pub fn made_by(&self, recipe: Id) -> Option<Model> {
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

    /// The shape with some vertices in new places.
    pub fn edit(&self, model: &Model, moves: &[(u32, Vec<f64>)]) -> Result<Model> {
        let (dimension, count) = (model.shape.dimension(), model.shape.points().count());
        let mut coordinates = model.shape.points().coordinates().to_vec();
        for (k, (vertex, to)) in moves.iter().enumerate() {
            if *vertex as usize >= count {
                let cause = format!("there is no vertex {vertex}: there are {count}, counted from 0");
                return Err(Error::invalid(format!("moves[{k}].vertex: {cause}")));
            } else if to.len() != dimension {
                return Err(Error::invalid(format!("moves[{k}].to: has {} coordinates, not {dimension}", to.len())));
            }
            coordinates[*vertex as usize * dimension..][..dimension].copy_from_slice(to);
        }
        let notes = Notes { unit: model.notes.unit, warnings: Vec::new() };
        Ok(self.register(with_coordinates(&model.shape, coordinates)?, model.deviation, notes))
    }

    /// The barycentric subdivision, `levels` deep.
    pub fn subdivide(&self, model: &Model, levels: u32) -> Result<Model> {
        let Shape::Surface(surface) = &model.shape else {
            return Err(Error::new(ErrorKind::Incompatible, "a curve has no barycentric subdivision"));
        };
        let notes = Notes { unit: model.notes.unit, warnings: Vec::new() };
        let recipe = Id::of(&[b"subdivide", &model.id.0, &levels.to_le_bytes()]);
        if let Some(finer) = self.models.made_by(recipe) {
            return Ok(Model { notes, ..finer });
        }
        // Past the limit of triangles, the subdivision itself says so.
        let triangles = surface.triangles().len().saturating_mul(6usize.saturating_pow(levels));
        if triangles <= MAX_TRIANGLES && triangles * (12 + 4 * surface.dimension()) > self.budget.limit() {
            let limit = self.budget.limit() >> 20;
            let message = format!("{triangles} triangles would pass the memory limit of {limit} MiB");
            return Err(Error::new(ErrorKind::Limit, message));
        }
        let about = |error| Error::from(error).about(format_args!("{levels} levels of subdivision"));
        let shape: Shape = surface.subdivided(levels).map_err(about)?.into();
        let deviation = if levels == 0 { model.deviation } else { after_rounding(model.deviation, &shape, levels) };
        let finer = self.register(shape, deviation, notes);
        self.models.remember(recipe, &finer);
        Ok(finer)
    }
}

/// A deviation that still holds after `steps` computations have each rounded the vertices of `shape` by a few units.
/// Without a deviation, intervals are about the rounded shape itself.
pub fn after_rounding(deviation: f64, shape: &Shape, steps: u32) -> f64 {
    if deviation == 0.0 {
        return 0.0;
    }
    let largest = shape.points().coordinates().iter().fold(f64::MIN_POSITIVE, |largest, x| largest.max(x.abs()));
    let rounding = f64::from(steps) * 8.0 * f64::EPSILON * (shape.dimension() as f64).sqrt() * largest;
    (deviation + rounding) * (1.0 + 4.0 * f64::EPSILON)
}

/// The shape with every coordinate multiplied by `times` and then divided by `over`.
pub(super) fn scaled(shape: &Shape, times: f64, over: f64) -> Result<Shape> {
    with_coordinates(shape, shape.points().coordinates().iter().map(|x| x * times / over).collect())
}

fn with_coordinates(shape: &Shape, coordinates: Vec<f64>) -> Result<Shape> {
    let points = Points::new(shape.dimension(), coordinates)?;
    Ok(match shape {
        Shape::Surface(surface) => surface.with_points(points).into(),
        Shape::Curve(curve) => Curve::new(points, curve.is_closed())?.into(),
    })
}
