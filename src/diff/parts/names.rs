//! What the names of parts say.

use wildmatch::WildMatch;

/// The last step of a path.
pub fn leaf(path: &str) -> &str {
    path.rsplit('/').next().unwrap_or(path)
}

/// The last step, without what programs add to tell versions and copies apart: `Lid v12:1`, `Lid (2)`, `Lid.001`.
pub fn stem(path: &str) -> &str {
    let mut name = leaf(path).trim_end();
    for (open, close) in [(":", ""), ("<", ">"), ("(", ")"), (" v", ""), (".0", "")] {
        let bare = name.strip_suffix(close).unwrap_or(name);
        let head = bare.trim_end_matches(|it: char| it.is_ascii_digit());
        let start = open.trim_end_matches('0');
        if head.len() < bare.len() && head.len() > start.len() && head.ends_with(start) {
            let is_opened = bare[head.len() - start.len()..].starts_with(open);
            name = if is_opened { head[..head.len() - start.len()].trim_end() } else { name };
        }
    }
    name
}

/// Whether a pattern fits a path, any end of it, or its last step without a copy's number.
pub fn fits(pattern: &str, path: &str) -> bool {
    let (pattern, ends) = (WildMatch::new(pattern), path.match_indices('/').map(|(at, _)| &path[at + 1..]));
    ends.chain([path, stem(path)]).any(|name| pattern.matches(name))
}

/// Whether a program made the name up, so that it says nothing of the part.
pub fn is_generic(path: &str) -> bool {
    const WORDS: [&str; 13] = [
        "",
        "body",
        "solid",
        "compound",
        "part",
        "object",
        "mesh",
        "node",
        "component",
        "shape",
        "geometry",
        "untitled",
        "(unsaved)",
    ];
    let word = stem(path).trim_end_matches(|it: char| it.is_ascii_digit() || " _-".contains(it));
    WORDS.iter().any(|generic| generic.eq_ignore_ascii_case(word))
}

/// 1 for one path, less for one last step, and 0 for names that do not agree or say nothing.
pub fn likeness(one: &str, other: &str) -> f64 {
    let mut steps = one.rsplit('/').zip(other.rsplit('/')).map(|(one, other)| [stem(one), stem(other)]);
    match steps.find(|[one, other]| !(is_generic(one) && is_generic(other))) {
        Some(_) if one == other => 1.0,
        Some([x, y]) if x == y && leaf(one) == leaf(other) => 0.9,
        Some([x, y]) if x == y => 0.8,
        _ => 0.0,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn versions_and_copies_are_no_part_of_a_name() {
        for name in ["Case/Lid v12:1", "Lid (2)", "Lid.001", "Lid<3>", "Lid"] {
            assert_eq!(stem(name), "Lid");
        }
        assert_eq!([stem("Waveshare2.8"), stem("M3x8"), stem("蓋:2")], ["Waveshare2.8", "M3x8", "蓋"]);
        assert_eq!([likeness("Body1", "Body1"), likeness("Lid/Body1", "Base/Body1")], [0.0; 2]);
        assert!(likeness("Case v1/Lid:1/Body1", "Case v2/Lid:1/Body2") > 0.0);
    }
}
