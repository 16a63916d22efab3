//! Curves and point clouds as tables, one point a row: CSV and its relatives.
//!
//! - `cells`: rows as cells, and where the numbers stand.
//! - `header`: where the header is.
//! - `names`, `columns`: what its names mean, and which columns are then the coordinates.
//! - `guess`: what the numbers say, where there are no names.

mod cells;
mod columns;
mod guess;
mod header;
mod names;

use cells::{SAMPLE, cells, is_comment};
use columns::{Choice, choose};
use header::{counts_from_zero, read_heading};
use names::{Name, SEMICIRCLES};

use super::draft::Draft;
use super::limits::within_limit;
use super::text::{Lines, Numbers, quoted};
use super::{Frame, ReadOptions, Result, malformed};
use crate::mesh::MAX_TRIANGLES;

/// Words that mark a row as computed from the others.
const SUMMARIES: [&str; 7] = ["total", "totals", "subtotal", "grand total", "sum", "mean", "average"];
/// The extensions of point clouds.
const CLOUDS: [&str; 5] = ["xyz", "xyzn", "xyzrgb", "pts", "ptx"];

/// `None` if no rows of numbers are there.
pub(super) fn read(text: &str, extension: &str, options: &ReadOptions) -> Option<Result<Draft>> {
    let text = &*cells::unbroken(text);
    let (separator, numeric) = cells::layout(text).filter(|(_, numeric)| numeric.len() > 1 || extension != "stl")?;
    // A bare list of points is a curve or a cloud, and only the name or the caller tells which.
    let is_curve = options.curve || options.closed.is_some();
    let is_cloud = options.points || (CLOUDS.contains(&extension) && !is_curve);
    let read = || {
        let mut lines = Lines::with_tabs(text);
        let header = read_heading(&mut lines, separator, &numeric)?;
        let table = Table { lines, separator, numeric: &numeric, header, is_cloud };
        let mut draft = table.read(options.geographic)?;
        draft.frame = draft.frame.or_else(|| declared_frame(text).filter(|_| draft.dimension == 3));
        if !is_cloud && !is_curve && numeric.len() > 1 && table.may_be_cloud(&draft, extension) {
            draft.warnings.push(
                "joined the rows into a curve, though they look like a point cloud: if they are one, say `points`"
                    .into(),
            );
        }
        if let Some((number, line)) = table.last_title(text).filter(|_| numeric.len() == 1) {
            draft.warnings.push(format!("took line {number}, {}, for a title and not for a value", quoted(line)));
        }
        if table.separator == ',' && numeric == [0, 1] && has_one_name(text) && !text.contains('.') {
            draft
                .warnings
                .push("read two columns under one name; if the commas mark decimals, save the file with points".into());
        }
        Ok(draft)
    };
    Some(read())
}

fn has_one_name(text: &str) -> bool {
    Lines::new(text).next().is_some_and(|(_, line)| line.starts_with(char::is_alphabetic) && !line.contains(','))
}

/// 3D Slicer's `.fcsv` has a comment such as `# CoordinateSystem = LPS`, or with 0 for RAS and 1 for LPS.
fn declared_frame(text: &str) -> Option<Frame> {
    let mut entries = Lines::new(text).take(10).filter_map(|(_, line)| line.strip_prefix('#')?.split_once('='));
    match entries.find(|entry| entry.0.trim().eq_ignore_ascii_case("CoordinateSystem"))?.1.trim_matches([' ', ',']) {
        "0" => Frame::anatomical("RAS"),
        "1" => Frame::anatomical("LPS"),
        name => Frame::anatomical(name),
    }
}

struct Table<'a> {
    /// From the first point on.
    lines: Lines<'a>,
    separator: char,
    numeric: &'a [usize],
    header: Vec<String>,
    is_cloud: bool,
}

