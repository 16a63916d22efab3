//! From a patch to a better one: one side is laid out as a chart, and the other is moved over it.

use super::chart::lay_out;
use super::descent::Descent;
use super::patch::{Growth, Patch};
use super::samples::Sampler;
use crate::distance::frechet::map::{NONE, Overlay, Position, Sheet, SiteIndex, Spot, Stage};
use crate::distance::frechet::plane::{Layout, Xy, jiggle, minus, superpose};
use crate::kernel::point_to_simplex;

/// The most faces of a patch.
const LARGEST_PATCH: f64 = 4000.0;
const PINNED: Xy = [0.0, 0.0];
const SLIDING: Xy = [1.0, 0.0];
const FREE: Xy = [1.0, 1.0];

/// The choices of one try. No one choice suits every place, so they are drawn at random, more widely after setbacks.
#[derive(Clone, Copy, Debug)]
pub struct Tactics {
    pub faces: usize,
    pub growth: Growth,
    chart_side: usize,
    /// The mover keeps a vertex at each knot whose error is above this share of the centre's.
    keep_above: f64,
    /// The share of the mover's edges, longest first, that are split to give it more freedom.
    split_share: f64,
    /// Whether knots on the boundary may slide along it.
    slide: bool,
    /// Whether the centre is first drawn toward another partner.
    lure: bool,
    seed: u64,
}

impl Tactics {
    pub fn draw(setbacks: u16, random: &mut fastrand::Rng) -> Self {
        let reach = (0.6 + 0.45 * f64::from(setbacks)).min((LARGEST_PATCH / 40.0).log2());
        let mut pick = |choices: &[f64]| choices[random.usize(..choices.len())];
        Self {
            growth: Growth { by_length: pick(&[0.0, 0.3, 0.9, 1.0]), along_errors: pick(&[0.0, 0.5, 0.9]) },
            keep_above: pick(&[0.0, 0.5, 0.7, 0.9, 0.97]),
            split_share: if setbacks < 2 { 0.0 } else { pick(&[0.0, 0.0, 0.1, 0.3]) },
            faces: (40.0 * (reach * (1.0 - 0.7 * random.f64())).exp2()) as usize,
            chart_side: random.usize(..2),
            slide: random.bool(),
            lure: setbacks > 0 && random.bool(),
            seed: random.u64(..),
        }
    }
}

/// A map with the patch's rim whose new knots all beat the centre, and the largest of their errors.
pub fn rework(stage: &Stage, patch: &Patch, tactics: &Tactics, target: f64) -> Option<(Overlay, f64)> {
    let (disc, sides) = (&patch.disc, [tactics.chart_side, 1 - tactics.chart_side]);
    let mut random = fastrand::Rng::with_seed(tactics.seed);
    let (rim, straight) = rim_from_boundary(patch, tactics.slide);
    let mut freedom = vec![FREE; disc.vertices.len()];
    for (k, &knot) in rim.iter().enumerate() {
        freedom[knot as usize] = if 0 < k && k < straight { SLIDING } else { PINNED };
    }
    if freedom[patch.centre_in_disc as usize] == PINNED {
        return None;
    }
    let mut sheets = sides.map(|side| {
        let mut sheet = disc.sheet(side, |knot| knot);
        sheet.split_chords(|vertex| straight > 0 && rim[..=straight].contains(&vertex));
        sheet
    });
    let freedom_of = |spot: &Spot| freedom.get(spot.name as usize).copied().unwrap_or(FREE);
    let [chart, mover] = &mut sheets;
    if !lay_out(stage, sides[0], chart, &rim, straight) {
        return None;
    }
    mover.vertices.iter_mut().zip(&chart.vertices).for_each(|(spot, laid)| spot.at = laid.at);
    let is_spare = |vertex: u32, keep_above: f64| {
        let error = disc.vertices.get(vertex as usize).map_or(0.0, |knot| knot.error);
        freedom.get(vertex as usize) != Some(&PINNED) && error <= keep_above * patch.error
    };
    chart.simplify(stage, sides[0], |vertex| is_spare(vertex, f64::MAX));
    mover.simplify(stage, sides[1], |vertex| is_spare(vertex, tactics.keep_above));
    split_longest(mover, tactics.split_share);
    let mut sheets = sheets.map(|sheet| sheet.compacted());
    let freedoms = sheets.each_ref().map(|sheet| sheet.vertices.iter().map(freedom_of).collect::<Vec<_>>());
    jiggle(&mut sheets[1], |vertex| freedoms[1][vertex as usize], 0.02, &mut random);

    let pinned = freedoms.each_ref().map(|all| all.iter().map(|&freedom| freedom == PINNED).collect::<Vec<_>>());
    let positions = [0, 1].map(|k| sheets[k].positions(stage, sides[k]));
    let layouts = sheets.each_ref().map(Layout::new);
    let centre = sheets[1].alive().find(|&vertex| sheets[1][vertex].name == patch.centre_in_disc);
    let lure = centre.filter(|_| tactics.lure).and_then(|centre| {
        let partner =
            nearer_partner(stage, &layouts[0], &positions[0], &positions[1][centre as usize], patch.error, &mut random);
        Some((centre, partner?))
    });
    let mut descent =
        Descent::new(Sampler::new(layouts, positions, [&pinned[0], &pinned[1]], stage.norm)?, &freedoms[1]);
    if let Some((centre, partner)) = lure {
        descent.drag(centre, partner)?;
    }
    let power = (6.0 * target / (patch.error - target).max(1e-300)).clamp(6.0, 32.0);
    let places = descent.minimise(power, 0.8 * target)?;
    sheets[1].vertices.iter_mut().zip(places).for_each(|(spot, at)| spot.at = at);

    let sliders = [0, 1].map(|k| {
        (0..freedoms[k].len())
            .filter(|&v| freedoms[k][v] == SLIDING)
            .map(|v| sheets[k].vertices[v].at)
            .collect::<Vec<_>>()
    });
    (0..2).try_for_each(|k| split_axis(&mut sheets[k], &sliders[1 - k]))?;
    let mut piece = superpose(stage, [&sheets[sides[0]], &sheets[sides[1]]], usize::MAX)?;
    let kept: SiteIndex = rim.iter().filter(|&&k| freedom[k as usize] == PINNED).map(|&k| (disc[k].sites, k)).collect();
    let new: Vec<u32> = piece.alive().filter(|&knot| !kept.contains_key(&piece[knot].sites)).collect();
    piece.simplify(stage, &new);
    let error =
        new.into_iter().filter(|&knot| !piece.star(knot).is_empty()).map(|knot| piece[knot].error).fold(0.0, f64::max);
    (error < patch.error * (1.0 - 1e-7) && piece.is_valid(stage)).then_some((piece, error))
}

