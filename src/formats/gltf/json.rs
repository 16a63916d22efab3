//! Values of the document, as the reader needs them.

use serde_json::Value;

use crate::formats::text::quoted;
use crate::formats::{Result, malformed};

/// An array's items, or none.
pub(super) fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

pub(super) fn whole(value: &Value, what: &str) -> Result<usize> {
    let number = value.as_f64().filter(|x| x.fract() == 0.0 && (0.0..1e12).contains(x));
    number.map(|x| x as usize).ok_or_else(|| malformed!("{what} is {}, not a whole number", quoted(&value.to_string())))
}

/// A whole number that is 0 unless given.
pub(super) fn optional(object: &Value, name: &str) -> Result<usize> {
    object.get(name).map_or(Ok(0), |value| whole(value, name))
}

/// As many numbers as `default` has.
pub(super) fn numbers(object: &Value, name: &str, default: &[f64]) -> Result<Vec<f64>> {
    let Some(value) = object.get(name) else { return Ok(default.to_vec()) };
    let numbers = list(value).iter().map(Value::as_f64).collect::<Option<Vec<_>>>();
    numbers
        .filter(|numbers| numbers.len() == default.len())
        .ok_or_else(|| malformed!("the {name} is not {} numbers", default.len()))
}

/// The item that `number` names in one of the document's lists.
pub(super) fn item<'a>(document: &'a Value, kind: &str, number: &Value) -> Result<&'a Value> {
    let number = whole(number, &format!("a reference into {kind}"))?;
    document[kind].get(number).ok_or_else(|| malformed!("there is no item {number} in {kind}"))
}
