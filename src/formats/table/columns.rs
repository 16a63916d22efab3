//! Which columns of a table with a header are the coordinates.

use std::collections::BTreeMap;

use super::names::{Name, System, is_position};
use crate::formats::Frame;

pub(super) struct Choice {
    pub columns: Vec<usize>,
    /// Whether the columns are named like axes.
    pub by_name: bool,
    pub frame: Option<Frame>,
}

/// The columns named like the axes of a position if there are such, and otherwise all of numbers that are not known
/// to be something else. `geographic` prefers longitude and latitude to x and y.
pub(super) fn choose(header: &[String], numeric: &[usize], geographic: bool) -> Choice {
    let names: Vec<Name> = header.iter().map(|name| Name::new(name)).collect();
    if let Some((columns, frame)) = axes(&names, geographic).or_else(|| anatomical(&names)) {
        return Choice { columns, by_name: true, frame };
    }
    let without = |is_left_out: &dyn Fn(&Name) -> bool| {
        numeric.iter().copied().filter(|&column| !names.get(column).is_some_and(is_left_out)).collect::<Vec<_>>()
    };
    let unlabelled = without(&Name::is_label);
    let timeless = without(&|name| name.is_label() || name.is_time());
    let plain = without(&|name| name.is_label() || name.is_time() || name.is_other_quantity());
    // One value against the time is a graph, and against a mere count a series.
    let columns = [plain, timeless].into_iter().find(|columns| columns.len() > 1);
    let columns = columns.unwrap_or(if unlabelled.is_empty() { numeric.to_vec() } else { unlabelled });
    Choice { columns, by_name: false, frame: None }
}

fn axes(names: &[Name], geographic: bool) -> Option<(Vec<usize>, Option<Frame>)> {
    let mut positions = BTreeMap::<(System, Vec<&str>), [Option<usize>; 4]>::new();
    for (column, name) in names.iter().enumerate() {
        if let Some((system, axis, stem)) = name.axis() {
            positions.entry((system, stem)).or_default()[axis].get_or_insert(column);
        }
    }
    // The one column of an axis, whatever else its name says.
    let only = |axis: usize| {
        let mut found = positions.iter().filter_map(|((system, _), columns)| Some((*system, columns[axis]?)));
        found.next().filter(|_| found.next().is_none())
    };
    let rank = |(system, stem): &(System, Vec<&str>)| {
        (geographic && *system != System::Degrees, !stem.is_empty(), !is_position(stem), *system)
    };
    let mut complete: Vec<_> = positions.iter().filter(|(_, columns)| columns[0].and(columns[1]).is_some()).collect();
    complete.sort_by_key(|(key, _)| rank(key));
    let (system, mut columns) = match complete[..] {
        [] => (only(0)?.0, [Some(only(0)?.1), Some(only(1)?.1), None, None]),
        // Several positions, such as those of a body's joints, are one point with many coordinates.
        [(one, _), (other, _), ..] if rank(one) == rank(other) => return None,
        [(key, columns), ..] => (key.0, *columns),
    };
    let has = |word: &str| names.iter().any(|name| name.is(word));
    // Beside a width, a height is that of a box. Beside p and r, or qx, w is part of an orientation.
    let is_height = |((other, stem), columns): &(&(System, Vec<&str>), &[Option<usize>; 4])| match other {
        System::Height => !has("width") && (system != System::Cartesian || stem.is_empty() || only(2).is_some()),
        _ if !complete.is_empty() && columns[0].is_some() => false,
        _ => stem.is_empty() || only(2).is_some(),
    };
    let mut heights: Vec<_> = positions
        .iter()
        .filter(is_height)
        .filter_map(|(key, columns)| Some((!key.1.is_empty(), key.0 != System::Height, columns[2]?)))
        .collect();
    heights.sort_unstable();
    columns[2] = columns[2].or(heights.first().map(|height| height.2));
    columns[3] = columns[3].filter(|_| !((has("p") && has("r")) || has("qx")));
    Some((columns.into_iter().map_while(|column| column).collect(), (system == System::Degrees).then(Frame::degrees)))
}

/// 3D Slicer names its columns `r`, `a`, `s` or `l`, `p`, `s`.
fn anatomical(names: &[Name]) -> Option<(Vec<usize>, Option<Frame>)> {
    [["r", "a", "s"], ["l", "p", "s"]].into_iter().find_map(|axes| {
        let first = names.windows(3).position(|three| three.iter().zip(axes).all(|(name, axis)| name.is(axis)))?;
        Some(((first..first + 3).collect(), Frame::anatomical(&axes.concat())))
    })
}
