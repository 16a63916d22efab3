//! A scene as a PNG: A and B side by side, each under its name.

use rayon::prelude::*;

use super::callouts;
use super::canvas::{Canvas, Point};
use super::lettering::{Tag, shortened};
use super::marker::Marker;
use super::scene::Scene;
use super::shading::{self, INK, SURFACE};
use super::viewpoint::{self, Viewpoint};

/// The size of one shape's half of the picture, unless another is asked for.
const PANE: [usize; 2] = [520, 420];
/// A picture of up to this many pixels is drawn at twice its size and averaged, for smooth edges.
const MOST_OVERSAMPLED: usize = 2 << 20;

/// What to make of a scene.
pub struct Drawing {
    pub markers: Vec<Marker>,
    /// Whether it shows the markers' changes, and not the whole.
    pub is_close_up: bool,
    /// Whether the shapes are equal, and so drawn once.
    pub is_single: bool,
    /// The width and the height in pixels.
    pub size: [Option<usize>; 2],
    pub viewpoint: Option<Viewpoint>,
    pub names: [String; 2],
}

impl Drawing {
    pub fn png(&self, scene: &Scene) -> Vec<u8> {
        let count = if self.is_single { 1 } else { 2 };
        let usual = [count * PANE[0], PANE[1]];
        let size = [0, 1]
            .map(|k| self.size[k].or(self.size[1 - k].map(|it| it * usual[k] / usual[1 - k])).unwrap_or(usual[k]));
        let oversampling = if size[0] * size[1] <= MOST_OVERSAMPLED { 2 } else { 1 };
        let pane = [size[0].div_ceil(count), size[1]];
        let scale = (pane[0] as f32 / PANE[0] as f32).min(pane[1] as f32 / PANE[1] as f32).max(0.6);
        let view = viewpoint::choose(scene, &self.markers, self.is_close_up, self.viewpoint);
        let panes = (0..count).into_par_iter().map(|side| {
            let mut canvas = Canvas::new(pane.map(|length| oversampling * length), scale * oversampling as f32);
            shading::draw(&mut canvas, &scene.models[side], view, &|_| false);
            let bottom = self.caption(&mut canvas, side);
            callouts::draw(&mut canvas, scene, side, &self.markers, view.camera, bottom);
            canvas
        });
        encode(&panes.collect::<Vec<_>>(), size, oversampling)
    }

    /// Writes a revision's letter and name, and gives how far down they reach.
    fn caption(&self, canvas: &mut Canvas, side: usize) -> f32 {
        let height = 22.0 * canvas.unit;
        let mut left = Point::new(0.4 * height, 0.9 * height, 0.0);
        if !self.is_single {
            Tag { text: ["A", "B"][side], height, ink: [255.0; 3], ground: [110.0, 120.0, 134.0] }.draw(canvas, left);
            left.x += 1.1 * height;
        }
        let name = shortened(&self.names[side], height, canvas.size[0] as f32 - left.x - 0.4 * height);
        if !name.is_empty() {
            Tag { text: &name, height, ink: INK, ground: [255.0; 3] }.draw(canvas, left);
        }
        left.y + height / 2.0
    }
}

fn encode(panes: &[Canvas], [width, height]: [usize; 2], oversampling: usize) -> Vec<u8> {
    let (mut samples, mut bytes, each) = (Vec::new(), Vec::new(), panes[0].size[0] / oversampling);
    for (y, x) in (0..height).flat_map(|y| (0..width).map(move |x| (y, x))) {
        let (pane, corner) = (&panes[x / each], oversampling * (y * oversampling * each + x % each));
        let at = |k: usize| pane.pixels[corner + k / oversampling * pane.size[0] + k % oversampling].colour;
        let mean =
            |part: usize| (0..oversampling.pow(2)).map(|k| at(k)[part]).sum::<f32>() / oversampling.pow(2) as f32;
        samples.extend(if x == each { SURFACE } else { [0, 1, 2].map(mean) }.map(|part| part as u8));
    }
    let mut encoder = ::png::Encoder::new(&mut bytes, width as u32, height as u32);
    encoder.set_color(::png::ColorType::Rgb);
    let written = encoder.write_header().and_then(|mut writer| writer.write_image_data(&samples));
    written.expect("the samples fill the picture, and a vector takes any bytes");
    bytes
}
