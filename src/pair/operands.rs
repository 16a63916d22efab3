//! The two operands of a comparison.

use std::borrow::Borrow;

use super::{Deviation, Revision, frames, units};
use crate::advice::Advice;
use crate::align::{self, Alignment, Motion, Purpose};
use crate::distance::least_threshold;
use crate::error::Result;
use crate::faces::{FaceSource, Similarity};
use crate::formats::{Frame, Skipped, Unit};
use crate::kernel::{Norm, Upper};
use crate::mesh::{Shape, Surface};

/// Two revisions that can be compared as they stand, with what the caller should know about them.
#[derive(Clone, Debug)]
pub struct Pair<R = Revision> {
    pub a: R,
    pub b: R,
    /// The unit of lengths, where both files declare one.
    pub unit: Option<Unit>,
    /// What took `b` to where it is, if it has been aligned and was not left in place.
    pub motion: Option<Motion>,
    pub warnings: Vec<String>,
    /// The kinds of content that the readers left out, and in which the two files differ.
    pub uncompared: Vec<&'static str>,
}

impl Pair {
    /// Brings `b` to the unit and the frame of `a`. The warnings call the two by their `names`.
    pub fn new([a, mut b]: [Revision; 2], names: &[String; 2], advice: Advice) -> Result<Self> {
        let mut warnings = Vec::new();
        for (name, revision) in names.iter().zip([&a, &b]) {
            warnings
                .extend(revision.notes.warnings.iter().map(|warning| format!("{name}: {}", (advice.reading)(warning))));
            if revision.deviation.estimated {
                warnings.push(format!("{name}: its deviation is an estimate, so bounds are proven only for its mesh"));
            }
        }
        let uncompared = Skipped::differences(&a.notes.skipped, &b.notes.skipped);
        if !uncompared.is_empty() {
            let (kinds, remedy) = (uncompared.join(", "), advice.ignore_skipped);
            warnings.push(format!("the files also differ in what is not compared: {kinds}; {remedy} sets that aside"));
        }
        let units = a.notes.unit.zip(b.notes.unit);
        let conversion = units.filter(|(to, from)| to.micrometres != from.micrometres);
        if let Some((to, from)) = conversion {
            b = units::converted(&b, from, to)?;
            let [first, second] = names;
            warnings.push(format!(
                "{second} is in {} and {first} in {}: compared in {1}, with {second} scaled by {}",
                from.name,
                to.name,
                from.micrometres / to.micrometres
            ));
        }
        let is_geocentric = a.notes.frame.as_ref().is_some_and(Frame::is_geocentric);
        let ([a, b], said) = frames::in_one_frame([a, b], names, advice)?;
        warnings.extend(said);
        let sizes = [&a, &b].map(|revision| revision.shape.bounding_box().diagonal());
        warnings.extend(units::size_warning(names, sizes, conversion, advice).filter(|_| !is_geocentric));
        if are_loops_apart(&a.shape, &b.shape) {
            warnings.push(format!(
                "both curves end where they began, and they begin in different places, which makes their Fréchet \
                 distances large: {} compares them as loops",
                advice.closed
            ));
        }
        Ok(Self { a, b, motion: None, unit: units.map(|(unit, _)| unit), warnings, uncompared })
    }

    /// Two shapes of which nothing else is known.
    pub fn bare(a: &Shape, b: &Shape) -> Self {
        let [a, b] = [a, b].map(|shape| Revision::new(shape.clone(), Deviation::default(), Default::default()));
        Self::of(a, b)
    }

    /// Two revisions that are in one unit and frame already.
    pub fn of(a: Revision, b: Revision) -> Self {
        Self { a, b, unit: None, motion: None, warnings: Vec::new(), uncompared: Vec::new() }
    }
}

/// Whether two open curves are round trips with different starts. A recorded one ends only near its start.
fn are_loops_apart(a: &Shape, b: &Shape) -> bool {
    let near = a.bounding_box().diagonal() / 50.0;
    let start = |shape: &Shape| {
        let points = shape.as_curve().filter(|curve| !curve.is_closed() && curve.points().count() > 3)?.points();
        let (first, last) = (points.iter().next()?, points.iter().last()?);
        (Norm::L2.distance(first, last) <= near).then(|| first.to_vec())
    };
    a.dimension() == b.dimension()
        && start(a).zip(start(b)).is_some_and(|(a, b)| Norm::L2.distance(&a, &b) > 2.0 * near)
}

