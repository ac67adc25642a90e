//! Points in the plane.

/// Across, then down.
pub type Spot = [f32; 2];

pub fn distance(a: Spot, b: Spot) -> f32 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

/// The spot that lies `reach` from `from` on the way to `to`.
pub fn towards(from: Spot, to: Spot, reach: f32) -> Spot {
    let share = reach / distance(from, to).max(0.01);
    [0, 1].map(|i| from[i] + (to[i] - from[i]) * share)
}

/// A V with its point at `tip`, which opens towards `behind`.
pub fn chevron(tip: Spot, behind: Spot, size: f32) -> [Spot; 3] {
    let [x, y] = towards(tip, behind, size);
    let [across, down] = [0.8 * (y - tip[1]), 0.8 * (tip[0] - x)];
    [[x + across, y + down], tip, [x - across, y - down]]
}
