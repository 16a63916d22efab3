//! From a caller's source to a loaded shape.

use std::collections::{BTreeMap, BTreeSet};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::reading::{ReadSibling, Reading};
use super::{Abandoned, CachedShape, Deviation, Result, Workspace, loading};
use crate::diff::Assembly;
use crate::files::file_name;
use crate::formats::{self, ReadOptions, Unit};
use crate::mesh::Points;
use crate::mesh::supervision::{Need, reserve};
use crate::pair::Notes;
use crate::tessellator::TessellationOptions;

/// The files that some content refers to, by their paths from its folder.
pub type Siblings = BTreeMap<PathBuf, Arc<Vec<u8>>>;

/// Where the geometry is.
#[derive(Clone, Debug)]
pub enum Content {
    /// A file. The format, if given, stands in for its extension.
    File { path: PathBuf, format: Option<String> },
    /// A file's content, with its name or format.
    Bytes { bytes: Arc<Vec<u8>>, name: String, siblings: Siblings },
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
    /// That of the resulting shape. It adds to the one that tessellating a CAD file gives.
    pub deviation: Deviation,
    /// The unit of the content's numbers, whatever the content says.
    pub unit: Option<Unit>,
    /// Set aside the frame that the content declares.
    pub ignore_frame: bool,
    /// Do not heed what the reader leaves out.
    pub ignore_skipped: bool,
    pub tessellation: TessellationOptions,
}

/// One of the two shapes of a query.
#[derive(Clone, Debug)]
pub enum Operand {
    Id(String),
    Source(Source),
    /// A source that has been read already.
    Loaded(CachedShape),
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
    pub fn load(&self, source: Source) -> Result<CachedShape> {
        self.load_unless(source, &Abandoned::default())
    }

    /// The same, but it stops soon after it is abandoned.
    pub fn load_unless(&self, source: Source, abandoned: &Abandoned) -> Result<CachedShape> {
        self.read(source, abandoned, Reading::arrays, Reading::parse)
    }

    /// Reads a source for its parts.
    pub(super) fn load_assembly(&self, source: Source, abandoned: &Abandoned) -> Result<Arc<Assembly>> {
        let arrays = |reading: &Reading, points, triangles| {
            Ok(Assembly::of_shape(&reading.arrays(points, triangles)?.revision, None, BTreeSet::new())?.into())
        };
        self.read(source, abandoned, arrays, Reading::parse_assembly)
    }

    /// Makes something of a source's `arrays`, or has its bytes parsed, within the budget. An error names the file.
    fn read<'a, T>(
        &'a self,
        source: Source,
        abandoned: &Abandoned,
        arrays: impl FnOnce(&Reading<'a>, Points, Option<Vec<[u32; 3]>>) -> Result<T>,
        parse: impl FnOnce(&Reading<'a>, &[u8], &str, ReadSibling<'_>) -> Result<T>,
    ) -> Result<T> {
        let Source { content, options, scale, deviation, unit, ignore_frame, ignore_skipped, tessellation } = source;
        let reading =
            Reading { workspace: self, options, scale, deviation, unit, ignore_frame, ignore_skipped, tessellation };
        let place = match &content {
            Content::File { path, .. } => Some(path.display().to_string()),
            Content::Bytes { name, .. } => Some(name.clone()),
            Content::Arrays { .. } => None,
        };
        let made = loading::within(&self.budget, self.advice.memory, abandoned, || match content {
            Content::Arrays { points, triangles } => arrays(&reading, points, triangles),
            Content::Bytes { bytes, name, siblings } => {
                let sibling = |relative: &Path| match siblings.get(relative) {
                    Some(bytes) => Ok(bytes.to_vec()),
                    None => formats::no_siblings(relative),
                };
                reserve(Need::Content(bytes.len() + siblings.values().map(|it| it.len()).sum::<usize>()))?;
                parse(&reading, &bytes, &name, &sibling)
            }
            Content::File { path, format } => {
                let name = format.unwrap_or_else(|| file_name(&path));
                let sibling = |relative: &Path| {
                    self.follow_reference(&path, relative);
                    self.files.read_beside(&path, relative).map_err(io::Error::other)
                };
                parse(&reading, &self.files.read(&path)?, &name, &sibling)
            }
        });
        made.map_err(|error| match place {
            Some(place) => error.about(place),
            None => error,
        })
    }

    /// The operand's shape. `label` names it in errors that have no file to name.
    pub async fn resolve(self: &Arc<Self>, operand: Operand, label: &'static str) -> Result<CachedShape> {
        let named = operand.path().is_some();
        let cached = match operand {
            Operand::Loaded(cached) => Ok(cached),
            Operand::Id(id) => {
                let cached = match self.shape_in_memory(&id) {
                    Some(cached) => Ok(cached),
                    None => self.blocking(move |workspace| workspace.shape(&id)).await,
                };
                // An id names numbers alone: two files in different units may have given the same one.
                cached.map(|cached| cached.with_notes(Notes::default()))
            }
            Operand::Source(source) => {
                self.loading(|workspace, abandoned| workspace.load_unless(source, abandoned)).await
            }
        };
        cached.map_err(|error| if named { error } else { error.about(label) })
    }
}
