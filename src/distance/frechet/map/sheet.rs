//! A piece of one surface, which can be laid out in the plane.

use super::{Face, Home, NONE, Net, Position, Site, Stage, cut_out};
use crate::distance::frechet::plane::{Xy, height, lerp, turn};
use crate::distance::frechet::task::breathe;

/// Faces this thick, as a share of their triangle, are in no danger from rounding.
pub const AMPLE_THICKNESS: f64 = 1e-7;

/// A vertex of a sheet.
#[derive(Clone, Copy, Debug)]
pub struct Spot {
    pub site: Site,
    /// Where the current layout has it.
    pub at: Xy,
    /// A name that it shares with its partner on a sheet of the other surface, or `NONE`.
    pub name: u32,
}

impl Spot {
    pub fn new(site: Site, name: u32) -> Self {
        Self { site, at: [0.0; 2], name }
    }

    fn may_merge_into(&self, other: &Self) -> bool {
        other.site.is_on_simplex_of(&self.site)
    }
}

/// A piece of one surface, subdivided so that every face lies in one triangle.
pub type Sheet = Net<Spot, 1>;

impl Sheet {
    /// Some triangles of a surface, with their vertices numbered as they appear.
    pub fn of_triangles(stage: &Stage, side: usize, triangles: &[u32], mirrored: bool) -> Self {
        let (mut sheet, mut local) = (Self::default(), rustc_hash::FxHashMap::default());
        for &triangle in triangles {
            let home = Home { triangle, mirrored: false };
            let corners = stage.corners(side, home).map(|vertex| {
                *local.entry(vertex).or_insert_with(|| sheet.add_vertex(Spot::new(Site::vertex(vertex), NONE)))
            });
            let face = Face { corners, homes: [home] };
            sheet.add_face(if mirrored { face.reversed() } else { face });
        }
        sheet
    }

    /// See [`cut_out`].
    pub fn cut_out(
        faces: Vec<Face<1>>,
        spot: impl Fn(u32) -> Spot,
        is_seam: impl Fn([u32; 2]) -> bool,
    ) -> Option<Self> {
        let (faces, origins) = cut_out(faces, is_seam)?;
        Some(Self::new(origins.into_iter().map(spot).collect(), faces))
    }

    pub fn reversed(&self) -> Self {
        Self::new(self.vertices.clone(), self.faces().map(|face| face.reversed()))
    }

    pub fn positions(&self, stage: &Stage, side: usize) -> Vec<Position> {
        self.vertices.iter().map(|spot| stage.position(side, &spot.site)).collect()
    }

    pub fn split_at(&mut self, [p, q]: [u32; 2], share: f64) -> u32 {
        let site = Site::between(self[p].site, self[q].site, share);
        self.split([p, q], Spot { site, at: lerp(self[p].at, self[q].at, share), name: NONE })
    }

    /// Splits the inner edges that join two of the given vertices.
    pub fn split_chords(&mut self, among: impl Fn(u32) -> bool) {
        for edge in self.inner_edges().into_iter().filter(|edge| edge.iter().all(|&vertex| among(vertex))) {
            self.split_at(edge, 0.5);
        }
    }

    pub fn laid_out(&self, face: &Face<1>) -> [Xy; 3] {
        face.corners.map(|corner| self[corner].at)
    }

    /// Whether every face runs anticlockwise in the plane.
    pub fn is_embedded(&self) -> bool {
        self.faces().all(|face| turn(self.laid_out(face)) > 0.0)
    }

    /// The lesser of the face's thickness on the surface and in a layout of about unit size.
    fn thickness(&self, stage: &Stage, side: usize, face: &Face<1>) -> f64 {
        let in_plane = height(self.laid_out(face));
        if in_plane <= 0.0 {
            return in_plane;
        }
        in_plane.min(self.thickness_on_surface(stage, side, face))
    }

    fn thickness_on_surface(&self, stage: &Stage, side: usize, face: &Face<1>) -> f64 {
        stage.thickness(side, face.homes[0], face.corners.map(|corner| &self[corner].site))
    }

    /// The sheet with only the surface's own vertices inside its rim. Each edge that a mark adds would cross many others.
    pub async fn without_marks(mut self, stage: &Stage, side: usize) -> Self {
        let thickness = |sheet: &Self, face: &Face<1>| sheet.thickness_on_surface(stage, side, face);
        let is_mark = |&vertex: &u32| self[vertex].site.as_vertex().is_none() && !self.is_on_rim(vertex);
        let mut marks: Vec<u32> = self.alive().filter(is_mark).collect();
        for _ in 0..4 {
            let mut left = Vec::new();
            for chunk in marks.chunks(20_000) {
                let stays = |&&mark: &&u32| !self.dissolve(mark, Spot::may_merge_into, thickness, AMPLE_THICKNESS);
                left.extend(chunk.iter().filter(stays));
                breathe().await;
            }
            marks = left;
        }
        self.compacted()
    }

    /// Removes those of the `spare` vertices that the surface and the layout can do without, and evens out the rest.
    pub fn simplify(&mut self, stage: &Stage, side: usize, spare: impl Fn(u32) -> bool) {
        let thickness = |sheet: &Self, face: &Face<1>| sheet.thickness(stage, side, face);
        for _ in 0..2 {
            let spares: Vec<u32> = self.alive().filter(|&v| spare(v) && self[v].site.as_vertex().is_none()).collect();
            for vertex in spares {
                self.dissolve(vertex, Spot::may_merge_into, thickness, AMPLE_THICKNESS);
            }
            self.even_out(stage, side);
        }
    }

    /// Flips edges that are not the surface's own toward well-shaped faces in the plane.
    pub fn even_out(&mut self, stage: &Stage, side: usize) {
        let better = |sheet: &Self, new: [&Face<1>; 2], old: [&Face<1>; 2]| {
            let shape = |face: &Face<1>| {
                let corners = sheet.laid_out(face);
                height(corners) * height(corners).abs() / turn(corners).abs().max(f64::MIN_POSITIVE)
            };
            let thinnest = |faces: [&Face<1>; 2]| {
                sheet.thickness(stage, side, faces[0]).min(sheet.thickness(stage, side, faces[1]))
            };
            shape(new[0]).min(shape(new[1])) > 1.01 * shape(old[0]).min(shape(old[1]))
                && thinnest(new) > AMPLE_THICKNESS.min(thinnest(old)).max(0.0)
        };
        for _ in 0..3 {
            let edges: Vec<[u32; 2]> = self.faces().flat_map(Face::edges).filter(|[p, q]| p < q).collect();
            if edges.into_iter().filter(|&edge| self.flip(edge, better)).count() == 0 {
                break;
            }
        }
    }
}
