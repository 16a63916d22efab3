//! Digits and the letters A and B, as strokes.

use super::canvas::{Canvas, Colour, Point};

/// Each stroke is a run of points `xy` on a grid that is 4 wide and 8 high, with y down.
const GLYPHS: [(char, &str); 12] = [
    ('0', "10 30 42 46 38 18 06 02 10"),
    ('1', "11 20 28"),
    ('2', "01 10 30 41 43 08 48"),
    ('3', "01 10 30 41 43 34 24,34 45 47 38 18 07"),
    ('4', "38 30 06 46"),
    ('5', "40 10 04 13 33 44 47 38 18 07"),
    ('6', "41 30 10 02 07 18 38 47 44 33 13 04"),
    ('7', "00 40 18"),
    ('8', "14 03 01 10 30 41 43 34 14 05 07 18 38 47 45 34"),
    ('9', "07 18 38 46 41 30 10 01 04 15 35 44"),
    ('A', "08 20 48,15 35"),
    ('B', "04 34 43 41 30 00 08 38 47 45 34"),
];

/// White text on a rounded tag, centred on a pixel. `height` is that of the tag.
pub(super) fn tag(canvas: &mut Canvas, centre: Point, height: f32, text: &str, colour: Colour) {
    let unit = height / 16.0;
    let (advance, count) = (6.5 * unit, text.len() as f32);
    let half = Point::x() * (advance * (count - 1.0) / 2.0);
    canvas.stroke([centre - half, centre + half], height + 2.0 * unit, [255.0; 3]);
    canvas.stroke([centre - half, centre + half], height, colour);
    for (place, character) in text.chars().enumerate() {
        let corner = centre - half + Point::new(place as f32 * advance - 2.0 * unit, -4.0 * unit, 0.0);
        let at = |xy: &str| {
            corner + Point::from_fn(|k, _| xy.as_bytes().get(k).map_or(0.0, |digit| f32::from(digit - b'0'))) * unit
        };
        for stroke in GLYPHS.iter().filter(|glyph| glyph.0 == character).flat_map(|glyph| glyph.1.split(',')) {
            let points = Vec::from_iter(stroke.split(' ').map(at));
            points.windows(2).for_each(|ends| canvas.stroke([ends[0], ends[1]], 1.4 * unit, [255.0; 3]));
        }
    }
}
