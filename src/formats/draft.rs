//! What a reader found, before it becomes a shape.

use std::ops::Range;

use super::finish::{self, counted};
use super::{Loaded, ReadError, ReadOptions, Result, Unit, chain, malformed, polygon, unsupported};
use crate::mesh::{self, Curve, MAX_TRIANGLES, MeshError, Points, Surface};

/// The most vertices of a file.
pub(super) const MAX_VERTICES: usize = 3 * MAX_TRIANGLES;

/// A count from a header, if it is within the limit.
pub(super) fn within_limit(count: u64, limit: usize, things: &str) -> Result<usize> {
    if count > limit as u64 {
        return Err(ReadError::Limit(format!("{count} {things} are past the limit of {limit}")));
    }
    Ok(count as usize)
}

#[derive(Default)]
pub(super) struct Draft {
    pub dimension: usize,
    pub coordinates: Vec<f64>,
    pub triangles: Vec<[u32; 3]>,
    /// Every three vertices are a triangle, and `triangles` is not used.
    pub soup: bool,
    /// Polylines. One that ends on the vertex where it began is closed.
    pub lines: Vec<Vec<u32>>,
    /// The file's type suggests a point cloud, so its lines count only if a curve is asked for.
    pub unordered: bool,
    pub unit: Option<Unit>,
    pub warnings: Vec<String>,
    /// Faces of more than three corners wait until the coordinates are known: the first of their places in
    /// `triangles`, and their range of `corners`.
    polygons: Vec<(usize, Range<usize>)>,
    corners: Vec<u32>,
}

impl Draft {
    pub fn new(dimension: usize) -> Self {
        Self { dimension, ..Self::default() }
    }

    /// One open polyline through all the points in order.
    pub fn polyline(dimension: usize, coordinates: Vec<f64>) -> Self {
        let line = (0..(coordinates.len() / dimension) as u32).collect();
        Self { coordinates, lines: vec![line], ..Self::new(dimension) }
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

    /// Adds a face, whose corners the reader has checked or will check. One of two corners is a line.
    #[inline]
    pub fn add_face(&mut self, corners: &[u32]) -> Result<()> {
        match *corners {
            [p, q, r] => self.triangles.push([p, q, r]),
            [] | [_] => {}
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

    pub fn finish(mut self, options: &ReadOptions) -> Result<Loaded> {
        let has_faces = !self.triangles.is_empty() || (self.soup && !self.coordinates.is_empty());
        if self.coordinates.is_empty() {
            return Err(malformed!("the file is empty: it has no triangles and no points"));
        }
        let points = Points::new(self.dimension, std::mem::take(&mut self.coordinates))?;
        let mut named = self.corners.iter().chain(self.lines.iter().flatten());
        if let Some(vertex) = named.find(|&&vertex| vertex as usize >= points.count()) {
            return Err(malformed!("vertex {vertex} is named, but there are only {}, counted from 0", points.count()));
        }
        let shape = if has_faces && !options.curve {
            self.surface(points, options)?.into()
        } else if self.unordered && !options.curve && options.closed.is_none() {
            return Err(unsupported!(
                "by its name the file is a point cloud, with no triangles: reconstruct a surface from it first. \
                 If its rows are a curve, load it as one or name it .csv"
            ));
        } else if self.lines.iter().any(|line| !line.is_empty()) {
            self.curve(&points, options)?.into()
        } else if has_faces {
            return Err(unsupported!("the file holds a surface and no line: load it as a surface"));
        } else {
            return Err(unsupported!(
                "the file is a point cloud: it has no triangles and no lines. Reconstruct a surface from it first, \
                 with MeshLab or CloudCompare for example"
            ));
        };
        Ok(Loaded { shape, unit: self.unit, warnings: self.warnings })
    }

    fn surface(&mut self, points: Points, options: &ReadOptions) -> Result<Surface> {
        let mut crossing = 0;
        for (first, range) in &self.polygons {
            let corners = &self.corners[range.clone()];
            let pieces = &mut self.triangles[*first..][..corners.len() - 2];
            crossing += usize::from(!polygon::triangulate(&points, corners, pieces));
        }
        if crossing > 0 {
            let faces = counted(crossing, "self-crossing polygon");
            self.warnings.push(format!("the triangles of {faces} may differ from what the author saw"));
        }
        if !self.lines.is_empty() {
            self.warnings.push(format!("read the faces and left out {}", counted(self.lines.len(), "line")));
        }
        let weld = finish::welds(options, true)?;
        let surface = if !self.soup {
            Surface::new(points, std::mem::take(&mut self.triangles))?
        } else if points.count() > 3 * MAX_TRIANGLES {
            return Err(MeshError::TooLarge.into());
        } else if weld {
            let (surface, stitches) = mesh::weld_soup(points)?;
            finish::describe(&stitches, &mut self.warnings);
            surface
        } else {
            let triangles = (0..points.count() as u32 / 3).map(|k| [3 * k, 3 * k + 1, 3 * k + 2]).collect();
            Surface::new(points, triangles)?
        };
        finish::surface(surface, weld && !self.soup, options, &mut self.warnings)
    }

    fn curve(&self, points: &Points, options: &ReadOptions) -> Result<Curve> {
        let mut path = chain::join(points, &self.lines)?;
        let returns = path.len() > 2 && path.first() == path.last();
        let closed = options.closed.unwrap_or(returns);
        if closed && returns {
            path.pop();
        }
        let coordinates = path.iter().flat_map(|&vertex| points.get(vertex)).copied().collect();
        Ok(Curve::new(finish::curve_points(Points::new(self.dimension, coordinates)?, options)?, closed)?)
    }
}
