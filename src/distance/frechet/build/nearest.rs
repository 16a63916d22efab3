//! The nearest point of a model that faces the right way.

use super::model::{Model, Xyz};

const LEAF: usize = 4;

/// A point of a model.
#[derive(Clone, Copy)]
pub struct Foot {
    pub face: u32,
    pub shares: [f64; 3],
}

impl Foot {
    /// The vertex of the model that it is on, if any.
    pub fn vertex(&self, model: &Model) -> Option<u32> {
        self.shares.iter().position(|&share| share == 1.0).map(|k| model.faces[self.face as usize][k])
    }
}

/// A binary tree of boxes, halved by count, in the order of a heap.
pub struct Finder<'a> {
    model: &'a Model,
    faces: Vec<u32>,
    boxes: Vec<[Xyz; 2]>,
}

impl<'a> Finder<'a> {
    pub fn new(model: &'a Model) -> Self {
        let centres = (0..model.faces.len() as u32).map(|face| (model.centre(face), face));
        let mut items: Vec<(Xyz, u32)> = centres.collect();
        let mut boxes = vec![[Xyz::zeros(); 2]; 2 * items.len().div_ceil(LEAF).next_power_of_two()];
        fill_boxes(model, &mut items, &mut boxes, 1);
        Self { model, faces: items.into_iter().map(|item| item.1).collect(), boxes }
    }

    /// The best foot and its cost: its distance, plus `penalty` if the model there faces away from `normal`.
    pub fn foot(&self, point: Xyz, normal: Xyz, penalty: f64) -> (Foot, f64) {
        let mut best = (Foot { face: 0, shares: [1.0, 0.0, 0.0] }, f64::INFINITY);
        let gap = |node: usize| (point.sup(&self.boxes[node][0]).inf(&self.boxes[node][1]) - point).norm();
        let mut open = smallvec::SmallVec::<[_; 32]>::from_elem((0.0, 1, 0, self.faces.len()), 1);
        while let Some((distance, node, start, count)) = open.pop() {
            if distance >= best.1 {
                continue;
            }
            if count > LEAF {
                let left = (gap(2 * node), 2 * node, start, count / 2);
                let right = (gap(2 * node + 1), 2 * node + 1, start + count / 2, count - count / 2);
                open.extend(if left.0 < right.0 { [right, left] } else { [left, right] });
                continue;
            }
            for &face in &self.faces[start..start + count] {
                let foot = Foot { face, shares: nearest_in_triangle(self.model.triangle(face), point) };
                let distance = (self.model.point(face, foot.shares) - point).norm();
                if distance < best.1 {
                    let cost = distance + if self.faces_toward(foot, &normal) { 0.0 } else { penalty };
                    best = if cost < best.1 { (foot, cost) } else { best };
                }
            }
        }
        best
    }

    fn faces_toward(&self, foot: Foot, normal: &Xyz) -> bool {
        let model = self.model;
        let corners = model.faces[foot.face as usize].into_iter().zip(foot.shares);
        let smooth: f64 = corners.map(|(vertex, share)| share * model.normals[vertex as usize].dot(normal)).sum();
        !model.oriented || smooth.max(model.face_normal(foot.face).dot(normal)) >= 0.05 * normal.norm_squared()
    }
}

fn fill_boxes(model: &Model, items: &mut [(Xyz, u32)], boxes: &mut [[Xyz; 2]], node: usize) {
    let around = |points: &mut dyn Iterator<Item = Xyz>| {
        points.fold([f64::MAX, f64::MIN].map(Xyz::repeat), |[low, high], point| [low.inf(&point), high.sup(&point)])
    };
    if items.len() <= LEAF {
        boxes[node] = around(&mut items.iter().flat_map(|item| model.triangle(item.1)));
        return;
    }
    let [low, high] = around(&mut items.iter().step_by(1 + items.len() / 64).map(|item| item.0));
    let (axis, half) = ((high - low).imax(), items.len() / 2);
    items.select_nth_unstable_by(half, |one, other| one.0[axis].total_cmp(&other.0[axis]));
    fill_boxes(model, &mut items[..half], boxes, 2 * node);
    fill_boxes(model, &mut items[half..], boxes, 2 * node + 1);
    boxes[node] = around(&mut boxes[2 * node].into_iter().chain(boxes[2 * node + 1]));
}

/// How far along a segment its nearest point to `point` is.
pub fn nearest_on_segment([from, to]: [Xyz; 2], point: Xyz) -> f64 {
    ((point - from).dot(&(to - from)) / (to - from).norm_squared().max(f64::MIN_POSITIVE)).clamp(0.0, 1.0)
}

fn nearest_in_triangle(corners: [Xyz; 3], point: Xyz) -> [f64; 3] {
    let normal = (corners[1] - corners[0]).cross(&(corners[2] - corners[0]));
    let areas = [0, 1, 2].map(|k| (corners[(k + 1) % 3] - point).cross(&(corners[(k + 2) % 3] - point)).dot(&normal));
    if areas.iter().all(|&area| area > 0.0) {
        return areas.map(|area| area / areas.iter().sum::<f64>());
    }
    let mut best = ([1.0, 0.0, 0.0], f64::INFINITY);
    for (from, to) in [(0, 1), (1, 2), (2, 0)] {
        let share = nearest_on_segment([corners[from], corners[to]], point);
        let distance = (corners[from].lerp(&corners[to], share) - point).norm_squared();
        if distance < best.1 {
            best = ([0.0; 3], distance);
            (best.0[from], best.0[to]) = (1.0 - share, share);
        }
    }
    best.0
}
