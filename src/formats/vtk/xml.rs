//! VTK's XML formats for polygonal data (`.vtp`) and unstructured grids (`.vtu`).

use rustc_hash::FxHashMap;

use super::arrays::{Array, Encoding};
use super::cells::{Cells, EXTRACT, POLY_LINE, POLYGON, STRIP, VERTEX};
use crate::formats::binary::index;
use crate::formats::draft::Draft;
use crate::formats::limits::{MAX_VERTICES, within_limit};
use crate::formats::text::{self, count, quoted};
use crate::formats::xml::{self, Item};
use crate::formats::{Frame, Result, malformed, unsupported};

/// The sections of a piece: its points, then lists of cells with their kind, unless they give their own.
const SECTIONS: [(&str, Option<u8>); 6] = [
    ("Points", None),
    ("Verts", Some(VERTEX)),
    ("Lines", Some(POLY_LINE)),
    ("Polys", Some(POLYGON)),
    ("Strips", Some(STRIP)),
    ("Cells", None),
];

fn find(bytes: &[u8], word: &[u8]) -> Option<usize> {
    bytes.windows(word.len()).position(|window| window == word)
}

pub(in crate::formats) fn is_xml(bytes: &[u8]) -> bool {
    let head = bytes[..bytes.len().min(1024)].strip_prefix(b"\xef\xbb\xbf").unwrap_or(&bytes[..bytes.len().min(1024)]);
    head.trim_ascii_start().starts_with(b"<") && find(head, b"<VTKFile").is_some()
}

#[derive(Default)]
struct Piece {
    /// How many points or cells each section has.
    counts: [usize; SECTIONS.len()],
    /// By their section and their name. That of the points has none.
    arrays: FxHashMap<(usize, String), Array>,
}

pub(in crate::formats) fn read(bytes: &[u8]) -> Result<Draft> {
    // Raw data makes the end of the file no XML. It begins after an underscore.
    let (head, appended) = match find(bytes, b"<AppendedData").map(|at| find(&bytes[at..], b"_").map(|mark| at + mark))
    {
        Some(Some(mark)) => ([&bytes[..mark], b"</AppendedData></VTKFile>"].concat().into(), &bytes[mark + 1..]),
        _ => (std::borrow::Cow::Borrowed(bytes), &[][..]),
    };
    let text = text::decode(&head).ok_or_else(|| malformed!("the XML is damaged"))?;
    let (mut encoding, mut pieces, mut space) = (None, Vec::<Piece>::new(), None);
    let (mut section, mut open) = (None, None);
    xml::walk(&text::plain(&text), |item| {
        match item {
            Item::Start(element) => match element.name() {
                "VTKFile" => {
                    check_type(&element.require("type")?)?;
                    encoding = Some(Encoding::new(&element, appended));
                }
                "AppendedData" => {
                    encoding.iter_mut().for_each(|it| it.is_raw = element.get("encoding").as_deref() == Some("raw"))
                }
                "Piece" => {
                    let mut piece = Piece::default();
                    for (size, (name, _)) in piece.counts.iter_mut().zip(SECTIONS) {
                        let number = element.get(&format!("NumberOf{name}")).filter(|number| !number.is_empty());
                        *size = within_limit(
                            count(number.as_deref().or(Some("0")), "a count")?,
                            MAX_VERTICES,
                            "points or cells",
                        )?;
                    }
                    pieces.push(piece);
                }
                "DataArray" | "Array" => open = Some((element.get("Name").unwrap_or_default(), Array::new(&element))),
                name => section = SECTIONS.iter().position(|section| section.0 == name).or(section),
            },
            Item::End { name: "DataArray" | "Array", text } => match (open.take(), section.zip(pieces.last_mut())) {
                (Some((name, mut array)), Some((section, piece))) => {
                    array.text.push_str(text);
                    piece.arrays.entry((section, if section == 0 { String::new() } else { name })).or_insert(array);
                }
                (Some((name, mut array)), None) if name == "SPACE" => {
                    array.text.push_str(text);
                    space = Some(array);
                }
                _ => {}
            },
            Item::End { name, .. } => section = section.filter(|&section| SECTIONS[section].0 != name),
        }
        Ok(())
    })?;
    let encoding = encoding.ok_or_else(|| malformed!("there is no element VTKFile"))?;
    let mut draft = Draft::new(3);
    pieces.iter().try_for_each(|piece| piece.add_to(&mut draft, &encoding))?;
    draft.frame = space.map(|array| encoding.string(&array)).transpose()?.as_deref().and_then(Frame::anatomical);
    Ok(draft)
}

fn check_type(name: &str) -> Result<()> {
    match name {
        "PolyData" | "UnstructuredGrid" => Ok(()),
        "ImageData" | "RectilinearGrid" | "StructuredGrid" => {
            Err(unsupported!("{name} is a grid, not a surface: {EXTRACT}"))
        }
        _ => Err(unsupported!("{} is not read: merge its blocks in ParaView, and save one .vtp", quoted(name))),
    }
}

impl Piece {
    fn add_to(&self, draft: &mut Draft, encoding: &Encoding<'_>) -> Result<()> {
        let values = |section: usize, name: &str, count: usize| {
            let array = self.arrays.get(&(section, name.to_owned())).ok_or_else(|| malformed!("an array is missing"));
            let place = format!("{} {name}", SECTIONS[section].0);
            array.and_then(|array| encoding.values(array, count)).map_err(|error| error.at(place.trim_end()))
        };
        let (first, points) = (draft.vertices(), self.counts[0]);
        within_limit((first + points) as u64, MAX_VERTICES, "points")?;
        if points > 0 {
            draft.coordinates.extend(values(0, "", 3 * points)?);
        }
        for (section, &count) in self.counts.iter().enumerate().skip(1).filter(|section| *section.1 > 0) {
            let ends = values(section, "offsets", count)?.into_iter().map(|end| end as usize);
            let offsets: Vec<usize> = [0].into_iter().chain(ends).collect();
            if !offsets.is_sorted() {
                return Err(malformed!("the offsets of the {} do not rise", SECTIONS[section].0));
            }
            let corners =
                values(section, "connectivity", within_limit(offsets[count] as u64, 2 * MAX_VERTICES, "corners")?)?;
            let vertices = corners.into_iter().map(|corner| Ok(first as u32 + index(corner, points)?));
            let cells = Cells { offsets, vertices: vertices.collect::<Result<_>>()? };
            match SECTIONS[section].1 {
                Some(kind) => cells.add_to(draft, std::iter::repeat(kind))?,
                None => cells.add_to(draft, values(section, "types", count)?.into_iter().map(|kind| kind as u8))?,
            }
        }
        Ok(())
    }
}
