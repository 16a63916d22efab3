//! The two surfaces, and where their sites are in space.

use std::sync::Arc;

use smallvec::SmallVec;

use super::{Home, Site};
use crate::distance::frechet::{WEIGHT_SUM, plane::height};
use crate::{distance::Witness, kernel::Norm, mesh::Surface};

/// A point in the stage's own coordinates.
pub type Position = SmallVec<[f64; 4]>;

/// The operands as the search sees them: side 0 is `a` and side 1 is `b`, moved to the origin and scaled to a
/// diagonal near 1, so that the search's constants mean the same everywhere.
pub struct Stage {
    pub surfaces: [Arc<Surface>; 2],
    pub norm: Norm,
    /// The length, in the surfaces' units, of a stage length of 1. A power of two.
    pub unit: f64,
    origin: Vec<f64>,
}

impl Stage {
    pub fn new(surfaces: [Arc<Surface>; 2], norm: Norm) -> Self {
        let around = surfaces[0].bounding_box().joined(surfaces[1].bounding_box());
        let unit = around.diagonal().max(1e-290).log2().ceil().exp2();
        Self { surfaces, norm, unit, origin: around.min }
    }

    pub fn position(&self, side: usize, site: &Site) -> Position {
        let (mut position, scale) = (Position::from_elem(0.0, self.origin.len()), self.unit.recip());
        for (vertex, weight) in site.entries() {
            let (point, share) = (self.surfaces[side].points().get(vertex), weight as i64 as f64 / WEIGHT_SUM as f64);
            for ((sum, x), origin) in position.iter_mut().zip(point).zip(&self.origin) {
                *sum += share * ((x - origin) * scale);
            }
        }
        position
    }

    /// The site in the surfaces' own coordinates.
    pub fn point(&self, side: usize, site: &Site) -> Vec<f64> {
        match site.as_vertex() {
            Some(vertex) => self.surfaces[side].points().get(vertex).to_vec(),
            None => self.position(side, site).iter().zip(&self.origin).map(|(x, o)| x * self.unit + o).collect(),
        }
    }

    pub fn witness(&self, sites: &[Site; 2]) -> Witness {
        Witness { a: self.point(0, &sites[0]), b: self.point(1, &sites[1]) }
    }

    /// How far apart a site of `a` and a site of `b` are.
    pub fn error(&self, sites: &[Site; 2]) -> f64 {
        self.norm.distance(&self.position(0, &sites[0]), &self.position(1, &sites[1]))
    }

    pub fn corners(&self, side: usize, home: Home) -> [u32; 3] {
        self.surfaces[side].triangles()[home.triangle as usize]
    }

    /// A face's least height as a share of its triangle. Exactly when this is positive does the checker accept it.
    pub fn thickness(&self, side: usize, home: Home, sites: [&Site; 3]) -> f64 {
        let corners = self.corners(side, home);
        let thickness = height(sites.map(|site| site.in_triangle(corners))) / WEIGHT_SUM as f64;
        if home.mirrored { -thickness } else { thickness }
    }
}

pub fn euclidean(p: &[f64], q: &[f64]) -> f64 {
    p.iter().zip(q).map(|(x, y)| (x - y) * (x - y)).sum::<f64>().sqrt()
}
