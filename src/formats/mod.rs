//! Bytes in, shape out.
//!
//! - `detect`: which format some bytes are in, and what to say of those that we cannot read.
//! - `stl`, `obj`, `ply/`, `off`, `three_mf/`, `gltf/`, `draco`, `vtk/`, `gifti`, `freesurfer`: the formats of surfaces.
//! - `table/`, `geojson`, `wkt`, `gpx`, `kml`, `markups`: the formats of curves.
//! - `las/`, `pcd`, `ptx`: the formats of point clouds.
//! - `text`, `xml`, `binary`, `unpack`, `archive`: encodings and numbers, elements, typed values, compressed data, zip.
//! - `references`: the other files that a file names.
//! - `scene`: meshes placed by nested transforms. `sections`: named runs of triangles.
//! - `limits`: how much a file may hold.
//! - `draft`: what a reader found. `polygon` cuts its faces into triangles and `chain` joins its lines.
//! - `skipped`: what a reader leaves out though it may be geometry, so that a change to it is noticed.
//! - `assemble`: which kind of shape a draft becomes.
//! - `finish`: transforms (`affine`), welding and orientation, each with its warning.
//! - `parts`: a draft as a model of named parts, and one of those as a surface.
//! - `frame/`: the axes and origins that files declare, and longitude and latitude.

mod affine;
mod archive;
mod assemble;
mod binary;
mod chain;
mod detect;
mod draco;
mod draft;
mod finish;
mod frame;
mod freesurfer;
mod geojson;
mod gifti;
mod gltf;
mod gpx;
mod kml;
mod las;
mod limits;
mod markups;
mod obj;
mod off;
mod parts;
mod pcd;
mod ply;
mod polygon;
mod ptx;
mod references;
mod scene;
mod sections;
mod skipped;
mod stl;
mod table;
#[cfg(test)]
mod tests;
mod text;
mod three_mf;
mod unpack;
mod vtk;
mod wkt;
mod xml;

pub(crate) use affine::{matrix, placed_stretch};
pub use frame::Frame;
pub(crate) use frame::{Conversion, geodetic};
pub(crate) use parts::{LoadedModel, Structure, read_structure, transform_of, welded};
pub(crate) use references::references;
pub(crate) use skipped::Skipped;

use crate::mesh::{Curve, MeshError, PointCloud, Points, Precision, Shape, Surface};

/// What the bytes are, as far as the caller knows.
#[derive(Clone, Copy)]
pub struct Input<'a> {
    pub bytes: &'a [u8],
    /// The file's name, or a format's such as `stl`. The content decides; this only breaks ties.
    pub name: &'a str,
    /// Reads a file that this one refers to, by a relative path that has been checked to stay inside its folder.
    pub sibling: &'a (dyn Fn(&std::path::Path) -> std::io::Result<Vec<u8>> + Sync),
}

/// How a source becomes a shape.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ReadOptions {
    /// An affine matrix, as rows.
    pub transform: Option<Vec<Vec<f64>>>,
    /// Stitch coinciding open edges. On for files and off for arrays unless given.
    pub weld: Option<bool>,
    /// Close gaps up to this wide, in place of those that the file's rounding explains. With 0, none is closed.
    pub weld_tolerance: Option<f64>,
    /// Take a file's lines even if it also has faces.
    pub curve: bool,
    /// Whether a curve is closed, where the file does not say or says otherwise.
    pub closed: Option<bool>,
    /// Take a table or a bare list of points as a point cloud. Other files say what they hold.
    pub points: bool,
    /// Join separate lines, such as those of a track with pauses, by straight segments in the file's order.
    pub join: bool,
    /// Take the coordinates as longitude, latitude and height on WGS84, after any transform, and give geocentric metres.
    pub geographic: bool,
}

/// A unit of length that a file declares.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Unit {
    /// As 3MF spells it: `micron`, `millimeter`, `centimeter`, `inch`, `foot` or `meter`. LAS adds `US survey foot`.
    pub name: &'static str,
    /// Its length, which is a whole number for all but the last of these.
    pub micrometres: f64,
}

