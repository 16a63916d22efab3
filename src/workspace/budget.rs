//! The memory budget, and what counts against it.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::mpsc::{Receiver, SyncSender, sync_channel};

#[derive(Clone)]
pub(super) struct Budget {
    limit: usize,
    meter: Arc<Meter>,
    sweeps: SyncSender<()>,
}

#[derive(Debug, Default)]
struct Meter {
    used: AtomicUsize,
    /// What the loads that are running hold besides.
    loading: AtomicUsize,
    /// What has been freed since pages were last returned to the system.
    freed: AtomicUsize,
}

/// Some bytes that count against the budget for as long as this lives.
#[derive(Debug)]
pub(super) struct Charge {
    meter: Arc<Meter>,
    bytes: AtomicUsize,
}

impl Budget {
    /// A budget, and where its requests for a sweep arrive.
    pub fn new(limit: Option<usize>) -> (Self, Receiver<()>) {
        let (sweeps, requests) = sync_channel(1);
        let limit = limit.unwrap_or_else(|| physical_memory().map_or(4 << 30, |bytes| bytes / 2));
        (Self { limit, meter: Arc::default(), sweeps }, requests)
    }

    pub fn limit(&self) -> usize {
        self.limit
    }

    pub fn used(&self) -> usize {
        self.meter.used.load(Relaxed) + self.meter.loading.load(Relaxed)
    }

    pub fn is_passed(&self) -> bool {
        self.used() > self.limit
    }

    /// Whether it will still be passed when the loads that are running have ended.
    pub fn stays_passed(&self) -> bool {
        self.meter.used.load(Relaxed) > self.limit
    }

    /// Counts more bytes for a load, unless it `may_wait` and there is no room beside the other loads.
    pub fn begin_loading(&self, bytes: usize, may_wait: bool) -> bool {
        let admit =
            |others: usize| (!may_wait || others == 0 || others + bytes <= self.limit).then_some(others + bytes);
        let is_admitted = self.meter.loading.fetch_update(Relaxed, Relaxed, admit).is_ok();
        if self.is_passed() {
            self.request_sweep();
        }
        is_admitted
    }

    pub fn end_loading(&self, bytes: usize) {
        self.meter.loading.fetch_sub(bytes, Relaxed);
    }

    pub fn charge(&self) -> Charge {
        Charge { meter: self.meter.clone(), bytes: AtomicUsize::new(0) }
    }

    /// Whether this many bytes have been freed since it last said so.
    pub fn has_freed(&self, bytes: usize) -> bool {
        self.meter.freed.fetch_update(Relaxed, Relaxed, |freed| (freed >= bytes).then_some(0)).is_ok()
    }

    pub fn request_sweep(&self) {
        let _ = self.sweeps.try_send(());
    }
}

impl Charge {
    pub fn bytes(&self) -> usize {
        self.bytes.load(Relaxed)
    }

    pub fn set(&self, bytes: usize) {
        self.meter.used.fetch_add(bytes, Relaxed);
        let before = self.bytes.swap(bytes, Relaxed);
        self.meter.used.fetch_sub(before, Relaxed);
        self.meter.freed.fetch_add(before.saturating_sub(bytes), Relaxed);
    }
}

impl Drop for Charge {
    fn drop(&mut self) {
        self.set(0);
    }
}

#[cfg(unix)]
fn physical_memory() -> Option<usize> {
    // SAFETY: `sysconf` only reads a setting of the system.
    let [pages, size] = [libc::_SC_PHYS_PAGES, libc::_SC_PAGESIZE].map(|name| unsafe { libc::sysconf(name) });
    usize::try_from(pages).ok()?.checked_mul(usize::try_from(size).ok()?)
}

#[cfg(windows)]
fn physical_memory() -> Option<usize> {
    use windows_sys::Win32::System::SystemInformation::{GlobalMemoryStatusEx, MEMORYSTATUSEX};
    let mut status = MEMORYSTATUSEX { dwLength: size_of::<MEMORYSTATUSEX>() as u32, ..Default::default() };
    // SAFETY: it only fills the structure, whose length it is told.
    let succeeded = unsafe { GlobalMemoryStatusEx(&mut status) } != 0;
    usize::try_from(status.ullTotalPhys).ok().filter(|_| succeeded)
}
