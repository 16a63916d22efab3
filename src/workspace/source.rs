//! From a caller's source to a loaded shape.

use std::collections::BTreeMap;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use super::{Abandoned, CachedShape, Deviation, Id, Result, Workspace, cad, loading};
use crate::faces::{FaceSource, Similarity};
use crate::files::file_name;
use crate::formats::{self, Input, Loaded, ReadOptions, Unit};
use crate::mesh::supervision::{Need, reserve};
use crate::mesh::{Points, Shape, StatedFace};
use crate::pair::{Notes, Revision};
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
        let place = match &source.content {
            Content::File { path, .. } => Some(path.display().to_string()),
            Content::Bytes { name, .. } => Some(name.clone()),
            Content::Arrays { .. } => None,
        };
        let cached = loading::within(&self.budget, self.advice.memory, abandoned, || self.read(source));
        cached.map_err(|error| match place {
            Some(place) => error.about(place),
            None => error,
        })
    }

    fn read(&self, source: Source) -> Result<CachedShape> {
        let Source { content, options, scale, deviation, unit, ignore_frame, ignore_skipped, tessellation } = source;
        let reading =
            Reading { workspace: self, options, scale, deviation, unit, ignore_frame, ignore_skipped, tessellation };
        match content {
            Content::Arrays { points, triangles } => {
                reading.finish(formats::from_arrays(points, triangles, &reading.options)?, None)
            }
            Content::Bytes { bytes, name, siblings } => {
                let sibling = |relative: &Path| match siblings.get(relative) {
                    Some(bytes) => Ok(bytes.to_vec()),
                    None => formats::no_siblings(relative),
                };
                reserve(Need::Content(bytes.len() + siblings.values().map(|it| it.len()).sum::<usize>()))?;
                reading.parse(&bytes, &name, &sibling)
            }
            Content::File { path, format } => {
                let name = format.unwrap_or_else(|| file_name(&path));
                let sibling = |relative: &Path| {
                    self.follow_reference(&path, relative);
                    self.files.read_beside(&path, relative).map_err(io::Error::other)
                };
                reading.parse(&self.files.read(&path)?, &name, &sibling)
            }
        }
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

struct Reading<'a> {
    workspace: &'a Workspace,
    options: ReadOptions,
    scale: Option<f64>,
    deviation: Deviation,
    unit: Option<Unit>,
    ignore_frame: bool,
    ignore_skipped: bool,
    tessellation: TessellationOptions,
}

type ReadSibling<'a> = &'a (dyn Fn(&Path) -> io::Result<Vec<u8>> + Sync);

