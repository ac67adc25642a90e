//! The connected pieces of ink in a patch. `cover` is 0 on a pixel of paper, and 1 on one of ink.

use super::layers::SIDE;
use crate::vision::geometry::Point;

/// Lengths are shares of the patch's side.
#[derive(Clone, Copy, Debug)]
pub struct Blot {
    /// From the middle of the patch to its own.
    pub offset: Point,
    /// Its height or its width, whichever is more.
    pub length: f32,
}

fn inked(cover: impl Fn(usize) -> f32) -> Vec<bool> {
    (0..SIDE * SIDE).map(|index| cover(index) > 0.5).collect()
}

/// The one nearest the middle, if it is near.
pub fn central(cover: impl Fn(usize) -> f32) -> Option<Blot> {
    let mut is_inked = inked(cover);
    let distance =
        |i: &usize| (i % SIDE).abs_diff(SIDE / 2).pow(2) + (i / SIDE).abs_diff(SIDE / 2).pow(2);
    let nearest = (0..SIDE * SIDE).filter(|&index| is_inked[index]).min_by_key(distance);
    take(&mut is_inked, nearest.filter(|index| distance(index) < 64)?)
}

pub fn all(cover: impl Fn(usize) -> f32) -> Vec<Blot> {
    let mut is_inked = inked(cover);
    (0..SIDE * SIDE).filter_map(|i| is_inked[i].then(|| take(&mut is_inked, i))?).collect()
}

/// Wipes the ink that is joined to a pixel. It is no blot if it runs out of the patch, as lines do.
fn take(is_inked: &mut [bool], start: usize) -> Option<Blot> {
    let (mut waiting, mut low, mut high) = (vec![start], [SIDE; 2], [0; 2]);
    while let Some(index) = waiting.pop() {
        let at = [index % SIDE, index / SIDE];
        for axis in 0..2 {
            (low[axis], high[axis]) = (low[axis].min(at[axis]), high[axis].max(at[axis] + 1));
        }
        let [across, down] = at.map(|at| at.saturating_sub(1)..SIDE.min(at + 2));
        let around = down.flat_map(|y| across.clone().map(move |x| y * SIDE + x));
        waiting.extend(around.filter(|&other| std::mem::take(&mut is_inked[other])));
    }
    let [x, y] = [0, 1].map(|axis| (low[axis] + high[axis]) as f32 / (2 * SIDE) as f32 - 0.5);
    let length = (high[0] - low[0]).max(high[1] - low[1]) as f32 / SIDE as f32;
    (!low.contains(&0) && !high.contains(&SIDE)).then_some(Blot { offset: Point(x, y), length })
}
