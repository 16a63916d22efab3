//! GIFTI surfaces.

use flate2::read::{GzDecoder, ZlibDecoder};
use nalgebra::Matrix4;
use rustc_hash::{FxHashMap, FxHashSet};

use super::binary::{Cursor, Scalar, base64, index};
use super::draft::Draft;
use super::frame::SCANNER;
use super::limits::{MAX_VERTICES, within_limit};
use super::text::{Numbers, count, expected, quoted};
use super::unpack::unpack;
use super::xml::{self, Element, Item};
use super::{Frame, Input, Result, Unit, malformed, unsupported};

const POINTS: usize = 0;

pub(super) fn read(text: &str, input: Input<'_>) -> Result<Draft> {
    // The points and the triangles, and which of them the text now being read belongs to.
    let (mut arrays, mut current, mut spaces) = ([None::<Array>, None], None, Spaces::default());
    xml::walk(text, |item| {
        match item {
            Item::Start(element) if element.name() == "DataArray" => {
                let intent = element.get("Intent").unwrap_or_default();
                current = ["POINTSET", "TRIANGLE"].iter().position(|&end| intent.ends_with(end));
                if let Some(k) = current
                    && arrays[k].replace(Array::new(&element)?).is_some()
                {
                    return Err(unsupported!("the file holds several surfaces: save one a file"));
                }
            }
            Item::End { name: "Data", text } => {
                current.and_then(|k| arrays[k].as_mut()).into_iter().for_each(|array| array.data.push_str(text));
            }
            Item::End { name, text } if current == Some(POINTS) => spaces.note(name, text.trim())?,
            _ => {}
        }
        Ok(())
    })?;
    let [Some(points), triangles] = arrays else {
        return Err(unsupported!("this GIFTI file holds data but no surface: use the .surf.gii that it belongs to"));
    };
    let mut draft = Draft { unit: Some(Unit::MILLIMETER), frame: spaces.frame(), ..Draft::new(3) };
    let mut is_mislabelled = points.may_be_mislabelled();
    if let Some(triangles) = &triangles {
        let mut corners = triangles.values(input).map_err(|error| error.at("the triangles"))?;
        if triangles.may_be_mislabelled() {
            is_mislabelled = edges(&corners) < edges(&transposed(&corners));
        }
        if triangles.by_columns && !(is_mislabelled && triangles.may_be_mislabelled()) {
            corners = transposed(&corners);
        }
        for corners in corners.as_chunks::<3>().0 {
            let [p, q, r] = corners.map(|corner| index(corner, points.rows));
            draft.triangles.push([p?, q?, r?]);
        }
    }
    draft.coordinates = points.values(input).map_err(|error| error.at("the points"))?;
    if points.by_columns && !(is_mislabelled && points.may_be_mislabelled()) {
        draft.coordinates = transposed(&draft.coordinates);
    }
    if is_mislabelled {
        draft.warnings.push(
            "text that is labelled ColumnMajorOrder stands in rows, as nibabel writes it: read it by rows".into(),
        );
    }
    Ok(draft)
}

/// Three columns, one after the other, as rows.
fn transposed(values: &[f64]) -> Vec<f64> {
    (0..values.len()).map(|k| values[k % 3 * (values.len() / 3) + k / 3]).collect()
}

/// How many edges some triangles have. A true mesh shares them, and has the fewest; a repeated corner counts double.
fn edges(corners: &[f64]) -> usize {
    let ends = || corners.as_chunks::<3>().0.iter().flat_map(|&[p, q, r]| [[p, q], [q, r], [r, p]]);
    let distinct: FxHashSet<_> = ends().map(|[from, to]| [from.min(to) as u32, from.max(to) as u32]).collect();
    distinct.len() + 2 * ends().filter(|[from, to]| from == to).count()
}

/// What the points' metadata and matrices say of their frame.
#[derive(Default)]
struct Spaces {
    /// The last name of an entry of the metadata, and the entries that are numbers.
    key: String,
    numbers: FxHashMap<String, f64>,
    /// The space that the coordinates are in, and the one that the next matrix leads to.
    own: Option<String>,
    target: Option<String>,
    placements: Vec<(String, Matrix4<f64>)>,
}

