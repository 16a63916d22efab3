//! The motion of the whole. It is taken only if it leaves more distinct shapes in place.

use std::collections::{BTreeMap, BTreeSet};

use super::instances::{Instance, coinciding};
use super::overlap::{Probe, share};
use crate::align::{Motion, Purpose};
use crate::mesh::Point;
use crate::pair::Pair;

/// Motions are taken from this many kinds of part, and from this many copies of each.
const KINDS: usize = 12;
const COPIES: usize = 6;
/// Of those, this many may cost a search, since their vertices do not correspond.
const SEARCHES: usize = 4;

/// Takes `b` into the frame of `a`.
pub fn of_whole([a, b]: [&[Instance]; 2]) -> Option<Motion> {
    let mut kinds = BTreeMap::<usize, [Vec<&Instance>; 2]>::new();
    for (side, instances) in [a, b].into_iter().enumerate() {
        instances.iter().for_each(|it| kinds.entry(it.kind).or_default()[side].push(it));
    }
    let mut shared = Vec::from_iter(kinds.into_values().filter(|sides| sides.iter().all(|it| !it.is_empty())));
    if shared.is_empty() || 2 * in_place(a, b).0 > shared.len() {
        return None;
    }
    shared
        .sort_by(|one, other| one[1].len().cmp(&other[1].len()).then(other[0][0].size().total_cmp(&one[0][0].size())));
    let (mut motions, mut searches) = (Vec::new(), 0..SEARCHES);
    for [old, new] in shared.iter().take(KINDS) {
        let mean = |all: &[&Instance]| all.iter().map(|it| it.centroid).sum::<Point>() / all.len() as f64;
        motions.extend((old.len() > 1).then(|| Motion::translating(mean(old) - mean(new))));
        for pair in new.iter().take(COPIES).map(|&it| [old[0], it]) {
            motions.extend(match pair[0].link(pair[1]) {
                Some(link) => {
                    link.motions(pair).find(|it| link.distance(pair, it) <= link.error + 1e-5 * pair[0].size())
                }
                None => searches.next().and_then(|_| searched(pair)),
            });
        }
    }
    let moved = |motion: &Motion| Vec::from_iter(b.iter().map(|it| it.moved(motion)));
    // Of equally good motions the first, which comes from a large part, has the most digits.
    let (count, best) = motions.iter().rev().map(|it| (in_place(a, &moved(it)).0, it)).max_by_key(|it| it.0)?;
    let count = if count == 0 { return None } else { with_edited(a, &moved(best)) };
    // Where each of several parts went its own way, none of them is the whole.
    let is_common = count > 1 || (shared.len() == 1 && in_place(a, &moved(best)).1 >= shared[0][0].len());
    (is_common && count > with_edited(a, b)).then_some(*best)
}

fn searched([a, b]: [&Instance; 2]) -> Option<Motion> {
    Pair::of(a.part.placed().ok()?, b.part.placed().ok()?).alignment(Purpose::default()).motion
}

/// How many kinds of part seem to be in place, and how many parts.
fn in_place(a: &[Instance], b: &[Instance]) -> (usize, usize) {
    let pairs = coinciding([a, b]);
    (BTreeSet::from_iter(pairs.iter().map(|&[i, _]| a[i].kind)).len(), pairs.len())
}

/// The kinds that are in place, counting those that were edited where they lie.
fn with_edited(a: &[Instance], b: &[Instance]) -> usize {
    let mut kinds = BTreeSet::from_iter(coinciding([a, b]).iter().map(|&[i, _]| a[i].kind));
    let classes = [a, b].map(|side| BTreeSet::from_iter(side.iter().map(|it| it.membership.class)));
    let edited = Vec::from_iter(b.iter().filter(|it| !classes[0].contains(&it.membership.class)));
    for old in a.iter().filter(|it| !classes[1].contains(&it.membership.class)) {
        if !kinds.contains(&old.kind) {
            let probe = Probe::new(old);
            kinds.extend(edited.iter().any(|new| share(probe.on(new)) >= 0.5).then_some(old.kind));
        }
    }
    kinds.len()
}
