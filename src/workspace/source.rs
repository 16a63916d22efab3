//! From a caller's source to a loaded shape.

use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use super::files::Files;
use super::model::Notes;
use super::{Id, Model, Result, Workspace, derived};
use crate::formats::{self, Input, Loaded, ReadOptions};
use crate::mesh::Points;

/// Where the geometry is.
#[derive(Clone, Debug)]
pub enum Content {
    /// A file. The format, if given, stands in for its extension.
    File { path: PathBuf, format: Option<String> },
    /// A file's content, with its name or format.
    Bytes { bytes: Arc<Vec<u8>>, name: String },
    /// Without triangles, a curve.
    Arrays { points: Points, triangles: Option<Vec<[u32; 3]>> },
}

/// Geometry, and how it becomes a shape.
#[derive(Clone, Debug)]
pub struct Source {
    pub content: Content,
    pub options: ReadOptions,
    /// A factor on every coordinate, after the options.
    pub scale: Option<f64>,
    pub deviation: f64,
}

/// One side of a query.
#[derive(Clone, Debug)]
pub enum Operand {
    Id(String),
    Source(Source),
    /// A source that has been read already.
    Loaded(Model),
}

impl Operand {
    pub fn path(&self) -> Option<&Path> {
        match self {
            Self::Source(Source { content: Content::File { path, .. }, .. }) => Some(path),
            _ => None,
        }
    }
}

impl Workspace {
    /// Reads a source. A file is read every time, since times and sizes can lie, but equal bytes are parsed once.
    pub fn load(&self, source: Source) -> Result<Model> {
        let Source { content, options, scale, deviation } = source;
        let reading = Reading { workspace: self, options, scale, deviation };
        match content {
            Content::Arrays { points, triangles } => {
                reading.finish(formats::from_arrays(points, triangles, &reading.options)?)
            }
            Content::Bytes { bytes, name } => reading.parse(&bytes, &name, None).map_err(|error| error.about(&name)),
            Content::File { path, format } => {
                let name = format.unwrap_or_else(|| file_name(&path));
                let model = self.files.read(&path).and_then(|bytes| reading.parse(&bytes, &name, Some(&path)));
                model.map_err(|error| error.about(path.display()))
            }
        }
    }

    /// The operand's shape. `side` names it in errors that have no file to name.
    pub async fn resolve(self: &Arc<Self>, operand: Operand, side: &'static str) -> Result<Model> {
        let named = operand.path().is_some();
        let model = match operand {
            Operand::Loaded(model) => Ok(model),
            Operand::Id(id) => {
                let model = match self.cached_model(&id) {
                    Some(model) => Ok(model),
                    None => self.blocking(move |workspace| workspace.model(&id)).await,
                };
                // An id names numbers alone: two files in different units may have given the same one.
                model.map(|model| Model { notes: Notes::default(), ..model })
            }
            Operand::Source(source) => self.blocking(|workspace| workspace.load(source)).await,
        };
        model.map_err(|error| if named { error } else { error.about(side) })
    }
}

/// Reads a file without a workspace.
pub fn read_file(path: &Path, options: &ReadOptions) -> Result<Loaded> {
    let files = Files::new(None)?;
    let sibling = |relative: &Path| files.read_beside(path, relative).map_err(io::Error::other);
    let parse = |bytes: Vec<u8>| {
        Ok(formats::read(Input { bytes: &bytes, name: &file_name(path), sibling: &sibling }, options)?)
    };
    files.read(path).and_then(parse).map_err(|error| error.about(path.display()))
}

fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

struct Reading<'a> {
    workspace: &'a Workspace,
    options: ReadOptions,
    scale: Option<f64>,
    deviation: f64,
}

impl Reading<'_> {
    fn parse(&self, bytes: &[u8], name: &str, path: Option<&Path>) -> Result<Model> {
        let how = format!("{name:?} {:?} {:?} {:?}", self.options, self.scale, self.deviation);
        let recipe = Id::of(&[bytes, how.as_bytes()]);
        if let Some(model) = self.workspace.made_by(recipe) {
            return Ok(model);
        }
        let refers = AtomicBool::new(false);
        let sibling = |relative: &Path| {
            refers.store(true, Ordering::Relaxed);
            let Some(path) = path else { return formats::no_siblings(relative) };
            self.workspace.files.read_beside(path, relative).map_err(io::Error::other)
        };
        let model = self.finish(formats::read(Input { bytes, name, sibling: &sibling }, &self.options)?)?;
        if !refers.into_inner() {
            self.workspace.models.remember(recipe, &model);
        }
        Ok(model)
    }

    fn finish(&self, loaded: Loaded) -> Result<Model> {
        let shape = match self.scale {
            Some(scale) => derived::scaled(&loaded.shape, scale, 1.0)?,
            None => loaded.shape,
        };
        let resized = self.scale.is_some()
            || self.options.transform.as_deref().is_some_and(|rows| !keeps_lengths(rows, shape.dimension()));
        let notes = Notes { unit: loaded.unit.filter(|_| !resized), warnings: loaded.warnings };
        let model = self.workspace.register(shape, self.deviation, notes);
        // Every query wants the box, and here the two operands' are found side by side.
        model.shape.bounding_box();
        Ok(model)
    }
}

/// Whether an affine matrix only places a shape, so that the file's unit still describes the result.
fn keeps_lengths(rows: &[Vec<f64>], dimension: usize) -> bool {
    let length = |k: usize| rows.iter().filter_map(|row| row.get(k)).map(|x| x * x).sum::<f64>();
    (0..dimension).all(|k| (length(k) - 1.0).abs() < 1e-3)
}
