//! A frame, and the way from one to another.

use std::fmt;

use nalgebra::{Matrix3, Matrix4, Vector3};

use super::geodesy::{self, geodetic};
use super::projection::{self, Projection};
use crate::formats::{Result, affine, malformed};
use crate::mesh::{Points, Shape};

/// The space of a scanner: millimetres to the patient's right, front and top.
pub(crate) const SCANNER: &str = "scanner RAS";
const Z_UP: &str = "Z-up";
const WGS84: u32 = 4326;

/// The axes and the origin that a file declares for its coordinates. It displays as a name for people, such as `LPS`,
/// `Y-up` or `EPSG:4326`.
#[derive(Clone, Debug, PartialEq)]
pub struct Frame(pub(super) Kind);

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Kind {
    /// The matrices that take the coordinates into named spaces, the most trusted first. Shifts are in millimetres.
    Placed { name: String, placements: Vec<(String, Matrix4<f64>)> },
    /// A reference system of the Earth, by its EPSG code.
    Earth(u32),
    /// Metres from the centre of the Earth. Without heights, the shape lies on the ellipsoid.
    Geocentric { has_heights: bool },
}

/// What takes coordinates from one frame to another.
#[derive(Clone, Debug)]
pub(crate) enum Conversion {
    None,
    /// An affine matrix, as rows.
    Affine(Vec<Vec<f64>>),
    /// From one map to another, by their EPSG codes.
    Reproject([u32; 2]),
    /// From a shape with heights to its plan.
    DropHeights,
}

impl Frame {
    pub(crate) fn placed(name: impl Into<String>, placements: Vec<(String, Matrix4<f64>)>) -> Self {
        Self(Kind::Placed { name: name.into(), placements })
    }

    /// `RAS` or `LPS`, in any letter case.
    pub(crate) fn anatomical(name: &str) -> Option<Self> {
        let (name, sign) = [("RAS", 1.0), ("LPS", -1.0)].into_iter().find(|it| it.0.eq_ignore_ascii_case(name))?;
        Some(Self::placed(
            name,
            vec![(SCANNER.into(), Matrix4::new_nonuniform_scaling(&Vector3::new(sign, sign, 1.0)))],
        ))
    }

    /// The frame that 3D Slicer names in a header or a comment, as `SPACE=LPS`.
    pub(crate) fn in_comment(head: &[u8]) -> Option<Self> {
        let marks = head.windows(9).enumerate().filter(|(_, words)| words[..6].eq_ignore_ascii_case(b"space="));
        let mut marks = marks.filter(|&(at, _)| at == 0 || !head[at - 1].is_ascii_alphanumeric());
        marks.find_map(|(_, words)| Self::anatomical(std::str::from_utf8(&words[6..]).ok()?))
    }

    /// FreeSurfer's surface RAS, which is centred on a volume with these axes and this centre in the scanner.
    pub(crate) fn surface_ras(axes: Option<[[f64; 3]; 3]>, [r, a, s]: [f64; 3]) -> Self {
        // The axes that every volume has in surface RAS. The matrix is its own inverse but for a transposition.
        let own = Matrix3::new(-1.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0, -1.0, 0.0);
        let turn = axes.map_or(own, Matrix3::from) * own.transpose();
        let matrix = turn.to_homogeneous().append_translation(&Vector3::new(r, a, s));
        Self::placed(format!("surface RAS with c_ras ({r}, {a}, {s})"), vec![(SCANNER.into(), matrix)])
    }

    /// The same frame with more placements, which are trusted less.
    pub(crate) fn and(mut self, more: Vec<(String, Matrix4<f64>)>) -> Self {
        if let Kind::Placed { placements, .. } = &mut self.0 {
            placements.extend(more);
        }
        self
    }

    pub(crate) fn z_up() -> Self {
        Self::placed(Z_UP, vec![(Z_UP.into(), Matrix4::identity())])
    }

    pub(crate) fn y_up() -> Self {
        Self::placed(
            "Y-up",
            vec![(Z_UP.into(), Matrix3::new(1.0, 0.0, 0.0, 0.0, 0.0, -1.0, 0.0, 1.0, 0.0).to_homogeneous())],
        )
    }

    pub(crate) fn epsg(code: u32) -> Self {
        Self(Kind::Earth(code))
    }

    pub(crate) fn geocentric(has_heights: bool) -> Self {
        Self(Kind::Geocentric { has_heights })
    }

    pub(crate) fn degrees() -> Self {
        Self::epsg(WGS84)
    }

