//! A load that is stopped at any checkpoint fails, and never gives a part of the shape.

use std::cell::Cell;
use std::io::Write;
use std::rc::Rc;

use super::{Input, ReadOptions, no_siblings, read};
use crate::mesh::supervision::{Need, Supervisor, supervised};

/// Lets this many checkpoints pass.
struct Countdown(Cell<usize>);

impl Supervisor for Countdown {
    fn may_go_on(&self) -> bool {
        self.0.replace(self.0.get().saturating_sub(1)) > 0
    }

    fn reserve(&self, _: Need) {}
}

/// The number of triangles, or `None` if the load fails.
fn load(bytes: &[u8], checkpoints: usize) -> Option<usize> {
    let work = || read(Input { bytes, name: "", sibling: &no_siblings }, &ReadOptions::default());
    let loaded = supervised(Rc::new(Countdown(checkpoints.into())), work).ok()?;
    Some(loaded.shape.as_triangles().triangles().len())
}

#[test]
fn a_stopped_load_gives_no_shape() {
    const COUNT: usize = 5000;
    let rows = |row: &dyn Fn(usize) -> String| String::from_iter((0..COUNT).map(row));
    let obj = rows(&|k| format!("v {k} 0 0\nv {} 0 0\nv {k} 1 0\nf -3 -2 -1\n", k + 1));
    let table = rows(&|k| format!("{k},{}\n", k % 7)) + "0,9\n";
    let gpx = format!(
        "<gpx><trk><trkseg>{}<trkpt lat='9' lon='9'/></trkseg></trk></gpx>",
        rows(&|k| format!("<trkpt lat='{}' lon='1'/>", k as f64 / 1e3))
    );
    let mut packed = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    packed.write_all(obj.as_bytes()).unwrap();
    for bytes in [obj.into_bytes(), table.into_bytes(), gpx.into_bytes(), packed.finish().unwrap()] {
        let (passed, triangles) = (0..).find_map(|passed| Some((passed, load(&bytes, passed)?))).unwrap();
        assert!(passed >= 3, "only {passed} checkpoints");
        assert_eq!(triangles, COUNT);
    }
}