/// A place in the chart that is nearer to `centre` than `error`, if there is one.
/// A spike over a hollow has several locally nearest partners, and no descent leads from one to another.
fn nearer_partner(
    stage: &Stage,
    chart: &Layout,
    positions: &[Position],
    centre: &[f64],
    error: f64,
    random: &mut fastrand::Rng,
) -> Option<Xy> {
    let offer = |face: &[u32; 3]| {
        let gap = point_to_simplex(stage.norm, centre, &face.map(|corner| &positions[corner as usize][..]));
        let place = [0, 1].map(|axis| (0..3).map(|k| gap.weights[k] * chart.at[face[k] as usize][axis]).sum());
        (gap.upper < 0.995 * error).then(|| (gap.upper * (1.0 + 0.3 * random.f64()), place))
    };
    chart.faces.iter().filter_map(offer).min_by(|one, other| one.0.total_cmp(&other.0)).map(|offer| offer.1)
}

/// The patch's rim, and how many of its first edges are a stretch of the boundary on which knots slide.
fn rim_from_boundary(patch: &Patch, slide: bool) -> (Vec<u32>, usize) {
    let mut rim = patch.disc.rims().swap_remove(0);
    let count = rim.len();
    let is_open = |k: usize| patch.on_boundary[rim[k % count] as usize];
    let error = |k: &usize| patch.disc[rim[*k]].error;
    let worst =
        (0..count).filter(|&k| is_open(k) && is_open(k + count - 1)).max_by(|x, y| error(x).total_cmp(&error(y)));
    let Some(worst) = worst.filter(|worst| slide || error(worst) == patch.error) else { return (rim, 0) };
    let reach = (count - 2).min(3 * count / 4) / 2;
    let before = (1..=reach).take_while(|k| is_open(worst + count - k)).count();
    let after = (0..reach).take_while(|k| is_open(worst + k)).count();
    rim.rotate_left((worst + count - before) % count);
    (rim, before + after)
}

fn split_longest(sheet: &mut Sheet, share: f64) {
    let mut edges = if share > 0.0 { sheet.inner_edges() } else { Vec::new() };
    let square = |&[p, q]: &[u32; 2]| minus(sheet[p].at, sheet[q].at).iter().map(|x| x * x).sum::<f64>();
    edges.sort_by(|one, other| square(other).total_cmp(&square(one)));
    edges.truncate((share * edges.len() as f64) as usize);
    edges.into_iter().for_each(|edge| _ = sheet.split_at(edge, 0.5));
}

/// Gives the sheet's stretch of rim on the x axis a vertex at each of `places`.
fn split_axis(sheet: &mut Sheet, places: &[Xy]) -> Option<()> {
    let mut next = if places.is_empty() { Vec::new() } else { sheet.rim_successors() };
    for &place in places {
        let holds = |&(from, to): &(u32, u32)| {
            to != NONE
                && [sheet[from].at[1], sheet[to].at[1]] == [0.0; 2]
                && (place[0] - sheet[from].at[0]) * (sheet[to].at[0] - place[0]) > 0.0
        };
        let (from, to) = (0..).zip(next.iter().copied()).find(holds)?;
        let middle = sheet.split_at([from, to], (place[0] - sheet[from].at[0]) / (sheet[to].at[0] - sheet[from].at[0]));
        sheet[middle].at = place;
        next[from as usize] = middle;
        next.push(to);
    }
    Some(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::distance::frechet::map::{Face, Home, Site};

    #[test]
    fn a_rim_on_the_axis_is_split_whichever_way_it_runs() {
        for sign in [1.0, -1.0] {
            let spot =
                |(at, vertex): (Xy, u32)| Spot { at: at.map(|x| sign * x), ..Spot::new(Site::vertex(vertex), NONE) };
            let spots = [[0.0, 0.0], [1.0, 0.0], [0.0, 1.0]].into_iter().zip(0..).map(spot);
            let face = Face { corners: [0, 1, 2], homes: [Home { triangle: 0, mirrored: false }] };
            let mut sheet = Sheet::new(spots.collect(), [face]);
            assert!(split_axis(&mut sheet, &[[0.25 * sign, 0.0], [0.5 * sign, 0.0]]).is_some());
            assert!(sheet.face_count() == 3 && sheet.is_embedded());
        }
    }
}
