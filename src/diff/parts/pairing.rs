//! Which part became which. Geometry goes before names, since real commits rename and regroup everything.

use std::collections::{BTreeMap, HashMap};

use super::instances::{Instance, coinciding};
use super::names::{is_generic, likeness};
use super::overlap::{Probe, share};
use crate::align::{self, Purpose};

/// Larger sets of equal parts are paired in their order along a line, since an assignment takes cubic time.
const MOST_ASSIGNED: usize = 1500;
/// Past this many pairs of parts that are left over, only those whose boxes meet are weighed.
const MOST_WEIGHED: usize = 250_000;
/// Parts in different places may be one if their moments differ by less than this share.
const SIMILAR: f64 = 0.15;
/// Parts of which this share coincides are one, wherever else their like has gone.
const MOSTLY: f64 = 0.7;

/// One part that is several in the other revision, in the same place.
#[derive(Clone)]
pub struct Regrouping {
    /// That of the one part.
    pub side: usize,
    pub whole: usize,
    pub pieces: Vec<usize>,
}

pub struct Pairing<'a> {
    sides: [&'a [Instance]; 2],
    is_taken: [Vec<bool>; 2],
    pub pairs: Vec<[usize; 2]>,
    pub regroupings: Vec<Regrouping>,
}

impl<'a> Pairing<'a> {
    /// The parts that are taken already stay out of it.
    pub fn new(sides: [&'a [Instance]; 2], is_taken: [Vec<bool>; 2]) -> Self {
        let mut pairing = Self { sides, is_taken, pairs: Vec::new(), regroupings: Vec::new() };
        pairing.pair_in_place();
        (0..2).for_each(|side| pairing.regroup(side));
        pairing.assign(|it| it.membership.class);
        // Variants of one part are of one kind, and each is nearer to itself than to another.
        pairing.pair_edited(MOSTLY);
        pairing.assign(|it| it.kind);
        pairing.pair_edited(0.0);
        pairing
    }

    pub fn left(&self, side: usize) -> Vec<usize> {
        (0..self.sides[side].len()).filter(|&k| !self.is_taken[side][k]).collect()
    }

    fn is_free(&self, [i, j]: [usize; 2]) -> bool {
        !self.is_taken[0][i] && !self.is_taken[1][j]
    }

    fn take(&mut self, [i, j]: [usize; 2]) {
        if self.is_free([i, j]) {
            (self.is_taken[0][i], self.is_taken[1][j]) = (true, true);
            self.pairs.push([i, j]);
        }
    }

    /// About how far apart two like parts are, in place and in shape. Names only break ties.
    fn cost(&self, [i, j]: [usize; 2]) -> f64 {
        let (a, b) = (&self.sides[0][i], &self.sides[1][j]);
        let unlike = a.moments().difference(b.moments()) + 2e-4 * (1.0 - likeness(&a.part.name, &b.part.name));
        a.gap(b) + unlike * a.size()
    }

    fn pair_in_place(&mut self) {
        let rank = |pair @ [i, j]: [usize; 2]| {
            (self.sides[0][i].membership.class != self.sides[1][j].membership.class, self.cost(pair), pair)
        };
        let mut ranked = Vec::from_iter(coinciding(self.sides).into_iter().map(rank));
        ranked.sort_by(|one, other| one.0.cmp(&other.0).then(one.1.total_cmp(&other.1)));
        ranked.into_iter().for_each(|(.., pair)| self.take(pair));
    }

    /// Finds the parts of one side whose surface is made up of several parts of the other.
    fn regroup(&mut self, side: usize) {
        let (wholes, others) = (self.sides[side], self.sides[1 - side]);
        let mut largest_first = self.left(1 - side);
        largest_first.sort_by(|&i, &j| others[j].moments().measure.total_cmp(&others[i].moments().measure));
        for number in self.left(side) {
            let whole = &wholes[number];
            let room = whole.bounding_box.widened(0.02 * whole.size());
            let fits = |&&k: &&usize| !self.is_taken[1 - side][k] && room.contains_point(others[k].centroid.as_slice());
            let candidates = Vec::from_iter(largest_first.iter().filter(fits).copied());
            if candidates.len() < 2 {
                continue;
            }
            let mut pieces = Vec::<usize>::new();
            for candidate in candidates {
                let probe = Probe::new(&others[candidate]);
                // Variants of one part may lie in each other, and are no pieces of it.
                let own = pieces.iter().fold(probe.on(whole), |bits, &piece| bits & !probe.on(&others[piece]));
                pieces.extend((share(own) >= 0.4).then_some(candidate));
            }
            let probe = Probe::new(whole);
            if pieces.len() > 1 && share(pieces.iter().fold(0, |bits, &it| bits | probe.on(&others[it]))) >= 0.85 {
                self.is_taken[side][number] = true;
                pieces.iter().for_each(|&piece| self.is_taken[1 - side][piece] = true);
                pieces.sort_unstable();
                self.regroupings.push(Regrouping { side, whole: number, pieces });
            }
        }
    }

    /// Pairs the parts within each group, so that the sum of the squared distances is least. Unlike taking the nearest,
    /// that gives a row of screws that moved together one motion.
    fn assign(&mut self, group_of: fn(&Instance) -> usize) {
        let (sides, mut groups) = (self.sides, BTreeMap::<usize, [Vec<usize>; 2]>::new());
        for (side, instances) in sides.into_iter().enumerate() {
            self.left(side).into_iter().for_each(|k| groups.entry(group_of(&instances[k])).or_default()[side].push(k));
        }
        for [mut old, mut new] in groups.into_values().filter(|group| group.iter().all(|it| !it.is_empty())) {
            if old.len().max(new.len()) > MOST_ASSIGNED {
                old.sort_by(|&i, &j| sides[0][i].height().total_cmp(&sides[0][j].height()));
                new.sort_by(|&i, &j| sides[1][i].height().total_cmp(&sides[1][j].height()));
                old.into_iter().zip(new).for_each(|pair| self.take(pair.into()));
                continue;
            }
            let cost = |[a, b]: [&Instance; 2]| {
                let unlike = a.moments().difference(b.moments()) + 2e-4 * f64::from(a.part.name != b.part.name);
                a.gap(b).powi(2) + (unlike * a.size()).powi(2)
            };
            let costs = old.iter().flat_map(|&i| new.iter().map(move |&j| cost([&sides[0][i], &sides[1][j]])));
            let (rows, columns) = lsap::solve(old.len(), new.len(), &Vec::from_iter(costs), false).unwrap_or_default();
            rows.into_iter().zip(columns).for_each(|(i, j)| self.take([old[i], new[j]]));
        }
    }

    /// Pairs what is left by how much of it coincides, by name, and by how similar it is. At least the share
    /// `least_overlap` must coincide.
    fn pair_edited(&mut self, least_overlap: f64) {
        let ([a, b], old, new) = (self.sides, self.left(0), self.left(1));
        let probes = [(a, &old), (b, &new)].map(|(all, left)| {
            Vec::from_iter(left.iter().filter(|_| !old.is_empty() && !new.is_empty()).map(|&k| Probe::new(&all[k])))
        });
        let are_many = old.len() * new.len() > MOST_WEIGHED;
        // A file of one part is a revision of another, whatever became of it.
        let are_single = a.len() == 1 && b.len() == 1;
        let mut candidates = Vec::new();
        for (&i, on_a) in old.iter().zip(&probes[0]) {
            let is_due = |&(&j, _): &(&usize, _)| !are_many || a[i].bounding_box.meets(&b[j].bounding_box, 0.0);
            for (&j, on_b) in new.iter().zip(&probes[1]).filter(is_due) {
                let overlap = share(on_a.on(&b[j])).midpoint(share(on_b.on(&a[i])));
                let (named, difference) =
                    (likeness(&a[i].part.name, &b[j].part.name), a[i].moments().difference(b[j].moments()));
                let is_sure = are_single || overlap >= 0.3 && difference < 0.9 || named > 0.0;
                if (is_sure || difference < SIMILAR) && overlap >= least_overlap {
                    let nearness = a[i].size() / (a[i].size() + a[i].gap(&b[j]) + f64::MIN_POSITIVE);
                    candidates.push((overlap + 0.6 * named - 0.5 * difference + 0.2 * nearness, is_sure, [i, j]));
                }
            }
        }
        candidates.sort_by(|one, other| other.0.total_cmp(&one.0));
        let (mut coinciding, mut tries) = (HashMap::new(), vec![0; a.len()]);
        for (_, is_sure, pair @ [i, j]) in candidates {
            if is_sure {
                self.take(pair);
            } else if self.is_free(pair) && tries[i] < 2 {
                tries[i] += 1;
                let aligned =
                    || align::align(a[i].part.prototype.surface(), b[j].part.prototype.surface(), Purpose::default());
                let classes = (a[i].membership.class, b[j].membership.class);
                let least = if is_generic(&a[i].part.name) || is_generic(&b[j].part.name) { 0.4 } else { 0.7 };
                if *coinciding.entry(classes).or_insert_with(|| aligned().coinciding) >= least {
                    self.take(pair);
                }
            }
        }
    }
}
