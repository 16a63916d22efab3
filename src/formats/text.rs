//! Text in any usual encoding, line ending, spacing and number spelling.

use std::borrow::Cow;

use encoding_rs::{UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::{ReadError, Result, malformed};
use crate::mesh::MAX_COORDINATE;
use crate::mesh::supervision::checkpoint_at;

/// The bytes as text, or `None` if they are binary.
pub(super) fn decode(bytes: &[u8]) -> Option<Cow<'_, str>> {
    let text = match unit_of(bytes) {
        // The Encoding Standard has no UTF-32, whose units are characters as they stand.
        Some((4, big_endian)) => {
            let value = if big_endian { u32::from_be_bytes } else { u32::from_le_bytes };
            bytes.as_chunks().0.iter().map(|&unit| char::from_u32(value(unit)).unwrap_or('\u{fffd}')).collect()
        }
        Some((_, big_endian)) => {
            let whole_units = &bytes[..bytes.len() / 2 * 2];
            (if big_endian { UTF_16BE } else { UTF_16LE }).decode_without_bom_handling(whole_units).0
        }
        None if is_binary(bytes) => return None,
        // Numbers and keywords are the same in every legacy code page.
        None => UTF_8.decode_without_bom_handling_and_without_replacement(bytes).unwrap_or_else(|| {
            WINDOWS_1252.decode_without_bom_handling(bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes)).0
        }),
    };
    let text = match text {
        Cow::Borrowed(text) => Cow::Borrowed(unpadded(text)),
        Cow::Owned(text) if unpadded(&text).len() < text.len() => unpadded(&text).to_owned().into(),
        text => text,
    };
    (!is_binary(text.as_bytes())).then_some(text)
}

/// Without byte-order marks in front, and the padding that old systems put at the end.
fn unpadded(text: &str) -> &str {
    text.trim_start_matches('\u{feff}').trim_end_matches(['\0', '\x1a'])
}

/// Text that came through a word processor or a web page, with plain blanks, line breaks and minus signs.
///
/// This is for words and numbers. Names are taken from the text as it was.
pub(super) fn plain(text: &str) -> Cow<'_, str> {
    let plain = |character: char| match character {
        '\u{feff}' | '\u{200b}' | '\u{200e}' | '\u{200f}' => None,
        '\u{2212}' | '\u{2013}' => Some('-'),
        '\u{2028}' | '\u{2029}' => Some('\n'),
        _ if !character.is_ascii() && character.is_whitespace() => Some(' '),
        _ => Some(character),
    };
    if text.is_ascii() { text.into() } else { text.chars().filter_map(plain).collect() }
}

/// Whether control characters occur near the start, other than as padding after the text.
fn is_binary(bytes: &[u8]) -> bool {
    let end = bytes.iter().rposition(|&byte| byte != 0).map_or(bytes.len(), |last| last + 1);
    bytes[..end.min(1024)].iter().any(|&byte| byte < 9 || (14..26).contains(&byte))
}

/// The width and byte order of UTF-16 or UTF-32, by the byte-order mark or by the zeros in ASCII characters.
fn unit_of(bytes: &[u8]) -> Option<(usize, bool)> {
    let head = bytes[..bytes.len().min(256)].as_chunks::<2>().0;
    let mostly = |high: usize| {
        let plain = head.iter().filter(|unit| unit[high] == 0 && unit[1 - high] >= 9).count();
        head.len() >= 3 && 4 * plain >= 3 * head.len()
    };
    match bytes {
        [0xff, 0xfe, 0, 0, ..] => Some((4, false)),
        [0, 0, 0xfe, 0xff, ..] => Some((4, true)),
        [0xff, 0xfe, ..] => Some((2, false)),
        [0xfe, 0xff, ..] => Some((2, true)),
        _ => [(1, false), (0, true)].into_iter().find(|&(high, _)| mostly(high)).map(|(_, big)| (2, big)),
    }
}

/// The lines that hold something, trimmed, with their numbers. They end early if the load is stopped.
#[derive(Clone)]
pub(super) struct Lines<'a> {
    rest: &'a str,
    number: usize,
    comments: bool,
    tabs: bool,
    unended: bool,
}

