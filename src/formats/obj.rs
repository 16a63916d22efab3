//! Wavefront OBJ.

use super::draft::Draft;
use super::sections::Sections;
use super::skipped::Digest;
use super::text::{Lines, Names, Numbers, expected, integer, quoted};
use super::{Result, malformed, unsupported};

/// Statements that say nothing about the shape.
const IGNORED: [&str; 25] = [
    "vt",
    "vn",
    "vp",
    "vc",
    "g",
    "o",
    "s",
    "mg",
    "mtllib",
    "usemtl",
    "usemap",
    "maplib",
    "lod",
    "bevel",
    "c_interp",
    "d_interp",
    "shadow_obj",
    "trace_obj",
    "ctech",
    "stech",
    "cstype",
    "deg",
    "parm",
    "end",
    "t",
];
const FREE_FORM: [&str; 7] = ["surf", "curv", "curv2", "bsp", "bzp", "cdc", "cdp"];

/// Whether a line that begins with this word is an OBJ statement.
pub(super) fn is_keyword(word: &str) -> bool {
    ["v", "f", "l", "p"].iter().chain(&IGNORED).chain(&FREE_FORM).any(|keyword| word.eq_ignore_ascii_case(keyword))
}

pub(super) fn read(text: &str, mut names: Names<'_>) -> Result<Draft> {
    let (mut lines, mut reader) = (Lines::without_comments(text), Reader::default());
    let mut joined = String::new();
    while let Some((number, mut line)) = lines.next() {
        // A name may end in a backslash without meaning to go on.
        let goes_on = |next: &str| !next.split_ascii_whitespace().next().is_some_and(is_keyword);
        if line.ends_with('\\') {
            joined.clear();
            while let Some(start) = line.strip_suffix('\\') {
                joined.extend([start, " "]);
                let more = lines.clone().next().is_some_and(|(_, next)| goes_on(next));
                line = more.then(|| lines.next()).flatten().map_or("", |(_, next)| next);
            }
            joined.push_str(line);
            line = &joined;
        }
        reader.statement(number, line, &mut names).map_err(|error| lines.blame(error))?;
    }
    let Reader { mut draft, numbers, highest: (highest, line), unknown, objects, mut groups, .. } = reader;
    groups.are_merged = true;
    draft.sections = if objects.count() > 0 { objects } else { groups };
    if highest > draft.vertices() as i64 {
        return Err(malformed!("line {line}: vertex {highest} is named, but the file has {}", draft.vertices()));
    }
    numbers.finish(false)?;
    if let Some((warning, digest)) = unknown {
        draft.skip("unknown statements", &digest, warning);
    }
    Ok(draft)
}

#[derive(Default)]
struct Reader {
    draft: Draft,
    numbers: Numbers,
    corners: Vec<u32>,
    objects: Sections,
    groups: Sections,
    /// The highest vertex named, and its line. A face may come before its vertices.
    highest: (i64, usize),
    /// A warning about the first statement that is not OBJ, and a digest of them all.
    unknown: Option<(String, Digest)>,
}

impl Reader {
    fn statement(&mut self, number: usize, line: &str, names: &mut Names<'_>) -> Result<()> {
        let mut words = line.split_ascii_whitespace();
        match words.next().unwrap_or("s") {
            "v" | "V" => {
                if self.draft.dimension == 0 {
                    self.draft.dimension = words.clone().count().clamp(2, 3);
                }
                // What follows the coordinates is a weight or a colour.
                for _ in 0..self.draft.dimension {
                    self.draft.coordinates.push(self.numbers.coordinate(words.next())?);
                }
                if self.draft.dimension == 2 && words.next().is_some() {
                    return Err(malformed!("this vertex has 3 coordinates, but the first has only 2"));
                }
            }
            "f" | "F" | "fo" => {
                self.read_corners(number, words)?;
                if self.corners.len() < 3 {
                    return Err(expected("3 or more corners of a face", None));
                }
                self.draft.add_face(&self.corners)?;
            }
            "l" | "L" => {
                self.read_corners(number, words)?;
                self.draft.lines.push(self.corners.clone());
            }
            "p" | "P" => {
                self.read_corners(number, words)?;
                self.draft.points.extend(&self.corners);
            }
            "vt" | "vn" => {}
            "o" | "O" => self.objects.begin(self.draft.triangles.len(), names.in_line(number, line)),
            "g" | "G" => self.groups.begin(self.draft.triangles.len(), names.in_line(number, line)),
            "usemtl" => self.draft.materials.begin(self.draft.triangles.len(), names.in_line(number, line)),
            word if FREE_FORM.iter().any(|keyword| word.eq_ignore_ascii_case(keyword)) => {
                return Err(unsupported!(
                    "free-form geometry ({word}) is not a mesh: export it tessellated, as polygons"
                ));
            }
            word if word.eq_ignore_ascii_case("call") => {
                return Err(unsupported!("\"call\" includes another file: export the model as one file"));
            }
            word if !word.starts_with(char::is_alphabetic) => return Err(expected("an OBJ statement", Some(word))),
            word if !is_keyword(word) => {
                let warning = || format!("left out unknown statements, first {} in line {number}", quoted(word));
                self.unknown.get_or_insert_with(|| (warning(), Digest::default())).1.add(line);
            }
            _ => {}
        }
        Ok(())
    }

    fn read_corners<'a>(&mut self, line: usize, words: impl Iterator<Item = &'a str>) -> Result<()> {
        self.corners.clear();
        for word in words {
            let vertex = &word[..word.bytes().position(|byte| byte == b'/').unwrap_or(word.len())];
            let named = integer(Some(vertex), "a vertex number")?;
            let index = if named < 0 {
                (self.draft.coordinates.len() / self.draft.dimension.max(1)) as i64 + named
            } else {
                named - 1
            };
            if index < 0 {
                return Err(malformed!("there is no vertex {named}: they are counted from 1, or back from -1"));
            }
            if named > self.highest.0 {
                self.highest = (named, line);
            }
            self.corners.push(index as u32);
        }
        Ok(())
    }
}
