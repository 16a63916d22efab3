//! GIFTI surfaces.

use flate2::read::{GzDecoder, ZlibDecoder};

use super::binary::{Cursor, Scalar, base64, index};
use super::draft::{Draft, MAX_VERTICES, within_limit};
use super::text::{Numbers, count, expected, quoted};
use super::unpack::unpack;
use super::xml::{self, Element, Item};
use super::{Input, Result, Unit, malformed, unsupported};

pub(super) fn read(text: &str, input: Input<'_>) -> Result<Draft> {
    // The points and the triangles, and which of them the text now being read belongs to.
    let (mut arrays, mut current, mut in_data) = ([None::<Array>, None], None, false);
    xml::walk(text, |item| {
        match item {
            Item::Start(element) if element.name() == "DataArray" => {
                let intent = element.get("Intent").unwrap_or_default();
                (current, in_data) = (["POINTSET", "TRIANGLE"].iter().position(|&end| intent.ends_with(end)), false);
                if let Some(k) = current
                    && arrays[k].replace(Array::new(&element)?).is_some()
                {
                    return Err(unsupported!("the file holds several surfaces: save one a file"));
                }
            }
            Item::Start(element) => in_data = element.name() == "Data",
            Item::Text(text) if in_data => current.and_then(|k| arrays[k].as_mut()).into_iter().for_each(|array| {
                array.data.push_str(text);
            }),
            Item::Text(_) => {}
        }
        Ok(())
    })?;
    let [Some(points), triangles] = arrays else {
        return Err(unsupported!("this GIFTI file holds data but no surface: use the .surf.gii that it belongs to"));
    };
    let mut draft = Draft::new(3);
    draft.unit = Some(Unit::MILLIMETER);
    draft.coordinates = points.values(input).map_err(|error| error.at("the points"))?;
    if let Some(triangles) = triangles {
        for corners in triangles.values(input).map_err(|error| error.at("the triangles"))?.as_chunks::<3>().0 {
            let [p, q, r] = corners.map(|corner| index(corner, points.rows));
            draft.triangles.push([p?, q?, r?]);
        }
    }
    Ok(draft)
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

    /// Row after row.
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
        Ok(if self.by_columns { (0..count).map(|k| values[k % 3 * self.rows + k / 3]).collect() } else { values })
    }
}
