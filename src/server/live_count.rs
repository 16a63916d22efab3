//! A count of things that are alive, which can be waited on.

use std::time::Duration;

use tokio::sync::watch;

#[derive(Default)]
pub(super) struct LiveCount(watch::Sender<usize>);

/// One of the things that a [`LiveCount`] counts.
pub(super) struct Counted(watch::Sender<usize>);

impl LiveCount {
    pub fn count(&self) -> Counted {
        self.0.send_modify(|count| *count += 1);
        Counted(self.0.clone())
    }

    pub fn read(&self) -> usize {
        *self.0.borrow()
    }

    pub async fn at_most(&self, most: usize) {
        let _ = self.0.subscribe().wait_for(|&count| count <= most).await;
    }

    /// Returns once the count has been zero for this long.
    pub async fn zero_for(&self, time: Duration) {
        let mut count = self.0.subscribe();
        loop {
            let _ = count.wait_for(|&count| count == 0).await;
            if tokio::time::timeout(time, count.changed()).await.is_err() {
                return;
            }
        }
    }
}

impl Drop for Counted {
    fn drop(&mut self) {
        self.0.send_modify(|count| *count -= 1);
    }
}
