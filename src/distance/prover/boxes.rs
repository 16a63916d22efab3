//! The boxes of changes, as lines in one triangle.

use std::cmp::Ordering;

use crate::distance::checker::{ChangeBox, Line, Polygon, UNIT};

/// A change whose box meets the triangle's.
struct Outline {
    change: u32,
    upper: f64,
    /// Where none of these is positive, the triangle is in the box.
    lines: Vec<Line>,
}

/// The greatest bound first.
pub(super) struct Boxes(Vec<Outline>);

/// How a piece lies among the boxes.
#[derive(Default)]
pub(super) struct Placement {
    /// The change with the greatest bound whose box holds the piece, and that bound.
    pub within: Option<(u32, f64)>,
    /// A side of a box with a still greater bound that passes through the piece.
    pub border: Option<Line>,
}

impl Boxes {
    pub fn meeting(corners: [&[f64]; 3], boxes: &[ChangeBox]) -> Self {
        let outline = |(change, it): (u32, &ChangeBox)| {
            let sides = (0..it.min.len()).flat_map(|k| {
                [corners.map(|corner| it.min[k] - corner[k]), corners.map(|corner| corner[k] - it.max[k])]
            });
            let meets = !sides.clone().any(|heights| heights.iter().all(|&height| height > 0.0));
            let crossing = sides.filter(|heights| heights.iter().any(|&height| height > 0.0));
            meets.then(|| Outline { change, upper: it.upper, lines: crossing.map(raised).collect() })
        };
        let mut outlines = Vec::from_iter((0..).zip(boxes).filter_map(outline));
        outlines.sort_by(|one, other| other.upper.total_cmp(&one.upper));
        Self(outlines)
    }

    pub fn place(&self, piece: &Polygon) -> Placement {
        let mut border = None;
        'boxes: for outline in &self.0 {
            let mut crossing = None;
            for &line in &outline.lines {
                let signs = piece.signs(line);
                match [Ordering::Less, Ordering::Greater].map(|sign| signs.contains(&sign)) {
                    [false, true] => continue 'boxes,
                    [true, true] => crossing = Some(line),
                    [_, false] => {}
                }
            }
            if crossing.is_none() {
                return Placement { within: Some((outline.change, outline.upper)), border };
            }
            border = border.or(crossing);
        }
        Placement { within: None, border }
    }
}

/// Whole numbers that are no less than the true heights at one scale, so that the line lies inside the box.
fn raised(heights: [f64; 3]) -> Line {
    let largest = heights.iter().fold(0.0, |most: f64, height| most.max(height.abs()));
    heights.map(|height| if height == 0.0 { 0 } else { (height / largest * (UNIT / 2) as f64).ceil() as i64 + 1 })
}
