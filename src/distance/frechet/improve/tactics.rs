//! The choices of one try at a patch. No one choice suits every place, so they are drawn at random, more widely after
//! setbacks.

use super::patch::Growth;
use super::reset::{Reset, area_vector};
use crate::distance::frechet::build::Xyz;
use crate::distance::frechet::map::{Frame, Overlay};
use crate::mesh::{Operand, VertexId};

/// The most faces of a patch.
const LARGEST_PATCH: f64 = 4000.0;

#[derive(Clone, Copy, Debug)]
pub struct Tactics {
    pub faces: usize,
    pub growth: Growth,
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
    /// `None` to start from the map as it is.
    pub reset: Option<Reset>,
    pub seed: u64,
}

/// For no reset and for each kind of one: how often it was tried lately, and how often that brought much.
#[derive(Clone, Copy, Debug, Default)]
pub struct Record([[f64; 2]; 3]);

impl Record {
    pub fn note(&mut self, tactics: &Tactics, has_helped: bool) {
        let kind = match tactics.reset {
            None => 0,
            Some(Reset::Nearest) => 1,
            Some(Reset::Projected { .. }) => 2,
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
    pub fn draw(
        frame: &Frame,
        map: &Overlay,
        centre: VertexId,
        setbacks: u16,
        record: &Record,
        random: &mut fastrand::Rng,
    ) -> Self {
        let flatness = [0.0002, 0.002, 0.02][random.usize(..3)];
        let reset = match record.draw(random) {
            0 => None,
            1 => Some(Reset::Nearest),
            _ => main_normal(frame, map, centre, random).map(|along| Reset::Projected { along, flatness }),
        };
        let facing = if let Some(Reset::Projected { along, .. }) = reset { Some(along) } else { None };
        let least_reach = if reset.is_some() { 2.5 } else { 0.6 };
        let reach = (least_reach + 0.45 * f64::from(setbacks)).min((LARGEST_PATCH / 40.0).log2());
        let mut pick = |choices: &[f64]| choices[random.usize(..choices.len())];
        Self {
            growth: Growth { by_length: pick(&[0.0, 0.3, 0.9, 1.0]), along_errors: pick(&[0.0, 0.5, 0.9]), facing },
            keep_above: match reset {
                None => pick(&[0.0, 0.5, 0.7, 0.9, 0.97]),
                Some(Reset::Nearest) => pick(&[0.5, f64::MAX]),
                Some(Reset::Projected { .. }) => f64::MAX,
            },
            tolerance: if reset.is_some() { f64::INFINITY } else { pick(&[0.01, 0.05, 0.25, f64::INFINITY]) },
            split_share: if setbacks < 2 || reset.is_some() { 0.0 } else { pick(&[0.0, 0.0, 0.1, 0.3]) },
            faces: (40.0 * (reach * (1.0 - 0.7 * random.f64())).exp2()) as usize,
            charted: Operand::b_if(random.usize(..2) == 1),
            slide: reset.is_none() && random.bool(),
            drags: reset.is_none() && setbacks > 0 && random.bool(),
            reset,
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
        for area in Operand::BOTH.map(|operand| area_vector(frame, operand, face.parents[operand])) {
            let worth = (0.2 * area.norm() + area.dot(&error).abs()) * random.f64().powi(2);
            if worth > best.0 {
                best = (worth, area);
            }
        }
        vertex = face.corners[random.usize(..3)];
    }
    best.1.try_normalize(1e-150)
}
