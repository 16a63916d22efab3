//! The proof of each pair's status.
//!
//! Parts of one class need no search. Any other pair needs a list of changes, which the caller works out, so that it
//! can cache and schedule each. Where many copies of one shape became copies of another, one list links them all.

use std::collections::HashMap;

use nalgebra::Matrix4;

use super::alignment;
use super::assembly::{Assembly, Part};
use super::congruence::{MATRIX_ROUNDING, noise};
use super::instances::{Instance, Link, instances};
use super::names::likeness;
use super::pairing::Pairing;
use super::part_report::{PartReport, PartStatus};
use crate::advice::Advice;
use crate::align::Motion;
use crate::diff::threshold::default_threshold;
use crate::diff::{ChangeKind, DiffOptions, DiffReport};
use crate::distance::StopCause;
use crate::error::{Error, ErrorKind, Result};
use crate::formats::Unit;
use crate::mesh::{BoundingBox, Points, Surface, UnreadablePart};
use crate::pair::{Deviation, Pair, Revision};

/// A list that is to link copies proves this share of the threshold. The rest is for their placements' rounding.
const LINKING: f64 = 0.9;
/// Placements in single precision are off by up to this share of the coordinates.
const PLACING: f64 = 2e-6;

/// The work on two assemblies. It has a report on every part at every moment.
pub struct PartSearch {
    /// The assemblies' boxes, with all that is said of the files, and the motion of the whole.
    pub outlines: Pair,
    pub(super) options: DiffOptions,
    pub(super) reports: Vec<PartReport>,
    pub(super) compares_materials: bool,
    /// The first reports are theirs.
    pairs: Vec<([Instance; 2], State)>,
}

#[derive(Clone, Copy)]
enum State {
    Due(Step),
    Asked(Step),
    /// For the list that may link its shapes.
    Waiting,
    Settled,
}

/// What a list is asked for.
#[derive(Clone, Copy)]
enum Step {
    Link,
    Aligned,
    /// Whether the parts coincide as they lie, though this motion is proven to take one to the other.
    InPlace(Motion),
}

/// A list of changes that the search needs.
pub struct PartRequest {
    /// The place of its report.
    pub number: usize,
    pub options: DiffOptions,
    pub parts: [Part; 2],
    unit: Option<Unit>,
}

impl PartRequest {
    /// Places the two parts.
    pub fn pair(&self) -> Result<Pair> {
        Ok(Pair { unit: self.unit, ..Pair::of(self.parts[0].placed()?, self.parts[1].placed()?) })
    }
}

impl PartSearch {
    /// Brings `b` to the unit and the frame of `a`, and pairs the parts. The warnings call the two by their `names`.
    pub fn new([a, b]: [&Assembly; 2], names: &[String; 2], options: &DiffOptions, advice: Advice) -> Result<Self> {
        options.check_boxes(3)?;
        if options.only.is_some() {
            return Err(Error::invalid("only: parts are compared both ways; list the changes of the whole instead"));
        }
        let mut outlines = Pair::new([outline(a, &names[0])?, outline(b, &names[1])?], names, advice)?;
        let b = &b.clone().transformed(&b.notes.conversion_to(&a.notes))?;
        let [old, mut new] = instances([a, b]);
        // A slicer lays its plates out anew whenever there is one more.
        let has_plates = b.parts.iter().any(|part| part.plate != b.parts[0].plate);
        outlines.motion = (options.align && !has_plates).then(|| alignment::of_whole([&old, &new])).flatten();
        if let Some(motion) = &outlines.motion {
            new = new.iter().map(|it| it.moved(motion)).collect();
        }
        let (sides, mut is_taken) = ([&old[..], &new[..]], [vec![false; old.len()], vec![false; new.len()]]);
        let unreadable = unreadable([&a.unreadable, &b.unreadable], sides, &mut is_taken, names);
        let mut pairing = Pairing::new(sides, is_taken);
        pairing.pairs.sort_unstable_by_key(|&[_, j]| j);

        let pairs =
            Vec::from_iter(pairing.pairs.iter().map(|&[i, j]| ([old[i].clone(), new[j].clone()], State::Waiting)));
        let undecided = |([a, b], _): &([Instance; 2], _)| PartReport::new([Some(a), Some(b)], PartStatus::Undecided);
        let mut reports = Vec::from_iter(pairs.iter().map(undecided));
        let alone = |side: usize, k: usize| match side {
            0 => PartReport::new([Some(&old[k]), None], PartStatus::Removed),
            _ => PartReport::new([None, Some(&new[k])], PartStatus::Added),
        };
        for group in &pairing.regroupings {
            let (whole, count) = (reports.len(), group.pieces.len());
            reports.push(PartReport {
                regrouped: (whole + 1..=whole + count).collect(),
                ..alone(group.side, group.whole)
            });
            reports.extend(
                group.pieces.iter().map(|&k| PartReport { regrouped: vec![whole], ..alone(1 - group.side, k) }),
            );
        }
        for side in 0..2 {
            reports.extend(pairing.left(side).into_iter().map(|k| alone(side, k)));
        }
        reports.extend(unreadable);
        let compares_materials = a.format == b.format;
        let mut search = Self { outlines, options: options.clone(), reports, compares_materials, pairs };
        search.plan();
        Ok(search)
    }

