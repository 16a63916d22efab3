//! What a review says of all models together.

use super::entry::Entry;
use super::stale::Disagreement;

pub(super) const WORKING_TREE: &str = "the working tree";

pub(super) struct Review {
    /// The two revisions, as the user named them.
    pub names: [String; 2],
    pub entries: Vec<Entry>,
    /// The files that differ and are no models.
    pub others: Vec<String>,
    pub disagreements: Vec<Disagreement>,
}

impl Review {
    /// As in "3 models: 1 changed, 2 only moved".
    pub fn tally(&self) -> String {
        let mut counts: Vec<(&str, usize)> = Vec::new();
        for word in self.entries.iter().map(Entry::word) {
            match counts.iter_mut().find(|(known, _)| *known == word) {
                Some((_, count)) => *count += 1,
                None => counts.push((word, 1)),
            }
        }
        let parts = Vec::from_iter(counts.iter().map(|(word, count)| format!("{count} {word}"))).join(", ");
        match self.entries.len() {
            0 => "No model differs".to_owned(),
            1 => format!("1 model: {parts}"),
            count => format!("{count} models: {parts}"),
        }
    }

    /// Names the files that were not looked at, each as `quote` writes it.
    pub fn passed_over(&self, quote: &dyn Fn(&str) -> String) -> Option<String> {
        const MOST_NAMED: usize = 8;
        let mut names = Vec::from_iter(self.others.iter().take(MOST_NAMED).map(|name| quote(name)));
        names.extend(self.others.len().checked_sub(MOST_NAMED + 1).map(|more| format!("and {} more", more + 1)));
        (!names.is_empty()).then(|| format!("Not read as models, and also different: {}", names.join(", ")))
    }
}