/// A shape, and what the user should know about how it was read.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Loaded {
    /// The surface, the curve, the curves or the point cloud.
    pub shape: Shape,
    /// The unit that the file declares, before any transform.
    pub unit: Option<Unit>,
    /// The frame that the file declares, before any transform; with [`geographic`](ReadOptions::geographic), that of
    /// the result.
    pub frame: Option<Frame>,
    /// What was repaired or left out. For people: the words may change.
    pub warnings: Vec<String>,
    /// How far the file's rounding may have moved a vertex, after its placements and the transform.
    pub(crate) rounding: f64,
    /// The file held one column of values, which lie along the x axis.
    pub(crate) is_series: bool,
    /// What was left out though it may be geometry. Each has a warning too.
    pub(crate) skipped: Vec<Skipped>,
}

/// Why bytes or arrays gave no shape. The message names the place and the cause; the caller adds the file's name.
#[derive(Debug, thiserror::Error)]
pub enum ReadError {
    #[error("{0}")]
    Malformed(String),
    #[error("{0}")]
    Unsupported(String),
    #[error("{0}")]
    Limit(String),
    #[error(transparent)]
    Mesh(#[from] MeshError),
}

impl ReadOptions {
    /// Sets [`transform`](Self::transform).
    #[must_use]
    pub fn with_transform(self, transform: Vec<Vec<f64>>) -> Self {
        Self { transform: Some(transform), ..self }
    }

    /// Sets [`weld`](Self::weld).
    #[must_use]
    pub fn with_weld(self, weld: bool) -> Self {
        Self { weld: Some(weld), ..self }
    }

    /// Sets [`weld_tolerance`](Self::weld_tolerance).
    #[must_use]
    pub fn with_weld_tolerance(self, weld_tolerance: f64) -> Self {
        Self { weld_tolerance: Some(weld_tolerance), ..self }
    }

    /// Sets [`curve`](Self::curve).
    #[must_use]
    pub fn with_curve(self, curve: bool) -> Self {
        Self { curve, ..self }
    }

    /// Sets [`closed`](Self::closed).
    #[must_use]
    pub fn with_closed(self, closed: bool) -> Self {
        Self { closed: Some(closed), ..self }
    }

    /// Sets [`points`](Self::points).
    #[must_use]
    pub fn with_points(self, points: bool) -> Self {
        Self { points, ..self }
    }

    /// Sets [`join`](Self::join).
    #[must_use]
    pub fn with_join(self, join: bool) -> Self {
        Self { join, ..self }
    }

    /// Sets [`geographic`](Self::geographic).
    #[must_use]
    pub fn with_geographic(self, geographic: bool) -> Self {
        Self { geographic, ..self }
    }
}

/// The [`Input::sibling`] of content that came without a path.
pub fn no_siblings(_: &std::path::Path) -> std::io::Result<Vec<u8>> {
    Err(std::io::Error::other("data that comes without a path has no files beside it"))
}

impl Input<'_> {
    /// Reads a file that this one names, unless the name leads out of its folder.
    fn read_sibling(&self, name: &str) -> Result<Vec<u8>> {
        let (path, shown) = (name.replace('\\', "/"), text::quoted(name));
        if path.is_empty() || path.starts_with('/') || path.contains(':') || path.split('/').any(|step| step == "..") {
            return Err(unsupported!("the reference to {shown} leaves the file's own folder: keep the files together"));
        }
        (self.sibling)(path.as_ref()).map_err(|error| malformed!("cannot read {shown}, which it refers to: {error}"))
    }
}

impl Unit {
    const MICRON: Self = Self { name: "micron", micrometres: 1.0 };
    const MILLIMETER: Self = Self { name: "millimeter", micrometres: 1e3 };
    const CENTIMETER: Self = Self { name: "centimeter", micrometres: 1e4 };
    const INCH: Self = Self { name: "inch", micrometres: 25_400.0 };
    const FOOT: Self = Self { name: "foot", micrometres: 304_800.0 };
    const SURVEY_FOOT: Self = Self { name: "US survey foot", micrometres: 1200e6 / 3937.0 };
    const METER: Self = Self { name: "meter", micrometres: 1e6 };