impl<'a> Lines<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { rest: text, number: 0, comments: false, tabs: false, unended: false }
    }

    /// Without what follows a `#`.
    pub fn without_comments(text: &'a str) -> Self {
        Self { comments: true, ..Self::new(text) }
    }

    /// With the tabs at both ends, which stand for empty cells.
    pub fn with_tabs(text: &'a str) -> Self {
        Self { tabs: true, ..Self::new(text) }
    }

    /// The error, at the line last given. On a last line without an ending, the likely cause is that the rest is missing.
    pub fn blame(&self, error: ReadError) -> ReadError {
        match error {
            ReadError::Malformed(cause) if self.unended && cause.starts_with(MISSING) => {
                malformed!("the file is truncated in line {}: {cause}", self.number)
            }
            _ => error.at(format_args!("line {}", self.number)),
        }
    }
}

impl<'a> Iterator for Lines<'a> {
    type Item = (usize, &'a str);

    fn next(&mut self) -> Option<Self::Item> {
        while !self.rest.is_empty() && checkpoint_at(self.number).is_ok() {
            let end = self.rest.bytes().position(|byte| byte == b'\n' || byte == b'\r').unwrap_or(self.rest.len());
            let (line, ending) = self.rest.split_at(end);
            self.rest = ending.strip_prefix("\r\n").unwrap_or_else(|| ending.get(1..).unwrap_or(""));
            (self.number, self.unended) = (self.number + 1, ending.is_empty());
            let line = if self.comments { line.split_once('#').map_or(line, |parts| parts.0) } else { line };
            let trimmed = line.trim_ascii();
            if !trimmed.is_empty() {
                return Some((self.number, if self.tabs { line.trim_matches(' ') } else { trimmed }));
            }
        }
        None
    }
}

/// Finds names in a text as it was written, by the numbers that their lines have in its [`plain`] form.
pub(super) struct Names<'a> {
    lines: std::iter::Peekable<Lines<'a>>,
    /// Typographic line breaks give the plain text other lines.
    has_other_lines: bool,
}

impl<'a> Names<'a> {
    pub fn new(text: &'a str) -> Self {
        Self {
            lines: Lines::new(text).peekable(),
            has_other_lines: !text.is_ascii() && text.contains(['\u{2028}', '\u{2029}']),
        }
    }

    /// What follows the first word of a line, up to a `#` between blanks. The numbers must rise.
    pub fn in_line<'b>(&mut self, number: usize, plain: &'b str) -> &'b str
    where
        'a: 'b,
    {
        while self.lines.next_if(|line| line.0 < number).is_some() {}
        let line =
            self.lines.peek().filter(|line| line.0 == number && !self.has_other_lines).map_or(plain, |line| line.1);
        let name = line.split_once(char::is_whitespace).map_or("", |(_, name)| name);
        name.split_once(" # ").map_or(name, |(name, _)| name).trim()
    }
}

const MISSING: &str = "expected ";

/// The error for a line that ends too soon, or has something else in place of `what`.
pub(super) fn expected(what: &str, found: Option<&str>) -> ReadError {
    match found {
        Some(word) => malformed!("{MISSING}{what}, found {}", quoted(word)),
        None => malformed!("{MISSING}{what}, found the end of the line"),
    }
}

/// A short, escaped piece of the user's text, for a message.
pub(super) fn quoted(word: &str) -> String {
    let cut = word.char_indices().nth(40).map(|(at, _)| at);
    format!("{:?}{}", &word[..cut.unwrap_or(word.len())], if cut.is_some() { "…" } else { "" })
}

pub(super) fn starts_with_ignoring_case(text: &str, start: &str) -> bool {
    text.as_bytes().get(..start.len()).is_some_and(|head| head.eq_ignore_ascii_case(start.as_bytes()))
}

/// A URI's path, with each `%20` and the like undone.
pub(super) fn percent_decoded(uri: &str) -> Cow<'_, str> {
    percent_encoding::percent_decode_str(uri).decode_utf8_lossy()
}

pub(super) fn json(text: &str) -> Result<serde_json::Value> {
    serde_json::from_str(text).or_else(|_| serde_json::from_str(&plain(text))).map_err(|error| match error.is_eof() {
        true => malformed!("the JSON is truncated: {error}"),
        false => malformed!("the JSON is damaged: {error}"),
    })
}

