//! The bytes of an entry: little-endian numbers, and lists with their lengths in front.

use std::sync::Arc;

use crate::distance::certificate::{Certificate, Place};
use crate::distance::{Bounds, Critical, CriticalType, LowerBy, Metric, PROOF_EDITION, Witness, edition_holds};
use crate::formats::Unit;
use crate::kernel::{Interval, Norm};
use crate::mesh::{Curve, MultiCurve, PointCloud, Points, Shape, Surface};
use crate::pair::Notes;
use crate::workspace::cached::kind_of;
use crate::workspace::job::Job;
use crate::workspace::knowledge::{Knowledge, Map};
use crate::workspace::{CachedShape, Deviation};

const CRITICAL_TYPES: [CriticalType; 5] =
    [CriticalType::Link, CriticalType::Vertex, CriticalType::Edge, CriticalType::Interior, CriticalType::Parallel];

pub(super) fn encode_shape(cached: &CachedShape) -> Vec<u8> {
    let mut out = Vec::new();
    (kind_of(&cached.shape), cached.shape.dimension() as u64).put(&mut out);
    put_list(cached.shape.points().coordinates(), &mut out);
    put_list(if let Shape::Surface(surface) = &cached.shape { surface.triangles() } else { &[] }, &mut out);
    if let Shape::MultiCurve(curves) = &cached.shape {
        put_list(curves.outlines(), &mut out);
    }
    (cached.deviation.length, cached.notes.unit.map(|unit| unit.name.to_owned())).put(&mut out);
    cached.notes.warnings.put(&mut out);
    // Last, and only where there is something to say, so that a plain shape's entry is as it always was.
    if cached.deviation != Deviation::given(cached.deviation.length, false) {
        (cached.deviation.estimated, cached.deviation.model).put(&mut out);
    }
    out
}

pub(super) fn decode_shape(mut bytes: &[u8]) -> Option<(Shape, Deviation, Notes)> {
    let input = &mut bytes;
    let (kind, dimension): (u64, u64) = take(input)?;
    let (points, triangles) = (Points::new(dimension as usize, take(input)?).ok()?, take(input)?);
    let shape = match kind {
        0 => Surface::new(points, triangles).ok()?.into(),
        1 | 2 => Curve::new(points, kind == 2).ok()?.into(),
        3 => MultiCurve::from_outlines(&points, &take::<Vec<_>>(input)?)?.into(),
        4 => PointCloud::new(points).ok()?.into(),
        _ => return None,
    };
    let (length, unit): (f64, Option<String>) = take(input)?;
    let notes = Notes { unit: unit.as_deref().and_then(Unit::named), warnings: take(input)?, ..Notes::default() };
    let (estimated, model): (bool, Option<[u8; 16]>) = if input.is_empty() { (false, None) } else { take(input)? };
    Some((shape, Deviation { length, estimated, model }, notes))
}

/// The edition and the map come first, so that every release can read that far.
pub(super) fn encode_knowledge(Knowledge { bounds, map, .. }: &Knowledge) -> Vec<u8> {
    let mut out = Vec::new();
    (PROOF_EDITION, map.is_some()).put(&mut out);
    if let Some(map) = map {
        put_list(&map.certificate.points, &mut out);
        put_list(&map.certificate.faces, &mut out);
    }
    with_bounds(out, bounds)
}

/// An entry with the better of each bound, and the map behind the upper one.
/// `None` if `stored` is of another edition, or contradicts what is known.
pub(super) fn encode_merged(known: &Knowledge, stored: &[u8], norm: Norm) -> Option<Vec<u8>> {
    let input = &mut &*stored;
    let (PROOF_EDITION, has_map) = take::<(u32, bool)>(input)? else { return None };
    if has_map {
        skip_list::<[Place; 2]>(input)?;
        skip_list::<[u32; 5]>(input)?;
    }
    let head = &stored[..stored.len() - input.len()];
    let mut merged = Knowledge { bounds: take_bounds(input)?, map: None };
    let is_head_better = merged.bounds.interval.upper() < known.bounds.interval.upper();
    merged.absorb(known, norm).ok()?;
    Some(if is_head_better { with_bounds(head.to_vec(), &merged.bounds) } else { encode_knowledge(&merged) })
}

