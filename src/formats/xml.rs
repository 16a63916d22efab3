//! The little of XML that the readers need: elements, their namespaces and attributes, and text.

use std::borrow::Cow;

use quick_xml::events::{BytesStart, Event};
use rustc_hash::FxHashMap;

use super::{Result, malformed};
use crate::mesh::supervision::checkpoint_at;

pub(super) enum Item<'a> {
    Start(Element<'a>),
    /// An element's name, and its text without that of its children.
    End {
        name: &'a str,
        text: &'a str,
    },
}

/// For each prefix, the namespaces that open elements bind it to. The default namespace has the empty prefix.
type Bindings = FxHashMap<String, Vec<String>>;

pub(super) struct Element<'a> {
    start: &'a BytesStart<'a>,
    bindings: &'a Bindings,
}

impl Element<'_> {
    /// Without its prefix.
    pub fn name(&self) -> &str {
        self.start.local_name().into_inner()
    }

    pub fn prefix(&self) -> &str {
        self.start.name().prefix().map_or("", |prefix| prefix.into_inner())
    }

    /// The namespace of a prefix, if one is declared.
    pub fn namespace(&self, prefix: &str) -> Option<&str> {
        self.bindings.get(prefix)?.last().map(String::as_str)
    }

    /// Each attribute's name, with its prefix, and its raw value.
    pub fn attributes(&self) -> impl Iterator<Item = (&str, Cow<'_, str>)> {
        attributes(self.start)
    }

    /// An attribute without a prefix. One with a prefix belongs to another vocabulary.
    pub fn get(&self, name: &str) -> Option<String> {
        self.find(|key| key.eq_ignore_ascii_case(name))
    }

    /// The first attribute whose name, with its prefix, is `wanted`.
    pub fn find(&self, wanted: impl Fn(&str) -> bool) -> Option<String> {
        let (_, value) = self.attributes().find(|(key, _)| wanted(key))?;
        Some(quick_xml::escape::unescape(&value).unwrap_or(Cow::Borrowed(&value)).trim().to_owned())
    }

    pub fn require(&self, name: &str) -> Result<String> {
        self.get(name).ok_or_else(|| malformed!("<{}> has no attribute {name}", self.name()))
    }
}

fn attributes<'a>(start: &'a BytesStart<'a>) -> impl Iterator<Item = (&'a str, Cow<'a, str>)> {
    let mut attributes = start.attributes();
    attributes.with_checks(false);
    attributes.map_while(|attribute| attribute.ok()).map(|attribute| (attribute.key.into_inner(), attribute.value))
}

/// The elements that have begun and not ended.
#[derive(Default)]
struct Open {
    /// Where each one's text begins, and the prefixes that it binds.
    elements: Vec<(usize, Vec<String>)>,
    text: String,
    bindings: Bindings,
}

impl Open {
    fn start(&mut self, start: &BytesStart<'_>, visit: &mut impl FnMut(Item<'_>) -> Result<()>) -> Result<()> {
        let mut prefixes = Vec::new();
        if start.attributes_raw().contains("xmlns") {
            for (key, value) in attributes(start) {
                if let Some(prefix) = key.strip_prefix("xmlns:").or((key == "xmlns").then_some("")) {
                    self.bindings.entry(prefix.to_owned()).or_default().push(value.into_owned());
                    prefixes.push(prefix.to_owned());
                }
            }
        }
        self.elements.push((self.text.len(), prefixes));
        visit(Item::Start(Element { start, bindings: &self.bindings }))
    }

    fn add_text(&mut self, text: &str) -> Result<()> {
        if !text.trim_ascii_start().is_empty() {
            self.text.push_str(text);
        }
        Ok(())
    }

    fn end(&mut self, name: &str, visit: &mut impl FnMut(Item<'_>) -> Result<()>) -> Result<()> {
        let (begin, prefixes) = self.elements.pop().unwrap_or_default();
        visit(Item::End { name, text: &self.text[begin..] })?;
        self.text.truncate(begin);
        prefixes.iter().for_each(|prefix| _ = self.bindings.get_mut(prefix).and_then(Vec::pop));
        Ok(())
    }
}

/// Shows each item to `visit`, and adds the line to any error. Entities that a document declares are not expanded.
pub(super) fn walk(text: &str, mut visit: impl FnMut(Item<'_>) -> Result<()>) -> Result<()> {
    let (mut reader, mut open) = (quick_xml::Reader::from_str(text), Open::default());
    let mut events = 0;
    loop {
        checkpoint_at(events)?;
        events += 1;
        let step = match reader.read_event() {
            Ok(Event::Start(start)) => open.start(&start, &mut visit),
            Ok(Event::Empty(start)) => {
                open.start(&start, &mut visit).and_then(|()| open.end(start.local_name().into_inner(), &mut visit))
            }
            Ok(Event::End(end)) => open.end(end.local_name().into_inner(), &mut visit),
            Ok(Event::Text(text)) => open.add_text(&text.into_inner()),
            Ok(Event::CData(text)) => open.add_text(&text.into_inner()),
            Ok(Event::Eof) if open.elements.is_empty() => return Ok(()),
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
