//! Seeded damage to every format: a reader may refuse, but not panic, hang or hoard memory.
//!
//! For a long run, set `FRECHETD_MUTATIONS` to the number of rounds a sample.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

use frechetd::ReadOptions;

use crate::samples::{Mesh, gltf, model, three_mf};
use crate::{clouds, curves, frames, read_with, reference, scenes, slicers, tracks};

thread_local!(static LARGEST: Cell<usize> = const { Cell::new(0) });

/// Notes each thread's largest request.
struct Watchful;

// SAFETY: every call goes to the system's allocator unchanged.
unsafe impl GlobalAlloc for Watchful {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        LARGEST.set(LARGEST.get().max(layout.size()));
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Watchful = Watchful;

fn damage(original: &[u8], random: &mut fastrand::Rng) -> Vec<u8> {
    const PIECES: [&[u8]; 16] = [
        b"-1",
        b"0",
        b"40000000",
        b"4294967295",
        b"99999999999999999999",
        b"1e308",
        b"nan",
        b"\n",
        b" ",
        b"\"",
        b",",
        b"\\\n",
        b"\xff\xff\xff\x7f",
        b"\0\0\0\x02",
        "é".as_bytes(),
        b"()",
    ];
    let mut bytes = original.to_vec();
    for _ in 0..random.usize(1..4) {
        // Headers decide the most, so the start is hit more often.
        let reach = if random.bool() { bytes.len().min(300) } else { bytes.len() };
        let at = random.usize(..=reach);
        let end = (at + random.usize(..12)).min(bytes.len());
        let piece = PIECES[random.usize(..PIECES.len())];
        let digits = bytes[at..].iter().position(u8::is_ascii_digit).map_or(at..at, |k| at + k..at + k + 1);
        let (range, new) = match random.u8(..7) {
            0 => (at..bytes.len(), Vec::new()),
            1 => (at..end, Vec::new()),
            2 => (at..at, bytes[at..end].to_vec()),
            3 => (at..(at + 1).min(bytes.len()), vec![random.u8(..)]),
            4 => (at..(at + piece.len()).min(bytes.len()), piece.to_vec()),
            5 => (digits, piece.to_vec()),
            _ => (digits, vec![random.u8(b'0'..=b'9')]),
        };
        bytes.splice(range, new);
    }
    bytes
}

#[test]
fn damaged_files_are_survived() {
    let rounds = std::env::var("FRECHETD_MUTATIONS").map_or(1500, |rounds| rounds.parse().unwrap());
    let mesh = Mesh::voxels(&[[0, 0, 0], [1, 1, 0]]);
    let mut samples = mesh.in_every_format();
    samples.extend(curves::OPEN.map(|text| ("csv", text.into())));
    samples.push(("obj", (mesh.obj() + "f 1 2 3 4 5 6 7 8 9\nf 3 5 3 9 1\nl 1 2 3\n").into()));
    samples.push(("model", model("inch", &mesh.object(1), "<item objectid=\"1\"/>").into()));
    samples
        .extend(reference::SURFACES.iter().chain(&reference::CLOUDS).map(|&(name, _)| (name, reference::file(name))));
    samples.push(("glb", reference::file("meshopt-instances.glb")));
    samples.extend(clouds::TEXTS.map(|(name, text)| (name, text.into())));
    samples.extend(tracks::TRACKS.map(|text| ("track", text.into())));
    let ((document, buffer), [project, settings]) = (scenes::skinned_cube(), slicers::prusa("ParameterModifier"));
    samples.extend([("gltf", gltf(document, &buffer).into()), ("config", settings.into())]);
    samples.push(("white", frames::freesurfer(&mesh, false, ["-1 0 0", "0 0 -1", "0 1 0"])));
    samples.push(("gii", frames::gifti(&mesh, ["UNKNOWN", "MNI_152"], "1 0 0 0 0 1 0 0 0 0 1 0", "").into()));
    let (mut random, mut accepted) = (fastrand::Rng::with_seed(6), 0);
    for (name, original) in &samples {
        for _ in 0..rounds {
            let mut bytes = damage(original, &mut random);
            // An archive's checksums would stop the damage before it reaches the model's reader.
            if *name == "model" {
                bytes = three_mf(&String::from_utf8_lossy(&bytes), &[]);
            } else if *name == "config" {
                bytes = three_mf(&project, &[("Metadata/Slic3r_PE_model.config", &String::from_utf8_lossy(&bytes))]);
            }
            let mut options = ReadOptions::default();
            options.weld_tolerance = (random.u8(..4) == 0).then_some(1.1);
            (options.points, options.geographic) = (random.u8(..16) == 0, *name == "track" && random.u8(..16) == 0);
            LARGEST.set(0);
            let outcome = std::panic::catch_unwind(|| read_with(&bytes, name, &options).is_ok());
            assert!(outcome.is_ok() && LARGEST.get() < 16 << 20, "{name}: {}", bytes.escape_ascii());
            accepted += usize::from(outcome.unwrap());
        }
    }
    assert!(0 < accepted && accepted < samples.len() * rounds);
}
