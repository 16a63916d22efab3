//! Text on a canvas, in DejaVu Sans.

use std::sync::LazyLock;

use ab_glyph::{Font, FontRef, ScaleFont, point};

use super::canvas::{Canvas, Colour, Point};

static FONT: LazyLock<FontRef> =
    LazyLock::new(|| FontRef::try_from_slice(dejavu::sans::regular()).expect("the crate's font is TrueType"));

/// The font's size, as a share of a tag's height.
const TYPE_SIZE: f32 = 0.72;

/// One line of text on a ground with round ends.
pub(super) struct Tag<'a> {
    pub text: &'a str,
    pub height: f32,
    pub ink: Colour,
    pub ground: Colour,
}

impl Tag<'_> {
    pub fn width(&self) -> f32 {
        (self.advance() + 0.5 * self.height).max(self.height)
    }

    fn advance(&self) -> f32 {
        let font = FONT.as_scaled(TYPE_SIZE * self.height);
        self.text.chars().map(|it| font.h_advance(font.glyph_id(it))).sum()
    }

    /// `left` is the middle of its left edge.
    pub fn draw(&self, canvas: &mut Canvas, left: Point) {
        let (font, width, radius) = (FONT.as_scaled(TYPE_SIZE * self.height), self.width(), self.height / 2.0);
        let ends = [radius, width - radius].map(|x| left + Point::x() * x);
        canvas.stroke(ends, 1.1 * self.height, [255.0; 3]);
        canvas.stroke(ends, self.height, self.ground);
        let mut pen = point(left.x + (width - self.advance()) / 2.0, left.y + font.ascent().midpoint(font.descent()));
        for id in self.text.chars().map(|it| font.glyph_id(it)) {
            if let Some(outline) = font.outline_glyph(id.with_scale_and_position(font.scale, pen)) {
                let corner = outline.px_bounds().min;
                outline.draw(|x, y, coverage| {
                    canvas.blend([corner.x + x as f32, corner.y + y as f32], self.ink, coverage)
                });
            }
            pen.x += font.h_advance(id);
        }
    }
}

/// The text, without as much of its start as must go for its tag to fit a width. A path ends with what tells it apart.
pub(super) fn shortened(text: &str, height: f32, width: f32) -> String {
    let fits = |text: &String| Tag { text, height, ink: [0.0; 3], ground: [0.0; 3] }.width() <= width;
    let ends = text.char_indices().rev().map(|(at, _)| format!("{}{}", if at > 0 { "…" } else { "" }, &text[at..]));
    ends.take_while(fits).last().unwrap_or_default()
}