impl<R: Borrow<Revision>> Pair<R> {
    pub fn revisions(&self) -> [&Revision; 2] {
        [self.a.borrow(), self.b.borrow()]
    }

    pub fn shapes(&self) -> [&Shape; 2] {
        self.revisions().map(|revision| &revision.shape)
    }

    pub fn surfaces(&self) -> [&Surface; 2] {
        self.shapes().map(|shape| &**shape.as_triangles())
    }

    /// The same pair, without what its holder keeps beside the revisions.
    pub fn plain(&self) -> Pair {
        let [a, b] = self.revisions().map(Revision::clone);
        Pair {
            a,
            b,
            unit: self.unit,
            motion: self.motion,
            warnings: self.warnings.clone(),
            uncompared: self.uncompared.clone(),
        }
    }

    /// Searches for the motion. The shapes pass [`align::check`].
    pub fn alignment(&self, purpose: Purpose) -> Alignment {
        let [a, b] = self.surfaces();
        let (sources, search) = (self.revisions().map(|revision| &*revision.faces), || align::align(a, b, purpose));
        // Finding the faces may take longer than all the rest, and two copies of one mesh may never need them.
        let (area_a, area_b) = rayon::join(|| a.area(), || b.area());
        let may_be_exact = (area_a / area_b - 1.0).abs() < 1e-5 || align::is_exact(a, b, None);
        let early = may_be_exact.then(search);
        if let Some(alignment) = early.filter(|it| align::is_exact(a, b, it.motion)) {
            return alignment;
        }
        let (alignment, faces) = rayon::join(|| early.unwrap_or_else(search), || FaceSource::of_both(sources));
        faces.map_or(alignment, |[on_a, on_b]| align::by_faces(alignment, [a, b], [on_a, on_b], purpose))
    }

    /// Takes the alignment's motion and warnings. `moved` gives `b` after a motion, as [`Revision::moved`] does.
    pub fn aligned(mut self, alignment: Alignment, moved: impl FnOnce(&R, &Motion) -> Result<R>) -> Result<Self> {
        if alignment.is_mirrored {
            self.warnings.push("b looks like a mirror image of a, and alignment never mirrors".to_owned());
        }
        self.warnings.extend(alignment.doubt.map(|doubt| doubt.in_words()));
        if let Some(motion) = alignment.motion {
            (self.b, self.motion) = (moved(&self.b, &motion)?, Some(motion));
        }
        Ok(self)
    }

    /// By how much the two deviations widen an interval, rounded up.
    pub fn deviation(&self, norm: Norm) -> Upper {
        if self.is_one_model() {
            return Upper::ZERO;
        }
        let [a, b] = self.revisions().map(|it| norm.upper_from_euclidean(it.deviation.bound(), it.shape.dimension()));
        a.plus(b)
    }

    /// Whether the widening is an estimate, so that an interval is proven only about the meshes.
    pub fn is_estimated(&self) -> bool {
        self.revisions().iter().any(|revision| revision.deviation.estimated) && !self.is_one_model()
    }

    /// One CAD model in one place is at distance 0 from itself, as its mesh is.
    fn is_one_model(&self) -> bool {
        let ([a, b], [one, other]) = (self.revisions(), self.surfaces());
        a.deviation.model.is_some()
            && a.deviation == b.deviation
            && (std::ptr::eq(one, other) || (one.points() == other.points() && one.triangles() == other.triangles()))
    }
}

impl Revision {
    /// The revision after a motion, whose rounding is counted in its deviation.
    pub fn moved(&self, motion: &Motion) -> Result<Self> {
        let (shape, rounded) = motion.moved(&self.shape, self.deviation.bound())?;
        // An exact mesh stays one, unless it lies so far from the origin that the rounding could hide a change.
        let stays_exact =
            self.deviation.length == 0.0 && rounded <= least_threshold(shape.as_triangles(), shape.as_triangles());
        let length = if stays_exact { 0.0 } else { rounded.get() };
        Ok(self.image(
            shape,
            Similarity::new(motion.rotation, motion.translation),
            Deviation { length, model: None, ..self.deviation },
            self.notes.inherited(),
        ))
    }
}
