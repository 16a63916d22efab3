//! The JSON Schemas that cannot be derived.

use std::borrow::Cow;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};

use super::table::{Number, Packed};
use super::{Base64, Norm, Table};

impl JsonSchema for Norm {
    fn schema_name() -> Cow<'static, str> {
        "Norm".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({
            "description": "`l2`, `l1`, `linf`, or `l3`, `l4`, ….",
            "type": "string",
            "pattern": "^l([1-9][0-9]*|inf)$",
        })
    }
}

impl<T: Number + JsonSchema> JsonSchema for Table<T> {
    fn schema_name() -> Cow<'static, str> {
        T::TABLE.into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        json_schema!({
            "description": "Rows of equal length, plain or packed.",
            "anyOf": [generator.subschema_for::<Vec<Vec<T>>>(), generator.subschema_for::<Packed>()],
        })
    }
}

impl JsonSchema for Base64 {
    fn inline_schema() -> bool {
        true
    }

    fn schema_name() -> Cow<'static, str> {
        "Base64".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({"type": "string", "contentEncoding": "base64"})
    }
}
