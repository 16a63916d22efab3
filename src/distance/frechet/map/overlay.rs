//! A map, as a net that subdivides both surfaces.

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::sheet::AMPLE_THICKNESS;
use super::{Face, Home, NONE, Net, Sheet, Site, Spot, Stage, cut_out};
use crate::distance::frechet::Certificate;

/// A vertex of an overlay: a site of `a` and the site of `b` that it is mapped to.
#[derive(Clone, Copy, Debug)]
pub struct Knot {
    pub sites: [Site; 2],
    /// How far apart the sites are, in stage units.
    pub error: f64,
}

impl Knot {
    pub fn new(stage: &Stage, sites: [Site; 2]) -> Self {
        Self { sites, error: stage.error(&sites) }
    }

    /// From a site on `side` and its partner on the other.
    pub fn from_side(stage: &Stage, side: usize, own: Site, partner: Site) -> Self {
        Self::new(stage, if side == 0 { [own, partner] } else { [partner, own] })
    }
}

/// A piecewise linear map. It is linear on each face, so its error is largest at a knot.
pub type Overlay = Net<Knot, 2>;

/// The knots of an overlay that other pieces are to be joined to.
pub type SiteIndex = FxHashMap<[Site; 2], u32>;

impl Overlay {
    /// The lesser of the face's thicknesses on the two surfaces.
    pub fn thickness(&self, stage: &Stage, face: &Face<2>) -> f64 {
        let on = |side: usize| stage.thickness(side, face.homes[side], face.corners.map(|k| &self[k].sites[side]));
        let on_a = on(0);
        if on_a <= 0.0 { on_a } else { on_a.min(on(1)) }
    }

    /// A copy of connected faces as a map of its own, with each of its knots' numbers here. See [`cut_out`].
    pub fn excerpt(&self, faces: &[u32]) -> Option<(Self, Vec<u32>)> {
        let (copies, knots) = cut_out(faces.iter().map(|&face| *self.face(face)).collect(), |_| false)?;
        Some((Self::new(knots.iter().map(|&knot| self[knot]).collect(), copies), knots))
    }

    /// The map's triangulation of one surface, with a `name` for each knot.
    pub fn sheet(&self, side: usize, name: impl Fn(u32) -> u32) -> Sheet {
        let spots = self.vertices.iter().zip(0..).map(|(knot, number)| Spot::new(knot.sites[side], name(number)));
        let faces = self.faces().map(|face| Face { corners: face.corners, homes: [face.homes[side]] });
        Sheet::new(spots.collect(), faces)
    }

    pub fn is_valid(&self, stage: &Stage) -> bool {
        self.faces().all(|face| self.thickness(stage, face) > 0.0)
    }

    /// Brings the errors up to date after the surfaces' vertices have moved.
    pub fn measure(&mut self, stage: &Stage) {
        self.vertices.par_iter_mut().for_each(|knot| knot.error = stage.error(&knot.sites));
    }

    pub fn worst(&self) -> Option<u32> {
        self.alive().max_by(|&one, &other| self[one].error.total_cmp(&self[other].error))
    }

    pub fn largest_error(&self) -> f64 {
        self.worst().map_or(0.0, |knot| self[knot].error)
    }

    /// Removes those of the `spare` knots that neither surface needs. That can only lower the largest error.
    pub fn simplify(&mut self, stage: &Stage, spare: &[u32]) {
        let thickness = |overlay: &Self, face: &Face<2>| overlay.thickness(stage, face);
        let allowed =
            |from: &Knot, into: &Knot| (0..2).all(|side| into.sites[side].is_on_simplex_of(&from.sites[side]));
        let thicker = |overlay: &Self, new: [&Face<2>; 2], old: [&Face<2>; 2]| {
            let thinnest = |faces: [&Face<2>; 2]| thickness(overlay, faces[0]).min(thickness(overlay, faces[1]));
            thinnest(new) > (1.5 * thinnest(old)).max(0.0)
        };
        // A knot that is a vertex of a surface, or a crossing of two edges, can seldom go.
        let may_go = |overlay: &Self, knot: u32| {
            overlay.neighbours(knot).iter().any(|&into| allowed(&overlay[knot], &overlay[into]))
        };
        let mut left: Vec<u32> = spare.iter().copied().filter(|&knot| may_go(self, knot)).collect();
        left.sort_by(|&one, &other| self[other].error.total_cmp(&self[one].error));
        for _ in 0..3 {
            left.retain(|&knot| !self.dissolve(knot, allowed, thickness, AMPLE_THICKNESS));
            for &knot in &left {
                self.neighbours(knot).into_iter().for_each(|other| _ = self.flip([knot, other], thicker));
            }
        }
        let faces = spare.iter().flat_map(|&knot| {
            self.star(knot).iter().map(|&face| self.face(face)).filter(move |face| face.corners[0] == knot)
        });
        let thin = faces.filter(|face| thickness(self, face) < AMPLE_THICKNESS);
        thin.flat_map(Face::edges).collect::<Vec<_>>().into_iter().for_each(|edge| _ = self.flip(edge, thicker));
    }

    /// Adds the faces of `piece`. Its knots are joined to the indexed ones, and the rest are added.
    pub fn absorb(&mut self, piece: &Self, index: &mut SiteIndex) {
        let mut number = vec![NONE; piece.vertices.len()];
        for knot in piece.alive() {
            number[knot as usize] = *index.entry(piece[knot].sites).or_insert_with(|| self.add_vertex(piece[knot]));
        }
        piece
            .faces()
            .for_each(|face| self.add_face(Face { corners: face.corners.map(|k| number[k as usize]), ..*face }));
    }

    /// Appends the map to a certificate's points and faces.
    pub fn write_into(&self, certificate: &mut Certificate) {
        let mut number = vec![NONE; self.vertices.len()];
        certificate.points.reserve(self.alive().count());
        certificate.faces.reserve(self.face_count());
        for knot in self.alive() {
            number[knot as usize] = certificate.points.len() as u32;
            certificate.points.push(self[knot].sites.map(|site| site.place()));
        }
        certificate.faces.extend(self.faces().map(|&face| {
            let face = if face.homes[0].mirrored { face.reversed() } else { face };
            let [p, q, r] = face.corners.map(|knot| number[knot as usize]);
            [p, q, r, face.homes[0].triangle, face.homes[1].triangle]
        }));
    }

    /// The map of a certificate that the checker has accepted, as one overlay for each part of `a`.
    pub fn read_parts(stage: &Stage, certificate: &Certificate) -> Vec<Self> {
        let topology = stage.surfaces[0].topology();
        let mut parts = vec![Self::default(); topology.parts.len()];
        let mut number = vec![NONE; certificate.points.len()];
        for &[p, q, r, on_a, on_b] in &certificate.faces {
            let part = &mut parts[topology.part_of_triangle[on_a as usize] as usize];
            let corners = [p, q, r].map(|point| {
                if number[point as usize] == NONE {
                    let sites = certificate.points[point as usize].map(Site::from_place);
                    number[point as usize] = part.add_vertex(Knot::new(stage, sites));
                }
                number[point as usize]
            });
            let homes = [(0, on_a), (1, on_b)].map(|(side, triangle)| {
                let sites = corners.map(|knot| &part[knot].sites[side]);
                Home { triangle, mirrored: stage.thickness(side, Home { triangle, mirrored: false }, sites) < 0.0 }
            });
            part.add_face(Face { corners, homes });
        }
        parts
    }
}
