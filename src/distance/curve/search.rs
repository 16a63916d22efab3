//! The decision: is there a monotone path through the free space?
//!
//! Curve `a` runs to the right and `b` upwards. Column `i` lies between the lines of `a`'s vertices `i` and `i + 1`,
//! and row `j` is segment `j` of `b`. The search is depth first and goes right whenever it can, so it meets paths from
//! the lowest up. Paths that cross can swap their ends. Hence whatever lies below a dead end on the same line is dead
//! too, or out of reach, and one number a line records all that has failed.
//!
//! On closed curves the path must end one lap above its start. If no such path starts below `s`, then none lies
//! below the lowest path from `s` or above to `s` plus a lap or above. So either that path closes, or its start or
//! its end raises `s`. Dead ends stay dead as `s` rises.

use super::gauge::{Gauge, Mark};
use super::track::Place;
use crate::distance::Pace;

/// How many steps pass between looks at the clock.
const STEPS: usize = 512;

/// A place on a line.
#[derive(Clone, Copy)]
struct Crossing {
    row: usize,
    mark: Mark,
}

/// The present path's way through one column.
struct Column {
    entry: Crossing,
    row: usize,
    /// How far right the climb has been pushed, and the row into which that push led.
    pushed: Crossing,
    tried_right: bool,
}

/// A monotone matching: the partner of each vertex of `a` on `b`, and of each vertex of `b` on `a`.
pub(super) type Path = [Vec<Place>; 2];

pub(super) enum Outcome {
    Path(Path),
    Blocked,
    Paused,
}

pub(super) struct Search {
    columns: Vec<Column>,
    /// For each line, the rows below this lead nowhere.
    floors: Vec<usize>,
    /// No path starts lower.
    start: Crossing,
}

impl Search {
    /// `gauge` measures along `a`, here and in every later call.
    pub fn new(gauge: Gauge<'_>) -> Self {
        let start = Crossing { row: 0, mark: Mark::START };
        Self { columns: Vec::new(), floors: vec![0; gauge.along.segments + 1], start }
    }

    pub fn memory(&self) -> usize {
        self.floors.len() * (size_of::<usize>() + size_of::<Column>())
    }

    pub fn run(&mut self, gauge: Gauge<'_>, pace: &Pace) -> Outcome {
        loop {
            if let Some(outcome) = (0..STEPS).find_map(|_| self.step(gauge)) {
                return outcome;
            }
            if pace.is_up() {
                return Outcome::Paused;
            }
        }
    }

    #[inline]
    fn step(&mut self, gauge: Gauge<'_>) -> Option<Outcome> {
        let (line, upright) = (self.columns.len(), gauge.swapped());
        let Some(column) = self.columns.last_mut() else { return self.begin(upright) };
        let row = column.row;
        if !std::mem::replace(&mut column.tried_right, true) && row >= self.floors[line] {
            let from = if row == column.entry.row { column.entry.mark } else { Mark::START };
            if let Some(side) = upright.free(row, line)
                && let Some(mark) = upright.first_from(row, from, side)
            {
                if line == gauge.along.segments {
                    return self.arrive(gauge, row, [mark, side[1]]);
                }
                self.enter(Crossing { row, mark });
                return None;
            }
        }
        // Rows below the next line's floor have no exit to the right, so runs of them can be passed at once.
        let run = gauge.run_within(line - 1, column.pushed.mark, row + 1, self.floors[line].saturating_sub(row));
        let rows = gauge.against.segments * (1 + usize::from(gauge.against.closed));
        if run > 0 && row + run < rows {
            (column.row, column.tried_right) = (row + run, false);
            return None;
        }
        let floor = match (row + 1 < rows).then(|| gauge.free(line - 1, row + 1)).flatten() {
            None => row + 1,
            Some([_, leave]) if !gauge.precedes(line - 1, column.pushed.mark, leave) => column.pushed.row,
            Some([enter, _]) => {
                if gauge.precedes(line - 1, column.pushed.mark, enter) {
                    column.pushed = Crossing { row: row + 1, mark: enter };
                }
                (column.row, column.tried_right) = (row + 1, false);
                return None;
            }
        };
        self.floors[line - 1] = floor;
        self.columns.pop();
        None
    }

    fn enter(&mut self, entry: Crossing) {
        let pushed = Crossing { row: entry.row, mark: Mark::START };
        self.columns.push(Column { entry, row: entry.row, pushed, tried_right: false });
    }

    /// Tries the next row in which a path may start.
    fn begin(&mut self, upright: Gauge<'_>) -> Option<Outcome> {
        let b = upright.along;
        if self.start.row < self.floors[0] {
            self.start = Crossing { row: self.floors[0], mark: Mark::START };
        }
        let Crossing { row, mark } = self.start;
        if row >= if b.closed { b.segments } else { 1 } {
            return Some(Outcome::Blocked);
        }
        let first = upright.free(row, 0).and_then(|side| upright.first_from(row, mark, side));
        match first.filter(|&first| b.closed || upright.precedes(row, first, Mark::START)) {
            Some(mark) => {
                self.start.mark = mark;
                self.floors[upright.against.segments] = if b.closed { row + b.segments } else { b.segments - 1 };
                self.enter(self.start);
            }
            None => self.floors[0] = row + 1,
        }
        None
    }

    /// The path has reached the stretch `reached` of the last line, in a row that is not below the one it must end in.
    fn arrive(&mut self, gauge: Gauge<'_>, row: usize, reached: [Mark; 2]) -> Option<Outcome> {
        let (upright, b) = (gauge.swapped(), gauge.against);
        let is_end_row = row == self.floors[gauge.along.segments];
        let wanted = if b.closed { self.start.mark } else { Mark::END };
        let mark = if is_end_row { upright.first_from(row, wanted, reached)? } else { reached[0] };
        if is_end_row && upright.precedes(row, mark, wanted) {
            return Some(Outcome::Path(self.path(gauge, Crossing { row, mark })));
        }
        self.start = Crossing { row: row - b.segments, mark };
        self.columns.clear();
        None
    }

    fn path(&self, gauge: Gauge<'_>, end: Crossing) -> Path {
        let crossings = self.columns.iter().map(|column| column.entry).chain([end]);
        let on_b: Vec<Place> = crossings.map(|at| Place { segment: at.row, share: at.mark.high }).collect();
        let b = gauge.against;
        let mut on_a = vec![Place::default(); b.segments + 1];
        on_a[b.segments] = Place { segment: gauge.along.segments - 1, share: 1.0 };
        for (segment, ends) in on_b.windows(2).enumerate() {
            let mut share = 0f64;
            for vertex in ends[0].segment + 1..=ends[1].segment {
                if let Some([enter, leave]) = gauge.free(segment, vertex) {
                    share = share.max(enter.high).min(leave.high);
                }
                on_a[vertex % b.segments] = Place { segment, share };
            }
        }
        if b.closed {
            on_a[b.segments] = on_a[0];
        }
        [on_b, on_a]
    }
}