impl Reading<'_> {
    fn parse(&self, bytes: &[u8], name: &str, read_sibling: ReadSibling<'_>) -> Result<CachedShape> {
        let how = format!(
            "{:?}",
            (
                name,
                &self.options,
                self.scale,
                self.deviation,
                self.unit,
                self.ignore_frame,
                self.ignore_skipped,
                self.tessellation
            )
        );
        let recipe = Id::of(&[bytes, how.as_bytes()]);
        if let Some(cached) = self.workspace.made_by(recipe) {
            return Ok(cached);
        }
        let refers = AtomicBool::new(false);
        let sibling = |relative: &Path| {
            refers.store(true, Ordering::Relaxed);
            read_sibling(relative)
        };
        let cached = match cad::model_hash(bytes) {
            Some(model) => self.tessellate(bytes, model)?,
            None => self.finish(formats::read(Input { bytes, name, sibling: &sibling }, &self.options)?, None)?,
        };
        if !refers.into_inner() {
            self.workspace.shapes.remember(recipe, &cached);
        }
        Ok(cached)
    }

    fn tessellate(&self, bytes: &[u8], model: Id) -> Result<CachedShape> {
        let mesh = self.workspace.tessellate(bytes, model, self.tessellation)?;
        let mut loaded = formats::from_arrays(mesh.points, Some(mesh.triangles), &self.options)?;
        (loaded.unit, loaded.warnings) = (mesh.unit, [mesh.warnings, loaded.warnings].concat());
        let deviation = Deviation { length: mesh.deviation, estimated: mesh.estimated, model: Some(model.0) };
        self.finish(loaded, Some((deviation, mesh.faces)))
    }

    /// A CAD file's own faces hold for its mesh, unless the options distort it or renumber its triangles.
    fn stated_faces(&self, shape: &Shape, faces: &[StatedFace]) -> Option<Arc<FaceSource>> {
        let ReadOptions { transform, weld, weld_tolerance, geographic, .. } = &self.options;
        let map = transform.as_deref().map_or(Some(Similarity::scaling(1.0)), Similarity::from_rows)?;
        let mapped = |face: &StatedFace| StatedFace {
            surface: face.surface.map(|surface| surface.mapped(&map.scaled(self.scale.unwrap_or(1.0)))),
            ..face.clone()
        };
        let is_intact = *weld != Some(true) && weld_tolerance.is_none() && !geographic;
        Some(FaceSource::stated(shape.as_surface().filter(|_| is_intact)?, faces.iter().map(mapped).collect()))
    }

    /// `tessellated` is a CAD file's deviation and faces, before the options and the scale.
    fn finish(&self, loaded: Loaded, tessellated: Option<(Deviation, Vec<StatedFace>)>) -> Result<CachedShape> {
        let shape = match self.scale {
            Some(scale) => loaded.shape.scaled(scale, 1.0)?,
            None => loaded.shape,
        };
        let fitted = || FaceSource::fitted(shape.as_triangles(), Some(loaded.rounding * self.scale.unwrap_or(1.0)));
        let faces = tessellated.as_ref().and_then(|(_, faces)| self.stated_faces(&shape, faces)).unwrap_or_else(fitted);
        let resized = self.scale.is_some()
            || self.options.transform.as_deref().is_some_and(|rows| !keeps_lengths(rows, shape.dimension()));
        // Geographic coordinates become metres after the transform, whatever unit and frame they had.
        let is_geographic = self.options.geographic;
        let unit = if is_geographic {
            loaded.unit.filter(|_| self.scale.is_none())
        } else {
            self.unit.or(loaded.unit).filter(|_| !resized)
        };
        let is_placed = ((self.ignore_frame || self.options.transform.is_some()) && !is_geographic)
            || (self.scale.is_some() && loaded.frame.as_ref().is_some_and(|frame| !frame.is_scale_free()));
        let notes = Notes {
            unit,
            frame: loaded.frame.filter(|_| !is_placed),
            is_placed,
            is_series: loaded.is_series,
            skipped: if self.ignore_skipped { Vec::new() } else { loaded.skipped },
            warnings: loaded.warnings,
        };
        let deviation = tessellated.map_or(self.deviation, |(own, _)| {
            let stretch = self.options.transform.as_deref().map_or(1.0, largest_stretch) * self.scale.unwrap_or(1.0);
            own.scaled(stretch).after_rounding(&shape, 2).plus(self.deviation)
        });
        let cached = self.workspace.register(Revision { shape, deviation, notes, faces });
        // Every query wants the box, and here the two operands' are found side by side.
        cached.shape.bounding_box();
        Ok(cached)
    }
}

/// Whether an affine matrix only places a shape, so that the file's unit still describes the result.
fn keeps_lengths(rows: &[Vec<f64>], dimension: usize) -> bool {
    let length = |k: usize| rows.iter().filter_map(|row| row.get(k)).map(|x| x * x).sum::<f64>();
    (0..dimension).all(|k| (length(k) - 1.0).abs() < 1e-3)
}

/// At least the factor by which an affine matrix M lengthens a vector in space, by Gershgorin's theorem on MᵀM.
fn largest_stretch(rows: &[Vec<f64>]) -> f64 {
    let product = |i: usize, j: usize| rows.iter().filter_map(|row| Some(row.get(i)? * row.get(j)?)).sum::<f64>();
    let row_sums = (0..3).map(|i| (0..3).map(|j| product(i, j).abs()).sum::<f64>());
    row_sums.fold(0.0, f64::max).sqrt() * (1.0 + 1e-12)
}
