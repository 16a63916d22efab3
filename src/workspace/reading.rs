//! What a source's options make of its content: a shape, or an assembly.

use std::io;
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use nalgebra::Matrix4;

use super::{CachedShape, Deviation, Id, Result, Workspace, cad};
use crate::diff::Assembly;
use crate::faces::{FaceSource, Similarity};
use crate::formats::{self, Input, Loaded, LoadedModel, ReadOptions, Structure, Unit};
use crate::mesh::{Points, Shape, StatedFace};
use crate::pair::{Notes, Revision};
use crate::tessellator::TessellationOptions;

pub(super) struct Reading<'a> {
    pub workspace: &'a Workspace,
    pub options: ReadOptions,
    pub scale: Option<f64>,
    pub deviation: Deviation,
    pub unit: Option<Unit>,
    pub ignore_frame: bool,
    pub ignore_skipped: bool,
    pub tessellation: TessellationOptions,
}

pub(super) type ReadSibling<'a> = &'a (dyn Fn(&Path) -> io::Result<Vec<u8>> + Sync);

impl Reading<'_> {
    pub fn arrays(&self, points: Points, triangles: Option<Vec<[u32; 3]>>) -> Result<CachedShape> {
        self.finish(formats::from_arrays(points, triangles, &self.options)?, None)
    }

    pub fn parse(&self, bytes: &[u8], name: &str, read_sibling: ReadSibling<'_>) -> Result<CachedShape> {
        let recipe = self.recipe(bytes, name);
        if let Some(cached) = self.workspace.made_by(recipe) {
            return Ok(cached);
        }
        let (cached, refers) = match cad::model_hash(bytes) {
            Some(model) => (self.tessellate(bytes, model)?, false),
            None => {
                let (loaded, refers) = self.with_input(bytes, name, read_sibling, formats::read)?;
                (self.finish(loaded, None)?, refers)
            }
        };
        if !refers {
            self.workspace.shapes.remember(recipe, &cached);
        }
        Ok(cached)
    }

    pub fn parse_assembly(&self, bytes: &[u8], name: &str, read_sibling: ReadSibling<'_>) -> Result<Arc<Assembly>> {
        let (workspace, recipe) = (self.workspace, self.recipe(bytes, name));
        if let Some(assembly) = workspace.assemblies.made_by(recipe) {
            return Ok(assembly);
        }
        let (structure, refers) = match workspace.cad_model(bytes, self.tessellation)? {
            Some(model) => (Structure::Parts(model), false),
            None => self.with_input(bytes, name, read_sibling, formats::read_structure)?,
        };
        let assembly = match structure {
            Structure::Parts(model) => self.assembly(model)?,
            Structure::Whole { loaded, name, materials } => {
                // The caller may want the whole after all, and then finds it read.
                let cached = self.finish(loaded, None)?;
                if !refers {
                    workspace.shapes.remember(recipe, &cached);
                }
                Assembly::of_shape(&cached, name, materials)?
            }
        };
        let assembly = Arc::new(assembly.named(name));
        if !refers {
            workspace.assemblies.remember(recipe, &assembly, workspace.budget.charge());
        }
        Ok(assembly)
    }

    /// Equal for equal content that is read in the same way.
    fn recipe(&self, bytes: &[u8], name: &str) -> Id {
        let Self { workspace: _, options, scale, deviation, unit, ignore_frame, ignore_skipped, tessellation } = self;
        let how = format!("{:?}", (name, options, scale, deviation, unit, ignore_frame, ignore_skipped, tessellation));
        Id::of(&[bytes, how.as_bytes()])
    }

    /// Runs a reader, and says whether it asked for other files. No recipe covers those.
    fn with_input<T>(
        &self,
        bytes: &[u8],
        name: &str,
        read_sibling: ReadSibling<'_>,
        read: fn(Input<'_>, &ReadOptions) -> std::result::Result<T, formats::ReadError>,
    ) -> Result<(T, bool)> {
        let refers = AtomicBool::new(false);
        let sibling = |relative: &Path| {
            refers.store(true, Ordering::Relaxed);
            read_sibling(relative)
        };
        let content = read(Input { bytes, name, sibling: &sibling }, &self.options)?;
        Ok((content, refers.into_inner()))
    }

    fn assembly(&self, model: LoadedModel) -> Result<Assembly> {
        let scaling = Matrix4::new_scaling(self.scale.unwrap_or(1.0));
        let assembly = Assembly::of_model(model, &self.options)?.transformed(&scaling)?.with_deviation(self.deviation);
        Ok(Assembly { notes: self.notes(assembly.notes.clone(), 3), ..assembly })
    }

    /// What still holds of a file's notes after the options and the scale.
    fn notes(&self, read: Notes, dimension: usize) -> Notes {
        let resized = self.scale.is_some()
            || self.options.transform.as_deref().is_some_and(|rows| !keeps_lengths(rows, dimension));
        // Geographic coordinates become metres after the transform, whatever unit and frame they had.
        let is_geographic = self.options.geographic;
        let unit = if is_geographic {
            read.unit.filter(|_| self.scale.is_none())
        } else {
            self.unit.or(read.unit).filter(|_| !resized)
        };
        let is_placed = ((self.ignore_frame || self.options.transform.is_some()) && !is_geographic)
            || (self.scale.is_some() && read.frame.as_ref().is_some_and(|frame| !frame.is_scale_free()));
        let skipped = if self.ignore_skipped { Vec::new() } else { read.skipped };
        Notes { unit, frame: read.frame.filter(|_| !is_placed), is_placed, skipped, ..read }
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
            None => loaded.shape.clone(),
        };
        let fitted = || FaceSource::fitted(shape.as_triangles(), Some(loaded.rounding * self.scale.unwrap_or(1.0)));
        let faces = tessellated.as_ref().and_then(|(_, faces)| self.stated_faces(&shape, faces)).unwrap_or_else(fitted);
        let Loaded { unit, frame, is_series, skipped, warnings, .. } = loaded;
        let notes =
            self.notes(Notes { unit, frame, is_placed: false, is_series, skipped, warnings }, shape.dimension());
        let deviation = tessellated.map_or(self.deviation, |(own, _)| {
            let stretch =
                self.options.transform.as_deref().map_or(1.0, |rows| formats::placed_stretch(&formats::matrix(rows)))
                    * self.scale.unwrap_or(1.0);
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
