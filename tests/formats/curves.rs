//! Curves in tables, GeoJSON, WKT and OBJ.

use frechetd::Shape;

use crate::{assert_refused, read};

const PATH: [f64; 6] = [0.5, 1.0, 1234.5, -2.0, 4.0, 5.25];

/// The same points, in the ways that people save them.
pub const OPEN: [&str; 21] = [
    "0.5,1\n1234.5,-2\n4,5.25",
    "  0.5   1\n\n1234.5\t-2\n4 5.25 # the end\n",
    "x, y\r\n0.5, 1\r\n1234.5, -2\r\n4, 5.25\r\n",
    "Run 7 of 2024\n\nX;Y\n0,5;1\n;\n1.234,5;-2\n4;5,25\n",
    "sep=;\nTrack;2024\nx;y\nmm;mm\n0,5;1\n1234,5;-2\n4;5,25\n",
    "0,5 1\n1234,5 -2\n4 5,25\n",
    "\"0,5\",\"1\"\n\"1234,5\",\"-2\"\n\"4\",\"5,25\"\n",
    "0.5\t1\n1,234.5\t-2\n4\t5.25\n",
    "| x | y |\n|---|---|\n| 0.5 | 1 |\n| 1234.5 | -2 |\n| 4 | 5.25 |\n",
    ",0,1\n0,0.5,1\n1,1234.5,-2\n2,4,5.25\n",
    "\"x\" \"y\"\n\"1\" 0.5 1\n\"2\" 1234.5 -2\n\"3\" 4 5.25\n",
    "id,note,lat,lon\n1,\"two\nlines, even\",1,0.5\n2,b,-2,1234.5\n3,c,5.25,4\nTotal,,4.25,1239\n",
    "# made by a script\n# t x y\n0 0.5 1\n1 1234.5 -2\n2 4 5.25\n",
    "3\n0.5 1\n1234.5 -2\n4 5.25\n",
    "LINESTRING(0.5 1, 1234.5 -2, 4 5.25)",
    "SRID=4326;linestring m (0.5 1 7,\n 1234.5 -2 8, 4 5.25 9)\n",
    "MULTILINESTRING ((0.5 1, 1234.5 -2), (4 5.25, 1234.5 -2))",
    r#"{"type": "LineString", "coordinates": [[0.5, 1], [1234.5, -2], [4, 5.25]]}"#,
    r#"{"type": "FeatureCollection", "features": [{"type": "Feature", "geometry":
        {"type": "MultiLineString", "coordinates": [[[0.5, 1], [1234.5, -2], [4, 5.25]]]}}]}"#,
    "v 0.5 1\nv 1234.5 -2\nv 4 5.25\nl 1 2 3\n",
    "v 4 5.25\nv 0.5 1\nv 1234.5 -2\nl 3 1\nl 2 3\n",
];

fn curve(text: &str) -> (Vec<f64>, bool) {
    let Shape::Curve(curve) = read(text).shape else { panic!("{text} is not a curve") };
    (curve.points().coordinates().to_vec(), curve.is_closed())
}

#[test]
fn every_spelling_gives_the_same_curve() {
    for text in OPEN {
        assert_eq!(curve(text), (PATH.to_vec(), false), "{text}");
    }
}

#[test]
fn rings_are_closed() {
    let rings = [
        "POLYGON ((0.5 1, 1234.5 -2, 4 5.25, 0.5 1))",
        r#"{"type": "Polygon", "coordinates": [[[0.5, 1], [1234.5, -2], [4, 5.25], [0.5, 1]]]}"#,
        "v 0.5 1\nv 1234.5 -2\nv 4 5.25\nl 1 2\nl 3 1\nl 2 3\n",
    ];
    for text in rings {
        assert_eq!(curve(text), (PATH.to_vec(), true), "{text}");
    }
}

#[test]
fn tables_have_any_dimension_and_may_declare_a_unit() {
    assert_eq!(read("1 2 3 4 5\n").shape.dimension(), 5);
    assert_eq!(read("x (mm),y (mm)\n1,2\n").unit.unwrap().name, "millimeter");
}

#[test]
fn no_point_is_dropped_in_silence() {
    let cases = [
        ("x,y\nn/a,1\n2,3\n4,5\n", "line 2"),
        ("x,y\n#DIV/0!,1\n2,3\n4,5\n", "line 2"),
        ("1.O,1\n2,3\n4,5\n", "line 1"),
        ("1 2\n1 2 3\n4 5 6\n7 8 9\n", "line 1"),
        ("1,2\n3,4\n5,6,7\n8,9\n", "line 3"),
        ("1\t2\t3\n4\t\t6\n7\t8\t9\n", "line 2"),
        ("1,250\t2\n3,500\t4\n", "thousands"),
        ("MULTILINESTRING ((0 0, 1 1), (2 2, 3 3))", "several separate curves"),
        ("v 0 0\nv 1 0\nv 2 0\nv 1 1\nl 1 2\nl 3 2\nl 4 2\n", "branch"),
        ("LINESTRING (0 0, 1 1", "truncated"),
        ("CIRCULARSTRING (0 0, 1 1, 2 0)", "convert it"),
    ];
    for (text, cause) in cases {
        assert_refused(text, text, cause);
    }
}