impl<'a> Table<'a> {
    fn rows(&self) -> impl Iterator<Item = Vec<&'a str>> {
        self.lines.clone().filter(|(_, line)| !is_comment(line)).map(|(_, line)| cells(line, self.separator))
    }

    /// The line before the first point, if it has a digit. In one column, nothing else tells a faulty value from a title.
    fn last_title<'t>(&self, text: &'t str) -> Option<(usize, &'t str)> {
        let (first, _) = self.lines.clone().next()?;
        let before = Lines::new(text).take_while(|line| line.0 < first).filter(|line| !is_comment(line.1));
        before.last().filter(|line| line.1.contains(char::is_numeric))
    }

    fn name(&self, column: usize) -> Option<Name> {
        self.header.get(column).map(|name| Name::new(name))
    }

    fn read(&self, geographic: bool) -> Result<Draft> {
        let mut warnings = Vec::new();
        let choice = self.choose(geographic, &mut warnings);
        let (mut coordinates, starts) = self.coordinates(&choice, &mut warnings)?;
        let Choice { columns, frame, .. } = choice;
        if columns.len() == 1 {
            let mut draft = Draft::series(coordinates.into_iter());
            draft.warnings.extend(warnings);
            return Ok(draft);
        }
        let units: Vec<_> = columns.iter().map(|&column| self.name(column)?.unit()).collect();
        if frame.as_ref().is_some_and(Frame::is_in_degrees) {
            self.convert_angles(&mut coordinates, &columns, &mut warnings);
        }
        let mut draft =
            Draft { coordinates, frame, is_cloud: self.is_cloud, is_track: true, ..Draft::new(columns.len()) };
        draft.height_unit = columns.get(2).and_then(|&column| self.name(column)?.height_unit());
        draft.unit = units[0].filter(|_| units.iter().all(|unit| *unit == units[0]));
        let mut named = units.iter().flatten();
        if let Some(first) = named.next()
            && let Some(other) = named.find(|&unit| unit != first)
        {
            warnings.push(format!("the columns are in {} and in {}, and were not converted", first.name, other.name));
        }
        if !self.is_cloud {
            let ends = starts.iter().copied().skip(1).chain([draft.vertices() as u32]);
            draft.lines = starts.iter().zip(ends).map(|(&start, end)| (start..end).collect()).collect();
        }
        Ok(Draft { warnings, ..draft })
    }

    fn convert_angles(&self, coordinates: &mut [f64], columns: &[usize], warnings: &mut Vec<String>) {
        let is_past_degrees =
            coordinates.chunks_exact(columns.len()).any(|point| point[0].abs().max(point[1].abs()) > 360.0);
        for (axis, name) in columns[..2].iter().filter_map(|&column| self.name(column)).enumerate() {
            let per_degree = if name.is_garmin_s() && is_past_degrees { SEMICIRCLES } else { name.per_degree() };
            coordinates.iter_mut().skip(axis).step_by(columns.len()).for_each(|angle| *angle /= per_degree);
            if per_degree != 1.0 {
                warnings
                    .push(format!("divided {} by {per_degree} to get degrees", quoted(&self.header[columns[axis]])));
            }
        }
        if self.header.iter().any(|name| Name::new(name).names_hemisphere()) {
            warnings.push("took angles with the signs that they have: those west and south must be negative".into());
        }
    }

    fn choose(&self, geographic: bool, warnings: &mut Vec<String>) -> Choice {
        let mut choice = choose(&self.header, self.numeric, geographic);
        let columns = &mut choice.columns;
        // A height that no row has is no coordinate. If some have it, the others are at fault.
        let has_value = |cell: &&str| cell.trim_start_matches(['+', '-', '.']).starts_with(char::is_numeric);
        while let [_, _, .., last] = columns[..]
            && !self.numeric.contains(&last)
            && !self.rows().any(|row| row.get(last).is_some_and(has_value))
        {
            columns.pop();
        }
        if self.header.is_empty()
            && let [first, second] = &self.rows().take(2).collect::<Vec<_>>()[..]
            && first.len() > 1
            && counts_from_zero(first)
            && second.iter().all(|cell| cell.contains('.'))
        {
            warnings
                .push("read the first row as a point; if it only numbers the columns, name them x, y, z".to_owned());
        }
        if !choice.by_name {
            let numbers = |row: Vec<&str>| columns.iter().map(|&k| Numbers::default().parse(row.get(k)?)).collect();
            let sample: Vec<Vec<f64>> = self.rows().take(SAMPLE).filter_map(numbers).collect();
            let kept = guess::coordinates(&sample, columns.len(), self.is_cloud, warnings);
            *columns = kept.into_iter().map(|k| columns[k]).collect();
        }
        if let Some(&time) = columns.iter().find(|&&column| self.name(column).is_some_and(|name| name.is_time())) {
            let name = quoted(&self.header[time]);
            warnings.push(format!(
                "read the time {name} as a coordinate; for a series of values alone, remove that column"
            ));
        }
        let left_out = self.numeric.iter().filter(|column| !columns.contains(column));
        let left_out: Vec<String> =
            left_out.filter_map(|&column| self.header.get(column)).map(|name| quoted(name)).collect();
        if !left_out.is_empty() {
            warnings.push(format!("left out the columns that are not coordinates: {}", left_out.join(", ")));
        }
        choice
    }

    /// The coordinates, and the points at which lines begin.
    fn coordinates(&self, choice: &Choice, warnings: &mut Vec<String>) -> Result<(Vec<f64>, Vec<u32>)> {
        let (mut lines, mut numbers, last_numeric) =
            (self.lines.clone(), Numbers::default(), self.numeric[self.numeric.len() - 1]);
        let pieces: Vec<usize> =
            (0..self.header.len()).filter(|&column| Name::new(&self.header[column]).starts_pieces()).collect();
        let (mut coordinates, mut starts, mut row, mut previous) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
        while let Some((number, line)) = lines.next() {
            let is_plain = cells::split_plain(line, self.separator, &mut row);
            if !is_plain {
                row = cells(line, self.separator);
            }
            if is_comment(line) || row.iter().all(|cell| cell.is_empty()) {
                continue;
            }
            let is_summary =
                |cell: &&str| SUMMARIES.iter().any(|word| cell.trim_end_matches(':').eq_ignore_ascii_case(word));
            if !is_plain && row.iter().any(is_summary) {
                warnings.push(format!("left out the summary row in line {number}"));
                continue;
            }
            let point =
                within_limit((coordinates.len() / choice.columns.len() + 1) as u64, MAX_TRIANGLES, "points")? - 1;
            if point == 0 || pieces.iter().any(|&column| row.get(column) != previous.get(column)) {
                starts.push(point as u32);
                previous.clone_from(&row);
            }
            for cell in choice.columns.iter().map(|&column| row.get(column).copied()) {
                let is_lost = self.is_cloud && cell.is_some_and(|cell| cell.eq_ignore_ascii_case("nan"));
                coordinates.push(if is_lost {
                    f64::NAN
                } else {
                    numbers.coordinate(cell).map_err(|error| lines.blame(error))?
                });
            }
            // With a cell too many or too few, the coordinates may have come from the wrong columns.
            let surplus = row.get(if choice.by_name { self.header.len() } else { last_numeric + 1 });
            if surplus.is_some_and(|cell| Numbers::default().parse(cell).is_some()) {
                let others = if choice.by_name { "the header has names: give each column one" } else { "the others" };
                return Err(lines.blame(malformed!("this row has more numbers than {others}")));
            } else if self.separator == ' ' && row.len() <= last_numeric {
                return Err(lines.blame(malformed!("this row lacks a cell, and blanks do not show which")));
            }
        }
        numbers.finish(self.separator != ';' || self.numeric.len() == 1)?;
        Ok((coordinates, starts))
    }

    fn may_be_cloud(&self, draft: &Draft, extension: &str) -> bool {
        let names = || self.header.iter().map(|name| Name::new(name));
        let has_order = names().any(|name| name.is_time()) || draft.frame.as_ref().is_some_and(Frame::is_in_degrees);
        let is_scan = names().any(|name| name.is_of_scan()) || (extension == "asc" && draft.dimension > 2);
        !has_order && (is_scan || guess::is_unordered(&draft.coordinates, draft.dimension))
    }
}