    /// As in "0.018 mm".
    pub(crate) fn symbol(self) -> &'static str {
        match self.name {
            "micron" => "µm",
            "millimeter" => "mm",
            "centimeter" => "cm",
            "inch" => "in",
            "foot" => "ft",
            "meter" => "m",
            other => other,
        }
    }

    /// The unit with this name or symbol.
    pub(crate) fn named(name: &str) -> Option<Self> {
        match name.trim().to_lowercase().as_str() {
            "micron" | "microns" | "um" | "µm" => Some(Self::MICRON),
            "millimeter" | "millimeters" | "millimetre" | "millimetres" | "mm" => Some(Self::MILLIMETER),
            "centimeter" | "centimeters" | "centimetre" | "centimetres" | "cm" => Some(Self::CENTIMETER),
            "inch" | "inches" | "in" => Some(Self::INCH),
            "foot" | "feet" | "ft" => Some(Self::FOOT),
            "us survey foot" | "ftus" => Some(Self::SURVEY_FOOT),
            "meter" | "meters" | "metre" | "metres" | "m" => Some(Self::METER),
            _ => None,
        }
    }
}

impl ReadError {
    /// The same error, with the place where it arose in front.
    fn at(self, place: impl std::fmt::Display) -> Self {
        match self {
            Self::Malformed(cause) => Self::Malformed(format!("{place}: {cause}")),
            Self::Unsupported(cause) => Self::Unsupported(format!("{place}: {cause}")),
            Self::Limit(cause) => Self::Limit(format!("{place}: {cause}")),
            Self::Mesh(_) => self,
        }
    }
}

type Result<T, E = ReadError> = std::result::Result<T, E>;

/// A [`ReadError::Malformed`], from the arguments of `format!`.
macro_rules! malformed {
    ($($message:tt)*) => { $crate::formats::ReadError::Malformed(format!($($message)*)) };
}
/// A [`ReadError::Unsupported`], from the arguments of `format!`.
macro_rules! unsupported {
    ($($message:tt)*) => { $crate::formats::ReadError::Unsupported(format!($($message)*)) };
}
use {malformed, unsupported};

/// Reads a file's content, then transforms, welds and orients it.
pub fn read(input: Input<'_>, options: &ReadOptions) -> Result<Loaded> {
    check_options(options)?;
    assemble::shape(detect::read(input, options)?, options)
}

/// Transforms, welds and orients arrays. Without triangles they are a curve, unless the options ask for points.
pub fn from_arrays(points: Points, triangles: Option<Vec<[u32; 3]>>, options: &ReadOptions) -> Result<Loaded> {
    check_options(options)?;
    limits::reserve_arrays(points.coordinates().len(), triangles.as_ref().map_or(0, Vec::len))?;
    let mut warnings = Vec::new();
    let rounding = Precision::of(points.coordinates()).rounding(points.coordinates());
    let shape: Shape = match triangles {
        None if options.points => PointCloud::new(finish::placed_points(points, options)?)?.into(),
        Some(triangles) => {
            let welding =
                finish::Welding { is_on: finish::welds(options, false)?, has_seams_closed: false, precision: None };
            finish::surface(Surface::new(points, triangles)?, welding, options, &mut warnings)?.into()
        }
        None => Curve::new(finish::placed_points(points, options)?, options.closed.unwrap_or(false))?.into(),
    };
    let rounding = finish::transformed_length(rounding, options, shape.dimension());
    let loaded = Loaded { shape, unit: None, frame: None, warnings, rounding, is_series: false, skipped: Vec::new() };
    if options.geographic {
        frame::in_metres(Loaded { frame: Some(Frame::degrees()), ..loaded }, None)
    } else {
        Ok(loaded)
    }
}

fn check_options(options: &ReadOptions) -> Result<()> {
    if options.points && options.curve {
        return Err(malformed!("a point cloud has no order: it cannot also be loaded as a curve"));
    }
    Ok(())
}
