//! Two operands in one unit.

use std::sync::Arc;

use super::model::Notes;
use super::{Content, Model, Operand, Result, Source, Workspace, derived};
use crate::formats::Unit;
use crate::kernel::{Norm, sum_up};

/// The operands of a query, loaded, with what the caller should know about them.
#[derive(Clone, Debug)]
pub struct Pair {
    pub a: Model,
    pub b: Model,
    /// The unit of the distance, where both files declare one.
    pub unit: Option<Unit>,
    pub warnings: Vec<String>,
}

impl Pair {
    /// By how much the two deviations widen an interval, rounded up.
    pub(super) fn deviation(&self, norm: Norm) -> f64 {
        let [a, b] = [&self.a, &self.b].map(|model| norm.covering(model.deviation, model.shape.dimension()));
        sum_up(a, b)
    }
}

impl Workspace {
    /// Loads both operands at once, and brings `b` to the unit of `a`.
    pub async fn pair(self: &Arc<Self>, a: Operand, b: Operand) -> Result<Pair> {
        let names = [name_of(&a, "a"), name_of(&b, "b")];
        let (a, b) = tokio::join!(self.resolve(a, "a"), self.resolve(b, "b"));
        let (a, mut b) = (a?, b?);
        let mut warnings = Vec::new();
        for (name, model) in names.iter().zip([&a, &b]) {
            warnings.extend(model.notes.warnings.iter().map(|warning| format!("{name}: {warning}")));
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
        let sizes = [&a, &b].map(|model| model.shape.bounding_box().diagonal());
        warnings.extend(size_warning(&names, sizes, conversion));
        Ok(Pair { a, b, unit: units.map(|(unit, _)| unit), warnings })
    }

    fn converted(&self, model: &Model, from: Unit, to: Unit) -> Result<Model> {
        // One multiplication or one division, so that whole ratios round only once.
        let (times, over) = match from.micrometres > to.micrometres {
            true => (from.micrometres / to.micrometres, 1.0),
            false => (1.0, to.micrometres / from.micrometres),
        };
        let shape = derived::scaled(&model.shape, times, over)?;
        let deviation = derived::after_rounding(model.deviation * times / over, &shape, 1);
        let notes = Notes { unit: Some(to), warnings: Vec::new() };
        Ok(self.register(shape, deviation, notes))
    }
}

fn name_of(operand: &Operand, side: &str) -> String {
    match operand {
        Operand::Source(Source { content: Content::File { path, .. }, .. }) => path.display().to_string(),
        _ => side.to_owned(),
    }
}

/// Sizes that differ by the ratio of two common units usually mean a file saved in the wrong one.
fn size_warning(names: &[String; 2], sizes: [f64; 2], conversion: Option<(Unit, Unit)>) -> Option<String> {
    let small = usize::from(sizes[1] < sizes[0]);
    let ratio = sizes[1 - small] / sizes[small];
    let suspects = [(25.4, "inches and millimetres"), (1000.0, "metres and millimetres")];
    let (factor, units) = suspects.into_iter().find(|(factor, _)| (ratio / factor - 1.0).abs() < 0.1)?;
    let (larger, smaller, side) = (&names[1 - small], &names[small], ["a", "b"][small]);
    let advice = match conversion {
        None => format!("if their units are {units}, scale the smaller one (--scale-{side} {factor}"),
        // A scale takes the place of the conversion.
        Some((to, from)) => {
            let [times, over] = if small == 1 { [factor, 1.0] } else { [1.0, factor] };
            let scale = (from.micrometres * times) / (to.micrometres * over);
            format!("if a declared unit is wrong, scale {} instead (--scale-b {scale}", names[1])
        }
    };
    Some(format!("{larger} is about {factor} times the size of {smaller}: {advice}, or `scale` in its source)"))
}
