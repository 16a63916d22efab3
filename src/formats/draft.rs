//! What a reader found, before it becomes a shape.

use std::ops::Range;

use super::finish::counted;
use super::limits::{reserve_arrays, reserve_soup, within_limit};
use super::scene::{Flattened, Node, Scene};
use super::sections::Sections;
use super::skipped::{Digest, Skipped};
use super::{Frame, Result, Unit, malformed, polygon};
use crate::mesh::{MAX_TRIANGLES, Precision};

const SERIES: &str = "read one column as a series: a curve along the x axis, on which the time counts only as an order";

#[derive(Default)]
pub(super) struct Draft {
    pub dimension: usize,
    pub coordinates: Vec<f64>,
    pub triangles: Vec<[u32; 3]>,
    /// Every three vertices are a triangle, and `triangles` is not used.
    pub soup: bool,
    /// Polylines. One that ends on the vertex where it began is closed.
    pub lines: Vec<Vec<u32>>,
    /// The lines are the stretches of one recording, so they keep their order and direction.
    pub is_track: bool,
    /// The format is one that satellite receivers and route planners write.
    pub is_from_device: bool,
    /// Vertices that the file draws as points.
    pub points: Vec<u32>,
    /// The format is one of point clouds, so it is no news that there are no faces.
    pub is_cloud: bool,
    pub frame: Option<Frame>,
    /// The unit of the third coordinate, where it is declared on its own.
    pub height_unit: Option<Unit>,
    pub unit: Option<Unit>,
    /// That of the numbers in the file, if the coordinates were computed from them.
    pub precision: Option<Precision>,
    /// How far rounding may have moved a vertex, if the coordinates do not show it.
    pub rounding: Option<f64>,
    /// The numbers are the values of a series, and no places.
    pub is_series: bool,
    /// The geometry, until it is flattened, of a file that places its meshes.
    pub scene: Option<Scene>,
    /// How many plates of a slicer's project hold something.
    pub plates: usize,
    /// The parts of any other file, and their materials.
    pub sections: Sections,
    pub materials: Sections,
    pub warnings: Vec<String>,
    pub skipped: Vec<Skipped>,
    /// Faces of more than three corners wait until the coordinates are known: the first of their places in
    /// `triangles`, and their range of `corners`.
    pub polygons: Vec<(usize, Range<usize>)>,
    pub corners: Vec<u32>,
}

impl Draft {
    pub fn new(dimension: usize) -> Self {
        Self { dimension, ..Self::default() }
    }

    pub fn cloud(dimension: usize, coordinates: Vec<f64>) -> Self {
        Self { coordinates, is_cloud: true, ..Self::new(dimension) }
    }

    /// Values that are read as the first coordinates of points on a line.
    pub fn series(values: impl Iterator<Item = f64>) -> Self {
        let mut draft = Self { coordinates: values.flat_map(|value| [value, 0.0]).collect(), ..Self::new(2) };
        draft.lines.push((0..draft.vertices() as u32).collect());
        draft.is_series = true;
        draft.warnings.push(SERIES.into());
        draft
    }

    pub fn reserve(&self) -> Result<()> {
        if self.soup {
            reserve_soup(self.vertices() / 3)
        } else {
            reserve_arrays(self.coordinates.len(), self.triangles.len())
        }
    }

    /// Takes all that a scene places. The draft has no geometry yet.
    pub fn flatten(&mut self, scene: &Scene) -> Result<()> {
        let Flattened { all, precision, rounding, mirrored } = scene.flatten()?;
        Node { coordinates: self.coordinates, triangles: self.triangles, lines: self.lines, points: self.points, .. } =
            all;
        (self.precision, self.rounding) = (Some(precision), Some(rounding));
        if mirrored > 0 {
            let objects = counted(mirrored, "mirrored object");
            self.warnings.insert(0, format!("turned the triangles of {objects} to keep the outside out"));
        }
        Ok(())
    }

    /// Warns of content that may be geometry and is left out, and notes what it was.
    pub fn skip(&mut self, what: &'static str, content: &Digest, warning: String) {
        self.skipped.push(content.named(what));
        self.warnings.push(warning);
    }

    pub fn has_faces(&self) -> bool {
        !self.triangles.is_empty() || (self.soup && !self.coordinates.is_empty())
    }

    pub fn vertices(&self) -> usize {
        self.coordinates.len() / self.dimension.max(1)
    }

    /// Adds a polyline with points of its own. The first point of all sets the dimension.
    pub fn add_positions(&mut self, mut positions: &[Vec<f64>], closed: bool) -> Result<()> {
        if closed && positions.len() > 1 && positions.first() == positions.last() {
            positions.split_off_last();
        }
        let first = self.vertices() as u32;
        for (k, position) in positions.iter().enumerate() {
            if self.dimension == 0 {
                self.dimension = position.len().max(2);
            }
            if position.len() != self.dimension {
                return Err(malformed!("point {} has {} coordinates, not {}", k + 1, position.len(), self.dimension));
            }
            self.coordinates.extend(position);
        }
        if !positions.is_empty() {
            self.lines.push((first..self.vertices() as u32).chain(closed.then_some(first)).collect());
        }
        Ok(())
    }

    /// Adds a point of its own. The first point of all sets the dimension.
    pub fn add_point(&mut self, position: &[f64]) -> Result<()> {
        self.add_positions(&[position.to_vec()], false)?;
        self.points.extend(self.lines.pop().into_iter().flatten());
        Ok(())
    }

    /// Adds a face, whose corners the reader has checked or will check. One of two corners is a line, and one of
    /// a single corner a point.
    #[inline]
    pub fn add_face(&mut self, corners: &[u32]) -> Result<()> {
        match *corners {
            [p, q, r] => self.triangles.push([p, q, r]),
            [] => {}
            [point] => self.points.push(point),
            [_, _] => self.lines.push(corners.to_vec()),
            _ => {
                let total = self.triangles.len() + corners.len() - 2;
                within_limit(total as u64, MAX_TRIANGLES, "triangles")?;
                within_limit(corners.len() as u64, polygon::MAX_CORNERS, "corners of one face")?;
                self.polygons.push((self.triangles.len(), self.corners.len()..self.corners.len() + corners.len()));
                self.corners.extend_from_slice(corners);
                self.triangles.resize(total, [0; 3]);
            }
        }
        Ok(())
    }

    /// Adds a triangle strip, without the collapsed triangles that only join its runs.
    pub fn add_strip(&mut self, strip: &[u32]) {
        for (k, corners) in strip.windows(3).enumerate() {
            let [p, q, r] = [corners[k % 2], corners[1 - k % 2], corners[2]];
            if p != q && q != r && r != p {
                self.triangles.push([p, q, r]);
            }
        }
    }
}