    fn plan(&mut self) {
        let mut groups = HashMap::<_, Vec<usize>>::new();
        for number in 0..self.pairs.len() {
            let [a, b] = &self.pairs[number].0;
            match a.link(b) {
                Some(link) => self.settle(number, link),
                None if a.kind == b.kind => groups.entry(self.classes(number)).or_default().push(number),
                None => self.pairs[number].1 = State::Due(Step::Aligned),
            }
        }
        for group in groups.into_values() {
            self.pairs[group[0]].1 = State::Due(if group.len() > 1 { Step::Link } else { Step::Aligned });
        }
    }

    fn classes(&self, number: usize) -> [usize; 2] {
        self.pairs[number].0.each_ref().map(|it| it.membership.class)
    }

    /// The default goes by the part's own size, and allows for the files' rounding.
    fn threshold(&self, number: usize) -> f64 {
        let [a, b] = self.pairs[number].0.each_ref().map(|it| &*it.part.prototype);
        let deviation = a.revision.deviation.length + b.revision.deviation.length;
        let default = || default_threshold(a.surface(), b.surface(), deviation).max(2.0 * noise(a, b));
        self.options.threshold.unwrap_or_else(default)
    }

    /// Settles a pair whose shapes are linked, unless only a list can.
    fn settle(&mut self, number: usize, link: Link) {
        let (threshold, pair) = (self.threshold(number), self.pairs[number].0.each_ref());
        // Without a threshold a motion counts however small it is, as a dimension does. That of the whole is less exact.
        let rounding = 2.0 * noise(&pair[0].part.prototype, &pair[1].part.prototype)
            + PLACING * (pair[0].centroid.norm() + pair[0].size());
        let is_exact = self.options.threshold.is_none() && self.outlines.motion.is_none();
        let limit = if is_exact { threshold.min(link.error + rounding) } else { threshold };
        let is_in_place = link.distance(pair, &Motion::identity()) <= limit;
        let mut motions = is_in_place.then(Motion::identity).into_iter().chain(link.motions(pair));
        match motions.find(|motion| link.distance(pair, motion) <= threshold) {
            Some(motion) if motion == Motion::identity() => self.conclude(number, PartStatus::Same, None, threshold),
            Some(motion) => {
                // Vertices that correspond show a mere translation for what it is.
                let may_coincide = motion.rotation != Motion::identity().rotation || link.error > rounding;
                self.has_moved(number, motion, threshold, may_coincide);
            }
            None => self.pairs[number].1 = State::Due(Step::Aligned),
        }
    }

    /// The motion is proven. But a symmetric part may coincide without it too.
    fn has_moved(&mut self, number: usize, motion: Motion, threshold: f64, may_coincide: bool) {
        self.conclude(number, PartStatus::Moved, Some(motion), threshold);
        let ([a, b], state) = &mut self.pairs[number];
        if may_coincide && a.gap(b) <= a.tolerance() + 2.0 * threshold {
            (*state, self.reports[number].status) = (State::Due(Step::InPlace(motion)), PartStatus::Undecided);
        }
    }

