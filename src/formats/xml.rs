//! The little of XML that 3MF and GIFTI need: elements, their attributes, and text.

use std::borrow::Cow;

use quick_xml::events::{BytesStart, Event};

use super::{Result, malformed};

pub(super) enum Item<'a> {
    Start(Element<'a>),
    Text(&'a str),
}

/// Names are compared without their namespace prefix.
pub(super) struct Element<'a>(&'a BytesStart<'a>);

impl Element<'_> {
    pub fn name(&self) -> &str {
        self.0.local_name().into_inner()
    }

    pub fn has_prefix(&self) -> bool {
        self.0.name().prefix().is_some()
    }

    /// Each attribute's name, with its prefix, and its raw value.
    pub fn attributes(&self) -> impl Iterator<Item = (&str, Cow<'_, str>)> {
        let mut attributes = self.0.attributes();
        attributes.with_checks(false);
        attributes.map_while(|attribute| attribute.ok()).map(|attribute| (attribute.key.into_inner(), attribute.value))
    }

    pub fn get(&self, name: &str) -> Option<String> {
        let is_named = |key: &str| key.rsplit(':').next().is_some_and(|key| key.eq_ignore_ascii_case(name));
        let (_, value) = self.attributes().find(|(key, _)| is_named(key))?;
        Some(quick_xml::escape::unescape(&value).unwrap_or(Cow::Borrowed(&value)).trim().to_owned())
    }

    pub fn require(&self, name: &str) -> Result<String> {
        self.get(name).ok_or_else(|| malformed!("<{}> has no attribute {name}", self.name()))
    }
}

/// Shows each item to `visit`, and adds the line to any error. Entities that a document declares are not expanded.
pub(super) fn walk(text: &str, mut visit: impl FnMut(Item<'_>) -> Result<()>) -> Result<()> {
    let (mut reader, mut depth) = (quick_xml::Reader::from_str(text), 0);
    loop {
        let step = match reader.read_event() {
            Ok(Event::Start(start)) => {
                depth += 1;
                visit(Item::Start(Element(&start)))
            }
            Ok(Event::Empty(start)) => visit(Item::Start(Element(&start))),
            Ok(Event::End(_)) => {
                depth -= 1;
                Ok(())
            }
            Ok(Event::Text(text)) => visit(Item::Text(&text.into_inner())),
            Ok(Event::CData(text)) => visit(Item::Text(&text.into_inner())),
            Ok(Event::Eof) if depth == 0 => return Ok(()),
            Ok(Event::Eof) | Err(quick_xml::Error::Syntax(_)) => Err(malformed!("the XML is truncated or damaged")),
            Ok(_) => Ok(()),
            Err(error) => Err(malformed!("{error}")),
        };
        step.map_err(|error| {
            let before = text.bytes().take(reader.buffer_position() as usize);
            error.at(format_args!("line {}", 1 + before.filter(|&byte| byte == b'\n').count()))
        })?;
    }
}
