//! Two operands in one unit.

use std::sync::Arc;

use super::cached::Notes;
use super::{CachedShape, Content, Operand, Remedies, Result, Source, Workspace, derived};
use crate::distance::Motion;
use crate::formats::{Frame, Unit};
use crate::kernel::{Norm, Upper};

/// The operands of a query, loaded, with what the caller should know about them.
#[derive(Clone, Debug)]
pub struct OperandPair {
    pub a: CachedShape,
    pub b: CachedShape,
    /// The unit of the distance, where both files declare one.
    pub unit: Option<Unit>,
    /// What took `b` to where it is, if it has been aligned and was not left in place.
    pub motion: Option<Motion>,
    pub warnings: Vec<String>,
}

impl OperandPair {
    /// By how much the two deviations widen an interval, rounded up.
    pub(super) fn deviation(&self, norm: Norm) -> Upper {
        if self.is_one_model() {
            return Upper::ZERO;
        }
        let [a, b] = [&self.a, &self.b]
            .map(|cached| norm.upper_from_euclidean(cached.deviation.bound(), cached.shape.dimension()));
        a.plus(b)
    }

    /// Whether the widening is an estimate, so that an interval is proven only about the meshes.
    pub fn is_estimated(&self) -> bool {
        (self.a.deviation.estimated || self.b.deviation.estimated) && !self.is_one_model()
    }

    /// One CAD model in one place is at distance 0 from itself, as its mesh is.
    fn is_one_model(&self) -> bool {
        self.a.id == self.b.id && self.a.deviation.model.is_some()
    }
}

impl Workspace {
    /// Loads both operands at once, and brings `b` to the unit and the frame of `a`.
    pub async fn pair(self: &Arc<Self>, a: Operand, b: Operand) -> Result<OperandPair> {
        let names = [name_of(&a, "a"), name_of(&b, "b")];
        let (a, b) = tokio::join!(self.resolve(a, "a"), self.resolve(b, "b"));
        let (mut a, mut b) = (a?, b?);
        let mut warnings = Vec::new();
        for (name, cached) in names.iter().zip([&a, &b]) {
            warnings.extend(cached.notes.warnings.iter().map(|warning| format!("{name}: {warning}")));
            if cached.deviation.estimated {
                warnings.push(format!("{name}: its deviation is an estimate, so bounds are proven only for its mesh"));
            }
        }
        let units = a.notes.unit.zip(b.notes.unit);
        let conversion = units.filter(|(to, from)| to.micrometres != from.micrometres);
        if let Some((to, from)) = conversion {
            b = self.blocking(move |workspace| workspace.converted(&b, from, to)).await?;
            let [first, second] = &names;
            warnings.push(format!(
                "{second} is in {} and {first} in {}: compared in {1}, with {second} scaled by {}",
                from.name,
                to.name,
                from.micrometres / to.micrometres
            ));
        }
        let is_geocentric = a.notes.frame.as_ref().is_some_and(Frame::is_geocentric);
        if a.notes.frame.is_some() || b.notes.frame.is_some() {
            let names = names.clone();
            let (shapes, said) = self.blocking(move |workspace| workspace.in_one_frame([a, b], &names)).await?;
            [a, b] = shapes;
            warnings.extend(said);
        }
        let sizes = [&a, &b].map(|cached| cached.shape.bounding_box().diagonal());
        warnings.extend(size_warning(&names, sizes, conversion, self.remedies).filter(|_| !is_geocentric));
        Ok(OperandPair { a, b, motion: None, unit: units.map(|(unit, _)| unit), warnings })
    }

    fn converted(&self, cached: &CachedShape, from: Unit, to: Unit) -> Result<CachedShape> {
        // One multiplication or one division, so that whole ratios round only once.
        let (times, over) = match from.micrometres > to.micrometres {
            true => (from.micrometres / to.micrometres, 1.0),
            false => (1.0, to.micrometres / from.micrometres),
        };
        let shape = derived::scaled(&cached.shape, times, over)?;
        let deviation = cached.deviation.scaled(times / over).after_rounding(&shape, 1);
        let notes = Notes { unit: Some(to), warnings: Vec::new(), ..cached.notes.clone() };
        Ok(self.register(shape, deviation, notes))
    }
}

fn name_of(operand: &Operand, label: &str) -> String {
    match operand {
        Operand::Source(Source { content: Content::File { path, .. }, .. }) => path.display().to_string(),
        _ => label.to_owned(),
    }
}

/// Sizes that differ by the ratio of two common units usually mean a file saved in the wrong one.
fn size_warning(
    names: &[String; 2],
    sizes: [f64; 2],
    conversion: Option<(Unit, Unit)>,
    remedies: Remedies,
) -> Option<String> {
    let small = usize::from(sizes[1] < sizes[0]);
    let ratio = sizes[1 - small] / sizes[small];
    let suspects = [(25.4, "inches and millimetres"), (1000.0, "metres and millimetres")];
    let (factor, units) = suspects.into_iter().find(|(factor, _)| (ratio / factor - 1.0).abs() < 0.1)?;
    let (larger, smaller, label) = (&names[1 - small], &names[small], ["a", "b"][small]);
    let advice = match conversion {
        None => format!("if their units are {units}, scale the smaller one ({})", (remedies.scale)(label, factor)),
        // A scale takes the place of the conversion.
        Some((to, from)) => {
            let [times, over] = if small == 1 { [factor, 1.0] } else { [1.0, factor] };
            let scale = (from.micrometres * times) / (to.micrometres * over);
            format!("if a declared unit is wrong, scale {} instead ({})", names[1], (remedies.scale)("b", scale))
        }
    };
    Some(format!("{larger} is about {factor} times the size of {smaller}: {advice}"))
}
