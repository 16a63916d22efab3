//! The legacy format, in text and binary.

use super::cells::{Cells, EXTRACT, POLY_LINE, POLYGON, STRIP, VERTEX};
use super::stream::Stream;
use crate::formats::binary::index;
use crate::formats::draft::Draft;
use crate::formats::limits::{MAX_VERTICES, within_limit};
use crate::formats::text::{Numbers, count, expected, quoted};
use crate::formats::{Frame, Result, malformed, unsupported};

pub(in crate::formats) fn is_legacy(bytes: &[u8]) -> bool {
    let words = bytes.trim_ascii_start().strip_prefix(b"#").unwrap_or_default().split(u8::is_ascii_whitespace);
    let mut words = words.filter(|word| !word.is_empty());
    [&b"vtk"[..], b"datafile"].iter().all(|wanted| words.next().is_some_and(|word| word.eq_ignore_ascii_case(wanted)))
}

pub(in crate::formats) fn read(bytes: &[u8]) -> Result<Draft> {
    let mut stream =
        Stream { rest: bytes.trim_ascii_start(), binary: false, components: 1, numbers: Numbers::default() };
    stream.raw_line();
    // The title may be empty or missing.
    let encoding = (0..2).find_map(|_| stream.line().filter(|line| line == "ascii" || line == "binary"));
    stream.binary = encoding.ok_or_else(|| malformed!("truncated or damaged: expected ASCII or BINARY"))? == "binary";
    let mut reader = Reader { stream, draft: Draft::new(3), untyped: None };
    while let Some(line) = reader.stream.line() {
        let mut words = line.split_ascii_whitespace();
        match words.next().unwrap_or_default() {
            "point_data" | "cell_data" => break,
            keyword => reader.section(keyword, words).map_err(|error| error.at(quoted(&keyword.to_uppercase())))?,
        }
    }
    if reader.untyped.is_some() {
        return Err(malformed!("the file is truncated: its CELLS have no CELL_TYPES"));
    }
    reader.stream.numbers.finish(false)?;
    Ok(reader.draft)
}

struct Reader<'a> {
    stream: Stream<'a>,
    draft: Draft,
    /// A grid's cells, until their types come.
    untyped: Option<Cells>,
}

fn size(word: Option<&str>) -> Result<usize> {
    within_limit(count(word, "a count")?, 2 * MAX_VERTICES, "values")
}

impl Reader<'_> {
    fn section<'a>(&mut self, keyword: &str, mut words: impl Iterator<Item = &'a str>) -> Result<()> {
        match keyword {
            "dataset" => match words.next().unwrap_or_default() {
                "polydata" | "unstructured_grid" => {}
                other => return Err(unsupported!("{} is a grid, not a surface: {EXTRACT}", quoted(other))),
            },
            "points" if self.draft.coordinates.is_empty() => {
                let points = size(words.next())?;
                self.draft.coordinates = self.stream.values(words.next(), 3 * points)?;
                self.stream.components = 3;
            }
            "field" => {
                for _ in 0..size(words.nth(1))? {
                    let line = self.stream.line().ok_or_else(|| malformed!("the file is truncated"))?;
                    let mut words = line.split_ascii_whitespace();
                    if let Some(name) = words.next().filter(|&name| name != "null_array") {
                        self.stream.components = size(words.next())?;
                        let values = self.stream.components.saturating_mul(size(words.next())?);
                        let first = self.stream.skip(words.next(), values)?;
                        if name == "space" {
                            self.draft.frame = first.as_deref().and_then(Frame::anatomical);
                        }
                    }
                }
            }
            "cells" => self.untyped = Some(self.cells(size(words.next())?, size(words.next())?)?),
            "cell_types" => {
                let kinds = self.stream.values(Some("int"), size(words.next())?)?;
                let cells = self.untyped.take().filter(|cells| cells.offsets.len() == kinds.len() + 1);
                let cells = cells.ok_or_else(|| malformed!("the types do not match the cells"))?;
                cells.add_to(&mut self.draft, kinds.into_iter().map(|kind| kind as u8))?;
            }
            _ => {
                let kind = match keyword {
                    "vertices" => VERTEX,
                    "lines" => POLY_LINE,
                    "polygons" => POLYGON,
                    "triangle_strips" => STRIP,
                    _ => return Err(malformed!("the section is unknown, or the file is truncated")),
                };
                let cells = self.cells(size(words.next())?, size(words.next())?)?;
                cells.add_to(&mut self.draft, std::iter::repeat(kind))?;
            }
        }
        Ok(())
    }

    /// Since version 5.1, offsets and vertices are two arrays. Before, each cell began with its length.
    fn cells(&mut self, count: usize, size: usize) -> Result<Cells> {
        let known = self.draft.vertices();
        self.stream.components = 1;
        let vertices = |values: &[f64]| values.iter().map(|&value| index(value, known)).collect::<Result<Vec<_>>>();
        if let Some(line) = self.stream.line_of("offsets") {
            let offsets = self.stream.values(line.split_ascii_whitespace().nth(1), count)?;
            let offsets: Vec<usize> = offsets.into_iter().map(|offset| offset as usize).collect();
            let line = self.stream.line_of("connectivity");
            let line = line.ok_or_else(|| expected("CONNECTIVITY (is the file truncated?)", None))?;
            if !offsets.is_sorted() || offsets.last().is_some_and(|&last| last != size) {
                return Err(malformed!("the offsets do not rise to {size}"));
            }
            let values = self.stream.values(line.split_ascii_whitespace().nth(1), size)?;
            return Ok(Cells { offsets, vertices: vertices(&values)? });
        }
        let values = self.stream.values(Some("int"), size)?;
        let (mut cells, mut rest) = (Cells { offsets: vec![0], vertices: Vec::new() }, &values[..]);
        while let Some(&length) = rest.split_off_first() {
            let cell =
                rest.split_off(..length as usize).ok_or_else(|| malformed!("a cell runs past the list's end"))?;
            cells.vertices.extend(vertices(cell)?);
            cells.offsets.push(cells.vertices.len());
        }
        if cells.offsets.len() != count + 1 {
            return Err(malformed!("there are {} cells, not {count}", cells.offsets.len() - 1));
        }
        Ok(cells)
    }
}
