//! The OpenRPC document and the JSON Schemas in `schema/`.

use schemars::generate::SchemaSettings;
use schemars::{JsonSchema, SchemaGenerator};
use serde_json::{Value, json};

use super::methods::{self, Method, with_methods};
use super::{
    CancelParams, ChangesImproved, Failure, Improved, ModelImproved, NoParams, PROTOCOL_VERSION, ProgressParams,
};

macro_rules! describe {
    ($($(#[doc = $doc:literal])* $method:ident = $name:literal, $params:ty => $result:ty;)*) => {
        fn add_requests(document: &mut Document) {
            $(document.add_request::<methods::$method>(concat!($($doc),*).trim());)*
        }
    };
}
with_methods!(describe);

struct Document {
    generator: SchemaGenerator,
    methods: Vec<Value>,
}

/// The OpenRPC document. A method without a result is a notification.
pub fn openrpc() -> Value {
    let generator = settings().with(|it| it.definitions_path = "/components/schemas".into()).into_generator();
    let mut document = Document { generator, methods: Vec::new() };
    add_requests(&mut document);
    document.add::<CancelParams>(methods::CANCEL, "From the client: ends a request, which answers with what it has.");
    document.add::<NoParams>(methods::EXIT, "From the client: ends the daemon.");
    document.add::<ProgressParams>(methods::PROGRESS, "From the daemon: the progress of a request with a token.");
    document.add::<Improved>(methods::IMPROVED, "From the daemon: a subscription's newest bounds.");
    document.add::<ChangesImproved>(methods::CHANGES_IMPROVED, "From the daemon: a subscription's newest list.");
    document.add::<ModelImproved>(methods::MODEL_IMPROVED, "From the daemon: a subscription's newest parts.");
    document.generator.subschema_for::<Failure>();
    json!({
        "openrpc": "1.3.2",
        "info": {
            "title": "frechetd",
            "version": PROTOCOL_VERSION.to_string(),
            "description": "Certified distances between surfaces and curves.",
        },
        "methods": document.methods,
        "components": {"schemas": document.generator.take_definitions(true)},
    })
}

fn settings() -> SchemaSettings {
    SchemaSettings::draft07().for_serialize()
}

impl Document {
    fn add_request<M: Method>(&mut self, summary: &str) {
        let result = self.generator.subschema_for::<M::Result>();
        let method = self.add::<M::Params>(M::NAME, summary);
        method["result"] = json!({"name": "result", "schema": result});
        if M::NAME.ends_with("/unsubscribe") {
            method["paramStructure"] = "either".into();
        }
    }

    fn add<Params: JsonSchema>(&mut self, name: &str, summary: &str) -> &mut Value {
        let (reference, whole) = (self.generator.subschema_for::<Params>(), Params::json_schema(&mut self.generator));
        let whole = whole.to_value();
        let required = |field: &str| whole["required"].as_array().is_some_and(|names| names.contains(&field.into()));
        let describe =
            |(field, schema): (&String, _)| json!({"name": field, "required": required(field), "schema": schema});
        let params: Vec<_> = whole["properties"].as_object().into_iter().flatten().map(describe).collect();
        self.methods.push(json!({
            "name": name,
            "summary": summary,
            "paramStructure": "by-name",
            "params": params,
            "x-params": reference,
        }));
        self.methods.last_mut().expect("one was just added")
    }
}

/// Fails unless the file in `schema/` holds this schema. `UPDATE_SCHEMA` writes it first.
#[cfg(test)]
pub fn assert_saved(name: &str, schema: &Value) {
    let path = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("schema").join(name);
    let text = format!("{schema:#}\n");
    if std::env::var_os("UPDATE_SCHEMA").is_some() {
        std::fs::write(&path, &text).unwrap();
    }
    let saved = std::fs::read_to_string(&path).unwrap_or_default().replace("\r\n", "\n");
    assert!(saved == text, "schema/{name} is stale: run `UPDATE_SCHEMA=1 cargo test --lib schema`");
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::protocol::{Certificate, ChangeList, CoverCertificate, ModelDiff, Outcome, ShapeInfo, Source};

    fn standalone<T: JsonSchema>() -> Value {
        settings().into_generator().into_root_schema_for::<T>().to_value()
    }

    #[test]
    fn the_schemas_are_current() {
        let files = [
            ("openrpc.json", openrpc()),
            ("source.schema.json", standalone::<Source>()),
            ("shape-info.schema.json", standalone::<ShapeInfo>()),
            ("result.schema.json", standalone::<Outcome>()),
            ("changes.schema.json", standalone::<ChangeList>()),
            ("model-diff.schema.json", standalone::<ModelDiff>()),
            ("certificate.schema.json", standalone::<Certificate>()),
            ("cover-certificate.schema.json", standalone::<CoverCertificate>()),
        ];
        for (name, schema) in files {
            assert_saved(name, &schema);
        }
    }
}
