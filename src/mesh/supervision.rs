//! How whoever asked for a load stops it, and hears of the memory that it takes.
//!
//! A load runs on one thread from its file to its welded shape, through some thirty readers and the crates below them.
//! So its supervisor is found by the thread, for the span of one call. Without one, nothing here ever fails.

use std::cell::RefCell;
use std::io::{self, Read};
use std::rc::Rc;

use super::MeshError;

/// The most bytes that are read between two checkpoints.
const STRETCH: usize = 1 << 20;

/// Memory that a load is about to take.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Need {
    /// This many more bytes of files, packed or unpacked.
    Content(usize),
    /// In all, the arrays that are read from those, and about the least that the shape will keep.
    Geometry { arrays: usize, shape: usize },
    /// In all, what the processes that work for it have taken.
    Helpers(usize),
}

pub(crate) trait Supervisor {
    /// Once false, it stays so.
    fn may_go_on(&self) -> bool;

    /// If there is no room, the load may not go on.
    fn reserve(&self, need: Need);
}

thread_local! {
    static SUPERVISOR: RefCell<Option<Rc<dyn Supervisor>>> = const { RefCell::new(None) };
}

/// Runs a load. Once it is told to stop it fails, with any error: only the supervisor knows why.
#[cfg(any(feature = "daemon", test))]
pub(crate) fn supervised<T>(supervisor: Rc<dyn Supervisor>, load: impl FnOnce() -> T) -> T {
    struct Restore(Option<Rc<dyn Supervisor>>);
    impl Drop for Restore {
        fn drop(&mut self) {
            SUPERVISOR.set(self.0.take());
        }
    }
    let _restore = Restore(SUPERVISOR.replace(Some(supervisor)));
    load()
}

/// Fails if the load is to stop.
pub(crate) fn checkpoint() -> Result<(), MeshError> {
    let may_go_on = SUPERVISOR.with_borrow(|supervisor| supervisor.as_ref().is_none_or(|it| it.may_go_on()));
    if may_go_on { Ok(()) } else { Err(MeshError::Stopped) }
}

/// A checkpoint at some of the steps of a tight loop.
#[inline]
pub(crate) fn checkpoint_at(step: usize) -> Result<(), MeshError> {
    if step.is_multiple_of(4096) { checkpoint() } else { Ok(()) }
}

pub(crate) fn reserve(need: Need) -> Result<(), MeshError> {
    SUPERVISOR.with_borrow(|supervisor| supervisor.iter().for_each(|it| it.reserve(need)));
    checkpoint()
}

/// Reads to the end of a stream whose bytes have been reserved, with checkpoints. Gives how many there were.
pub(crate) fn read_reserved(mut stream: impl Read, bytes: &mut Vec<u8>) -> io::Result<usize> {
    let before = bytes.len();
    while stream.by_ref().take(STRETCH as u64).read_to_end(bytes)? == STRETCH {
        checkpoint().map_err(io::Error::other)?;
    }
    Ok(bytes.len() - before)
}