fn with_bounds(mut out: Vec<u8>, bounds: &Bounds) -> Vec<u8> {
    ([bounds.interval.lower(), bounds.interval.upper()], [bounds.above_lower, bounds.infinite]).put(&mut out);
    bounds.witness.clone().map(|witness| [witness.a, witness.b]).put(&mut out);
    bounds.reason.put(&mut out);
    let number = |kind| CRITICAL_TYPES.iter().take_while(|&&other| other != kind).count() as u32;
    bounds.critical.clone().map(|it| (number(it.kind), [it.triangles_of_a, it.triangles_of_b])).put(&mut out);
    let lower_by = bounds.lower_by.clone().map(|proof| match proof {
        LowerBy::WeakFrechet => (0u32, Vec::new()),
        LowerBy::Boundary { near } => (1, near),
        LowerBy::Probe { point } => (2, point),
        LowerBy::Winding { point } => (5, point),
        LowerBy::Parts { near } => (6, near),
        LowerBy::Path { on_b, vertices } => (3 + u32::from(on_b), vertices.into_iter().map(f64::from).collect()),
        LowerBy::Section { on_b, points } => {
            let dimension = points.first().map_or(1, Vec::len) as f64;
            (7 + u32::from(on_b), [vec![dimension], points.concat()].concat())
        }
    });
    lower_by.put(&mut out);
    out
}

pub(super) fn decode_knowledge(mut bytes: &[u8], job: &Job) -> Option<Knowledge> {
    let input = &mut bytes;
    let (edition, has_map): (u32, bool) = take(input)?;
    let unchecked = if has_map { Some(take_certificate(input, job)?) } else { None };
    let stored = if edition_holds(edition, [&job.a.shape, &job.b.shape]) { Some(take_bounds(input)?) } else { None };
    let claim = stored.as_ref().map(|bounds| bounds.interval.upper());
    let map = match unchecked {
        Some(certificate) => Some(certificate.measured(claim.unwrap_or(f64::INFINITY))?),
        None => None,
    };
    let map = map.map(|certificate| Map { upper: certificate.upper, certificate: Arc::new(certificate) });
    // The Fréchet distance of surfaces has no upper bound but the checker's.
    let needs_map = job.key.question.metric == Metric::Frechet && job.a.shape.as_surface().is_some();
    let proven = map.as_ref().map_or(f64::INFINITY, |map| map.upper);
    let upper = claim.filter(|&claim| !needs_map || claim >= proven).unwrap_or(proven);
    let mut bounds = stored.unwrap_or_else(|| Bounds::new(Interval::UNKNOWN));
    bounds.interval = Interval::new(bounds.interval.lower(), upper)?;
    Some(Knowledge { bounds, map })
}

fn take_bounds(input: &mut &[u8]) -> Option<Bounds> {
    let ([lower, upper], [above_lower, infinite]) = take(input)?;
    let mut bounds = Bounds { above_lower, infinite, ..Bounds::new(Interval::new(lower, upper)?) };
    bounds.witness = take::<Option<[_; 2]>>(input)?.map(|[a, b]| Witness { a, b });
    bounds.reason = take(input)?;
    if let Some((kind, [triangles_of_a, triangles_of_b])) = take::<Option<(u32, [_; 2])>>(input)? {
        bounds.critical = Some(Critical { kind: *CRITICAL_TYPES.get(kind as usize)?, triangles_of_a, triangles_of_b });
    }
    bounds.lower_by = match take::<Option<(u32, Vec<f64>)>>(input)? {
        None => None,
        Some((0, _)) => Some(LowerBy::WeakFrechet),
        Some((1, near)) => Some(LowerBy::Boundary { near }),
        Some((2, point)) => Some(LowerBy::Probe { point }),
        Some((5, point)) => Some(LowerBy::Winding { point }),
        Some((6, near)) => Some(LowerBy::Parts { near }),
        Some((kind @ (3 | 4), numbers)) => Some(LowerBy::Path {
            on_b: kind == 4,
            vertices: numbers.into_iter().map(|vertex: f64| vertex as u32).collect(),
        }),
        Some((kind @ (7 | 8), numbers)) => {
            let (dimension, coordinates) = numbers.split_first().filter(|(dimension, _)| **dimension >= 1.0)?;
            let points = coordinates.chunks(*dimension as usize).map(<[f64]>::to_vec).collect();
            Some(LowerBy::Section { on_b: kind == 8, points })
        }
        Some(_) => return None,
    };
    Some(bounds)
}