/// A whole number, which may be spelt like `3.0`.
pub(super) fn integer(word: Option<&str>, what: &str) -> Result<i64> {
    let spelt = |word: &str| Numbers::default().parse(word).filter(|x| x.fract() == 0.0).map(|x| x as i64);
    word.and_then(|word| word.parse().ok().or_else(|| spelt(word))).ok_or_else(|| expected(what, word))
}

/// A whole number that is not negative.
pub(super) fn count(word: Option<&str>, what: &str) -> Result<u64> {
    u64::try_from(integer(word, what)?).map_err(|_| expected(what, word))
}

/// Reads one file's numbers, and notes how they use points and commas.
#[derive(Default)]
pub(super) struct Numbers {
    /// Whether some point, or some comma, can only mark decimals.
    decimal_point: bool,
    decimal_comma: bool,
    /// The first number like `1.234`, and the first like `1,234`.
    doubtful_point: Option<String>,
    doubtful_comma: Option<String>,
}

impl Numbers {
    /// Any number, finite or not.
    #[inline]
    pub fn parse(&mut self, word: &str) -> Option<f64> {
        match word.parse::<f64>() {
            Ok(value) => {
                if !self.decimal_point && word.contains('.') {
                    self.note_point(word);
                }
                Some(value)
            }
            Err(_) if !word.is_ascii() && plain(word).trim() != word => self.parse(plain(word).trim()),
            Err(_) => self.parse_local(word),
        }
    }

    fn note_point(&mut self, word: &str) {
        if is_grouped(word, '.') {
            self.doubtful_point.get_or_insert_with(|| word.to_owned());
        } else {
            self.decimal_point = true;
        }
    }

    /// Decimal commas, groups of thousands and Fortran's exponents.
    fn parse_local(&mut self, word: &str) -> Option<f64> {
        if !word.starts_with(|first: char| first.is_ascii_digit() || "+-.,".contains(first)) || word.ends_with(',') {
            return None;
        }
        let (whole, fraction) = word.rfind(['.', ',']).map_or((word, ""), |at| word.split_at(at));
        let whole = match whole.chars().find(|&mark| ".,' ’".contains(mark)) {
            Some(mark) if is_grouped(whole, mark) && !fraction.starts_with(mark) => whole.replace(mark, ""),
            Some(_) => return None,
            None => whole.to_owned(),
        };
        let value = (whole + fraction).replace(',', ".").replace(['d', 'D'], "e").parse().ok()?;
        if fraction.starts_with(',') && is_grouped(word, ',') {
            self.doubtful_comma.get_or_insert_with(|| word.to_owned());
        } else {
            self.decimal_comma |= fraction.starts_with(',');
            self.decimal_point |= fraction.starts_with('.');
        }
        Some(value)
    }

    /// A coordinate within the limits.
    #[inline]
    pub fn coordinate(&mut self, word: Option<&str>) -> Result<f64> {
        match word.and_then(|word| self.parse(word)) {
            Some(value) if value.abs() <= MAX_COORDINATE => Ok(value),
            Some(value) => Err(malformed!("a coordinate is {value:e}, not a finite number within ±{MAX_COORDINATE:e}")),
            None => Err(expected("a coordinate", word)),
        }
    }

    /// Fails if a mark may as well separate thousands. `may_group` says that the format's writers use commas for that.
    pub fn finish(self, may_group: bool) -> Result<()> {
        let commas_may_group =
            self.decimal_point || !self.decimal_comma && (may_group || self.doubtful_point.is_some());
        let (mark, word) = match (self.doubtful_comma, self.doubtful_point) {
            (Some(word), _) if commas_may_group => ("comma", word),
            (_, Some(word)) if self.decimal_comma && !self.decimal_point => ("point", word),
            _ => return Ok(()),
        };
        Err(malformed!(
            "the {mark} in {} may mark decimals or thousands: save the file with decimal points and no grouping",
            quoted(&word)
        ))
    }
}

/// Whether the digits stand in groups of thousands, with this mark between them.
fn is_grouped(whole: &str, mark: char) -> bool {
    let mut groups = whole.trim_start_matches(['+', '-']).split(mark);
    let digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    groups.next().is_some_and(|head| (1..=3).contains(&head.len()) && digits(head) && !head.starts_with('0'))
        && groups.all(|group| group.len() == 3 && digits(group))
}