    /// Whether the coordinates are longitude and latitude.
    pub(crate) fn is_in_degrees(&self) -> bool {
        matches!(self.0, Kind::Earth(code) if Projection::of(code) == Some(Projection::Degrees))
    }

    /// Whether it is one of the maps that can be brought to geocentric metres.
    pub(crate) fn is_known_map(&self) -> bool {
        matches!(self.0, Kind::Earth(code) if Projection::of(code).is_some())
    }

    pub(crate) fn is_geocentric(&self) -> bool {
        matches!(self.0, Kind::Geocentric { .. })
    }

    /// Whether files that declare nothing are, as a rule, in this frame when they meet one that is.
    pub(crate) fn is_customary(&self) -> bool {
        *self == Self::z_up()
    }

    /// Whether the frame still describes the coordinates when they are scaled.
    pub(crate) fn is_scale_free(&self) -> bool {
        let keeps_origin = |(_, matrix): &(String, Matrix4<f64>)| matrix.fixed_view::<3, 1>(0, 3).amax() == 0.0;
        matches!(&self.0, Kind::Placed { placements, .. } if placements.iter().all(keeps_origin))
    }

    /// `None` if the files do not say how the frames are related. `millimetre` is its length in the coordinates' unit.
    pub(crate) fn conversion_to(&self, to: &Self, millimetre: f64) -> Option<Conversion> {
        match (&self.0, &to.0) {
            _ if self == to => Some(Conversion::None),
            (Kind::Placed { placements: from, .. }, Kind::Placed { placements: to, .. }) => {
                let shared =
                    |(space, to): &(String, Matrix4<f64>)| Some((from.iter().find(|it| it.0 == *space)?.1, *to));
                let (from, to) = to.iter().find_map(shared)?;
                if from == to {
                    return Some(Conversion::None);
                }
                let matrix = to.try_inverse()? * from;
                let row = |k: usize| vec![matrix[(k, 0)], matrix[(k, 1)], matrix[(k, 2)], matrix[(k, 3)] * millimetre];
                Some(Conversion::Affine((0..3).map(row).collect()))
            }
            (&Kind::Earth(from), &Kind::Earth(to)) => {
                let [one, other] =
                    [from, to].map(|code| Projection::of(code).filter(|_| projection::is_on_wgs84(code)));
                Some(if one? == other? { Conversion::None } else { Conversion::Reproject([from, to]) })
            }
            (&Kind::Geocentric { has_heights }, Kind::Geocentric { .. }) => {
                Some(if has_heights { Conversion::DropHeights } else { Conversion::None })
            }
            _ => None,
        }
    }
}

impl fmt::Display for Frame {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Kind::Placed { name, .. } => out.write_str(name),
            Kind::Earth(code) => write!(out, "EPSG:{code}"),
            Kind::Geocentric { has_heights: true } => out.write_str("geocentric"),
            Kind::Geocentric { has_heights: false } => out.write_str("geocentric, without heights"),
        }
    }
}

impl Conversion {
    /// Maps the vertices. Segments and triangles stay straight.
    pub(crate) fn apply(&self, shape: &Shape) -> Result<Shape> {
        let mapped = |map: &dyn Fn(&mut [f64])| {
            let mut coordinates = shape.points().coordinates().to_vec();
            coordinates.chunks_exact_mut(shape.dimension()).for_each(map);
            Ok(shape.with_points(Points::new(shape.dimension(), coordinates)?))
        };
        match self {
            Self::None => Ok(shape.clone()),
            Self::DropHeights if shape.dimension() != 3 => Err(malformed!("geocentric points have 3 coordinates")),
            Self::Affine(rows) => Ok(affine::transformed(shape, rows)?.0),
            Self::Reproject(codes) => {
                let [from, to] = codes.map(|code| Projection::of(code).expect("conversion_to has checked the codes"));
                mapped(&|point| [point[0], point[1]] = to.project(from.unproject([point[0], point[1]])))
            }
            Self::DropHeights => mapped(&|point| {
                let [longitude, latitude, _] = geodetic([point[0], point[1], point[2]]);
                point.copy_from_slice(&geodesy::geocentric([longitude, latitude, 0.0]));
            }),
        }
    }

    /// At least the factor by which any short distance grows, where one is known.
    pub(crate) fn stretch(&self) -> Option<f64> {
        match self {
            Self::None => Some(1.0),
            Self::Affine(rows) => Some(affine::stretch(rows, 3)),
            Self::Reproject(_) => None,
            // The lowest height that is accepted is 1% of the way to the centre of curvature.
            Self::DropHeights => Some(1.02),
        }
    }
}
