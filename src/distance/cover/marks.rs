//! A set of the target's triangles, each with one bit, that is emptied in one step.

#[derive(Default)]
pub(super) struct Marks {
    stamps: Vec<u32>,
    now: u32,
}

impl Marks {
    #[inline]
    pub fn clear(&mut self, triangles: u32) {
        if self.stamps.is_empty() || self.now > u32::MAX - 4 {
            (self.stamps, self.now) = (vec![0; triangles as usize], 0);
        }
        self.now += 2;
    }

    #[inline]
    pub fn get(&self, triangle: u32) -> Option<bool> {
        let stamp = self.stamps[triangle as usize];
        (stamp >= self.now).then_some(stamp > self.now)
    }

    #[inline]
    pub fn set(&mut self, triangle: u32, bit: bool) {
        self.stamps[triangle as usize] = self.now + u32::from(bit);
    }
}