    fn conclude(&mut self, number: usize, status: PartStatus, motion: Option<Motion>, threshold: f64) {
        let (([a, _], state), report) = (&mut self.pairs[number], &mut self.reports[number]);
        (*state, report.status, report.threshold, report.own_motion) =
            (State::Settled, status, Some(threshold), motion);
        report.shift = motion.map(|motion| (motion.inverse().apply(a.centroid) - a.centroid).into());
        report.motion = motion.map(|own| self.outlines.motion.map_or(own, |whole| whole.then(&own)));
    }

    /// The lists that are needed and have not been asked for yet, the smallest first.
    pub fn requests(&mut self) -> Vec<PartRequest> {
        let mut requests = Vec::new();
        for number in 0..self.pairs.len() {
            let (pair, State::Due(step)) = &self.pairs[number] else { continue };
            let (parts, step) = (pair.each_ref().map(|it| it.part.clone()), *step);
            let options = DiffOptions { align: !matches!(step, Step::InPlace(_)), ..self.options.clone() };
            let options = match step {
                Step::Link => options.with_threshold(LINKING * self.threshold(number)),
                _ => options,
            };
            self.pairs[number].1 = State::Asked(step);
            requests.push(PartRequest { number, options, parts, unit: self.outlines.unit });
        }
        requests.sort_by_key(|request| request.parts[0].prototype.surface().triangles().len());
        requests
    }

    /// Takes the answer to a request, with the cause if its work stopped early.
    pub fn record(&mut self, number: usize, answer: Result<(DiffReport, Option<StopCause>)>) {
        let State::Asked(step) = self.pairs[number].1 else { return };
        let differs = |report: &DiffReport| {
            let counts = |displacement: f64| self.options.threshold.is_none_or(|threshold| displacement > threshold);
            report.list.changes.iter().any(|change| change.kind != ChangeKind::Unexamined)
                || report.list.dimensions.all.iter().any(|dimension| counts(dimension.displacement))
                || (report.list.scale.is_some() && self.options.threshold.is_none())
        };
        let is_final = |stopped_by: &Option<StopCause>| matches!(stopped_by, None | Some(StopCause::Exhaustion));
        let unchanged =
            answer.as_ref().ok().filter(|(it, end)| is_final(end) && it.list.changes.is_empty() && !differs(it));
        match (step, unchanged.map(|(report, _)| report)) {
            (Step::Link, report) => self.link_copies(number, report.filter(|it| it.list.subthreshold.is_none())),
            (Step::InPlace(motion), None) => {
                let threshold = self.reports[number].threshold.expect("the motion has been proven");
                // Where the list has failed, the part is still proven to be the same after its motion.
                let stopped_by = answer.ok().filter(|(report, _)| !differs(report)).and_then(|(_, cause)| cause);
                let status = if stopped_by.is_some() { PartStatus::Undecided } else { PartStatus::Moved };
                self.conclude(number, status, Some(motion), threshold);
                self.reports[number].stopped_by = stopped_by;
            }
            (_, Some(report)) => {
                self.reports[number].subthreshold = report.list.subthreshold.clone();
                match report.motion {
                    Some(motion) => self.has_moved(number, motion, report.list.threshold, true),
                    None => self.conclude(number, PartStatus::Same, None, report.list.threshold),
                }
            }
            (Step::Aligned, None) => match answer {
                Ok((report, stopped_by)) => {
                    let status = if differs(&report) { PartStatus::Changed } else { PartStatus::Undecided };
                    self.conclude(number, status, report.motion, report.list.threshold);
                    (self.reports[number].diff, self.reports[number].stopped_by) = (Some(report), stopped_by);
                }
                Err(error) => {
                    (self.pairs[number].1, self.reports[number].reason) = (State::Settled, Some(error.message))
                }
            },
        }
    }

