//! STL, binary and text.

use super::draft::Draft;
use super::limits::{reserve_soup, within_limit};
use super::sections::Sections;
use super::text::{Lines, Names, Numbers, expected, starts_with_ignoring_case};
use super::{Result, malformed};
use crate::mesh::MAX_TRIANGLES;
use crate::mesh::supervision::checkpoint_at;

const HEADER: usize = 84;
const FACET: usize = 50;

fn declared(bytes: &[u8]) -> Option<u64> {
    bytes.get(80..)?.first_chunk().map(|&count| u32::from_le_bytes(count).into())
}

/// Whether the size is just what a binary header promises. The word "solid" in front proves nothing.
pub(super) fn has_binary_size(bytes: &[u8]) -> bool {
    declared(bytes).is_some_and(|count| count > 0 && HEADER as u64 + FACET as u64 * count == bytes.len() as u64)
}

/// Whether the first facets have normals of length 0 or 1, as those of a binary STL do.
pub(super) fn has_binary_facets(bytes: &[u8]) -> bool {
    has_facets(bytes.get(HEADER..).unwrap_or_default())
}

fn has_facets(body: &[u8]) -> bool {
    let facets = body.as_chunks::<FACET>().0;
    let is_normal = |facet: &[u8; FACET]| {
        let square: f32 = facet.as_chunks().0[..3].iter().map(|&x| f32::from_le_bytes(x).powi(2)).sum();
        square == 0.0 || (square - 1.0).abs() < 0.01
    };
    !facets.is_empty() && facets.iter().take(8).all(is_normal)
}

pub(super) fn read_binary(bytes: &[u8]) -> Result<Draft> {
    let declared = declared(bytes).ok_or_else(|| malformed!("truncated: a binary STL has a header of 84 bytes"))?;
    let (facets, spare) = bytes[HEADER..].as_chunks::<FACET>();
    let mut draft = Draft::new(3);
    draft.soup = true;
    if declared > facets.len() as u64 {
        return Err(malformed!("truncated: the header counts {declared} triangles, and {} are there", facets.len()));
    }
    let (mut count, after) = (declared as usize, &bytes[HEADER + FACET * declared as usize..]);
    // Some writers end with padding or a line of text.
    let is_text = |byte: &u8| *byte == 0 || byte.is_ascii_graphic() || byte.is_ascii_whitespace();
    let is_footer = after.iter().all(|&byte| byte == after[0]) || (after.iter().all(is_text) && !has_facets(after));
    if after.len() >= FACET && !is_footer {
        if !spare.is_empty() {
            let cause = "the file is truncated, or several files were joined";
            return Err(malformed!("{} bytes follow the header's {declared} triangles: {cause}", after.len()));
        }
        count = facets.len();
        draft.warnings.push(format!("the header counts {declared} triangles, but {count} are there; read them all"));
    }
    reserve_soup(within_limit(count as u64, MAX_TRIANGLES, "triangles")?)?;
    draft.coordinates.reserve_exact(9 * count);
    for (step, facet) in facets[..count].iter().enumerate() {
        checkpoint_at(step)?;
        draft.coordinates.extend(facet.as_chunks().0[3..12].iter().map(|&x| f64::from(f32::from_le_bytes(x))));
    }
    if let Some(at) = draft.coordinates.iter().position(|x| !x.is_finite()) {
        return Err(malformed!(
            "triangle {} has the coordinate {}, not a finite number",
            at / 9,
            draft.coordinates[at]
        ));
    }
    Ok(draft)
}

pub(super) fn read_text(text: &str, mut names: Names<'_>) -> Result<Draft> {
    let (mut lines, mut reader) = (Lines::new(text), Reader { draft: Draft::new(3), ..Reader::default() });
    while let Some((number, line)) = lines.next() {
        reader.line(number, line, &mut names).map_err(|error| lines.blame(error))?;
    }
    if reader.in_solid || reader.facet.is_some() {
        return Err(malformed!("the file is truncated: it ends before \"endsolid\""));
    }
    reader.numbers.finish(false)?;
    let mut draft = reader.draft;
    // The name of an only solid is that of the file or of its exporter, and says nothing of parts.
    if draft.sections.parts(draft.triangles.len()).len() < 2 {
        draft.sections = Sections::default();
    }
    draft.soup = 3 * draft.triangles.len() == draft.vertices() && !reader.has_polygons;
    Ok(draft)
}

#[derive(Default)]
struct Reader {
    draft: Draft,
    numbers: Numbers,
    in_solid: bool,
    /// The first vertex of the facet that is being read.
    facet: Option<usize>,
    has_polygons: bool,
}

impl Reader {
    /// Goes by words, since some writers put a whole facet, or the whole file, on one line.
    fn line(&mut self, number: usize, line: &str, names: &mut Names<'_>) -> Result<()> {
        let mut words = line.split_ascii_whitespace().peekable();
        while let Some(word) = words.next() {
            let is = |keyword: &str| word.eq_ignore_ascii_case(keyword);
            if is("vertex") {
                self.facet.get_or_insert(self.draft.vertices());
                for _ in 0..3 {
                    self.draft.coordinates.push(self.numbers.coordinate(words.next())?);
                }
            } else if is("facet") || is("endfacet") || is("endloop") {
                self.end_facet()?;
            } else if is("normal") {
                // Normals are often missing, wrong or not numbers; the order of the vertices says the same.
                while words.next_if(|word| !is_keyword(word)).is_some() {}
            } else if is("end") {
                if words.next().is_some_and(|word| word.eq_ignore_ascii_case("solid")) {
                    self.in_solid = false;
                    return self.end_facet();
                }
            } else if is("outer") || is("loop") || is("outerloop") {
            } else if starts_with_ignoring_case(word, "solid") || starts_with_ignoring_case(word, "endsolid") {
                self.end_facet()?;
                self.in_solid = starts_with_ignoring_case(word, "solid");
                // The name runs to the end of the line, unless facets follow on it.
                let has_facets = line.to_ascii_lowercase().contains("endfacet");
                let ends_name = |word: &str| ["facet", "solid"].iter().any(|next| word.eq_ignore_ascii_case(next));
                let name =
                    Vec::from_iter(std::iter::from_fn(|| words.next_if(|word| !(has_facets && ends_name(word)))));
                if self.in_solid {
                    let name = if has_facets { &name.join(" ") } else { names.in_line(number, line) };
                    self.draft.sections.begin(self.draft.triangles.len(), name);
                }
            } else if is("color") || word.starts_with(['#', ';']) || word.starts_with("//") {
                break;
            } else {
                return Err(expected("an STL keyword", Some(word)));
            }
        }
        Ok(())
    }

    fn end_facet(&mut self) -> Result<()> {
        let Some(first) = self.facet.take() else { return Ok(()) };
        let corners = first as u32..self.draft.vertices() as u32;
        match corners.len() {
            3 => self.draft.add_face(&[corners.start, corners.start + 1, corners.start + 2]),
            few @ ..3 => Err(malformed!("a facet has {few} vertices, not 3")),
            _ => {
                self.has_polygons = true;
                self.draft.add_face(&corners.collect::<Vec<_>>())
            }
        }
    }
}

fn is_keyword(word: &str) -> bool {
    ["outer", "outerloop", "vertex", "endfacet"].iter().any(|keyword| word.eq_ignore_ascii_case(keyword))
}
