//! Faces of more than three corners.

use crate::{read, surface, topology, warns};

fn face(corners: &[[i32; 2]]) -> String {
    let vertices: String = corners.iter().map(|[x, y]| format!("v {x} 7 {y}\n")).collect();
    vertices + "f" + &(1..=corners.len()).map(|k| format!(" {k}")).collect::<String>()
}

#[test]
fn concave_polygons_keep_their_area_and_all_their_corners() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..300 {
        // A bar chart, with many corners on straight sides.
        let heights: Vec<i32> = (0..random.usize(1..9)).map(|_| random.i32(1..4)).collect();
        let mut corners: Vec<[i32; 2]> = (0..=heights.len() as i32).map(|x| [x, 0]).collect();
        corners.extend((0..heights.len()).rev().flat_map(|x| [[x as i32 + 1, heights[x]], [x as i32, heights[x]]]));
        corners.dedup();
        let first = random.usize(..corners.len());
        corners.rotate_left(first);
        if random.bool() {
            corners.reverse();
        }
        let loaded = read(face(&corners));
        let triangles = surface(&loaded).triangles().len();
        assert_eq!(surface(&loaded).area(), f64::from(heights.iter().sum::<i32>()), "{corners:?}");
        assert_eq!((topology(&loaded), triangles), ((1, 1, Some(0)), corners.len() - 2), "{corners:?}");
        assert_eq!(loaded.warnings, [""; 0], "{corners:?}");
    }
}

#[test]
fn a_dart_is_cut_along_its_inner_diagonal() {
    let mut corners = [[0, 0], [4, 2], [0, 4], [1, 2]];
    for _ in 0..4 {
        corners.rotate_left(1);
        assert_eq!(surface(&read(face(&corners))).area(), 6.0);
    }
}

#[test]
fn a_bridged_hole_stays_open() {
    let loaded = read(face(&[[0, 0], [3, 0], [3, 3], [0, 3], [0, 0], [1, 1], [1, 2], [2, 2], [2, 1], [1, 1]]));
    assert_eq!((surface(&loaded).area(), topology(&loaded)), (8.0, (1, 2, Some(0))));
}

#[test]
fn a_polygon_that_crosses_itself_is_reported() {
    assert!(warns(&read(face(&[[0, 0], [4, 0], [4, 4], [1, -2], [0, 3]])), "self-crossing"));
}
