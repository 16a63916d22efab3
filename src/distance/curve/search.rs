//! The decision: is there a monotone path through the free space?
//!
//! Curve `a` runs to the right and `b` upwards. *Line* `i` is the vertical through vertex `i` of `a`, *column* `i` lies
//! between lines `i` and `i + 1`, and *row* `j` is segment `j` of `b`. The search is depth first and goes right
//! whenever it can, so it meets paths from the lowest up.
//!
//! Two monotone paths that cross can swap their ends. So once a point on a line has led nowhere, a later path that
//! reached the line lower down and went on to the goal would have to cross what has failed, and give that a way on too.
//! One number a line, its *floor*, therefore records all that has failed, and memory is linear.
//!
//! On closed curves the path must end one lap above its start. Suppose that no such path starts below `s`, and take the
//! lowest path that starts at `s` or above and ends at `s` plus a lap or above. By the same swap no closing path lies
//! below it. So either it closes, or its start or its end gives a higher `s`. Floors stay true as `s` rises.

use super::free_intervals::{FreeIntervals, Parameter};
use super::polyline::CurvePoint;
use crate::distance::Pace;

/// How many steps pass between looks at the clock.
const STEPS: usize = 512;

/// A point on a line.
#[derive(Clone, Copy)]
struct Crossing {
    row: usize,
    parameter: Parameter,
}

/// The present path's way through one column.
struct Column {
    entry: Crossing,
    row: usize,
    /// How far right the path has had to move on its way up, and the row into which that move led.
    pushed: Crossing,
    tried_right: bool,
}

/// A monotone matching, by operand: the partner of each vertex of `a` on `b`, and of each vertex of `b` on `a`.
pub(super) type Path = [Vec<CurvePoint>; 2];

pub(super) enum SearchEnd {
    Path(Path),
    Blocked,
    Paused,
}

pub(super) struct PathSearch {
    columns: Vec<Column>,
    /// For each line, the rows below this lead nowhere.
    floors: Vec<usize>,
    /// No path starts lower.
    start: Crossing,
}

impl PathSearch {
    /// `intervals` measures along `a`, here and in every later call.
    pub fn new(intervals: FreeIntervals<'_>) -> Self {
        Self::above(intervals, Vec::new())
    }

    /// The same, with floors that are known already for the first lines.
    pub fn above(intervals: FreeIntervals<'_>, mut floors: Vec<usize>) -> Self {
        floors.resize(intervals.along.segments + 1, 0);
        Self {
            columns: Vec::with_capacity(floors.len()),
            floors,
            start: Crossing { row: 0, parameter: Parameter::START },
        }
    }

    pub fn memory(&self) -> usize {
        self.floors.len() * (size_of::<usize>() + size_of::<Column>())
    }

    pub fn run(&mut self, intervals: FreeIntervals<'_>, pace: &Pace) -> SearchEnd {
        loop {
            if let Some(outcome) = (0..STEPS).find_map(|_| self.step(intervals)) {
                return outcome;
            }
            if pace.is_up() {
                return SearchEnd::Paused;
            }
        }
    }

    #[inline]
    fn step(&mut self, intervals: FreeIntervals<'_>) -> Option<SearchEnd> {
        let (line, vertical) = (self.columns.len(), intervals.swapped());
        let Some(column) = self.columns.last_mut() else { return self.begin(vertical) };
        let row = column.row;
        if !std::mem::replace(&mut column.tried_right, true) && row >= self.floors[line] {
            let from = if row == column.entry.row { column.entry.parameter } else { Parameter::START };
            if let Some(free) = vertical.free(row, line)
                && let Some(parameter) = vertical.first_from(row, from, free)
            {
                if line == intervals.along.segments {
                    return self.arrive(intervals, row, [parameter, free[1]]);
                }
                self.enter(Crossing { row, parameter });
                return None;
            }
        }
        // Rows below the next line's floor have no exit to the right, so runs of them can be passed at once.
        let run =
            intervals.run_within(line - 1, column.pushed.parameter, row + 1, self.floors[line].saturating_sub(row));
        let rows = intervals.against.segments * (1 + usize::from(intervals.against.closed));
        if run > 0 && row + run < rows {
            (column.row, column.tried_right) = (row + run, false);
            return None;
        }
        let floor = match (row + 1 < rows).then(|| intervals.free(line - 1, row + 1)).flatten() {
            None => row + 1,
            Some([_, leave]) if !intervals.precedes(line - 1, column.pushed.parameter, leave) => column.pushed.row,
            Some([enter, _]) => {
                if intervals.precedes(line - 1, column.pushed.parameter, enter) {
                    column.pushed = Crossing { row: row + 1, parameter: enter };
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
        let pushed = Crossing { row: entry.row, parameter: Parameter::START };
        self.columns.push(Column { entry, row: entry.row, pushed, tried_right: false });
    }

    /// Tries the next row in which a path may start.
    fn begin(&mut self, vertical: FreeIntervals<'_>) -> Option<SearchEnd> {
        let b = vertical.along;
        if self.start.row < self.floors[0] {
            self.start = Crossing { row: self.floors[0], parameter: Parameter::START };
        }
        let Crossing { row, parameter } = self.start;
        if row >= if b.closed { b.segments } else { 1 } {
            return Some(SearchEnd::Blocked);
        }
        let first = vertical.free(row, 0).and_then(|free| vertical.first_from(row, parameter, free));
        match first.filter(|&first| b.closed || vertical.precedes(row, first, Parameter::START)) {
            Some(parameter) => {
                self.start.parameter = parameter;
                self.floors[vertical.against.segments] = if b.closed { row + b.segments } else { b.segments - 1 };
                self.enter(self.start);
            }
            None => self.floors[0] = row + 1,
        }
        None
    }

    /// The path has reached the interval `reached` of the last line, in a row that is not below the one it must end in.
    fn arrive(&mut self, intervals: FreeIntervals<'_>, row: usize, reached: [Parameter; 2]) -> Option<SearchEnd> {
        let (vertical, b) = (intervals.swapped(), intervals.against);
        let is_end_row = row == self.floors[intervals.along.segments];
        let wanted = if b.closed { self.start.parameter } else { Parameter::END };
        let parameter = if is_end_row { vertical.first_from(row, wanted, reached)? } else { reached[0] };
        if is_end_row && vertical.precedes(row, parameter, wanted) {
            return Some(SearchEnd::Path(self.path(intervals, Crossing { row, parameter })));
        }
        self.start = Crossing { row: row - b.segments, parameter };
        self.columns.clear();
        None
    }

    fn path(&self, intervals: FreeIntervals<'_>, end: Crossing) -> Path {
        let crossings = self.columns.iter().map(|column| column.entry).chain([end]);
        let on_b: Vec<CurvePoint> = crossings.map(|at| CurvePoint { segment: at.row, t: at.parameter.high }).collect();
        let b = intervals.against;
        let mut on_a = vec![CurvePoint::default(); b.segments + 1];
        on_a[b.segments] = CurvePoint { segment: intervals.along.segments - 1, t: 1.0 };
        for (segment, ends) in on_b.windows(2).enumerate() {
            let mut t = 0f64;
            for vertex in ends[0].segment + 1..=ends[1].segment {
                if let Some([enter, leave]) = intervals.free(segment, vertex) {
                    t = t.max(enter.high).min(leave.high);
                }
                on_a[vertex % b.segments] = CurvePoint { segment, t };
            }
        }
        if b.closed {
            on_a[b.segments] = on_a[0];
        }
        [on_b, on_a]
    }
}
