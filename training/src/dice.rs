//! The one source of chance.

pub struct Dice(pub fastrand::Rng);

impl Dice {
    pub fn between(&mut self, low: f32, high: f32) -> f32 {
        low + (high - low) * self.0.f32()
    }

    /// Within `reach` of 0, and more often near it.
    pub fn around(&mut self, reach: f32) -> f32 {
        (self.0.f32() - self.0.f32()) * reach
    }

    pub fn point(&mut self, reach: f32) -> [f32; 2] {
        [self.around(reach), self.around(reach)]
    }

    pub fn chance(&mut self, probability: f32) -> bool {
        self.0.f32() < probability
    }

    pub fn pick<'a, T>(&mut self, items: &'a [T]) -> &'a T {
        &items[self.0.u32(..items.len() as u32) as usize]
    }
}
