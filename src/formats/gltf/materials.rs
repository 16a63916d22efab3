//! What a mesh's primitives look like, in words that do not depend on the names or the order of the materials.

use std::collections::BTreeSet;

use serde_json::Value;

use super::json::{item, list, numbers};

pub(super) fn of(document: &Value, mesh: &Value) -> BTreeSet<String> {
    let mut materials = BTreeSet::new();
    for primitive in list(&mesh["primitives"]) {
        materials.extend(item(document, "materials", &primitive["material"]).ok().map(describe));
        materials.extend(primitive["attributes"].get("COLOR_0").map(|_| "vertex colours".into()));
    }
    materials
}

fn describe(material: &Value) -> String {
    let surface = &material["pbrMetallicRoughness"];
    let colour = numbers(surface, "baseColorFactor", &[1.0; 4]).unwrap_or_else(|_| vec![1.0; 4]);
    let mut words = vec![hexadecimal(&colour)];
    let factors = [
        ("opacity", Some(colour[3])),
        ("metallic", surface["metallicFactor"].as_f64()),
        ("roughness", surface["roughnessFactor"].as_f64()),
    ];
    words.extend(
        factors.iter().filter_map(|(name, factor)| Some(format!("{name} {:.2}", factor.filter(|&x| x != 1.0)?))),
    );
    let glow = numbers(material, "emissiveFactor", &[0.0; 3]).ok().filter(|glow| *glow != [0.0; 3]);
    words.extend(glow.map(|glow| format!("emissive {}", hexadecimal(&glow))));
    words.extend(surface.get("baseColorTexture").map(|_| "textured".into()));
    words.join(", ")
}

/// glTF's factors are linear, and `#rrggbb` is sRGB.
fn hexadecimal(colour: &[f64]) -> String {
    let encoded = |x: f64| if x <= 0.0031308 { 12.92 * x } else { 1.055 * x.powf(1.0 / 2.4) - 0.055 };
    let [red, green, blue] = [0, 1, 2].map(|k| (255.0 * encoded(colour[k])).round() as u8);
    format!("#{red:02x}{green:02x}{blue:02x}")
}
