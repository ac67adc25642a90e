//! Random choices that are the same on every platform.

/// A seeded source of choices. It draws only 32-bit numbers, because `fastrand` draws a `usize`
/// differently in WebAssembly.
pub struct Dice(fastrand::Rng);

impl Dice {
    pub fn new(seed: u64) -> Self {
        Self(fastrand::Rng::with_seed(seed))
    }

    /// A number from 0 to `bound - 1`.
    pub fn below(&mut self, bound: usize) -> usize {
        self.0.u32(..bound as u32) as usize
    }

    pub fn choose<T: Copy>(&mut self, items: &[T]) -> Option<T> {
        (!items.is_empty()).then(|| items[self.below(items.len())])
    }

    pub fn shuffled<T>(&mut self, items: impl IntoIterator<Item = T>) -> Vec<T> {
        let mut items = Vec::from_iter(items);
        for last in (1..items.len()).rev() {
            items.swap(last, self.below(last + 1));
        }
        items
    }
}

/// A seed that is picked for the user lies below this, so that it is short enough to copy by hand.
pub const FRESH_SEEDS: u64 = 1_000_000_000;

/// The seed of the puzzle at `index` in a set. The first has the set's own seed. The rest are
/// scattered, so that the sets of seeds 1 and 2 are not the same puzzles moved along by one.
pub fn nth_seed(seed: u64, index: u32) -> u64 {
    // An odd multiplier maps different indices to different numbers.
    seed ^ u64::from(index.wrapping_mul(0x9E37_79B9))
}