impl Spaces {
    fn note(&mut self, element: &str, text: &str) -> Result<()> {
        let space = || match text.trim_start_matches("NIFTI_XFORM_") {
            "" | "UNKNOWN" => None,
            "SCANNER_ANAT" => Some(SCANNER.to_owned()),
            other => Some(other.chars().take(40).flat_map(char::escape_debug).collect()),
        };
        match element {
            "Name" => text.clone_into(&mut self.key),
            "Value" => {
                self.numbers.extend(text.parse().ok().filter(|x: &f64| x.is_finite()).map(|x| (self.key.clone(), x)))
            }
            "DataSpace" => self.own = self.own.take().or_else(space),
            "TransformedSpace" => self.target = space(),
            "MatrixData" if !text.is_empty() => {
                let entries = text.split_ascii_whitespace().map(|word| Numbers::default().coordinate(Some(word)));
                let entries = entries.collect::<Result<Vec<_>>>()?;
                if entries.len() != 16 {
                    return Err(malformed!("a transform matrix has {} numbers, not 16", entries.len()));
                }
                let mut matrix = Matrix4::from_row_slice(&entries);
                matrix.row_mut(3).copy_from_slice(&[0.0, 0.0, 0.0, 1.0]);
                // A matrix into a space without a name, or into the coordinates' own, relates them to nothing known.
                match self.target.take().filter(|target| Some(target) != self.own.as_ref()) {
                    Some(target) => self.placements.push((target, matrix)),
                    None if matrix != Matrix4::identity() => self.placements.push(("an unnamed space".into(), matrix)),
                    None => {}
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn frame(self) -> Option<Frame> {
        let vector = |name: &str| {
            let [r, a, s] = ["R", "A", "S"].map(|axis| self.numbers.get(&format!("VolGeom{name}_{axis}")).copied());
            Some([r?, a?, s?])
        };
        let axes = || Some([vector("X")?, vector("Y")?, vector("Z")?]);
        let frame = match (&self.own, vector("C")) {
            (Some(own), _) => Frame::placed(own, vec![(own.clone(), Matrix4::identity())]),
            (None, Some(centre)) => Frame::surface_ras(axes(), centre),
            (None, None) => {
                Frame::placed(format!("a frame with a matrix to {}", self.placements.first()?.0), Vec::new())
            }
        };
        Some(frame.and(self.placements))
    }
}

/// An array of three columns.
struct Array {
    rows: usize,
    scalar: Scalar,
    encoding: String,
    big_endian: bool,
    by_columns: bool,
    external: (String, u64),
    data: String,
}

impl Array {
    fn new(element: &Element<'_>) -> Result<Self> {
        if element.get("Dim1").as_deref() != Some("3") {
            return Err(malformed!("points and triangles must have Dim1=\"3\""));
        }
        let scalar = match element.require("DataType")?.trim_start_matches("NIFTI_TYPE_") {
            "UINT8" => Scalar::U8,
            "INT16" => Scalar::I16,
            "UINT16" => Scalar::U16,
            "INT32" => Scalar::I32,
            "UINT32" => Scalar::U32,
            "INT64" => Scalar::I64,
            "FLOAT32" => Scalar::F32,
            "FLOAT64" => Scalar::F64,
            other => return Err(malformed!("the data type {} is unknown", quoted(other))),
        };
        let has = |name: &str, word: &str| element.get(name).is_some_and(|value| value.to_lowercase().contains(word));
        let offset = element.get("ExternalFileOffset").filter(|offset| !offset.is_empty());
        let offset = count(offset.as_deref().or(Some("0")), "an offset")?;
        Ok(Self {
            rows: within_limit(count(Some(&element.require("Dim0")?), "Dim0")?, MAX_VERTICES, "rows")?,
            scalar,
            encoding: element.require("Encoding")?,
            big_endian: has("Endian", "big"),
            by_columns: has("ArrayIndexingOrder", "col"),
            external: (element.get("ExternalFileName").unwrap_or_default(), offset),
            data: String::new(),
        })
    }

    /// Some writers put one row on each line of text, whatever order they declare.
    fn may_be_mislabelled(&self) -> bool {
        let mut widths = self.data.lines().map(|line| line.split_ascii_whitespace().count());
        self.by_columns && self.encoding.ends_with("ASCII") && widths.all(|width| width == 0 || width == 3)
    }

    /// In the order of the file.
    fn values(&self, input: Input<'_>) -> Result<Vec<f64>> {
        let count = 3 * self.rows;
        let decode = |rest: &[u8]| Cursor { rest, big_endian: self.big_endian }.values(self.scalar, count);
        let values = match self.encoding.as_str() {
            "ASCII" | "GIFTI_ENCODING_ASCII" => {
                let mut numbers = Numbers::default();
                let read = |word| numbers.parse(word).ok_or_else(|| expected("a number", Some(word)));
                let values = self.data.split_ascii_whitespace().map(read).collect::<Result<_>>()?;
                numbers.finish(false)?;
                values
            }
            "Base64Binary" | "GIFTI_ENCODING_B64BIN" => decode(&base64(&self.data)?)?,
            // Despite the name, nearly all writers use zlib's framing.
            "GZipBase64Binary" | "GIFTI_ENCODING_B64GZ" => {
                let (packed, size) = (base64(&self.data)?, (count * self.scalar.size()) as u64);
                decode(&match packed.starts_with(b"\x1f\x8b") {
                    true => unpack(|| GzDecoder::new(&packed[..]), size)?,
                    false => unpack(|| ZlibDecoder::new(&packed[..]), size)?,
                })?
            }
            "ExternalFileBinary" => {
                decode(input.read_sibling(&self.external.0)?.get(self.external.1 as usize..).unwrap_or_default())?
            }
            other => return Err(malformed!("the encoding {} is unknown", quoted(other))),
        };
        if values.len() != count {
            return Err(malformed!("truncated or damaged: there are {} numbers, not {count}", values.len()));
        }
        Ok(values)
    }
}
