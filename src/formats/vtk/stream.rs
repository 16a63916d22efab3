//! Lines of keywords, between arrays that are text or big-endian binary.

use crate::formats::binary::{Cursor, Scalar};
use crate::formats::text::{Numbers, expected};
use crate::formats::{Result, malformed};

pub(super) struct Stream<'a> {
    pub rest: &'a [u8],
    pub binary: bool,
    /// Of the last array. Its metadata has a line for the name of each, which may be empty.
    pub components: usize,
    pub numbers: Numbers,
}

impl Stream<'_> {
    /// The next line in lower case, even if it is empty.
    pub fn raw_line(&mut self) -> Option<String> {
        let end = self.rest.iter().position(|byte| b"\r\n".contains(byte)).unwrap_or(self.rest.len());
        let (line, ending) = self.rest.split_at(end);
        let line = (!self.rest.is_empty()).then(|| String::from_utf8_lossy(line.trim_ascii()).to_ascii_lowercase());
        self.rest = ending.strip_prefix(b"\r\n").unwrap_or_else(|| ending.get(1..).unwrap_or_default());
        line
    }

    /// The next line that holds something. Metadata, which runs up to an empty line, is skipped.
    pub fn line(&mut self) -> Option<String> {
        loop {
            self.rest = self.rest.trim_ascii_start();
            match self.raw_line()? {
                line if line == "metadata" => {
                    while let Some(line) = self.raw_line().filter(|line| !line.is_empty()) {
                        if line == "component_names" {
                            (0..self.components).try_for_each(|_| self.raw_line().map(drop))?;
                        }
                    }
                }
                line => return Some(line),
            }
        }
    }

    /// The keyword line of the array `name`, if that comes next.
    pub fn line_of(&mut self, name: &str) -> Option<String> {
        let before = self.rest;
        let line = self.line().filter(|line| line.starts_with(name));
        self.rest = if line.is_some() { self.rest } else { before };
        line
    }

    pub fn values(&mut self, kind: Option<&str>, count: usize) -> Result<Vec<f64>> {
        let scalar = scalar(kind)?;
        if self.binary {
            let mut cursor = Cursor { rest: self.rest, big_endian: true };
            let values = cursor.values(scalar, count)?;
            self.rest = cursor.rest;
            return Ok(values);
        }
        let mut next = |read: usize| {
            let rest = self.rest.trim_ascii_start();
            let word;
            (word, self.rest) = rest.split_at(rest.iter().position(u8::is_ascii_whitespace).unwrap_or(rest.len()));
            if word.is_empty() || (self.rest.is_empty() && read + 1 < count) {
                return Err(malformed!("the file is truncated after {read} of {count} numbers"));
            }
            let word = String::from_utf8_lossy(word);
            self.numbers.parse(&word).ok_or_else(|| expected(&format!("number {} of {count}", read + 1), Some(&word)))
        };
        (0..count).map(&mut next).collect()
    }

    /// Skips an array of field data, and returns the first of its strings.
    pub fn skip(&mut self, kind: Option<&str>, count: usize) -> Result<Option<String>> {
        match kind {
            Some("string" | "utf8_string" | "variant") => {
                // A variant is a line of text in binary files too.
                let mut strings = (0..count).map(|_| self.string(self.binary && kind != Some("variant")));
                strings.try_fold(None, |first, string| Ok(first.or(Some(string?))))
            }
            Some("bit") => self.values(Some("char"), if self.binary { count.div_ceil(8) } else { count }).map(|_| None),
            _ => self.values(kind, count).map(|_| None),
        }
    }

    fn string(&mut self, binary: bool) -> Result<String> {
        if !binary {
            return self.raw_line().ok_or_else(|| malformed!("the file is truncated"));
        }
        // The two highest bits say how wide the length is.
        let mut cursor = Cursor { rest: self.rest, big_endian: true };
        let first = cursor.take(1, 1)?[0];
        let more = cursor.take((8 >> (first >> 6)) - 1, 1)?;
        let length = more.iter().fold(usize::from(first & 63), |length, &byte| length << 8 | usize::from(byte));
        let string = String::from_utf8_lossy(cursor.take(length, 1)?).into_owned();
        self.rest = cursor.rest;
        Ok(string)
    }
}

fn scalar(name: Option<&str>) -> Result<Scalar> {
    Ok(match name {
        Some("char" | "signed_char" | "vtktypeint8") => Scalar::I8,
        Some("unsigned_char" | "vtktypeuint8") => Scalar::U8,
        Some("short" | "vtktypeint16") => Scalar::I16,
        Some("unsigned_short" | "vtktypeuint16") => Scalar::U16,
        Some("int" | "vtkidtype" | "vtktypeint32") => Scalar::I32,
        Some("unsigned_int" | "vtktypeuint32") => Scalar::U32,
        Some("long" | "vtktypeint64") => Scalar::I64,
        Some("unsigned_long" | "vtktypeuint64") => Scalar::U64,
        Some("float" | "vtktypefloat32") => Scalar::F32,
        Some("double" | "vtktypefloat64") => Scalar::F64,
        _ => return Err(expected("a type such as float or int", name)),
    })
}
