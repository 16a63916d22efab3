//! Pages and coloured meshes that show where operands differ.
//!
//! - `revisions`, `comparison`: what a page shows of one pair's changes, and of its distances.
//! - `field`: a distance and a colour a vertex, as PLY.
//!
//! The page's source is in `clients/web/`, and its script is built there and committed.

mod comparison;
pub mod field;
mod revisions;

use rustc_hash::FxHashMap;
use serde_json::{Value, json};

pub use comparison::Comparison;
pub use revisions::Revisions;

const BODY: &str = include_str!("../../../clients/web/src/page.html");
const STYLE: &str = include_str!("../../../clients/web/src/page.css");
const SCRIPT: &str = include_str!("../../../clients/web/dist/page.js");

/// A page that needs nothing else. `preface` is HTML that stands above the views.
pub fn page(title: &str, preface: &str, comparisons: &[Comparison], revisions: &[Revisions]) -> String {
    let (mut data, mut arrays) = (json!({"comparisons": comparisons, "revisions": revisions}), FxHashMap::default());
    share_arrays(&mut data, &mut arrays);
    let mut arrays: Vec<(String, usize)> = arrays.into_iter().collect();
    arrays.sort_unstable_by_key(|&(_, number)| number);
    data["arrays"] = arrays.into_iter().map(|(array, _)| array).collect();
    assemble(title, preface, "'none'", &data)
}

/// A page that asks the daemon which serves it, and follows saves. `clients/web/src/live.ts` declares `live`.
pub fn live_page(title: &str, live: &Value) -> String {
    assemble(title, "", "'self'", &json!({"live": live}))
}

fn assemble(title: &str, preface: &str, may_reach: &str, data: &Value) -> String {
    // Without a `<`, nothing in the data can end its element or begin a comment.
    let (title, data) = (escaped(title), data.to_string().replace('<', "\\u003c"));
    let policy = format!(
        "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:; connect-src {may_reach}"
    );
    format!(
        "<!doctype html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <meta http-equiv=\"Content-Security-Policy\" content=\"{policy}\">\n\
         <meta name=\"generator\" content=\"frechetd {}\">\n<link rel=\"icon\" href=\"data:,\">\n\
         <title>{title} · frechetd</title>\n<style>\n{STYLE}</style>\n</head>\n<body>\n{preface}{BODY}\
         <script id=\"data\" type=\"application/json\">{data}</script>\n<script>\n{SCRIPT}</script>\n</body>\n</html>\n",
        crate::protocol::VERSION
    )
}

/// Text, for use in an element or a quoted attribute.
pub fn escaped(text: &str) -> String {
    quick_xml::escape::escape(super::terminal::plain(text)).into_owned()
}

/// Replaces each packed array by a number, the same for equal ones: the metrics mostly show the same meshes.
fn share_arrays(value: &mut Value, arrays: &mut FxHashMap<String, usize>) {
    match value {
        Value::Array(items) => items.iter_mut().for_each(|item| share_arrays(item, arrays)),
        Value::Object(members) => {
            if let Some(Value::String(array)) = members.get_mut("base64").map(Value::take) {
                let next = arrays.len();
                members["base64"] = json!(arrays.entry(array).or_insert(next));
            }
            members.values_mut().for_each(|member| share_arrays(member, arrays));
        }
        _ => {}
    }
}