fn take_certificate(input: &mut &[u8], job: &Job) -> Option<Certificate> {
    Some(Certificate {
        norm: job.key.question.norm,
        orientation: job.key.question.orientation,
        upper: f64::MAX,
        a: job.a.shape.as_triangles().clone(),
        b: job.b.shape.as_triangles().clone(),
        points: take(input)?,
        faces: take(input)?,
    })
}

trait Stored: Sized {
    fn put(&self, out: &mut Vec<u8>);
    fn take(input: &mut &[u8]) -> Option<Self>;
}

fn take<T: Stored>(input: &mut &[u8]) -> Option<T> {
    T::take(input)
}

fn skip_list<T: Stored>(input: &mut &[u8]) -> Option<()> {
    (0..take::<u64>(input)?).try_for_each(|_| take::<T>(input).map(drop))
}

fn put_list<T: Stored>(items: &[T], out: &mut Vec<u8>) {
    (items.len() as u64).put(out);
    items.iter().for_each(|item| item.put(out));
}

macro_rules! stored_numbers {
    ($($number:ty),*) => {$(
        impl Stored for $number {
            fn put(&self, out: &mut Vec<u8>) {
                out.extend(self.to_le_bytes());
            }

            fn take(input: &mut &[u8]) -> Option<Self> {
                let (bytes, rest) = input.split_first_chunk()?;
                *input = rest;
                Some(Self::from_le_bytes(*bytes))
            }
        }
    )*};
}
stored_numbers!(u8, u32, u64, f64);

impl Stored for bool {
    fn put(&self, out: &mut Vec<u8>) {
        u8::from(*self).put(out);
    }

    fn take(input: &mut &[u8]) -> Option<Self> {
        Some(take::<u8>(input)? != 0)
    }
}

impl Stored for String {
    fn put(&self, out: &mut Vec<u8>) {
        put_list(self.as_bytes(), out);
    }

    fn take(input: &mut &[u8]) -> Option<Self> {
        Self::from_utf8(take(input)?).ok()
    }
}

impl<T: Stored> Stored for Vec<T> {
    fn put(&self, out: &mut Vec<u8>) {
        put_list(self, out);
    }

    fn take(input: &mut &[u8]) -> Option<Self> {
        (0..take::<u64>(input)?).map(|_| take(input)).collect()
    }
}

impl<T: Stored> Stored for Option<T> {
    fn put(&self, out: &mut Vec<u8>) {
        self.is_some().put(out);
        self.iter().for_each(|item| item.put(out));
    }

    fn take(input: &mut &[u8]) -> Option<Self> {
        if take(input)? { take(input).map(Some) } else { Some(None) }
    }
}

impl<A: Stored, B: Stored> Stored for (A, B) {
    fn put(&self, out: &mut Vec<u8>) {
        self.0.put(out);
        self.1.put(out);
    }

    fn take(input: &mut &[u8]) -> Option<Self> {
        Some((take(input)?, take(input)?))
    }
}

impl<T: Stored + Default, const N: usize> Stored for [T; N] {
    fn put(&self, out: &mut Vec<u8>) {
        self.iter().for_each(|item| item.put(out));
    }

    fn take(input: &mut &[u8]) -> Option<Self> {
        let mut items = std::array::from_fn(|_| T::default());
        for item in &mut items {
            *item = take(input)?;
        }
        Some(items)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_proof_of_a_lower_bound_is_read_as_it_was_written() {
        let proofs = [false, true].into_iter().flat_map(|on_b| {
            [
                LowerBy::Path { on_b, vertices: vec![4, 0, u32::MAX] },
                LowerBy::Section { on_b, points: vec![vec![0.1, -2.0, 3.0], vec![4.0, 5.0, 6e-300]] },
                LowerBy::Section { on_b, points: vec![vec![1.0, 2.0]; 3] },
            ]
        });
        let at_points = [
            |near| LowerBy::Boundary { near },
            |near| LowerBy::Parts { near },
            |point| LowerBy::Probe { point },
            |point| LowerBy::Winding { point },
        ];
        for proof in proofs.chain(at_points.map(|make| make(vec![1.5, 0.0]))).chain([LowerBy::WeakFrechet]) {
            let bounds = Bounds { lower_by: Some(proof), ..Bounds::new(Interval::UNKNOWN) };
            assert_eq!(take_bounds(&mut &with_bounds(Vec::new(), &bounds)[..]), Some(bounds));
        }
    }
}
