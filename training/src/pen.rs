//! Digits as an unsteady hand writes them.

use crate::{
    canvas::{Canvas, Point, Pose},
    dice::Dice,
};

/// Ways to write 1 to 9. A stroke is points `xy` on a lattice of 10 by 10, with y downward. The
/// pen curves through them, and a comma lifts it.
const WAYS: [&[&str]; 9] = [
    &["50 55 49", "14 42 60,60 65 59", "23 50,50 55 59,29 89"],
    &["12 40 71 64 19,19 58 99", "21 50 72 47 19 07 37 69 98"],
    &["11 50 72 44,44 86 68 39 18", "10 80,80 44,44 86 69 18"],
    &["30 23 06,06 56 96,63 66 69", "60 33 06,06 96,60 65 69", "10 14 45 85,80 75 79"],
    &["20 14,14 54 86 68 39 18,20 50 90", "80 30 23 64 77 49 18"],
    &["70 32 16 39 78 75 45 17", "50 24 27 59 87 65 37"],
    &["10 50 80,80 55 39", "10 50 80,80 65 49,25 85", "12 10,10 80,80 54 49"],
    &["71 40 12 44 77 49 17 44 71", "40 22 44 72 40,44 17 49 87 44"],
    &["71 40 12 34 72,71 75 69", "71 40 12 34 73 71,71 76 59 18"],
];

pub fn write(canvas: &mut Canvas, digit: usize, pose: Pose, ink: f32, dice: &mut Dice) {
    let width = dice.between(0.025, 0.075) * (2.0 * pose.height).min(1.0);
    for stroke in dice.pick(WAYS[digit - 1]).split(',') {
        let point = |word: &str| {
            let at = |axis: usize| f32::from(word.as_bytes()[axis] - b'0') / 9.0 - 0.5;
            pose.place([0.7 * at(0) + dice.around(0.09), at(1) + dice.around(0.09)])
        };
        let points: Vec<Point> = stroke.split(' ').map(point).collect();
        let mut last = points[0];
        for step in 1..=4 * (points.len() - 1) {
            let next = spline(&points, step as f32 / 4.0);
            canvas.line(last, next, width * dice.between(0.85, 1.15), ink);
            last = next;
        }
    }
}

/// The Catmull-Rom curve, which passes point i at time i.
fn spline(points: &[Point], time: f32) -> Point {
    let t = time.fract();
    [0, 1].map(|axis| {
        let index = |step: usize| (time as usize + step).saturating_sub(1).min(points.len() - 1);
        let [a, b, c, d] = [0, 1, 2, 3].map(|step| points[index(step)][axis]);
        b + 0.5 * t * (c - a + t * (2.0 * a - 5.0 * b + 4.0 * c - d + t * (3.0 * (b - c) + d - a)))
    })
}
