//! Reading files: every format, the ways in which people save them, faults, and repairs.

mod clouds;
mod curves;
mod faults;
mod frames;
mod gaps;
mod mutation;
mod polygons;
mod reference;
mod samples;
mod scenes;
mod slicers;
mod solids;
mod tracks;
mod welding;

use frechetd::{Loaded, ReadError, ReadOptions, Surface};

fn read_with(bytes: impl AsRef<[u8]>, name: &str, options: &ReadOptions) -> Result<Loaded, ReadError> {
    frechetd::read_bytes(bytes.as_ref(), name, options)
}

/// Reads without a name, so that the content alone decides.
#[track_caller]
fn read(bytes: impl AsRef<[u8]>) -> Loaded {
    read_with(bytes, "", &ReadOptions::default()).unwrap()
}

#[track_caller]
fn assert_refused(bytes: impl AsRef<[u8]>, name: &str, cause: &str) {
    let message = read_with(bytes, name, &ReadOptions::default()).map(|_| name).unwrap_err().to_string();
    assert!(message.contains(cause), "{name}: {message:?} does not say {cause:?}");
}

fn surface(loaded: &Loaded) -> &Surface {
    loaded.shape.as_surface().unwrap()
}

/// Parts, boundary loops, and the genus if the surface is a manifold.
fn topology(loaded: &Loaded) -> (usize, usize, Option<usize>) {
    let topology = surface(loaded).topology();
    (topology.part_count(), topology.boundary_loops(), topology.genus())
}

/// The signed volume: positive if the triangles face outwards.
fn volume(loaded: &Loaded) -> f64 {
    let cone = |triangle: usize| {
        let [p, q, r] = surface(loaded).corners(triangle as u32);
        (0..3).map(|k| p[k] * (q[(k + 1) % 3] * r[(k + 2) % 3] - q[(k + 2) % 3] * r[(k + 1) % 3])).sum::<f64>()
    };
    (0..surface(loaded).triangles().len()).map(cone).sum::<f64>() / 6.0
}

fn warns(loaded: &Loaded, words: &str) -> bool {
    loaded.warnings.iter().any(|warning| warning.contains(words))
}
