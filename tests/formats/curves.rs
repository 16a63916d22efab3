//! Curves in tables, GeoJSON, WKT and OBJ.

use frechetd::Shape;

use crate::{assert_refused, read, warns};

const PATH: [f64; 6] = [0.5, 1.0, 1234.5, -2.0, 4.0, 5.25];

/// The same points, in the ways that people save them.
pub const OPEN: [&str; 30] = [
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
    "\tx\ty\n5\t0.5\t1\n7\t1234.5\t-2\n8\t4\t5.25\n",
    "label\tx\ty\ttime\nstart\t0.5\t1\t10\n\t1234.5\t-2\t11\nend\t4\t5.25\t12\n",
    "x\ty\n\t0.5\t1\n\t1234.5\t-2\n\t4\t5.25\n",
    "#\tx\ty\n0.5\t1\n1234.5\t-2\n4\t5.25\n",
    "t [s] x (mm) y (mm)\n0 0.5 1\n1 1234.5 -2\n2 4 5.25\n",
    "# columns: t x y\n0 0.5 1\n1 1234.5 -2\n2 4 5.25\n",
    "# a path in the x y plane\n0.5 1\n1234.5 -2\n4 5.25\n",
    "x y note\n0.5 1\n1234.5 -2 far\n4 5.25\n",
    "x,y,z\n0.5,1,\n1234.5,-2,NA\n4,5.25,\n",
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
    assert_eq!(read("x [mm] y [mm] z [mm]\n1 2 3\n").unit.unwrap().name, "millimeter");
    assert_eq!(curve("[[1, 2, 3, 4, 5]]").0, [1.0, 2.0, 3.0, 4.0, 5.0]);
    assert!(warns(&read("x (mm),y (m)\n1,2\n"), "not converted"));
    assert!(warns(&read("0,1\n0.5,1.0\n"), "numbers the columns"));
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
        ("x;y\n1.234;2,5\n", "thousands"),
        ("x,y\nNA,NA\n2,3\n4,5\n", "line 2"),
        ("#N/A,#N/A\n2,3\n4,5\n", "line 1"),
        ("x,y,z\n1,2,\n3,4,\n5,6,7\n", "line 2"),
        ("x,y,z\n1,2,3mm\n", "line 2"),
        ("x,y\n1,5,2,5\n", "line 2: this row has more numbers"),
        ("x y\n5 0.5 1\n7 2 3\n", "line 2: this row has more numbers"),
        ("Point ID x y z\n7 1 2 3\n", "line 2: this row has 4 cells"),
        ("name x y t\nA 1 2 9\nB 3 4 9\n  5 6 9\n", "line 4: this row lacks"),
        ("LINESTRING Z (0 0 0, 1 1 1 2 2 2)", "point 2: it has 6 numbers"),
        ("MULTILINESTRING ((0 0, 1 1), 2 2, 3 3)", "outside the brackets"),
        ("v 0 0\nv 1 0\nv 2 0\nv 1 1\nl 1 2\nl 3 2\nl 4 2\n", "branch"),
        ("LINESTRING (0 0, 1 1", "truncated"),
        ("CIRCULARSTRING (0 0, 1 1, 2 0)", "convert it"),
    ];
    for (text, cause) in cases {
        assert_refused(text, text, cause);
    }
}

#[test]
fn times_and_orientations_are_no_coordinates() {
    let poses = [
        "# timestamp tx ty tz qx qy qz qw\n7 1 2 3 0 0 0 1\n8 4 5 6 0 1 0 0\n",
        "#timestamp [ns],p_RS_R_x [m],p_RS_R_y [m],p_RS_R_z [m],q_RS_w [],q_RS_x [],q_RS_y [],q_RS_z []\n7,1,2,3,1,0,0,0\n8,4,5,6,1,0,0,0\n",
        "%time,field.orientation.x,field.orientation.y,field.position.x,field.position.y,field.position.z\n7,0,0,1,2,3\n8,0,0,4,5,6\n",
        "t,PosX,PosY,PosZ,VelX,VelY,VelZ\n7,1,2,3,9,9,9\n8,4,5,6,9,9,9\n",
        "x,y,z,qx,qy,qz,w\n1,2,3,0,0,0,1\n4,5,6,0,0,0,1\n",
        "X,Y,Z,W,P,R\n1,2,3,180,0,90\n4,5,6,180,0,90\n",
        "t,a,b,c,roll,pitch,yaw\n7,1,2,3,0,0,1\n8,4,5,6,0,0,1\n",
        "1700000000.5 1 2 3 0 0 0 1\n1700000001.5 4 5 6 0 0.6 0 0.8\n",
        "0.1 1 2 3 0 0 0 1\n0.2 4 5 6 0 0.6 0 0.8\n",
        "1,2,3,1700000000500\n4,5,6,1700000001500\n",
        "1 0 0 1 0 1 0 2 0 0 1 3\n0 1 0 4 -1 0 0 5 0 0 1 6\n",
    ];
    for text in poses {
        assert_eq!(curve(text).0, [1.0, 2.0, 3.0, 4.0, 5.0, 6.0], "{text}");
        assert!(warns(&read(text), "left out"), "{text}");
    }
    for (text, dimension) in [
        ("q1,q2,q3,q4\n1,2,3,4\n", 4),
        ("hand_x,hand_y,knee_x,knee_y\n1,2,3,4\n", 4),
        ("x,y,width,height\n1,2,3,4\n", 2),
    ] {
        assert_eq!(read(text).shape.dimension(), dimension, "{text}");
    }
    assert!(warns(&read("1 2 3 4 5\n"), "5 columns") && warns(&read("time,force\n0,1\n1,3\n"), "the time \"time\""));
}

#[test]
fn one_column_is_a_series() {
    let series = [
        "3\n-1.5\n4\n",
        "level\n3\n-1.5\n4\n",
        "date,level\n2024-01-01,3\n2024-01-02,-1.5\n2024-01-03,4\n",
        ",level\n0,3\n1,-1.5\n2,4\n",
        "[3, -1.5, 4]",
        "[[3], [-1.5], [4]]",
    ];
    for text in series {
        assert_eq!(curve(text).0, [3.0, 0.0, -1.5, 0.0, 4.0, 0.0], "{text}");
        assert!(warns(&read(text), "series"), "{text}");
    }
    assert!(warns(&read("level\nabout 1.5\n2\n3\n4\n"), "took line 2"));
    assert!(warns(&read("level\n1,5\n2,25\n"), "commas mark decimals"));
    assert!(crate::read_with("1,2\n3\n4\n5\n6\n7\n", "a.csv", &Default::default()).is_err());
    assert_refused("3\n4\nfive\n6\n", "a.csv", "line 3");
}
