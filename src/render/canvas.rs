//! Triangles and lines on a depth buffer.

use nalgebra::Vector3;

/// Pixels to the right, down, and away from the viewer.
pub(super) type Point = Vector3<f32>;
pub(super) type Colour = [f32; 3];

pub(super) struct Canvas {
    pub size: [usize; 2],
    /// How many of its pixels one pixel of a picture of the usual size takes. Strokes and text are measured in it.
    pub unit: f32,
    pub pixels: Vec<Pixel>,
}

#[derive(Clone, Copy)]
pub(super) struct Pixel {
    pub colour: Colour,
    pub depth: f32,
}

impl Pixel {
    pub fn blend(&mut self, colour: Colour, opacity: f32) {
        self.colour = [0, 1, 2].map(|k| self.colour[k] + opacity * (colour[k] - self.colour[k]));
    }
}

impl Canvas {
    pub fn new(size: [usize; 2], unit: f32) -> Self {
        Self { size, unit, pixels: vec![Pixel { colour: [255.0; 3], depth: f32::INFINITY }; size[0] * size[1]] }
    }

    /// The pixels along one axis whose middles lie in a range.
    fn span(&self, axis: usize, low: f32, high: f32) -> std::ops::Range<usize> {
        ((low - 0.5).ceil() as usize)..((high + 0.5) as usize).min(self.size[axis])
    }

    /// Calls `paint` with the number of each pixel in the triangle, that pixel, and the triangle's depth there.
    pub fn triangle(&mut self, corners @ [p, q, r]: [Point; 3], mut paint: impl FnMut(usize, &mut Pixel, f32)) {
        let normal = (q - p).cross(&(r - p));
        let (low, high) = (p.inf(&q).inf(&r), p.sup(&q).sup(&r));
        for y in self.span(1, low.y, high.y).filter(|_| normal.z != 0.0) {
            let (height, mut ends) = (y as f32 + 0.5, [f32::MAX, f32::MIN]);
            for k in 0..3 {
                // Both triangles at an edge take its ends in one order, and so leave no pixel out between them.
                let [from, to] = [corners[k], corners[(k + 1) % 3]];
                let [from, to] = if from.y < to.y { [from, to] } else { [to, from] };
                if from.y <= height && height < to.y {
                    let x = from.x + (to.x - from.x) * ((height - from.y) / (to.y - from.y));
                    ends = [ends[0].min(x), ends[1].max(x)];
                }
            }
            for x in self.span(0, ends[0], ends[1]) {
                let depth = p.z - (normal.x * (x as f32 + 0.5 - p.x) + normal.y * (height - p.y)) / normal.z;
                let number = y * self.size[0] + x;
                paint(number, &mut self.pixels[number], depth.max(low.z).min(high.z));
            }
        }
    }

    /// The same for a line with round ends, which may be a dot.
    pub fn line(&mut self, [from, to]: [Point; 2], width: f32, mut paint: impl FnMut(usize, &mut Pixel, f32)) {
        let (along, radius) = (to - from, width / 2.0);
        let parameter = |distance: f32, whole: f32| if whole == 0.0 { 0.0 } else { (distance / whole).clamp(0.0, 1.0) };
        for y in self.span(1, from.y.min(to.y) - radius, from.y.max(to.y) + radius) {
            let down = y as f32 + 0.5 - from.y;
            let reach = [down - radius, down + radius].map(|down| from.x + along.x * parameter(down, along.y));
            let [one, other] = if along.y == 0.0 { [from.x, to.x] } else { reach };
            for x in self.span(0, one.min(other) - radius, one.max(other) + radius) {
                let offset = nalgebra::Vector2::new(x as f32 + 0.5 - from.x, down);
                let t = parameter(offset.dot(&along.xy()), along.xy().norm_squared());
                if (offset - along.xy() * t).norm_squared() <= radius * radius {
                    let number = y * self.size[0] + x;
                    paint(number, &mut self.pixels[number], from.z + t * along.z);
                }
            }
        }
    }

    /// Tints one pixel, if it is on the canvas.
    pub fn blend(&mut self, [x, y]: [f32; 2], colour: Colour, opacity: f32) {
        if (0.0..self.size[0] as f32).contains(&x) && (0.0..self.size[1] as f32).contains(&y) {
            self.pixels[y as usize * self.size[0] + x as usize].blend(colour, opacity.min(1.0));
        }
    }

    /// A line in front of everything.
    pub fn stroke(&mut self, ends: [Point; 2], width: f32, colour: Colour) {
        self.line(ends, width, |_, pixel, _| pixel.colour = colour);
    }
}
