//! The choices of one try at a patch. No one choice suits every place, so they are drawn at random, more widely after
//! setbacks.

use super::patch::{Flood, Growth, Patch};
use crate::distance::frechet::map::{Frame, Overlay};
use crate::distance::frechet::proxy::Xyz;
use crate::distance::frechet::relief::Base;
use crate::distance::frechet::resumable::Effort;
use crate::mesh::{Operand, VertexId};

/// The most faces of a patch.
const LARGEST_PATCH: f64 = 4000.0;
/// A flood may take this many times as many, since it must hold a whole feature and is quickly pressed.
const FLOOD: usize = 20;

#[derive(Clone, Copy, Debug)]
pub struct Tactics {
    pub faces: usize,
    pub growth: Growth,
    /// If set, the patch is flooded instead.
    pub flood: Option<Flood>,
    pub charted: Operand,
    /// The moving copy keeps each vertex of the map whose error is above this share of the centre's.
    pub keep_above: f64,
    /// How far the map may be changed to simplify the patch, as a share of the centre's error.
    pub tolerance: f64,
    /// The share of the moving copy's edges, longest first, that are split to give it more freedom.
    pub split_share: f64,
    /// Whether vertices on the boundary may slide along it.
    pub slide: bool,
    /// Whether the centre is first dragged toward another partner.
    pub drags: bool,
    /// What the patch is pressed onto. `None` to descend from the map as it is.
    pub base: Option<Base>,
    pub seed: u64,
}

/// For the descent and for each kind of base: how often it was tried lately, and how often that brought much.
#[derive(Clone, Copy, Debug, Default)]
pub struct Record([[f64; 2]; 3]);

impl Record {
    pub fn note(&mut self, tactics: &Tactics, has_helped: bool) {
        let kind = match tactics.base {
            None => 0,
            Some(Base::Chart(_)) => 1,
            Some(Base::Plane(_)) => 2,
        };
        let [tries, successes] = self.0[kind];
        self.0[kind] = [0.97 * tries + 1.0, 0.97 * successes + f64::from(has_helped)];
    }

    /// Each kind in proportion to its success. The descent gets more, since its small gains add up.
    fn draw(&self, random: &mut fastrand::Rng) -> usize {
        let weights = [0, 1, 2].map(|k| (self.0[k][1] + 1.0) / (self.0[k][0] + 3.0) * if k == 0 { 2.5 } else { 1.0 });
        let drawn = random.f64() * weights.iter().sum::<f64>();
        usize::from(drawn > weights[0]) + usize::from(drawn > weights[0] + weights[1])
    }
}

impl Tactics {
    /// The first try at a new map, which settles a plain engraving or extrusion at once.
    pub fn whole_feature(self) -> Self {
        let flood = Some(Flood { level: 0.01, facing: None });
        Self { faces: LARGEST_PATCH as usize, flood, base: Some(Base::Plane(None)), ..self }
    }

    pub fn effort(&self, patch: &Patch) -> Effort {
        200 + patch.faces.len() * if self.base.is_some() { 8 } else { 25 }
    }

    pub fn patch(&self, frame: &Frame, map: &Overlay, centre: VertexId) -> Patch {
        let flooded = self.flood.and_then(|flood| Patch::flood(frame, map, centre, FLOOD * self.faces, flood));
        flooded.unwrap_or_else(|| Patch::grow(frame, map, centre, self.faces, self.growth))
    }

    pub fn draw(
        frame: &Frame,
        map: &Overlay,
        centre: VertexId,
        setbacks: u16,
        record: &Record,
        random: &mut fastrand::Rng,
    ) -> Self {
        let charted = Operand::b_if(random.bool());
        let base = match record.draw(random) {
            0 => None,
            1 => Some(Base::Chart(charted)),
            _ => main_normal(frame, map, centre, random)
                .map(|normal| Base::Plane(Some(normal).filter(|_| random.bool()))),
        };
        let flood = match base {
            Some(Base::Plane(normal)) if random.usize(..4) > 0 => {
                Some(Flood { level: [0.01, 0.1, 0.4][random.usize(..3)], facing: normal.filter(|_| random.bool()) })
            }
            _ => None,
        };
        let least_reach = if base.is_some() { 2.5 } else { 0.6 };
        let reach = (least_reach + 0.45 * f64::from(setbacks)).min((LARGEST_PATCH / 40.0).log2());
        let mut pick = |choices: &[f64]| choices[random.usize(..choices.len())];
        Self {
            growth: Growth { by_length: pick(&[0.0, 0.3, 0.9, 1.0]), along_errors: pick(&[0.0, 0.5, 0.9]) },
            keep_above: pick(&[0.0, 0.5, 0.7, 0.9, 0.97]),
            tolerance: pick(&[0.01, 0.05, 0.25, f64::INFINITY]),
            split_share: if setbacks < 2 { 0.0 } else { pick(&[0.0, 0.0, 0.1, 0.3]) },
            faces: (40.0 * (reach * (1.0 - 0.7 * random.f64())).exp2()) as usize,
            flood,
            charted,
            slide: random.bool(),
            drags: setbacks > 0 && random.bool(),
            base,
            seed: random.u64(..),
        }
    }
}

/// The normal of a triangle near the centre, rather a large one that the centre's error stands upright on.
fn main_normal(frame: &Frame, map: &Overlay, centre: VertexId, random: &mut fastrand::Rng) -> Option<Xyz> {
    if frame.surfaces[Operand::A].dimension() != 3 {
        return None;
    }
    let [a, b] = Operand::BOTH.map(|it| Xyz::from_column_slice(&frame.position(it, &map[centre].locations[it])));
    let (error, mut vertex, mut best) = ((a - b).try_normalize(0.0)?, centre, (0.0, Xyz::zeros()));
    for _ in 0..8 {
        let face = map.face(*random.choice(map.star(vertex))?);
        for area in Operand::BOTH.map(|operand| frame.area_vector(operand, face.parents[operand])) {
            let worth = (0.2 * area.norm() + area.dot(&error).abs()) * random.f64().powi(2);
            if worth > best.0 {
                best = (worth, area);
            }
        }
        vertex = face.corners[random.usize(..3)];
    }
    best.1.try_normalize(1e-150)
}
