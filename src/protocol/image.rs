//! The changes as a PNG.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::changes::{ChangesParams, Region};
use super::model_diff::ModelDiffParams;
use super::outcome::OperandName;
use super::query::Align;
use super::source::Operand;
use crate::diff::{AssemblyReport, DiffReport};
use crate::json::{Base64, NonNegative};
use crate::render::{Drawing, Marker, Scene, Viewpoint};
use crate::workspace::{Error, OperandPair, Result};

/// More numbers than this would hide the shapes.
const MOST_MARKERS: usize = 12;
/// The pixels along a side.
const SIDES: std::ops::RangeInclusive<usize> = 64..=3000;

parameters! {
    /// Where a picture is seen from, in the frame of `a`. The view is orthographic, with z up.
    Camera
    required {
        /// Towards the viewer.
        direction: [f64; 3],
    }
    optional {
        /// The point in the middle of the picture. It goes with `radius`.
        target: [f64; 3],
        /// How far from the target the picture reaches at least.
        radius: NonNegative,
    }
}

impl Camera {
    fn checked(&self) -> Result<Viewpoint> {
        let largest = self.direction.iter().fold(0.0, |most, x| x.abs().max(most));
        let ball = self.target.zip(self.radius.map(NonNegative::get).filter(|&it| it > 0.0));
        if largest == 0.0 {
            return Err(Error::invalid("camera.direction: must not be zero"));
        } else if ball.is_none() && (self.target.is_some() || self.radius.is_some()) {
            return Err(Error::invalid("camera: give a target and a radius above 0, or neither"));
        }
        Ok(Viewpoint { direction: self.direction.map(|x| x / largest), ball })
    }
}

parameters! {
    /// Two revisions of a shape, and which of their changes to draw.
    ImageParams
    required {
        a: Operand,
        b: Operand,
    }
    optional {
        /// As for `distance/changes`.
        threshold: NonNegative,
        /// `rigid` unless given.
        align: Align,
        /// As for `distance/changes`.
        only: OperandName,
        /// As for `distance/changes`.
        allow: Vec<Region>,
        /// Draw the parts of `model/diff`, each in the colour of its status, and number its lines.
        parts: bool,
        /// As for `model/diff`.
        allow_parts: Vec<String>,
        /// A close-up of this line of the list's words, counted from 1, in place of the whole shapes.
        line: usize,
        /// In pixels, from 64 to 3,000. 1,040 unless given, or in proportion to `height`.
        width: usize,
        /// 420 unless given, or in proportion to `width`.
        height: usize,
        /// The view that shows most of the changes unless given.
        camera: Camera,
        /// The captions of `a` and `b`.
        names: [String; 2],
        /// When to stop with a coarser list. Never unless given.
        timeout_ms: NonNegative,
    }
}

impl ImageParams {
    pub fn changes(self) -> ChangesParams {
        let Self { a, b, threshold, align, only, allow, timeout_ms, .. } = self;
        ChangesParams { a, b, threshold, align, only, allow, timeout_ms, pieces: None, metric: None }
    }

    pub fn new(params: ChangesParams, line: Option<usize>, names: [String; 2]) -> Self {
        let ChangesParams { a, b, threshold, align, only, allow, timeout_ms, .. } = params;
        let (width, height, camera, names) = (None, None, None, Some(names));
        Self {
            a,
            b,
            threshold,
            align,
            only,
            allow,
            parts: None,
            allow_parts: None,
            line,
            width,
            height,
            camera,
            names,
            timeout_ms,
        }
    }

    pub fn of_parts(params: ModelDiffParams, names: [String; 2]) -> Self {
        let allow_parts = params.allow_parts.clone();
        Self { parts: Some(true), allow_parts, ..Self::new(params.split().0, None, names) }
    }

    /// One that has no markers yet.
    pub fn drawing(&self) -> Result<Drawing> {
        for (name, length) in [("width", self.width), ("height", self.height)] {
            if length.is_some_and(|length| !SIDES.contains(&length)) {
                return Err(Error::invalid(format!("{name}: must be from {} to {}", SIDES.start(), SIDES.end())));
            }
        }
        Ok(Drawing {
            markers: Vec::new(),
            is_close_up: self.line.is_some(),
            is_single: false,
            size: [self.width, self.height],
            viewpoint: self.camera.as_ref().map(Camera::checked).transpose()?,
            names: self.names.clone().unwrap_or_default(),
        })
    }
}

/// A picture of both operands side by side, with added material blue and removed material orange.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Image {
    pub png: Base64,
}

impl Image {
    pub fn new(pair: &OperandPair, report: &DiffReport, line: Option<usize>, drawing: Drawing) -> Result<Self> {
        let markers = markers(&report.words.lines, line, Marker::new)?;
        let drawing = Drawing { markers, is_single: pair.a.id == pair.b.id, ..drawing };
        Ok(Self { png: Base64(drawing.png(&Scene::new(pair.shapes(), report)).into()) })
    }

    pub fn of_parts(report: &AssemblyReport, line: Option<usize>, drawing: Drawing) -> Result<Self> {
        let drawing = Drawing { markers: markers(&report.words.lines, line, Marker::of_parts)?, ..drawing };
        Ok(Self { png: Base64(drawing.png(&Scene::of_parts(report)).into()) })
    }
}

/// That of the chosen line, or else those of the first ones.
fn markers<T>(lines: &[T], chosen: Option<usize>, marker: fn(usize, &T) -> Marker) -> Result<Vec<Marker>> {
    if let Some(line) = chosen.filter(|line| !(1..=lines.len()).contains(line)) {
        return Err(Error::invalid(format!("line: the list has {} lines, so no line {line}", lines.len())));
    }
    let is_shown = |&(number, _): &(usize, _)| chosen.map_or(number <= MOST_MARKERS, |line| line == number);
    Ok((1..).zip(lines).filter(is_shown).map(|(number, line)| marker(number, line)).collect())
}