    /// With the report that the first pair is unchanged, settles all pairs of the same two classes.
    fn link_copies(&mut self, first: usize, report: Option<&DiffReport>) {
        let ([a, b], classes) = (self.pairs[first].0.clone(), self.classes(first));
        let link = report.and_then(|report| {
            let motion = report.motion.map_or_else(Matrix4::identity, |motion| motion.matrix());
            let rounding = MATRIX_ROUNDING * (a.centroid.norm() + b.centroid.norm() + a.size());
            // A placement is rigid only to six digits.
            let error = report.list.threshold * (1.0 + 1e-4) + rounding;
            Some(Link { map: a.part.placement.try_inverse()? * motion * b.part.placement, error })
        });
        for number in 0..self.pairs.len() {
            let ([own_a, own_b], state) = &self.pairs[number];
            if number == first || (matches!(state, State::Waiting) && self.classes(number) == classes) {
                match link.zip(own_a.link(&a).zip(b.link(own_b))) {
                    Some((link, (last, next))) => {
                        let error = last.error + link.error + next.error;
                        self.settle(number, Link { map: last.map * link.map * next.map, error });
                    }
                    None => self.pairs[number].1 = State::Due(Step::Aligned),
                }
            }
        }
    }

    /// Whether the report has a list of changes.
    pub fn has_list(&self, number: usize) -> bool {
        self.reports[number].diff.is_some()
    }

    /// Why the work is not complete, if it is not. `cause` is what kept requests from being answered.
    pub fn stopped_by(&self, cause: StopCause) -> Option<StopCause> {
        let [settled, all] = self.progress();
        (settled < all).then_some(cause).or_else(|| self.reports.iter().find_map(|report| report.stopped_by))
    }

    /// How many pairs are settled, and how many there are.
    pub fn progress(&self) -> [usize; 2] {
        [self.pairs.iter().filter(|pair| matches!(pair.1, State::Settled)).count(), self.pairs.len()]
    }
}

/// The diagonal of an assembly's box, with the file's notes: enough for units, frames and warnings.
fn outline(assembly: &Assembly, name: &str) -> Result<Revision> {
    let unreadable = || Error::new(ErrorKind::Malformed, &assembly.unreadable[0].cause).about(name);
    let BoundingBox { min, max } = assembly.bounding_box().ok_or_else(unreadable)?;
    let diagonal = Surface::new(Points::new(3, [min, max].concat())?, vec![[0, 1, 1]])?;
    let estimated = assembly.parts.iter().any(|part| part.prototype.revision.deviation.estimated);
    Ok(Revision::new(diagonal.into(), Deviation { estimated, ..Deviation::default() }, assembly.notes.clone()))
}

/// A report for each part that cannot be read. It takes its namesake, which is neither added nor removed.
fn unreadable(
    parts: [&[UnreadablePart]; 2],
    sides: [&[Instance]; 2],
    is_taken: &mut [Vec<bool>; 2],
    files: &[String; 2],
) -> Vec<PartReport> {
    let mut reports = Vec::<PartReport>::new();
    for (side, part) in (0..2).flat_map(|side| parts[side].iter().map(move |part| (side, part))) {
        let name = part.name.clone().unwrap_or_else(|| "part".to_owned());
        let is_namesake = |other: &str| other == name || likeness(other, &name) > 0.0;
        let lacks_b = |it: &&mut PartReport| it.b.is_none() && it.a.as_deref().is_some_and(is_namesake);
        if let Some(report) = reports.iter_mut().filter(|_| side == 1).find(lacks_b) {
            report.b = Some(name);
            continue;
        }
        let others = sides[1 - side];
        let namesake = (0..others.len()).find(|&k| !is_taken[1 - side][k] && is_namesake(&others[k].part.name));
        let mut instances = [None; 2];
        if let Some(k) = namesake {
            (is_taken[1 - side][k], instances[1 - side]) = (true, Some(&others[k]));
        }
        let mut report = PartReport::new(instances, PartStatus::Unreadable);
        *[&mut report.a, &mut report.b][side] = Some(name);
        reports.push(PartReport { reason: Some(format!("in {}: {}", files[side], part.cause)), ..report });
    }
    reports
}
